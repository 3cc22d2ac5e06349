import { type Node, type NodeOf, type NodeType, type ast } from "./ast.js";
import type { Comment } from "./parse/lexical.js";
import { Lines } from "./parse/lines.js";
import type { Parsed } from "./parse/parse.js";
import type { Program } from "./program.js";
export interface Import {
    node: ast.ImportDirective;
    /** Undefined when no such file was found. */
    path: string | undefined;
}
/** Offsets into a file's text; `end` is exclusive. */
export interface Span {
    file: SourceFile;
    start: number;
    end: number;
}
export declare class SourceFile {
    readonly program: Program;
    readonly path: string;
    readonly text: string;
    readonly tree: ast.SourceUnit;
    readonly comments: readonly Comment[];
    /** The text with its comments turned into spaces. */
    readonly code: string;
    readonly lines: Lines;
    readonly imports: Import[];
    constructor(program: Program, path: string, text: string, parsed: Parsed);
    /** Every node of one type in the file. */
    nodes<T extends NodeType>(type: T): readonly NodeOf<T>[];
}
export declare function fileOf(node: Node): SourceFile;
export declare function spanOf(node: Node): Span;
/** The node's source, exactly as written. */
export declare function textOf(node: Node): string;
export declare function tokensOf({ file, start, end }: Span): string[];
/** The node's source in a form that comments and formatting do not change. */
export declare function canonicalText(node: Node): string;
/** The node's source on one line, short enough to quote in a message. */
export declare function excerptOf(node: Node): string;
export declare function lineRange(node: Node): {
    line: number;
    endLine: number;
};
