import { toBeHex } from "ethers/utils";
import { cheatcodeInterface, vmConstant } from "../solidity/cheatcodes.js";
import { sourceFile } from "../solidity/source.js";

export const PROBE_CONTRACT = "SolassayProbe";
export const STEPWISE_CONTRACT = "SolassayStepwiseProbe";
export const SCRIPT_FOLDER = "solassay-probe";
/** What the probe reverts with when a step that only prepares the ground fails. */
export const UNPREPARED = "solassay: a preparatory step failed";

export const STEP_KINDS = ["deploy", "enter", "call", "send"] as const;
export const ON_FAILURE = ["continue", "fail", "abandon"] as const;

const [SCRATCH, COPY] = [0x50a55a7n, 0x50a55a6n];
const kind = (name: (typeof STEP_KINDS)[number]): number => STEP_KINDS.indexOf(name);
const onFailure = (name: (typeof ON_FAILURE)[number]): number => ON_FAILURE.indexOf(name);

/**
 * Two test contracts that turn themselves into another and play a script of steps. Forge puts every test contract
 * at one address, so the code that they take on finds its usual address, nonce, balance and sender. They import
 * nothing and use no storage, so they compile in a moment with any solc from 0.6.
 *
 * The first plays a script in one transaction. The second has Forge send each step as a transaction of its own,
 * which is what `isolate` and transient storage need, and keeps its place behind `mockFunction`.
 */
export function probeSource(slots: number): string {
  const eachSlot = (line: (slot: number) => string): string =>
    Array.from({ length: slots }, (_, slot) => `    ${line(slot)}`).join("\n");
  const contracts = `abstract contract SolassaySteps {
    struct Step { uint8 kind; uint8 onFailure; address sender; address target; bytes data; }
    struct Result { bool success; bytes data; }

    ${vmConstant("SolassayVm")}
    address constant SCRATCH = address(${toBeHex(SCRATCH)});

    function scriptAt(uint256 slot) internal view returns (Step[] memory) {
        return abi.decode(vm.readFileBinary(string(abi.encodePacked("${SCRIPT_FOLDER}/", vm.toString(slot)))), (Step[]));
    }

    function take(Step memory step, bytes memory probe) internal returns (Result memory result) {
        if (step.kind == ${kind("enter")}) {
            (result.success, result.data) = address(this).delegatecall(step.data);
        } else if (step.kind == ${kind("call")}) {
            (result.success, result.data) = step.target.call{gas: 100000}(step.data);
        } else if (step.kind == ${kind("send")}) {
            bytes memory ownCode = codeOf(step.sender);
            uint64 nonce = vm.getNonce(address(this));
            vm.etch(step.sender, probe);
            result = SolassaySteps(step.sender).solassaySend(step, ownCode, nonce);
        } else if (step.target == address(0)) {
            result = solassayConstruct(step.data);
        } else {
            uint64 nonce = vm.getNonce(address(this));
            vm.etch(step.target, probe);
            result = SolassaySteps(step.target).solassayConstruct(step.data);
            vm.setNonceUnsafe(address(this), nonce);
        }
        bytes memory output = result.data;
        if (!result.success && step.onFailure == ${onFailure("fail")}) assembly { revert(add(output, 32), mload(output)) }
        require(result.success || step.onFailure == ${onFailure("continue")}, "${UNPREPARED}");
    }

    function solassayConstruct(bytes memory initCode) public returns (Result memory result) {
        vm.etch(address(this), "");
        vm.etch(SCRATCH, initCode);
        (result.success, result.data) = SCRATCH.delegatecall("");
        vm.etch(SCRATCH, "");
        if (result.success) vm.etch(address(this), result.data);
    }

    // A prank would clash with those of the callee, so the sender briefly runs this code instead. Getting here
    // is not to count as a transaction of the test contract.
    function solassaySend(Step memory step, bytes memory ownCode, uint64 nonce) public returns (Result memory result) {
        vm.setNonceUnsafe(msg.sender, nonce);
        vm.etch(address(this), ownCode);
        (result.success, result.data) = step.target.call(step.data);
    }

    function codeOf(address account) internal view returns (bytes memory code) {
        uint256 size;
        assembly { size := extcodesize(account) }
        code = new bytes(size);
        assembly { extcodecopy(account, add(code, 32), 0, size) }
    }
}

contract ${PROBE_CONTRACT} is SolassaySteps {
${eachSlot((slot) => `function test_${slot}() external returns (Result[] memory) { return play(${slot}); }`)}

    function play(uint256 slot) private returns (Result[] memory results) {
        Step[] memory steps = scriptAt(slot);
        bytes memory probe = codeOf(address(this));
        results = new Result[](steps.length);
        for (uint256 i = 0; i < steps.length; i++) results[i] = take(steps[i], probe);
    }
}

contract ${STEPWISE_CONTRACT} is SolassaySteps {
    address constant COPY = address(${toBeHex(COPY)});

${eachSlot((slot) => `function test_${slot}() external {}`)}

    function beforeTestSetup(bytes4 test) external view returns (bytes[] memory calls) {
        uint256 slot;
        while (bytes4(keccak256(abi.encodePacked("test_", vm.toString(slot), "()"))) != test) slot++;
        Step[] memory steps = scriptAt(slot);
        calls = new bytes[](steps.length + 1);
        calls[0] = abi.encodeWithSelector(this.solassayBegin.selector, test);
        for (uint256 i = 0; i < steps.length; i++) {
            bool isDirect = steps[i].kind == ${kind("enter")} && steps[i].onFailure != ${onFailure("continue")};
            calls[i + 1] = isDirect ? steps[i].data : abi.encodeWithSelector(this.solassayStep.selector, steps[i]);
        }
    }

    function solassayBegin(bytes4 test) external {
        vm.etch(COPY, codeOf(address(this)));
        vm.mockFunction(address(this), COPY, abi.encodePacked(test));
        vm.mockFunction(address(this), COPY, abi.encodePacked(this.solassayStep.selector));
    }

    function solassayStep(Step memory step) public returns (Result memory) {
        return take(step, codeOf(COPY));
    }
}`;
  return sourceFile("0.6.0", [cheatcodeInterface("SolassayVm", contracts), contracts]);
}
