import { distance } from "fastest-levenshtein";

/** A sentence naming the valid spelling closest to `typed`. */
export function didYouMean(typed: string, valid: readonly string[]): string {
  const cost = (candidate: string): number => distance(typed.toLowerCase(), candidate.toLowerCase());
  const [nearest] = valid.toSorted((a, b) => cost(a) - cost(b));
  return nearest === undefined ? "" : `Did you mean "${nearest}"?`;
}
