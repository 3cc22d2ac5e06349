import { arbitrarySendErc20 } from "../../../../../src/checks/detect/rules/security/arbitrary-send-erc20.js";
import { arbitrarySendEth } from "../../../../../src/checks/detect/rules/security/arbitrary-send-eth.js";
import { controlledDelegatecall } from "../../../../../src/checks/detect/rules/security/controlled-delegatecall.js";
import { suicidal } from "../../../../../src/checks/detect/rules/security/suicidal.js";
import { txOrigin } from "../../../../../src/checks/detect/rules/security/tx-origin.js";
import { unprotectedInitializer } from "../../../../../src/checks/detect/rules/security/unprotected-initializer.js";
import { testRule } from "../../../../support/rules.js";
import { contract, file } from "./sources.js";

testRule(txOrigin, {
  valid: {
    "uses that grant nothing": contract`
      mapping(address => bool) blocked;
      mapping(address => uint256) lastBlock;
      event Seen(address who);
      function f() external {
        require(tx.origin == msg.sender && !blocked[tx.origin] && lastBlock[tx.origin] < block.number);
        if (tx.origin == address(1)) return;
        emit Seen(tx.origin);
      }
    `,
  },
  invalid: {
    "an access check, however it is written": contract`
      mapping(address => bool) admins;
      mapping(address => uint256) balances;
      modifier onlyOrigin() { if (owner != tx.origin) revert(); _; } // !
      function isOwner() public view returns (bool) { return tx.origin == owner; } // !
      function a() external view { address who = tx.origin; require(who == owner); } // !
      function b() external view { require(admins[tx.origin]); } // !
      function c() external view { require(msg.sender == owner || tx.origin == owner); } // !
      function d() external view { assembly { if iszero(eq(origin(), sload(0))) { revert(0, 0) } } } // !
      function e(uint256 n) external { require(balances[tx.origin] >= n); balances[msg.sender] += n; } // !
      function check(address who) private view { require(who == owner); }
      function g() external view { check(tx.origin); } // !
    `,
  },
});

testRule(controlledDelegatecall, {
  valid: {
    "a trusted target or a trusted caller": contract`
      address logic;
      mapping(address => bool) listed;
      mapping(bytes4 => address) facets;
      function set(address to) external onlyOwner { logic = to; listed[to] = true; facets[0] = to; }
      function a(bytes calldata data) external { logic.delegatecall(data); address(this).delegatecall(data); }
      function b(address to) external onlyOwner { to.delegatecall(""); }
      function c(address to) external { require(listed[to]); to.delegatecall(""); }
      function d(address to) external { require(to == logic); to.delegatecall(""); }
      function e(address to) external { to.delegatecall(""); revert(); }
      function g(address to, uint8 v, bytes32 r, bytes32 s) external { require(ecrecover(keccak256(abi.encode(to)), v, r, s) == owner); to.delegatecall(""); }
      function h(address to) external { require(IHook(logic).allows(to)); to.delegatecall(""); }
      fallback() external { facets[msg.sig].delegatecall(msg.data); }
    `,
  },
  invalid: {
    "a target that anyone names or stores": contract`
      struct Call { address to; bytes data; }
      address logic;
      function set(address to) external { logic = to; }
      function run(address to) private { assembly { pop(delegatecall(gas(), to, 0, 0, 0, 0)) } } // !
      function a(address to) external { require(to != address(0) && to.code.length > 0); to.delegatecall(""); } // ! high
      function b(Call[] calldata calls) external { calls[0].to.delegatecall(calls[0].data); } // !
      function c(bytes calldata data) external { run(abi.decode(data, (address))); }
      function d() external { msg.sender.delegatecall(""); } // !
      fallback() external { logic.delegatecall(msg.data); } // !
    `,
    "a list that anyone can add to": contract`
      mapping(address => bool) listed;
      function list(address to) external { listed[to] = true; }
      function f(address to) external { require(listed[to]); to.delegatecall(""); } // !
    `,
  },
});

testRule(arbitrarySendEth, {
  valid: {
    "what the recipient is owed or has just sent": contract`
      mapping(address => uint256) balances;
      mapping(address => bool) claimed;
      IERC20 token;
      function a(address payable to, uint256 n) external { balances[msg.sender] -= n; to.transfer(n); }
      function b() external { uint256 n = balances[msg.sender]; delete balances[msg.sender]; payable(msg.sender).transfer(n); }
      function c(address payable to) external payable { to.transfer(msg.value - 1); }
      function d() external { require(!claimed[msg.sender]); claimed[msg.sender] = true; payable(msg.sender).transfer(1 ether); }
      function e(uint256 n) external { token.transferFrom(msg.sender, address(this), n); payable(msg.sender).transfer(n / 2); }
    `,
    "a trusted caller or a trusted recipient": contract`
      mapping(bytes32 => mapping(address => bool)) roles;
      IHook authority;
      function grant(address who) external onlyOwner { roles["pay"][who] = true; }
      function renounce() external { roles["pay"][msg.sender] = false; }
      function a(address payable to) external onlyOwner { to.transfer(1); }
      function b(address payable to) external { if (!roles["pay"][msg.sender]) return; to.transfer(1); }
      function c() external { payable(owner).transfer(address(this).balance); }
      function d(address payable to) external { require(roles["pay"][to]); to.transfer(1); }
      function e(address payable to) external { require(authority.allows(msg.sender)); to.transfer(1); }
      function g(address payable to) external { authority.demand(msg.sender); to.transfer(1); }
    `,
    "one of several owners": contract`
      address[] owners;
      modifier onlyOwners() { bool found; for (uint256 i; i < owners.length; i++) if (owners[i] == msg.sender) found = true; require(found); _; }
      function f(address payable to) external onlyOwners { to.transfer(1); }
    `,
  },
  invalid: {
    "another's balance, at each function that lacks the check": contract`
      mapping(address => uint256) balances;
      function pay(address to, uint256 n) private { payable(to).transfer(n); }
      function a(address from, address to, uint256 n) external { balances[from] -= n; pay(to, n); } // !
      function b(uint256 n) external { require(balances[msg.sender] >= n); pay(msg.sender, n); } // !
      function c(address who, uint256 n) external { balances[who] -= n; pay(who, n); }
    `,
    "a payment to whoever asks": contract`
      uint256 total;
      address payable payee;
      modifier onlyAdmin() { msg.sender == owner; _; }
      function setPayee(address payable to) external { payee = to; }
      function a() external { payable(msg.sender).transfer(address(this).balance); } // ! high
      function b(address to, uint256 n) external lock { require(n <= address(this).balance); total -= n; to.call{value: n}(""); } // !
      function c() external { payee.transfer(total); } // !
      function d(address payable to) external onlyAdmin { to.transfer(1); } // !
      function e(address payable to) external { require(msg.sender != owner); to.transfer(1); } // !
      function g(address payable to, address admin) external { require(msg.sender == admin); to.transfer(1); } // !
      function h(address payable to) external { require(msg.sender == tx.origin); to.transfer(1); } // !
      function k(address to, IERC20 token) external { require(token.balanceOf(msg.sender) > 0); assembly { pop(call(gas(), to, selfbalance(), 0, 0, 0, 0)) } } // !
    `,
  },
});

testRule(arbitrarySendErc20, {
  valid: {
    "a source that is the caller or has agreed": contract`
      IERC20 token;
      mapping(address => mapping(address => bool)) operators;
      function allow(address who) external { operators[msg.sender][who] = true; }
      function pull(address from) private { token.transferFrom(from, address(this), 1); }
      function a() external { pull(msg.sender); token.transferFrom(address(this), msg.sender, 1); }
      function b(address from) external { require(from == msg.sender || operators[from][msg.sender]); pull(from); }
      function c(address from) external onlyOwner { pull(from); }
      function d(address from, uint8 v, bytes32 r, bytes32 s) external { require(ecrecover(keccak256(abi.encode(from)), v, r, s) == from); pull(from); }
      function e(address from) external { IHook(from).run(1); pull(from); }
      function g(address from) external { require(from == msg.sender); pull(from); }
      struct Loan { address borrower; uint256 turns; }
      function h(address from) external { Loan memory loan; loan.borrower = from; while (loan.turns < 3) loan.turns++; IHook(loan.borrower).run(1); pull(from); }
    `,
  },
  invalid: {
    "a source that anyone names, however the call is made": file`
      library Safe {
        function pull(IERC20 t, address from) internal { (bool ok, ) = address(t).call(abi.encodeCall(t.transferFrom, (from, address(this), 1))); require(ok); }
        function take(address t, address from) internal {
          assembly {
            let m := mload(0x40)
            mstore(m, 0x23b872dd00000000000000000000000000000000000000000000000000000000)
            mstore(add(m, 4), from)
            mstore(add(m, 36), caller())
            if iszero(call(gas(), t, 0, m, 100, 0, 32)) { revert(0, 0) }
          }
        }
      }
      contract C {
        using Safe for IERC20;
        IERC20 token;
        function a(address from) external { token.transferFrom(from, msg.sender, 1); } // ! high
        function b(address from) external { token.pull(from); } // !
        function c(address from) external { Safe.take(address(token), from); } // !
        function d(address from) external { address(token).call(abi.encodeWithSignature("transferFrom(address,address,uint256)", from, msg.sender, 1)); } // !
        function e(address from, bytes calldata s) external { token.permit(from, address(this), 1, s); token.transferFrom(from, msg.sender, 1); } // !
      }
    `,
  },
});

testRule(suicidal, {
  valid: {
    "a check on the caller": contract`
      function a() external onlyOwner { selfdestruct(payable(owner)); }
      function b() external { if (msg.sender == owner) end(); }
      function c() external { require(msg.sender == address(this)); end(); }
      function end() private { selfdestruct(payable(owner)); }
    `,
    "a check that is missing from view, or left to a derived contract": file`
      import "missing/Ownable.sol";
      abstract contract C is Ownable {
        function authorize() internal virtual;
        function a() external onlyAdmin { selfdestruct(payable(msg.sender)); }
        function b() external { require(msg.sender == admin()); selfdestruct(payable(msg.sender)); }
        function c() external { authorize(); selfdestruct(payable(msg.sender)); }
        function d() external { _checkOwner(); selfdestruct(payable(msg.sender)); }
        function e() external { require(hasRole(ADMIN, _msgSender())); selfdestruct(payable(msg.sender)); }
      }
    `,
  },
  invalid: {
    "no check, or one that does nothing": contract`
      modifier onlyAdmin() { if (msg.sender == owner) {} _; }
      function a() external { selfdestruct(payable(owner)); } // ! high
      function b() external onlyAdmin { assembly { selfdestruct(caller()) } } // !
      function c(bool force) external { require(force || msg.sender == owner); selfdestruct(payable(owner)); } // !
    `,
    "a check that a derived contract overrides away": file`
      contract A {
        address owner;
        function authorize() internal virtual { require(msg.sender == owner); }
        function close() external { authorize(); selfdestruct(payable(owner)); } // !
      }
      contract B is A { function authorize() internal override {} }
    `,
    "Solidity 0.4, where a function is public by default": file`
      pragma solidity ^0.4.11;
      contract C { function kill() { suicide(msg.sender); } } // !
    `,
  },
});

testRule(unprotectedInitializer, {
  valid: {
    "anything that stops a second call or a stranger": contract`
      bool ready;
      uint8 version;
      uint256 fee;
      modifier initializer() { if (version >= 1) revert(); version = 1; _; }
      function initialize(uint256 f) external initializer { fee = f; }
      function init(address first) external { require(owner == address(0)); owner = first; }
      function setUp(uint256 f) external { require(!ready); fee = f; ready = true; }
      function reinitialize(uint256 f) external onlyOwner { fee = f; }
    `,
    "a pool's initializer, a request, and a seat that is paid for": contract`
      mapping(uint256 => uint256) prices;
      uint256 count;
      uint256 last;
      function initializePool(uint256 id, uint256 price) external { require(prices[id] == 0); prices[id] = price; count++; }
      function initiateWithdrawal(uint256 n) external { last = n; }
      function outbid() external payable { require(msg.value > last); last = msg.value; owner = msg.sender; }
      function claim() external onlyOwner { count = 0; }
    `,
  },
  invalid: {
    "an initializer with no guard": {
      message: /set `owner`, which decides who may call `close`/,
      code: contract`
      uint256 fee;
      function initialize(address first) external { require(first != address(0)); setOwner(first); } // ! high
      function setOwner(address first) private { owner = first; }
      function close() external onlyOwner { fee = 0; }
    `,
    },
    "a flag that is never set, or never tested": contract`
      bool a;
      bool b;
      uint256 fee;
      function initialize(uint256 f) external { require(!a); fee = f; } // !
      function initializeV2(uint256 f) external { b = true; fee = f; } // !
    `,
    "a misnamed constructor and an open setter": file`
      pragma solidity ^0.4.11;
      contract Rubixi {
        address creator;
        function DynamicPyramid() { creator = msg.sender; } // !
        function changeCreator(address next) { creator = next; } // !
        function collect() { require(msg.sender == creator); creator.transfer(this.balance); }
      }
    `,
  },
});
