// The constants that are known to be hashes. Any other large constant may be one whose input was folded away.
import { digest } from "./meaning.js";
import { HASH_RANGE } from "./range.js";
import type { HashAlgorithm } from "./shape.js";

/** What was hashed: `length` bytes, 32 to a word. */
export interface HashInput {
  readonly algorithm: HashAlgorithm;
  readonly length: number;
  readonly words: readonly bigint[];
}

export interface Landmark {
  readonly value: bigint;
  readonly input: HashInput;
}

/** A constant within about two to this power of a hash counts as an offset from it. */
export const NEAR_BITS = 64n;
/** The compiler works out where the arrays in the first slots start, so the code never hashes those. */
const FOLDED_SLOTS = 256n;

const landmarks = new Map<string, Landmark>();
let knowsArrayStarts = false;

const regionOf = (value: bigint, step = 0n): string => ((value >> NEAR_BITS) + step).toString(32);

export function noteHash(input: HashInput): bigint {
  const value = digest(input.algorithm, input.length, input.words);
  landmarks.set(regionOf(value), { value, input });
  return value;
}

/** The Keccak hash of whole words, noted. */
export const noteSlot = (...words: bigint[]): bigint =>
  noteHash({ algorithm: "keccak256", length: 32 * words.length, words });

export function landmarkNear(value: bigint): Landmark | undefined {
  if (value < HASH_RANGE.min || value > HASH_RANGE.max) return undefined;
  if (!knowsArrayStarts) {
    knowsArrayStarts = true;
    for (let slot = 0n; slot < FOLDED_SLOTS; slot++) noteSlot(slot);
  }
  return (
    landmarks.get(regionOf(value)) ??
    landmarks.get(regionOf(value, -1n)) ??
    landmarks.get(regionOf(value, 1n))
  );
}

export const knownLandmarks = (): Landmark[] => [...landmarks.values()];

export function forgetLandmarks(keep: readonly Landmark[] = []): void {
  landmarks.clear();
  knowsArrayStarts = false;
  for (const landmark of keep) landmarks.set(regionOf(landmark.value), landmark);
}
