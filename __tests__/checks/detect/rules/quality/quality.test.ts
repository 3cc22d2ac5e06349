import { deadCode } from "../../../../../src/checks/detect/rules/quality/dead-code.js";
import { missingNatspec } from "../../../../../src/checks/detect/rules/quality/missing-natspec.js";
import { missingView } from "../../../../../src/checks/detect/rules/quality/missing-view.js";
import { unusedState } from "../../../../../src/checks/detect/rules/quality/unused-state.js";
import { testRule } from "../../../../support/rules.js";

const contract = (members: string) => `contract C {\n${members}\n}`;

testRule(deadCode, {
  valid: {
    "functions and modifiers in use": contract(
      "modifier m() { a(); _; } function a() private { b(); } function b() internal {} function f() external m {}",
    ),
    "a function pointer": contract("function a() private {} function() internal p = a;"),
    "a use by a derived contract": `${contract("function a() internal {}")} contract D is C { function f() external { C.a(); } }`,
    "what a library or an abstract contract offers":
      "library L { function a() internal {} } abstract contract B { function a() internal {} }",
    "what a base offers": `${contract("function a() internal {}")} contract D is C {}`,
    "a contract that expects derived contracts": contract(
      "function a() internal {} function hook() internal virtual {}",
    ),
    "an override of a base that is missing":
      'import "./B.sol"; contract C is B { function hook() internal override {} }',
  },
  invalid: {
    "functions that only call each other": contract(
      "function a() private { b(); } // !\nfunction b() internal { a(); } // !",
    ),
    "a modifier that nothing applies": {
      code: contract("modifier onlyOwner() { _; } // !"),
      covers: "onlyOwner",
      message: "Apply it",
    },
    "a library's private function": "library L { function a() private {} } // !",
  },
});

testRule(unusedState, {
  valid: {
    "public variables, constants and gaps": contract(
      "uint256 public a; uint256 constant B = 1; uint256[50] private __gap;",
    ),
    "a use by a derived contract": `${contract("uint256 a;")} contract D is C { function f() external { a++; } }`,
    "a base that mirrors a layout": `${contract("uint256 a;")} contract D is C {}`,
    "a slot that assembly reads by number": contract(
      "uint256 a; function f() external { assembly { sstore(0, 1) } }",
    ),
    "a slot that an upgrade must keep": contract(
      "uint256 private retired; modifier initializer() { _; } function initialize() external initializer {}",
    ),
  },
  invalid: {
    "a variable hidden by a parameter": contract(
      "uint256 a; // !\nfunction f(uint256 a) external pure returns (uint256) { return a; }",
    ),
    "an abstract contract's private variable": "abstract contract B { uint256 private a; } // !",
  },
});

const returning = (body: string, header = "") =>
  contract(`uint256 x; uint256[] list; event E(); function write() private { x++; } modifier lock() { x = 1; _; } modifier positive() { require(x > 0); _; }
function f(C other) external ${header}returns (uint256 y) { ${body} }`);

testRule(missingView, {
  valid: {
    "a write": returning("(y, x) = (1, 2);"),
    "a write through a pointer": returning("uint256[] storage p = list; p[0] = 1;"),
    "a push": returning("list.push();"),
    "an event": returning("emit E();"),
    "a helper that writes": returning("write();"),
    "a call that may write": returning("other.f(other);"),
    "a write in assembly": returning("assembly { tstore(0, 1) }"),
    "a modifier that writes": returning("y = x;", "lock "),
    "a virtual function": returning("y = x;", "virtual "),
    "a payable function": returning("y = x;", "payable "),
  },
  invalid: {
    "a getter": { code: returning("y = x; // !\n"), fixed: returning("y = x;\n", "view ") },
    "writes to memory, under a modifier that only checks": {
      code: returning("uint256[] memory copy = list; copy[0]++; // !\n", "positive "),
      fixed: returning("uint256[] memory copy = list; copy[0]++;\n", "view positive "),
    },
  },
});

testRule(missingNatspec, {
  valid: {
    "both comment styles": contract(
      "/// One.\nfunction a() external {}\n/** Two. */\n// Aside.\nfunction b() public {}",
    ),
    "internal functions": contract("function a() internal {}"),
    "an implementation of an interface":
      "interface I {\n/// One.\nfunction a() external; } contract C is I { function a() external {} }",
  },
  invalid: { "a plain comment": contract("// One.\nfunction a() external {} // !") },
});
