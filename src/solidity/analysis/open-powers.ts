import { typeKey } from "../abi.js";
import { findAll } from "../ast.js";
import { calleeOf } from "../callees.js";
import { changesState, type Callable, type Contract, type Variable } from "../declarations.js";
import { typeOf } from "../expression-types.js";
import { transactionsOf, type Entry } from "../flow/entries.js";
import { explore } from "../flow/explore.js";
import { flowOf } from "../flow/flow.js";
import {
  influencesOn,
  mayBe,
  partsOf,
  quantitiesIn,
  samePlace,
  sameValue,
  storedIn,
  wholeOf,
  withoutMasks,
} from "../flow/inspect.js";
import { isSingle, overlaps } from "../flow/places.js";
import {
  conditionsIn,
  stepsOf,
  valuesIn,
  type CallStep,
  type Flow,
  type Step,
  type StepOf,
} from "../flow/steps.js";
import {
  FALSE,
  Source,
  comesFrom,
  isEnvironment,
  isOperation,
  numberIn,
  type Value,
} from "../flow/values.js";
import { exploreAsOutsider, exploreAsRelayer, isOpenToAll } from "../guards/access.js";
import { isAppointed, isNamedByCaller } from "../guards/choosers.js";
import { isLockWrite } from "../guards/locks.js";
import { afterWrites, runsOnlyOnce, writesIn, type Write } from "../guards/state.js";
import { entryPointsOf } from "../inheritance.js";
import { memoize } from "../memo.js";
import { Trait } from "../traits.js";
import { declaredType, isElementary } from "../types.js";
import { implementationsOf } from "./callee.js";
import { isNamedAsInitializer } from "./initializers.js";
import { isMinimum, namedArguments } from "./limits.js";
import { openClaimIn, openErasureIn } from "./open-records.js";
import { isOwnBalance, isTokenCall, sendsEther, tokenArguments } from "./payments.js";

/** Something that anyone can do, for nothing, and that only the privileged should. */
export type OpenPower =
  | { kind: "setting"; step: Write; use: Role }
  | { kind: "erasure"; step: Write }
  | { kind: "tokens" | "claim" | "command"; step: CallStep };

/** What a stored value decides. `access` and `route` put funds in the hands of whoever sets it. */
interface Role {
  as: "access" | "route" | "amount" | "switch" | "answer";
  by: Callable | Variable;
}

const INVOLVEMENT = Source.sender | Source.origin | Source.msgValue | Source.signer | Source.unknown;

/** A wrapper tests what a token answered, which asks nothing of the payee. */
function isCheckOfPayment({ condition }: StepOf<"assume">): boolean {
  return partsOf(condition).some(
    (part) => (part.kind === "returned" || part.kind === "outcome") && tokenArguments(part.call, "transfer"),
  );
}

/** The function neither asks who is calling nor takes anything from them. */
function asksNothingOfCaller(flow: Flow): boolean {
  const isDemand = (step: Step): boolean => {
    if (step.kind === "opaque") return true;
    if (step.kind === "assume")
      return (
        !isCheckOfPayment(step) &&
        influencesOn(step.condition).some((part) => comesFrom(part, INVOLVEMENT | Source.hash))
      );
    if (step.kind === "write")
      return (
        (step.place.isTransient && !isLockWrite(flow, step)) ||
        step.place.keys.some((key) => comesFrom(key, INVOLVEMENT)) ||
        comesFrom(step.value, Source.msgValue)
      );
    if (step.kind !== "call") return false;
    const isPayee = tokenArguments(step, "transfer") !== undefined;
    return (
      comesFrom(step.ether, INVOLVEMENT) ||
      (!isPayee && valuesIn(step).some((value) => comesFrom(value, INVOLVEMENT)))
    );
  };
  return !flow.steps.some(isDemand);
}

/** A set keeps each member's position in an array, where a mapping would keep a flag. */
function joinsSet({ place, value }: Write): boolean {
  return (
    value.kind === "stored" &&
    value.place.label.endsWith(".length") &&
    place.keys.some((key) => withoutMasks(key).kind === "input")
  );
}

function usesIn(entry: Entry, write: Write): Role[] {
  const { flow, callable } = entry;
  const { place } = write;
  const isSet = joinsSet(write);
  const holds = (value: Value | undefined): boolean =>
    value !== undefined && storedIn(value).some((each) => overlaps(each.place, place));
  const isAccess = (part: Value): boolean =>
    part.kind === "stored"
      ? overlaps(part.place, place) &&
        part.place.keys.some((key) => mayBe(key, "msg.sender")) &&
        part.at !== undefined &&
        (isElementary(typeOf(part.at.node), /^bool$/) ||
          (isSet && !exploreAsOutsider(entry, { isReserved: () => true }).canSucceed))
      : isOperation(part, "==", "!=") &&
        part.operands.some(holds) &&
        part.operands.some((each) => comesFrom(each, Source.sender | Source.signer));
  const calls = stepsOf(flow, "call");
  const payee = (call: CallStep): Value | undefined =>
    tokenArguments(call, "transfer")?.[0] ?? tokenArguments(call, "transferFrom")?.[1];
  const found = {
    access: partsOf(...conditionsIn(flow)).some(isAccess),
    route: calls.some((call) => holds(call.target) || holds(payee(call))),
    amount:
      calls.some((call) => holds(call.ether) || (isTokenCall(call) && call.arguments.some(holds))) ||
      conditionsIn(flow).some((condition) => holds(condition) && comesFrom(condition, Source.msgValue)) ||
      writesIn(flow).some(
        (write) =>
          holds(write.value) &&
          isOperation(write.value, "+", "-") &&
          (!isSingle(place) || !overlaps(write.place, place)),
      ),
    switch: isSingle(place) && conditionsIn(flow).some(holds),
  };
  return (["access", "route", "amount", "switch"] as const).flatMap((as) =>
    found[as] && (as === "access" || !isSet) ? { as, by: callable } : [],
  );
}

/** The caller dictates the value, as opposed to prompting the contract to work one out. */
function isDictated(flow: Flow, write: Write): boolean {
  const { place, value } = write;
  if (
    place.isTransient ||
    isLockWrite(flow, write) ||
    place.keys.some((key) => comesFrom(key, Source.hash | Source.storage))
  )
    return false;
  const isUndone =
    value.kind === "constant" &&
    writesIn(flow).some(
      (other) => samePlace(other.place, place) && (numberIn(other.value) ?? value.value) !== value.value,
    );
  if (isUndone) return false;
  if (joinsSet(write)) return true;
  const isOwnOldValue = (each: Value): boolean => each.kind === "stored" && overlaps(each.place, place);
  const given = quantitiesIn(value).filter((each) => !isOwnOldValue(each));
  if (!given.every((each) => wholeOf(each).kind === "input")) return false;
  const isFlag = value.kind === "constant" && isElementary(typeOf(write.node), /^bool$/);
  const isEarnedByState =
    storedIn(...conditionsIn(flow)).some((each) => !isOwnOldValue(each)) ||
    conditionsIn(flow).some((each) => comesFrom(each, Source.block));
  return given.length > 0 || (isFlag && !isEarnedByState);
}

/** A trusted contract's answer may be what entitles the call. One that the caller names only vouches for itself. */
function restsOnAnswer(flow: Flow): boolean {
  return partsOf(...conditionsIn(flow)).some(
    (part) =>
      part.kind === "returned" &&
      !isTokenCall(part.call) &&
      (!isNamedByCaller(part.call.target) || isOwnBalance(part)),
  );
}

/** To push an account's own money to it takes nothing from it. */
function paysItsHolder(flow: Flow, { place }: Write): boolean {
  return stepsOf(flow, "call").some(
    (call) => sendsEther(call) && place.keys.some((key) => sameValue(key, call.target)),
  );
}

/** The new value is held against the old one, as a capacity is that anyone may pay to raise. */
function isRatchet(flow: Flow, write: Write): boolean {
  return partsOf(...conditionsIn(flow)).some(
    (part) =>
      isOperation(part, "<", ">", "<=", ">=") &&
      part.operands.some((side) => side.kind === "stored" && samePlace(side.place, write.place)) &&
      part.operands.some((side) => side.kind === "input" && quantitiesIn(write.value).includes(side)),
  );
}

function openSetting(entry: Entry): OpenPower | undefined {
  const { flow, contract } = entry;
  if (
    stepsOf(flow, "call").some(
      (call) => isTokenCall(call) || call.method === "create" || call.method === "delegatecall",
    )
  )
    return undefined;
  const settings = writesIn(flow).filter((write) => isDictated(flow, write));
  if (settings.length === 0) return undefined;
  // What can be set only once is first come, first served.
  const again = explore(flow, afterWrites(flow, writesIn(flow)));
  const others = transactionsOf(contract).filter((other) => other !== entry);
  const open = settings.filter(
    (step) =>
      (step.value.kind === "constant" || joinsSet(step) || again.completes(step)) &&
      !paysItsHolder(flow, step) &&
      isOpenToAll(entry, step),
  );
  const found = open.flatMap((step) =>
    others
      .flatMap((other) => usesIn(other, step))
      .filter((use) => use.as !== "switch" || !isRatchet(flow, step))
      .map((use) => ({ kind: "setting", step, use }) as const),
  );
  return (
    found.find(({ use }) => use.as === "access" || use.as === "route") ?? found[0] ?? openAnswer(entry, open)
  );
}

const SETTER = /^(set|update|change|add|remove|enable|disable)[A-Z]/;

/** A setter of what other contracts only read, such as a price or a registry, in a contract that guards its others. */
function openAnswer({ callable, contract }: Entry, settings: readonly Write[]): OpenPower | undefined {
  if (settings.length === 0 || !SETTER.test(callable.name)) return undefined;
  if (transactionsOf(contract).every((other) => exploreAsRelayer(other).canSucceed)) return undefined;
  for (const step of settings) {
    const { variable } = step.place;
    const answers = (view: Callable): boolean =>
      storedIn(...stepsOf(flowOf(view, contract), "end").flatMap(valuesIn)).some(({ place }) =>
        overlaps(place, step.place),
      );
    const by =
      variable?.visibility === "public"
        ? variable
        : entryPointsOf(contract).find((each) => !changesState(each) && answers(each));
    if (by) return { kind: "setting", step, use: { as: "answer", by } };
  }
  return undefined;
}

/** Tokens come in, and stay for longer than one call. */
const keepsTokens = memoize((contract: Contract): boolean =>
  transactionsOf(contract, Trait.calls).some(
    ({ flow }) =>
      stepsOf(flow, "call").some((call) =>
        isEnvironment(tokenArguments(call, "transferFrom")?.[1], "this"),
      ) && writesIn(flow).some((write) => !isSingle(write.place) && !write.place.isTransient),
  ),
);

function openPayment(entry: Entry): OpenPower | undefined {
  const { flow, contract } = entry;
  const calls = stepsOf(flow, "call").filter(({ method }) => method !== "staticcall");
  if (!calls.every(isTokenCall) || writesIn(flow).some((write) => !isLockWrite(flow, write)))
    return undefined;
  const step = calls.find((call) => {
    const [to, amount] = tokenArguments(call, "transfer") ?? tokenArguments(call, "approve") ?? [];
    return (
      to &&
      amount &&
      isNamedByCaller(to) &&
      !comesFrom(amount, Source.storage) &&
      isOpenToAll(entry, call, to)
    );
  });
  const isExchange = calls.some((call) => tokenArguments(call, "transferFrom"));
  return step && !isExchange && keepsTokens(contract) ? { kind: "tokens", step } : undefined;
}

/** A Merkle path or a signature, which the callee may check. */
function mayBeProof(value: Value): boolean {
  return value.kind === "input" && /^bytes(32\[\])?$/.test(typeKey(declaredType(value.variable)));
}

function dictatesAmount(call: CallStep): boolean {
  return namedArguments(call).some(
    ([name, value]) =>
      /amount|shares|assets/i.test(name) && !isMinimum(name) && wholeOf(value).kind === "input",
  );
}

/** The contract lends its own standing with another to whoever asks, for an amount of their choice. */
function openCommand(entry: Entry): OpenPower | undefined {
  const { flow, contract } = entry;
  const calls = stepsOf(flow, "call").filter(({ method }) => method !== "staticcall");
  if (
    calls.some((call) => tokenArguments(call, "transferFrom")) ||
    conditionsIn(flow).some((each) => comesFrom(each, Source.storage) && comesFrom(each, Source.input))
  )
    return undefined;
  const isGiven =
    (type: RegExp) =>
    (value: Value): boolean =>
      value.kind === "input" && isElementary(declaredType(value.variable), type);
  const isPrivileged = (call: CallStep): boolean => {
    const callees = implementationsOf(call);
    if (!callees) return /^(mint|burn(From)?)$/.test(call.name ?? "");
    return callees.length > 0 && callees.every((callee) => !exploreAsRelayer(callee).canSucceed);
  };
  const step = calls.find(
    (call) =>
      ((call.arguments.some(isGiven(/^uint/)) && call.arguments.some(isGiven(/^address/))) ||
        dictatesAmount(call)) &&
      !call.arguments.some(mayBeProof) &&
      isAppointed(contract, call.target) &&
      isPrivileged(call) &&
      isOpenToAll(entry, call),
  );
  return step && { kind: "command", step };
}

function openRecord(entry: Entry): OpenPower | undefined {
  const claim = openClaimIn(entry);
  if (claim) return { kind: "claim", step: claim };
  const erasure = openErasureIn(entry);
  return erasure && { kind: "erasure", step: erasure };
}

export function openPowerOf(entry: Entry): OpenPower | undefined {
  const { callable, flow } = entry;
  if (isNamedAsInitializer(callable) || !asksNothingOfCaller(flow) || runsOnlyOnce(flow)) return undefined;
  if (restsOnAnswer(flow)) return undefined;
  return openSetting(entry) ?? openPayment(entry) ?? openRecord(entry) ?? openCommand(entry);
}

/** Whether a modifier looks at the caller, or is named as if it did, and lets every call through. */
export function checksNothing(modifier: Callable): boolean {
  const { form, body, name, node } = modifier;
  if (form !== "modifier" || !body || node.isVirtual) return false;
  const dropsAnswer = findAll(body, "ExpressionStatement").some(
    ({ expression }) => expression && isElementary(typeOf(expression), /^bool$/),
  );
  if (!dropsAnswer && !/^_?only[A-Z_]/.test(name)) return false;
  const flow = flowOf(modifier);
  const isWork = (step: Step): boolean =>
    step.kind === "opaque" ||
    step.kind === "write" ||
    (step.kind === "call" && !(dropsAnswer && step.method === "staticcall"));
  const isUnconditional = findAll(body, "IfStatement").every(
    (branch) => !findAll(branch, "Identifier").some((each) => each.name === "_"),
  );
  const callsHook = findAll(body, "FunctionCall").some((call) => {
    const callee = calleeOf(call);
    return (
      callee.kind === "internal" && callee.callable.node.isVirtual && callee.callable.returns.length === 0
    );
  });
  const isSameTwice = (condition: Value): true | undefined =>
    (isOperation(condition, "==") && sameValue(condition.operands[0] ?? FALSE, condition.operands[1])) ||
    undefined;
  const exploration = explore(flow, { decide: isSameTwice });
  const passesAll =
    !stepsOf(flow, "revert").some((step) => exploration.reaches(step)) &&
    findAll(body, "ReturnStatement").length === 0;
  return passesAll && isUnconditional && !callsHook && !flow.steps.some(isWork);
}
