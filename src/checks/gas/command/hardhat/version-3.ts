import type { SideCopy } from "../../../sides/side.js";
import { wrapConfig } from "./config-wrapper.js";

export const STATS_FLAG = "--gas-stats-json";
export const STATS_FILE = "solassay-gas.json";
/** The first version with that flag. */
export const FIRST_WITH_STATS = "3.2.0";

interface Adjustments {
  /**
   * The statistics take in the calls of fuzz and invariant tests, whose inputs are drawn from the bytecode and
   * the ABI. Without the dictionary a fuzz test gets the same inputs on both sides. An invariant never does.
   */
  steadyFuzzing: boolean;
  /** A default network that is a real node gives no statistics, and may be a live one. */
  simulatedNetwork: boolean;
}

const STEADY_FUZZING = `const steady = (tests = {}) => ({
  ...tests,
  fuzz: { ...tests.fuzz, dictionaryWeight: 0 },
  invariant: { ...tests.invariant, runs: 1, depth: 0 },
});
const { solidity } = config.test ?? {};
const profiles = Object.entries(solidity?.profiles ?? {}).map(([name, tests]) => [name, steady(tests)]);
config.test = { ...config.test, solidity: profiles.length > 0 ? { profiles: Object.fromEntries(profiles) } : steady(solidity) };`;

const SIMULATED_NETWORK = `if (config.networks?.default?.type === "http") {
  const own = [config.networks.hardhat].find((network) => network?.type === "edr-simulated");
  config.networks = { ...config.networks, default: own ?? { type: "edr-simulated" } };
}`;

export function adjustConfig(copy: SideCopy, { steadyFuzzing, simulatedNetwork }: Adjustments): void {
  wrapConfig(copy, (original) =>
    [
      `import original from ${original};\nexport * from ${original};\nconst config = { ...original };`,
      steadyFuzzing ? STEADY_FUZZING : "",
      simulatedNetwork ? SIMULATED_NETWORK : "",
      "export default config;\n",
    ].join("\n"),
  );
}
