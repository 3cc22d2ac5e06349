import type { Place } from "./places.js";
import type { Flow } from "./steps.js";
import { type Value, type ValueOf } from "./values.js";
export declare function samePlace(a: Place, b: Place, depth?: number): boolean;
/** Whether both are computed in the same way. Two reads of one place count as the same, whatever lies between. */
export declare function sameValue(a: Value, b: Value | undefined, depth?: number): boolean;
/** The values and all that they are computed from. */
export declare function partsOf(...values: Value[]): Value[];
/** Like `partsOf`, with the keys that storage is looked up by and the arguments of calls whose answers are used. */
export declare function influencesOn(...values: Value[]): Value[];
/** Each thing that the value may be, whichever path is taken. With `only`, other kinds of choice are left whole. */
export declare function alternativesOf(value: Value, only?: "merge"): Value[];
/** Whether it is a member or an element of something. */
export declare function isSelection(value: Value): boolean;
export declare function containerOf(value: Value): Value | undefined;
/** What a value is a member or an element of, at any depth; itself when it is neither. */
export declare function wholeOf(value: Value): Value;
/** The quantities that arithmetic and logic combine into these values, constants aside. */
export declare function quantitiesIn(...values: Value[]): Value[];
export declare function storedIn(...values: Value[]): ValueOf<"stored">[];
/** Takes off the masks and shifts with which assembly cleans or packs a value. */
export declare function withoutMasks(value: Value): Value;
/** Whether, on some path, the value is this part of the environment. */
export declare function mayBe(value: Value, name: string): boolean;
/** Whether the two are computed from some quantity in common. */
export declare function shareQuantity(a: Value, b: Value): boolean;
/** The values, with the conditions of the branches that chose between their alternatives. */
export declare function withBranchesBehind({ steps }: Flow, values: readonly Value[]): Value[];
