import { renderMarkdown } from "../../../src/report/markdown/render.js";
import { review } from "../../../src/review/review.js";
import { COUNTER_PROJECT, counter, counterTest, solidity } from "../../support/forge.js";
import { createRepository, type Files } from "../../support/repository.js";

async function coverageOf(before: Files, after: Files, config = "") {
  const { root, write } = createRepository({ ...before, "solassay.toml": `[coverage]\n${config}` });
  write(after);
  const { report } = await review({
    directory: root,
    base: "main",
    overrides: { checks: "coverage" },
    progress() {},
  });
  return report;
}

/** Lines 9 to 13. */
const GUARDED = counter(`require(count < 9);
        if (count > 5) {
            last = 1;
            last += 2;
        }`);

/** Compiles with the optimizer, which drops what is unused, and not without it. */
const deep = (extra: string) => {
  const names = [..."abcdefghijkl"];
  return solidity(`contract Deep {
    function sum(${names.map((name) => `uint ${name}`).join()}) external pure returns (uint total) {
        total = a;${extra}
    }
}`);
};

describe("with Forge", () => {
  it("measures the changed lines and their branches, whatever unrelated code needs the optimizer", async () => {
    const before = { ...COUNTER_PROJECT, "src/Deep.sol": deep("") };
    const after = {
      "src/Counter.sol": GUARDED,
      "test/Counter.t.sol": counterTest("function test_no() public { revert(); }"),
    };
    const report = await coverageOf(before, after, 'min-patch = "80%"');
    expect(report.coverage?.lines).toEqual([
      { file: "src/Counter.sol", line: 9, hits: 1, branches: { total: 2, taken: 1 } },
      { file: "src/Counter.sol", line: 10, hits: 1, branches: { total: 1, taken: 0 } },
      { file: "src/Counter.sol", line: 11, hits: 0 },
      { file: "src/Counter.sol", line: 12, hits: 0 },
    ]);
    expect([report.verdict, report.blockers]).toMatchObject(["fail", [{ kind: "score", figure: 50 }]]);
    expect(report.notes.map(({ message }) => message)).toEqual([expect.stringContaining("1 test failed")]);
    expect(renderMarkdown(report)).toContain("`src/Counter.sol:11`: no test runs lines 11–12.");
  });

  it("falls back on --ir-minimum when the stack is too deep, and counts code that has no test", async () => {
    const before = { ...COUNTER_PROJECT, "src/Deep.sol": deep("") };
    const { coverage, notes } = await coverageOf(before, { "src/Deep.sol": deep("\ntotal++;") });
    expect(coverage?.lines).toEqual([{ file: "src/Deep.sol", line: 6, hits: 0 }]);
    expect(notes.map(({ message }) => message)).toEqual([expect.stringContaining("--ir-minimum")]);
  });
});

describe("with a given lcov file", () => {
  const BEFORE = { "src/Counter.sol": counter(), "src/Other.sol": solidity("contract Other {}") };
  const section = (source: string, records: string) => `SF:${source}\n${records}\nend_of_record\n`;
  const given = (lcov: string | null, config = "", code = GUARDED) =>
    coverageOf(
      BEFORE,
      { "src/Counter.sol": code, ...(lcov !== null && { "lcov.info": lcov }) },
      `lcov = "lcov.info"\n${config}`,
    );
  const HALF = section("/home/runner/work/app/src/Counter.sol", "DA:8,0\nDA:9,3\nDA:11,0");

  it("blocks below min-patch, and not at it or without it", async () => {
    const verdicts = [];
    for (const config of ["min-patch = 51", "min-patch = 50", ""])
      verdicts.push((await given(HALF, config)).verdict);
    expect(verdicts).toEqual(["fail", "pass", "pass"]);
  });

  it("counts a statement of which only a later line changed", async () => {
    const call = (argument: string) => ({ "src/Counter.sol": counter(`require(\n${argument}\n);`) });
    const after = { ...call("count > 1"), "lcov.info": section("src/Counter.sol", "DA:9,0") };
    const { coverage } = await coverageOf(call("count > 0"), after, 'lcov = "lcov.info"');
    expect(coverage?.lines).toMatchObject([{ line: 9, hits: 0 }]);
  });

  it("takes a file that it leaves out as not run", async () => {
    const { verdict, notes } = await given(section("src/Other.sol", "DA:3,1"), "min-patch = 1");
    expect([verdict, notes[0]?.message]).toEqual(["fail", expect.stringContaining("is not in `lcov.info`")]);
  });

  it.each([
    [null, "does not exist"],
    [section("contracts/Elsewhere.sol", "DA:1,1"), "covers no Solidity file"],
    [section("src/Counter.sol", "DA:900,1"), "another version"],
  ])("cannot pass a gate on %j", async (lcov, reason) => {
    const { verdict, checks } = await given(lcov, "min-patch = 1");
    expect([verdict, checks.coverage?.reason]).toEqual(["error", expect.stringContaining(reason)]);
  });

  it("has nothing to do when only a comment changes", async () => {
    expect((await given(null, "min-patch = 100", counter("// note"))).checks.coverage?.status).toBe(
      "skipped",
    );
  });
});
