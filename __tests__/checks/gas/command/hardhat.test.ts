import { mkdirSync, readdirSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { reportOf } from "../../../support/bundle.js";
import { counter, solidity } from "../../../support/forge.js";
import { createRepository, type Files } from "../../../support/repository.js";

const MODULES = realpathSync("node_modules");
const PACKAGES = ["hardhat", "hardhat-gas-reporter", "@nomicfoundation/hardhat-ethers", ".bin"];

/** Hardhat is given the solc-js that is installed, so that it downloads nothing. */
const CONFIG = `require("@nomicfoundation/hardhat-ethers");
require("hardhat-gas-reporter");
const { subtask } = require("hardhat/config");
subtask("compile:solidity:solc:get-build", async () => ({
  compilerPath: ${JSON.stringify(join(MODULES, "solc/soljson.js"))},
  isSolcJs: true,
  version: "0.8.26",
  longVersion: "0.8.26+commit.8a97fa7a",
}));
module.exports = { solidity: "0.8.26", gasReporter: { enabled: Boolean(process.env.REPORT_GAS), offline: true } };
`;

const testCalling = (times: number) => `it("counts to ${times}", async () => {
  const counter = await require("hardhat").ethers.deployContract("Counter");
  for (let call = 0; call < ${times}; call++) await counter.increment();
});
`;

function hardhatProject(files: Files) {
  const repository = createRepository({
    ".gitignore": "node_modules\nartifacts\ncache\n",
    "package.json": "{}",
    "hardhat.config.js": CONFIG,
    ...files,
  });
  const { root } = repository;
  for (const name of PACKAGES) {
    mkdirSync(dirname(join(root, "node_modules", name)), { recursive: true });
    symlinkSync(join(MODULES, name), join(root, "node_modules", name));
  }
  return repository;
}

it("blocks a dearer function by hardhat-gas-reporter's figures, although a new test lowers its average", async () => {
  const { root, write, git } = hardhatProject({
    "solassay.toml": '[gas]\ncommand = ["hardhat", "test"]\n',
    "contracts/Counter.sol": counter(),
    "test/once.js": testCalling(1),
  });
  write({ "contracts/Counter.sol": counter("require(last == 0);"), "test/often.js": testCalling(9) });
  const [status, names] = [git("status", "--short"), readdirSync(root)];

  const { code, report } = await reportOf(root, ["review", "--base", "main", "--checks", "gas"]);

  expect([code, report.checks.gas.status, report.tools.solc]).toEqual([1, "fail", "0.8.26"]);
  const [row] = report.gas.functions;
  expect(row).toMatchObject({ id: "contracts/Counter.sol:Counter:increment()", blocking: true });
  // One cold read of storage, and a few instructions around it.
  expect(row.head - row.base).toBeGreaterThan(2100);
  expect(row.head - row.base).toBeLessThan(2200);
  expect(report.gas.causes).toMatchObject([{ file: "contracts/Counter.sol", line: 9, blocking: true }]);
  const [contract] = report.gas.contracts;
  expect(contract.headSize).toBeGreaterThan(contract.baseSize);
  expect(contract.headDeployGas).toBeGreaterThan(contract.baseDeployGas);
  expect([git("status", "--short"), readdirSync(root)]).toEqual([status, names]);
});

const vault = (extra: string) =>
  solidity(`contract Vault {
    uint256 total; uint256 other; address immutable deployer = msg.sender;
    function deposit() external { require(deployer != address(0)); total += 1; ${extra} }
    function peek() external view returns (uint256 sum) { sum = total; ${extra && "sum += other;"} }
    function untested() external { total = 0; ${extra} }
}`);
const helpers = (extra: string) =>
  solidity(`contract Token { uint256 seen; function mint() external { ${extra} } }
contract Proxy {
    bytes32 constant SLOT = 0x360894a13ba1a3210667c828492db98dca3e2076cc3735a920a3ca505d382bbc;
    constructor(address to) { assembly { sstore(SLOT, to) } }
    fallback() external { assembly {
        calldatacopy(0, 0, calldatasize())
        pop(delegatecall(gas(), sload(SLOT), 0, calldatasize(), 0, 32))
        return(0, 32)
    } }
}`);

it("with no set-up, measures calls through a proxy and reads, leaves mocks out, and names what no test ran", async () => {
  const { root, write } = hardhatProject({
    "contracts/Vault.sol": vault(""),
    "contracts/mocks/Helpers.sol": helpers(""),
    "test/vault.js": `it("deposits", async () => {
      const { ethers } = require("hardhat");
      const code = await ethers.deployContract("Vault");
      const vault = code.attach(await ethers.deployContract("Proxy", [code.target]));
      await vault.deposit();
      await vault.peek();
      await (await ethers.deployContract("Token")).mint();
    });`,
  });
  write({ "contracts/Vault.sol": vault("other = 1;"), "contracts/mocks/Helpers.sol": helpers("seen = 1;") });

  const { report } = await reportOf(root, ["review", "--checks", "gas"]);

  expect(report.blockers).toMatchObject([
    { id: "gas:contracts/Vault.sol:Vault:deposit()", line: 5 },
    { id: "gas:contracts/Vault.sol:Vault:peek()", line: 6 },
  ]);
  expect(report.gas.unmeasured).toMatchObject([
    { id: "contracts/Vault.sol:Vault:untested()", reason: "not-run" },
  ]);
});
