// Edits to real functions. `same` is model-labelled. Each copies one file and replaces the first `from` in it.
const SOLMATE = "@uniswap/v4-core/lib/solmate/src";
const OPENZEPPELIN = "@openzeppelin/contracts";
const SOLADY = "solady/src";

const edit = (name, library, file, subject, from, right, wrong) =>
  [right, wrong].map((to, index) => ({
    name: name + (index === 0 ? "Right" : "Wrong"),
    same: index === 0,
    library,
    file,
    subject,
    from,
    to,
  }));

export const REAL = [
  edit(
    "SolmateTransfer",
    SOLMATE,
    "tokens/ERC20.sol",
    "ERC20:transfer(",
    "balanceOf[msg.sender] -= amount;",
    "uint256 held = balanceOf[msg.sender]; require(held >= amount); unchecked { balanceOf[msg.sender] = held - amount; }",
    "if (to != msg.sender) balanceOf[msg.sender] -= amount;",
  ),
  edit(
    "SolmateAllowance",
    SOLMATE,
    "tokens/ERC20.sol",
    "ERC20:transferFrom(",
    "if (allowed != type(uint256).max)",
    "if (~allowed != 0)",
    "if (int256(allowed) >= 0)",
  ),
  edit(
    "SolmateNftTransfer",
    SOLMATE,
    "tokens/ERC721.sol",
    "ERC721:transferFrom(",
    "delete getApproved[id];",
    "if (getApproved[id] != address(0)) getApproved[id] = address(0);",
    "if (msg.sender != from) delete getApproved[id];",
  ),
  edit(
    "SolmateMulDivUp",
    SOLMATE,
    "utils/FixedPointMathLib.sol",
    "FixedPointMathLib:mulDivUp(",
    "z := add(gt(mod(mul(x, y), denominator), 0), div(mul(x, y), denominator))",
    "z := mul(x, y) z := add(iszero(eq(mul(div(z, denominator), denominator), z)), div(z, denominator))",
    "z := div(add(mul(x, y), sub(denominator, 1)), denominator)",
  ),
  edit(
    "SolmateSafeTransfer",
    SOLMATE,
    "utils/SafeTransferLib.sol",
    "SafeTransferLib:safeTransferFrom(",
    "or(and(eq(mload(0), 1), gt(returndatasize(), 31)), iszero(returndatasize())),",
    "or(iszero(returndatasize()), gt(eq(mload(0), 1), lt(returndatasize(), 32))),",
    "or(eq(mload(0), 1), lt(returndatasize(), 32)),",
  ),
  edit(
    "OpenZeppelinUpdate",
    OPENZEPPELIN,
    "token/ERC20/ERC20.sol",
    "ERC20:transfer(",
    "_balances[from] = fromBalance - value;",
    "if (value != 0) _balances[from] -= value;",
    "if (from != to) _balances[from] = fromBalance - value;",
  ),
  edit(
    "OpenZeppelinAbs",
    OPENZEPPELIN,
    "utils/math/SignedMath.sol",
    "SignedMath:abs(",
    "return uint256((n + mask) ^ mask);",
    "return uint256((n ^ mask) - mask);",
    "return uint256(n ^ mask);",
  ),
  edit(
    "OpenZeppelinBitmap",
    OPENZEPPELIN,
    "utils/structs/BitMaps.sol",
    "BitMaps:unset(",
    "bitmap._data[bucket] &= ~mask;",
    "uint256 word = bitmap._data[bucket]; if (word & mask != 0) bitmap._data[bucket] = word ^ mask;",
    "bitmap._data[bucket] ^= mask;",
  ),
  edit(
    "SoladyZeroFloorSub",
    SOLADY,
    "utils/FixedPointMathLib.sol",
    "FixedPointMathLib:zeroFloorSub(",
    "z := mul(gt(x, y), sub(x, y))",
    "z := and(sub(0, gt(x, y)), sub(x, y))",
    "z := mul(sgt(sub(x, y), 0), sub(x, y))",
  ),
  edit(
    "SoladyTransfer",
    SOLADY,
    "tokens/ERC20.sol",
    "ERC20:transfer(",
    /(function transfer\(.*?)if gt\(amount, fromBalance\)/s,
    "$1if gt(sub(fromBalance, amount), fromBalance)",
    "$1if iszero(lt(amount, fromBalance))",
  ),
].flat();
