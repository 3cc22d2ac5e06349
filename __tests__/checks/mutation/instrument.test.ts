import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { findMutants } from "../../../src/mutants/find-mutants.js";
import { instrument } from "../../../src/checks/mutation/instrument/instrument.js";
import { markedAt } from "../../../src/checks/mutation/instrument/printer.js";
import { applyMutant } from "../../../src/mutants/mutant.js";
import { constantValue } from "../../../src/solidity/constants.js";
import { forgeProject } from "../../support/forge.js";
import { programOf } from "../../support/rules.js";

const SOLMATE = "node_modules/@uniswap/v4-core/lib/solmate";

async function instrumented(sources: Record<string, string>) {
  const mutants = [...(await programOf(sources)).files.values()].flatMap(findMutants);
  return { mutants, ...instrument(mutants, "", 2 ** 30) };
}

test("all of Solmate compiles behind the switch, immutables on solc 0.8.15 included", async () => {
  const paths = readdirSync(join(SOLMATE, "src"), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".sol") && !path.startsWith("test"))
    .map((path) => `src/${path}`);
  const sources = Object.fromEntries(paths.map((path) => [path, readFileSync(join(SOLMATE, path), "utf8")]));
  const { mutants, numbers, texts } = await instrumented(sources);
  expect(numbers.size / mutants.length).toBeGreaterThan(0.99);
  const forge = await forgeProject({
    ...sources,
    ...Object.fromEntries(texts),
    "foundry.toml": '[profile.default]\nsolc = "0.8.15"',
  });
  expect(await forge.build()).not.toHaveProperty("errors");
});

test("a line of the switched code leads back to its mutant, or else to its statement's", async () => {
  const { texts, numbers } = await instrumented({ "A.sol": "function f(uint a) pure {\n a = a * a;\n}" });
  const text = texts.get("A.sol") ?? "";
  const suspects = (code: string) => {
    const line = text.split("\n").findIndex((each) => each.includes(code)) + 1;
    return [...numbers].flatMap(([mutant, number]) =>
      markedAt(text, line).includes(number) ? mutant.operator : [],
    );
  };
  expect(suspects("a / a")).toEqual(["arithmetic"]);
  expect(suspects("a * a")).toEqual(["statement-removal", "statement-revert", "arithmetic"]);
  expect(suspects("function f")).toEqual([]);
});

test("replacing an operator never regroups the expression around it", async () => {
  const operator = fc.constantFrom("+", "-", "*", "/", "%", "&", "|", "^");
  await fc.assert(
    fc.asyncProperty(fc.array(operator, { minLength: 2, maxLength: 4 }), async (operators) => {
      const expression = operators.reduce((text, each, index) => `${text}${each}K${index + 1}`, "K0");
      const constants = [977, 211, 53, 17, 5].map(
        (value, index) => `uint constant K${index} = uint(${value});`,
      );
      const valueIn = async (text: string) => {
        const [file] = (await programOf(text)).files.values();
        return { file, value: constantValue(file.nodes("ReturnStatement")[0].expression!) };
      };
      const { file } = await valueIn(
        `${constants.join("")} function f() returns (uint) { return ${expression}; }`,
      );
      for (const mutant of findMutants(file).filter(({ node }) => node.type === "BinaryOperation")) {
        const grouped = applyMutant({ ...mutant, replacement: `(${mutant.replacement})` });
        expect((await valueIn(applyMutant(mutant))).value).toBe((await valueIn(grouped)).value);
      }
    }),
    { numRuns: 40 },
  );
});
