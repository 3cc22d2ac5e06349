import type { MutantRow } from "../../report/parts/mutation.js";
import { endOf, startOf, type Node } from "../../solidity/ast.js";
import { callableAround, contractAround } from "../../solidity/declarations.js";
import { textOf } from "../../solidity/source-file.js";
import type { Mutant } from "../../mutants/mutant.js";
import type { MutantVerdict } from "./run/judge.js";

const MAX_DIFF_LINES = 5;

/** `Contract.function`, or as much of it as there is. */
function scopeOf(node: Node): string {
  return [contractAround(node)?.name, callableAround(node)?.name].filter(Boolean).join(".");
}

function signed(sign: string, lines: string[], indentation: number): string[] {
  const shown = lines
    .slice(0, MAX_DIFF_LINES)
    .map((line) => line.replace(new RegExp(`^\\s{0,${indentation}}`), ""));
  return [...shown, ...(lines.length > MAX_DIFF_LINES ? ["…"] : [])].map(
    (line) => `${sign} ${line.trimEnd()}`,
  );
}

/** The whole lines that differ, without their indentation. */
function diffOf({ file, node, replacement }: Mutant, { line, endLine }: MutantRow["span"]): string {
  const head = file.text.slice(file.lines.startOf(line), startOf(node));
  const tail = file.text.slice(endOf(node), file.lines.endOf(endLine));
  const linesOf = (middle: string): string[] =>
    (head + middle + (middle === "" ? tail.trimStart() : tail))
      .split(/\r\n?|\n/)
      .filter((each) => each.trim() !== "");
  const [before, after] = [linesOf(textOf(node)), linesOf(replacement)];
  for (const end of [0, -1]) {
    while (before.length > 1 && after.length > 0 && before.at(end) === after.at(end)) {
      before.splice(end, 1);
      after.splice(end, 1);
    }
  }
  const indentation = Math.min(...[...before, ...after].map((each) => each.search(/\S/)));
  return [...signed("-", before, indentation), ...signed("+", after, indentation)].join("\n");
}

export function rowOf(mutant: Mutant, { status, killedBy, reason }: MutantVerdict): MutantRow {
  const { id, file, line, operator, node, replacement, description, rank } = mutant;
  const [start, end] = [file.lines.positionAt(startOf(node)), file.lines.positionAt(endOf(node))];
  const span = { ...start, endLine: end.line, endColumn: end.column };
  return {
    ...{ id, file: file.path, line, operator, original: textOf(node), replacement, span },
    ...{ scope: scopeOf(node), description, rank, status, killedBy, reason },
    diff: status === "survived" ? diffOf(mutant, span) : undefined,
  };
}
