import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

import { parseFast } from "../../../src/solidity/parse/fast.js";
import { parse } from "../../../src/solidity/parse/parse.js";
import { parseReference } from "../../../src/solidity/parse/reference.js";

/** The reference parser is slow, so a run takes every so-manyth file. `PARITY_STRIDE=1` takes them all. */
const STRIDE = Number(process.env.PARITY_STRIDE ?? 12);
const MAX_SAMPLED_BYTES = STRIDE === 1 ? Infinity : 25_000;

const PACKAGES = process.env.PARITY_FOLDERS?.split(",") ?? [
  "node_modules/@openzeppelin/contracts",
  "node_modules/solady/src",
  "node_modules/@uniswap/v4-core/src",
  "node_modules/@uniswap/v4-core/lib/solmate/src",
];

/** Where two trees first differ. An absent field and a null one are the same to their readers. */
function difference(ours: unknown, theirs: unknown, path = ""): string | undefined {
  if (typeof ours !== "object" || typeof theirs !== "object" || !ours || !theirs) {
    const same = (ours ?? null) === (theirs ?? null);
    return same ? undefined : `${path}: ${JSON.stringify(ours)} for ${JSON.stringify(theirs)}`.slice(-400);
  }
  const [a, b] = [ours as Record<string, unknown>, theirs as Record<string, unknown>];
  for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
    const found = difference(a[key], b[key], "type" in b ? `${b.type}@${b.range}.${key}` : `${path}.${key}`);
    if (found) return found;
  }
  return undefined;
}

async function disagreement(text: string) {
  const { tree, code } = await parse(text);
  return difference(tree.children, parseReference(code, () => 0, 600_000).children);
}

test.each(PACKAGES)(
  "both parsers give the same trees for %s, and the fast one needs no fallback",
  async (folder) => {
    const texts = readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((path) => path.endsWith(".sol") && statSync(join(folder, path)).isFile())
      .sort()
      .map((path) => ({ path, text: readFileSync(join(folder, path), "utf8") }));
    const sample = texts.filter(({ text }, index) => index % STRIDE === 0 && text.length < MAX_SAMPLED_BYTES);
    const faults: string[] = [];
    for (const { path, text } of sample) {
      const found = await disagreement(text);
      if (found) faults.push(`${path} ${found}`);
    }
    for (const { path, text } of texts)
      if (!parseFast((await parse(text)).code).tree) faults.push(`${path} fell back`);
    expect(sample.length).toBeGreaterThan(0);
    expect(faults).toEqual([]);
  },
);

const inFunction = (statements: string) => `contract C { function f() public { ${statements} } }`;

test.each([
  inFunction('revert("no"); revert(); revert E(1); revert L.E({a: 1});'),
  inFunction("abi.decode(data, (uint256[], S[], L.S[][], uint8[2], address));"),
  inFunction(
    "assembly { let a := b let c, d := g(a) if a { leave } switch a case 0 {} default {} for {} a {} { break } }",
  ),
  inFunction('assembly ("memory-safe") { sstore(x.slot, y.offset) function g(a) -> b { b := a } }'),
  inFunction("var (a, b) = g(); var c = 1; throw;"),
  inFunction("(, uint256 a, ) = g(); (a, ) = g(); x = y[1:]; x = y[:2]; delete z[1];"),
  inFunction("try new D{salt: s}(1) returns (D d) {} catch Error(string memory r) {} catch {}"),
  inFunction("x = a ** b ** c; x = -a ** b; x = a ? b : c ? d : e; x = y = z; "),
  inFunction("x = a & b == c; x = a | b ^ c & d; x = a << b + c; x = !a && b || c; x = a - b - c;"),
  inFunction('x = unicode"é😀" "b"; x = hex"00" hex\'ff\'; x = 1_000 ether + .5e3 + 0xff; x = "a\\"b";'),
  inFunction("for (;;) {} do x++; while (x); if (a) if (b) c(); else d(); unchecked { --x; }"),
  inFunction(
    "a.call.value(1).gas(2)(); payable(a).call{value: 1}(''); type(I).interfaceId; new uint256[](1);",
  ),
  "contract C layout at 1 + 2 is B(1) { uint256 transient t; mapping(address a => uint256 b) public override(B) m; }",
  "contract C { function C() {} function () payable {} function g() constant returns (uint) {} modifier m { _; } }",
  "contract C { receive() external payable {} fallback(bytes calldata) external returns (bytes memory) {} }",
  "contract C { function(uint256) external view returns (bool) p; event E(uint256 indexed) anonymous; }",
  "type T is uint8; using {add as +, L.f} for T global; using L for *; uint256 constant K = 1; error E(); event V();",
  'pragma solidity >=0.6.0 <0.9.0 || ^0.5; pragma abicoder v2; import * as A from "a"; import {B as C, D} from "b";',
])("both parsers give the same tree for %s", async (text) => {
  expect(await disagreement(text)).toBeUndefined();
});
