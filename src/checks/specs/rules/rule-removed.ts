import { hunksBetween, mapLine } from "../../../change/hunks.js";
import type { Expression, Span } from "../../../cvl/ast.js";
import { nodesIn, shapeOf } from "../../../cvl/walk.js";
import type { Draft } from "../../findings/draft.js";
import type { Property } from "../project/properties.js";
import type { Scope } from "../project/scope.js";
import { lineOf, quote, type SpecFile } from "../project/spec-file.js";
import { draftOf } from "./draft.js";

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
interface Holder {
  key: string;
  title: string;
  span: Span;
  property?: Property;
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

function checksOf(claims: readonly { condition: Expression }[]): Check[] {
  return claims
    .flatMap(({ condition }) => conjuncts(condition))
    .map((node) => ({ start: node.start, end: node.end, shape: shapeOf(node) }));
}

function holdersOf(scope: Scope | undefined, revision: Revision): Holder[] {
  return (scope?.file.declarations ?? []).flatMap((node): Holder[] => {
    const isProperty = node.kind === "rule" || node.kind === "invariant" || node.kind === "use";
    if (!scope || (!isProperty && node.kind !== "function" && node.kind !== "hook")) return [];
    const stated = node.kind === "invariant" ? [node] : [];
    const noun = node.kind === "use" ? `\`use\` of` : node.kind;
    return [
      {
        key: node.kind === "hook" ? shapeOf(node.pattern) : `${isProperty ? "" : "function "}${node.name}`,
        title:
          node.kind === "hook"
            ? `the hook ${quote(scope.file, node.pattern, 40)}`
            : `${noun} \`${node.name}\``,
        span: node,
        property: isProperty ? node : undefined,
        checks: checksOf([...stated, ...nodesIn(node, "assert", "satisfy")]),
        reached: checksOf([...stated, ...scope.reachedFrom([node], "assert", "satisfy")]).map(
          ({ shape }) => shape,
        ),
        revision,
      },
    ];
  });
}

/** `shapes` less one of each of `others`. */
function without(shapes: readonly string[], others: readonly string[]): string[] {
  const left = [...others];
  return shapes.filter((shape) => !left.includes(shape) || left.splice(left.indexOf(shape), 1).length === 0);
}

/** Pairs each old declaration with its new self: in place, moved to another spec, or renamed. */
function successors(old: readonly Holder[], current: readonly Holder[]): Map<Holder, Holder> {
  const pairs = new Map<Holder, Holder>();
  const free = new Set(current);
  const isAkin = (a: Holder, b: Holder): boolean => (a.property === undefined) === (b.property === undefined);
  const tests: ((a: Holder, b: Holder) => boolean)[] = [
    (a, b) => a.key === b.key && a.revision === b.revision,
    (a, b) => a.key === b.key,
    (a, b) => isAkin(a, b) && a.reached.length > 0 && without(a.reached, b.reached).length === 0,
    (a, b) =>
      isAkin(a, b) && a.reached.length > 0 && without(a.reached, b.reached).length <= a.reached.length / 2,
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

/** The line of the head that has taken the place of some text of the base. In a deleted spec, the old line. */
function placeNow(
  before: SpecFile,
  after: SpecFile | undefined,
  { start }: Span,
): { file: SpecFile; at: Span } {
  const file = after ?? before;
  const old = lineOf(before, start);
  const hunks = after ? hunksBetween(before.text, after.text) : [];
  const line = mapLine(hunks, old) ?? hunks.findLast(({ oldStart }) => oldStart <= old)?.newStart ?? 1;
  const clamped = Math.min(line, lineOf(file, file.text.trimEnd().length));
  return { file, at: { start: file.lines.startOf(clamped), end: file.lines.endOf(clamped) } };
}

export function ruleRemoved(revisions: readonly Revision[]): Draft[] {
  const old = revisions.flatMap((revision) => holdersOf(revision.before, revision));
  const current = revisions.flatMap((revision) => holdersOf(revision.after, revision));
  const pairs = successors(old, current);
  const predecessors = new Map([...pairs].map(([a, b]) => [b, a]));
  const shapesOf = ({ checks }: Pick<Holder, "checks">): string[] => checks.map(({ shape }) => shape);
  const added = new Set(
    current.flatMap((holder) =>
      without(shapesOf(holder), shapesOf(predecessors.get(holder) ?? { checks: [] })),
    ),
  );

  return old.flatMap((holder) => {
    const { before, after } = holder.revision;
    if (!before) return [];
    const report = (span: Span, message: string, subject: string): Draft => ({
      ...draftOf("cvl-rule-removed", { ...placeNow(before.file, after?.file, span), message, subject }),
      scope: [holder.key],
    });
    const successor = pairs.get(holder);
    if (!successor) {
      const isMerged = holder.checks.length > 0 && holder.checks.every(({ shape }) => added.has(shape));
      const isChecked =
        holder.property !== undefined || (holder.title.startsWith("the hook") && holder.checks.length > 0);
      return isChecked && !isMerged
        ? report(holder.span, `The change removes ${holder.title}, so the Prover no longer checks it.`, "")
        : [];
    }
    if (successor.property?.kind === "use") return [];
    // As many new checks as lost ones is a rewrite.
    const lost = without(holder.reached, successor.reached).filter((shape) => !added.has(shape));
    if (lost.length <= without(successor.reached, holder.reached).length) return [];
    const own = holder.checks.filter(({ shape }) => lost.includes(shape));
    const stillStated = current.flatMap(shapesOf);
    const isUncalled =
      own.length === 0 &&
      holder.property &&
      lost.some(
        (shape) =>
          stillStated.includes(shape) ||
          !old.some((each) => pairs.has(each) && shapesOf(each).includes(shape)),
      );
    if (isUncalled)
      return report(
        holder.span,
        `The change stops ${holder.title} from reaching assertions in a function that it called.`,
        "calls",
      );
    return own.map((check) =>
      report(
        check,
        `The change drops the assertion ${quote(before.file, check)} from ${holder.title}.`,
        quote(before.file, check),
      ),
    );
  });
}
