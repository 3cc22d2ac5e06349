// A Foundry project of random programs, each with two tests that a planted input fails on a real EVM.
import { Common, Hardfork, Mainnet } from "@ethereumjs/common";
import { createEVM } from "@ethereumjs/evm";
import { Interface } from "ethers/abi";
import { getBytes, hexlify } from "ethers/utils";
import solc from "solc";
import { PRELUDE, samplePrograms } from "./programs.js";

export const PROFILES = {
  default: "optimizer = false",
  optimised: "optimizer = true",
  ir: "optimizer = true\nvia_ir = true",
};

/** What the tests take for the result of a run that reverts. */
const REVERTED = 0xdeadn;
const GAS = 100_000_000n;
const calls = new Interface(["function prepare()", "function run(uint256, uint256, uint256)"]);

function compile(source) {
  const settings = { evmVersion: "cancun", outputSelection: { "*": { "*": ["evm.bytecode.object"] } } };
  const input = { language: "Solidity", sources: { "Programs.sol": { content: source } }, settings };
  const { contracts, errors = [] } = JSON.parse(solc.compile(JSON.stringify(input)));
  const fault = errors.find(({ severity }) => severity === "error");
  if (fault) throw new Error(fault.formattedMessage);
  return contracts["Programs.sol"];
}

/** What the program returns for its planted input, on EthereumJS. */
async function resultOf({ input, preparesInSetUp }, initCode) {
  const evm = await createEVM({
    common: new Common({ chain: Mainnet, hardfork: Hardfork.Cancun }),
    allowUnlimitedContractSize: true,
  });
  const { createdAddress: to } = await evm.runCall({ data: getBytes(`0x${initCode}`), gasLimit: GAS });
  // At depth 1 transient storage outlives the call, as it does within one test.
  const call = (data, depth) => evm.runCall({ to, data: getBytes(data), gasLimit: GAS, depth });
  await call(calls.encodeFunctionData("prepare"), preparesInSetUp ? 0 : 1);
  const { exceptionError, returnValue } = (await call(calls.encodeFunctionData("run", input), 1)).execResult;
  return exceptionError ? REVERTED : BigInt(hexlify(returnValue));
}

/** `pinned` fails for the planted input alone, so it is proved if the model is wrong about that input at all. */
function testsOf({ name, input: [a, b, c], preparesInSetUp }, result) {
  const prepare = "try program.prepare() {} catch {}";
  return `contract ${name}Test {
    ${name} program = new ${name}();
    function setUp() public { ${preparesInSetUp ? prepare : ""} }

    function result(uint256 a, uint256 b, uint256 c) private returns (uint256) {
        ${preparesInSetUp ? "" : prepare}
        try program.run(a, b, c) returns (uint256 sum) { return sum; } catch { return ${REVERTED}; }
    }

    function test_free(uint256 a, uint256 b, uint256 c) public { assert(result(a, b, c) != ${result}); }
    function test_pinned(uint256 a, uint256 b, uint256 c) public {
        assert(result(a, b, c) != ${result} || a != ${a} || b != ${b} || c != ${c});
    }
}`;
}

/** The project's files, by path. */
export async function plantedProject(seed, count) {
  const programs = samplePrograms(seed, count);
  const compiled = compile([PRELUDE, ...programs.map(({ source }) => source)].join("\n"));
  const profiles = Object.entries(PROFILES).map(
    ([name, settings]) => `[profile.${name}]\nsolc = "0.8.26"\nevm_version = "cancun"\n${settings}\n`,
  );
  const files = { "foundry.toml": profiles.join("\n") };
  for (const program of programs) {
    const result = await resultOf(program, compiled[program.name].evm.bytecode.object);
    files[`test/${program.name}.t.sol`] = [PRELUDE, program.source, testsOf(program, result)].join("\n");
  }
  return files;
}
