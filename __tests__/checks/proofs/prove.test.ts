import { cpSync, readFileSync, readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { splitId } from "../../../src/checks/ids.js";
import { ForgeProject } from "../../../src/forge/project.js";
import type { TestResult } from "../../../src/forge/test-results.js";
import { findForge } from "../../../src/forge/toolchain.js";
import type { Proof } from "../../../src/report/parts/proofs.js";
import { installZ3 } from "../../../src/symbolic/solver/install.js";
import { Solver } from "../../../src/symbolic/solver/solver.js";
import { reportOf, solassay } from "../../support/bundle.js";
import { temporaryFolder, writeFiles } from "../../support/repository.js";

const FIXTURE = "__tests__/checks/proofs/project";
/** The files in which each test's name holds its status. */
const NAMED = ["test/Fuzz.t.sol", "test/Invariants.t.sol", "test/Machine.t.sol", "test/Symbolic.t.sol"];
/** Forge alone cannot run the rest. */
const PASTED = NAMED.slice(0, -1);
const root = temporaryFolder();
const queries = join(temporaryFolder(), "new", "queries");
const source = (file: string) => readFileSync(join(FIXTURE, file), "utf8");
let run: Awaited<ReturnType<typeof reportOf>>;
let proofs: Proof[];
/** Forge's own results, with every regression test pasted into its contract. */
let onForge: TestResult[];

const proofOf = (name: string) => proofs.find(({ subject }) => splitId(subject).name === name)!;
const inFile = (file: string) => proofs.filter(({ subject }) => subject.startsWith(`${file}:`));

function withRegressionTests(file: string) {
  return inFile(file).reduce((text, { subject, counterexample }) => {
    const header = new RegExp(`^contract ${splitId(subject).contract}\\b.*`, "m");
    return text.replace(header, (line) => `${line}\n${counterexample?.test ?? ""}`);
  }, source(file));
}

beforeAll(async () => {
  cpSync(FIXTURE, root, { recursive: true });
  renameSync(join(root, "dot.env"), join(root, ".env"));
  run = await reportOf(root, ["prove", "--test-timeout", "200", "--dump-queries", queries]);
  proofs = run.report.proofs;

  writeFiles(root, Object.fromEntries(PASTED.map((file) => [file, withRegressionTests(file)])));
  const progress = () => undefined;
  const options = { root, workFolder: temporaryFolder(), timeoutSeconds: 600, progress };
  const forge = new ForgeProject({ ...options, forge: await findForge(progress) });
  const build = await forge.build();
  expect(build.ok ? [] : build.errors).toEqual([]);
  const filters = {
    "match-test": "^test",
    "no-match-test": "^test_(proved|bounded|refuted|vacuous|unknown)",
  };
  onForge = await forge.test({ filters });
}, 900_000);

test("each test and invariant gets the status in its name", () => {
  const named = NAMED.map(source)
    .join("")
    .matchAll(/function ([a-z]+_(proved|bounded|refuted|vacuous|unknown)_\w+)/g);
  const found = NAMED.flatMap(inFile);
  expect(Object.fromEntries(found.map(({ subject, status }) => [splitId(subject).name, status]))).toEqual(
    Object.fromEntries([...named].map(([, name, status]) => [name, status])),
  );
});

test("cheatcodes pass and fail as they do on Forge", () => {
  const expected = onForge
    .filter(({ id }) => id.includes(":CheatcodesTest:"))
    .map(({ id, outcome }) => [id, outcome === "passed" ? "proved" : "refuted"]);
  expect(expected.length).toBeGreaterThan(40);
  expect(
    Object.fromEntries(inFile("test/Cheatcodes.t.sol").map(({ subject, status }) => [subject, status])),
  ).toEqual(Object.fromEntries(expected));
});

test("every regression test compiles where it belongs and fails on Forge", () => {
  const pasted = onForge.filter(({ id }) => id.includes(":test_regression_"));
  const refuted = PASTED.flatMap(inFile).filter(({ status }) => status === "refuted");
  expect(pasted.map(({ outcome }) => outcome)).toEqual(refuted.map(() => "failed"));
});

test("a refuted test fails the command", () => {
  expect(run.code).toBe(1);
  expect(run.report.blockers).toHaveLength(proofs.filter(({ status }) => status === "refuted").length);
});

test.each([
  "test_refuted_rareValue",
  "test_refuted_overflow",
  "test_refuted_quietly",
  "test_vacuous_assumptions",
  "test_vacuous_branch",
  "test_vacuous_earlyReturn",
])("%s points at its line", (name) => {
  const lines = source("test/Fuzz.t.sol").split("\n");
  const start = lines.findIndex((line) => line.includes(`function ${name}(`));
  const line = lines.findIndex((text, index) => index > start && text.endsWith("// fails here")) + 1;
  expect(proofOf(name)).toMatchObject({ file: "test/Fuzz.t.sol", line });
});

test("counterexamples are decoded", () => {
  expect(proofOf("test_refuted_rareValue").counterexample).toEqual({
    summary: "Fails for `x = 123456789012345678`. Replayed on Forge: `panic: assertion failed (0x01)`.",
    calls: ["test_refuted_rareValue(123456789012345678)"],
    test: "function test_regression_refuted_rareValue() public {\n    test_refuted_rareValue(123456789012345678);\n}",
  });
  expect(proofOf("test_refuted_struct").counterexample?.summary).toContain("`order = {side: 1, size: -77}`");
  expect(proofOf("test_refuted_packedHolderFromSetUp").counterexample?.summary).toContain(
    "`who = address(0xA11CE)`",
  );
});

test.each([
  ["check_refuted_twoValues", ["x = 5", "y = -6"]],
  ["check_refuted_anyCall", ["createCalldata = mint(to: address(0xB0B), amount: 99)"]],
  ["check_refuted_setUpSymbolic", ["setUpSymbolic(200)"]],
  ["invariant_refuted_openSetUp", ["amount = 998"]],
])("%s shows the values that were left open, and offers no test to paste", (name, state) => {
  const { counterexample } = proofOf(name);
  expect(counterexample).toMatchObject({ state, summary: expect.stringContaining(`with \`${state[0]}\``) });
  expect(counterexample?.test).toBeUndefined();
});

test("a broken invariant comes with the shortest sequence, and only the senders that matter", () => {
  const callsOf = (name: string) => proofOf(name).counterexample?.calls;
  expect(callsOf("invariant_refuted_twoSteps")).toEqual([
    "safe.arm(1000000007)",
    "safe.open() from address(0xC0FFEE)",
  ]);
  expect(callsOf("invariant_refuted_atOnce")).toEqual([]);
  expect(callsOf("invariant_refuted_threeClicks")).toHaveLength(3);
});

test.each([
  ["test_unknown_ffi", /`ffi`/],
  ["test_unknown_mockFunction", /`setUp`.*`mockFunction`/],
  ["test_unknown_setUp", /`setUp` fails on Forge: no luck/],
  ["test_unknown_gas", /not on Forge/],
  ["check_unknown_snapshotStorage", /`snapshotStorage` is not modelled/],
  ["check_unknown_misuse", /`prank` refuses/],
  ["check_unknown_badOption", /bad `loop`: "many"/],
  ["check_bounded_loopFromFile", /loops of up to 5/],
  ["check_refuted_caughtAssertion", /1 != 2, which a revert then hides/],
  ["test_bounded_array", /arrays of up to 3/],
  ["test_bounded_loop", /loops of up to 3/],
  ["invariant_bounded_fourClicks", /up to 3 calls/],
  ["invariant_vacuous_hollow", /`Safe.jam`/],
])("%s gives its reason", (name, reason) => {
  expect(proofOf(name).reason).toMatch(reason);
});

test("a dumped query names its test, and Z3 answers it as it says", async () => {
  const files = readdirSync(queries).filter((file) => file.includes("-FuzzTest.test_proved_"));
  expect(files.length).toBeGreaterThan(0);
  const solver = new Solver(await installZ3(() => undefined));
  const text = readFileSync(join(queries, files[0]), "utf8");
  const [script, said] = text.split("(check-sat)\n");
  const { status } = await solver.check({ script, seconds: 60 }).finally(() => solver.close());
  expect(said).toMatch(new RegExp(`^; ${status} after [\\d.]+ s\n$`));
});

test("handlers that always revert are named", () => {
  expect(proofOf("invariant_bounded_fourClicks").notes).toEqual([
    "`Safe.jam` always reverts in sequences of up to 3 calls.",
  ]);
});

test.each([
  [["--match-test", "("], /match-test is not a valid regular expression/],
  [["--test-timeout", "soon"], /number of seconds/],
  [["--dump-queries", "foundry.toml"], /queries cannot be written to foundry.toml/],
  [["--root", "src"], /No Foundry project/],
])("%j is refused", async (args, message) => {
  const { code, stderr } = await solassay(root, ["prove", ...args]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
});
