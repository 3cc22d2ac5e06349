import { createHash } from "node:crypto";
import type { Call, Claim, Node, Span } from "../../../cvl/ast.js";
import { childrenOf, shapeOf } from "../../../cvl/walk.js";
import type { Draft } from "../../findings/draft.js";
import { lineOf, quote, type SpecFile } from "../../../cvl/project/spec-file.js";
import { CAST } from "../../../cvl/project/type-names.js";
import { draftOf } from "./draft.js";

/** What a reason may be attached to. */
const STATEMENTS = new Set<Node["kind"]>([
  ...([
    "require",
    "assert",
    "satisfy",
    "declaration",
    "assignment",
    "call-statement",
    "return",
    "if",
    "havoc",
  ] as const),
  ...(["require-invariant", "definition", "invariant", "axiom", "method-entry"] as const),
]);

/** Not a directive, a ruler or code that is commented out. */
function isProse(comment: string): boolean {
  const text = comment.replace(/^\/[/*]+|\*\/$/g, "").trim();
  return /\p{L}{2}/u.test(text) && !/^solassay-disable|^(require|assert)\w*[ (].*;$/s.test(text);
}

/** The lines that have a comment on them, or a comment of its own just above. */
function commentedLines(file: SpecFile): Set<number> {
  const { code, lines } = file;
  const covered = new Set<number>();
  const isBare = (line: number): boolean => code.slice(lines.startOf(line), lines.endOf(line)).trim() === "";
  const hasComment = new Set(file.comments.map(({ start }) => lineOf(file, start)));
  for (const { start, end } of file.comments.filter(({ text }) => isProse(text))) {
    let line = lineOf(file, end - 1);
    if (isBare(line))
      for (line++; isBare(line) && hasComment.has(line) && !covered.has(line); line++) covered.add(line);
    covered.add(line).add(lineOf(file, start));
  }
  return covered;
}

/** The same for an assumption that is reformatted, or whose variables are renamed. */
function identityOf(node: Claim | Call): string {
  const shape = shapeOf(node).replace(/"kind":"name","name":"(?!max_|currentContract|last)[^"]*"/g, "");
  return createHash("sha256").update(shape).digest("hex");
}

/** Every assumption with no reason. A review reports those that the base did not have. */
export function unexplainedAssumptions(file: SpecFile): Draft[] {
  const covered = commentedLines(file);
  const isExplained = (...spans: Span[]): boolean =>
    spans.some(({ start, end }) => covered.has(lineOf(file, start)) || covered.has(lineOf(file, end - 1)));
  const report = (node: Claim | Call, advice: string, statement: Span): Draft[] => [
    draftOf("cvl-unexplained-assumption", {
      file,
      at: node,
      message: `${quote(file, node)} hides every run in which ${node.kind === "call" ? "the value does not fit" : "it is false"}, and no reason is given. ${advice}`,
      subject: identityOf(node),
      anchors: [statement],
    }),
  ];
  const visit = (node: Node, around: Span): Draft[] => {
    const statement = STATEMENTS.has(node.kind) ? { start: node.start, end: node.start + 1 } : around;
    if (node.kind === "require") {
      const hasReason = Boolean(node.message?.trim()) || isExplained(node);
      return hasReason ? [] : report(node, "Say why it is safe, in its message or a comment.", statement);
    }
    const isCast = node.kind === "call" && !node.receiver && CAST.exec(node.name)?.[1] === "require";
    if (isCast && !isExplained(node, statement)) {
      return report(
        node,
        `Say in a comment why it is safe, or use \`${node.name.replace("require", "assert")}\`.`,
        statement,
      );
    }
    return childrenOf(node).flatMap((child) => visit(child, statement));
  };
  return file.declarations.flatMap((declaration) =>
    visit(declaration, { start: declaration.start, end: declaration.start + 1 }),
  );
}
