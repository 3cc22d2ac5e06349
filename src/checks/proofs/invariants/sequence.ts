import { codeSizeAt } from "../../../symbolic/evm/accounts.js";
import { isPrecompile } from "../../../symbolic/evm/precompiles.js";
import { ADDRESS_BITS } from "../../../symbolic/evm/world.js";
import type { Bytes } from "../../../symbolic/terms/bytes.js";
import { atMost, differs, eq, isZero } from "../../../symbolic/terms/compare.js";
import { all, any } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { ONE, constant, symbol } from "../../../symbolic/terms/term.js";
import type { TestState } from "../cheatcodes/state.js";
import { choicesMade } from "../explore/choices.js";
import { exactConditions } from "../explore/clamps.js";
import type { Lead } from "../explore/ledger.js";
import { trailOf } from "../explore/runner.js";
import type { InvariantJob, SequenceCall, Target } from "../jobs.js";
import type { Campaign } from "./targets.js";

export interface Call {
  target: Target;
  sender: Term;
  /** That the campaign allows the sender. */
  isAllowed: Term;
  data: Bytes;
  startsPrank: boolean;
  reverts: boolean;
}

/** The calls made so far and the state that they leave, for all the inputs that take one path. */
export interface Sequence {
  state: TestState;
  calls: readonly Call[];
}

const ORDINARY_ADDRESSES_FROM = constant(0x10000);

export function senderNamed(
  name: string,
  { senders, excludedSenders }: Campaign,
): Pick<Call, "sender" | "isAllowed"> {
  const [only] = senders;
  if (only !== undefined && senders.length === 1) return { sender: constant(only), isAllowed: ONE };
  const sender = symbol(`${name}sender`, ADDRESS_BITS);
  const isAllowed =
    senders.length > 0
      ? any(senders.map((each) => eq(sender, constant(each))))
      : all([
          isZero(isPrecompile(sender)),
          ...excludedSenders.map((each) => differs(sender, constant(each))),
        ]);
  return { sender, isAllowed };
}

/** `data` calls the invariant; without it, the last call of the sequence is what fails. */
export function leadOf(
  { state, calls }: Sequence,
  condition: Term,
  job: InvariantJob,
  campaign: Campaign,
  data?: string,
): Lead {
  const rules = calls.map(({ isAllowed }) => isAllowed);
  const needed = [...exactConditions(state).filter((each) => !rules.includes(each)), condition];
  const describe: Lead["describe"] = (model) => {
    // A test that is pasted sends its calls itself, unless it pranks.
    let unpranked = model;
    const described = calls.map(({ target, sender, data: calldata, startsPrank, reverts }): SequenceCall => {
      const tried = sender.kind === "symbol" ? unpranked.with([[sender, job.start.address]]) : undefined;
      const senderMatters = !tried?.satisfies(needed) || job.start.prank !== undefined;
      if (tried && !senderMatters) unpranked = tried;
      return {
        target,
        sender: model.valueOf(sender),
        senderMatters,
        startsPrank,
        reverts,
        data: `0x${model.hexOf(calldata)}`,
      };
    });
    return {
      calls: described,
      data,
      trail: data === undefined ? [] : trailOf(state),
      ...choicesMade(state, condition, model),
    };
  };
  const isOrdinary = ({ sender }: Call): Term =>
    all([atMost(ORDINARY_ADDRESSES_FROM, sender), isZero(codeSizeAt(state.world, sender))]);
  return {
    state,
    condition,
    describe,
    preferred: campaign.senders.length > 0 ? ONE : all(calls.map(isOrdinary)),
  };
}
