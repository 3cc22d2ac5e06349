import fc from "fast-check";
import { pragmasIn, versionsFor } from "../../src/forge/solc-versions.js";
import { resultStream } from "../../src/forge/result-stream.js";
import { Steps } from "../../src/forge/steps.js";
import { toTestResult, type TestResult } from "../../src/forge/test-results.js";

test("results are read alike however Forge's output is cut into chunks", () => {
  const name = fc.string({ unit: "grapheme", minLength: 1 }).map((text) => `x${text}`);
  const suites = fc.dictionary(
    name,
    fc.dictionary(name, fc.record({ reason: fc.string({ unit: "grapheme" }) })),
  );
  fc.assert(
    fc.property(suites, fc.integer({ min: 1, max: 40 }), (given, size) => {
      const json = Object.entries(given).map(([suite, tests]) => [suite, { test_results: tests }]);
      const output = Buffer.from(
        `Compiling…\n${JSON.stringify(Object.fromEntries(json))}\ntest_a() (gas: 0 (NaN%))\n`,
      );
      const read: unknown[] = [];
      const stream = resultStream((id, raw) => read.push([id, raw]));
      for (let start = 0; start < output.length; start += size)
        stream.write(output.subarray(start, start + size));

      expect(stream.isComplete()).toBe(true);
      expect(read).toEqual(
        Object.entries(given).flatMap(([suite, tests]) =>
          Object.entries(tests).map(([test, raw]) => [`${suite}:${test}`, raw]),
        ),
      );
    }),
    { numRuns: 50 },
  );
});

test("output that breaks off is not complete", () => {
  const stream = resultStream(() => undefined);
  stream.write(Buffer.from('{"a:A":{"test_results":{'));
  expect(stream.isComplete()).toBe(false);
});

test("the fewest compilers that meet every pragma are chosen", () => {
  expect(versionsFor(["^0.8.0", "0.8.15", ">=0.6.0<0.9.0"])).toEqual(["0.8.15"]);
  expect(versionsFor(["=0.7.6", ">=0.8.0, <0.8.21"]).sort()).toEqual(["0.7.6", "0.8.20"]);
  expect(pragmasIn("// pragma solidity 0.4.0;\npragma solidity ^0.8.4;")).toEqual(["^0.8.4"]);
});

function resultsIn(document: unknown) {
  const read: TestResult[] = [];
  resultStream((id, raw) => read.push(toTestResult(id, raw))).write(Buffer.from(JSON.stringify(document)));
  return read.map(({ id, outcome, reason }) => [id, outcome, reason]);
}

describe("invariants that Forge 1.8 reports as one result", () => {
  const grouped = (result) =>
    resultsIn({
      "T.sol:T": {
        test_results: { "invariant_a()": { status: "Failure", kind: { Invariant: {} }, ...result } },
      },
    });
  const holding = (name: string) => ({ name, status: "Success" });

  test("each get their own outcome", () => {
    const broken = { name: "invariant_b", status: "Failure", reason: "short" };
    expect(grouped({ invariant_predicate_results: [holding("invariant_a"), broken] })).toEqual([
      ["T.sol:T:invariant_a()", "passed", undefined],
      ["T.sol:T:invariant_b()", "failed", "short"],
    ]);
  });

  test("all fail with an assertion in a handler", () => {
    const results = grouped({
      invariant_predicate_results: [holding("invariant_a"), holding("invariant_b")],
      invariant_handler_failures: [{ name: "Handler::poke", reason: "panic" }],
    });
    expect(results.map(([, ...outcome]) => outcome)).toEqual(
      Array(2).fill(["failed", "Handler::poke: panic"]),
    );
  });

  test("keep the reason when there is only one", () => {
    expect(grouped({ invariant_failures: [{ name: "invariant_a", reason: "short" }] })).toEqual([
      ["T.sol:T:invariant_a()", "failed", "short"],
    ]);
  });
});

test.each([
  [{ "T.sol:T": { results: {} } }, "no test results"],
  [{ "T.sol:T": { test_results: { "test()": { status: "Success", kind: { Novel: {} } } } } }, "unknown form"],
  [
    { "T.sol:T": { test_results: { "test()": { status: "Fine", kind: { Unit: { gas: 1 } } } } } },
    "unknown form",
  ],
])("results in an unknown form are an error: %j", (document, message) => {
  expect(() => resultsIn(document)).toThrow(message);
});

test("the steps of a trace are read alike however they are cut into chunks", () => {
  const step = fc.record({ pc: fc.nat(), op: fc.nat(255), cost: fc.nat(30_000), writes: fc.boolean() });
  fc.assert(
    fc.property(fc.array(step, { minLength: 1 }), fc.integer({ min: 1, max: 400 }), (given, size) => {
      let gas = 2n ** 63n;
      const steps = given.map(({ pc, op, cost, writes }) => {
        const change = writes ? '{"key":"0x0","value":"0x1"}' : "null";
        const left = (gas -= BigInt(cost)) + BigInt(cost);
        return `{"pc":${pc},"op":${op},"stack":null,"gas_remaining":${left},"gas_cost":${cost},"storage_change":${change},"decoded":null}`;
      });
      const output = Buffer.from(
        `{"a:A":{"test_results":{"t()":{"reason":"{\\"pc\\":é","steps":[${steps.join()}]}}}}`,
      );
      const read = [];
      const stream = resultStream((_, raw) => read.push(raw));
      for (let start = 0; start < output.length; start += size)
        stream.write(output.subarray(start, start + size));

      const parsed = new Steps(read[0].steps);
      expect(read[0].reason).toBe('{"pc":é');
      expect(
        given.map((_, at) => [parsed.pc(at), parsed.opcode(at), parsed.cost(at), parsed.spent(at)]),
      ).toEqual(given.map(({ pc, op, cost }, at) => [pc, op, cost, at + 1 < given.length ? cost : 0]));
    }),
  );
});
