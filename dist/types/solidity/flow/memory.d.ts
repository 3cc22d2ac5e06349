import type { Builder } from "./builder.js";
import { type Value } from "./values.js";
export declare function storeInMemory(builder: Builder, address: Value, value: Value): void;
export declare function loadFromMemory(builder: Builder, address: Value): Value;
/** What a stretch of memory holds, in order, with the array that it lies in when it is one. */
export declare function contentsOf(builder: Builder, address: Value, size: Value): Value[];
