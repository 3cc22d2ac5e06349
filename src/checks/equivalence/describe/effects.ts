// Calls, results, errors and logs in Solidity's own notation, each between backticks.
import { AbiCoder, FunctionFragment, Indexed, Interface, type ParamType } from "ethers/abi";
import type { Data } from "../../../symbolic/evm/data.js";
import { creates } from "../../../symbolic/evm/outside.js";
import type { OutgoingCall } from "../../../symbolic/evm/state.js";
import type { Log } from "../../../symbolic/evm/world.js";
import type { Bytes } from "../../../symbolic/terms/bytes.js";
import { hexOf } from "../../../symbolic/terms/word.js";
import { childIn } from "../compare/differences.js";
import type { SideName } from "../job.js";
import { hexOfData, numeral, shortHex, type Vocabulary } from "./vocabulary.js";

const MOST_ITEMS = 8;
const PANICS = new Map([
  [0x01n, "a failed assertion"],
  [0x11n, "an overflow"],
  [0x12n, "a division by zero"],
  [0x32n, "an index out of bounds"],
]);

/** Data need not be what the ABI says, and is then shown as it is. */
function orElse(decode: () => string | undefined, raw: string): string {
  try {
    return decode() ?? raw;
  } catch {
    return raw;
  }
}

function decoded(vocabulary: Vocabulary, type: ParamType, value: unknown): string {
  if (type.isTuple()) return `(${listOf(vocabulary, type.components, value as unknown[])})`;
  if (type.isArray()) {
    const items = [...(value as unknown[])].map((item) => decoded(vocabulary, type.arrayChildren, item));
    const rest = items.length > MOST_ITEMS ? [`… (${items.length} items)`] : items.slice(-1);
    return `[${[...items.slice(0, Math.min(items.length, MOST_ITEMS) - 1), ...rest].join(", ")}]`;
  }
  if (typeof value === "bigint") return numeral(value);
  const text = String(value);
  if (type.type === "address") return vocabulary.address(BigInt(text));
  if (type.type === "string") return vocabulary.bytes("string", Buffer.from(text).toString("hex"));
  if (!type.type.startsWith("bytes")) return text;
  return type.type !== "bytes" && BigInt(text) === 0n
    ? `${type.type}(0)`
    : vocabulary.bytes("bytes", text.slice(2));
}

function listOf(vocabulary: Vocabulary, types: readonly ParamType[], values: ArrayLike<unknown>): string {
  return types.map((type, index) => decoded(vocabulary, type, values[index])).join(", ");
}

/** Throws unless the data is exactly the encoding of what it shows, which two results must not share. */
function decodeAll(vocabulary: Vocabulary, types: readonly ParamType[], hex: string): string {
  const coder = AbiCoder.defaultAbiCoder();
  const values = coder.decode(types, `0x${hex}`);
  if (coder.encode(types, values) !== `0x${hex}`) throw new RangeError("The data is not well formed.");
  return listOf(vocabulary, types, values);
}

const abiOf = ({ shared }: Vocabulary, side: SideName): Interface => new Interface(shared.versions[side].abi);

/** Encoded values, or if they are not well formed, their bytes. */
export const describeValues = (vocabulary: Vocabulary, types: readonly ParamType[], hex: string): string =>
  orElse(() => decodeAll(vocabulary, types, hex), shortHex(hex));

export function describeArguments(vocabulary: Vocabulary, data: Bytes): string {
  const { inputs } = abiOf(vocabulary, "after").deploy;
  return describeValues(vocabulary, inputs, vocabulary.model.hexOf(data));
}

export function describeEntry(vocabulary: Vocabulary): string {
  const { shared, input, model } = vocabulary;
  const side = shared.versions.after.isAbsent ? "before" : "after";
  const { name, selector } = shared.versions[side];
  if (shared.isDeploying) return `${name}(${describeArguments(vocabulary, input.calldata.after)})`;
  const data = input.calldata[side];
  const hex = model.hexOf(data.slice(selector.length / 2, data.length - (input.suffix ?? 0)));
  if (selector === "") return `${name}(${hex === "" ? "" : shortHex(hex)})`;
  const inputs = abiOf(vocabulary, side).getFunction(`0x${selector}`)?.inputs ?? [];
  return `${name}(${describeValues(vocabulary, inputs, hex)})`;
}

export function describeResult(vocabulary: Vocabulary, side: SideName, data: Data): string {
  const hex = hexOfData(vocabulary.model, data);
  if (hex === "" || vocabulary.shared.isDeploying) return "nothing";
  const text = orElse(() => {
    const outputs =
      abiOf(vocabulary, side).getFunction(`0x${vocabulary.shared.versions[side].selector}`)?.outputs ?? [];
    const list = decodeAll(vocabulary, outputs, hex);
    return outputs.length > 1 ? `(${list})` : list;
  }, shortHex(hex));
  return `\`${text}\``;
}

export function describeRevert(vocabulary: Vocabulary, side: SideName, data: Data): string {
  const hex = hexOfData(vocabulary.model, data);
  if (hex === "") return "no data";
  return orElse(
    () => {
      const error = abiOf(vocabulary, side).parseError(`0x${hex}`);
      const panic = error?.signature === "Panic(uint256)" ? PANICS.get(error.args[0] as bigint) : undefined;
      const args = error && listOf(vocabulary, error.fragment.inputs, error.args);
      return (
        panic ??
        (error
          ? `\`${error.signature === "Error(string)" ? String(args) : `${error.name}(${String(args)})`}\``
          : undefined)
      );
    },
    `\`${shortHex(hex)}\``,
  );
}

/** `withTypes` is for a log that another reads the same as. */
export function describeLog(vocabulary: Vocabulary, side: SideName, log: Log, withTypes = false): string {
  const topics = log.topics.map((topic) => `0x${hexOf(vocabulary.model.valueOf(topic))}`);
  const data = vocabulary.model.hexOf(log.data);
  const raw = `log${topics.length}(${[...topics.map((topic) => topic.replace(/^0x0+(?=.)/, "0x")), shortHex(data)].join(", ")})`;
  const text = orElse(() => {
    const event = abiOf(vocabulary, side).parseLog({ topics, data: `0x${data}` });
    if (!event) return undefined;
    const values = event.fragment.inputs.map((input, index) => {
      const value: unknown = event.args[index];
      const said = Indexed.isIndexed(value)
        ? shortHex(value.hash?.slice(2) ?? "")
        : decoded(vocabulary, input, value);
      return withTypes ? `${input.type}${input.indexed ? " indexed" : ""} ${said}` : said;
    });
    return `${event.name}(${values.join(", ")})`;
  }, raw);
  return `\`${text}\``;
}

/** A selector and its arguments, whose types are not known. */
function asWords(hex: string): string | undefined {
  const words = hex.slice(8).match(/.{64}/g) ?? [];
  if (hex.length % 64 !== 8 || words.length > MOST_ITEMS) return undefined;
  const said = words
    .map((word) => BigInt(`0x${word}`))
    .map((word) => (numeral(word).length > 12 ? `0x${word.toString(16)}` : numeral(word)));
  return [`0x${hex.slice(0, 8)}`, ...said].join(", ");
}

export function describeCall(vocabulary: Vocabulary, side: SideName, call: OutgoingCall): string {
  const { model, shared } = vocabulary;
  const [to, value, hex] = [
    vocabulary.address(model.valueOf(call.to)),
    model.valueOf(call.value),
    model.hexOf(call.data),
  ];
  const options = value === 0n || call.kind === "delegatecall" ? "" : `{value: ${numeral(value)}}`;
  if (call.kind === "selfdestruct") return `\`selfdestruct(${to})\``;
  if (creates(call)) {
    const child = childIn(shared.versions[side], call.data)?.id.replace(/^.*:/, "");
    const salt = call.salt ? `{salt: ${numeral(model.valueOf(call.salt))}}` : "";
    return `\`${child === undefined ? call.kind : `new ${child}`}${options}${salt}(…)\``;
  }
  const text = orElse(
    () => {
      const known = shared.versions[side].facts.calledSignatures.map((signature) =>
        FunctionFragment.from(signature),
      );
      const called =
        call.kind === "delegatecall"
          ? undefined
          : known.find(({ selector }) => selector === `0x${hex.slice(0, 8)}`);
      return called && `${called.name}${options}(${decodeAll(vocabulary, called.inputs, hex.slice(8))})`;
    },
    `${call.kind}${options}(${asWords(hex) ?? vocabulary.bytes("bytes", hex)})`,
  );
  return `\`${to}.${text}\``;
}
