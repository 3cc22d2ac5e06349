import { closest } from "fastest-levenshtein";
import { hunksBetween, mapLine } from "../../../change/changed-lines.js";
import type { Span } from "../../../cvl/ast.js";
import { memoize } from "../../../solidity/memo.js";
import type { Draft } from "../../findings/draft.js";
import { lineOf, quote } from "../../../cvl/project/spec-file.js";
import { holdersOf, shapesOf, successors, without, type Holder, type Revision } from "./assertion-holders.js";
import { draftOf, wordsAt } from "./draft.js";

const hunksOf = memoize(({ before, after }: Revision) =>
  before && after ? hunksBetween(before.file.text, after.file.text) : [],
);

/** At the line that has taken the place of the lost text. In a deleted spec, at the old line. */
function report({ revision, key }: Holder, { start }: Span, message: string, subject = ""): Draft[] {
  const { before, after } = revision;
  if (!before) return [];
  const { file } = after ?? before;
  const [old, hunks] = [lineOf(before.file, start), hunksOf(revision)];
  const place = mapLine(hunks, old) ?? hunks.findLast(({ oldStart }) => oldStart <= old)?.newStart ?? 1;
  const line = Math.min(place, lineOf(file, file.text.trimEnd().length));
  const at = { start: file.lines.startOf(line), end: file.lines.endOf(line) };
  return [{ ...draftOf("cvl-rule-removed", { file, at, message, subject }), scope: [key] }];
}

/** Each new check is taken for a rewrite of the lost one that it most resembles. */
function unreplaced(lost: readonly string[], gained: readonly string[]): readonly string[] {
  return gained.reduce((left, shape) => {
    const alike = left.filter((other) => other[0] === shape[0]);
    return alike.length > 0 ? without(left, [closest(shape, alike)]) : left;
  }, lost);
}

export function ruleRemoved(revisions: readonly Revision[]): Draft[] {
  const old = revisions.flatMap((revision) => holdersOf(revision.before, revision));
  const current = revisions.flatMap((revision) => holdersOf(revision.after, revision));
  const pairs = successors(old, current);
  const predecessors = new Map([...pairs].map(([a, b]) => [b, a]));
  const added = new Set(
    current.flatMap((holder) => without(shapesOf(holder.checks), shapesOf(predecessors.get(holder)?.checks))),
  );
  // What a function drops is reported there, and not again at each rule that calls it.
  const droppedInFunctions = new Set(
    [...pairs].flatMap(([a, b]) =>
      a.kind === "function" ? without(shapesOf(a.checks), shapesOf(b.checks)) : [],
    ),
  );

  return old.flatMap((holder) => {
    const { kind, title, checks, revision } = holder;
    const successor = pairs.get(holder);
    if (!successor) {
      const isAbsorbed =
        checks.every(({ shape }) => added.has(shape)) && (checks.length > 0 || kind === "hook");
      if (kind === "function" || isAbsorbed) return [];
      return report(holder, holder, `The change removes ${title}, so the Prover no longer checks it.`);
    }
    const file = revision.before?.file;
    if (!file || successor.kind === "use") return [];
    const gone = without(holder.reached, successor.reached).filter((shape) => !added.has(shape));
    const lost = unreplaced(gone, without(successor.reached, holder.reached));
    const own = checks.filter(({ shape }) => lost.includes(shape));
    if (own.length === 0 && kind !== "function" && lost.some((shape) => !droppedInFunctions.has(shape))) {
      return report(
        holder,
        holder,
        `The change stops ${title} from reaching assertions in a function that it called.`,
        "calls",
      );
    }
    return own.flatMap((check) =>
      report(
        holder,
        check,
        `The change drops the assertion ${quote(file, check)} from ${title}.`,
        wordsAt(file, check),
      ),
    );
  });
}
