// Executes one row on unknown values. What it finds is left in the run's events.
import type { Invariant, Preserved, Rule } from "../../../cvl/ast.js";
import type { Declared } from "../../../cvl/meaning/declarations.js";
import { ENV } from "../../../cvl/meaning/types.js";
import { Unsupported } from "../../../cvl/meaning/unsupported.js";
import { VOID, type Struct, type Value } from "../../../cvl/meaning/values.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { ONE } from "../../../symbolic/terms/term.js";
import { Arguments } from "../chain/calldata.js";
import type { Target } from "../chain/execution.js";
import { contractNamed, namesMethod, type Callee } from "../chain/methods.js";
import { construct } from "./construct.js";
import { STEP, type Property } from "./properties.js";
import type { Session } from "./session.js";

export interface Instance {
  property: Property;
  methods: ReadonlyMap<string, Callee>;
  step?: "constructor" | "transaction boundary";
}

/** A filter without meaning lets every method through, and the row says why. */
export async function filterHolds(
  session: Session,
  property: Property,
  variable: string,
  callee: Callee,
): Promise<Term> {
  try {
    return await filterCondition(session, property, variable, callee);
  } catch (error) {
    if (error instanceof Unsupported) return ONE;
    throw error;
  }
}

async function filterCondition(
  { execution, host }: Session,
  property: Property,
  variable: string,
  callee: Callee,
): Promise<Term> {
  const { run, interpreter } = execution;
  const filter = property.filters.find(({ node }) => variable === STEP || node.method === variable);
  // A method with a `preserved` block of its own is checked whatever the filter says.
  if (!filter || (variable === STEP && ownPreserved(execution, property, callee))) return ONE;
  const locals = new Map([[filter.node.method, host.methodValue(callee)]]);
  return run.aside({ locals }, () =>
    run.within({ file: filter.file }, () => interpreter.condition(filter.node.condition)),
  );
}

async function executeRule({ execution: { run, interpreter } }: Session, node: Rule): Promise<void> {
  interpreter.invariantStates = [{ world: run.state.world, ghosts: run.state.ghosts }];
  interpreter.declare(node.parameters);
  await interpreter.execute(node.body);
}

/** The block for one method comes before that for all. */
function preservedFor(
  { execution }: Session,
  { property, step }: Instance,
  callee: Callee | undefined,
): Declared<Preserved> | undefined {
  const named = (name: string): Declared<Preserved> | undefined =>
    property.preserved.find(({ node }) => node.pattern?.method.name === name);
  if (!callee) return named(step === "constructor" ? step : "onTransactionBoundary");
  return ownPreserved(execution, property, callee) ?? property.preserved.find(({ node }) => !node.pattern);
}

function ownPreserved(
  target: Target,
  { preserved }: Property,
  callee: Callee,
): Declared<Preserved> | undefined {
  const fitting = preserved.filter(
    ({ node: { pattern } }) => pattern && namesMethod(target.scene, pattern, callee.method),
  );
  return (
    fitting.find(({ node }) => contractNamed(target, node.pattern?.method.contract) === callee.contract) ??
    fitting.find(({ node }) => node.pattern?.method.contract === "_")
  );
}

async function executeInvariant(
  session: Session,
  instance: Instance,
  invariant: Declared<Invariant>,
): Promise<void> {
  const { execution, host } = session;
  const { run, interpreter, accounts, approach, verified } = execution;
  const { node } = invariant;
  const callee = instance.methods.get(STEP);
  interpreter.declare(node.parameters);
  const values = node.parameters.map(({ name = "" }) => run.state.locals.get(name) ?? VOID);
  const assume = async (): Promise<void> => {
    const holds = await interpreter.holds(invariant, values);
    run.events.push({ ...run.placeOf(node), file: invariant.file, kind: "given", condition: holds });
  };
  const check = async (message?: string): Promise<void> => {
    const holds = await interpreter.holds(invariant, values);
    run.events.push({
      ...run.placeOf(node.condition),
      file: invariant.file,
      kind: "assert",
      condition: holds,
      message,
    });
  };
  if (instance.step === "constructor")
    run.update({
      world: accounts.emptied(run.state.world, approach.emptiesAll ? accounts.contracts : [verified]),
    });
  else {
    interpreter.invariantStates = [{ world: run.state.world, ghosts: run.state.ghosts }];
    await assume();
  }
  if (node.strength === "strong" && instance.step !== "constructor") {
    execution.aroundUnknownCode = async (action, isDelegated) => {
      await check("before a call of unknown code");
      await action();
      await (isDelegated ? check("after a delegatecall of unknown code") : assume());
    };
  }
  const env = interpreter.variables.fresh(ENV, "env") as Struct;
  const given = new Arguments(run.unique("arguments"));
  const inputs: Value[] = given.for(callee?.method ?? verified.constructorMethod);
  const preserved = preservedFor(session, instance, callee);
  if (preserved) {
    const { environment, pattern, body } = preserved.node;
    if (environment?.name) run.bind(environment.name, env);
    for (const [index, { name }] of (pattern?.parameters ?? []).entries())
      if (name) run.bind(name, inputs[index] ?? VOID);
    await run.within({ file: preserved.file }, () => interpreter.execute(body));
  }
  if (callee) await host.send(callee, env, [given], { node, mayRevert: false, isDiscarded: true });
  else if (instance.step === "constructor") await construct(session, node, env, inputs);
  else run.update({ world: accounts.emptied(run.state.world, accounts.contracts, ["transient"]) });
  await check();
}

export async function execute(
  session: Session,
  instance: Instance,
  { node, file }: Declared<Rule | Invariant>,
): Promise<void> {
  const { run, interpreter } = session.execution;
  await interpreter.havocGhosts(() => true, { isInitial: instance.step === "constructor" });
  await run.within({ file }, () =>
    interpreter.attempt(node, async () => {
      for (const [variable, callee] of instance.methods)
        run.assume("given", node, await filterCondition(session, instance.property, variable, callee));
      await (node.kind === "rule"
        ? executeRule(session, node)
        : executeInvariant(session, instance, { node, file }));
    }),
  );
}
