import { actorLiteral, hexLiteral } from "../../../forge/solidity/literals.js";
import { runGeneratedTests, type Referee } from "../../../forge/solidity/run-tests.js";
import { messageOf } from "../../../support/errors.js";
import type { CheckContext } from "../../check.js";
import type { Witness } from "../job.js";
import type { Scenario } from "./scenario.js";
import { testSource } from "./test-source.js";

/** Undefined where Forge saw on both builds what the model predicted; otherwise why not. */
export type Replayed = string | undefined;

function replaySource(scenario: Scenario): string {
  const deployment = (): string[] => [
    `vm.etch(TARGET, ${hexLiteral(scenario.code)});`,
    ...scenario.libraries.map(
      ({ address, code }) => `vm.etch(${actorLiteral(address)}, ${hexLiteral(code)});`,
    ),
  ];
  return testSource(
    { ...scenario, slots: scenario.slots.filter(({ value }) => value !== 0n) },
    { name: "Replay", preamble: [], comment: "Generated.", deployment },
  );
}

/** Runs each witness on the bytecode of both builds, as a rule in one run of Forge. */
export async function replayAll(
  context: CheckContext,
  witnesses: readonly Witness[],
  referee: Referee,
  signal: AbortSignal,
): Promise<Replayed[]> {
  if (witnesses.length === 0) return [];
  try {
    const sources = witnesses.flatMap(({ scenarios }) =>
      [scenarios.before, scenarios.after].map(replaySource),
    );
    const failures = await runGeneratedTests(sources, referee, () => context.temporaryFolder(), signal);
    return witnesses.map((_, index) => failures[2 * index] ?? failures[2 * index + 1]);
  } catch (error) {
    return witnesses.map(() => messageOf(error));
  }
}
