import type { Catalogue, CatalogueEntry } from "./catalogue.js";
import { VM_ADDRESS } from "./solidity/cheatcodes.js";
import type { Frame } from "./traces.js";

export const CHEATCODES = VM_ADDRESS.toLowerCase();
/** `etch(address,bytes)`. */
const ETCH = "0xb4d6c782";
const WORD = 64;

export const selectorOf = ({ data }: Frame): string => data.slice(2, 10);

/** Which contract is at each address of a trace, which Forge's JSON gives only as addresses and bytes. */
export class DeployedCode {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly contracts = new Map<string, CatalogueEntry | undefined>(),
  ) {}

  copy(): DeployedCode {
    return new DeployedCode(this.catalogue, new Map(this.contracts));
  }

  /** The contract whose code a frame runs. It must be shown every frame, in order, to learn of deployments. */
  enter(frame: Frame): CatalogueEntry | undefined {
    const { address, data, output, isCreation, success } = frame;
    if (isCreation && success) this.contracts.set(address, this.catalogue.identify(output));
    if (address === CHEATCODES && data.startsWith(ETCH)) {
      const word = (index: number): string => data.slice(ETCH.length + index * WORD).slice(0, WORD);
      const code = data.slice(ETCH.length + 3 * WORD).slice(0, 2 * Number.parseInt(word(2), 16));
      this.contracts.set(`0x${word(0).slice(-40)}`, this.catalogue.identify(code));
    }
    return isCreation && !success ? undefined : this.contracts.get(address);
  }
}
