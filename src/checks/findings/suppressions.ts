import type { Suppression } from "../../report/schema.js";
import type { Comment } from "../../solidity/parse/lexical.js";
import type { Lines } from "../../solidity/parse/lines.js";
import type { Draft } from "./draft.js";

/** A file in any language with `//` or block comments. */
interface CommentedFile {
  path: string;
  /** The text with its comments turned into spaces. */
  code: string;
  comments: readonly Comment[];
  lines: Lines;
}

/** A suppression comment, and the lines that it covers. With no `rules`, it covers every rule. */
interface Directive extends Suppression {
  tool: "solassay" | "slither";
  from: number;
  to: number;
}

const DIRECTIVE =
  /^[\s/*]*(solassay|slither)-disable(?:-(next-line|line|start|end))?(?![\w-])(.*?)(?:\s--+(?:\s(.*))?)?$/s;

/** The lines that a comment covers, by its form. A region runs to the end of the file until it is closed. */
function reach(file: CommentedFile, comment: Comment, form: string | undefined): [number, number] {
  const { line } = file.lines.positionAt(comment.start);
  if (form === "line") return [line, line];
  if (form !== "next-line") return [line, Infinity];
  const code = /\S/g;
  code.lastIndex = file.lines.startOf(file.lines.positionAt(comment.end).line + 1);
  const next = file.lines.positionAt(code.exec(file.code)?.index ?? file.code.length).line;
  return [next, next];
}

export function directivesIn(file: CommentedFile): Directive[] {
  const directives: Directive[] = [];
  for (const comment of file.comments) {
    if (!comment.text.includes("-disable")) continue;
    const body = comment.text.replace(/\*\/$/, "").replace(/\s+/g, " ").trim();
    const [, tool, form, listed = "", reason] = DIRECTIVE.exec(body) ?? [];
    if (tool !== "solassay" && (tool !== "slither" || form === undefined)) continue;
    const { line } = file.lines.positionAt(comment.start);
    const named = listed.split(/[\s,]+/).filter(Boolean);
    const rules = named.includes("all") ? [] : named;
    if (form === "end") {
      const closed = directives.filter(
        (open) =>
          open.to === Infinity &&
          open.tool === tool &&
          (rules.length === 0 || open.rules.some((rule) => rules.includes(rule))),
      );
      for (const region of closed) region.to = line;
    } else {
      const [from, to] = reach(file, comment, form);
      directives.push({ file: file.path, line, rules, reason, tool, from, to });
    }
  }
  return directives;
}

/** `slitherIds` are the other names that Slither has for the draft's rule. */
export function isSuppressed(
  { finding, anchors = [], functionLine }: Draft,
  directives: readonly Directive[],
  slitherIds: readonly string[] = [],
): boolean {
  return directives.some(({ tool, rules, from, to }) => {
    const ids = tool === "slither" ? [finding.rule, ...slitherIds] : [finding.rule];
    const isNamed = rules.length === 0 || rules.some((rule) => ids.includes(rule));
    const above = tool === "slither" && functionLine !== undefined ? [functionLine] : [];
    return isNamed && [finding.line, ...anchors, ...above].some((line) => from <= line && line <= to);
  });
}

/** A file's suppression comments, with the text that they cover. */
function described(file: CommentedFile | undefined): { directive: Directive; key: string }[] {
  if (!file) return [];
  return directivesIn(file).map((directive) => {
    const { from, to, rules } = directive;
    const covered = from === to ? file.code.slice(file.lines.startOf(from), file.lines.endOf(to)) : "region";
    return { directive, key: `${rules.toSorted().join()} ${covered.replace(/\s/g, "")}` };
  });
}

/** The suppressions that a file has now and did not have before. One moved to other code counts as added. */
export function addedSuppressions(before: CommentedFile | undefined, after: CommentedFile): Suppression[] {
  const known = described(before).map(({ key }) => key);
  return described(after).flatMap(({ directive: { file, line, rules, reason }, key }) => {
    // Reformatting can wrap or join the line that a comment covers.
    const index = known.includes(key)
      ? known.indexOf(key)
      : known.findIndex((old) => key.startsWith(old) || old.startsWith(key));
    if (index < 0) return { file, line, rules, reason };
    known.splice(index, 1);
    return [];
  });
}
