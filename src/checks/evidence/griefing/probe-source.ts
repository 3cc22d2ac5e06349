import { cheatcodeInterface, vmConstant } from "../../../forge/solidity/cheatcodes.js";
import { sourceFile } from "../../../forge/solidity/source.js";

/** Marks the logs that the probe writes. */
export const TOPICS = {
  reached: `0x${"50a55a".padEnd(63, "0")}1`,
  starved: `0x${"50a55a".padEnd(63, "0")}2`,
  write: `0x${"50a55a".padEnd(63, "0")}3`,
};

/** The address that the probe calls just before the flagged call. */
export const MARK = `0x${"50a55a".padStart(40, "0")}`;

/** The flag `("memory-safe")` needs 0.8.13; this spelling of it is a plain comment before that. */
const ASSEMBLY = "/** @solidity memory-safe-assembly */ assembly";

/**
 * A library that an instrumented function calls before anything else. It runs the function's own calldata
 * again under one gas cap after another, by `delegatecall`, and undoes each run by reverting it.
 * `mark` goes just before the flagged call, so that the probe can tell whether a run got that far.
 * A run counts as starved when it uses other gas than a well-fed one; the traces must then confirm that.
 */
const LIBRARY = `library SolassayProbe {
    ${vmConstant("SolassayVm")}
    // Holds 0 normally, a gas cap while an attempt is being set up, and RUNNING and then REACHED inside it.
    uint256 constant MODE = 0x${"50a55a".padEnd(64, "f")};
    uint256 constant RUNNING = 1;
    uint256 constant REACHED = 2;
    uint256 constant REPORT = 1 << 128;
    uint256 constant AMPLE_GAS = 30000000;

    struct Attempt { bool succeeded; uint256 gasUsed; bool reached; }

    function mark() internal {
        if (getMode() != RUNNING) return;
        setMode(REACHED);
        ping();
    }

    function ping() private view {
        ${ASSEMBLY} { pop(staticcall(gas(), 0x50a55a, 0, 0, 0, 0)) }
    }

    function enter(bool isTheCalledFunction) internal {
        uint256 mode = getMode();
        if (mode == RUNNING || mode == REACHED || !isTheCalledFunction) return;
        if (mode != 0) runCapped(mode);
        search();
        setMode(0);
    }

    function getMode() private view returns (uint256 mode) {
        ${ASSEMBLY} { mode := sload(MODE) }
    }

    function setMode(uint256 mode) private {
        ${ASSEMBLY} { sstore(MODE, mode) }
    }

    function search() private {
        uint256 ample = gasleft() / 4 < AMPLE_GAS ? gasleft() / 4 : AMPLE_GAS;
        Attempt memory fed = attempt(ample);
        if (!fed.succeeded || !fed.reached) return;
        note(${TOPICS.reached}, "");

        uint256 low = REACHED + 1;
        uint256 high = ample;
        while (low < high) {
            uint256 middle = (low + high) / 2;
            Attempt memory capped = attempt(middle);
            if (capped.succeeded && capped.reached) high = middle;
            else low = middle + 1;
        }
        uint256 first = low;
        if (!isStarved(first, fed)) return;
        high = ample;
        while (low < high) {
            uint256 middle = (low + high + 1) / 2;
            if (isStarved(middle, fed)) low = middle;
            else high = middle - 1;
        }
        note(${TOPICS.starved}, abi.encode(first, low, address(this)));
        attempt(first | REPORT);
    }

    function isStarved(uint256 cap, Attempt memory fed) private returns (bool) {
        Attempt memory capped = attempt(cap);
        return capped.succeeded && capped.gasUsed != fed.gasUsed;
    }

    function attempt(uint256 mode) private returns (Attempt memory result) {
        setMode(mode);
        (, bytes memory answer) = address(this).delegatecall(msg.data);
        if (answer.length == 96) result = abi.decode(answer, (Attempt));
    }

    function runCapped(uint256 mode) private {
        ping();
        setMode(RUNNING);
        Attempt memory result;
        bytes memory data = msg.data;
        // Recording warms every slot that it sees, so the runs that measure go without it.
        if (mode >= REPORT) {
            vm.startMappingRecording();
            vm.startStateDiffRecording();
        }
        ${ASSEMBLY} {
            let before := gas()
            mstore(result, delegatecall(and(mode, 0xffffffffffffffff), address(), add(data, 32), mload(data), 0, 0))
            mstore(add(result, 32), sub(before, gas()))
        }
        result.reached = getMode() == REACHED;
        if (mode >= REPORT) {
            SolassayVm.Access[] memory accesses = vm.stopAndReturnStateDiff();
            for (uint256 i = 0; i < accesses.length; i++) noteWrites(accesses[i].slots);
        }
        ${ASSEMBLY} { revert(result, 96) }
    }

    function noteWrites(SolassayVm.Slot[] memory slots) private {
        for (uint256 i = 0; i < slots.length; i++) {
            SolassayVm.Slot memory write = slots[i];
            if (!write.isWrite || uint256(write.slot) == MODE) continue;
            write.next = vm.load(write.account, write.slot);
            bytes memory route = routeTo(write.account, uint256(write.slot));
            note(${TOPICS.write}, abi.encodePacked(abi.encode(write.account, write.slot, write.previous, write.next), route));
        }
    }

    // A root slot, then a key and an offset for each mapping on the way to \`slot\`.
    function routeTo(address account, uint256 slot) private returns (bytes memory) {
        for (uint256 offset = 0; offset < 32 && slot > 1 << 64; offset++) {
            (bool found, bytes32 key, bytes32 parent) = vm.getMappingKeyAndParentOf(account, bytes32(slot - offset));
            if (found) return abi.encodePacked(routeTo(account, uint256(parent)), key, offset);
        }
        return abi.encode(slot);
    }

    function note(uint256 topic, bytes memory data) private {
        ${ASSEMBLY} { log1(add(data, 32), mload(data), topic) }
    }
}`;

export const PROBE_SOURCE = sourceFile("0.6.2", [cheatcodeInterface("SolassayVm", LIBRARY), LIBRARY]);
