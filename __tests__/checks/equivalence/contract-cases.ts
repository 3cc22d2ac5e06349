import type { Case } from "./cases.js";

/** Constructors, dispatchers, factories, lengths, and what a call is given. */
export const CONTRACT_CASES: Record<string, Case> = {
  Scaled: {
    source: `contract Scaled { uint256 constant K = «100¦10»; uint256 immutable r; address immutable boss = msg.sender;
        constructor(uint64 x) { r = x * K; }
        function f() external view returns (uint256) { return r; }
        function g() external view returns (address) { return boss; } }`,
    expected: { "Scaled:f()": "refuted: `f()` returns `100` before and `10` after, given `constructor(1)`." },
  },
  Precomputed: {
    source: `contract Precomputed { uint256 immutable rate; constructor(uint128 r) { rate = «r¦uint256(r) * 2»; }
        function f() external view returns (uint256) { return rate «* 2¦»; } }`,
    expected: { "Precomputed:f()": "proved", "Precomputed:constructor": "proved" },
  },
  Frozen: {
    source: `contract Frozen { uint256 «¦immutable» cap; uint256 «¦constant» fee = 3; address «¦immutable» owner; uint256 n;
        constructor(uint64 a) { cap = «uint256(a) * 2¦a»; owner = msg.sender; }
        function wrong() external view returns (uint256) { return cap; }
        function right() external { require(msg.sender == owner); n += fee; } }`,
    movesState: true,
    expected: {
      "Frozen:wrong()": /^refuted: `wrong\(\)` returns `2` before and `1` after/,
      "Frozen:right()": "proved",
    },
  },
  Settable: {
    source: `contract Settable { uint256 «¦constant» fee = 3; «function set(uint256 n) external { fee = n; }¦»
        function f() external view returns (uint256) { return fee; } }`,
    movesState: true,
    expected: {
      "Settable:set(uint256)": "refuted: `set(0)` is gone: it succeeds before and reverts after.",
      "Settable:f()": /^unknown: it depends on `fee`/,
      "Settable:constructor": /^unknown: .*`fee`/,
    },
  },
  Inlined: {
    source: `contract Inlined { uint256 immutable five; constructor() { five = 5; } function f() external view returns (uint256) { return «five¦5»; } }`,
    expected: { "Inlined:f()": "proved" },
  },
  Started: {
    source: `contract Started { uint256 public n = «1¦2»; }
      contract Checked { address a; constructor(address to) { «require(to != address(0));¦» a = to; } }
      abstract contract Based { event Made(uint8 n); constructor(uint8 n) { emit Made(n «¦| 1»); } }
      contract Tidied { uint256 n; constructor(uint256 m) { n = «m + 1¦1 + m»; } }`,
    expected: {
      "Started:constructor": "refuted: `new Started()` leaves `n` at `1` before and `2` after.",
      "Checked:constructor": "refuted: `new Checked(address(0))` reverts before and succeeds after.",
      "Based:constructor": "refuted: `new Based(0)` emits `Made(0)` before and `Made(1)` after.",
      "Tidied:constructor": "proved",
    },
  },
  Dispatcher: {
    source: `contract Dispatcher { uint256 «¦public» n; «¦fallback() external { n = 0; } receive() external payable {} function g(uint8 m) external { n = m; }» }`,
    expected: {
      "Dispatcher:fallback()": /^refuted: `fallback\(0x00\)` is new: it reverts before and succeeds after/,
      "Dispatcher:receive()": /^refuted: `receive\(\)` is new/,
      "Dispatcher:g(uint8)": /^refuted: `g\(0\)` is new/,
      "Dispatcher:n()": "refuted: `n()` is new: it reverts before and returns `0` after.",
    },
  },
  Children: {
    source: `contract Kid { function v() external pure returns (uint256) { return «1¦2»; } }
      contract Twin { function v(uint256 n) external pure returns (bool) { return «n > 4¦n >= 5»; } }
      contract Fed { constructor(uint256) {} }
      contract Children { function kid() external { new Kid(); } function twin() external { new Twin(); }
        function salted() external { new Twin{salt: 0}(); } function fed() external { new Fed(«1¦2»); } }`,
    expected: {
      "Kid:v()": /^refuted/,
      "Twin:v(uint256)": "proved",
      "Children:kid()": "refuted: `kid()` runs `new Kid(…)`, whose code changed.",
      "Children:twin()": "proved: It deploys other code, which behaves the same.",
      "Children:salted()": /^refuted/,
      "Children:fed()":
        /^refuted: `fed\(\)` runs `new Fed\(…\)` with `0x01` at byte 31 before and with `0x02`/,
    },
  },
  Forwarded: {
    source: `contract Forwarded { address forwarder;
        function who() external view returns (address a) { a = msg.sender; «if (a == forwarder && msg.data.length >= 24) a = address(bytes20(msg.data[msg.data.length - 20:]));¦» }
        function exact() external pure returns (bool) { return «false¦msg.data.length == 100»; }
        function hash(uint256 n) external pure returns (bytes32) { return keccak256(«msg.data[4:]¦abi.encode(n)»); }
        function first(address[1] calldata a) external pure returns (address r) { «r = a[0];¦assembly { r := calldataload(a) }» } }`,
    expected: {
      "Forwarded:who()": /^refuted: .*`calldata ends in 0x/,
      "Forwarded:exact()": /^refuted/,
      "Forwarded:hash(uint256)": /^refuted/,
      "Forwarded:first(address[1])": /^refuted: .* reverts before and returns/,
    },
  },
  Allowance: {
    source: `contract Allowance {
        function pay(uint8 n) external { «payable(msg.sender).transfer(n);¦(bool ok,) = msg.sender.call{value: n}(""); require(ok);» }
        function more(address to) external view returns (bool ok) { (ok,) = to.staticcall{gas: «30000¦30001»}(""); }
        function all(address to) external returns (bool ok) { «(ok,) = to.call("");¦assembly { ok := call(not(0), to, 0, 0, 0, 0, 0) }» }
        function half(address to) external returns (bool ok) { (ok,) = to.call{gas: gasleft() / «2¦3»}(""); }
        function starved() external view returns (bool ok) { (ok,) = address(2).staticcall{gas: «1000¦10»}(""); } }`,
    expected: {
      "Allowance:pay(uint8)":
        /^refuted: `pay\(0\)` gives `msg.sender.call\(""\)` 2300 gas before and all its gas after/,
      "Allowance:more(address)": /^refuted: .* 30000 gas before and 30001 gas after/,
      "Allowance:all(address)": "proved",
      "Allowance:half(address)": /^unknown: .*`gasleft\(\)`/,
      "Allowance:starved()": "refuted: `starved()` returns `true` before and `false` after.",
    },
  },
  Lengths: {
    source: `contract Lengths { uint256 constant MOST = 500;
        function batch(uint256[] calldata s) external pure { require(s.length «<=¦<» 10); }
        function name(uint256, string calldata s) external pure { require(bytes(s).length «<=¦<» MOST); }
        function pairs(uint256[] calldata s) external pure { require(s.length * 2 «<=¦<» 100); }
        function narrow(bytes calldata s) external pure returns (uint256) { return «s.length¦uint8(s.length)»; }
        function huge(uint256[] calldata s) external pure { require(s.length «<=¦<» 1000000); }
        function same(uint256[] calldata s) external pure { require(«s.length <= 10¦s.length < 11»); } }`,
    expected: {
      "Lengths:batch(uint256[])":
        "refuted: `batch(s: [0, 0, 0, 0, 0, 0, 0, … (10 items)])` succeeds before and reverts after.",
      "Lengths:name(uint256,string)": /^refuted: .*new bytes\(500\)/,
      "Lengths:pairs(uint256[])": /^refuted: .*\(50 items\)/,
      "Lengths:narrow(bytes)": /^refuted/,
      "Lengths:huge(uint256[])": "unknown: it compares a length with 1000000, which is too long to try",
      "Lengths:same(uint256[])": "bounded: arrays of up to 3 items; also arrays of 9, 10, 11, 12, 20 items",
    },
  },
  PastBounds: {
    source: `contract PastBounds { function digits(uint256 n) external pure returns (uint256 d) { for (; n > 0 «¦&& d * d < d + d + d + d + d + d + d + d + d + 1»; n /= 10) d++; } }`,
    expected: { "PastBounds:digits(uint256)": /^refuted: .* before and `10` after/ },
  },
  Surroundings: {
    source: `contract Surroundings { event T(address «indexed¦» a, uint256 n); event U(); mapping(uint256 => uint256) m;
        function marks() external { emit T(msg.sender, 0); }
        function early(address to) external { «¦emit U();» (bool ok,) = to.call(""); require(ok); «emit U();¦» }
        function placed() external view returns (bool) { return «false¦uint160(address(this)) % 256 == 7»; }
        function funds() external view returns (uint256 r) { «r = address(this).balance;¦assembly { r := balance(address()) }» }
        function written(uint256 k) external returns (uint256 r) { «m[k] = 1;¦» assembly { r := sload(0xada5013122d395ba3c54772283fb069b10426056ef8ca54750cb9bb552a59e7d) } «¦m[k] = 1;» } }`,
    expected: {
      "Surroundings:marks()":
        "refuted: `marks()` emits `T(address indexed msg.sender, uint256 0)` before and `T(address msg.sender, uint256 0)` after.",
      "Surroundings:early(address)": /^refuted: .* having emitted 0 events before and 1 event after/,
      "Surroundings:placed()": "unknown: it differs for some addresses that the contract may have",
      "Surroundings:funds()": "proved",
      "Surroundings:written(uint256)": /^(refuted|unknown)/,
    },
  },
};
