import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  spanOf
} from "./chunk-PUA5DF3L.js";

// src/checks/detect/rule.ts
function defineRule(definition) {
  return { group: "Custom", remedy: "", ...definition };
}

// src/checks/detect/replacements.ts
function toSpan(at) {
  return "type" in at ? spanOf(at) : at;
}
function replace(at, text) {
  return { ...toSpan(at), text };
}
function insertBefore(at, text) {
  const span = toSpan(at);
  return { ...span, end: span.start, text };
}
function insertAfter(at, text) {
  const span = toSpan(at);
  return { ...span, start: span.end, text };
}

export {
  defineRule,
  toSpan,
  replace,
  insertBefore,
  insertAfter
};
