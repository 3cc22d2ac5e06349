import { type Workspace } from "./workspace.js";
/** What a file imports, as it is written, without parsing the file. */
export declare function specifiersIn(text: string): string[];
/** The paths that an import may mean, most likely first. */
export declare function importCandidates(workspace: Workspace, importer: string, specifier: string): Generator<string>;
