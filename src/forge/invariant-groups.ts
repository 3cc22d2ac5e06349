import * as z from "zod";

const failures = z.array(z.object({ name: z.string(), reason: z.string() })).default([]);
const group = z.looseObject({
  status: z.string(),
  reason: z.string().nullish(),
  invariant_predicate_results: z
    .array(z.object({ name: z.string(), status: z.string(), reason: z.string().nullish() }))
    .default([]),
  invariant_failures: failures,
  invariant_handler_failures: failures,
});

/**
 * From 1.8 on, Forge reports a contract's invariants as one result, under the first one's name. This gives
 * each its own, as earlier versions do. A failure of the campaign itself, such as an assertion in a handler, is theirs all.
 */
export function ungrouped(id: string, raw: unknown): [id: string, raw: unknown][] {
  if (!Object.keys(raw ?? {}).some((key) => key.startsWith("invariant_"))) return [[id, raw]];
  const result = group.parse(raw);
  const { invariant_predicate_results: predicates, invariant_handler_failures: inHandlers } = result;
  const ofHandlers = inHandlers.map(({ name, reason }) => `${name}: ${reason}`).join("; ") || undefined;
  if (predicates.length === 0)
    return [[id, { ...result, reason: result.reason ?? result.invariant_failures[0]?.reason ?? ofHandlers }]];

  const isUnexplained = result.status === "Failure" && predicates.every(({ status }) => status !== "Failure");
  const failsAll = isUnexplained || inHandlers.length > 0;
  return predicates.map(({ name, status, reason }) => [
    `${id.slice(0, id.lastIndexOf(":"))}:${name}()`,
    failsAll && status === "Success"
      ? { ...result, status: "Failure", reason: ofHandlers ?? result.reason }
      : { ...result, status, reason },
  ]);
}
