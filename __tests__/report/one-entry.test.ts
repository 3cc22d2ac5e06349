import { compareTests } from "../../src/checks/gas/test-rows.js";
import { GasLimits } from "../../src/checks/gas/limits.js";
import { configSchema } from "../../src/config/schema.js";
import type { TestResult } from "../../src/forge/test-results.js";
import { renderMarkdown } from "../../src/report/markdown/render.js";
import type { Proof } from "../../src/report/parts/proofs.js";
import { blockerIdOf } from "../../src/report/proof-summary.js";
import type { Blocker, Report } from "../../src/report/schema.js";
import { finding, gasPart, reviewReport } from "../support/reports.js";

const comment = (fields: Partial<Report>) =>
  renderMarkdown(reviewReport(fields), { fullReportUrl: "https://example.invalid/run" });
const summary = (fields: Partial<Report>) => renderMarkdown(reviewReport(fields), { complete: true });
const entries = (markdown: string) => markdown.match(/^- .*/gm) ?? [];
const times = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

function failing(count: number, reason: string, onBase: boolean) {
  const head = times(count).map((index): TestResult => ({
    ...{ id: `test/A.t.sol:ATest:testFail${index}()`, kind: "unit", outcome: "failed" },
    ...{ reason, gas: null, sections: {} },
  }));
  const limits = new GasLimits("", configSchema.parse({}).gas, false);
  const { rows, blockers, notes } = compareTests({ base: onBase ? head : [], head }, limits, (id) => ({
    ...{ edited: false, addedSiblings: 0, onlyTestsChanged: false },
    location: { file: "test/A.t.sol", line: Number(/\d+/.exec(id)?.[0]) },
  }));
  return { gas: gasPart({ tests: rows }), blockers, notes };
}

test("refused tests are one blocker, and neither findings nor gas rows", () => {
  const findings = times(6).map((line) =>
    finding({
      rule: "test-fail-prefix",
      severity: "low",
      file: "test/A.t.sol",
      line,
      fingerprint: `${line}`,
    }),
  );
  const fields = { ...failing(6, "`testFail*` has been removed.", false), findings };
  expect(entries(comment(fields))).toEqual([
    expect.stringMatching(
      /testFail1.*has been removed.*`testFail2`.*`testFail6`.*6 `test-fail-prefix` findings/,
    ),
  ]);
  expect(comment(fields)).not.toMatch(/\| Test|Findings/);
  expect(entries(summary(fields))).toHaveLength(7);
});

test("a reason that many old failures share is quoted once", () => {
  const text = comment(failing(10, "no such pool", true));
  expect(text.match(/no such pool/g)).toHaveLength(1);
  expect(text).toContain("ATest.testFail4 and 6 more: no such pool");
});

test("one compiler error at several places is quoted once", () => {
  const blockers = times(3).map((line): Blocker => ({
    ...{ id: `build:${line}`, check: "gas", kind: "build", file: "src/A.sol", line },
    ...{ message: "Undeclared identifier.", detail: `DeclarationError\n --> src/A.sol:${line}` },
  }));
  expect(comment({ blockers }).match(/DeclarationError/g)).toHaveLength(1);
  expect(comment({ blockers })).toContain("Also in `src/A.sol:2` and `src/A.sol:3`.");
});

test("findings that say the same of one file are one entry, unless one has more to show", () => {
  const findings = times(4).map((line) =>
    finding({
      ...{ severity: "low", line, fingerprint: `${line}`, message: `\`f${line}\` trusts \`tx.origin\`.` },
      detail: line === 4 ? "More." : undefined,
    }),
  );
  expect(entries(comment({ findings }))).toEqual([
    expect.stringContaining("`f1` trusts `tx.origin`. Likewise `f2` (line 2) and `f3` (line 3)."),
    expect.stringContaining("`f4`"),
  ]);
  expect(entries(summary({ findings }))).toHaveLength(4);
});

test("a finding that shares the first one's words is named like the others", () => {
  const findings = ["f", "g", "f"].map((name, index) =>
    finding({ severity: "low", line: index + 1, fingerprint: `${index}`, message: `\`${name}\` is odd.` }),
  );
  expect(comment({ findings })).toContain("Likewise `g` (line 2) and `f` (line 3).");
});

describe("differences from one edit", () => {
  const proofs = ["Pool:swap(uint256)", "Math:mul(uint256)", "Pool:mint()"].map((name): Proof => ({
    ...{ kind: "equivalence", subject: `src/A.sol:${name}`, status: "refuted" },
    cause: "changed by the edit to `Math.mul`",
    counterexample: {
      summary: `\`${name}\` returns 1 before and 2 after.`,
      state: ["x = 1"],
      test: "contract T {}",
    },
  }));
  const entry =
    /`Math:mul\(uint256\)` returns.*<br>Given `x = 1`.<br>The same edit changes `Pool.swap.*`Pool.mint`/;

  test("are one entry, and their tests are in the job summary", () => {
    expect(entries(comment({ proofs }))).toEqual([expect.stringMatching(entry)]);
    expect(comment({ proofs })).not.toContain("contract T");
    expect(comment({ proofs })).toContain("[job summary](https://example.invalid/run) has each");
    expect(summary({ proofs }).match(/contract T/g)).toHaveLength(3);
  });

  test("keep their test where no job summary is linked", () => {
    expect(renderMarkdown(reviewReport({ proofs }))).toContain("contract T");
  });

  test("are one blocker where they block, and are not told again", () => {
    const blockers = proofs.map((proof): Blocker => ({
      id: blockerIdOf(proof),
      check: "equivalence",
      kind: "proof",
      message: "It differs.",
    }));
    expect(entries(comment({ proofs, blockers }))).toEqual([expect.stringMatching(entry)]);
    expect(comment({ proofs, blockers })).not.toContain("#### Behaviour");
  });
});

test("a refuted test that blocks has its input among the blockers, and no second entry", () => {
  const proof: Proof = {
    ...{ kind: "test", subject: "test/A.t.sol:ATest:test_x(uint256)", status: "refuted" },
    counterexample: { summary: "Fails for `x = 3`.", test: "function test_regression_x() {}" },
  };
  const blockers: Blocker[] = [{ id: blockerIdOf(proof), check: "proofs", kind: "proof", message: "" }];
  expect(entries(comment({ proofs: [proof], blockers }))).toEqual([
    "- 🧮 **Proof**: `test_x`: Fails for `x = 3`.",
  ]);
  expect(comment({ proofs: [proof], blockers })).not.toContain("test_regression_x");
  expect(summary({ proofs: [proof], blockers })).toContain("test_regression_x");
});

test.each([6, 7, 11])("each of %i regressions is named under What blocks", (count) => {
  const blockers = times(count).map((figure): Blocker => ({
    ...{ id: `gas:test/A.t.sol:ATest:test_${figure}()`, check: "gas", kind: "gas" },
    ...{ message: `\`ATest.test_${figure}\` rose.`, figure },
  }));
  const listed = entries(comment({ blockers }));
  expect(listed).toHaveLength(6);
  expect(
    listed
      .join()
      .match(/(?<=test_)\d+/g)
      ?.map(Number),
  ).toEqual(times(count).reverse());
});

test("tests stay worst first whatever they moved through, and each names its cause", () => {
  const tests = times(12).map((index) => ({
    ...{ id: `test/A.t.sol:ATest:test_${index}()`, base: 1000, head: 1000 + 200 * index, blocking: false },
  }));
  const causes = ["f", "g"].map((name, rest) => ({
    ...{
      id: `src/A.sol:A:${name}()`,
      file: "src/A.sol",
      line: 1,
      endLine: 1,
      message: name,
      blocking: false,
    },
    tests: tests.filter((_, index) => index % 3 === rest).map(({ id }) => id),
  }));
  const rows = [
    ...comment({ gas: gasPart({ tests, causes }) }).matchAll(/^\| `ATest.test_(\d+)`.*\| (.*) \|$/gm),
  ];
  expect(rows.map(([, index]) => Number(index))).toEqual(times(12).reverse());
  expect(rows.slice(0, 3).map(([, , through]) => through)).toEqual(["", "`g`", "`f`"]);
});

test("tables that repeat the calls are left to the job summary", () => {
  const row = { id: "src/A.sol:A:f()", base: 1000, head: 2000, blocking: false };
  const tests = [{ ...row, id: "test/A.t.sol:ATest:test_f()" }];
  const gas = gasPart({ calls: [{ ...row, compared: 1 }], functions: [row], tests });
  const tables = (markdown: string) => markdown.match(/(?<=^\| )\w+(?= \| Before)/gm);
  expect(tables(comment({ gas }))).toEqual(["Call"]);
  expect(tables(summary({ gas }))).toEqual(["Call", "Test", "Function"]);
});

test("tests' own gas is left to the job summary though no call moved", () => {
  const tests = [{ id: "test/A.t.sol:ATest:test_f()", base: 441, head: 486, blocking: false }];
  const gas = gasPart({ calls: [], tests });
  expect(comment({ gas })).not.toMatch(/test_f|<details>/);
  expect(comment({ gas, checks: { gas: { status: "pass" } } })).toContain("1 of 1 test, which made no call");
  expect(summary({ gas })).toContain("`ATest.test_f`");
});

test("functions that are unknown for one reason give it once", () => {
  const proofs = ["f()", "g()"].map((name): Proof => ({
    ...{
      kind: "equivalence",
      subject: `src/A.sol:A:${name}`,
      status: "unknown",
      reason: "it does not build.",
    },
  }));
  expect(comment({ proofs, gas: gasPart() })).toContain(
    "Whether 2 changed functions behave the same is unknown: it does not build.\n",
  );
});
