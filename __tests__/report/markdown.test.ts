import fc from "fast-check";
import { renderHtml } from "../../src/report/html.js";
import { renderMarkdown } from "../../src/report/markdown/render.js";
import type { MutantRow } from "../../src/report/parts/mutation.js";
import { findingBlockers } from "../../src/report/verdict.js";
import { rendered, visibleLines } from "../support/github/rendered.js";
import { finding, gasPart, reviewReport } from "../support/reports.js";

const PIECES = [
  ..."`|\\*_~[]()<>!#@$&-+=:. \t\n\ra1é",
  ...["```", "@octocat", "#12", "GH-12", "<!--", "-->", "<img src=x>", "</details>", "&#64;", "\n\n", "    "],
  ...[
    "https://example.invalid",
    "www.example.invalid",
    "a@example.invalid",
    "[a](b)",
    ":tada:",
    "\u202e",
    "\x1b[31m",
  ],
];
const hostile = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join(""));

/** A report with `text` in every place that users' text can reach. */
function reportSaying(text: string) {
  const id = `test/A.t.sol:ATest:${text}`;
  const fix = { edits: [], suggestion: { line: 3, endLine: 3, text }, unmeasured: text };
  const place = { file: text, line: 3 };
  const evidence = { status: "reproduced" as const, summary: text };
  return reviewReport({
    tools: { solassay: "1", forge: text },
    checks: { [text]: { status: "error", reason: `first\n${text}.` } },
    findings: [finding({ rule: text, file: text, message: text, detail: text, tool: text, fix, evidence })],
    blockers: [`first\n${text}`, text.replace(/[\r\n]/g, " ")].flatMap((detail) =>
      [id, `${id}_too`].map((test) => ({
        id: `test:${test}`,
        check: "gas",
        kind: "test" as const,
        message: text,
        detail,
      })),
    ),
    suppressions: [{ file: text, line: 1, rules: [text], reason: text }],
    notes: [{ level: "info", message: text }],
    mutation: {
      mutants: [{ ...place, status: "survived", description: text, reason: text, diff: text } as MutantRow],
    },
    coverage: { lines: [{ ...place, hits: 0 }] },
    proofCoverage: { lines: [{ ...place, kind: "code", status: "unnoticed", message: text }] },
    specs: { results: [{ ...place, rule: text, status: "violated", cases: [text], message: text }] },
    proofs: (["equivalence", "invariant", "rule"] as const).map((kind) => ({
      ...place,
      kind,
      subject: kind === "rule" ? `${text}.spec:name:${text}` : id,
      status: "refuted",
      notes: [text],
      counterexample: { summary: text, calls: [text], state: [`a = ${text}`], test: text },
    })),
    gas: gasPart({ tests: [{ id, base: 1, head: 2, blocking: false }] }),
  });
}

const structureOf = (markdown: string) => rendered(markdown).tags.filter((tag) => tag !== "code");

test("users' text cannot change the structure, link, mention or forge a marker", () => {
  const structure = structureOf(renderMarkdown(reportSaying("plain"), { id: "plain" }));
  fc.assert(
    fc.property(hostile, (start) => {
      const markdown = renderMarkdown(reportSaying(`${start}x`), { id: `${start}x` });
      expect(structureOf(markdown)).toEqual(structure);
      expect(rendered(markdown).prose).not.toMatch(/@\w|#\d|\bGH-\d|:tada:/);
      expect(markdown).not.toMatch(/<!--|\u202e/);
    }),
    { numRuns: 100 },
  );
});

test("a clean change gets three lines, though a size moved; the full report shows it", () => {
  const tests = [{ id: "test/A.t.sol:ATest:test_x()", base: 5, head: 5, blocking: false }];
  const report = reviewReport({
    checks: { detect: { status: "pass" }, gas: { status: "pass" } },
    gas: gasPart({ tests, contracts: [{ id: "src/A.sol:A", baseSize: 100, headSize: 104 }] }),
    mutation: { mutants: [{ file: "src/A.sol", line: 3, status: "killed" } as MutantRow] },
    coverage: { lines: [{ file: "src/A.sol", line: 3, hits: 1 }] },
    proofs: [
      { kind: "equivalence", subject: "src/A.sol:A:f()", status: "proved" },
      { kind: "test", subject: "test/A.t.sol:ATest:test_y(uint256)", status: "proved" },
    ],
  });
  expect(visibleLines(renderMarkdown(report))).toEqual([
    "✅ Solassay: passed",
    expect.stringMatching(
      /^No new findings.*Gas is unchanged in 1 test.*equivalent.*all inputs.*100%.*1 changed line/,
    ),
    expect.stringContaining("bbbbbbb against aaaaaaa"),
  ]);
  expect(renderHtml(report)).toMatch(/<table>[^]*104/);
});

test("gas rows come worst first, with the long tail folded", () => {
  const tests = Array.from({ length: 14 }, (_, index) => ({
    id: `test/A.t.sol:ATest:test_${index}()`,
    base: 1000,
    head: 1001 + index,
    blocking: false,
  }));
  const [open, folded] = renderMarkdown(reviewReport({ gas: gasPart({ tests }) })).split(
    "<summary>4 more</summary>",
  );
  expect(open.match(/(?<=test_)\d+/g)?.map(Number)).toEqual([13, 12, 11, 10, 9, 8, 7, 6, 5, 4]);
  expect(folded).toContain("| `ATest.test_0` | 1,000 | 1,001 | +1\u00A0(+0.10%) |");
});

test("what blocks is never folded behind slight moves, even after a failing test", () => {
  const row = (name: string, head: number | null) => ({
    id: `t.sol:T:${name}()`,
    base: 50_000,
    head,
    blocking: false,
  });
  const dearer = { ...row("test_dearer", 70_000), blocking: true };
  const slight = Array.from({ length: 12 }, (_, index) => row(`test_slight${index}`, 50_022));
  const tests = [...slight, dearer, { ...row("test_fails", null), headOutcome: "failed" as const }];
  const cause = {
    id: "a.sol:A:f()",
    file: "a.sol",
    line: 1,
    endLine: 1,
    message: "",
    tests: [dearer.id],
    blocking: true,
  };
  const [open] = renderMarkdown(reviewReport({ gas: gasPart({ tests, causes: [cause] }) })).split(
    "<details>",
  );
  expect(open.match(/test_\w+/g)).toEqual(["test_fails", "test_dearer"]);
});

test("slight moves stay behind one fold, but a large move or a removed test is in the open", () => {
  const start = (head: number | null) => {
    const tests = [{ id: "test/A.t.sol:ATest:test_x()", base: 50_000, head, blocking: false }];
    return renderMarkdown(reviewReport({ gas: gasPart({ tests }) })).split("\n\n")[2];
  };
  expect([50_022, 40_000, null].map(start)).toEqual([
    expect.stringMatching(/^<details>/),
    "#### Gas",
    "#### Gas",
  ]);
});

test("a review over its limit loses the least important items, and stays whole", () => {
  const findings = Array.from({ length: 120 }, (_, index) =>
    finding({ fingerprint: String(index), severity: index < 3 ? "high" : "low", detail: "é\n".repeat(20) }),
  );
  const report = reviewReport({ findings, blockers: findingBlockers("detect", findings, "high") });
  fc.assert(
    fc.property(fc.integer({ min: 1500, max: 15_000 }), (limit) => {
      const markdown = renderMarkdown(report, { limit, fullReportUrl: "https://example.invalid/run" });
      expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(limit);
      expect(markdown.match(/\*\*High\*\*/g)).toHaveLength(3);
      expect(markdown.split("<details>")).toHaveLength(markdown.split("</details>").length);
      expect(visibleLines(markdown).slice(-2)).toEqual([
        expect.stringMatching(/^\d+ more did not fit here: see the full report/),
        expect.stringContaining("Full report"),
      ]);
    }),
    { numRuns: 15 },
  );
});
