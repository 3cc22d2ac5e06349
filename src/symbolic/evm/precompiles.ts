import { bytesOfWord, hashBytes, sliceBytes, wordsOf, type Bytes } from "../terms/bytes.js";
import { eq, lt, truthy } from "../terms/compare.js";
import { all, or } from "../terms/logic.js";
import { at, type Term } from "../terms/shape.js";
import { constant, symbol } from "../terms/term.js";
import type { Path } from "./path.js";
import { ADDRESS_BITS } from "./world.js";

const CURVE_ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;
const LAST_NUMBERED = 0x11n;
const P256_VERIFY = 0x100n;

export function isPrecompile(address: Term): Term {
  const isNumbered = all([truthy(address), lt(address, constant(LAST_NUMBERED + 1n))]);
  return or(isNumbered, eq(address, constant(P256_VERIFY)));
}

/** Any signer for a signature that is well formed. */
export function recoveredSigner(words: readonly Term[]): { signer: Term; recovers: Term } {
  const signer = symbol("ecrecover", ADDRESS_BITS, words);
  const isScalar = (word: Term): Term[] => [truthy(word), lt(word, constant(CURVE_ORDER))];
  const hasParity = or(eq(at(words, 1), constant(27)), eq(at(words, 1), constant(28)));
  const recovers = all([hasParity, ...isScalar(at(words, 2)), ...isScalar(at(words, 3)), truthy(signer)]);
  return { signer, recovers };
}

function recover(path: Path, input: Bytes): Bytes {
  const { signer, recovers } = recoveredSigner(wordsOf(sliceBytes(input, 0, 128)));
  return path.decide(recovers) ? bytesOfWord(signer) : [];
}

/** Undefined for one that is not modelled. */
export function precompileCost(address: bigint, inputSize: number): number | undefined {
  const words = Math.ceil(inputSize / 32);
  if (address === 1n) return 3000;
  if (address === 2n) return 60 + 12 * words;
  return address === 4n ? 15 + 3 * words : undefined;
}

/** What a precompile returns; undefined for one that is not modelled. */
export function precompileOutput(path: Path, address: bigint, input: Bytes): Bytes | undefined {
  if (address === 1n) return recover(path, input);
  if (address === 2n) return bytesOfWord(hashBytes(input, "sha256"));
  return address === 4n ? input : undefined;
}
