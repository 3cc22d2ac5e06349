import { missingAccessControl } from "../../../../../src/checks/detect/rules/security/missing-access-control.js";
import { signatureReplay } from "../../../../../src/checks/detect/rules/security/signature-replay.js";
import { unprotectedUpgrade } from "../../../../../src/checks/detect/rules/security/unprotected-upgrade.js";
import { testRule } from "../../../../support/rules.js";
import { contract, file } from "./sources.js";

testRule(missingAccessControl, {
  valid: {
    "guarded, personal, paid and one-time settings": contract`
      IHook oracle; mapping(address => address) payee; mapping(uint256 => address) holder; uint256 top; uint256 last; uint256 note;
      function a(IHook next) external onlyOwner { oracle = next; }
      function b(address to) external { payee[msg.sender] = to; }
      function c(uint256 id, address to) external { require(holder[id] == address(0)); holder[id] = to; }
      function d(address to) external payable { require(msg.value > top); top = msg.value; holder[0] = to; }
      function e() external { last = oracle.price(); }
      function g(uint256 n) external { note = n; }
      function use(uint256 id) external { oracle.run(last); payable(payee[msg.sender]).transfer(top); payable(holder[id]).transfer(1); }
    `,
    "a deposit for another, and a router's sweep": contract`
      IERC20 token;
      function a(address to, uint256 n) external { token.transferFrom(msg.sender, to, n); }
      function sweep(address to) external { token.transfer(to, token.balanceOf(address(this))); }
    `,
    "modifiers that check, in any way": contract`
      IHook gate;
      modifier onlyA() { gate.demand(msg.sender); _; }
      modifier onlyB() { if (msg.sender == owner) _; }
      modifier onlyC() { if (msg.sender != owner) return; _; }
      modifier onlyD() virtual { _; }
      modifier onlyE() { check(); _; }
      function check() internal view { require(msg.sender == owner); }
    `,
    "a modifier from a missing import": `import "./Gone.sol";
      contract C is Gone { address to; function set(address a) external onlyOwner { to = a; } function pay() external { payable(to).transfer(1); } }`,
  },
  invalid: {
    "open setters": contract`
      IHook oracle; IERC20 token; address treasury; uint256 fee; bool paused; mapping(address => bool) minters; mapping(address => uint256) held;
      function a(IHook next) external { require(address(next) != address(0)); oracle = next; } // ! high
      function b(address next) external { require(next != treasury); treasury = next; } // ! high
      function c(address who, bool on) external { minters[who] = on; } // ! high
      function d(uint256 next) external { require(next < 100); fee = next; } // ! medium
      function e() external { paused = true; } // ! medium
      function g(address to, uint256 n) external { held[to] += n; } // ! medium
      function use(uint256 n) external {
        require(minters[msg.sender] && !paused);
        held[msg.sender] -= n;
        token.transfer(treasury, n * fee / oracle.price());
      }
    `,
    "an open way out for deposits": contract`
      IERC20 token; mapping(address => uint256) held;
      function deposit(uint256 n) external { token.transferFrom(msg.sender, address(this), n); held[msg.sender] += n; }
      function rescue(address to, uint256 n) external { require(token.transfer(to, n)); } // ! high
    `,
    "a right that is lent to anyone": file`
      contract Coin is Base { mapping(address => uint256) held; function issue(address to, uint256 n) external onlyOwner { held[to] += n; } }
      contract Desk { Coin coin = new Coin(); function reward(address to, uint256 n) external { coin.issue(to, n); } } // ! medium
    `,
    "modifiers that check nothing": contract`
      function isAdmin(address who) internal view returns (bool) { return who == owner; }
      modifier admin() { msg.sender == owner; _; } // ! high
      modifier staff() { isAdmin(msg.sender); _; } // !
      modifier onlyKeeper() { _; } // !
      modifier onlySelf() { require(msg.sender == msg.sender); _; } // !
      modifier onlyLogged() { if (msg.sender != owner) emit Refused(); _; } // !
      event Refused();
    `,
  },
});

const UUPS = `
  abstract contract Uups {
    bytes32 constant SLOT = 0x360894a13ba1a3210667c828492db98dca3e2076cc3735a920a3ca505d382bbc;
    function _authorizeUpgrade(address next) internal virtual;
    function upgradeTo(address next) external { _authorizeUpgrade(next); assembly { sstore(SLOT, next) } }
  }`;
const WALLET = `
  address admin; bool ready;
  function close() external { require(msg.sender == admin); selfdestruct(payable(admin)); }
  function start(address first) external { require(!ready); ready = true; admin = first; }`;

testRule(unprotectedUpgrade, {
  valid: {
    "a guarded hook, and one left to a derived contract": file`${UUPS}
      contract C is Uups, Base { function _authorizeUpgrade(address) internal override onlyOwner {} }`,
    "a guard from a missing import": `import "./Gone.sol";
      contract C is Gone { function _authorizeUpgrade(address) internal override onlyOwner {} }
      contract D is Gone { function _authorizeUpgrade(address) internal override { _checkOwner(); } }`,
    "an implementation that its constructor locks": `contract C { constructor() { ready = true; } ${WALLET} }`,
  },
  invalid: {
    "an open hook": file`${UUPS}
      contract C is Uups { function _authorizeUpgrade(address next) internal override { require(next != address(0)); } } // ! high
    `,
    "an open hook on a missing base": `import "./Gone.sol";
      contract C is Gone { function _authorizeUpgrade(address) internal override {} } // ! medium`,
    "an implementation that anyone can claim and destroy": `contract C { ${WALLET} // ! medium
      }`,
  },
});

const SIGNED = `mapping(address => uint256) nonces; mapping(bytes32 => bool) used; mapping(address => uint256) credit; bytes32 immutable domain;
  function check(bytes32 digest, bytes32 r) private view { require(ecrecover(digest, 27, r, r) == owner); }`;

testRule(signatureReplay, {
  valid: {
    "a nonce or a record, with a domain": contract`${SIGNED}
      function a(uint256 n, bytes32 r) external { check(keccak256(abi.encode(domain, n, nonces[msg.sender]++)), r); credit[msg.sender] += n; }
      function b(uint256 n, bytes32 r) external {
        bytes32 digest = keccak256(abi.encode(block.chainid, address(this), n));
        require(!used[digest]); used[digest] = true; check(digest, r); credit[msg.sender] += n;
      }
      function c(uint256 n, uint256 nonce, bytes32 r) external { require(nonce == nonces[msg.sender]++); check(keccak256(abi.encode(domain, n, nonce)), r); }
    `,
    "a check that changes nothing, and a digest that is handed in": contract`${SIGNED}
      function a(uint256 n, bytes32 r) external view { check(keccak256(abi.encode(n)), r); }
      function b(bytes32 digest, bytes32 r) external { check(keccak256(abi.encodePacked("\x19", digest)), r); credit[msg.sender] = 1; }
    `,
  },
  invalid: {
    "no nonce": {
      message: "any number of times",
      code: contract`${SIGNED}
      function a(uint256 n, bytes32 r) external { check(keccak256(abi.encode(domain, n)), r); credit[msg.sender] += n; } // ! high
      function b(uint256 n, bytes32 r) external { check(keccak256(abi.encode(domain, n, nonces[msg.sender])), r); credit[msg.sender] = n; } // ! medium
      function c(uint256 n, bytes32 r) external { check(keccak256(abi.encode(domain, n)), r); used[r] = true; credit[msg.sender] = n; } // !
      function d(uint256 n, bytes32 r) external { check(keccak256(abi.encode(domain, n)), r); require(credit[owner] >= n); credit[owner] -= n; } // !
    `,
    },
    "no chain or contract": {
      message: /good on any chain\. Sign `block.chainid`/,
      code: contract`${SIGNED}
      function a(uint256 n, bytes32 r) external { check(keccak256(abi.encode(address(this), n, nonces[msg.sender]++)), r); } // ! medium
      function b(uint256 n, bytes32 r) external { check(keccak256(abi.encode(block.chainid, n, nonces[msg.sender]++)), r); } // ! medium
    `,
    },
    "a verifier from a missing import": `import "./Gone.sol";
      contract C { address signer; uint256 total;
        function a(uint256 n, bytes calldata sig) external {
          require(keccak256(abi.encode(n)).toEthSignedMessageHash().recover(sig) == signer); // ! medium
          total += n;
        }
      }`,
  },
});
