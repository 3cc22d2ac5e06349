import type { SideCopy } from "../../../sides/side.js";
import { wrapConfig } from "./config-wrapper.js";

export const STATS_FLAG = "--gas-stats-json";
export const STATS_FILE = "solassay-gas.json";
/** The first version with that flag. */
export const FIRST_WITH_STATS = "3.2.0";

/**
 * The statistics take in the calls of fuzz and invariant tests, whose inputs are drawn from the bytecode and
 * the ABI. Without the dictionary a fuzz test gets the same inputs on both sides. An invariant never does.
 */
export function steadyTests(copy: SideCopy): void {
  wrapConfig(
    copy,
    (original) => `import config from ${original};
export * from ${original};
const steady = (tests = {}) => ({
  ...tests,
  fuzz: { ...tests.fuzz, dictionaryWeight: 0 },
  invariant: { ...tests.invariant, runs: 1, depth: 0 },
});
const { solidity } = config.test ?? {};
const profiles = Object.entries(solidity?.profiles ?? {}).map(([name, tests]) => [name, steady(tests)]);
export default {
  ...config,
  test: { ...config.test, solidity: profiles.length > 0 ? { profiles: Object.fromEntries(profiles) } : steady(solidity) },
};
`,
  );
}

function ownSettings(copy: SideCopy): void {
  wrapConfig(copy, (original) => `export * from ${original};\nexport { default } from ${original};\n`);
}

/** Whether fuzz and invariant tests pass is decided under the project's own settings. */
export const solidityTests = {
  name: "`hardhat test solidity`",
  command: ["hardhat", "test", "solidity"],
  prepare: ownSettings,
};
