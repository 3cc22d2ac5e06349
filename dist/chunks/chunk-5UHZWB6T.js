import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);

// src/support/group.ts
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  let index = 0;
  for (const item of items) {
    const key = keyOf(item, index++);
    if (groups.get(key)?.push(item) === void 0) groups.set(key, [item]);
  }
  return groups;
}

export {
  groupBy
};
