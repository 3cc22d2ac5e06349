export const WORD_BITS = 256;
export const MODULUS = 1n << 256n;
export const MAX_WORD = MODULUS - 1n;
export const SIGN_BIT = 1n << 255n;

/** The width of an unknown that may be any integer, and the range that stands for that. */
export const ANY_WIDTH = Infinity;
export const BOUNDLESS = 1n << 4096n;

export const wrap = (value: bigint): bigint => value & MAX_WORD;
export const powerOfTwo = (exponent: number): bigint => 1n << BigInt(exponent);
export const lowBits = (width: number): bigint => powerOfTwo(width) - 1n;
export const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const greatest = (a: bigint, b: bigint): bigint => (a > b ? a : b);
export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

/** The residue nearest to zero. 2^255 stays positive, so that a shift is always a positive factor. */
export const centred = (word: bigint): bigint => (word > SIGN_BIT ? word - MODULUS : word);

export function bitLength(value: bigint): number {
  const hex = value.toString(16);
  return hex.length * 4 + 28 - Math.clz32(parseInt(hex.charAt(0), 16));
}

export function trailingZeros(word: bigint): number {
  return word === 0n ? WORD_BITS : bitLength(word & -word) - 1;
}

export const isPowerOfTwo = (value: bigint): boolean => value > 0n && (value & (value - 1n)) === 0n;

export function wrappedPower(base: bigint, exponent: bigint): bigint {
  let result = 1n;
  for (let square = base, rest = exponent; rest > 0n; rest >>= 1n, square = wrap(square * square)) {
    if (rest & 1n) result = wrap(result * square);
  }
  return result;
}

export function hexOf(value: bigint, bytes = 32): string {
  return value.toString(16).padStart(bytes * 2, "0");
}
