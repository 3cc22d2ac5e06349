import type { Type } from "../ast.js";

/** `require_uint8`, `assert_address`, `to_mathint`: the form of the cast, and its target. */
export const CAST = /^(require|assert|to)_(mathint|address|u?int\d*|bytes\d+)$/;

/** `uint` is `uint256`. */
export function typeName(written: string): string {
  return written.replace(/^u?int$/, "$&256");
}

/** As Solidity would spell it in a signature, with a struct or an enum by its last name. */
export function spellType(type: Type): string {
  switch (type.kind) {
    case "named-type":
      return typeName(type.name.split(".").at(-1) ?? "");
    case "array-type":
      return `${spellType(type.element)}[${type.length ? (type.length.kind === "number" ? String(type.length.value) : "?") : ""}]`;
    case "mapping-type":
      return `mapping(${spellType(type.key)}=>${spellType(type.value)})`;
    case "tuple-type":
      return `(${type.parts.map((part) => spellType(part.type)).join()})`;
  }
}

export function isElementary(spelling: string): boolean {
  return /^(address|bool|string|bytes\d*|u?int\d+)(\[\d*\])*$/.test(spelling);
}
