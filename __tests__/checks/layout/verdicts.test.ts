import { FOUNDRY_TOML } from "../../support/forge.js";
import { CASES, INITIALIZABLE } from "./cases.js";
import { analyse, compile, requireNatively, reviewOf } from "./support.js";

const cases = Object.entries(CASES).map(([name, each], index) => ({
  name,
  file: `src/Case${index}.sol`,
  ...each,
}));

const sources = (side: "before" | "after"): Record<string, string> => ({
  "src/Initializable.sol": INITIALIZABLE,
  ...Object.fromEntries(cases.map((each) => [each.file, each[side]])),
});

describe.each([
  [
    "from the compiler's layouts",
    { "foundry.toml": FOUNDRY_TOML },
    ["Building the base", "Building the head"],
  ],
  ["from the sources, without Foundry", {}, []],
])("%s", (_, settings, builds) => {
  let report: Awaited<ReturnType<typeof reviewOf>>;
  beforeAll(async () => {
    report = await reviewOf({ ...settings, ...sources("before") }, sources("after"));
  });

  it("blocks, and says where the layouts came from", () => {
    expect(report.verdict).toBe("fail");
    expect(report.steps.filter((step) => step.startsWith("Building")).sort()).toEqual(builds);
    expect(report.checks.layout?.reason?.includes("without a compiler")).toBe(builds.length === 0);
  });

  it.each(cases)("$name", ({ file, after, says }) => {
    const line = after.split("\n").findIndex((text) => text.endsWith("// !")) + 1;
    const found = report.findings.filter((finding) => finding.file === file);
    const expected = says === undefined ? [] : [{ line, message: expect.stringContaining(says) }];
    expect(found.map(({ line, message }) => ({ line, message }))).toEqual(expected);
  });
});

describe("OpenZeppelin's upgrades-core", () => {
  const {
    getStorageUpgradeReport,
    makeNamespacedInput,
    solcInputOutputDecoder,
    validate,
    withValidationDefaults,
  } = requireNatively("@openzeppelin/upgrades-core");
  const { unfoldStorageLayout } = requireNatively("@openzeppelin/upgrades-core/dist/validate/query.js");

  function validated(side: "before" | "after") {
    const { input, output } = analyse(sources(side));
    const namespaced = compile(makeNamespacedInput(input, output));
    // It expects bytecode, which has no bearing on a layout.
    const evm = { bytecode: { object: "", linkReferences: {} } };
    for (const file of Object.values<object>(output.contracts)) {
      for (const contract of Object.values(file)) contract.evm = evm;
    }
    return validate(output, solcInputOutputDecoder(input, output), "0.8.26", input, namespaced);
  }

  it("gives the same verdicts, but for the differences that each case states", () => {
    const [before, after] = [validated("before"), validated("after")];
    const options = withValidationDefaults({});
    const differing = cases.filter(({ name, file, says }) => {
      // It throws on recursive types.
      if (name === "a struct that contains itself") return false;
      const [old, now] = [before, after].map((run) => unfoldStorageLayout(run, `${file}:Vault`));
      return getStorageUpgradeReport(old, now, options).ok !== (says === undefined);
    });
    expect(differing.map(({ name }) => name)).toEqual(
      cases.filter((each) => each.unlikeOpenZeppelin).map(({ name }) => name),
    );
  });
});
