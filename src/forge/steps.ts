/** The instructions that one call ran. */
export class Steps {
  readonly length: number;

  constructor(private readonly numbers: readonly number[]) {
    this.length = numbers.length / 4;
  }

  pc(step: number): number {
    return this.numbers[step * 4] ?? 0;
  }

  opcode(step: number): number {
    return this.numbers[step * 4 + 1] ?? 0;
  }

  /** For a call or a creation, this includes the gas that was passed on. */
  cost(step: number): number {
    return this.numbers[step * 4 + 3] ?? 0;
  }

  /** How much less gas there was after the step than before it. */
  spent(step: number): number {
    const [before = 0, after = before] = [this.numbers[step * 4 + 2], this.numbers[step * 4 + 6]];
    return (before - after + GAS_MODULUS) % GAS_MODULUS;
  }
}

/** A test may be given 2^63 gas. Only differences matter, and those need the last digits. */
const GAS_DIGITS = 12;
const GAS_MODULUS = 10 ** GAS_DIGITS;

const STEP =
  /\{(?:"depth":\d+,)?"pc":(\d+),"op":(\d+),[^{}]*?"gas_remaining":(\d+),[^{}]*?"gas_cost":(\d+),(?:[^{}]|\{[^{}]*\})*\}/g;
/** A frame's `ordering` names every step, where only those before a call tell anything. */
const IDLE_STEP = /\{"Step":\d+\},(?=\{"Step")/g;
const UNFINISHED = /\{(?:(?:"depth":\d+,)?"pc":(?:[^{}]|\{[^{}]*\})*(?:\{[^{}]*)?|[^{}]{0,24})$/;
const LONGEST_STEP = 2000;

/** Rewrites Forge's JSON as it streams by, so that each step of a trace is four numbers and not 260 bytes. */
export class StepCompactor {
  private held = "";

  write(chunk: Buffer): Buffer {
    const text = this.held + chunk.toString("latin1");
    const tail = text.slice(-LONGEST_STEP);
    this.held = UNFINISHED.exec(tail)?.[0] ?? "";
    const compacted = text
      .slice(0, text.length - this.held.length)
      .replaceAll(
        STEP,
        (_, pc: string, opcode: string, gas: string, cost: string) =>
          `${pc},${opcode},${Number(gas.slice(-GAS_DIGITS))},${cost}`,
      )
      .replaceAll(IDLE_STEP, "");
    return Buffer.from(compacted, "latin1");
  }
}
