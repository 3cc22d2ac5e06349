// halmos's `svm.create*` and Forge's `random*`, which may give any value, and storage that may hold anything.
import { encodeValues, unknownValue, type AbiValue } from "../../../symbolic/abi.js";
import { unsupported } from "../../../symbolic/evm/interruption.js";
import type { CallResult } from "../../../symbolic/evm/state.js";
import { accountAt, withAccount } from "../../../symbolic/evm/world.js";
import { atMost } from "../../../symbolic/terms/compare.js";
import { and, ite } from "../../../symbolic/terms/logic.js";
import { ZERO, freshSymbol, symbol } from "../../../symbolic/terms/term.js";
import { anyCalldata } from "./calldata.js";
import {
  answer,
  refusal,
  update,
  type Cheatcode,
  type Cheatcodes,
  type TestState,
  type Use,
} from "./state.js";

const WORD_BITS = 256n;

const nextName = ({ extension }: TestState): string => `choice${String(extension.choices.length)}`;

function choose({ state }: Use, label: string, value: AbiValue): CallResult {
  const data = encodeValues([value]);
  update(state, { choices: [...state.extension.choices, { label, type: value.type, answer: data }] });
  return { success: true, data };
}

/** The name that the test gives the value as its last argument, or else the cheatcode's. */
type Labeller = (use: Use) => string;

function named(position: number): Labeller {
  return ({ args }) => args.text(position) ?? "";
}

function anyOf(type: string, label: Labeller): Cheatcode {
  return (use) =>
    choose(
      use,
      label(use),
      unknownValue({ type }, nextName(use.state), () => 0),
    );
}

function anyInteger(base: "uint" | "int", label: Labeller): Cheatcode {
  return (use) => {
    const bits = use.state.path.concrete(use.args.word(0), "a number of bits");
    if (bits > WORD_BITS) return refusal("number of bits cannot exceed 256");
    const type = `${base}256`;
    const value = unknownValue({ type: `${base}${String(bits)}` }, nextName(use.state), () => 0);
    return choose(use, label(use), bits === 0n ? { kind: "word", type, word: ZERO } : { ...value, type });
  };
}

function anyBytes(type: string, label: Labeller): Cheatcode {
  return (use) => {
    const length = use.state.path.length(use.args.word(0), "unknown bytes");
    return choose(
      use,
      label(use),
      unknownValue({ type }, nextName(use.state), () => length),
    );
  };
}

const anyBetween: Cheatcode = (use) => {
  const { state, args } = use;
  if (!state.path.decide(atMost(args.word(0), args.word(1)))) return refusal("min must not exceed max");
  const word = symbol(`${nextName(state)}:uint256`);
  state.path.assume(and(atMost(args.word(0), word), atMost(word, args.word(1))));
  return choose(use, "randomUint", { kind: "word", type: "uint256", word });
};

/** What was never written may be anything. Forge also takes a slot for unwritten whenever it holds zero. */
function anyStorage(isForges: boolean, takesFlag = false): Cheatcode {
  return ({ state, args }) => {
    const address = state.path.concrete(args.word(0), "the address whose storage is arbitrary");
    if (takesFlag && state.path.decide(args.word(1))) unsupported("`setArbitraryStorage` that overwrites");
    const { storage: before } = accountAt(state.world, address);
    const unknown = `${nextName(state)} storage`;
    const storage = before.over((slot) =>
      ite(before.initial(slot), before.initial(slot), symbol(unknown, 256, [slot])),
    );
    state.world = withAccount(state.world, address, { storage, isArbitrary: true });
    const { choices, randomised } = state.extension;
    update(state, {
      choices: [...choices, { address, storage, unknown }],
      randomised: isForges ? [...randomised, address] : randomised,
    });
    return answer();
  };
}

/** Between transactions, Forge forgets which zeros of arbitrary storage were written. */
export function randomiseZeros(state: TestState): void {
  for (const address of state.extension.randomised) {
    let { storage } = accountAt(state.world, address);
    for (const slot of storage.writtenSlots()) {
      const value = storage.read(slot, state.path);
      if (state.path.known(value) !== true)
        storage = storage.write(slot, ite(value, value, freshSymbol("random word")));
    }
    state.world = withAccount(state.world, address, { storage });
  }
}

type Row = readonly [signature: string, returns: string | undefined, Cheatcode];

const capitalised = (type: string): string => type.charAt(0).toUpperCase() + type.slice(1);

const OF_SVM: Row[] = [
  ...["uint256", "int256", "bytes32", "bytes4", "address", "bool"].map((type): Row => [
    `create${capitalised(type)}(string)`,
    type,
    anyOf(type, named(0)),
  ]),
  ["createUint(uint256,string)", "uint256", anyInteger("uint", named(1))],
  ["createInt(uint256,string)", "int256", anyInteger("int", named(1))],
  ["createBytes(uint256,string)", "bytes", anyBytes("bytes", named(1))],
  ["createString(uint256,string)", "string", anyBytes("string", named(1))],
  ...[["address"], ["string"], ["string", "string"]].flatMap((naming) =>
    [naming, [...naming, "bool"]].map((types): Row => [
      `createCalldata(${types.join()})`,
      "bytes",
      (use) => anyCalldata(use, types, nextName(use.state)),
    ]),
  ),
  ["enableSymbolicStorage(address)", undefined, anyStorage(false)],
];

const OF_FORGE: Row[] = [
  ...Object.entries({
    Uint: "uint256",
    Int: "int256",
    Address: "address",
    Bool: "bool",
    Bytes4: "bytes4",
    Bytes8: "bytes8",
  }).map(([suffix, type]): Row => [`random${suffix}()`, type, anyOf(type, () => `random${suffix}`)]),
  ["randomUint(uint256)", "uint256", anyInteger("uint", () => "randomUint")],
  ["randomInt(uint256)", "int256", anyInteger("int", () => "randomInt")],
  ["randomUint(uint256,uint256)", "uint256", anyBetween],
  ["randomBytes(uint256)", "bytes", anyBytes("bytes", () => "randomBytes")],
  ["setArbitraryStorage(address)", undefined, anyStorage(true)],
  ["setArbitraryStorage(address,bool)", undefined, anyStorage(true, true)],
];

const bySignature = (rows: readonly Row[]): Cheatcodes =>
  Object.fromEntries(rows.map(([signature, , run]) => [signature, run]));

export const SVM_CHOICES = bySignature(OF_SVM);
export const RANDOM_CHOICES = bySignature(OF_FORGE);
/** What each returns, by signature. Those that return nothing choose storage. */
export const CHOICE_TYPES = new Map(
  [...OF_SVM, ...OF_FORGE].map(([signature, returns]) => [signature, returns]),
);
