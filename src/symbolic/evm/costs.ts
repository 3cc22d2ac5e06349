// Where in the code an exploration meets what makes proofs slow.
import type { Code } from "./code.js";
import type { Frame } from "./state.js";

export type CostKind = "product" | "loop" | "fork";

export interface Cost<Where = Code> {
  kind: CostKind;
  code: Where;
  /** The instruction, then the places that its internal callers return to, innermost first. */
  pcs: number[];
  count: number;
}

/** By opcode, the operands that must all be unknown for it to be hard: MUL, DIV, SDIV, MOD, SMOD, MULMOD and EXP. */
const NON_LINEAR: Partial<Record<number, number[]>> = {
  2: [0, 1],
  4: [1],
  5: [1],
  6: [1],
  7: [1],
  9: [0, 1],
  10: [1],
};
const CALLERS_KEPT = 4;

export type CostSite = Pick<Frame, "code" | "pc" | "stack">;

export const isProduct = ({ stack }: Pick<Frame, "stack">, opcode: number): boolean =>
  NON_LINEAR[opcode]?.every((depth) => stack.at(-1 - depth)?.kind !== "constant") ?? false;

export class Costs {
  private readonly byCode = new Map<Code, Map<string, Cost>>();

  get all(): Cost[] {
    return [...this.byCode.values()].flatMap((costs) => [...costs.values()]);
  }

  /** To send to another process: each code as hex, with zeros for its unknown bytes. */
  get portable(): Cost<string>[] {
    return [...this.byCode].flatMap(([{ bytes }, costs]) => {
      const code = Buffer.from(bytes.map((byte) => (typeof byte === "number" ? byte : 0))).toString("hex");
      return [...costs.values()].map((cost) => ({ ...cost, code }));
    });
  }

  add(kind: CostKind, { code, pc, stack }: CostSite): void {
    const returns = stack.filter((item) => item.kind === "constant" && code.isJumpTarget(Number(item.value)));
    const pcs = [
      pc,
      ...returns
        .slice(-CALLERS_KEPT)
        .reverse()
        .map(({ min }) => Number(min)),
    ];
    const costs = this.byCode.get(code) ?? new Map<string, Cost>();
    const key = `${kind} ${pcs.join()}`;
    this.byCode.set(code, costs.set(key, { kind, code, pcs, count: (costs.get(key)?.count ?? 0) + 1 }));
  }

  noteInstruction(frame: Frame, opcode: number): void {
    if (isProduct(frame, opcode)) this.add("product", frame);
  }
}
