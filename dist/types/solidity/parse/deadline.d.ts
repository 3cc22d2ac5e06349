declare function processorMilliseconds(): number;
/**
 * Runs synchronous work, WebAssembly included, and abandons it with undefined once one attempt has had that much
 * processor time. Node can only interrupt by the clock, so on a busy machine the task is started again with longer.
 */
export declare function withDeadline<T>(milliseconds: number, task: () => T, spent?: typeof processorMilliseconds): T | undefined;
export {};
