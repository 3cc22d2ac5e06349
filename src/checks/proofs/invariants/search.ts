import { FunctionFragment } from "ethers/abi";
import { toBeHex } from "ethers/utils";
import { OUT_OF_TIME } from "../../../symbolic/evm/explore.js";
import type { Oracle } from "../../../symbolic/solver/oracle.js";
import { bytesEqual, bytesOfHex, type Bytes } from "../../../symbolic/terms/bytes.js";
import { any } from "../../../symbolic/terms/logic.js";
import { at, type Term } from "../../../symbolic/terms/shape.js";
import { ONE, ZERO, constant } from "../../../symbolic/terms/term.js";
import { plural } from "../../../support/text.js";
import { ASSERTION_FAILED } from "../cheatcodes/catalogue.js";
import type { ForgeModel } from "../cheatcodes/hooks.js";
import { CHEATCODE_ERROR, ERROR_STRING, type TestState } from "../cheatcodes/state.js";
import { inputsOf } from "../explore/inputs.js";
import { Ledger } from "../explore/ledger.js";
import { Runner, endTransaction, isPanic, type Run } from "../explore/runner.js";
import { lengthsFor } from "../halmos.js";
import type { InvariantJob, ProofVerdict, Target } from "../jobs.js";
import { SeenStates } from "./seen.js";
import { leadOf, senderNamed, type Call, type Sequence } from "./sequence.js";
import { settingsOfCampaign } from "./settings.js";
import { Campaign } from "./targets.js";

/** Fewer than for a fuzz test, since every call of a sequence multiplies them. */
const LENGTHS = { arrays: [0, 1, 2], bytes: [0, 32] };
/** More states than this at one depth would not fit in memory, nor be extended in time. */
const MOST_STATES = 20_000;
const INVALID = 0xfe;
const MESSAGE_START = 4 + 64;

/** What Forge takes for a failed assertion in a target. One with a message of its own is an ordinary revert. */
function isFailedAssertion(data: Bytes, { failedAt }: TestState, target: Target): Term {
  if (failedAt?.address === target.address && failedAt.code.bytes[failedAt.pc] === INVALID) return ONE;
  const text = data.slice(MESSAGE_START).map((byte) => (typeof byte === "number" ? byte : 0));
  const position = Buffer.from(text).indexOf(ASSERTION_FAILED);
  const selectors = position < 0 ? [] : position === 0 ? [ERROR_STRING, CHEATCODE_ERROR] : [ERROR_STRING];
  return any([isPanic(data), ...selectors.map((selector) => bytesEqual(data.slice(0, 4), selector))]);
}

const nameOf = ({ contract, fragment }: Target): string =>
  `\`${contract.slice(contract.lastIndexOf(":") + 1)}.${fragment.name ?? ""}\``;

interface Invariant {
  selector: string;
  ledger: Ledger;
  /** The length up to which every sequence is known to keep it. */
  depth: number;
}

/** Tries every sequence of calls against a contract's invariants, shortest first. */
class Search {
  private readonly seen = new SeenStates((state) => this.campaign.newcomersIn(state));
  private readonly invariants: Invariant[];
  /** The targets that were seen to succeed, or that were not tried in full. */
  private readonly working = new Set<Target>();

  constructor(
    private readonly job: InvariantJob,
    private readonly campaign: Campaign,
    private readonly runner: Runner,
    oracle: Oracle,
  ) {
    this.invariants = job.fragments.map((fragment) => ({
      selector: FunctionFragment.from(fragment).selector,
      ledger: new Ledger(oracle),
      depth: -1,
    }));
  }

  private get open(): Invariant[] {
    return this.invariants.filter(({ ledger }) => !ledger.isSettled && !ledger.outOfTime);
  }

  private noteBounds({ extension }: TestState): void {
    for (const { ledger } of this.open) for (const bound of extension.bounds) ledger.bounds.add(bound);
  }

  private async check({ state, calls }: Sequence): Promise<void> {
    for (const { selector, ledger } of this.open) {
      for await (const run of this.runner.enter(state, bytesOfHex(selector))) {
        this.noteBounds(run.state);
        if (run.kind === "finished")
          await ledger.follow(
            leadOf({ state: run.state, calls }, run.fails, this.job, this.campaign, selector),
          );
        else if (run.kind !== "rejected") await ledger.noteCut(run);
        if (ledger.isSettled) break;
      }
    }
  }

  /** The sequence as it stands after one more call. A revert does not undo what Forge keeps outside the EVM. */
  private async after(
    run: Run,
    { state: before, calls }: Sequence,
    call: Omit<Call, "startsPrank" | "reverts">,
  ): Promise<Sequence | undefined> {
    const { state } = run;
    const reverts = run.kind === "finished" && run.reverts;
    const longer = {
      state,
      calls: [...calls, { ...call, reverts, startsPrank: state.extension.startedPrank === true }],
    };
    this.noteBounds(state);
    if (run.kind === "rejected") return undefined;
    if (!reverts) this.working.add(call.target);
    if (run.kind !== "finished") {
      for (const { ledger } of this.open) await ledger.noteCut(run);
      return undefined;
    }
    if (reverts) {
      const { settings, assertionsBreak } = this.job;
      const breaks = settings.failOnRevert
        ? run.fails
        : assertionsBreak
          ? isFailedAssertion(run.data, state, call.target)
          : ZERO;
      for (const { ledger } of breaks === ZERO ? [] : this.open)
        await ledger.follow(leadOf(longer, breaks, this.job, this.campaign));
      if (breaks === ONE) return undefined;
    }
    endTransaction(state);
    state.environment = { ...state.environment, origin: before.environment.origin };
    return longer;
  }

  private async *extensions(sequence: Sequence): AsyncGenerator<Sequence> {
    for (const target of await this.campaign.targetsIn(sequence.state)) {
      // Named by target and not by position, so that calls which commute leave the very same terms.
      const { selector } = FunctionFragment.from(target.fragment);
      const isRepeat = (call: Call): boolean =>
        call.target.address === target.address && call.target.fragment === target.fragment;
      const name = `${target.address.toString(36)}.${selector}.${sequence.calls.filter(isRepeat).length}.`;
      const { sender, isAllowed } = senderNamed(name, this.campaign);
      const { calls, bound } = inputsOf(
        target.fragment,
        this.job.enumSizes,
        name,
        lengthsFor(this.job.halmos, target.fragment, LENGTHS),
      );
      if (bound !== undefined) {
        this.working.add(target);
        for (const { ledger } of this.open) ledger.bounds.add(bound);
      }
      for (const { data, isWellFormed } of calls) {
        const from = sequence.state.fork();
        for (const condition of [isAllowed, isWellFormed]) from.path.assume(condition);
        from.environment = { ...from.environment, origin: sender };
        for await (const run of this.runner.send(from, {
          from: sender,
          to: constant(target.address),
          data,
        })) {
          const longer = await this.after(run, sequence, { target, sender, isAllowed, data });
          if (this.open.length === 0) return;
          const isNew = longer && this.seen.admit(longer.state, sequence.state, longer.calls.at(-1)?.reverts);
          if (isNew) yield longer;
        }
      }
    }
  }

  private async finish(depth: number): Promise<void> {
    for (const invariant of this.open) {
      await invariant.ledger.catchUp();
      if (!invariant.ledger.outOfTime) invariant.depth = depth;
    }
  }

  async run(starts: readonly TestState[]): Promise<ProofVerdict[]> {
    let level = starts
      .filter((state) => this.seen.admit(state))
      .map((state): Sequence => ({ state, calls: [] }));
    for (const sequence of level) await this.check(sequence);
    await this.finish(0);
    for (let depth = 1; depth <= this.job.depth && level.length <= MOST_STATES; depth++) {
      const next: Sequence[] = [];
      for (const sequence of level) {
        if (this.open.length === 0) break;
        for await (const longer of this.extensions(sequence)) {
          // Forge looks at the invariants only after a call that succeeds.
          if (!longer.calls.at(-1)?.reverts) await this.check(longer);
          if (depth < this.job.depth && next.length <= MOST_STATES) next.push(longer);
        }
      }
      await this.finish(depth);
      level = next;
    }
    return this.invariants.map((invariant) => this.verdictOf(invariant));
  }

  private verdictOf({ ledger, depth }: Invariant): ProofVerdict {
    const { suspects, doubt, outOfTime, bounds } = ledger;
    const [{ campaign }, { settings, hasAfterInvariant }] = [this, this.job];
    if (doubt !== undefined) return { status: "unknown", reason: doubt, suspects };
    if (depth < Math.min(1, this.job.depth))
      return { status: "unknown", reason: OUT_OF_TIME.reason, suspects, outOfTime };
    if (campaign.unidentified !== undefined)
      return {
        status: "unknown",
        reason: `no built contract has the code of its target ${toBeHex(campaign.unidentified, 20)}`,
        suspects,
      };
    if (campaign.straySelector !== undefined) {
      const reason = `its settings name the selector ${campaign.straySelector}, which that target does not have`;
      return { status: "unknown", reason, suspects };
    }
    if (campaign.targets.length === 0)
      return { status: "vacuous", reason: "there is no function for it to call", suspects };
    const idle = depth === 0 ? [] : campaign.targets.filter((target) => !this.working.has(target));
    const names = [...new Set(idle.map(nameOf))].join(", ");
    if (idle.length === campaign.targets.length) {
      return { status: "vacuous", reason: `every function that it calls always reverts: ${names}`, suspects };
    }
    const limits = [
      `sequences of up to ${plural(depth, "call")}${outOfTime ? ", when the time ran out" : ""}`,
      ...bounds,
      ...(settings.hasDelays ? ["no delays between calls"] : []),
      ...(settings.overridesCalls ? ["without `call_override`"] : []),
      ...campaign.unnamed.map((address) => `no call to ${toBeHex(address, 20)}, whose ABI is not known`),
      ...(hasAfterInvariant ? ["without `afterInvariant`"] : []),
    ];
    const notes =
      idle.length > 0 && depth === this.job.depth
        ? [
            `${names} always ${idle.length === 1 ? "reverts" : "revert"} in sequences of up to ${plural(depth, "call")}.`,
          ]
        : undefined;
    return { status: "bounded", reason: limits.join("; "), notes, suspects, outOfTime };
  }
}

export async function searchSequences(
  job: InvariantJob,
  model: ForgeModel,
  starts: readonly TestState[],
  oracle: Oracle,
): Promise<ProofVerdict[]> {
  const runner = new Runner(job, model, oracle);
  const settings = await settingsOfCampaign(job, starts, runner);
  if (!settings) {
    const outOfTime = oracle.budget.secondsLeft() === 0;
    const reason = outOfTime ? OUT_OF_TIME.reason : "its targets depend on values that `setUp` leaves open";
    return job.fragments.map(() => ({ status: "unknown", reason, suspects: [], outOfTime }));
  }
  const campaign = await Campaign.of(settings, at(starts, 0), job.start.address, model.pool);
  return new Search(job, campaign, runner, oracle).run(starts);
}
