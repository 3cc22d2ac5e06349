import type { Type } from "../../../cvl/ast.js";
import type { Range, Term, Terms } from "../logic/terms.js";
import { typeName } from "../../../cvl/project/type-names.js";

/** A type's name, or what indexing an array or a mapping gives. */
export type ValueType = string | { element: ValueType };

/** Whatever is not a number or a truth value is an integer that stands for it, with unknowns for its parts. */
export interface Value {
  term: Term;
  /** Undefined where the spec does not say, as for a field of a struct. */
  type?: ValueType;
}

export function valueType(type: Type): ValueType {
  switch (type.kind) {
    case "named-type":
      return typeName(type.name);
    case "array-type":
      return { element: valueType(type.element) };
    case "mapping-type":
      return { element: valueType(type.value) };
    case "tuple-type":
      return "tuple";
  }
}

export function rangeOf(type: ValueType | undefined): Range | undefined {
  if (type === "bool") return [0n, 1n];
  if (type === "address" || type === "contract") return rangeOf("uint160");
  const [, family, size] = (typeof type === "string" && /^(uint|int|bytes)([1-9]\d{0,2})$/.exec(type)) || [];
  if (size === undefined) return undefined;
  const count = 1n << (BigInt(size) * (family === "bytes" ? 8n : 1n));
  return family === "int" ? [-count / 2n, count / 2n - 1n] : [0n, count - 1n];
}

/** An unknown, which from now on lies in the range of its type. */
export function typed(term: Term, type: ValueType | undefined): Value {
  if (term.op === "unknown") term.range ??= rangeOf(type);
  return { term, type };
}

/** A value as it is once stored in a variable. CVL never narrows silently, so an unknown one must have fitted. */
export function stored(value: Value, type: ValueType | undefined): Value {
  return value.type === undefined ? typed(value.term, type) : { term: value.term, type };
}

export function either(terms: Terms, condition: Term, a: Value, b: Value): Value {
  if (condition.op === "constant") return condition === terms.true ? a : b;
  const isAlike = JSON.stringify(a.type) === JSON.stringify(b.type);
  return { term: terms.ite(condition, a.term, b.term), type: isAlike ? a.type : "mixed" };
}

const FIELDS = new Map<string, string>([
  ...["msg", "block", "tx"].map((part) => [`env.${part}`, `env.${part}`] as const),
  ...["msg.sender", "tx.origin", "block.coinbase"].map((field) => [`env.${field}`, "address"] as const),
  ...["msg.value", "block.number", "block.timestamp", "block.basefee"].map(
    (field) => [`env.${field}`, "uint256"] as const,
  ),
  ...["isView", "isPure", "isPayable", "isFallback"].map((field) => [`method.${field}`, "bool"] as const),
  ["method.selector", "uint32"],
  ["bytes.length", "uint256"],
  ["string.length", "uint256"],
]);

export function fieldOf(terms: Terms, { term, type }: Value, name: string): Value {
  const fieldType =
    typeof type === "object" ? name === "length" && "uint256" : FIELDS.get(`${type ?? ""}.${name}`);
  return typed(terms.unknown(`.${name}`, [term]), fieldType || undefined);
}

export function elementOf(terms: Terms, { term, type }: Value, key: Value): Value {
  return typed(terms.unknown("[]", [term, key.term]), typeof type === "object" ? type.element : undefined);
}
