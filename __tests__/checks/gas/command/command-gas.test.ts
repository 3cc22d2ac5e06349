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

  it("holds no fuzz test to the threshold, as its inputs may differ", async () => {
    const fuzzed = (gas: number) => writes(`CounterTest#testFuzz(uint8) (runs: 256, μ: ${gas}, ~: ${gas})`);
    const { verdict, notes } = await reviewWith(fuzzed(50_000), fuzzed(60_000));
    expect([verdict, notes[0].message]).toEqual(["pass", expect.stringContaining("1 fuzz test rose")]);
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

  it.each([
    [
      "one call of many, which the average hides",
      [22_000, ...Array(50).fill(500_000)],
      [24_000, ...Array(50).fill(500_000)],
      "fail",
    ],
    ["a rise that the 21,000 of each transaction would dilute", [26_000], [26_200], "fail"],
    ["the same calls in another order", [30_000, 90_000], [90_000, 30_000], "pass"],
    ["other calls", [30_000, 90_000], [90_000, 90_000, 90_000], "pass"],
    ["other calls that are all dearer than any before", [30_000], [40_000, 50_000], "fail"],
  ])("judges %s", async (_, base, head, verdict) => {
    expect((await reviewWith(reporter(base), reporter(head))).verdict).toBe(verdict);
  });

  it("does not block on a figure that varies as much between two runs of the base", async () => {
    const varying = `if (require("fs").existsSync("ran")) { ${reporter([34_000])} } else { ${reporter([30_000])} ${writes("", "ran")} }`;
    expect((await reviewWith(varying, reporter([35_000]))).verdict).toBe("pass");
  });

  it('goes by averages under `basis = "test"`', async () => {
    const { verdict } = await reviewWith(reporter([26_000]), reporter([26_200]), {
      config: 'basis = "test"',
    });
    expect(verdict).toBe("pass");
  });

  it("never blocks when the bytecode is the same but for its metadata", async () => {
    const built = (hash: string) => {
      const bytecode = `0x6001a264697066735822${hash.repeat(68)}64736f6c634300081a0033`;
      const artifact = {
        sourceName: "src/Counter.sol",
        contractName: "Counter",
        abi: [],
        bytecode,
        deployedBytecode: bytecode,
      };
      return `require("fs").mkdirSync("artifacts"); ${writes(JSON.stringify(artifact), "artifacts/Counter.json")}`;
    };
    const { verdict } = await reviewWith(reporter([30_000]) + built("1"), reporter([40_000]) + built("2"));
    expect(verdict).toBe("pass");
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
    const empty = reporter([]) + fails("broken");
    expect((await reviewWith(empty, empty)).verdict).toBe("error");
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
