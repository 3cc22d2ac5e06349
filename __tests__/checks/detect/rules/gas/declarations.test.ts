import { calldataParameter } from "../../../../../src/checks/detect/rules/gas/calldata-parameter.js";
import { constableStates } from "../../../../../src/checks/detect/rules/gas/constable-states.js";
import { customErrors } from "../../../../../src/checks/detect/rules/gas/custom-errors.js";
import { immutableStates } from "../../../../../src/checks/detect/rules/gas/immutable-states.js";
import { redundantDefaultInit } from "../../../../../src/checks/detect/rules/gas/redundant-default-init.js";
import { storagePacking } from "../../../../../src/checks/detect/rules/gas/storage-packing.js";
import { testRule } from "../../../../support/rules.js";

const contract = (members: string, pragma = "^0.8.22") =>
  `pragma solidity ${pragma};\ncontract C {\n${members}\n}`;
const INITIALIZER = "modifier initializer() { _; } function initialize() external initializer {}";

testRule(constableStates, {
  valid: {
    "a variable that is set": contract("uint256 public fee = 1; function set() external { fee = 2; }"),
    "one set in a chain of assignments": contract(
      "uint256 public fee = 1; function set(uint256 a) external { a = fee = 2; }",
    ),
    "one that a derived contract sets": `${contract("uint256 public fee = 1;")} contract D is C { function set() external { delete fee; } }`,
    "one that assembly names": contract(
      "uint256 public fee = 1; function set() external { assembly { sstore(fee.slot, 2) } }",
    ),
    "a value known only at deployment": contract("address public owner = msg.sender;"),
    "an array": contract("uint8[2] public pair = [1, 2];"),
    "a contract that awaits its derived contracts": "abstract contract C { uint256 public fee = 1; }",
    "an upgradeable contract": contract(`uint256 public fee = 1; ${INITIALIZER}`),
  },
  invalid: {
    "numbers, strings and hashes": {
      code: contract(
        'uint256 public fee = 1e18 / 3; // !\nstring public name = "name"; // !\nbytes32 public role = keccak256("role"); // !',
      ),
      fixed: contract(
        'uint256 public constant fee = 1e18 / 3;\nstring public constant name = "name";\nbytes32 public constant role = keccak256("role");',
      ),
    },
    "slots that assembly relies on, without a fix": {
      code: contract(
        "uint256 public fee = 1; // !\nuint256 x; function get() external view returns (uint256 y) { assembly { y := sload(1) } }",
      ),
      fixed: null,
    },
    "a variable read before it is set, without a fix": {
      code: contract("uint256[] a = [fee];\nuint256 public fee = 1; // !"),
      fixed: null,
    },
  },
});

testRule(immutableStates, {
  valid: {
    "a variable with a setter": contract(
      "address public a; constructor() { a = msg.sender; } function set() external { a = msg.sender; }",
    ),
    "one set in a helper": contract(
      "address public a; constructor() { set(); } function set() private { a = msg.sender; }",
    ),
    "one that a derived contract's constructor sets": `${contract("address public a;")} contract D is C { constructor() { a = msg.sender; } }`,
    "a string": contract("string public name; constructor(string memory given) { name = given; }"),
    "an old compiler": contract("address public a = msg.sender;", "^0.5.0"),
    "an upgradeable contract": contract(`address public a = msg.sender; ${INITIALIZER}`),
  },
  invalid: {
    "a constructor's argument and an initial value": {
      code: contract(
        "address public owner = msg.sender; // !\nuint256 public cap; // !\nconstructor(uint256 given) { cap = given; }",
        "^0.8.0",
      ),
      fixed: contract(
        "address public immutable owner = msg.sender;\nuint256 public immutable cap;\nconstructor(uint256 given) { cap = given; }",
        "^0.8.0",
      ),
    },
    "a conditional assignment before 0.8.21, without a fix": {
      code: contract("uint256 public cap; // !\nconstructor(bool big) { if (big) cap = 9; }", "^0.8.0"),
      fixed: null,
    },
    "a contract whose runtime code is taken, without a fix": {
      code: `${contract("address public owner = msg.sender; // !")} contract D { bytes code = type(C).runtimeCode; }`,
      fixed: null,
    },
  },
});

testRule(calldataParameter, {
  valid: {
    "a parameter that is changed": contract("function f(uint256[] memory a) external pure { a[0] = 1; }"),
    "one passed on as memory": contract(
      "function f(bytes memory a) external { g(a); } function g(bytes memory) private {}",
    ),
    "one that is returned": contract(
      "function f(bytes memory a) external pure returns (bytes memory) { return a; }",
    ),
    "one that assembly reads": contract(
      "function f(bytes memory a) external pure { assembly { pop(mload(a)) } }",
    ),
    "one hashed on each turn of a loop": contract(
      "function f(bytes memory a) external pure { for (;;) keccak256(a); }",
    ),
    "a public function called internally": contract(
      'function f(string memory a) public {} function g() external { f(""); }',
    ),
    "a virtual function": contract("function f(bytes memory a) external virtual {}"),
    "a constructor": contract("constructor(bytes memory a) {}"),
  },
  invalid: {
    "parameters that are only read": {
      code: contract(
        "string s; function f(uint256[] memory a, // !\nstring memory memoryName) public { s = memoryName; a[a.length]; } // !",
      ),
      fixed: contract(
        "string s; function f(uint256[] calldata a,\nstring calldata memoryName) public { s = memoryName; a[a.length]; }",
      ),
    },
    "a nested array that is stored, without a fix": {
      code: contract("string[] s; function f(string[] memory a) external { s = a; } // !"),
      fixed: null,
    },
  },
});

testRule(customErrors, {
  valid: {
    "no string": contract(
      "error E(); function f(bool a) external pure { require(a); require(a, E()); revert E(); }",
    ),
    "a compiler without custom errors": contract('function f() external pure { revert("no"); }', "^0.7.0"),
  },
  invalid: {
    "each file once": {
      code: contract(
        'function f(bool a) external pure { require(a, "a"); // !\nrevert("b"); }\nmodifier m() { revert("c"); _; }',
      ),
      message: "3 strings",
      fixed: null,
    },
  },
});

testRule(storagePacking, {
  valid: {
    "a tight order": contract("uint128 a; uint128 b; uint256 c;"),
    "small values that do not fit together": contract("address a; uint256 b; address c;"),
    "constants in between": contract("uint128 a; uint256 constant B = 1; uint128 c;"),
    "a value that shares its base's slot":
      "contract B { address a; } contract C is B { bool b; uint256 c; address d; }",
    "a type from a missing import": `import "./Missing.sol"; ${contract("uint128 a; Missing b; uint128 c;")}`,
    "a struct that an upgradeable contract stores": `struct S { bool a; uint256 b; bool c; } ${contract(`S s; ${INITIALIZER}`)}`,
    "a struct that is never stored": contract(
      "struct S { bool a; uint256 b; bool c; } function f(S calldata) external {}",
    ),
    "an upgradeable contract": contract(`uint128 a; uint256 b; uint128 c; ${INITIALIZER}`),
  },
  invalid: {
    "state variables": {
      code: contract("uint128 public a;\nuint256 b = 2;\nuint128 c; // !"),
      message: "1 storage slot more than it needs. Put its small values side by side: `a, c, b`",
      fixed: contract("uint128 public a;\nuint128 c;\nuint256 b = 2;"),
    },
    "a variable whose comment would be left behind, without a fix": {
      code: contract("bool a;\n/// The cap.\nuint256 b;\nbool c; // !"),
      fixed: null,
    },
    "a struct inside a stored struct": contract(
      "struct S { bool a; uint256 b; bool c; } // !\nstruct T { S s; } mapping(uint256 => T) all;",
    ),
  },
});

testRule(redundantDefaultInit, {
  valid: {
    "other values": contract("uint256 a = 1; bool b = true;"),
    "constants, immutables and locals": contract(
      "uint256 constant A = 0; uint256 immutable B = 0; function f() external { uint256 c = 0; }",
    ),
  },
  invalid: {
    "each kind of zero": {
      code: contract(
        'bool a = false; // !\naddress b = address(0); // !\nstring c = ""; // !\nfunction f() external { delete a; delete b; delete c; }',
      ),
      fixed: contract(
        "bool a;\naddress b;\nstring c;\nfunction f() external { delete a; delete b; delete c; }",
      ),
    },
    "a value that a base's constructor may have set, without a fix": {
      code: "abstract contract B { constructor() { g(); } function g() internal virtual; }\ncontract C is B { uint256 a = 0; function g() internal override { a = 1; } } // !",
      fixed: null,
    },
  },
});
