import type { FileTree } from "../support/file-tree.js";
import { groupBy } from "../support/group.js";
import { decodeText } from "../support/text.js";
import { VERSION } from "../support/version.js";
import type { MutantRow, MutationReport } from "./parts/mutation.js";

const STATUSES: Record<MutantRow["status"], string> = {
  killed: "Killed",
  survived: "Survived",
  uncovered: "NoCoverage",
  timeout: "Timeout",
  equivalent: "Ignored",
  invalid: "CompileError",
  "not-run": "Pending",
};

const THRESHOLDS = { high: 80, low: 60 };

/** A test's id is `path:Contract:signature`, and only the path may hold a colon. */
function fileOfTest(id: string): string {
  return id.split(":").slice(0, -2).join(":");
}

function mutantResult({
  id,
  operator,
  replacement,
  description,
  span,
  status,
  killedBy,
  reason,
}: MutantRow): object {
  return {
    id,
    mutatorName: operator,
    replacement,
    description: description.replaceAll("`", ""),
    location: {
      start: { line: span.line, column: span.column },
      end: { line: span.endLine, column: span.endColumn },
    },
    status: STATUSES[status],
    statusReason: reason,
    killedBy: killedBy === undefined ? undefined : [killedBy],
  };
}

/** The mutants in the format of the mutation-testing-report-schema, which Stryker's viewer and dashboard read. */
export function toMutationSchema({ mutants, minScore }: MutationReport, sources: FileTree): object {
  const files = [...groupBy(mutants, ({ file }) => file)].map(([path, rows]): [string, object] => {
    const source = decodeText(sources.read(path) ?? Buffer.alloc(0), path).text;
    return [path, { language: "solidity", source, mutants: rows.map(mutantResult) }];
  });
  const killers = new Set(mutants.flatMap(({ killedBy }) => killedBy ?? []));
  const testFiles = [...groupBy(killers, fileOfTest)].map(([path, ids]): [string, object] => [
    path,
    { tests: ids.map((id) => ({ id, name: id.slice(path.length + 1) })) },
  ]);
  const low = minScore === undefined ? THRESHOLDS.low : Math.ceil(minScore);
  return {
    schemaVersion: "2",
    thresholds: { high: Math.max(low, THRESHOLDS.high), low },
    framework: { name: "Solassay", version: VERSION },
    files: Object.fromEntries(files),
    testFiles: Object.fromEntries(testFiles),
  };
}
