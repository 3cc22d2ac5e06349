import { tableRow } from "./escape.js";

type Maybe = string | undefined | false;

export function present(parts: Maybe[]): string[] {
  return parts.filter((part): part is string => typeof part === "string" && part !== "");
}

export function paragraphs(...parts: Maybe[]): string {
  return present(parts).join("\n\n");
}

/** Lines of one paragraph. */
export function stacked(...parts: Maybe[]): string {
  return present(parts).join("<br>");
}

export function words(...parts: Maybe[]): string {
  return present(parts).join(" ");
}

/** A list whose items may span several paragraphs. */
export function bullets(items: string[]): string {
  const separator = items.some((item) => item.includes("\n")) ? "\n\n" : "\n";
  return items.map((item) => `- ${item.replaceAll("\n", "\n  ")}`).join(separator);
}

/** `summary` is HTML, so it must never hold users' text. */
export function fold(summary: string, body: string): string {
  return body === "" ? "" : `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

export interface Column {
  title: string;
  numeric?: boolean;
}

/** A column that is empty in every row is left out. */
export function table(columns: Column[], rows: string[][]): string {
  if (rows.length === 0) return "";
  const used = columns.map((_, index) => rows.some((row) => Boolean(row[index])));
  const titles = columns.map(({ title }) => title);
  const rule = columns.map(({ numeric }) => (numeric ? "--:" : ":--"));
  const cells = (row: string[]): string[] => used.flatMap((keep, index) => (keep ? [row[index] ?? ""] : []));
  return [titles, rule, ...rows].map((row) => tableRow(cells(row))).join("\n");
}
