import { keccak_256 } from "@noble/hashes/sha3";
import { bytesToHex } from "@noble/hashes/utils";
import { VM_ADDRESS } from "../../../forge/solidity/cheatcodes.js";

/** The value of the switch that turns no mutant on and records which sites are reached. */
export const RECORDING = 1;
export const ALL_OFF = 0;
export const FIRST_NUMBER = 2;

export const LIBRARY = "SolassaySwitch";

/** The library passes strings of just this length, which these names and values all have. */
const LENGTH = 15;
const SWITCH_VARIABLE = "SOLASSAY_MUTANT";
/** In the project's folder. Gets a line for each site the first time that a Forge process reaches it. */
export const SITES_FILE = ".solassay-sites";
const SITE_PREFIX = "SOLASSAY_";
const SEEN = "1".padStart(LENGTH, "0");

/** A test that reaches a site labels the address that lies so far above this one. */
const LABEL_BASE = 0x501a55a7n << 120n;
const LARGEST_NUMBER = 10 ** (LENGTH - SITE_PREFIX.length) - 1;

function selector(signature: string): string {
  return `0x${bytesToHex(keccak_256(signature)).slice(0, 8)}`;
}

interface Wiring {
  /** The project's gas limit. */
  gasLimit: number;
  /** The highest value of the switch. */
  highest: number;
}

/**
 * A library whose `pick(first, last)` gives the number of the mutant that is on if it lies in that range, and else 0.
 *
 * The number is read from how far the block's gas limit lies under the project's, which takes no call
 * and no memory. Where that tells nothing, as on a fork, it is read with a cheatcode. Cheatcodes
 * use only unallocated memory, and the return data of the last real call is put back after them.
 */
export function switchLibrary({ gasLimit, highest }: Wiring): string {
  return `library ${LIBRARY} {
    function pick(uint256 first, uint256 last) internal pure returns (uint256) {
        function(uint256, uint256) internal view returns (uint256) reading = read;
        function(uint256, uint256) internal pure returns (uint256) asPure;
        assembly { asPure := reading }
        return asPure(first, last);
    }

    function read(uint256 first, uint256 last) private view returns (uint256 active) {
        /// @solidity memory-safe-assembly
        assembly {
            function cheat(method, head, next, text, more) -> answer {
                let at := mload(0x40)
                mstore(at, method)
                mstore(add(at, 0x20), head)
                mstore(add(at, 0x40), next)
                mstore(add(at, 0x60), ${LENGTH})
                mstore(add(at, 0x80), text)
                mstore(add(at, 0xa0), ${LENGTH})
                mstore(add(at, 0xc0), more)
                let vm := ${VM_ADDRESS}
                if iszero(staticcall(gas(), vm, add(at, 0x1c), 0xc4, at, 0x20)) { revert(0, 0) }
                answer := mload(at)
            }
            active := sub(${gasLimit - 1}, gaslimit())
            if or(gt(active, ${highest}), eq(active, ${RECORDING})) {
                let kept := mload(0x40)
                let size := returndatasize()
                returndatacopy(kept, 0, size)
                mstore(0x40, add(kept, size))
                if gt(active, ${highest}) {
                    active := cheat(${selector("envOr(string,uint256)")}, 0x40, 0, "${SWITCH_VARIABLE}", 0)
                }
                if eq(active, ${RECORDING}) {
                    let site := "${SITE_PREFIX.padEnd(LENGTH, "0")}"
                    for { let rest := first let place := exp(256, ${32 - LENGTH}) } rest { rest := div(rest, 10) } {
                        site := add(site, mul(mod(rest, 10), place))
                        place := mul(place, 256)
                    }
                    if iszero(cheat(${selector("envOr(string,uint256)")}, 0x40, 0, site, 0)) {
                        pop(cheat(${selector("setEnv(string,string)")}, 0x40, 0x80, site, "${SEEN}"))
                        pop(cheat(${selector("writeLine(string,string)")}, 0x40, 0x80, "${SITES_FILE}", site))
                    }
                }
                // Last because it returns nothing. Outside a recording nobody reads the label.
                pop(cheat(${selector("label(address,string)")}, add(${LABEL_BASE}, first), 0x40, "${SWITCH_VARIABLE}", 0))
                mstore(0x40, kept)
                if size { pop(staticcall(gas(), 4, kept, size, 0, 0)) }
            }
            if or(lt(active, first), gt(active, last)) { active := 0 }
        }
    }
}
`;
}

/** The variables that set the switch. Without `gasLimit`, the block's gas limit is left as it is. */
export function switchVariables(value: number, gasLimit: number | undefined): NodeJS.ProcessEnv {
  const quick = gasLimit === undefined ? {} : { FOUNDRY_BLOCK_GAS_LIMIT: String(gasLimit - 1 - value) };
  return { [SWITCH_VARIABLE]: String(value), ...quick };
}

export function sitesInLabels(addresses: readonly string[]): number[] {
  const offsets = addresses.map((address) => BigInt(address) - LABEL_BASE);
  return offsets.filter((offset) => offset > 0n && offset <= LARGEST_NUMBER).map(Number);
}

/** Threads may write at once, so a line can hold several sites. */
export function sitesInFile(text: string): number[] {
  return [...text.matchAll(new RegExp(`${SITE_PREFIX}(\\d+)`, "g"))].map(([, digits]) => Number(digits));
}
