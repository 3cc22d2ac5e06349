import type { Claim, Expression, Invariant, Span } from "../../../cvl/ast.js";
import { nodesIn, shapeOf } from "../../../cvl/walk.js";
import type { Scope } from "../project/scope.js";
import { quote } from "../../../cvl/project/spec-file.js";

/** A changed spec on both sides. */
export interface Revision {
  before?: Scope;
  after?: Scope;
}

/** One thing that is asserted: `assert a && b` is two. */
interface Check extends Span {
  shape: string;
}

/** A declaration that holds assertions, or that brings in others'. */
export interface Holder extends Span {
  kind: "rule" | "invariant" | "use" | "function" | "hook";
  key: string;
  title: string;
  checks: Check[];
  /** The shapes of its own checks and of those in the functions that it calls. */
  reached: string[];
  revision: Revision;
}

function conjuncts(node: Expression): Expression[] {
  if (node.kind === "binary" && node.operator === "&&")
    return [...conjuncts(node.left), ...conjuncts(node.right)];
  return node.kind === "boolean" && node.value ? [] : [node];
}

/** A shape starts with "?" for a `satisfy`, which asks for one run, and otherwise with "!". */
function checksOf(claims: readonly (Claim | Invariant)[]): Check[] {
  return claims.flatMap(({ kind, condition }) =>
    conjuncts(condition).map((node) => ({
      start: node.start,
      end: node.end,
      shape: (kind === "satisfy" ? "?" : "!") + shapeOf(node),
    })),
  );
}

export function shapesOf(checks: readonly Check[] = []): string[] {
  return checks.map(({ shape }) => shape);
}

export function holdersOf(scope: Scope | undefined, revision: Revision): Holder[] {
  if (!scope) return [];
  return scope.file.declarations.flatMap((node): Holder | [] => {
    const { kind, start, end } = node;
    if (kind !== "rule" && kind !== "invariant" && kind !== "use" && kind !== "function" && kind !== "hook")
      return [];
    const stated = kind === "invariant" ? [node] : [];
    const name = kind === "hook" ? quote(scope.file, node.pattern, 40) : `\`${node.name}\``;
    return {
      kind,
      key: kind === "hook" ? shapeOf(node.pattern) : `${kind === "function" ? "function " : ""}${node.name}`,
      title: `${kind === "use" ? "the `use` of" : kind} ${name}`,
      checks: checksOf([...stated, ...nodesIn(node, "assert", "satisfy")]),
      reached: shapesOf(checksOf([...stated, ...scope.reachedFrom([node], "assert", "satisfy")])),
      revision,
      start,
      end,
    };
  });
}

/** `shapes` less one of each of `others`. */
export function without(shapes: readonly string[], others: readonly string[]): string[] {
  const left = [...others];
  return shapes.filter((shape) => !left.includes(shape) || left.splice(left.indexOf(shape), 1).length === 0);
}

/** Pairs each old declaration with its new self: in place, moved to another spec, or renamed. */
export function successors(old: readonly Holder[], current: readonly Holder[]): Map<Holder, Holder> {
  const pairs = new Map<Holder, Holder>();
  const free = new Set(current);
  const keeps = (share: number) => (a: Holder, b: Holder) =>
    a.kind === b.kind &&
    a.reached.length > 0 &&
    without(a.reached, b.reached).length <= a.reached.length * (1 - share);
  const tests = [
    (a: Holder, b: Holder) => a.key === b.key && a.revision === b.revision,
    (a: Holder, b: Holder) => a.key === b.key,
    keeps(1),
    keeps(0.5),
  ];
  for (const test of tests) {
    for (const holder of old.filter((each) => !pairs.has(each))) {
      for (const candidate of free) {
        if (!test(holder, candidate)) continue;
        free.delete(candidate);
        pairs.set(holder, candidate);
        break;
      }
    }
  }
  return pairs;
}
