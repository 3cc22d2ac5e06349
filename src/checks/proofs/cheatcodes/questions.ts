// Cheatcodes whose answer depends on nothing that the test can change. Forge itself is asked for it.
import { selectorOf } from "../../../forge/probe/deployment.js";
import { encodeValues, type AbiValue } from "../../../symbolic/abi.js";
import { unsupported } from "../../../symbolic/evm/interruption.js";
import type { CallResult } from "../../../symbolic/evm/state.js";
import { bytesOfHex, knownBytes, type Bytes } from "../../../symbolic/terms/bytes.js";
import type { Cheatcode, Cheatcodes, Rules } from "./state.js";

/** By name. The environment's variables are listed below, since many tests declare those themselves. */
export const IS_QUESTION =
  /^(get(Deployed)?Code|parse(?!.*Type)\w+|keyExists\w*|to(String|Lowercase|Uppercase|Base64\w*)|computeCreate2?Address|readFile(Binary)?|projectRoot|split|trim|replace|indexOf|contains)$/;

const ENV_TYPES = {
  Bool: "bool",
  Uint: "uint256",
  Int: "int256",
  Address: "address",
  Bytes32: "bytes32",
  String: "string",
  Bytes: "bytes",
};

export function askForge({ pool }: Rules, name: string, calldata: Bytes): CallResult {
  const known = knownBytes(calldata) ?? unsupported(`\`${name}\` of a value that depends on the input`);
  const { success, data } = pool.now("cheatcode", `0x${known.toString("hex")}`);
  return { success, data: bytesOfHex(data) };
}

function read(name: string): Cheatcode {
  return (use) => askForge(use, name, use.calldata);
}

/** Forge gives the default, which may be unknown, whenever the plain reading fails. */
function readOr(reader: string, type: string, texts: number): Cheatcode {
  return (use) => {
    const given = Array.from({ length: texts }, (_, index): AbiValue => ({
      kind: "bytes",
      type: "string",
      bytes: use.args.bytes(index),
    }));
    const selector = selectorOf(`${reader}(${given.map((each) => each.type).join()})`);
    const found = askForge(use, "envOr", [...bytesOfHex(selector), ...encodeValues(given)]);
    return found.success ? found : { success: true, data: use.args.encoded(texts, type) };
  };
}

export const ENVIRONMENT: Cheatcodes = {
  "envExists(string)": read("envExists"),
  ...Object.fromEntries(
    Object.entries(ENV_TYPES).flatMap(([suffix, type]) => [
      [`env${suffix}(string)`, read(`env${suffix}`)],
      [`env${suffix}(string,string)`, read(`env${suffix}`)],
      [`envOr(string,${type})`, readOr(`env${suffix}`, type, 1)],
      [`envOr(string,string,${type}[])`, readOr(`env${suffix}`, `${type}[]`, 2)],
    ]),
  ),
};
