import { mkdirSync, readdirSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { reportOf } from "../../../support/bundle.js";
import { counter } from "../../../support/forge.js";
import { createRepository } from "../../../support/repository.js";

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

it("blocks a dearer function in real Hardhat, although a new test lowers its average", async () => {
  const { root, write, git } = createRepository({
    ".gitignore": "node_modules\nartifacts\ncache\n",
    "package.json": "{}",
    "hardhat.config.js": CONFIG,
    "solassay.toml": '[gas]\ncommand = ["hardhat", "test"]\n',
    "contracts/Counter.sol": counter(),
    "test/once.js": testCalling(1),
  });
  for (const name of PACKAGES) {
    mkdirSync(dirname(join(root, "node_modules", name)), { recursive: true });
    symlinkSync(join(MODULES, name), join(root, "node_modules", name));
  }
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
