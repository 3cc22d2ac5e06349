import { CHEATCODES } from "../../../forge/probe/addresses.js";
import { selectorOf } from "../../../forge/probe/deployment.js";
import { PANIC } from "../../../forge/probe/failures.js";
import { isStream } from "../../../symbolic/evm/data.js";
import { explore, type Ending, type Transaction } from "../../../symbolic/evm/explore.js";
import type { Cut } from "../../../symbolic/evm/interruption.js";
import { mergeBranches } from "../../../symbolic/evm/merge.js";
import type { Frame, Hooks } from "../../../symbolic/evm/state.js";
import { accountAt, betweenTransactions } from "../../../symbolic/evm/world.js";
import type { Oracle } from "../../../symbolic/solver/oracle.js";
import { bytesEqual, bytesOfHex, wordAt, type Bytes } from "../../../symbolic/terms/bytes.js";
import { eq, isZero, truthy } from "../../../symbolic/terms/compare.js";
import { and, any, or } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { ONE, ZERO, constant, symbol } from "../../../symbolic/terms/term.js";
import { add } from "../../../symbolic/terms/sum.js";
import { bitLength, lowBits } from "../../../symbolic/terms/word.js";
import { randomiseZeros } from "../cheatcodes/choices.js";
import { STAND_IN_TEXT, forgeHooks, priceOfTransaction, type ForgeModel } from "../cheatcodes/hooks.js";
import { REJECTION, STOPPED, update, type Cheats, type TestState } from "../cheatcodes/state.js";
import { FAILED_SLOT } from "../cheatcodes/world.js";
import type { SuiteJob, Trail } from "../jobs.js";
import { standInForClamp } from "./clamps.js";

/** How a path through a transaction ends, as Forge would see it. */
export type Run = { state: TestState } & (
  | { kind: "rejected" }
  /** `fails` says for which of the path's inputs the test does. */
  | { kind: "finished"; reverts: boolean; fails: Term; data: Bytes }
  | Cut
);

const LONGEST_TRAIL = 400;
const INVALID = 0xfe;
const PANIC_SELECTOR = bytesOfHex(PANIC);

export function trailOf({ extension }: TestState): Trail {
  const trail = new Set<number>();
  for (
    let jump = extension.failedAfter ?? extension.jumps;
    jump && trail.size < LONGEST_TRAIL;
    jump = jump.earlier
  ) {
    trail.add(jump.pc);
  }
  return [...trail];
}

/** What is left of the limit once the transaction itself is paid for, a price that versions of the EVM differ on. */
function gasOfTransaction(limit: bigint, data: Bytes): Term {
  const width = bitLength(BigInt(priceOfTransaction(data)));
  const least = limit - lowBits(width);
  return least > 0n ? add(constant(least), symbol(`gas to spare ${width}`, width)) : constant(limit);
}

/** Whether revert data is one of these panics. */
export function isPanic(data: Bytes, codes: readonly number[] | "*" = [1]): Term {
  if (data.length !== 36) return ZERO;
  const isListed = codes === "*" ? ONE : any(codes.map((code) => eq(wordAt(data, 4), constant(code))));
  return and(bytesEqual(data.slice(0, 4), PANIC_SELECTOR), isListed);
}

/** Before Solidity 0.8, which brought panics, a failed `assert` ends in the invalid opcode. */
export function endsInOldAssertion({ failedAt }: TestState): boolean {
  if (failedAt?.code.bytes[failedAt.pc] !== INVALID) return false;
  const known = Buffer.from(failedAt.code.bytes.map((byte) => (typeof byte === "number" ? byte : 0)));
  return !known.includes(Buffer.from(PANIC_SELECTOR));
}

/** Leaves of a state what the next transaction finds. */
export function endTransaction(state: TestState): void {
  state.world = betweenTransactions(state.world);
  randomiseZeros(state);
  const snapshots = state.extension.snapshots.map((each) => (each === null ? each : undefined));
  update(state, { jumps: undefined, startedPrank: false, snapshots });
}

/** Runs transactions on the symbolic EVM under Forge's rules. */
export class Runner {
  private readonly hooks: Hooks<Cheats>;

  constructor(
    private readonly job: SuiteJob,
    private readonly model: ForgeModel,
    private readonly oracle: Oracle,
    /** The jumps in the test contract that belong to assertions. */
    private readonly assertions: ReadonlySet<number> = new Set(),
  ) {
    this.hooks = {
      ...forgeHooks(model),
      onInstruction: (_, frame, opcode) => model.costs?.noteInstruction(frame, opcode),
      onJump: (state, frame) => {
        this.onJump(state, frame);
      },
    };
  }

  private onJump(state: TestState, frame: Frame): void {
    const { pc, address, message } = frame;
    const isTestCode = address === this.job.start.address && message.to.min === address;
    mergeBranches(state, frame, {
      isBarrier: (each) => isTestCode && this.assertions.has(each),
      rewrite: (value, returns) => standInForClamp(state, value, returns),
      costs: this.model.costs,
    });
    const { jumps, metAssertion } = state.extension;
    if (!isTestCode) return;
    update(state, {
      jumps: { pc, earlier: jumps },
      metAssertion: metAssertion === true || this.assertions.has(pc),
    });
  }

  private judge(ending: Ending<Cheats>): Run {
    const { state } = ending;
    if (ending.kind === "stopped") {
      return ending.reason === STOPPED.failed
        ? { state, kind: "finished", reverts: true, fails: ONE, data: [] }
        : { state, kind: "rejected" };
    }
    if ("reason" in ending) return ending;
    if (state.extension.hasStandInText) return { state, kind: "unknown", reason: STAND_IN_TEXT };
    const data = isStream(ending.data) ? [] : ending.data;
    if (ending.kind === "success") {
      const flagged = truthy(accountAt(state.world, CHEATCODES).storage.read(FAILED_SLOT, state.path));
      return { state, kind: "finished", reverts: false, fails: flagged, data };
    }
    // halmos and hevm have no gas, so what lies beyond the limit is part of what such a test claims.
    if (this.model.isSymbolic && state.hitGasLimit && isPanic(data, "*") === ZERO)
      return { state, kind: "bound", reason: "runs within Forge's gas limit" };
    const fails = !this.model.isSymbolic
      ? isZero(bytesEqual(data, REJECTION.data))
      : endsInOldAssertion(state)
        ? ONE
        : isPanic(data, this.job.halmos["panic-error-codes"]);
    return fails === ZERO
      ? { state, kind: "rejected" }
      : { state, kind: "finished", reverts: true, fails, data };
  }

  async *send(start: TestState, transaction: Omit<Transaction, "value">): AsyncGenerator<Run> {
    const gas = gasOfTransaction(BigInt(this.job.settings.gasLimit), transaction.data);
    const { oracle, job, hooks, model } = this;
    const exploration = { oracle, loopBound: job.loopBound, hooks, costs: model.costs };
    for await (const ending of explore(start, { ...transaction, value: ZERO, gas }, exploration))
      yield this.judge(ending);
  }

  /** Calls a test or an invariant. Under `legacy_assertions` Forge then asks it whether it `failed()`. */
  async *enter(start: TestState, data: Bytes): AsyncGenerator<Run> {
    const call = { from: constant(this.job.start.sender), to: constant(this.job.start.address) };
    for await (const run of this.send(start, { ...call, data })) {
      if (
        run.kind !== "finished" ||
        run.reverts ||
        run.fails === ONE ||
        !this.job.settings.legacyAssertions
      ) {
        yield run;
        continue;
      }
      for await (const asked of this.send(run.state, { ...call, data: bytesOfHex(selectorOf("failed()")) })) {
        const admits = asked.kind === "finished" && !asked.reverts ? truthy(wordAt(asked.data, 0)) : ZERO;
        yield asked.kind === "finished"
          ? { ...run, state: asked.state, fails: or(run.fails, admits) }
          : asked;
      }
    }
  }
}
