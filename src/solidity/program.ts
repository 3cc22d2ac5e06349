import { UserError } from "../support/errors.js";
import { decodeText } from "../support/text.js";
import { contractsIn, type Contract } from "./declarations.js";
import { ParseError } from "./parse/error.js";
import { Lines, type Position } from "./parse/lines.js";
import { parseAll } from "./parse/parse.js";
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
    for (let done = 0; done < pending.size;) {
      const wave = [...pending].slice(done);
      done = pending.size;
      for (const file of await program.addAll(wave)) {
        for (const node of file.nodes("ImportDirective")) {
          file.imports.push({
            node,
            path: firstOf(importCandidates(workspace, file.path, unescaped(node.path)), exists),
          });
        }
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

  private async addAll(contents: [string, Buffer | undefined][]): Promise<SourceFile[]> {
    const sources = contents.flatMap(([path, bytes]) => (bytes ? this.decode(path, bytes) : []));
    const results = await parseAll(sources.map(({ text }) => text));
    return sources.flatMap(({ path, text }, index) => {
      const result = results[index];
      if (result instanceof ParseError) this.refuse(path, result, new Lines(text).positionAt(result.offset));
      if (!result || result instanceof ParseError) return [];
      const file = new SourceFile(this, path, text, result);
      this.files.set(path, file);
      return file;
    });
  }

  private decode(path: string, bytes: Buffer): { path: string; text: string }[] {
    try {
      return [{ path, text: decodeText(bytes, "it").text }];
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.refuse(path, error, { line: 1, column: 1 });
      return [];
    }
  }

  private refuse(path: string, { message }: Error, position: Position): void {
    this.problems.set(path, { path, ...position, cause: message.replace(/\.$/, "") });
  }
}

/** An import can spell a character outside ASCII only by its escapes. */
function unescaped(specifier: string): string {
  return specifier
    .replaceAll(/(?:\\x[\da-f]{2})+/gi, (bytes) => Buffer.from(bytes.replaceAll("\\x", ""), "hex").toString())
    .replaceAll(/\\u([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

function firstOf<T>(items: Iterable<T>, accept: (item: T) => boolean): T | undefined {
  for (const item of items) if (accept(item)) return item;
  return undefined;
}
