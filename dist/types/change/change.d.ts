import type { FileTree } from "../support/file-tree.js";
export interface ChangedFile {
    status: "added" | "modified" | "deleted" | "renamed";
    /** Relative to the repository root. For a deleted file, where it was. */
    path: string;
    /** Where it is on the base; undefined for an added file. */
    basePath: string | undefined;
    isSubmodule: boolean;
    /** Git's mode and object id on the base; undefined for an added file. */
    baseEntry?: {
        mode: string;
        id: string;
    };
    /** Git has never been told about it. */
    isUntracked?: boolean;
}
/** The working tree against one base commit. */
export interface Change {
    /** The repository's root on disk. */
    repository: string;
    baseCommit: string;
    /** The checked-out commit. The head side also holds the uncommitted edits on top of it. */
    headCommit: string;
    files: ChangedFile[];
    /** Both trees are rooted at the repository root, and show the dependencies that are installed now. */
    base: FileTree;
    head: FileTree;
}
