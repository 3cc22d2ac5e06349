import { readFileSync } from "node:fs";
import { join } from "node:path";
import { review } from "../../../../src/review/review.js";
import { counter, counterTest } from "../../../support/forge.js";
import { createRepository, type Files } from "../../../support/repository.js";

const writes = (text: string, file = ".gas-snapshot") =>
  `require("fs").writeFileSync(${JSON.stringify(file)}, ${JSON.stringify(text)});`;
const row = (gas: number) => `CounterTest:test_increment() (gas: ${gas})\n`;
const fails = (output: string) => `console.log(${JSON.stringify(output)}); process.exitCode = 1;`;

function reporter(gasData: number[], { runs = 200, bytes = 100 } = {}) {
  const code = `0x${"00".repeat(bytes)}`;
  const data = {
    methods: {
      Counter_d09de08a: { contract: "Counter", method: "increment", fnSig: "increment()", gasData },
    },
    deployments: [{ name: "Counter", gasData: [], bytecode: code, deployedBytecode: code }],
  };
  const options = { solcInfo: { version: "0.8.26", optimizer: true, runs, viaIR: false } };
  return writes(JSON.stringify({ data, options }), "gasReporterOutput.json");
}

/** Each side runs its own `measure.js`. */
async function reviewWith(
  base: string,
  head: string,
  { config = "", files = {} as Files, added = {} as Files } = {},
) {
  const { root, write } = createRepository({
    "solassay.toml": `[gas]\ncommand = ["node", "measure.js", "$HOME; exit 1"]\n${config}`,
    "measure.js": base,
    "src/Counter.sol": counter(),
    "test/Counter.t.sol": counterTest(),
    ...files,
  });
  write({ "measure.js": head, "src/Counter.sol": counter("last = 1;"), ...added });
  const { report } = await review({
    directory: root,
    base: "main",
    overrides: { checks: "gas" },
    progress() {},
  });
  return { ...report, root, state: report.checks.gas };
}

describe("a .gas-snapshot", () => {
  it("goes through the usual gate, under ids with paths", async () => {
    const { verdict, gas } = await reviewWith(writes(row(20_000)), writes(row(20_201)));
    const id = "test/Counter.t.sol:CounterTest:test_increment()";
    expect([verdict, gas?.tests]).toMatchObject([
      "fail",
      [{ id, base: 20_000, head: 20_201, blocking: true }],
    ]);
    expect((await reviewWith(writes(row(20_000)), writes(row(20_200)))).verdict).toBe("pass");
  });

  it("does not confuse two test contracts of one name", async () => {
    const { verdict } = await reviewWith(writes(row(100) + row(9000)), writes(row(9000) + row(100)));
    expect(verdict).toBe("pass");
  });

  it("is never read from a commit, and the user's own is left alone", async () => {
    const { state, root } = await reviewWith("", "// nothing", { files: { ".gas-snapshot": row(1) } });
    expect(state).toMatchObject({ status: "error", reason: expect.stringContaining("wrote no") });
    expect(readFileSync(join(root, ".gas-snapshot"), "utf8")).toBe(row(1));
  });

  it("must lie inside the repository", async () => {
    const { state } = await reviewWith("", "", { config: 'report-file = "../report.txt"' });
    expect(state?.reason).toContain("inside the repository");
  });
});

describe("the reporter's JSON", () => {
  it("holds functions to the threshold, and tells of other compiler settings", async () => {
    const { blockers, notes } = await reviewWith(
      reporter([30_000, 50_000]),
      reporter([31_000, 51_000], { runs: 1 }),
    );
    expect(blockers.map(({ message }) => message)).toEqual([expect.stringContaining("40,000 → 41,000")]);
    expect(notes.map(({ message }) => message)).toEqual([expect.stringContaining("`runs` 200 → 1")]);
  });

  it("blocks a contract that is newly over the size limit", async () => {
    const { blockers } = await reviewWith(reporter([1]), reporter([1], { bytes: 24_577 }));
    expect(blockers).toMatchObject([{ kind: "size", file: "src/Counter.sol" }]);
  });

  it("applies no threshold to a function that the base's tests no longer reach, and says so", async () => {
    const head = `if (require("fs").existsSync("test/new.js")) { ${reporter([90_000])} }`;
    const { verdict, gas, notes } = await reviewWith(reporter([30_000]), head, {
      added: { "test/new.js": "" },
    });
    expect([verdict, gas?.functions]).toMatchObject(["pass", [{ head: 90_000, edited: true }]]);
    expect(notes.map(({ message }) => message)).toEqual([expect.stringContaining("no threshold")]);
  });

  it("does not pass when no function was called", async () => {
    expect((await reviewWith(reporter([1]), reporter([]))).state).toMatchObject({
      status: "skipped",
      incomplete: true,
    });
  });
});

describe("a command that fails", () => {
  const measured = writes(row(1));

  it("blocks when only the head does, with its output", async () => {
    const { verdict, blockers } = await reviewWith(measured, measured + fails("1 failing\n1) counts"));
    expect([verdict, blockers]).toMatchObject(["fail", [{ kind: "test", detail: "1 failing\n1) counts" }]]);
  });

  it("blocks when more tests fail than on the base, and otherwise says what it missed", async () => {
    const base = measured + fails("1 failing");
    expect((await reviewWith(base, measured + fails("2 failing"))).verdict).toBe("fail");
    expect((await reviewWith(base, base)).state).toMatchObject({ status: "skipped", incomplete: true });
  });

  it("leaves gas uncompared when only the base does", async () => {
    const { state, gas } = await reviewWith(fails("broken"), measured);
    expect([state?.incomplete, gas?.compared]).toEqual([true, false]);
  });

  it("is an error when neither side gives figures", async () => {
    expect((await reviewWith(fails("broken"), fails("still broken"))).verdict).toBe("error");
  });
});

it("gives the command no shell and no token", async () => {
  process.env.GITHUB_TOKEN = "stand-in-token";
  const prints = "console.log(process.argv[2], process.env.GITHUB_TOKEN); process.exitCode = 1;";
  const { blockers } = await reviewWith(writes(row(1)), prints).finally(
    () => delete process.env.GITHUB_TOKEN,
  );
  expect(blockers[0]?.detail).toBe("$HOME; exit 1 undefined");
});
