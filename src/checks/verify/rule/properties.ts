// The rules and invariants that a spec runs: its own, and those that it takes from its imports with `use`.
import type { Filter, Invariant, Preserved, Rule, Span } from "../../../cvl/ast.js";
import { declared, type Declarations, type Declared } from "../../../cvl/meaning/declarations.js";
import { readSpecFile } from "../../../cvl/project/spec-file.js";
import { nodesIn } from "../../../cvl/walk.js";

export interface Property {
  name: string;
  /** In the spec that is run. */
  at: Span;
  /** Absent for a built-in rule that is not supported, and for a `use` of what no import declares. */
  body?: Declared<Rule | Invariant>;
  isBuiltin: boolean;
  filters: Declared<Filter>[];
  /** Those of a `use` first, since they take the place of the others. */
  preserved: Declared<Preserved>[];
}

/** What an invariant's method is called among the method variables. */
export const STEP = "the step";

const BUILT_IN = readSpecFile(
  "the built-in rules",
  Buffer.from("rule sanity(method f) { env e; calldataarg args; f(e, args); satisfy true; }"),
);

export function propertiesOf({ files }: Declarations): Property[] {
  const all = declared(files, "rule", "invariant");
  return declared(files.slice(0, 1), "rule", "invariant", "use").map(({ node, file }) => {
    const body =
      node.kind === "use"
        ? (node.of === "builtin"
            ? declared([BUILT_IN], "rule")
            : all.filter((each) => each.node.kind === node.of)
          ).find((each) => each.node.name === node.name)
        : { node, file };
    const parts = [...(node.kind === "use" ? [{ node, file }] : []), ...(body ? [body] : [])];
    const filters = parts.flatMap((part) =>
      part.node.filters.map((filter) => ({ node: filter, file: part.file })),
    );
    const variableOf = (filter: Filter): string => (body?.node.kind === "invariant" ? STEP : filter.method);
    return {
      name: node.name,
      at: node,
      body,
      isBuiltin: node.kind === "use" && node.of === "builtin",
      filters: filters.filter(
        (each) => filters.find((first) => variableOf(first.node) === variableOf(each.node)) === each,
      ),
      preserved: parts.flatMap((part) =>
        part.node.kind === "rule" ? [] : part.node.preserved.map((each) => ({ node: each, file: part.file })),
      ),
    };
  });
}

export function methodVariablesOf(rule: Rule): string[] {
  const free = nodesIn(rule.body, "declaration").filter(({ value }) => !value);
  const names = [...rule.parameters, ...free].flatMap(({ type, name }) =>
    type.kind === "named-type" && type.name === "method" ? (name ?? []) : [],
  );
  return [...new Set(names)];
}
