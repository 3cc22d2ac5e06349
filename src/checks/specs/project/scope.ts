import type { Call, MethodEntry } from "../../../cvl/ast.js";
import { Declarations, declared, type Callable, type Declared } from "../../../cvl/meaning/declarations.js";
import type { Program } from "../../../solidity/program.js";
import type { SpecFile } from "../../../cvl/project/spec-file.js";
import type { Suite } from "../../../cvl/project/suite.js";

/**
 * What the names in a spec mean. The Prover merges a spec with all that it imports, so a file is also subject to
 * the overrides, hooks and summaries of the files that import it.
 */
export class Scope extends Declarations {
  /** A load hook or a summary may change a ghost during a call of a view function. */
  readonly readsWriteGhosts: boolean;
  /** A hook or a summary may assert during a contract call. */
  readonly callsMayAssert: boolean;
  private readonly hasGaps: boolean;
  private readonly variables: ReadonlySet<string>;

  constructor(
    readonly suite: Suite,
    readonly program: Program,
    readonly file: SpecFile,
  ) {
    const importers = suite.withImporters(file);
    super(suite.withImports(file), [...new Set([file, ...importers].flatMap(suite.withImports))]);
    this.hasGaps = suite.hasGaps(file);
    this.variables = new Set(
      declared(this.merged, "ghost", "using").map(({ node }) =>
        node.kind === "ghost" ? node.name : node.alias,
      ),
    );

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

  /** Whether the name is or may be a ghost or a contract's alias. */
  mayDeclare(name: string): boolean {
    return this.hasGaps || this.variables.has(name);
  }

  /** The function or definition that a call runs. Undefined for a contract's; "unknown" where it depends on another file. */
  calleeOf(call: Call): Declared<Callable> | "unknown" | undefined {
    if (call.receiver) return undefined;
    const [callee, rival] = this.candidatesFor(call);
    if (!callee)
      return this.mayDeclare(call.name) && this.entriesFor(call).length === 0 ? "unknown" : undefined;
    return !rival && this.files.includes(callee.file) ? callee : "unknown";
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
