import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  Trait,
  chooserOf,
  defineRule,
  findingsOf,
  flowOf,
  isOpenToAll,
  outermostNodeOf,
  stepsOf,
  testRule,
  tokenArguments,
  transactionsIn,
  type Step,
} from "../../../src/index.js";
import { DIST, startNode } from "../../support/bundle.js";
import { temporaryFolder } from "../../support/repository.js";

const openApproval = defineRule({
  id: "open-approval",
  severity: "high",
  summary: "Anyone can choose who is approved.",
  check(context) {
    for (const entry of transactionsIn(context, Trait.calls)) {
      for (const call of stepsOf(entry.flow, "call")) {
        const [spender] = tokenArguments(call, "approve") ?? [];
        if (!spender || chooserOf(entry.contract, spender) !== "caller" || !isOpenToAll(entry, call, spender))
          continue;
        context.report({
          at: outermostNodeOf(context, call) ?? entry.contract.node,
          message: "Restrict it.",
        });
      }
    }
  },
});

const source = (guard: string, mark = "") => `interface T { function approve(address, uint256) external; }
  contract C { T token; address owner; function f(address to) external { ${guard} token.approve(to, 1); } }${mark}`;
const GUARD = "require(msg.sender == owner);";

testRule(
  openApproval,
  { valid: { "a guard": source(GUARD) }, invalid: { "no guard": source("", " // ! high") } },
  test,
);

test("the tester fails each case that does not hold", async () => {
  const runs: Promise<void>[] = [];
  const invalid = {
    quiet: source(GUARD, " // !"),
    unmarked: source(""),
    severity: source("", " // ! low"),
    message: { code: source("", " // !"), message: "Other words" },
    broken: "contract { // !",
  };
  testRule(openApproval, { valid: { loud: source("") }, invalid }, (_, run) => runs.push(run()));
  expect((await Promise.allSettled(runs)).map(({ status }) => status)).toEqual(Array(6).fill("rejected"));
});

test("an unknown kind of step is an error", async () => {
  const rule = defineRule({
    ...openApproval,
    check: ({ callables }) => callables.map((each) => stepsOf(flowOf(each), "calls" as Step["kind"])),
  });
  await expect(findingsOf(rule, source(""))).rejects.toThrow(
    /"calls" is not a kind of step. The kinds are .*call/,
  );
});

test("the bundle's tester runs under node:test", async () => {
  const folder = temporaryFolder({});
  const script = `import { test } from "node:test";
    import { defineRule, testRule } from "${pathToFileURL(join(DIST, "api.js")).href}";
    const rule = defineRule({ id: "any", severity: "low", summary: "", check: ({ contracts, report }) => contracts.forEach(({ node }) => report({ at: node, message: "" })) });
    testRule(rule, { valid: { nothing: "struct S { bool a; }" }, invalid: { one: "contract C {} // ! low" } }, test);`;
  writeFileSync(join(folder, "rule.test.mjs"), script);
  expect(await startNode(["rule.test.mjs"], folder).done).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("pass 2"),
  });
});
