// Calldata of which a rule says nothing.
import { nameOfType } from "../../../cvl/meaning/types.js";
import { unknownBytes, unknownValue, type Reference, type Value } from "../../../cvl/meaning/values.js";
import { cut } from "../../../symbolic/evm/interruption.js";
import type { Path } from "../../../symbolic/evm/path.js";
import { bytesOfWord, wordOfBytes, type Bytes } from "../../../symbolic/terms/bytes.js";
import { differs, eq } from "../../../symbolic/terms/compare.js";
import { all } from "../../../symbolic/terms/logic.js";
import { constant, symbol } from "../../../symbolic/terms/term.js";
import type { Contract, Method } from "../scene/scene.js";
import { fewLengths } from "./abi.js";

/** Nothing, an address, a word and two. */
const APPENDED_LENGTHS = [0, 20, 32, 64];

/** A `calldataarg`: any arguments, and the same ones each time for the same types. */
export class Arguments implements Reference {
  readonly kind = "reference";
  readonly label = "a `calldataarg`";

  constructor(readonly id: string) {}

  for({ inputs }: Method): Value[] {
    return inputs.map(({ type }, index) => unknownValue(type, `${this.id}.${index}:${nameOfType(type)}`));
  }

  /** What follows the arguments. It forks the path. */
  appended(path: Path): Bytes {
    const { length, contents } = unknownBytes({ kind: "bytes", name: "bytes" }, `${this.id}.appended`, []);
    const size = APPENDED_LENGTHS.find((each) => path.decide(eq(length, constant(each))));
    return contents(size ?? cut({ kind: "bound", reason: "a few lengths of calldata after the arguments" }));
  }
}

/** Empty, or anything that starts with no method's selector. */
export function fallbackInput({ methods, fallback }: Contract, id: string, path: Path): Bytes {
  if (!fallback?.takesData) return [];
  const lengthOf = fewLengths(path, 0);
  const rest = unknownValue({ kind: "bytes", name: "bytes" }, `${id}.rest`);
  if (rest.kind !== "bytes" || path.decide(symbol(`${id}.isEmpty`, 1))) return [];
  const selector = bytesOfWord(symbol(`${id}.selector`, 32), 4);
  path.require(all(methods.map((method) => differs(wordOfBytes(selector), constant(method.selector ?? 0)))));
  return [...selector, ...rest.contents(lengthOf(rest.length, "bytes"))];
}
