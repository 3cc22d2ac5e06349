import { fixedGasTransfer } from "../../../../../src/checks/detect/rules/security/fixed-gas-transfer.js";
import { pushPaymentLoop } from "../../../../../src/checks/detect/rules/security/push-payment-loop.js";
import { returnBomb } from "../../../../../src/checks/detect/rules/security/return-bomb.js";
import { unboundedLoop } from "../../../../../src/checks/detect/rules/security/unbounded-loop.js";
import { testRule } from "../../../../support/rules.js";
import { contract, file } from "./sources.js";

testRule(returnBomb, {
  valid: {
    "a failure that reverts anyway, a bounded copy and a bare catch": contract`
      function a(address to) external returns (bytes memory) { (bool ok, bytes memory r) = to.call(""); require(ok); return r; }
      function b(address to) external returns (bool ok) { assembly { ok := call(50000, to, 0, 0, 0, 0, 32) } }
      function c(IHook hook) external { try hook.run{gas: 50_000}(1) {} catch {} }
      function d(address to) external { assembly { if iszero(call(gas(), to, 0, 0, 0, 0, 0)) { returndatacopy(0, 0, returndatasize()) revert(0, returndatasize()) } } }
    `,
    "a target that is fixed or is the contract itself": contract`
      address immutable trusted = msg.sender;
      function f() external { trusted.call{gas: 9000}(""); address(this).call{gas: 9000}(""); }
    `,
  },
  invalid: {
    "limited gas, whether or not the data is named": contract`
      function a(address to) external { (bool ok, ) = to.call{gas: 50_000}(""); require(ok); } // !
      function b(address to) external view returns (bytes memory r) { (, r) = to.staticcall{gas: 50_000}(""); } // !
    `,
    "a tolerated failure whose data is taken": contract`
      event Failed(bytes reason);
      function a(address to) external { (bool ok, bytes memory r) = to.call(""); if (!ok) emit Failed(r); } // !
      function b(IHook hook) external { try hook.run(1) {} catch (bytes memory r) { emit Failed(r); } } // !
      function c(IHook hook) external { try hook.describe() returns (string memory) {} catch {} } // !
      function d(address to) external returns (bool ok) {
        assembly {
          ok := call(50000, to, 0, 0, 0, 0, 0) // !
          returndatacopy(mload(0x40), 0, returndatasize())
        }
      }
    `,
  },
});

testRule(fixedGasTransfer, {
  valid: {
    "a token's transfer, a function of that name, and a call with all the gas": contract`
      function transfer(uint256) public {}
      function f(IERC20 token, C other, address to) external { token.transfer(to, 1); other.transfer(1); transfer(1); to.call{value: 1}(""); }
    `,
  },
  invalid: {
    "transfer and send, however the address is come by": {
      message: /`transfer` gives `payable\(msg.sender\)`/,
      code: contract`
      struct Payee { address payable wallet; }
      Payee[] payees;
      function who() private view returns (address payable) { return payees[0].wallet; }
      function f() external {
        payable(msg.sender).transfer(1); // !
        require(payees[0].wallet.send(1)); // !
        who().transfer(1); // !
      }
    `,
    },
    "a stipend spelled out": contract`
      uint256 constant STIPEND = 2300;
      function f(address to) external {
        to.call{value: 1, gas: STIPEND}(""); // !
        assembly { pop(call(0, to, 1, 0, 0, 0, 0)) } // !
      }
    `,
    "an address of a type from a missing import": file`
      import "missing/Ownable.sol";
      contract C is Ownable {
        function f() external { payable(owner()).transfer(1); } // !
        function g() external { owner.transfer(1); } // !
      }
    `,
  },
});

testRule(unboundedLoop, {
  valid: {
    "an array with a cap": contract`
      address[] users;
      uint256 total;
      uint256 max = 50;
      uint256 joined;
      function c() external { require(joined++ < max); users.push(msg.sender); }
      function a() external { require(users.length < 100); users.push(msg.sender); }
      function b() external { users.push(msg.sender); if (users.length > max) revert(); }
      function f() external { for (uint256 i; i < users.length; i++) total++; }
    `,
    "an array that only the owner grows": contract`
      address[] users;
      uint256 total;
      function add(address user) external onlyOwner { users.push(user); }
      function f() external { for (uint256 i; i < users.length; i++) total++; }
    `,
    "pages, a gas limit and a binary search": contract`
      address[] users;
      uint256 total;
      function join() external { users.push(msg.sender); }
      function a(uint256 from, uint256 count) external {
        uint256 end = from + count;
        if (end > users.length) end = users.length;
        for (uint256 i = from; i < end; i++) total++;
      }
      function b() external { for (uint256 i; i < users.length && i < 20; i++) total++; }
      function c() external { for (uint256 i; i < users.length; i++) { if (gasleft() < 50_000) break; total++; } }
      function d(address who) external {
        (uint256 low, uint256 high) = (0, users.length);
        while (low < high) { uint256 mid = (low + high) / 2; if (users[mid] < who) low = mid + 1; else high = mid; }
        total = low;
      }
      function e(uint256 most) external { uint256 done; while (total < users.length && done < most) { total++; done++; } }
      function g(uint256 most) external { uint256 n = users.length < most ? users.length : most; for (uint256 i; i < n; i++) total++; }
    `,
    "a fixed count and a capped argument": contract`
      uint256[8] slots;
      function a() external { for (uint256 i; i < slots.length; i++) slots[i]++; }
      function b(uint256[] calldata ids) external { require(ids.length <= 50); for (uint256 i; i < ids.length; i++) slots[0]++; }
    `,
  },
  invalid: {
    "an array that anyone joins, in each kind of loop": {
      message: /`a` loops over `users`, which anyone can grow without limit through `join`/,
      code: contract`
      address[] users;
      uint256 total;
      function join() external payable { require(msg.value > 0); users.push(msg.sender); }
      function a() external { for (uint256 i; i < users.length; i++) total++; } // ! medium
      function b() external onlyOwner { uint256 n = users.length; for (uint256 i; i != n; ) { total++; unchecked { ++i; } } } // ! medium
      function c() external { for (uint256 i = users.length; i > 0; i--) total++; } // ! medium
      function d() external { while (users.length > 0) users.pop(); } // ! medium
      function e() external { address[] memory copy = users; uint256 i; do { total++; } while (++i < copy.length); } // ! medium
      function g() external { delete users; } // ! medium
      function h(address who) external { for (uint256 i; i < users.length; i++) if (users[i] == who) { total = i; break; } } // ! medium
      function k() external view returns (uint256 n) { for (uint256 i; i < users.length; i++) n++; } // ! low
      function m() external { while (total < users.length) total++; } // ! medium
    `,
    },
    "a counter and a mapping": contract`
      mapping(uint256 => address) users;
      uint256 count;
      function join() external { users[count++] = msg.sender; }
      function f() external { for (uint256 i; i < count; i++) delete users[i]; } // ! medium
    `,
    "a set in a library, grown by a derived contract": file`
      library Sets {
        struct Set { address[] values; mapping(address => bool) has; }
        function add(Set storage s, address a) internal { if (!s.has[a]) { s.has[a] = true; s.values.push(a); } }
        function size(Set storage s) internal view returns (uint256) { return s.values.length; }
      }
      abstract contract Pool {
        using Sets for Sets.Set;
        Sets.Set members;
        uint256 total;
        function pay() external { each(); }
        function each() private { for (uint256 i; i < members.size(); i++) total++; } // ! medium
      }
      contract Open is Pool { function join() external { Sets.add(members, msg.sender); } }
    `,
    "a list of the caller's that others can add to": contract`
      mapping(address => uint256[]) locks;
      function lockFor(address who) external { locks[who].push(1); }
      function f() external { uint256[] storage own = locks[msg.sender]; for (uint256 i; i < own.length; i++) own[i] = 0; } // ! medium
    `,
    "the caller's own array as info": contract`
      mapping(address => uint256[]) locks;
      function add() external { locks[msg.sender].push(1); }
      function a() external { for (uint256 i; i < locks[msg.sender].length; i++) locks[msg.sender][i] = 0; } // ! info
      function b(uint256[] calldata ids) external { for (uint256 i; i < ids.length; i++) delete locks[msg.sender][ids[i]]; } // ! info
    `,
  },
});

testRule(pushPaymentLoop, {
  valid: {
    "a failure that is survived, and a fixed recipient": contract`
      address payable[] payees;
      mapping(address => uint256) owed;
      function a() external { for (uint256 i; i < payees.length; i++) if (!payees[i].send(1)) owed[payees[i]]++; }
      function b() external { for (uint256 i; i < payees.length; i++) payable(owner).transfer(1); }
      function c(IERC20 token, address[] calldata to) external { for (uint256 i; i < to.length; i++) token.transfer(to[i], 1); }
      function d(address who) external { for (uint256 i; i < payees.length; i++) if (payees[i] == who) { payees[i].transfer(1); return; } }
    `,
  },
  invalid: {
    "a stored list, paid in any way that reverts": contract`
      struct Payee { address payable wallet; uint256 share; }
      Payee[] payees;
      uint256 next;
      function pay(address to, uint256 amount) private { (bool ok, ) = to.call{value: amount}(""); if (!ok) revert(); }
      function a() external { for (uint256 i; i < payees.length; i++) payees[i].wallet.transfer(1); } // ! medium
      function b() external { for (uint256 i; i < payees.length; i++) { Payee memory p = payees[i]; require(p.wallet.send(p.share)); } } // ! medium
      function c() external { for (uint256 i; i < payees.length; i++) pay(payees[i].wallet, 1); } // ! medium
      function d() external { while (next < payees.length) payees[next++].wallet.transfer(1); } // ! medium
      function e() external { while (payees.length > 0) { pay(payees[payees.length - 1].wallet, 1); payees.pop(); } } // ! medium
      function g(IERC20 token) external { for (uint256 i; i < payees.length; i++) require(token.transfer(payees[i].wallet, 1)); } // ! low
      function h(address payable[] calldata to) external { for (uint256 i; i < to.length; i++) to[i].transfer(1); } // ! low
    `,
  },
});
