import { readFileSync } from "node:fs";
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import { decodeText } from "../../../support/text.js";

export interface HookData {
  /** The modules that differ from the disk, by URL: their bytes in base64, or null where there is none. */
  modules: Record<string, string | null>;
  /** What `"solassay"` exports. The host keeps the values in a global, under `API_KEY`. */
  apiNames: string[];
}

export const API_KEY = "solassay.api";

const API = `globalThis[Symbol.for("${API_KEY}")]`;
const API_URL = "solassay:api";

let data: HookData = { modules: {}, apiNames: [] };

export const initialize: InitializeHook<HookData> = (given) => {
  data = given;
};

export const resolve: ResolveHook = (specifier, context, next) => {
  if (specifier === "solassay") return { url: API_URL, shortCircuit: true };
  const url = /^(\.{1,2}\/|file:)/.test(specifier) ? new URL(specifier, context.parentURL).href : "";
  return data.modules[url] ? { url, shortCircuit: true } : next(specifier, context);
};

/** By syntax, since a Solidity project's package.json, if it has one, seldom says `"type": "module"`. */
function formatOf(url: string, source: string): "json" | "module" | "commonjs" {
  if (url.endsWith(".json")) return "json";
  const isModule = url.endsWith(".mjs") || /^\s*(import\s*[\w{*"']|export\s*[\w{*])/m.test(source);
  return isModule && !url.endsWith(".cjs") ? "module" : "commonjs";
}

export const load: LoadHook = (url, context, next) => {
  if (url === API_URL) {
    const lines = data.apiNames.map((name) => `export const ${name} = ${API}.${name};`);
    return { format: "module", source: [...lines, `export default ${API};`].join("\n"), shortCircuit: true };
  }
  const replaced = data.modules[url.replace(/[?#].*/, "")];
  if (!url.startsWith("file:")) return next(url, context);
  const path = fileURLToPath(url);
  if (replaced === null) throw new Error(`${path} is not on the base`);
  if (replaced === undefined && url.includes("/node_modules/") && context.format !== "commonjs") {
    return next(url, context);
  }
  // Giving the source of a CommonJS module is what sends its `require` calls through these hooks.
  const { text } = decodeText(
    replaced === undefined ? readFileSync(path) : Buffer.from(replaced, "base64"),
    path,
  );
  const format = formatOf(url, text);
  // `require` looks for a package on disk before it asks the hooks.
  const source = format === "commonjs" ? text.replace(/\brequire\(\s*(["'`])solassay\1\s*\)/g, API) : text;
  return { format, source, shortCircuit: true };
};
