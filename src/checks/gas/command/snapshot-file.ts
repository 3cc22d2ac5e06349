import type { TestResult } from "../../../forge/test-results.js";
import { UserError } from "../../../support/errors.js";

export interface SnapshotRow extends Pick<TestResult, "kind" | "gas"> {
  /** As Forge writes it: `Contract:test()`. */
  name: string;
}

export interface Snapshot {
  format: "snapshot";
  rows: SnapshotRow[];
}

const MAX_QUOTED = 80;

/** What stands between the last brackets of a row. */
function figureOf(figures: string): Omit<SnapshotRow, "name"> | undefined {
  const unit = /^gas:\s*(\d{1,20})$/.exec(figures)?.[1];
  if (unit !== undefined) return { kind: "unit", gas: Number(unit) };
  if (/^runs:\s*\d+,\s*calls:/.test(figures)) return { kind: "invariant", gas: null };
  const median = /^runs:\s*\d+,[^~]*~:\s*(\d{1,20})(,\s+[a-z][^~]*)?$/.exec(figures)?.[1];
  if (median !== undefined) return { kind: "fuzz", gas: Number(median) };
  return /^(paths|replay):/.test(figures) ? { kind: "invariant", gas: null } : undefined;
}

function rowOf(line: string): SnapshotRow | undefined {
  const opening = line.lastIndexOf("(");
  const name = line.slice(0, Math.max(0, opening)).trim();
  const figure = line.endsWith(")") ? figureOf(line.slice(opening + 1, -1).trim()) : undefined;
  // Hardhat 3 writes `Contract#test()`.
  return figure && name !== "" ? { name: name.replace(/#(?=[\w$]+\()/, ":"), ...figure } : undefined;
}

/** A line that is not a row is an error: skipping it could hide a regression. */
export function readSnapshot(text: string, name: string): Snapshot {
  const rows = text.split(/\r\n?|\n/).flatMap((written, index) => {
    const line = written.trim();
    const row = line === "" || line.startsWith("#") ? [] : rowOf(line);
    if (row) return row;
    const quoted = JSON.stringify(line.slice(0, MAX_QUOTED));
    throw new UserError(
      `${name}:${index + 1}: expected hardhat-gas-reporter's JSON or a row such as "Contract:test() (gas: 123)", but found ${quoted}.`,
    );
  });
  return { format: "snapshot", rows };
}
