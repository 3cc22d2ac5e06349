import type { Import } from "../ast.js";
import { memoize } from "../../solidity/memo.js";
import type { Workspace } from "../../solidity/project/workspace.js";
import { joinPaths } from "../../support/paths.js";
import { readConfFile } from "./conf-file.js";
import { jobOf, type Job } from "./job.js";
import { looksLikeCvl, readSpecFile, type SpecFile } from "./spec-file.js";

interface ResolvedImport {
  node: Import;
  /** Undefined when no such file was found. */
  target: SpecFile | undefined;
}

/** The Certora specs and confs of one side of a change. */
export class Suite {
  readonly jobs: Job[];
  /** Those among the paths given that are CVL, and all that they import or that a conf verifies. */
  readonly specs = new Map<string, SpecFile>();
  private readonly read = new Map<string, SpecFile | undefined>();

  constructor(
    readonly workspace: Workspace,
    paths: readonly string[],
  ) {
    const { tree } = workspace;
    this.jobs = paths.flatMap((path) => {
      const bytes = /\.conf$/i.test(path) ? tree.read(path) : undefined;
      const conf = bytes && readConfFile(path, bytes);
      return conf ? jobOf(workspace, conf) : [];
    });
    const verified = this.jobs.flatMap((job) => job.verified).filter(({ exists }) => exists);
    const named = paths.map((path) => this.specAt(path));
    const roots = [
      ...named.filter((file) => file && looksLikeCvl(file)),
      ...verified.map(({ path }) => this.specAt(path)),
    ];
    for (const file of roots.flatMap((root) => (root ? this.withImports(root) : [])))
      this.specs.set(file.path, file);
  }

  get isEmpty(): boolean {
    return this.specs.size + this.jobs.length === 0;
  }

  /** Any other file is left unread, since a syntax error would quote from it. */
  private specAt(path: string): SpecFile | undefined {
    if (!/\.(spec|cvl)$/i.test(path)) return undefined;
    if (!this.read.has(path)) {
      const bytes = this.workspace.tree.read(path);
      this.read.set(path, bytes && readSpecFile(path, bytes));
    }
    return this.read.get(path);
  }

  /** An import starts at its own file's folder, or failing that wherever the Prover is run. */
  readonly importsOf = memoize((file: SpecFile): ResolvedImport[] =>
    file.declarations
      .filter((node) => node.kind === "import")
      .map((node) => {
        const paths = this.workspace
          .layoutsAround(file.path)
          .map(({ root }) => joinPaths(root, node.path.replaceAll("\\", "/")));
        const path = paths.find((each) => this.specAt(each));
        return { node, target: path === undefined ? undefined : this.specAt(path) };
      }),
  );

  /** The file first, then what it imports, directly or not. */
  readonly withImports = memoize((file: SpecFile): SpecFile[] => {
    const found = new Set([file]);
    for (const each of found) for (const { target } of this.importsOf(each)) if (target) found.add(target);
    return [...found];
  });

  withImporters(file: SpecFile): SpecFile[] {
    return [...this.specs.values()].filter((other) => this.withImports(other).includes(file));
  }

  /** Whether an import is missing or does not parse, so that more may be declared than is known. */
  hasGaps(file: SpecFile): boolean {
    return this.withImports(file).some(
      (each) => each.problem ?? this.importsOf(each).some(({ target }) => !target),
    );
  }

  /** The runs that read this file, each with the contract that it verifies. */
  runsOf(file: SpecFile): { job: Job; contract: string }[] {
    const roots = new Set(this.withImporters(file).map(({ path }) => path));
    return this.jobs.flatMap((job) =>
      job.verified.flatMap(({ path, contract }) =>
        roots.has(path) && contract !== undefined ? { job, contract } : [],
      ),
    );
  }
}
