// Reviews the example pull request. The review is meant to block, so that counts as success here.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const BLOCKED = 1;
const folder = mkdtempSync(join(tmpdir(), "solassay-example-"));
// Ctrl-C reaches the review, which stops; this process then still removes the folder.
process.on("SIGINT", () => undefined);
try {
  execFileSync(process.execPath, [join(import.meta.dirname, "create-repository.js"), folder]);
  const cli = join(process.env.SOLASSAY_DIST ?? join(import.meta.dirname, "../dist"), "cli.js");
  const { status } = spawnSync(process.execPath, [cli, "review", ...process.argv.slice(2)], {
    cwd: folder,
    stdio: "inherit",
  });
  process.exitCode = status === BLOCKED ? 0 : (status ?? 2);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
