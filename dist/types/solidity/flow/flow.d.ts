import { type Callable, type Contract } from "../declarations.js";
import type { Flow } from "./steps.js";
/**
 * What a function does when the code is deployed as `contract`, by default the one that declares it.
 * Contracts that override nothing it runs share one flow.
 */
export declare function flowOf(root: Callable, contract?: Contract | undefined): Flow;
/** Like `flowOf`, with the calls to the project's own contracts written out in place too. */
export declare function flowAcrossContracts(root: Callable, contract: Contract): Flow;
/** Whether a flow that was built for it grew so large that some of its calls were not followed. */
export declare function wasCutShort(root: Callable): boolean;
