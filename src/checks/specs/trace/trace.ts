import type {
  Axiom,
  Claim,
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
import type { Declared } from "../../../cvl/meaning/declarations.js";
import * as meaning from "../../../cvl/meaning/run.js";
import { unlessUnsupported } from "../../../cvl/meaning/unsupported.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import type { Scope } from "../project/scope.js";
import { LenientHost, type RevertRead } from "./lenient-host.js";
import { LenientInterpreter } from "./lenient-interpreter.js";
import type { World } from "./world.js";

const MOST_INSTANCES = 48;

/** A stretch of a spec that is executed from an arbitrary state. */
export type EntryPoint =
  | { owner: Rule | Invariant | CvlFunction | Definition; preserved?: undefined }
  | { owner: Invariant | Use; preserved: Preserved };

export function entryPointsIn({ file }: Scope): EntryPoint[] {
  return file.declarations.flatMap((owner): EntryPoint[] => {
    if (owner.kind === "rule" || owner.kind === "function" || owner.kind === "definition") return [{ owner }];
    if (owner.kind !== "invariant" && owner.kind !== "use") return [];
    const blocks = owner.preserved.map((preserved) => ({ owner, preserved }));
    return owner.kind === "invariant" ? [{ owner }, ...blocks] : blocks;
  });
}

/** How many assumptions come before it. */
type Counted<Event> = Event & { assumed: number };

export type Assumption = Counted<meaning.Assumption>;
export type Assertion = Counted<meaning.Assertion> & { node: Claim };

/** What happens in one entry point when it is executed on unknown values. */
export interface Trace {
  scope: Scope;
  /** True in every run. */
  facts: Term[];
  assumptions: Assumption[];
  assertions: Assertion[];
  /** Those of `assert_uint256` and its kin. */
  castAssertions: meaning.Assertion[];
  revertReads: RevertRead[];
  /** Functions taken to be `view` with no Solidity to say so. */
  presumed: ReadonlySet<string>;
  /** Something may assert that is not among `assertions`: a cast, a hook or a function that was not followed. */
  assertsElsewhere: boolean;
  changesState: boolean;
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

async function executeEntryPoint(host: LenientHost, { owner, preserved }: EntryPoint): Promise<void> {
  const { run, scope } = host;
  const interpreter = new LenientInterpreter(host);
  const declare = (parameters: readonly (Parameter | undefined)[] = []): void => {
    for (const parameter of parameters) {
      if (parameter?.name === undefined) continue;
      const { name, type } = parameter;
      const { variables } = interpreter;
      run.bind(name, unlessUnsupported(() => variables.fresh(variables.typeOf(type), name)) ?? host.shrug());
    }
  };
  const give = (node: Span, condition: Expression, file = scope.file): Promise<void> =>
    interpreter.asGiven(() =>
      run.within({ file }, async () => {
        run.assume("given", node, await run.aside({}, () => interpreter.condition(condition)));
      }),
    );

  if (owner.kind === "rule")
    for (const { node, file } of axiomsFor(scope, owner)) await give(node, node.condition, file);

  if (preserved) {
    const invariant = owner.kind === "invariant" ? owner : scope.invariants.get(owner.name)?.node;
    declare(invariant?.parameters);
    const isBaseCase = preserved.pattern?.method.name === "constructor";
    if (owner.kind === "invariant" && !isBaseCase) await give(owner.condition, owner.condition);
    declare([...(preserved.pattern?.parameters ?? []), preserved.environment]);
    return interpreter.execute(preserved.body);
  }
  declare(owner.parameters);
  run.frame.callers = [owner];
  for (const filter of owner.kind === "rule" ? owner.filters : [])
    if (run.state.locals.has(filter.method)) await give(filter, filter.condition);
  if (owner.kind === "definition") await interpreter.condition(owner.value);
  else if (owner.kind === "invariant")
    await interpreter.execute({ ...owner.condition, kind: "assert", condition: owner.condition });
  else await interpreter.execute(owner.body);
}

/** What the quantified formulas say of the values that the run mentions. */
function instancesIn({ quantifiers, events }: meaning.Run<World>): Term[] {
  if (quantifiers.isEmpty) return [];
  const mentioned = new Set(
    events.flatMap((event) => (meaning.isCut(event) ? [] : [event.guard, event.condition])),
  );
  return quantifiers.grounded([...mentioned], true, MOST_INSTANCES).filter((fact) => !mentioned.has(fact));
}

/** Throws `TooLarge`. With `presumes`, a function that looks like a getter is taken to be one. */
export async function trace(scope: Scope, entryPoint: EntryPoint, presumes: boolean): Promise<Trace> {
  const host = new LenientHost(scope, presumes);
  const { run, revertReads, presumed } = host;
  const { view } = run.state.world;
  await executeEntryPoint(host, entryPoint);
  const [assumptions, assertions, castAssertions]: [Assumption[], Assertion[], meaning.Assertion[]] = [
    [],
    [],
    [],
  ];
  for (const event of run.events) {
    const assumed = assumptions.length;
    if (meaning.isAssumption(event)) assumptions.push({ ...event, assumed });
    else if (!meaning.isAssertion(event)) continue;
    else if (event.isImplicit) castAssertions.push(event);
    else assertions.push({ ...event, node: event.node as Claim, assumed });
  }
  return {
    ...{ scope, assumptions, assertions, castAssertions, revertReads, presumed },
    facts: [...run.facts, ...instancesIn(run)],
    assertsElsewhere: host.assertsElsewhere || castAssertions.length > 0,
    changesState: run.state.world.view !== view,
  };
}
