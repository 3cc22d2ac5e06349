// CVL's own functions and constants.
import { recoveredSigner } from "../../symbolic/evm/precompiles.js";
import { bytesOfWord, hashBytes, type Bytes } from "../../symbolic/terms/bytes.js";
import { isZero } from "../../symbolic/terms/compare.js";
import { fixedValue, integer, within, wordOf } from "../../symbolic/terms/integer.js";
import { ite } from "../../symbolic/terms/logic.js";
import { isWord, type Term } from "../../symbolic/terms/shape.js";
import { slice } from "../../symbolic/terms/slice.js";
import { scale } from "../../symbolic/terms/sum.js";
import { ONE, ZERO } from "../../symbolic/terms/term.js";
import { powerOfTwo } from "../../symbolic/terms/word.js";
import type { Call } from "../ast.js";
import { CAST } from "../project/type-names.js";
import type { Run } from "./run.js";
import { ADDRESS, BYTES32, boundsOf, builtinType, type ScalarType } from "./types.js";
import { meaningless } from "./unsupported.js";
import { scalar, termOf, unknownTerm, type Scalar, type Value } from "./values.js";

/** `max_uint8`, `max_address`. */
export function limitNamed(name: string): Value | undefined {
  const type = builtinType(/^max_(uint\d*|address)$/.exec(name)?.[1] ?? "");
  const bounds = type?.kind === "scalar" ? boundsOf(type) : undefined;
  return bounds && scalar(integer(bounds[1]));
}

function cast<World>(run: Run<World>, call: Call, form: string, type: ScalarType, value: Scalar): Scalar {
  const { term, type: from } = value;
  if (from.family === "opaque" && (type.family === "bytes" || type.family === "address"))
    return scalar(unknownTerm(type, call.name, [term]), type);
  if (type.family === "bytes")
    return scalar(from.family === "bytes" ? term : scale(powerOfTwo(256 - type.bits), wordOf(term)), type);
  const number = from.family === "bytes" ? slice(wordOf(term), 256 - from.bits, from.bits) : term;
  const bounds = boundsOf(type);
  if (!bounds) return scalar(number, type);
  const fits = within(number, ...bounds);
  if (form === "assert") {
    const message = `the value fits ${type.name}`;
    run.events.push({ ...run.placeOf(call), kind: "assert", condition: fits, message, isImplicit: true });
  } else if (form === "require") run.assume("implicit", call, fits);
  else if (fits !== ONE) meaningless(`CVL 2 has no \`${call.name}\` for a value that may not fit`);
  // The solver does better with the number itself than with its low bits.
  return scalar(isWord(number) || type.family === "int" ? number : wordOf(number), type);
}

function packed(value: Value): Bytes {
  if (value.kind === "scalar") return bytesOfWord(wordOf(value.term));
  const length = value.kind === "bytes" ? fixedValue(value.length) : undefined;
  return value.kind === "bytes" && length !== undefined
    ? value.contents(Number(length))
    : meaningless("`keccak256` takes one `bytes` or `string`, or several words");
}

function keccak<World>(run: Run<World>, call: Call, values: Value[]): Term {
  const [only, second] = values;
  if (values.some((value) => value.kind === "scalar" && value.type.family === "opaque"))
    return unknownTerm(BYTES32, `keccak256 of ${String(values.length)}`, values.map(termOf));
  if (only?.kind !== "bytes" || second) return hashBytes(values.flatMap(packed));
  const { hash, isReal } = only.digest();
  run.cut(call, { kind: "bound", reason: "hashed bytes of a few lengths" }, isZero(isReal));
  return hash;
}

/** A cast or a built-in function. Undefined for any other name. */
export function builtinCall<World>(run: Run<World>, call: Call, values: Value[]): Value | undefined {
  if (call.name === "keccak256") return scalar(keccak(run, call, values), BYTES32);
  if (call.name === "ecrecover" && values.length === 4) {
    const { signer, recovers } = recoveredSigner(values.map((value) => wordOf(termOf(value))));
    return scalar(ite(recovers, signer, ZERO), ADDRESS);
  }
  const [, form = "", target = ""] = CAST.exec(call.name) ?? [];
  const [type, [value]] = [builtinType(target), values];
  if (type?.kind !== "scalar" || !value) return undefined;
  return value.kind === "scalar" ? cast(run, call, form, type, value) : scalar(termOf(value));
}
