// Rewrites of the kind that gas optimisations are made of. `same` is model-labelled: it says whether a rewrite keeps behaviour.
const BANK =
  "mapping(address => uint256) public bal; event Moved(address indexed from, address indexed to, uint256 amount);";
const TOKEN =
  "interface Token { function transfer(address, uint256) external returns (bool); function balanceOf(address) external view returns (uint256); }";

/** `shared` is the rest of the contract; `head` is the signature of `f`, and the bodies follow. */
const rewrite = (name, shared, head, before, after, wrong, outside = "") => [
  {
    name: `${name}Right`,
    same: true,
    outside,
    before: `${shared} function f${head} { ${before} }`,
    after: `${shared} function f${head} { ${after} }`,
  },
  {
    name: `${name}Wrong`,
    same: false,
    outside,
    before: `${shared} function f${head} { ${before} }`,
    after: `${shared} function f${head} { ${wrong} }`,
  },
];

export const WRITTEN = [
  rewrite(
    "CachedBalances",
    BANK,
    "(address to, uint256 n) external",
    "bal[msg.sender] -= n; bal[to] += n;",
    "uint256 a = bal[msg.sender]; require(a >= n); unchecked { bal[msg.sender] = a - n; } bal[to] += n;",
    "uint256 a = bal[msg.sender]; uint256 b = bal[to]; bal[msg.sender] = a - n; bal[to] = b + n;",
  ),
  rewrite(
    "ZeroShortcut",
    BANK,
    "(address to, uint256 n) external",
    "bal[msg.sender] -= n; bal[to] += n; emit Moved(msg.sender, to, n);",
    "if (n != 0) { bal[msg.sender] -= n; bal[to] += n; } emit Moved(msg.sender, to, n);",
    "if (n == 0) return; bal[msg.sender] -= n; bal[to] += n; emit Moved(msg.sender, to, n);",
  ),
  rewrite(
    "UncheckedSum",
    "uint256 public total;",
    "(uint256 n) external",
    "total += n;",
    "unchecked { uint256 t = total + n; require(t >= n); total = t; }",
    "unchecked { total += n; }",
  ),
  rewrite(
    "Halving",
    "",
    "(int256 a, uint256 b) external pure returns (int256, uint256)",
    "return (a / 2, b / 2);",
    "unchecked { return (a < 0 ? (a + 1) >> 1 : a >> 1, b >> 1); }",
    "return (a >> 1, b >> 1);",
  ),
  rewrite(
    "Fee",
    "",
    "(uint128 amount, uint16 rate) external pure returns (uint256)",
    "return (uint256(amount) * rate) / 10000;",
    "unchecked { return (uint256(rate) * amount) / 100 / 100; }",
    "unchecked { return (uint256(amount) / 10000) * rate; }",
  ),
  rewrite(
    "CeilingDivision",
    "",
    "(uint256 a, uint256 b) external pure returns (uint256)",
    "require(b != 0); return a / b + (a % b == 0 ? 0 : 1);",
    "require(b != 0); unchecked { return a == 0 ? 0 : (a - 1) / b + 1; }",
    "require(b != 0); unchecked { return (a + b - 1) / b; }",
  ),
  rewrite(
    "Average",
    "",
    "(uint256 a, uint256 b) external pure returns (uint256)",
    "return a / 2 + b / 2 + ((a % 2) + (b % 2)) / 2;",
    "unchecked { return a < b ? a + ((b - a) >> 1) : b + ((a - b) >> 1); }",
    "unchecked { return (a + b) >> 1; }",
  ),
  rewrite(
    "BranchlessMinimum",
    "",
    "(int256 a, int256 b) external pure returns (int256 r)",
    "r = a < b ? a : b;",
    "assembly { r := xor(a, mul(xor(a, b), slt(b, a))) }",
    "assembly { r := xor(a, mul(xor(a, b), lt(b, a))) }",
  ),
  rewrite(
    "ArraySum",
    "",
    "(uint256[] calldata xs) external pure returns (uint256 s)",
    "for (uint256 i = 0; i < xs.length; i++) s += xs[i];",
    "for (uint256 i = xs.length; i != 0;) { unchecked { --i; } s += xs[i]; }",
    "uint256 n = xs.length; unchecked { for (uint256 i; i < n; ++i) s += xs[i]; }",
  ),
  rewrite(
    "SwapAndPop",
    "uint256[] public items;",
    "(uint256 i) external",
    "items[i] = items[items.length - 1]; items.pop();",
    "uint256 last = items.length - 1; if (i != last) items[i] = items[last]; items.pop();",
    "uint256 last = items.length - 1; if (i < last) items[i] = items[last]; items.pop();",
  ),
  rewrite(
    "PackedStruct",
    "struct Stake { uint128 amount; uint64 since; bool open; } mapping(address => Stake) public stakes;",
    "(uint128 n) external",
    "stakes[msg.sender].amount += n; stakes[msg.sender].since = uint64(block.timestamp);",
    "Stake memory s = stakes[msg.sender]; stakes[msg.sender] = Stake(s.amount + n, uint64(block.timestamp), s.open);",
    "Stake memory s = stakes[msg.sender]; s.amount += n; s.since = uint64(block.timestamp);",
  ),
  rewrite(
    "AssemblySlot",
    "mapping(address => mapping(address => uint256)) public allowed;",
    "(address who, uint256 n) external",
    "allowed[msg.sender][who] = n;",
    "assembly { mstore(0, caller()) mstore(32, allowed.slot) mstore(32, keccak256(0, 64)) mstore(0, who) sstore(keccak256(0, 64), n) }",
    "assembly { mstore(0, who) mstore(32, allowed.slot) mstore(32, keccak256(0, 64)) mstore(0, caller()) sstore(keccak256(0, 64), n) }",
  ),
  rewrite(
    "AssemblyHash",
    "",
    "(bytes32 a, bytes32 b) external pure returns (bytes32 h)",
    "h = a < b ? keccak256(abi.encodePacked(a, b)) : keccak256(abi.encodePacked(b, a));",
    "assembly { let at := shl(5, gt(a, b)) mstore(at, a) mstore(xor(at, 32), b) h := keccak256(0, 64) }",
    "assembly { let at := shl(5, sgt(a, b)) mstore(at, a) mstore(xor(at, 32), b) h := keccak256(0, 64) }",
  ),
  rewrite(
    "CustomErrors",
    "address public owner; uint256 public cap; error Refused();",
    "(uint256 n) external",
    'require(msg.sender == owner && n > 0 && n <= 1000, "refused"); cap = n;',
    "if (msg.sender != owner || n == 0 || n > 1000) revert Refused(); cap = n;",
    "if (msg.sender != owner || n == 0 || n >= 1000) revert Refused(); cap = n;",
  ),
  rewrite(
    "Withdrawal",
    BANK,
    "() external",
    'uint256 n = bal[msg.sender]; bal[msg.sender] = 0; (bool ok,) = msg.sender.call{value: n}(""); require(ok);',
    "uint256 n = bal[msg.sender]; delete bal[msg.sender]; assembly { if iszero(call(gas(), caller(), n, 0, 0, 0, 0)) { revert(0, 0) } }",
    '(bool ok,) = msg.sender.call{value: bal[msg.sender]}(""); require(ok); bal[msg.sender] = 0;',
  ),
  rewrite(
    "TokenSweep",
    "Token immutable token = Token(msg.sender);",
    "(address to) external",
    "require(token.transfer(to, token.balanceOf(address(this))));",
    "Token t = token; uint256 n = t.balanceOf(address(this)); if (!t.transfer(to, n)) revert();",
    "Token t = token; t.transfer(to, t.balanceOf(address(this)));",
    TOKEN,
  ),
  rewrite(
    "Bitmap",
    "mapping(uint256 => uint256) public words;",
    "(uint256 i) external",
    "words[i / 256] = words[i / 256] | (2 ** (i % 256));",
    "words[i >> 8] |= 1 << (i & 255);",
    "words[i >> 8] ^= 1 << (i & 255);",
  ),
  rewrite(
    "CachedAccumulator",
    "uint256 public total; uint256[] public shares;",
    "() external",
    "for (uint256 i = 0; i < shares.length; i++) total += shares[i];",
    "uint256 t = total; uint256 n = shares.length; for (uint256 i; i < n; ++i) t += shares[i]; total = t;",
    "uint256 t; uint256 n = shares.length; for (uint256 i; i < n; ++i) t += shares[i]; if (n != 0) total = t;",
  ),
  rewrite(
    "CheckedProduct",
    "",
    "(uint256 a, uint256 b) external pure returns (uint256 c)",
    "c = a * b;",
    "unchecked { require(b == 0 || a <= type(uint256).max / b); c = a * b; }",
    "unchecked { c = a * b; require(a == 0 || b == 0 || c >= a); }",
  ),
].flat();

const STAKES =
  "function f(uint128 n) external { require(msg.sender == owner); stakes[n].amount += n; stakes[n].since = uint64(block.number); }";
WRITTEN.push(
  {
    name: "RepackedRight",
    same: true,
    before: `struct S { uint128 amount; uint256 id; uint64 since; } address owner = msg.sender; mapping(uint256 => S) stakes; ${STAKES}`,
    after: `struct S { uint256 id; uint128 amount; uint64 since; } mapping(uint256 => S) stakes; address immutable owner = msg.sender; ${STAKES}`,
  },
  {
    name: "RepackedWrong",
    same: false,
    before: `struct S { uint128 amount; uint256 id; uint64 since; } address owner = msg.sender; mapping(uint256 => S) stakes; ${STAKES}`,
    after: `struct S { uint256 id; uint128 amount; uint64 since; } mapping(uint256 => S) stakes; address immutable owner = msg.sender; ${STAKES.replace("+=", "=")}`,
  },
);
