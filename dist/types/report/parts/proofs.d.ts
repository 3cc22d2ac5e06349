import * as z from "zod";
declare const counterexample: z.ZodObject<{
    summary: z.ZodString;
    calls: z.ZodOptional<z.ZodArray<z.ZodString>>;
    state: z.ZodOptional<z.ZodArray<z.ZodString>>;
    test: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
export declare const proof: z.ZodObject<{
    kind: z.ZodEnum<{
        test: "test";
        equivalence: "equivalence";
        invariant: "invariant";
        rule: "rule";
    }>;
    subject: z.ZodString;
    against: z.ZodOptional<z.ZodString>;
    status: z.ZodEnum<{
        unknown: "unknown";
        proved: "proved";
        bounded: "bounded";
        refuted: "refuted";
        vacuous: "vacuous";
    }>;
    base: z.ZodOptional<z.ZodEnum<{
        unknown: "unknown";
        proved: "proved";
        bounded: "bounded";
        refuted: "refuted";
        vacuous: "vacuous";
        absent: "absent";
    }>>;
    reason: z.ZodOptional<z.ZodString>;
    counterexample: z.ZodOptional<z.ZodObject<{
        summary: z.ZodString;
        calls: z.ZodOptional<z.ZodArray<z.ZodString>>;
        state: z.ZodOptional<z.ZodArray<z.ZodString>>;
        test: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    cause: z.ZodOptional<z.ZodString>;
    preexisting: z.ZodOptional<z.ZodBoolean>;
    file: z.ZodOptional<z.ZodString>;
    line: z.ZodOptional<z.ZodNumber>;
    notes: z.ZodOptional<z.ZodArray<z.ZodString>>;
    seconds: z.ZodOptional<z.ZodNumber>;
}, z.core.$strip>;
export type Proof = z.infer<typeof proof>;
export type Counterexample = z.infer<typeof counterexample>;
export {};
