import { withState } from "../../../src/report/counterexample.js";
import { FOUNDRY_TOML, forgeProject, solidity } from "../../support/forge.js";
import { reportOf, solassay } from "../../support/bundle.js";
import { createRepository, type Files } from "../../support/repository.js";
import { renderMarkdown } from "../../../src/report/markdown/render.js";
import type { Report } from "../../../src/report/schema.js";
import { CASES, type Case } from "./cases.js";

/** `«old¦new»` in a source is the change. */
const sourceOf = ({ source }: Case, side: 1 | 2) =>
  solidity(source.replaceAll(/«([^¦]*)¦([^»]*)»/g, `$${side}`));
const filesOf = (side: 1 | 2): Files =>
  Object.fromEntries(Object.entries(CASES).map(([name, each]) => [`src/${name}.sol`, sourceOf(each, side)]));

const CONFIG = { "solassay.toml": "time-limit = 3000\n[equivalence]\nbudget = 3000\n" };
const REVIEW = ["review", "--base", "main", "--checks", "equivalence"];

describe("a change to many functions", () => {
  let report: Report;
  let code: number | null;
  const proofsOf = (name: string) =>
    (report.proofs ?? []).filter(({ subject }) => subject.startsWith(`src/${name}.sol:`));

  beforeAll(async () => {
    const repository = createRepository({ "foundry.toml": FOUNDRY_TOML, ...CONFIG, ...filesOf(1) });
    repository.write(filesOf(2));
    ({ report, code } = await reportOf(repository.root, REVIEW));
    expect(repository.git("status", "--porcelain", "--ignored")).not.toMatch(/^(\?\?|!!)/m);
  }, 900_000);

  test.each(Object.entries(CASES))("%s", (name, { expected }) => {
    const said = proofsOf(name).map(({ subject, status, reason, counterexample, notes = [] }) => [
      subject.slice(`src/${name}.sol:`.length),
      [status, counterexample ? withState(counterexample) : reason, ...notes].filter(Boolean).join(": "),
    ]);
    const wanted = Object.entries(expected).map(([subject, text]) => [
      subject,
      typeof text === "string" ? text : expect.stringMatching(text),
    ]);
    expect(Object.fromEntries(said)).toEqual(Object.fromEntries(wanted));
  });

  test("a difference is information, with the state under it", () => {
    expect([code, report.findings, report.blockers]).toEqual([0, [], []]);
    const markdown = renderMarkdown(report);
    expect(markdown).toContain("#### Behaviour");
    expect(markdown).toMatch(
      /^- \*\*`Aliasing.move` differs\*\*: `move\(to: msg.sender, n: 1\)` leaves .* after\.<br>Given `/m,
    );
    expect(markdown).toContain("The starting state is arbitrary and may not be reachable");
  });

  test("differences that have one cause make one entry", () => {
    const proofs = [...proofsOf("Linked"), ...proofsOf("Dispatcher")];
    const markdown = renderMarkdown({ ...report, proofs });
    expect(markdown.match(/ differs\*\*/g)).toHaveLength(2);
    expect(markdown).toMatch(/`Far.bump` differs.*<br>The same edit changes `Linked.f\(uint8\)`/);
    expect(markdown).toContain("Also new in `Dispatcher`: ");
  });

  test("each offered test fails on the new code, and passes on the old if its storage is in the same place", async () => {
    const offered = Object.keys(CASES).flatMap((name) =>
      proofsOf(name).flatMap(({ subject, counterexample }) =>
        counterexample ? [{ name, subject, source: counterexample.test! }] : [],
      ),
    );
    const refuted = [...new Set(offered.map(({ name }) => name))];
    const tests = offered.map(({ source }, index) => [
      `test/${index}/${/Save as (\S+)/.exec(source)![1]}`,
      source,
    ]);
    const all = (outcome: string, kept = offered) =>
      Object.fromEntries(kept.map(({ subject }) => [subject, outcome]));
    const outcomes = async (side: 1 | 2) => {
      const sources = Object.entries(filesOf(side)).filter(([path]) =>
        refuted.some((name) => path === `src/${name}.sol`),
      );
      const project = await forgeProject(
        Object.fromEntries([...sources, ...tests, ["foundry.toml", FOUNDRY_TOML]]),
      );
      const build = await project.build();
      expect(build.ok ? [] : build.errors).toEqual([]);
      return Object.fromEntries(
        (await project.test()).map(({ id, outcome }) => [offered[Number(id.split("/")[1])].subject, outcome]),
      );
    };
    expect(await outcomes(2)).toEqual(all("failed"));
    expect(await outcomes(1)).toMatchObject(
      all(
        "passed",
        offered.filter(({ name }) => !CASES[name].movesState),
      ),
    );
  }, 900_000);
});

describe("where equivalence is required, and under via-IR", () => {
  const source = (add: string, half: string, rest: string) =>
    solidity(`contract A { uint256 total;
      function add(uint256 n) external { ${add} }
      function half(int256 n) external pure returns (int256) { return ${half}; }
      ${rest} }`);
  const repository = () =>
    createRepository({
      "foundry.toml": `${FOUNDRY_TOML}via_ir = true\n`,
      "solassay.toml": `${CONFIG["solassay.toml"]}require = true\n`,
      "src/A.sol": source("total += n;", "n / 2", "constructor() { total = 1; } function gone() external {}"),
    });

  test("whatever is not shown to be the same blocks", async () => {
    const { root, write } = repository();
    write({ "src/A.sol": source("total = n + total;", "n >> 1", "constructor() { total = 2; }") });
    const { code, report } = await reportOf(root, REVIEW);
    expect(code).toBe(1);
    expect(report.blockers.map(({ message }: { message: string }) => message)).toEqual([
      "`A.half(int256)` behaves differently.",
      "`A.gone()` behaves differently.",
      "`A.constructor` behaves differently.",
    ]);
  });

  test("shards split the functions, and a proved one passes", async () => {
    const { root, write } = repository();
    write({
      "src/A.sol": source(
        "total = n + total;",
        "n >> 1",
        "constructor() { total = 1; } function gone() external {}",
      ),
    });
    const { code, report } = await reportOf(root, [...REVIEW, "--shard", "1/2"]);
    expect([code, report.proofs]).toMatchObject([
      0,
      [{ subject: "src/A.sol:A:add(uint256)", status: "proved" }],
    ]);
  });

  test("a change of comments has nothing to compare", async () => {
    const { root, write } = repository();
    write({
      "src/A.sol": source(
        "total += n; /* why */",
        "n/2",
        "constructor() { total = 1; } function gone() external {}",
      ),
    });
    const { code, report } = await reportOf(root, REVIEW);
    expect([code, report.checks.equivalence.status]).toEqual([0, "skipped"]);
  });
});

describe("solassay equiv", () => {
  const project = () =>
    createRepository({
      "foundry.toml": FOUNDRY_TOML,
      ...CONFIG,
      "src/Two words.sol": solidity(`
        library L { function double(uint256 a) internal pure returns (uint256) { return a * 2; } }
        contract C {
          function twice(uint256 a) external pure returns (uint256) { return a + a; }
          function shift(uint256 a) external pure returns (uint256) { return a << 1; }
          function shift(uint8 a) external pure returns (uint256) { return a << 1; }
        }`),
    }).root;
  const at = (name: string) => `src/Two words.sol:${name}`;

  test("proves a library function and an external one the same", async () => {
    const { code, report } = await reportOf(project(), ["equiv", at("L:double"), at("C:twice")]);
    expect([code, report.proofs]).toMatchObject([
      0,
      [{ status: "proved", against: at("L:double(uint256)") }],
    ]);
  });

  test("shows a difference, with a test, and exits 1", async () => {
    const { code, stdout } = await solassay(project(), ["equiv", at("C:twice"), at("C:shift(uint)")]);
    expect(code).toBe(1);
    expect(stdout).toContain("`shift(2**255)` reverts with an overflow before and returns `0` after.");
    expect(stdout).toContain("function test_behaviour()");
  });

  test.each([
    ["twice", "does not name a function"],
    ["src/None.sol:C:f", "src/None.sol does not exist"],
    [at("D:twice"), "has no contract `D`"],
    [at("C:twise"), "twice"],
    [at("C:shift"), "shift(uint256), shift(uint8)"],
    [at("C:shift(uint8)"), "must take the same types"],
  ])("refuses %s", async (name, complaint) => {
    const { code, report } = await reportOf(project(), ["equiv", at("C:twice"), name]);
    expect([code, JSON.stringify(report)]).toEqual([2, expect.stringContaining(complaint)]);
  });
});
