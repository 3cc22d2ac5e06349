import { ite } from "./logic.js";
import { at, type Term } from "./shape.js";
import { asSwitch, linear, sum, type Addend } from "./sum.js";
import { ZERO, constant, intern } from "./term.js";
import { WORD_BITS, bitLength, centred, lowBits, powerOfTwo, trailingZeros } from "./word.js";

/** A sum with the same bits below `top`, less the addends that reach none of them. */
function below(term: Term, top: number): Term {
  if (top >= WORD_BITS) return term;
  const { offset, addends } = linear(term);
  const kept = addends.filter(([factor]) => trailingZeros(factor) < top);
  const residue = offset & lowBits(top);
  const plain = sum(residue, kept);
  const subtracts = plain.max > lowBits(top) && residue >= powerOfTwo(top - 1);
  return subtracts ? sum(residue - powerOfTwo(top), kept) : plain;
}

/** Splits a sum into `lower + 2^cut · upper`, at a bit that nothing carries across. */
function split(term: Term): { cut: number; lower: Term; upper: Term } | undefined {
  const { offset, addends } = linear(term);
  for (const cut of new Set(addends.map(([factor]) => trailingZeros(factor)))) {
    if (cut === 0) continue;
    const isLower = ([factor]: Addend): boolean => trailingZeros(factor) < cut;
    const lower = sum(offset & lowBits(cut), addends.filter(isLower));
    if (lower.max > lowBits(cut)) continue;
    const shifted = addends
      .filter((addend) => !isLower(addend))
      .map(([factor, atom]): Addend => [centred(factor) >> BigInt(cut), atom]);
    return { cut, lower, upper: sum(centred(offset) >> BigInt(cut), shifted) };
  }
  return undefined;
}

function sliceOfSum(term: Term, low: number, width: number): Term | undefined {
  const choice = asSwitch(term);
  if (choice) return ite(choice.flag, slice(choice.on, low, width), slice(choice.off, low, width));
  const shorter = below(term, low + width);
  if (shorter !== term) return slice(shorter, low, width);
  const parts = split(term);
  if (!parts) return undefined;
  const { cut, lower, upper } = parts;
  if (cut <= low) return slice(upper, low - cut, width);
  return sum(0n, [
    [1n, slice(lower, low, cut - low)],
    [powerOfTwo(cut - low), slice(upper, 0, low + width - cut)],
  ]);
}

/** Bits `low` to `low + wanted` of a word, moved to the bottom. */
export function slice(term: Term, low: number, wanted: number): Term {
  const shift = BigInt(low);
  if (term.min >> shift === term.max >> shift) return constant((term.min >> shift) & lowBits(wanted));
  const length = bitLength(term.max);
  const width = Math.min(wanted, length - low);
  const mask = lowBits(width) << shift;
  if ((term.bits & mask) === 0n) return ZERO;
  if (low === 0 && width === length) return term;
  if (term.kind === "slice") return slice(at(term.args, 0), term.low + low, width);
  if (term.kind === "or" || term.kind === "xor") {
    const reaching = term.args.filter(({ bits }) => (bits & mask) !== 0n);
    if (reaching.length === 1) return slice(at(reaching, 0), low, width);
  }
  const simpler = term.kind === "sum" ? sliceOfSum(term, low, width) : undefined;
  return simpler ?? intern({ kind: "slice", low, width, args: [term] });
}
