import { VM_ADDRESS } from "../solidity/cheatcodes.js";

/** The accounts that Forge gives every test. */
export const CHEATCODES = BigInt(VM_ADDRESS);
/** What EXTCODEHASH gives for that account, whatever its code. */
export const CHEATCODES_HASH = 0xb0450508e5a2349057c3b4c9c84524d62be4bb17e565dbe2df34725a26872291n;
export const CONSOLE = 0x000000000000000000636f6e736f6c652e6c6f67n;
export const DEFAULT_SENDER = 0x1804c8ab1f12e6bbf3894d4083f33e07309d1f38n;
export const CREATE2_FACTORY = 0x4e59b44847b379578588920ca78fbf26c0b4956cn;
export const LIBRARY_DEPLOYER = 0x1f95d37f27ea0dea9c252fc09d5a6eaa97647353n;
/** Where halmos answers its `svm` cheatcodes. On Forge it is an empty account. */
export const SVM = 0xf3993a62377bcd56ae39d773740a5390411e8bc9n;
/** Where the test contract is under the default sender, in current versions and in older ones. */
export const TEST_ADDRESSES = [
  0x7fa9385be102ac3eac297483dd6233d62b3e1496n,
  0xb4c79dab8f259c7aee6e5b2aa729821864227e84n,
];
