import { missingSlippage } from "../../../../../src/checks/detect/rules/security/missing-slippage.js";
import { readOnlyReentrancy } from "../../../../../src/checks/detect/rules/security/read-only-reentrancy.js";
import { shareInflation } from "../../../../../src/checks/detect/rules/security/share-inflation.js";
import { spotPrice } from "../../../../../src/checks/detect/rules/security/spot-price.js";
import { unsafeDowncast } from "../../../../../src/checks/detect/rules/security/unsafe-downcast.js";
import { testRule } from "../../../../support/rules.js";
import { contract, file } from "./sources.js";

const MARKET = `
  struct Order { uint256 amountIn; uint256 amountOutMinimum; uint256 deadline; }
  interface IPool {
    function swap(uint256 amount, uint256 minOut) external returns (uint256);
    function fill(Order calldata order) external;
    function exchange(int128, int128, uint256, uint256) external;
    function setMinDelay(uint256 minDelay) external;
    function slot0() external view returns (uint160, int24, uint16);
    function getReserves() external view returns (uint256, uint256);
    function getAmountOut(uint256 n) external view returns (uint256);
    function consult() external view returns (uint256);
    function get_virtual_price() external view returns (uint256);
    function claim_admin_fees() external;
  }`;
const trader = (members: string) =>
  file`contract C is Base { IPool pool; IERC20 token; uint256 kept; ${members} } ${MARKET}`;

testRule(missingSlippage, {
  valid: {
    "a bound that is given, or checked afterwards": trader(`
      function a(uint256 least, uint256 by) external { pool.fill(Order(1, least, by)); }
      function b(uint256 least) external { require(pool.swap(1, 0) >= least); }
      function c(uint256 least) external { pool.swap(1, 0); if (token.balanceOf(address(this)) < least) revert(); }
      function d(uint256 least) external { pool.swap(pool.swap(1, 0), least); }
      function e(uint256 least, uint256 by) external { require(block.timestamp <= by); pool.fill(Order(1, least, block.timestamp)); }
      function g() external { pool.setMinDelay(0); }`),
  },
  invalid: {
    "a minimum of nothing, in any spelling": trader(`
      function a() external { pool.swap(5, 0); } // ! medium
      function b(uint256 by) external { Order memory o = Order({amountIn: 5, amountOutMinimum: 0, deadline: by}); pool.fill(o); } // !
      function c() external { pool.exchange(0, 1, 5, 1); } // !
      function sell(uint256 least) private { require(pool.swap(5, least) > 0); } // !
      function d() external { sell(0); }
      function g() external { pool.swap(5, 0); require(token.balanceOf(address(this)) > 0); } // ! medium
      function e(uint256 least) external { pool.fill(Order(5, least, block.timestamp + 60)); } // ! low
    `),
    "a router from a missing import": `import "./Gone.sol";
      contract C { ISwapRouter router;
        function a(uint256 n) external { router.exactInput(ISwapRouter.Params({amountIn: n, amountOutMinimum: 0})); } // !
        function b(uint256 n, address[] calldata p) external { router.swapExactTokensForTokens(n, 0, p, msg.sender, n); } // !
      }`,
  },
});

testRule(spotPrice, {
  valid: {
    "a price that is bounded, or not used": trader(`
      function a() external { (uint160 p, , ) = pool.slot0(); require(p < pool.consult() * 2); kept = p; }
      function b(uint256 least) external { uint256 n = pool.getAmountOut(1); require(n >= least); kept = n; }
      function c() external { (, , uint16 index) = pool.slot0(); kept = index; }`),
  },
  invalid: {
    "a price that decides an amount": trader(`
      function a() external { (uint160 p, , ) = pool.slot0(); token.transfer(msg.sender, p * 2); } // ! medium
      function b() external { pool.swap(5, pool.getAmountOut(5) * 99 / 100); } // ! medium
      function price() external view returns (uint256) { (uint256 x, uint256 y) = pool.getReserves(); return x / y; } // ! medium
      function preview() external view returns (uint256) { return pool.getAmountOut(1); } // ! low
      function c(IERC20 other) external { kept = token.balanceOf(address(pool)) * 1e18 / other.balanceOf(address(pool)); } // ! medium
    `),
  },
});

const vault = (minted: string, rest = "") => contract`
  IERC20 token; uint256 supply; uint256 counted; mapping(address => uint256) shares; ${rest}
  function assets() public view returns (uint256) { return token.balanceOf(address(this)); }
  function mint(address to, uint256 n) private { supply += n; shares[to] += n; }
  function deposit(uint256 n) external {
    ${minted}
    token.transferFrom(msg.sender, address(this), n);
  }`;

testRule(shareInflation, {
  valid: {
    "virtual shares": vault("mint(msg.sender, n * (supply + 1) / (assets() + 1));"),
    "counted assets": vault("mint(msg.sender, supply == 0 ? n : n * supply / counted); counted += n;"),
    "burnt shares": vault(
      "if (supply == 0) { mint(address(0), 1000); mint(msg.sender, n - 1000); } else mint(msg.sender, n * supply / assets());",
    ),
    "a seeded vault": vault(
      "mint(msg.sender, n * supply / assets());",
      "constructor() { mint(address(1), 1e18); }",
    ),
  },
  invalid: {
    "a share of the balance": vault("mint(msg.sender, supply == 0 ? n : n * supply / assets()); // ! medium"),
    "counted assets that anyone can add to": vault(
      "mint(msg.sender, supply == 0 ? n : n * supply / counted); counted += n; // ! medium",
      "function donate(uint256 n) external { token.transferFrom(msg.sender, address(this), n); counted += n; }",
    ),
    "a refusal of zero shares": vault(
      "uint256 m = supply == 0 ? n : n * 1e18 / (assets() * 1e18 / supply); require(m > 0); mint(msg.sender, m); // !",
    ),
  },
});

testRule(unsafeDowncast, {
  valid: {
    "numbers that fit, and parts of a word": contract`
      uint128 small; uint64 time; uint128 high;
      function a(uint256 n) external { require(n <= type(uint128).max); small = uint128(n); }
      function b(uint256 n) external { small = uint128(n); require(uint128(n) == n); }
      function c() external { time = uint64(block.timestamp); }
      function d(uint256 n) external { small = uint128(n); high = uint128(n >> 128); }
      function e(uint256 n) external { small = uint128(n % 1000); }
      function g(uint64 n) external { small = uint128(uint256(n)); }
    `,
  },
  invalid: {
    "amounts that are cut": contract`
      IERC20 token; uint96 small; uint128 wide; uint96 owed; uint256 price;
      function a(uint256 n) external { token.transferFrom(msg.sender, address(this), n); small += uint96(n); } // ! medium
      function e(uint256 n) external { token.transferFrom(msg.sender, address(this), n); wide += uint128(n); } // ! low
      function b(uint96 n) external { owed = uint96(uint256(n) * 1e18 / price); require(owed >= small); } // ! low
      function c(uint256 n) external onlyOwner { small = uint96(n); } // ! low
      function d(uint256 n) external { require(n > 0); small -= uint96(n); token.transfer(msg.sender, n); } // ! medium
    `,
  },
});

const pool = (view: string, mark = "") => contract`
  uint256 assets; uint256 supply;
  function rate() external view returns (uint256) { ${view} return assets * 1e18 / supply; }
  function leave(uint256 n) external lock {
    assets -= n;
    (bool ok, ) = msg.sender.call{value: n}("");${mark}
    require(ok);
    supply -= n;
  }`;

testRule(readOnlyReentrancy, {
  valid: {
    "a view that tests the lock": pool("require(status == 1);").replace(
      "uint256 private status",
      "uint256 status",
    ),
    "a rate that is read after the pool's lock was taken": trader(
      "function a() external { pool.claim_admin_fees(); kept = pool.get_virtual_price(); }",
    ),
  },
  invalid: {
    "a rate that is half updated under a lock": { code: pool("", " // ! medium"), message: "`rate` gives" },
    "a pool's rate that is trusted":
      trader(`function a() external view returns (uint256) { return pool.get_virtual_price(); } // !
    `),
  },
});
