import { isZero } from "../../symbolic/terms/compare.js";
import { and, implies, ite, or } from "../../symbolic/terms/logic.js";
import type { Term } from "../../symbolic/terms/shape.js";
import { ONE, ZERO, symbol } from "../../symbolic/terms/term.js";
import type { Node, Span } from "../ast.js";
import type { SpecLocation, SpecFile } from "../project/spec-file.js";
import type { Declarations } from "./declarations.js";
import { eitherGhosts, type Ghosts } from "./ghosts.js";
import { Quantifiers } from "./quantifiers.js";
import { VOID, either, type Value } from "./values.js";

const MAX_STEPS = 200_000;

export class TooLarge extends Error {}

/** What is known at one point of a rule, on all the paths that lead there. */
export interface State<World> {
  /** When this point is reached. */
  readonly guard: Term;
  readonly locals: ReadonlyMap<string, Value>;
  readonly ghosts: Ghosts;
  readonly world: World;
  readonly lastReverted: Term;
}

/** Something that happens in a rule, or in what the rule calls, when `guard` holds. */
export type Event = SpecLocation & { guard: Term } & (
    | {
        /** What is `given` holds for reasons of its own: a filter, an axiom or an invariant. */
        kind: "require" | "implicit" | "given";
        condition: Term;
      }
    | { kind: "assert" | "satisfy"; condition: Term; message?: string; isImplicit?: boolean }
    /** The paths that come here are followed no further. */
    | { kind: "bound" | "unknown"; reason: string; timedOut?: boolean }
  );

export type Assumption = Event & { kind: "require" | "implicit" | "given" };
export type Assertion = Event & { kind: "assert" | "satisfy" };
export type Cut = Event & { kind: "bound" | "unknown" };

export const isAssumption = (event: Event): event is Assumption =>
  event.kind === "require" || event.kind === "implicit" || event.kind === "given";
export const isAssertion = (event: Event): event is Assertion =>
  event.kind === "assert" || event.kind === "satisfy";
export const isCut = (event: Event): event is Cut => event.kind === "bound" || event.kind === "unknown";

/** What holds in a run that goes on past an event. */
export const passed = (event: Event): Term =>
  isCut(event) ? isZero(event.guard) : implies(event.guard, event.condition);

/** A way out of a CVL function. */
export interface Exit<World> {
  state: State<World>;
  value: Value;
}

/** The declaration being executed: the rule, or something that it calls. */
export interface Frame<World> {
  file: SpecFile;
  returns: Exit<World>[];
  /** Where reverts go. Without it, the paths that revert are dropped. */
  reverts?: State<World>[];
  callers: readonly Node[];
  /** The outermost call, in the rule itself. */
  site?: Span;
  /** The state before the `havoc` whose `assuming` is being read. */
  old?: State<World>;
}

/** A variable of the rule, as it was declared or assigned. */
export interface Binding {
  name: string;
  value: Value;
  guard: Term;
  /** How many events come before it. */
  after: number;
}

/** One rule executed on unknown values, with its paths joined. */
export class Run<World> {
  /** In order. Those whose guards exclude each other may come in any. */
  readonly events: Event[] = [];
  /** Assumptions about the starting state, which hold for the assertions before them too. */
  readonly fromTheStart = new Set<Event>();
  readonly bindings: Binding[] = [];
  /** True in every run. */
  readonly facts: Term[] = [];
  readonly quantifiers = new Quantifiers();
  state: State<World>;
  frame: Frame<World>;
  /** How often paths were dropped, so that a guard need not be rebuilt when none was. */
  departures = 0;
  private readonly names = new Map<string, number>();
  private steps = 0;

  constructor(
    readonly declarations: Declarations,
    file: SpecFile,
    world: World,
    private readonly eitherWorld: (condition: Term, a: World, b: World) => World,
  ) {
    this.frame = { file, returns: [], callers: [] };
    this.state = {
      guard: ONE,
      locals: new Map(),
      ghosts: new Map(),
      world,
      lastReverted: symbol("lastReverted", 1),
    };
  }

  step(): void {
    if (++this.steps > MAX_STEPS) throw new TooLarge();
  }

  /** A name for an unknown that no other has. */
  unique(name: string): string {
    const count = (this.names.get(name) ?? 0) + 1;
    this.names.set(name, count);
    return `${name}'${String(count)}`;
  }

  update(change: Partial<State<World>>): void {
    this.state = { ...this.state, ...change };
  }

  bind(name: string, value: Value): void {
    this.update({ locals: new Map(this.state.locals).set(name, value) });
    if (!this.frame.site)
      this.bindings.push({ name, value, guard: this.state.guard, after: this.events.length });
  }

  placeOf(node: Span): SpecLocation & { guard: Term } {
    return { file: this.frame.file, node, site: this.frame.site, guard: this.state.guard };
  }

  assume(kind: Assumption["kind"], node: Span, condition: Term): void {
    this.events.push({ ...this.placeOf(node), kind, condition });
  }

  /** Follows no further the paths on which `when` holds. */
  cut(node: Span, why: Pick<Cut, "kind" | "reason" | "timedOut">, when: Term = ONE): void {
    const guard = and(this.state.guard, when);
    if (guard !== ZERO) this.events.push({ ...this.placeOf(node), ...why, guard });
    if (when === ONE) this.leave();
  }

  /** The paths on which `when` holds go on elsewhere, or nowhere. */
  leave(when: Term = ONE): void {
    if (when === ZERO) return;
    this.departures++;
    this.update({ guard: and(this.state.guard, isZero(when)) });
  }

  /** The state after two paths meet: `a` where `condition` holds, and otherwise `b`. */
  join(condition: Term, a: State<World>, b: State<World>): State<World> {
    if (a.guard === ZERO || b.guard === ZERO) return a.guard === ZERO ? b : a;
    const locals = [...a.locals].flatMap(([name, value]) => {
      const other = b.locals.get(name);
      return other ? [[name, either(condition, value, other)] as const] : [];
    });
    return {
      guard: or(a.guard, b.guard),
      locals: a.locals === b.locals ? a.locals : new Map(locals),
      ghosts: eitherGhosts(condition, a.ghosts, b.ghosts),
      world: a.world === b.world ? a.world : this.eitherWorld(condition, a.world, b.world),
      lastReverted: ite(condition, a.lastReverted, b.lastReverted),
    };
  }

  /** Runs one action where the condition holds and the other where it does not, and joins what they leave. */
  async branch(
    condition: Term,
    whenTrue: () => Promise<Value>,
    whenFalse: () => Promise<Value>,
  ): Promise<Value> {
    const { state: before, departures } = this;
    const arm = async (taken: Term, action: () => Promise<Value>): Promise<Exit<World>> => {
      this.state = { ...before, guard: and(before.guard, taken) };
      const value = taken === ZERO ? VOID : await action();
      return { state: this.state, value };
    };
    const [a, b] = [await arm(condition, whenTrue), await arm(isZero(condition), whenFalse)];
    this.state = this.join(condition, a.state, b.state);
    if (this.departures === departures) this.update({ guard: before.guard });
    return either(condition, a.value, b.value);
  }

  async within<Result>(frame: Partial<Frame<World>>, action: () => Promise<Result>): Promise<Result> {
    const outer = this.frame;
    this.frame = { ...outer, ...frame };
    try {
      return await action();
    } finally {
      this.frame = outer;
    }
  }

  /** Runs an action from another state, and comes back to this one. */
  async aside<Result>(state: Partial<State<World>>, action: () => Promise<Result>): Promise<Result> {
    const current = this.state;
    this.update(state);
    try {
      return await action();
    } finally {
      this.state = current;
    }
  }

  /** The ghosts as a revert or an `at` leaves them: as in `earlier`, but for the persistent ones. */
  rolledBack(earlier: Ghosts, now: Ghosts = this.state.ghosts): Ghosts {
    const kept = [...now].filter(([name]) => this.declarations.ghosts.get(name)?.node.persistent);
    return kept.every(([name, table]) => earlier.get(name) === table)
      ? earlier
      : new Map([...earlier, ...kept]);
  }
}
