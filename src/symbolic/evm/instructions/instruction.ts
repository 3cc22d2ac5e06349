import type { Term } from "../../terms/shape.js";
import type { Log } from "../world.js";
import type { Frame, State } from "../state.js";

export interface Machine {
  readonly state: State<unknown>;
  readonly frame: Frame;
  readonly onLog: (log: Log) => void;
}

/** `run` gets its operands, the top of the stack first, and returns what to push. The interpreter pops them. */
export interface Instruction {
  readonly pops: number;
  readonly run: (machine: Machine, ...operands: Term[]) => Term | undefined;
}

export type Instructions = Readonly<Record<number, Instruction>>;

export const instruction = (pops: number, run: Instruction["run"]): Instruction => ({ pops, run });

/** An instruction that pushes nothing. */
export function effect(pops: number, run: (machine: Machine, ...operands: Term[]) => void): Instruction {
  return instruction(pops, (machine, ...operands) => {
    run(machine, ...operands);
    return undefined;
  });
}
