import { realpathSync } from "node:fs";
import { isUpgradeable } from "../../../src/checks/layout/upgradeable.js";
import { Program } from "../../../src/solidity/program.js";
import { Workspace } from "../../../src/solidity/project/workspace.js";
import { diskTree } from "../../../src/support/file-tree.js";
import { programOf } from "../../support/rules.js";

const ONCE = "function initialize() external { require(!ready); ready = true; }";
const FORWARD = "fallback() external { assembly { pop(delegatecall(gas(), sload(0), 0, 0, 0, 0)) } }";

async function recognises(code: string) {
  const { contracts } = await programOf(code);
  return isUpgradeable(contracts.find(({ name }) => name === "C")!);
}

it.each(
  Object.entries({
    "an initializer modifier": "contract C { function start() external initializer {} }",
    "a parent that is not installed": 'import "@oz/X.sol"; contract C is ERC20Upgradeable {}',
    "UUPS in a parent":
      "contract P { function proxiableUUID() external view returns (bytes32) {} } contract C is P {}",
    "a function that runs once": `contract C { bool ready; ${ONCE} }`,
    "a constructor that locks it": `contract C { bool ready; constructor() { ready = true; } ${ONCE} }`,
    "an owner that is set once":
      "contract C { address o; function init(address a) external { if (o != address(0)) revert(); o = a; } }",
    "a guard under any name":
      "contract C { bool initialized; modifier once() { require(!initialized); initialized = true; _; } function open() external once {} }",
    "an initializer and no other way to start":
      "contract C { uint a; function initialize() external { a = 1; } }",
    "a write to the ERC-1967 slot": `contract C {
      bytes32 constant S = bytes32(uint256(keccak256("eip1967.proxy.implementation")) - 1);
      function swap(address to) external { bytes32 s = S; assembly { sstore(s, to) } } }`,
    "a tag for the upgrade plugins": "/// @custom:oz-upgrades\ncontract C {}",
  }),
)("recognises %s", async (_, code) => {
  expect(await recognises(code)).toBe(true);
});

it.each(
  Object.entries({
    "a plain contract": "contract C { uint a; function set() external { a = 1; } }",
    "a name alone": "contract NotUpgradeable {} contract C is NotUpgradeable { uint a; }",
    "a pair that its factory starts":
      "contract C { address f; address t; constructor() { f = msg.sender; } function initialize(address a) external { require(msg.sender == f); t = a; } }",
    "a second step after a constructor": `contract C { bool ready; address o; constructor() { o = msg.sender; } ${ONCE} }`,
    "a pool that is given its first price":
      "contract C { struct S { uint p; } S s; uint immutable i; constructor() { i = 1; } function initialize(uint p) external { require(s.p == 0); s.p = p; } }",
    "a reentrancy lock":
      "contract C { uint lock = 1; function init() external { require(lock == 1); lock = 2; lock = 1; } }",
    "a beacon":
      "contract C { address i; constructor(address a) { i = a; } function upgradeTo(address a) external { i = a; } }",
    "a proxy": `contract C { address i; function upgradeTo(address a) external { i = a; } ${FORWARD} }`,
  }),
)("leaves alone %s", async (_, code) => {
  expect(await recognises(code)).toBe(false);
});

it("finds in OpenZeppelin's ordinary contracts only what is made for proxies", async () => {
  const workspace = new Workspace(diskTree(realpathSync("node_modules/@openzeppelin/contracts")));
  const { contracts } = await Program.load(workspace, workspace.filesIn(""));
  expect(contracts.filter(isUpgradeable).map(({ name }) => name)).toEqual([
    "Initializable",
    "UUPSUpgradeable",
  ]);
});
