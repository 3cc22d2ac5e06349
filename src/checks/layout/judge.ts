import type { Contract } from "../../solidity/declarations.js";
import type { CheckContext } from "../check.js";
import type { SideName } from "../sides/side.js";
import { hazardsBetween } from "./compare.js";
import type { Compiled } from "./compiled-storage.js";
import { problemsUnder, unreadable, type Doubt } from "./doubts.js";
import { explain } from "./explain.js";
import type { Harm, Field } from "./model.js";
import { namespaceHarms } from "./namespace-harms.js";
import { sourceStorage } from "./source-storage.js";
import type { GuardedUpgrade } from "./guarded.js";
import { editsUnseenFiles } from "./touched.js";
import type { Sides } from "./versions.js";

export interface Judgement {
  harms: Harm[];
  doubts: Doubt[];
  /** The compiler gave no layout for a side, so the variables were laid out from the sources. */
  isFromSources: boolean;
}

interface Reading {
  /** Undefined where neither the compiler nor the sources tell. */
  fields: Field[] | undefined;
  isCompiled: boolean;
  doubts: Doubt[];
}

function gapsIn(contract: Contract, side: SideName): Doubt[] {
  const problems = problemsUnder(contract).map((problem) => unreadable(problem, side));
  const [unknown] = sourceStorage(contract).unknowns;
  if (problems.length > 0 || unknown === undefined) return problems;
  const reason = `For \`${contract.name}\` on the ${side}, ${unknown}: are the dependencies installed?`;
  return [{ side, reason }];
}

function read(contract: Contract, side: SideName, compiled: Compiled, mayHideMore: boolean): Reading {
  const gaps = gapsIn(contract, side);
  const fields = compiled.fieldsOf(contract);
  // The compiler says nothing of namespaces or of an enum's members, so a source that was not found still counts.
  if (fields) return { fields, isCompiled: true, doubts: mayHideMore ? gaps : [] };
  const { fields: declared, unknowns } = sourceStorage(contract);
  const broken = { side, reason: `The ${side} does not build: ${compiled.error ?? ""}`, isBrokenBuild: true };
  const doubts = compiled.error === undefined ? gaps : [broken];
  return { fields: unknowns.length === 0 ? declared : undefined, isCompiled: false, doubts };
}

export function judge(context: CheckContext, subject: GuardedUpgrade, compiled: Sides<Compiled>): Judgement {
  const { from, to, hasLastingVariables } = subject;
  const mayHideMore = editsUnseenFiles(context, subject);
  const before = read(from, subject.fromSide, compiled[subject.fromSide], mayHideMore);
  const after = read(to, "head", compiled.head, mayHideMore);
  const doubts = [...after.doubts, ...before.doubts];
  if (!before.fields || !after.fields) return { harms: [], doubts, isFromSources: false };
  return {
    harms: [
      ...(hasLastingVariables ? hazardsBetween(before.fields, after.fields).map(explain) : []),
      ...namespaceHarms(sourceStorage(from).namespaces, sourceStorage(to).namespaces, to),
    ],
    doubts,
    isFromSources: !before.isCompiled || !after.isCompiled,
  };
}
