import { sameSlot } from "../terms/hash.js";
import { ite } from "../terms/logic.js";
import type { Term } from "../terms/shape.js";
import { ZERO, constant, symbol } from "../terms/term.js";
import type { Path } from "./path.js";

interface Write {
  readonly slot: Term;
  readonly value: Term;
  readonly earlier: Write | undefined;
}

/** Words by slot, for storage, transient storage and balances. Writing gives a new store. */
export class Store {
  constructor(
    /** What a slot held before any write. */
    readonly initial: (slot: Term) => Term = () => ZERO,
    /** Gives a word that was read in a form that is equal, and easier to take apart. */
    private readonly tidy?: (slot: Term, word: Term) => Term,
    private readonly latest?: Write,
  ) {}

  /** Every slot holds an unknown value. Stores of one name hold the same. */
  static unknown(name: string, width?: number): Store {
    return new Store((slot) => symbol(name, width, [slot]));
  }

  /** Every other slot holds zero. */
  static of(values: ReadonlyMap<bigint, bigint>): Store {
    return new Store((slot) => {
      if (slot.kind === "constant") return constant(values.get(slot.value) ?? 0n);
      let result = ZERO;
      for (const [key, value] of values) result = ite(sameSlot(slot, constant(key)), constant(value), result);
      return result;
    });
  }

  /** The same writes over other contents. */
  over(initial: (slot: Term) => Term): Store {
    return new Store(initial, this.tidy, this.latest);
  }

  write(slot: Term, value: Term): Store {
    return new Store(this.initial, this.tidy, { slot, value, earlier: this.latest });
  }

  /** With a path, what it knows of the slots keeps the result small. */
  read(slot: Term, path?: Path): Term {
    const maybe: [condition: Term, value: Term][] = [];
    let found: Term | undefined;
    for (let write = this.latest; write && !found; write = write.earlier) {
      const same = sameSlot(slot, write.slot);
      const known = same.kind === "constant" ? same !== ZERO : path?.known(same);
      if (known) found = write.value;
      else if (known === undefined && !maybe.some(([condition]) => condition === same))
        maybe.push([same, write.value]);
    }
    const word = maybe.reduceRight(
      (older, [same, value]) => ite(same, value, older),
      found ?? this.initial(slot),
    );
    return this.tidy?.(slot, word) ?? word;
  }

  /** Each slot that was written to, in the order of its first write. */
  writtenSlots(): Term[] {
    const slots: Term[] = [];
    for (let write = this.latest; write; write = write.earlier) slots.push(write.slot);
    return [...new Set(slots.reverse())];
  }
}
