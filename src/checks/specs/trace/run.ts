import type { Claim, Node, Span } from "../../../cvl/ast.js";
import { Terms, type Term } from "../logic/terms.js";
import type { Scope } from "../project/scope.js";
import type { Place, SpecFile } from "../../../cvl/project/spec-file.js";
import { join, type PlainCall, type State } from "./state.js";
import { either, typed, type Value, type ValueType } from "./values.js";

const MAX_STEPS = 20_000;

export class TooLarge extends Error {}

/** Something that happens in a rule, or in what the rule calls. */
export interface Event extends Place {
  /** When it is reached. */
  guard: Term;
  /** How many assumptions come before it. */
  assumed: number;
}

export interface Assumption extends Event {
  /** What is `given` holds for reasons of its own: a filter, an axiom or an invariant. */
  kind: "require" | "implicit" | "given";
  condition: Term;
}

export interface Assertion extends Event {
  node: Claim;
  condition: Term;
}

export type RevertRead = Event & Pick<State, "probed" | "reverted" | "plainCalls">;

/** A way out of a CVL function. */
interface Exit {
  state: State;
  value: Value | undefined;
}

/** The declaration being executed: the rule, or something that it calls. */
interface Frame {
  file: SpecFile;
  exits: Exit[];
  callers: readonly Node[];
  /** The outermost call, in the rule itself. */
  site?: Span;
  /** The state before the `havoc` whose `assuming` is being read. */
  old?: State;
}

/** A quantified formula, which an unknown stands for. */
export interface Quantified {
  type: ValueType;
  /** Relates the unknown to the body at one value of the variable. */
  instantiate: (value: Value) => void;
}

/**
 * One rule executed on unknown values. Whatever is not understood becomes a new unknown, so every run of the real
 * contract is among those described here, and what is impossible here is impossible there.
 */
export class Run {
  readonly terms = new Terms();
  /** True in every run. */
  readonly facts: Term[] = [];
  readonly assumptions: Assumption[] = [];
  readonly assertions: Assertion[] = [];
  readonly revertReads: RevertRead[] = [];
  readonly quantified: Quantified[] = [];
  /** The values that the rule mentions, at which to try quantified formulas. */
  readonly mentioned = new Map<Term, Value>();
  readonly enumMembers = new Map<string, Set<Term>>();
  /** Functions taken to be `view` with no Solidity to say so. */
  readonly presumed = new Set<string>();
  /** Something may assert that is not among `assertions`: a cast, a hook or a function that was not followed. */
  assertsElsewhere = false;
  readonly start: State;
  state: State;
  frame: Frame;
  private steps = 0;
  private isSilent = false;

  constructor(
    readonly scope: Scope,
    readonly presumes: boolean,
  ) {
    const { terms } = this;
    this.frame = { file: scope.file, exits: [], callers: [] };
    this.state = this.start = {
      guard: terms.true,
      locals: new Map(),
      ghosts: new Map(),
      ghostEra: terms.fresh(),
      world: terms.fresh(),
      probed: terms.false,
      reverted: terms.truth(terms.fresh()),
      plainCalls: new Map<PlainCall, Term>(),
    };
  }

  step(): void {
    if (++this.steps > MAX_STEPS) throw new TooLarge();
  }

  update(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
  }

  fresh(type?: ValueType): Value {
    return typed(this.terms.fresh(), type);
  }

  placeOf(node: Span): Place {
    return { file: this.frame.file, node, site: this.frame.site };
  }

  private eventAt(node: Span): Event {
    return { ...this.placeOf(node), guard: this.state.guard, assumed: this.assumptions.length };
  }

  assume(kind: Assumption["kind"], node: Span, condition: Term): void {
    if (!this.isSilent) this.assumptions.push({ ...this.eventAt(node), kind, condition });
  }

  assert(node: Claim, condition: Term): void {
    if (!this.isSilent) this.assertions.push({ ...this.eventAt(node), node, condition });
  }

  noteRevertRead(node: Span): void {
    const { probed, reverted, plainCalls } = this.state;
    if (!this.isSilent) this.revertReads.push({ ...this.eventAt(node), probed, reverted, plainCalls });
  }

  /** Runs one action where the condition holds and the other where it does not, and joins what they leave. */
  branch(condition: Term, whenTrue: () => Value | undefined, whenFalse: () => Value | undefined): Value {
    const { terms, state: before } = this;
    const arm = (taken: Term, action: () => Value | undefined): Exit & { leaves: boolean } => {
      const guard = terms.and(before.guard, taken);
      this.state = { ...before, guard };
      const value = action();
      return { state: this.state, value, leaves: this.state.guard !== guard };
    };
    const [a, b] = [arm(condition, whenTrue), arm(terms.not(condition), whenFalse)];
    this.state = join(terms, condition, a.state, b.state);
    if (!a.leaves && !b.leaves) this.update({ guard: before.guard });
    return a.value && b.value ? either(terms, condition, a.value, b.value) : this.fresh();
  }

  within<Result>(frame: Frame, action: () => Result): Result {
    const outer = this.frame;
    this.frame = frame;
    const result = action();
    this.frame = outer;
    return result;
  }

  /** Evaluates in another state, leaving no mark on the rule. */
  aside<Result>(state: State, frame: Frame, action: () => Result): Result {
    const { state: current, isSilent } = this;
    [this.state, this.isSilent] = [state, true];
    const result = this.within({ ...frame, exits: [] }, action);
    [this.state, this.isSilent] = [current, isSilent];
    return result;
  }

  forgetGhosts(): void {
    this.update({ ghosts: new Map(), ghostEra: this.terms.fresh() });
  }

  forgetWorld(): void {
    this.forgetGhosts();
    this.update({ world: this.terms.fresh() });
  }
}
