// Whether a mutant that no test noticed can be noticed at all.
import { withState } from "../../report/counterexample.js";
import { callableAround, contractAround, isEntryPoint, type Callable } from "../../solidity/declarations.js";
import { functionsOf, derivedContractsOf } from "../../solidity/inheritance.js";
import { BudgetSpent, type Budget } from "../../support/budget.js";
import type { CheckContext, MutatedFile, MutantAnswer } from "../check.js";
import { headSide } from "../sides/side.js";
import { compileSubjects } from "./build/compile.js";
import { judge, type Judgement } from "./judge.js";
import { withExposure } from "./select/exposure.js";
import { deploymentOf, fingerprintOf, footprintOf } from "./select/footprint.js";
import type { Subject } from "./select/subject.js";

/** The functions to compare, and whether a mutant that none of them shows is hidden from everything. */
interface Reach {
  subjects: Subject[];
  isExhaustive: boolean;
}

const BATCH = 24;
const SECONDS_FOR_A_FUNCTION = 15;

function reachOf(callable: Callable | undefined): Reach {
  if (!callable || callable.form === "constructor") return { subjects: [], isExhaustive: false };
  const contract = contractAround(callable.node);
  const derivedContracts = contract ? derivedContractsOf(contract) : [];
  const isSealed = contract?.form === "contract" && derivedContracts.length === 1;
  const users = contract
    ? functionsOf(contract).filter((entry) => footprintOf({ contract, entry }).has(callable))
    : [];
  const isCallable = ({ form, visibility }: Callable): boolean =>
    form !== "modifier" && form !== "constructor" && visibility !== "private";
  const entries = isSealed
    ? users.filter(isEntryPoint)
    : isCallable(callable)
      ? [callable]
      : users.filter(isCallable);
  const subjects = entries.map((entry) => ({ contract, entry }));

  const runsInConstructor =
    (isSealed || !isCallable(callable)) &&
    contract !== undefined &&
    footprintOf(deploymentOf(contract)).has(callable);
  const isOverridden = (subject: Subject): boolean =>
    derivedContracts.some(
      (derived) => fingerprintOf({ ...subject, contract: derived }) !== fingerprintOf(subject),
    );
  const isInherited = callable.form === "modifier" && !isSealed;
  const hasOtherUses = runsInConstructor || isInherited || subjects.some(isOverridden);
  return { subjects, isExhaustive: subjects.length > 0 && !hasOtherUses };
}

function answerFrom(judgements: readonly Judgement[], isExhaustive: boolean): MutantAnswer {
  const found = judgements.find(({ counterexample }) => counterexample)?.counterexample;
  if (found)
    return {
      input: withState(found).replace(
        / before and (.*) after(?=\.$|, given )/,
        " as written, and $1 in the mutant",
      ),
    };
  // A note tells of revert data or gas that differs, which a test can see.
  return isExhaustive && judgements.every(({ status, notes }) => status === "proved" && !notes)
    ? { equivalent: true }
    : undefined;
}

async function answerBatch(
  context: CheckContext,
  mutants: readonly MutatedFile[],
  budget: Budget,
): Promise<MutantAnswer[]> {
  const reaches = mutants.map(({ node, text }) => {
    const { subjects, isExhaustive } = reachOf(callableAround(node));
    return {
      isExhaustive,
      pairs: subjects.map((before) => withExposure({ before, after: { ...before, variant: text } })),
    };
  });
  const pairs = reaches.flatMap((reach) => reach.pairs);
  const subjects = pairs.flatMap(({ before, after }) => [before, after]);
  const compiledOf = await compileSubjects(context, await context.shared(headSide), subjects, budget.signal);
  const candidates = pairs.map((pair) => ({
    subjects: pair,
    compiled: { before: compiledOf(pair.before), after: compiledOf(pair.after) },
  }));
  const judgements = (await judge(context, candidates, budget, SECONDS_FOR_A_FUNCTION)).map(
    ({ judgement }) => judgement,
  );
  return reaches.map((reach) => answerFrom(judgements.splice(0, reach.pairs.length), reach.isExhaustive));
}

/** One answer for each mutant of the head, in order, for as many as the budget allows. */
export async function tellApart(
  context: CheckContext,
  mutants: readonly MutatedFile[],
  budget: Budget,
): Promise<MutantAnswer[]> {
  const answers: MutantAnswer[] = [];
  try {
    while (answers.length < mutants.length && !budget.signal.aborted) {
      answers.push(
        ...(await answerBatch(context, mutants.slice(answers.length, answers.length + BATCH), budget)),
      );
    }
  } catch (error) {
    if (!(error instanceof BudgetSpent)) throw error;
  }
  return mutants.map((_, index) => answers[index]);
}
