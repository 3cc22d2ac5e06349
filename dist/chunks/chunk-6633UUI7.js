import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  mutation,
  position
} from "./chunk-RC4546HR.js";
import {
  external_exports
} from "./chunk-STU7RCJ3.js";
import {
  plural
} from "./chunk-RNFZID4C.js";

// src/report/parts/coverage.ts
var line = external_exports.object({
  file: external_exports.string(),
  line: position,
  hits: external_exports.number(),
  /** How many ways lead on from this line, and how many of them a test takes. */
  branches: external_exports.object({ total: external_exports.number(), taken: external_exports.number() }).optional()
});
var coverage = external_exports.object({ lines: external_exports.array(line) });
var MAX_DISTANCE = 3;
function coveredShare({ lines }) {
  return lines.filter(({ hits }) => hits > 0).length * 100 / lines.length;
}
function share(part, total, noun) {
  return `${part} of ${noun} (${Math.floor(part * 1e3 / total) / 10}%)`;
}
function coverageSummary({ lines }) {
  const run = lines.filter(({ hits }) => hits > 0).length;
  const sum = (key) => lines.reduce((all, each) => all + (each.branches?.[key] ?? 0), 0);
  const branches = plural(sum("total"), "branch", "branches");
  const taken = sum("total") === 0 ? "" : ` and take ${share(sum("taken"), sum("total"), branches)}`;
  return `Tests run ${share(run, lines.length, plural(lines.length, "changed line"))}${taken}`;
}
function coverageGaps({ lines }) {
  const gaps = [];
  for (const [index, { file, line: line2, hits, branches }] of lines.entries()) {
    const [previous, open] = [lines[index - 1], gaps.at(-1)];
    const continues = previous?.hits === 0 && previous.file === file && line2 - previous.line <= MAX_DISTANCE;
    if (hits === 0 && continues && open) open.text = `no test runs lines ${open.line}\u2013${line2}`;
    else if (hits === 0) gaps.push({ file, line: line2, text: "no test runs this line" });
    else if (branches && branches.taken < branches.total) {
      const text = `tests take ${branches.taken} of its ${plural(branches.total, "branch", "branches")}`;
      gaps.push({ file, line: line2, text });
    }
  }
  return gaps;
}

// src/report/parts/proofs.ts
var counterexample = external_exports.object({
  /** One sentence, with code between backticks. */
  summary: external_exports.string(),
  /** The calls in order, decoded. */
  calls: external_exports.array(external_exports.string()).optional(),
  /** The starting state that matters, such as "bal[msg.sender] = 9". */
  state: external_exports.array(external_exports.string()).optional(),
  /** A Foundry test to paste. */
  test: external_exports.string().optional()
});
var proof = external_exports.object({
  kind: external_exports.enum(["equivalence", "test", "invariant"]),
  subject: external_exports.string(),
  /** The function that `subject` was compared with, unless that is its own older self. */
  against: external_exports.string().optional(),
  status: external_exports.enum(["proved", "bounded", "refuted", "vacuous", "unknown"]),
  reason: external_exports.string().optional(),
  counterexample: counterexample.optional(),
  file: external_exports.string().optional(),
  line: position.optional(),
  /** What holds besides the status, such as revert data that differs. */
  notes: external_exports.array(external_exports.string()).optional(),
  /** The time spent exploring and solving. */
  seconds: external_exports.number().optional()
});

// src/report/parts/specs.ts
var OUTCOMES = ["violated", "vacuous", "timeout", "unknown", "verified"];
var ruleResult = external_exports.object({
  rule: external_exports.string(),
  /** The worst among its methods and steps. */
  status: external_exports.enum(OUTCOMES),
  /** The methods and steps that have that status, unless it is `verified`. */
  cases: external_exports.array(external_exports.string()).optional(),
  /** That of the assertion that failed. */
  message: external_exports.string().optional(),
  file: external_exports.string().optional(),
  line: position.optional()
});
var specs = external_exports.object({ results: external_exports.array(ruleResult) });
function tallyOf({ results }) {
  const counts = OUTCOMES.map(
    (outcome) => [results.filter(({ status }) => status === outcome).length, outcome]
  );
  return counts.flatMap(([count, outcome]) => count > 0 ? `${count} ${outcome}` : []).join(", ") || "no rule was run";
}
function worstResultsFirst({ results }) {
  return results.toSorted((a, b) => OUTCOMES.indexOf(a.status) - OUTCOMES.indexOf(b.status));
}
function casesOf({ cases = [] }, show) {
  const shown = cases.slice(0, 3).map(show).join(", ");
  return cases.length > 3 ? `${shown} and ${cases.length - 3} more` : shown;
}

// src/report/schema.ts
var SEVERITIES = ["high", "medium", "low", "gas", "info"];
var figure = external_exports.number().nullable();
var edit = external_exports.object({
  file: external_exports.string(),
  line: position,
  column: position,
  endLine: position,
  endColumn: position,
  text: external_exports.string()
});
var fix = external_exports.object({
  edits: external_exports.array(edit),
  /** The same edits as whole lines, for a one-click suggestion. Absent when they lie too far apart. */
  suggestion: external_exports.object({ line: position, endLine: position, text: external_exports.string() }).optional(),
  /** The best measured saving in one test, and that test's id. */
  gasSaved: external_exports.number().optional(),
  measuredIn: external_exports.string().optional(),
  /** Why no saving was measured. */
  unmeasured: external_exports.string().optional()
});
var evidence = external_exports.object({
  status: external_exports.enum(["reproduced", "not-reproduced", "not-reached"]),
  /** One or two sentences for the reviewer. Code is between backticks. */
  summary: external_exports.string().optional(),
  test: external_exports.string().optional(),
  gasLimits: external_exports.object({ from: external_exports.number(), to: external_exports.number() }).optional(),
  stateChanged: external_exports.array(external_exports.string()).optional()
});
var finding = external_exports.object({
  rule: external_exports.string(),
  severity: external_exports.enum(SEVERITIES),
  file: external_exports.string(),
  line: position,
  endLine: position,
  column: position.optional(),
  endColumn: position.optional(),
  /** Plain text with code between backticks. */
  message: external_exports.string(),
  fingerprint: external_exports.string(),
  /** Preformatted text to show under the message, such as a layout before and after. */
  detail: external_exports.string().optional(),
  /** The check that made it. */
  check: external_exports.string().optional(),
  /** The tool that found it, when that is not Solassay. */
  tool: external_exports.string().optional(),
  fix: fix.optional(),
  evidence: evidence.optional()
});
var checkState = external_exports.object({
  status: external_exports.enum(["pass", "fail", "skipped", "error"]),
  reason: external_exports.string().optional(),
  /** An advisory check that breaks leaves the verdict alone. */
  advisory: external_exports.boolean().optional(),
  /** The check had something to look at but could not compare it, so a reviewer must be told. */
  incomplete: external_exports.boolean().optional()
});
var blocker = external_exports.object({
  /** Stable across pushes. For a finding, its fingerprint; for a gas row, `gas:` and the row's id. */
  id: external_exports.string(),
  check: external_exports.string(),
  kind: external_exports.enum(["finding", "gas", "size", "test", "build", "score", "proof"]),
  message: external_exports.string(),
  /** Tool output to show verbatim, such as the compiler's message. */
  detail: external_exports.string().optional(),
  file: external_exports.string().optional(),
  line: position.optional(),
  /** What blocks, where it is a number: higher is worse. An acceptance holds only up to the figure it saw. */
  figure: external_exports.number().optional(),
  /** The login of whoever accepted it. An accepted blocker no longer counts against the verdict. */
  acceptedBy: external_exports.string().optional()
});
var testOutcome = external_exports.enum(["passed", "failed", "skipped", "absent"]);
var testRow = external_exports.object({
  id: external_exports.string(),
  base: figure,
  head: figure,
  blocking: external_exports.boolean(),
  kind: external_exports.enum(["unit", "fuzz", "invariant"]).optional(),
  baseOutcome: testOutcome.optional(),
  headOutcome: testOutcome.optional(),
  /** Its own body, a helper in its test files or `setUp` changed, so its figures are not comparable. */
  edited: external_exports.boolean().optional(),
  ignored: external_exports.boolean().optional()
});
var measuredRow = external_exports.object({
  id: external_exports.string(),
  base: figure,
  head: figure,
  blocking: external_exports.boolean().optional(),
  /** Only new, removed or edited tests measure it, so its figures are not comparable. */
  edited: external_exports.boolean().optional()
});
var contractRow = external_exports.object({
  id: external_exports.string(),
  baseSize: figure,
  headSize: figure,
  baseInitSize: figure.optional(),
  headInitSize: figure.optional(),
  baseDeployGas: figure.optional(),
  headDeployGas: figure.optional(),
  limit: external_exports.enum(["near", "over"]).optional(),
  blocking: external_exports.boolean().optional()
});
var cause = external_exports.object({
  id: external_exports.string(),
  file: external_exports.string(),
  line: position,
  endLine: position,
  /** Plain text with code between backticks: "`transfer`: 51,204 → 53,417 (+4.3%), seen in 6 tests". */
  message: external_exports.string(),
  tests: external_exports.array(external_exports.string()),
  blocking: external_exports.boolean(),
  /** The gas fell. */
  saving: external_exports.boolean().optional()
});
var gas = external_exports.object({
  /** False when the base has no figures to compare with. */
  compared: external_exports.boolean().default(true),
  tests: external_exports.array(testRow),
  functions: external_exports.array(measuredRow),
  contracts: external_exports.array(contractRow),
  /** `vm.snapshotGas*` sections, as `Group:name`. */
  sections: external_exports.array(measuredRow).default([]),
  causes: external_exports.array(cause).default([]),
  /** Set when a gas price is configured: a row's cost is its gas times `perGas`. */
  cost: external_exports.object({ perGas: external_exports.number(), unit: external_exports.string() }).optional()
});
var suppression = external_exports.object({
  file: external_exports.string(),
  line: position,
  rules: external_exports.array(external_exports.string()),
  reason: external_exports.string().optional()
});
var note = external_exports.object({
  level: external_exports.enum(["warning", "info"]),
  /** Plain text with code between backticks. */
  message: external_exports.string(),
  detail: external_exports.string().optional(),
  check: external_exports.string().optional(),
  file: external_exports.string().optional(),
  line: position.optional()
});
var reportSchema = external_exports.object({
  schemaVersion: external_exports.literal(1),
  verdict: external_exports.enum(["pass", "fail", "error"]),
  /** Why Solassay could not run at all. */
  error: external_exports.string().optional(),
  tools: external_exports.object({ solassay: external_exports.string(), forge: external_exports.string().optional(), solc: external_exports.string().optional() }),
  /** Absent for `scan`. */
  change: external_exports.object({
    base: external_exports.string(),
    head: external_exports.string(),
    /** The project's folder; "" at the repository root. */
    project: external_exports.string(),
    filesChanged: external_exports.number(),
    solidityFilesChanged: external_exports.number()
  }).optional(),
  shard: external_exports.object({ index: position, total: position }).optional(),
  checks: external_exports.record(external_exports.string(), checkState),
  blockers: external_exports.array(blocker),
  findings: external_exports.array(finding),
  /** Suppression comments that the change adds. */
  suppressions: external_exports.array(suppression),
  notes: external_exports.array(note),
  gas: gas.optional(),
  mutation: mutation.optional(),
  coverage: coverage.optional(),
  proofs: external_exports.array(proof).optional(),
  specs: specs.optional()
});

export {
  coveredShare,
  coverageSummary,
  coverageGaps,
  OUTCOMES,
  tallyOf,
  worstResultsFirst,
  casesOf,
  SEVERITIES,
  reportSchema
};
