import * as z from "zod";

/** A line or column. Both start at 1. */
export const position = z.number().int().min(1);
