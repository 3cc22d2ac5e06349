import fc from "fast-check";
import { startBudget } from "../../../src/support/budget.js";
import { withAxioms } from "../../../src/symbolic/solver/axioms.js";
import { BitVectorEncoding } from "../../../src/symbolic/solver/bit-vectors.js";
import { installZ3 } from "../../../src/symbolic/solver/install.js";
import { IntegerEncoding } from "../../../src/symbolic/solver/integers.js";
import { Oracle } from "../../../src/symbolic/solver/oracle.js";
import { Solver } from "../../../src/symbolic/solver/solver.js";
import { bytesOfWord, hashBytes } from "../../../src/symbolic/terms/bytes.js";
import { differs, eq } from "../../../src/symbolic/terms/compare.js";
import { constant, operation, subterms, symbol } from "../../../src/symbolic/terms/term.js";
import {
  ALL_NAMES,
  UNKNOWNS,
  assignment,
  expressions,
  meaningOf,
  runs,
  termOf,
  type Expression,
} from "../expressions.js";

const solver = new Solver(await installZ3(() => undefined));
const oracle = new Oracle(solver, startBudget(Infinity));
afterAll(() => solver.close());

const [x, y] = UNKNOWNS;
const result = symbol("result");
const WIDE_BITWISE = ["and", "or", "xor"];

describe.each([
  ["integers", IntegerEncoding],
  ["bit-vectors", BitVectorEncoding],
])("as %s", (name, Encoding) => {
  const expression = expressions(
    ALL_NAMES.filter((each) => each !== "clz"),
    2,
  );

  async function statusOf(written: Expression, values: bigint[], exact: boolean, relation: typeof eq) {
    const pins = UNKNOWNS.map((unknown, index) => operation("eq", unknown, constant(values[index])));
    const goal = [
      operation("eq", result, termOf(written)),
      relation(result, constant(meaningOf(written, values))),
    ];
    const { script } = new Encoding(withAxioms([...pins, ...goal]), exact).encode();
    const answer = await solver.check({ script, seconds: 20 });
    return answer.status === "unknown" ? answer.reason : answer.status;
  }

  test("the true value is never ruled out, however abstract the encoding", async () => {
    const property = fc.asyncProperty(
      expression,
      assignment,
      fc.boolean(),
      async (written, values, exact) => {
        expect(await statusOf(written, values, exact, eq)).toBe("sat");
      },
    );
    await fc.assert(property, runs(60));
  });

  test("the exact encoding allows no other value", async () => {
    const abstract = ["exp", ...(name === "integers" ? WIDE_BITWISE : [])];
    const property = fc.asyncProperty(expression, assignment, async (written, values) => {
      fc.pre(
        !subterms([termOf(written)]).some(
          ({ kind, max }) => abstract.includes(kind) && (max > 1n || kind === "exp"),
        ),
      );
      expect(await statusOf(written, values, true, differs)).toBe("unsat");
    });
    await fc.assert(property, runs(60));
  });
});

describe("the oracle", () => {
  test.each<[string, Expression, Expression]>([
    ["an average without overflow", ["add", ["shr", 1n, 3], ["shr", 1n, ["add", 3, 1n]]], 3],
    ["a remainder", ["sub", 0, ["mul", ["div", 0, 1000n], 1000n]], ["mod", 0, 1000n]],
    ["a bit trick", ["sub", ["or", 0, 1], ["and", 0, 1]], ["xor", 0, 1]],
    ["De Morgan's law", ["not", ["and", 0, 1]], ["or", ["not", 0], ["not", 1]]],
    ["a product of sums", ["mul", 4, ["add", 3, 1n]], ["add", ["mul", 4, 3], 4]],
  ])("proves %s", async (_, a, b) => {
    expect(await oracle.solve([differs(termOf(a), termOf(b))])).toEqual({ status: "unsat" });
  });

  test("finds a value that only arithmetic reaches", async () => {
    const condition = termOf([
      "eq",
      ["add", ["mul", 3, 7919n], ["mul", 4, 3n]],
      7919n * 123456789123n + 600n,
    ]);
    const verdict = await oracle.solve([condition, termOf(["gt", 4, 150n])]);
    expect(verdict.status === "sat" && verdict.model.valueOf(UNKNOWNS[3])).toBe(123456789123n);
  });

  test("knows that a function has one value for one argument", async () => {
    const stored = (key: typeof x) => symbol("stored", 256, [key]);
    expect((await oracle.solve([eq(x, y), differs(stored(x), stored(y))])).status).toBe("unsat");
  });

  test("gives models with real hashes, and no model that needs a preimage", async () => {
    const hashed = hashBytes(bytesOfWord(x));
    const verdict = await oracle.solve([eq(y, hashed), eq(x, constant(5))]);
    expect(verdict.status === "sat" && verdict.model.valueOf(y).toString(16)).toMatch(/^36b6384b5eca791c/);
    expect((await oracle.solve([eq(hashed, constant(0x1234n << 230n))])).status).toBe("unknown");
  });
});
