import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import * as z from "zod";
import { SEVERITIES } from "../../../report/schema.js";
import { messageOf } from "../../../support/errors.js";
import { joinPaths } from "../../../support/paths.js";
import { defineRule, type Rule, type RuleDefinition } from "../rule.js";
import type { HostRequest } from "./protocol.js";

const logic = z.custom((value) => typeof value === "function", "expected a function").optional();

const definition = z
  .looseObject({
    id: z.string().regex(/^[\w@][\w./-]*$/, "expected words joined by hyphens"),
    severity: z.enum(SEVERITIES),
    summary: z.string(),
    appliesTo: z.enum(["production", "test"]).optional(),
    check: logic,
    compare: logic,
  })
  .refine((rule) => rule.check ?? rule.compare, { path: ["check"], error: "expected a function" });

function locate({ repository, project, modules }: HostRequest, name: string): string {
  const path = resolve(repository, project, name);
  const replaced = modules[joinPaths(project, name)];
  if (replaced === null) throw new Error("it is not on the base, from which a review reads plugins");
  if (replaced !== undefined) return path;
  try {
    return createRequire(join(repository, project, "solassay.toml")).resolve(existsSync(path) ? path : name);
  } catch {
    throw new Error("there is no such file or package");
  }
}

/** A module may export a rule, a list of rules or `{ rules }`, by default or by name. */
function exportedRules(value: unknown): unknown[] {
  if (typeof value !== "object" || value === null) return [];
  if (Array.isArray(value)) return value;
  if ("check" in value || "compare" in value || "severity" in value) return [value];
  return Object.entries(value).flatMap(([name, inner]: [string, unknown]) =>
    name === "default" || name === "rules" ? exportedRules(inner) : [inner].flat().filter(looksLikeRule),
  );
}

function looksLikeRule(value: unknown): boolean {
  return typeof value === "object" && value !== null && "id" in value && "severity" in value;
}

function validated(value: unknown): Rule {
  const issue = definition.safeParse(value).error?.issues[0];
  if (issue)
    throw new Error(`a rule has a bad \`${issue.path.join(".") || "definition"}\` (${issue.message})`);
  return defineRule(value as RuleDefinition);
}

/** A plugin that cannot be loaded is described in `errors`, and the others still are. */
export async function loadPlugins(request: HostRequest): Promise<{ rules: Rule[]; errors: string[] }> {
  const rules: Rule[] = [];
  const errors: string[] = [];
  for (const name of new Set(request.config.plugins)) {
    try {
      const exported = new Set(exportedRules(await import(pathToFileURL(locate(request, name)).href)));
      if (exported.size === 0) throw new Error("it exports no rule");
      for (const rule of [...exported].map(validated)) {
        const isTaken = request.takenIds.includes(rule.id) || rules.some(({ id }) => id === rule.id);
        if (isTaken) throw new Error(`another rule already has the id "${rule.id}"`);
        rules.push(rule);
      }
    } catch (error) {
      errors.push(`The plugin ${name} could not be loaded: ${messageOf(error).replace(/\.?$/, ".")}`);
    }
  }
  return { rules, errors };
}
