import { type Callable, type Contract } from "../declarations.js";
import type { Flow } from "./steps.js";
/** A function that can be called from outside, as it runs in one contract. */
export interface Entry {
    contract: Contract;
    callable: Callable;
    flow: Flow;
}
export declare function entryOf(callable: Callable, contract: Contract): Entry;
/** The entry points of a contract, inherited ones included, that have any of these traits. */
export declare function entriesWith(contract: Contract, traits: number): Entry[];
/** The entry points that may change state; with `traits`, those that have any of them. */
export declare function transactionsOf(contract: Contract, traits?: number): Entry[];
