import { arbitrarySendErc20 } from "../../../../../src/checks/detect/rules/security/arbitrary-send-erc20.js";
import { controlledDelegatecall } from "../../../../../src/checks/detect/rules/security/controlled-delegatecall.js";
import { gasGriefing } from "../../../../../src/checks/detect/rules/security/gas-griefing.js";
import { missingAccessControl } from "../../../../../src/checks/detect/rules/security/missing-access-control.js";
import { msgValueLoop } from "../../../../../src/checks/detect/rules/security/msg-value-loop.js";
import { noOpFunction } from "../../../../../src/checks/detect/rules/security/no-op-function.js";
import { reentrancyNoEth } from "../../../../../src/checks/detect/rules/security/reentrancy-no-eth.js";
import { spotPrice } from "../../../../../src/checks/detect/rules/security/spot-price.js";
import { unboundedLoop } from "../../../../../src/checks/detect/rules/security/unbounded-loop.js";
import { uninitializedState } from "../../../../../src/checks/detect/rules/security/uninitialized-state.js";
import { unsafeDowncast } from "../../../../../src/checks/detect/rules/security/unsafe-downcast.js";
import { weakPrng } from "../../../../../src/checks/detect/rules/security/weak-prng.js";
import { testRule } from "../../../../support/rules.js";
import { contract, file } from "./sources.js";

const takenAfter = (gate: string, call: string, mark = ""): string => file`${gate}
  contract C {
    IGate gate; IERC20 token;
    function take(address from) external { ${call}; token.transferFrom(from, address(this), 1); } ${mark}
  }`;

testRule(arbitrarySendErc20, {
  valid: {
    "a check that is a view only where it is implemented": takenAfter(
      `interface IGate { function admit(address who) external; }
       contract Gate is IGate { mapping(address => bool) staff; function admit(address who) external view { require(staff[who]); } }`,
      "gate.admit(msg.sender)",
    ),
    "such a question": takenAfter(
      `interface IGate { function staff(address who) external returns (bool); }
       contract Gate is IGate { mapping(address => bool) public staff; }`,
      "require(gate.staff(msg.sender))",
    ),
    "a check in another project": takenAfter(
      "interface IGate { function requireStaff(address who) external; }",
      "gate.requireStaff(msg.sender)",
    ),
  },
  invalid: {
    "a call that only takes note of the caller": takenAfter(
      `interface IGate { function requireNote(address who) external; }
       contract Gate is IGate { address last; function requireNote(address who) external { last = who; } }`,
      "gate.requireNote(msg.sender)",
      "// ! high",
    ),
  },
});

testRule(gasGriefing, {
  valid: {},
  invalid: {
    "less for callees that the owner chose": contract`
      address till; IHook hook; mapping(uint256 => bool) done;
      function a(uint256 id) external payable { require(!done[id]); done[id] = true; till.call{value: msg.value}(""); } // ! low
      function b(uint256 id) external { require(!done[id]); done[id] = true; try hook.run(id) {} catch {} } // ! medium
    `,
  },
});

testRule(controlledDelegatecall, {
  valid: {},
  invalid: {
    "less in a script that runs on another's storage": `struct Books { address admin; uint256 version; }
      contract Facet { Books books; function bump() external { books.version++; } }
      contract Migration {
        Books books;
        function migrate(address step) external { (bool ok, ) = step.delegatecall(""); require(ok); } // ! medium
      }`,
  },
});

testRule(noOpFunction, {
  valid: {
    "a check that is not marked as a view": contract`bool open; function checkOpen() external { require(open); }`,
  },
  invalid: {
    "a setter that only checks": contract`
      function setFee(uint256 fee) external { require(fee < 100); } // !
    `,
  },
});

testRule(uninitializedState, {
  valid: {},
  invalid: {
    "less where an earlier version may have set it": `contract C {
      bool ready;
      address till; // ! medium
      uint256 cap; // ! low
      modifier initializer() { require(!ready); ready = true; _; }
      function initialize() external initializer {}
      function pay() external payable { require(msg.value > cap); payable(till).transfer(msg.value); }
    }`,
  },
});

testRule(weakPrng, {
  valid: {},
  invalid: {
    "one seed once": contract`
      function looks() external view returns (uint256 hat, uint256 coat) {
        uint256 seed = uint256(keccak256(abi.encode(blockhash(block.number - 1))));
        hat = seed % 7; // !
        coat = (seed >> 64) % 9;
      }
    `,
  },
});

testRule(reentrancyNoEth, {
  valid: {
    "a balance that is tested afresh before it is debited": contract`
      mapping(address => uint256) credit;
      function a(IHook hook, uint256 fee) external {
        hook.run(credit[msg.sender]);
        if (credit[msg.sender] < fee) revert();
        credit[msg.sender] -= fee;
      }
    `,
  },
  invalid: {
    "one late write once as medium": contract`
      mapping(uint256 => bool) done;
      function a(IHook first, IHook second, uint256 id) external {
        require(!done[id]);
        first.run(id); // ! medium
        second.run(id); // ! low
        done[id] = true;
      }
    `,
    "less for an approval that is remembered": `interface IToken { function approve(address to, uint256 n) external; }
      contract C {
        mapping(IToken => bool) approved; address router;
        function a(IToken token) external {
          if (approved[token]) return;
          token.approve(router, type(uint256).max); // ! low
          approved[token] = true;
        }
      }`,
  },
});

testRule(spotPrice, {
  valid: {
    "a share of a treasury by circulating supply": file`
      interface IShare { function totalSupply() external view returns (uint256); function balanceOf(address) external view returns (uint256); }
      contract C {
        IShare share; IERC20 cash; address treasury;
        function quit(uint256 n) external {
          uint256 circulating = share.totalSupply() - share.balanceOf(treasury);
          cash.transferFrom(treasury, msg.sender, cash.balanceOf(treasury) * n / circulating);
        }
      }`,
  },
  invalid: {},
});

testRule(unsafeDowncast, {
  valid: {
    "more Ether than there is": contract`
      mapping(address => uint96) paid;
      function a() external payable { paid[msg.sender] += uint96(msg.value); }
    `,
  },
  invalid: {},
});

const markets = (check: string, mark = ""): string => contract`
  mapping(address => bool) listed; mapping(address => mapping(address => bool)) entered; mapping(address => address[]) markets; uint256 sum;
  function list(address market) external onlyOwner { listed[market] = true; }
  function enter(address who, address market) external {
    require(${check});
    entered[who][market] = true;
    markets[who].push(market);
  }
  function count(address who) external {
    for (uint256 i; i < markets[who].length; i++) sum++; ${mark}
  }
`;

testRule(unboundedLoop, {
  valid: {
    "a choice among what the owner listed": markets("listed[market] && !entered[who][market]"),
    "growth in a simulation that always reverts": `
      contract Store {
        address handler; uint256[] items; uint256 sum;
        function add() external { require(msg.sender == handler); items.push(1); }
        function count() external { for (uint256 i; i < items.length; i++) sum++; }
      }
      contract Handler { address router; Store store; function simulate() external { require(msg.sender == router); store.add(); revert(); } }
      contract Router { Handler handler; function simulate() external { handler.simulate(); } }`,
  },
  invalid: {
    "a listed thing that can be added twice": markets("listed[market]", "// ! medium"),
    "things that nobody listed": markets("!entered[who][market]", "// ! medium"),
  },
});

testRule(msgValueLoop, {
  valid: {},
  invalid: {
    "less for a router's check": contract`
      function a(uint256[] calldata amounts, address to) external payable {
        for (uint256 i; i < amounts.length; i++) require(msg.value >= amounts[i]); // ! low
        payable(to).transfer(msg.value);
      }
    `,
  },
});

testRule(missingAccessControl, {
  valid: {
    "a flag that is raised for one call": contract`
      bool busy; IHook hook; uint256 runs;
      function a() external { busy = true; hook.run(1); busy = false; }
      function back() external { require(busy); runs++; }
    `,
    "a claim whose proof is passed on": `
      contract Ledger { address front; bytes32 root; mapping(address => uint256) owed;
        function claim(address to, uint256 n, bytes32[] calldata path) external { require(msg.sender == front && keccak256(abi.encode(to, n, path)) == root); owed[to] = n; } }
      contract Front { Ledger ledger; function claim(address to, uint256 n, bytes32[] calldata path) external { ledger.claim(to, n, path); } }`,
  },
  invalid: {},
});
