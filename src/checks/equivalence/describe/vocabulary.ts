// How the values and slots of one counterexample are written.
import { Interface, type ParamType } from "ethers/abi";
import { Notation } from "../../../report/notation.js";
import { SlotNames, knownPreimage } from "../../../slots/names.js";
import { SENDER, TARGET } from "../../../symbolic/deployment.js";
import { isStream, partOf, type Data } from "../../../symbolic/evm/data.js";
import type { Model } from "../../../symbolic/terms/model.js";
import type { Input } from "../inputs/inputs.js";
import { DERIVED, type SideName } from "../job.js";
import type { Space } from "../replay/scenario.js";
import type { SharedState } from "../storage/shared-state.js";

export function hexOfData(model: Model, data: Data): string {
  return model.hexOf(
    isStream(data) ? partOf(data, 0, Math.min(Number(model.valueOf(data.size)), 4096)) : data,
  );
}

export class Vocabulary extends Notation {
  /** The call that is compared. `hex` is the data of its arguments. */
  readonly entry: { name: string; inputs: readonly ParamType[] | undefined; hex: string };

  constructor(
    readonly shared: SharedState,
    readonly input: Input,
    readonly model: Model,
  ) {
    const addresses = new Map([
      [model.valueOf(SENDER), "msg.sender"],
      [TARGET, "address(this)"],
      [DERIVED, "derived"],
      [0n, "address(0)"],
    ]);
    super({ addresses, preimageOf: knownPreimage });
    const side = shared.versions.after.isAbsent ? "before" : "after";
    const { name, selector, abi } = shared.versions[side];
    const data = input.calldata[side];
    const own = new Interface(abi);
    this.entry = shared.isDeploying
      ? { name, inputs: own.deploy.inputs, hex: model.hexOf(data) }
      : {
          name,
          inputs: selector === "" ? undefined : own.getFunction(`0x${selector}`)?.inputs,
          hex: model.hexOf(data.slice(selector.length / 2, data.length - (input.suffix ?? 0))),
        };
    this.nameArguments(this.entry.inputs ?? [], this.entry.hex);
  }

  slots(side: SideName, space: Space = "storage"): SlotNames {
    return new SlotNames(space === "storage" ? this.shared.fields[side] : undefined, this, this.model, space);
  }
}
