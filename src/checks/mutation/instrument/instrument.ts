import { posix } from "node:path";
import { asNode, endOf, startOf, type Node } from "../../../solidity/ast.js";
import { variableAt } from "../../../solidity/names.js";
import { fileOf, textOf, type SourceFile } from "../../../solidity/source-file.js";
import { groupBy } from "../../../support/group.js";
import { joinPaths } from "../../../support/paths.js";
import { applyMutant, type Mutant } from "../../../mutants/mutant.js";
import { annotationOf, printAssembly } from "./assembly.js";
import { printFunction } from "./modifiers.js";
import {
  conditionalChain,
  ifChain,
  marked,
  outermostFirst,
  spliced,
  type Printer,
  type Splice,
} from "./printer.js";
import { sitesOf, type Site } from "./sites.js";
import { FIRST_NUMBER, LIBRARY, switchLibrary } from "./switch-library.js";

/** Some files with their mutants behind a switch. */
export interface Instrumented {
  /** By path. */
  texts: Map<string, string>;
  sites: Site[];
  /** The value of the switch that turns each mutant on. One that cannot be switched has none. */
  numbers: Map<Mutant, number>;
}

const TEMPORARY = "solassayValue";

/** Whole statements are swapped, so each version is compiled just as it would be on its own. */
function printSite(site: Site, printer: Printer): string {
  const { host } = site;
  const assigning = (target: string, value: Node): string =>
    ifChain(
      site,
      printer,
      `${target} = ${textOf(value)};`,
      (mutant) => `${target} = ${applyMutant(mutant, value)};`,
    );
  const mutated = (mutant: Mutant): string => applyMutant(mutant, host.node);

  switch (host.form) {
    case "statement":
      return `{ ${ifChain(site, printer, printer.inner(host.node), mutated)} }`;
    case "condition":
      return conditionalChain(site, printer, textOf(host.node), mutated);
    case "initializer": {
      const typed = (code: string): string => `${textOf(host.type)}(${code})`;
      return conditionalChain(site, printer, typed(textOf(host.node)), (mutant) => typed(mutated(mutant)));
    }
    case "declaration": {
      const variables = host.node.variables.map((each) => (each ? asNode(each) : undefined));
      const names = variables
        .map((each) => (each?.type === "VariableDeclaration" ? each.name : ""))
        .join(", ");
      const declared = variables.map((each) => (each ? `${textOf(each)}; ` : "")).join("");
      return declared + assigning(variables.length > 1 ? `(${names})` : names, host.value);
    }
    case "immutable": {
      const { left, right } = host.assignment;
      const type = textOf(variableAt(left)?.node.typeName ?? left);
      return `{ ${type} ${TEMPORARY}; ${assigning(TEMPORARY, right)} ${textOf(left)} = ${TEMPORARY}; }`;
    }
    case "assembly":
      return printAssembly(host.node, site, printer);
    case "function":
      return printFunction(host.node, site, printer);
  }
}

function printFile(file: SourceFile, sites: readonly Site[]): string {
  const printer: Printer = {
    pick: (first, last) => `${LIBRARY}.pick(${first}, ${last})`,
    inner: (node) => spliced(node, splices),
  };
  const splices: Splice[] = sites
    .map((site) => {
      const { host, first, mutants } = site;
      const start =
        (host.form === "assembly" ? annotationOf(host.node)?.start : undefined) ?? startOf(host.node);
      const print = (): string => marked(first, first + mutants.length - 1, printSite(site, printer));
      return { start, end: endOf(host.node), print };
    })
    .sort(outermostFirst);
  return printer.inner(file.tree);
}

/** `project` is the project's folder, where the switch gets a file of its own. */
export function instrument(mutants: readonly Mutant[], project: string, gasLimit: number): Instrumented {
  const sites = sitesOf(mutants, FIRST_NUMBER);
  const numbers = new Map(
    sites.flatMap((site) => site.mutants.map((each, index) => [each, site.first + index])),
  );
  const library = joinPaths(project, `${LIBRARY}.sol`);
  const texts = new Map([[library, switchLibrary({ gasLimit, highest: FIRST_NUMBER + numbers.size })]]);
  for (const [file, own] of groupBy(sites, ({ host }) => fileOf(host.node))) {
    const route = posix.relative(posix.dirname(`/${file.path}`), `/${library}`);
    const path = route.startsWith("../") ? route : `./${route}`;
    texts.set(file.path, `${printFile(file, own)}\nimport {${LIBRARY}} from ${JSON.stringify(path)};\n`);
  }
  return { texts, sites, numbers };
}
