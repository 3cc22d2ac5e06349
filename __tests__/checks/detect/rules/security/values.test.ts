import { delegatecallLoop } from "../../../../../src/checks/detect/rules/security/delegatecall-loop.js";
import { divideBeforeMultiply } from "../../../../../src/checks/detect/rules/security/divide-before-multiply.js";
import { encodePackedCollision } from "../../../../../src/checks/detect/rules/security/encode-packed-collision.js";
import { msgValueLoop } from "../../../../../src/checks/detect/rules/security/msg-value-loop.js";
import { rtlo } from "../../../../../src/checks/detect/rules/security/rtlo.js";
import { weakPrng } from "../../../../../src/checks/detect/rules/security/weak-prng.js";
import { testRule } from "../../../../support/rules.js";
import { contract, file } from "./sources.js";

testRule(msgValueLoop, {
  valid: {
    "shares, remainders and totals": contract`
      mapping(address => uint256) balances;
      function a(address[] calldata to) external payable { uint256 each = msg.value / to.length; for (uint256 i; i < to.length; i++) balances[to[i]] += each; }
      function b(uint256[] calldata n) external payable { uint256 left = msg.value; for (uint256 i; i < n.length; i++) { left -= n[i]; balances[owner] = left; } }
      function c(uint256[] calldata n) external payable { uint256 due; for (uint256 i; i < n.length; i++) { due += n[i]; require(due <= msg.value); } }
      function d(address[] calldata to) external payable { for (uint256 i; i < to.length; i++) if (to[i] == owner) { balances[owner] += msg.value; break; } }
    `,
  },
  invalid: {
    "the whole value in each turn": contract`
      mapping(address => uint256) balances;
      function buy() private { require(msg.value >= 1 ether); balances[msg.sender]++; } // !
      function a(address[] calldata to) external payable { for (uint256 i; i < to.length; i++) balances[to[i]] += msg.value; } // ! high
      function b(uint256 n) external payable { while (n-- > 0) buy(); }
      function c(address[] calldata to) external payable { uint256 paid = msg.value; for (uint256 i; i < to.length; i++) to[i].call{value: paid}(""); } // !
      function d(uint256 n) external payable { uint256 sum; for (uint256 i; i < n; i++) sum += msg.value; balances[owner] = sum; } // !
    `,
  },
});

testRule(delegatecallLoop, {
  valid: {
    "a batch that takes no Ether": contract`
      function a(bytes[] calldata d) public { for (uint256 i; i < d.length; i++) address(this).delegatecall(d[i]); }
      function b(bytes[] calldata d) external payable { require(msg.value == 0); a(d); }
      function c(bytes calldata d) external payable { address(this).delegatecall(d); }
    `,
  },
  invalid: {
    "a payable batch": contract`
      mapping(address => uint256) credit;
      function deposit() external payable { credit[msg.sender] += msg.value; }
      function run(bytes calldata d) private { address(this).delegatecall(d); }
      function a(bytes[] calldata d) external payable { for (uint256 i; i < d.length; i++) run(d[i]); } // ! high
      function b(uint256 n) external payable onlyOwner { assembly { for {} n { n := sub(n, 1) } { pop(delegatecall(gas(), address(), 0, 0, 0, 0)) } } } // ! medium
    `,
  },
});

testRule(encodePackedCollision, {
  valid: {
    "packing that cannot be ambiguous, or is not hashed": contract`
      string base;
      function a(string memory x, address y) external pure returns (bytes32) { return keccak256(abi.encodePacked("p", x, y)); }
      function b(string memory x, string memory y) external pure returns (bytes32) { return keccak256(abi.encode(x, y)); }
      function c(string memory x, string memory y) external pure returns (string memory) { return string(abi.encodePacked(x, y)); }
      function d(bytes memory x, bytes memory y) external pure returns (bytes32) { return keccak256(abi.encodePacked(x.length, x, y)); }
      function e(string memory x) external view returns (bytes32) { return keccak256(abi.encodePacked(base, x)); }
    `,
  },
  invalid: {
    "two values of variable length": {
      message: /`x` and `y` are packed/,
      code: contract`
      struct Name { string first; string last; }
      function digest(bytes memory data) private pure returns (bytes32) { return sha256(data); }
      function a(string memory x, string memory y) external pure returns (bytes32) { return keccak256(abi.encodePacked(x, y)); } // ! medium
      function b(address[] calldata x, address[] calldata y) external pure returns (bytes32) { bytes memory p = abi.encodePacked(x, y); return digest(p); } // ! medium
      function c(Name calldata n) external pure returns (bytes32) { return keccak256(bytes(string.concat(n.first, n.last))); } // ! medium
      mapping(bytes32 => address) holder;
      function e(string memory x, string memory y) external { holder[keccak256(abi.encodePacked(x, y))] = msg.sender; } // ! medium
      function g(string memory x, string memory y) external { require(holder[keccak256(abi.encodePacked(x, y))] == address(0)); holder[0] = msg.sender; } // ! high
      function d(string memory x, string memory y) external pure returns (bytes32) { return keccak256(abi.encodePacked(x, ":", y)); } // ! low
    `,
    },
  },
});

testRule(weakPrng, {
  valid: {
    "clocks and ids": contract`
      uint256 period;
      mapping(uint256 => address) orders;
      function a() external view returns (uint256, uint32) { return (block.timestamp - block.timestamp % period, uint32(block.timestamp % 2**32)); }
      function b() external view returns (uint256, uint256) { return (block.timestamp % 1 days, (block.timestamp / 1 days + 4) % 7); }
      function c() external returns (uint256 id) { id = uint256(keccak256(abi.encode(msg.sender, block.timestamp))); require(orders[id] == address(0)); orders[id] = msg.sender; }
      function d(uint256 n, bytes32 expected) external view { require(blockhash(n) == expected); }
      function e(uint256 seed) external pure returns (uint256) { return uint256(keccak256(abi.encode(seed))) % 6; }
    `,
  },
  invalid: {
    "block data taken for chance": contract`
      address[] players;
      uint256 wins;
      function noise() private view returns (uint256) { return uint256(keccak256(abi.encode(block.timestamp, msg.sender))); }
      function a() external view returns (address) { return players[noise() % players.length]; } // ! medium
      function b() external { if (block.timestamp % 10 == 0) wins++; } // ! high
      function c() external view returns (uint256) { return uint256(blockhash(block.number - 1)) % 100; } // !
      function d(uint256 n) external view returns (uint256) { return block.prevrandao % n; } // !
      function e(uint256 guess) external { if (guess == uint256(keccak256(abi.encode(block.timestamp)))) wins++; } // !
      function g() external view returns (uint256) { return uint256(keccak256(abi.encode(block.prevrandao))); } // !
      function h() external { if (uint256(blockhash(block.number - 1)) / 2**255 == 1) wins++; } // !
      function k() external view returns (address) { return players[block.timestamp % players.length]; } // !
      function m(uint256 n) external { wins = block.timestamp % n; } // !
    `,
  },
});

testRule(divideBeforeMultiply, {
  valid: {
    "the right order, rounding and constants": contract`
      uint256 constant HALF = 1e18 / 2;
      function scaled(uint256 x) private pure returns (uint256) { return x * 3 / 1e18; }
      function f(uint256 x, uint256 y) external pure returns (uint256) {
        return x * y / 100 + x / y * y + (x + 31) / 32 * 3 + HALF * x + scaled(x) * y;
      }
    `,
  },
  invalid: {
    "a quotient that is multiplied": {
      message: /`x \/ 100` drops its remainder/,
      code: contract`
      uint256 last;
      function a(uint256 x, uint256 y) external pure returns (uint256) { return x / 100 * y; } // ! medium
      function e(uint256 x) external pure returns (uint256) { return x / 100 * 3; } // ! low
      function b(uint256 x, uint256 y) external pure returns (uint256) { uint256 unit = x / y; return 5 * unit; } // ! low
      function c(uint256 x, uint256 y) external pure returns (uint256) { x /= 7; x *= y; return x; } // ! low
      function d(uint256 x, uint256 y) external returns (uint256) { uint256 periods = x / 1 days; last = periods; return periods * y; } // ! low
    `,
    },
    SafeMath: file`
      library SafeMath {
        function mul(uint256 a, uint256 b) internal pure returns (uint256) { if (a == 0) return 0; uint256 c = a * b; require(c / a == b); return c; }
        function div(uint256 a, uint256 b) internal pure returns (uint256) { require(b > 0); return a / b; }
      }
      contract C {
        using SafeMath for uint256;
        function a(uint256 x, uint256 y) external pure returns (uint256) { return x.div(100).mul(y); } // !
        function b(uint256 x, uint256 y) external pure returns (uint256) { return x.mul(y).div(100); }
      }
    `,
  },
});

testRule(rtlo, {
  valid: {
    "right-to-left text, an escape, and an isolate that is closed": `
      contract C { string a = unicode"שלום \u2067abc\u2069"; string b = "\\u202E"; }
    `,
  },
  invalid: {
    "an override in a comment or a string, and an isolate left open": {
      message: "U+202E",
      code: `
      contract C {
        function f(uint256 a, uint256 b) external { f(/*\u202E*/ a, b); } // ! high
        string s = unicode"\u202Dabc"; // !
        /* \u2067 */ uint256 x; // !
      }
    `,
    },
  },
});
