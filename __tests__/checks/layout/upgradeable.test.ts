import { realpathSync } from "node:fs";
import { isUpgradeable } from "../../../src/solidity/storage/upgradeable.js";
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
    "a longer name":
      "contract C { address o; function initializeVault(address a) external { require(o == address(0)); o = a; } }",
    "a longer name and no guard":
      "contract C { address o; function initVault(address a) external { o = a; } }",
    "what it does, under any name":
      "contract C { address o; function start(address a) external { require(o == address(0)); o = a; } }",
    "a version that its constructor uses up":
      "contract C { uint8 v; address o; constructor() { v = 1; } function start(address a) external { require(v == 0); v = 1; o = a; } }",
    "a guard in a struct":
      "contract C { struct S { address o; } S s; function configure(address a) external { require(s.o == address(0)); s.o = a; } }",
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
    "a switch that is thrown once":
      "contract C { bool on; function launch() external { require(!on); on = true; } }",
    "a setting that the deployer gives once":
      "contract C { address immutable o = msg.sender; address t; constructor() {} function setToken(address a) external { require(msg.sender == o && t == address(0)); t = a; } }",
    "a seat that is bought once":
      "contract C { address p; function join() external payable { require(p == address(0)); p = msg.sender; } }",
    "a handover in two steps":
      "contract C { address o; address next; function accept() external { require(next != address(0) && msg.sender == next); o = msg.sender; next = address(0); } }",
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
