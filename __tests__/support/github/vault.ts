import { solidity } from "../forge.js";
import type { Files } from "../repository.js";

export const VAULT = "src/Vault.sol";

const guard = (name: string, caller: string) =>
  `    function ${name}(uint256 amount) external {
        if (${caller} != owner) revert();
        emit Paid(amount);
    }
`;

/** A function that `tx-origin` reports on its second line, and the same function mended. */
export const faulty = (name: string) => guard(name, "tx.origin");
export const sound = (name: string) => guard(name, "msg.sender");

/** The members start on line 7, and each of `faulty` and `sound` takes five lines. */
export const vault = (...members: string[]) =>
  solidity(`contract Vault {
    address public immutable owner = msg.sender;
    event Paid(uint256 amount);

${members.join("\n")}}`);

export const vaultWith = (...members: string[]): Files => ({ [VAULT]: vault(...members) });

export const VAULT_PROJECT: Files = {
  "solassay.toml": '[rules]\ntx-origin = "high"\n',
  ...vaultWith(sound("pay")),
};

/** Over VAULT_PROJECT, a change that blocks with one finding, on line 13. */
export const FAULT = vaultWith(sound("pay"), faulty("sweep"));
export const MENDED = vaultWith(sound("pay"), sound("sweep"));
