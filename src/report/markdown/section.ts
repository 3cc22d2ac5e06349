import { plural } from "../../support/text.js";
import { bullets, fold, paragraphs } from "./layout.js";
import type { MarkdownOptions } from "./options.js";

/** When space runs out, sections are cut from the lowest priority upwards. */
export const PRIORITY = { detail: 1, context: 2, result: 3, verdict: 4 } as const;

/** A part of the review that can be shown with fewer items than it has. */
export interface Section {
  priority: number;
  items: number;
  render(shown: number): string;
}

/** More rows or bullets than this are folded away. */
export const VISIBLE = 10;

export function fixedSection(markdown: string): Section {
  return { priority: PRIORITY.verdict, items: 0, render: () => markdown };
}

/** Several sections behind one fold. `summary` is HTML, so it must never hold users' text. */
export function foldedSections(summary: string, sections: Section[]): Section[] {
  return [fixedSection(`<details><summary>${summary}</summary>`), ...sections, fixedSection("</details>")];
}

interface Listing<Item> {
  priority: number;
  /** Worst first. */
  items: Item[];
  draw: (items: Item[]) => string;
  /** Puts a heading or a fold around the drawn items. */
  frame?: (body: string) => string;
  visible?: number;
}

/** A list or table with its long tail folded. It says how many items were cut, and where they are. */
export function listingSection<Item>(listing: Listing<Item>, options: MarkdownOptions): Section {
  const { priority, items, draw, frame = (body: string) => body, visible = VISIBLE } = listing;
  const where = options.fullReportUrl ? `[full report](${options.fullReportUrl})` : "JSON report";
  return {
    priority,
    items: items.length,
    render(shown) {
      if (items.length === 0) return "";
      const tail = items.slice(visible, shown);
      return frame(
        paragraphs(
          draw(items.slice(0, Math.min(visible, shown))),
          fold(plural(tail.length, "more", "more"), draw(tail)),
          shown < items.length &&
            `_${plural(items.length - shown, "more", "more")} did not fit here: see the ${where}._`,
        ),
      );
    },
  };
}

export function bulletSection(
  heading: string,
  priority: number,
  items: string[],
  options: MarkdownOptions,
): Section {
  const frame = (body: string): string => paragraphs(`#### ${heading}`, body);
  return listingSection({ priority, items, draw: bullets, frame }, options);
}

/** `summary` is HTML, so it must never hold users' text. */
export function foldedBullets(summary: string, items: string[], options: MarkdownOptions): Section {
  const frame = (body: string): string => fold(summary, body);
  return listingSection(
    { priority: PRIORITY.detail, items, draw: bullets, frame, visible: Infinity },
    options,
  );
}

/** Joins the sections, dropping whole items until the text is at most `limit` bytes. */
export function fit(sections: Section[], limit: number): string {
  const parts = sections.map((section) => ({
    section,
    shown: section.items,
    text: section.render(section.items),
  }));
  const joined = (): string => `${paragraphs(...parts.map(({ text }) => text))}\n`;
  const fits = (): boolean => Buffer.byteLength(joined()) <= limit;
  const leastImportantFirst = parts.toSorted((a, b) => a.section.priority - b.section.priority);

  // Every section loses its folded tail before any loses its head.
  for (const floor of [VISIBLE, 0]) {
    for (const part of leastImportantFirst) {
      while (part.shown > floor && !fits()) {
        part.shown = Math.max(floor, Math.floor(part.shown * 0.8));
        part.text = part.section.render(part.shown);
      }
    }
  }
  for (const part of parts.toSorted((a, b) => b.text.length - a.text.length)) {
    if (!fits()) part.text = "";
  }
  return joined();
}
