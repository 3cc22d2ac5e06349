import type { Call } from "../../../cvl/ast.js";
import { behaviourOf, type Behaviour } from "../project/behaviour.js";
import { CAST, typeName } from "../../../cvl/project/type-names.js";
import type { Run } from "./run.js";
import { rangeOf, typed, valueType, type Value, type ValueType } from "./values.js";

const HASHES = new Map([
  ["keccak256", "bytes32"],
  ["ecrecover", "address"],
]);

/** `require_uint256(x)` and its kin, or a built-in hash. Undefined for any other name. */
export function builtinCall(run: Run, call: Call, values: Value[]): Value | undefined {
  const hash = HASHES.get(call.name);
  if (hash !== undefined) return run.fresh(hash);
  const [, form, target] = CAST.exec(call.name) ?? [];
  const [value] = values;
  if (!value || target === undefined) return undefined;
  const type = typeName(target);
  const isNumeric =
    type === "mathint" || value.term.op === "constant" || (form !== "to" && !type.startsWith("bytes"));
  if (!isNumeric)
    return typed(run.terms.unknown(`${call.name} ${JSON.stringify(value.type)}`, [value.term]), type);
  if (form === "require") run.assume("implicit", call, run.terms.within(value.term, rangeOf(type)));
  if (form === "assert") run.assertsElsewhere = true;
  return { term: value.term, type };
}

function declaredResult(run: Run, call: Call): ValueType | undefined {
  const [entry, overload] = run.scope.entriesFor(call);
  const [result, second] = entry?.returns?.values ?? [];
  return result && !second && !overload ? valueType(result.type) : undefined;
}

/** Records whether a call reverted, or for one without `@withrevert` that it did not. */
export function settleRevert(run: Run, call: Call): void {
  const { terms } = run;
  if (call.tag === "withrevert")
    run.update({ probed: terms.true, reverted: terms.truth(terms.fresh()), plainCalls: new Map() });
  else run.update({ plainCalls: new Map([[{ ...run.placeOf(call), name: call.name }, terms.true]]) });
}

function restore(run: Run, snapshot: Value): void {
  run.forgetWorld();
  // Persistent ghosts are not rolled back, and a summary may read them.
  if (![...run.scope.ghosts.values()].some(({ node }) => node.persistent))
    run.update({ world: snapshot.term });
}

/** `isDiscarded` says that the call is a statement, and so is made for what it may change. */
export function contractCall(
  run: Run,
  call: Call,
  values: Value[],
  snapshot: Value | undefined,
  isDiscarded: boolean,
): Value {
  const { terms, scope } = run;
  if (snapshot) restore(run, snapshot);
  const isParametric = !call.receiver && run.state.locals.get(call.name)?.type === "method";
  const isProbe = isDiscarded || isParametric || call.tag === "withrevert";
  const behaviour: Behaviour = isProbe ? "writes" : behaviourOf(scope, call);
  const isRead = behaviour === "reads" || (behaviour === "presumed" && run.presumes);
  if (isRead && behaviour === "presumed") run.presumed.add(call.name);
  const operands = [run.state.world, ...values.map(({ term }) => term)];
  const term = isRead ? terms.unknown(`call ${call.name}`, operands) : terms.fresh();

  if (!isRead && behaviour !== "varies") run.forgetWorld();
  else if (scope.readsWriteGhosts) run.forgetGhosts();
  run.assertsElsewhere ||= scope.callsMayAssert;
  settleRevert(run, call);
  return typed(term, isParametric ? undefined : declaredResult(run, call));
}
