import { callsRecipient } from "../../../../solidity/analysis/control.js";
import { toleratesFailure } from "../../../../solidity/analysis/failure.js";
import { differsEachTurn, isKeyedByCaller } from "../../../../solidity/analysis/loop-bounds.js";
import { isTokenCall, sendsEther, tokenArguments } from "../../../../solidity/analysis/payments.js";
import type { Entry } from "../../../../solidity/flow/entries.js";
import { influencesOn, mayBe } from "../../../../solidity/flow/inspect.js";
import { nameOfPlace, overlaps } from "../../../../solidity/flow/places.js";
import {
  loopsRepeating,
  sitesOf,
  sitesSharedWith,
  stepsOf,
  type CallStep,
  type Loop,
} from "../../../../solidity/flow/steps.js";
import { Source, comesFrom, isOperation, type Value } from "../../../../solidity/flow/values.js";
import { chooserOf, valueWrittenTo } from "../../../../solidity/guards/choosers.js";
import { writesIn, type Write } from "../../../../solidity/guards/state.js";
import { Trait } from "../../../../solidity/traits.js";
import { defineRule, type Violation } from "../../rule.js";
import { firstOwn, nameOf, transactionsIn } from "./reporting.js";

const ADVICE = "Record what each is owed and let them withdraw it.";

/** Then the caller cannot leave one out. */
function isFromStoredList(recipient: Value): boolean {
  const isPosition = (key: Value): boolean =>
    comesFrom(key, Source.loop | Source.storage) && !comesFrom(key, Source.input);
  return influencesOn(recipient).some((part) => {
    if (part.kind === "stored")
      return part.place.keys.some((key) => key.kind === "varying" || isPosition(key));
    return part.kind === "returned"
      ? part.call.arguments.some(isPosition)
      : isOperation(part, "[]") && comesFrom(part.operands[0], Source.returned);
  });
}

function judge(
  { contract, callable, flow }: Entry,
  call: CallStep,
  loop: Loop,
): Omit<Violation, "at"> | undefined {
  if (call.method === "create" || call.method === "delegatecall") return undefined;
  const isEther = sendsEther(call) && call.arguments.every(({ sources }) => sources === 0);
  const payee = callsRecipient(call)
    ? call.arguments[call.name?.endsWith("From") ? 1 : 0]
    : tokenArguments(call, "transfer")?.[0];
  const recipient = payee ?? call.target;
  if (!differsEachTurn(flow, loop, recipient)) return undefined;
  const isStored = isFromStoredList(recipient);
  const isStranger = isStored && chooserOf(contract, recipient) === "anyone";
  if (
    !isEther &&
    !(payee
      ? isStored
      : isStranger && call.method === "call" && call.syntax === "typed" && !isTokenCall(call))
  )
    return undefined;
  const runsCode = !payee || callsRecipient(call);
  if (!toleratesFailure(flow, call)) {
    return {
      severity: runsCode && isStored ? "medium" : "low",
      message: `${nameOf(callable)} ${isEther || payee ? "pays" : "calls"} each recipient in a loop and reverts if one ${isEther || payee ? "payment" : "call"} fails, so a single recipient can block all the others. ${ADVICE}`,
    };
  }
  const getsAllGas = call.method !== "send" && (!call.gas || comesFrom(call.gas, Source.gas));
  if (!runsCode || !isStored || !getsAllGas) return undefined;
  return {
    severity: isStranger ? "medium" : "low",
    message: `${nameOf(callable)} goes on after a failed call, but gives each recipient all the gas, so one that burns it leaves too little for the others. Limit the gas of each call, or let each withdraw.`,
  };
}

/** The same fault spread over many calls: each holder of a seat is paid by the call that replaces them. */
function judgeRefund({ contract, callable, flow }: Entry, call: CallStep): Omit<Violation, "at"> | undefined {
  const { target } = call;
  if (
    !sendsEther(call) ||
    target.kind !== "stored" ||
    target.place.isTransient ||
    isKeyedByCaller(target.place)
  )
    return undefined;
  const takesSeat = (write: Write): boolean =>
    overlaps(write.place, target.place) && mayBe(valueWrittenTo(target.place, write), "msg.sender");
  if (
    !writesIn(flow).some(takesSeat) ||
    chooserOf(contract, target) !== "anyone" ||
    toleratesFailure(flow, call)
  )
    return undefined;
  return {
    message: `${nameOf(callable)} reverts unless it can pay ${nameOfPlace(target.place)}, so a holder that refuses Ether can never be replaced. ${ADVICE}`,
  };
}

export const pushPaymentLoop = defineRule({
  id: "push-payment-loop",
  group: "Gas attacks",
  severity: "medium",
  summary: "A loop pays many recipients, and one that refuses blocks them all.",
  scenario:
    "One recipient is a contract that reverts on receiving Ether, or is on a token's block list. Its payment fails, the loop reverts, and nobody is paid. An auction that refunds the last bidder in the next bid is blocked in the same way.",
  remedy: "Record what each is owed and let them withdraw it.",
  exclusions:
    "A loop that goes on after a failed payment and limits the gas of each. It is low for a stored list paid in tokens, and for Ether sent to a list that the caller supplies and so can amend.",
  slitherIds: ["calls-loop"],
  examples: {
    bad: `contract Refunds {
    address[] bidders;
    mapping(address => uint256) bids;

    function refundAll() external {
        for (uint256 i; i < bidders.length; i++) {
            payable(bidders[i]).transfer(bids[bidders[i]]);
        }
    }
}
`,
    good: `contract Refunds {
    mapping(address => uint256) bids;

    function refund() external {
        uint256 amount = bids[msg.sender];
        bids[msg.sender] = 0;
        (bool ok, ) = msg.sender.call{value: amount}("");
        require(ok);
    }
}
`,
  },
  check(context) {
    for (const entry of transactionsIn(context, Trait.calls)) {
      for (const call of stepsOf(entry.flow, "call")) {
        const [loop] = loopsRepeating(call);
        const found = loop ? judge(entry, call, loop) : judgeRefund(entry, call);
        const at = found && firstOwn(context, loop ? sitesSharedWith(call, loop) : sitesOf(call).reverse());
        if (at) context.report({ at, ...found });
      }
    }
  },
});
