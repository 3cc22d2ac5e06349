/** Computes once for each object, and forgets the answer along with the object. */
export function memoize<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const answers = new WeakMap<K, V>();
  return (key) => {
    const known = answers.get(key);
    if (known !== undefined || answers.has(key)) return known as V;
    const answer = compute(key);
    answers.set(key, answer);
    return answer;
  };
}

/** Like `memoize`, for a question that malformed code can make circular: the inner asking gets `circular`. */
export function memoizeAcyclic<K extends object, V>(circular: V, compute: (key: K) => V): (key: K) => V {
  const answers = new WeakMap<K, V>();
  return (key) => {
    const known = answers.get(key);
    if (known !== undefined || answers.has(key)) return known as V;
    answers.set(key, circular);
    const answer = compute(key);
    answers.set(key, answer);
    return answer;
  };
}
