import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  TomlError,
  parse
} from "./chunk-LZ54E66U.js";
import {
  decodeText
} from "./chunk-MBBPYVND.js";
import {
  UserError
} from "./chunk-T33RERRH.js";

// src/support/toml.ts
var MAX_BYTES = 1024 * 1024;
function roundBigInts(table) {
  for (const [key, value] of Object.entries(table)) {
    if (typeof value === "bigint") Reflect.set(table, key, Number(value));
    else if (typeof value === "object" && value !== null) roundBigInts(value);
  }
}
function parseToml(bytes, name) {
  if (bytes.length > MAX_BYTES) throw new UserError(`${name} is larger than the limit of 1 MB.`);
  const { text } = decodeText(bytes, name);
  try {
    const table = parse(text.replaceAll(/\r+\n?/g, "\n"), { maxDepth: 80, integersAsBigInt: "asNeeded" });
    roundBigInts(table);
    return table;
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const [cause = ""] = error.message.replace("Invalid TOML document: ", "").split("\n");
    throw new UserError(`${name}:${error.line}:${error.column} is not valid TOML: ${cause}.`);
  }
}

export {
  parseToml
};
