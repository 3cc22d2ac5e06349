import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);

// src/forge/solidity/source.ts
function sourceFile(leastVersion, parts) {
  const coder = /^0\.[5-7]\./.test(leastVersion) ? "\npragma experimental ABIEncoderV2;" : "";
  const header = `// SPDX-License-Identifier: UNLICENSED
pragma solidity >=${leastVersion};${coder}`;
  return `${[header, ...parts].join("\n\n")}
`;
}
var indented = (lines, depth = 1) => lines.map((line) => line && " ".repeat(4 * depth) + line).join("\n");
var stringLiteral = (text) => JSON.stringify(text).replaceAll(
  /[^ -~]+/g,
  (other) => Buffer.from(other).toString("hex").replaceAll(/../g, "\\x$&")
);
var lineComment = (text) => `// ${text.replaceAll(/[\p{C}\p{Zl}\p{Zp}]+/gu, " ")}`;

export {
  sourceFile,
  indented,
  stringLiteral,
  lineComment
};
