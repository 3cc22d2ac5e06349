import { TomlError, parse } from "smol-toml";
import { UserError } from "./errors.js";
import { decodeText } from "./text.js";

const MAX_BYTES = 1024 * 1024;

/** TOML's integers have 64 bits. No setting that Solassay reads needs the largest ones exactly. */
function roundBigInts(table: object): void {
  for (const [key, value] of Object.entries(table) as [string, unknown][]) {
    if (typeof value === "bigint") Reflect.set(table, key, Number(value));
    else if (typeof value === "object" && value !== null) roundBigInts(value);
  }
}

export function parseToml(bytes: Buffer, name: string): Record<string, unknown> {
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
