import type { Span } from "../../../cvl/ast.js";
import type { Severity } from "../../../report/schema.js";
import { fixOf } from "../../findings/edits.js";
import type { Draft } from "../../findings/draft.js";
import { severityOf, type SpecRuleId } from "../descriptions.js";
import { lineOf, type SpecFile, type TextFile } from "../../../cvl/project/spec-file.js";

export interface Replacement extends Span {
  text: string;
}

export interface Violation {
  file: TextFile | SpecFile;
  at: Span;
  message: string;
  /** What tells it from others of its rule in the same declaration. By default, the words at `at`. */
  subject?: string;
  severity?: Severity;
  fix?: Replacement[];
  /** Other places at which a suppression comment counts. */
  anchors?: Span[];
}

export function wordsAt({ code }: TextFile, { start, end }: Span): string {
  return (code.slice(start, end).match(/"[^"]*"|[\w$]+|\S/g) ?? []).join(" ");
}

function rangeOf(
  { lines }: TextFile,
  { start, end }: Span,
): { line: number; column: number; endLine: number; endColumn: number } {
  const { line: endLine, column: endColumn } = lines.positionAt(end);
  return { ...lines.positionAt(start), endLine, endColumn };
}

export function draftOf(
  rule: SpecRuleId,
  { file, at, message, subject, severity, fix = [], anchors = [] }: Violation,
): Draft {
  const declarations = "declarations" in file ? file.declarations : [];
  const owner = declarations.find(({ start, end }) => start <= at.start && at.start < end);
  const edits = fix.map((edit) => ({ file: file.path, ...rangeOf(file, edit), text: edit.text }));
  return {
    finding: {
      rule,
      severity: severity ?? severityOf(rule),
      file: file.path,
      ...rangeOf(file, at),
      message,
      ...(edits.length > 0 && { fix: fixOf(file, edits) }),
    },
    scope: owner && "name" in owner ? [owner.name] : [],
    subject: subject ?? wordsAt(file, at),
    anchors: [...(owner ? [owner] : []), ...anchors].map(({ start }) => lineOf(file, start)),
  };
}

export function code(text: string): string {
  return `\`${text.replaceAll("`", "'")}\``;
}

/** "a", "a and b", "a, b and c"; past `most`, a count of the rest. */
export function listed(items: readonly string[], most = 6): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1) ?? ""}`;
}
