// Forge's dump gives a mapping's slots as bare hashes. To tell which keys they belong to, the model needs
// what was hashed, and it learns that by running the constructor and `setUp` once more. Nothing else is taken
// from this run, and a hash that it misses is only a source of `unknown`.
import { CHEATCODES, CREATE2_FACTORY } from "../../../forge/probe/addresses.js";
import type { Account, StartState } from "../../../forge/probe/start-state.js";
import { Code } from "../../../symbolic/evm/code.js";
import { isStream } from "../../../symbolic/evm/data.js";
import { explore } from "../../../symbolic/evm/explore.js";
import { State, type CallResult } from "../../../symbolic/evm/state.js";
import { withAccount, type World } from "../../../symbolic/evm/world.js";
import { Oracle } from "../../../symbolic/solver/oracle.js";
import { bytesOfHex, type Bytes } from "../../../symbolic/terms/bytes.js";
import { startAfresh } from "../../../symbolic/terms/forget.js";
import { knownLandmarks, type Landmark } from "../../../symbolic/terms/landmarks.js";
import { offerLiterals } from "../../../symbolic/terms/preimages.js";
import { HASH_RANGE } from "../../../symbolic/terms/range.js";
import { ZERO, constant } from "../../../symbolic/terms/term.js";
import { forgeHooks } from "../cheatcodes/hooks.js";
import { NO_CHEATS, answer, type TestState } from "../cheatcodes/state.js";
import type { SuiteJob } from "../jobs.js";
import { environmentOf, worldOf } from "./start.js";

const INITIAL_BALANCE = (1n << 96n) - 1n;

/** Gives the answers that Forge gave, in order. */
function recordedAnswers({ calls }: StartState): (selector: string) => CallResult {
  const unused = calls.filter(({ to }) => to === CHEATCODES);
  return (selector) => {
    const position = unused.findIndex(({ data }) => data.startsWith(selector));
    const [call] = position < 0 ? [] : unused.splice(position, 1);
    return call ? { success: call.success, data: bytesOfHex(call.output) } : answer();
  };
}

function beforeDeployment({ start, deployment }: SuiteJob): TestState {
  const given = [
    CHEATCODES,
    CREATE2_FACTORY,
    start.sender,
    ...deployment.flatMap(({ target }) => target ?? []),
  ];
  const accounts = new Map([...start.accounts].filter(([address]) => given.includes(address)));
  const initCode =
    deployment.find(({ kind, target }) => kind === "deploy" && target === undefined)?.data ?? "0x";
  const tester: Account = { code: initCode, nonce: 1n, balance: INITIAL_BALANCE, storage: new Map() };
  return new State(
    worldOf(accounts.set(start.address, tester)),
    environmentOf(start.initialEnvironment),
    NO_CHEATS,
  );
}

async function rehearse(job: SuiteJob, oracle: Oracle): Promise<World | undefined> {
  const { start, settings, deployment, loopBound } = job;
  const hooks = forgeHooks({
    settings,
    lastPrecompile: start.lastPrecompile,
    otherCheatcode: recordedAnswers(start),
  });
  async function call(
    state: TestState,
    data: Bytes,
  ): Promise<{ state: TestState; output: Bytes } | undefined> {
    const transaction = { from: constant(start.sender), to: constant(start.address), value: ZERO, data };
    for await (const ending of explore(state, transaction, { oracle, loopBound, hooks })) {
      if (ending.kind === "success" && !isStream(ending.data))
        return { state: ending.state, output: ending.data };
    }
    return undefined;
  }
  const constructed = await call(beforeDeployment(job), []);
  const setUp = deployment.find(({ kind }) => kind === "enter");
  if (!constructed || !setUp) return constructed?.state.world;
  const { state, output } = constructed;
  state.world = withAccount(state.world, start.address, { code: new Code(output) });
  return (await call(state, bytesOfHex(setUp.data)))?.state.world;
}

const rehearsed = new Map<string, Landmark[]>();

/** Forgets every term, and leaves the same knowledge whether or not the suite was rehearsed before. */
export async function learnHashes(job: SuiteJob, oracle: Oracle): Promise<void> {
  const slots = [...job.start.accounts.values()].flatMap(({ storage }) => [...storage.keys()]);
  if (!rehearsed.has(job.suite) && slots.some((slot) => slot >= HASH_RANGE.min)) {
    await rehearse(job, new Oracle(oracle.solver, oracle.budget));
    if (oracle.budget.secondsLeft() > 0) rehearsed.set(job.suite, knownLandmarks());
  }
  startAfresh(rehearsed.get(job.suite));
  offerLiterals(job.literals);
}
