import { AbiCoder } from "ethers/abi";
import type { Model } from "../../../symbolic/terms/model.js";
import { at, type Term } from "../../../symbolic/terms/shape.js";
import { subterms } from "../../../symbolic/terms/term.js";
import type { TestState } from "../cheatcodes/state.js";
import type { MadeChoice, Suspect } from "../jobs.js";
import { exactConditions } from "./clamps.js";

/** The values that a model gives to what `setUp` and the cheatcodes left open. `failure` is why it was sought. */
export function choicesMade(
  state: TestState,
  failure: Term,
  model: Model,
): Pick<Suspect, "choices" | "setUp"> {
  const { choices, setUp } = state.extension;
  const made = choices.map((choice): MadeChoice => {
    if ("answer" in choice) return { ...choice, answer: `0x${model.hexOf(choice.answer)}` };
    const slots = subterms([...exactConditions(state), failure])
      .filter((term) => term.kind === "symbol" && term.name === choice.unknown)
      .map((term) => at(term.args, 0));
    const values = new Map(
      slots.map((slot) => [model.valueOf(slot), model.valueOf(choice.storage.read(slot))]),
    );
    const words = [...values].filter(([, value]) => value !== 0n);
    return {
      address: choice.address,
      words,
      answer: AbiCoder.defaultAbiCoder().encode(["uint256[2][]"], [words]),
    };
  });
  return { choices: made, setUp: setUp && `0x${model.hexOf(setUp)}` };
}
