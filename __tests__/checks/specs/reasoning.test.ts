import { SPEC, expectMarked, scanned } from "./harness.js";

const METHODS = `methods {
  function total() external returns (uint256) envfree;
  function balanceOf(address) external returns (uint256) envfree;
  function paused() external returns (bool) envfree;
  function decimals() external returns (uint8) envfree;
}`;

describe("cvl-vacuous-rule", () => {
  test("finds contradictions", () =>
    expectMarked(`${METHODS}
      ghost mapping(address => mathint) owed;
      ghost uint256 calls;
      definition small(uint256 x) returns bool = x < 10;
      function large(uint256 x) { require x > 100; }
      function half(mathint x) returns mathint { if (x < 0) { return 0; } return x / 2; }
      invariant funded() total() > 0;
      ghost uint256 cap { axiom cap > 9; init_state axiom cap == 20; }
      rule againstAxiom() { require cap < 5; assert paused(); } //! vacuous-rule
      rule afterConstruction() { require cap == 30; assert paused(); }
      rule plain(uint256 x) { require x > 10; require x < 5; assert total() > x; } //! vacuous-rule
      rule literal() { require false; assert paused(); } //! vacuous-rule
      rule oneStatement(bool b) { require b && !b; assert paused(); } //! vacuous-rule
      rule byType(uint8 x) { require x > 255; assert paused(); } //! vacuous-rule
      rule byReturnType() { require decimals() > 300; assert paused(); } //! vacuous-rule
      rule signed(int8 x) { require x < -128; assert paused(); } //! vacuous-rule
      rule noIntegerBetween(uint256 x) { require x > 1 && x < 2; assert paused(); } //! vacuous-rule
      rule environment(env e) { require e.msg.value == 0; require e.msg.value > 0; assert paused(); } //! vacuous-rule
      rule sameGetter(address a) { require balanceOf(a) > 5; require total() > 0; require balanceOf(a) == 0; assert paused(); } //! vacuous-rule
      rule equalArguments(address a, address b) { require a == b; require balanceOf(a) != balanceOf(b); assert paused(); } //! vacuous-rule
      rule throughHelpers(uint256 x) { require small(x); large(x); assert paused(); } //! vacuous-rule
      rule earlyReturn(mathint x) { require half(x) < 0; assert paused(); } //! vacuous-rule
      rule localsSurviveCalls(env e, uint256 x) { require x > 5; deposit(e, x); require x < 5; assert paused(); } //! vacuous-rule
      rule cast(uint256 x) { uint256 y = require_uint256(0 - x - 1); assert total() == y; } //! vacuous-rule
      rule bothBranches(bool c, uint256 x) { if (c) { require x < 0; } else { require x != x; } assert paused(); } //! vacuous-rule
      rule unreachable(uint256 x) { require x > 5; if (x < 3) { assert paused(); } assert true; } //! vacuous-rule
      rule selectors(method f) { require f.selector == sig:a().selector; require f.selector == sig:b(uint).selector; assert paused(); } //! vacuous-rule
      rule filter(method f) filtered { f -> f.isView } { require !f.isView; assert paused(); } //! vacuous-rule
      rule enums(Vault.Phase p) { require p == Vault.Phase.Open; require p == Vault.Phase.Shut; assert paused(); } //! vacuous-rule
      rule ghostWrite(address a) { owed[a] = 1; require owed[a] == 2; assert paused(); } //! vacuous-rule
      rule havocked() { havoc calls assuming calls@new < calls@old && calls@old == 0; assert paused(); } //! vacuous-rule
      rule forAll(address u) { require forall address a. owed[a] == 0; require owed[u] > 0; assert paused(); } //! vacuous-rule
      rule forAllPairs(address u, address v) { require forall address a. forall address b. owed[a] == owed[b]; require owed[u] < owed[v]; assert paused(); } //! vacuous-rule
      rule thereIs() { require exists address a. owed[a] > 0; require forall address b. owed[b] < 0; assert paused(); } //! vacuous-rule
      rule againstInvariant() { requireInvariant funded(); require total() == 0; assert paused(); } //! vacuous-rule
      rule storageRead() { require currentContract.fee > 1; require currentContract.fee == 0; assert paused(); } //! vacuous-rule
      rule deadByType(uint256 x) { if (x < 0) { assert paused(); } assert true; } //! vacuous-rule
      rule negativeRemainder(mathint x) { require x % 2 == -1; assert paused(); } //! vacuous-rule
      rule mask(uint256 x) { require (x & 0xff) > 255; assert paused(); } //! vacuous-rule
      rule undeclaredFlag() { require isOpen(); require isOpen() != true; assert paused(); } //! vacuous-rule
      rule otherEntryKept(address a, address b) { require a != b && owed[b] == 0; owed[a] = 1; require owed[b] == 2; assert paused(); } //! vacuous-rule
      rule satisfied(uint256 x) { require x < 0; satisfy paused(); } //! vacuous-rule
      invariant kept() paused() {
        preserved with (env e) { require e.msg.sender == 0; require e.msg.sender != 0; } //! vacuous-rule
        preserved unpause() { require false; }
        preserved pause() { require !paused(); } //! vacuous-rule
        preserved constructor() { require !paused(); }
      }
      invariant mostSkipped() paused() {
        preserved { require false; }
        preserved pause() {}
      }`));

  test("leaves alone what can hold", () =>
    expectMarked(`${METHODS}
      methods { function popFront() external returns (uint256) envfree; }
      ghost mapping(address => mathint) owed;
      ghost uint256 calls;
      ghost mapping(address => uint256) held;
      hook Sload uint256 v balances[KEY address a] { calls = require_uint256(calls + 1); }
      function pick(bool c) returns uint256 { if (c) { return 1; } return 2; }
      function guard(bool c) { if (c) { return; } require false; }
      function mayRevert(bool c) { if (c) { revert("no"); } }
      function forever(uint256 x) returns uint256 { return forever(x); }
      invariant funded() total() > 0;
      rule acrossCall(env e) { require total() == 0; deposit(e); require total() > 0; assert paused(); }
      rule acrossValueCall(env e) { require total() == 0; uint256 s = deposit(e); require total() > 0; assert s > 0; }
      rule acrossMethod(env e, method f, calldataarg args) { require paused(); f(e, args); require !paused(); assert total() > 0; }
      rule acrossBranchCall(env e, bool c) { require paused(); if (c) { unpause(e); } require !paused(); assert total() > 0; }
      rule mutatingGetter() { uint256 a = popFront(); uint256 b = popFront(); require a != b; assert paused(); }
      rule otherArguments(address a, address b) { require balanceOf(a) > 5; require balanceOf(b) == 0; assert paused(); }
      rule otherEnvironments(env a, env b) { require price(a) > 5; require price(b) == 0; assert paused(); }
      rule otherReceiver(address t, address a) { require t.balanceOf(a) > 5; require balanceOf(a) == 0; assert paused(); }
      rule branches(bool c, uint256 x) { if (c) { require x > 5; } else { require x < 5; } assert paused(); }
      rule prunedBranch(bool c) { if (c) { require false; } assert paused(); }
      rule reassigned(uint256 y) { uint256 x; require x > 5; x = y; require x < 5; assert paused(); }
      rule unbounded(uint256 x, uint256 y, mathint m) { require x + y > max_uint256; require m < 0; assert paused(); }
      rule negativeDifference(uint256 x, uint256 y) { require x - y < 0; assert paused(); }
      rule truncation(mathint x) { require x == -7 && x / 2 == -3 && x % 2 == 1; assert paused(); }
      rule power() { require 2 ^ 3 == 8 && paused(); require -2 ^ 2 == -4 && total() > 0; assert decimals() > 0; }
      rule ghostAcrossCall(env e) { require calls == 0; deposit(e); require calls == 1; assert paused(); }
      rule ghostAcrossRead(address a) { require calls == 0; uint256 b = balanceOf(a); require calls == 1; assert b > 0; }
      rule havocked() { require calls == 0; havoc calls; require calls == 1; assert paused(); }
      rule otherKey(address a, address b) { owed[a] = 1; require owed[b] == 2; assert paused(); }
      rule writeInBranch(uint256 x, uint256 y, address a) { if (x >= y) { held[a] = assert_uint256(x - y); } require x < y; assert paused(); }
      rule snapshot(env e) { storage s = lastStorage; deposit(e); require total() == 1; require total() at s == 0; assert paused(); }
      rule storageHavoc() { require currentContract.fee == 1; havoc currentContract.fee; require currentContract.fee == 0; assert paused(); }
      rule storageReset() { require total() == 1; reset_storage currentContract; require total() == 0; assert paused(); }
      rule balances(env e, address a) { require nativeBalances[a] == 0; deposit(e); require nativeBalances[a] > 0; assert paused(); }
      rule twoReverts(env e) { a@withrevert(e); require lastReverted; a@withrevert(e); require !lastReverted; assert paused(); }
      rule returns2(bool c, bool d) { require pick(c) == 1; require pick(d) == 2; guard(c); assert paused(); }
      rule caught(bool c) { require c; mayRevert@withrevert(c); assert lastReverted => paused(); }
      rule longArray(uint256[] a) { require a.length < max_uint256; require a.length > max_uint64; assert paused(); }
      rule fieldWritten(Vault.Order o) { require o.size == 1; o.size = 2; require o.size == 2; assert paused(); }
      rule givenStorage(storage s) { require total() == 1; require total() at s == 0; assert paused(); }
      rule hashes(bytes a, bytes b) { require keccak256(a) == keccak256(b); assert paused(); }
      rule recursion(uint256 x) { require forever(x) > 0; assert paused(); }
      rule thereIs(address u) { require exists address a. owed[a] > 0; require owed[u] == 0; assert paused(); }
      rule narrowQuantifier(uint256 x) { require forall uint8 i. i < 256 && total() > i; require x > 300; assert decimals() > x - 300; }
      rule forAllAcrossCall(env e, address u) { require forall address a. owed[a] == 0; deposit(e); require owed[u] > 0; assert paused(); }
      rule invariantLater(env e) { deposit(e); requireInvariant funded(); require total() == 0; assert paused(); }
      rule assertCast(mathint m) { uint256 x = assert_uint256(m); require m < 0; assert paused(); }
      rule sanity(env e, method f, calldataarg args) { f(e, args); assert false; }
      rule reachable(env e) { deposit(e); satisfy true; }`));

  test("names the fewest assumptions that conflict", async () => {
    const { findings } = await scanned(
      [
        "rule r(uint256 x, uint256 y, uint256 z, env e) {",
        "  require x < y;",
        "  require y < z;",
        "  require e.msg.value == 0;",
        "  require z < x;",
        "  require y < x;",
        "  assert solvent(e);",
        "}",
      ].join("\n"),
    );
    expect(findings).toMatchObject([
      {
        severity: "high",
        line: 1,
        endLine: 6,
        message:
          "Rule `r` is vacuous: `require x < y` (line 2) and `require y < x` (line 6) cannot hold together.",
      },
    ]);
  });

  test("asks the Solidity whether a function changes state, and says when it had to guess", async () => {
    const rule = (name: string) =>
      `rule ${name}Twice() { require ${name}() == 1; require ${name}() == 2; assert on(); }`;
    const findings = await expectMarked({
      "src/Vault.sol": `interface Feed { function price() external view returns (uint); }
        contract Vault {
          uint public deposit; uint n; Feed feed; bool public on;
          function counter() external returns (uint) { return ++n; }
          function quote() external view returns (uint) { return feed.price(); }
          function rate() external view returns (uint) { return curve(); }
          function curve() internal view returns (uint) { return n; }
        }`,
      [SPEC]: `methods { function _.curve() internal => NONDET; }
        ${rule("deposit")} //! vacuous-rule
        ${rule("absent")} //! vacuous-rule
        ${["counter", "quote", "rate"].map(rule).join("\n")}`,
    });
    expect(findings[0].message).not.toContain("This takes");
    expect(findings[1].message).toContain("This takes `absent` to be `view`");
  });

  test("does not judge what an importer overrides or a missing import declares", () =>
    expectMarked({
      "certora/base.spec": `definition applies() returns bool = false;
        function check(env e) {}
        rule generic(env e) { require applies(); check(e); }`,
      [SPEC]: `import "base.spec";
        override definition applies() returns bool = true;
        override function check(env e) { assert paused(e); }
        use rule generic;`,
      "certora/open.spec": `import "missing.spec";
        rule helped(env e) { require count == 0; step(e); require count == 1; conclude(e); }`,
    }));
});

describe("cvl-tautology", () => {
  test("finds assertions that cannot fail", () =>
    expectMarked(`${METHODS}
      ghost mapping(address => mathint) owed;
      function checks(uint256 x) { assert x >= 0; } //! tautology
      invariant nonNegative() total() >= 0; //! tautology
      rule literal(env e) { deposit(e); assert true; } //! tautology
      rule self(env e) { deposit(e); assert total() == total(); } //! tautology
      rule byType(env e) { deposit(e); mathint t = total(); assert t <= max_uint256; } //! tautology
      rule byDeclaration(env e) { uint256 shares = deposit(e); assert shares >= 0; } //! tautology
      rule noCallBetween(address a) { uint256 x = balanceOf(a); uint256 y = balanceOf(a); assert x == y; } //! tautology
      rule restated(env e, uint256 x) { require x > 5; deposit(e, x); assert x > 3; } //! tautology
      rule falsePremise(env e, uint256 x) { require x > 0; deposit(e, x); assert x == 0 => paused(); } //! tautology
      rule excludedMiddle(env e) { deposit@withrevert(e); assert lastReverted || !lastReverted; } //! tautology
      rule exactSum(uint256 x, uint256 y) { assert x + y >= x; } //! tautology
      rule staleCopy(env e) { uint256 x = total(); uint256 y = x; deposit(e); assert y >= x; } //! tautology
      function mayRevert(bool c) { if (c) { revert("no"); } }
      rule caught(bool c) { require c; mayRevert@withrevert(c); assert lastReverted; } //! tautology
      rule sameBalances() { storage s = lastStorage; assert s[nativeBalances] == lastStorage[nativeBalances]; } //! tautology
      rule sameFormula() { require forall address a. owed[a] > 0; assert forall address b. owed[b] >= 0; } //! tautology
      rule rolledBack(env e) { storage s = lastStorage; uint256 x = total(); deposit(e); assert total() at s == x; } //! tautology`));

  test("leaves alone what depends on the contract", () =>
    expectMarked(`${METHODS}
      ghost mathint sum;
      function positive(uint256 x) { assert x > 0; }
      invariant funded() total() > 0;
      rule unchanged(env e) { uint256 x = total(); deposit(e); assert total() == x; }
      rule kept(env e) { require total() > 0; deposit(e); assert total() > 0; }
      rule viewIsView(address a) { storage s = lastStorage; balanceOf(a); assert lastStorage == s; }
      rule rolledBack(env e) { uint256 x = total(); deposit@withrevert(e); assert lastReverted => total() == x; }
      rule replayed(env e) { storage s = lastStorage; uint256 a = deposit(e); uint256 b = deposit(e) at s; assert a == b; }
      rule ghostKept(env e) { mathint x = sum; deposit(e); assert sum == x; }
      rule neverReverts() { total@withrevert(); assert !lastReverted; }
      rule overflow(uint256 x) { assert total() + x <= max_uint256; }
      rule unknownType(env e) { mathint m = delta(e); assert m >= 0; }
      rule checkedCast(env e) { assert assert_uint256(total() - 1) >= 0; }
      rule closing(env e, bool c) { deposit(e); if (c) { assert paused(); } assert true; }
      rule closingAfterCast() { uint8 d = assert_uint8(total()); assert true; }
      rule defensive(bool c) { if (c) { assert paused(); } else if (!c) { assert total() > 0; } else { assert false; } }
      rule helperInContext() { positive(1); assert paused(); }
      rule consequence() { requireInvariant funded(); assert total() != 0; }
      rule earlierAssertion() { assert total() > 5; assert total() > 3; }
      rule byZero(uint256 x) { assert x / 0 == 0; assert x % 0 == 0; }
      rule bitwise(uint256 x) { assert (total() & x) == 0; }`));

  test("takes `assert true` for a formality where a hook asserts", () =>
    expectMarked(`hook Sstore owner address next { assert next != 0; }
      rule hooksHold(env e, method f, calldataarg args) { f(e, args); assert true; }`));
});

test("cvl-redundant-require", async () => {
  const findings = await expectMarked(`${METHODS}
    function shared(uint256 x) { require x > 0; require x >= 0; }
    rule weaker(uint256 x) { require x > 10;
      require x > 5; //! redundant-require
      assert paused(); }
    rule byType(uint256 x) { require x <= max_uint256; assert paused(); } //! redundant-require
    rule afterHelper(uint256 x) { shared(x); require x != 0; assert paused(); } //! redundant-require
    rule stronger(uint256 x) { require x > 5; require x > 10; assert paused(); }
    rule inHelper(uint256 x) { require x > 5; shared(x); assert paused(); }
    rule afterCall(env e) { require total() > 0; deposit(e); require total() > 0; assert paused(); }
    rule afterBranch(bool c, uint256 x) { if (c) { require x > 5; } require x > 5; assert paused(); }
    rule withCast(mathint m) { require require_uint8(m) >= 0; assert paused(); }`);
  expect(findings[0].message).toBe(
    "`require x > 5` in `weaker` rules nothing out: it follows from `require x > 10` (line 8).",
  );
});

test("cvl-no-assertion", () =>
  expectMarked({
    "certora/helpers.spec": `function inner(env e) { assert solvent(e); }
      function outer(env e) { inner(e); }
      function loops(env e) { loops(e); }`,
    [SPEC]: `import "helpers.spec";
      rule empty {} //! no-assertion
      rule callsOnly(env e) { require e.msg.value == 0; deposit(e); } //! no-assertion
      rule recursive(env e) { loops(e); } //! no-assertion
      rule contractNamesake(env e, address t) { t.inner(e); } //! no-assertion
      rule throughTwoCalls(env e) { outer(e); }
      rule satisfies(env e) { satisfy solvent(e); }`,
  }));

test("cvl-stale-last-reverted", async () => {
  const findings = await expectMarked(`${METHODS}
    definition halted() returns bool = paused();
    definition failed() returns bool = lastReverted;
    function attempt(env e, bool c) { if (c) { a@withrevert(e); } else { b@withrevert(e); } }
    function careless(env e) returns bool { deposit(e); return lastReverted; } //! stale-last-reverted
    function pure2(uint256 x) returns mathint { return x + 1; }
    rule sameLine(env e) { deposit@withrevert(e); assert paused() => lastReverted; } //! stale-last-reverted
    rule forgotten(env e) { deposit(e); assert !lastReverted; } //! stale-last-reverted
    rule between(env e) { deposit@withrevert(e); uint256 t = total(); assert lastReverted; } //! stale-last-reverted
    rule inDefinition(env e) { deposit@withrevert(e); assert halted() => lastReverted; } //! stale-last-reverted
    rule readInDefinition(env e) { deposit(e); assert failed(); } //! stale-last-reverted
    rule onOnePath(env e, bool c) { deposit@withrevert(e); if (c) { poke(e); } assert lastReverted; } //! stale-last-reverted
    rule required(env e) { deposit(e); require lastReverted; assert paused(); } //! stale-last-reverted
    rule eitherWay(env e, bool c) { if (c) { a(e); } else { b(e); } assert !lastReverted; } //! stale-last-reverted
    rule secondCall(env e) { a@withrevert(e); if (!lastReverted) { b(e); assert !lastReverted; } assert true; } //! stale-last-reverted
    rule rolledBack(env e) { storage s = lastStorage; a@withrevert(e); if (e.msg.value > 0) { b(e) at s; } assert lastReverted; } //! stale-last-reverted
    rule readFirst(env e) { deposit@withrevert(e); assert lastReverted <=> paused(); }
    rule saved(env e) { deposit@withrevert(e); bool failure = lastReverted; assert paused() => failure; }
    rule argumentsFirst(env e) { deposit@withrevert(e, total()); assert lastReverted; }
    rule throughHelper(env e, bool c) { attempt(e, c); assert lastReverted; }
    rule callerOfCareless(env e) { assert careless(e); }
    rule noContractCall(env e, uint256 x) { deposit@withrevert(e); assert pure2(x) > 3 => lastReverted; }
    rule onlyOnSuccess(env e) {
      deposit@withrevert(e);
      assert !lastReverted => total() > 0;
      assert !lastReverted => paused();
      assert lastReverted => e.msg.value > 0;
    }
    rule mixedOnPurpose(env e, bool c) { if (c) { a@withrevert(e); } else { b(e); } assert !lastReverted; }`);
  expect(findings.map(({ message }) => message)).toEqual(
    expect.arrayContaining([
      expect.stringContaining(
        "in `sameLine` is read after the call to `paused` (line 12) has overwritten it",
      ),
      expect.stringContaining(
        "in `forgotten` is always false here, because `deposit` (line 13) is called without",
      ),
    ]),
  );
});

describe("what cannot be decided is said", () => {
  test("a question that the solver gives up on", async () => {
    const { state, findings } = await scanned(
      "rule fermat(uint256 a, uint256 b, uint256 c) { require a > 0 && b > 0 && a*a*a + b*b*b == c*c*c; assert solvent(); }",
      { toml: "specs.solver-timeout = 0.1" },
    );
    expect(findings).toEqual([]);
    expect(state).toMatchObject({
      incomplete: true,
      reason: expect.stringContaining(`\`fermat\` (${SPEC}:1) was not fully checked`),
    });
  });

  test("a rule that doubles with each call", async () => {
    const levels = Array.from(
      { length: 30 },
      (_, n) => `definition d${n + 1}(mathint x) returns mathint = d${n}(x) + d${n}(x + 1);`,
    );
    const { state } = await scanned(`${levels.join("\n")}\nrule r(mathint x) { assert d30(x) > 0; }`);
    expect(state).toMatchObject({
      incomplete: true,
      reason: expect.stringContaining(
        "`r` (certora/Vault.spec:31) was not fully checked for vacuity and tautologies: it is too large",
      ),
    });
  });
});
