import type { Binary, Call, Expression, Parameter, Quantifier } from "../../../cvl/ast.js";
import type { Term } from "../logic/terms.js";
import type { Callable, Declared } from "../project/scope.js";
import { builtinCall, contractCall, settleRevert } from "./contract-calls.js";
import { ghostValue, memberValue, nameValue, stateAt } from "./names.js";
import { applyBinary, applyUnary } from "./operators.js";
import type { Run } from "./run.js";
import { withEntry } from "./state.js";
import { elementOf, rangeOf, stored, valueType, type Value } from "./values.js";

export function bind(parameters: readonly Parameter[], values: readonly Value[]): Map<string, Value> {
  return new Map(
    parameters.flatMap(({ name = "", type }, index) => {
      const value = values[index];
      return value ? [[name, stored(value, valueType(type))] as const] : [];
    }),
  );
}

/** Evaluates expressions. Statements and expressions call each other, so the subclass supplies the other half. */
export abstract class Evaluator {
  constructor(protected readonly run: Run) {}

  protected abstract inline(callable: Declared<Callable>, call: Call, values: Value[]): Value;

  condition(node: Expression): Term {
    return this.run.terms.truth(this.evaluate(node).term);
  }

  protected evaluate(node: Expression): Value {
    const { run } = this;
    run.step();
    const value = this.valueOf(node);
    if (node.kind === "name" || node.kind === "member") run.mentioned.set(value.term, value);
    return value;
  }

  private valueOf(node: Expression): Value {
    const { run } = this;
    const { terms } = run;
    switch (node.kind) {
      case "number":
        return { term: terms.constant(node.value), type: "mathint" };
      case "boolean":
        return { term: node.value ? terms.true : terms.false, type: "bool" };
      case "string":
        return { term: terms.unknown(`string ${node.value}`), type: "string" };
      case "name":
        return nameValue(run, node);
      case "member":
        return memberValue(run, node, () => this.evaluate(node.object));
      case "index":
        return elementOf(terms, this.evaluate(node.object), this.evaluate(node.index));
      case "unary":
        return applyUnary(terms, node.operator, this.evaluate(node.operand));
      case "binary":
        return this.binary(node);
      case "conditional":
        return run.branch(
          this.condition(node.condition),
          () => this.evaluate(node.whenTrue),
          () => this.evaluate(node.whenFalse),
        );
      case "call":
        return this.call(node, false);
      case "quantifier":
        return node.quantifier.endsWith("sum") ? run.fresh("mathint") : this.quantifier(node);
      case "array":
      case "tuple":
        for (const element of node.elements) this.evaluate(element);
        return run.fresh();
      case "signature":
        return run.fresh();
    }
  }

  private binary({ operator, left, right }: Binary): Value {
    const { run } = this;
    const { terms } = run;
    if (operator !== "&&" && operator !== "||" && operator !== "=>") {
      return applyBinary(terms, operator, this.evaluate(left), this.evaluate(right));
    }
    const first = this.condition(left);
    const goesOn = operator === "||" ? terms.not(first) : first;
    let second = terms.true;
    run.branch(
      goesOn,
      () => ({ term: (second = this.condition(right)) }),
      () => undefined,
    );
    return {
      term: operator === "&&" ? terms.and(goesOn, second) : terms.implies(goesOn, second),
      type: "bool",
    };
  }

  /**
   * An unknown stands for "the body is the same for every value", where that is true under `forall` and false
   * under `exists`. If not, there is an exception; if so, it is so for each value that the rule mentions.
   */
  private quantifier(node: Quantifier): Value {
    const { run } = this;
    const { terms, state, frame } = run;
    const [variable, ...rest] = node.variables;
    if (!variable) return { term: this.condition(node.body), type: "bool" };
    const type = valueType(variable.type);
    const polar = (term: Term): Term => (node.quantifier === "forall" ? term : terms.not(term));
    const holdsAt = ({ term }: Value): Term => {
      const locals = withEntry(state.locals, variable.name ?? "", { term, type });
      return polar(
        run.aside({ ...state, locals }, frame, () => this.quantifier({ ...node, variables: rest }).term),
      );
    };
    const always = terms.truth(terms.fresh());
    const exception = run.fresh(type);
    run.mentioned.set(exception.term, exception);
    run.facts.push(terms.or(always, terms.not(holdsAt(exception))));
    run.quantified.push({
      type,
      instantiate(value) {
        if (value.term === exception.term) return;
        const applies = terms.and(always, terms.within(value.term, rangeOf(type)));
        run.facts.push(terms.implies(applies, holdsAt(value)));
      },
    });
    return { term: polar(always), type: "bool" };
  }

  protected call(call: Call, isDiscarded: boolean): Value {
    const { run } = this;
    const receiver = call.receiver && this.evaluate(call.receiver);
    const values = call.arguments.map((argument) => this.evaluate(argument));
    const isMethodVariable = run.state.locals.get(call.name)?.type === "method";
    const own = receiver || isMethodVariable ? undefined : this.specCall(call, values);
    if (own) return own;
    const target = receiver ?? nameValue(run, { ...call, kind: "name", name: "currentContract" });
    return contractCall(run, call, [target, ...values], call.at && this.evaluate(call.at), isDiscarded);
  }

  /** A call of something that the spec or the language defines. Undefined for a contract's function. */
  private specCall(call: Call, values: Value[]): Value | undefined {
    const { run } = this;
    const ghost = run.scope.ghosts.get(call.name)?.node;
    if (ghost?.parameters) {
      const whole = ghostValue(run, ghost, stateAt(run, call.tag));
      return values.reduce((value, key) => elementOf(run.terms, value, key), whole);
    }
    const builtin = builtinCall(run, call, values);
    const callee = builtin ? undefined : run.scope.calleeOf(call);
    if (!callee) return builtin;
    const isFollowed =
      callee !== "unknown" &&
      call.tag !== "withrevert" &&
      !call.at &&
      !run.frame.callers.includes(callee.node);
    if (isFollowed) return this.inline(callee, call, values);
    run.forgetWorld();
    run.assertsElsewhere = true;
    settleRevert(run, { ...call, tag: "withrevert" });
    return run.fresh();
  }
}
