import { createHash } from "node:crypto";
import { id as keccakOf } from "ethers/hash";
import type { CatalogueEntry } from "../../../forge/catalogue.js";
import { CHEATCODES } from "../../../forge/deployed-code.js";
import type { Frame } from "../../../forge/traces.js";

/** The cheatcodes that alter what a later call finds. A prank shows in the call's own sender. */
const ALTERING = new Set(
  [
    ...[
      "warp",
      "roll",
      "fee",
      "chainId",
      "difficulty",
      "txGasPrice",
      "blobBaseFee",
      "selectFork",
      "rollFork",
    ].map((name) => `${name}(uint256)`),
    ...["revertTo", "revertToAndDelete", "revertToState", "revertToStateAndDelete"].map(
      (name) => `${name}(uint256)`,
    ),
    ...[
      "coinbase(address)",
      "cool(address)",
      "resetNonce(address)",
      "prevrandao(bytes32)",
      "prevrandao(uint256)",
    ],
    ...[
      "deal(address,uint256)",
      "store(address,bytes32,bytes32)",
      "etch(address,bytes)",
      "setNonce(address,uint64)",
    ],
    ...[
      "mockCall(address,bytes,bytes)",
      "mockCall(address,uint256,bytes,bytes)",
      "mockCallRevert(address,bytes,bytes)",
    ],
    ...[
      "clearMockedCalls()",
      "copyStorage(address,address)",
      "coolSlot(address,bytes32)",
      "warmSlot(address,bytes32)",
    ],
    ...["createSelectFork(string)", "createSelectFork(string,uint256)", "loadAllocs(string)"],
  ].map((signature) => keccakOf(signature).slice(0, 10)),
);
const CONSOLE = "0x000000000000000000636f6e736f6c652e6c6f67";
/** PUSH1 0x40, MSTORE: how all of solc's code begins. Data that holds code differs with every edit. */
const COMPILED_CODE = /6040(52|81815|9081)/;
const [WORD, ADDRESS, SHORTEST_CODE] = [64, 40, 400];

export const hashOf = (...texts: string[]): string =>
  createHash("sha1").update(texts.join(" ")).digest("base64").slice(0, 11);

/** Sums up what a test has done so far, in a way that the code's bytes and addresses do not change. */
export class History {
  constructor(
    public state = "",
    /** Deployed contracts, by who deployed them and in what order. */
    private readonly names = new Map<string, string>(),
    private readonly created = new Map<string, number>(),
  ) {}

  copy(): History {
    return new History(this.state, new Map(this.names), new Map(this.created));
  }

  /** To be told of every creation. */
  name({ caller, address, depth }: Frame, contract: CatalogueEntry | undefined): void {
    const creator = this.nameOf(caller);
    const count = depth === 0 ? 0 : (this.created.get(creator) ?? 0) + 1;
    if (depth > 0) this.created.set(creator, count);
    const isLibrary = contract?.runtime.hex.startsWith("73") ?? false;
    this.names.set(address.slice(2), isLibrary ? (contract?.name ?? "") : `${creator}/${count}`);
  }

  /** A test's own name is no input: the same calls under another name are the same calls. */
  inputOf(frame: Frame, contract?: CatalogueEntry): string {
    const { kind, caller, address, value, data, depth, isCreation } = frame;
    const selector = isCreation || depth === 0 ? "" : data.slice(0, 10);
    const rest = isCreation ? data.slice(2 + (contract?.init.hex.length ?? data.length)) : data.slice(10);
    return hashOf(kind, this.nameOf(caller), this.nameOf(address), value, selector, this.neutral(rest));
  }

  add(frame: Frame, contract: CatalogueEntry | undefined): void {
    const { address, data, depth, kind } = frame;
    const isInert =
      address === CHEATCODES
        ? !ALTERING.has(data.slice(0, 10))
        : address === CONSOLE || (kind === "STATICCALL" && !contract);
    if (depth > 0 && !isInert) this.state = hashOf(this.state, this.inputOf(frame, contract));
  }

  private nameOf(address: string): string {
    return this.names.get(address.slice(2)) ?? address;
  }

  private neutral(hex: string): string {
    if (hex.length > SHORTEST_CODE && COMPILED_CODE.test(hex)) return "code";
    let text = "";
    for (let start = 0; start < hex.length; start += WORD) {
      const word = hex.slice(start, start + WORD);
      text += this.names.get(word.slice(-ADDRESS)) ?? word;
    }
    return text;
  }
}
