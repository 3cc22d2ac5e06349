// What code can learn about an address that may not be known.
import { hashBytes, type Bytes } from "../terms/bytes.js";
import { differs, eq, isZero, lt, truthy } from "../terms/compare.js";
import { and, ite } from "../terms/logic.js";
import type { Term } from "../terms/shape.js";
import { add, sub } from "../terms/sum.js";
import { ZERO, constant, symbol } from "../terms/term.js";
import { unsupported } from "./interruption.js";
import type { Path } from "./path.js";
import type { Account, World } from "./world.js";

/** In an open world an unknown address counts as outside, whose code may be anything, a known account's too. */
function lookUp(
  world: World,
  address: Term,
  read: (account: Account) => Term | undefined,
  otherwise: () => Term,
): Term {
  if (address.kind === "constant") {
    const account = world.accounts.get(address.value);
    return (account && read(account)) ?? otherwise();
  }
  let result = otherwise();
  for (const [known, account] of world.outsideCodeSize ? [] : world.accounts) {
    const value = read(account);
    if (value) result = ite(eq(address, constant(known)), value, result);
  }
  return result;
}

export function codeSizeAt(world: World, address: Term): Term {
  const outside = (): Term => world.outsideCodeSize?.(address) ?? ZERO;
  return lookUp(world, address, ({ code }) => constant(code.bytes.length), outside);
}

export function codeHashAt(world: World, path: Path, address: Term): Term {
  const ofNothing = hashBytes([]);
  const outside = (): Term => {
    if (!world.outsideCodeSize) return ite(world.balances.read(address, path), ofNothing, ZERO);
    const ofCode = symbol("codehash", 256, [address]);
    path.assume(and(truthy(ofCode), differs(ofCode, ofNothing)));
    return ite(world.outsideCodeSize(address), ofCode, ite(symbol("exists", 1, [address]), ofNothing, ZERO));
  };
  const inside = ({ code, codeHash, nonce }: Account): Term | undefined => {
    if (codeHash !== undefined) return constant(codeHash);
    return code.bytes.length > 0 || nonce > 0n ? hashBytes(code.bytes) : undefined;
  };
  return lookUp(world, address, inside, outside);
}

/** The known account with code that an address is, on a fork for each that it can be. */
export function contractAt(world: World, path: Path, address: Term): bigint | undefined {
  if (address.kind === "constant") {
    return world.accounts.get(address.value)?.code.bytes.length ? address.value : undefined;
  }
  for (const [known, { code, alias }] of world.accounts) {
    if (alias === address) return known;
    if (world.outsideCodeSize) continue;
    if (code.bytes.length > 0 && path.decide(eq(address, constant(known)))) return known;
  }
  return undefined;
}

export function codeAt(world: World, path: Path, address: Term): Bytes {
  const known = contractAt(world, path, address);
  if (known !== undefined) return world.accounts.get(known)?.code.bytes ?? [];
  return path.decide(isZero(codeSizeAt(world, address)))
    ? []
    : unsupported("reading an unknown contract's code");
}

/** Undefined where the payer has too little, or the payee would have too much. */
export function afterPayment(world: World, path: Path, from: Term, to: Term, value: Term): World | undefined {
  if (value === ZERO) return world;
  const funds = world.balances.read(from, path);
  if (path.decide(lt(funds, value))) return undefined;
  const paid = world.balances.write(from, sub(funds, value));
  const held = paid.read(to, path);
  if (path.decide(lt(add(held, value), held))) return undefined;
  return { ...world, balances: paid.write(to, add(held, value)) };
}
