import type { ast } from "../ast.js";
export declare function parseReference(code: string, locate: () => number, deadline?: number): ast.SourceUnit;
