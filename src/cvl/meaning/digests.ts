// A model may give a byte string any hash, whatever its contents. This finds where it has.
import { hashBytes } from "../../symbolic/terms/bytes.js";
import { atMost, eq } from "../../symbolic/terms/compare.js";
import { implies } from "../../symbolic/terms/logic.js";
import type { Model } from "../../symbolic/terms/model.js";
import type { Term } from "../../symbolic/terms/shape.js";
import { constant, subterms } from "../../symbolic/terms/term.js";
import { BYTE_LENGTHS, DIGEST, unknownBytes } from "./values.js";

const LONGEST = 256n;

/** Conditions that the model breaks. One that `narrows` is no fact: it asks for a string short enough to hash. */
export function brokenDigests(
  model: Model,
  conditions: readonly Term[],
): { condition: Term; narrows: boolean }[] {
  return subterms(conditions).flatMap((term) => {
    if (term.kind !== "symbol" || !term.name.endsWith(DIGEST)) return [];
    const { length, contents } = unknownBytes(
      { kind: "bytes", name: "bytes" },
      term.name.slice(0, -DIGEST.length),
      term.args,
    );
    const size = model.valueOf(length);
    if (BYTE_LENGTHS.includes(Number(size))) return [];
    const narrows = size > LONGEST;
    const condition = narrows
      ? atMost(length, constant(LONGEST))
      : implies(eq(length, constant(size)), eq(term, hashBytes(contents(Number(size)))));
    return model.valueOf(condition) === 0n ? { condition, narrows } : [];
  });
}
