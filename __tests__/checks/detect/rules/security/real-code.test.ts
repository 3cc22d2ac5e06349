import { securityRules } from "../../../../../src/checks/detect/rules/security/index.js";
import { runRules, type Side } from "../../../../../src/checks/detect/run-rules.js";
import { Program } from "../../../../../src/solidity/program.js";
import { Workspace } from "../../../../../src/solidity/project/workspace.js";
import { diskTree, overlayTree, type FileTree } from "../../../../../src/support/file-tree.js";

const OPENZEPPELIN = "node_modules/@openzeppelin/contracts";
const SOLADY = "node_modules/solady/src";
const V4_CORE = "node_modules/@uniswap/v4-core";
const SOLMATE = `${V4_CORE}/lib/solmate/src`;

async function sideOf(tree: FileTree, only?: string[]): Promise<Side> {
  // The libraries' own suppression comments would hide what these tests are about.
  const read = (path: string) => {
    const text = tree.read(path)?.toString().replaceAll("slither-disable", "");
    return text === undefined ? undefined : Buffer.from(text);
  };
  const workspace = new Workspace({ ...tree, read });
  const paths = only ?? workspace.filesIn("").filter((path) => workspace.roleOf("", path) === "production");
  const program = await Program.load(workspace, paths);
  expect([...program.problems.values()]).toEqual([]);
  return { program, targets: { production: paths, test: [] } };
}

function seriousFindings(head: Side, base?: Side): string[] {
  const outcome = runRules(securityRules, { head, base });
  expect(outcome.failures).toEqual([]);
  return outcome.head
    .map(({ finding }) => finding)
    .filter(({ severity }) => severity === "high" || severity === "medium")
    .map(({ severity, rule, file }) => `${severity} ${rule} ${file}`);
}

describe("audited code has no high finding, and only these medium ones", () => {
  test.each([
    [
      OPENZEPPELIN,
      [
        // The proposer cancels, and the manager's operation stays scheduled if `cancel` fails for any reason.
        "medium gas-griefing governance/extensions/GovernorTimelockAccess.sol",
      ],
    ],
    [SOLADY, []],
    [V4_CORE, []],
    [SOLMATE, []],
  ])("%s", async (folder, expected) => {
    expect(seriousFindings(await sideOf(diskTree(folder)))).toEqual(expected);
  });
});

type Fault = [name: string, folder: string, path: string, from: string | RegExp, to: string, found: string[]];

const FAULTS: Fault[] = [
  [
    "the forwarder's gas check",
    OPENZEPPELIN,
    "metatx/ERC2771Forwarder.sol",
    "_checkForwardedGas(gasLeft, request);",
    "",
    ["high gas-griefing"],
  ],
  [
    "the forwarder's signed gas limit",
    OPENZEPPELIN,
    "metatx/ERC2771Forwarder.sol",
    /request\.value,\s+request\.gas,/,
    "request.value,",
    ["high gas-griefing"],
  ],
  [
    "the timelock's check of a call",
    OPENZEPPELIN,
    "governance/TimelockController.sol",
    "Address.verifyCallResult(success, returndata);",
    "",
    ["high gas-griefing", "medium unchecked-lowlevel"],
  ],
  [
    "the timelock's second look at an operation",
    OPENZEPPELIN,
    "governance/TimelockController.sol",
    /(function _afterCall\(bytes32 id\) private \{)[^}]+\}/,
    "$1",
    ["high reentrancy-eth"],
  ],
  [
    "the timelock's executor role",
    OPENZEPPELIN,
    "governance/TimelockController.sol",
    " onlyRoleOrOpenRole(EXECUTOR_ROLE) {",
    " {",
    ["high guard-removed"],
  ],
  [
    "the governor's check of a call",
    OPENZEPPELIN,
    "governance/Governor.sol",
    "Address.verifyCallResult(success, returndata);",
    "",
    ["high gas-griefing", "medium unchecked-lowlevel"],
  ],
  [
    "the governor's guard on relay",
    OPENZEPPELIN,
    "governance/Governor.sol",
    /(function relay\([^{]+) onlyGovernance/,
    "$1",
    ["high arbitrary-send-eth", "high guard-removed"],
  ],
  [
    "Ownable's modifier",
    OPENZEPPELIN,
    "access/Ownable.sol",
    /(function transferOwnership[^{]+) onlyOwner/,
    "$1",
    ["high unprotected-initializer", "high guard-removed"],
  ],
  [
    "a role check",
    OPENZEPPELIN,
    "access/AccessControl.sol",
    "onlyRole(getRoleAdmin(role)) {",
    "{",
    ["high missing-access-control", "high guard-removed"],
  ],
  [
    "a manager's check",
    OPENZEPPELIN,
    "access/manager/AccessManager.sol",
    /(function grantRole[^{]+) onlyAuthorized/,
    "$1",
    ["medium guard-removed"],
  ],
  [
    "a pause",
    OPENZEPPELIN,
    "token/ERC20/extensions/ERC20Pausable.sol",
    "override whenNotPaused",
    "override",
    ["high guard-removed"],
  ],
  [
    "the vesting wallet's order",
    OPENZEPPELIN,
    "finance/VestingWallet.sol",
    /(_released \+= amount;)([^}]+)/,
    "$2 $1",
    ["medium reentrancy-eth"],
  ],
  [
    "a safe transfer",
    OPENZEPPELIN,
    "finance/VestingWallet.sol",
    "SafeERC20.safeTransfer(IERC20(token), ",
    "IERC20(token).transfer(",
    ["high unchecked-transfer"],
  ],
  [
    "the wrapper's payer",
    OPENZEPPELIN,
    "token/ERC20/extensions/ERC20Wrapper.sol",
    "(_underlying, sender,",
    "(_underlying, account,",
    ["high arbitrary-send-erc20"],
  ],
  [
    "the check of a recovered signer",
    OPENZEPPELIN,
    "utils/cryptography/ECDSA.sol",
    /if \(signer == address\(0\)\) \{[^}]+\}/,
    "",
    ["medium unchecked-ecrecover"],
  ],
  [
    "a storage pointer",
    OPENZEPPELIN,
    "governance/extensions/GovernorCountingSimple.sol",
    /ProposalVote storage( proposalVote = _proposalVotes\[proposalId\];\s+if \(proposalVote.hasVoted)/,
    "ProposalVote memory$1",
    ["high lost-storage-write", "medium no-op-function"],
  ],
  [
    "an account's owner check",
    SOLADY,
    "accounts/ERC4337.sol",
    /(function delegateExecute[^{]+)onlyEntryPointOrOwner/,
    "$1",
    ["high controlled-delegatecall", "high guard-removed"],
  ],
  [
    "a rescuer check",
    SOLADY,
    "utils/Lifebuoy.sol",
    "onlyRescuer(_LIFEBUOY_RESCUE_ETH_LOCK)",
    "",
    ["high arbitrary-send-eth", "high guard-removed"],
  ],
  [
    "a multicall's refusal of Ether",
    SOLADY,
    "utils/Multicallable.sol",
    "if (msg.value != 0) revert();",
    "",
    ["medium delegatecall-loop"],
  ],
  [
    "a burn before a payment",
    SOLADY,
    "tokens/WETH.sol",
    "_burn(msg.sender, amount);",
    "",
    ["high arbitrary-send-eth"],
  ],
  [
    "the check of a call in assembly",
    SOLADY,
    "tokens/WETH.sol",
    /if iszero(\(call\(.*\)) \{[^}]+\}/,
    "pop$1",
    ["medium unchecked-lowlevel"],
  ],
  [
    "the pool manager's lock",
    V4_CORE,
    "src/PoolManager.sol",
    /(function take\([^{]+) onlyWhenUnlocked/,
    "$1",
    ["high guard-removed"],
  ],
  [
    "the fee controller's check",
    V4_CORE,
    "src/ProtocolFees.sol",
    "if (msg.sender != protocolFeeController) InvalidCaller.selector.revertWith();",
    "",
    ["high guard-removed"],
  ],
  [
    "a permit's check for zero",
    SOLMATE,
    "tokens/ERC20.sol",
    "recoveredAddress != address(0) && ",
    "",
    ["medium unchecked-ecrecover"],
  ],
  [
    "the caller in an owner check",
    SOLMATE,
    "auth/Owned.sol",
    "msg.sender == owner",
    "tx.origin == owner",
    ["medium tx-origin"],
  ],
];

test.each(FAULTS)("taking away %s is found", async (_, folder, path, from, to, found) => {
  const tree = diskTree(folder);
  const text = tree.read(path)!.toString();
  const faulty = text.replace(from, to);
  expect(faulty).not.toBe(text);
  const base = await sideOf(tree, [path]);
  const head = await sideOf(overlayTree(tree, new Map([[path, Buffer.from(faulty)]])), [path]);
  const before = seriousFindings(base);
  const added = seriousFindings(head, base).filter((finding) => !before.includes(finding));
  expect([...new Set(added)]).toEqual(found.map((finding) => `${finding} ${path}`));
});

describe("a contract built on a library", () => {
  const vault = (imports: string, bases: string, modifier: string, pay: string) => `${imports}
    contract Vault is ${bases} {
      mapping(address => uint256) owed;
      function withdraw() external ${modifier} { ${pay}(payable(msg.sender), owed[msg.sender]); owed[msg.sender] = 0; }
    }`;
  const scan = async (folder: string, text: string) =>
    seriousFindings(
      await sideOf(overlayTree(diskTree(folder), new Map([["Vault.sol", Buffer.from(text)]])), ["Vault.sol"]),
    );

  test.each([
    [OPENZEPPELIN, "ReentrancyGuard", "Address", "sendValue"],
    [OPENZEPPELIN, "ReentrancyGuardTransient", "Address", "sendValue"],
    [SOLADY, "ReentrancyGuard", "SafeTransferLib", "safeTransferETH"],
    [SOLADY, "ReentrancyGuardTransient", "SafeTransferLib", "safeTransferETH"],
    [SOLMATE, "ReentrancyGuard", "SafeTransferLib", "safeTransferETH"],
  ])("is safe with the lock of %s %s, and not without it", async (folder, guard, library, pay) => {
    const imports = `import "./utils/${guard}.sol"; import "./utils/${library}.sol";`;
    expect(await scan(folder, vault(imports, guard, "nonReentrant", `${library}.${pay}`))).toEqual([]);
    expect(await scan(folder, vault(imports, guard, "", `${library}.${pay}`))).toEqual([
      "high reentrancy-eth Vault.sol",
    ]);
  });

  test.each([
    [OPENZEPPELIN, "access/Ownable", "onlyOwner"],
    [OPENZEPPELIN, "access/Ownable2Step", "onlyOwner"],
    [OPENZEPPELIN, "access/AccessControl", 'onlyRole(keccak256("A"))'],
    [OPENZEPPELIN, "access/extensions/AccessControlEnumerable", 'onlyRole(keccak256("A"))'],
    [OPENZEPPELIN, "access/extensions/AccessControlDefaultAdminRules", 'onlyRole(keccak256("A"))'],
    [OPENZEPPELIN, "access/manager/AccessManaged", "restricted"],
    [SOLADY, "auth/Ownable", "onlyOwner"],
    [SOLADY, "auth/OwnableRoles", "onlyOwnerOrRoles(1)"],
    [SOLADY, "auth/EnumerableRoles", "onlyRole(1)"],
    [SOLADY, "auth/TimedRoles", "onlyTimedRole(1)"],
    [SOLMATE, "auth/Auth", "requiresAuth"],
  ])("is closed by %s %s, and open without it", async (folder, path, modifier) => {
    const text = (guard: string) => `import "./${path}.sol";
      abstract contract Vault is ${path.split("/").at(-1)} { function close() external ${guard} { selfdestruct(payable(msg.sender)); } }`;
    expect(await scan(folder, text(modifier))).toEqual([]);
    expect(await scan(folder, text(""))).toEqual(["high suicidal Vault.sol"]);
  });

  test.each([
    [OPENZEPPELIN, "proxy/utils", "initializer"],
    [OPENZEPPELIN, "proxy/utils", "reinitializer(2)"],
    [SOLADY, "utils", "initializer"],
    [SOLADY, "utils", "reinitializer(2)"],
  ])("is set up once by %s %s %s, and any number of times without it", async (folder, path, modifier) => {
    const text = (guard: string) => `import "./${path}/Initializable.sol";
      contract Vault is Initializable { address admin; function initialize(address first) external ${guard} { admin = first; } }`;
    expect(await scan(folder, text(modifier))).toEqual([]);
    expect(await scan(folder, text(""))).toEqual(["high unprotected-initializer Vault.sol"]);
  });

  test("loops without bound over an EnumerableSet", async () => {
    const text = `import "./utils/structs/EnumerableSet.sol";
      contract Vault {
        using EnumerableSet for *;
        EnumerableSet.AddressSet members;
        mapping(address => uint256) points;
        function join() external { members.add(msg.sender); }
        function reward() external { for (uint256 i; i < members.length(); i++) points[members.at(i)]++; }
      }`;
    expect(await scan(OPENZEPPELIN, text)).toEqual(["medium unbounded-loop Vault.sol"]);
  });
});
