import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { reportOf } from "../../support/bundle.js";
import { temporaryFolder } from "../../support/repository.js";
import { SPEC, placesOf, scanned } from "./harness.js";

const CVL1 = `pragma specify 0.1
import "erc20.spec"
using Token as token

methods {
    totalSupply() returns uint256 envfree // the sum
    token.balanceOf(address) returns (uint256) envfree;
    deposit(uint256)
    transfer(address, uint256) returns (bool) => DISPATCHER(true)
    price() returns (uint256) envfree => ghostPrice()
    _accrue(uint256) => NONDET
    function pause() external
}

ghost ghostPrice() returns uint256;
hook Sstore supply uint256 next STORAGE { require next > 0; }

invariant funded() totalSupply() > 0
use rule transferAdds

reverts(env e, method f) filtered { f -> f.selector != deposit(uint256[], Vault.Kind).selector } {
    static_require sinvoke totalSupply() > 0;
    invoke deposit(e, 0);
    static_assert lastReverted, "sinvoke stays in a string";
    invoke token.burn(e, sinvoke totalSupply()) at start;
    assert lastReverted;
}
`;

const CVL2 = `
import "erc20.spec";
using Token as token;

methods {
    function totalSupply() external returns uint256 envfree; // the sum
    function token.balanceOf(address) external returns (uint256) envfree;
    function deposit(uint256) external;
    function _.transfer(address, uint256) external => DISPATCHER(true);
    function price() external returns (uint256) envfree;
    function _.price() external => ghostPrice() expect uint256;
    function _._accrue(uint256) internal => NONDET;
    function pause() external;
}

ghost ghostPrice() returns uint256;
hook Sstore supply uint256 next { require next > 0; }

invariant funded() totalSupply() > 0;
use rule transferAdds;

rule reverts(env e, method f) filtered { f -> f.selector != sig:deposit(uint256[], Vault.Kind).selector } {
    require totalSupply() > 0;
    deposit@withrevert(e, 0);
    assert lastReverted, "sinvoke stays in a string";
    token.burn@withrevert(e, totalSupply()) at start;
    assert lastReverted;
}
`;

const ERC20 = { "certora/erc20.spec": "" };

describe("cvl1-syntax", () => {
  test("`scan --fix` migrates a spec", async () => {
    const folder = temporaryFolder({ ...ERC20, [SPEC]: CVL1 });
    const { report } = await reportOf(folder, ["scan", "--fix"]);
    expect(readFileSync(join(folder, SPEC), "utf8")).toBe(CVL2);
    expect(report).toMatchObject({ findings: [], checks: { specs: { status: "pass" } } });
  });

  test("a fixed file keeps its encoding and line endings", async () => {
    const saved = (text: string) => Buffer.from(`\uFEFF// é\n${text}`.replaceAll("\n", "\r\n"), "utf16le");
    const { repository } = await scanned({ ...ERC20, [SPEC]: saved(CVL1) }, { fix: true });
    expect(readFileSync(join(repository, SPEC))).toEqual(saved(CVL2));
  });

  test("what takes judgement is reported and left alone", async () => {
    const spec = `methods {
      0x23e30c8b => NONDET
      _hash(bytes) => NONDET
    }
    rule r(env e, calldataarg args, mathint m) { invoke_fallback(e, args);
      assert total() == to_uint256(m); }`;
    const { findings, repository } = await scanned(spec, { fix: true });
    expect(placesOf(findings)).toEqual([2, 3, 5, 6].map((line) => `${SPEC}:${line} cvl1-syntax`));
    expect(readFileSync(join(repository, SPEC), "utf8")).toBe(spec);
  });

  test("CVL 2 that resembles it is not reported", async () => {
    const { findings } = await scanned(`methods { function config() external returns (Vault.Config) envfree; }
      hook Sload uint256 v supply STORAGE { require v > 0; }
      rule r(env e, uint256 call) { invoke(e, call); assert config().selector == pending(e).selector; }`);
    expect(findings).toEqual([]);
  });
});

test("a syntax error is a finding with its position", async () => {
  const { findings, blockers } = await scanned("rule r {\r\n  assert 1 > ;\r\n}");
  expect(findings).toMatchObject([
    {
      rule: "cvl-syntax",
      line: 2,
      column: 14,
      message: expect.stringContaining("expected an expression but found `;`"),
    },
  ]);
  expect(blockers).toHaveLength(1);
});

test("a broken spec is known for CVL wherever it lies", async () => {
  const { findings } = await scanned({
    "proofs/a.spec": "rule {\n}",
    "proofs/b.spec": "rul b() {\n assert x;\n}",
  });
  expect(placesOf(findings)).toEqual(["proofs/a.spec:1 cvl-syntax", "proofs/b.spec:1 cvl-syntax"]);
});

test("a spec past a limit is an error that names it", async () => {
  const { state } = await scanned(`rule r { assert ${"(".repeat(5000)}x${")".repeat(5000)}; }`);
  expect(state).toEqual({
    status: "error",
    reason: `${SPEC}:1:216 could not be parsed: it is nested deeper than 200 levels.`,
  });
});

test("the config sets a rule's severity, or turns it off", async () => {
  const toml = 'rules = { cvl-no-assertion = "low", cvl-tautology = "off" }';
  const { findings, blockers } = await scanned("rule a {} rule b { assert true; }", { toml });
  expect([findings, blockers]).toMatchObject([[{ rule: "cvl-no-assertion", severity: "low" }], []]);
});

describe("without Z3", () => {
  const offline = () => ({
    SOLASSAY_CACHE_DIR: temporaryFolder(),
    npm_config_cache: temporaryFolder(),
    npm_config_offline: "true",
  });

  test("OpenZeppelin's specs are clean, and none of their questions needs it", async () => {
    const folder = resolve("node_modules/@uniswap/v4-core/lib/openzeppelin-contracts/certora/specs");
    const { report, stderr } = await reportOf(temporaryFolder(), ["scan", folder], offline());
    expect([report.findings, report.checks.specs]).toEqual([[], { status: "pass" }]);
    expect(stderr).not.toContain("Z3");
  });

  test("a question that needs it is an error, never a pass", async () => {
    const folder = temporaryFolder({
      [SPEC]: "rule r(uint x) { require x > 9; require x < 1; assert solvent(); }",
    });
    const { report, code } = await reportOf(folder, ["scan"], offline());
    expect(report.checks.specs).toEqual({
      status: "error",
      reason: expect.stringMatching(/Z3 could not be installed[^]*`r`/),
    });
    expect(code).toBe(2);
  });
});

test("characters that the Prover skips are noted, and the spec is checked all the same", async () => {
  const spec = "\u200B\nrule r(uint256 x) { require x < 0; \\\n assert x == 1; }\n";
  const { report } = await reportOf(temporaryFolder({ "a.spec": spec }), ["scan"]);
  expect(report.findings).toMatchObject([{ rule: "cvl-vacuous-rule" }]);
  expect(report.notes).toMatchObject([
    { message: expect.stringMatching(/U\+200B on line 1 and `\\` on line 2/) },
  ]);
});
