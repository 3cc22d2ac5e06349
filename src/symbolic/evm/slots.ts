import { lt } from "../terms/compare.js";
import { placeOf, type Preimage } from "../terms/hash.js";
import { HASH_RANGE } from "../terms/range.js";
import { at, type Term } from "../terms/shape.js";
import { add, linear, sum } from "../terms/sum.js";
import { constant, operation, symbol } from "../terms/term.js";
import { MAX_WORD, bitLength, centred, isPowerOfTwo, magnitude } from "../terms/word.js";
import { cut } from "./interruption.js";
import type { Path } from "./path.js";
import type { Account } from "./world.js";

/** An offset of less than this cannot lead from a hash to a slot of one's choice. */
const FAR = 1n << 72n;

/** The values that can be read back from a word: all of them if they are packed side by side, and else none. */
function fieldsOf(word: Term): Term[] {
  const { addends } = linear(word);
  let taken = 0n;
  for (const [factor, atom] of addends) {
    const bits = factor * atom.bits;
    if (!isPowerOfTwo(factor) || bits > MAX_WORD || (bits & taken) !== 0n) return [];
    taken |= bits;
  }
  return addends.map(([, atom]) => atom);
}

/** Whether what is hashed settles all but the lowest bits of an addend, as it does a Solady token's id. */
function isSettledBy({ args }: Preimage, factor: bigint, atom: Term): boolean {
  return args.flatMap(fieldsOf).some((part) => {
    if (part.kind !== "slice" || at(part.args, 0) !== atom) return part === atom;
    const isTop = part.low + part.width >= bitLength(atom.max);
    return isTop && magnitude(centred(factor)) << BigInt(part.low) < FAR;
  });
}

/** How far the input can move a slot from its hash, or from a constant that may turn out to be one. */
function freeOffset(slot: Term): Term | undefined {
  const place = placeOf(slot);
  const { offset, addends } = linear(place?.offset ?? slot);
  if (!place) {
    const mayBeRoot =
      magnitude(centred(offset)) >= HASH_RANGE.min && addends.every(([, { kind }]) => kind !== "hash");
    return mayBeRoot ? sum(0n, addends) : undefined;
  }
  return sum(
    offset,
    addends.filter(([factor, atom]) => !isSettledBy(place.preimage, factor, atom)),
  );
}

/**
 * The term under which storage keeps a slot. An index so large that it can reach another variable makes it a
 * plain unknown, which may equal any other slot.
 */
export function slotOf(path: Path, { isArbitrary, isDeclared }: Account, slot: Term): Term {
  const offset = slot.kind === "constant" || slot.kind === "hash" ? undefined : freeOffset(slot);
  if (!offset || path.range(offset).max < FAR || isDeclared?.(slot)) return slot;
  if (path.decide(lt(add(offset, constant(FAR)), constant(2n * FAR)))) return slot;
  if (isArbitrary) cut({ kind: "bound", reason: "arrays in arbitrary storage of under 2^64 items" });
  const standIn = symbol(`slot ${slot.id}`);
  // Not `eq`, which would settle it by the hashes.
  path.assume(operation("eq", standIn, slot));
  return standIn;
}
