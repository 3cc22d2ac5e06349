import { AbiCoder } from "ethers/abi";
import { getBytes, toBeHex } from "ethers/utils";

export const PANIC = "0x4e487b71";
export const ERROR_STRING = "0x08c379a0";
/** `CheatcodeError(string)`. */
export const CHEATCODE_ERROR = "0xeeaa9e6f";
/** Forge reports a missing log as a string with no selector, so its offset stands in that place. */
export const BARE_STRING = "0x00000000";
export const REJECTED_INPUT = "FOUNDRY::ASSUME";

const PANICS: Record<string, string> = {
  "0x01": "assertion failed",
  "0x11": "arithmetic underflow or overflow",
  "0x12": "division or modulo by zero",
  "0x32": "array out-of-bounds access",
};

function textIn(encoded: string): string | undefined {
  try {
    return Buffer.from(
      getBytes(AbiCoder.defaultAbiCoder().decode(["bytes"], encoded)[0] as string),
    ).toString();
  } catch {
    return undefined;
  }
}

/** Revert data, in Forge's words. */
export function describeFailure(data: string): string {
  const [selector, rest] = [data.slice(0, 10), `0x${data.slice(10)}`];
  if (data === "0x") return "EvmError: Revert";
  if (Buffer.from(getBytes(data)).toString() === REJECTED_INPUT) return REJECTED_INPUT;
  if (selector === PANIC && rest.length === 66) {
    const code = toBeHex(rest);
    return `panic: ${PANICS[code] ?? "code"} (${code})`;
  }
  const isText = selector === ERROR_STRING || selector === CHEATCODE_ERROR;
  const text = isText ? textIn(rest) : selector === BARE_STRING ? textIn(data) : undefined;
  return text ?? `custom error ${selector}${rest === "0x" ? "" : `: ${rest.slice(2)}`}`;
}
