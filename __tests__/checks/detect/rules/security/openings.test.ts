import { missingAccessControl } from "../../../../../src/checks/detect/rules/security/missing-access-control.js";
import { missingSlippage } from "../../../../../src/checks/detect/rules/security/missing-slippage.js";
import { pushPaymentLoop } from "../../../../../src/checks/detect/rules/security/push-payment-loop.js";
import { reentrancyNoEth } from "../../../../../src/checks/detect/rules/security/reentrancy-no-eth.js";
import { signatureReplay } from "../../../../../src/checks/detect/rules/security/signature-replay.js";
import { unboundedLoop } from "../../../../../src/checks/detect/rules/security/unbounded-loop.js";
import { testRule } from "../../../../support/rules.js";
import { contract, file } from "./sources.js";

testRule(missingAccessControl, {
  valid: {
    "callbacks that check their caller, and who began the loan": contract`
      IERC20 token; address pool;
      function uniswapV3SwapCallback(uint256 n) external { require(msg.sender == pool); token.transfer(pool, n); }
      function onFlashLoan(address initiator, uint256 n) external { require(msg.sender == pool && initiator == address(this)); token.transfer(pool, n); }
    `,
    "a loan of which the contract left a note": contract`
      IERC20 token; IHook pool; bytes32 expected;
      function borrow(uint256 n) external onlyOwner { expected = keccak256(abi.encode(n)); pool.run(n); }
      function receiveFlashLoan(uint256 n) external { require(msg.sender == address(pool) && expected == keccak256(abi.encode(n))); token.transfer(msg.sender, n); }
    `,
    "underscored functions that are guarded or personal": contract`
      mapping(address => uint256) notes;
      function _a(address who) external onlyOwner { notes[who] = 1; }
      function _b(uint256 n) external { notes[msg.sender] = n; }
    `,
    "a caller that a forwarder appends": contract`
      IHook oracle;
      function sender() private pure returns (address who) { assembly { who := shr(96, calldataload(sub(calldatasize(), 20))) } }
      function set(IHook next) external { require(sender() == owner); oracle = next; }
      function use() external { oracle.run(1); }
    `,
    "a notice board that guards nothing": contract`
      uint256 public note;
      function setNote(uint256 n) external { note = n; }
    `,
  },
  invalid: {
    "callbacks that anyone can bring about": contract`
      IHook hook; address pool;
      function lzReceive(uint256 id) external { hook.run(id); } // ! medium
      function onFlashLoan(address, uint256 id) external { require(msg.sender == pool); hook.run(id); } // ! medium
    `,
    "a helper that was left public": {
      message: "named as an internal function",
      code: contract`IHook hook;
        function _settle(uint256 id) public { hook.run(id); } // ! medium
      `,
    },
    "a caller who vouches for themselves": contract`
      function mayAct(address holder, address agent) internal pure returns (bool) { return holder == agent; }
      function a() external view { require(mayAct(msg.sender, msg.sender)); } // ! medium
      function b(address holder) external view { require(mayAct(holder, msg.sender)); }
    `,
    "an open setter of what others read, beside a guarded one": contract`
      uint256 public price; uint256 age;
      function setAge(uint256 n) external onlyOwner { age = n; }
      function setPrice(uint256 n) external { price = n; } // ! medium
    `,
  },
});

const trader = (members: string) => file`
  contract C is Base { IPool pool; IHook oracle; IERC20 token; mapping(address => uint256) held; ${members} }
  interface IPool {
    function trade(uint256 amount, uint256 minOut) external returns (uint256);
    function swap(int256 amount, uint160 sqrtPriceLimitX96) external returns (uint256);
    function getAmountOut(uint256 n) external view returns (uint256);
  }`;

testRule(missingSlippage, {
  valid: {
    "limits that are kept to": trader(`
      function a(uint256 least) external { require(pool.swap(5, 4295128740) >= least); }
      function b(uint256 least) external onlyOwner { pool.trade(token.balanceOf(address(this)), least); }
      function buy(uint256 minOut) external payable { uint256 n = msg.value / oracle.price(); require(n >= minOut); held[msg.sender] += n; }`),
    "a fixed rate, and the parameters of ERC-4626": trader(`
      function buy() external payable { held[msg.sender] += msg.value * 100; }
      function deposit(uint256 n, address to) external { token.transferFrom(msg.sender, address(this), n); held[to] += n / oracle.price(); }`),
  },
  invalid: {
    "limits that limit nothing": trader(`
      function a() external { pool.swap(5, 4295128740); } // ! medium
      function b(uint256 slippage) external { pool.trade(5, pool.getAmountOut(5) * slippage / 100); } // ! medium
      function c(uint256 least) external { pool.trade(token.balanceOf(address(this)), least); } // ! medium
      function sell(uint256 n, uint256 minOut) external { held[msg.sender] -= n; } // ! medium
    `),
    "a moving price and no way to bound it": trader(`
      function buy() external payable { held[msg.sender] += msg.value / oracle.price(); } // ! low
    `),
  },
});

const deal = (members: string) => contract`
  struct Deal { address payable maker; uint256 amount; }
  mapping(uint256 => Deal) deals; IERC20 token;
  function open(uint256 id) external payable { deals[id].maker = payable(msg.sender); }
  ${members}`;

testRule(pushPaymentLoop, {
  valid: {
    "a payee who is the caller, or whose refusal is survived": deal(`
      function cancel(uint256 id) external { require(msg.sender == deals[id].maker); deals[id].maker.transfer(1); payable(owner).transfer(1); }
      function liquidate(uint256 id) external { if (!deals[id].maker.send(1)) deals[id].amount++; }`),
  },
  invalid: {
    "one payee who can hold up the others": deal(`
      function liquidate(uint256 id) external { deals[id].maker.transfer(1); } // ! medium
      function settle(uint256 id) external {
        token.transfer(deals[id].maker, 1); // ! low
        token.transfer(owner, 1);
      }`),
  },
});

testRule(signatureReplay, {
  valid: {},
  invalid: {
    "a callee that is told nothing to know a repeat by": contract`
      IHook hook; bytes32 immutable domain;
      function check(bytes32 digest, bytes32 r) private view { require(ecrecover(digest, 27, r, r) == owner); }
      function a(uint256 n, bytes32 r) external { check(keccak256(abi.encode(domain, n)), r); hook.run(n); } // ! low
      function b(uint256 nonce, bytes32 r) external { check(keccak256(abi.encode(domain, nonce)), r); hook.run(nonce); }
    `,
  },
});

testRule(unboundedLoop, {
  valid: {},
  invalid: {
    "an array that is cleared by a new one": contract`
      address[] users;
      function join() external { users.push(msg.sender); }
      function reset() external { users = new address[](0); } // ! medium
    `,
  },
});

testRule(reentrancyNoEth, {
  valid: {},
  invalid: {
    "an id that is given out again": contract`
      uint256 next; mapping(uint256 => address) maker;
      function create(IHook hook) external {
        maker[next] = msg.sender;
        hook.run(1); // !
        next++;
      }
    `,
  },
});
