// What is expected here is from Certora's manual: "Expressions", and "Changes to integer types" in CVL 2.
import fc from "fast-check";
import { Declarations } from "../../src/cvl/meaning/declarations.js";
import type { Host } from "../../src/cvl/meaning/host.js";
import { Interpreter } from "../../src/cvl/meaning/interpreter.js";
import { Run, isAssumption, isCut, passed } from "../../src/cvl/meaning/run.js";
import { readSpecFile } from "../../src/cvl/project/spec-file.js";
import { Model } from "../../src/symbolic/terms/model.js";
import type { TermOf } from "../../src/symbolic/terms/shape.js";
import { subterms } from "../../src/symbolic/terms/term.js";
import { anyWord, runs } from "../symbolic/expressions.js";

const NO_CONTRACTS = { global: () => undefined, enumMember: () => undefined } as unknown as Host<null>;
const PRELUDE = `ghost mathint calls;
  function counted(bool answer) returns bool { calls = calls + 1; return answer; }`;

type Inputs = Record<string, bigint>;

/** Runs statements on unknowns, such as `int8 a`, and then says what happens when those have the given values. */
async function outcomeOf(body: string, inputs: Inputs = {}): Promise<string> {
  const file = readSpecFile(
    "a.spec",
    Buffer.from(`${PRELUDE} rule r(${Object.keys(inputs).join()}) { calls = 0; ${body} }`),
  );
  const rule = file.declarations.at(-1);
  if (rule?.kind !== "rule") throw new Error(file.problem?.message);
  const run = new Run(new Declarations([file]), file, null, () => null);
  const interpreter = new Interpreter(run, NO_CONTRACTS);
  await interpreter.havocGhosts(() => true);
  interpreter.declare(rule.parameters);
  const unknowns = [...run.state.locals.values()].map(
    (value) =>
      subterms(value.kind === "scalar" ? [value.term] : []).find(
        ({ kind }) => kind === "symbol",
      ) as TermOf<"symbol">,
  );
  await interpreter.execute(rule.body);
  const model = new Model().with(Object.values(inputs).map((value, index) => [unknowns[index], value]));
  const stop = run.events.find((event) => model.valueOf(passed(event)) === 0n);
  if (!stop) return "holds";
  return isCut(stop) ? stop.kind : isAssumption(stop) ? "is dropped" : "fails";
}

const [MAX, MIN_INT] = [2n ** 256n - 1n, -(2n ** 255n)];

test.each([
  "max_uint256 + 1 == 2 ^ 256 && 0 - 1 < 0 && max_uint256 * max_uint256 > max_uint256",
  "max_uint == max_uint256 && max_uint8 == 255 && max_address == 2 ^ 160 - 1",
  "7 / 2 == 3 && -7 / 2 == -3 && 7 / -2 == -3 && -7 / -2 == 3",
  "7 % 3 == 1 && 7 % -3 == 1 && -7 % 2 == 1 && -6 % 3 == 0 && -7 % -3 >= 0",
  "2 ^ 3 == 8 && 0 ^ 0 == 1 && (-2) ^ 3 == -8 && 10 ^ 77 < max_uint256",
  "(2 xor 3) == 1 && (6 & 3) == 2 && (6 | 3) == 7 && ~0 == max_uint256",
  "1 << 255 == 2 ^ 255 && 1 << 256 == 0 && 256 >> 4 == 16 && 256 >>> 4 == 16",
  "1 + 2 * 3 == 7 && 2 * 3 ^ 2 == 18 && 8 - 4 - 2 == 2 && 8 / 4 / 2 == 1 && 1 << 2 + 1 == 8",
  "(false => false => false) && !(false => true <=> false) && (true || false && false)",
  "to_bytes32(1) != to_bytes32(256) && assert_uint256(to_bytes32(258)) == 258",
  "to_bytes4(0x12345678) == to_bytes4(305419896)",
])("%s", async (claim) => {
  expect(await outcomeOf(`assert ${claim};`)).toBe("holds");
});

test.each<[string, Inputs, string]>([
  ["assert a / b == 0 - min;", { "int256 a": MIN_INT, "int256 b": -1n, "int256 min": MIN_INT }, "holds"],
  ["assert a >> 1 == -4 && a >>> 1 == 2 ^ 255 - 4;", { "int256 a": -7n }, "holds"],
  ["assert a >> 1 == 2 ^ 255 - 1;", { "uint256 a": MAX }, "holds"],
  ["assert a >> 300 == -1 && a >>> 300 == 0 && a << 300 == 0;", { "int8 a": -7n }, "holds"],
  ["uint256 b = a << 4; assert b == 0xff0;", { "uint8 a": 255n }, "holds"],
  ["uint8 b = a << 4; uint8 c = ~a; assert b == 0xf0 && c == 0;", { "uint8 a": 255n }, "holds"],
  ["int8 b = a << 1; assert b == -2;", { "int8 a": 127n }, "holds"],
  ["assert 2 ^ n == 1024 && a ^ 3 == -27;", { "uint8 n": 10n, "int8 a": -3n }, "holds"],
  ["assert 10 ^ n == 10 ^ 18;", { "uint8 n": 18n }, "holds"],
  ["assert a ^ n == 8;", { "uint8 a": 2n, "uint256 n": 3n }, "unknown"],
  ["assert 2 ^ n == 0;", { "int8 n": -1n }, "unknown"],
  ["assert to_uint256(a - 1) >= 0;", { "uint256 a": 0n }, "unknown"],
  ["assert to_mathint(a) == -5;", { "int8 a": -5n }, "holds"],
  ["assert assert_address(to_bytes32(a)) == a;", { "address a": 2n ** 160n - 1n }, "holds"],
  ["address a = assert_address(b);", { "bytes32 b": 2n ** 160n }, "fails"],
  ["address a = require_address(b);", { "bytes32 b": 2n ** 160n }, "is dropped"],
  ["assert to_bytes3(u) == to_bytes3(0x010203);", { "uint24 u": 0x010203n }, "holds"],
])("%s (case %#)", async (body, inputs, outcome) => {
  expect(await outcomeOf(body, inputs)).toBe(outcome);
});

describe("what is skipped has no effect", () => {
  test.each([
    ["bool r = a && counted(true);", 1n],
    ["bool r = a || counted(true);", 0n],
    ["bool r = a => counted(true);", 1n],
    ["bool r = a ? counted(true) : false;", 1n],
    ["bool r = a ? false : counted(true);", 0n],
  ])("%s", async (statement, runsWhen) => {
    const counts = (a: bigint, calls: number) =>
      outcomeOf(`${statement} assert calls == ${calls};`, { "bool a": a });
    expect([await counts(runsWhen, 1), await counts(1n - runsWhen, 0)]).toEqual(["holds", "holds"]);
  });

  test("`<=>` skips nothing", async () => {
    expect(
      await outcomeOf("bool r = counted(a) <=> counted(true); assert calls == 2;", { "bool a": 0n }),
    ).toBe("holds");
  });

  test("a cast that is skipped neither fails nor drops the run", async () => {
    const inputs = { "mathint m": -1n };
    expect(await outcomeOf("assert m >= 0 => assert_uint256(m) == m;", inputs)).toBe("holds");
    expect(await outcomeOf("assert m >= 0 && require_uint256(m) == m;", inputs)).toBe("fails");
  });
});

const integerType = fc
  .record({ isSigned: fc.boolean(), bits: fc.constantFrom(8, 128, 256) })
  .map(({ isSigned, bits }) => ({
    ...{ isSigned, name: `${isSigned ? "" : "u"}int${bits}` },
    fitted: (value: bigint) => (isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value)),
  }));

test("arithmetic is exact on every pair of types, for unknowns and for literals", () =>
  fc.assert(
    fc.asyncProperty(integerType, integerType, anyWord, anyWord, async (first, second, x, y) => {
      const [a, b] = [first.fitted(x), second.fitted(y)];
      const size = b < 0n ? -b : b;
      const results = {
        "+": a + b,
        "-": a - b,
        "*": a * b,
        ...(b !== 0n && { "/": a / b, "%": ((a % size) + size) % size }),
      };
      const claims = Object.entries(results).map(
        ([operator, result]) =>
          `assert a ${operator} b == ${result} && (${a}) ${operator} (${b}) == ${result};`,
      );
      claims.push(`assert (a < b) == ${a < b} && (a >= b) == ${a >= b} && (a == b) == ${a === b};`);
      expect(await outcomeOf(claims.join(" "), { [`${first.name} a`]: a, [`${second.name} b`]: b })).toBe(
        "holds",
      );
    }),
    runs(150),
  ));

test("a bitwise operator works on the whole word, which then becomes the expected type", () =>
  fc.assert(
    fc.asyncProperty(integerType, anyWord, anyWord, fc.bigInt(0n, 260n), async (type, x, y, n) => {
      const [a, b] = [type.fitted(x), type.fitted(y)];
      const results = {
        ...{ "a & b": a & b, "a | b": a | b, "a xor b": a ^ b, "~a": ~a },
        ...{ "a << n": a << n, "a >> n": a >> n, "a >>> n": BigInt.asUintN(256, a) >> n },
      };
      const claims = Object.entries(results).map(
        ([text, result], index) =>
          `${type.name} r${index} = ${text}; assert r${index} == ${type.fitted(result)};`,
      );
      const inputs = { [`${type.name} a`]: a, [`${type.name} b`]: b, "uint16 n": n };
      expect(await outcomeOf(claims.join(" "), inputs)).toBe("holds");
    }),
    runs(150),
  ));

test("a cast keeps a number that fits. One that does not fails `assert_`, and is dropped by `require_`", () =>
  fc.assert(
    fc.asyncProperty(integerType, anyWord, fc.constantFrom(1n, -1n, 2n), async (type, word, factor) => {
      const m = word * factor;
      const cast = (form: string, operand: string) =>
        outcomeOf(`${type.name} r = ${form}_${type.name}(${operand}); assert r == ${m};`, { "mathint m": m });
      const outcomes = type.fitted(m) === m ? ["holds", "holds"] : ["fails", "is dropped"];
      for (const operand of ["m", String(m)])
        expect([await cast("assert", operand), await cast("require", operand)]).toEqual(outcomes);
    }),
    runs(100),
  ));
