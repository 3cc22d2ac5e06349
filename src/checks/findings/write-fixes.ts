import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Edit, Finding } from "../../report/schema.js";
import { UserError, messageOf } from "../../support/errors.js";
import { decodeText, encodeText } from "../../support/text.js";
import type { CheckResult } from "../check.js";
import { applyEdits, isBefore } from "./edits.js";

/** One fix can make way for another, and fixes that touch each other are written one pass apart. */
const MAX_PASSES = 10;

/**
 * Writes the findings' fixes to disk, keeping each file's encoding, byte-order mark and line endings, and returns
 * the findings that it fixed. A fix that touches an earlier one is left for another pass.
 */
function writeFixes(repository: string, findings: readonly Finding[]): Finding[] {
  const chosen = new Map<string, Edit[]>();
  const clashes = (edit: Edit): boolean =>
    chosen.get(edit.file)?.some((other) => !isBefore(edit, other) && !isBefore(other, edit)) ?? false;
  const fixed = findings.filter(({ fix }) => {
    if (!fix || fix.edits.length === 0 || fix.edits.some(clashes)) return false;
    for (const edit of fix.edits) chosen.set(edit.file, [...(chosen.get(edit.file) ?? []), edit]);
    return true;
  });
  for (const [file, edits] of chosen) {
    const path = join(repository, file);
    const decoded = decodeText(readFileSync(path), file);
    const bytes = encodeText({ ...decoded, text: applyEdits(decoded.text, edits) });
    try {
      writeFileSync(path, bytes);
    } catch (error) {
      throw new UserError(`Could not write the fixes to ${file}: ${messageOf(error)}`);
    }
  }
  return fixed;
}

interface Fixing<Result> {
  repository: string;
  scanOnce: () => Promise<Result>;
  /** The findings to fix in one pass. By default, all. */
  choose?: (findings: Finding[]) => Finding[];
  /** The note that says what was done. */
  describe: (fixed: Finding[]) => string;
}

/** Scans and writes fixes until none is left, and gives the last scan's result. */
export async function withFixes<Result extends CheckResult | undefined>(
  fixing: Fixing<Result>,
): Promise<Result> {
  const { repository, scanOnce, choose, describe } = fixing;
  let result = await scanOnce();
  let fixed: Finding[] = [];
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const findings = result?.findings ?? [];
    const written = writeFixes(repository, choose?.(findings) ?? findings);
    if (written.length === 0) break;
    fixed = fixed.concat(written);
    result = await scanOnce();
  }
  if (fixed.length === 0) return result;
  return { ...result, notes: [{ level: "info", message: describe(fixed) }, ...(result?.notes ?? [])] };
}
