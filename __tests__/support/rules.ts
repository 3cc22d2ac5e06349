import { applyEdits } from "../../src/checks/findings/edits.js";
import type { Rule } from "../../src/checks/detect/rule.js";
import { runRules, type Side } from "../../src/checks/detect/run-rules.js";
import { fingerprinted } from "../../src/checks/findings/fingerprints.js";
import type { Finding, Severity } from "../../src/report/schema.js";
import { Program } from "../../src/solidity/program.js";
import { Workspace } from "../../src/solidity/project/workspace.js";
import { overlayTree } from "../../src/support/file-tree.js";

/** One file's text, or several files by path. */
export type Sources = string | Record<string, string>;

const ONLY_FILE = "src/Example.sol";

export async function programOf(sources: Sources): Promise<Program> {
  const files = Object.entries(typeof sources === "string" ? { [ONLY_FILE]: sources } : sources);
  const contents = new Map(files.map(([path, text]) => [path, Buffer.from(text)]));
  const tree = overlayTree({ read: () => undefined, list: () => [] }, contents);
  const paths = [...contents.keys()].filter((path) => path.endsWith(".sol"));
  const program = await Program.load(new Workspace(tree), paths);
  expect([...program.problems.values()]).toEqual([]);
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
  expect(failures).toEqual([]);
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

type Cases = Record<string, string | RuleCase>;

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
  expect(marks).not.toEqual([]);
  expect(findings.map(placeOf).sort()).toEqual(marks.map(({ place }) => place).sort());
  for (const finding of findings) {
    const expected = marks.find(({ place }) => place === placeOf(finding))?.severity ?? severity;
    if (expected !== undefined) expect(finding.severity).toBe(expected);
  }

  const first = findings[0]!;
  const text = unmarked(typeof code === "string" ? code : code[first.file]!);
  if (message !== undefined) expect(first.message).toMatch(message);
  if (covers !== undefined) {
    expect(text.split("\n")[first.line - 1]!.slice(first.column! - 1, first.endColumn! - 1)).toBe(covers);
  }
  const edits = findings.flatMap(({ fix }) => fix?.edits ?? []);
  if (fixed === null) expect(edits).toEqual([]);
  else if (fixed !== undefined) expect(applyEdits(text, edits)).toBe(unmarked(fixed));
}

/** Declares a test for each named case. */
export function testRule(rule: Rule, { valid, invalid }: { valid: Cases; invalid: Cases }): void {
  const casesOf = (cases: Cases): [string, RuleCase][] =>
    Object.entries(cases).map(([name, each]) => [name, typeof each === "string" ? { code: each } : each]);
  describe(rule.id, () => {
    test.each(casesOf(valid))("allows %s", async (_, { code, before }) => {
      expect(await findingsOf(rule, code, before)).toEqual([]);
    });
    test.each(casesOf(invalid))("reports %s", (_, each) => checkInvalid(rule, each));
  });
}
