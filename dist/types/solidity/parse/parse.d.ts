import { type ast } from "../ast.js";
import { ParseError } from "./error.js";
import { type Lexed } from "./lexical.js";
export interface Parsed extends Lexed {
    tree: ast.SourceUnit;
}
/** The one way from text to a tree: for each text its tree, or why it has none. */
export declare function parseAll(texts: readonly string[]): Promise<(Parsed | ParseError)[]>;
/** `parseAll` for one text. Throws a `ParseError`. */
export declare function parse(text: string): Promise<Parsed>;
