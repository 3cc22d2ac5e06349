import { ForgeProject } from "../../src/forge/project.js";
import { findForge } from "../../src/forge/toolchain.js";
import { temporaryFolder, type Files } from "./repository.js";

export const FOUNDRY_TOML = `[profile.default]
solc = "0.8.26"
optimizer = true
`;

export const solidity = (body: string) =>
  `// SPDX-License-Identifier: MIT\npragma solidity ^0.8.0;\n${body}\n`;

/** Declaring the few cheatcodes in use compiles far quicker than importing forge-std. */
export const VM = `interface Vm {
    function assume(bool) external;
    function skip(bool) external;
    function prank(address) external;
    function expectRevert() external;
    function envOr(string calldata, string calldata) external returns (string memory);
    function ffi(string[] calldata) external returns (bytes memory);
    function startSnapshotGas(string calldata) external;
    function stopSnapshotGas() external returns (uint256);
}
Vm constant vm = Vm(0x7109709ECfa91a80626fF3989D68f67F5b1DD12D);`;

/** `extra` is one more statement in `increment`, on line 9. */
export const counter = (extra = "") =>
  solidity(`contract Counter {
    uint256 public count;
    uint256 public last;

    function increment() external {
        count += 1;
        ${extra}
    }
}`);

/** `extra` is more members of the test contract. */
export const counterTest = (extra = "") =>
  solidity(`import {Counter} from "../src/Counter.sol";
${VM}
contract CounterTest {
    Counter counter;
    function setUp() public { counter = new Counter(); }
    function test_increment() public { counter.increment(); require(counter.count() == 1, "count"); }
    ${extra}
}`);

export const COUNTER_PROJECT: Files = {
  ".gitignore": "out/\ncache/\nnode_modules/\n",
  "foundry.toml": FOUNDRY_TOML,
  "src/Counter.sol": counter(),
  "test/Counter.t.sol": counterTest(),
};

/** Over COUNTER_PROJECT, a change that makes `test_increment` some 22,000 gas dearer. */
export const COUNTER_REGRESSION: Files = { "src/Counter.sol": counter("last = block.number;") };

/** A folder of `files` with real Forge behind it: `build()` it, then `test()` it. */
export async function forgeProject(files: Files) {
  const root = temporaryFolder({ "foundry.toml": FOUNDRY_TOML, ...files });
  const progress = () => undefined;
  const forge = await findForge(progress);
  return new ForgeProject({ root, forge, workFolder: temporaryFolder(), timeoutSeconds: 600, progress });
}
