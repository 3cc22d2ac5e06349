// One contract's storage or transient storage, as a value of its declared type for each variable and key.
import { UINT256, type CvlType } from "../../../cvl/meaning/types.js";
import { remembered, unknownTerm } from "../../../cvl/meaning/values.js";
import { Store } from "../../../symbolic/evm/store.js";
import { ite } from "../../../symbolic/terms/logic.js";
import { at, type Term } from "../../../symbolic/terms/shape.js";
import { slice } from "../../../symbolic/terms/slice.js";
import { asSwitch, sum, type Addend } from "../../../symbolic/terms/sum.js";
import { ZERO, symbol } from "../../../symbolic/terms/term.js";
import { powerOfTwo } from "../../../symbolic/terms/word.js";
import type { Contract, Space, Stored } from "../scene/scene.js";
import { leavesAt, rootOf, type Leaf } from "./layout.js";

/** What an unknown stands for, to show it in a counterexample. */
export interface Meaning {
  /** With a pair of brackets for each key. */
  label: string;
  keys: readonly CvlType[];
  type: CvlType;
}

export const widthOf = ({ stored }: Leaf): number => (stored.kind === "scalar" ? 8 * stored.bytes : 256);

/** The two slots that a slot is a choice between. */
export function choiceIn(slot: Term): { flag: Term; on: Term; off: Term } | undefined {
  return slot.kind === "ite"
    ? { flag: at(slot.args, 0), on: at(slot.args, 1), off: at(slot.args, 2) }
    : asSwitch(slot);
}

export class Storage {
  readonly root: Stored;
  readonly leavesAt: (slot: Term) => Leaf[] | undefined;
  /** Every slot that was read or written, on any path. */
  readonly touched = new Set<Term>();
  /** By the name of each unknown that it started with. */
  readonly meanings = new Map<string, Meaning>();
  private readonly fields = new Map<string, Term>();

  /** `linked` gives what a leaf starts with, from what it would without links. */
  constructor(
    readonly contract: Contract,
    readonly space: Space,
    private readonly linked: (leaf: Leaf, otherwise: Term) => Term,
  ) {
    this.root = rootOf(contract.variables[space] ?? []);
    this.leavesAt = remembered((slot: Term) => leavesAt(this.root, slot));
  }

  /** Some bits of a word, taken from each side of a choice, so that the solver need not divide. */
  fieldOf(word: Term, low: number, width: number): Term {
    if (word.kind !== "ite" || width === 256) return slice(word, low, width);
    const key = `${word.id} ${low} ${width}`;
    const side = (index: number): Term => this.fieldOf(at(word.args, index), low, width);
    const field = this.fields.get(key) ?? ite(at(word.args, 0), side(1), side(2));
    this.fields.set(key, field);
    return field;
  }

  private packed(leaves: readonly Leaf[], field: (leaf: Leaf) => Term, spare: (low: number) => Term): Term {
    const used = Math.max(...leaves.map((leaf) => 8 * leaf.offset + widthOf(leaf)));
    const addends = leaves.map((leaf): Addend => [powerOfTwo(8 * leaf.offset), field(leaf)]);
    return sum(0n, used < 256 ? [...addends, [powerOfTwo(used), spare(used)]] : addends);
  }

  private store(initial: (slot: Term) => Term): Store {
    return new Store(remembered(initial), (slot, word) => {
      this.touched.add(slot);
      const leaves = word.kind === "ite" ? this.leavesAt(slot) : undefined;
      if (!leaves?.length) return word;
      return this.packed(
        leaves,
        (leaf) => this.fieldOf(word, 8 * leaf.offset, widthOf(leaf)),
        (low) => this.fieldOf(word, low, 256 - low),
      );
    });
  }

  private unknownField(era: string, { path, keys, stored }: Leaf): Term {
    const name = `${era}${this.contract.name} ${this.space} ${path}`;
    const type = stored.kind === "scalar" ? stored.type : UINT256;
    const label =
      stored.kind === "array" ? `${path}.length` : stored.kind === "bytes" ? `${path}.slot` : path;
    if (era === "") this.meanings.set(name, { label, keys: keys.map((key) => key.type), type });
    const args = keys.map(({ word }) => word);
    return type.members ? unknownTerm(type, name, args) : symbol(name, type.bits, args);
  }

  /** Any contents. `era` tells apart those that a havoc leaves, and is empty at the start. */
  unknown(era: string): Store {
    const name = `${era}${this.contract.name} ${this.space}`;
    if (era === "") this.meanings.set(name, { label: `${this.space}[]`, keys: [UINT256], type: UINT256 });
    const initial = (slot: Term): Term => {
      const choice = choiceIn(slot);
      if (choice) return ite(choice.flag, initial(choice.on), initial(choice.off));
      const leaves = this.leavesAt(slot) ?? [];
      const [first] = leaves;
      if (!first) return symbol(name, 256, [slot]);
      const spare = (low: number): Term =>
        symbol(
          `${name} beside ${first.path}`,
          256 - low,
          first.keys.map(({ word }) => word),
        );
      return this.packed(leaves, (leaf) => this.linked(leaf, this.unknownField(era, leaf)), spare);
    };
    return this.store(initial);
  }

  /** Zero, but for links. */
  empty(): Store {
    return this.store((slot) => {
      const leaves = this.leavesAt(slot);
      return leaves?.length
        ? this.packed(
            leaves,
            (leaf) => this.linked(leaf, ZERO),
            () => ZERO,
          )
        : ZERO;
    });
  }

  either(condition: Term, a: Store, b: Store): Store {
    return a === b ? a : this.store((slot) => ite(condition, a.read(slot), b.read(slot)));
  }
}
