import type { Node } from "../../solidity/ast.js";
import { contractAround, type Variable } from "../../solidity/declarations.js";

interface Sized {
  /** As a reader would write it. */
  label: string;
  bytes: bigint;
  /** Where a struct, enum or value type is declared. */
  node?: Node;
}

/** A type, as far as it decides where data lies and how it is read. */
export type StoredType = Sized &
  (
    | { kind: "value"; /** Equal for types that read the same bits in the same way. */ reading: string }
    | { kind: "enum"; members: string[] }
    | { kind: "struct"; fields: Field[] }
    | { kind: "array"; element: StoredType; length: bigint | undefined }
    | { kind: "mapping"; key: StoredType; value: StoredType }
  );

export type StoredStruct = Extract<StoredType, { kind: "struct" }>;

/** A state variable or a struct's member. */
export interface Field {
  name: string;
  /** In bytes from the start of what holds it: 32 times its slot, plus its offset. */
  start: bigint;
  type: StoredType;
  variable: Variable | undefined;
}

/** A struct that lives at a fixed slot: an ERC-7201 namespace, or diamond storage. */
export interface Namespace {
  /** From `@custom:storage-location`, such as `erc7201:example.main`. */
  id: string | undefined;
  /** Where the code puts it, if that is a constant. */
  slot: bigint | undefined;
  /** The code that says so. */
  slotNodes: Node[];
  /** Declared by the contract or a parent, as opposed to a library that it calls. */
  isInherited: boolean;
  struct: StoredStruct;
}

export interface Storage {
  fields: Field[];
  namespaces: Namespace[];
  /** What the sources do not tell, each as the end of a sentence. With any, positions cannot be trusted. */
  unknowns: string[];
}

export function ownerOf({ variable }: Field): string | undefined {
  return variable?.form === "state" ? contractAround(variable.node)?.name : undefined;
}

export function endOfField({ start, type }: Field): bigint {
  return start + type.bytes;
}

/** Equal for two storages only if they hold the same names and types in the same places. */
export function digestOf({ fields, namespaces, unknowns }: Storage): string {
  const seen = new Map<StoredType, number>();
  const ofFields = (list: Field[]): unknown[] =>
    list.map((field) => [ownerOf(field), field.name, `${field.start}`, of(field.type)]);
  function of(type: StoredType): unknown {
    switch (type.kind) {
      case "value":
        return type.reading;
      case "enum":
        return type.members;
      case "array":
        return { element: of(type.element), length: type.length?.toString() };
      case "mapping":
        return { key: of(type.key), value: of(type.value) };
      case "struct":
        if (seen.has(type)) return seen.get(type);
        seen.set(type, seen.size);
        return ofFields(type.fields);
    }
  }
  const rooted = namespaces.map(({ id, slot, struct }) => [id, slot?.toString(), of(struct)]);
  return JSON.stringify([ofFields(fields), rooted, unknowns]);
}

/** One unsafe change, in words. */
export interface Harm {
  /** What the change does, as a clause that follows a colon. */
  what: string;
  advice: string;
  /** The storage before and after. */
  table: string;
  /** The head's declarations that may be to blame, likeliest first. */
  suspects: (Node | undefined)[];
  /** The base's declaration, for something that the head no longer has. */
  origin?: Node;
  /** Equal where one edit harms several contracts. */
  cause: string;
  /** All that is harmed, so that accepting this finding does not accept a larger one. */
  victims: string[];
  /** Only a contract that inherits this one would lose data. */
  harmsDerivedOnly?: boolean;
}
