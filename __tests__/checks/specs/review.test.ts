import { specRules } from "../../../src/checks/specs/descriptions.js";
import { renderMarkdown } from "../../../src/report/markdown/render.js";
import { SPEC, markedIn, placesOf, reviewed, scanned } from "./harness.js";

const lines = (...each: string[]) => `${each.join("\n")}\n`;
const hollow = (name: string, x = name) =>
  `rule ${name}(bool ${x}) { require ${x}, "a"; require !${x}, "b"; assert solvent(); }`;
const SOUND = "rule sound(env e) { deposit(e); assert solvent(); }";

describe("a review reports what the change introduced", () => {
  test("and blocks on a new vacuous rule, not on an old one that moves or is renamed", async () => {
    const report = await reviewed(
      lines(hollow("old"), hollow("named"), SOUND),
      lines("// A comment.", SOUND, hollow("old"), hollow("renamed", "named"), hollow("fresh")),
    );
    expect(placesOf(report.findings)).toEqual([`${SPEC}:5 cvl-vacuous-rule`]);
    expect(report).toMatchObject({ verdict: "fail", blockers: [{ check: "specs" }] });
  });

  test("also in a spec that only imports the changed one", async () => {
    const helper = (limit: number) => ({
      "certora/helpers.spec": `definition LIMIT() returns uint256 = ${limit};`,
    });
    const spec = lines('import "helpers.spec";', "rule r { require LIMIT() > 0; assert solvent(); }");
    const report = await reviewed({ [SPEC]: spec, ...helper(5) }, helper(0));
    expect(placesOf(report.findings)).toEqual([`${SPEC}:2 cvl-vacuous-rule`]);
  });

  test("less what a comment suppresses, which is listed", async () => {
    const report = await reviewed(
      SOUND,
      lines(SOUND, "// solassay-disable-next-line cvl-vacuous-rule -- for now", hollow("r")),
    );
    expect(report).toMatchObject({ findings: [], suppressions: [{ line: 2, reason: "for now" }] });
  });

  test("a new syntax error alone, and an old one as a gap", async () => {
    const broken = SOUND.replace("deposit(e);", "deposit(e)");
    expect(placesOf((await reviewed(SOUND, broken)).findings)).toEqual([`${SPEC}:1 cvl-syntax`]);
    const { findings, checks } = await reviewed(broken, lines(broken, hollow("r")));
    expect(findings).toEqual([]);
    expect(checks.specs).toMatchObject({
      incomplete: true,
      reason: expect.stringContaining("could not be parsed"),
    });
  });

  test("and is skipped for other programs' files", async () => {
    const { checks } = await reviewed(
      { "README.md": "" },
      {
        "pkg/tool.spec": "Name: tool\nVersion: 1\n%description\nA rule for(all) time\n",
        "pkg/app.spec": "# -*- mode: python -*-\na = Analysis(['app.py'])\n",
        "pkg/buildozer.spec": "[app]\ntitle = Wallet\n",
        "pkg/blocks.spec": "setup { install(); }",
        "pkg/binary.spec": Buffer.from([0, 0, 0, 1, 2]),
        "nginx.conf": "events {}\n",
      },
    );
    expect(checks.specs.status).toBe("skipped");
  });
});

test("cvl-unexplained-assumption", async () => {
  const before = lines(
    "rule r(env e, uint256 x) {",
    "require x>1;",
    "static_require e.msg.value == 0;",
    "assert solvent(e); }",
  );
  const after = lines(
    "rule r(env e, uint256 amount, uint256 a, uint256 b, uint256 c) {",
    "  require amount > 1;",
    "  require e.msg.value == 0;",
    "  require a != 2; //! unexplained-assumption",
    '  require a != 3, "three is reserved";',
    '  require(a != 4, "");  //! unexplained-assumption',
    "  // Five is reserved,",
    "  // and always was.",
    "  require a != 5;",
    "  require a != 6; // so is six",
    "  require a != 7; //! unexplained-assumption",
    "  // require a != 9;",
    "  require a != 8; //! unexplained-assumption",
    "  uint8 low = require_uint8(b); //! unexplained-assumption",
    "  /* Fees are small. */",
    "  uint8 fee =",
    "    require_uint8(c);",
    "  requireInvariant funded();",
    "  assert solvent(e); }",
  );
  const { findings } = await reviewed(before, after.replace(/ *\/\/!.*/g, ""));
  expect(placesOf(findings)).toEqual(markedIn(after));
});

describe("cvl-rule-removed", () => {
  const rule = (name: string, ...body: string[]) => `rule ${name}(env e) {\n${body.join("\n")}\n}`;

  test("names what is dropped, at the line that takes its place", async () => {
    const helper = "function check(env e) { assert audited(e); }";
    const { findings } = await reviewed(
      {
        [SPEC]: lines(
          rule("a", "assert p(e);", "assert q(e) && r(e);"),
          rule("b", "assert s(e);"),
          "invariant i() t();",
          helper,
          rule("c", "check(e);", "assert u(e);"),
        ),
        "certora/Other.spec": lines("use builtin rule sanity;"),
      },
      {
        [SPEC]: lines(rule("a", "assert q(e);"), helper, rule("c", "assert u(e);")),
        "certora/Other.spec": null,
      },
    );
    expect(findings.map(({ rule, line, message }) => `${rule} ${line} ${message.split(", so")[0]}`)).toEqual([
      "cvl-rule-removed 1 The change removes the `use` of `sanity`",
      "cvl-rule-removed 2 The change drops the assertion `p(e)` from rule `a`.",
      "cvl-rule-removed 2 The change drops the assertion `r(e)` from rule `a`.",
      "cvl-rule-removed 4 The change removes rule `b`",
      "cvl-rule-removed 4 The change removes invariant `i`",
      "cvl-rule-removed 5 The change stops rule `c` from reaching assertions in a function that it called.",
    ]);
  });

  test("tells a dropped assertion from one rewritten beside it, and a `satisfy` is no substitute", async () => {
    const { findings } = await reviewed(
      rule("r", "assert owner(e) != 0;", "assert total(e) > 1;", "assert solvent(e);"),
      rule("r", "assert total(e) >= 2;", "satisfy solvent(e);"),
    );
    expect(findings.map(({ message }) => /`(.*?)`/.exec(message)?.[1])).toEqual([
      "owner(e) != 0",
      "solvent(e)",
    ]);
  });

  test("accepts what is renamed, moved, split, joined, extracted or rewritten", async () => {
    const { findings } = await reviewed(
      lines(
        rule("named", "assert a(e);"),
        rule("moved", "assert b(e);"),
        rule("split", "assert c(e);", "assert d(e);"),
        rule("joined", "assert f(e);", "assert g(e);"),
        rule("extracted", "assert h(e);", "assert i(e);"),
        rule("rewritten", "assert j(e) > 1;"),
      ),
      {
        [SPEC]: lines(
          rule("renamed", 'assert a(e), "now with a message";'),
          rule("split", "assert c(e);"),
          rule("rest", "assert d(e);"),
          rule("joined", "assert f(e) && g(e);"),
          "function both(env x) { assert h(x); assert i(x); }",
          rule("extracted", "both(e);"),
          rule("rewritten", "assert j(e) >= 2;"),
        ),
        "certora/Other.spec": rule("moved", "assert b(e) == true;"),
      },
    );
    expect(findings).toEqual([]);
  });
});

describe("the results of a Certora run", () => {
  const SPECS = {
    "certora/Other.spec": "rule sound(env e) { assert other(e); }",
    [SPEC]: lines(SOUND, "rule each(env e) { assert each(e); }", "invariant funded() total() > 0;"),
  };
  const run = (output: string) =>
    reviewed(SPECS, { "output.json": output }, { "certora-output": "output.json" });

  test("are shown worst first, at their rules", async () => {
    const report = await run(
      JSON.stringify({
        rules: {
          sound: "SUCCESS",
          each: { SUCCESS: ["a()"], FAIL: ["b(uint256)"], TIMEOUT: ["c()"], UNKNOWN: [] },
          funded: {
            "Induction base": "SUCCESS",
            "Induction step": { SUCCESS: ["a()"], SANITY_FAIL: ["c()"] },
          },
          "<img src=x>|": "FAIL",
        },
        assertMessages: { "<img src=x>|": "@team **lost**" },
      }),
    );
    expect(report.specs?.results.slice(0, 3)).toEqual([
      { rule: "sound", status: "verified", file: SPEC, line: 1 },
      { rule: "each", status: "violated", cases: ["b(uint256)"], file: SPEC, line: 2 },
      { rule: "funded", status: "vacuous", cases: ["c()"], file: SPEC, line: 3 },
    ]);
    const markdown = renderMarkdown(report, {
      locate: (file, line) => ({ file, line, url: `https://host.test/${line}` }),
    });
    expect(markdown).toContain("#### Certora run: 2 violated, 1 vacuous, 1 verified");
    expect(markdown).toContain(
      `| \`each\` | ❌ violated | [\`${SPEC}:2\`](https://host.test/2) | \`b(uint256)\` |`,
    );
    expect(markdown).toContain("| `<img src=x>\\|` | ❌ violated |  | @\u200Bteam \\*\\*lost\\*\\* |");
  });

  test.each([
    ["{", "output.json is not JSON"],
    ['{"results": []}', 'it has no "rules" object'],
  ])("are an error when the file is %s", async (output, words) => {
    expect((await run(output)).checks.specs).toEqual({
      status: "error",
      reason: expect.stringContaining(words),
    });
  });
});

test.each(specRules.filter(({ examples }) => examples))(
  "the examples of $id are what they claim",
  async ({ id, examples }) => {
    const { bad = "", good = "", before } = examples ?? {};
    const rulesOn = async (spec: string) =>
      (await (before === undefined ? scanned(spec) : reviewed(before, spec))).findings.map(
        ({ rule }) => rule,
      );
    expect(new Set(await rulesOn(bad))).toEqual(new Set([id]));
    expect(await rulesOn(good)).toEqual([]);
  },
);
