import { CvlLimitError } from "../../../cvl/error.js";
import type { Draft } from "../../findings/draft.js";
import type { SpecFile } from "../../../cvl/project/spec-file.js";
import { draftOf } from "./draft.js";

export function syntax(file: SpecFile): Draft[] {
  const { problem, lines, text } = file;
  if (!problem || problem instanceof CvlLimitError) return [];
  const { line, column } = lines.positionAt(problem.offset);
  const length = /^[\w$]+|^\S/.exec(text.slice(problem.offset, problem.offset + 80))?.[0].length ?? 0;
  return [
    draftOf("cvl-syntax", {
      file,
      at: { start: problem.offset, end: problem.offset + length },
      message: `Syntax error at line ${line}, column ${column}: ${problem.message}. No rule in this spec can be checked.`,
      subject: `${problem.message} ${text.slice(lines.startOf(line), lines.endOf(line))}`
        .replace(/\s/g, "")
        .slice(0, 200),
    }),
  ];
}
