import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  decodeText
} from "./chunk-MBBPYVND.js";

// src/checks/detect/plugins/hooks.ts
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
var API_KEY = "solassay.api";
var API = `globalThis[Symbol.for("${API_KEY}")]`;
var API_URL = "solassay:api";
var data = { modules: {}, apiNames: [] };
var initialize = (given) => {
  data = given;
};
var resolve = (specifier, context, next) => {
  if (specifier === "solassay") return { url: API_URL, shortCircuit: true };
  const url = /^(\.{1,2}\/|file:)/.test(specifier) ? new URL(specifier, context.parentURL).href : "";
  return data.modules[url] ? { url, shortCircuit: true } : next(specifier, context);
};
function formatOf(url, source) {
  if (url.endsWith(".json")) return "json";
  const isModule = url.endsWith(".mjs") || /^\s*(import\s*[\w{*"']|export\s*[\w{*])/m.test(source);
  return isModule && !url.endsWith(".cjs") ? "module" : "commonjs";
}
var load = (url, context, next) => {
  if (url === API_URL) {
    const lines = data.apiNames.map((name) => `export const ${name} = ${API}.${name};`);
    return { format: "module", source: [...lines, `export default ${API};`].join("\n"), shortCircuit: true };
  }
  const replaced = data.modules[url.replace(/[?#].*/, "")];
  if (!url.startsWith("file:")) return next(url, context);
  const path = fileURLToPath(url);
  if (replaced === null) throw new Error(`${path} is not on the base`);
  if (replaced === void 0 && url.includes("/node_modules/") && context.format !== "commonjs") {
    return next(url, context);
  }
  const { text } = decodeText(
    replaced === void 0 ? readFileSync(path) : Buffer.from(replaced, "base64"),
    path
  );
  const format = formatOf(url, text);
  const source = format === "commonjs" ? text.replace(/\brequire\(\s*(["'`])solassay\1\s*\)/g, API) : text;
  return { format, source, shortCircuit: true };
};

export {
  API_KEY,
  initialize,
  resolve,
  load
};
