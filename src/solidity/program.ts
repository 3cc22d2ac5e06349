import { UserError } from "../support/errors.js";
import { decodeText } from "../support/text.js";
import { contractsIn, type Contract } from "./declarations.js";
import { ParseError } from "./parse/error.js";
import { Lines } from "./parse/lines.js";
import { parse } from "./parse/parse.js";
import { importCandidates } from "./project/imports.js";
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
export class Program {
  readonly files = new Map<string, SourceFile>();
  readonly problems = new Map<string, Problem>();

  private constructor(readonly workspace: Workspace) {}

  /** Paths that do not exist are left out. */
  static async load(workspace: Workspace, paths: readonly string[]): Promise<Program> {
    const program = new Program(workspace);
    const pending = new Map<string, Buffer | undefined>();
    const exists = (path: string): boolean => {
      const bytes = pending.has(path) ? pending.get(path) : workspace.tree.read(path);
      pending.set(path, bytes);
      return bytes !== undefined;
    };
    paths.forEach(exists);
    for (const [path, bytes] of pending) {
      const file = bytes && (await program.add(path, bytes));
      for (const node of file?.tree.children ?? []) {
        if (node.type !== "ImportDirective") continue;
        file?.imports.push({ node, path: firstOf(importCandidates(workspace, path, node.path), exists) });
      }
    }
    return program;
  }

  get contracts(): Contract[] {
    return [...this.files.values()].flatMap(contractsIn);
  }

  /** These paths and all that they import, directly or not. */
  withImports(paths: Iterable<string>): Set<string> {
    const found = new Set(paths);
    for (const path of found) {
      for (const each of this.files.get(path)?.imports ?? [])
        if (each.path !== undefined) found.add(each.path);
    }
    return found;
  }

  /** These paths and all that import them, directly or not. */
  withImporters(paths: Iterable<string>): Set<string> {
    const importers = new Map<string | undefined, string[]>();
    for (const file of this.files.values()) {
      for (const { path } of file.imports) {
        if (importers.get(path)?.push(file.path) === undefined) importers.set(path, [file.path]);
      }
    }
    const found = new Set(paths);
    for (const path of found) for (const importer of importers.get(path) ?? []) found.add(importer);
    return found;
  }

  private async add(path: string, bytes: Buffer): Promise<SourceFile | undefined> {
    let text = "";
    try {
      text = decodeText(bytes, "it").text;
      const file = new SourceFile(this, path, text, await parse(text));
      this.files.set(path, file);
      return file;
    } catch (error) {
      if (!(error instanceof ParseError || error instanceof UserError)) throw error;
      const position = new Lines(text).positionAt(error instanceof ParseError ? error.offset : 0);
      this.problems.set(path, { path, ...position, cause: error.message.replace(/\.$/, "") });
      return undefined;
    }
  }
}

function firstOf<T>(items: Iterable<T>, accept: (item: T) => boolean): T | undefined {
  for (const item of items) if (accept(item)) return item;
  return undefined;
}
