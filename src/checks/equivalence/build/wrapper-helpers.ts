// The Solidity that a wrapper needs to play the caller.
import { CALLER, GUARD_SIZE, LEAST_LIVE_END, NOTES, REGION, SETTING } from "../caller.js";

/** Without this comment, via-IR cannot move a large function's variables to memory. */
export const assembly = (body: string): string =>
  `/** @solidity memory-safe-assembly */ assembly { ${body} }`;

/** What the wrapper allocates after the call lies this far on, clear of a result that was not allocated. */
const CLEARANCE = 0x1000;

const helpers = (memoryAt: number): string[] => [
  `// Fills memory with leftovers, and keeps the first part of it as the caller's own.
function solassayEnter() private view returns (uint256 low) {
    uint256 guard = solassaySetting(${SETTING.guardSize});
    uint256 more = solassaySetting(${SETTING.liveSize}) + guard;
    ${assembly(`
        low := mload(64)
        let from := add(${memoryAt}, low)
        if gt(extcodesize(${CALLER}), from) { extcodecopy(${CALLER}, low, from, sub(extcodesize(${CALLER}), from)) }
        mstore(64, add(low, more))
        if and(gt(guard, 0), lt(low, ${LEAST_LIVE_END})) { mstore(64, add(${LEAST_LIVE_END}, more)) }`)}
}`,
  `// Puts more of the caller's memory right after an argument.
function solassayGuard(uint256 end) private view {
    if (solassaySetting(${SETTING.guardSize}) == 0) return;
    ${assembly(`mstore(end, mload(add(end, ${GUARD_SIZE}))) mstore(64, add(end, ${GUARD_SIZE}))`)}
}`,
  `function solassayHashLow(uint256 low) private view returns (bytes32 hash) {
    if (solassaySetting(${SETTING.guardSize}) == 0) return 0;
    ${assembly(`if lt(low, ${LEAST_LIVE_END}) { hash := keccak256(low, sub(${LEAST_LIVE_END}, low)) }`)}
}`,
  `function solassayHashGuard(bytes32 earlier, uint256 end) private view returns (bytes32 hash) {
    uint256 size = solassaySetting(${SETTING.guardSize});
    ${assembly("mstore(32, keccak256(sub(end, size), size)) mstore(0, earlier) hash := keccak256(0, 64)")}
}`,
  `function solassaySoilScratch() private view {
    ${assembly(`extcodecopy(${CALLER}, 0, ${memoryAt}, 64)`)}
}`,
  `function solassaySetting(uint256 index) private view returns (uint256 word) {
    ${assembly(`extcodecopy(${CALLER}, 0, mul(index, 32), 32) word := mload(0)`)}
}`,
  `function solassayCheckReturn(uint256 free) private {
    uint256 zero;
    bool isBroken;
    ${assembly(`
        zero := mload(96)
        mstore(96, 0)
        isBroken := or(lt(mload(64), free), gt(mload(64), 0xffffffff))
        if isBroken { mstore(64, free) }`)}
    emit ${NOTES.returned}();
    if (zero != 0) emit ${NOTES.breaksZeroSlot}();
    if (isBroken) emit ${NOTES.breaksFreePointer}();
}
event ${NOTES.returned}();
event ${NOTES.breaksZeroSlot}();
event ${NOTES.breaksFreePointer}();
event ${NOTES.overwrites}(bytes32 indexed hash);`,
  `// The ledger holds where free memory began before the call and after it, and then the new objects seen.
function solassayOpenLedger(uint256 free) private pure returns (uint256 ledger) {
    ${assembly(`ledger := add(mload(64), ${CLEARANCE}) mstore(ledger, free) mstore(add(ledger, 32), mload(64)) mstore(64, add(ledger, 64))`)}
}`,
  `function solassayLocate(uint256 ledger, uint256 root, uint256 start, uint256 size) private {
    uint256 region;
    uint256 place;
    ${assembly(`
        for { let seen := add(ledger, 64) } lt(seen, mload(64)) { seen := add(seen, 32) } {
            if eq(mload(seen), start) { region := ${REGION.shared} place := sub(seen, ledger) break }
        }
        if gt(add(start, size), mload(add(ledger, 32))) { region := ${REGION.unallocated} place := 0 }
        if and(gt(start, 127), lt(start, mload(ledger))) { if iszero(eq(region, ${REGION.unallocated})) { region := ${REGION.callers} place := sub(mload(ledger), start) } }
        if lt(start, 128) { region := ${REGION.unallocated} place := 0 }
        if iszero(region) { mstore(mload(64), start) mstore(64, add(mload(64), 32)) }`)}
    emit ${NOTES.points}(root, region, place);
}
event ${NOTES.points}(uint256 indexed root, uint256 indexed region, uint256 indexed place);`,
];

/** The helpers that `lines` call, directly or not. Memory starts at byte `memoryAt` of the caller's code. */
export function helpersFor(lines: readonly string[], memoryAt: number): string[] {
  const used: string[] = [];
  for (const helper of helpers(memoryAt)) {
    const call = /function (\w+\()/.exec(helper)?.[1] ?? "";
    if ([...lines, ...used].some((text) => text.includes(call))) used.push(helper);
  }
  return used.flatMap((helper) => helper.split("\n"));
}
