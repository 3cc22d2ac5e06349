/** The path from `root` to `path`, with forward slashes; "" when they are the same. */
export declare function relativePath(root: string, path: string): string;
export declare function isWithin(root: string, path: string): boolean;
/** Joins repository paths, where the root is "". */
export declare function joinPaths(...parts: string[]): string;
/** Whether a repository path is `folder` or lies inside it. */
export declare function isUnder(folder: string, path: string): boolean;
/** The real, absolute path of a folder that the user named. */
export declare function existingFolder(path: string): string;
export declare function foldersUpFrom(folder: string): string[];
