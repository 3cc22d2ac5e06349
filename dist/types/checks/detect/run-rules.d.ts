import type { Program } from "../../solidity/program.js";
import type { Draft } from "../findings/draft.js";
import type { Rule } from "./rule.js";
/** The paths to report on, by the kind of rule that applies to them. */
export type Targets = Record<NonNullable<Rule["appliesTo"]>, string[]>;
export interface Side {
    program: Program;
    targets: Targets;
    /** The targets to run the rules on, when other threads take the rest. Findings may still lie in any target. */
    share?: ReadonlySet<string>;
}
/** What to run the rules on. Without a base, the rules that compare do not run. */
export interface Sides {
    head: Side;
    base?: Side;
    /** Head paths by base path, for the files that were renamed. */
    renames?: Record<string, string>;
}
export interface RuleFailure {
    rule: string;
    file?: string;
    message: string;
}
/** Suppressed findings are left out. */
export interface Outcome {
    head: Draft[];
    base: Draft[];
    failures: RuleFailure[];
}
/** One of each finding, the most severe, by position. */
export declare function distinct(drafts: readonly Draft[]): Draft[];
/** A rule that throws is recorded once, and goes on with the other files. */
export declare function runRules(rules: readonly Rule[], sides: Sides): Outcome;
