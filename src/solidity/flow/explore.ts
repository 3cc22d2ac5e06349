import { memoize } from "../memo.js";
import { sameValue } from "./inspect.js";
import { Judge, isComparison } from "./judge.js";
import {
  conditionsBefore,
  predecessorsOf,
  stepsLeadingTo,
  type Flow,
  type Step,
  type StepOf,
} from "./steps.js";
import {
  FALSE,
  TRUE,
  isEnvironment,
  isOperation,
  numberIn,
  operation,
  sourcesOf,
  type Value,
  type ValueOf,
} from "./values.js";

/** A "what if": the call fails, the caller is a stranger, the lock is held. */
export interface Scenario {
  /** Only paths that pass this step count. */
  through?: Step;
  /** What to take in place of a value. */
  suppose?: (value: Value) => Value | undefined;
  /** Settles a comparison, or a value used as a condition, that the values alone leave open. `!=` is asked as `==`. */
  decide?: (condition: Value) => boolean | undefined;
  /** Whether a step that is come to can be passed, whatever its condition says. */
  passes?: (step: Step) => boolean | undefined;
}

function isFlag(value: Value | undefined): boolean {
  return value?.kind === "outcome" || isOperation(value, "&", "!", "==");
}

/** Entry points run in a deployed contract. */
function isOwnCodeSize(value: Value): boolean {
  const code = isOperation(value, ".length") ? value.operands[0] : undefined;
  return isOperation(code, ".code") && isEnvironment(code.operands[0], "this");
}

/** Which steps of a flow can run in a scenario. A branch that cannot be settled goes both ways. */
export class Exploration {
  private readonly reached: Uint8Array;
  private readonly completing: Uint8Array;
  private readonly resolved = new Map<Value, Value>();
  private readonly facts: StepOf<"assume">[];
  private readonly judge: Judge;
  private position = 0;

  constructor(
    readonly flow: Flow,
    private readonly scenario: Scenario,
  ) {
    const { through } = scenario;
    const leadsThere = through && stepsLeadingTo(through);
    this.judge = new Judge(scenario.decide);
    this.facts = through ? conditionsBefore(through) : [];
    this.reached = new Uint8Array(flow.steps.length);
    this.completing = new Uint8Array(flow.steps.length);
    const { steps } = flow;
    for (const step of steps) {
      this.position = step.index;
      if (leadsThere && step.index < through.index && !leadsThere.has(step)) continue;
      if (this.isComeTo(step) && this.canPass(step)) this.reached[step.index] = 1;
    }
    for (let index = steps.length - 1; index >= 0; index--) {
      const step = steps[index];
      if (!step || !this.reaches(step)) continue;
      if (step.kind === "end") this.completing[index] = 1;
      if (!this.completes(step)) continue;
      for (const from of predecessorsOf(step)) if (this.connects(from, step)) this.completing[from.index] = 1;
    }
  }

  reaches(step: Step): boolean {
    return this.reached[step.index] === 1;
  }

  /** Whether the step can run in a call that does not revert. */
  completes(step: Step): boolean {
    return this.completing[step.index] === 1;
  }

  get canSucceed(): boolean {
    return this.completing[0] === 1;
  }

  /** The value with what is supposed put in, and with the paths that are not taken left out. */
  resolve(value: Value): Value {
    if (value.kind === "constant") return value;
    if (value.kind === "varying") return this.scenario.suppose?.(value) ?? this.afterLoop(value);
    if (value.kind !== "operation" && value.kind !== "merge") return this.scenario.suppose?.(value) ?? value;
    const known = this.resolved.get(value);
    if (known) return known;
    // Operands first, and without recursion: a long function makes a long chain of values.
    const pending: Value[] = [value];
    for (let next = pending.at(-1); next; next = pending.at(-1)) {
      const answer = this.resolved.get(next) ?? this.scenario.suppose?.(next);
      const waiting = answer ? [] : this.operandsOf(next).filter((each) => !this.isSettled(each));
      if (waiting.length > 0) pending.push(...waiting);
      else this.resolved.set(pending.pop() ?? next, answer ?? this.rebuild(next));
    }
    return this.resolved.get(value) ?? value;
  }

  private isSettled(value: Value): boolean {
    return (value.kind !== "operation" && value.kind !== "merge") || this.resolved.has(value);
  }

  private operandsOf(value: Value): readonly Value[] {
    if (value.kind === "merge") return this.takenOperands(value);
    return value.kind === "operation" ? value.operands : [];
  }

  private connects(from: Step, to: Step): boolean {
    const through = this.scenario.through?.index ?? 0;
    return this.reaches(from) && (from.index >= through || to.index <= through);
  }

  private isComeTo(step: Step): boolean {
    if (step.kind === "join") return step.previous.some((from) => this.connects(from, step));
    return !step.dominator || this.connects(step.dominator, step);
  }

  private canPass(step: Step): boolean {
    const ruling = this.scenario.passes?.(step);
    if (ruling !== undefined || step.kind !== "assume") return ruling ?? true;
    return (
      (this.judge.truthOf(this.resolve(step.condition)) ?? this.factAbout(step.condition)) !== !step.holds
    );
  }

  private factAbout(condition: Value): boolean | undefined {
    for (const fact of this.facts) {
      if (fact.index >= this.position) continue;
      if (sameValue(fact.condition, condition)) return fact.holds;
      const negates = (a: Value, b: Value): boolean => isOperation(a, "!") && sameValue(b, a.operands[0]);
      if (negates(fact.condition, condition) || negates(condition, fact.condition)) return !fact.holds;
    }
    return undefined;
  }

  private takenOperands({ at, operands }: ValueOf<"merge">): Value[] {
    const previous = predecessorsOf(at);
    return operands.filter((_, index) => previous[index] && this.connects(previous[index], at));
  }

  /** A flag that no turn can change in this scenario keeps its first value. */
  private afterLoop(value: ValueOf<"varying">): Value {
    const [first] = value.operands;
    if (first?.kind !== "constant" || this.position <= value.loop.last) return value;
    const found = new Set<Value>([value]);
    for (const each of found) {
      if (each.kind === "merge") for (const operand of this.takenOperands(each)) found.add(operand);
      else if (each.kind === "varying") for (const operand of each.operands) found.add(operand);
      else if (!sameValue(first, each)) return value;
    }
    return first;
  }

  private rebuild(value: Value): Value {
    if (value.kind === "merge") {
      const operands = this.takenOperands(value).map((each) => this.resolve(each));
      const [first = value] = operands;
      return operands.every((each) => sameValue(first, each)) ? first : { ...value, operands };
    }
    if (value.kind !== "operation") return value;
    if (isOwnCodeSize(value)) return TRUE;
    const operands = value.operands.map((each) => this.resolve(each));
    const isZero = (index: number): boolean => numberIn(operands[index]) === 0n;
    if (isOperation(value, "&", "*") && (isZero(0) || isZero(1))) return FALSE;
    // Assembly compares with a flag to test it without a branch.
    const limit = [">", "<"].indexOf(value.operator);
    if (isZero(limit) && isFlag(value.operands[limit])) return FALSE;
    const isChanged = operands.some((each, index) => each !== value.operands[index]);
    const rebuilt = isChanged
      ? operation(value.operator, operands, value.sources & ~sourcesOf(value.operands))
      : value;
    const truth =
      isOperation(rebuilt, "!", "&&", "||") || isComparison(rebuilt)
        ? this.judge.truthOf(rebuilt)
        : undefined;
    return truth === undefined ? rebuilt : truth ? TRUE : FALSE;
  }
}

export function explore(flow: Flow, scenario: Scenario): Exploration {
  return new Exploration(flow, scenario);
}

/** With nothing supposed. */
export const exploreFreely = memoize((flow: Flow) => explore(flow, {}));
