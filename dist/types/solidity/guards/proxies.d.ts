import type { Contract } from "../declarations.js";
import { type Flow } from "../flow/steps.js";
/** Whether it compares its own address with the one it was deployed at, to insist on a proxy or to refuse one. */
export declare function checksContext({ steps }: Flow): boolean;
/** It insists on being run by a proxy, and the project has one that may do its access checks for it. */
export declare const mayBeGuardedByProxy: (key: Contract) => boolean;
