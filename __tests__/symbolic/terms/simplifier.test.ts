import { keccak256 } from "ethers/crypto";
import { id } from "ethers/hash";
import fc from "fast-check";
import { Path } from "../../../src/symbolic/evm/path.js";
import { bytesOfWord, hashBytes, wordOfBytes } from "../../../src/symbolic/terms/bytes.js";
import { eq, isZero } from "../../../src/symbolic/terms/compare.js";
import { sameSlot } from "../../../src/symbolic/terms/hash.js";
import { and } from "../../../src/symbolic/terms/logic.js";
import { offerLiterals } from "../../../src/symbolic/terms/preimages.js";
import type { Term } from "../../../src/symbolic/terms/shape.js";
import { add } from "../../../src/symbolic/terms/sum.js";
import { ZERO, constant, subterms } from "../../../src/symbolic/terms/term.js";
import {
  ALL_NAMES,
  UNKNOWNS,
  assignment,
  expressions,
  meaningOf,
  modelOf,
  runs,
  termOf,
  type Expression,
} from "../expressions.js";

const assignments = fc.array(assignment, { minLength: 6, maxLength: 6 });
const MAX = 2n ** 256n - 1n;

test.each([
  ["any opcodes", expressions(ALL_NAMES, 3)],
  ["packing", expressions(["add", "sub", "and", "or", "shl", "shr", "not", "signextend", "sar"], 3)],
  [
    "comparisons",
    expressions(["add", "sub", "not", "lt", "slt", "eq", "iszero", "and", "or", "xor", "mul"], 3),
  ],
])("a simplified term keeps its value, its range and its bits: %s", (_, expression) => {
  const property = fc.property(expression, assignments, (written, cases) => {
    const term = termOf(written);
    return cases.every((values) => {
      const model = modelOf(values);
      const fits = (part: Term, value = model.valueOf(part)) =>
        value >= part.min && value <= part.max && (value & ~part.bits) === 0n;
      return (
        model.valueOf(term) === meaningOf(written, values) && subterms([term]).every((part) => fits(part))
      );
    });
  });
  fc.assert(property, runs(1200));
});

test("what a path concludes holds for every input that takes it", () => {
  const several = fc.array(
    expressions(["add", "sub", "lt", "gt", "eq", "iszero", "and", "or", "shr", "mul", "div"], 2),
  );
  const property = fc.property(several, assignment, (written, values) => {
    const [path, model, terms] = [new Path(), modelOf(values), written.map(termOf)];
    for (const term of terms.slice(1)) path.assume(model.valueOf(term) === 0n ? isZero(term) : term);
    return subterms(terms).every((term) => {
      const { min, max } = path.range(term);
      return model.valueOf(term) >= min && model.valueOf(term) <= max;
    });
  });
  fc.assert(property, runs(600));
});

test("bytes cut from two words read as the same number", () => {
  const expression = expressions(["add", "shl", "and", "or"], 2);
  const property = fc.property(
    expression,
    expression,
    fc.nat(32),
    fc.nat(32),
    assignment,
    (a, b, start, length, values) => {
      const bytes = [a, b].flatMap((each) => bytesOfWord(termOf(each))).slice(start, start + length);
      const both = (meaningOf(a, values) << 256n) | meaningOf(b, values);
      return (
        modelOf(values).valueOf(wordOfBytes(bytes)) ===
        BigInt.asUintN(8 * length, both >> BigInt(8 * (64 - start - length)))
      );
    },
  );
  fc.assert(property, runs(400));
});

test.each<[string, Expression, Expression]>([
  ["addition overflow, old and new", ["gt", 0, ["not", 1]], ["lt", ["add", 0, 1], 0]],
  ["addition overflow, either operand", ["lt", ["add", 0, 1], 1], ["lt", ["add", 0, 1], 0]],
  ["subtraction underflow", ["gt", ["sub", 0, 1], 0], ["lt", 0, 1]],
  [
    "multiplication overflow",
    ["iszero", ["or", ["iszero", 0], ["eq", 1, ["div", ["mul", 0, 1], 0]]]],
    ["and", ["iszero", ["iszero", 0]], ["gt", 1, ["div", MAX, 0]]],
  ],
  ["doubling", ["add", 0, 0], ["shl", 1n, 0]],
  ["division by a power of two", ["div", 0, 8n], ["shr", 3n, 0]],
  ["cleaning an address", ["shr", 96n, ["shl", 96n, 0]], ["and", 0, 2n ** 160n - 1n]],
  ["reading back a packed field", ["shr", 128n, ["or", ["shl", 128n, 3], ["and", 0, 2n ** 128n - 1n]]], 3],
  ["a safe cast", ["eq", ["and", 0, 255n], 0], ["iszero", ["shr", 8n, 0]]],
  ["not zero", ["gt", 0, 0n], ["iszero", ["eq", 0n, 0]]],
])("two spellings are one term: %s", (_, a, b) => {
  expect(termOf(a)).toBe(termOf(b));
});

describe("slots", () => {
  const [key, other] = UNKNOWNS;
  const entry = (at: Term, slot: number) => hashBytes([...bytesOfWord(at), ...bytesOfWord(constant(slot))]);

  test("of a mapping are equal exactly when the keys are", () => {
    expect(sameSlot(entry(key, 1), entry(other, 1))).toBe(eq(key, other));
    expect(sameSlot(entry(key, 1), entry(constant(7), 1))).toBe(eq(key, constant(7)));
    expect(sameSlot(entry(key, 1), entry(other, 2))).toBe(ZERO);
    expect(sameSlot(add(entry(key, 1), constant(1)), entry(other, 1))).toBe(ZERO);
  });

  test("of an array stay clear of other variables", () => {
    const element = add(hashBytes(bytesOfWord(constant(3))), key);
    expect(sameSlot(element, constant(3))).toBe(ZERO);
    expect(sameSlot(element, entry(other, 1))).toBe(ZERO);
  });

  test("that the compiler folded are found again, at any depth", () => {
    const word = (value: bigint) => value.toString(16).padStart(64, "0");
    const folded = (at: bigint, slot: bigint) => BigInt(keccak256(`0x${word(at)}${word(slot)}`));
    const nested = hashBytes([...bytesOfWord(other), ...bytesOfWord(entry(key, 77))]);
    expect(sameSlot(entry(key, 300), constant(folded(200n, 300n)))).toBe(eq(key, constant(200)));
    expect(sameSlot(nested, constant(folded(2n, folded(31n, 77n))))).toBe(
      and(eq(key, constant(31)), eq(other, constant(2))),
    );
    expect(sameSlot(entry(key, 5), constant(folded(1n, 6n)))).toBe(ZERO);
  });

  test("may be a constant of unknown origin, until the string that it was made from is known", () => {
    const strange = constant(BigInt(id("a.strange.slot")) - 1n);
    expect(sameSlot(entry(key, 1), strange).kind).toBe("eq");
    offerLiterals({ numbers: [], texts: ["a.strange.slot"] });
    expect(sameSlot(entry(key, 1), strange)).toBe(ZERO);
  });
});
