import assert from "node:assert/strict";
import type { Finding, Severity } from "../../report/schema.js";
import { Program } from "../../solidity/program.js";
import { Workspace } from "../../solidity/project/workspace.js";
import { overlayTree } from "../../support/file-tree.js";
import { applyEdits } from "../findings/edits.js";
import { fingerprinted } from "../findings/fingerprints.js";
import type { Rule } from "./rule.js";
import { runRules, type Side } from "./run-rules.js";

/** One file's text, or several files by path. */
export type Sources = string | Record<string, string>;

const ONLY_FILE = "src/Example.sol";

export async function programOf(sources: Sources): Promise<Program> {
  const files = Object.entries(typeof sources === "string" ? { [ONLY_FILE]: sources } : sources);
  const contents = new Map(files.map(([path, text]) => [path, Buffer.from(text)]));
  const tree = overlayTree({ read: () => undefined, list: () => [] }, contents);
  const paths = [...contents.keys()].filter((path) => path.endsWith(".sol"));
  const program = await Program.load(new Workspace(tree), paths);
  for (const { path, line, cause } of program.problems.values())
    assert.fail(`${path}:${line} could not be parsed: ${cause}.`);
  return program;
}

async function sideOf(sources: Sources): Promise<Side> {
  const program = await programOf(sources);
  const paths = [...program.files.keys()].filter((path) => !path.startsWith("lib/"));
  return { program, targets: { production: paths, test: paths } };
}

/** What a rule reports on every file outside lib/. `before` is the base, for a rule that compares. */
export async function findingsOf(rule: Rule, sources: Sources, before?: Sources): Promise<Finding[]> {
  const base = before === undefined ? undefined : await sideOf(before);
  const { head, failures } = runRules([rule], { head: await sideOf(sources), base });
  for (const { message } of failures) assert.fail(`The rule threw: ${message}`);
  return fingerprinted(head);
}

export interface RuleCase {
  /** In an invalid case, each line that must be reported ends in `// !`, or in `// ! high` to check its severity. */
  code: Sources;
  before?: Sources;
  /** Must match the first finding's message. */
  message?: string | RegExp;
  severity?: Severity;
  /** The source that the first finding covers. */
  covers?: string;
  /** The whole file once every fix is applied, or `null` when there must be no fix. */
  fixed?: string | null;
}

/** Cases by name. */
export type RuleCases = Record<"valid" | "invalid", Record<string, string | RuleCase>>;

const MARK = / *\/\/ !(?: (high|medium|low|gas|info))?$/;

function markedLines(sources: Sources): { place: string; severity: string | undefined }[] {
  return Object.entries(typeof sources === "string" ? { [ONLY_FILE]: sources } : sources).flatMap(
    ([file, text]) =>
      text.split("\n").flatMap((line, index) => {
        const mark = MARK.exec(line);
        return mark ? { place: `${file}:${index + 1}`, severity: mark[1] } : [];
      }),
  );
}

const unmarked = (text: string): string => text.replace(new RegExp(MARK, "gm"), "");

function withoutMarks(sources: Sources): Sources {
  if (typeof sources === "string") return unmarked(sources);
  return Object.fromEntries(Object.entries(sources).map(([path, text]) => [path, unmarked(text)]));
}

async function checkInvalid(
  rule: Rule,
  { code, before, message, severity, covers, fixed }: RuleCase,
): Promise<void> {
  const findings = await findingsOf(rule, withoutMarks(code), before);
  const marks = markedLines(code);
  const placeOf = ({ file, line }: Finding): string => `${file}:${line}`;
  assert.ok(marks.length > 0, "End each line that must be reported with `// !`.");
  assert.deepEqual(findings.map(placeOf).sort(), marks.map(({ place }) => place).sort());
  for (const finding of findings) {
    const expected = marks.find(({ place }) => place === placeOf(finding))?.severity ?? severity;
    if (expected !== undefined)
      assert.equal(`${placeOf(finding)} ${finding.severity}`, `${placeOf(finding)} ${expected}`);
  }

  const [first] = findings;
  assert.ok(first);
  const text = unmarked(typeof code === "string" ? code : (code[first.file] ?? ""));
  if (message !== undefined) {
    const matches =
      typeof message === "string" ? first.message.includes(message) : message.test(first.message);
    assert.ok(matches, `The message "${first.message}" does not match ${String(message)}.`);
  }
  if (covers !== undefined) {
    const { line, column = 1, endColumn = 1 } = first;
    assert.equal(text.split("\n")[line - 1]?.slice(column - 1, endColumn - 1), covers);
  }
  const edits = findings.flatMap(({ fix }) => fix?.edits ?? []);
  if (fixed === null) assert.deepEqual(edits, []);
  else if (fixed !== undefined) assert.equal(applyEdits(text, edits), unmarked(fixed));
}

async function checkValid(rule: Rule, { code, before }: RuleCase): Promise<void> {
  const findings = await findingsOf(rule, code, before);
  assert.deepEqual(
    findings.map(({ file, line, message }) => `${file}:${line} ${message}`),
    [],
  );
}

/** Declares a test for each case with `test`, which may be that of `node:test`, Jest, Vitest or Mocha. */
export function testRule(
  rule: Rule,
  { valid, invalid }: RuleCases,
  test: (name: string, run: () => Promise<void>) => unknown,
): void {
  const caseOf = (each: string | RuleCase): RuleCase => (typeof each === "string" ? { code: each } : each);
  for (const [name, each] of Object.entries(valid))
    test(`${rule.id} allows ${name}`, () => checkValid(rule, caseOf(each)));
  for (const [name, each] of Object.entries(invalid))
    test(`${rule.id} reports ${name}`, () => checkInvalid(rule, caseOf(each)));
}
