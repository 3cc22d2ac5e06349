// The calls on which two versions are compared.
import { Interface } from "ethers/abi";
import { argumentShapes, encodeValues, type AbiParameter, type AbiValue } from "../../../symbolic/abi.js";
import { bytesOfHex, sliceBytes, wordOfBytes, type Bytes } from "../../../symbolic/terms/bytes.js";
import { differs } from "../../../symbolic/terms/compare.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { constant } from "../../../symbolic/terms/term.js";
import { LEAST_LIVE_END, type Wrapping } from "../caller.js";
import { onBothSides, type Job, type Sides } from "../job.js";
import { MOST_MEMORY, callersAround, callersOf, movedCallersOf, type Caller } from "./callers.js";
import { withDirtyPadding, withDirtyWords } from "./dirt.js";
import { lengthsNamedIn, numbersOf, shapesOfLength, unknownBytes, type Dimension } from "./lengths.js";

/** Unknown arguments with one choice of lengths. */
export interface Input {
  /** For a constructor, what follows the init code. */
  calldata: Sides<Bytes>;
  conditions: Term[];
  /** How many bytes of calldata follow the arguments. */
  suffix?: number;
  caller?: Caller;
}

/** Inputs that get a limited time. Where that is not enough, the result claims nothing about them. */
export interface TimedInputs {
  inputs: Input[];
  /** The change edits a number that calls for it. */
  isUrgent: boolean;
  /** What a finished trial adds to the bounds. */
  size?: { dimension: Dimension; length: number };
  /** The bound to state if it does not finish. */
  otherwise?: string;
}

export interface InputPlan {
  inputs: Input[];
  trials: TimedInputs[];
  bounds: string[];
  doubts: string[];
}

const FALLBACK_LENGTHS = [0, 1, 4, 36, 68];
/** A forwarder appends an address, and other conventions a word or two. */
const SUFFIX_LENGTHS = [1, 20, 32, 64];
/** For code that cannot tell where calldata ends, a suffix stands for all shorter ones. */
const LONG_SUFFIX = 128;
const FEW_SHAPES = 3;

const readsCalldata = ({ before, after }: Job): boolean =>
  before.facts.readsCalldata || after.facts.readsCalldata;

function fallbackPlan(job: Job): InputPlan {
  const selectors: bigint[] = [];
  for (const { abi } of [job.before, job.after])
    new Interface(abi).forEachFunction(({ selector }) => selectors.push(BigInt(selector)));
  const receives = [job.before, job.after].some(({ abi }) => abi.some(({ type }) => type === "receive"));
  const lengths = FALLBACK_LENGTHS.filter((length) => length > 0 || !receives);
  const inputOf = (length: number): Input => {
    const data = unknownBytes("calldata", length);
    const selector = wordOfBytes(sliceBytes(data, 0, 4));
    const conditions = length < 4 ? [] : selectors.map((taken) => differs(selector, constant(taken)));
    return { calldata: { before: data, after: data }, conditions };
  };
  const named = lengthsNamedIn(job, "calldata", lengths);
  return {
    inputs: lengths.map(inputOf),
    trials: named.lengths.map(({ length, isUrgent }) => ({
      inputs: [inputOf(length)],
      isUrgent,
      size: { dimension: "calldata", length },
    })),
    bounds: [`calldata of ${lengths.join(", ")} bytes`],
    doubts: named.doubts,
  };
}

class Planner {
  readonly plan: InputPlan = { inputs: [], trials: [], bounds: [], doubts: [] };

  constructor(
    private readonly job: Job,
    private readonly parameters: readonly AbiParameter[],
  ) {}

  private input(data: Bytes, more: Partial<Input> = {}): Input {
    const calldata = onBothSides((side) => [...bytesOfHex(this.job[side].selector), ...data]);
    return { calldata, conditions: [], ...more };
  }

  /** The plainest call first, which gives the plainest counterexample. */
  private inputsFor(values: readonly AbiValue[]): Input[] {
    const { job } = this;
    const data = encodeValues(values);
    const callers = job.wrapping ? callersOf(job.wrapping, values) : [undefined];
    const inputs = callers.map((caller) => this.input(data, { caller }));
    if (!readsCalldata(job)) return inputs;
    const dirty = withDirtyWords(values);
    const unusual = withDirtyPadding(dirty ? encodeValues(dirty) : data);
    return unusual === data ? inputs : [...inputs, this.input(unusual, { caller: callers[0] })];
  }

  private addLongerArguments(): void {
    for (const dimension of ["arrays", "bytes"] as const) {
      if (shapesOfLength(this.parameters, dimension, 1).length === 0) continue;
      const { lengths, doubts } = lengthsNamedIn(this.job, dimension, this.job.lengths[dimension]);
      this.plan.doubts.push(...doubts);
      for (const { length, isUrgent } of lengths) {
        const inputs = shapesOfLength(this.parameters, dimension, length).flatMap((values) =>
          this.inputsFor(values),
        );
        this.plan.trials.push({ inputs, isUrgent, size: { dimension, length } });
      }
    }
  }

  /** First where the change names a position, since an unknown one there would leave too many paths. */
  private addMovedCallers(wrapping: Wrapping, shapes: readonly AbiValue[][]): void {
    const inputsBy = (callers: (values: AbiValue[]) => Caller[]): Input[] =>
      shapes.flatMap((values) =>
        callers(values).map((caller) => this.input(encodeValues(values), { caller })),
      );
    const positions = numbersOf(this.job)
      .filter(({ value, isEdited }) => isEdited && value >= LEAST_LIVE_END && value < MOST_MEMORY)
      .slice(0, FEW_SHAPES);
    this.plan.trials.push(
      ...positions.map(({ value }) => ({
        inputs: inputsBy((values) => callersAround(wrapping, values, value)),
        isUrgent: false,
      })),
      {
        inputs: inputsBy((values) => movedCallersOf(wrapping, values)),
        isUrgent: false,
        otherwise: "callers that have used under 1 KB of memory",
      },
    );
  }

  private addSuffixes(shapes: readonly AbiValue[][]): void {
    const withSuffix = (length: number): Input[] =>
      shapes.map((values) =>
        this.input([...encodeValues(values), ...unknownBytes("suffix", length)], {
          suffix: length,
          caller: this.job.wrapping && callersOf(this.job.wrapping, values)[0],
        }),
      );
    if (!this.job.before.facts.measuresCalldata && !this.job.after.facts.measuresCalldata) {
      this.plan.inputs.push(...withSuffix(LONG_SUFFIX));
      this.plan.bounds.push(`up to ${LONG_SUFFIX} bytes of calldata after the arguments`);
      return;
    }
    this.plan.inputs.push(...SUFFIX_LENGTHS.flatMap(withSuffix));
    this.plan.bounds.push(`0, ${SUFFIX_LENGTHS.join(", ")} bytes of calldata after the arguments`);
    const taken = this.job.after.selector.length / 2 + encodeValues(shapes[0] ?? []).length;
    const { lengths, doubts } = lengthsNamedIn(this.job, "suffix", SUFFIX_LENGTHS, taken);
    this.plan.doubts.push(...doubts);
    for (const { length, isUrgent } of lengths)
      this.plan.trials.push({ inputs: withSuffix(length), isUrgent, size: { dimension: "suffix", length } });
  }

  build(): InputPlan {
    const { job, plan } = this;
    const { shapes, bound } = argumentShapes(this.parameters, job.lengths);
    const all = shapes.map(({ values }) => values);
    const few = all.filter((_, index) => index % Math.ceil(all.length / FEW_SHAPES) === 0);
    plan.inputs.push(...all.flatMap((values) => this.inputsFor(values)));
    plan.bounds.push(...(bound === undefined ? [] : [bound]), ...(job.wrapping?.bounds ?? []));
    const isRelocated = !job.wrapping && job.before.facts.locations !== job.after.facts.locations;
    if (
      isRelocated &&
      bound === undefined &&
      all.some((values) => withDirtyWords(values.filter(({ kind }) => kind === "list")))
    )
      plan.bounds.push("arguments that are well formed");
    if (job.wrapping?.seesMemory) this.addMovedCallers(job.wrapping, few);
    this.addLongerArguments();
    const takesSuffix = job.after.selector !== "" && readsCalldata(job);
    if (takesSuffix) this.addSuffixes(few);
    return plan;
  }
}

export function planInputs(job: Job): InputPlan {
  if (job.inputs === "fallback") return fallbackPlan(job);
  return new Planner(
    job,
    job.inputs === "constructor" ? (job.after.creation?.inputs ?? []) : job.inputs,
  ).build();
}
