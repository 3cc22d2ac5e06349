import { Interface } from "ethers/abi";
import { argumentShapes, type AbiValue } from "../../../symbolic/abi.js";
import { bytesOfHex, sliceBytes, wordOfBytes, type Bytes } from "../../../symbolic/terms/bytes.js";
import { differs } from "../../../symbolic/terms/compare.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { constant } from "../../../symbolic/terms/term.js";
import { onBothSides, type Job, type Sides } from "../job.js";

/** Well-formed arguments with one choice of lengths. */
export interface Input {
  values: AbiValue[];
  calldata: Sides<Bytes>;
  conditions: Term[];
}

const FALLBACK_LENGTHS = [0, 1, 4, 36, 68];

function fallbackInputs(job: Job): { inputs: Input[]; bound?: string } {
  const selectors: bigint[] = [];
  for (const { abi } of [job.before, job.after])
    new Interface(abi).forEachFunction(({ selector }) => selectors.push(BigInt(selector)));
  const alwaysReceives = [job.before, job.after].every(({ abi }) =>
    abi.some(({ type }) => type === "receive"),
  );
  const lengths = FALLBACK_LENGTHS.filter((length) => length > 0 || !alwaysReceives);
  const { shapes } = argumentShapes([{ type: "bytes" }], { arrays: [], bytes: lengths });
  const inputs = shapes.map(({ values }): Input => {
    const data = values.flatMap((value) => (value.kind === "bytes" ? value.bytes : []));
    const selector = wordOfBytes(sliceBytes(data, 0, 4));
    const conditions = data.length < 4 ? [] : selectors.map((taken) => differs(selector, constant(taken)));
    return { values, calldata: { before: data, after: data }, conditions };
  });
  return { inputs, bound: `calldata of ${lengths.join(", ")} bytes` };
}

/** `bound` says which lengths were chosen, if there was a choice. */
export function inputsOf(job: Job): { inputs: Input[]; bound?: string } {
  if (job.inputs === "fallback") return fallbackInputs(job);
  const { shapes, bound } = argumentShapes(job.inputs, job.lengths);
  const inputs = shapes.map(({ values, data }) => ({
    values,
    calldata: onBothSides((side) => [...bytesOfHex(job[side].selector), ...data]),
    conditions: [],
  }));
  return { inputs, bound };
}
