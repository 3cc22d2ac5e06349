import { changedDeclarations } from "../../changed-declarations.js";
import type { CheckContext } from "../../check.js";
import { isEnabled, pathFilter } from "../../findings/settings.js";
import { proofRules } from "../descriptions.js";
import { changedFunctions, type ChangedFunction } from "./functions.js";
import { relevantTests } from "./relevance.js";
import { provableTests, type ProvableTest } from "./tests.js";

/** What there is to prove, the most relevant first. */
export interface Work {
  tests: ProvableTest[];
  functions: ChangedFunction[];
}

export async function workOfChange(context: CheckContext): Promise<Work> {
  const { config, project } = context;
  const changes = await context.shared(changedDeclarations);
  const isInScope = pathFilter(config, project);
  const isReported = (path: string): boolean =>
    changes.head.workspace.roleOf(project, path) === "production" && isInScope(path);
  const tests = provableTests(changes.head, project);
  const functions = proofRules.some((rule) => isEnabled(config, rule))
    ? changedFunctions(changes, isReported)
    : [];
  return {
    tests: relevantTests(tests, changes),
    functions: functions.filter(({ contract }) => !tests.some(({ suite }) => suite === contract)),
  };
}
