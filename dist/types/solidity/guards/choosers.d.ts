import type { Contract } from "../declarations.js";
import { type Place } from "../flow/places.js";
import { type Value } from "../flow/values.js";
import type { Write } from "./state.js";
/**
 * Who chose an address. `caller`: it is an argument, or the caller. `anyone`: it was stored by a function that is open
 * to all. `listed`: it is one of many that the privileged have stored, and may be a user's. `owner`: it is a setting.
 * `deployer`: it is fixed in the code. What a contract answers to a plain question is as trusted as that contract.
 */
export type Chooser = (typeof LEAST_TRUSTED_FIRST)[number];
declare const LEAST_TRUSTED_FIRST: readonly ["caller", "anyone", "unknown", "listed", "owner", "deployer"];
export declare function isNamedByCaller(value: Value): boolean;
/** What a write puts in a place, which may be one member of the struct that it writes. */
export declare function valueWrittenTo(place: Place, write: Write): Value;
/** The least trusted party that can decide an address, as the code runs in `contract`. */
export declare function chooserOf(contract: Contract, value: Value): Chooser;
/** Whether anyone can choose an address: as an argument, by being it, or by storing it beforehand. */
export declare function isChosenByAnyone(contract: Contract, value: Value): boolean;
/** Whether it is the one address that the deployer or the owner has given the contract to work with. */
export declare function isAppointed(contract: Contract, value: Value): boolean;
export {};
