import fc from "fast-check";
import { reportOf } from "../../support/bundle.js";
import { FOUNDRY_TOML, solidity } from "../../support/forge.js";
import { createRepository } from "../../support/repository.js";

/** Each `«a|b»` is an edit: `a` on the base, and `b` on a head that makes it. */
const SOURCES = {
  "src/Lib.sol": `uint256 constant ROUNDS = «1|9»;
library Lib {
    function mix(uint256 x) internal pure returns (uint256) { for (uint256 i; i < ROUNDS; ++i) x = x * 3 % 7; return x; }
    function one() internal pure returns (uint256) { return «1|2»; }
    function «spare|renamed»() internal pure {}
}`,
  "src/Base.sol": `abstract contract Base { uint128 a = 1; «|uint256 gap;» uint128 b = 1; function hook() internal virtual { «|a++;» } }`,
  "src/Vault.sol": `import "./Base.sol";
contract Vault is Base { function sum() external view returns (uint256) { return a + b; } function put() external { hook(); } }`,
  "src/Named.sol": `contract Named { uint256 n; function poke() external { «|n = 1;» } }`,
  "src/Untested.sol": `import "./Lib.sol"; contract Untested { function text() external pure returns (string memory) { return "«x|${"x".repeat(3000)}»"; } }`,
  "script/Run.s.sol": `import "../src/Lib.sol"; contract Run { function run() external pure { Lib.spare(); } }`,
  "test/Lib.t.sol": `import "../src/Lib.sol";
contract LibTest { function test_mix(uint8 x) public pure { Lib.mix(x); } function test_one() public pure { require(Lib.one() == 1); } }`,
  "test/Vault.t.sol": `import "../src/Vault.sol";
contract VaultTest { Vault v = new Vault(); function test_sum() public view { v.sum(); } function «test_put|test_Put»() public { v.put(); } }`,
  "test/Named.t.sol": `interface Vm { function deployCode(string calldata) external returns (address); }
contract NamedTest { function test_poke() public {
    (bool ok,) = Vm(0x7109709ECfa91a80626fF3989D68f67F5b1DD12D).deployCode("Named.sol").call(abi.encodeWithSignature("poke()"));
    require(ok);
} }`,
};
const EDIT = /«(.*?)\|(.*?)»/g;
const edits = Object.values(SOURCES).join().match(EDIT);

function sources(made: string[]) {
  const chosen = (text: string) =>
    text.replaceAll(EDIT, (edit, before, after) => (made.includes(edit) ? after : before));
  return Object.fromEntries(Object.entries(SOURCES).map(([path, text]) => [path, solidity(chosen(text))]));
}

test("a narrow review and one of all tests give the same verdict and blockers", async () => {
  const repository = createRepository({
    ...sources([]),
    "foundry.toml": `${FOUNDRY_TOML}code_size_limit = 3000\n`,
  });
  const review = async (...flags: string[]) => {
    const { report } = await reportOf(repository.root, ["review", "--checks", "gas", ...flags]);
    return {
      verdict: report.verdict,
      blockers: report.blockers.map(({ id, figure }) => [id, figure]),
      tests: report.gas?.tests ?? [],
    };
  };
  const seen = { blocked: 0, narrowed: 0 };
  await fc.assert(
    fc.asyncProperty(fc.subarray(edits, { minLength: 1, maxLength: 3 }), async (made) => {
      repository.write(sources(made));
      const [narrow, whole] = await Promise.all([review(), review("--all-tests")]);
      expect([narrow.verdict, narrow.blockers]).toEqual([whole.verdict, whole.blockers]);
      expect(narrow.tests.map(({ id }) => id)).toEqual(whole.tests.map(({ id }) => id));
      expect(whole.tests.filter(({ unaffected }) => unaffected)).toEqual([]);
      seen.blocked += Number(narrow.verdict === "fail");
      seen.narrowed += Number(narrow.tests.some(({ unaffected }) => unaffected));
    }),
    { numRuns: Number(process.env.NARROW_RUNS ?? 5), endOnFailure: true },
  );
  expect(Math.min(seen.blocked, seen.narrowed)).toBeGreaterThan(1);
}, 900_000);
