import { readdirSync } from "node:fs";
import { solassay } from "../../support/bundle.js";
import { temporaryFolder } from "../../support/repository.js";
import { SUM_OF_BALANCES, VAULT, VAULT_METHODS, projectOf, solidity, verified } from "./harness.js";

const OWNER_STAYS = `${VAULT_METHODS}
rule ownerStays(env e, method f, calldataarg args) { address first = owner(); f(e, args); assert owner() == first, "it moved"; }
rule other() { assert true; }`;

test("takes sources and a spec with no conf, narrows to a rule and a method, and writes nothing", async () => {
  const files = { "My Vault.sol": solidity(VAULT), "specs/A.spec": OWNER_STAYS };
  const { rows, code, root } = await verified(files, [
    ...["My Vault.sol:Vault", "--verify", "Vault:specs/A.spec"],
    ...["--rule", "ownerStays", "--method", "deposit()"],
  ]);
  expect(Object.keys(rows)).toEqual(["ownerStays:deposit()"]);
  expect(code).toBe(0);
  expect(readdirSync(root).sort()).toEqual(["My Vault.sol", "specs"]);
});

test("a counterexample is a story, with a test that Forge has run", async () => {
  const { rows } = await verified(projectOf(VAULT, OWNER_STAYS), ["--method", "setOwner(address)"]);
  const { counterexample, notes } = rows["ownerStays:setOwner(address)"];
  expect(counterexample).toMatchObject({
    state: [expect.stringMatching(/^owner = (alice|bob)$/)],
    calls: [
      expect.stringMatching(/^owner\(\) returns/),
      expect.stringMatching(/^setOwner\((alice|bob)\) from (alice|bob)$/),
      expect.stringMatching(/^owner\(\) returns/),
    ],
    summary: expect.stringMatching(/assert owner\(\) == first.*line 7 fails.*it moved.*`first = /),
    test: expect.stringContaining("setOwner"),
  });
  expect(notes).toBeUndefined();
});

test("coverage tells needed lines of spec and code from the others", async () => {
  const spec = `${VAULT_METHODS}${SUM_OF_BALANCES}ghost bool moved;
hook Sstore total uint256 next { moved = true; }
invariant totalIsSum() total() == sumOfBalances;
rule grows(env e) {
    require e.msg.value > 0;
    require e.block.number > 5;
    uint256 former = total(); deposit(e); assert total() > former;
}`;
  const { report } = await verified(projectOf(VAULT, spec), ["--coverage"]);
  const statuses = Object.fromEntries(
    report.proofCoverage.lines.map(({ file, line, status }) => [`${file}:${line}`, status]),
  );
  expect(statuses).toMatchObject({
    "specs/A.spec:7": "needed",
    "specs/A.spec:11": "unneeded",
    "specs/A.spec:14": "needed",
    "specs/A.spec:15": "unneeded",
    "src/A.sol:11": "needed",
    "src/A.sol:16": "needed",
    "src/A.sol:20": "unnoticed",
  });
});

test("a timeout names the lines that cost the most", async () => {
  const hard = `contract Hard {
    function cubes(uint80 a, uint80 b, uint80 c) external pure returns (bool) {
        return uint256(a) * a * a + uint256(b) * b * b == uint256(c) * c * c;
    }
  }`;
  const spec =
    "rule fermat(env e, uint80 a, uint80 b, uint80 c) { require a > 0 && b > 0; assert !cubes(e, a, b, c); }";
  const { rows, code, report } = await verified(projectOf(hard, spec), ["--rule-timeout", "8"]);
  expect(rows.fermat.status).toBe("unknown");
  expect(report.checks.verify.incomplete).toBe(true);
  expect(rows.fermat.notes.join()).toMatch(/src\/A\.sol:4.*summary/s);
  expect(code).toBe(0);
});

test.each([
  ["a byte-order mark and CRLF", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
  ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["a stray character, which the Prover skips", (text) => text.replace("assert true;", "assert true;\\")],
])("reads files with %s", async (_, save) => {
  const files = Object.entries(projectOf(VAULT, OWNER_STAYS)).map(([path, text]) => [path, save(text)]);
  const { rows } = await verified(Object.fromEntries(files), ["--rule", "other"]);
  expect(rows.other).toMatchObject({ status: "proved", line: 8 });
});

test.each([
  [{ "specs/A.spec": "rule r() {\n assert true }" }, [], /specs\/A\.spec:2/],
  [{ "src/A.sol": solidity("contract Vault { uint x = y; }") }, [], /src\/A\.sol:2: Undeclared/],
  [{ "specs/A.spec": null }, [], /specs\/A\.spec was not found/],
  [{ "A.conf": '{ "verify": [' }, ["A.conf"], /A\.conf:1 cannot be read/],
  [{}, ["--rule", "absent"], /No rule or method matches/],
  [{}, ["B.conf"], /B\.conf was not found/],
])("bad input is an error that names its cause: %j %j", async (change, args, message) => {
  const files = Object.entries({ ...projectOf(VAULT, OWNER_STAYS), ...change }).filter(([, text]) => text);
  const { code, stdout, stderr } = await solassay(temporaryFolder(Object.fromEntries(files)), [
    "verify",
    ...args,
  ]);
  expect(stdout + stderr).toMatch(message);
  expect(code).toBe(2);
});
