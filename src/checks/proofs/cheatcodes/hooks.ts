import { CHEATCODES, CONSOLE, SVM } from "../../../forge/probe/addresses.js";
import type { Costs } from "../../../symbolic/evm/costs.js";
import { spend } from "../../../symbolic/evm/gas.js";
import { foreignOpcodes } from "../../../symbolic/evm/versions.js";
import { cut, unsupported } from "../../../symbolic/evm/interruption.js";
import type { CallResult, Hooks, Message } from "../../../symbolic/evm/state.js";
import { accountAt } from "../../../symbolic/evm/world.js";
import type { Bytes } from "../../../symbolic/terms/bytes.js";
import { eq } from "../../../symbolic/terms/compare.js";
import { ZERO, constant } from "../../../symbolic/terms/term.js";
import { Arguments } from "./arguments.js";
import { avoidBuiltIns, callPrecompile, strayIntoFactory, refusedByConsole } from "./built-ins.js";
import { settleCalls, withCallCounted } from "./calls.js";
import { MODELLED, MODELLED_SVM } from "./catalogue.js";
import { beginIsolation, endIsolation } from "./isolation.js";
import { noteLog, settleLogs } from "./logs.js";
import { mockedResult } from "./mocks.js";
import { endPrank, underPrank } from "./pranks.js";
import { IS_QUESTION, askForge } from "./questions.js";
import { noteRevert, settleReverts } from "./reverts.js";
import { answer, refusal, selectorIn, update, type Cheats, type Rules, type TestState } from "./state.js";

export interface ForgeModel extends Rules {
  lastPrecompile: bigint;
  costs?: Costs;
  /** The cheatcodes that the project declares, by selector. */
  names: ReadonlyMap<string, string>;
  /** The answer that Forge is known to give, which takes the place of the model's. */
  recorded?: (state: TestState, name: string, calldata: Bytes) => CallResult | undefined;
}

export const STAND_IN_TEXT = "the cheatcode `toString` is not modelled for a value that depends on the input";
/** What forge-std's `bound` logs its result under, and then forgets it. */
const BOUND_LOG = "Bound result";
/** The most that it costs to send a transaction, besides what it runs. */
export const priceOfTransaction = (data: Bytes): number => 53_000 + 68 * data.length;

export function cheatcodeName(names: ForgeModel["names"], selector: string): string {
  return (MODELLED.get(selector) ?? MODELLED_SVM.get(selector))?.name ?? names.get(selector) ?? selector;
}

function callCheatcode(state: TestState, message: Message, model: ForgeModel): CallResult {
  const { to, data } = message;
  const selector = selectorIn(state, data);
  if (selector === undefined) return refusal("no such cheatcode");
  const name = cheatcodeName(model.names, selector);
  const isSvm = to === constant(SVM);
  const recorded = isSvm ? undefined : model.recorded?.(state, name, data);
  if (recorded) return recorded;
  const cheatcode = (isSvm ? MODELLED_SVM : MODELLED).get(selector);
  if (!cheatcode) {
    // A call that comes here only because the input chose this address was not meant as a cheatcode.
    if (to.kind !== "constant" && name === selector) return refusal("no such cheatcode");
    if (isSvm || !IS_QUESTION.test(name))
      cut({ kind: "unknown", reason: `the cheatcode \`${name}\` is not modelled` });
  } else if (data.length < 4 + cheatcode.headSize) return refusal("too few arguments");
  const use = {
    ...model,
    state,
    caller: message,
    calldata: data,
    args: new Arguments(data.slice(4), state.path),
  };
  const result = cheatcode ? cheatcode.run(use) : askForge(model, name, data);
  // In a symbolic test a revert would end the path unseen, and what follows the misuse would count as proved.
  if (!result.success && (isSvm || model.isSymbolic) && !state.extension.expectedRevert)
    cut({ kind: "unknown", reason: `the cheatcode \`${name}\` refuses a call` });
  if (/^(assert|expect)/.test(name)) update(state, { metAssertion: true });
  noteRevert(state, message, result);
  return result;
}

function logsBound({ to, data }: Message): boolean {
  const text = Buffer.from(data.map((byte) => (typeof byte === "number" ? byte : 0)));
  return to === constant(CONSOLE) && text.includes(BOUND_LOG);
}

function beforeCall(state: TestState, message: Message, model: ForgeModel): Message | CallResult {
  const { path, extension, world } = state;
  if (extension.hasStandInText) {
    if (!logsBound(message)) cut({ kind: "unknown", reason: STAND_IN_TEXT });
    update(state, { hasStandInText: false });
  }
  if (model.isSymbolic) avoidBuiltIns(state, message);
  // A delegate call runs the account's code instead.
  const isTo = (address: bigint): boolean =>
    message.kind !== "delegatecall" &&
    message.kind !== "callcode" &&
    path.decide(eq(message.to, constant(address)));
  const isToSvm = message.to.kind === "constant" && world.accounts.has(SVM) && isTo(SVM);
  if (isToSvm || isTo(CHEATCODES)) return callCheatcode(state, message, model);
  if (isTo(CONSOLE)) {
    const refused = refusedByConsole(state, message);
    if (refused || message.value === ZERO) return refused ?? answer();
  }
  const expectedCalls = withCallCounted(state, message);
  const sent = underPrank(state, message);
  update(state, { expectedCalls });
  return sent;
}

function onEnter(state: TestState, message: Message, { settings }: ForgeModel): CallResult | undefined {
  const known = mockedResult(state, message) ?? strayIntoFactory(state, message);
  if (!known && settings.isolate) beginIsolation(state, message);
  return known;
}

function noteReached(state: TestState, { to }: Message, { success, created = to }: CallResult): void {
  const { touched } = state.extension;
  const { min, max } = state.path.range(created);
  const isNews = success && min === max && !touched.includes(min);
  update(state, { hasCalled: true, touched: isNews ? [...touched, min] : touched });
}

function afterCall(state: TestState, message: Message, result: CallResult, model: ForgeModel): CallResult {
  const deployed = result.created ? accountAt(state.world, result.created.min).code.bytes.length : 0;
  if (message.depth > 0 && deployed > (model.settings.codeSizeLimit ?? Infinity))
    unsupported("deploying a contract that is over `code_size_limit`");
  const instead =
    settleReverts(state, message, result, model) ??
    settleCalls(state, message, result, model) ??
    settleLogs(state, message, result, model);
  const caller = state.frames.at(-1);
  if (caller && message.depth === 1 && state.extension.outside)
    spend(state, caller, [0, priceOfTransaction(message.data)]);
  endIsolation(state, message);
  endPrank(state, message);
  noteReached(state, message, result);
  return instead ?? result;
}

/** Makes the symbolic EVM behave as Forge's does. */
export function forgeHooks(model: ForgeModel): Hooks<Cheats> {
  return {
    foreignOpcodes: foreignOpcodes(model.settings.evmVersion),
    beforeCall: (state, message) => beforeCall(state, message, model),
    onEnter: (state, message) => onEnter(state, message, model),
    afterCall: (state, message, result) => afterCall(state, message, result, model),
    onLog: noteLog,
    onPrecompile: (state, address, input) => callPrecompile(state, address, input, model.lastPrecompile),
  };
}
