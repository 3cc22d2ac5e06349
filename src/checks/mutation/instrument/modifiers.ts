import { endOf, startOf, type Node, type ast } from "../../../solidity/ast.js";
import { textOf } from "../../../solidity/source-file.js";
import { ifChain, marked, outermostFirst, spliced, type Printer, type Splice } from "./printer.js";
import type { Site } from "./sites.js";

/**
 * A modifier cannot be turned off while the code runs. So the function only chooses among private copies
 * of itself: one with every modifier, and for each mutant one without that modifier.
 */
export function printFunction(node: ast.FunctionDefinition, site: Site, printer: Printer): string {
  const { body, parameters, returnParameters, modifiers, stateMutability } = node;
  if (!body) return textOf(node);
  const names = parameters.map(({ name }, index) => name ?? `solassayArgument${index}`);
  const declared = parameters.map(
    (each, index) => `${textOf(each)} ${each.name ? "" : (names[index] ?? "")}`,
  );

  const edit = (part: Node, text: string): Splice => ({
    start: startOf(part),
    end: endOf(part),
    print: () => text,
  });
  const nameOf = (suffix: number | string): string => `solassayCopy${site.first}_${suffix}`;
  const numberOf = (removed: Node): number =>
    site.first + site.mutants.findIndex((each) => each.node === removed);
  const call = (suffix: number | string): string => `return ${nameOf(suffix)}(${names.join(", ")});`;
  const copy = (suffix: number | string, removed: Node | undefined, code: string): string =>
    [
      `function ${nameOf(suffix)}(${declared.join(", ")}) private`,
      stateMutability === "payable" ? "" : (stateMutability ?? ""),
      ...modifiers.filter((each) => each !== removed).map(textOf),
      returnParameters?.length ? `returns (${returnParameters.map(textOf).join(", ")})` : "",
      code,
    ].join(" ");

  const chooser = spliced(
    node,
    [
      ...parameters.map((each, index) => edit(each, declared[index] ?? "")),
      ...modifiers.map((each) => edit(each, "")),
      edit(body, `{ ${ifChain(site, printer, call("all"), (mutant) => call(numberOf(mutant.node)))} }`),
    ].sort(outermostFirst),
  );
  const copies = site.mutants.map(({ node: removed }) => {
    const number = numberOf(removed);
    return marked(number, number, copy(number, removed, textOf(body)));
  });
  return [chooser, copy("all", undefined, printer.inner(body)), ...copies].join("\n");
}
