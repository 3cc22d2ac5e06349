import { Code } from "../../../symbolic/evm/code.js";
import { unsupported } from "../../../symbolic/evm/interruption.js";
import type { CallResult, Message } from "../../../symbolic/evm/state.js";
import { accountAt, withAccount } from "../../../symbolic/evm/world.js";
import { bytesEqual } from "../../../symbolic/terms/bytes.js";
import { eq } from "../../../symbolic/terms/compare.js";
import { all } from "../../../symbolic/terms/logic.js";
import { ONE, ZERO } from "../../../symbolic/terms/term.js";
import { answer, update, type Cheatcode, type Cheatcodes, type Mock, type TestState } from "./state.js";

function mockCall(success: boolean, hasValue: boolean, bySelector: boolean): Cheatcode {
  return ({ state, args }) => {
    const callee = args.word(0);
    const address = state.path.concrete(callee, "the address of a mock");
    const position = hasValue ? 2 : 1;
    const mock: Mock = {
      callee,
      value: hasValue ? args.word(1) : undefined,
      data: bySelector ? args.selector(position) : args.bytes(position),
      result: { success, data: args.bytes(position + 1) },
    };
    // Forge gives the account a byte of code, so that Solidity's check for a contract passes.
    if (accountAt(state.world, address).code.bytes.length === 0) {
      state.world = withAccount(state.world, address, { code: new Code([0]) });
    }
    // The most specific goes first, and of equals the latest.
    const rank = ({ data, value }: Mock): number => 2 * data.length + Number(value !== undefined);
    update(state, { mocks: [mock, ...state.extension.mocks].sort((a, b) => rank(b) - rank(a)) });
    return answer();
  };
}

export const MOCKS: Cheatcodes = {
  ...Object.fromEntries(
    ["mockCall", "mockCallRevert"].flatMap((name) =>
      ["bytes", "bytes4", "uint256,bytes", "uint256,bytes4"].map((middle) => [
        `${name}(address,${middle},bytes)`,
        mockCall(name === "mockCall", middle.startsWith("uint256"), middle.endsWith("bytes4")),
      ]),
    ),
  ),
  "clearMockedCalls()": ({ state }) => {
    update(state, { mocks: [] });
    return answer();
  },
};

export function mockedResult(
  { path, extension }: TestState,
  { kind, to, data, value }: Message,
): CallResult | undefined {
  if (kind.startsWith("create")) return undefined;
  const mock = extension.mocks.find((each) => {
    const paysAsMocked = !each.value ? ONE : kind === "delegatecall" ? ZERO : eq(each.value, value);
    return path.decide(
      all([eq(to, each.callee), bytesEqual(data.slice(0, each.data.length), each.data), paysAsMocked]),
    );
  });
  // Versions of Forge differ on whether the ether moves.
  if (mock && kind === "call" && path.decide(value)) unsupported("a mocked call that sends ether");
  return mock?.result;
}
