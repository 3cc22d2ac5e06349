import type { Note } from "../../report/schema.js";
import { hasAllBases } from "../../solidity/inheritance.js";
import type { Side } from "./analyse.js";
import { contractIn } from "./project/contracts.js";
import type { Job } from "../../cvl/project/job.js";
import { lineOf, quote, type SpecFile } from "../../cvl/project/spec-file.js";
import { isPending } from "./rules/conf-references.js";
import { listed } from "./rules/draft.js";

function missingImports({ suite }: Side, file: SpecFile): Note[] {
  return suite.importsOf(file).flatMap(({ node, target }): Note[] => {
    if (target) return [];
    const message = `${quote(file, node)} names no spec that exists, so rules that depend on it stay quiet.`;
    return [{ level: "warning", message, file: file.path, line: lineOf(file, node.start) }];
  });
}

function skippedCharacters(file: SpecFile): Note[] {
  const [first] = file.strays;
  if (!first) return [];
  const each = file.strays.map(({ shown, start }) => `${shown} on line ${lineOf(file, start)}`);
  const message = `The Prover skips characters that mean nothing in CVL, and so did this check: ${listed(each, 3)}.`;
  return [{ level: "info", message, file: file.path, line: lineOf(file, first.start) }];
}

function isUnreadable({ suite, program }: Side, job: Job): boolean {
  const contracts = job.verified.flatMap(({ contract = "" }) => contractIn(job, program, contract) ?? []);
  return (
    job.sources.some((source) => isPending(suite, source) || program.problems.has(source.path)) ||
    !contracts.every(hasAllBases)
  );
}

/** What some rules could not see. */
export function gapNotes(side: Side, specs: readonly SpecFile[], jobs: readonly Job[]): Note[] {
  const blind = jobs.filter((job) => isUnreadable(side, job)).map(({ conf }) => `\`${conf.path}\``);
  const message =
    `Some of the Solidity for ${listed(blind, 3)} is not installed, not yet generated or does not parse, ` +
    "so `methods` entries and links were only partly compared with it.";
  return [
    ...specs.flatMap((file) => [...missingImports(side, file), ...skippedCharacters(file)]),
    ...(blind.length > 0 ? [{ level: "info" as const, message }] : []),
  ];
}
