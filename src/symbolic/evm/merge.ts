// Joins the two sides of a branch that meet again after touching nothing but the stack, so that `&&`, `?:` and
// helpers such as forge-std's `bound` leave one path instead of many. The result is exact.
import { isZero, truthy } from "../terms/compare.js";
import { ite, or } from "../terms/logic.js";
import { at, type Term } from "../terms/shape.js";
import { ZERO, symbol } from "../terms/term.js";
import { JUMPDEST, immediateSize, type Code } from "./code.js";
import { isProduct, type CostSite, type Costs } from "./costs.js";
import { gasLeft, spend } from "./gas.js";
import { ARITHMETIC } from "./instructions/arithmetic.js";
import type { Machine } from "./instructions/instruction.js";
import { LoopCounter } from "./loops.js";
import type { Path } from "./path.js";
import type { Frame, State } from "./state.js";

const [POP, MLOAD, MSTORE, JUMP, JUMPI, REVERT] = [0x50, 0x51, 0x52, 0x56, 0x57, 0xfd];
const [PUSH0, DUP1, SWAP1, LOG0] = [0x5f, 0x80, 0x90, 0xa0];
const [EXP, DEAREST_EXP, DEAREST_STEP] = [0x0a, 1610, 10];
const MOST_STEPS = 6000;
/** A join blurs what the two sides cost, which matters only to a frame with less than this. */
const GAS_TO_SPARE = 1_000_000;
const MOST_NESTING = 12;
const MOST_STEPS_TO_REVERT = 200;

interface Point {
  pc: number;
  stack: Term[];
  /** When the code has instead reverted on the way here. */
  reverts: Term;
}

const copyOf = (point: Point): Point => ({ ...point, stack: point.stack.slice() });

class Lookahead {
  /** For all the instructions that were looked at, on either side. */
  gasSpent = 0;
  readonly products: CostSite[] = [];
  private stepsLeft = MOST_STEPS;
  private readonly code: Code;
  private readonly path: Path;

  constructor(
    private readonly machine: Machine,
    private readonly isBarrier: (pc: number) => boolean,
  ) {
    [this.code, this.path] = [machine.frame.code, machine.state.path];
  }

  private isJumpTarget(term: Term | undefined): boolean {
    return term?.kind === "constant" && this.code.isJumpTarget(Number(term.value));
  }

  /** Takes one instruction, if it uses the stack alone and has one outcome. */
  private step(point: Point): boolean {
    const { pc, stack } = point;
    const opcode = this.code.bytes[pc];
    if (typeof opcode !== "number" || this.stepsLeft-- <= 0) return false;
    const top = stack.length - 1;
    this.gasSpent += opcode === EXP ? DEAREST_EXP : DEAREST_STEP;
    const operation = ARITHMETIC[opcode];
    if (operation) {
      if (stack.length < operation.pops) return false;
      if (isProduct(point, opcode)) this.products.push({ code: this.code, pc, stack: stack.slice() });
      stack.push(operation.run(this.machine, ...stack.splice(-operation.pops).reverse()) ?? ZERO);
    } else if (opcode === JUMP || opcode === JUMPI) {
      const taken = opcode === JUMP || (top > 0 && this.path.known(at(stack, top - 1)));
      if (taken === undefined || !this.isJumpTarget(stack[top]) || this.isBarrier(pc)) return false;
      if (taken) point.pc = Number(at(stack, top).min) - 1;
      stack.splice(opcode === JUMP ? -1 : -2);
    } else if (opcode >= PUSH0 && opcode < DUP1) {
      stack.push(this.code.immediate(pc, immediateSize(opcode)));
    } else if (opcode >= DUP1 && opcode < LOG0) {
      const position = opcode < SWAP1 ? top - (opcode - DUP1) : top - (opcode - SWAP1 + 1);
      const deep = stack[position];
      if (!deep) return false;
      if (opcode < SWAP1) stack.push(deep);
      else [stack[position], stack[top]] = [at(stack, top), deep];
    } else if (opcode !== JUMPDEST && !(opcode === POP && stack.pop())) return false;
    point.pc += 1 + immediateSize(opcode);
    return true;
  }

  /** Whether it runs straight into a revert. What it reads from memory on the way may be anything. */
  private isDoomed(start: Point): boolean {
    const point = copyOf(start);
    for (let steps = 0; steps < MOST_STEPS_TO_REVERT; steps++) {
      const opcode = this.code.bytes[point.pc];
      if (opcode === MLOAD || opcode === MSTORE) {
        point.stack.splice(
          opcode === MLOAD ? -1 : -2,
          2,
          ...(opcode === MLOAD ? [symbol(`read ahead ${steps}`)] : []),
        );
        point.pc++;
      } else if (!this.step(point)) return opcode === REVERT;
    }
    return false;
  }

  /** The two ways on from a JUMPI whose condition is open. */
  sidesOf({ pc, stack }: Point): { condition: Term; sides: [Point, Point]; doomed: number } | undefined {
    const [condition, target] = stack.slice(-2);
    if (this.code.bytes[pc] !== JUMPI || this.isBarrier(pc) || this.stepsLeft <= 0) return undefined;
    if (!condition || !target || !this.isJumpTarget(target)) return undefined;
    const side = (next: number): Point => ({ pc: next, stack: stack.slice(0, -2), reverts: ZERO });
    const sides: [Point, Point] = [side(Number(target.min)), side(pc + 1)];
    const { length } = this.products;
    const doomed = sides.findIndex((each) => this.isDoomed(each));
    this.products.length = length;
    return { condition: truthy(condition), sides, doomed };
  }

  /** Moves a point to the next place where paths can meet, going past any branch that can be joined. */
  private advance(point: Point, nesting: number): boolean {
    do {
      if (this.step(point)) continue;
      const branch = nesting < MOST_NESTING ? this.sidesOf(point) : undefined;
      if (!branch) return false;
      const { condition, sides, doomed } = branch;
      const next =
        doomed < 0
          ? this.join(condition, sides, nesting + 1)
          : { ...at(sides, 1 - doomed), reverts: doomed === 0 ? condition : isZero(condition) };
      if (!next) return false;
      Object.assign(point, next, { reverts: or(point.reverts, next.reverts) });
    } while (this.code.bytes[point.pc] !== JUMPDEST);
    return true;
  }

  /** The same place in the same call of the same internal function. */
  private meet(a: Point, b: Point): boolean {
    const returnsElsewhere = (item: Term, index: number): boolean =>
      item !== b.stack[index] && this.isJumpTarget(item) && this.isJumpTarget(b.stack[index]);
    return a.pc === b.pc && a.stack.length === b.stack.length && !a.stack.some(returnsElsewhere);
  }

  join(condition: Term, sides: readonly [Point, Point], nesting: number): Point | undefined {
    const walks = sides.map((point) => ({ point, visited: [copyOf(point)], isOpen: true }));
    for (let turn = 0; walks.some(({ isOpen }) => isOpen); turn = 1 - turn) {
      const walk = at(walks, turn);
      walk.isOpen &&= this.advance(walk.point, nesting);
      if (!walk.isOpen) continue;
      const other = at(walks, 1 - turn).visited.find((each) => this.meet(each, walk.point));
      walk.visited.push(copyOf(walk.point));
      if (!other) continue;
      const [taken, passed] = turn === 0 ? [walk.point, other] : [other, walk.point];
      const stack = taken.stack.map((item, index) => ite(condition, item, at(passed.stack, index)));
      return { pc: taken.pc, stack, reverts: ite(condition, taken.reverts, passed.reverts) };
    }
    return undefined;
  }
}

interface Merging {
  /** No join passes over a jump for which this holds. */
  isBarrier?: (pc: number) => boolean;
  /** Gives what to put on the stack for a joined value. `returns` is the path's condition that nothing reverted. */
  rewrite?: (value: Term, returns: Term) => Term;
  /** Is told of the products on the joined sides, which no hook sees. */
  costs?: Costs;
}

/** For the `onJump` hook. */
export function mergeBranches<X>(
  state: State<X>,
  frame: Frame,
  { isBarrier = () => false, rewrite = (value) => value, costs }: Merging = {},
): void {
  const { path } = state;
  const { code, pc, stack } = frame;
  if (code.bytes[pc] !== JUMPI || path.known(stack.at(-2) ?? ZERO) !== undefined) return;
  const lookahead = new Lookahead(
    { state, frame: { ...frame, loops: new LoopCounter() }, onLog: () => undefined },
    isBarrier,
  );
  const branch = lookahead.sidesOf({ pc, stack, reverts: ZERO });
  const joined = branch && branch.doomed < 0 ? lookahead.join(branch.condition, branch.sides, 0) : undefined;
  // Where it may revert after all, the branch is taken in the ordinary way, which finds out how.
  if (!joined || gasLeft(state, frame).least < GAS_TO_SPARE || path.decide(joined.reverts)) return;
  const rewritten = joined.stack.map((value) =>
    stack.includes(value) ? value : rewrite(value, isZero(joined.reverts)),
  );
  stack.splice(0, stack.length, ...rewritten);
  frame.pc = joined.pc;
  for (const site of lookahead.products) costs?.add("product", site);
  spend(state, frame, [0, lookahead.gasSpent + DEAREST_STEP]);
}
