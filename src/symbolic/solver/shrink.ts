import type { Model } from "../terms/model.js";
import type { Term, TermOf } from "../terms/shape.js";
import { subterms } from "../terms/term.js";
import { MAX_WORD, bitLength, least, powerOfTwo } from "../terms/word.js";

type Unknown = TermOf<"symbol">;

const PASSES = 3;
const SMALL = [0n, 1n, 2n, 3n, 4n, 5n, 10n, 32n, 64n];
/** A number with more digits than this reads better as a power of two. */
const LONGEST_PLAIN = 10n ** 24n;

/** Lowers a value as far as `attempt` allows, and then rounds it if it is long. */
function simplify(start: bigint, max: bigint, attempt: (value: bigint) => boolean): void {
  if (start < 0n) {
    if (!attempt(0n)) simplify(-start, max, (value) => attempt(-value));
    return;
  }
  if (start === 0n || SMALL.some((each) => each < start && attempt(each))) return;
  // Two tries tell whether the value is pinned, as an address or a hash is, which spares the search.
  let holds = [start / 2n, start - 1n].find(attempt) ?? start;
  let fails = holds === start ? start - 1n : 0n;
  while (holds - fails > 1n) {
    const middle = (fails + holds) / 2n;
    if (attempt(middle)) holds = middle;
    else fails = middle;
  }
  const top = powerOfTwo(bitLength(holds));
  const isRound = holds - top / 2n < 3n || top - holds < 3n;
  if (holds > LONGEST_PLAIN && !isRound)
    [top, least(max, MAX_WORD)].some((each) => each <= max && attempt(each));
}

/** A model of the same conditions with values that are as small or as round as trying finds. */
export function shrinkModel(conditions: readonly Term[], start: Model): Model {
  const unknowns = subterms(conditions).filter((term): term is Unknown => term.kind === "symbol");
  let model = start;

  /** Every other unknown keeps its value, even one that is a function of those that change. */
  const attempt = (changed: readonly Unknown[], value: bigint): boolean => {
    const next = model.with(
      unknowns.map((each) => [each, changed.includes(each) ? value : model.valueOf(each)]),
    );
    const holds = next.satisfies(conditions);
    if (holds) model = next;
    return holds;
  };

  for (let pass = 0; pass < PASSES; pass++) {
    const before = model;
    for (const unknown of unknowns) {
      const value = model.valueOf(unknown);
      const twins = unknowns.filter((each) => model.valueOf(each) === value);
      simplify(
        value,
        unknown.max,
        (each) => attempt([unknown], each) || (twins.length > 1 && attempt(twins, each)),
      );
    }
    if (model === before) break;
  }
  return model;
}
