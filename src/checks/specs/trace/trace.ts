import type {
  Axiom,
  CvlFunction,
  Definition,
  Expression,
  Invariant,
  Parameter,
  Preserved,
  Rule,
  Span,
  Use,
} from "../../../cvl/ast.js";
import type { Declared, Scope } from "../project/scope.js";
import { Run, type Quantified } from "./run.js";
import { Interpreter } from "./statements.js";
import { withEntry } from "./state.js";
import { rangeOf, valueType, type Value } from "./values.js";

const MAX_INSTANCES = 60;

/** A stretch of a spec that is executed from an arbitrary state. */
export type Subject =
  | { owner: Rule | Invariant | CvlFunction | Definition; preserved?: undefined }
  | { owner: Invariant | Use; preserved: Preserved };

export function subjectsIn({ file }: Scope): Subject[] {
  return file.declarations.flatMap((owner): Subject[] => {
    if (owner.kind === "rule" || owner.kind === "function" || owner.kind === "definition") return [{ owner }];
    if (owner.kind !== "invariant" && owner.kind !== "use") return [];
    const blocks = owner.preserved.map((preserved) => ({ owner, preserved }));
    return owner.kind === "invariant" ? [{ owner }, ...blocks] : blocks;
  });
}

function fits({ type }: Quantified, value: Value): boolean {
  const isNumber = (each: Value["type"]): boolean =>
    each === "mathint" || (each !== "bool" && each !== "address" && rangeOf(each) !== undefined);
  return (
    value.type === type ||
    (type === "address" ? value.type === "contract" : isNumber(type) && isNumber(value.type))
  );
}

/** Trying a formula at one value can meet further formulas, which join the queue. */
function instantiate(run: Run): void {
  let count = 0;
  for (const formula of run.quantified) {
    for (const value of [...run.mentioned.values()].filter((each) => fits(formula, each))) {
      if (++count > MAX_INSTANCES) return;
      formula.instantiate(value);
    }
  }
}

/** The axioms of the ghosts that a rule mentions. */
function axiomsFor(scope: Scope, rule: Rule): Declared<Axiom>[] {
  const ghosts = [...scope.ghosts.values()].filter(({ node }) => node.axioms.some(({ initial }) => !initial));
  const names = new Set(
    ghosts.length > 0 ? scope.reachedFrom([rule], "name", "call").map(({ name }) => name) : [],
  );
  return ghosts
    .filter(({ node }) => names.has(node.name))
    .flatMap(({ node, file }) =>
      node.axioms.flatMap((axiom) => (axiom.initial ? [] : { node: axiom, file })),
    );
}

/** Throws `TooLarge`. With `presumes`, a function that looks like a getter is taken to be one. */
export function trace(scope: Scope, { owner, preserved }: Subject, presumes: boolean): Run {
  const run = new Run(scope, presumes);
  const interpreter = new Interpreter(run);
  const declare = (parameters: readonly (Parameter | undefined)[] = []): void => {
    for (const { name = "", type } of parameters.filter((parameter) => parameter !== undefined)) {
      run.update({ locals: withEntry(run.state.locals, name, run.fresh(valueType(type))) });
    }
  };
  const give = (node: Span, condition: Expression, file = scope.file): void => {
    const holds = run.aside(run.state, run.frame, () => interpreter.condition(condition));
    run.within({ ...run.frame, file }, () => {
      run.assume("given", node, holds);
    });
  };

  if (owner.kind === "rule")
    for (const { node, file } of axiomsFor(scope, owner)) give(node, node.condition, file);

  if (preserved) {
    const invariant = owner.kind === "invariant" ? owner : scope.invariants.get(owner.name)?.node;
    declare(invariant?.parameters);
    const isBaseCase = preserved.pattern?.method.name === "constructor";
    if (owner.kind === "invariant" && !isBaseCase) give(owner.condition, owner.condition);
    declare([...(preserved.pattern?.parameters ?? []), preserved.environment]);
    interpreter.execute(preserved.body);
  } else {
    declare(owner.parameters);
    run.frame.callers = [owner];
    if (owner.kind === "rule") {
      const isDeclared = (name: string): boolean => run.state.locals.has(name);
      for (const filter of owner.filters) if (isDeclared(filter.method)) give(filter, filter.condition);
    }
    if (owner.kind === "definition") interpreter.condition(owner.value);
    else if (owner.kind === "invariant")
      interpreter.execute({ ...owner.condition, kind: "assert", condition: owner.condition });
    else interpreter.execute(owner.body);
  }
  instantiate(run);
  return run;
}
