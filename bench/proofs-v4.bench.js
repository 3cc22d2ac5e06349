// `solassay prove` on the tests of v4-core's libraries.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { v4Core } from "./projects.js";
import { countRows, prove } from "./prove.js";

export default async function run() {
  const root = v4Core();
  // The other tests would only lengthen the build, as would via-IR, which the project's `debug` profile turns off.
  const others = readdirSync(join(root, "test"), { recursive: true }).filter(
    (path) => path.endsWith(".t.sol") && !path.startsWith("libraries"),
  );
  for (const path of others) rmSync(join(root, "test", path));
  const proofs = await prove(root, ["--profile", "debug", "--test-timeout", "10"]);
  return countRows("v4-core's library fuzz tests, 10 s each", proofs);
}
