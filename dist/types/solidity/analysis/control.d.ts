import type { Contract } from "../declarations.js";
import { type CallStep } from "../flow/steps.js";
export declare function canRunCode(call: CallStep): boolean;
/** Whose code a call can run: a `stranger`'s, code that the privileged chose and that is `unseen`, or `none` but the project's own. */
export type Control = "stranger" | "unseen" | "none";
export declare function callsRecipient({ name, declaration, node }: CallStep): boolean;
export declare function controlOf(contract: Contract, call: CallStep, hops?: number): Control;
