import { type Callable, type Contract } from "../declarations.js";
import { type Entry } from "../flow/entries.js";
import { type Exploration } from "../flow/explore.js";
import { type Flow, type Step } from "../flow/steps.js";
import { type Value } from "../flow/values.js";
import { type Outsider } from "./outsider.js";
import { type Write } from "./state.js";
export interface OpenWrite {
    entry: Entry;
    write: Write;
}
/**
 * The writes that anyone can bring about, initializers aside. Every mapping starts out as reserved, and
 * stops being so once anyone is seen to fill it, which may in turn open further functions.
 */
export declare const openWritesIn: (key: Contract) => OpenWrite[];
/** What an outsider can make an entry point do. */
export declare function exploreAsOutsider({ contract, flow }: Entry, traits?: Partial<Outsider>): Exploration;
/** What anyone can make it do who holds the signatures that it asks for. */
export declare const exploreAsRelayer: (key: Entry) => Exploration;
/** Whether anyone can make the step happen with no role, signature or proof, and with `suspect` on no list. */
export declare function isOpenToAll(entry: Entry, step: Step, suspect?: Value): boolean;
/** `unknown` when the answer lies in code that is missing or left to a derived contract. */
export declare function whoMayCall(callable: Callable, contract?: Contract | undefined): "anyone" | "restricted" | "unknown";
/** Someone who has no part in what the call is about: not its owner, operator or signer either. */
export declare function exploreAsThirdParty({ flow }: Entry): Exploration;
/** Whether all the code that can run before the step was there to be read. */
export declare function isFullySeen({ contract }: Entry, step: Step): boolean;
/** Whether the flow is that of a function that changes state, and that anyone can call. */
export declare function isOpenTransaction({ root }: Flow): boolean;
/** Whether someone who is not the owner or an operator of what the call is about can make the step happen. */
export declare function isOpenToThirdParties(entry: Entry, step: Step): boolean;
