import { TomlError, parse } from "smol-toml";
import { UserError } from "./errors.js";
import { decodeText } from "./text.js";

const MAX_BYTES = 1024 * 1024;

export function parseToml(bytes: Buffer, name: string): Record<string, unknown> {
  if (bytes.length > MAX_BYTES) throw new UserError(`${name} is larger than the limit of 1 MB.`);
  const { text } = decodeText(bytes, name);
  try {
    return parse(text.replaceAll(/\r+\n?/g, "\n"), { maxDepth: 50 });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const [cause = ""] = error.message.replace("Invalid TOML document: ", "").split("\n");
    throw new UserError(`${name}:${error.line}:${error.column} is not valid TOML: ${cause}.`);
  }
}
