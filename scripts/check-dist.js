// Fails when the committed bundle is not what the source builds to.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const fresh = mkdtempSync(join(tmpdir(), "solassay-dist-"));
try {
  execFileSync(process.execPath, [join(import.meta.dirname, "build.js"), fresh], { stdio: "inherit" });
  const committed = join(import.meta.dirname, "../dist");
  const { status } = spawnSync("git", ["--no-pager", "diff", "--no-index", "--stat", committed, fresh], {
    stdio: "inherit",
  });
  if (status !== 0) {
    console.error("dist/ is out of date. Run `npm run build` and commit the result.");
    process.exitCode = 1;
  }
} finally {
  rmSync(fresh, { recursive: true, force: true });
}
