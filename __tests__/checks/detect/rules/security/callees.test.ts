import { arbitrarySendErc20 } from "../../../../../src/checks/detect/rules/security/arbitrary-send-erc20.js";
import { arbitrarySendEth } from "../../../../../src/checks/detect/rules/security/arbitrary-send-eth.js";
import { delegatecallLoop } from "../../../../../src/checks/detect/rules/security/delegatecall-loop.js";
import { gasGriefing } from "../../../../../src/checks/detect/rules/security/gas-griefing.js";
import { pushPaymentLoop } from "../../../../../src/checks/detect/rules/security/push-payment-loop.js";
import { reentrancyEth } from "../../../../../src/checks/detect/rules/security/reentrancy-eth.js";
import { reentrancyNoEth } from "../../../../../src/checks/detect/rules/security/reentrancy-no-eth.js";
import { unboundedLoop } from "../../../../../src/checks/detect/rules/security/unbounded-loop.js";
import { uncheckedTransfer } from "../../../../../src/checks/detect/rules/security/unchecked-transfer.js";
import { uninitializedState } from "../../../../../src/checks/detect/rules/security/uninitialized-state.js";
import { testRule } from "../../../../support/rules.js";
import { contract, file } from "./sources.js";

testRule(gasGriefing, {
  valid: {
    "a second attempt that must succeed": contract`
      uint256 nonce; IHook hook;
      function a() external { nonce++; try hook.run(1) {} catch { hook.run(2); } }
      function b(address to, bytes calldata d) external { nonce++; (bool ok, ) = to.call(d); if (!ok) (ok, ) = to.call(d); require(ok); }
    `,
    "a catch that rethrows, always or when there is no reason": contract`
      uint256 nonce; IHook hook;
      function raise(bytes memory why) private pure { assembly { revert(add(why, 32), mload(why)) } }
      function a() external { nonce++; try hook.run(1) {} catch (bytes memory why) { raise(why); } }
      function b() external { nonce++; try hook.run(1) {} catch (bytes memory why) { if (why.length == 0) revert(); } }
      function c() external { nonce++; try hook.run(1) {} catch (bytes memory why) { if (bytes4(why) != 0x12345678) raise(why); } }
      function d() external { nonce++; try hook.run(1) {} catch (bytes memory why) { if (keccak256(why) != keccak256("late")) raise(why); } }
    `,
    "a result that passes through a choice": contract`
      uint256 nonce;
      function a(address to, bool how) external { nonce++; (bool ok, ) = how ? to.call("") : (to.delegatecall("")); require(ok); }
      function send(address to, bool how) private returns (bool, bytes memory) { return how ? to.call("a") : to.call("b"); }
      function b(address to) external { nonce++; (bool ok, ) = send(to, nonce > 3); require(ok); }
      function c(address to) external { nonce++; (bool ok, ) = to.call(""); require(ok ? true : false); }
    `,
  },
  invalid: {
    "a second attempt that may fail too, and another request": contract`
      uint256 nonce; IHook hook;
      function a(address to) external { nonce++; (bool ok, ) = to.call(""); // !
        if (!ok) to.call(""); } // !
      function b() external { nonce++; try hook.run(1) {} catch { hook.describe(); } } // ! low
    `,
    "an inner gas check whose failure is swallowed": contract`
      uint256 nonce;
      function a() external { nonce++; try this.inner() {} catch {} } // ! high
      function inner() external { require(gasleft() > 1e6); }
    `,
  },
});

const LEDGER = `interface ILedger { function note(address who) external; function noted(address who) external view returns (bool); }`;

testRule(reentrancyNoEth, {
  valid: {
    "a callee whose only implementation calls nobody": `${LEDGER}
      contract Ledger is ILedger { mapping(address => bool) public noted; function note(address who) external { noted[who] = true; } }
      contract C { ILedger ledger; mapping(address => bool) done; function f() external { require(!done[msg.sender]); ledger.note(msg.sender); done[msg.sender] = true; } }`,
    "another contract that is updated first": file`${LEDGER}
      contract Ledger is ILedger { mapping(address => bool) public noted; function note(address who) external { noted[who] = true; } }
      contract C { ILedger ledger; function f() external { require(!ledger.noted(msg.sender)); ledger.note(msg.sender); IHook(msg.sender).run(1); } }`,
  },
  invalid: {
    "another contract that is updated last": {
      message: "`Ledger.noted[…]`",
      code: file`${LEDGER}
      contract Ledger is ILedger { mapping(address => bool) public noted; function note(address who) external { noted[who] = true; } }
      contract C { ILedger ledger; function f() external { require(!ledger.noted(msg.sender)); IHook(msg.sender).run(1); ledger.note(msg.sender); } } // ! medium
    `,
    },
    "a callee by who chose it": file`
      contract Relay { function pass(address to) external { IHook(to).run(1); } }
      contract C { IHook hook; Relay relay; mapping(address => bool) done;
        function a() external { require(!done[msg.sender]); hook.run(1); done[msg.sender] = true; } // ! low
        function b() external { require(!done[msg.sender]); relay.pass(msg.sender); done[msg.sender] = true; } // ! medium
      }`,
  },
});

testRule(reentrancyEth, {
  valid: {
    "wrapping Ether": `interface IWrapped { function deposit() external payable; function withdraw(uint256) external; }
      contract C { IWrapped immutable wrapped; uint256 idle; function f() external { wrapped.deposit{value: idle}(); idle = 0; } }`,
  },
  invalid: {
    "a payment made by another contract": file`
      contract Bank is Base { function pay(address to, uint256 n) external onlyOwner { (bool ok, ) = to.call{value: n}(""); require(ok); } }
      contract Books is Base { mapping(address => uint256) public owed; function clear(address who) external onlyOwner { owed[who] = 0; } }
      contract C { Bank bank; Books books; function f() external { bank.pay(msg.sender, books.owed(msg.sender)); books.clear(msg.sender); } } // ! high
    `,
  },
});

const COIN = `interface ICoin { function transfer(address, uint256) external returns (bool); function issue() external; }
  contract Coin is ICoin { function transfer(address, uint256) external returns (bool) { return true; } function issue() external {} }`;

testRule(uncheckedTransfer, {
  valid: {
    "the project's own token behind a cast": file`${COIN} contract C { ICoin coin; function f() external { IERC20(address(coin)).transfer(msg.sender, 1); } }`,
  },
  invalid: {
    "a standard interface, though the project has a token": `interface IToken { function transfer(address, uint256) external returns (bool); }
      contract Coin is IToken { function transfer(address, uint256) external returns (bool) { return true; } }
      contract C { IToken token; function f() external { token.transfer(msg.sender, 1); } } // ! low`,
    "a token that the caller names": `${COIN} contract C { function f(ICoin coin) external { coin.transfer(msg.sender, 1); } } // !`,
    "an interface that only a mock implements": {
      code: {
        "src/C.sol": `interface ICoin { function transfer(address, uint256) external returns (bool); function issue() external; }
        contract C { ICoin coin; function f() external { coin.transfer(msg.sender, 1); } } // !`,
        "test/Mock.sol": `import "../src/C.sol"; contract Mock is ICoin { function transfer(address, uint256) external returns (bool) { return true; } function issue() external {} }`,
      },
    },
  },
});

testRule(uninitializedState, {
  valid: {
    "a struct that a library places": `struct S { address to; }
      library L { function s() internal pure returns (S storage r) { assembly { r.slot := 0 } } }
      contract Facet { S s; function pay() external { payable(s.to).transfer(1); } }`,
    "a slot that the delegating contract sets": `
      contract Logic { address payee; function pay() external { payable(payee).transfer(1); } }
      contract Front { address to = msg.sender; function run(address logic) external { logic.delegatecall(""); } }`,
  },
  invalid: {
    "a likeness by chance": `contract A { address to = msg.sender; }
      contract B { address to; function pay() external { payable(to).transfer(1); } } // ! high`,
  },
});

testRule(arbitrarySendErc20, {
  valid: {
    "an order whose signature is checked at its first fill": contract`
      IERC20 token; mapping(bytes32 => uint256) filled;
      function fill(address maker, uint256 n, bytes32 r) external {
        bytes32 id = keccak256(abi.encode(maker, n));
        if (filled[id]++ == 0) require(ecrecover(id, 27, r, r) == maker);
        token.transferFrom(maker, msg.sender, 1);
      }
    `,
  },
  invalid: {},
});

testRule(arbitrarySendEth, {
  valid: {
    "a batch that is checked in a loop of its own": contract`
      mapping(address => mapping(address => bool)) may;
      function f(address[] calldata to, uint256 n) external {
        for (uint256 i; i < to.length; i++) require(may[msg.sender][to[i]]);
        for (uint256 i; i < to.length; i++) payable(to[i]).transfer(n);
      }
    `,
  },
  invalid: {
    "change, and deposits that are booked": `
      contract Router { function f(address to) external payable { payable(to).transfer(msg.value / 2); } function refund() external { payable(msg.sender).transfer(address(this).balance); } } // ! low
      contract Bank { uint256 total; function f() external payable { total += msg.value; } function refund() external payable { payable(msg.sender).transfer(address(this).balance); } } // ! high`,
  },
});

const BATCH =
  "function batch(bytes[] calldata d) external payable { for (uint256 i; i < d.length; i++) address(this).delegatecall(d[i]); }";

testRule(delegatecallLoop, {
  valid: {
    "nothing that reads the value": `abstract contract B { ${BATCH} } contract C is B { uint256 n; function f() external payable { n++; } }`,
  },
  invalid: {
    "a derived contract that credits it": `abstract contract B { ${BATCH} } // ! high
      contract C is B { uint256 n; function f() external payable { require(msg.value == 1 ether); n++; } }`,
  },
});

testRule(unboundedLoop, {
  valid: {
    "growth that only the owner's contract brings about": file`
      contract List is Base { address[] all; uint256 n; function add(address who) external onlyOwner { all.push(who); } function walk() external { for (uint256 i; i < all.length; i++) n++; } }
      contract Door is Base { List list; function join(address who) external onlyOwner { list.add(who); } }`,
    "a factory's setting up of a new list, and a copy of the owner's": file`
      contract List is Base { address[] all; address[] copy; uint256 n;
        function add(address who) external onlyOwner { all.push(who); }
        function sync() external { delete copy; for (uint256 i; i < all.length; i++) copy.push(all[i]); }
        function walk() external { for (uint256 i; i < copy.length; i++) n++; }
      }
      contract Factory { function make() external { new List().add(msg.sender); } }`,
    "catching up in pages": contract`
      uint256 round; mapping(address => uint256) last; uint256 n;
      function next() external onlyOwner { round++; }
      function f(uint256 most) external { uint256 i = last[msg.sender]; for (uint256 k; i < round && k < most; k++) { i++; n++; } last[msg.sender] = i; }
    `,
  },
  invalid: {
    "growth through another contract": {
      message: "through `join`",
      code: file`
      contract List is Base { address[] all; uint256 n; function add(address who) external onlyOwner { all.push(who); } function walk() external { for (uint256 i; i < all.length; i++) n++; } } // ! medium
      contract Door { List list; function join() external { list.add(msg.sender); } }`,
    },
    "an array that is stored whole": contract`
      mapping(uint256 => address[]) lists; mapping(address => uint256) points;
      function set(uint256 id, address[] calldata all) external { lists[id] = all; }
      function f(uint256 id) external { for (uint256 i; i < lists[id].length; i++) points[lists[id][i]]++; } // ! medium
    `,
    "a list that another contract keeps": file`
      contract List { address[] all; function join() external { all.push(msg.sender); } function count() external view returns (uint256) { return all.length; } function everyone() external view returns (address[] memory) { return all; } }
      contract C { List list; uint256 n;
        function a() external { for (uint256 i; i < list.count(); i++) n++; } // ! medium
        function b() external { address[] memory all = list.everyone(); for (uint256 i; i < all.length; i++) n++; } // ! medium
      }`,
    "a count that grows by any amount": contract`
      uint256 sold; uint256 n;
      function buy(uint256 more) external { sold += more; }
      function f() external { for (uint256 i = 1; i <= sold; i++) n++; } // ! medium
    `,
    "catching up with the clock": contract`
      mapping(address => uint256) last; mapping(uint256 => uint256) paid;
      function f() external { uint256 t = last[msg.sender]; while (t < block.timestamp) { paid[t]++; t += 1 days; } last[msg.sender] = t; } // ! medium
    `,
  },
});

testRule(pushPaymentLoop, {
  valid: {
    "a limit on each recipient's gas": contract`
      address[] all; function join() external { all.push(msg.sender); }
      function f() external { for (uint256 i; i < all.length; i++) all[i].call{value: 1, gas: 30_000}(""); }
    `,
  },
  invalid: {
    "a refund of the last bidder": contract`
      address leader; uint256 top;
      function bid() external payable { require(msg.value > top); payable(leader).transfer(top); leader = msg.sender; top = msg.value; } // ! medium
    `,
    "strangers' hooks": contract`
      IHook[] all; function join(IHook hook) external { all.push(hook); }
      function a() external { for (uint256 i; i < all.length; i++) all[i].run(i); } // ! medium
      function b() external { for (uint256 i; i < all.length; i++) try all[i].run(i) {} catch {} } // ! medium
    `,
  },
});
