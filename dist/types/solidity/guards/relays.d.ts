import { type Entry } from "../flow/entries.js";
import { type CallStep } from "../flow/steps.js";
/** The calls that the transactions of the project's other contracts make to an entry point. */
export declare function callsTo({ contract, callable }: Entry): {
    entry: Entry;
    call: CallStep;
}[];
/** A function of another of the project's contracts, open to all, through which a restricted one is reached. */
export declare function openRelayTo(target: Entry, depth?: number): Entry | undefined;
