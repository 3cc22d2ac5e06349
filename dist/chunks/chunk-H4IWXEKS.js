import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);

// src/report/text/printable.ts
var UNPRINTABLE = /[^\P{Cc}\n\t]|[\u202A-\u202E\u2066-\u2069]/gu;
function printable(text) {
  return text.replaceAll("\r\n", "\n").replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`).replaceAll(/^(\s*)::/gm, "$1: :").replaceAll("##[", "## [");
}

// src/report/text/style.ts
import { stripVTControlCharacters } from "node:util";
function sentence(message, { colors }) {
  const text = printable(message);
  return colors.isColorSupported ? text.replaceAll(/`([^`\n]+)`/g, (_, code) => colors.cyan(code)) : text;
}
function indent(text, width = 2) {
  return text.replaceAll(/^(?=.)/gm, " ".repeat(width));
}
function lines(...parts) {
  return parts.filter(Boolean).join("\n");
}
function verbatim(text, { colors }) {
  return text && indent(colors.dim(printable(text)));
}
function place({ file, line }, { colors }) {
  return file === void 0 ? "" : colors.underline(printable(line === void 0 ? file : `${file}:${line}`));
}
function section(title, items, { colors }, gap = "\n") {
  return items.length === 0 ? "" : `${colors.bold(title)}
${indent(items.join(gap))}`;
}
function table(rows) {
  const width = (cell = "") => stripVTControlCharacters(cell).length;
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => width(row[column]))));
  const aligned = (cell, column) => {
    const padding = " ".repeat((widths[column] ?? 0) - width(cell));
    return column === 0 || column === widths.length - 1 ? cell + padding : padding + cell;
  };
  return rows.map((row) => row.map(aligned).join("  ").trimEnd()).join("\n");
}

export {
  printable,
  sentence,
  indent,
  lines,
  verbatim,
  place,
  section,
  table
};
