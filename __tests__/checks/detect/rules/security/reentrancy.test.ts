import { reentrancyEth } from "../../../../../src/checks/detect/rules/security/reentrancy-eth.js";
import { reentrancyNoEth } from "../../../../../src/checks/detect/rules/security/reentrancy-no-eth.js";
import { testRule } from "../../../../support/rules.js";
import { contract, file } from "./sources.js";

testRule(reentrancyEth, {
  valid: {
    "effects first, a stipend, and a counter that nothing relied on": contract`
      mapping(address => uint256) balances;
      uint256 count;
      function a() external { uint256 due = balances[msg.sender]; balances[msg.sender] = 0; msg.sender.call{value: due}(""); count++; }
      function b() external { payable(msg.sender).transfer(balances[msg.sender]); balances[msg.sender] = 0; }
    `,
    "a lock under any name": contract`
      mapping(address => uint256) balances;
      function a() external lock { (bool ok, ) = msg.sender.call{value: balances[msg.sender]}(""); require(ok); balances[msg.sender] = 0; }
    `,
    "a lock written in the body": contract`
      mapping(address => uint256) balances;
      bool busy;
      function enter() private { if (busy) revert(); busy = true; }
      function f() external { enter(); (bool ok, ) = msg.sender.call{value: balances[msg.sender]}(""); require(ok); balances[msg.sender] = 0; busy = false; }
    `,
    "a transient lock": contract`
      mapping(address => uint256) balances;
      modifier guard() { assembly { if tload(0) { revert(0, 0) } tstore(0, 1) } _; assembly { tstore(0, 0) } }
      function f() external guard { (bool ok, ) = msg.sender.call{value: balances[msg.sender]}(""); require(ok); balances[msg.sender] = 0; }
    `,
    "a counting lock": contract`
      mapping(address => uint256) balances;
      uint256 entries;
      modifier counted() { entries += 1; uint256 mine = entries; _; require(mine == entries); }
      function f() external counted { (bool ok, ) = msg.sender.call{value: balances[msg.sender]}(""); require(ok); balances[msg.sender] = 0; }
    `,
    "a flag that shuts out a second claim": contract`
      mapping(address => uint256) balances;
      mapping(address => bool) claimed;
      function f() external { require(!claimed[msg.sender]); claimed[msg.sender] = true; (bool ok, ) = msg.sender.call{value: balances[msg.sender]}(""); require(ok); balances[msg.sender] = 0; }
    `,
    "a function that only the owner can enter": contract`
      uint256 fees;
      function f(address to) external onlyOwner { (bool ok, ) = to.call{value: fees}(""); require(ok); fees = 0; }
    `,
    "a write on another path": contract`
      mapping(address => uint256) balances;
      function f(bool pay) external { if (pay) { (bool ok, ) = msg.sender.call{value: balances[msg.sender]}(""); require(ok); } else balances[msg.sender] = 0; }
    `,
    "a modifier from a missing import, which may be a lock": file`
      import "missing/Guard.sol";
      contract C is Guard {
        mapping(address => uint256) balances;
        function f() external nonReentrant { (bool ok, ) = msg.sender.call{value: balances[msg.sender]}(""); require(ok); balances[msg.sender] = 0; }
      }
    `,
  },
  invalid: {
    "the textbook case": {
      message:
        /`withdraw` updates `balances\[…\]` only after `msg.sender.call`, so the callee can re-enter `withdraw`/,
      code: contract`
      mapping(address => uint256) balances;
      function withdraw(uint256 amount) external {
        require(balances[msg.sender] >= amount);
        (bool ok, ) = msg.sender.call{value: amount}(""); // ! high
        require(ok);
        balances[msg.sender] -= amount;
      }
    `,
    },
    "helpers, modifiers, pointers and assembly": contract`
      struct Account { uint256 due; bool paid; }
      mapping(address => Account) accounts;
      modifier once() { require(!accounts[msg.sender].paid); _; accounts[msg.sender].paid = true; }
      function send(address to, uint256 amount) private { assembly { if iszero(call(gas(), to, amount, 0, 0, 0, 0)) { revert(0, 0) } } }
      function clear(Account storage account) private { account.due = 0; }
      function a() external { Account storage own = accounts[msg.sender]; send(msg.sender, own.due); clear(own); } // !
      function b() external once { send(msg.sender, 1 ether); } // !
      function c(address to) external { Account memory own = accounts[to]; send(to, own.due); delete accounts[to]; } // !
    `,
    "a lock in name only": contract`
      mapping(address => uint256) balances;
      bool busy;
      modifier nonReentrant() { require(!busy); _; }
      modifier neverChecked() { busy = true; _; busy = false; }
      modifier tooLate() { require(!busy); _; busy = true; busy = false; }
      function a() external nonReentrant { (bool ok, ) = msg.sender.call{value: balances[msg.sender]}(""); require(ok); balances[msg.sender] = 0; } // !
      function b() external neverChecked { (bool ok, ) = msg.sender.call{value: balances[msg.sender]}(""); require(ok); balances[msg.sender] = 0; } // !
      function c() external tooLate { (bool ok, ) = msg.sender.call{value: balances[msg.sender]}(""); require(ok); balances[msg.sender] = 0; } // !
    `,
    "a way in that the lock does not cover": {
      message: "can re-enter `move`",
      code: contract`
      mapping(address => uint256) balances;
      function move(address to, uint256 amount) external { balances[msg.sender] -= amount; balances[to] += amount; }
      function withdraw() external lock { (bool ok, ) = msg.sender.call{value: balances[msg.sender]}(""); require(ok); balances[msg.sender] = 0; } // !
    `,
    },
    "a listed caller, and the owner of an order": contract`
      mapping(address => uint256) balances;
      mapping(address => bool) listed;
      mapping(uint256 => address) makers;
      mapping(uint256 => uint256) amounts;
      function list(address who) external onlyOwner { listed[who] = true; }
      function a() external { require(listed[msg.sender]); (bool ok, ) = msg.sender.call{value: balances[msg.sender]}(""); require(ok); balances[msg.sender] = 0; } // !
      function b(uint256 id) external { require(makers[id] == msg.sender); msg.sender.call{value: amounts[id]}(""); delete amounts[id]; } // !
      function c(uint256 id) external { require(makers[id] == msg.sender); makers[id].call{value: amounts[id]}(""); delete amounts[id]; } // !
    `,
    "Solidity 0.4": file`
      pragma solidity ^0.4.19;
      contract Dao {
        mapping(address => uint) credit;
        function withdraw(uint amount) {
          if (credit[msg.sender] >= amount) {
            if (!msg.sender.call.value(amount)()) throw; // !
            credit[msg.sender] -= amount;
          }
        }
      }
    `,
  },
});

testRule(reentrancyNoEth, {
  valid: {
    "a read-only call, a lock, and tokens taken in before they are credited": contract`
      mapping(address => uint256) balances;
      IERC20 token;
      uint256 supply;
      function a(IHook feed) external { require(balances[msg.sender] > 0); balances[msg.sender] = feed.price(); }
      function b(uint256 amount) external {
        uint256 shares = amount * supply / token.balanceOf(address(this));
        token.transferFrom(msg.sender, address(this), amount);
        supply += shares;
        balances[msg.sender] += shares;
      }
      function c() external lock { token.transfer(msg.sender, balances[msg.sender]); balances[msg.sender] = 0; }
    `,
    "a contract of the project that calls nothing": file`
      contract Points { mapping(address => uint256) points; function give(address to) external { points[to]++; } }
      contract C {
        Points immutable points = new Points();
        mapping(address => bool) claimed;
        function f() external { require(!claimed[msg.sender]); points.give(msg.sender); claimed[msg.sender] = true; }
      }
    `,
    "a condition that is tested again afterwards": contract`
      mapping(uint256 => bool) done;
      function f(IHook hook, uint256 id) external { require(!done[id]); hook.run(id); require(!done[id]); done[id] = true; }
    `,
  },
  invalid: {
    "the owner's token paid out before the balance is cleared": contract`
      mapping(address => uint256) balances;
      IERC20 token;
      function f() external { token.transfer(msg.sender, balances[msg.sender]); balances[msg.sender] = 0; } // ! low
    `,
    "a callback before a flag, a cap or a stale sum": contract`
      mapping(address => uint256) balances;
      mapping(address => bool) claimed;
      uint256 minted;
      function a() external { require(!claimed[msg.sender]); IHook(msg.sender).run(1); claimed[msg.sender] = true; } // !
      function b(address to) external { require(minted < 100); to.call(""); minted++; } // !
      function c(IERC20 token, uint256 amount) external {
        uint256 held = balances[msg.sender];
        token.transferFrom(msg.sender, address(this), amount); // !
        balances[msg.sender] = held + amount;
      }
    `,
  },
});
