/** Runs synchronous work, WebAssembly included, and abandons it with undefined when time is up. */
export declare function withDeadline<T>(milliseconds: number, task: () => T): T | undefined;
