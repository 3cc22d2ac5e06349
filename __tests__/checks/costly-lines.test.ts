import type { Report } from "../../src/report/schema.js";
import { reportOf } from "../support/bundle.js";
import { FOUNDRY_TOML, solidity } from "../support/forge.js";
import { createRepository } from "../support/repository.js";

/** No solver settles Fermat's theorem for cubes, and nobody can follow 2^40 paths, so both run out on any machine. */
const hard = (answer: string) =>
  solidity(`// Ünïcödé takes more bytes than characters.
contract Hard {
    mapping(uint256 => uint256) public seen;
    function fermat(uint64 a, uint64 b, uint64 c) external pure returns (bool) {
        if (a == 0 || b == 0) return false;
        return ${answer};
    }
    function spread(uint256 x) external returns (uint256) {
        for (uint256 i; i < 40; i++) {
            if ((x >> i) & 1 == 1) seen[i] = i + 1;
        }
        return x;
    }
    function cube(uint256 x) internal pure returns (uint256) {
        return x * x * x;
    }
}`);
const FERMAT = hard("cube(a) + cube(b) == cube(c)");

const TESTS = solidity(`import {Hard} from "../src/Hard.sol";
contract HardTest {
    Hard hard = new Hard();
    function test_fermat(uint64 a, uint64 b, uint64 c) public view { assert(!hard.fermat(a, b, c)); }
    function test_spread(uint256 x) public { assert(hard.spread(x) == x); }
    function test_easy(uint64 a) public view { assert(!hard.fermat(a, 0, a)); }
}`);

const lineOf = (source: string, text: string) => source.slice(0, source.indexOf(text)).split("\n").length;
const rowsOf = ({ proofs = [] }: Report) =>
  Object.fromEntries(
    proofs.map(({ subject, status, notes }) => [/\w+(?=\()/.exec(subject), { status, notes }]),
  );
const naming = (text: string, rest: string, source = FERMAT) => ({
  status: "unknown",
  notes: [
    expect.stringMatching(new RegExp(`^\`src/Hard.sol:${lineOf(source, text)}${rest}.* would help\\.$`)),
  ],
});

test.each([
  ["the legacy compiler", "", "\n"],
  ["IR and Windows line ends", "via_ir = true\n", "\r\n"],
])("a test that runs out of time names its costly lines, under %s", async (_, setting, lineEnd) => {
  const { root } = createRepository({
    "foundry.toml": FOUNDRY_TOML.replace("[profile.default]\n", `$&${setting}`),
    "src/Hard.sol": FERMAT.replaceAll("\n", lineEnd),
    "test/Hard.t.sol": TESTS,
  });
  const { report } = await reportOf(root, ["prove", "--test-timeout", "6"]);
  expect(rowsOf(report)).toEqual({
    test_fermat: naming("x * x * x", "` multiplies or divides unknowns"),
    test_spread: naming("seen[i]", "` splits the paths"),
    test_easy: { status: "proved" },
  });
});

test("a comparison that runs out of time names them on the side that has them", async () => {
  const { root, write } = createRepository({
    "foundry.toml": FOUNDRY_TOML,
    "solassay.toml": "[equivalence]\nbudget = 40\n",
    "src/Hard.sol": FERMAT,
  });
  const changed = hard("false")
    .replace("x * x * x", "x")
    .replace("contract", "\n\ncontract")
    .replace("return x;", "return x + 0;");
  write({ "src/Hard.sol": changed });
  const { report } = await reportOf(root, ["review", "--base", "main", "--checks", "equivalence"]);
  expect(rowsOf(report)).toEqual({
    fermat: naming("x * x * x", " \\(before the change\\)` multiplies or divides unknowns"),
    spread: naming("seen[i]", "` splits the paths", changed),
  });
});
