import type { Report } from "../report/schema.js";
import { UserError } from "../support/errors.js";

/** Reads "2/8". */
export function parseShard(text: string): NonNullable<Report["shard"]> {
  const [, index = 0, total = 0] = /^\s*(\d{1,4})\s*\/\s*(\d{1,4})\s*$/.exec(text)?.map(Number) ?? [];
  if (index < 1 || index > total) {
    throw new UserError(`The shard "${text}" is not valid. Write it as in 2/8: the second of eight jobs.`);
  }
  return { index, total };
}
