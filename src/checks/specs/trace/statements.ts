import type { Call, Expression, Havoc, RequireInvariant, Statement } from "../../../cvl/ast.js";
import type { Callable, Declared } from "../project/scope.js";
import { Evaluator, bind } from "./expressions.js";
import { assign } from "./names.js";
import { join, withEntry } from "./state.js";
import { either, elementOf, rangeOf, stored, valueType, type Value } from "./values.js";

/** The variable at the root of `a[i].b`. */
function rootOf(target: Expression): string {
  if (target.kind === "index" || target.kind === "member") return rootOf(target.object);
  return target.kind === "name" ? target.name : "";
}

/** The keys of `a[i][j]`, outermost first. Undefined when there is a field among them. */
function keysOf(target: Expression): Expression[] | undefined {
  if (target.kind !== "index") return target.kind === "name" ? [] : undefined;
  const outer = keysOf(target.object);
  return outer && [...outer, target.index];
}

export class Interpreter extends Evaluator {
  /** Paths that end in `revert` or `require false`. A function with none returns on every path that enters it. */
  private abandoned = 0;

  execute(node: Statement): void {
    const { run } = this;
    run.step();
    switch (node.kind) {
      case "block":
        for (const statement of node.statements) this.execute(statement);
        break;
      case "declaration": {
        const type = valueType(node.type);
        const value = node.value ? stored(this.evaluate(node.value), type) : run.fresh(type);
        run.update({ locals: withEntry(run.state.locals, node.name, value) });
        break;
      }
      case "assignment": {
        const value = this.evaluate(node.value);
        for (const target of node.targets)
          this.write(target, node.targets.length === 1 ? value : run.fresh());
        break;
      }
      case "call-statement":
        this.call(node.call, true);
        break;
      case "if":
        run.branch(this.condition(node.condition), this.action(node.whenTrue), this.action(node.whenFalse));
        break;
      case "require": {
        const condition = this.condition(node.condition);
        run.assume("require", node, condition);
        if (condition === run.terms.false) this.abandon();
        break;
      }
      case "assert":
      case "satisfy":
        run.assert(node, this.condition(node.condition));
        break;
      case "require-invariant":
        this.requireInvariant(node);
        break;
      case "havoc":
        this.havoc(node);
        break;
      case "reset-storage":
        run.forgetWorld();
        break;
      case "return": {
        const value = node.value && this.evaluate(node.value);
        run.frame.exits.push({ value, state: run.state });
        run.update({ guard: run.terms.false });
        break;
      }
      case "revert":
        this.abandon();
    }
  }

  private action(node: Statement | undefined): () => Value | undefined {
    return () => {
      if (node) this.execute(node);
      return undefined;
    };
  }

  private abandon(): void {
    this.abandoned++;
    this.run.update({ guard: this.run.terms.false });
  }

  /** After a write to one element, that element is known and the others are not. */
  private write(target: Expression, value: Value): void {
    const { run } = this;
    const { terms } = run;
    const keys = keysOf(target)?.map((key) => this.evaluate(key));
    assign(run, rootOf(target), (type) => {
      if (keys?.length === 0) return stored(value, type);
      const whole = run.fresh(type);
      const element = keys?.reduce((outer, key) => elementOf(terms, outer, key), whole);
      const fits = terms.within(value.term, rangeOf(element?.type));
      if (element) run.facts.push(terms.implies(fits, terms.equal(element.term, value.term)));
      return whole;
    });
  }

  private havoc(node: Havoc): void {
    const { run } = this;
    const old = run.state;
    for (const target of node.targets) assign(run, rootOf(target), (type) => run.fresh(type));
    const { assuming } = node;
    if (assuming)
      run.assume(
        "implicit",
        node,
        run.within({ ...run.frame, old }, () => this.condition(assuming)),
      );
  }

  /** Provers differ on whether it is assumed here or at the start, so it counts only where the two are alike. */
  private requireInvariant(node: RequireInvariant): void {
    const { run } = this;
    const values = node.arguments.map((argument) => this.evaluate(argument));
    const invariant = run.scope.invariants.get(node.name);
    const { state, start } = run;
    if (invariant && state.world === start.world && state.ghostEra === start.ghostEra) {
      const locals = bind(invariant.node.parameters, values);
      const holds = run.aside({ ...state, locals }, run.frame, () =>
        this.condition(invariant.node.condition),
      );
      run.assume("given", node, holds);
    }
    if (run.scope.readsWriteGhosts) run.forgetGhosts();
  }

  protected inline({ node, file }: Declared<Callable>, call: Call, values: Value[]): Value {
    const { run } = this;
    const { terms, frame: outer } = run;
    const { locals, guard } = run.state;
    const frame = {
      ...outer,
      file,
      exits: [] as typeof outer.exits,
      callers: [...outer.callers, node],
      site: outer.site ?? call,
    };
    const { abandoned } = this;
    run.update({ locals: bind(node.parameters, values) });
    let result = run.within(
      frame,
      node.kind === "function" ? this.action(node.body) : () => this.evaluate(node.value),
    );
    for (const { state, value } of frame.exits.toReversed()) {
      result = value && result ? either(terms, state.guard, value, result) : (value ?? result);
      run.state = join(terms, state.guard, state, run.state);
    }
    run.update({ locals, ...(this.abandoned === abandoned && { guard }) });
    return stored(result ?? run.fresh(), node.returns && valueType(node.returns));
  }
}
