// Storage as CVL reaches into it: `currentContract.accounts[a].balance`.
import { UINT256 } from "../../../cvl/meaning/types.js";
import { meaningless, notSupported } from "../../../cvl/meaning/unsupported.js";
import { scalar, termOf, type Reference, type Value } from "../../../cvl/meaning/values.js";
import { accountAt, withAccount, type World } from "../../../symbolic/evm/world.js";
import { bytesOfWord, hashBytes, type Bytes } from "../../../symbolic/terms/bytes.js";
import { eq } from "../../../symbolic/terms/compare.js";
import { fixedValue, quotient, remainder, wordOf } from "../../../symbolic/terms/integer.js";
import { ite } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { slice } from "../../../symbolic/terms/slice.js";
import { add, scale, sum } from "../../../symbolic/terms/sum.js";
import { ZERO, constant } from "../../../symbolic/terms/term.js";
import { powerOfTwo } from "../../../symbolic/terms/word.js";
import type { Stored } from "../scene/scene.js";
import { isPacked } from "./layout.js";
import type { Storage } from "./storage.js";
import { fieldOfValue, valueOfField } from "./words.js";

function keyBytes(key: Value): Bytes {
  if (key.kind !== "bytes") return bytesOfWord(wordOf(termOf(key)));
  return key.contents(
    Number(fixedValue(key.length) ?? notSupported("a key of unknown length in a storage access")),
  );
}

export class Location implements Reference {
  readonly kind = "reference";
  readonly label = "a storage variable";

  /** `offset` is in bytes, and is not a constant for an item of a packed array. */
  constructor(
    private readonly storage: Storage,
    private readonly world: World,
    readonly stored: Stored = storage.root,
    private readonly slot: Term = ZERO,
    private readonly offset: Term = ZERO,
  ) {}

  private get word(): Term {
    const { contract, space } = this.storage;
    return accountAt(this.world, contract.address)[space].read(this.slot);
  }

  /** `at` for whichever offset it has. */
  private byOffset(bytes: number, at: (low: number) => Term): Term {
    const fixed = fixedValue(this.offset);
    let result = at(8 * Number(fixed ?? 0));
    for (let offset = bytes; fixed === undefined && offset + bytes <= 32; offset += bytes)
      result = ite(eq(this.offset, constant(offset)), at(8 * offset), result);
    return result;
  }

  /** The value of a scalar, and otherwise the location itself. */
  get value(): Value {
    const { stored } = this;
    if (stored.kind !== "scalar") return this;
    return valueOfField(
      stored.type,
      this.byOffset(stored.bytes, (low) => this.storage.fieldOf(this.word, low, 8 * stored.bytes)),
    );
  }

  /** The world in which this scalar has another value. */
  holding(value: Value): World {
    const { stored, storage, word, world } = this;
    if (stored.kind !== "scalar") notSupported("`havoc` of a whole struct, array or mapping in storage");
    const next = this.byOffset(stored.bytes, (low) => {
      const high = low + 8 * stored.bytes;
      return sum(0n, [
        [1n, low > 0 ? slice(word, 0, low) : ZERO],
        [powerOfTwo(low), fieldOfValue(stored.type, termOf(value))],
        [powerOfTwo(high), high < 256 ? slice(word, high, 256 - high) : ZERO],
      ]);
    });
    const { address } = storage.contract;
    return withAccount(world, address, {
      [storage.space]: accountAt(world, address)[storage.space].write(this.slot, next),
    });
  }

  private to(stored: Stored, slot: Term, offset?: Term): Location {
    return new Location(this.storage, this.world, stored, slot, offset);
  }

  /** A member by its name, or an entry by its key. */
  step(step: string | Value): Location {
    const { stored, slot } = this;
    if (typeof step === "string") {
      if (step === "length" && stored.kind === "array")
        return this.to({ kind: "scalar", slots: 1n, type: UINT256, bytes: 32 }, slot);
      const member = stored.kind === "struct" ? stored.members.find(({ name }) => name === step) : undefined;
      if (!member)
        meaningless(`\`${step}\` was not found in the storage of \`${this.storage.contract.name}\``);
      return this.to(member.stored, add(slot, constant(member.slot)), constant(member.offset));
    }
    if (stored.kind === "mapping")
      return this.to(stored.value, hashBytes([...keyBytes(step), ...bytesOfWord(slot)]));
    if (stored.kind !== "array") notSupported("an index into a storage variable that is no array or mapping");
    const { element, type } = stored;
    const [index, start] = [
      wordOf(termOf(step)),
      type.length === undefined ? hashBytes(bytesOfWord(slot)) : slot,
    ];
    if (!isPacked(element)) return this.to(element, add(start, scale(element.slots, index)));
    const perSlot = constant(Math.floor(32 / element.bytes));
    return this.to(
      element,
      add(start, quotient(index, perSlot)),
      scale(BigInt(element.bytes), remainder(index, perSlot)),
    );
  }

  member(name: string): Value {
    const { stored } = this;
    if (name === "length" && stored.kind === "array" && stored.type.length !== undefined)
      return scalar(constant(stored.type.length), UINT256);
    if (name !== "length" || stored.kind !== "bytes") return this.step(name).value;
    // The lowest bit marks a long one, whose word holds nothing else.
    return scalar(ite(slice(this.word, 0, 1), slice(this.word, 1, 255), slice(this.word, 1, 7)), UINT256);
  }

  index(key: Value): Value {
    return this.step(key).value;
  }
}
