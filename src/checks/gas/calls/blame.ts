import type { Declaration } from "../../../solidity/declarations.js";
import { memoize } from "../../../solidity/memo.js";
import type { SourceLines } from "../../changed-declarations.js";
import { splitId } from "../../ids.js";
import { idOf } from "../../named-code.js";
import type { Pair } from "./call.js";
import type { ChangedCode } from "./changed-code.js";
import { deltaOf } from "./judge.js";

/** The place that a call's move is reported on. */
export interface Culprit {
  id: string;
  place: SourceLines;
  /** What to call it, with the call that leads there. */
  subject: string;
}

/** Without a declaration, as for code that is no Solidity, the called function stands for itself. */
function culpritOf(declaration: Declaration | undefined, called: string, code: ChangedCode): Culprit {
  const { file, name } = splitId(called);
  if (!declaration) return { id: called, place: { file, line: 1, endLine: 1 }, subject: `\`${name}\`` };
  const isItself =
    declaration.kind === "contract" || code.named(called).callables.some((each) => each === declaration);
  return {
    id: declaration.kind === "contract" ? called : idOf(declaration),
    place: code.changes.changedLines(declaration),
    subject:
      isItself || declaration.name === name ? `\`${name}\`` : `\`${declaration.name}\`, through \`${name}\``,
  };
}

/** Chooses, for a call that moved, the one declaration that most likely moved it. */
export function blamer(code: ChangedCode, pairs: readonly Pair[]): (pair: Pair) => Culprit {
  // How far each changed declaration's calls moved at the least. One that also lies on an unmoved call's way is not the cause.
  const leastMove = new Map<Declaration, number>();
  for (const pair of pairs.filter(({ likeness }) => likeness !== "loose")) {
    for (const each of code.inParts(pair.after.parts))
      leastMove.set(each, Math.min(leastMove.get(each) ?? Infinity, Math.abs(deltaOf(pair))));
  }
  const rank = (each: Declaration): number =>
    each.kind !== "callable" ? 2 : code.changes.counterpart(each) ? 0 : 1;

  return memoize((pair: Pair) => {
    const { before, after } = pair;
    const moveOf = (part: string): number =>
      ((after.parts[part] ?? 0) - (before.parts[part] ?? 0)) * Math.sign(deltaOf(pair));
    const parts = Object.keys(after.parts).sort((a, b) => moveOf(b) - moveOf(a));
    const ran = (each: Declaration): number => {
      const index = parts.findIndex((part) =>
        code.named(part).callables.some((callable) => callable === each),
      );
      return index < 0 ? parts.length : index;
    };
    const suspects = after.isInlined
      ? code.inParts(after.parts)
      : (parts.map((part) => code.onTheWayOf(part)).find(({ length }) => length > 0) ?? []);
    const isCleared = (each: Declaration): number =>
      Number((leastMove.get(each) ?? Infinity) < Math.abs(deltaOf(pair)) / 2);
    const [likeliest] = suspects.toSorted(
      (a, b) => rank(a) - rank(b) || (after.isInlined ? ran(a) - ran(b) : isCleared(a) - isCleared(b)),
    );
    const { callables, contract } = code.named(after.id);
    return culpritOf(likeliest ?? callables[0] ?? contract, after.id, code);
  });
}
