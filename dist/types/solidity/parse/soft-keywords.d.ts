/** The code with those names respelt, at the same length. */
export declare function disguiseNames(code: string): string;
/** Spells them as they were written, throughout a tree that is not yet linked. */
export declare function restoreNames(node: object): void;
