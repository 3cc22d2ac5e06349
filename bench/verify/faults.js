// Faults to plant in OpenZeppelin's contracts. Each replaces the first match of `from` after `within`.
// `breaks` lists rules that hold without the fault and not with it, as `rule` or `rule:method`. They were worked out from the
// specs and not from a run (model-labelled), and a fault may break others too.
const TRANSFER = "transfer(address,uint256)";
const TRANSFER_FROM = "transferFrom(address,address,uint256)";
const BURN = "burn(address,uint256)";

const faultsIn = (spec, file, faults) =>
  Object.entries(faults).map(([name, [within, from, to, ...breaks]]) => ({
    ...{ name: `${spec}/${name}`, spec, file, within, from, to, breaks },
  }));

export const FAULTS = [
  ...faultsIn("Ownable", "access/Ownable.sol", {
    "anyone-renounces": [
      "function renounceOwnership",
      " onlyOwner",
      "",
      "renounceOwnership",
      "onlyOwnerOrPendingOwnerCanChangeOwnership:renounceOwnership()",
    ],
    "origin-is-owner": [
      "function _checkOwner",
      "_msgSender()",
      "tx.origin",
      "onlyCurrentOwnerCanCallOnlyOwner",
      "transferOwnership",
    ],
    "zero-owner-accepted": [
      "function transferOwnership",
      "== address(0)",
      "== address(1)",
      "transferOwnership",
      "onlyOwnerOrPendingOwnerCanChangeOwnership:transferOwnership(address)",
    ],
  }),
  ...faultsIn("Ownable2Step", "access/Ownable2Step.sol", {
    "offer-stays-open": [
      "function _transferOwnership",
      /delete \w+;/,
      "",
      "acceptOwnership",
      "renounceOwnership",
    ],
    "owner-accepts-too": [
      "function acceptOwnership",
      "!= sender",
      "$& && owner() != sender",
      "acceptOwnership",
      "ownerOrPendingOwnerChange:acceptOwnership()",
    ],
  }),
  ...faultsIn("Pausable", "utils/Pausable.sol", {
    "pauses-twice": ["function _pause", " whenNotPaused", "", "pause"],
    "stays-paused": ["function _unpause", "= false", "= true", "unpause"],
    "pause-lapses-in-time": [
      "function _requireNotPaused",
      "paused())",
      "paused() && block.timestamp < 4102444800)",
      "whenNotPaused",
      "pause",
    ],
  }),
  ...faultsIn("AccessControl", "access/AccessControl.sol", {
    "members-grant": ["function grantRole", "getRoleAdmin(role)", "role", "grantRoleEffect"],
    "revoke-hits-the-caller": [
      "function revokeRole",
      "(role, account);",
      "(role, msg.sender);",
      "revokeRoleEffect",
    ],
    "renouncing-grants": [
      "function renounceRole",
      "_revokeRole",
      "_grantRole",
      "renounceRoleEffect",
      "onlyGrantCanGrant:renounceRole(bytes32,address)",
    ],
    "grant-spills-over": [
      "function _grantRole",
      "= true;",
      "$& if (uint256(role) % 977 == 5) _roles[0].hasRole[account] = true;",
      "grantRoleEffect",
    ],
  }),
  ...faultsIn("ERC20", "token/ERC20/ERC20.sol", {
    "burn-keeps-the-supply": [
      "function _update",
      "-= value",
      "-= 0",
      "burn",
      `totalSupplyIsSumOfBalances:${BURN}`,
    ],
    "credit-overwrites": [
      "function _update",
      "[to] +=",
      "[to] =",
      "transfer",
      "mint",
      `totalSupplyIsSumOfBalances:${TRANSFER}`,
    ],
    "whole-balance-refused": ["function _update", "< value", "<= value", "transfer", "burn"],
    "transfer-to-zero-burns": [
      "function _transfer",
      "to == address(0)",
      "false",
      "transfer",
      `noChangeTotalSupply:${TRANSFER}`,
    ],
    "allowance-of-the-receiver": [
      "function transferFrom",
      "(from, spender,",
      "(from, to,",
      "transferFrom",
      `onlyAuthorizedCanTransfer:${TRANSFER_FROM}`,
      `onlyHolderOfSpenderCanChangeAllowance:${TRANSFER_FROM}`,
    ],
    "large-allowance-is-endless": [
      "function _spendAllowance",
      "!= type(uint256).max",
      "< 2 ** 255",
      "transferFrom",
    ],
    "approval-adds-up": ["function _approve", "] = value", "] += value", "approve"],
    "bonus-for-one-amount": [
      "function _update",
      "[to] += value",
      "$& + (value / 7 == 0x5eed5eed5eed ? 1 : 0)",
      "mint",
      `totalSupplyIsSumOfBalances:${TRANSFER}`,
    ],
  }),
  ...faultsIn("ERC20", "token/ERC20/extensions/ERC20Permit.sol", {
    "permit-replays": ["function permit", "_useNonce(", "nonces(", "permit"],
    "permit-a-second-late": ["function permit", "> deadline", "> deadline + 1", "permit"],
  }),
  ...faultsIn("ERC20Wrapper", "token/ERC20/extensions/ERC20Wrapper.sol", {
    "deposit-credits-the-sender": ["function depositFor", "_mint(account", "_mint(sender", "depositFor"],
    "withdrawal-burns-half": [
      "function withdrawTo",
      "(), value)",
      "(), value / 2)",
      "withdrawTo",
      "totalSupplyIsSmallerThanUnderlyingBalance:withdrawTo(address,uint256)",
    ],
  }),
  ...faultsIn("ERC20FlashMint", "token/ERC20/extensions/ERC20FlashMint.sol", {
    "fee-is-not-burnt": ["function flashLoan", /(_burn\(.*) \+ fee/, "$1", "checkMintAndBurn"],
  }),
  // Its load hook drops each run that reads a balance after it changed, so the spec covers no effect of a transfer.
  ...faultsIn("ERC721", "token/ERC721/ERC721.sol", {
    "operator-is-mistaken": ["function _approve", "All(owner, auth)", "All(auth, owner)", "approve"],
    "wrong-sender-passes": ["function transferFrom", "!= from", "== address(0)", "transferFrom"],
    "operator-for-good": ["function _setApprovalForAll", "= approved", "= true", "setApprovalForAll"],
  }),
  ...faultsIn("Initializable", "proxy/utils/Initializable.sol", {
    "same-version-again": [
      "modifier reinitializer",
      ">= version",
      "> version",
      "reinitializeEffects",
      "cannotReinitializeOnceDisabled",
    ],
    "flag-is-left-up": [
      "modifier reinitializer",
      "= false",
      "= true",
      "notInitializing:reinitialize(uint64)",
    ],
    "disabled-to-32-bits": [
      "function _disableInitializers",
      "d = type(uint64)",
      "d = type(uint32)",
      "disableEffect",
      "increasingVersion:disable()",
    ],
  }),
  ...faultsIn("EnumerableSet", "utils/structs/EnumerableSet.sol", {
    "moved-value-is-misplaced": [
      "function _remove",
      "] = position",
      "] = valueIndex",
      "consistencyIndex:remove(bytes32)",
    ],
    "removed-value-stays-known": ["function _remove", /delete .*;/, "", "consistencyKey:remove(bytes32)"],
    "duplicates-are-added": [
      "function _add",
      /!_contains\(.*?\)/,
      "true",
      "add",
      "consistencyIndex:add(bytes32)",
    ],
  }),
  ...faultsIn("DoubleEndedQueue", "utils/structs/DoubleEndedQueue.sol", {
    "full-queue-wraps": ["function pushBack", /if .*;/, "", "pushBack"],
    "reads-one-past-the-end": ["function at", ">= length", "> length", "onlyOutOfBoundsRevert"],
    "clear-forgets-the-front": ["function clear", /deque._begin = 0;/, "", "clear", "noLengthChange:clear()"],
  }),
  ...faultsIn("TimelockController", "governance/TimelockController.sol", {
    "done-can-be-cancelled": [
      "function cancel",
      "isOperationPending",
      "isOperation",
      "cancel",
      "stateTransition:cancel(bytes32)",
    ],
    "half-the-delay-will-do": [
      "function _schedule",
      "< minDelay",
      "< minDelay / 2",
      "schedule:schedule(address,uint256,bytes,bytes32,bytes32,uint256)",
    ],
    "predecessor-need-only-exist": [
      "function _beforeCall",
      "isOperationDone",
      "isOperation",
      "execute:execute(address,uint256,bytes,bytes32,bytes32)",
    ],
  }),
];

export function withFault(source, { name, within, from, to }) {
  const start = source.indexOf(`${within}(`);
  const edited = source.slice(0, start) + source.slice(start).replace(from, to);
  if (start < 0 || edited === source) throw new Error(`The fault ${name} has no place in its file.`);
  return edited;
}
