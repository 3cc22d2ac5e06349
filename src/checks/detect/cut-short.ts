import type { Note } from "../../report/schema.js";
import { callablesIn } from "../../solidity/declarations.js";
import { wasCutShort } from "../../solidity/flow/flow.js";
import type { Program } from "../../solidity/program.js";
import { plural } from "../../support/text.js";

const LISTED = 10;

/** The functions in these files that the rules, which must have run, could not follow to their end. */
export function cutShortIn(program: Program, paths: readonly string[]): string[] {
  return paths
    .flatMap((path) => program.files.get(path) ?? [])
    .flatMap((file) =>
      callablesIn(file)
        .filter(wasCutShort)
        .map(({ name }) => `${file.path}: ${name}`),
    );
}

export function cutShortNotes(names: readonly string[]): Note[] {
  if (names.length === 0) return [];
  const message = `The rules did not follow every call in ${plural(names.length, "very large function")}, so a fault deep inside may be missed.`;
  return [{ level: "info", message, detail: names.slice(0, LISTED).join("\n") }];
}
