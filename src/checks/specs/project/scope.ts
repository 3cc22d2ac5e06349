import type { Call, CvlFunction, Definition, Ghost, Invariant, MethodEntry, Node } from "../../../cvl/ast.js";
import { nodesIn, type NodeOfKind } from "../../../cvl/walk.js";
import type { Program } from "../../../solidity/program.js";
import type { SpecFile } from "../../../cvl/project/spec-file.js";
import type { Suite } from "../../../cvl/project/suite.js";

export type Callable = CvlFunction | Definition;

export interface Declared<Declaration> {
  node: Declaration;
  file: SpecFile;
}

function declared<Kind extends Node["kind"]>(
  files: readonly SpecFile[],
  ...kinds: Kind[]
): Declared<NodeOfKind<Kind>>[] {
  return files.flatMap((file) =>
    file.declarations
      .filter(({ kind }) => (kinds as string[]).includes(kind))
      .map((node) => ({ node: node as NodeOfKind<Kind>, file })),
  );
}

/**
 * What the names in a spec mean. The Prover merges a spec with all that it imports, so a file is also subject to
 * the overrides, hooks and summaries of the files that import it.
 */
export class Scope {
  /** The file with what it imports, and with all that it is ever merged with. */
  readonly files: SpecFile[];
  readonly merged: SpecFile[];
  readonly ghosts: ReadonlyMap<string, Declared<Ghost>>;
  readonly invariants: ReadonlyMap<string, Declared<Invariant>>;
  /** From each `using` name to its contract. */
  readonly aliases: ReadonlyMap<string, string>;
  readonly entries: MethodEntry[];
  /** A load hook or a summary may change a ghost during a call of a view function. */
  readonly readsWriteGhosts: boolean;
  /** A hook or a summary may assert during a contract call. */
  readonly callsMayAssert: boolean;
  private readonly hasGaps: boolean;
  private readonly variables: ReadonlySet<string>;
  private readonly callables = new Map<string, Declared<Callable>[]>();

  constructor(
    readonly suite: Suite,
    readonly program: Program,
    readonly file: SpecFile,
  ) {
    const importers = suite.withImporters(file);
    this.files = suite.withImports(file);
    this.merged = [...new Set([file, ...importers].flatMap(suite.withImports))];
    this.hasGaps = suite.hasGaps(file);
    this.ghosts = new Map(declared(this.files, "ghost").map((each) => [each.node.name, each]));
    this.invariants = new Map(declared(this.files, "invariant").map((each) => [each.node.name, each]));
    this.aliases = new Map(declared(this.files, "using").map(({ node }) => [node.alias, node.contract]));
    this.variables = new Set(
      declared(this.merged, "ghost", "using").map(({ node }) =>
        node.kind === "ghost" ? node.name : node.alias,
      ),
    );
    this.entries = declared(this.merged, "methods").flatMap(({ node }) => node.entries);
    for (const each of declared(this.merged, "function", "definition")) {
      this.callables.set(each.node.name, [...(this.callables.get(each.node.name) ?? []), each]);
    }

    const hooks = declared(this.merged, "hook").map(({ node }) => node);
    const summaries = this.entries.flatMap(({ summary }) => summary ?? []);
    const onReads = hooks.filter(
      ({ pattern }) => pattern.kind !== "slot-pattern" || pattern.access.endsWith("load"),
    );
    const isOpen = importers.some((importer) => suite.hasGaps(importer));
    this.readsWriteGhosts =
      isOpen || this.reachedFrom([...onReads, ...summaries], "assignment", "havoc").length > 0;
    this.callsMayAssert =
      isOpen ||
      this.reachedFrom([...hooks, ...summaries], "assert", "satisfy").length > 0 ||
      this.reachedFrom(summaries, "named-summary").some(({ name }) => name === "ASSERT_FALSE");
  }

  /** The nodes of some kinds in `roots`, and in every function and definition that those may call. */
  reachedFrom<Kind extends Node["kind"]>(roots: readonly Node[], ...kinds: Kind[]): NodeOfKind<Kind>[] {
    const reached = new Set(roots);
    for (const root of reached) {
      for (const { name, receiver } of nodesIn(root, "call")) {
        for (const { node } of (!receiver && this.callables.get(name)) || []) reached.add(node);
      }
    }
    return [...reached].flatMap((root) => nodesIn(root, ...kinds));
  }

  /** Whether the name is or may be a ghost or a contract's alias. */
  mayDeclare(name: string): boolean {
    return this.hasGaps || this.variables.has(name);
  }

  /** The function or definition that a call runs. Undefined for a contract's; "unknown" where it depends on another file. */
  calleeOf(call: Call): Declared<Callable> | "unknown" | undefined {
    if (call.receiver) return undefined;
    const named = (this.callables.get(call.name) ?? []).filter(
      ({ node }) => node.parameters.length === call.arguments.length,
    );
    if (named.length === 0)
      return this.mayDeclare(call.name) && this.entriesFor(call).length === 0 ? "unknown" : undefined;
    const overrides = named.filter(({ node }) => node.override);
    const [callee, rival] = overrides.length > 0 ? overrides : named;
    return callee && !rival && this.files.includes(callee.file) ? callee : "unknown";
  }

  /** The contract behind an alias or a contract's name. Undefined for the verified one. */
  contractNamed(name: string | undefined): string | undefined {
    return name === undefined || name === "currentContract" ? undefined : (this.aliases.get(name) ?? name);
  }

  /** The entries that declare the external function being called, one for each overload. */
  entriesFor({ receiver, name }: Call): MethodEntry[] {
    if (receiver && receiver.kind !== "name") return [];
    const contract = this.contractNamed(receiver?.name);
    return this.entries.filter(
      ({ pattern: { method }, visibility, unresolved }) =>
        method.name === name &&
        this.contractNamed(method.contract) === contract &&
        visibility !== "internal" &&
        !unresolved,
    );
  }
}
