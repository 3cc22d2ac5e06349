import type { Edit, Severity } from "../../report/schema.js";
import { parameterKey } from "../../solidity/abi.js";
import { childrenOf, endOf, findAll, parentOf, startOf, type Node } from "../../solidity/ast.js";
import {
  callableAround,
  callableOf,
  contractAround,
  contractsIn,
  callablesIn,
} from "../../solidity/declarations.js";
import { memoize } from "../../solidity/memo.js";
import { isScaffolding } from "../../solidity/scaffolding.js";
import { spanOf, tokensOf, type SourceFile, type Span } from "../../solidity/source-file.js";
import type { Draft } from "../findings/draft.js";
import { fixOf } from "../findings/edits.js";
import type { Rule, Violation } from "./rule.js";

const MAX_LINES = 5;

function nameSpan(node: Node): Span | undefined {
  const span = spanOf(node);
  const isCallable = node.type === "FunctionDefinition" || node.type === "ModifierDefinition";
  const isNamed = /Definition$|^FileLevelConstant$/.test(node.type) && "name" in node;
  const name = isCallable ? callableOf(node).name : isNamed ? node.name : undefined;
  if (!name) return undefined;
  const header = span.file.code.slice(span.start, span.end).split(/[({]/, 1)[0] ?? "";
  const word = [...header.matchAll(/[\w$]+/g)].findLast(([each]) => each === name) ?? /[\w$]+/.exec(header);
  return word
    ? { ...span, start: span.start + word.index, end: span.start + word.index + word[0].length }
    : span;
}

function bodyOf(node: Node): Node | undefined {
  if (node.type === "IfStatement") return node.trueBody;
  return /^(For|While|Try|InlineAssembly)Statement$/.test(node.type) && "body" in node
    ? (node.body as Node)
    : undefined;
}

/** The part of a node that names it: edits elsewhere in a function or a loop do not make its finding new. */
function headOf(node: Node): Span {
  const span = spanOf(node);

  if (node.type === "DoWhileStatement") return spanOf(node.condition);
  const body = bodyOf(node);
  if (!body) return nameSpan(node) ?? span;
  return { ...span, end: span.start + span.file.code.slice(span.start, startOf(body)).trimEnd().length };
}

function innermostAt({ file, start }: Span): Node {
  let node: Node = file.tree;
  for (;;) {
    const inner: Node | undefined = childrenOf(node).find(
      (each) => startOf(each) <= start && start < endOf(each),
    );
    if (!inner) return node;
    node = inner;
  }
}

function labelOf(node: Node): string | undefined {
  if (node.type === "ContractDefinition" || node.type === "StructDefinition") return node.name;
  if (node.type !== "FunctionDefinition" && node.type !== "ModifierDefinition") return undefined;
  return `${callableOf(node).name}(${parameterKey(callableOf(node))})`;
}

function scopeOf(node: Node): string[] {
  const scope: string[] = [];
  for (let at: Node | undefined = node; at; at = parentOf(at)) scope.unshift(labelOf(at) ?? "");
  return scope.filter(Boolean);
}

const scopesIn = memoize((file: SourceFile) => {
  const declared = [...contractsIn(file), ...callablesIn(file)].map(({ node }): Node => node);
  return new Set(
    [file.tree, ...declared, ...file.nodes("StructDefinition")].map((node) => scopeOf(node).join()),
  );
});

/** Whether the file declares the contract or function that a draft lies in. */
export function hasScope(file: SourceFile | undefined, { scope }: Draft): boolean {
  return file !== undefined && scopesIn(file).has(scope.join());
}

const localNames = memoize((callable: Node) =>
  findAll(callable, "VariableDeclaration").flatMap(({ name }) => name ?? []),
);

/** A declaration is known by its scope or name, and the wording of a revert does not count. */
function wordsOf(node: Node, head: Span): string[] {
  if (labelOf(node) !== undefined || node.type === "SourceUnit") return [node.type];
  if (node.type === "VariableDeclaration" && node.isStateVar) return [node.name ?? ""];
  const words = tokensOf(head).map((word) => (word === "uint" || word === "int" ? `${word}256` : word));
  return /^(require|revert)$/.test(words[0] ?? "") ? words.filter((word) => !word.startsWith('"')) : words;
}

function subjectOf(node: Node, head: Span, key = ""): string {
  return [...wordsOf(node, head), ...(key.match(/[\w$]+|\S/g) ?? [])].join(" ");
}

/** A comment above a statement covers all of it. */
function statementAround(node: Node): Node {
  const parent = parentOf(node);
  const holdsStatements =
    !parent || /^(SourceUnit|\w*Block|ContractDefinition|StructDefinition)$/.test(parent.type);
  return holdsStatements ? node : statementAround(parent);
}

function rangeOf({ file, start, end }: Span): Omit<Edit, "text"> {
  const { line: endLine, column: endColumn } = file.lines.positionAt(end);
  return { file: file.path, ...file.lines.positionAt(start), endLine, endColumn };
}

function shortened(span: Span): Span {
  const { lines } = span.file;
  const { line } = lines.positionAt(span.start);
  return lines.positionAt(span.end).line - line < MAX_LINES ? span : { ...span, end: lines.endOf(line) };
}

/** Nobody attacks a mock. */
function severityAt(node: Node, { group }: Rule, severity: Severity): Severity {
  const contract = contractAround(node);
  const isAttack = (group === "Security" || group === "Gas attacks") && severity !== "info";
  return isAttack && contract && isScaffolding(contract) ? "low" : severity;
}

export function draftOf(rule: Rule, violation: Violation): Draft {
  const { at, about, message, severity, fix = [], key, detail } = violation;
  const [node, head] = "type" in at ? [at, headOf(at)] : [innermostAt(at), at];
  const edits = fix.map((replacement) => ({ ...rangeOf(replacement), text: replacement.text }));
  const [statement, callable] = [statementAround(node), callableAround(node)];
  const lineOf = (each: Node): number => head.file.lines.positionAt(startOf(each)).line;
  return {
    finding: {
      rule: rule.id,
      severity: severityAt(node, rule, severity ?? rule.severity),
      ...rangeOf(shortened(head)),
      message,
      ...(detail === undefined ? {} : { detail }),
      ...(fix[0] ? { fix: fixOf(fix[0].file, edits) } : {}),
    },
    scope: scopeOf(about ?? node),
    subject: about ? subjectOf(about, headOf(about), key) : subjectOf(node, head, key),
    locals: callable && localNames(callable.node),
    anchors: statement === head.file.tree ? [] : [lineOf(statement)],
    functionLine: callable && lineOf(callable.node),
  };
}
