import type { Severity } from "../../report/schema.js";
import type { Node } from "../../solidity/ast.js";
import type { Callable, Contract } from "../../solidity/declarations.js";
import type { Program } from "../../solidity/program.js";
import type { SourceFile, Span } from "../../solidity/source-file.js";
import type { RuleDescription } from "../findings/description.js";
/** Puts `text` in place of a span. An empty span inserts. */
export interface Replacement extends Span {
    text: string;
}
/** One thing that a rule has found. */
export interface Violation {
    /** A declaration is shown by its name, and a loop or branch by its first line. */
    at: Node | Span;
    /** What goes wrong here, by name, and what to do. Code is between backticks. */
    message: string;
    /** In place of the rule's own. */
    severity?: Severity;
    /** A rewrite that is certainly safe. */
    fix?: readonly Replacement[] | undefined;
    /** The declaration that the finding is about, if `at` is only its first symptom. It stays the same finding. */
    about?: Node;
    /** Tells apart several findings of one rule at one node, such as by a variable's name. */
    key?: string;
    /** Preformatted text to show under the message. */
    detail?: string;
}
/** What a rule is given, once for each file that is reported on. */
export interface RuleContext {
    file: SourceFile;
    /** The file, the rest of its project and all that they import. */
    program: Program;
    /** The contracts, interfaces and libraries that the file declares. */
    contracts: readonly Contract[];
    /** The functions and modifiers that the file declares, free functions included. */
    callables: readonly Callable[];
    /** Whether a finding at this node would be shown: it is not in a dependency, a test or an excluded path. */
    isReported: (node: Node) => boolean;
    /** It may be called for another file, such as a base contract's. Repeats at one place count once. */
    report: (violation: Violation) => void;
}
/** One file on both sides of a change, renames followed. It lacks the side on which it does not exist. */
export interface FileVersions {
    before: SourceFile | undefined;
    after: SourceFile | undefined;
}
/** What a rule that compares is given, once for each review. */
export interface ComparisonContext {
    base: Program;
    head: Program;
    /** The reported files that the change edits, or can affect through imports. All of them parse. */
    files: readonly FileVersions[];
    /** Whether a finding at this node would be shown: it is not in a dependency, a test or an excluded path. */
    isReported: (node: Node) => boolean;
    /** Report at a node of the head; at a node of the base only when its file is deleted. */
    report: (violation: Violation) => void;
}
export interface Rule extends RuleDescription {
    /** The files that it reports on. Production code by default. */
    appliesTo?: "production" | "test";
    /** In a review it runs on both sides, and what the base already had is left out. */
    check?: (context: RuleContext) => void;
    /** For what only a change can show. It runs in a review and not in `scan`. */
    compare?: (context: ComparisonContext) => void;
}
export type RuleDefinition = Omit<Rule, "group" | "remedy"> & Partial<Pick<Rule, "group" | "remedy">>;
/** Declares a rule: its description, and a `check` or a `compare` function. */
export declare function defineRule(definition: RuleDefinition): Rule;
