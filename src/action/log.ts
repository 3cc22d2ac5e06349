import { stripVTControlCharacters } from "node:util";
import * as core from "@actions/core";
import type { Annotation } from "../github/annotations.js";
import { clip } from "../report/markdown/escape.js";

/** The runner shows no more of one level for a step. */
const ANNOTATIONS_PER_LEVEL = 10;
const MAX_MESSAGE = 4000;
const COMMANDS = { failure: core.error, warning: core.warning, notice: core.notice };

/** The runner also obeys `##[command]`, anywhere in a line. */
function inert(text: string): string {
  return stripVTControlCharacters(clip(text, MAX_MESSAGE))
    .replace(/(?!\n)[\p{Cc}\u2028\u2029]/gu, " ")
    .replaceAll("##[", "## [");
}

/** Every line is given a prefix, so that none can begin with `::`. */
export function log(message: string): void {
  for (const line of inert(message).split("\n")) core.info(`Solassay: ${line}`);
}

export function warn(message: string): void {
  core.warning(inert(message), { title: "Solassay" });
}

export function fail(message: string): void {
  core.error(inert(message), { title: "Solassay" });
}

/** `used` counts the commands of each level that the step issues besides these. */
export function annotate(annotations: Annotation[], used: Record<Annotation["level"], number>): void {
  const counts = { ...used };
  for (const { level, title, message, lines } of annotations) {
    if (++counts[level] > ANNOTATIONS_PER_LEVEL) continue;
    const place = { file: inert(lines.file), startLine: lines.line, endLine: lines.endLine };
    COMMANDS[level](inert(message), { title: inert(title), ...place });
  }
}
