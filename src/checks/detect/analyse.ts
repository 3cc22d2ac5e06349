import type { Config } from "../../config/schema.js";
import type { Finding, Note } from "../../report/schema.js";
import { findingBlockers } from "../../report/verdict.js";
import type { Problem } from "../../solidity/program.js";
import { plural } from "../../support/text.js";
import type { CheckResult } from "../check.js";
import { configured, isEnabled } from "../findings/settings.js";
import { detectors } from "./catalog.js";
import { runPlugins, type PluginSource } from "./plugins/client.js";
import { unknownRules } from "./rule-ids.js";
import { runRules, type Outcome, type RuleFailure, type Side, type Sides } from "./run-rules.js";
import { joinOutcomes } from "./threads.js";

const LISTED = 3;

export interface Analysis extends Outcome {
  /** A sentence for each thing wrong with the config or a plugin. */
  errors: string[];
}

/** Runs the rules that the config leaves on, the plugins' included, at the severities that it sets. */
export async function analyse(
  source: PluginSource,
  sides: Sides,
  otherShares: Promise<Outcome[]> = Promise.resolve([]),
): Promise<Analysis> {
  const { config } = source;
  const plugins = await runPlugins(source, sides);
  const enabled = detectors.filter((rule) => isEnabled(config, rule));
  const own = joinOutcomes(runRules(enabled, sides), await otherShares);
  return {
    head: configured(config, [...own.head, ...plugins.head]),
    base: configured(config, [...own.base, ...plugins.base]),
    failures: [...own.failures, ...plugins.failures],
    errors: plugins.errors.length > 0 ? plugins.errors : unknownRules(source, plugins.rules),
  };
}

function missingImportNotes({ program, targets }: Side): Note[] {
  const missing = [...program.withImports([...targets.production, ...targets.test])].flatMap((path) => {
    const file = program.files.get(path);
    return (file?.imports ?? []).filter((each) => each.path === undefined).map(({ node }) => node.path);
  });
  const names = [...new Set(missing)];
  if (names.length === 0) return [];
  const listed = names.slice(0, LISTED).map((name) => `\`${name.replaceAll("`", "'")}\``);
  const rest = names.length > LISTED ? ` and ${names.length - LISTED} more` : "";
  const message =
    `${plural(names.length, "import")} could not be found: ${listed.join(", ")}${rest}. ` +
    "Rules that depend on the missing code stay quiet, so install the dependencies or check the remappings.";
  return [{ level: "warning", message }];
}

const describeProblem = ({ path, line, column, cause }: Problem): string =>
  `${path}:${line}:${column} could not be parsed: ${cause}.`;

const describeFailure = ({ rule, file, message }: RuleFailure): string =>
  `The rule \`${rule}\` failed${file === undefined ? "" : ` on ${file}`}: ${message.replace(/\.?$/, ".")}`;

/** The check's result. A reported file that does not parse, or a rule that threw, makes it an error. */
export function conclude(config: Config, head: Side, findings: Finding[], analysis: Analysis): CheckResult {
  const reported = new Set([...head.targets.production, ...head.targets.test]);
  const problems = [...head.program.withImports(reported)].flatMap(
    (path) => head.program.problems.get(path) ?? [],
  );
  const errors = [
    ...problems.filter(({ path }) => reported.has(path)).map(describeProblem),
    ...analysis.errors,
    ...analysis.failures.map(describeFailure),
  ];
  const unread = problems
    .filter(({ path }) => !reported.has(path))
    .map((problem): Note => ({
      level: "warning",
      message: `${describeProblem(problem)} Rules that depend on it stay quiet.`,
      file: problem.path,
      line: problem.line,
    }));
  return {
    ...(errors.length > 0 && { state: { status: "error", reason: errors.join("\n") } }),
    findings,
    blockers: findingBlockers("detect", findings, config["fail-on"]),
    notes: [...unread, ...missingImportNotes(head)],
  };
}
