import { UserError } from "../../support/errors.js";
import { decodeText } from "../../support/text.js";

/** What an lcov file says of one source file. */
export interface FileCoverage {
  hits: Map<number, number>;
  /** For each line, how often each of its branches was taken. */
  branches: Map<number, Map<string, number>>;
}

const RECORD = /^([A-Z]+):(.*)$/s;
const LINE = /^(\d+),(\d+(?:\.\d+)?(?:e\+?\d+)?)(?:,[\w+/=]{16,})?$/;
const BRANCH = /^(\d+),(.+),(\d+|-)$/;
const MAX_QUOTED = 60;

function addCount<Key>(counts: Map<Key, number>, key: Key, count: number): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}

/** False when the record is malformed. */
function addRecord(file: FileCoverage, tag: "DA" | "BRDA", value: string): boolean {
  if (tag === "DA") {
    const [, line, hits] = LINE.exec(value) ?? [];
    if (line !== undefined) addCount(file.hits, Number(line), Number(hits));
    return line !== undefined;
  }
  const [, line, branch = "", taken] = BRANCH.exec(value) ?? [];
  if (line === undefined) return false;
  const branches = file.branches.get(Number(line)) ?? new Map<string, number>();
  file.branches.set(Number(line), branches);
  addCount(branches, branch, taken === "-" ? 0 : Number(taken));
  return true;
}

/** Coverage by the path that `locate` gives each source. Sections for one path add up, as from several runs. */
export function readLcov(
  bytes: Buffer,
  name: string,
  locate: (source: string) => string,
): Map<string, FileCoverage> {
  const files = new Map<string, FileCoverage>();
  let current: FileCoverage | undefined;
  for (const [index, written] of decodeText(bytes, name)
    .text.split(/\r\n?|\n/)
    .entries()) {
    const line = written.trim();
    const [, tag, value = ""] = RECORD.exec(line) ?? [];
    let isValid = tag !== undefined || line === "" || line.startsWith("#");
    if (line === "end_of_record") [current, isValid] = [undefined, true];
    else if (tag === "SF") {
      const path = locate(value.trim());
      current = files.get(path) ?? { hits: new Map(), branches: new Map() };
      files.set(path, current);
    } else if (tag === "DA" || tag === "BRDA") {
      isValid = current !== undefined && addRecord(current, tag, value.replaceAll(" ", ""));
    }
    if (!isValid) {
      throw new UserError(
        `${name}:${index + 1}: ${JSON.stringify(line.slice(0, MAX_QUOTED))} is not an lcov record.`,
      );
    }
  }
  if (current) throw new UserError(`${name} is cut short: its last section has no \`end_of_record\`.`);
  return files;
}
