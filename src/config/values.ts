import * as z from "zod";

const PERCENTAGE = 'expected a percentage such as "1%" or "0.5%"';

/** Written "1%" (a bare 1 means the same); read as the number 1. */
export const percentage = z.unknown().transform((value, context) => {
  const written = typeof value === "string" || typeof value === "number" ? String(value) : "";
  const digits = /^\s*(\d+\.?\d*|\.\d+)\s*%?\s*$/.exec(written)?.[1];
  if (digits !== undefined) return Number(digits);
  context.addIssue({ code: "custom", message: PERCENTAGE });
  return z.NEVER;
});

export const gasAmount = z.number().int().min(0);
export const seconds = z.number().positive().max(86_400);
export const globs = z.array(z.string().min(1));
export const filter = z.string().min(1).optional();
