import type { Variable } from "../declarations.js";
import { type Value } from "./values.js";
/** Somewhere in storage. */
export interface Place {
    /** A state variable, or a storage pointer whose target is not known. Undefined for a slot that assembly computes. */
    variable: Variable | undefined;
    /** The variable and the members that lead here, keys aside. Compare two with `overlaps`. */
    cell: string;
    /** For a message, such as `jobs[…].done`. */
    label: string;
    keys: readonly Value[];
    isTransient: boolean;
    /** The number that assembly computed for it. */
    slot?: Value;
}
export declare const placeOfVariable: (key: Variable) => Place;
export declare function fieldPlace(place: Place, name: string): Place;
export declare function elementPlace(place: Place, key: Value): Place;
/** The place as part of the storage of another contract than the one whose flow it is. */
export declare function placeInContract(place: Place, name: string): Place;
export declare function isInAnotherContract({ cell }: Place): boolean;
/** One for the whole contract, as opposed to one for each user, id or other key. */
export declare function isSingle({ keys }: Place): boolean;
export declare function isImmutable(value: Value): boolean;
/** The place of a slot that assembly names, told apart from others by the constants and immutables that go into it. */
export declare function placeOfSlot(slot: Value, isTransient?: boolean): Place;
/** Whether they can be the same storage, or one a part of the other. */
export declare function overlaps(a: Place, b: Place): boolean;
export declare function pointer(place: Place): Value;
/** Of a choice between pointers, the first stands for all. */
export declare function placeIn(value: Value): Place | undefined;
export declare function nameOfPlace({ label }: Place): string;
