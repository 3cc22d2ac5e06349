/** Undefined for a fraction. */
export declare function numberValue(written: string, unit?: string | null): bigint | undefined;
/** Applies an operator to known operands. Booleans are 0 and 1. */
export declare function fold(operator: string, operands: readonly (bigint | undefined)[]): bigint | undefined;
/** The number that an expression of literals and constants comes to. */
export declare const constantValue: (node: import("./../ast-types.js").ASTNode) => bigint | undefined;
