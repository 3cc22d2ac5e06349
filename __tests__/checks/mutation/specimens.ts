import type { MutantRow } from "../../../src/report/parts/mutation.js";
import { reportOf } from "../../support/bundle.js";
import { solidity } from "../../support/forge.js";
import { temporaryFolder, type Files } from "../../support/repository.js";

export const CHEATS = solidity(`interface Vm {
    function prank(address) external;
    function expectRevert() external;
    function expectRevert(bytes4) external;
    function expectEmit(bool, bool, bool, bool) external;
    function expectCall(address, bytes calldata) external;
    function assume(bool) external pure;
    function exists(string calldata) external returns (bool);
    function writeFile(string calldata, string calldata) external;
}
Vm constant vm = Vm(0x7109709ECfa91a80626fF3989D68f67F5b1DD12D);`);

/** `src/NAME.sol` and its test. Imports are relative, so that the pair can be copied to any folder. */
export function specimen(name: string, code: string, tests: string, helpers = ""): Files {
  return {
    "test/Cheats.sol": CHEATS,
    [`src/${name}.sol`]: solidity(code),
    [`test/${name}.t.sol`]: solidity(
      `import "../src/${name}.sol";\nimport "./Cheats.sol";\n${helpers}\ncontract ${name}Test {\n${tests}\n}`,
    ),
  };
}

/** Modifiers, a constructor, an initializer, a constant, and the cheatcodes that wait for the next call. */
export const SAFE = specimen(
  "Safe",
  `contract Safe {
    error Denied();
    event Paid(uint256 amount);
    uint256 constant CAP = 9;
    address immutable owner;
    uint8 public fee = 2;
    uint256 public total;
    constructor() { owner = msg.sender; }
    modifier onlyOwner() { if (msg.sender != owner) revert Denied(); _; }
    function pay(uint256 amount, bytes calldata) external payable onlyOwner returns (uint256 sum) {
        require(amount < CAP, "cap");
        sum = total += amount;
        emit Paid(amount);
    }
    function sweep() external onlyOwner { delete total; }
    function unused() external { fee++; }
}`,
  `event Paid(uint256 amount);
    Safe safe = new Safe();
    function test_pay() public {
        vm.expectEmit(true, true, true, true);
        emit Paid(3);
        require(safe.pay(3, "") == 3 && safe.fee() == 2);
        safe.sweep();
    }
    function test_stranger() public {
        vm.prank(address(7));
        vm.expectRevert(Safe.Denied.selector);
        safe.pay(1, "");
    }
    function test_cap() public { vm.expectRevert(); safe.pay(9, ""); }`,
);

/** Pure code in a library and a free function, with literals whose type a careless switch would change. */
export const SUMS = specimen(
  "Sums",
  `function wrap(uint8 x) pure returns (uint8) { unchecked { return x + 200; } }
library Sums {
    function upTo(uint256 n) internal pure returns (uint256 sum) {
        for (uint256 i; i < n; ++i) sum |= i;
    }
    function low(uint256 x) public pure returns (uint256) {
        (uint256 a, bool big) = (uint32(x), x > 5);
        return big ? a : 255 + 1;
    }
}`,
  `function test_wrap() public pure { require(wrap(100) == 44); }
    function test_upTo() public pure { require(Sums.upTo(3) == 3); }
    function testFuzz_low(uint8 x) public pure { require(x < 7 || Sums.low(x) == x); }`,
);

/** Assembly, and return data and scratch memory that must last from one statement to the next. */
export const RAW = specimen(
  "Raw",
  `library Raw {
    function ask(address target) internal returns (uint256 size, uint256 kept) {
        assembly { mstore(0, 7) }
        target.call(hex"00000000");
        /// @solidity memory-safe-assembly
        assembly {
            size := returndatasize()
            kept := mload(0)
        }
    }
    function mix(uint256 a) internal pure returns (uint256 z) {
        assembly {
            // This comment makes the block long enough to be switched from within, statement by statement,
            // where a short one is copied whole for each of its mutants. The two ways must agree, and so
            // must the forms that a declaration, an assignment and a branch take inside of the block.
            let doubled := shl(1, a)
            if gt(doubled, 4) { z := add(doubled, 1) }
            z := or(z, 0)
        }
    }
}`,
  `function test_ask() public {
        Echo echo = new Echo();
        vm.expectCall(address(echo), hex"00000000");
        vm.prank(address(7));
        (uint256 size, uint256 kept) = Raw.ask(address(echo));
        require(size == 3 && kept == 7 && echo.caller() == address(7));
    }
    function test_mix() public pure { require(Raw.mix(3) == 7); }`,
  `contract Echo {
    address public caller;
    fallback(bytes calldata) external returns (bytes memory) { caller = msg.sender; return "abc"; }
}`,
);

/** The low gas limit ends an endless loop soon. */
export const settings = (extra = ""): Files => ({
  "foundry.toml": `[profile.default]\nsolc = "0.8.26"\ngas_limit = 30000000\n${extra}\n`,
  "solassay.toml": "[mutation]\nproof-budget = 0\n",
});

/** Runs `solassay mutate` with no verdicts kept from other runs. */
export async function mutate(files: Files, ...args: string[]) {
  const outcome = await reportOf(temporaryFolder(files), ["mutate", "--fresh", ...args]);
  const mutants: MutantRow[] = outcome.report.mutation?.mutants ?? [];
  return { ...outcome, mutants };
}
