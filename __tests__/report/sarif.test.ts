import "@microsoft/jest-sarif";
import { renderSarif } from "../../src/report/sarif.js";
import { finding, reviewReport } from "../support/reports.js";

test("findings, fixes, located blockers and failures are valid SARIF 2.1.0", () => {
  const edits = [{ file: "src/A.sol", line: 3, column: 1, endLine: 3, endColumn: 5, text: "x" }];
  const report = reviewReport({
    checks: { layout: { status: "error", reason: "No build." } },
    findings: [
      finding({ severity: "gas", rule: "custom-errors", fix: { edits } }),
      finding({ file: "src/é #1.sol", tool: "Slither" }),
    ],
    blockers: [
      { id: "build:1", check: "gas", kind: "build", message: "Broken.", file: "src/A.sol", line: 9 },
    ],
  });
  const log = JSON.parse(
    renderSarif(report, [{ id: "custom-errors", summary: "Summary", remedy: "Remedy" }]),
  );
  expect(log).toBeValidSarifLog();

  const [{ results, tool, invocations }] = log.runs;
  expect(results).toMatchObject([
    { ruleId: "gas/build", level: "error" },
    {
      ruleId: "Slither/tx-origin",
      locations: [{ physicalLocation: { artifactLocation: { uri: "src/%C3%A9%20%231.sol" } } }],
    },
    {
      ruleId: "custom-errors",
      level: "note",
      partialFingerprints: { "solassay/v1": "a" },
      fixes: [{}],
    },
  ]);
  expect(tool.driver.rules).toContainEqual(
    expect.objectContaining({ id: "custom-errors", help: { text: "Remedy" } }),
  );
  expect(invocations[0].executionSuccessful).toBe(false);
});

test("a run holds no more results than code scanning takes, and keeps the worst", () => {
  const findings = [...Array.from({ length: 25_000 }, () => finding({ severity: "info" })), finding()];
  const [{ results }] = JSON.parse(renderSarif(reviewReport({ findings }))).runs;
  expect([results.length, results[0].level]).toEqual([25_000, "error"]);
});
