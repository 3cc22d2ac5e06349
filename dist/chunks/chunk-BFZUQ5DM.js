import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);

// src/solidity/memo.ts
function memoize(compute) {
  const answers = /* @__PURE__ */ new WeakMap();
  return (key) => {
    const known = answers.get(key);
    if (known !== void 0 || answers.has(key)) return known;
    const answer = compute(key);
    answers.set(key, answer);
    return answer;
  };
}
function memoizeAcyclic(circular, compute) {
  const answers = /* @__PURE__ */ new WeakMap();
  return (key) => {
    const known = answers.get(key);
    if (known !== void 0 || answers.has(key)) return known;
    answers.set(key, circular);
    const answer = compute(key);
    answers.set(key, answer);
    return answer;
  };
}

export {
  memoize,
  memoizeAcyclic
};
