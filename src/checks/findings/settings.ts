import type { Config } from "../../config/schema.js";
import { isUnder } from "../../support/paths.js";
import { pathMatcher } from "../../support/globs.js";
import type { RuleDescription } from "./description.js";
import type { Draft } from "./draft.js";

export function isEnabled(
  config: Pick<Config, "rules">,
  rule: Pick<RuleDescription, "id" | "offByDefault">,
): boolean {
  const setting = config.rules[rule.id];
  return setting === undefined ? !rule.offByDefault : setting !== "off";
}

/** Drops the findings of rules that are off, and gives the rest the severity that the config asks for. */
export function configured(config: Config, drafts: readonly Draft[]): Draft[] {
  return drafts.flatMap((draft) => {
    const severity = config.rules[draft.finding.rule] ?? "on";
    if (severity === "off") return [];
    return severity === "on" ? draft : { ...draft, finding: { ...draft.finding, severity } };
  });
}

/** Whether `include` and `exclude` allow reporting on a path. The globs start at the project's folder. */
export function pathFilter({ include, exclude }: Config, project: string): (path: string) => boolean {
  const [included, excluded] = [pathMatcher(include), pathMatcher(exclude)];
  return (path) => {
    const inProject = project !== "" && isUnder(project, path) ? path.slice(project.length + 1) : path;
    return (include.length === 0 || included(inProject)) && !excluded(inProject);
  };
}
