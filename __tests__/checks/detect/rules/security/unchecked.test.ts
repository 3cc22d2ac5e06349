import { staleOraclePrice } from "../../../../../src/checks/detect/rules/security/stale-oracle-price.js";
import { uncheckedEcrecover } from "../../../../../src/checks/detect/rules/security/unchecked-ecrecover.js";
import { uncheckedLowlevel } from "../../../../../src/checks/detect/rules/security/unchecked-lowlevel.js";
import { uncheckedSend } from "../../../../../src/checks/detect/rules/security/unchecked-send.js";
import { uncheckedTransfer } from "../../../../../src/checks/detect/rules/security/unchecked-transfer.js";
import { testRule } from "../../../../support/rules.js";
import { contract, file } from "./sources.js";

testRule(uncheckedLowlevel, {
  valid: {
    "a result that is tested, returned, stored, logged or handed to a helper": contract`
      bool last;
      event Done(bool ok);
      function verify(bool ok) private pure { require(ok); }
      function a(address to) external { (bool ok, ) = to.call(""); if (!ok) revert(); }
      function b(address to) external returns (bool ok) { (ok, ) = to.call(""); }
      function c(address to) external returns (bool, bytes memory) { return to.call(""); }
      function d(address to) external { (last, ) = to.call(""); }
      function e(address to) external { (bool ok, ) = to.call(""); emit Done(ok); }
      function g(address to) external { (bool ok, ) = to.delegatecall(""); verify(ok); }
      function h(address to) external { assembly { if iszero(call(gas(), to, 0, 0, 0, 0, 0)) { revert(0, 0) } } }
      function k(address to) external { bool ok; while (!ok) (ok, ) = to.call(""); }
      function m(address to) external { (bool ok, ) = to.call(""); assembly { if iszero(ok) { revert(0, 0) } } }
    `,
    "a precompile in assembly": contract`
      function f() external view { assembly { pop(staticcall(gas(), 4, 0, 32, 32, 32)) } }
    `,
  },
  invalid: {
    "a result that is dropped, unused or overwritten": {
      message: /`to.call` returns `false` when it fails, and `a` carries on/,
      code: contract`
      function a(address to) external { to.call{value: 1}(""); } // !
      function b(address to) external { (bool ok, ) = to.delegatecall(""); ok; } // !
      function c(address to) external view returns (bytes memory r) { (, r) = to.staticcall(""); } // !
      function d(address to) external {
        (bool ok, ) = to.call("a"); // !
        (ok, ) = to.call("b");
        require(ok);
      }
      function k() external { msg.sender.call{value: 1}(""); } // ! low
      uint256 owed; function m() external { owed -= 1; msg.sender.call{value: 1}(""); } // ! medium
      function e(address to) external { assembly { pop(call(gas(), to, 0, 0, 0, 0, 0)) } } // !
      function g(address to) external { assembly { let ok := delegatecall(gas(), to, 0, 0, 0, 0) } } // !
      modifier pings(address to) { to.call(""); _; } // !
      function h(address to) external pings(to) {}
    `,
    },
    "a helper's result, where it is dropped": contract`
      function attempt(address to) private returns (bool ok) { (ok, ) = to.call(""); }
      function a(address to) external { require(attempt(to)); }
      function b(address to) public { attempt(to); } // !
      function c(address to) external { b(to); }
    `,
    "Solidity 0.4": file`
      pragma solidity ^0.4.24;
      contract C {
        function a(address to) { to.call.value(1)(); } // !
        function b(address to) { require(to.call.value(1)()); }
        function c(address to) { var ok = to.callcode(); } // !
      }
    `,
  },
});

testRule(uncheckedSend, {
  valid: {
    "a result that is used": contract`
      function f(address payable to) external returns (bool) { require(to.send(1)); if (!to.send(1)) revert(); return to.send(1); }
    `,
  },
  invalid: {
    "a result that is not": contract`
      function a(address payable to) external { to.send(1); } // !
      function b() external { bool ok = payable(msg.sender).send(1); } // !
    `,
  },
});

testRule(uncheckedTransfer, {
  valid: {
    "a result that is used": contract`
      function f(IERC20 token) external returns (bool) { require(token.transfer(owner, 1)); bool ok = token.transferFrom(owner, owner, 1); return ok; }
    `,
    "a function that returns nothing, or can only return true": file`
      interface INft { function transferFrom(address from, address to, uint256 id) external; }
      contract Coin { mapping(address => uint256) b; function transfer(address to, uint256 n) external returns (bool) { b[to] += n; return true; } }
      contract C {
        Coin coin;
        function f(INft nft) external { nft.transferFrom(msg.sender, address(this), 1); coin.transfer(msg.sender, 1); }
      }
    `,
  },
  invalid: {
    "a result that is dropped": contract`
      IERC20 token;
      function move(address to) private returns (bool) { return token.transfer(to, 1); }
      function a() external { token.transfer(msg.sender, 1); } // ! low
      mapping(address => uint256) credit;
      function k(uint256 n) external { credit[msg.sender] += n; token.transferFrom(msg.sender, address(this), n); } // ! medium
      mapping(IERC20 => uint256) held;
      function g(IERC20 any, uint256 n) external { held[any] += n; any.transferFrom(msg.sender, address(this), n); } // ! high
      function h() external onlyOwner { token.transfer(owner, 1); } // ! low
      function b(address asset) external { bool ok = IERC20(asset).transferFrom(msg.sender, address(this), 1); } // !
      function c() external { move(msg.sender); } // !
      function d() external { try token.transfer(msg.sender, 1) {} catch { revert(); } } // !
      function e() external { (bool ok, ) = address(token).call(abi.encodeCall(token.transfer, (owner, 1))); require(ok); } // !
    `,
    "a token of the project that can return false, and one from a missing import": file`
      import {IToken} from "missing/IToken.sol";
      contract Coin { uint256 left; function transfer(address, uint256 n) external returns (bool) { if (n > left) return false; left -= n; return true; } }
      contract C {
        Coin coin;
        IToken token;
        function a() external { coin.transfer(msg.sender, 1); } // !
        function b() external { token.transfer(msg.sender, 1); } // !
      }
    `,
  },
});

testRule(uncheckedEcrecover, {
  valid: {
    "a result, or an expected signer, that is not zero": contract`
      function recover(bytes32 h, uint8 v, bytes32 r, bytes32 s) private pure returns (address) { return ecrecover(h, v, r, s); }
      function a(address who, bytes32 h, uint8 v, bytes32 r, bytes32 s) external pure { address got = recover(h, v, r, s); require(got != address(0) && got == who); }
      function b(address who, bytes32 h, uint8 v, bytes32 r, bytes32 s) external pure { require(who != address(0)); require(ecrecover(h, v, r, s) == who); }
      function c(bytes32 h, uint8 v, bytes32 r, bytes32 s) external view { require(ecrecover(h, v, r, s) == msg.sender); }
      function d(address last, bytes32 h, uint8 v, bytes32 r, bytes32 s) external pure { require(ecrecover(h, v, r, s) > last); }
    `,
  },
  invalid: {
    "a signer that may be zero": contract`
      mapping(uint256 => address) holders;
      mapping(address => uint256) votes;
      mapping(address => bool) signers;
      address signer;
      function set(address next) external onlyOwner { signer = next; }
      function a(address who, bytes32 h, uint8 v, bytes32 r, bytes32 s) external pure { require(ecrecover(h, v, r, s) == who); } // ! medium
      function b(uint256 id, bytes32 h, uint8 v, bytes32 r, bytes32 s) external view returns (bool) { return holders[id] == ecrecover(h, v, r, s); } // ! medium
      function c(bytes32 h, uint8 v, bytes32 r, bytes32 s) external { votes[ecrecover(h, v, r, s)]++; } // ! medium
      function d(bytes32 h, uint8 v, bytes32 r, bytes32 s) external pure returns (address) { return ecrecover(h, v, r, s); } // ! medium
      function e(bytes32 h, uint8 v, bytes32 r, bytes32 s) external view { if (ecrecover(h, v, r, s) != signer) revert(); } // ! medium
      function g(bytes32 h, uint8 v, bytes32 r, bytes32 s) external view { require(signers[ecrecover(h, v, r, s)]); } // ! low
    `,
  },
});

testRule(staleOraclePrice, {
  valid: {
    "an age that is checked here, in a helper or by the caller": file`
      interface IFeed { function latestRoundData() external view returns (uint80, int256, uint256, uint256, uint80); function latestAnswer() external view returns (int256); }
      contract C {
        IFeed feed;
        function fresh(uint256 at) private view { if (at + 1 hours < block.timestamp) revert(); }
        function read() private view returns (int256 p, uint256 at) { (, p, , at, ) = feed.latestRoundData(); }
        function a() external view returns (int256) { (int256 p, uint256 at) = read(); fresh(at); return p; }
        function b() external view returns (int256 p, uint256 at) { (, p, , at, ) = feed.latestRoundData(); }
        function c() external view { (, int256 down, uint256 since, , ) = feed.latestRoundData(); require(down == 0 && block.timestamp - since > 1 hours); }
      }
    `,
  },
  invalid: {
    "an age that is ignored or only seems checked": file`
      interface IFeed { function latestRoundData() external view returns (uint80, int256, uint256, uint256, uint80); function latestAnswer() external view returns (int256); }
      contract C {
        IFeed feed;
        function a() external view returns (int256 p) { (, p, , , ) = feed.latestRoundData(); require(p > 0); } // ! low
        int256 last; function d() external { (, last, , , ) = feed.latestRoundData(); } // ! medium
        function b() external view returns (int256) {
          (uint80 round, int256 p, , uint256 at, uint80 answered) = feed.latestRoundData(); // !
          require(at != 0 && answered >= round);
          return p;
        }
        function c() external view returns (int256) { return feed.latestAnswer(); } // !
      }
    `,
  },
});
