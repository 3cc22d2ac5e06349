import type { Finding, Severity } from "../../report/schema.js";
import { Program } from "../../solidity/program.js";
import type { Rule } from "./rule.js";
/** One file's text, or several files by path. */
export type Sources = string | Record<string, string>;
export declare function programOf(sources: Sources): Promise<Program>;
/** What a rule reports on every file outside lib/. `before` is the base, for a rule that compares. */
export declare function findingsOf(rule: Rule, sources: Sources, before?: Sources): Promise<Finding[]>;
export interface RuleCase {
    /** In an invalid case, each line that must be reported ends in `// !`, or in `// ! high` to check its severity. */
    code: Sources;
    before?: Sources;
    /** Must match the first finding's message. */
    message?: string | RegExp;
    severity?: Severity;
    /** The source that the first finding covers. */
    covers?: string;
    /** The whole file once every fix is applied, or `null` when there must be no fix. */
    fixed?: string | null;
}
/** Cases by name. */
export type RuleCases = Record<"valid" | "invalid", Record<string, string | RuleCase>>;
/** Declares a test for each case with `test`, which may be that of `node:test`, Jest, Vitest or Mocha. */
export declare function testRule(rule: Rule, { valid, invalid }: RuleCases, test: (name: string, run: () => Promise<void>) => unknown): void;
