import type { Suppression } from "../../report/schema.js";
import type { Comment } from "../../solidity/parse/lexical.js";
import type { Lines } from "../../solidity/parse/lines.js";
import type { Draft } from "./draft.js";
/** A file in any language with `//` or block comments. */
interface CommentedFile {
    path: string;
    /** The text with its comments turned into spaces. */
    code: string;
    comments: readonly Comment[];
    lines: Lines;
}
/** A suppression comment, and the lines that it covers. With no `rules`, it covers every rule. */
interface Directive extends Suppression {
    tool: "solassay" | "slither";
    from: number;
    to: number;
}
export declare function directivesIn(file: CommentedFile): Directive[];
/** `slitherIds` are the other names that Slither has for the draft's rule. */
export declare function isSuppressed({ finding, anchors, functionLine }: Draft, directives: readonly Directive[], slitherIds?: readonly string[]): boolean;
/** The suppressions that a file has now and did not have before. One moved to other code counts as added. */
export declare function addedSuppressions(before: CommentedFile | undefined, after: CommentedFile): Suppression[];
export {};
