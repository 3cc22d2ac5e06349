import { getCreateAddress } from "ethers/address";
import { id } from "ethers/hash";
import { toBeHex } from "ethers/utils";
import { UserError } from "../../support/errors.js";
import type { Catalogue, CatalogueEntry } from "../catalogue.js";
import { LIBRARY_DEPLOYER } from "./addresses.js";
import type { Step } from "./played.js";

export function selectorOf(signature: string): string {
  return id(signature).slice(0, 10);
}

export function hasFunction({ abi }: CatalogueEntry, name: string): boolean {
  return abi.some((fragment) => fragment.type === "function" && fragment.name === name);
}

/** The steps that deploy a test contract with its libraries and call its `setUp`. */
export function deploymentSteps(suite: CatalogueEntry, catalogue: Catalogue): Step[] {
  const onFailure = "fail";
  const addresses = new Map<string, bigint>();
  const steps: Step[] = [];

  function addressOf(libraryId: string): bigint {
    const known = addresses.get(libraryId);
    if (known !== undefined) return known;
    const library = catalogue.get(libraryId);
    if (!library)
      throw new UserError(`${suite.id} needs the library ${libraryId}, which Forge did not build.`);
    const target = BigInt(getCreateAddress({ from: toBeHex(LIBRARY_DEPLOYER, 20), nonce: addresses.size }));
    addresses.set(libraryId, target);
    const data = linked(library);
    steps.push({ kind: "deploy", onFailure, target, data });
    return target;
  }

  function linked({ init }: CatalogueEntry): string {
    const code = Buffer.from(init.hex, "hex");
    for (const [libraryId, offsets] of init.links) {
      const address = toBeHex(addressOf(libraryId), 20).slice(2);
      for (const offset of offsets) code.write(address, offset, "hex");
    }
    return `0x${code.toString("hex")}`;
  }

  const data = linked(suite);
  steps.push({ kind: "deploy", onFailure, data });
  if (hasFunction(suite, "setUp")) steps.push({ kind: "enter", onFailure, data: selectorOf("setUp()") });
  return steps;
}
