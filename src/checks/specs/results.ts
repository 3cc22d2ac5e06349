import { existsSync } from "node:fs";
import { resolve } from "node:path";
import * as z from "zod";
import type { Config } from "../../config/schema.js";
import { OUTCOMES, type RuleResult, type SpecsReport } from "../../report/parts/specs.js";
import { UserError, messageOf } from "../../support/errors.js";
import { diskTree } from "../../support/file-tree.js";
import { decodeText } from "../../support/text.js";
import type { CheckResult } from "../check.js";
import { propertiesIn } from "./project/properties.js";
import { lineOf } from "../../cvl/project/spec-file.js";
import type { Suite } from "../../cvl/project/suite.js";

const MAX_BYTES = 20 * 1024 * 1024;
const MAX_DEPTH = 20;

const outputSchema = z.object({
  rules: z.record(z.string(), z.unknown()),
  assertMessages: z.record(z.string(), z.unknown()).catch({}),
});

const PROVER_STATUSES: [RegExp, RuleResult["status"]][] = [
  [/^(SUCCESS|VERIFIED)$/i, "verified"],
  [/^(FAIL|FAILED|VIOLATED)$/i, "violated"],
  [/^SANITY_FAIL(ED)?$/i, "vacuous"],
  [/^TIMEOUT$/i, "timeout"],
];

const statusOf = (word: string): RuleResult["status"] =>
  PROVER_STATUSES.find(([pattern]) => pattern.test(word))?.[1] ?? "unknown";

/**
 * A rule's result is a status; or for a parametric rule, the methods under each status; or for an invariant, such
 * results for each step of the induction.
 */
function casesOf(
  value: unknown,
  label: string,
  depth = 0,
): { label: string; status: RuleResult["status"] }[] {
  if (typeof value === "string") return [{ label, status: statusOf(value) }];
  if (typeof value !== "object" || value === null || depth > MAX_DEPTH) return [{ label, status: "unknown" }];
  return Object.entries(value).flatMap(([key, inner]) =>
    Array.isArray(inner)
      ? inner.map((method) => ({ label: typeof method === "string" ? method : label, status: statusOf(key) }))
      : casesOf(inner, key, depth + 1),
  );
}

function readOutput(path: string, name: string): z.infer<typeof outputSchema> {
  const bytes = diskTree("").read(path);
  if (!bytes) throw new UserError(`The Certora output ${name} does not exist.`);
  if (bytes.length > MAX_BYTES) throw new UserError(`The Certora output ${name} is larger than 20 MB.`);
  const { text } = decodeText(bytes, name);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new UserError(`The Certora output ${name} is not JSON: ${messageOf(error)}`);
  }
  const output = outputSchema.safeParse(json);
  if (!output.success)
    throw new UserError(`${name} is not the output.json of a Certora run: it has no "rules" object.`);
  return output.data;
}

/** The results of a run, each at its rule. A name that several specs have goes to the one that has the most of the run's. */
function resultsOf({ rules, assertMessages }: z.infer<typeof outputSchema>, suite: Suite): SpecsReport {
  const names = new Set(Object.keys(rules));
  const ranked = [...suite.specs.values()]
    .map((file) => ({ file, shared: propertiesIn(file).filter(({ node }) => names.has(node.name)).length }))
    .sort((a, b) => b.shared - a.shared)
    .flatMap(({ file }) => suite.withImports(file).flatMap(propertiesIn));
  const declarations = [...ranked.filter(({ node }) => node.kind !== "use"), ...ranked];

  const results = Object.entries(rules).map(([rule, value]): RuleResult => {
    const cases = casesOf(value, "");
    const status = OUTCOMES.find((outcome) => cases.some((each) => each.status === outcome)) ?? "unknown";
    const failing =
      status === "verified"
        ? []
        : cases.flatMap((each) => (each.status === status && each.label ? each.label : []));
    const message = Object.hasOwn(assertMessages, rule) ? assertMessages[rule] : undefined;
    const declared = declarations.find(({ node }) => node.name === rule);
    return {
      rule,
      status,
      ...(failing.length > 0 && { cases: [...new Set(failing)] }),
      ...(typeof message === "string" && status !== "verified" && { message }),
      ...(declared && { file: declared.file.path, line: lineOf(declared.file, declared.node.start) }),
    };
  });
  return { results };
}

/** Adds the results of the run that the config names. The findings stand even when those cannot be read. */
export function withResults(
  result: CheckResult | undefined,
  config: Config,
  directory: string,
  suite: Suite,
): CheckResult | undefined {
  const name = config.specs.results;
  if (name === undefined) return result;
  const path = existsSync(resolve(directory, name)) ? resolve(directory, name) : resolve(name);
  try {
    return { ...result, specs: resultsOf(readOutput(path, name), suite) };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return {
      ...result,
      state: { status: "error", reason: [error.message, result?.state?.reason ?? []].flat().join("\n") },
    };
  }
}
