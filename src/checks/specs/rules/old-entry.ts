import type { MethodEntry, OldSpelling, Parameter } from "../../../cvl/ast.js";
import type { Scope } from "../project/scope.js";
import { spellType } from "../../../cvl/project/type-names.js";
import { listed, type Replacement } from "./draft.js";

type OldEntry = Extract<OldSpelling, { kind: "method-entry" }>;

const insert = (at: number, text: string): Replacement => ({ start: at, end: at, text });

/** CVL 1 did not say. Only a summary has any use for an internal function. */
function visibilityOf(
  { program }: Scope,
  { pattern, summary, envfree }: MethodEntry,
): "internal" | "external" {
  const { name } = pattern.method;
  if (!summary || envfree || (summary.kind === "named-summary" && summary.name === "DISPATCHER"))
    return "external";
  const declared = program.contracts
    .flatMap(({ callables }) => callables)
    .filter((callable) => callable.name === name);
  const isHidden =
    declared.length > 0
      ? declared.every(({ visibility }) => /^(internal|private)$/.test(visibility))
      : name.startsWith("_");
  return isHidden ? "internal" : "external";
}

function needsLocation({ type, location }: Parameter): boolean {
  return location === undefined && (type.kind !== "named-type" || /^(bytes|string)$/.test(type.name));
}

/**
 * A summary in CVL 1 applied to every contract, which CVL 2 spells `_.f`. Such an entry can have neither `returns`
 * nor `envfree`, so an `envfree` one becomes two.
 */
function widened({ file }: Scope, entry: MethodEntry): Replacement[] {
  const { pattern, returns, summary, envfree } = entry;
  if (!summary) return [];
  const expected = returns?.values.map(({ type }) => spellType(type)) ?? [];
  const expect = expected.length > 1 ? `(${expected.join(", ")})` : (expected[0] ?? "void");
  const tail =
    summary.kind === "expression-summary" && !summary.expect
      ? [insert(summary.value.end, ` expect ${expect}`)]
      : [];
  if (!envfree) {
    const dropped = returns
      ? [
          {
            start: pattern.end + file.code.slice(pattern.end, returns.start).trimEnd().length,
            end: returns.end,
            text: "",
          },
        ]
      : [];
    return [insert(pattern.start, "_."), ...dropped, ...tail];
  }
  const arrow = file.code.lastIndexOf("=>", summary.start);
  const declarationEnd = file.code.slice(0, arrow).trimEnd().length;
  const indent =
    /^[ \t]*/.exec(file.text.slice(file.lines.startOf(file.lines.positionAt(entry.start).line)))?.[0] ?? "";
  const signature = file.text.slice(pattern.start, pattern.end);
  return [insert(declarationEnd, `;\n${indent}function _.${signature} external`), ...tail];
}

/** What a `methods` entry lacks, and the edits that supply it where they are certain. */
export function oldEntry(
  scope: Scope,
  { entry, hasKeyword, hasSemicolon }: OldEntry,
): { message: string; fix: Replacement[] } {
  const { pattern, summary, returns } = entry;
  const visibility = entry.visibility ?? visibilityOf(scope, entry);
  const lacks = [!hasKeyword && "function", !entry.visibility && visibility, !hasSemicolon && ";"].filter(
    (word) => word !== false,
  );
  const isWidened =
    !hasKeyword && !entry.visibility && summary !== undefined && pattern.method.contract === undefined;
  const message =
    `The entry for \`${pattern.method.name}\` needs ${listed(lacks.map((word) => `\`${word}\``))} in CVL 2` +
    (isWidened ? ", and `_.` for its summary to go on applying to every contract" : "");
  const references = [...(pattern.parameters ?? []), ...(isWidened ? [] : (returns?.values ?? []))];
  if (visibility === "internal" && !entry.visibility && references.some(needsLocation)) {
    return { message: `${message}. Each reference type also needs its data location.`, fix: [] };
  }
  const fix = [
    ...(hasKeyword ? [] : [insert(entry.start, "function ")]),
    ...(entry.visibility ? [] : [insert(pattern.end, ` ${visibility}`)]),
    ...(isWidened ? widened(scope, entry) : []),
    ...(hasSemicolon ? [] : [insert(entry.end, ";")]),
  ];
  return { message: `${message}.`, fix };
}
