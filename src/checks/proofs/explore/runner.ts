import { CHEATCODES } from "../../../forge/probe/addresses.js";
import { selectorOf } from "../../../forge/probe/deployment.js";
import { isStream } from "../../../symbolic/evm/data.js";
import { explore, type Ending, type Transaction } from "../../../symbolic/evm/explore.js";
import { cut, type Cut } from "../../../symbolic/evm/interruption.js";
import { mergeBranches } from "../../../symbolic/evm/merge.js";
import type { Frame, Hooks } from "../../../symbolic/evm/state.js";
import { accountAt } from "../../../symbolic/evm/world.js";
import type { Oracle } from "../../../symbolic/solver/oracle.js";
import { bytesEqual, bytesOfHex, wordAt, type Bytes } from "../../../symbolic/terms/bytes.js";
import { isZero, truthy } from "../../../symbolic/terms/compare.js";
import { or } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { ONE, ZERO, constant, symbol } from "../../../symbolic/terms/term.js";
import { add } from "../../../symbolic/terms/sum.js";
import { bitLength, lowBits } from "../../../symbolic/terms/word.js";
import { STAND_IN_TEXT, forgeHooks } from "../cheatcodes/hooks.js";
import { isAsExpected } from "../cheatcodes/reverts.js";
import { REJECTION, update, type Cheats, type TestState } from "../cheatcodes/state.js";
import { FAILED_SLOT } from "../cheatcodes/world.js";
import type { SuiteJob, Trail } from "../jobs.js";
import { standInForClamp } from "./clamps.js";
import { cheatcodeName } from "./start.js";

/** How a path through a transaction ends, as Forge would see it. */
export type Run = { state: TestState } & (
  | { kind: "rejected" }
  /** `reverts` and `fails` say for which of the path's inputs that is so. What reverts also fails. */
  | { kind: "finished"; reverts: Term; fails: Term; data: Bytes }
  | Cut
);

const LONGEST_TRAIL = 400;
const DEAREST_TRANSACTION = { base: 53_000, byte: 68 };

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
  const width = bitLength(BigInt(DEAREST_TRANSACTION.base + DEAREST_TRANSACTION.byte * data.length));
  const least = limit - lowBits(width);
  return least > 0n ? add(constant(least), symbol(`gas to spare ${width}`, width)) : constant(limit);
}

/** Runs transactions on the symbolic EVM under Forge's rules. */
export class Runner {
  private readonly hooks: Hooks<Cheats>;

  constructor(
    private readonly job: SuiteJob,
    private readonly oracle: Oracle,
    /** The jumps in the test contract that belong to assertions. */
    private readonly assertions: ReadonlySet<number> = new Set(),
  ) {
    const otherCheatcode = (selector: string): never =>
      cut({ kind: "unknown", reason: `the cheatcode \`${cheatcodeName(job, selector)}\` is not modelled` });
    const forge = forgeHooks({
      settings: job.settings,
      lastPrecompile: job.start.lastPrecompile,
      otherCheatcode,
    });
    this.hooks = {
      ...forge,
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
    if ("reason" in ending) return ending;
    const { expectedRevert, expectedLogs, assumedNotToRevert, hasStandInText } = state.extension;
    if (hasStandInText) return { state, kind: "unknown", reason: STAND_IN_TEXT };
    const data = isStream(ending.data) ? [] : ending.data;
    const reverted = ending.kind === "revert";
    const mayBeExpected = expectedRevert && reverted && this.job.settings.allowInternalExpectRevert;
    if (
      reverted &&
      (assumedNotToRevert !== undefined || (!expectedRevert && bytesEqual(data, REJECTION.data) === ONE))
    ) {
      return { state, kind: "rejected" };
    }
    const isAmiss = reverted || expectedRevert !== undefined || expectedLogs.some(({ isFound }) => !isFound);
    const revertedBy = expectedRevert?.revertedBy ?? constant(this.job.start.address);
    const reverts = mayBeExpected
      ? isZero(isAsExpected({ ...expectedRevert, revertedBy }, data))
      : isAmiss
        ? ONE
        : ZERO;
    const flagged = truthy(accountAt(state.world, CHEATCODES).storage.read(FAILED_SLOT, state.path));
    return { state, kind: "finished", reverts, fails: or(reverts, flagged), data };
  }

  async *send(start: TestState, transaction: Omit<Transaction, "value">): AsyncGenerator<Run> {
    const gas = gasOfTransaction(BigInt(this.job.settings.gasLimit), transaction.data);
    const exploration = { oracle: this.oracle, loopBound: this.job.loopBound, hooks: this.hooks };
    for await (const ending of explore(start, { ...transaction, value: ZERO, gas }, exploration))
      yield this.judge(ending);
  }

  /** Calls a test or an invariant. Under `legacy_assertions` Forge then asks it whether it `failed()`. */
  async *enter(start: TestState, data: Bytes): AsyncGenerator<Run> {
    const call = { from: constant(this.job.start.sender), to: constant(this.job.start.address) };
    for await (const run of this.send(start, { ...call, data })) {
      if (run.kind !== "finished" || run.fails === ONE || !this.job.settings.legacyAssertions) {
        yield run;
        continue;
      }
      for await (const asked of this.send(run.state, { ...call, data: bytesOfHex(selectorOf("failed()")) })) {
        const admits =
          asked.kind === "finished" && asked.reverts === ZERO ? truthy(wordAt(asked.data, 0)) : ZERO;
        yield asked.kind === "finished"
          ? { ...run, state: asked.state, fails: or(run.fails, admits) }
          : asked;
      }
    }
  }
}
