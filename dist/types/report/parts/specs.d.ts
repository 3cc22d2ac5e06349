import * as z from "zod";
/** Worst first. `vacuous` is a failed sanity check. */
export declare const OUTCOMES: readonly ["violated", "vacuous", "timeout", "unknown", "verified"];
/** What the Certora Prover said of one rule or invariant. */
declare const ruleResult: z.ZodObject<{
    rule: z.ZodString;
    status: z.ZodEnum<{
        unknown: "unknown";
        timeout: "timeout";
        vacuous: "vacuous";
        violated: "violated";
        verified: "verified";
    }>;
    cases: z.ZodOptional<z.ZodArray<z.ZodString>>;
    message: z.ZodOptional<z.ZodString>;
    file: z.ZodOptional<z.ZodString>;
    line: z.ZodOptional<z.ZodNumber>;
}, z.core.$strip>;
export declare const specs: z.ZodObject<{
    results: z.ZodArray<z.ZodObject<{
        rule: z.ZodString;
        status: z.ZodEnum<{
            unknown: "unknown";
            timeout: "timeout";
            vacuous: "vacuous";
            violated: "violated";
            verified: "verified";
        }>;
        cases: z.ZodOptional<z.ZodArray<z.ZodString>>;
        message: z.ZodOptional<z.ZodString>;
        file: z.ZodOptional<z.ZodString>;
        line: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>>;
}, z.core.$strip>;
export type RuleResult = z.infer<typeof ruleResult>;
export type SpecsReport = z.infer<typeof specs>;
/** Such as "1 violated, 12 verified". */
export declare function tallyOf({ results }: SpecsReport): string;
export declare function worstResultsFirst({ results }: SpecsReport): RuleResult[];
/** The first few of the failing cases, and how many more there are. */
export declare function casesOf({ cases }: RuleResult, show: (name: string) => string): string;
export {};
