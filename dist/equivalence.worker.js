import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  HEIR,
  UNIMPLEMENTED,
  onBothSides
} from "./chunks/chunk-JRRJV3RW.js";
import {
  GAS_LEFT,
  Oracle,
  argumentShapes,
  creates,
  explore,
  isStream,
  mergeBranches,
  partOf,
  searchModel,
  shrinkModel,
  sizeOf
} from "./chunks/chunk-3K2BYYVR.js";
import {
  ADDRESS_BITS,
  ETHER_BITS,
  Interruption,
  MAX_WORD,
  Model,
  ONE,
  SENDER,
  Store,
  TARGET,
  UNKNOWN_ENVIRONMENT,
  VALUE,
  ZERO,
  accountAt,
  add,
  all,
  and,
  arbitraryCall,
  arbitraryState,
  atMost,
  bitLength,
  bytesEqual,
  bytesOfHex,
  bytesOfWord,
  centred,
  constant,
  declareUnhashed,
  differs,
  eq,
  hash,
  hashBytes,
  hexOf,
  implies,
  isZero,
  ite,
  linear,
  lowBits,
  lt,
  magnitude,
  placeOf,
  powerOfTwo,
  runtimeCode,
  scale,
  signedSlice,
  slice,
  sliceBytes,
  subterms,
  sum,
  symbol,
  truthy,
  unsupported,
  withAccount,
  wordOfBytes,
  wordsOf
} from "./chunks/chunk-WFWWGWDQ.js";
import {
  AbiCoder,
  FunctionFragment,
  Interface,
  at,
  serveJobs
} from "./chunks/chunk-VPWGRXLV.js";
import "./chunks/chunk-N6BWF33C.js";
import "./chunks/chunk-V4IVLPUQ.js";
import "./chunks/chunk-QH77N5Y2.js";
import "./chunks/chunk-7MLTYY76.js";
import "./chunks/chunk-4PRHNRLW.js";
import "./chunks/chunk-OH24K5ET.js";
import "./chunks/chunk-AIMSYHQJ.js";
import "./chunks/chunk-T33RERRH.js";
import "./chunks/chunk-LZQXQOPJ.js";

// src/checks/equivalence/storage/matching.ts
var NO_LAYOUT = { storage: [], types: {} };
var layoutOf = ({ layout }) => layout ?? NO_LAYOUT;
function plainLabel(label) {
  return label.replaceAll(/address payable|contract [\w$.]+/g, "address").replaceAll(/[\w$]+\./g, "");
}
function sameType(layouts, ids, open) {
  const { before, after } = onBothSides((side) => layouts[side].types[ids[side] ?? ""]);
  if (!before || !after) return before === after;
  const pair = `${String(ids.before)} ${String(ids.after)}`;
  if (open.includes(pair)) return true;
  if (before.encoding !== after.encoding || before.numberOfBytes !== after.numberOfBytes) return false;
  if (before.members && after.members) {
    return staysInPlace(layouts, { before: before.members, after: after.members }, [...open, pair]);
  }
  if (before.value === void 0 && before.base === void 0)
    return plainLabel(before.label) === plainLabel(after.label);
  return ["key", "value", "base"].every(
    (part) => sameType(layouts, { before: before[part], after: after[part] }, [...open, pair])
  );
}
function staysInPlace(layouts, items, open) {
  const has = (side, name) => items[side].some(({ label }) => label === name);
  return items.before.every((old) => {
    const now = items.after.find(({ slot, offset }) => slot === old.slot && offset === old.offset);
    if (!now || !sameType(layouts, { before: old.type, after: now.type }, open)) return false;
    return now.label === old.label || !has("after", old.label) && !has("before", now.label);
  });
}
var namesIn = (version) => [
  ...layoutOf(version).storage.map(({ label }) => label),
  ...version.immutables.map(({ name }) => name)
];
var stem = (name) => name.replace(/^[si]_/, "").replaceAll("_", "").toLowerCase();
function counterparts(own, others) {
  const sole = (names, name) => {
    const exact = names.filter((each) => each === name);
    const found = exact.length > 0 ? exact : names.filter((each) => stem(each) === stem(name));
    return found.length === 1 ? found[0] : void 0;
  };
  return new Map(
    own.flatMap((name) => {
      const other = sole(others, name);
      return other !== void 0 && sole(own, other) === name ? [[name, other]] : [];
    })
  );
}
function matchVariables(versions) {
  const layouts = onBothSides((side) => layoutOf(versions[side]));
  const { before, after } = onBothSides((side) => namesIn(versions[side]));
  const wasFixed = new Set(
    [...versions.before.facts.constants, ...versions.before.immutables.map(({ name }) => name)].map(stem)
  );
  const isNewlyStored = ({ label }) => wasFixed.has(stem(label)) && !layouts.before.storage.some((old) => old.label === label);
  const items = onBothSides((side) => layouts[side].storage);
  return {
    inPlace: staysInPlace(layouts, items, []) && !items.after.some(isNewlyStored),
    names: { before: counterparts(before, after), after: counterparts(after, before) }
  };
}

// src/checks/equivalence/describe/vocabulary.ts
var LONGEST_HEX = 72;
var NEAR_A_POWER = 1000n;
function numeral(value) {
  const size = magnitude(value);
  const exponent = [bitLength(size), bitLength(size) - 1].find(
    (each) => each > 30 && magnitude(size - powerOfTwo(each)) < NEAR_A_POWER
  );
  if (exponent === void 0) return String(value);
  const rest = (size - powerOfTwo(exponent)) * (value < 0n ? -1n : 1n);
  return `${value < 0n ? "-" : ""}2**${exponent}${rest === 0n ? "" : ` ${rest < 0n ? "-" : "+"} ${magnitude(rest)}`}`;
}
function shortHex(hex) {
  return hex.length <= LONGEST_HEX ? `0x${hex}` : `0x${hex.slice(0, LONGEST_HEX - 8)}\u2026 (${hex.length / 2} bytes)`;
}
function hexOfData(model, data) {
  return model.hexOf(
    isStream(data) ? partOf(data, 0, Math.min(Number(model.valueOf(data.size)), 4096)) : data
  );
}
var Vocabulary = class {
  constructor(shared, input, model) {
    this.shared = shared;
    this.input = input;
    this.model = model;
  }
  shared;
  input;
  model;
  address(value) {
    if (value === 0n) return "address(0)";
    if (value === HEIR) return "heir";
    if (value === TARGET) return "address(this)";
    return value === this.model.valueOf(SENDER) ? "msg.sender" : `0x${value.toString(16).toUpperCase()}`;
  }
  /** A value of an elementary type that takes the low `width` bits, or as in calldata all 256. */
  value(type, value, width = 256) {
    const label = plainLabel(type);
    const size = Number(/^bytes(\d+)$/.exec(label)?.[1] ?? 0);
    if (label === "address") return this.address(value);
    if (label === "bool" && value <= 1n) return String(value === 1n);
    if (size > 0) return value === 0n ? `${label}(0)` : `0x${hexOf(value >> BigInt(width - 8 * size), size)}`;
    if (/^(word of |string$|bytes$)/.test(label)) return `0x${value.toString(16)}`;
    return numeral(/^int\d+$/.test(label) ? BigInt.asIntN(width, value) : value);
  }
  bytes(type, hex) {
    const text = Buffer.from(hex, "hex").toString("latin1");
    return hex === "" || type === "string" && /^[ -_a-~]*$/.test(text) ? JSON.stringify(text) : shortHex(hex);
  }
  step(step, isFirst) {
    if (step.kind === "member") return isFirst ? step.name : `.${step.name}`;
    if (step.kind === "word") return ` (word ${numeral(this.model.valueOf(step.index))})`;
    if (step.kind === "index") return `[${numeral(this.model.valueOf(step.index))}]`;
    const hex = this.model.hexOf(step.key);
    return `[${/^(string|bytes)$/.test(step.type) ? this.bytes(step.type, hex) : this.value(step.type, BigInt(`0x0${hex}`))}]`;
  }
  name({ steps, label }) {
    const isArray = label.endsWith("[]") && !label.startsWith("word of ");
    return steps.map((step, index) => this.step(step, index === 0)).join("") + (isArray ? ".length" : "");
  }
  /** A slot's value as a constant whose hashes are all known with their inputs, so that it can be explained. */
  concrete(slot) {
    const known = (term) => constant(this.model.valueOf(term));
    for (const term of subterms([slot]))
      if (term.kind === "hash") hash(term.algorithm, term.length, term.args.map(known));
    return known(slot);
  }
  fieldsAt(side, space, slot) {
    return (space === "storage" ? this.shared.fields[side].at(this.concrete(slot)) : void 0) ?? [];
  }
  hashed({ args }) {
    return `keccak256(${args.map((word) => this.word(word)).join(", ")})`;
  }
  word(word) {
    const place = placeOf(word);
    if (place && place.preimage.length % 32 === 0) {
      return this.hashed(place.preimage) + (place.offset.max === 0n ? "" : ` + ${numeral(place.offset.min)}`);
    }
    if (word.min === this.model.valueOf(SENDER)) return "msg.sender";
    const hex = word.min.toString(16);
    return word.min < 0x10000n ? String(word.min) : `0x${hex.length > 16 ? `${hex.slice(0, 6)}\u2026${hex.slice(-6)}` : hex}`;
  }
  /** The name of part of a slot, and how to write its values. */
  place(side, space, { slot, low, width }) {
    const field = this.fieldsAt(side, space, slot).find((each) => each.low === low && each.width === width);
    if (field) return { name: this.name(field), write: (value) => this.value(field.label, value, width) };
    return { name: `${space}[${this.word(this.concrete(slot))}]`, write: numeral };
  }
};

// src/checks/equivalence/describe/effects.ts
var PANICS = /* @__PURE__ */ new Map([
  [0x01n, "a failed assertion"],
  [0x11n, "an overflow"],
  [0x12n, "a division by zero"],
  [0x32n, "an index out of bounds"]
]);
function orElse(decode, raw) {
  try {
    return decode() ?? raw;
  } catch {
    return raw;
  }
}
function decoded(vocabulary, type, value) {
  if (type.isTuple()) return `(${listOf(vocabulary, type.components, value)})`;
  if (type.isArray())
    return `[${value.map((item) => decoded(vocabulary, type.arrayChildren, item)).join(", ")}]`;
  if (typeof value === "bigint") return numeral(value);
  const text = String(value);
  if (type.type === "address") return vocabulary.address(BigInt(text));
  if (type.type === "string") return vocabulary.bytes("string", Buffer.from(text).toString("hex"));
  if (!type.type.startsWith("bytes")) return text;
  return type.type !== "bytes" && BigInt(text) === 0n ? `${type.type}(0)` : vocabulary.bytes("bytes", text.slice(2));
}
function listOf(vocabulary, types, values) {
  return types.map((type, index) => decoded(vocabulary, type, values[index])).join(", ");
}
function decodeAll(vocabulary, types, hex) {
  const coder = AbiCoder.defaultAbiCoder();
  const values = coder.decode(types, `0x${hex}`);
  if (coder.encode(types, values) !== `0x${hex}`) throw new RangeError("The data is not well formed.");
  return listOf(vocabulary, types, values);
}
var abiOf = ({ shared }, side) => new Interface(shared.versions[side].abi);
function describeEntry(vocabulary) {
  const { name, selector } = vocabulary.shared.versions.after;
  const hex = vocabulary.model.hexOf(vocabulary.input.calldata.after).slice(selector.length);
  if (selector === "") return `${name}(${hex === "" ? "" : shortHex(hex)})`;
  const inputs = abiOf(vocabulary, "after").getFunction(`0x${selector}`)?.inputs ?? [];
  return `${name}(${orElse(() => decodeAll(vocabulary, inputs, hex), shortHex(hex))})`;
}
function describeResult(vocabulary, side, data) {
  const hex = hexOfData(vocabulary.model, data);
  if (hex === "") return "nothing";
  const text = orElse(() => {
    const outputs = abiOf(vocabulary, side).getFunction(`0x${vocabulary.shared.versions[side].selector}`)?.outputs ?? [];
    const list = decodeAll(vocabulary, outputs, hex);
    return outputs.length > 1 ? `(${list})` : list;
  }, shortHex(hex));
  return `\`${text}\``;
}
function describeRevert(vocabulary, side, data) {
  const hex = hexOfData(vocabulary.model, data);
  if (hex === "") return "no data";
  return orElse(
    () => {
      const error = abiOf(vocabulary, side).parseError(`0x${hex}`);
      const panic = error?.signature === "Panic(uint256)" ? PANICS.get(error.args[0]) : void 0;
      const args = error && listOf(vocabulary, error.fragment.inputs, error.args);
      return panic ?? (error ? `\`${error.signature === "Error(string)" ? String(args) : `${error.name}(${String(args)})`}\`` : void 0);
    },
    `\`${shortHex(hex)}\``
  );
}
function describeLog(vocabulary, side, log) {
  const topics = log.topics.map((topic) => `0x${hexOf(vocabulary.model.valueOf(topic))}`);
  const data = vocabulary.model.hexOf(log.data);
  const raw = `log${topics.length}(${[...topics.map((topic) => topic.replace(/^0x0+(?=.)/, "0x")), shortHex(data)].join(", ")})`;
  const text = orElse(() => {
    const event = abiOf(vocabulary, side).parseLog({ topics, data: `0x${data}` });
    return event ? `${event.name}(${listOf(vocabulary, event.fragment.inputs, event.args)})` : void 0;
  }, raw);
  return `\`${text}\``;
}
function describeCall(vocabulary, side, call) {
  const { model, shared } = vocabulary;
  const [to, value, hex] = [
    vocabulary.address(model.valueOf(call.to)),
    model.valueOf(call.value),
    model.hexOf(call.data)
  ];
  const options = value === 0n || call.kind === "delegatecall" ? "" : `{value: ${numeral(value)}}`;
  if (call.kind === "selfdestruct") return `\`selfdestruct(${to})\``;
  if (creates(call)) return `\`${call.kind}${options}(\u2026)\``;
  const text = orElse(
    () => {
      const known = shared.versions[side].facts.calledSignatures.map(
        (signature) => FunctionFragment.from(signature)
      );
      const called = call.kind === "delegatecall" ? void 0 : known.find(({ selector }) => selector === `0x${hex.slice(0, 8)}`);
      return called && `${called.name}${options}(${decodeAll(vocabulary, called.inputs, hex.slice(8))})`;
    },
    `${call.kind}${options}(${vocabulary.bytes("bytes", hex)})`
  );
  return `\`${to}.${text}\``;
}

// src/checks/equivalence/storage/fields.ts
var UNKNOWN_TYPE = { label: "?", encoding: "inplace", numberOfBytes: "32" };
var Fields = class {
  constructor(layout) {
    this.layout = layout;
  }
  layout;
  located = /* @__PURE__ */ new Map();
  typeOf(id) {
    return this.layout.types[id ?? ""] ?? UNKNOWN_TYPE;
  }
  bytesOf(id) {
    return BigInt(this.typeOf(id).numberOfBytes);
  }
  field(steps, type, slot, offset = 0) {
    const { label, numberOfBytes } = this.typeOf(type);
    return { steps, type, label, slot, low: 8 * offset, width: 8 * Math.min(32, Number(numberOfBytes)) };
  }
  wordField(parent, index) {
    const slot = add(hashBytes(bytesOfWord(parent.slot)), index);
    const steps = [...parent.steps, { kind: "word", index }];
    return { steps, type: "", label: `word of ${parent.label}`, slot, low: 0, width: 256 };
  }
  inMembers(members, distance, steps, slot) {
    return members.flatMap(
      ({ label, type, offset, slot: start }) => this.inValue(type, distance - BigInt(start), [...steps, { kind: "member", name: label }], slot, offset)
    );
  }
  /** The fields in the slot that lies `distance` past the start of a value. */
  inValue(type, distance, steps, slot, offset = 0) {
    const { members, base, encoding, label } = this.typeOf(type);
    if (distance < 0n || distance * 32n >= this.bytesOf(type)) return [];
    if (members) return this.inMembers(members, distance, steps, slot);
    if (base === void 0 || encoding !== "inplace") return [this.field(steps, type, slot, offset)];
    const size = this.bytesOf(base);
    const item = (index) => [...steps, { kind: "index", index: constant(index) }];
    if (size >= 32n) return this.inValue(base, distance % (size / 32n), item(distance / (size / 32n)), slot);
    const [perSlot, length] = [32n / size, BigInt(/\[(\d+)\]$/.exec(label)?.[1] ?? 0)];
    return Array.from({ length: Number(perSlot) }, (_, place) => place).filter((place) => distance * perSlot + BigInt(place) < length).map((place) => this.field(item(distance * perSlot + BigInt(place)), base, slot, place * Number(size)));
  }
  inArray(parent, offset, slot) {
    const { base } = this.typeOf(parent.type);
    if (base === void 0 || this.bytesOf(base) <= 16n) return [this.wordField(parent, offset)];
    const stride = (this.bytesOf(base) + 31n) / 32n;
    const parts = linear(offset);
    if (parts.addends.some(([factor]) => centred(factor) % stride !== 0n)) return void 0;
    const distance = (centred(parts.offset) % stride + stride) % stride;
    const addends = parts.addends.map(([factor, atom]) => [centred(factor) / stride, atom]);
    const index = sum((centred(parts.offset) - distance) / stride, addends);
    return this.inValue(base, distance, [...parent.steps, { kind: "index", index }], slot);
  }
  find(slot) {
    const direct = slot.kind === "constant" ? this.inMembers(this.layout.storage, slot.value, [], slot) : [];
    const place = direct.length === 0 ? placeOf(slot) : void 0;
    if (!place || place.preimage.length < 32) return direct;
    const input = bytesOfPreimage(place.preimage);
    const [parent] = this.at(wordOfBytes(input.slice(-32))) ?? [];
    if (!parent) return void 0;
    const { encoding, key, value } = this.typeOf(parent.type);
    if (encoding === "inplace") return void 0;
    if (encoding !== "mapping")
      return input.length === 32 ? this.inArray(parent, place.offset, slot) : void 0;
    if (place.offset.kind !== "constant") return void 0;
    const step = { kind: "key", key: input.slice(0, -32), type: this.typeOf(key).label };
    return this.inValue(value ?? "", place.offset.value, [...parent.steps, step], slot);
  }
  /** Undefined for a slot that the layout does not explain. */
  at(slot) {
    if (!this.located.has(slot)) {
      const fields = this.find(slot);
      this.located.set(slot, fields?.length ? fields : void 0);
    }
    return this.located.get(slot);
  }
  into(parent, step) {
    const { members, base, encoding, value } = this.typeOf(parent.type);
    const steps = [...parent.steps, step];
    if (step.kind === "member") {
      const member = (parent.steps.length === 0 ? this.layout.storage : members)?.find(
        ({ label }) => label === step.name
      );
      return member && this.field(steps, member.type, add(parent.slot, constant(BigInt(member.slot))), member.offset);
    }
    if (step.kind === "key") {
      return value === void 0 ? void 0 : this.field(steps, value, hashBytes([...step.key, ...bytesOfWord(parent.slot)]));
    }
    if (step.kind === "word") return this.wordField(parent, step.index);
    if (base === void 0) return void 0;
    const size = this.bytesOf(base);
    const start = encoding === "inplace" ? parent.slot : hashBytes(bytesOfWord(parent.slot));
    if (size > 16n) return this.field(steps, base, add(start, scale((size + 31n) / 32n, step.index)));
    if (step.index.kind !== "constant") return void 0;
    const [index, perSlot] = [step.index.value, 32n / size];
    return this.field(steps, base, add(start, constant(index / perSlot)), Number(index % perSlot * size));
  }
  /** The field that these steps lead to, if this layout has it. */
  following(steps) {
    const root = this.field([], "", constant(0));
    return steps.reduce((parent, step) => parent && this.into(parent, step), root);
  }
};
function bytesOfPreimage({ args, length }) {
  return args.flatMap((word, index) => bytesOfWord(word, Math.min(32, length - 32 * index)));
}
function variableOf({ steps }) {
  const first = at(steps, 0);
  return first.kind === "member" ? first.name : "";
}

// src/checks/equivalence/compare/differences.ts
function sameData(a, b) {
  if (isStream(a) && isStream(b))
    return a.source === b.source ? eq(a.size, b.size) : and(isZero(a.size), isZero(b.size));
  const { length } = isStream(a) ? partOf(b, 0, Number(sizeOf(b).min)) : a;
  return and(eq(sizeOf(a), sizeOf(b)), bytesEqual(partOf(a, 0, length), partOf(b, 0, length)));
}
function sameLog(a, b) {
  if (a.address !== b.address || a.topics.length !== b.topics.length) return ZERO;
  return all([...a.topics.map((topic, index) => eq(topic, at(b.topics, index))), bytesEqual(a.data, b.data)]);
}
function sameCall(a, b) {
  if (a.kind !== b.kind) return ZERO;
  return all([
    eq(a.to, b.to),
    eq(a.value, b.value),
    eq(a.salt ?? ZERO, b.salt ?? ZERO),
    bytesEqual(a.data, b.data)
  ]);
}
function sameList({ before, after }, same) {
  return before.length === after.length ? all(before.map((item, index) => same(item, at(after, index)))) : ZERO;
}
function storageDifferences(shared, worlds, path, call) {
  return ["storage", "transient"].flatMap((space) => {
    const stores = onBothSides((side) => accountAt(worlds[side], TARGET)[space]);
    const read = (side, { slot, low, width }) => slice(stores[side].read(slot, path), low, width);
    const compare = (parts) => {
      const values = onBothSides((side) => read(side, parts[side]));
      return { kind: "stored", space, parts, values, call, condition: differs(values.before, values.after) };
    };
    const doubt = (reason, condition) => ({ kind: "doubt", reason, condition });
    const inSlot = (side, slot) => {
      const fields = space === "storage" ? shared.fields[side].at(slot) : void 0;
      const whole = { slot, low: 0, width: 256 };
      const wholeSlot = () => compare({ before: whole, after: whole });
      if (!fields) return [wholeSlot()];
      const byField = fields.map((field) => {
        const other = shared.counterpart(side, field);
        if (other)
          return compare(
            side === "before" ? { before: field, after: other } : { before: other, after: field }
          );
        const changes = differs(read(side, field), slice(stores[side].initial(slot), field.low, field.width));
        return doubt(
          `the storage layout changed, and it writes \`${variableOf(field)}\`, which has no like on the other side`,
          changes
        );
      });
      const spare = fields.reduce(
        (bits, { low, width }) => bits & ~(lowBits(width) << BigInt(low)),
        MAX_WORD
      );
      const spareOn = (each) => and(stores[each].read(slot, path), constant(spare));
      if (!shared.matching.inPlace)
        return [...byField, doubt("it writes between the variables of a slot", truthy(spareOn(side)))];
      return [...byField, { ...wholeSlot(), condition: differs(spareOn("before"), spareOn("after")) }];
    };
    return ["before", "after"].flatMap(
      (side) => stores[side].writtenSlots().flatMap((slot) => inSlot(side, slot))
    );
  });
}
function callDifferences(shared, calls, path) {
  const withoutInitCode = (call) => creates(call) ? { ...call, data: [] } : call;
  const alike = sameList(calls, (a, b) => sameCall(withoutInitCode(a), withoutInitCode(b)));
  if (alike === ZERO) return [{ kind: "called", condition: ONE }];
  const seen = calls.before.flatMap(({ runsCode }, index) => {
    const worlds = onBothSides((side) => at(calls[side], index).world);
    return runsCode ? storageDifferences(shared, worlds, path, index) : [];
  });
  const reason = "it deploys a contract whose code or arguments changed";
  return [
    { kind: "called", condition: isZero(alike) },
    { kind: "doubt", reason, condition: isZero(sameList(calls, sameCall)) },
    ...seen
  ];
}
function differencesBetween(shared, endings) {
  const { before, after } = endings;
  if (before.kind !== after.kind) return [{ kind: "outcome", condition: ONE }];
  if (before.kind === "revert") return [];
  const { path } = after.state;
  const found = [
    { kind: "returned", condition: isZero(sameData(before.data, after.data)) },
    ...storageDifferences(shared, { before: before.state.world, after: after.state.world }, path),
    {
      kind: "logged",
      condition: isZero(sameList({ before: before.state.logs, after: after.state.logs }, sameLog))
    },
    ...callDifferences(shared, { before: before.state.outgoing, after: after.state.outgoing }, path)
  ];
  return found.filter(
    ({ condition }, index) => path.known(condition) !== false && found.findIndex((each) => each.condition === condition) === index
  );
}

// src/checks/equivalence/compare/example.ts
var USUAL_SENDER = 0xa11cen;
var FRIENDLY_ADDRESSES = [USUAL_SENDER, 0xb0b0bn, 0xca201n, 0xda7e0n, 0xe7e01n, 0xf2a2cn].map(constant);
var STEPS_FOR_A_WISH = 60;
var STEADY_BYTES = 256;
var LONGEST_ANSWER = constant(1024);
var AMPLE_GAS = constant(2 ** 29);
var symbolsIn = (terms) => subterms(terms).filter((term) => term.kind === "symbol");
var readsGas = (terms) => symbolsIn(terms).some(({ name }) => name.startsWith(GAS_LEFT));
var callsOf = ({ before, after }) => [
  ...before.state.outgoing,
  ...after.state.outgoing
];
function steadyAnswers({ state: { outgoing } }) {
  const asked = outgoing.filter(({ kind }) => kind === "staticcall");
  return asked.flatMap(
    (call, index) => asked.slice(0, index).filter(({ world }) => world === call.world).map((earlier) => {
      const [a, b] = [earlier.answer, call.answer];
      const sameStart = bytesEqual(partOf(a.data, 0, STEADY_BYTES), partOf(b.data, 0, STEADY_BYTES));
      const alike = a.success === b.success ? all([eq(sizeOf(a.data), sizeOf(b.data)), sameStart]) : ZERO;
      return implies(sameCall(earlier, call), alike);
    })
  );
}
function replayable(conditions, endings) {
  return [
    ...symbolsIn(conditions).flatMap((term) => term.name.startsWith(GAS_LEFT) ? [eq(term, AMPLE_GAS)] : []),
    ...[endings.before, endings.after].flatMap(steadyAnswers),
    ...callsOf(endings).map(({ answer }) => atMost(sizeOf(answer.data), LONGEST_ANSWER))
  ];
}
function declaredValues({ shared, conditions }) {
  const inPlay = new Set(symbolsIn(conditions));
  return ["after", "before"].flatMap(
    (side) => [...shared.versions[side].facts.initialValues].flatMap(([name, value]) => {
      const field = shared.fields[side].following([{ kind: "member", name }]);
      if (!field || !shared.touched[side].has(field.slot)) return [];
      const held = slice(shared.storage(side, false).initial(field.slot), field.low, field.width);
      return symbolsIn([held]).some((term) => inPlay.has(term)) ? [eq(held, constant(value & lowBits(field.width)))] : [];
    })
  );
}
function wishesFor(found) {
  const { conditions, endings } = found;
  const calls = callsOf(endings).filter((call) => !creates(call));
  const looksLikeAddress = (term) => term.bits === lowBits(ADDRESS_BITS) && !(term.kind === "symbol" && term.name === "ecrecover") && (term.kind === "symbol" || term.kind === "slice" && term.args[0]?.kind === "symbol");
  const addresses = /* @__PURE__ */ new Set([
    SENDER,
    ...calls.map(({ to }) => to),
    ...subterms(conditions).filter(looksLikeAddress)
  ]);
  const transients = symbolsIn(conditions).filter(({ name }) => name === "transient");
  const isOrdinary = (address) => all([atMost(constant(65536), address), differs(address, constant(TARGET))]);
  return [
    [isZero(VALUE)],
    ...declaredValues(found).map((wish) => [wish]),
    ...transients.map((value) => [isZero(value)]),
    ...[...addresses].map((address, index) => {
      const own = FRIENDLY_ADDRESSES.slice(index, index + 1);
      return [
        ...[...own, ...FRIENDLY_ADDRESSES.slice(0, index)].map((each) => eq(address, each)),
        isOrdinary(address)
      ];
    }),
    ...calls.map(({ answer }) => [ZERO, constant(32)].map((size) => eq(sizeOf(answer.data), size)))
  ];
}
function tidyModel(found) {
  const conditions = [...found.conditions];
  let { model } = found;
  for (const alternatives of wishesFor(found)) {
    for (const wish of alternatives) {
      const granted = searchModel([...conditions, wish], model, STEPS_FOR_A_WISH);
      if (!granted) continue;
      conditions.push(wish);
      model = granted;
      break;
    }
  }
  const shrunk = shrinkModel(conditions, model);
  const bare = new Model().with(symbolsIn(conditions).map((term) => [term, shrunk.valueOf(term)]));
  return bare.satisfies(conditions) ? bare : shrunk;
}

// src/checks/equivalence/describe/witness.ts
var MOST_FACTS_IN_SUMMARY = 4;
var SIDES = ["before", "after"];
function startingValues(vocabulary, side, slot, decisive = /* @__PURE__ */ new Set()) {
  const word = vocabulary.shared.storage(side, false).initial(slot);
  const fields = vocabulary.fieldsAt(side, "storage", slot);
  return (fields.length > 0 ? fields : [{ slot, low: 0, width: 256 }]).flatMap((part) => {
    const held = slice(word, part.low, part.width);
    const value = vocabulary.model.valueOf(held);
    const { name, write } = vocabulary.place(side, "storage", { ...part, slot });
    return value === 0n && !decisive.has(held) ? [] : [`${name} = ${write(value)}`];
  });
}
function surroundings(vocabulary, { conditions, model }) {
  const environment = new Set(Object.values(UNKNOWN_ENVIRONMENT)).add(VALUE);
  return symbolsIn([...conditions, VALUE]).flatMap((term) => {
    const value = model.valueOf(term);
    const [argument] = term.args;
    if (value === 0n) return [];
    if (environment.has(term))
      return [`${term.name} = ${term.width === 160 ? vocabulary.address(value) : numeral(value)}`];
    if (term.name === "ecrecover") return [`ecrecover(\u2026) = ${vocabulary.address(value)}`];
    if (!argument) return [];
    if (term.name === "balance")
      return [`${vocabulary.address(model.valueOf(argument))}.balance = ${numeral(value)}`];
    const { name } = vocabulary.place("after", "transient", { slot: argument, low: 0, width: 256 });
    return term.name === "transient" ? [`${name} = ${numeral(value)}`] : [];
  });
}
function answers(vocabulary, { endings, model }) {
  const side = endings.before.state.outgoing.length > endings.after.state.outgoing.length ? "before" : "after";
  return endings[side].state.outgoing.flatMap((call) => {
    const hex = hexOfData(model, call.answer.data);
    const said = hex.length === 64 ? numeral(BigInt(`0x${hex}`)) : shortHex(hex);
    const what = describeCall(vocabulary, side, call).slice(1, -1);
    if (!call.answer.success) return [`${what} reverts`];
    if (!call.runsCode)
      return call.data.length > 0 ? [`${vocabulary.address(model.valueOf(call.to))} has no code`] : [];
    return call.data.length === 0 && hex === "" ? [] : [`${what} returns ${hex === "" ? "nothing" : said}`];
  });
}
function newlyDecisive({ endings: { before, after } }) {
  if (before.kind === "revert") return /* @__PURE__ */ new Set();
  const old = new Set(subterms(before.state.path.conditions));
  return new Set(subterms(after.state.path.conditions).filter((term) => !old.has(term)));
}
function startingState(vocabulary, found) {
  const { shared, model } = found;
  const caller = model.valueOf(SENDER);
  const sender = caller === USUAL_SENDER ? [] : [
    `msg.sender = ${caller === 0n || caller === TARGET ? vocabulary.address(caller) : `0x${caller.toString(16)}`}`
  ];
  const decisive = newlyDecisive(found);
  const stored = SIDES.flatMap(
    (side) => [...shared.touched[side]].flatMap((slot) => startingValues(vocabulary, side, slot, decisive))
  );
  const immutables = SIDES.flatMap(
    (side) => shared.versions[side].immutables.flatMap((each) => {
      const value = model.valueOf(shared.immutable(side, each));
      return value === 0n ? [] : [`${each.name} = ${vocabulary.value(each.type, value)}`];
    })
  );
  return [
    .../* @__PURE__ */ new Set([
      ...sender,
      ...stored,
      ...immutables,
      ...surroundings(vocabulary, found),
      ...answers(vocabulary, found)
    ])
  ];
}
var contrast = (verb, said) => `${verb} ${said.before} before and ${said.after} after`;
function listContrast(verb, lists, isSame, say) {
  const { before, after } = lists;
  let index = 0;
  while (index < before.length && index < after.length && isSame(at(before, index), at(after, index)))
    index++;
  const said = onBothSides(
    (side) => index < lists[side].length ? say(side, at(lists[side], index)) : index > 0 ? "nothing more" : "nothing"
  );
  return contrast(index === 0 ? verb : `${verb}, after ${index === 1 ? "one" : index} alike,`, said);
}
function describeDifference(vocabulary, { difference, endings, model }) {
  switch (difference.kind) {
    case "outcome":
      return contrast(
        "",
        onBothSides((side) => {
          const { kind, data } = endings[side];
          const said = (kind === "revert" ? describeRevert : describeResult)(vocabulary, side, data);
          if (kind === "revert") return said === "no data" ? "reverts" : `reverts with ${said}`;
          return said === "nothing" ? "succeeds" : `returns ${said}`;
        })
      ).trim();
    case "stored": {
      const { space, parts, values, call } = difference;
      const { name, write } = vocabulary.place("after", space, parts.after);
      const said = onBothSides((side) => `\`${write(model.valueOf(values[side]))}\``);
      if (call === void 0) return contrast(`leaves \`${name}\` at`, said);
      const callee = describeCall(vocabulary, "after", at(endings.after.state.outgoing, call));
      return contrast(`calls ${callee} while \`${name}\` is`, said);
    }
    case "logged":
      return listContrast(
        "emits",
        onBothSides((side) => endings[side].state.logs),
        (a, b) => model.satisfies([sameLog(a, b)]),
        (side, log) => describeLog(vocabulary, side, log)
      );
    case "called":
      return listContrast(
        "calls",
        onBothSides((side) => endings[side].state.outgoing),
        (a, b) => model.satisfies([sameCall(a, b)]),
        (side, call) => describeCall(vocabulary, side, call)
      );
    default:
      return contrast(
        "returns",
        onBothSides((side) => describeResult(vocabulary, side, endings[side].data))
      );
  }
}
function describeCase(found) {
  const vocabulary = new Vocabulary(found.shared, found.input, found.model);
  const [state, call] = [startingState(vocabulary, found), describeEntry(vocabulary)];
  const shown = state.slice(0, MOST_FACTS_IN_SUMMARY).map((fact) => `\`${fact}\``);
  if (state.length > shown.length) shown.push(`${state.length - shown.length} more`);
  const given = shown.length === 0 ? "" : `With ${new Intl.ListFormat("en-GB").format(shown)}, `;
  return { summary: `${given}\`${call}\` ${describeDifference(vocabulary, found)}.`, call, state };
}
function reentryReason({ shared, input, model, conditions }, { reentry }) {
  const vocabulary = new Vocabulary(shared, input, model);
  const changed = symbolsIn(conditions).filter(({ name }) => name.startsWith("after call"));
  if (!reentry || changed.length === 0)
    return "it differs if assembly has left in storage a value that its type does not allow";
  const names = changed.flatMap(
    ({ name, args: [slot] }) => slot && name.endsWith("storage") ? vocabulary.fieldsAt("after", "storage", slot).slice(0, 1) : []
  );
  const variables = [
    ...new Set(names.map(({ steps: [first] }) => first?.kind === "member" ? `\`${first.name}\`` : ""))
  ];
  return `it differs if a callee calls back and changes ${variables.length === 1 ? variables.join() : "the contract's state"}`;
}

// src/checks/equivalence/replay/predict.ts
function expectationOf({ difference, endings, model }, side) {
  const { data, state } = endings[side];
  switch (difference.kind) {
    case "returned":
      return { kind: "returned", data: hexOfData(model, data) };
    case "stored": {
      const { slot, low, width } = difference.parts[side];
      const part = { space: difference.space, slot: model.valueOf(slot), low, width };
      const value = model.valueOf(difference.values[side]);
      if (difference.call === void 0) return { kind: "stored", part, value };
      const answer = state.outgoing.slice(0, difference.call).filter((call) => call.runsCode && !creates(call)).length;
      return { kind: "seen", part, value, answer };
    }
    case "logged":
      return {
        kind: "logged",
        logs: state.logs.map((log) => ({
          topics: log.topics.map((topic) => model.valueOf(topic)),
          data: model.hexOf(log.data)
        }))
      };
    case "called": {
      const calls = state.outgoing.map((call) => ({
        kind: call.kind,
        to: model.valueOf(call.to),
        value: model.valueOf(call.value),
        data: model.hexOf(call.data)
      }));
      const everyCall = [...endings.before.state.outgoing, ...endings.after.state.outgoing];
      return { kind: "called", calls, watched: [...new Set(everyCall.map(({ to }) => model.valueOf(to)))] };
    }
    default:
      return { kind: "outcome" };
  }
}
function observedTerms({ conditions, endings }) {
  const calls = [...endings.before.state.outgoing, ...endings.after.state.outgoing];
  const logs = [...endings.before.state.logs, ...endings.after.state.logs];
  const bytes = [...calls, ...logs].flatMap(
    ({ data }) => data.flatMap((byte) => typeof byte === "number" ? [] : [byte.word])
  );
  return [
    ...conditions,
    ...calls.flatMap(({ to, value }) => [to, value]),
    ...logs.flatMap(({ topics }) => topics),
    ...bytes
  ];
}
function scenarioOf(found, side) {
  const { shared, model, endings, input } = found;
  const version = shared.versions[side];
  const vocabulary = new Vocabulary(shared, input, model);
  const symbols = symbolsIn([...observedTerms(found), symbol("balance", ETHER_BITS, [SENDER])]);
  const applied = (wanted) => symbols.filter(({ name }) => name === wanted).map((term) => ({ args: term.args.map((arg) => model.valueOf(arg)), value: model.valueOf(term) }));
  const table = (name) => new Map(applied(name).map(({ args, value: value2 }) => [at(args, 0), value2]));
  const storage = shared.storage(side, false);
  const stored = shared.slotsInUse(side).map((slot) => ({
    space: "storage",
    slot: model.valueOf(slot),
    value: model.valueOf(storage.initial(slot)),
    label: startingValues(vocabulary, side, slot).join(", ")
  }));
  const transient = [...table("transient")].map(([slot, value2]) => ({
    space: "transient",
    slot,
    value: value2,
    label: ""
  }));
  const immutables = version.immutables.map((each) => ({ ...each, value: shared.immutable(side, each) }));
  const [sender, value] = [model.valueOf(SENDER), model.valueOf(VALUE)];
  const environment = new Set(Object.values(UNKNOWN_ENVIRONMENT));
  const balances = [...table("balance")].map(([address, held]) => ({
    address,
    value: held + (address === sender ? value : 0n)
  }));
  const answered = endings[side].state.outgoing.filter((call) => call.runsCode && !creates(call));
  const hasCode = [...table("codesize")].filter(([address, size]) => size > 0n && address !== TARGET);
  return {
    code: model.hexOf(runtimeCode({ code: version.code, immutables })),
    immutables: immutables.map((each) => ({
      name: each.name,
      starts: each.starts,
      value: model.valueOf(each.value)
    })),
    libraries: version.libraries,
    slots: [...new Map(stored.map((each) => [each.slot, each])).values(), ...transient].filter(
      (each) => each.value !== 0n
    ),
    balances: balances.filter((each) => each.value !== 0n),
    environment: new Map(
      symbols.filter((term) => environment.has(term)).map((term) => [term.name, model.valueOf(term)])
    ),
    blockHashes: table("blockhash"),
    callees: hasCode.map(([address]) => address),
    answers: answered.map(({ answer }) => ({ success: answer.success, data: hexOfData(model, answer.data) })),
    signers: applied("ecrecover").filter((each) => each.value !== 0n).map((each) => ({ input: each.args.map((word) => hexOf(word)).join(""), signer: each.value })),
    sender,
    value,
    calldata: model.hexOf(input.calldata[side]),
    succeeds: endings[side].kind === "success",
    expected: expectationOf(found, side)
  };
}

// src/checks/equivalence/compare/same-code.ts
function isSameCode(shared) {
  const { before, after } = onBothSides((side) => {
    const { code, selector, libraries, immutables, facts } = shared.versions[side];
    const values = immutables.map((each) => `${shared.immutable(side, each).id} at ${each.starts.join()}`);
    const linked = libraries.map((library) => library.code);
    return facts.hasStubs ? void 0 : [code, selector, ...values.sort(), ...linked].join("\n");
  });
  return shared.matching.inPlace && before !== void 0 && before === after;
}

// src/checks/equivalence/storage/shared-state.ts
var ONE_SIDED = "one-sided ";
var LENGTH_BITS = 64;
var BEYOND_ANY_LAYOUT = 1n << 24n;
var otherSide = (side) => side === "before" ? "after" : "before";
function widthOf(label) {
  const [, family, size] = /^(u?int|bytes)(\d+)$/.exec(label) ?? [];
  if (family !== void 0) return Number(size) * (family === "bytes" ? 8 : 1);
  return label === "address" ? 160 : label === "bool" || label.startsWith("enum ") ? 8 : 256;
}
function argumentsOf(step) {
  return step.kind === "member" ? [] : step.kind === "key" ? wordsOf(step.key) : [step.index];
}
function patternOf(step) {
  return step.kind === "member" ? `.${step.name}` : step.kind === "key" ? `[${step.key.length}]` : `[${step.kind}]`;
}
function liesApart(slot) {
  const place = placeOf(slot);
  if (!place) return slot.min >= BEYOND_ANY_LAYOUT;
  return place.preimage.length < 32 || liesApart(wordOfBytes(bytesOfPreimage(place.preimage).slice(-32)));
}
var SharedState = class {
  constructor(versions) {
    this.versions = versions;
    this.matching = matchVariables(versions);
    this.fields = onBothSides(
      (side) => new Fields(layoutOf(versions[this.matching.inPlace ? "after" : side]))
    );
  }
  versions;
  matching;
  fields;
  /** The slots whose starting value each side has asked for. */
  touched = onBothSides(() => /* @__PURE__ */ new Set());
  /** Where the other side stores the same variable with the same type. */
  counterpart(side, field) {
    if (this.matching.inPlace) return field;
    const name = this.matching.names[side].get(variableOf(field));
    const steps = [{ kind: "member", name: name ?? "" }, ...field.steps.slice(1)];
    const other = this.fields[otherSide(side)].following(steps);
    return other && this.kindOf(otherSide(side), other) === this.kindOf(side, field) ? other : void 0;
  }
  /** Where a side keeps all that either side has read. */
  slotsInUse(side) {
    const other = otherSide(side);
    const translated = [...this.touched[other]].flatMap((slot) => {
      const fields = this.matching.inPlace ? void 0 : this.fields[other].at(slot);
      return fields?.flatMap((field) => this.counterpart(other, field)?.slot ?? []) ?? [slot];
    });
    return [.../* @__PURE__ */ new Set([...this.touched[side], ...translated])];
  }
  kindOf(side, { type, label, width }) {
    return this.fields[side].typeOf(type).encoding === "dynamic_array" ? "length" : `${plainLabel(label)} ${width}`;
  }
  /** Keeps only what the type allows. */
  wellFormed(label, value) {
    const name = /^enum (.*)/.exec(plainLabel(label))?.[1] ?? "";
    const members = this.versions.before.facts.enumSizes.get(name) ?? this.versions.after.facts.enumSizes.get(name);
    if (members !== void 0) return ite(lt(value, constant(members)), value, ZERO);
    if (label.endsWith("[]") && !label.startsWith("word of ")) return slice(value, 0, LENGTH_BITS);
    return label === "bool" ? slice(value, 0, 1) : value;
  }
  named(side, field, isShared, era) {
    const own = variableOf(field);
    const name = side === "before" ? own : this.matching.names.after.get(own) ?? own;
    const pattern = field.steps.slice(1).map(patternOf).join("");
    if (!isShared) return symbol(`${ONE_SIDED}${own} ${era}${side} ${field.low}`, field.width, [field.slot]);
    return symbol(`${era}variable ${name}${pattern}`, field.width, field.steps.flatMap(argumentsOf));
  }
  isImmutableOn(side, name, label) {
    return this.versions[side].immutables.some(
      (each) => each.name === name && plainLabel(each.type) === plainLabel(label)
    );
  }
  immutable(side, { name, type, starts }) {
    const label = plainLabel(type);
    const otherName = this.matching.names[side].get(name);
    const stored = this.matching.inPlace ? void 0 : this.fields[otherSide(side)].following([{ kind: "member", name: otherName ?? "" }]);
    const isStored = stored !== void 0 && plainLabel(stored.label) === label;
    const sourceOf = (each, called = "") => this.versions[each].facts.immutableSources.get(called);
    const isSetAlike = sourceOf(side, name) === sourceOf(otherSide(side), otherName);
    const isShared = isStored || isSetAlike && this.isImmutableOn(otherSide(side), otherName, label);
    const width = widthOf(label);
    const steps = [{ kind: "member", name }];
    const value = this.wellFormed(
      label,
      this.named(side, { steps, label, width, slot: constant(starts[0] ?? 0), low: 0 }, isShared, "")
    );
    if (label.startsWith("bytes")) return scale(powerOfTwo(256 - width), value);
    return label.startsWith("int") ? signedSlice(value, 0, width) : value;
  }
  startingField(side, field, era) {
    if (this.matching.inPlace)
      return slice(symbol(`${era}storage`, 256, [field.slot]), field.low, field.width);
    const otherName = this.matching.names[side].get(variableOf(field));
    const isShared = this.counterpart(side, field) !== void 0 || this.isImmutableOn(otherSide(side), otherName, field.label);
    return this.named(side, field, isShared, era);
  }
  /**
   * A side's storage. With `reentry`, it is the storage after a callee had the chance to call back: unknown
   * again, but for the variables that nothing writes. `isRaw` allows values that their types do not.
   */
  storage(side, isRaw, reentry) {
    const era = reentry ? `after call ${reentry.call}: ` : "";
    const isKept = (field) => {
      const [name, other] = [variableOf(field), otherSide(side)];
      const otherName = this.matching.names[side].get(name) ?? name;
      return this.versions[side].facts.neverWritten.includes(name) && this.versions[other].facts.neverWritten.includes(otherName);
    };
    return new Store((slot) => {
      if (!reentry) this.touched[side].add(slot);
      const fields = isRaw ? void 0 : this.fields[side].at(slot);
      if (!fields) {
        if (!this.matching.inPlace && !liesApart(slot))
          unsupported("a computed slot in a storage layout that moved");
        return symbol(`${era}storage`, 256, [slot]);
      }
      const valueOf = (field) => reentry && isKept(field) ? slice(reentry.earlier.read(slot), field.low, field.width) : this.wellFormed(field.label, this.startingField(side, field, era));
      return sum(
        0n,
        fields.map((field) => [powerOfTwo(field.low), valueOf(field)])
      );
    });
  }
};

// src/checks/equivalence/compare/inputs.ts
var FALLBACK_LENGTHS = [0, 1, 4, 36, 68];
function fallbackInputs(job) {
  const selectors = [];
  for (const { abi } of [job.before, job.after])
    new Interface(abi).forEachFunction(({ selector }) => selectors.push(BigInt(selector)));
  const alwaysReceives = [job.before, job.after].every(
    ({ abi }) => abi.some(({ type }) => type === "receive")
  );
  const lengths = FALLBACK_LENGTHS.filter((length) => length > 0 || !alwaysReceives);
  const { shapes } = argumentShapes([{ type: "bytes" }], { arrays: [], bytes: lengths });
  const inputs = shapes.map(({ values }) => {
    const data = values.flatMap((value) => value.kind === "bytes" ? value.bytes : []);
    const selector = wordOfBytes(sliceBytes(data, 0, 4));
    const conditions = data.length < 4 ? [] : selectors.map((taken) => differs(selector, constant(taken)));
    return { values, calldata: { before: data, after: data }, conditions };
  });
  return { inputs, bound: `calldata of ${lengths.join(", ")} bytes` };
}
function inputsOf(job) {
  if (job.inputs === "fallback") return fallbackInputs(job);
  const { shapes, bound } = argumentShapes(job.inputs, job.lengths);
  const inputs = shapes.map(({ values, data }) => ({
    values,
    calldata: onBothSides((side) => [...bytesOfHex(job[side].selector), ...data]),
    conditions: []
  }));
  return { inputs, bound };
}

// src/checks/equivalence/compare/obstacles.ts
function reachesUnimplemented({ kind, data }) {
  if (kind !== "revert" || isStream(data) || data.length !== 32) return false;
  return wordsOf(data).every(({ min, max }) => min === UNIMPLEMENTED && max === UNIMPLEMENTED);
}
function unlistedLayoutChange({ shared, difference, conditions }) {
  const { before, after } = shared.versions;
  const names = [...before.facts.unlistedLayout.keys(), ...after.facts.unlistedLayout.keys()];
  const changed = names.find(
    (name) => before.facts.unlistedLayout.get(name) !== after.facts.unlistedLayout.get(name)
  );
  if (changed === void 0) return void 0;
  const slots = symbolsIn(conditions).flatMap(
    ({ name, args }) => /(storage|transient)$/.test(name) ? [{ name, args }] : []
  );
  if (difference.kind === "stored")
    slots.push({ name: difference.space, args: [difference.parts.after.slot] });
  const isUnlisted = slots.some(
    ({ name, args: [slot] }) => name.endsWith("transient") || slot && !shared.fields.after.at(slot)
  );
  return isUnlisted ? `the layout of ${changed} changed, in storage that the compiler does not list` : void 0;
}
function usesHeirDifferently({ endings, difference, model }) {
  const calls = onBothSides((side) => endings[side].state.outgoing);
  const isHeirs = (index) => [calls.before[index], calls.after[index]].some((call) => call?.to.min === HEIR && call.to.max === HEIR);
  if (difference.kind === "stored" && difference.call !== void 0 && isHeirs(difference.call)) return true;
  const longest = calls.before.length > calls.after.length ? calls.before : calls.after;
  const parting = longest.findIndex((_, index) => {
    const [a, b] = [calls.before[index], calls.after[index]];
    return a && b ? !model.satisfies([sameCall(a, b)]) : endings[a ? "after" : "before"].kind === "success";
  });
  return parting >= 0 && isHeirs(parting);
}
function obstacleTo(found) {
  const { difference, conditions, shared } = found;
  if (difference.kind === "doubt") return difference.reason;
  if (!shared.versions.before.layout || !shared.versions.after.layout)
    return "the compiler gave no storage layout";
  if (usesHeirDifferently(found))
    return "it makes other use of a function that is left to heirs to implement";
  const lone = symbolsIn(conditions).find(({ name: name2 }) => name2.startsWith(ONE_SIDED));
  const name = /^[\w$]+/.exec(lone?.name.slice(ONE_SIDED.length) ?? "")?.[0];
  if (name !== void 0)
    return `it depends on \`${name}\`, which is not declared and set alike on both sides`;
  return unlistedLayoutChange(found);
}

// src/checks/equivalence/compare/pairs.ts
var STIPEND = 2300n;
var canChangeState = ({ kind, runsCode, answer }) => runsCode && answer.success && kind !== "staticcall";
function afterReentry(shared, side, isRaw, state, call) {
  const { world, gas } = call;
  const index = state.outgoing.length;
  const era = `after call ${index}: `;
  const transient = Store.unknown(`${era}transient`);
  if (gas && state.path.range(gas).max <= STIPEND) return withAccount(world, TARGET, { transient });
  const storage = shared.storage(side, isRaw, { call: index, earlier: accountAt(world, TARGET).storage });
  const outsideCodeSize = (address) => {
    const later = symbol(`${era}codesize`, 16, [address]);
    const earlier = world.outsideCodeSize?.(address) ?? later;
    return ite(earlier, earlier, later);
  };
  const balances = Store.unknown(`${era}balance`, ETHER_BITS);
  return withAccount({ ...world, balances, outsideCodeSize }, TARGET, { storage, transient });
}
function startOf(shared, side, { rawSlots }) {
  const version = shared.versions[side];
  const immutables = version.immutables.map((each) => ({
    value: shared.immutable(side, each),
    starts: each.starts
  }));
  return arbitraryState({ ...version, immutables, storage: shared.storage(side, rawSlots) }, void 0);
}
var isFinished = (ending) => "data" in ending;
async function* pairsOfPaths(shared, input, liberties, exploration) {
  const starts = onBothSides((side) => startOf(shared, side, liberties));
  const run = (side) => {
    const afterOutsideCall = (state, call) => liberties.reentry && canChangeState(call) ? afterReentry(shared, side, liberties.rawSlots, state, call) : call.world;
    const hooks = { ...exploration.hooks, afterOutsideCall };
    return explore(starts[side], arbitraryCall(input.calldata[side]), { ...exploration, hooks });
  };
  for (const condition of input.conditions) starts.before.path.assume(condition);
  for await (const before of run("before")) {
    if (!isFinished(before)) {
      yield before;
      continue;
    }
    starts.after.path = before.state.path;
    for await (const after of run("after")) yield isFinished(after) ? { before, after } : after;
  }
}

// src/checks/equivalence/compare/comparer.ts
var FIRST_TRY_SECONDS = 0.5;
var STRICT = { reentry: false, rawSlots: false };
var GAS_DEPENDENT = "the result depends on `gasleft()`, and gas is not compared";
var OUT_OF_TIME = "the time budget ran out";
var Comparer = class {
  constructor(job, oracle) {
    this.job = job;
    this.oracle = oracle;
    this.shared = new SharedState(job);
  }
  job;
  oracle;
  shared;
  doubts = /* @__PURE__ */ new Set();
  bounds = /* @__PURE__ */ new Set();
  notes = /* @__PURE__ */ new Map();
  witness;
  liberties = STRICT;
  callsOut = false;
  isOver() {
    return this.witness !== void 0 || this.oracle.budget.secondsLeft() === 0;
  }
  async noteUnfinished({ kind, reason, state: { path } }) {
    const reasons = kind === "bound" ? this.bounds : this.doubts;
    if (reasons.has(reason)) return;
    const verdict = await this.oracle.solve(path.conditions, path.hint, FIRST_TRY_SECONDS);
    if (verdict.status !== "unsat") reasons.add(reason);
  }
  async noteAsides(input, endings) {
    const { before, after } = endings;
    const { conditions, hint } = after.state.path;
    if (before.kind === "revert" && after.kind === "revert" && !this.notes.has("revert")) {
      const verdict = await this.oracle.glance(
        [...conditions, isZero(sameData(before.data, after.data))],
        hint
      );
      if (verdict.status === "unknown") this.notes.set("perhaps", "Revert data may differ.");
      if (verdict.status !== "sat" || readsGas(conditions)) return;
      const vocabulary = new Vocabulary(this.shared, input, verdict.model);
      const said = onBothSides((side) => describeRevert(vocabulary, side, endings[side].data));
      this.notes.delete("perhaps");
      this.notes.set("revert", `Revert data differs: ${said.before} before, ${said.after} after.`);
    }
    for (const [index, { gas }] of before.kind === "success" ? before.state.outgoing.entries() : []) {
      const other = after.state.outgoing[index]?.gas;
      if (!gas || !other || readsGas([gas]) && readsGas([other]) || after.state.path.known(differs(gas, other)) === false)
        continue;
      this.notes.set("gas", "A call is given a different amount of gas, which is not compared.");
    }
  }
  /** Only a difference that needs none of the liberties can be replayed, and so refute. */
  async pursue(found) {
    const obstacle = obstacleTo(found);
    if (obstacle !== void 0 || this.liberties !== STRICT) {
      this.doubts.add(
        obstacle ?? (readsGas(found.conditions) ? GAS_DEPENDENT : reentryReason(found, this.liberties))
      );
      return;
    }
    const conditions = [...found.conditions, ...replayable(found.conditions, found.endings)];
    const verdict = await this.oracle.solve(conditions, found.model, 4 * FIRST_TRY_SECONDS);
    const isGasBound = readsGas([found.difference.condition]);
    if (verdict.status !== "sat" || isGasBound) {
      this.doubts.add(
        readsGas(conditions) ? GAS_DEPENDENT : "it differs only for answers that a called contract is unlikely to give"
      );
      return;
    }
    const tidy = { ...found, model: tidyModel({ ...found, conditions, model: verdict.model }) };
    this.witness = { ...describeCase(tidy), scenarios: onBothSides((side) => scenarioOf(tidy, side)) };
  }
  async settle(suspicion, seconds) {
    const verdict = await this.oracle.solve(
      suspicion.conditions,
      suspicion.endings.after.state.path.hint,
      seconds
    );
    if (verdict.status === "sat") await this.pursue({ ...suspicion, model: verdict.model });
    if (verdict.status === "unknown" && (!verdict.timedOut || seconds === void 0))
      this.doubts.add(verdict.reason);
    return verdict;
  }
  /** Returns the suspicions that a first try did not settle. */
  async examine(input, endings) {
    const { shared } = this;
    const { state } = endings.after;
    if (reachesUnimplemented(endings.before) || reachesUnimplemented(endings.after)) {
      await this.noteUnfinished({
        kind: "unknown",
        reason: "it calls a function that is left to heirs to implement",
        state
      });
      return [];
    }
    this.callsOut ||= [...endings.before.state.outgoing, ...state.outgoing].some(canChangeState);
    await this.noteAsides(input, endings);
    const hard = [];
    for (const difference of differencesBetween(shared, endings)) {
      const suspicion = {
        shared,
        input,
        endings,
        difference,
        conditions: [...state.path.conditions, difference.condition]
      };
      const verdict = await this.settle(suspicion, FIRST_TRY_SECONDS);
      if (verdict.status === "unknown" && verdict.timedOut) hard.push(suspicion);
      if (this.witness) break;
    }
    return hard;
  }
  async pass(inputs) {
    const exploration = {
      oracle: this.oracle,
      loopBound: this.job.loopBound,
      hooks: { onJump: mergeBranches }
    };
    let hard = [];
    for (const input of inputs) {
      for await (const found of pairsOfPaths(this.shared, input, this.liberties, exploration)) {
        if ("reason" in found) await this.noteUnfinished(found);
        else {
          try {
            hard.push(...await this.examine(input, found));
          } catch (error) {
            if (!(error instanceof Interruption && "reason" in error.request)) throw error;
            this.doubts.add(error.request.reason);
          }
        }
        if (this.isOver() || this.liberties !== STRICT && this.doubts.size > 0) return;
      }
    }
    for (let seconds = 4 * FIRST_TRY_SECONDS; hard.length > 0; seconds *= 4) {
      const harder = [];
      for (const suspicion of hard) {
        const verdict = await this.settle(suspicion, hard.length === 1 ? void 0 : seconds);
        if (this.isOver()) return;
        if (verdict.status === "unknown" && verdict.timedOut && hard.length > 1) harder.push(suspicion);
      }
      hard = harder;
    }
  }
  async compare() {
    if (isSameCode(this.shared)) return { doubts: [], bounds: [], notes: [], timedOut: false };
    const { inputs, bound } = inputsOf(this.job);
    if (bound !== void 0) this.bounds.add(bound);
    await this.pass(inputs);
    const { writesRawSlots } = this.job.before.facts;
    if (writesRawSlots && !this.shared.matching.inPlace)
      this.doubts.add("the storage layout moved, and assembly writes to it");
    if (!this.isOver() && this.doubts.size === 0 && (this.callsOut || writesRawSlots)) {
      this.liberties = { reentry: this.callsOut, rawSlots: writesRawSlots };
      await this.pass(inputs);
    }
    const timedOut = !this.witness && this.isOver();
    const doubts = timedOut ? [...this.doubts].filter((doubt) => !/time(d out| budget)/.test(doubt)).concat(OUT_OF_TIME) : [...this.doubts];
    return {
      witness: this.witness,
      doubts,
      bounds: [...this.bounds],
      notes: [...this.notes.values()],
      timedOut
    };
  }
};
async function compareVersions(job, oracle) {
  const start = performance.now();
  for (const { facts } of [job.before, job.after]) {
    for (const text of facts.strings) hashBytes([...Buffer.from(text)]);
    facts.slotLiterals.forEach(declareUnhashed);
  }
  return { ...await new Comparer(job, oracle).compare(), seconds: (performance.now() - start) / 1e3 };
}

// src/checks/equivalence/equivalence.worker.ts
serveJobs((job, solver, budget) => compareVersions(job, new Oracle(solver, budget)));
