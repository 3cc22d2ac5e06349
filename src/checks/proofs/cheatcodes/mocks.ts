import { Code } from "../../../symbolic/evm/code.js";
import { unsupported } from "../../../symbolic/evm/interruption.js";
import type { CallResult, Message } from "../../../symbolic/evm/state.js";
import { accountAt, withAccount } from "../../../symbolic/evm/world.js";
import { isCallTo } from "./calls.js";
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

export function mockedResult(state: TestState, message: Message): CallResult | undefined {
  const mock = state.extension.mocks.find((each) => isCallTo(state, each, message));
  // Versions of Forge differ on whether the ether moves.
  if (mock && message.kind === "call" && state.path.decide(message.value))
    unsupported("a mocked call that sends ether");
  return mock?.result;
}
