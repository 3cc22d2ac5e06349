// A test contract's `target*` and `exclude*` settings.
import { Interface } from "ethers/abi";
import { bytesOfHex, knownBytes } from "../../../symbolic/terms/bytes.js";
import type { TestState } from "../cheatcodes/state.js";
import type { Runner } from "../explore/runner.js";
import type { SuiteJob } from "../jobs.js";

type Listing = [key: string, values: string[]];

export interface CampaignSettings {
  targetContracts: string[];
  excludeContracts: string[];
  targetSenders: string[];
  excludeSenders: string[];
  targetArtifacts: string[];
  excludeArtifacts: string[];
  targetArtifactSelectors: Listing[];
  targetSelectors: Listing[];
  excludeSelectors: Listing[];
  targetInterfaces: Listing[];
}

const TYPES: Record<keyof CampaignSettings, string> = {
  targetContracts: "address",
  excludeContracts: "address",
  targetSenders: "address",
  excludeSenders: "address",
  targetArtifacts: "string",
  excludeArtifacts: "string",
  targetArtifactSelectors: "(string, bytes4[])",
  targetSelectors: "(address, bytes4[])",
  excludeSelectors: "(address, bytes4[])",
  targetInterfaces: "(address, string[])",
};
const getters = new Interface(
  Object.entries(TYPES).map(([name, type]) => `function ${name}() returns (${type}[])`),
);

/** What to ask a test contract. */
export const CAMPAIGN_QUESTIONS = Object.keys(TYPES).map((name) => getters.encodeFunctionData(name));

/** As for Forge, a getter that is missing, reverts or returns something else sets nothing. */
function settingsFrom(answers: readonly (string | undefined)[]): CampaignSettings {
  const rows = (name: string, index: number): unknown => {
    try {
      return getters.decodeFunctionResult(name, answers[index] ?? "0x").toArray(true)[0];
    } catch {
      return [];
    }
  };
  return Object.fromEntries(
    Object.keys(TYPES).map((name, index) => [name, rows(name, index)]),
  ) as unknown as CampaignSettings;
}

/** Null where the answer is not the same for all values. */
async function answerIn(
  state: TestState,
  question: string,
  runner: Runner,
): Promise<string | undefined | null> {
  const answers: (string | undefined | null)[] = [];
  for await (const run of runner.enter(state, bytesOfHex(question))) {
    const data = run.kind === "finished" ? knownBytes(run.data) : undefined;
    answers.push(
      run.kind === "finished" && run.reverts ? undefined : data ? `0x${data.toString("hex")}` : null,
    );
  }
  return new Set(answers).size === 1 ? answers[0] : null;
}

/** Undefined where they, or the contracts that there are, differ between the states that `setUp` can leave. */
export async function settingsOfCampaign(
  job: SuiteJob,
  starts: readonly TestState[],
  runner: Runner,
): Promise<CampaignSettings | undefined> {
  if (!job.preparation) return settingsFrom(job.start.answers);
  const outcomes = new Map<string, (string | undefined | null)[]>();
  for (const state of starts) {
    const answers = [];
    for (const question of CAMPAIGN_QUESTIONS) answers.push(await answerIn(state, question, runner));
    const sizes = state.extension.touched.map(
      (address) => state.world.accounts.get(address)?.code.bytes.length,
    );
    outcomes.set([...answers, ...sizes.filter(Boolean)].join(), answers);
  }
  const [answers = [null], rival] = outcomes.values();
  return rival || answers.includes(null) ? undefined : settingsFrom(answers.map((each) => each ?? undefined));
}
