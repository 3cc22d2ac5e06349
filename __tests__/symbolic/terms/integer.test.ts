import fc from "fast-check";
import { withAxioms } from "../../../src/symbolic/solver/axioms.js";
import { BitVectorEncoding } from "../../../src/symbolic/solver/bit-vectors.js";
import { installZ3 } from "../../../src/symbolic/solver/install.js";
import { IntegerEncoding } from "../../../src/symbolic/solver/integers.js";
import { Solver } from "../../../src/symbolic/solver/solver.js";
import { isZero } from "../../../src/symbolic/terms/compare.js";
import * as exact from "../../../src/symbolic/terms/integer.js";
import { isWord, type Term, type TermOf } from "../../../src/symbolic/terms/shape.js";
import { substitute } from "../../../src/symbolic/terms/substitute.js";
import { ZERO, constant, subterms } from "../../../src/symbolic/terms/term.js";
import * as words from "../expressions.js";

const { integer, equal, less, wordOf } = exact;
const flag = (value: boolean) => (value ? 1n : 0n);
const size = (value: bigint) => (value < 0n ? -value : value);
const low = (term: Term, bits: number) => exact.remainder(term, integer(1n << BigInt(bits)));

type Operation = [build: (...operands: Term[]) => Term, meaning: (...operands: bigint[]) => bigint];
const OPERATIONS = {
  plus: [exact.plus, (a, b) => a + b],
  minus: [exact.minus, (a, b) => a - b],
  negative: [exact.negative, (a) => -a],
  times: [exact.times, (a, b) => a * b],
  quotient: [exact.quotient, (a, b) => (b ? a / b : 0n)],
  remainder: [exact.remainder, (a, b) => (b ? ((a % size(b)) + size(b)) % size(b) : 0n)],
  square: [(a) => exact.power(a, 2n), (a) => a * a],
  less: [less, (a, b) => flag(a < b)],
  equal: [equal, (a, b) => flag(a === b)],
  choose: [(a, b, c) => exact.choose(less(ZERO, c), a, b), (a, b, c) => (c > 0n ? a : b)],
  fitsInt128: [
    (a) => exact.within(a, -(2n ** 127n), 2n ** 127n - 1n),
    (a) => flag(BigInt.asIntN(128, a) === a),
  ],
  word: [wordOf, (a) => BigInt.asUintN(256, a)],
  int256: [(a) => exact.signedOf(wordOf(a)), (a) => BigInt.asIntN(256, a)],
  int8: [(a) => exact.signedOf(wordOf(low(a, 8)), 8), (a) => BigInt.asIntN(8, a)],
} satisfies Record<string, Operation>;

/** A constant, the index of an unknown integer, arithmetic on words that may wrap, or an exact operation. */
type Expression = bigint | number | { word: words.Expression } | [keyof typeof OPERATIONS, ...Expression[]];

const INTEGERS = ["m", "n"].map((name) => exact.anyInteger(name) as TermOf<"symbol">);
const anyNumber = fc
  .tuple(words.anyWord, fc.constantFrom(1n, 1n, -1n, -1n, 2n ** 64n, -3n))
  .map(([word, factor]) => word * factor);
const point = fc.record({ words: words.assignment, integers: fc.tuple(anyNumber, anyNumber) });
type Point = typeof point extends fc.Arbitrary<infer Each> ? Each : never;

function expressions(depth: number): fc.Arbitrary<Expression> {
  const leaf = fc.oneof(
    anyNumber,
    fc.bigInt(-4n, 4n),
    fc.nat(1),
    fc.record({ word: fc.nat(5) }),
    fc.record({
      word: fc.tuple(
        fc.constantFrom("add" as const, "sub" as const, "mul" as const),
        fc.nat(5),
        fc.oneof(fc.nat(5), words.anyWord),
      ),
    }),
  );
  if (depth === 0) return leaf;
  const inner = expressions(depth - 1);
  const names = Object.keys(OPERATIONS) as (keyof typeof OPERATIONS)[];
  const operation = fc
    .tuple(fc.constantFrom(...names), inner, inner, inner)
    .map(([name, ...operands]): Expression => [name, ...operands.slice(0, OPERATIONS[name][1].length)]);
  return fc.oneof({ arbitrary: leaf, weight: 1 }, { arbitrary: operation, weight: 4 });
}

function termOf(written: Expression): Term {
  if (typeof written !== "object") return typeof written === "number" ? INTEGERS[written] : integer(written);
  if (!Array.isArray(written)) return words.termOf(written.word);
  const [name, ...operands] = written;
  return (OPERATIONS[name] as Operation)[0](...operands.map(termOf));
}

function meaningOf(written: Expression, at: Point): bigint {
  if (typeof written !== "object") return typeof written === "number" ? at.integers[written] : written;
  if (!Array.isArray(written)) return words.meaningOf(written.word, at.words);
  const [name, ...operands] = written;
  return (OPERATIONS[name] as Operation)[1](...operands.map((operand) => meaningOf(operand, at)));
}

const valuesAt = (at: Point) => [
  ...words.UNKNOWNS.map((unknown, index) => [unknown, at.words[index]] as const),
  ...INTEGERS.map((unknown, index) => [unknown, at.integers[index]] as const),
];

/** Numbers beyond 2^2048 are refused, which is no wrong answer. */
function unlessRefused<Result>(build: () => Result): Result {
  try {
    return build();
  } catch (error) {
    fc.pre(!(error instanceof exact.NumberTooLarge));
    throw error;
  }
}

test("a term has the value that BigInt gives, within its range and its bits", () =>
  fc.assert(
    fc.property(expressions(3), point, (written, at) => {
      const term = unlessRefused(() => termOf(written));
      const model = words.modelOf(at.words).with(valuesAt(at));
      expect(model.valueOf(term)).toBe(meaningOf(written, at));
      const strays = subterms([term]).filter((part) => {
        const value = model.valueOf(part);
        return value < part.min || value > part.max || (isWord(part) && (value & ~part.bits) !== 0n);
      });
      expect(strays).toEqual([]);
    }),
    words.runs(2000),
  ));

test("putting values in for the unknowns leaves that number", () =>
  fc.assert(
    fc.property(expressions(3), point, (written, at) => {
      const values = new Map(valuesAt(at).map(([unknown, value]) => [unknown, integer(value)]));
      const term = unlessRefused(() => substitute(termOf(written), values));
      expect(exact.fixedValue(term)).toBe(meaningOf(written, at));
    }),
    words.runs(1000),
  ));

test("a power of a known base is exact, and one that would never end is refused", () => {
  expect(exact.fixedValue(exact.power(integer(-3n), 5n))).toBe(-243n);
  expect([0n, 1n, 2n, 10n ** 30n + 1n].map((each) => exact.power(integer(-1n), each).min)).toEqual([
    1n,
    -1n,
    1n,
    -1n,
  ]);
  expect(exact.power(constant(0), 0n).min).toBe(1n);
  expect(() => exact.power(constant(2), 10n ** 30n)).toThrow(exact.NumberTooLarge);
});

const solver = new Solver(await installZ3(() => undefined));
afterAll(() => solver.close());

describe.each([
  ["integers", IntegerEncoding],
  ["bit-vectors", BitVectorEncoding],
])("Z3, given %s", (name, Encoding) => {
  async function statusOf(written: Expression, at: Point, isExact: boolean, isEqual: boolean) {
    const same = unlessRefused(() => equal(termOf(written), integer(meaningOf(written, at))));
    const parts = subterms([same]);
    // Bit-vectors leave an unknown integer, and arithmetic on over 800 bits, abstract.
    if (!isEqual && name === "bit-vectors")
      fc.pre(parts.every(({ min, max }) => size(min) + size(max) < 2n ** 790n));
    const pins = valuesAt(at).flatMap(([unknown, value]) =>
      parts.includes(unknown) ? equal(unknown, integer(value)) : [],
    );
    const { script } = new Encoding(withAxioms([...pins, isEqual ? same : isZero(same)]), isExact).encode();
    const answer = await solver.check({ script, seconds: 20 });
    return answer.status === "unknown" ? answer.reason : answer.status;
  }

  test("never rules out the true value, however abstract the encoding", () =>
    fc.assert(
      fc.asyncProperty(expressions(2), point, fc.boolean(), async (written, at, isExact) => {
        expect(await statusOf(written, at, isExact, true)).toBe("sat");
      }),
      words.runs(60),
    ));

  test("allows no other value in the exact encoding", () =>
    fc.assert(
      fc.asyncProperty(expressions(2), point, async (written, at) => {
        expect(await statusOf(written, at, true, false)).toBe("unsat");
      }),
      words.runs(60),
    ));
});
