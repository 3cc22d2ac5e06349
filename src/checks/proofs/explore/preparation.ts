// Runs a test contract's constructor and `setUp` in the model.
import { getCreateAddress } from "ethers/address";
import { toBeHex } from "ethers/utils";
import { CHEATCODES, CREATE2_FACTORY } from "../../../forge/probe/addresses.js";
import { State } from "../../../symbolic/evm/state.js";
import { accountAt, withAccount } from "../../../symbolic/evm/world.js";
import { bytesOfHex, knownBytes, type Bytes } from "../../../symbolic/terms/bytes.js";
import { ZERO, constant } from "../../../symbolic/terms/term.js";
import type { ForgeModel } from "../cheatcodes/hooks.js";
import { NO_CHEATS, update, type TestState } from "../cheatcodes/state.js";
import { lengthsFor } from "../halmos.js";
import type { SuiteJob } from "../jobs.js";
import { inputsOf } from "./inputs.js";
import { cheatcodesIn } from "./leftovers.js";
import { endTransaction, type Run, type Runner } from "./runner.js";
import { environmentOf, worldOf } from "./forge-state.js";

/** Versions of Forge differ on the nonce that the test contract is deployed with. */
const FIRST_NONCES = [1n, 0n, 2n];

/** Gives the answers that Forge gave to the very same calls, in order. */
export function recordedAnswers(job: SuiteJob, isWanted: (name: string) => boolean): ForgeModel["recorded"] {
  const unused = cheatcodesIn(job.start.calls, job.cheatcodeNames);
  return ({ extension }, name, calldata) => {
    // Once a value is left open there are many paths, of which Forge took one.
    if (!isWanted(name) || extension.choices.length > 0 || job.preparation?.setUp) return undefined;
    const asked = `0x${knownBytes(calldata)?.toString("hex") ?? ""}`;
    const position = unused.findIndex(({ data }) => data === asked);
    const [call] = position < 0 ? [] : unused.splice(position, 1);
    return call && { success: call.success, data: bytesOfHex(call.output) };
  };
}

function beforeDeployment(job: SuiteJob, balance: bigint): TestState {
  const { start, deployment } = job;
  const given = [
    CHEATCODES,
    CREATE2_FACTORY,
    start.sender,
    ...deployment.flatMap(({ target }) => target ?? []),
  ];
  const accounts = new Map(
    [...start.accounts].filter(([address]) => job.preparation ?? given.includes(address)),
  );
  accounts.set(start.address, { code: "0x", nonce: 0n, balance, storage: new Map() });
  return new State(worldOf(accounts, job), environmentOf(start.initialEnvironment), NO_CHEATS);
}

async function* constructed(job: SuiteJob, runner: Runner, balance: bigint): AsyncGenerator<Run> {
  const { address, sender } = job.start;
  const state = beforeDeployment(job, balance);
  const from = toBeHex(sender, 20);
  const nonce = FIRST_NONCES.find((each) => BigInt(getCreateAddress({ from, nonce: each })) === address);
  if (nonce === undefined) {
    yield { state, kind: "unknown", reason: "Forge deploys the test contract in a way that is not modelled" };
    return;
  }
  const { nonce: usual } = accountAt(state.world, sender);
  state.world = withAccount(state.world, sender, { nonce });
  const data = bytesOfHex(
    job.deployment.find(({ kind, target }) => kind === "deploy" && !target)?.data ?? "",
  );
  for await (const run of runner.send(state, { kind: "create", from: constant(sender), to: ZERO, data })) {
    run.state.world = withAccount(run.state.world, sender, { nonce: usual });
    yield run;
  }
}

export const succeeds = (run: Run): boolean => run.kind === "finished" && !run.reverts;

/** How each path ends. Those that succeed are ready for a test. `balance` is the test contract's at the start. */
export async function* prepare(job: SuiteJob, runner: Runner, balance: bigint): AsyncGenerator<Run> {
  const { deployment, preparation, halmos, enumSizes, start } = job;
  const plain = deployment.filter(({ kind }) => kind === "enter").map(({ data }) => bytesOfHex(data));
  const open =
    preparation?.setUp &&
    inputsOf(preparation.setUp, enumSizes, "setUp", lengthsFor(halmos, preparation.setUp));

  async function* setUp(state: TestState, data: Bytes): AsyncGenerator<Run> {
    for await (const run of runner.send(state, {
      from: constant(start.sender),
      to: constant(start.address),
      data,
    })) {
      endTransaction(run.state);
      yield run;
    }
  }

  for await (const run of constructed(job, runner, balance)) {
    endTransaction(run.state);
    if (!succeeds(run) || (!open && plain.length === 0)) yield run;
    else if (!open) for (const data of plain) yield* setUp(run.state, data);
    else {
      for (const { data, isWellFormed } of open.calls) {
        const state = run.state.fork();
        state.path.assume(isWellFormed);
        update(state, {
          setUp: data,
          bounds: [...state.extension.bounds, ...(open.bound ? [open.bound] : [])],
        });
        yield* setUp(state, data);
      }
    }
  }
}
