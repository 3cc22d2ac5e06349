export interface Comment {
    start: number;
    end: number;
    /** With its delimiters. */
    text: string;
}
export interface Lexed {
    /** The text with every comment turned into spaces, so that offsets still hold. */
    code: string;
    comments: Comment[];
}
/** One linear pass that finds the comments and refuses what would be slow or fatal to parse. */
export declare function lex(text: string): Lexed;
