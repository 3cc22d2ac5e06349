import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);

// src/report/markdown/escape.ts
import { stripVTControlCharacters } from "node:util";
var BREAK = "\u200B";
var MAX_INLINE = 1e3;
var MAX_OUTPUT = 4e3;
var MAX_SOURCE = 16e3;
var UNPRINTABLE = /(?![\n\t])[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu;
var LINKABLE = /@(?=\S)|#(?=\d)|\bGH-(?=\d)|:(?=\/\/)|www(?=\.)|:(?=[\w+-]+:)/gi;
var PUNCTUATION = /[\\`*[\]#~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
var ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "|": "&#124;" };
function clip(value, length) {
  return value.length <= length ? value : `${value.slice(0, length - 1).replace(new RegExp("\\p{Cs}$", "u"), "")}\u2026`;
}
function printable(value, length) {
  return stripVTControlCharacters(clip(value, length)).replace(/\r\n?/g, "\n").replace(UNPRINTABLE, "\uFFFD");
}
function oneLine(value) {
  return printable(value, MAX_INLINE).replace(/[ \t\n]+/g, " ");
}
function backticksAround(value, least) {
  const runs = value.match(/`+/g) ?? [];
  return "`".repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), least));
}
function withoutComments(value) {
  return value.replaceAll("<!--", `<${BREAK}!--`);
}
function escaped(value) {
  return value.replace(LINKABLE, `$&${BREAK}`).replace(PUNCTUATION, "\\$&").replace(/[&<>|]/g, (character) => ENTITIES[character] ?? character);
}
function code(value) {
  const content = withoutComments(oneLine(value)).trim() || " ";
  const ticks = backticksAround(content, 1);
  const padding = content.includes("`") ? " " : "";
  return `${ticks}${padding}${content}${padding}${ticks}`;
}
function prose(value) {
  return oneLine(value).trim().split(/(?<!`)`([^`]+)`(?!`)/).map((part, index) => index % 2 === 1 ? code(part) : escaped(part)).join("").replace(/^[-+=:]/, "\\$&").replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}
function fenced(content, language) {
  const fence = backticksAround(content, 3);
  return `${fence}${language}
${content}${content === "" ? "" : "\n"}${fence}`;
}
function block(value, language = "text", length = language === "solidity" ? MAX_SOURCE : MAX_OUTPUT) {
  return fenced(withoutComments(printable(value, length)).trimEnd(), language);
}
function tableRow(cells) {
  const safe = cells.map((cell) => cell.replaceAll("\\|", `\\${BREAK}|`).replaceAll("|", "\\|"));
  return `| ${safe.join(" | ")} |`;
}

// src/report/markdown/layout.ts
function present(parts) {
  return parts.filter((part) => typeof part === "string" && part !== "");
}
function paragraphs(...parts) {
  return present(parts).join("\n\n");
}
function stacked(...parts) {
  return present(parts).join("<br>");
}
function words(...parts) {
  return present(parts).join(" ");
}
function bullets(items) {
  const separator = items.some((item) => item.includes("\n")) ? "\n\n" : "\n";
  return items.map((item) => `- ${item.replaceAll("\n", "\n  ")}`).join(separator);
}
function fold(summary, body) {
  return body === "" ? "" : `<details><summary>${summary}</summary>

${body}

</details>`;
}
function table(columns, rows) {
  if (rows.length === 0) return "";
  const used = columns.map((_, index) => rows.some((row) => Boolean(row[index])));
  const titles = columns.map(({ title }) => title);
  const rule = columns.map(({ numeric }) => numeric ? "--:" : ":--");
  const cells = (row) => used.flatMap((keep, index) => keep ? [row[index] ?? ""] : []);
  return [titles, rule, ...rows].map((row) => tableRow(cells(row))).join("\n");
}

export {
  MAX_SOURCE,
  clip,
  code,
  prose,
  fenced,
  block,
  present,
  paragraphs,
  stacked,
  words,
  bullets,
  fold,
  table
};
