import type { Entry } from "../flow/entries.js";
import { explore } from "../flow/explore.js";
import { mayBe, sameValue, storedIn, wholeOf } from "../flow/inspect.js";
import { isSingle, overlaps, type Place } from "../flow/places.js";
import { stepsLeadingTo, stepsOf, type CallStep } from "../flow/steps.js";
import { isEnvironment, isOperation, type Value } from "../flow/values.js";
import { chooserOf, valueWrittenTo } from "../guards/choosers.js";
import { writesIn } from "../guards/state.js";
import { isWrappedEther } from "./callee.js";
import { callsRecipient } from "./control.js";
import { toleratesFailure } from "./failure.js";
import { isKeyedByCaller } from "./loop-bounds.js";
import { sendsEther, tokenArguments } from "./payments.js";

/** What ends a dealing between several, so that none of them can be left to stand in its way. */
const SETTLES = /^(liquidat|settle|close|finali[sz]e|seize|end|resolve|cancel)/;

export function tokenPayeeOf(call: CallStep): Value | undefined {
  return callsRecipient(call)
    ? call.arguments[call.name?.endsWith("From") ? 1 : 0]
    : tokenArguments(call, "transfer")?.[0];
}

const payeeOf = (call: CallStep): Value | undefined =>
  tokenPayeeOf(call) ?? (sendsEther(call) ? call.target : undefined);

export interface BlockingPayee {
  /** Where the account is stored. */
  place: Place;
  /** The call would put its caller in that place, as a higher bid does. */
  isSeat: boolean;
  /** The payment runs the payee's code. Otherwise it takes a token with a block list. */
  canRefuse: boolean;
}

/** An account that anyone can be, and whose failed payment reverts somebody else's call. */
export function blockingPayeeOf(entry: Entry, call: CallStep): BlockingPayee | undefined {
  const { contract, callable, flow } = entry;
  const payee = payeeOf(call);
  const stored = payee && wholeOf(payee);
  if (!payee || stored?.kind !== "stored" || stored.place.isTransient || isKeyedByCaller(stored.place))
    return undefined;
  if (isWrappedEther(call)) return undefined;
  const { place } = stored;
  const isSeat = writesIn(flow).some(
    (write) => overlaps(write.place, place) && mayBe(valueWrittenTo(place, write), "msg.sender"),
  );
  const isHeadOfQueue = storedIn(...place.keys).some(
    (head) =>
      isSingle(head.place) &&
      writesIn(flow).some((write) => write.place.cell === head.place.cell && isOperation(write.value, "+")),
  );
  const paysAnother = (other: CallStep): boolean => {
    const account = payeeOf(other) ?? tokenArguments(other, "transferFrom")?.[1];
    if (!account || sameValue(account, payee) || isEnvironment(account, "this")) return false;
    return stepsLeadingTo(other).has(call) || stepsLeadingTo(call).has(other);
  };
  const standsInTheWay = (): boolean =>
    SETTLES.test(callable.name) &&
    (callable.name.startsWith("liquidat") || stepsOf(flow, "call").some(paysAnother)) &&
    explore(flow, { decide: (each) => (isTheCaller(each, payee) ? false : undefined) }).completes(call);
  if (
    !(isSeat || isHeadOfQueue || standsInTheWay()) ||
    chooserOf(contract, payee) !== "anyone" ||
    toleratesFailure(flow, call)
  )
    return undefined;
  return { place, isSeat, canRefuse: sendsEther(call) || callsRecipient(call) };
}

function isTheCaller(condition: Value, account: Value): boolean {
  return (
    isOperation(condition, "==") &&
    condition.operands.some((side) => sameValue(side, account)) &&
    condition.operands.some((side) => mayBe(side, "msg.sender"))
  );
}
