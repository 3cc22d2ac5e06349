import { endOf, startOf, type Node } from "../../../solidity/ast.js";
import { fileOf } from "../../../solidity/source-file.js";
import type { Mutant } from "../../../mutants/mutant.js";
import type { Site } from "./sites.js";

/** What the printing of one site needs from the printing of its file. */
export interface Printer {
  /** The call that gives the number of the mutant that is on, if it is in the range, and else 0. */
  pick: (first: number, last: number) => string;
  /** A node's text with the sites inside it switched. */
  inner: (node: Node) => string;
}

export interface Splice {
  start: number;
  end: number;
  print: () => string;
}

/** A node's text with the outermost of the splices inside it applied. They are sorted by start, the longest first. */
export function spliced(node: Node, splices: readonly Splice[]): string {
  const { text } = fileOf(node);
  let [printed, at] = ["", startOf(node)];
  for (const { start, end, print } of splices) {
    if (start < at || end > endOf(node) || (start === startOf(node) && end === endOf(node))) continue;
    printed += text.slice(at, start) + print();
    at = end;
  }
  return printed + text.slice(at, endOf(node));
}

export function outermostFirst(a: Splice, b: Splice): number {
  return a.start - b.start || b.end - a.end;
}

const MARK = /^\/\* solassay (?:(\d+)-(\d+)|end) \*\/$/;

/** Fences off the code of some mutants, so that a compiler's error can be laid at their door. */
export function marked(first: number, last: number, code: string): string {
  return `\n/* solassay ${first}-${last} */\n${code}\n/* solassay end */\n`;
}

/** The numbers of the mutants in the innermost fence around a line. */
export function markedAt(text: string, line: number): number[] {
  const open: number[][] = [];
  for (const each of text.split("\n").slice(0, line)) {
    const [mark, first, last] = MARK.exec(each) ?? [];
    if (first !== undefined) open.push([Number(first), Number(last)]);
    else if (mark !== undefined) open.pop();
  }
  const [first = 1, last = 0] = open.at(-1) ?? [];
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export function pickAny({ first, mutants }: Site, { pick }: Printer): string {
  return pick(first, first + mutants.length - 1);
}

/** Each mutant's code with the test that it is on. The last needs no test, and has none. */
function branches(
  site: Site,
  printer: Printer,
  original: string,
  codeOf: (mutant: Mutant) => string,
): string[][] {
  const mutated = site.mutants.map((mutant, index) => {
    const number = site.first + index;
    const isLast = index === site.mutants.length - 1;
    return [marked(number, number, codeOf(mutant)), isLast ? "" : `${printer.pick(number, number)} != 0`];
  });
  return [[original, `${pickAny(site, printer)} == 0`], ...mutated];
}

export function ifChain(
  site: Site,
  printer: Printer,
  original: string,
  codeOf: (mutant: Mutant) => string,
): string {
  return branches(site, printer, original, codeOf)
    .map(([code = "", test]) => `${test ? `if (${test}) ` : ""}{\n${code}\n}`)
    .join(" else ");
}

/** Only for values of one type: `?:` would give literals a type that they do not have on their own. */
export function conditionalChain(
  site: Site,
  printer: Printer,
  original: string,
  codeOf: (mutant: Mutant) => string,
): string {
  const parts = branches(site, printer, original, codeOf).map(
    ([code = "", test]) => `${test ? `${test} ? ` : ""}(${code})`,
  );
  return `(${parts.join(" : ")})`;
}
