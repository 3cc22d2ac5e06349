import * as z from "zod";
export declare const mutantStatus: z.ZodEnum<{
    killed: "killed";
    survived: "survived";
    uncovered: "uncovered";
    timeout: "timeout";
    equivalent: "equivalent";
    invalid: "invalid";
    "not-run": "not-run";
}>;
/** The reason of a mutant that was not run because it could have told nothing new. */
export declare const SUBSUMED = "Removing the whole statement already goes unnoticed.";
/** The reason of a mutant that no test caught, where the tests that might have were of no use. */
export declare const UNTESTABLE = "The tests that reach this code fail without any mutant.";
declare const mutant: z.ZodObject<{
    id: z.ZodString;
    file: z.ZodString;
    line: z.ZodNumber;
    operator: z.ZodString;
    original: z.ZodString;
    replacement: z.ZodString;
    span: z.ZodObject<{
        line: z.ZodNumber;
        column: z.ZodNumber;
        endLine: z.ZodNumber;
        endColumn: z.ZodNumber;
    }, z.core.$strip>;
    scope: z.ZodString;
    description: z.ZodString;
    rank: z.ZodNumber;
    status: z.ZodEnum<{
        killed: "killed";
        survived: "survived";
        uncovered: "uncovered";
        timeout: "timeout";
        equivalent: "equivalent";
        invalid: "invalid";
        "not-run": "not-run";
    }>;
    killedBy: z.ZodOptional<z.ZodString>;
    reason: z.ZodOptional<z.ZodString>;
    diff: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
export declare const mutation: z.ZodObject<{
    mutants: z.ZodArray<z.ZodObject<{
        id: z.ZodString;
        file: z.ZodString;
        line: z.ZodNumber;
        operator: z.ZodString;
        original: z.ZodString;
        replacement: z.ZodString;
        span: z.ZodObject<{
            line: z.ZodNumber;
            column: z.ZodNumber;
            endLine: z.ZodNumber;
            endColumn: z.ZodNumber;
        }, z.core.$strip>;
        scope: z.ZodString;
        description: z.ZodString;
        rank: z.ZodNumber;
        status: z.ZodEnum<{
            killed: "killed";
            survived: "survived";
            uncovered: "uncovered";
            timeout: "timeout";
            equivalent: "equivalent";
            invalid: "invalid";
            "not-run": "not-run";
        }>;
        killedBy: z.ZodOptional<z.ZodString>;
        reason: z.ZodOptional<z.ZodString>;
        diff: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    ignored: z.ZodOptional<z.ZodNumber>;
    minScore: z.ZodOptional<z.ZodNumber>;
}, z.core.$strip>;
export type MutationReport = z.infer<typeof mutation>;
export type MutantRow = z.infer<typeof mutant>;
export {};
