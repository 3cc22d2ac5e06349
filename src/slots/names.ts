// A slot by its variable, keys and members; failing that, by what was hashed to find it.
import type { Notation } from "../report/notation.js";
import { numeral } from "../support/values.js";
import { hash, placeOf, preimageOf } from "../symbolic/terms/hash.js";
import { Model } from "../symbolic/terms/model.js";
import type { Term } from "../symbolic/terms/shape.js";
import { constant, subterms } from "../symbolic/terms/term.js";
import { lowBits } from "../symbolic/terms/word.js";
import { bytesOfPreimage, type Field, type Fields, type Step } from "./fields.js";

/** Bits `low` to `low + width` of a slot. */
export interface SlotBits {
  slot: Term;
  low: number;
  width: number;
}

export interface NamedBits extends SlotBits {
  /** Such as `market[id].lastUpdate`. */
  name: string;
  /** Writes a value of those bits as their type has it. */
  write: (value: bigint) => string;
}

/** For `Notation`: what a word is the hash of, among the hashes of constants and those given to `noteHashes`. */
export function knownPreimage(word: bigint): string | undefined {
  const preimage = preimageOf(constant(word));
  return preimage?.algorithm === "keccak256" ? new Model().hexOf(bytesOfPreimage(preimage)) : undefined;
}

/** Makes known what each hash in these terms is the hash of, under a model. */
export function noteHashes(model: Model, terms: readonly Term[]): void {
  const known = (term: Term): Term => constant(model.valueOf(term));
  for (const term of subterms(terms))
    if (term.kind === "hash") hash(term.algorithm, term.length, term.args.map(known));
}

/** The slots of one contract, under one model. A slot that is a plain number needs no model: give `constant(slot)`. */
export class SlotNames {
  /** Without `fields`, as for transient storage, every slot is written as `space[…]`. */
  constructor(
    private readonly fields: Fields | undefined,
    private readonly notation: Notation,
    private readonly model = new Model(),
    private readonly space = "storage",
  ) {}

  private concrete(slot: Term): Term {
    noteHashes(this.model, [slot]);
    return constant(this.model.valueOf(slot));
  }

  private step(step: Step, isFirst: boolean): string {
    if (step.kind === "member") return isFirst ? step.name : `.${step.name}`;
    if (step.kind === "word") return ` (word ${numeral(this.model.valueOf(step.index))})`;
    if (step.kind === "index") return `[${numeral(this.model.valueOf(step.index))}]`;
    const { notation } = this;
    const key = this.model.hexOf(step.key);
    const isBytes = /^(string|bytes)$/.test(step.type);
    return `[${isBytes ? notation.bytes(step.type, key) : notation.word(step.type, BigInt(`0x0${key}`))}]`;
  }

  private named({ steps, label, slot, low, width }: Field): NamedBits {
    const isArray = label.endsWith("[]") && !label.startsWith("word of ");
    const path = steps.map((step, index) => this.step(step, index === 0)).join("");
    const write = (value: bigint): string => this.notation.word(isArray ? "uint256" : label, value, width);
    return { slot, low, width, name: isArray ? `${path}.length` : path, write };
  }

  private unexplained({ slot, low, width }: SlotBits): NamedBits {
    const { notation } = this;
    const concrete = this.concrete(slot);
    const { root = concrete, offset = constant(0) } = placeOf(concrete) ?? {};
    const isNear = offset.min < 1n << 64n;
    const where =
      isNear && offset.min > 0n
        ? `${notation.untyped(root.min)} + ${numeral(offset.min)}`
        : notation.untyped(concrete.min);
    return { slot, low, width, name: `${this.space}[${where}]`, write: (value) => notation.untyped(value) };
  }

  /** Empty for a slot that the layout does not explain. */
  fieldsAt(slot: Term): Field[] {
    return this.fields?.at(this.concrete(slot)) ?? [];
  }

  /** Each variable that lies in a slot, or else the slot as a whole. */
  partsOf(slot: Term): NamedBits[] {
    const parts = this.fieldsAt(slot).map((field) => this.named({ ...field, slot }));
    return parts.length > 0 ? parts : [this.unexplained({ slot, low: 0, width: 256 })];
  }

  nameOf(bits: SlotBits): NamedBits {
    const isSame = ({ low, width }: SlotBits): boolean => low === bits.low && width === bits.width;
    return this.partsOf(bits.slot).find(isSame) ?? this.unexplained(bits);
  }

  /** `balances[alice] = 9`, for each variable in the slot that is not zero. */
  holdings(slot: Term, word: bigint): string[] {
    return this.partsOf(slot).flatMap((part) => {
      const value = bitsOf(word, part);
      return value === 0n ? [] : [`${part.name} = ${part.write(value)}`];
    });
  }

  /** `balances[alice]: 9 → 0`, for each variable in the slot that differs. */
  changes(slot: Term, before: bigint, after: bigint): string[] {
    return this.partsOf(slot).flatMap((part) => {
      const [was, is] = [bitsOf(before, part), bitsOf(after, part)];
      return was === is ? [] : [`${part.name}: ${part.write(was)} → ${part.write(is)}`];
    });
  }
}

const bitsOf = (word: bigint, { low, width }: SlotBits): bigint => (word >> BigInt(low)) & lowBits(width);
