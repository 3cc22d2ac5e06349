/** A failure that the user can act on. Its message is shown as it is, with no stack trace. */
export declare class UserError extends Error {
}
export declare function messageOf(error: unknown): string;
export declare function hasCode(error: unknown, ...codes: string[]): boolean;
