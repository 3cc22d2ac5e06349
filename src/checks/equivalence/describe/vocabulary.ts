// How the values and slots of one counterexample are written.
import { SENDER, TARGET } from "../../../symbolic/deployment.js";
import { isStream, partOf, type Data } from "../../../symbolic/evm/data.js";
import { hash, placeOf, type Preimage } from "../../../symbolic/terms/hash.js";
import type { Model } from "../../../symbolic/terms/model.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { constant, subterms } from "../../../symbolic/terms/term.js";
import { bitLength, hexOf, magnitude, powerOfTwo } from "../../../symbolic/terms/word.js";
import type { Part } from "../compare/differences.js";
import type { Input } from "../inputs/inputs.js";
import { DERIVED, type SideName } from "../job.js";
import type { Space } from "../replay/scenario.js";
import type { Field, Step } from "../storage/fields.js";
import { plainLabel } from "../storage/matching.js";
import type { SharedState } from "../storage/shared-state.js";

const LONGEST_HEX = 72;
const NEAR_A_POWER = 1000n;

export function numeral(value: bigint): string {
  const size = magnitude(value);
  const exponent = [bitLength(size), bitLength(size) - 1].find(
    (each) => each > 30 && magnitude(size - powerOfTwo(each)) < NEAR_A_POWER,
  );
  if (exponent === undefined) return String(value);
  const rest = (size - powerOfTwo(exponent)) * (value < 0n ? -1n : 1n);
  return `${value < 0n ? "-" : ""}2**${exponent}${rest === 0n ? "" : ` ${rest < 0n ? "-" : "+"} ${magnitude(rest)}`}`;
}

export function shortHex(hex: string): string {
  if (hex.length > LONGEST_HEX && /^0*$/.test(hex)) return `new bytes(${hex.length / 2})`;
  return hex.length <= LONGEST_HEX
    ? `0x${hex}`
    : `0x${hex.slice(0, LONGEST_HEX - 8)}… (${hex.length / 2} bytes)`;
}

export function hexOfData(model: Model, data: Data): string {
  return model.hexOf(
    isStream(data) ? partOf(data, 0, Math.min(Number(model.valueOf(data.size)), 4096)) : data,
  );
}

export class Vocabulary {
  constructor(
    readonly shared: SharedState,
    readonly input: Input,
    readonly model: Model,
  ) {}

  address(value: bigint): string {
    if (value === 0n) return "address(0)";
    if (value === DERIVED) return "derived";
    if (value === TARGET) return "address(this)";
    return value === this.model.valueOf(SENDER) ? "msg.sender" : `0x${value.toString(16).toUpperCase()}`;
  }

  /** A value of an elementary type that takes the low `width` bits, or as in calldata all 256. */
  value(type: string, value: bigint, width = 256): string {
    const label = plainLabel(type);
    const size = Number(/^bytes(\d+)$/.exec(label)?.[1] ?? 0);
    if (label === "address") return this.address(value);
    if (label === "bool" && value <= 1n) return String(value === 1n);
    if (size > 0) return value === 0n ? `${label}(0)` : `0x${hexOf(value >> BigInt(width - 8 * size), size)}`;
    if (/^(word of |string$|bytes$)/.test(label)) return `0x${value.toString(16)}`;
    return numeral(/^int\d+$/.test(label) ? BigInt.asIntN(width, value) : value);
  }

  bytes(type: string, hex: string): string {
    const text = Buffer.from(hex, "hex").toString("latin1");
    return hex === "" || (type === "string" && /^[ -_a-~]*$/.test(text))
      ? JSON.stringify(text)
      : shortHex(hex);
  }

  private step(step: Step, isFirst: boolean): string {
    if (step.kind === "member") return isFirst ? step.name : `.${step.name}`;
    if (step.kind === "word") return ` (word ${numeral(this.model.valueOf(step.index))})`;
    if (step.kind === "index") return `[${numeral(this.model.valueOf(step.index))}]`;
    const hex = this.model.hexOf(step.key);
    return `[${/^(string|bytes)$/.test(step.type) ? this.bytes(step.type, hex) : this.value(step.type, BigInt(`0x0${hex}`))}]`;
  }

  name({ steps, label }: Field): string {
    const isArray = label.endsWith("[]") && !label.startsWith("word of ");
    return steps.map((step, index) => this.step(step, index === 0)).join("") + (isArray ? ".length" : "");
  }

  /** A slot's value as a constant whose hashes are all known with their inputs, so that it can be explained. */
  private concrete(slot: Term): Term {
    const known = (term: Term): Term => constant(this.model.valueOf(term));
    for (const term of subterms([slot]))
      if (term.kind === "hash") hash(term.algorithm, term.length, term.args.map(known));
    return known(slot);
  }

  fieldsAt(side: SideName, space: Space, slot: Term): Field[] {
    return (space === "storage" ? this.shared.fields[side].at(this.concrete(slot)) : undefined) ?? [];
  }

  private hashed({ args }: Preimage): string {
    return `keccak256(${args.map((word) => this.word(word)).join(", ")})`;
  }

  private word(word: Term): string {
    const place = placeOf(word);
    if (place && place.preimage.length % 32 === 0) {
      return this.hashed(place.preimage) + (place.offset.max === 0n ? "" : ` + ${numeral(place.offset.min)}`);
    }
    if (word.min === this.model.valueOf(SENDER)) return "msg.sender";
    const hex = word.min.toString(16);
    return word.min < 0x10000n
      ? String(word.min)
      : `0x${hex.length > 16 ? `${hex.slice(0, 6)}…${hex.slice(-6)}` : hex}`;
  }

  /** The name of part of a slot, and how to write its values. */
  place(
    side: SideName,
    space: Space,
    { slot, low, width }: Part,
  ): { name: string; write: (value: bigint) => string } {
    const field = this.fieldsAt(side, space, slot).find((each) => each.low === low && each.width === width);
    if (field) return { name: this.name(field), write: (value) => this.value(field.label, value, width) };
    return { name: `${space}[${this.word(this.concrete(slot))}]`, write: numeral };
  }
}
