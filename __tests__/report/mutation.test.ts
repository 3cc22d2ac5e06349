import fc from "fast-check";
import { mutantComments } from "../../src/report/markdown/mutation.js";
import { renderMarkdown } from "../../src/report/markdown/render.js";
import { scoreBlockers, scoreSentence } from "../../src/report/mutation-score.js";
import { shownSurvivors, unreachedRuns } from "../../src/report/mutation-survivors.js";
import { UNTESTABLE, mutantStatus, type MutantRow } from "../../src/report/parts/mutation.js";
import type { Report } from "../../src/report/schema.js";
import { emptyReport } from "../../src/report/verdict.js";

const row = (line: number, status: MutantRow["status"], more: Partial<MutantRow> = {}): MutantRow => ({
  ...{
    id: `${line}`,
    file: "src/A.sol",
    line,
    operator: "statement-removal",
    original: "f();",
    replacement: "",
  },
  ...{
    span: { line, column: 1, endLine: line, endColumn: 5 },
    scope: "A.f",
    description: "this call is removed",
  },
  ...{ rank: 50, status, diff: "- f();", ...more },
});

const reviewOf = (mutants: MutantRow[]): Report => ({
  ...emptyReport(),
  change: { base: "a", head: "b", project: "", filesChanged: 1, solidityFilesChanged: 1 },
  checks: { mutation: { status: "pass" } },
  mutation: { mutants },
});

test("a review shows one survivor a line and seven in all, the weightiest first", () => {
  const mutants = Array.from({ length: 9 }, (_, index) => row(index + 1, "survived"));
  const report = reviewOf([...mutants, row(9, "survived", { rank: 0, operator: "modifier-removal" })]);
  const { shown, hidden } = shownSurvivors(report);
  expect(shown.map(({ line }) => line)).toEqual([9, 1, 2, 3, 4, 5, 6]);
  expect([shown[0].operator, hidden]).toEqual(["modifier-removal", 3]);
  expect(shownSurvivors({ ...report, change: undefined }).shown).toHaveLength(10);
});

test("there is no score where most mutants had no usable test", () => {
  const untestable = (line: number) => row(line, "not-run", { reason: UNTESTABLE });
  expect(scoreSentence({ mutants: [row(1, "uncovered"), untestable(2), untestable(3)] })).toBe(
    "There is no mutation score. The tests that reach 2 of 3 mutants fail on the unmutated code.",
  );
  const mutants = [row(1, "killed"), row(2, "killed"), untestable(3)];
  expect(scoreSentence({ mutants })).toMatch(/^Mutation score 100%.* reach 1 of 3 mutants fail/);
  expect(scoreBlockers({ mutants, minScore: 90 })[0].message).not.toContain("budget");
});

test("unreached lines are joined until a reached line or another function", () => {
  const mutants = [
    row(1, "uncovered"),
    row(3, "uncovered"),
    row(4, "killed"),
    row(4, "uncovered"),
    row(5, "uncovered"),
  ];
  expect(
    unreachedRuns(reviewOf([...mutants, row(8, "uncovered", { scope: "A.g" })])).map(
      ({ message }) => message,
    ),
  ).toEqual([
    "No test reaches lines 1–3 of `A.f`.",
    "No test reaches line 5 of `A.f`.",
    "No test reaches line 8 of `A.g`.",
  ]);
});

test("the score counts timeouts as caught, and leaves out what is invalid or equivalent", () => {
  expect(scoreSentence({ mutants: mutantStatus.options.map((status, line) => row(line, status)) })).toBe(
    "Mutation score 50%: the tests catch 2 of 4 mutants. 1 mutant was not run.",
  );
});

test("`min-score` passes only if it would with every unrun mutant a survivor", () => {
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...mutantStatus.options)),
      fc.integer({ min: 0, max: 100 }),
      (all, minScore) => {
        const caught = all.filter((status) => status === "killed" || status === "timeout").length;
        const counted = all.filter((status) => status !== "invalid" && status !== "equivalent").length;
        const blockers = scoreBlockers({ minScore, mutants: all.map((status) => row(1, status)) });
        expect(blockers.length).toBe(100 * caught < minScore * counted ? 1 : 0);
      },
    ),
  );
});

test("a change whose mutants are all caught gets no section", () => {
  expect(renderMarkdown(reviewOf([row(1, "killed")]))).not.toContain("####");
});

test("source text stays inside its fence", () => {
  const markdown = renderMarkdown(
    reviewOf([row(1, "survived", { diff: '- s = "```";', description: "@all <b>" })]),
  );
  expect(markdown).toContain("````diff");
  expect(markdown).not.toMatch(/@all|<b>/);
});

test("a comment keeps its id when its line moves", () => {
  const idAt = (line: number, diff: string) =>
    mutantComments(reviewOf([row(line, "survived", { diff })]))[0].id;
  expect(idAt(1, "- f();")).toBe(idAt(9, "- f();"));
  expect(idAt(1, "- f();")).not.toBe(idAt(1, "- g();"));
});
