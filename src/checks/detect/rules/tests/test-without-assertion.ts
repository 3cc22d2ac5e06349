import { findAll } from "../../../../solidity/ast.js";
import { calleeOf, isBuiltinCall } from "../../../../solidity/callees.js";
import { contractAround, type Callable, type Contract } from "../../../../solidity/declarations.js";
import { derivedContractsOf } from "../../../../solidity/inheritance.js";
import { memoize } from "../../../../solidity/memo.js";
import { reachedFrom, modifierOf } from "../../../../solidity/reach.js";
import { fileOf, type SourceFile } from "../../../../solidity/source-file.js";
import { defineRule } from "../../rule.js";
import { isTestFile } from "../test-files.js";
import { calledName, isCheatcode, isTestFunction } from "./test-functions.js";

const ASSERTS = /^_*(assert|expect|fail$)/;
const MEASURES = /^(snap|gasleft$)|GasSnapshot|SnapshotGas|MeasuringGas|GasMetering/;
const MEANT_TO_PASS = /not?_?revert|smoke|succe(ed|ss)/i;
const BENCHMARK = /(^|_|test)(gas|bench)(?!less)|Gas(?!less)|Bench/;
/** forge-std's helpers that only arrange a test, for when it is not installed. */
const ARRANGES =
  /^(deal\w*|hoax|startHoax|changePrank|skip|rewind|bound|makeAddr\w*|makeAccount|assume\w*|deployCode\w*|log\w*)$/;

function isTestCode(callable: Callable, file: SourceFile): boolean {
  const own = fileOf(callable.node);
  return own === file || isTestFile(own);
}

/** A `require` counts only in the tests' own code: the code under test is full of them. */
function checksSomething(callable: Callable, file: SourceFile): boolean {
  const reverts = findAll(callable.body, "RevertStatement", "AssemblyCall").some(
    (node) => node.type === "RevertStatement" || /^(revert|invalid)$/.test(node.functionName),
  );
  if (!callable.body || reverts) return true;
  return findAll(callable.body, "FunctionCall").some((call) => {
    const [callee, name] = [calleeOf(call), calledName(call)];
    if (ASSERTS.test(name) || MEASURES.test(name) || isBuiltinCall(call, "require", "revert")) return true;
    if (callee.kind === "unknown")
      return call.expression.type === "Identifier" && !ARRANGES.test(name) && !/^[A-Z]/.test(name);
    if (callee.kind === "pointer") return true;
    const helper =
      callee.kind === "external" && callee.declaration?.kind === "callable" ? callee.declaration : undefined;
    return helper !== undefined && belongsToHelper(helper, file);
  });
}

/** A handler or a router that makes assertions may do so in a callback, where they cannot be traced to a call. */
function belongsToHelper({ node }: Callable, file: SourceFile): boolean {
  const owner = contractAround(node);
  return owner !== undefined && (owner.file === file || isTestFile(owner.file)) && makesAssertions(owner);
}

const makesAssertions = memoize((contract: Contract) =>
  findAll(contract.node, "FunctionCall").some((call) => /^(assert[A-Z]|expect)/.test(calledName(call))),
);

function runsCheck(entry: Callable, file: SourceFile): boolean {
  const owner = contractAround(entry.node);
  return (owner ? derivedContractsOf(owner) : [undefined])
    .flatMap((derived) => [...reachedFrom(entry, derived)])
    .some((callable) => isTestCode(callable, file) && checksSomething(callable, file));
}

export const testWithoutAssertion = defineRule({
  id: "test-without-assertion",
  group: "Tests",
  severity: "low",
  appliesTo: "test",
  summary: "A test checks nothing, so it passes whatever the code returns or stores.",
  scenario: "It counts towards coverage and fails only on a revert, so a wrong result goes unnoticed.",
  remedy:
    "Assert the result or the new state. If not reverting is the whole point, say so in its name, as in `test_deposit_succeeds`.",
  exclusions:
    "A test that asserts, expects or requires something through a helper or a modifier, a gas benchmark, a skipped test, and one that calls a helper from a missing import.",
  examples: {
    bad: `
      contract CounterTest is Test {
          Counter counter = new Counter();

          function test_increment() public {
              counter.increment();
          }
      }`,
    good: `
      contract CounterTest is Test {
          Counter counter = new Counter();

          function test_increment() public {
              counter.increment();
              assertEq(counter.count(), 1);
          }
      }`,
  },
  check({ file, callables, report }) {
    for (const test of callables.filter(isTestFunction)) {
      const { name, node, body, returns, modifiers } = test;
      if (name.startsWith("testFail") || returns.length > 0 || /^invariant_?(call_?summary|log)/i.test(name))
        continue;
      if (MEANT_TO_PASS.test(name) || BENCHMARK.test(`${contractAround(node)?.name ?? ""}_${name}`)) continue;
      const isSkipped = findAll(body, "FunctionCall").some(
        (call) => isCheatcode(call) && calledName(call) === "skip",
      );
      if (isSkipped || modifiers.some((each) => !modifierOf(each, undefined)) || runsCheck(test, file))
        continue;
      report({
        at: node,
        message: `\`${name}\` asserts and expects nothing, so it passes unless a call reverts. Assert the result or the new state.`,
      });
    }
  },
});
