// From a slot to the variables that lie in it, and back, under one contract's layout.
import type { StorageItem, StorageLayout } from "../forge/storage-layout.js";
import { bytesOfWord, hashBytes, wordOfBytes, type Bytes } from "../symbolic/terms/bytes.js";
import { placeOf, type Preimage } from "../symbolic/terms/hash.js";
import { at, type Term } from "../symbolic/terms/shape.js";
import { add, linear, scale, sum, type Addend } from "../symbolic/terms/sum.js";
import { constant } from "../symbolic/terms/term.js";
import { centred } from "../symbolic/terms/word.js";

export type Step =
  | { kind: "member"; name: string }
  | { kind: "key"; key: Bytes; type: string }
  | { kind: "index"; index: Term }
  /** A whole word of a string, or of a dynamic array whose items share slots. */
  | { kind: "word"; index: Term };

/** A value that lies within one slot. A dynamic array's is its length; a mapping's is unused. */
export interface Field {
  /** The first names the state variable. */
  steps: Step[];
  /** A key of the layout's `types`. */
  type: string;
  label: string;
  slot: Term;
  low: number;
  width: number;
}

type TypeInfo = StorageLayout["types"][string];

const UNKNOWN_TYPE: TypeInfo = { label: "?", encoding: "inplace", numberOfBytes: "32" };

export class Fields {
  private readonly located = new Map<Term, Field[] | undefined>();

  constructor(private readonly layout: StorageLayout) {}

  typeOf(id: string | undefined): TypeInfo {
    return this.layout.types[id ?? ""] ?? UNKNOWN_TYPE;
  }

  private bytesOf(id: string | undefined): bigint {
    return BigInt(this.typeOf(id).numberOfBytes);
  }

  private field(steps: Step[], type: string, slot: Term, offset = 0): Field {
    const { label, numberOfBytes } = this.typeOf(type);
    return { steps, type, label, slot, low: 8 * offset, width: 8 * Math.min(32, Number(numberOfBytes)) };
  }

  private wordField(parent: Field, index: Term): Field {
    const slot = add(hashBytes(bytesOfWord(parent.slot)), index);
    const steps = [...parent.steps, { kind: "word", index } as const];
    return { steps, type: "", label: `word of ${parent.label}`, slot, low: 0, width: 256 };
  }

  private inMembers(members: readonly StorageItem[], distance: bigint, steps: Step[], slot: Term): Field[] {
    return members.flatMap(({ label, type, offset, slot: start }) =>
      this.inValue(type, distance - BigInt(start), [...steps, { kind: "member", name: label }], slot, offset),
    );
  }

  /** The fields in the slot that lies `distance` past the start of a value. */
  private inValue(type: string, distance: bigint, steps: Step[], slot: Term, offset = 0): Field[] {
    const { members, base, encoding, label } = this.typeOf(type);
    if (distance < 0n || distance * 32n >= this.bytesOf(type)) return [];
    if (members) return this.inMembers(members, distance, steps, slot);
    if (base === undefined || encoding !== "inplace") return [this.field(steps, type, slot, offset)];
    const size = this.bytesOf(base);
    const item = (index: bigint): Step[] => [...steps, { kind: "index", index: constant(index) }];
    if (size >= 32n) return this.inValue(base, distance % (size / 32n), item(distance / (size / 32n)), slot);
    const [perSlot, length] = [32n / size, BigInt(/\[(\d+)\]$/.exec(label)?.[1] ?? 0)];
    return Array.from({ length: Number(perSlot) }, (_, place) => place)
      .filter((place) => distance * perSlot + BigInt(place) < length)
      .map((place) => this.field(item(distance * perSlot + BigInt(place)), base, slot, place * Number(size)));
  }

  private inArray(parent: Field, offset: Term, slot: Term): Field[] | undefined {
    const { base } = this.typeOf(parent.type);
    if (base === undefined || this.bytesOf(base) <= 16n) return [this.wordField(parent, offset)];
    const stride = (this.bytesOf(base) + 31n) / 32n;
    const parts = linear(offset);
    if (parts.addends.some(([factor]) => centred(factor) % stride !== 0n)) return undefined;
    const distance = ((centred(parts.offset) % stride) + stride) % stride;
    const addends = parts.addends.map(([factor, atom]): Addend => [centred(factor) / stride, atom]);
    const index = sum((centred(parts.offset) - distance) / stride, addends);
    return this.inValue(base, distance, [...parent.steps, { kind: "index", index }], slot);
  }

  private find(slot: Term): Field[] | undefined {
    const direct = slot.kind === "constant" ? this.inMembers(this.layout.storage, slot.value, [], slot) : [];
    const place = direct.length === 0 ? placeOf(slot) : undefined;
    if (!place || place.preimage.length < 32) return direct;
    const input = bytesOfPreimage(place.preimage);
    const [parent] = this.at(wordOfBytes(input.slice(-32))) ?? [];
    if (!parent) return undefined;
    const { encoding, key, value } = this.typeOf(parent.type);
    if (encoding === "inplace") return undefined;
    if (encoding !== "mapping")
      return input.length === 32 ? this.inArray(parent, place.offset, slot) : undefined;
    if (place.offset.kind !== "constant") return undefined;
    const step = { kind: "key", key: input.slice(0, -32), type: this.typeOf(key).label } as const;
    return this.inValue(value ?? "", place.offset.value, [...parent.steps, step], slot);
  }

  /** Undefined for a slot that the layout does not explain. */
  at(slot: Term): Field[] | undefined {
    if (!this.located.has(slot)) {
      const fields = this.find(slot);
      this.located.set(slot, fields?.length ? fields : undefined);
    }
    return this.located.get(slot);
  }

  private into(parent: Field, step: Step): Field | undefined {
    const { members, base, encoding, value } = this.typeOf(parent.type);
    const steps = [...parent.steps, step];
    if (step.kind === "member") {
      const member = (parent.steps.length === 0 ? this.layout.storage : members)?.find(
        ({ label }) => label === step.name,
      );
      return (
        member &&
        this.field(steps, member.type, add(parent.slot, constant(BigInt(member.slot))), member.offset)
      );
    }
    if (step.kind === "key") {
      return value === undefined
        ? undefined
        : this.field(steps, value, hashBytes([...step.key, ...bytesOfWord(parent.slot)]));
    }
    if (step.kind === "word") return this.wordField(parent, step.index);
    if (base === undefined) return undefined;
    const size = this.bytesOf(base);
    const start = encoding === "inplace" ? parent.slot : hashBytes(bytesOfWord(parent.slot));
    if (size > 16n) return this.field(steps, base, add(start, scale((size + 31n) / 32n, step.index)));
    if (step.index.kind !== "constant") return undefined;
    const [index, perSlot] = [step.index.value, 32n / size];
    return this.field(steps, base, add(start, constant(index / perSlot)), Number((index % perSlot) * size));
  }

  /** The field that these steps lead to, if this layout has it. */
  following(steps: readonly Step[]): Field | undefined {
    const root: Field | undefined = this.field([], "", constant(0));
    return steps.reduce<Field | undefined>((parent, step) => parent && this.into(parent, step), root);
  }
}

export function bytesOfPreimage({ args, length }: Preimage): Bytes {
  return args.flatMap((word, index) => bytesOfWord(word, Math.min(32, length - 32 * index)));
}

export function variableOf({ steps }: Pick<Field, "steps">): string {
  const first = at(steps, 0);
  return first.kind === "member" ? first.name : "";
}
