import { findAll, parentOf, type Node } from "../ast.js";
import { memoize } from "../memo.js";
import { isAssigned, outermostAccess } from "../uses.js";
import type { Builder } from "./builder.js";
import type { Loop } from "./steps.js";
import { Source, type Value, type ValueOf } from "./values.js";

const namesAssignedIn = memoize((loop: Node) => {
  const isChanged = (node: Node): boolean =>
    parentOf(node)?.type === "AssemblyAssignment" || isAssigned(outermostAccess(node));
  return new Set(findAll(loop, "Identifier").flatMap((node) => (isChanged(node) ? node.name : [])));
});

interface LoopParts {
  test: () => Value;
  body: () => void;
  advance?: () => void;
  /** As in `do … while`. */
  testsLast?: boolean;
}

/** Follows one turn of a loop, with the locals that it changes standing for their value in any turn. */
export function followLoop(
  builder: Builder,
  node: Node,
  { test, body, advance, testsLast }: LoopParts,
): void {
  const { scope, steps } = builder;
  const { breaks, continues, frame } = scope;
  const loop: Loop = {
    node,
    frame,
    parent: builder.loop,
    locals: [],
    first: steps.length,
    last: steps.length,
  };
  builder.loops.push((builder.loop = loop));
  [scope.breaks, scope.continues] = [[], []];

  const changed = [...builder.locals].flatMap(([local, first]) => {
    if (!namesAssignedIn(node).has(typeof local === "string" ? local : local.name)) return [];
    const sources = first.sources | Source.loop | Source.path;
    const value: ValueOf<"varying"> = { kind: "varying", sources, loop, operands: [first] };
    builder.locals.set(local, value);
    loop.locals.push(value);
    return { local, value };
  });

  const skipped = testsLast ? [] : builder.fork(node, test(), loop);
  if (builder.at) body();
  builder.join(node, scope.continues);
  advance?.();
  const finished = testsLast && builder.at ? builder.fork(node, test()) : [];
  for (const { local, value } of builder.at ? changed : [])
    value.operands.push(builder.locals.get(local) ?? value);

  loop.repeatsAfter = builder.at;
  loop.last = steps.length - 1;
  builder.loop = loop.parent;
  builder.join(node, [...skipped, ...finished, ...scope.breaks]);
  [scope.breaks, scope.continues] = [breaks, continues];
}
