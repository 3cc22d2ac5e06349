import { stripVTControlCharacters } from "node:util";
import type picocolors from "picocolors";
import type { FileTree } from "../../support/file-tree.js";
import { printable } from "./printable.js";

export type Colors = ReturnType<typeof picocolors.createColors>;

export interface TextOptions {
  colors: Colors;
  /** For code excerpts. */
  sources: FileTree;
}

/** A message, with its code between backticks set apart where there is colour. */
export function sentence(message: string, { colors }: TextOptions): string {
  const text = printable(message);
  return colors.isColorSupported
    ? text.replaceAll(/`([^`\n]+)`/g, (_, code: string) => colors.cyan(code))
    : text;
}

export function indent(text: string, width = 2): string {
  return text.replaceAll(/^(?=.)/gm, " ".repeat(width));
}

export function lines(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n");
}

export function verbatim(text: string | undefined, { colors }: TextOptions): string | undefined {
  return text && indent(colors.dim(printable(text)));
}

export function place({ file, line }: { file?: string; line?: number }, { colors }: TextOptions): string {
  return file === undefined ? "" : colors.underline(printable(line === undefined ? file : `${file}:${line}`));
}

/** Nothing when there are no items. */
export function section(title: string, items: string[], { colors }: TextOptions, gap = "\n"): string {
  return items.length === 0 ? "" : `${colors.bold(title)}\n${indent(items.join(gap))}`;
}

/** The first and last columns are text, and those between are figures. */
export function table(rows: string[][]): string {
  const width = (cell = ""): number => stripVTControlCharacters(cell).length;
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => width(row[column]))));
  const aligned = (cell: string, column: number): string => {
    const padding = " ".repeat((widths[column] ?? 0) - width(cell));
    return column === 0 || column === widths.length - 1 ? cell + padding : padding + cell;
  };
  return rows.map((row) => row.map(aligned).join("  ").trimEnd()).join("\n");
}
