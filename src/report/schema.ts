import * as z from "zod";
import { coverage } from "./parts/coverage.js";
import { mutation } from "./parts/mutation.js";
import { position } from "./parts/position.js";
import { proofCoverage } from "./parts/proof-coverage.js";
import { proof } from "./parts/proofs.js";
import { specs } from "./parts/specs.js";

/** Worst first. */
export const SEVERITIES = ["high", "medium", "low", "gas", "info"] as const;
export type Severity = (typeof SEVERITIES)[number];

const figure = z.number().nullable();

/** Lines and columns start at 1. Columns count UTF-16 units, and `endColumn` is exclusive. */
const edit = z.object({
  file: z.string(),
  line: position,
  column: position,
  endLine: position,
  endColumn: position,
  text: z.string(),
});

const fix = z.object({
  edits: z.array(edit),
  /** The same edits as whole lines, for a one-click suggestion. Absent when they lie too far apart. */
  suggestion: z.object({ line: position, endLine: position, text: z.string() }).optional(),
  /** The best measured saving in one test, and that test's id. */
  gasSaved: z.number().optional(),
  measuredIn: z.string().optional(),
  /** Why no saving was measured. */
  unmeasured: z.string().optional(),
});

const evidence = z.object({
  status: z.enum(["reproduced", "not-reproduced", "not-reached"]),
  /** One or two sentences for the reviewer. Code is between backticks. */
  summary: z.string().optional(),
  test: z.string().optional(),
  gasLimits: z.object({ from: z.number(), to: z.number() }).optional(),
  stateChanged: z.array(z.string()).optional(),
});

const finding = z.object({
  rule: z.string(),
  severity: z.enum(SEVERITIES),
  file: z.string(),
  line: position,
  endLine: position,
  column: position.optional(),
  endColumn: position.optional(),
  /** Plain text with code between backticks. */
  message: z.string(),
  fingerprint: z.string(),
  /** Preformatted text to show under the message, such as a layout before and after. */
  detail: z.string().optional(),
  /** The check that made it. */
  check: z.string().optional(),
  /** The tool that found it, when that is not Solassay. */
  tool: z.string().optional(),
  fix: fix.optional(),
  evidence: evidence.optional(),
});

const checkState = z.object({
  status: z.enum(["pass", "fail", "skipped", "error"]),
  reason: z.string().optional(),
  /** An advisory check that breaks leaves the verdict alone. */
  advisory: z.boolean().optional(),
  /** The check had something to look at but could not compare it, so a reviewer must be told. */
  incomplete: z.boolean().optional(),
});

const blocker = z.object({
  /** Stable across pushes. For a finding, its fingerprint; for a gas row, `gas:` and the row's id. */
  id: z.string(),
  check: z.string(),
  kind: z.enum(["finding", "gas", "size", "test", "build", "score", "proof"]),
  message: z.string(),
  /** Tool output to show verbatim, such as the compiler's message. */
  detail: z.string().optional(),
  file: z.string().optional(),
  line: position.optional(),
  /** What blocks, where it is a number: higher is worse. An acceptance holds only up to the figure it saw. */
  figure: z.number().optional(),
  /** The blockers that the whole-test gate gives for the same regression. To accept them all is to accept this. */
  formerly: z.array(z.object({ id: z.string(), figure: z.number() })).optional(),
  /** The login of whoever accepted it. An accepted blocker no longer counts against the verdict. */
  acceptedBy: z.string().optional(),
});

const testOutcome = z.enum(["passed", "failed", "skipped", "absent"]);

const testRow = z.object({
  id: z.string(),
  base: figure,
  head: figure,
  blocking: z.boolean(),
  kind: z.enum(["unit", "fuzz", "invariant"]).optional(),
  baseOutcome: testOutcome.optional(),
  headOutcome: testOutcome.optional(),
  /** Its own body, a helper in its test files or `setUp` changed, so its figures are not comparable. */
  edited: z.boolean().optional(),
  ignored: z.boolean().optional(),
  /** The change cannot reach it, so it was not run. Its figures are an earlier review's, or null. */
  unaffected: z.boolean().optional(),
});

/** A production function that the tests enter, with the figures of the call that moved most. */
const callRow = z.object({
  id: z.string(),
  base: figure,
  head: figure,
  /** How many of its calls were paired with the same call on the base. With none, `base` is null. */
  compared: z.number(),
  blocking: z.boolean(),
});

/** A changed function that no passing test ran, or whose calls could not be paired. */
const unmeasuredFunction = z.object({
  id: z.string(),
  /** With its parameters, if it is overloaded. */
  name: z.string(),
  file: z.string(),
  line: position,
  reason: z.enum(["not-run", "not-compared"]),
});

const measuredRow = z.object({
  id: z.string(),
  base: figure,
  head: figure,
  blocking: z.boolean().optional(),
  /** Only new, removed or edited tests measure it, so its figures are not comparable. */
  edited: z.boolean().optional(),
});

const contractRow = z.object({
  id: z.string(),
  baseSize: figure,
  headSize: figure,
  baseInitSize: figure.optional(),
  headInitSize: figure.optional(),
  baseDeployGas: figure.optional(),
  headDeployGas: figure.optional(),
  limit: z.enum(["near", "over"]).optional(),
  blocking: z.boolean().optional(),
});

/** Changed code, and the tests whose gas moved while running through it. */
const cause = z.object({
  id: z.string(),
  file: z.string(),
  line: position,
  endLine: position,
  /** Plain text with code between backticks: "`transfer`: 51,204 → 53,417 (+4.3%), seen in 6 tests". */
  message: z.string(),
  tests: z.array(z.string()),
  blocking: z.boolean(),
  /** The gas fell. */
  saving: z.boolean().optional(),
});

const gas = z.object({
  /** False when the base has no figures to compare with. */
  compared: z.boolean().default(true),
  tests: z.array(testRow),
  functions: z.array(measuredRow),
  contracts: z.array(contractRow),
  /** `vm.snapshotGas*` sections, as `Group:name`. */
  sections: z.array(measuredRow).default([]),
  calls: z.array(callRow).optional(),
  causes: z.array(cause).default([]),
  unmeasured: z.array(unmeasuredFunction).optional(),
  /** Set when a gas price is configured: a row's cost is its gas times `perGas`. */
  cost: z.object({ perGas: z.number(), unit: z.string() }).optional(),
});

const suppression = z.object({
  file: z.string(),
  line: position,
  rules: z.array(z.string()),
  reason: z.string().optional(),
});

const note = z.object({
  level: z.enum(["warning", "info"]),
  /** Plain text with code between backticks. */
  message: z.string(),
  detail: z.string().optional(),
  check: z.string().optional(),
  file: z.string().optional(),
  line: position.optional(),
});

export const reportSchema = z.object({
  schemaVersion: z.literal(1),
  verdict: z.enum(["pass", "fail", "error"]),
  /** Why Solassay could not run at all. */
  error: z.string().optional(),
  tools: z.object({ solassay: z.string(), forge: z.string().optional(), solc: z.string().optional() }),
  /** Absent for `scan`. */
  change: z
    .object({
      base: z.string(),
      head: z.string(),
      /** The project's folder; "" at the repository root. */
      project: z.string(),
      filesChanged: z.number(),
      solidityFilesChanged: z.number(),
    })
    .optional(),
  shard: z.object({ index: position, total: position }).optional(),
  checks: z.record(z.string(), checkState),
  blockers: z.array(blocker),
  findings: z.array(finding),
  /** Suppression comments that the change adds. */
  suppressions: z.array(suppression),
  notes: z.array(note),
  gas: gas.optional(),
  mutation: mutation.optional(),
  coverage: coverage.optional(),
  proofs: z.array(proof).optional(),
  proofCoverage: proofCoverage.optional(),
  specs: specs.optional(),
});

export type Report = z.infer<typeof reportSchema>;
export type Verdict = Report["verdict"];
export type CheckState = z.infer<typeof checkState>;
export type Blocker = z.infer<typeof blocker>;
export type Finding = z.infer<typeof finding>;
export type Fix = z.infer<typeof fix>;
export type Edit = z.infer<typeof edit>;
export type Evidence = z.infer<typeof evidence>;
export type Suppression = z.infer<typeof suppression>;
export type Note = z.infer<typeof note>;
export type GasReport = z.infer<typeof gas>;
export type TestRow = z.infer<typeof testRow>;
export type MeasuredRow = z.infer<typeof measuredRow>;
export type ContractRow = z.infer<typeof contractRow>;
export type GasCause = z.infer<typeof cause>;
export type CallRow = z.infer<typeof callRow>;
export type UnmeasuredFunction = z.infer<typeof unmeasuredFunction>;
