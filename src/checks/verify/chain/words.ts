// Between CVL's scalars and the bits that hold them.
import type { ScalarType } from "../../../cvl/meaning/types.js";
import { scalar, type Scalar } from "../../../cvl/meaning/values.js";
import { truthy } from "../../../symbolic/terms/compare.js";
import { signedOf, wordOf } from "../../../symbolic/terms/integer.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { slice } from "../../../symbolic/terms/slice.js";
import { scale } from "../../../symbolic/terms/sum.js";
import { powerOfTwo } from "../../../symbolic/terms/word.js";

/** From bits that start at the right, as in storage. */
export function valueOfField(type: ScalarType, field: Term): Scalar {
  if (type.family === "bool") return scalar(truthy(field), type);
  const bits = Math.min(type.bits, 256);
  const own = slice(field, 0, bits);
  if (type.family === "int") return scalar(signedOf(own, bits), type);
  return scalar(type.family === "bytes" ? scale(powerOfTwo(256 - bits), own) : own, type);
}

/** From a word of the stack, of memory or of calldata. */
export function valueOfWord(type: ScalarType, word: Term): Scalar {
  return valueOfField(type, type.family === "bytes" ? slice(word, 256 - type.bits, type.bits) : word);
}

export function fieldOfValue({ family, bits }: ScalarType, term: Term): Term {
  return slice(wordOf(term), family === "bytes" ? 256 - bits : 0, bits);
}
