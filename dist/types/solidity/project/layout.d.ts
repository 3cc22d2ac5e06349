import type { FileTree } from "../../support/file-tree.js";
interface Remapping {
    context: string;
    prefix: string;
    /** Relative to the project's folder. */
    target: string;
}
/** Where a project keeps things. Its folders are relative to `root`. */
export interface Layout {
    root: string;
    /** Whether the folder has a build tool's or package manager's file. */
    isProject: boolean;
    /** The folder of production code, where a build tool says. */
    sources: string | undefined;
    tests: string[];
    libraries: string[];
    remappings: Remapping[];
    /** The compiler version that foundry.toml pins. */
    compiler: string | undefined;
}
export declare function readLayout(tree: FileTree, root: string, profile: string): Layout;
export {};
