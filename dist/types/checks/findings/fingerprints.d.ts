import type { Change } from "../../change/change.js";
import type { Finding } from "../../report/schema.js";
import type { Draft } from "./draft.js";
/** In the same order as `drafts`. Identical findings are told apart by their order in the file. */
export declare function fingerprinted(drafts: readonly Draft[]): Finding[];
/** Whether a scope of the base, such as a function, is still in that file on the head. */
type Survives = (old: Draft) => boolean;
/**
 * The findings that the change introduced: those of the head that no finding of the base accounts for. One that
 * has become more severe counts as new.
 */
export declare function introduced(change: Change, base: readonly Draft[], head: readonly Draft[], survives?: Survives): Finding[];
export {};
