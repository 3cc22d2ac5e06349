import type { ast } from "../ast.js";
/** The tree, or else what is known of why there is none. The reference parser then decides. */
export interface FastResult {
    tree?: ast.SourceUnit;
    stoppedAt?: number;
    overflowed?: boolean;
}
/** A deadline costs a thread, so the texts share one. The text that it interrupts starts again with a fresh one. */
export declare function parseAllFast(codes: readonly string[]): FastResult[];
export declare function parseFast(code: string): FastResult;
