import { type Callable, type Contract, type Variable } from "./declarations.js";
/** The contract and its bases in C3 order, the most derived first. */
export declare const linearize: (key: Contract) => Contract[];
/** False when a base comes from an import that is missing. */
export declare function hasAllBases(contract: Contract): boolean;
/** The contract and every contract in the program that inherits it. */
export declare function derivedContractsOf(contract: Contract): Contract[];
/** Whether one of the two would override the other. */
export declare function sameSignature(a: Callable, b: Callable): boolean;
/** The override that runs when `contract` calls `declared`; with `after`, the one that `super` finds. */
export declare function dispatch(contract: Contract, declared: Callable, after?: Contract): Callable;
/** The functions and modifiers in force in a contract, inherited ones included and overridden ones not. */
export declare const functionsOf: (key: Contract) => Callable[];
/** The implemented functions that can be called from outside. */
export declare const entryPointsOf: (key: Contract) => Callable[];
/** In storage order: those of the most basic contract first. */
export declare function stateVariablesOf(contract: Contract): Variable[];
/** Whether it can be deployed as it is, with nothing left to a derived contract or hidden in a missing import. */
export declare function isComplete(contract: Contract): boolean;
/** Whether the signature is tied to that of a base's or a derived contract's function. */
export declare function takesPartInOverriding(callable: Callable): boolean;
