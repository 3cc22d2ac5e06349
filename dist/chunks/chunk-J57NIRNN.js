import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  memoize
} from "./chunk-BFZUQ5DM.js";

// src/checks/literals.ts
var TEXT = /"([^"\\\n]{1,160})"|'([\w.:/-]{1,160})'|\berc7201:([\w.:/-]*\w)/g;
var NUMBER = /\b(?:0x[\da-fA-F_]{1,80}|\d[\d_]{0,80}(?:e\d\d?)?)\b/g;
var LIKELY_KEY = /\[[^[\]]{1,80}\]|\bconstant\b[^;]{1,160};/g;
var FRAMEWORK = /(^|\/)(forge-std|ds-test)\//;
function numberOf(written) {
  const digits = written.replaceAll("_", "");
  if (digits.startsWith("0x")) return BigInt(digits.length > 2 ? digits : 0);
  const [mantissa = "0", exponent = "0"] = digits.split("e");
  return BigInt(mantissa) * 10n ** BigInt(exponent);
}
var numbersIn = (code) => (code.match(NUMBER) ?? []).map(numberOf).filter((number) => number >> 256n === 0n);
var literalsInFile = memoize(({ text, code }) => ({
  keys: numbersIn((code.match(LIKELY_KEY) ?? []).join(" ")),
  numbers: numbersIn(code),
  texts: [...text.matchAll(TEXT)].map(([, double, single, id]) => double ?? single ?? id ?? "")
}));
function literalsFrom({ program, path }) {
  const paths = [...program.withImports([path])].filter((each) => !FRAMEWORK.test(each));
  return literalsIn(paths.flatMap((each) => program.files.get(each) ?? []));
}
function literalsIn(sources) {
  const found = sources.map(literalsInFile);
  return {
    numbers: [.../* @__PURE__ */ new Set([...found.flatMap(({ keys }) => keys), ...found.flatMap(({ numbers }) => numbers)])],
    texts: [...new Set(found.flatMap(({ texts }) => texts))].filter((text) => !text.endsWith(".sol"))
  };
}

export {
  literalsFrom,
  literalsIn
};
