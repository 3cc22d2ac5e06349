import { execFileSync } from "node:child_process";
import { resolve } from "node:path";

/** Many tests start the bundle, which must be that of the source as it is now, whatever `dist/` holds. */
export default function buildBundle() {
  if (process.env.SOLASSAY_DIST !== undefined) return;
  process.env.SOLASSAY_DIST = resolve(".cache/dist");
  execFileSync(process.execPath, ["scripts/build.js", process.env.SOLASSAY_DIST, "--no-types"], {
    stdio: "inherit",
  });
}
