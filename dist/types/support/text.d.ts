export type Encoding = "UTF-8" | "UTF-16LE" | "UTF-16BE" | "Latin-1";
interface DecodedText {
    /** Without its byte-order mark; line endings are as they were saved. */
    text: string;
    encoding: Encoding;
    byteOrderMark: boolean;
}
/** The one place where a user's file becomes text. `name` is for the error message. */
export declare function decodeText(bytes: Buffer, name: string): DecodedText;
/** The inverse of `decodeText`, so that a fixed file keeps the form it was saved in. */
export declare function encodeText({ text, encoding, byteOrderMark }: DecodedText): Buffer;
export declare function plural(count: number, noun: string, nouns?: string): string;
/** "a, b and c", or with at least two more than `most` "a, b and 3 more". */
export declare function listOf(items: readonly string[], most?: number, type?: Intl.ListFormatType): string;
export {};
