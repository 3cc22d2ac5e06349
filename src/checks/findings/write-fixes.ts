import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Edit, Finding } from "../../report/schema.js";
import { UserError, messageOf } from "../../support/errors.js";
import { decodeText, encodeText } from "../../support/text.js";
import { applyEdits } from "../detect/edits.js";

const isBefore = (a: Edit, b: Edit): boolean =>
  a.endLine < b.line || (a.endLine === b.line && a.endColumn < b.column);

/**
 * Writes the findings' fixes to disk, keeping each file's encoding, byte-order mark and line endings, and returns
 * the findings that it fixed. A fix that touches an earlier one is left for another pass.
 */
export function writeFixes(repository: string, findings: readonly Finding[]): Finding[] {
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
