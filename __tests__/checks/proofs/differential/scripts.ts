// Random scripts of cheatcodes, calls and reverts for Actor.sol. Most of them misuse something.
import { AbiCoder, Interface } from "ethers/abi";
import { getCreateAddress } from "ethers/address";
import { id } from "ethers/hash";
import { toBeHex } from "ethers/utils";
import fc from "fast-check";

const VM = "0x7109709ECfa91a80626fF3989D68f67F5b1DD12D";
const CONSOLE = "0x000000000000000000636F6e736F6c652e6c6f67";
const TEST = "0x7FA9385bE102ac3EAc297483Dd6233D62b3e1496";
const [FIRST, SECOND] = [1, 2].map((nonce) => getCreateAddress({ from: TEST, nonce }));
const [PLAIN, ETCHED] = [0xa000, 0xb000].map((each) => toBeHex(each, 20));
const KINDS = ["Call", "StaticCall", "Blind", "Nest", "Log", "Create", "Observe"];
const STEPS = "(uint8,address,uint256,bytes)[]";

type Step = [kind: number, to: string, value: number, data: string];

const abi = AbiCoder.defaultAbiCoder();
const actor = new Interface([`function play(${STEPS}, uint8)`, "function touch()", "function peek()"]);
const [TOUCH, PEEK] = ["touch", "peek"].map((name) => actor.encodeFunctionData(name));
const NO = id("Error(string)").slice(0, 10) + abi.encode(["string"], ["no"]).slice(2);

const small = fc.integer({ min: 0, max: 3 });
const word = small.map((value) => toBeHex(value, 32));
const anActor = fc.constantFrom(FIRST, FIRST, SECOND, TEST);
const anyone = fc.constantFrom(FIRST, SECOND, TEST, PLAIN, ETCHED);
const stranger = fc.constantFrom(PLAIN, ETCHED, SECOND);
const selector = fc.constantFrom(TOUCH, TOUCH, PEEK);
const hex = (...values: string[]) => fc.constantFrom(...values);
const step = (kind: string, to: string, value = 0, data = "0x"): Step => [
  KINDS.indexOf(kind),
  to,
  value,
  data,
];

function cheat(signature: string, ...args: fc.Arbitrary<unknown>[]): fc.Arbitrary<Step> {
  const types = signature.match(/[\w[\]]+/g)!.slice(1);
  const kind = /SnapshotGas|snapshotGas/.test(signature) ? "Blind" : "Call";
  return fc
    .tuple(...args)
    .map((values) => step(kind, VM, 0, id(signature).slice(0, 10) + abi.encode(types, values).slice(2)));
}

const log = small.map((value) => step("Log", PLAIN, value));
const expectEmit = fc.oneof(
  cheat("expectEmit()"),
  cheat("expectEmit(address)", anActor),
  cheat("expectEmit(bool,bool,bool,bool)", fc.boolean(), fc.boolean(), fc.boolean(), fc.boolean()),
);

/** Cheatcodes that bear on one another. A script draws on one or two of these, so that they meet. */
const FAMILIES = {
  pranks: [
    cheat("prank(address)", anyone),
    cheat("prank(address,address)", anyone, stranger),
    cheat("startPrank(address)", anyone),
    cheat("startPrank(address,address)", anyone, stranger),
    cheat("stopPrank()"),
  ],
  accounts: [
    cheat("deal(address,uint256)", anyone, small),
    cheat("etch(address,bytes)", stranger, hex("0x", "0x00", "0x60016000f3")),
    cheat("store(address,bytes32,bytes32)", anActor, hex(toBeHex(0, 32)), word),
    cheat("load(address,bytes32)", anyone, hex(toBeHex(0, 32))),
  ],
  block: [
    ...["warp", "roll", "fee", "chainId", "txGasPrice", "prevrandao"].map((name) =>
      cheat(`${name}(uint256)`, small),
    ),
    cheat("coinbase(address)", anyone),
    ...["getBlockTimestamp", "getBlockNumber", "getChainId"].map((name) => cheat(`${name}()`)),
  ],
  reverts: [
    cheat("expectRevert()"),
    cheat("assumeNoRevert()"),
    cheat("assume(bool)", fc.boolean()),
    cheat("expectRevert(bytes)", hex("0x", "0x6e6f", NO, "0x6e")),
    cheat("expectRevert(bytes4)", hex(NO.slice(0, 10))),
    cheat("expectRevert(address)", anActor),
    cheat("expectRevert(bytes,address)", hex("0x6e6f"), anActor),
    cheat("expectPartialRevert(bytes4)", hex(NO.slice(0, 10), TOUCH)),
  ],
  logs: [expectEmit, log, log],
  calls: [
    cheat("expectCall(address,bytes)", anActor, selector),
    cheat("expectCall(address,bytes,uint64)", anActor, selector, fc.integer({ min: 0, max: 1 })),
    cheat("expectCall(address,uint256,bytes)", anActor, fc.integer({ min: 0, max: 1 }), selector),
  ],
  mocks: [
    cheat("mockCall(address,bytes,bytes)", stranger, fc.oneof(selector, hex("0x")), word),
    cheat("mockCall(address,uint256,bytes4,bytes)", stranger, fc.constant(0), selector, word),
    cheat("mockCallRevert(address,bytes,bytes)", stranger, selector, hex(NO)),
    cheat("clearMockedCalls()"),
  ],
  others: [
    cheat("startSnapshotGas(string)", hex("a")),
    cheat("stopSnapshotGas()"),
    cheat("assertEq(uint256,uint256)", small, small),
    cheat("assertEq(bytes,bytes,string)", word, word, hex("why")),
    cheat("addr(uint256)", small),
    cheat("sign(uint256,bytes32)", small, word),
    cheat("toString(int256)", small),
    cheat("warp(uint256)", small).map(([kind, to, value, data]): Step => [
      kind,
      to,
      value,
      data.slice(0, 20),
    ]),
    hex(id("log()").slice(0, 10), TOUCH, "0x").map((data) => step("StaticCall", CONSOLE, 0, data)),
  ],
};
/** Going back to a snapshot is modelled in the outermost frame alone. */
const SNAPSHOTS = [
  cheat("snapshotState()"),
  cheat("snapshotState()"),
  ...["revertToState", "revertToStateAndDelete", "deleteStateSnapshot"].map((name) =>
    cheat(`${name}(uint256)`, fc.integer({ min: 0, max: 1 })),
  ),
];

const plain = fc.oneof(
  anyone.map((to) => step("Call", to, 0, TOUCH)),
  fc.constant(step("Call", FIRST, 1, TOUCH)),
  anyone.map((to) => step("StaticCall", to, 0, PEEK)),
  anyone.map((to) => step("Observe", to)),
  fc.integer({ min: 0, max: 1 }).map((refuses) => step("Create", PLAIN, refuses)),
);

function steps(
  cheats: fc.Arbitrary<Step>[],
  depth: number,
  outermost: fc.Arbitrary<Step>[] = [],
): fc.Arbitrary<Step[]> {
  const nested = () =>
    fc
      .tuple(anActor, steps(cheats, depth - 1), fc.constantFrom(0, 0, 1, 1, 2))
      .map(([to, inner, end]) =>
        step("Nest", to, 10 ** (5 + depth) * 3, actor.encodeFunctionData("play", [inner, end])),
      );
  const any = fc.oneof(
    { arbitrary: fc.oneof(...cheats, ...outermost), weight: 4 },
    { arbitrary: plain, weight: 2 },
    ...(depth > 0 ? [{ arbitrary: nested(), weight: 3 }] : []),
  );
  return fc.array(any, { minLength: depth, maxLength: 3 + 2 * depth, size: "max" });
}

const ending = [FIRST, SECOND, ETCHED].flatMap((to) => [step("Observe", to), step("Call", to, 0, TOUCH)]);

/** ABI-encoded steps, which end by looking at all that a cheatcode may have changed. */
export const scripts = fc
  .tuple(fc.subarray(Object.values(FAMILIES), { minLength: 1, maxLength: 2 }), fc.nat(4))
  .chain(([families, dice]) => steps(families.flat(), 2, dice === 0 ? SNAPSHOTS : []))
  .map((script) => abi.encode([STEPS], [[...script, ...ending]]));

/** Each test passes or fails by one bit of its digest. One that is wrong in the model is so in half of its tests. */
export function scriptedSuite(name: string, settings: string, encoded: readonly string[]): string {
  const tests = encoded.flatMap((script, index) => [
    `    function script${index}() private returns (bytes32) { return play(abi.decode(hex"${script.slice(2)}", (Step[])), End.Return); }`,
    ...[0, 1].map(
      (bit) =>
        `    function test_${index}_${bit}(bool) public { assert(uint256(script${index}()) & ${1 << bit} == 0); }`,
    ),
  ]);
  return `${settings}
contract ${name} is Actor {
    function setUp() public { new Actor(); new Actor(); }
${tests.join("\n")}
}`;
}
