import * as z from "zod";
import { didYouMean } from "../support/nearest.js";
import { configSchema } from "./schema.js";

type Path = readonly PropertyKey[];

function unwrap(schema: z.core.$ZodType): z.core.$ZodType {
  const isWrapper = schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault;
  return isWrapper || schema instanceof z.ZodOptional ? unwrap(schema.unwrap()) : schema;
}

/** Every key of the config, dotted, with its schema. The entries of a list share their list's name. */
export function configKeys(schema: z.core.$ZodType = configSchema, prefix = ""): [string, z.core.$ZodType][] {
  const inner = unwrap(schema);
  if (inner instanceof z.ZodArray) return configKeys(inner.element, prefix);
  if (!(inner instanceof z.ZodObject)) return [];
  return Object.entries<z.core.$ZodType>(inner.shape).flatMap(([name, child]) => [
    [prefix + name, child] as [string, z.core.$ZodType],
    ...configKeys(child, `${prefix}${name}.`),
  ]);
}

const dotted = (path: Path): string => path.filter((part) => typeof part === "string").join(".");

function unknownKey(table: Path, name: string): string {
  const key = dotted([...table, name]);
  const valid = configKeys().map(([known]) => known);
  const lastPart = (known: string): string => known.slice(known.lastIndexOf(".") + 1);
  const inAnotherTable = valid.filter((known) => lastPart(known) === name);
  // The usual slip: a line added at the end of the file falls into its last table.
  if (table.length > 0 && inAnotherTable.includes(name))
    return `unknown key "${key}". Did you mean "${name}"? It must come before the first [table].`;
  return `unknown key "${key}". ${didYouMean(key, inAnotherTable.length > 0 ? inAnotherTable : valid)}`;
}

const TYPE_NAMES: Record<string, string> = {
  array: "a list",
  object: "a table",
  record: "a table",
  int: "a whole number",
  number: "a number",
  string: "a string",
};

function expectation(issue: z.core.$ZodIssue): string {
  if (issue.code === "invalid_value") {
    const values = issue.values.map(String);
    const hint = values.length > 1 ? ` ${didYouMean(String(issue.input), values)}` : "";
    return `expected ${values.length > 1 ? "one of " : ""}${values.join(", ")}.${hint}`;
  }
  if (issue.code === "invalid_type") return `expected ${TYPE_NAMES[issue.expected] ?? issue.expected}.`;
  return `${issue.message.replace(/^Too (small|big): /, "")}.`;
}

/** One sentence for each thing wrong, naming the key and the nearest valid spelling. */
export function describeProblems(issues: readonly z.core.$ZodIssue[]): string[] {
  return issues.flatMap((issue) => {
    if (issue.code === "unrecognized_keys") return issue.keys.map((name) => unknownKey(issue.path, name));
    if (issue.input === undefined) return `"${dotted(issue.path)}" is missing.`;
    return `"${dotted(issue.path)}" cannot be ${JSON.stringify(issue.input)}: ${expectation(issue)}`;
  });
}
