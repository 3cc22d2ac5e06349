import type { Model } from "../terms/model.js";
import type { Term, TermOf } from "../terms/shape.js";
import { subterms } from "../terms/term.js";
import { bitLength, powerOfTwo } from "../terms/word.js";

type Unknown = TermOf<"symbol">;

const PASSES = 4;
const SMALL = [0n, 1n, 2n, 3n, 4n, 5n, 10n, 32n, 64n, 100n];

/** Values that are easier to read than `value`, the easiest first. */
function simpler(value: bigint, { max }: Unknown): bigint[] {
  const top = powerOfTwo(bitLength(value) - 1);
  const round = [top, max, max - 1n];
  const rank = (each: bigint): number => (round.includes(each) ? round.indexOf(each) : round.length);
  const small = SMALL.filter((each) => each < value);
  if (value <= 100n) return small;
  const shorter = [value >> 128n, value >> 32n, value >> 8n, value >> 1n].filter((each) => each > 100n);
  return [...small, ...shorter, ...round.filter((each) => rank(each) < rank(value))];
}

/** A model of the same conditions with values that are as small or as round as trying finds. */
export function shrinkModel(
  conditions: readonly Term[],
  start: Model,
  isFixed = (_: Unknown) => false,
): Model {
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
    for (const unknown of unknowns.filter((each) => !isFixed(each))) {
      const value = model.valueOf(unknown);
      const twins = unknowns.filter((each) => model.valueOf(each) === value && !isFixed(each));
      if (value === 0n) continue;
      simpler(value, unknown).some(
        (each) => attempt([unknown], each) || (twins.length > 1 && attempt(twins, each)),
      );
    }
    if (model === before) break;
  }
  return model;
}
