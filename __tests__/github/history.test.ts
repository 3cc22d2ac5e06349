import { history } from "../../src/github/history.js";
import { goneFrom } from "../../src/github/remarks.js";
import { keyOf } from "../../src/github/state.js";
import type { MutantRow } from "../../src/report/parts/mutation.js";
import type { Blocker, Report, TestRow } from "../../src/report/schema.js";
import { finding, gasPart, reviewReport } from "../support/reports.js";

const ID = "test/A.t.sol:ATest:test_x()";
const RISE: Blocker = { id: `gas:${ID}`, check: "gas", kind: "gas", message: "" };

function fixedBetween(before: Partial<Report>, after: Partial<Report>) {
  const earlier = { head: "a", shown: [], ...history(reviewReport(before), "a", undefined) };
  return history(reviewReport(after), "b", earlier).fixed;
}

test("a regression is fixed when its test is cheap again, not when the test is edited, removed or fails", () => {
  const after = (row: Partial<TestRow>, blockers: Blocker[] = []) => {
    const gas = gasPart({ tests: [{ id: ID, base: 100, head: 100, blocking: false, ...row }] });
    return fixedBetween({ blockers: [RISE] }, { gas, blockers, checks: { gas: { status: "pass" } } });
  };
  expect(after({})).toEqual(["The gas regression in `test_x`"]);
  expect(after({ head: 900, edited: true })).toEqual([]);
  expect(after({ head: null })).toEqual([]);
  expect(after({}, [{ ...RISE, id: "test:other", kind: "test" }])).toEqual([]);
});

test("a finding is fixed only on the word of the check that made it", () => {
  const before = { findings: [finding({ check: "specs" })] };
  expect(fixedBetween(before, { checks: { detect: { status: "pass" } } })).toEqual([]);
  expect(fixedBetween(before, { checks: { specs: { status: "pass", incomplete: true } } })).toEqual([]);
  expect(fixedBetween(before, { checks: { specs: { status: "pass" } } })).toHaveLength(1);
});

test("a survivor's comment stays open while mutants in its file went unjudged", () => {
  const isGone = (status: MutantRow["status"]) => {
    const mutation = { mutants: [{ file: "src/A.sol", status } as MutantRow] };
    const report = reviewReport({ mutation, checks: { mutation: { status: "pass" } } });
    return goneFrom(report)({ key: keyOf("survivor"), topic: "mutation", file: "src/A.sol" });
  };
  expect((["killed", "not-run", "uncovered"] as const).map(isGone)).toEqual([true, false, false]);
});
