import { mergeReports } from "../../src/report/merge.js";
import { scoreBlockers } from "../../src/report/mutation-score.js";
import type { MutantRow } from "../../src/report/parts/mutation.js";
import type { Report } from "../../src/report/schema.js";
import { findingBlockers } from "../../src/report/verdict.js";
import { finding, gasPart, reviewReport } from "../support/reports.js";

const shard = (index: number, fields: Partial<Report> = {}) =>
  reviewReport({ shard: { index, total: 2 }, ...fields });

test("what every shard found is said once, with the most that any learnt about it", () => {
  const findings = [finding()];
  const gas = gasPart({ tests: [{ id: "t", base: 1, head: 2, blocking: false }] });
  const common = { findings, gas, blockers: findingBlockers("detect", findings, "high") };
  const learnt = [finding({ evidence: { status: "reproduced" } })];
  expect(mergeReports([shard(1, common), shard(2, { ...common, findings: learnt })])).toMatchObject({
    ...common,
    findings: learnt,
    verdict: "fail",
  });
});

const mutants = (statuses: Record<string, string>) =>
  Object.entries(statuses).map(([id, status]) => ({ id, status }) as MutantRow);

test("mutants, proofs, coverage and spec results are joined across jobs", () => {
  const proof = { kind: "test", subject: "a" } as const;
  const merged = mergeReports([
    shard(1, {
      mutation: { mutants: mutants({ a: "killed", b: "not-run" }) },
      proofs: [{ ...proof, status: "unknown" }],
      coverage: { lines: [{ file: "src/A.sol", line: 3, hits: 0 }] },
    }),
    shard(2, {
      mutation: { mutants: mutants({ b: "survived" }) },
      proofs: [
        { ...proof, status: "refuted" },
        { ...proof, subject: "b", status: "proved" },
      ],
      coverage: { lines: [{ file: "src/A.sol", line: 3, hits: 2 }] },
      specs: { results: [{ rule: "solvent", status: "verified" }] },
    }),
  ]);
  expect(merged.mutation?.mutants.map(({ status }) => status)).toEqual(["killed", "survived"]);
  expect(merged.proofs?.map(({ status }) => status)).toEqual(["refuted", "proved"]);
  expect(merged.coverage?.lines).toMatchObject([{ hits: 2 }]);
  expect(merged.specs?.results).toHaveLength(1);
});

test.each([
  [75, "pass"],
  [76, "fail"],
])("a least score of %d%% is judged on all the shards' mutants together", (minScore, verdict) => {
  const share = (index: number, statuses: Record<string, string>) => {
    const mutation = { mutants: mutants(statuses), minScore };
    const blockers = scoreBlockers(mutation);
    return shard(index, {
      mutation,
      blockers,
      checks: { mutation: { status: blockers.length ? "fail" : "pass" } },
    });
  };
  const merged = mergeReports([
    share(1, { a: "killed", b: "survived" }),
    share(2, { c: "killed", d: "killed" }),
  ]);
  expect(merged).toMatchObject({ verdict, checks: { mutation: { status: verdict } } });
  expect(merged.blockers).toHaveLength(verdict === "fail" ? 1 : 0);
});

test("a shard with nothing to do has reported, but another check's or a repeat does not stand in for one", () => {
  const ran = (check: string, status: "pass" | "skipped" = "pass") => ({ checks: { [check]: { status } } });
  expect(mergeReports([shard(1, ran("proofs")), shard(2, ran("proofs", "skipped"))]).verdict).toBe("pass");
  expect(mergeReports([shard(1, ran("proofs")), shard(2, ran("mutation"))]).verdict).toBe("error");
  expect(mergeReports([shard(1), shard(1)]).error).toBe("1 shard is missing: 2/2.");
});

test("a gate that broke in one job is not hidden by another job's pass", () => {
  const broken = reviewReport({ checks: { detect: { status: "error", reason: "No parse." } } });
  expect(mergeReports([reviewReport(), broken])).toMatchObject({ verdict: "error", checks: broken.checks });
});

test("a reason does not run on from another's compiler output", () => {
  const failing = (reason: string) => reviewReport({ checks: { gas: { status: "error", reason } } });
  const { checks } = mergeReports([failing("In `a`: no build.\n  ^^^"), failing("In `b`: no build.")]);
  expect(checks.gas?.reason).toBe("In `a`: no build.\n  ^^^\n\nIn `b`: no build.");
});
