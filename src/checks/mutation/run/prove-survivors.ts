import { startBudget, type Budget } from "../../../support/budget.js";
import { UserError } from "../../../support/errors.js";
import { plural } from "../../../support/text.js";
import type { CheckContext } from "../../check.js";
import { applyMutant, type Mutant } from "../../../mutants/mutant.js";
import type { MutantVerdict } from "./judge.js";

/**
 * New verdicts for the survivors that the symbolic engine gets to: `equivalent` where it proves that
 * nothing could kill one, and else `survived` still, with the input that would if it finds one.
 */
export async function proveSurvivors(
  context: CheckContext,
  verdicts: ReadonlyMap<Mutant, MutantVerdict>,
  budget: Budget,
  most: number,
): Promise<[Mutant, MutantVerdict][]> {
  const { command, "proof-budget": allowed } = context.config.mutation;
  const seconds = Math.min(allowed, budget.secondsLeft());
  const survivors = [...verdicts]
    .flatMap(([mutant, { status, isCompared }]) => (status === "survived" && !isCompared ? mutant : []))
    .sort((a, b) => a.rank - b.rank);
  if (command !== undefined || seconds < 1 || survivors.length === 0) return [];
  if (survivors.length > most) {
    context.progress(`Add --prove to compare the ${survivors.length} survivors with the original`);
    return [];
  }

  context.progress(`Comparing ${plural(survivors.length, "survivor")} with the original`);
  const files = survivors.map((mutant) => ({ node: mutant.node, text: applyMutant(mutant) }));
  const share = startBudget(seconds);
  const answers = await context.peers.compareMutants(files, share).catch((error: unknown) => {
    if (!(error instanceof UserError)) throw error;
    context.progress(`The survivors could not be compared: ${error.message}`);
    return undefined;
  });
  return survivors.flatMap((mutant, index): [Mutant, MutantVerdict][] => {
    const answer = answers?.[index];
    if (answer && "equivalent" in answer) return [[mutant, { status: "equivalent" }]];
    const wasTried = answer !== undefined || (answers !== undefined && !share.signal.aborted);
    return wasTried ? [[mutant, { status: "survived", reason: answer?.input, isCompared: true }]] : [];
  });
}
