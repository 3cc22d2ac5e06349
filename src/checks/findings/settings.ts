import picomatch from "picomatch";
import type { Config } from "../../config/schema.js";
import { SEVERITIES, type Severity } from "../../report/schema.js";
import type { Workspace } from "../../solidity/project/workspace.js";
import { isUnder, joinPaths } from "../../support/paths.js";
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

/** Undefined where the config leaves it to the rule. */
export function severityOf(config: Config, id: string): Severity | undefined {
  return SEVERITIES.find((severity) => severity === config.rules[id]);
}

/** Drops the findings of rules that are off, and gives the rest the severity that the config asks for. */
export function configured(config: Config, drafts: readonly Draft[]): Draft[] {
  return drafts
    .filter(({ finding }) => config.rules[finding.rule] !== "off")
    .map(({ finding, ...rest }) => ({
      ...rest,
      finding: { ...finding, severity: severityOf(config, finding.rule) ?? finding.severity },
    }));
}

/** Whether `include` and `exclude` allow reporting on a path. The globs start at the project's folder. */
export function pathFilter({ include, exclude }: Config, project: string): (path: string) => boolean {
  const [included, excluded] = [pathMatcher(include), pathMatcher(exclude)];
  return (path) => {
    const inProject = project !== "" && isUnder(project, path) ? path.slice(project.length + 1) : path;
    return (include.length === 0 || included(inProject)) && !excluded(inProject);
  };
}

/** Whether `include` asks by name for a script or a mock, which would otherwise be context only. */
export function includedHelpers(
  config: Config,
  project: string,
  workspace: Workspace,
): (path: string) => boolean {
  const include = config.include.filter((glob) => {
    const { base } = picomatch.scan(glob);
    return (
      workspace.roleOf(project, joinPaths(project, base, base.endsWith(".sol") ? "" : "Any.sol")) === "test"
    );
  });
  const isNamed = pathFilter({ ...config, include }, project);
  return (path) => include.length > 0 && !path.endsWith(".t.sol") && isNamed(path);
}
