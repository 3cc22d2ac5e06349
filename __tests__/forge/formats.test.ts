import fc from "fast-check";
import { pragmasIn, versionsFor } from "../../src/forge/solc-versions.js";
import { resultStream } from "../../src/forge/test-results.js";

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
