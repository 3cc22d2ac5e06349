import { readChange, unchanged } from "../../../src/change/read-change.js";
import { detect } from "../../../src/checks/detect/check.js";
import { introduced } from "../../../src/checks/findings/fingerprints.js";
import type { Severity } from "../../../src/report/schema.js";
import { reviewConfig } from "../../../src/review/base-config.js";
import { withContext } from "../../../src/review/context.js";
import { createRepository, type Files } from "../../support/repository.js";

async function review(base: Files, edits: Files, project = "") {
  const repository = createRepository({ "foundry.toml": "", ...base });
  repository.commit(edits);
  const change = await readChange(repository.root, { baseCommit: repository.base });
  const { config } = await reviewConfig(change, project, { overrides: {} });
  const result = await withContext({ change, config, project, progress: () => undefined }, detect);
  return { ...result, found: result.findings?.map(({ rule, file, line }) => `${rule} ${file}:${line}`) };
}

const LOOP = "for (uint256 i; i < 9; ++i) total += i;";
/** The body of `add` starts on line 4. */
const tally = (body = LOOP, rest = "") =>
  `contract Tally {\n  uint256 public total;\n  function add() external {\n    ${body}\n  }\n${rest}}\n`;
const CLEAN = tally("total += 1;");

describe("a finding that the base already had", () => {
  test.each<[string, Files]>([
    ["its lines move", { "src/Tally.sol": `// Licence\n\n${tally(`total = 0;\n${LOOP}`)}` }],
    ["it is reformatted", { "src/Tally.sol": tally("for(uint i;i<9;++i){\r\n total /* sum */ +=i; }") }],
    ["its file is renamed", { "src/Tally.sol": null, "src/core/Tálly v2.sol": tally() }],
    ["its function is renamed", { "src/Tally.sol": tally().replace("add()", "sum(bool)") }],
    [
      "its contract and file are renamed",
      { "src/Tally.sol": null, "src/Sum.sol": tally().replace("Tally", "Sum") },
    ],
    ["its contract moves to another file", { "src/Tally.sol": 'import "./B.sol";', "src/B.sol": tally() }],
  ])("is not reported when %s", async (_, edits) => {
    const { findings } = await review({ "src/Tally.sol": tally() }, edits);
    expect(findings!.filter(({ rule }) => rule !== "interface-changed")).toEqual([]);
  });

  test("does not hide a copy of itself, and the copy is the one reported", async () => {
    const { found } = await review(
      { "src/Tally.sol": tally(`total = 1;\n${LOOP}`) },
      { "src/Tally.sol": tally(`${LOOP}\ntotal = 1;\n${LOOP}`), "src/Copy.sol": tally() },
    );
    expect(found).toEqual(["costly-loop src/Copy.sol:4", "costly-loop src/Tally.sol:4"]);
  });
});

describe("findings that look alike", () => {
  const payer = (parameters: string, body: string) => ({
    "src/Payer.sol": `contract Payer {\n function ping(${parameters}) external {\n${body}\n} }`,
  });
  const BASE = payer("address a, address b", 'a.call("");\n(bool ok, ) = b.call(""); require(ok);');
  const unchecked = async (edits: Files) =>
    (await review(BASE, edits)).found!.filter((each) => each.startsWith("unchecked"));

  test("a renamed local or an added argument leaves a finding old", async () => {
    expect(await unchecked(payer("address to, address b", 'to.call{gas: 9000}("");'))).toEqual([]);
  });

  test("mending one call does not pay for breaking another", async () => {
    const edits = payer("address a, address b", '(bool ok, ) = a.call(""); require(ok);\nb.call("");');
    expect(await unchecked(edits)).toEqual(["unchecked-lowlevel src/Payer.sol:4"]);
  });
});

test("a finding that becomes more severe is new", async () => {
  const change = await unchanged(createRepository({}).root);
  const draft = (severity: Severity) => ({
    finding: { rule: "r", severity, file: "A.sol", line: 1, endLine: 1, message: "" },
    scope: [],
    subject: "x",
  });
  expect(introduced(change, [draft("medium")], [draft("high")])).toHaveLength(1);
  expect(introduced(change, [draft("high")], [draft("medium")])).toEqual([]);
});

test("a new finding keeps its fingerprint from push to push, and has a suggestion", async () => {
  const base = { "src/Tally.sol": CLEAN };
  const [first] = (await review(base, { "src/Tally.sol": tally() })).findings!;
  const [moved] = (await review(base, { "src/Tally.sol": `\n\n${tally()}` })).findings!;
  expect(first).toMatchObject({ line: 4, endLine: 4, column: 33, endColumn: 38 });
  expect(first!.fix!.suggestion).toMatchObject({
    line: 4,
    endLine: 4,
    text: expect.stringContaining("= total;\n    for"),
  });
  expect(moved).toMatchObject({ line: 6, fingerprint: first!.fingerprint });
});

test("a new finding in a file that the change does not touch counts", async () => {
  const derived = (body: string) =>
    `import "./Base.sol"; contract Derived is Base { function f() external { ${body} } }`;
  const { found } = await review(
    {
      "src/Base.sol": "abstract contract Base { uint256 public fee = 3; event E(); }",
      "src/Derived.sol": derived("fee = 4;"),
    },
    { "src/Derived.sol": derived("emit E();") },
  );
  expect(found).toEqual(["constable-states src/Base.sol:1"]);
});

test("tests, scripts and dependencies are context, and changed tests get the test rules", async () => {
  const failing = "contract T { function testFail_x() public {} }";
  const { found } = await review(
    { "test/Old.t.sol": `import "../src/Tally.sol"; ${failing}`, "src/Tally.sol": CLEAN },
    {
      "src/Tally.sol": `${CLEAN}\n`,
      "test/New.t.sol": failing + tally(),
      "script/A.s.sol": tally(),
      "lib/a/src/A.sol": tally(),
    },
  );
  expect(found).toEqual(["test-fail-prefix test/New.t.sol:1"]);
});

test("only the project's own files are reported, under its own config", async () => {
  const { found, blockers } = await review(
    { "a/foundry.toml": "", "a/solassay.toml": 'exclude = ["src/old"]\n[rules]\ncostly-loop = "high"' },
    { "a/src/T.sol": tally(), "a/src/old/T.sol": tally(), "b/src/T.sol": tally() },
    "a",
  );
  expect(found).toEqual(["costly-loop a/src/T.sol:4"]);
  expect(blockers).toHaveLength(1);
});

test("a file that does not parse is an error with its position, and the others are analysed", async () => {
  const { state, found } = await review(
    { "src/Old.sol": "not Solidity" },
    { "src/Broken.sol": "contract B {\n  uint256 x\n}", "src/Tally.sol": tally() },
  );
  expect(state).toEqual({ status: "error", reason: expect.stringMatching(/^src\/Broken\.sol:3:1 [^\n]*$/) });
  expect(found).toEqual(["costly-loop src/Tally.sol:4"]);
});

test("a missing import is noted once", async () => {
  const text = 'import "gone/Gone.sol";';
  const { notes, state } = await review({}, { "src/A.sol": text, "src/B.sol": text });
  expect(notes).toEqual([
    { level: "warning", message: expect.stringMatching(/^1 import could not be found: `gone/) },
  ]);
  expect(state).toBeUndefined();
});

describe("suppressions", () => {
  const suppressed = tally(`// solassay-disable-next-line costly-loop -- nine turns at most\n${LOOP}`);

  test("one that the change adds is listed", async () => {
    expect(await review({ "src/Tally.sol": CLEAN }, { "src/Tally.sol": suppressed })).toMatchObject({
      found: [],
      suppressions: [
        { file: "src/Tally.sol", line: 4, rules: ["costly-loop"], reason: "nine turns at most" },
      ],
    });
  });

  test("one that only moves is not", async () => {
    const edits = { "src/Tally.sol": null, "src/Moved.sol": `\n${suppressed}` };
    expect(await review({ "src/Tally.sol": suppressed }, edits)).toMatchObject({
      found: [],
      suppressions: [],
    });
  });

  test("removing one brings its finding back", async () => {
    const { found } = await review({ "src/Tally.sol": suppressed }, { "src/Tally.sol": tally() });
    expect(found).toEqual(["costly-loop src/Tally.sol:4"]);
  });
});

describe("an unknown rule id", () => {
  const MISSPELT = { "solassay.toml": '[rules]\ncostly-loops = "off"' };
  const ERROR = { status: "error", reason: expect.stringContaining('Did you mean "costly-loop"?') };

  test("is an error, in the config in force or in the one that the change brings", async () => {
    expect((await review(MISSPELT, { "src/Tally.sol": CLEAN })).state).toEqual(ERROR);
    expect((await review({}, MISSPELT)).state).toEqual(ERROR);
  });

  test("does not block the change that mends it", async () => {
    const { state } = await review(MISSPELT, { "solassay.toml": '[rules]\ncostly-loop = "off"' });
    expect(state?.status).toBe("skipped");
  });
});
