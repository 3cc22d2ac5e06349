// The parts that every generated Solidity file has.

/** A file that compiles with any solc from `leastVersion`. Before 0.8, structs in calls need `ABIEncoderV2`. */
export function sourceFile(leastVersion: string, parts: readonly string[]): string {
  const coder = /^0\.[5-7]\./.test(leastVersion) ? "\npragma experimental ABIEncoderV2;" : "";
  const header = `// SPDX-License-Identifier: UNLICENSED\npragma solidity >=${leastVersion};${coder}`;
  return `${[header, ...parts].join("\n\n")}\n`;
}

export const indented = (lines: readonly string[], depth = 1): string =>
  lines.map((line) => line && " ".repeat(4 * depth) + line).join("\n");

/** Solidity takes only ASCII in a string, as in an import's path, and escapes for the rest. */
export const stringLiteral = (text: string): string =>
  JSON.stringify(text).replaceAll(/[^ -~]+/g, (other) =>
    Buffer.from(other).toString("hex").replaceAll(/../g, "\\x$&"),
  );

/** Any text as one line of comment. */
export const lineComment = (text: string): string => `// ${text.replaceAll(/[\p{C}\p{Zl}\p{Zp}]+/gu, " ")}`;
