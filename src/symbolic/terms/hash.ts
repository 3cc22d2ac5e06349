// Hashes are taken to be free of collisions, and so far apart that no small offset leads from one to another.
import { eq } from "./compare.js";
import { NEAR_BITS, landmarkNear, noteHash, type Landmark } from "./landmarks.js";
import { all, and } from "./logic.js";
import { guessPreimage } from "./preimages.js";
import { HASH_RANGE } from "./range.js";
import { at, type HashAlgorithm, type Term } from "./shape.js";
import { linear, sub } from "./sum.js";
import { ONE, ZERO, constant, intern } from "./term.js";
import { centred, hexOf, magnitude } from "./word.js";

export interface Preimage {
  readonly algorithm: HashAlgorithm;
  readonly length: number;
  readonly args: readonly Term[];
}

/** Nobody can find an input whose hash has sixteen equal bytes in a row, above those that an offset changes. */
const PATTERNED = /^(?:..){0,8}?(..)\1{15}/;

/** The hash of `length` bytes, given 32 to a word. That of a constant is remembered with its input. */
export function hash(algorithm: HashAlgorithm, length: number, args: readonly Term[]): Term {
  if (args.some(({ kind }) => kind !== "constant")) return intern({ kind: "hash", algorithm, length, args });
  return constant(noteHash({ algorithm, length, words: args.map(({ min }) => min) }));
}

function preimageAt({ input }: Landmark): Preimage {
  return { algorithm: input.algorithm, length: input.length, args: input.words.map(constant) };
}

export function preimageOf(term: Term): Preimage | undefined {
  if (term.kind === "hash") return term;
  const landmark = term.kind === "constant" ? landmarkNear(term.value) : undefined;
  return landmark?.value === term.min ? preimageAt(landmark) : undefined;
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

interface HashedSlot {
  root: Term;
  preimage: Preimage;
  offset: Term;
}

/** A word as a hash plus an offset, which is how Solidity places mappings' values and arrays' elements. */
export function placeOf(term: Term): HashedSlot | undefined {
  const { offset, addends } = linear(term);
  const hashes = addends.filter(([factor, atom]) => factor === 1n && atom.kind === "hash");
  const landmark = landmarkNear(offset);
  if (hashes.length + (landmark ? 1 : 0) !== 1) return undefined;
  const root = landmark ? constant(landmark.value) : at(hashes, 0)[1];
  const preimage = preimageOf(root);
  return preimage && { root, preimage, offset: sub(term, root) };
}

/** Whether a word is known to lie apart from every hash. */
function isUnhashed(term: Term): boolean {
  if (term.max < HASH_RANGE.min || term.min > HASH_RANGE.max) return true;
  return term.kind === "constant" && PATTERNED.test(hexOf(term.value));
}

/** `left == right` in terms of what was hashed; undefined unless both are hashes, give or take a constant. */
export function hashesEqual(left: Term, right: Term): Term | undefined {
  if (left.kind !== "hash") return undefined;
  const place = placeOf(right);
  if (place?.offset.kind !== "constant") return undefined;
  if (place.offset === ZERO) return samePreimage(left, place.preimage);
  return magnitude(centred(place.offset.value)) >> NEAR_BITS <= 1n ? ZERO : undefined;
}

/** The place of a slot that rests on a constant of which nothing is known yet, and that may be `rival`'s. */
function discoveredSlot(slot: Term, rival: HashedSlot | undefined): HashedSlot | undefined {
  const { offset } = linear(slot);
  if (!rival || isUnhashed(constant(offset))) return undefined;
  guessPreimage(offset, rival.root);
  return placeOf(slot);
}

/** Equality of storage slots that lie near their hashes, as those from `slotOf` do. */
export function sameSlot(a: Term, b: Term): Term {
  if (a === b) return ONE;
  if (a.kind === "constant" && b.kind === "constant") return ZERO;
  let [first, second] = [placeOf(a), placeOf(b)];
  first ??= discoveredSlot(a, second);
  second ??= discoveredSlot(b, first);
  if (first && second) {
    const sameRoot = samePreimage(first.preimage, second.preimage);
    return sameRoot === ZERO ? ZERO : and(sameRoot, eq(first.offset, second.offset));
  }
  return (first && isUnhashed(b)) || (second && isUnhashed(a)) ? ZERO : eq(a, b);
}
