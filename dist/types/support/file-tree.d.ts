interface FolderEntry {
    name: string;
    isFolder: boolean;
    isLink?: boolean;
}
/** A read-only view of one side of a change. Paths are relative to its root, with forward slashes. */
export interface FileTree {
    /** Undefined when there is no such file. */
    read(path: string): Buffer | undefined;
    /** Empty when there is no such folder. The root is "". */
    list(folder: string): FolderEntry[];
    /** Where a path leads once symbolic links are followed. */
    realPath?(path: string): string;
}
export declare function diskTree(root: string): FileTree;
/** `below` with some files replaced, added or (where the content is undefined) removed. */
export declare function overlayTree(below: FileTree, files: ReadonlyMap<string, Buffer | undefined>): FileTree;
export {};
