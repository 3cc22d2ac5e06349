import * as z from "zod";
declare const line: z.ZodObject<{
    file: z.ZodString;
    line: z.ZodNumber;
    hits: z.ZodNumber;
    branches: z.ZodOptional<z.ZodObject<{
        total: z.ZodNumber;
        taken: z.ZodNumber;
    }, z.core.$strip>>;
}, z.core.$strip>;
/** The changed lines that hold code. */
export declare const coverage: z.ZodObject<{
    lines: z.ZodArray<z.ZodObject<{
        file: z.ZodString;
        line: z.ZodNumber;
        hits: z.ZodNumber;
        branches: z.ZodOptional<z.ZodObject<{
            total: z.ZodNumber;
            taken: z.ZodNumber;
        }, z.core.$strip>>;
    }, z.core.$strip>>;
}, z.core.$strip>;
export type CoverageReport = z.infer<typeof coverage>;
export type CoveredLine = z.infer<typeof line>;
/** Lines that tests miss, with no line between them that a test runs. */
interface CoverageGap {
    file: string;
    line: number;
    /** Such as "no test runs lines 4–9". */
    text: string;
}
export declare function coveredShare({ lines }: CoverageReport): number;
export declare function coverageSummary({ lines }: CoverageReport): string;
export declare function coverageGaps({ lines }: CoverageReport): CoverageGap[];
export {};
