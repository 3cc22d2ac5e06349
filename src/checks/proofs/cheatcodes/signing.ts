import { SigningKey, keccak256 } from "ethers/crypto";
import { toBeHex } from "ethers/utils";
import { atMost, differs, eq, lt, truthy } from "../../../symbolic/terms/compare.js";
import { all, and, implies, ite } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { add, sub } from "../../../symbolic/terms/sum.js";
import { ONE, ZERO, constant, symbol } from "../../../symbolic/terms/term.js";

const CURVE_ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;
/** Nobody holds the key to an address this low, which is where the precompiles and tests' stand-ins are. */
const KEYLESS_BELOW = constant(1n << 64n);

export interface Wallet {
  key: Term;
  address: Term;
}

export interface Signature {
  signer: Term;
  digest: Term;
  v: Term;
  r: Term;
  s: Term;
}

const isKnown = (...terms: Term[]): boolean => terms.every(({ kind }) => kind === "constant");
const hex = (known: Term): string => toBeHex(known.min, 32);
const addressOf = (publicKey: string): Term =>
  constant(BigInt(`0x${keccak256(`0x${publicKey.slice(4)}`).slice(-40)}`));

export const isValidKey = (key: Term): Term => and(truthy(key), lt(key, constant(CURVE_ORDER)));

/** The wallet of a valid key, and what is known of it where the key is not. */
export function walletOf(key: Term, others: readonly Wallet[]): { wallet: Wallet; facts: Term } {
  const address = isKnown(key)
    ? addressOf(SigningKey.computePublicKey(hex(key)))
    : symbol("address of key", 160, [key]);
  const distinct = others.map((other) => eq(eq(key, other.key), eq(address, other.address)));
  return { wallet: { key, address }, facts: all([atMost(KEYLESS_BELOW, address), ...distinct]) };
}

export function sign({ key, address: signer }: Wallet, digest: Term): { signature: Signature; facts: Term } {
  if (isKnown(key, digest)) {
    const { v, r, s } = new SigningKey(hex(key)).sign(hex(digest));
    return {
      signature: { signer, digest, v: constant(v), r: constant(BigInt(r)), s: constant(BigInt(s)) },
      facts: ONE,
    };
  }
  const part = (name: string, width: number): Term => symbol(`signature ${name}`, width, [key, digest]);
  const [v, r, s] = [add(constant(27), part("v", 1)), part("r", 256), part("s", 255)];
  return {
    signature: { signer, digest, v, r, s },
    facts: all([isValidKey(r), truthy(s), atMost(s, constant(CURVE_ORDER / 2n))]),
  };
}

function recoverKnown({ digest, v, r, s }: Omit<Signature, "signer">): Term {
  if (v.min !== 27n && v.min !== 28n) return ZERO;
  // The library takes only the low form of a signature, and the precompile both.
  const isHigh = s.min > CURVE_ORDER / 2n && s.min < CURVE_ORDER;
  const low = isHigh ? { v: 55n - v.min, s: toBeHex(CURVE_ORDER - s.min, 32) } : { v: v.min, s: hex(s) };
  try {
    return addressOf(SigningKey.recoverPublicKey(hex(digest), { ...low, r: hex(r) }));
  } catch {
    return ZERO;
  }
}

/** Whether two digests differ as numbers on the curve. Hashes are taken never to be one order apart. */
function areApart(a: Term, b: Term): Term {
  if (a.kind === "hash" && b.kind === "hash") return differs(a, b);
  return all([0n, CURVE_ORDER, -CURVE_ORDER].map((gap) => differs(sub(a, b), constant(gap))));
}

/** What `ecrecover` gives, zero for a bad signature. Of one that the test did not make, little is known. */
export function recover(
  given: Omit<Signature, "signer">,
  made: readonly Signature[],
): { signer: Term; facts: Term } {
  const { digest, v, r, s } = given;
  if (isKnown(digest, v, r, s)) return { signer: recoverKnown(given), facts: ONE };
  const stranger = symbol("ecrecover", 160, [digest, v, r, s]);
  const isSame = (other: Signature): Term => all([eq(v, other.v), eq(r, other.r), eq(s, other.s)]);
  const isWellFormed = all([atMost(sub(v, constant(27)), ONE), isValidKey(r), isValidKey(s)]);
  const matched = (rest: Term, other: Signature): Term =>
    ite(and(isSame(other), eq(digest, other.digest)), other.signer, rest);
  const forgeries = made.map((other) =>
    implies(
      and(isSame(other), areApart(digest, other.digest)),
      and(differs(stranger, other.signer), digest.kind === "hash" ? truthy(stranger) : ONE),
    ),
  );
  return { signer: made.reduce(matched, ite(isWellFormed, stranger, ZERO)), facts: all(forgeries) };
}
