import type { Edit, Fix } from "../../report/schema.js";
import { Lines } from "../../solidity/parse/lines.js";
/** The edits must not overlap. New lines get the line ending that the text already has. */
export declare function applyEdits(text: string, edits: readonly Edit[]): string;
/** A fix for edits to one file, with its one-click suggestion where they lie close together. */
export declare function fixOf({ text, lines }: {
    text: string;
    lines: Lines;
}, edits: Edit[]): Fix;
/** Edits that merely touch count as overlapping, since their order would matter. */
export declare function isBefore(a: Edit, b: Edit): boolean;
