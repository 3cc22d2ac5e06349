import type { Config } from "../../config/schema.js";
import { CvlLimitError } from "../../cvl/error.js";
import type { CheckState, Finding, Note } from "../../report/schema.js";
import { findingBlockers } from "../../report/verdict.js";
import type { Program } from "../../solidity/program.js";
import type { CheckResult } from "../check.js";
import type { Draft } from "../findings/draft.js";
import { configured, isEnabled } from "../findings/settings.js";
import { directivesIn, isSuppressed } from "../findings/suppressions.js";
import type { Oracle } from "./logic/oracle.js";
import type { Job } from "../../cvl/project/job.js";
import { Scope } from "./project/scope.js";
import { lineOf, type SpecFile, type TextFile } from "../../cvl/project/spec-file.js";
import type { Suite } from "../../cvl/project/suite.js";
import { confReferences } from "./rules/conf-references.js";
import { cvl1Syntax } from "./rules/cvl1-syntax.js";
import { noAssertion } from "./rules/no-assertion.js";
import { reasonAbout } from "./rules/reasoning.js";
import { staleMethod } from "./rules/stale-method.js";
import { syntax } from "./rules/syntax.js";
import { entryPointsIn, type EntryPoint } from "./trace/trace.js";

/** One side of a change, or the files of a scan. */
export interface Side {
  suite: Suite;
  program: Program;
  /** The Solidity before the change. */
  earlier?: Program;
}

export interface Targets {
  specs: SpecFile[];
  jobs: Job[];
  /** Whether to execute a rule. */
  executes: (scope: Scope, entryPoint: EntryPoint) => boolean;
}

export interface Analysis {
  drafts: Draft[];
  /** A sentence for each thing that could not be checked in full. */
  unanswered: string[];
}

export async function analyse(
  { suite, program, earlier }: Side,
  targets: Targets,
  config: Config,
  oracle: Oracle,
): Promise<Analysis> {
  const drafts = targets.jobs.flatMap((job) => confReferences(suite, job, program));
  const unanswered: string[] = [];
  const reasoner = { oracle, isEnabled: (id: string) => isEnabled(config, { id }) };
  for (const file of targets.specs) {
    const scope = new Scope(suite, program, file);
    for (const draft of [
      syntax(file),
      cvl1Syntax(scope),
      noAssertion(scope),
      staleMethod(scope, earlier),
    ].flat())
      drafts.push(draft);
    for (const entryPoint of entryPointsIn(scope).filter((each) => targets.executes(scope, each))) {
      const reasoning = await reasonAbout(scope, entryPoint, reasoner);
      drafts.push(...reasoning.drafts);
      const { name, start } = entryPoint.owner;
      if (reasoning.unanswered !== undefined) {
        const place = `\`${name}\` (${file.path}:${lineOf(file, start)})`;
        unanswered.push(
          `${place} was not fully checked for vacuity and tautologies${oracle.missing === undefined ? `: ${reasoning.unanswered}` : ""}.`,
        );
      }
    }
  }
  return { drafts, unanswered };
}

/** Less what the config turns off and what a comment suppresses. */
export function reportable(config: Config, suite: Suite, drafts: readonly Draft[]): Draft[] {
  const files: TextFile[] = [...suite.specs.values(), ...suite.jobs.map(({ conf }) => conf)];
  const directives = new Map(files.map((file) => [file.path, directivesIn(file)]));
  return configured(config, drafts).filter(
    (draft) => !isSuppressed(draft, directives.get(draft.finding.file) ?? []),
  );
}

export interface Outcome {
  findings: Finding[];
  /** The specs that were to be checked. */
  specs: readonly SpecFile[];
  unanswered: string[];
  notes: Note[];
}

/** A spec past a limit, or a solver that is needed and missing, is an error. A question left open makes it incomplete. */
export function conclude(
  config: Config,
  oracle: Oracle,
  { findings, specs, unanswered, notes }: Outcome,
): CheckResult {
  const describe = ({ path, problem, lines }: SpecFile): string => {
    const { line, column } = lines.positionAt(problem?.offset ?? 0);
    return `${path}:${line}:${column} could not be parsed: ${problem?.message ?? ""}.`;
  };
  const refused = specs.filter(({ problem }) => problem instanceof CvlLimitError);
  const isReported = ({ path }: SpecFile): boolean =>
    findings.some(({ rule, file }) => rule === "cvl-syntax" && file === path);
  const unread = specs.filter(
    (file) =>
      file.problem && !refused.includes(file) && !isReported(file) && isEnabled(config, { id: "cvl-syntax" }),
  );
  const errors = [
    ...refused.map(describe),
    ...(oracle.missing !== undefined && unanswered.length > 0 ? [oracle.missing] : []),
  ];
  const reason = [...errors, ...unread.map(describe), ...new Set(unanswered)].join("\n");
  const state: CheckState =
    errors.length > 0 ? { status: "error", reason } : { status: "pass", reason, incomplete: true };
  return {
    ...(reason !== "" && { state }),
    findings,
    blockers: findingBlockers("specs", findings, config["fail-on"]),
    notes,
  };
}
