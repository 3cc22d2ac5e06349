import { type Contract } from "./declarations.js";
import type { Workspace } from "./project/workspace.js";
import { SourceFile } from "./source-file.js";
/** A file that could not be read as Solidity. */
export interface Problem {
    path: string;
    line: number;
    column: number;
    cause: string;
}
/** Solidity files with everything that they import. */
export declare class Program {
    readonly workspace: Workspace;
    readonly files: Map<string, SourceFile>;
    readonly problems: Map<string, Problem>;
    private constructor();
    /** Paths that do not exist are left out. */
    static load(workspace: Workspace, paths: readonly string[]): Promise<Program>;
    get contracts(): Contract[];
    /** These paths and all that they import, directly or not. */
    withImports(paths: Iterable<string>): Set<string>;
    /** These paths and all that import them, directly or not. */
    withImporters(paths: Iterable<string>): Set<string>;
    private addAll;
    private decode;
    private refuse;
}
