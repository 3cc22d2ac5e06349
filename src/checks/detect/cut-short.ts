import type { Note } from "../../report/schema.js";
import { callablesIn } from "../../solidity/declarations.js";
import { wasCutShort } from "../../solidity/flow/flow.js";
import type { Program } from "../../solidity/program.js";
import { plural } from "../../support/text.js";

const LISTED = 10;

/** Names the functions in these files that the rules, which must have run, could not follow to their end. */
export function cutShortNotes(program: Program, paths: readonly string[]): Note[] {
  const names = paths
    .flatMap((path) => program.files.get(path) ?? [])
    .flatMap((file) =>
      callablesIn(file)
        .filter(wasCutShort)
        .map(({ name }) => `${file.path}: ${name}`),
    );
  if (names.length === 0) return [];
  const message = `The rules did not follow every call in ${plural(names.length, "very large function")}, so a fault deep inside may be missed.`;
  return [{ level: "info", message, detail: names.slice(0, LISTED).join("\n") }];
}
