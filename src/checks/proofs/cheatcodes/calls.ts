import type { CallResult, Message } from "../../../symbolic/evm/state.js";
import { bytesEqual } from "../../../symbolic/terms/bytes.js";
import { eq } from "../../../symbolic/terms/compare.js";
import { all, and } from "../../../symbolic/terms/logic.js";
import { ONE, ZERO } from "../../../symbolic/terms/term.js";
import { answer, refusal, unmet, update } from "./state.js";
import type { Cheatcode, Cheatcodes, ExpectedCall, Rules, TestState } from "./state.js";

function expectCall(hasValue: boolean, isExact: boolean): Cheatcode {
  return ({ state, args }) => {
    const position = hasValue ? 2 : 1;
    const [callee, data] = [args.word(0), args.bytes(position)];
    const count = isExact
      ? state.path.concrete(args.word(position + 1), "the count given to `expectCall`")
      : 1n;
    const { expectedCalls } = state.extension;
    // Forge tells expectations apart by address and calldata alone.
    const same = expectedCalls.find((each) =>
      state.path.decide(and(eq(each.callee, callee), bytesEqual(each.data, data))),
    );
    if (same && (isExact || same.isExact)) return refusal("a counted call can be expected only once");
    const expected = same
      ? { ...same, count: same.count + 1n }
      : { callee, data, value: hasValue ? args.word(1) : undefined, count, isExact, seen: 0n };
    update(state, { expectedCalls: [...expectedCalls.filter((each) => each !== same), expected] });
    return answer();
  };
}

export const CALLS: Cheatcodes = {
  "expectCall(address,bytes)": expectCall(false, false),
  "expectCall(address,bytes,uint64)": expectCall(false, true),
  "expectCall(address,uint256,bytes)": expectCall(true, false),
  "expectCall(address,uint256,bytes,uint64)": expectCall(true, true),
};

/** Whether a call goes to the address with the calldata and the ether that a mock or an expectation names. */
export function isCallTo(
  { path }: TestState,
  wanted: Pick<ExpectedCall, "callee" | "data" | "value">,
  { kind, to, data, value }: Message,
): boolean {
  if (kind.startsWith("create")) return false;
  const paysAsNamed = !wanted.value ? ONE : kind === "delegatecall" ? ZERO : eq(wanted.value, value);
  return path.decide(
    all([eq(to, wanted.callee), bytesEqual(data.slice(0, wanted.data.length), wanted.data), paysAsNamed]),
  );
}

/** The expectations with this call counted. */
export function withCallCounted(state: TestState, message: Message): ExpectedCall[] {
  return state.extension.expectedCalls.map((each) =>
    isCallTo(state, each, message) ? { ...each, seen: each.seen + 1n } : each,
  );
}

/** Forge counts the calls when a transaction succeeds. */
export function settleCalls(
  state: TestState,
  { depth }: Message,
  { success }: CallResult,
  rules: Rules,
): CallResult | undefined {
  const isMet = ({ count, seen, isExact }: ExpectedCall): boolean =>
    isExact ? seen === count : seen >= count;
  if (depth > 0 || !success || state.extension.expectedCalls.every(isMet)) return undefined;
  return unmet(rules, refusal("a call was not made as often as expected"));
}
