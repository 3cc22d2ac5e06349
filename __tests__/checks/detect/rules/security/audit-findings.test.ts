import { arbitrarySendErc20 } from "../../../../../src/checks/detect/rules/security/arbitrary-send-erc20.js";
import { gasGriefing } from "../../../../../src/checks/detect/rules/security/gas-griefing.js";
import { spotPrice } from "../../../../../src/checks/detect/rules/security/spot-price.js";
import { suicidal } from "../../../../../src/checks/detect/rules/security/suicidal.js";
import { uncheckedTransfer } from "../../../../../src/checks/detect/rules/security/unchecked-transfer.js";
import { missingAccessControl } from "../../../../../src/checks/detect/rules/security/missing-access-control.js";
import { missingSlippage } from "../../../../../src/checks/detect/rules/security/missing-slippage.js";
import { pushPaymentLoop } from "../../../../../src/checks/detect/rules/security/push-payment-loop.js";
import { reentrancyNoEth } from "../../../../../src/checks/detect/rules/security/reentrancy-no-eth.js";
import { signatureReplay } from "../../../../../src/checks/detect/rules/security/signature-replay.js";
import { unboundedLoop } from "../../../../../src/checks/detect/rules/security/unbounded-loop.js";
import { testRule } from "../../../../support/rules.js";
import { contract, file } from "./sources.js";

const ORDERS = `struct Order { address maker; uint256 amount; uint256 ends; }
  mapping(uint256 => Order) orders; mapping(address => uint256) credit; IERC20 token;
  function extend(uint256 id) external { require(orders[id].maker == msg.sender); orders[id].ends++; credit[msg.sender] -= 1; }`;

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
    "a record that is paid to its holder, or cleared once it has expired": contract`${ORDERS}
      function push(address who) external { uint256 n = credit[who]; credit[who] = 0; token.transfer(who, n); }
      function pushEther(address payable who, uint256 n) external { credit[who] -= n; who.transfer(n); }
      function cancel(uint256 id) external { require(block.timestamp > orders[id].ends); delete orders[id]; }
    `,
    "a capacity that anyone may raise": contract`
      uint256 capacity; uint256 used;
      function grow(uint256 n) external { require(n > capacity); capacity = n; }
      function use() external { require(used++ < capacity); }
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
    "somebody else's record": contract`${ORDERS}
      function claim(uint256 id) external { uint256 n = orders[id].amount; orders[id].amount = 0; require(token.transfer(msg.sender, n)); } // ! medium
      function take(address from, uint256 n, address to) external { credit[from] -= n; token.transfer(to, n); } // ! medium
      function cancel(uint256 id) external { delete orders[id]; } // ! medium
    `,
    "a role that is kept in a set": contract`
      address[] members; mapping(address => uint256) position; IHook hook;
      function add(address who) external { require(position[who] == 0); members.push(who); position[who] = members.length; } // ! high
      function run() external { require(position[msg.sender] != 0); hook.run(1); }
    `,
    "an amount that is passed on to a contract that trusts this one": file`
      contract Ledger is Base { uint256 total; function book(uint256 amount) external onlyOwner { total += amount; } }
      contract Desk { Ledger ledger = new Ledger(); struct Report { uint256 gain; }
        function report(Report calldata given) external { ledger.book(given.gain); } // ! medium
      }`,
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
    function burn(int24 tickLower, int24 tickUpper, uint128 amount) external returns (uint256);
    function createPool() external returns (IPool);
    function getSlot0(bytes32 id) external view returns (uint160, int24, uint24);
    function getAmountOut(uint256 n) external view returns (uint256);
  }`;

testRule(missingSlippage, {
  valid: {
    "limits that are kept to": trader(`
      function a(uint256 least) external { require(pool.swap(5, 4295128740) >= least); }
      function b(uint256 least) external onlyOwner { pool.trade(token.balanceOf(address(this)), least); }
      function buy(uint256 minOut) external payable { uint256 n = msg.value / oracle.price(); require(n >= minOut); held[msg.sender] += n; }`),
    "liquidity whose amounts are checked, and a burn that only collects fees": trader(`
      function a(uint128 n, uint256 least) external { require(pool.burn(1, 2, n) >= least); }
      function b() external { pool.burn(1, 2, 0); }`),
    "a fixed rate, and the parameters of ERC-4626": trader(`
      function buy() external payable { held[msg.sender] += msg.value * 100; }
      function deposit(uint256 n, address to) external { token.transferFrom(msg.sender, address(this), n); held[to] += n / oracle.price(); }`),
  },
  invalid: {
    "limits that limit nothing": trader(`
      function a() external { pool.swap(5, 4295128740); } // ! medium
      function b(uint256 slippage) external { pool.trade(5, pool.getAmountOut(5) * slippage / 100); } // ! medium
      function c(uint256 least) external { pool.trade(token.balanceOf(address(this)), least); } // ! medium
      function d(uint128 n) external { pool.burn(1, 2, n); } // ! medium
      function g(IPool factory) external { factory.createPool().trade(5, 0); } // ! low
      function h() external {
        pool.trade(5, 0); // ! medium
        pool.trade(6, 0); // ! low
      }
      function e() internal returns (uint256) { return pool.trade(5, 0); } // ! low
      function sell(uint256 n, uint256 minOut) external { held[msg.sender] -= n; } // ! medium
    `),
    "a moving price and no way to bound it": trader(`
      function buy() external payable { held[msg.sender] += msg.value / oracle.price(); } // ! low
      uint256 supply;
      function sell(uint256 n) external {
        uint256 due = supply ** 2 - (supply - n) ** 2;
        supply -= n; held[msg.sender] -= n;
        payable(msg.sender).transfer(due); // ! low
      }
    `),
  },
});

testRule(spotPrice, {
  valid: { "a pool's fee": trader("function a() external { (, , held[owner]) = pool.getSlot0(0); }") },
  invalid: {
    "a pool that is asked by its id": trader(`
      function a() external { (uint160 price, , ) = pool.getSlot0(0); held[owner] = price; } // ! medium
    `),
  },
});

const DEPOSIT =
  "IERC20 token; function deposit(uint256 n) external { token.transferFrom(msg.sender, address(this), n); }";

testRule(arbitrarySendErc20, {
  valid: {
    "any call by a contract that nobody approves": contract`
      function run(address to, bytes calldata data) external { to.call(data); }`,
    "owners that are listed by their encoding": contract`${DEPOSIT} mapping(bytes => bool) isOwner;
      function run(address to, bytes calldata data) external { require(isOwner[abi.encode(msg.sender)]); to.call(data); }`,
    "a payer who is the caller or has signed": contract`IERC20 token; struct Offer { address from; bool lends; }
      function accept(Offer calldata offer, bytes32 r, bool isFirst) external {
        if (isFirst) require(ecrecover(keccak256(abi.encode(offer)), 27, r, r) == offer.from);
        token.transferFrom(offer.lends ? offer.from : msg.sender, owner, 1);
      }`,
    "a target that is listed, or is not the token": contract`${DEPOSIT} mapping(address => bool) listed;
      function a(address to, bytes calldata data) external { require(listed[to]); to.call(data); }
      function b(address to, bytes calldata data) external { require(to != address(token)); to.call(data); }`,
  },
  invalid: {
    "any call by a contract that users approve": contract`${DEPOSIT}
      function run(address to, bytes calldata data) external { to.call(data); } // ! medium
    `,
  },
});

testRule(uncheckedTransfer, {
  valid: {},
  invalid: {
    "the owner's token, through a library": file`
      library Moves {
        function take(IERC20 token, uint256 n) internal { token.transferFrom(msg.sender, address(this), n); } // ! medium
        function give(IERC20 token, uint256 n) internal { token.transfer(msg.sender, n); } // ! low
      }
      contract C { IERC20 token; mapping(address => uint256) held;
        function a(uint256 n) external { held[msg.sender] += n; Moves.take(token, n); }
        function b(uint256 n) external { held[msg.sender] -= n; Moves.give(token, n); }
      }`,
  },
});

testRule(gasGriefing, {
  valid: {},
  invalid: {
    "the owner's own call, which uses nothing up": contract`
      mapping(uint256 => IHook) hooks; uint256 rate;
      function set(uint256 id, uint256 n) external onlyOwner { rate = n; try hooks[id].run(n) {} catch {} } // ! low
    `,
  },
});

testRule(suicidal, {
  valid: {},
  invalid: {
    "mocks and tests among the sources": `import "forge-std/Test.sol";
      contract MockPool { function end() external { selfdestruct(payable(msg.sender)); } } // ! low
      contract Scenario is Test { function end() external { selfdestruct(payable(msg.sender)); } } // ! low
      contract Testament { function end() external { selfdestruct(payable(msg.sender)); } } // ! high
    `,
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
      uint256 head;
      function payNext() external { token.transfer(deals[head++].maker, 1); } // ! low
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
  valid: {
    "a list that one call fills and empties": contract`
      uint256[] queue; uint256 total;
      function fill(uint256[] calldata ids) private { for (uint256 i; i < ids.length; i++) queue.push(ids[i]); }
      function run(uint256[] calldata ids) external { fill(ids); delete queue; }
      function sum() external { for (uint256 i; i < queue.length; i++) total++; }`,
    "tokens that another contract lists": contract`
      IHook registry; address[] rewards; mapping(address => bool) isReward; uint256 total;
      function notify(address token) external {
        if (!isReward[token]) require(registry.allows(token));
        total++;
        if (!isReward[token]) { isReward[token] = true; rewards.push(token); }
      }
      function sum() external { for (uint256 i; i < rewards.length; i++) total++; }`,
  },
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
    "a nested mint, which takes the next id": contract`
      uint256 next; mapping(uint256 => address) holder; mapping(address => bool) served;
      function mint() external {
        require(!served[msg.sender]);
        uint256 id = next++;
        require(holder[id] == address(0));
        holder[id] = msg.sender;
        IHook(msg.sender).run(id); // ! medium
        served[msg.sender] = true;
      }
    `,
    "an NFT that is handed to the holder of a record": file`
      interface IERC721 { function safeTransferFrom(address from, address to, uint256 id) external; }
      contract C { IERC721 nft; mapping(uint256 => address) holder;
        function leave(uint256 id) external { require(holder[id] == msg.sender); nft.safeTransferFrom(address(this), msg.sender, id); delete holder[id]; } // ! medium
      }`,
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
