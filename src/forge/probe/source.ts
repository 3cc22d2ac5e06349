export const PROBE_CONTRACT = "SolassayProbe";
export const SCRIPT_FOLDER = "solassay-probe";
/** What the probe reverts with when a step that only prepares the ground fails. */
export const UNPREPARED = "solassay: a preparatory step failed";

export const STEP_KINDS = ["deploy", "enter", "call", "send"] as const;
export const ON_FAILURE = ["continue", "fail", "abandon"] as const;

/**
 * A test contract that turns itself into another and plays a script of steps. Forge puts every test contract
 * at one address, so the code that it takes on finds its usual address, nonce, balance and sender. It imports
 * nothing and uses no storage, so it compiles in a moment with any solc from 0.6.
 */
export function probeSource(slots: number): string {
  const tests = Array.from(
    { length: slots },
    (_, slot) =>
      `    function test_${slot}() external returns (Result[] memory) { return play("${SCRIPT_FOLDER}/${slot}"); }`,
  );
  return `// SPDX-License-Identifier: MIT
pragma solidity >=0.6.0;
pragma experimental ABIEncoderV2;

interface SolassayVm {
    function etch(address, bytes calldata) external;
    function readFileBinary(string calldata) external view returns (bytes memory);
}

contract ${PROBE_CONTRACT} {
    struct Step { uint8 kind; uint8 onFailure; address sender; address target; bytes data; }
    struct Result { bool success; bytes data; }

    SolassayVm constant vm = SolassayVm(0x7109709ECfa91a80626fF3989D68f67F5b1DD12D);
    address constant SCRATCH = address(0x50A55A7);

${tests.join("\n")}

    function play(string memory script) private returns (Result[] memory results) {
        Step[] memory steps = abi.decode(vm.readFileBinary(script), (Step[]));
        bytes memory probe = codeOf(address(this));
        results = new Result[](steps.length);
        for (uint256 i = 0; i < steps.length; i++) {
            Result memory result = take(steps[i], probe);
            if (steps[i].onFailure == ${ON_FAILURE.indexOf("fail")}) check(result);
            require(result.success || steps[i].onFailure == ${ON_FAILURE.indexOf("continue")}, "${UNPREPARED}");
            results[i] = result;
        }
    }

    function take(Step memory step, bytes memory probe) private returns (Result memory result) {
        if (step.kind == ${STEP_KINDS.indexOf("enter")}) {
            (result.success, result.data) = address(this).delegatecall(step.data);
        } else if (step.kind == ${STEP_KINDS.indexOf("call")}) {
            (result.success, result.data) = step.target.call{gas: 100000}(step.data);
        } else if (step.kind == ${STEP_KINDS.indexOf("send")}) {
            bytes memory order = abi.encodeWithSelector(this.send.selector, codeOf(step.sender), step.target, step.data);
            vm.etch(step.sender, probe);
            (result.success, result.data) = step.sender.call(order);
        } else if (step.target == address(0)) {
            result = construct(step.data);
        } else {
            vm.etch(step.target, probe);
            result = ${PROBE_CONTRACT}(step.target).construct(step.data);
        }
    }

    function construct(bytes memory initCode) public returns (Result memory result) {
        vm.etch(address(this), "");
        vm.etch(SCRATCH, initCode);
        (result.success, result.data) = SCRATCH.delegatecall("");
        vm.etch(SCRATCH, "");
        if (result.success) vm.etch(address(this), result.data);
    }

    // A prank would clash with those of the callee, so the sender briefly runs this code instead.
    function send(bytes memory ownCode, address target, bytes memory data) public {
        vm.etch(address(this), ownCode);
        Result memory result;
        (result.success, result.data) = target.call(data);
        check(result);
        bytes memory output = result.data;
        assembly { return(add(output, 32), mload(output)) }
    }

    function check(Result memory result) private pure {
        bytes memory output = result.data;
        if (!result.success) assembly { revert(add(output, 32), mload(output)) }
    }

    function codeOf(address account) private view returns (bytes memory code) {
        uint256 size;
        assembly { size := extcodesize(account) }
        code = new bytes(size);
        assembly { extcodecopy(account, add(code, 32), 0, size) }
    }
}
`;
}
