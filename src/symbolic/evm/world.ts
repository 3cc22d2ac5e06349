import type { Bytes } from "../terms/bytes.js";
import type { Term } from "../terms/shape.js";
import { constant, symbol } from "../terms/term.js";
import { NO_CODE, type Code } from "./code.js";
import { Store } from "./store.js";

export const ADDRESS_BITS = 160;
/** All the ether there is fits many times over. */
export const ETHER_BITS = 128;

export interface Account {
  readonly code: Code;
  /** Where it is not the code's own. */
  readonly codeHash?: bigint;
  readonly nonce: bigint;
  readonly storage: Store;
  readonly transient: Store;
  /** Deployed by the running transaction. */
  readonly isNew?: boolean;
  /** A test has asked for any storage at all, in which the lengths of arrays mean nothing. */
  readonly isArbitrary?: boolean;
  /** Whether a slot belongs to a declared variable, whose index is taken never to reach another. */
  readonly isDeclared?: (slot: Term) => boolean;
  /** The unknown address that code knows it by. Only that very term leads to it. */
  readonly alias?: Term;
}

/** The state that a revert undoes. It is never changed in place. */
export interface World {
  readonly accounts: ReadonlyMap<bigint, Account>;
  /** By address. */
  readonly balances: Store;
  /**
   * The size of the code at an address outside `accounts`, which makes the world open: a call to such an
   * address gets an arbitrary answer. Without it the world is closed, and those addresses have no code.
   */
  readonly outsideCodeSize?: (address: Term) => Term;
  /** What `address(this)` gives, in place of the address that the code is at. */
  readonly ownAddress?: Term;
}

export interface Log {
  readonly address: bigint;
  readonly topics: readonly Term[];
  readonly data: Bytes;
}

export interface Environment {
  readonly origin: Term;
  readonly gasPrice: Term;
  readonly coinbase: Term;
  readonly timestamp: Term;
  readonly number: Term;
  readonly prevrandao: Term;
  readonly gasLimit: Term;
  readonly chainId: Term;
  readonly baseFee: Term;
  readonly blobBaseFee: Term;
  readonly blockHash: (number: Term) => Term;
  readonly blobHash: (index: Term) => Term;
}

/** Any block and transaction. Each symbol is named as Solidity spells it. */
export const UNKNOWN_ENVIRONMENT: Environment = {
  origin: symbol("tx.origin", ADDRESS_BITS),
  gasPrice: symbol("tx.gasprice", ETHER_BITS),
  coinbase: symbol("block.coinbase", ADDRESS_BITS),
  timestamp: symbol("block.timestamp", 64),
  number: symbol("block.number", 64),
  prevrandao: symbol("block.prevrandao"),
  gasLimit: symbol("block.gaslimit", 64),
  chainId: symbol("block.chainid", 64),
  baseFee: symbol("block.basefee", 64),
  blobBaseFee: symbol("block.blobbasefee", ETHER_BITS),
  blockHash: (number) => symbol("blockhash", 256, [number]),
  blobHash: (index) => symbol("blobhash", 256, [index]),
};

export const EMPTY_ACCOUNT: Account = {
  code: NO_CODE,
  nonce: 0n,
  storage: new Store(),
  transient: new Store(),
};

/** Any balances, and any code outside `accounts`. */
export function openWorld(accounts: ReadonlyMap<bigint, Account>): World {
  const outsideCodeSize = (address: Term): Term => symbol("codesize", 16, [address]);
  return { accounts, balances: Store.unknown("balance", ETHER_BITS), outsideCodeSize };
}

export const accountAt = (world: World, address: bigint): Account =>
  world.accounts.get(address) ?? EMPTY_ACCOUNT;

/** An account's address, as code sees it. */
export const addressOf = (world: World, address: bigint): Term =>
  accountAt(world, address).alias ?? constant(address);

export function withAccount(world: World, address: bigint, changes: Partial<Account>): World {
  return {
    ...world,
    accounts: new Map(world.accounts).set(address, { ...accountAt(world, address), ...changes }),
  };
}

/** The world as the next transaction finds it. */
export function betweenTransactions(world: World): World {
  const { transient } = EMPTY_ACCOUNT;
  const accounts = [...world.accounts].map(
    ([address, each]) => [address, { ...each, transient, isNew: false }] as const,
  );
  return { ...world, accounts: new Map(accounts) };
}
