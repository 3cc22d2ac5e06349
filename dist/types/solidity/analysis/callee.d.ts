import type { Contract } from "../declarations.js";
import { type Entry } from "../flow/entries.js";
import type { CallStep } from "../flow/steps.js";
export declare function isAtMostStipend(gas: bigint | undefined): boolean;
export declare function isPrecompile({ target }: CallStep): boolean;
/** The functions that a call runs if its target is one of the project's contracts. Undefined when it holds none. */
export declare function implementationsOf({ node }: CallStep): Entry[] | undefined;
/** Whether a call leaves no mark but a log, by its declaration or by all of its implementations. */
export declare function changesNothing(call: CallStep): boolean;
/** The name of the function that a call asks for, where the source spells it. */
export declare function functionNamesIn({ name, arguments: given }: CallStep): string[];
/** The entry points that a contract's call to itself names. */
export declare function ownFunctionsCalledBy(contract: Contract, call: CallStep): Entry[];
/** Wrapped Ether is known by its payable `deposit` and its `withdraw`. It reverts on failure and calls nobody. */
export declare function isWrappedEther({ node, target }: CallStep): boolean;
