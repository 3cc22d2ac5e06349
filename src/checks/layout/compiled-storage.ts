import { readStorageLayout, type StorageItem, type StorageLayout } from "../../forge/storage-layout.js";
import type { Contract } from "../../solidity/declarations.js";
import { SLOT_BYTES } from "../../solidity/storage/packing.js";
import { joinPaths } from "../../support/paths.js";
import type { CheckContext } from "../check.js";
import type { SideName } from "../sides/side.js";
import type { Field, StoredStruct, StoredType } from "./model.js";
import { sourceStorage } from "./source-storage.js";
import { FORGE_SIDES, isBuiltByForge } from "./versions.js";

function readingOf(label: string): string {
  return /^(address|contract )/.test(label) ? "address" : label;
}

/**
 * The compiler's positions and sizes, joined with what only the sources tell: an enum's members, what
 * a value type wraps, and where each thing is declared.
 */
export function compiledFields({ storage, types }: StorageLayout, declared: readonly Field[]): Field[] {
  const structs = new Map<string, StoredStruct>();

  function fieldsOf(items: readonly StorageItem[], written: readonly Field[]): Field[] {
    const left = [...written];
    return items.map(({ label: name, slot, offset, type }) => {
      const index = left.findIndex((field) => field.name === name);
      const [twin] = index < 0 ? [] : left.splice(index, 1);
      const start = BigInt(slot) * SLOT_BYTES + BigInt(offset);
      return { name, start, type: typeOf(type, twin?.type), variable: twin?.variable };
    });
  }

  function typeOf(id: string, twin: StoredType | undefined): StoredType {
    const { label: full = id, numberOfBytes = "32", encoding, key, value, base, members } = types[id] ?? {};
    const bytes = BigInt(numberOfBytes);
    if (key !== undefined && value !== undefined) {
      const parts = twin?.kind === "mapping" ? twin : undefined;
      const [from, to] = [typeOf(key, parts?.key), typeOf(value, parts?.value)];
      return { kind: "mapping", label: `mapping(${from.label} => ${to.label})`, bytes, key: from, value: to };
    }
    if (base !== undefined) {
      const element = typeOf(base, twin?.kind === "array" ? twin.element : undefined);
      const digits = encoding === "dynamic_array" ? undefined : /\[(\d+)\]$/.exec(full)?.[1];
      const length = digits === undefined ? undefined : BigInt(digits);
      return { kind: "array", label: `${element.label}[${digits ?? ""}]`, bytes, element, length };
    }
    const label = full.replace(/^(struct|enum|contract) (\S+\.)?/, "");
    if (members) {
      const known = structs.get(id);
      if (known) return known;
      const struct: StoredStruct = { kind: "struct", label, bytes, node: twin?.node, fields: [] };
      structs.set(id, struct);
      struct.fields = fieldsOf(members, twin?.kind === "struct" ? twin.fields : []);
      return struct;
    }
    const needsSource = /^t_(enum|userDefinedValueType|function)/.test(id);
    return needsSource && twin
      ? { ...twin, bytes }
      : { kind: "value", label, reading: readingOf(full), bytes };
  }

  return fieldsOf(storage, declared);
}

export interface Compiled {
  /** The compiler's first complaint, when the side does not build. */
  error?: string;
  /** Undefined where the compiler gave no layout for the contract. */
  fieldsOf: (contract: Contract) => Field[] | undefined;
}

export const NOT_COMPILED: Compiled = { fieldsOf: () => undefined };

/** Reads layouts from the build that `gas` uses too. */
export async function compile(context: CheckContext, side: SideName): Promise<Compiled> {
  if (!isBuiltByForge(context, side)) return NOT_COMPILED;
  const build = await (await context.shared(FORGE_SIDES[side])).build();
  if (!build.ok) return { ...NOT_COMPILED, error: build.errors[0]?.message ?? "" };
  return {
    fieldsOf(contract) {
      const built = build.contracts.find(
        ({ id, file }) =>
          joinPaths(context.project, file) === contract.file.path && id === `${file}:${contract.name}`,
      );
      const layout = built && readStorageLayout(built);
      return layout && compiledFields(layout, sourceStorage(contract).fields);
    },
  };
}
