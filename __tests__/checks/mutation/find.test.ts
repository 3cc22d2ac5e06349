import { ignoredIn } from "../../../src/checks/changed-mutants.js";
import { altersOnlyAnEvent } from "../../../src/mutants/events.js";
import { findMutants } from "../../../src/mutants/find-mutants.js";
import { applyMutant } from "../../../src/mutants/mutant.js";
import { OPERATORS } from "../../../src/mutants/operators/index.js";
import { textOf } from "../../../src/solidity/source-file.js";
import { programOf } from "../../support/rules.js";

async function fileWith(members: string, pragma = "0.8.26") {
  const program = await programOf(`pragma solidity ${pragma};\ncontract Base { constructor(uint) {} }
contract C is Base {
${members}
}`);
  return [...program.files.values()][0];
}

const inFunction = (body: string) =>
  `uint total; event E(uint); error Bad(uint);
   function f(uint a, uint b, uint8 small, int signed, bool p, bool q, address to, bytes32 word) public { ${body} }`;

async function replacements(operator: string, members: string, pragma?: string) {
  const mutants = findMutants(await fileWith(members, pragma));
  return mutants.filter((mutant) => mutant.operator === operator).map(({ replacement }) => replacement);
}

const CASES: [operator: string, name: string, body: string, expected: string[]][] = [
  ["arithmetic", "swaps each operator", "total = a * b % 7;", ["a * b / 7", "a / b"]],
  ["arithmetic", "keeps the grouping", "total = a / b ** 2;", ["a * b ** 2", "(b * 2)"]],
  ["arithmetic", "leaves what changes nothing", "total = a + 0; total = a * 1;", []],
  [
    "arithmetic",
    "leaves literals that would not compile",
    "total = 1 + 2; total = 2 * 3; total = a * 0;",
    [],
  ],
  ["comparison", "moves the boundary and negates", "p = a < b;", ["a <= b", "a >= b"]],
  ["comparison", "never turns `> 0` into `!= 0`", "p = a > 0;", ["a >= 0", "a <= 0"]],
  ["comparison", "leaves the boundary of a minimum", "total = a < b ? a : b;", ["a >= b"]],
  ["comparison", "leaves the boundary of a clamp", "if (a > b) { a = b; }", ["a <= b"]],
  ["logical", "keeps the grouping", "p = p && q && p;", ["p && q || p", "(p || q)"]],
  ["bitwise", "swaps each operator", "total = (a & b) << 1;", ["(a & b) >> 1", "a | b"]],
  ["assignment", "reverses and overwrites", "total += a;", ["total -= a", "total = a"]],
  ["unary", "drops and reverses", "p = !q; total++;", ["q", "total--"]],
  ["unary", "moves a step whose value is used", "a = total++;", ["total--", "++total"]],
  ["swap-operands", "swaps where order matters", "total = a - b * 2; total = a + b;", ["b * 2 - a"]],
  ["swap-operands", "keeps a shift's type", "total = a << small; signed = signed >> a;", []],
  ["condition", "forces and negates an `if`", "if (p && q) total = a;", ["false", "true", "!(p && q)"]],
  ["condition", "leaves `true` to the removal of a `require`", "require(p);", ["false", "!p"]],
  ["condition", "forces a loop", "while (a < b) a++;", ["false", "true"]],
  [
    "literal",
    "changes numbers",
    "total = 0; total = 1; total = 255; total = 0xff;",
    ["1", "0", "254", "0xfe"],
  ],
  ["literal", "keeps units and exponents", "total = 3 days; total = 1e18;", ["4 days", "2e18"]],
  ["literal", "makes no zero divisor", "total = a / 1;", ["2"]],
  ["literal", "changes truth and text", 'p = true; word = keccak256("x");', ["false", '""']],
  ["literal", "leaves what would not compile", "p = word == 0; word = bytes32(0); uint[2] memory pair;", []],
  ["literal", "leaves messages", 'require(p, "no"); if (q) revert Bad(1); revert("never");', []],
  ["literal", "leaves a gas option", 'to.call{gas: 2300}("");', []],
  ["cast", "narrows inside the cast", "total = uint128(a);", ["uint128(uint64(a))"]],
  ["cast", "converts first from another type", "total = uint160(to);", ["uint160(uint80(uint160(to)))"]],
  ["cast", "leaves a value that fits", "total = uint256(small); total = uint64(3);", []],
  ["delegatecall", "becomes a call", 'to.delegatecall("");', ["to.call"]],
  [
    "delegatecall",
    "in assembly",
    "assembly { p := delegatecall(1, to, 2, 3, 4, 5) }",
    ["call(1, to, 0, 2, 3, 4, 5)"],
  ],
  ["statement-removal", "leaves a body for an `if`", "total = a; if (p) total = b;", ["", "{}"]],
  ["statement-removal", "leaves declarations and console calls", "uint c = a; console.log(a + 1);", []],
  ["statement-removal", "leaves a last, bare return", "return;", []],
  ["statement-revert", "replaces plain statements", "total = a; require(p); revert();", ["revert();"]],
  ["emit-removal", "removes an event", "emit E(a);", [""]],
  ["yul", "swaps instructions", "assembly { a := add(b, not(a)) }", ["sub(b, not(a))", "a"]],
  ["yul", "forces a branch", "assembly { if eq(a, b) { stop() } }", ["0", "1", "iszero(eq(a, b))"]],
];

test.each(CASES)("%s %s", async (operator, _, body, expected) => {
  expect(await replacements(operator, inFunction(body))).toEqual(expected);
});

test("every operator has a case", () => {
  const tested = new Set(["modifier-removal", ...CASES.map(([operator]) => operator)]);
  expect(OPERATORS.map(({ id }) => id).toSorted()).toEqual([...tested].toSorted());
});

test("a modifier is removed, but not the call of a base's constructor", async () => {
  const file = await fileWith("modifier once() { _; } constructor() Base(total) once {} uint total;");
  expect(findMutants(file).map(({ node }) => textOf(node))).toEqual(["once"]);
});

test("an immutable keeps its assignment where the compiler demands one", async () => {
  const members = "uint immutable x; constructor(uint a) Base(a) { x = a; }";
  expect(await replacements("statement-removal", members, "^0.8.0")).toEqual([]);
  expect(await replacements("statement-removal", members, "0.8.21")).toEqual([""]);
});

test("a pointer keeps the assignment that the compiler demands", async () => {
  const members =
    "struct S { uint x; } function s() internal pure returns (S storage p) { assembly { p.slot := 1 } }";
  expect(findMutants(await fileWith(members))).toEqual([]);
});

test("roles, slots and messages are left alone, and other constants are not", async () => {
  const members = `bytes32 constant MINTER_ROLE = keccak256("minter"); uint constant OWNER_SLOT = 5;
    string constant TOO_LATE = "late"; uint constant FEE = 30;`;
  expect(await replacements("literal", members)).toEqual(["31"]);
});

test("access control comes first, then transfers, state and events, and a removal before its variants", async () => {
  const file = await fileWith(
    inFunction(
      "emit E(a); a = b; require(p); total = a; payable(to).transfer(a); require(msg.sender == to);",
    ),
  );
  const ordered = findMutants(file).toSorted((a, b) => a.rank - b.rank);
  expect(ordered.filter(({ removes }) => removes).map(({ node }) => textOf(node))).toEqual([
    "require(msg.sender == to);",
    "payable(to).transfer(a);",
    "total = a;",
    "require(p);",
    "a = b;",
    "emit E(a);",
  ]);
  expect(ordered[1].removal).toBe(ordered[0]);
});

test("a mutant is applied at the right place after accents and CRLF", async () => {
  const file = await fileWith("// é😀\r\nuint x = 1 + /* é */ 1;");
  const [mutant] = findMutants(file);
  expect(applyMutant(mutant)).toMatch(/é😀\r\nuint x = 1 - +1;/);
});

test.each([
  ["// solassay-disable-next-line mutation -- only for indexers", []],
  ["// solassay-disable-next-line -- generated", []],
  ["// solassay-disable-next-line mutation/emit-removal -- only for indexers", ["statement-revert"]],
  ["// solassay-disable-next-line mutation", ["emit-removal", "statement-revert"]],
  ["// solassay-disable-next-line reentrancy -- safe", ["emit-removal", "statement-revert"]],
])("%s leaves %j", async (comment, left) => {
  const file = await fileWith(inFunction(`\n${comment}\nemit E(a);\n`));
  const isIgnored = ignoredIn(file);
  expect(findMutants(file).flatMap((mutant) => (isIgnored(mutant) ? [] : mutant.operator))).toEqual(left);
});

test.each([
  ["emit E(uint(word));", true],
  ["emit E(a - b);", false],
  ["emit E(total++);", false],
  ["emit E(gasleft());", false],
])("removing %s alters only an event: %s", async (statement, expected) => {
  const [removal, revert] = findMutants(await fileWith(inFunction(statement)));
  expect([removal.operator, altersOnlyAnEvent(removal)]).toEqual(["emit-removal", expected]);
  expect([revert.operator, altersOnlyAnEvent(revert)]).toEqual(["statement-revert", false]);
});
