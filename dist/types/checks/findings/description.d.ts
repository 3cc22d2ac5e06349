import type { Severity } from "../../report/schema.js";
export interface RuleExamples {
    /** A whole file on which the rule reports. */
    bad: string;
    /** The same file put right. */
    good: string;
    /** For a rule that compares two versions: the file before the change. */
    before?: string;
    /** For the code fence. Solidity by default. */
    language?: string;
}
/** What `solassay rules`, the docs and SARIF say about a rule. Code in the prose is between backticks. */
export interface RuleDescription {
    /** Lower-case words joined by hyphens. */
    id: string;
    /** The heading that it is listed under, such as "Security". */
    group: string;
    /** The default. A rule may grade one finding differently, and the config overrides both. */
    severity: Severity;
    /** One line: what is wrong. */
    summary: string;
    /** How it does harm. */
    scenario?: string;
    /** What to do about it. */
    remedy: string;
    /** What looks similar but is not reported. */
    exclusions?: string;
    examples?: RuleExamples;
    /** It runs only where the config turns it on. */
    offByDefault?: boolean;
    /** Other ids that suppress it in a `slither-disable` comment. */
    slitherIds?: readonly string[];
}
