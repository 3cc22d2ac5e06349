import { FunctionFragment } from "ethers/abi";
import { toBeHex } from "ethers/utils";
import { OUT_OF_TIME } from "../../../symbolic/evm/explore.js";
import { betweenTransactions } from "../../../symbolic/evm/world.js";
import type { Oracle } from "../../../symbolic/solver/oracle.js";
import { bytesEqual, bytesOfHex, bytesOfWord, type Bytes } from "../../../symbolic/terms/bytes.js";
import { any } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { ONE, ZERO, constant } from "../../../symbolic/terms/term.js";
import { plural } from "../../../support/text.js";
import { FAILED_ASSERTION, update, type TestState } from "../cheatcodes/state.js";
import { inputsOf } from "../explore/inputs.js";
import { Ledger } from "../explore/ledger.js";
import { Runner, type Run } from "../explore/runner.js";
import type { InvariantJob, Verdict } from "../jobs.js";
import { SeenStates } from "./seen.js";
import { leadOf, senderNamed, targetsIn, type Call, type Sequence } from "./sequence.js";
import type { Target } from "./targets.js";

/** Fewer than for a fuzz test, since every call of a sequence multiplies them. */
const LENGTHS = { arrays: [0, 1, 2], bytes: [0, 32] };
/** More states than this at one depth would not fit in memory, nor be extended in time. */
const MOST_STATES = 20_000;
const INVALID = 0xfe;
const ASSERTION_PANIC = [...bytesOfHex("4e487b71"), ...bytesOfWord(ONE)];

/** Before Solidity 0.8, `assert` ends in the invalid opcode. */
function isFailedAssertion(data: Bytes, { failedAt }: TestState, target: Target): Term {
  if (failedAt?.address === target.address && failedAt.code.bytes[failedAt.pc] === INVALID) return ONE;
  return any([ASSERTION_PANIC, FAILED_ASSERTION.data].map((each) => bytesEqual(data, each)));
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
export class Search {
  private readonly runner: Runner;
  private readonly seen = new SeenStates();
  private readonly invariants: Invariant[];
  /** The targets that were seen to succeed, or that were not tried in full. */
  private readonly working = new Set<Target>();

  constructor(
    private readonly job: InvariantJob,
    private readonly oracle: Oracle,
  ) {
    this.runner = new Runner(job, oracle);
    this.invariants = job.fragments.map((fragment) => ({
      selector: FunctionFragment.from(fragment).selector,
      ledger: new Ledger(oracle),
      depth: -1,
    }));
  }

  private get open(): Invariant[] {
    return this.invariants.filter(({ ledger }) => !ledger.isSettled && !ledger.outOfTime);
  }

  private async check({ state, calls }: Sequence): Promise<void> {
    for (const { selector, ledger } of this.open) {
      for await (const run of this.runner.enter(state, bytesOfHex(selector))) {
        if (run.kind === "finished")
          await ledger.follow(leadOf({ state: run.state, calls }, run.fails, this.job, selector));
        else if (run.kind !== "rejected") await ledger.noteCut(run);
        if (ledger.isSettled) break;
      }
    }
  }

  /** The sequence as it stands after one more call, unless that call reverts or is cut short. */
  private async after(
    run: Run,
    { state: before, calls }: Sequence,
    call: Omit<Call, "startsPrank">,
  ): Promise<Sequence | undefined> {
    const { state } = run;
    const longer = {
      state,
      calls: [...calls, { ...call, startsPrank: state.extension.startedPrank === true }],
    };
    if (run.kind === "rejected") return undefined;
    if (run.kind !== "finished" || run.reverts !== ONE) this.working.add(call.target);
    if (run.kind !== "finished") {
      for (const { ledger } of this.open) await ledger.noteCut(run);
      return undefined;
    }
    if (run.reverts !== ZERO) {
      const { settings, assertionsBreak } = this.job;
      const breaks = settings.failOnRevert
        ? run.reverts
        : assertionsBreak
          ? isFailedAssertion(run.data, state, call.target)
          : ZERO;
      for (const { ledger } of breaks === ZERO ? [] : this.open)
        await ledger.follow(leadOf(longer, breaks, this.job));
      return undefined;
    }
    state.world = betweenTransactions(state.world);
    state.environment = { ...state.environment, origin: before.environment.origin };
    update(state, { jumps: undefined, startedPrank: false, expectedLogs: [] });
    return longer;
  }

  private async *extensions(sequence: Sequence): AsyncGenerator<Sequence> {
    for (const target of targetsIn(sequence.state, this.job)) {
      // Named by target and not by position, so that calls which commute leave the very same terms.
      const { selector } = FunctionFragment.from(target.fragment);
      const isRepeat = (call: Call): boolean =>
        call.target.address === target.address && call.target.fragment === target.fragment;
      const name = `${target.address.toString(36)}.${selector}.${sequence.calls.filter(isRepeat).length}.`;
      const { sender, isAllowed } = senderNamed(name, this.job.campaign);
      const { calls, bound } = inputsOf(target.fragment, this.job.enumSizes, name, LENGTHS);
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
          if (longer && this.seen.admit(longer.state, sequence.state)) yield longer;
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

  async run(start: TestState): Promise<Verdict[]> {
    let level: Sequence[] = [{ state: start, calls: [] }];
    this.seen.admit(start);
    await this.check({ state: start, calls: [] });
    await this.finish(0);
    for (let depth = 1; depth <= this.job.depth && level.length <= MOST_STATES; depth++) {
      const next: Sequence[] = [];
      for (const sequence of level) {
        if (this.open.length === 0) break;
        for await (const longer of this.extensions(sequence)) {
          await this.check(longer);
          if (depth < this.job.depth && next.length <= MOST_STATES) next.push(longer);
        }
      }
      await this.finish(depth);
      level = next;
    }
    return this.invariants.map((invariant) => this.verdictOf(invariant));
  }

  private verdictOf({ ledger, depth }: Invariant): Verdict {
    const { suspects, doubt, outOfTime, bounds } = ledger;
    const { campaign, settings } = this.job;
    if (doubt !== undefined) return { status: "unknown", reason: doubt, suspects };
    if (depth < Math.min(1, this.job.depth))
      return { status: "unknown", reason: OUT_OF_TIME.reason, suspects, outOfTime };
    if (campaign.unidentified !== undefined)
      return {
        status: "unknown",
        reason: `no built contract has the code of its target ${toBeHex(campaign.unidentified, 20)}`,
        suspects,
      };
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
