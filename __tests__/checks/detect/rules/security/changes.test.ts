import { guardRemoved } from "../../../../../src/checks/detect/rules/security/guard-removed.js";
import { interfaceChanged } from "../../../../../src/checks/detect/rules/security/interface-changed.js";
import { testRule } from "../../../../support/rules.js";
import { contract, file } from "./sources.js";

testRule(guardRemoved, {
  valid: {
    "a guard that is moved, replaced or renamed": {
      before: contract`
      bool paused;
      uint256 x;
      function a() external onlyOwner { x = 1; }
      function b() external lock { x = 1; }
      function c() external { require(!paused); x = 1; }
      function d() external onlyOwner { x = 1; }
    `,
      code: contract`
      bool stopped;
      bool busy;
      uint256 x;
      mapping(address => bool) admins;
      modifier running() { if (stopped) revert(); _; }
      function check() private view { if (msg.sender != owner) revert(); }
      function a() external { check(); x = 1; }
      function b() external { require(!busy); busy = true; x = 1; busy = false; }
      function c() external running { x = 1; }
      function d() external { require(admins[msg.sender]); x = 1; }
    `,
    },
    "a change to a hook that is left to derived contracts": {
      before: file`
        abstract contract C {
          uint256 x;
          function clock() internal view virtual returns (uint256);
          function count(address who) internal virtual;
          function vote() external { require(x < clock()); count(msg.sender); x++; }
        }
      `,
      code: file`
        abstract contract C {
          uint256 x;
          function count(address who) internal virtual returns (uint256);
          function vote() external { x += count(msg.sender); }
        }
      `,
    },
    "the loss of a check that is no guard, and a new function": {
      before: contract`
      uint256 x;
      function a(uint256 n) external { require(n > 0 && x < 100); x += n; }
      function b() public { x = 1; }
    `,
      code: contract`
      uint256 x;
      function a(uint256 n) external { x += n; }
      function b() internal { x = 1; }
      function c() external { x = 2; }
    `,
    },
  },
  invalid: {
    "each kind of guard": {
      before: contract`
      bool paused;
      bool ready;
      uint256 x;
      mapping(uint256 => address) makers;
      function make(uint256 id) external { makers[id] = msg.sender; }
      function a() external onlyOwner { x = 1; }
      function b(IHook hook) external lock { hook.run(1); }
      function c() external { require(!paused); x = 1; }
      function d() external { require(!ready); ready = true; x = 1; }
      function e(uint256 id) external { require(makers[id] == msg.sender); delete makers[id]; }
      function g(address from) external { require(from == msg.sender); x = 1; }
      function h() external view onlyOwner returns (uint256) { return x; }
      function k(uint256 n) external onlyOwner { x = n; }
      function m() external { if (msg.sender == owner) paused = true; x++; }
    `,
      message: /`a` no longer checks who is calling/,
      code: contract`
      bool paused;
      bool ready;
      uint256 x;
      mapping(uint256 => address) makers;
      function make(uint256 id) external { makers[id] = msg.sender; }
      function a() external { x = 1; } // ! high
      function b(IHook hook) external { hook.run(1); } // ! high
      function c() external { x = 1; } // ! high
      function d() external { x = 1; } // ! high
      function e(uint256 id) external { delete makers[id]; } // ! high
      function g(address from) external { x = 1; } // ! high
      function h() external view returns (uint256) { return x; } // ! medium
      function k(uint128 n) external { x = n; } // ! high
      function m() external { paused = true; x++; } // ! high
    `,
    },
    "a modifier or a hook that stops checking, at each function that used it": {
      before: file`
      contract A {
        address admin;
        uint256 x;
        modifier onlyAdmin() { require(msg.sender == admin); _; }
        function authorize() internal virtual { require(msg.sender == admin); }
        function a() external onlyAdmin { x = 1; }
        function b() external { authorize(); x = 1; }
      }
      contract B is A {}
    `,
      code: file`
      contract A {
        address admin;
        uint256 x;
        modifier onlyAdmin() { require(msg.sender != address(0)); _; }
        function authorize() internal virtual { require(msg.sender == admin); }
        function a() external onlyAdmin { x = 1; } // !
        function b() external { authorize(); x = 1; } // !
      }
      contract B is A { function authorize() internal override {} }
    `,
    },
    "a function that is exposed": {
      before: contract`
      uint256 x;
      function a() internal { x = 1; }
      function _b() private { x = 1; }
      function c() internal { x = 1; }
      function d() internal view returns (uint256) { return x; }
    `,
      message: /`a` was internal and can now be called from outside by anyone/,
      code: contract`
      uint256 x;
      function a() public { x = 1; } // ! high
      function b() external { x = 1; } // ! high
      function c() public onlyOwner { x = 1; } // ! medium
      function d() public view returns (uint256) { return x; } // ! low
    `,
    },
    "a modifier whose source is missing": {
      before: file`
      import "missing/Roles.sol";
      contract C is Roles { uint256 x; function f() external onlyRole(1) { x = 1; } }
    `,
      message: "has lost the modifier `onlyRole`",
      code: file`
      import "missing/Roles.sol";
      contract C is Roles { uint256 x; function f() external { x = 1; } } // ! medium
    `,
    },
  },
});

testRule(interfaceChanged, {
  valid: {
    "changes that leave the ABI as it was, and additions": {
      before: file`
      error Late();
      contract C {
        event Set(uint256 indexed value);
        function fee() external view returns (uint256) { return 1; }
        function f(address token, uint a) public { revert Late(); }
        function g() external {}
        function helper() internal {}
      }
    `,
      code: file`
      abstract contract Events { event Set(uint256 indexed renamed); error Late(); }
      contract C is Events {
        uint256 public fee;
        function f(IERC20 asset, uint256 b) external { revert Late(); }
        function g() external payable {}
        function added() external {}
      }
    `,
    },
    "a contract that is renamed": {
      before: file`
      contract Old { function f() external {} }
    `,
      code: file`
      contract New { function f() external {} }
    `,
    },
  },
  invalid: {
    "a signature that changes": {
      before: contract`
      struct Order { uint256 id; }
      function a(uint256) external {}
      function b() external returns (uint256) {}
      function c(Order calldata) external {}
      function d() external payable {}
      event Moved(address from);
      error Short(uint256 by);
    `,
      message: "The function `a(uint256)` of `C` is now `a(uint128)`",
      code: contract`
      struct Order { uint256 id; address maker; }
      function a(uint128) external {} // !
      function b() external returns (bool) {} // !
      function c(Order calldata) external {} // !
      function d() external {} // !
      event Moved(address indexed from); // !
      error Short(); // !
    `,
    },
    "a removal, once for a base and its derived contracts": {
      before: file`
      contract A { uint256 public total; }
      contract B is A {}
      contract D { event Gone(); }
    `,
      message: "The function `total()",
      code: file`
      contract A { uint256 total; } // !
      contract B is A {}
      contract D {} // !
    `,
    },
  },
});
