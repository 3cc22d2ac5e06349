import { decodeText } from "../../support/text.js";
import { memberName } from "../gas-rows.js";
import { formatNumber } from "../numbers.js";
import type { Evidence, Finding, Fix, Severity } from "../schema.js";
import { printable } from "./printable.js";
import { indent, lines, place, sentence, verbatim, type TextOptions } from "./style.js";

const MAX_EXCERPT_LINES = 4;
const MAX_EXCERPT_WIDTH = 160;

const SEVERITY_COLORS = {
  high: "red",
  medium: "yellow",
  low: "blue",
  gas: "magenta",
  info: "gray",
} as const satisfies Record<Severity, string>;

const EVIDENCE_WORDS: Record<Evidence["status"], string> = {
  reproduced: "Reproduced on Forge.",
  "not-reproduced": "Not reproduced, which does not clear the finding.",
  "not-reached": "Not reached by any test.",
};

const shown = (code: string): string => printable(code.slice(0, MAX_EXCERPT_WIDTH)).replaceAll("\t", "    ");

function sourceLines(file: string, { sources }: TextOptions): string[] {
  try {
    return decodeText(sources.read(file) ?? Buffer.alloc(0), file).text.split(/\r?\n/);
  } catch {
    return [];
  }
}

function excerpt(
  { line, endLine, column, endColumn }: Finding,
  source: string[],
  { colors }: TextOptions,
): string {
  const code = source.slice(line - 1, Math.min(endLine, line + MAX_EXCERPT_LINES - 1));
  const gutter = (label: string): string => colors.dim(`${label.padStart(String(endLine).length)} │ `);
  const rows = code.map((text, index) => gutter(String(line + index)) + shown(text));
  const [first] = code;
  if (first !== undefined && line === endLine && column !== undefined && endColumn !== undefined) {
    const [start, end] = [
      shown(first.slice(0, column - 1)).length,
      shown(first.slice(0, endColumn - 1)).length,
    ];
    if (end > start) rows.push(gutter("") + " ".repeat(start) + colors.yellow("^".repeat(end - start)));
  }
  return rows.join("\n");
}

function fixLines({ gasSaved, measuredIn, unmeasured, suggestion }: Fix, options: TextOptions): string {
  const measured =
    gasSaved !== undefined &&
    `Fix: saves ${formatNumber(gasSaved)} gas in \`${memberName(measuredIn ?? "")}\` (measured; it breaks no test).`;
  const heading = measured || (unmeasured === undefined ? "Fix:" : `Fix, unmeasured: ${unmeasured}`);
  if (!suggestion)
    return sentence(heading === "Fix:" ? "`solassay scan --fix` can fix this." : heading, options);
  const replacement = suggestion.text.split(/\r?\n/);
  const rows = replacement
    .slice(0, MAX_EXCERPT_LINES * 2)
    .map((text) => options.colors.green(`+ ${shown(text)}`));
  if (replacement.length > rows.length) rows.push("…");
  return lines(sentence(heading, options), suggestion.text === "" ? "  (delete it)" : rows.join("\n"));
}

export function findingItems(findings: readonly Finding[], options: TextOptions): string[] {
  const files = new Map<string, string[]>();
  return findings.map((finding) => {
    const { severity, rule, tool, file, message, detail, evidence, fix } = finding;
    const source = files.get(file) ?? sourceLines(file, options);
    files.set(file, source);
    const name = printable(tool === undefined ? rule : `${rule} (${tool})`);
    const body = lines(
      sentence(message, options),
      excerpt(finding, source, options),
      verbatim(detail, options),
      evidence &&
        `${options.colors.bold(EVIDENCE_WORDS[evidence.status])} ${sentence(evidence.summary ?? "", options)}`.trim(),
      fix && fixLines(fix, options),
    );
    return lines(
      `${options.colors[SEVERITY_COLORS[severity]](severity)} ${name}  ${place(finding, options)}`,
      indent(body),
    );
  });
}
