import type { Scenario } from "../flow/explore.js";
import { type Place } from "../flow/places.js";
import { type Value } from "../flow/values.js";
/** Someone who has been granted nothing. */
export interface Outsider {
    /** Whether only the privileged can put an entry in this mapping. */
    isReserved: (place: Place) => boolean;
    /** Without it, they hold whatever signatures and proofs the call needs, as a relayer does. */
    lacksProofs?: boolean;
    /** They may be any of the many accounts that a mapping lists, but not a sole owner. */
    isMember?: boolean;
    /** They are not the account that they name in an argument either. */
    actsForAnother?: boolean;
    /** They call the contract itself, and not one that delegates to it. */
    callsDirectly?: boolean;
    /** Code that is missing is otherwise taken to stop them. */
    ignoresGaps?: boolean;
    /** A value of their choice that has been granted nothing either, such as a call's target. */
    suspect?: Value;
}
/** An immutable in which a contract keeps its own address, to tell when it is being delegated to. */
export declare function isOwnAddress(value: Value): boolean;
export declare function outsiderScenario(outsider: Outsider): Scenario;
