import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Report } from "../report/schema.js";
import { renderText } from "../report/text/render.js";
import { UserError, messageOf } from "../support/errors.js";
import { diskTree } from "../support/file-tree.js";
import { didYouMean } from "../support/nearest.js";
import { colorsFor, printError } from "./terminal.js";

export const FORMATS = ["text", "json", "markdown", "sarif", "html"] as const;
type Format = (typeof FORMATS)[number];

export const EXIT_CODES = { pass: 0, fail: 1, error: 2 } as const;

export interface OutputOptions {
  format: Format;
  output?: string;
}

export function parseFormat(typed: string): Format {
  const format = FORMATS.find((known) => known === typed);
  if (format === undefined)
    throw new UserError(`There is no format "${typed}". ${didYouMean(typed, FORMATS)}`);
  return format;
}

async function render(
  report: Report,
  { format, output }: OutputOptions,
  repository: string,
): Promise<string> {
  switch (format) {
    case "text":
      return renderText(report, {
        colors: colorsFor(output === undefined ? process.stdout : undefined),
        sources: diskTree(repository),
      });
    case "json":
      return JSON.stringify(report, undefined, 2);
    case "markdown":
      return (await import("../report/markdown/render.js")).renderMarkdown(report);
    case "html":
      return (await import("../report/html.js")).renderHtml(report);
    case "sarif": {
      const { ruleSummaries } = await import("../review/rule-summaries.js");
      return (await import("../report/sarif.js")).renderSarif(report, await ruleSummaries());
    }
  }
}

export class UndeliveredError extends UserError {}

export function emit(text: string, output: string | undefined): void {
  const content = text.endsWith("\n") ? text : `${text}\n`;
  if (output === undefined) {
    process.stdout.write(content);
    return;
  }
  try {
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(output, content);
  } catch (error) {
    // The result may have taken minutes to get.
    process.stdout.write(content);
    throw new UndeliveredError(
      `Could not write ${output}, so the result was printed instead: ${messageOf(error)}`,
    );
  }
}

/** Prints or writes the report, and returns the exit code. */
export async function deliver(report: Report, options: OutputOptions, repository = "."): Promise<number> {
  if (report.error !== undefined) printError(report.error);
  const isSaidAlready =
    report.error !== undefined && options.format === "text" && options.output === undefined;
  if (!isSaidAlready) emit(await render(report, options, repository), options.output);
  return EXIT_CODES[report.verdict];
}
