import { CHEATCODES, CONSOLE } from "../../../forge/probe/addresses.js";
import type { TestSettings } from "../../../forge/test-rules.js";
import { cut } from "../../../symbolic/evm/interruption.js";
import type { CallResult, Hooks, Message } from "../../../symbolic/evm/state.js";
import { EMPTY_ACCOUNT, type World } from "../../../symbolic/evm/world.js";
import { wordOfBytes } from "../../../symbolic/terms/bytes.js";
import { eq } from "../../../symbolic/terms/compare.js";
import { ZERO, constant } from "../../../symbolic/terms/term.js";
import { hexOf } from "../../../symbolic/terms/word.js";
import { Arguments } from "./arguments.js";
import { callPrecompile, strayIntoFactory } from "./built-ins.js";
import { MODELLED } from "./catalogue.js";
import { noteLog, settleLogs } from "./logs.js";
import { mockedResult } from "./mocks.js";
import { endPrank, underPrank } from "./pranks.js";
import { settleReverts } from "./reverts.js";
import { answer, refusal, update, type Cheats, type TestState } from "./state.js";

interface ForgeModel {
  settings: TestSettings;
  lastPrecompile: bigint;
  /** Answers a cheatcode that is not modelled, or cuts the path. */
  otherCheatcode: (selector: string) => CallResult;
}

export const STAND_IN_TEXT = "the cheatcode `toString` is not modelled for a value that depends on the input";
/** What forge-std's `bound` logs its result under, and then forgets it. */
const BOUND_LOG = "Bound result";

function callCheatcode(state: TestState, message: Message, model: ForgeModel): CallResult {
  const { to, data } = message;
  if (data.length < 4) return refusal("no such cheatcode");
  const selector = `0x${hexOf(state.path.concrete(wordOfBytes(data.slice(0, 4)), "the choice of a cheatcode"), 4)}`;
  const cheatcode = MODELLED.get(selector);
  // A call that comes here only because the input chose this address was not meant as a cheatcode.
  if (!cheatcode)
    return to.kind === "constant" ? model.otherCheatcode(selector) : refusal("no such cheatcode");
  const args = new Arguments(data.slice(4), state.path);
  const result = cheatcode.run({ state, caller: message, args, settings: model.settings });
  if (/^(assert|expect)/.test(cheatcode.name)) update(state, { metAssertion: true });
  return result;
}

function logsBound({ to, data }: Message): boolean {
  const text = Buffer.from(data.map((byte) => (typeof byte === "number" ? byte : 0)));
  return to === constant(CONSOLE) && text.includes(BOUND_LOG);
}

function withoutTransients(world: World): World {
  const { transient } = EMPTY_ACCOUNT;
  return {
    ...world,
    accounts: new Map([...world.accounts].map(([address, each]) => [address, { ...each, transient }])),
  };
}

function afterCall(
  state: TestState,
  message: Message,
  result: CallResult,
  settings: TestSettings,
): CallResult {
  const instead = settleReverts(state, message, result, settings.allowInternalExpectRevert);
  endPrank(state, message);
  if (settings.isolate && message.depth === 1 && message.kind !== "delegatecall")
    state.world = withoutTransients(state.world);
  return instead ?? settleLogs(state, message) ?? result;
}

function beforeCall(state: TestState, message: Message, model: ForgeModel): Message | CallResult {
  const { path, extension } = state;
  if (extension.hasStandInText) {
    if (!logsBound(message)) cut({ kind: "unknown", reason: STAND_IN_TEXT });
    update(state, { hasStandInText: false });
  }
  const isTo = (address: bigint): boolean => path.decide(eq(message.to, constant(address)));
  // A delegate call runs the account's one byte of code instead.
  if (message.kind !== "delegatecall" && isTo(CHEATCODES)) return callCheatcode(state, message, model);
  if (message.value === ZERO && isTo(CONSOLE)) return answer();
  const known = mockedResult(state, message) ?? strayIntoFactory(state, message);
  return known ? afterCall(state, message, known, model.settings) : underPrank(state, message);
}

/** Makes the symbolic EVM behave as Forge's does. */
export function forgeHooks(model: ForgeModel): Hooks<Cheats> {
  return {
    beforeCall: (state, message) => beforeCall(state, message, model),
    afterCall: (state, message, result) => afterCall(state, message, result, model.settings),
    onLog: noteLog,
    onPrecompile: (state, address, input) => callPrecompile(state, address, input, model.lastPrecompile),
  };
}
