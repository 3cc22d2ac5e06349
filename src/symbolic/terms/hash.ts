// Hashes are taken to be free of collisions, and so far apart that no offset leads from one to another.
import { eq } from "./compare.js";
import { all, and } from "./logic.js";
import { digest } from "./meaning.js";
import { HASH_RANGE } from "./range.js";
import { at, type HashAlgorithm, type Term } from "./shape.js";
import { linear, sub } from "./sum.js";
import { ONE, ZERO, constant, intern } from "./term.js";
import { centred, magnitude } from "./word.js";

export interface Preimage {
  readonly algorithm: HashAlgorithm;
  readonly length: number;
  readonly args: readonly Term[];
}

/** A constant that is known to be the hash of `preimage`, or with none, of nothing that the code hashes. */
interface Landmark {
  value: bigint;
  preimage?: Preimage;
}

const NEAR_BITS = 64n;
/** The compiler works out where the arrays in the first slots start, so the code never hashes those. */
const FOLDED_SLOTS = 256;

const landmarks = new Map<bigint, Landmark>();
let knowsArrayStarts = false;

function landmarkNear(value: bigint): Landmark | undefined {
  if (value < HASH_RANGE.min || value > HASH_RANGE.max) return undefined;
  if (!knowsArrayStarts) {
    knowsArrayStarts = true;
    for (let slot = 0; slot < FOLDED_SLOTS; slot++) hash("keccak256", 32, [constant(slot)]);
  }
  const region = value >> NEAR_BITS;
  return landmarks.get(region) ?? landmarks.get(region - 1n) ?? landmarks.get(region + 1n);
}

/** The hash of `length` bytes, given 32 to a word. That of a constant is remembered with its input. */
export function hash(algorithm: HashAlgorithm, length: number, args: readonly Term[]): Term {
  if (args.some(({ kind }) => kind !== "constant")) return intern({ kind: "hash", algorithm, length, args });
  const words = args.map(({ min }) => min);
  const value = digest(algorithm, length, words);
  landmarks.set(value >> NEAR_BITS, { value, preimage: { algorithm, length, args } });
  return constant(value);
}

/**
 * Declares that the code hashes nothing to this constant or near it, as holds for the root of a storage
 * namespace. Any other constant that looks like a hash may be one whose input the compiler folded away.
 */
export function declareUnhashed(value: bigint): void {
  if (!landmarkNear(value)) landmarks.set(value >> NEAR_BITS, { value });
}

export function preimageOf(term: Term): Preimage | undefined {
  if (term.kind === "hash") return term;
  const landmark = term.kind === "constant" ? landmarkNear(term.value) : undefined;
  return landmark?.value === term.min ? landmark.preimage : undefined;
}

export function samePreimage(a: Preimage, b: Preimage): Term {
  if (a.algorithm !== b.algorithm || a.length !== b.length) return ZERO;
  // Last first: a mapping's slot is its last word, and tells most pairs apart.
  const equalities: Term[] = [];
  for (let index = a.args.length - 1; index >= 0 && !equalities.includes(ZERO); index--) {
    equalities.push(eq(at(a.args, index), at(b.args, index)));
  }
  return all(equalities);
}

/** A word as a hash plus an offset, which is how Solidity places mappings' values and arrays' elements. */
export function placeOf(term: Term): { root: Term; preimage: Preimage; offset: Term } | undefined {
  const { offset, addends } = linear(term);
  const hashes = addends.filter(([factor, atom]) => factor === 1n && atom.kind === "hash");
  const landmark = landmarkNear(offset);
  if (hashes.length + (landmark ? 1 : 0) !== 1) return undefined;
  const root = landmark ? constant(landmark.value) : at(hashes, 0)[1];
  const preimage = preimageOf(root);
  return preimage && { root, preimage, offset: sub(term, root) };
}

/** Whether a constant is known to lie apart from every hash. */
function isUnhashed(term: Term): boolean {
  if (term.max < HASH_RANGE.min || term.min > HASH_RANGE.max) return true;
  const landmark = term.kind === "constant" ? landmarkNear(term.value) : undefined;
  return landmark !== undefined && !landmark.preimage;
}

/** `left == right` in terms of what was hashed; undefined unless both are hashes, give or take a constant. */
export function hashesEqual(left: Term, right: Term): Term | undefined {
  if (left.kind !== "hash") return undefined;
  const place = placeOf(right);
  if (place?.offset.kind !== "constant") return undefined;
  if (place.offset === ZERO) return samePreimage(left, place.preimage);
  return magnitude(centred(place.offset.value)) >> NEAR_BITS <= 1n ? ZERO : undefined;
}

/** Equality of storage slots, where no array is so long that it runs into another variable. */
export function sameSlot(a: Term, b: Term): Term {
  if (a === b) return ONE;
  if (a.kind === "constant" && b.kind === "constant") return ZERO;
  const [first, second] = [placeOf(a), placeOf(b)];
  if (first && second) {
    const sameRoot = samePreimage(first.preimage, second.preimage);
    return sameRoot === ZERO ? ZERO : and(sameRoot, eq(first.offset, second.offset));
  }
  return (first && isUnhashed(b)) || (second && isUnhashed(a)) ? ZERO : eq(a, b);
}
