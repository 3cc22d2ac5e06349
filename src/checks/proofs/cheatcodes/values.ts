import { getAddress } from "ethers/address";
import { toBeHex } from "ethers/utils";
import { cut } from "../../../symbolic/evm/interruption.js";
import type { CallResult } from "../../../symbolic/evm/state.js";
import { bytesOfWord } from "../../../symbolic/terms/bytes.js";
import { freshSymbol } from "../../../symbolic/terms/term.js";
import { isValidKey, sign, walletOf } from "./signing.js";
import {
  STOPPED,
  answer,
  encodedBytes,
  refusal,
  textBytes,
  update,
  type Cheatcode,
  type Cheatcodes,
} from "./state.js";

function withKey(signs: boolean): Cheatcode {
  return ({ state, args, isSymbolic }) => {
    if (!state.path.decide(isValidKey(args.word(0)))) {
      // halmos takes any unknown for a valid key, which comes to the same.
      const isAssumed = isSymbolic && args.word(0).kind !== "constant" && !state.extension.expectedRevert;
      return isAssumed ? cut({ kind: "stopped", reason: STOPPED.rejected }) : refusal("not a private key");
    }
    const { wallets, signatures } = state.extension;
    const { wallet, facts } = walletOf(args.word(0), wallets);
    state.path.assume(facts);
    if (!wallets.some(({ key }) => key === wallet.key)) update(state, { wallets: [...wallets, wallet] });
    if (!signs) return answer(wallet.address);
    const { signature, facts: signed } = sign(wallet, args.word(1));
    state.path.assume(signed);
    update(state, { signatures: [...signatures, signature] });
    return answer(signature.v, signature.r, signature.s);
  };
}

function toString(format: (word: bigint) => string): Cheatcode {
  return ({ state, args }) => {
    const word = args.word(0);
    if (word.kind === "constant") return { success: true, data: encodedBytes(textBytes(format(word.value))) };
    update(state, { hasStandInText: true });
    return { success: true, data: encodedBytes(bytesOfWord(freshSymbol("text"))) };
  };
}

function metering(isOn: boolean): Cheatcode {
  return ({ state }) => {
    state.isGasFree = !isOn;
    return answer();
  };
}

const nothing: Cheatcode = () => answer();
const someGas = (): CallResult => answer(freshSymbol("gas used", 64));

export const VALUES: Cheatcodes = {
  "addr(uint256)": withKey(false),
  "sign(uint256,bytes32)": withKey(true),
  "toString(uint256)": toString(String),
  "toString(int256)": toString((word) => String(BigInt.asIntN(256, word))),
  "toString(bool)": toString((word) => String(word !== 0n)),
  "toString(address)": toString((word) => getAddress(toBeHex(word, 20))),
  "toString(bytes32)": toString((word) => toBeHex(word, 32)),
  "label(address,string)": nothing,
  "pauseGasMetering()": metering(false),
  "resumeGasMetering()": metering(true),
  "startSnapshotGas(string)": ({ state }) => {
    if (state.extension.isMeasuringGas) return refusal("a gas snapshot was already started");
    update(state, { isMeasuringGas: true });
    return answer();
  },
  "stopSnapshotGas()": ({ state }) => {
    if (!state.extension.isMeasuringGas) return refusal("no gas snapshot was started");
    update(state, { isMeasuringGas: false });
    return someGas();
  },
  "snapshotGasLastCall(string)": ({ state }) =>
    state.extension.hasCalled ? someGas() : refusal("no external call was made yet"),
};
