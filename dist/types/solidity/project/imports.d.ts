import { type Workspace } from "./workspace.js";
/** The paths that an import may mean, most likely first. */
export declare function importCandidates(workspace: Workspace, importer: string, specifier: string): Generator<string>;
