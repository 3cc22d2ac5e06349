import { lockedEther } from "../../../../../src/checks/detect/rules/security/locked-ether.js";
import { lostStorageWrite } from "../../../../../src/checks/detect/rules/security/lost-storage-write.js";
import { noOpFunction } from "../../../../../src/checks/detect/rules/security/no-op-function.js";
import { uninitializedState } from "../../../../../src/checks/detect/rules/security/uninitialized-state.js";
import { testRule } from "../../../../support/rules.js";
import { contract, file } from "./sources.js";

testRule(uninitializedState, {
  valid: {
    "a variable that is set in any way": contract`
      struct S { uint256 n; }
      uint256 a = 1;
      uint256 b;
      uint256 c;
      uint256 d;
      uint256 unread;
      S s;
      uint256[] list;
      mapping(uint256 => S) map;
      function bump(S storage p) private { p.n++; }
      function set() external { b = c = 2; bump(s); list.push(); S storage p = map[0]; p.n = 1; assembly { sstore(d.slot, 1) } }
      function get() external view returns (uint256) { return a + b + c + d + s.n + list[0] + map[0].n; }
    `,
    "a variable that a derived contract sets or still could": file`
      abstract contract A { uint256 x; function f() external view returns (uint256) { return x; } }
      contract B { uint256 y; function f() external view returns (uint256) { return y; } }
      contract D is B { constructor() { y = 1; } }
      contract Proxy { uint256 z; function f(address to) external returns (uint256) { to.delegatecall(""); return z; } }
    `,
  },
  invalid: {
    "a variable that is only read, or is hidden by a parameter": contract`
      address treasury; // ! high
      mapping(address => bool) listed; // !
      uint256 rate; // !
      constructor(uint256 rate) { rate = rate; }
      function f() external payable { require(listed[msg.sender]); payable(treasury).transfer(rate); }
    `,
  },
});

testRule(lockedEther, {
  valid: {
    "a way out, a refusal, and a base": file`
      library Pay { function out(address to) internal { assembly { pop(call(gas(), to, selfbalance(), 0, 0, 0, 0)) } } }
      contract A { receive() external payable {} function f() external { Pay.out(msg.sender); } }
      contract B { receive() external payable { revert(); } function f() external payable { require(msg.value == 0); } }
      contract D { receive() external payable {} }
      contract E is D { function f() external { selfdestruct(payable(msg.sender)); } }
      contract F is Base { uint256 x; function set() external payable onlyOwner { x = 1; } }
      contract G { fallback() external payable { address(1).delegatecall(msg.data); } }
    `,
  },
  invalid: {
    "no way out": file`
      contract A { receive() external payable {} } // ! medium
      contract B { mapping(address => uint256) b; function deposit() external payable { b[msg.sender] += msg.value; } } // !
      contract D { function buy(IERC20 t) external payable { t.transfer(msg.sender, 1); } } // !
      contract E { function f() external payable {} function out() private { payable(msg.sender).transfer(1); } } // !
    `,
  },
});

testRule(lostStorageWrite, {
  valid: {
    "a copy that is written back, returned, passed on or calculated with": contract`
      struct User { uint256 balance; bool active; }
      mapping(address => User) users;
      uint256 total;
      function save(User memory u) private { users[msg.sender] = u; }
      function bump(User memory u) private pure { u.balance++; }
      function a() external { User memory u = users[msg.sender]; u.active = true; users[msg.sender] = u; }
      function b() external returns (User memory u) { total++; u = users[msg.sender]; u.balance++; }
      function c() external { User memory u = users[msg.sender]; bump(u); save(u); }
      function d() external { User memory u = users[msg.sender]; u.balance /= 2; total += u.balance; }
      function e() external { User storage u = users[msg.sender]; u.balance++; }
      function g(uint256 n) external { User memory u = users[msg.sender]; u.balance += n; users[msg.sender].balance += n; }
      function h() external { uint256 n = total; while (n > 0) { n--; users[owner].balance++; } }
      function k() external { User memory u; u.balance = 1; total = 0; }
      function m() external view returns (uint256) { User memory u = users[msg.sender]; u.balance++; return u.balance; }
    `,
  },
  invalid: {
    "a change that is dropped": {
      message: /`u` is a copy of `users\[…\]`, so the change to `u.balance` never reaches storage/,
      code: contract`
      struct User { uint256 balance; bool active; }
      mapping(address => User) users;
      User[] list;
      uint256[] scores;
      event Changed(uint256 balance);
      function get() private view returns (User memory) { return users[msg.sender]; }
      function clear(User memory u) private pure { u.balance = 0; } // ! high
      function a() external { User memory u = users[msg.sender]; u.active = false; } // ! high
      function b(uint256 n) external { User memory u = get(); u.balance -= n; emit Changed(u.balance); } // ! high
      function c() external { for (uint256 i; i < list.length; i++) { User memory u = list[i]; u.balance++; } } // ! high
      function d() external { uint256[] memory copy = scores; copy[0] = 1; } // ! high
      function e() external { clear(users[msg.sender]); }
      function g(uint256 n) external { uint256 held = users[msg.sender].balance; held -= n; } // ! medium
      function h() external { User memory u = users[msg.sender]; require(u.active); u.active = false; payable(msg.sender).transfer(u.balance); } // ! high
      function k() external { User memory u = users[msg.sender]; delete u.balance; } // ! high
      function m(uint256 n) external { User memory u = users[msg.sender]; u.balance = u.balance - n; } // ! high
      function p() external { User memory u = users[msg.sender]; users[msg.sender] = u; u.active = true; } // ! high
      function q(uint256 n) external returns (uint256) { User memory u = users[msg.sender]; u.balance += n; return u.balance; } // ! high
      function r(address to) external { User memory u = users[msg.sender]; u.balance--; users[to].balance++; } // ! high
    `,
    },
  },
});

testRule(noOpFunction, {
  valid: {
    "any effect, and functions that are not meant to have one": contract`
      uint256 fee;
      event Ping();
      function set(uint256 n) private { if (n > 0) fee = n; }
      function a(uint256 n) external { set(n); }
      function b() external { emit Ping(); }
      function c(IHook hook) external { hook.run(1); }
      function d() external {}
      function e() external payable { require(msg.value > 0); }
      function g() external { revert(); }
      function h() external returns (uint256) { return fee; }
      function k() internal { require(fee > 0); }
      function m(uint256 n) internal virtual { n = n; }
      function p() external { assembly { sstore(0, 1) } }
    `,
  },
  invalid: {
    "a setter that sets nothing": contract`
      uint256 fee;
      mapping(address => uint256) limits;
      function a(uint256 n) external onlyOwner { n = fee; } // ! medium
      function b(uint256 n) external lock { fee == n; } // !
      function c(uint256 fee) external { fee = fee; } // !
      function d(uint256 n) external { uint256 limit = limits[msg.sender]; limit = n; } // !
      function e() external { fee = fee; } // !
      function g(uint256 n) external returns (bool) { limits[msg.sender] == n; return true; } // !
      function h(uint256 n) external { return; fee = n; } // !
      function k(uint256 n) external { require(n < 100); } // !
      function m(uint256 n) external { if (false) fee = n; } // !
    `,
  },
});
