import type { CheckState, Note } from "../../report/schema.js";
import { findingBlockers } from "../../report/verdict.js";
import { lineRange } from "../../solidity/source-file.js";
import { plural } from "../../support/text.js";
import { skipped, type CheckContext, type CheckResult } from "../check.js";
import { NOT_COMPILED, compile } from "./compiled-storage.js";
import { hiddenContracts, missingPredecessors, stateOf } from "./doubts.js";
import { findingsOf } from "./findings.js";
import { judge, type Judgement } from "./judge.js";
import { sourceStorage } from "./source-storage.js";
import { GuardedContracts, type GuardedUpgrade } from "./guarded.js";
import { declaresSameStorage, isTouched } from "./touched.js";
import { changesDependencies, installedPrograms, isBuiltByForge, restoredPrograms } from "./versions.js";

interface Work {
  guarded: GuardedContracts;
  touched: GuardedUpgrade[];
  /** Those whose storage the sources do not show to be the same. */
  altered: GuardedUpgrade[];
}

function workOn(context: CheckContext, guarded: GuardedContracts): Work {
  const touched = guarded.all().filter((subject) => isTouched(context, subject));
  return { guarded, touched, altered: touched.filter((subject) => !declaresSameStorage(context, subject)) };
}

/** Scratch copies are made only where the installed dependencies may not be those of both sides. */
async function findWork(context: CheckContext): Promise<Work> {
  const work = workOn(context, new GuardedContracts(context, await installedPrograms(context)));
  const lacksSources = work.altered.some(({ from, to }) =>
    [from, to].some((contract) => sourceStorage(contract).unknowns.length > 0),
  );
  const needsCopies =
    (work.touched.length > 0 && changesDependencies(context)) ||
    (lacksSources && isBuiltByForge(context, "head"));
  return needsCopies ? workOn(context, new GuardedContracts(context, await restoredPrograms(context))) : work;
}

async function judgeAll(
  context: CheckContext,
  altered: GuardedUpgrade[],
): Promise<(Judgement & { upgrade: GuardedUpgrade })[]> {
  if (altered.length === 0) return [];
  const needsBase = altered.some(({ fromSide }) => fromSide === "base");
  const [base, head] = await Promise.all([
    needsBase ? compile(context, "base") : NOT_COMPILED,
    compile(context, "head"),
  ]);
  return altered.map((upgrade) => ({ ...judge(context, upgrade, { base, head }), upgrade }));
}

function notesOn(guarded: GuardedContracts): Note[] {
  const idle = guarded.idleGlobs().map((glob): Note => {
    return { level: "warning", message: `\`${glob}\` in \`layout.upgradeable\` matches no contract.` };
  });
  const gone = guarded.unpaired("base").find(({ form }) => form === "contract");
  const declared = guarded.declared().map(({ to }) => to);
  const added = guarded.unpaired("head").find((each) => each.form === "contract" && !declared.includes(each));
  if (!gone || !added) return idle;
  const message = `The upgradeable \`${gone.name}\` is gone and \`${added.name}\` is new, so their storage was not compared. If one replaces the other, put \`/// @custom:oz-upgrades-from ${gone.name}\` above it.`;
  return [...idle, { level: "warning", message, file: added.file.path, line: lineRange(added.node).line }];
}

function comparedState({ touched }: Work, judgements: Judgement[]): CheckState {
  const compared = `Compared the storage of ${plural(touched.length, "upgradeable contract")}`;
  const isFromSources = judgements.some((judgement) => judgement.isFromSources);
  return {
    status: "pass",
    reason: `${compared}${isFromSources ? ", laid out from the sources without a compiler" : ""}.`,
  };
}

export async function reviewLayouts(context: CheckContext): Promise<CheckResult> {
  const work = await findWork(context);
  const judgements = await judgeAll(context, work.altered);
  const doubts = [
    ...hiddenContracts(context, work.guarded),
    ...missingPredecessors(work.guarded),
    ...judgements.flatMap((judgement) => judgement.doubts),
  ];
  const notes = notesOn(work.guarded);
  if (work.touched.length + doubts.length === 0) {
    return { ...skipped("The change touches no upgradeable contract that the base has."), notes };
  }
  const harmed = judgements.flatMap(({ upgrade, harms }) => harms.map((harm) => ({ upgrade, harm })));
  const findings = findingsOf(context, harmed);
  return {
    state: doubts.length > 0 ? stateOf(context, doubts) : comparedState(work, judgements),
    findings,
    blockers: findingBlockers("layout", findings, context.config["fail-on"]),
    notes,
  };
}
