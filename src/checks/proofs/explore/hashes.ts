// Forge's dump gives a mapping's slots as bare hashes. To tell which keys they belong to, the model needs
// what was hashed, and it learns that by running the constructor and `setUp` once more. Nothing else is taken
// from this run, and a hash that it misses is only a source of `unknown`.
import { CHEATCODES, CREATE2_FACTORY } from "../../../forge/probe/addresses.js";
import type { Account, StartState } from "../../../forge/probe/start-state.js";
import { Code, immediateSize } from "../../../symbolic/evm/code.js";
import { isStream } from "../../../symbolic/evm/data.js";
import { explore } from "../../../symbolic/evm/explore.js";
import { State, type CallResult } from "../../../symbolic/evm/state.js";
import { withAccount, type World } from "../../../symbolic/evm/world.js";
import type { Oracle } from "../../../symbolic/solver/oracle.js";
import { bytesOfHex, type Bytes } from "../../../symbolic/terms/bytes.js";
import { declareUnhashed } from "../../../symbolic/terms/hash.js";
import { HASH_RANGE } from "../../../symbolic/terms/range.js";
import { ZERO, constant } from "../../../symbolic/terms/term.js";
import { magnitude } from "../../../symbolic/terms/word.js";
import { forgeHooks } from "../cheatcodes/hooks.js";
import { NO_CHEATS, answer, type TestState } from "../cheatcodes/state.js";
import type { SuiteJob } from "../jobs.js";
import { environmentOf, worldOf } from "./start.js";

const PUSH32 = 0x7f;
const INITIAL_BALANCE = (1n << 96n) - 1n;
const NEAR = 1n << 64n;

/** Slots of Forge's state that the second run did not write, so that any of them may be a mapping's. */
const unexplained: bigint[] = [];

/** A contract's own large constants are the roots of namespaces, not entries of its mappings. */
export function declareConstants(code: Code): void {
  for (let pc = 0; pc < Math.min(code.bytes.length, code.decodedTo); pc++) {
    const opcode = code.bytes[pc] as number;
    const pushed = opcode === PUSH32 ? code.immediate(pc, 32) : undefined;
    if (pushed?.kind === "constant" && unexplained.every((slot) => magnitude(slot - pushed.value) > NEAR)) {
      declareUnhashed(pushed.value);
    }
    pc += immediateSize(opcode);
  }
}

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

const rehearsed = new Set<string>();

/** What is learnt holds for the whole process. */
export async function learnHashes(job: SuiteJob, state: TestState, oracle: Oracle): Promise<void> {
  if (rehearsed.has(job.suite)) return;
  const slots = [...job.start.accounts.values()].flatMap(({ storage }) => [...storage.keys()]);
  const hashed = slots.filter((slot) => slot >= HASH_RANGE.min);
  const world = hashed.length > 0 ? await rehearse(job, oracle) : undefined;
  if (oracle.budget.secondsLeft() === 0) return;
  const written = new Set(
    [...(world?.accounts.values() ?? [])].flatMap(({ storage }) => storage.writtenSlots()),
  );
  unexplained.push(...hashed.filter((slot) => !written.has(constant(slot))));
  for (const [address, { code }] of state.world.accounts)
    if (address !== job.start.address) declareConstants(code);
  rehearsed.add(job.suite);
}
