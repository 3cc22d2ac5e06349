// Random `target*` and `exclude*` settings, over contracts whose functions all revert.
import fc from "fast-check";

const NAMES = ["Alpha", "Beta", "Gamma"];
const FUNCTIONS = ["first", "second", "reads"];

export const TARGETS = [
  ...NAMES.map(
    (name) => `contract ${name} {
    function first() external { assembly { sstore(0, "${name}") } revert(); }
    function second() external { assembly { sstore(0, 2) } revert(); }
    function reads() external pure { revert(); }
}`,
  ),
  "interface Partial { function second() external; }",
  "struct ByAddress { address target; bytes4[] selectors; }",
  "struct ByName { string artifact; bytes4[] selectors; }",
  "struct Through { address target; string[] artifacts; }",
].join("\n");

const name = fc.constantFrom(...NAMES);
const address = name.map((each) => `address(${each.toLowerCase()})`);
const selectors = fc
  .subarray(FUNCTIONS, { maxLength: 2 })
  .map((names) => names.map((each) => `Alpha.${each}.selector`));

function getter(
  getterName: string,
  type: string,
  rows: fc.Arbitrary<string | [string, string[]]>,
): fc.Arbitrary<string> {
  const [field, inner] = type === "Through" ? ["artifacts", "string"] : ["selectors", "bytes4"];
  const assign = (row: string | [string, string[]], index: number) =>
    typeof row === "string"
      ? `all[${index}] = ${row};`
      : `all[${index}] = ${type}(${row[0]}, new ${inner}[](${row[1].length})); ` +
        row[1].map((item, position) => `all[${index}].${field}[${position}] = ${item};`).join(" ");
  const written = fc.array(rows, { minLength: 1, maxLength: 2 }).map(
    (each) => `    function ${getterName}() public view returns (${type}[] memory all) {
        all = new ${type}[](${each.length}); ${each.map(assign).join(" ")}
    }`,
  );
  return fc.oneof({ arbitrary: fc.constant(""), weight: 2 }, { arbitrary: written, weight: 1 });
}

const artifact = name.map((each) => `"${each}"`);
const orItself = fc.oneof(address, address, address, fc.constant("address(this)"));

/** The members of a test contract. */
export const campaigns = fc
  .tuple(
    getter("targetContracts", "address", orItself),
    getter("excludeContracts", "address", orItself),
    getter("targetArtifacts", "string", artifact),
    getter("excludeArtifacts", "string", artifact),
    getter("targetArtifactSelectors", "ByName", fc.tuple(artifact, selectors)),
    getter("targetSelectors", "ByAddress", fc.tuple(address, selectors)),
    getter("excludeSelectors", "ByAddress", fc.tuple(address, selectors)),
    getter("targetInterfaces", "Through", fc.tuple(address, fc.constantFrom([], ['"Partial"']))),
  )
  .map(
    (getters) => `    Alpha alpha;
    Beta beta;
    Gamma gamma;
    function setUp() public { (alpha, beta, gamma) = (new Alpha(), new Beta(), new Gamma()); }
    function own() external { alpha = Alpha(address(0)); revert(); }
    function invariant_targets() public view {}
${getters.filter(Boolean).join("\n")}`,
  );
