import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);

// src/forge/filters.ts
var FILTER_NAMES = [
  "match-test",
  "no-match-test",
  "match-contract",
  "no-match-contract",
  "match-path",
  "no-match-path"
];
function filterArguments(filters) {
  return FILTER_NAMES.flatMap((name) => filters[name] === void 0 ? [] : [`--${name}=${filters[name]}`]);
}
function alternatives(names) {
  return [...new Set(names)].map((name) => name.replaceAll("$", "\\$")).join("|");
}
function testPattern(names) {
  return `^(${alternatives(names)})(\\(|$)`;
}
function onlyTests(filters, tests) {
  return {
    ...filters,
    "match-test": testPattern(tests.map(({ name }) => name)),
    "match-contract": `^(${alternatives(tests.map(({ contract }) => contract))})$`
  };
}

export {
  FILTER_NAMES,
  filterArguments,
  testPattern,
  onlyTests
};
