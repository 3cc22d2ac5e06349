import type { Place } from "../flow/places.js";
import { type Flow } from "../flow/steps.js";
import { type Write } from "./state.js";
/** Storage that a function sets on the way in and that makes a nested call of it revert. */
interface Lock {
    place: Place;
    taken: Write;
    /** The index of the step that ends its hold. */
    until: number;
}
export declare const locksIn: (key: Flow) => Lock[];
export declare function isLockWrite(flow: Flow, { place }: Write): boolean;
export {};
