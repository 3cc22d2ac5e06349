import { createHash } from "node:crypto";
import type { Change } from "../../change/change.js";
import { hunksBetween, mapLine, type Hunk } from "../../change/changed-lines.js";
import type { Finding } from "../../report/schema.js";
import { severityRank } from "../../report/verdict.js";
import { groupBy } from "../../support/group.js";
import { decodeText } from "../../support/text.js";
import type { Draft } from "./draft.js";

/** In the same order as `drafts`. Identical findings are told apart by their order in the file. */
export function fingerprinted(drafts: readonly Draft[]): Finding[] {
  const seen = new Map<string, number>();
  return drafts.map(({ finding, scope, subject }) => {
    const identity = JSON.stringify([finding.rule, finding.file, scope, subject]);
    const occurrence = seen.get(identity) ?? 0;
    seen.set(identity, occurrence + 1);
    const digest = createHash("sha256").update(`${identity}${occurrence}`).digest("hex");
    return { ...finding, fingerprint: digest.slice(0, 20) };
  });
}

/** Where a line of the base is on the head; undefined when the change edits or removes it. */
function lineMapper({ base, head }: Change): (from: string, to: string, line: number) => number | undefined {
  const hunks = new Map<string, Hunk[]>();
  const text = (bytes: Buffer | undefined, path: string): string =>
    bytes ? decodeText(bytes, path).text : "";
  return (from, to, line) => {
    const found = hunks.get(from) ?? hunksBetween(text(base.read(from), from), text(head.read(to), to));
    hunks.set(from, found);
    return mapLine(found, line);
  };
}

/** The subject's words, where a local that only one of the two functions has may have been renamed. */
function wordsBeside({ subject, locals = [] }: Draft, other: Draft): string[] {
  return subject
    .split(" ")
    .map((word) => (locals.includes(word) && !other.locals?.includes(word) ? "" : word));
}

/** Whether one subject is the other with locals renamed, and words only added or only removed. */
function isEditOf(a: Draft, b: Draft): boolean {
  const [shorter = [], longer = []] = [wordsBeside(a, b), wordsBeside(b, a)].sort(
    (x, y) => x.length - y.length,
  );
  return longer.reduce((at, word) => at + Number(word === shorter[at]), 0) >= shorter.length;
}

interface Pairing {
  /** Two findings of one rule may be the same only when these are equal. */
  key: (draft: Draft, file: string) => unknown[];
  accepts?: (old: Draft, current: Draft, rivals: number) => boolean;
}

/** Whether a scope of the base, such as a function, is still in that file on the head. */
type Survives = (old: Draft) => boolean;

/**
 * The findings that the change introduced: those of the head that no finding of the base accounts for. One that
 * has become more severe counts as new.
 */
export function introduced(
  change: Change,
  base: readonly Draft[],
  head: readonly Draft[],
  survives: Survives = () => true,
): Finding[] {
  const headPaths = new Map(change.files.map(({ basePath, path }) => [basePath, path]));
  const pathNow = ({ finding }: Draft): string => headPaths.get(finding.file) ?? finding.file;
  const lineNow = lineMapper(change);
  const exact: Pairing["key"] = ({ scope, subject }, file) => [file, scope, subject];
  const pairings: Pairing[] = [
    // Of identical findings, the new one is the one on a line that the change wrote.
    {
      key: exact,
      accepts: (old, { finding }, rivals) =>
        rivals === 1 || lineNow(old.finding.file, finding.file, old.finding.line) === finding.line,
    },
    { key: exact },
    // Moved to another file, then renamed, then moved to another contract.
    { key: ({ scope, subject }) => [scope, subject], accepts: (old) => !survives(old) },
    { key: ({ subject }, file) => [file, subject], accepts: (old) => !survives(old) },
    { key: ({ scope, subject }) => [scope.slice(1), subject], accepts: (old) => !survives(old) },
    {
      key: ({ scope }, file) => [file, scope],
      accepts: isEditOf,
    },
  ];

  const [unmatched, fresh] = [new Set(base), new Set(head)];
  for (const { key, accepts = () => true } of pairings) {
    const keyOf = (draft: Draft, file: string): string =>
      JSON.stringify([draft.finding.rule, key(draft, file)]);
    const groups = groupBy([...fresh], (draft) => keyOf(draft, draft.finding.file));
    for (const old of unmatched) {
      const rivals = groups.get(keyOf(old, pathNow(old))) ?? [];
      const match = rivals.find(
        (current) =>
          fresh.has(current) &&
          severityRank(old.finding.severity) <= severityRank(current.finding.severity) &&
          accepts(old, current, rivals.length),
      );
      if (match && fresh.delete(match)) unmatched.delete(old);
    }
  }
  const isFresh = head.map((draft) => fresh.has(draft));
  return fingerprinted(head).filter((_, index) => isFresh[index]);
}
