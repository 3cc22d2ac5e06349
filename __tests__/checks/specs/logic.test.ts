import fc from "fast-check";
import { smallestConflict } from "../../../src/checks/specs/logic/conflict.js";
import { matchesRule } from "../../../src/cvl/project/job.js";
import { scanned } from "./harness.js";

interface Formula<Result> {
  text: string;
  at: (values: bigint[]) => Result;
}

const NAMES = ["a", "b"];

const joined = <In, Out>(part: fc.Arbitrary<Formula<In>>, operators: Record<string, (x: In, y: In) => Out>) =>
  fc.tuple(part, fc.constantFrom(...Object.keys(operators)), part).map(([x, operator, y]): Formula<Out> => ({
    text: `(${x.text} ${operator} ${y.text})`,
    at: (values) => operators[operator](x.at(values), y.at(values)),
  }));

const { condition } = fc.letrec<{ number: Formula<bigint>; condition: Formula<boolean> }>((tie) => ({
  number: fc.oneof(
    { maxDepth: 2 },
    fc.nat(1).map((index) => ({ text: NAMES[index], at: (values: bigint[]) => values[index] })),
    fc.bigInt(-3n, 5n).map((value) => ({ text: `(${value})`, at: () => value })),
    joined(tie("number"), { "+": (x, y) => x + y, "-": (x, y) => x - y }),
    fc.tuple(tie("condition"), tie("number"), tie("number")).map(([c, x, y]) => ({
      text: `(${c.text} ? ${x.text} : ${y.text})`,
      at: (values: bigint[]) => (c.at(values) ? x : y).at(values),
    })),
  ),
  condition: fc.oneof(
    { maxDepth: 2 },
    joined(tie("number"), {
      "<": (x, y) => x < y,
      ">=": (x, y) => x >= y,
      "==": (x, y) => x === y,
      "!=": (x, y) => x !== y,
    }),
    joined(tie("condition"), {
      "&&": (x, y) => x && y,
      "||": (x, y) => x || y,
      "=>": (x, y) => !x || y,
      "<=>": (x, y) => x === y,
    }),
  ),
}));

test("vacuity and tautology agree with trying every value", async () => {
  const points = Array.from({ length: 16 }, (_, index) => [BigInt(index % 4), BigInt(index >> 2)]);
  const cases = fc.sample(fc.tuple(condition, condition), 60);
  const rules = cases.map(
    ([assumed, asserted], index) =>
      `rule r${index}(uint8 a, uint8 b) { require a < 4 && b < 4 && ${assumed.text}; assert ${asserted.text}; }`,
  );
  const expected = cases.flatMap(([assumed, asserted], index) => {
    const reached = points.filter(assumed.at);
    if (reached.length === 0) return `${index + 1} cvl-vacuous-rule`;
    return reached.every(asserted.at) ? `${index + 1} cvl-tautology` : [];
  });
  const { findings } = await scanned(rules.join("\n"));
  expect(findings.map(({ line, rule }) => `${line} ${rule}`)).toEqual(expected);
  expect(new Set(findings.map(({ rule }) => rule)).size).toBe(2);
});

test("the conflict found is one of the smallest", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.uniqueArray(fc.nat(6), { minLength: 1 }), { minLength: 1, maxLength: 4 }),
      async (cores) => {
        const conflicts = (subset: readonly number[]) =>
          cores.some((core) => core.every((item) => subset.includes(item)));
        const found = await smallestConflict([0, 1, 2, 3, 4, 5, 6], async (subset) => conflicts(subset));
        expect([conflicts(found), found.length]).toEqual([
          true,
          Math.min(...cores.map(({ length }) => length)),
        ]);
      },
    ),
  ));

test("a rule pattern matches as its regular expression would", () =>
  fc.assert(
    fc.property(fc.stringMatching(/^[ab*]{0,5}$/), fc.stringMatching(/^[ab]{0,5}$/), (pattern, name) => {
      expect(matchesRule(pattern, name)).toBe(new RegExp(`^${pattern.replaceAll("*", ".*")}$`).test(name));
    }),
    { numRuns: 500 },
  ));
