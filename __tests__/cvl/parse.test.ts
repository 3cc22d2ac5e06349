import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import type { Expression, Node } from "../../src/cvl/ast.js";
import { CvlLimitError, CvlSyntaxError } from "../../src/cvl/error.js";
import { parseSpec } from "../../src/cvl/parse.js";
import { childrenOf, nodesIn, shapeOf } from "../../src/cvl/walk.js";

const EVERYTHING = `
import "helpers/math.spec";
using Token as token;
use rule solvent filtered { f -> !f.isView }
use invariant funded { preserved with (env e) { require e.msg.value == 0; } }
use builtin rule sanity;
sort Receipt;

links { token.pools[_].asset => [token, other]; token.owner => other; }

methods {
  function total() external returns (uint256) envfree;
  function token.positions(Vault.Id id, uint256[2][] keys) external returns uint128, address envfree optional;
  function _.hash(bytes memory data) internal with (env e) => hashOf(e, data) expect bytes32 ALL;
  function _.pair() external => pairOf(calledContract) expect (uint256, bool) UNRESOLVED;
  function _.poke() external => record() expect void;
  function _.rate() external => rates[calledContract] expect uint256;
  function _.a() external => ALWAYS(true);
  function _.b() external => DISPATCHER(optimistic=true, use_fallback=false);
  function _.c() external => PER_CALLEE_CONSTANT;
  function Lib.d(mapping(address => uint256) storage) internal => NONDET DELETE;
  function Oracle._ external => HAVOC_ECF;
  function _._ external => DISPATCH [Token.e(uint), _.f(), Token._,] default HAVOC_ALL;
  unresolved external in Vault.flash(bytes) => DISPATCH(optimistic=true) [Borrower._];
  unresolved external in _._ => DISPATCH [] default ASSERT_FALSE;
}

persistent ghost bool entered;
ghost mapping(address => mapping(uint => mathint)) owed { init_state axiom forall address a. forall uint i. owed[a][i] == 0; }
ghost weight(Receipt, uint256) returns uint256 { axiom exists Receipt r. weight(r, 0) > 0; }

hook Sload uint256 value token.balances[KEY address a].history[INDEX uint256 i] { require value <= (usum address b. held[b]); }
hook Sstore currentContract.(slot 3).(offset 32) uint128 next (uint128 previous) { havoc weight assuming weight@new(r, 0) > weight@old(r, 0); }
hook Tstore (slot 0x1f, offset 0) bool locked { entered = locked; }
hook ALL_SSTORE(uint slot, uint value) {}
hook CALL(uint g, address to, uint value, uint a, uint b, uint c, uint d) uint rc { assert executingContract != to; }
hook TIMESTAMP uint256 now {}
hook event Token.Transfer(address indexed from, address to, uint256 amount) {}

definition WAD returns uint256 = 10^18;
override definition applies(method f) returns bool = f.selector == sig:token.mint(address, Vault.Kind[]).selector;
override function split(uint256 x) returns (uint256, uint256) { if (x == 0) revert("empty"); else return (x, 0); }

strong invariant funded(address a) total() >= (sum address b, uint i. owed[b][i]) filtered { f -> f.contract == token } {
  preserved { requireInvariant funded(a); requireInvariant(funded(0)); requireInvariant simple; }
  preserved token.transfer(address to, uint256 amount) with (env e) {}
  preserved fallback() {}
  preserved constructor() {}
  preserved onTransactionBoundary with (env e) {}
}
weak invariant simple() (total() > 0);

/** Documented. */
rule everything(method f, method g) filtered { f -> applies(f), g -> sig:poke().selector in token } description "all of it" {
  env e; calldataarg args; storage start = lastStorage;
  Vault.Position[2] positions; uint256[] list = [1, 0xff]; uint256 sum; bool exists;
  a, b = split(1); (a, _) = split(2); owed[e.msg.sender][0] = -1; positions[0].size = ~a xor b >>> 2;
  token.transfer@withrevert(e, args) at start; f@norevert(e, args); exists(e); getPool().sync(e);
  reset_storage token; havoc currentContract.total, entered;
  require(sum > 0, "a reason"); assert (a > 0) => (b > 0), "a
    message"; satisfy lastStorage[token] != start[token];
}`;

function expression(text: string): Expression {
  return nodesIn(parseSpec(`rule r { assert ${text}; }`).tree, "assert")[0].condition;
}

function errorIn(text: string): CvlSyntaxError | undefined {
  try {
    parseSpec(text);
  } catch (error) {
    if (error instanceof CvlSyntaxError) return error;
    throw error;
  }
}

function expectNested(node: Node) {
  for (const child of childrenOf(node)) {
    if (!(node.start <= child.start && child.start < child.end && child.end <= node.end)) {
      throw new Error(`A ${child.kind} at ${child.start} lies outside its ${node.kind}`);
    }
    expectNested(child);
  }
}

test("reads every construct, each within the one around it", () => {
  const { tree, oldSpellings, comments } = parseSpec(EVERYTHING);
  const texts = (...kinds: Node["kind"][]) =>
    nodesIn(tree, ...kinds).map(({ start, end }) => EVERYTHING.slice(start, end));
  expect([oldSpellings, comments]).toMatchObject([[], [{ text: "/** Documented. */" }]]);
  expectNested(tree);
  expect(texts("method-entry")).toHaveLength(14);
  expect(texts("slot-key", "slot-position")).toEqual([
    "[KEY address a]",
    "[INDEX uint256 i]",
    "(slot 3)",
    "(offset 32)",
    "(slot 0x1f, offset 0)",
  ]);
  expect(texts("assignment")).toContain("(a, _) = split(2);");
  expect(nodesIn(tree, "method-entry").slice(1, 3)).toMatchObject([
    {
      pattern: { method: { contract: "token" } },
      returns: { values: [{}, {}] },
      envfree: true,
      optional: true,
    },
    {
      visibility: "internal",
      environment: { name: "e" },
      summary: { policy: "ALL", expect: [{ type: { name: "bytes32" } }] },
    },
  ]);
  expect(nodesIn(tree, "call").find(({ at }) => at)).toMatchObject({
    receiver: { name: "token" },
    tag: "withrevert",
    at: { name: "start" },
  });
  expect(nodesIn(tree, "require").at(-1)).toMatchObject({
    condition: { operator: ">" },
    message: "a reason",
  });
});

test.each([
  ["a => b => c", "a => (b => c)"],
  ["a <=> b => c || d && e", "a <=> (b => (c || (d && e)))"],
  ["a - b - c", "(a - b) - c"],
  ["a ^ b ^ c", "(a ^ b) ^ c"],
  ["-a ^ b * c", "(-(a ^ b)) * c"],
  ["!a == b", "(!a) == b"],
  ["!a in c", "!(a in c)"],
  ["a == b | c xor d & e << f + g", "a == (b | (c xor (d & (e << (f + g)))))"],
  ["a => b ? c : d ? e : f", "(a => b) ? c : (d ? e : f)"],
  ["a && forall uint x. b => c", "a && (forall uint x. (b => c))"],
])("%s is %s", (plain, bracketed) => {
  expect(shapeOf(expression(plain))).toBe(shapeOf(expression(bracketed)));
});

test.each([
  ["rule r { f()§\n assert x; }", "expected `;` but found `assert`"],
  ["rule r { assert x > §; }", "expected an expression but found `;`"],
  ["rule r { assert x;§", "expected `}` before the end of the file"],
  ["rule r { assert x; } §}", "expected a declaration but found `}`"],
  ["§rul r() {}", "expected a declaration such as"],
  ["rule r(env§) {}", "expected a name but found `)`"],
  ["rule r { x §== 1; }", "expected `=` or a call"],
  ["rule r { assert a < b §< c; }", "comparisons cannot be chained"],
  ["rule r { f@§withRevert(e); }", "expected `withrevert` or"],
  ["rule r { assert x > §10ether; }", "`10ether` is not a number"],
  ['rule r { assert x, §"open; }', "this string is never closed"],
  ["rule r {} §/* open", "this comment is never closed"],
  ["rule r { assert x §≥ 1; }", "the character U+2265"],
  ["methods { function f§ external; }", "expected the parameters of `f`"],
])("%s", (marked, message) => {
  expect(errorIn(marked.replace("§", ""))).toMatchObject({
    offset: marked.indexOf("§"),
    message: expect.stringContaining(message),
  });
});

test.each([
  ["brackets", `rule r { assert ${"f(".repeat(201)}`],
  ["operators", `rule r { assert ${"a && ".repeat(700)} a; }`],
  ["prefixes", `rule r { assert ${"!".repeat(50_000)}a; }`],
  ["fields", `rule r { assert a${".b".repeat(700)}; }`],
  ["branches", `rule r { ${"if (a) f(); else ".repeat(500)} f(); }`],
  ["quantifiers", `rule r { assert ${"forall uint x. ".repeat(500)} a; }`],
  ["bytes", " ".repeat(6 << 20)],
])("refuses too many %s", (_, text) => {
  expect(errorIn(text)).toBeInstanceOf(CvlLimitError);
});

test("reads OpenZeppelin's specs", () => {
  const folder = "node_modules/@uniswap/v4-core/lib/openzeppelin-contracts/certora/specs";
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".spec"),
  );
  expect(names).toHaveLength(26);
  for (const name of names) {
    const text = readFileSync(join(folder, name), "utf8");
    const { tree } = parseSpec(text);
    expectNested(tree);
    expect(nodesIn(tree, "rule")).toHaveLength(text.match(/^rule /gm)?.length ?? 0);
  }
});

const WORDS = EVERYTHING.match(/\/\*.*\*\/|"[^"]*"|\w+|<=>|>>>|[=!<>]=|[=-]>|\S/g) ?? [];

test("layout and comments never change the tree", () => {
  const gaps = fc.infiniteStream(fc.constantFrom(" ", "\r\n", "\t", "\u00A0", " /* ; */ ", ' // "\n'));
  const shape = shapeOf(parseSpec(EVERYTHING).tree);
  fc.assert(
    fc.property(
      gaps,
      (stream) => shapeOf(parseSpec(WORDS.map((word) => word + stream.next().value).join("")).tree) === shape,
    ),
    { numRuns: 10 },
  );
});

test("a damaged spec parses, or fails with a position inside it", () =>
  fc.assert(
    fc.property(
      fc.nat(WORDS.length),
      fc.nat(3),
      fc.array(fc.constantFrom(...WORDS), { maxLength: 2 }),
      (at, cut, added) => {
        const text = WORDS.toSpliced(at, cut, ...added).join(" ");
        const { offset = 0 } = errorIn(text) ?? {};
        return offset >= 0 && offset <= text.length;
      },
    ),
    { numRuns: 200 },
  ));
