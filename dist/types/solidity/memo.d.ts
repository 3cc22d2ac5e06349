/** Computes once for each object, and forgets the answer along with the object. */
export declare function memoize<K extends object, V>(compute: (key: K) => V): (key: K) => V;
/** Like `memoize`, for a question that malformed code can make circular: the inner asking gets `circular`. */
export declare function memoizeAcyclic<K extends object, V>(circular: V, compute: (key: K) => V): (key: K) => V;
