// OpenZeppelin's Certora specs, set up as its own Makefile and script do it.
import { cpSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { applyPatch, parsePatch } from "diff";

export const OPENZEPPELIN = join(
  import.meta.dirname,
  "../../node_modules/@uniswap/v4-core/lib/openzeppelin-contracts",
);
export const RUNS = JSON.parse(readFileSync(join(OPENZEPPELIN, "certora/specs.json"), "utf8"));

export const confOf = (spec) => `certora/confs/${spec}.conf`;
export const sourceIn = (folder, file) => join(folder, "certora/patched", file);

function applyPatches(folder) {
  const patches = join(OPENZEPPELIN, "certora/diff");
  for (const name of readdirSync(patches)) {
    for (const patch of parsePatch(readFileSync(join(patches, name), "utf8"))) {
      const file = sourceIn(folder, patch.oldFileName);
      const patched = applyPatch(readFileSync(file, "utf8"), patch);
      if (patched === false) throw new Error(`${name} does not apply.`);
      writeFileSync(file, patched);
    }
  }
}

/** Two harnesses still use the old name of a field, and do not compile. */
function renameStaleField(folder) {
  for (const name of ["EnumerableSet", "EnumerableMap"]) {
    const file = join(folder, `certora/harnesses/${name}Harness.sol`);
    writeFileSync(file, readFileSync(file, "utf8").replace("._indexes", "._positions"));
  }
}

/** `--link A:b=C` and `--optimistic_loop`, as a conf has them. */
function settingsOf(options = []) {
  return Object.fromEntries(
    options.map((option) => {
      const [flag, ...values] = option.split(" ");
      return [flag.slice(2), values.length > 0 ? values : true];
    }),
  );
}

export function createProject(folder) {
  const copy = (from, to = from) => cpSync(join(OPENZEPPELIN, from), join(folder, to), { recursive: true });
  copy("certora/specs");
  copy("certora/harnesses");
  copy("contracts", "certora/patched");
  applyPatches(folder);
  renameStaleField(folder);
  mkdirSync(join(folder, "certora/confs"));
  for (const { spec, contract, files, options } of RUNS) {
    const verify = `${contract}:certora/specs/${spec}.spec`;
    const conf = { files, verify, solc: "solc8.26", ...settingsOf(options) };
    writeFileSync(join(folder, confOf(spec)), JSON.stringify(conf));
  }
}
