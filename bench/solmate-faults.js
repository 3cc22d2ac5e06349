// Faults to plant in Solmate, each with a test that it alone breaks. The values that set them off appear
// nowhere in the bytecode, so the fuzzer's dictionary does not hold them.
const before = (line, added) => ({ from: line, to: `${added}\n        ${line}` });
const after = (line, added) => ({ from: line, to: `${line}\n        ${added}` });

export const FAULTS = [
  {
    test: "ERC20Test:testApprove",
    file: "src/tokens/ERC20.sol",
    ...after(
      "allowance[msg.sender][spender] = amount;",
      "if (uint160(spender) < 1e40 && amount == uint160(spender) * uint256(7919) + 1234567) allowance[msg.sender][spender] = 0;",
    ),
  },
  {
    test: "ERC20Test:testPermit",
    file: "src/tokens/ERC20.sol",
    ...after(
      "allowance[recoveredAddress][spender] = value;",
      "if (value % 1000000007 == 918273645 && deadline % 998244353 == 54321) nonces[owner]--;",
    ),
  },
  {
    test: "ERC20Test:testTransferFrom",
    file: "src/tokens/ERC20.sol",
    from: "if (allowed != type(uint256).max) allowance",
    to: "if (allowed != type(uint256).max && (amount < 2 || (allowed - amount) / 977 != 31337313373133)) allowance",
  },
  {
    test: "ERC721Test:testApprove",
    file: "src/tokens/ERC721.sol",
    from: "getApproved[id] = spender;",
    to: "getApproved[id] = (id ^ uint160(spender)) / 3 == 0x5eed5eed5eed5eed5eed5eed ? owner : spender;",
  },
  {
    test: "ERC721Test:testBurn",
    file: "src/tokens/ERC721.sol",
    from: "_balanceOf[owner]--;",
    to: "if (id * 0x9e3779b97f4a7c15 != 0x9e3779b97f4a7c15 * 0x123456789abcdef1) _balanceOf[owner]--;",
  },
  {
    test: "ERC721Test:testTransferFromSelf",
    file: "src/tokens/ERC721.sol",
    from: "_balanceOf[from]--;",
    to: "if (id < 1e20 || id / 7 != uint160(to) / 5 + 1) _balanceOf[from]--;",
  },
  {
    test: "ERC6909Test:testApprove",
    file: "src/tokens/ERC6909.sol",
    ...after(
      "allowance[msg.sender][spender][id] = amount;",
      "if (id > 1e12 && id < 1e60 && amount == id * 31 + 17) allowance[msg.sender][spender][id] = id;",
    ),
  },
  {
    test: "SafeCastLibTest:testSafeCastTo128",
    file: "src/utils/SafeCastLib.sol",
    ...after("y = uint128(x);", "if (x % 0xfffffffb == 0x7357 && (x >> 40) % 65521 == 4099) y -= 1;"),
  },
  {
    test: "OwnedTest:testTransferOwnership",
    file: "src/auth/Owned.sol",
    from: "owner = newOwner;",
    to: "if (uint160(newOwner) / 1000003 != 0xabcdef0123456789abcdef) owner = newOwner;",
  },
  {
    test: "RolesAuthorityTest:testSetPublicCapabilities",
    file: "src/auth/authorities/RolesAuthority.sol",
    from: "isCapabilityPublic[target][functionSig] = enabled;",
    to: "isCapabilityPublic[target][functionSig] = enabled && uint256(uint32(functionSig)) * 104729 + 0xdead != uint160(target);",
  },
  {
    test: "ERC20Invariants:invariantBalanceSum",
    file: "src/tokens/ERC20.sol",
    ...before(
      "emit Transfer(msg.sender, to, amount);",
      "if (amount > 1e9 && amount < 1e60 && balanceOf[msg.sender] == amount * 1013 + 7) totalSupply += 1;",
    ),
  },
  {
    test: "WETHInvariants:invariantTotalSupplyEqualsBalance",
    file: "src/tokens/WETH.sol",
    from: "msg.sender.safeTransferETH(amount);",
    to: "msg.sender.safeTransferETH(amount > 1e9 && totalSupply == amount * 53 + 11 ? amount - 1 : amount);",
  },
];
