import * as z from "zod";
/** A line or column. Both start at 1. */
export declare const position: z.ZodNumber;
