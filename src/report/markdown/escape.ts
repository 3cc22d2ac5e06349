import { stripVTControlCharacters } from "node:util";

/** Invisible, and enough to stop GitHub from seeing a mention, a reference or an address. */
const BREAK = "\u200B";
const MAX_INLINE = 1000;
const MAX_OUTPUT = 4000;
/** Source is there to be pasted, and is useless once cut. */
export const MAX_SOURCE = 16_000;

const UNPRINTABLE = /(?![\n\t])[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu;
const LINKABLE = /@(?=\S)|#(?=\d)|\bGH-(?=\d)|:(?=\/\/)|www(?=\.)|:(?=[\w+-]+:)/gi;
const PUNCTUATION = /[\\`*[\]#~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "|": "&#124;" };

export function clip(value: string, length: number): string {
  return value.length <= length ? value : `${value.slice(0, length - 1).replace(/\p{Cs}$/u, "")}…`;
}

function printable(value: string, length: number): string {
  return stripVTControlCharacters(clip(value, length)).replace(/\r\n?/g, "\n").replace(UNPRINTABLE, "\uFFFD");
}

function oneLine(value: string): string {
  return printable(value, MAX_INLINE).replace(/[ \t\n]+/g, " ");
}

function backticksAround(value: string, least: number): string {
  const runs = value.match(/`+/g) ?? [];
  return "`".repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), least));
}

/** Code hides an HTML comment from Markdown, but not from whoever searches the raw text for a marker. */
function withoutComments(value: string): string {
  return value.replaceAll("<!--", `<${BREAK}!--`);
}

function escaped(value: string): string {
  return value
    .replace(LINKABLE, `$&${BREAK}`)
    .replace(PUNCTUATION, "\\$&")
    .replace(/[&<>|]/g, (character) => ENTITIES[character] ?? character);
}

/** A code span showing `value`. */
export function code(value: string): string {
  const content = withoutComments(oneLine(value)).trim() || " ";
  const ticks = backticksAround(content, 1);
  const padding = content.includes("`") ? " " : "";
  return `${ticks}${padding}${content}${padding}${ticks}`;
}

/** One line of plain text in which only what lies between backticks is shown as code. */
export function prose(value: string): string {
  return oneLine(value)
    .trim()
    .split(/(?<!`)`([^`]+)`(?!`)/)
    .map((part, index) => (index % 2 === 1 ? code(part) : escaped(part)))
    .join("")
    .replace(/^[-+=:]/, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}

/** A fenced block holding exactly `content`. */
export function fenced(content: string, language: string): string {
  const fence = backticksAround(content, 3);
  return `${fence}${language}\n${content}${content === "" ? "" : "\n"}${fence}`;
}

/** Preformatted text, such as a tool's output. */
export function block(
  value: string,
  language = "text",
  length = language === "solidity" ? MAX_SOURCE : MAX_OUTPUT,
): string {
  return fenced(withoutComments(printable(value, length)).trimEnd(), language);
}

/** A table row from cells that are already Markdown. Parsers disagree about `\\|`, so it is never written. */
export function tableRow(cells: string[]): string {
  const safe = cells.map((cell) => cell.replaceAll("\\|", `\\${BREAK}|`).replaceAll("|", "\\|"));
  return `| ${safe.join(" | ")} |`;
}
