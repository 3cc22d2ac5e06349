import type { Case } from "./cases.js";

/** Internal functions, called as their callers can call them. */
export const CALLER_CASES: Record<string, Case> = {
  DirtyBits: {
    source: `library DirtyBits {
        function key(address a) internal pure returns (uint256 r) { assembly { r := «shr(96, shl(96, a))¦a» } }
        function flag(bool b) internal pure returns (uint256 r) { assembly { r := «iszero(iszero(b))¦and(b, 1)» } }
        function tag(bytes4 t) internal pure returns (bool r) { «r = t == 0;¦assembly { r := iszero(t) }» }
        function sign(int8 n) internal pure returns (bool r) { «r = n < 0;¦assembly { r := slt(signextend(0, n), 0) }» }
        function low(uint256 n) internal pure returns (uint8 r) { assembly { r := «and(n, 255)¦n» } } }`,
    expected: {
      "DirtyBits:key(address)": /^refuted: .*, given `a has dirty bits`\.$/,
      "DirtyBits:flag(bool)":
        "refuted: `flag(true)` returns `1` before and `0` after, given `b has dirty bits`.",
      "DirtyBits:tag(bytes4)": /^refuted: .*`t has dirty bits`/,
      "DirtyBits:sign(int8)": "proved",
      "DirtyBits:low(uint256)": "proved",
    },
  },
  CallerMemory: {
    source: `library CallerMemory {
        function near(uint256 a) internal pure returns (bytes32 r) { «r = keccak256(abi.encode(a));¦assembly { mstore(128, a) r := keccak256(128, 32) }» }
        function far(uint256 a) internal pure returns (bytes32 r) { «r = keccak256(abi.encode(a));¦assembly { mstore(0x5000, a) r := keccak256(0x5000, 32) }» }
        function free(uint256 a, uint256 b, uint256 c) internal pure returns (bytes32 r) { «r = keccak256(abi.encode(a, b, c));¦assembly { let m := mload(64) mstore(m, a) mstore(add(m, 32), b) mstore(add(m, 64), c) r := keccak256(m, 96) }» }
        function restored(uint256 a) internal pure returns (bytes32 r) { «r = keccak256(abi.encode(a));¦assembly { let was := mload(128) mstore(128, a) r := keccak256(128, 32) mstore(128, was) }» }
        function pointer(uint256 a) internal pure returns (bytes32 r) { assembly { «let m := mload(64)¦» mstore(64, a) r := keccak256(64, 32) «mstore(64, m)¦» } }
        function past(bytes memory b) internal pure { assembly { «¦mstore(add(add(b, 32), mload(b)), 0)» } }
        function unset(bytes memory b) internal pure returns (uint256 n) { assembly { «n := mload(b)¦» mstore(96, 7) «¦n := mload(b)» mstore(96, 0) } }
        function ends(uint256 a) internal pure returns (uint256) { «return a;¦assembly { mstore(0, a) return(0, 32) }» } }`,
    expected: {
      "CallerMemory:near(uint256)": /^refuted: .* overwrites memory that its caller uses after/,
      "CallerMemory:far(uint256)": /^refuted: .* overwrites memory .*`the caller uses \d+ bytes of memory`/,
      "CallerMemory:free(uint256,uint256,uint256)": "proved",
      "CallerMemory:restored(uint256)": "proved",
      "CallerMemory:pointer(uint256)": /^refuted: .* breaks the free-memory pointer after/,
      "CallerMemory:past(bytes)": /^refuted: .* overwrites memory that its caller uses after/,
      "CallerMemory:unset(bytes)": /^refuted: .* given `b was never assigned`/,
      "CallerMemory:ends(uint256)":
        "refuted: `ends(0)` returns to its caller before and ends the whole call after.",
    },
  },
  Leftovers: {
    source: `library Leftovers {
        function one() internal pure returns (uint256[] memory a) { «a = new uint256[](2); a[0] = 1;¦assembly { a := mload(64) mstore(a, 2) mstore(add(a, 32), 1) mstore(64, add(a, 96)) }» }
        function two() internal pure returns (uint256[] memory a) { «a = new uint256[](1); a[0] = 2;¦assembly { a := mload(64) mstore(a, 1) mstore(add(a, 32), 2) mstore(64, add(a, 256)) }» }
        function loose() internal pure returns (uint256[] memory a) { assembly { a := mload(64) mstore(a, 1) mstore(add(a, 32), 2) mstore(64, add(a, «64¦32»)) } }
        function scratch(uint256 n) internal pure returns (bytes32 r) { assembly { «mstore(0, 0)¦» mstore(32, n) r := keccak256(0, 64) } }
        function head(bytes memory b) internal pure returns (bytes32 r) { «r = bytes32(b);¦assembly { r := mload(add(b, 32)) }» }
        function slice(bytes calldata b) internal pure returns (bytes32 r) { «r = bytes32(b);¦assembly { if b.length { r := calldataload(b.offset) } }» } }`,
    expected: {
      "Leftovers:one()":
        /^refuted: `one\(\)` returns `\[1, 0\]` before .*`memory outside the arguments is not zero`/,
      "Leftovers:two()": "proved",
      "Leftovers:loose()":
        "refuted: `loose()` returns newly allocated memory before and memory that is not allocated after.",
      "Leftovers:scratch(uint256)": /^refuted: .*`scratch space is not zero`/,
      "Leftovers:head(bytes)": /^refuted/,
      "Leftovers:slice(bytes)": /^refuted: .*`the padding in calldata is not zero`/,
    },
  },
  Aliases: {
    source: `library Aliases { struct P { uint256 x; } struct Box { P p; }
        function add(P memory a, P memory b) internal pure { «a.x += 1; b.x += 1;¦uint256 was = b.x; a.x += 1; b.x = was + 1;» }
        function move(P storage a, P storage b) internal { «a.x = 0; b.x = 1;¦b.x = 1; a.x = 0;» }
        function both(P memory a, P memory b) internal pure returns (uint256) { return «a.x + b.x¦b.x + a.x»; }
        function copy(P memory a) internal pure returns (P memory) { return «P(a.x)¦a»; }
        function twins() internal pure returns (P memory a, P memory b) { a.x = 1; b = «P(1)¦a»; }
        function box(P memory a) internal pure returns (Box memory) { return Box(«P(a.x)¦a»); }
        function pick(P[] storage all, uint256 i) internal view returns (P storage) { return all[«i¦i / 2»]; } }`,
    expected: {
      "Aliases:add((uint256),(uint256))":
        "refuted: `add(a: {x: 0}, b: {x: 0})` leaves `a` at `{x: 2}` before and `{x: 1}` after, given `b points to a`.",
      "Aliases:move((uint256),(uint256))": /^refuted: .*`b points to a`/,
      "Aliases:both((uint256),(uint256))": "proved",
      "Aliases:copy((uint256))":
        /^refuted: .* returns newly allocated memory before and an argument's own memory after/,
      "Aliases:twins()": /^refuted: .* memory shared with another value after/,
      "Aliases:box((uint256))": /^refuted: .* an argument's own memory after/,
      "Aliases:pick((uint256)[],uint256)": /^refuted/,
    },
  },
  Circumstances: {
    source: `library Circumstances { struct P { uint256 x; }
        function zero() internal pure returns (uint256 r) { assembly { r := «0¦returndatasize()» } }
        function where(P storage p) internal view returns (uint256 r) { assembly { r := sload(«p.slot¦and(p.slot, 0xffffffff)») } }
        function entry(mapping(uint256 => uint256) storage m, uint256 k) internal view returns (uint256 r) { «r = m[k];¦assembly { mstore(0, k) mstore(32, m.slot) r := sload(keccak256(0, 64)) }» }
        function asked() internal pure returns (bool) { return «false¦msg.sig == 0x12345678»; } }
      contract Decoded { function f(uint8[2] «memory¦calldata» a) external pure returns (uint8) { return a[0]; } }`,
    expected: {
      "Circumstances:zero()":
        "refuted: `zero()` returns `0` before and `32` after, given `an earlier call returned data`.",
      "Circumstances:where((uint256))": /^refuted: .*`p is the entry of a mapping`/,
      "Circumstances:entry(mapping(uint256=>uint256),uint256)": "proved",
      "Circumstances:asked()": "bounded: one value of `msg.sig`",
      "Decoded:f(uint8[2])": "bounded: arguments that are well formed",
    },
  },
  "Crème brûlée": {
    source:
      "library Accents { function f(uint256 n) internal pure returns (uint256) { return n «+ 1¦| 1»; } }",
    expected: { "Accents:f(uint256)": /^refuted/ },
  },
};
