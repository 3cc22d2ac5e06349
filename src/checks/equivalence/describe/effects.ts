// Calls, results, errors and logs in Solidity's own notation, each between backticks.
import { FunctionFragment, Interface } from "ethers/abi";
import { id } from "ethers/hash";
import { numeral } from "../../../support/values.js";
import type { Data } from "../../../symbolic/evm/data.js";
import { creates } from "../../../symbolic/evm/outside.js";
import type { OutgoingCall } from "../../../symbolic/evm/state.js";
import type { Log } from "../../../symbolic/evm/world.js";
import { childIn } from "../compare/differences.js";
import type { SideName } from "../job.js";
import { hexOfData, type Vocabulary } from "./vocabulary.js";

export function describeEntry(vocabulary: Vocabulary): string {
  const { name, inputs, hex } = vocabulary.entry;
  return vocabulary.call(name, inputs ?? [], hex);
}

export function describeResult(vocabulary: Vocabulary, side: SideName, data: Data): string {
  const hex = hexOfData(vocabulary.model, data);
  if (hex === "" || vocabulary.shared.isDeploying) return "nothing";
  const { abi, selector } = vocabulary.shared.versions[side];
  const outputs = selector === "" ? [] : new Interface(abi).getFunction(`0x${selector}`)?.outputs;
  return `\`${vocabulary.result(outputs ?? [], hex)}\``;
}

export function describeRevert(vocabulary: Vocabulary, side: SideName, data: Data): string {
  return vocabulary.revert(vocabulary.shared.versions[side].abi, hexOfData(vocabulary.model, data));
}

/** `withTypes` is for a log that another reads the same as. */
export function describeLog(vocabulary: Vocabulary, side: SideName, log: Log, withTypes = false): string {
  const { model, shared } = vocabulary;
  const topics = log.topics.map((topic) => model.valueOf(topic));
  return `\`${vocabulary.log(shared.versions[side].abi, topics, model.hexOf(log.data), withTypes)}\``;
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
  const called = shared.versions[side].facts.calledSignatures
    .filter((signature) => call.kind !== "delegatecall" && id(signature).slice(2, 10) === hex.slice(0, 8))
    .map((signature) => FunctionFragment.from(signature))
    .at(0);
  const args = called && vocabulary.decoded(called.inputs, hex.slice(8));
  return called && args !== undefined
    ? `\`${to}.${called.name}${options}(${args})\``
    : `\`${to}.${call.kind}${options}(${vocabulary.calldata(hex)})\``;
}
