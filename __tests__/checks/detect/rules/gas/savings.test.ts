import { applyEdits } from "../../../../../src/checks/findings/edits.js";
import { gasRules } from "../../../../../src/checks/detect/rules/gas/index.js";
import { forgeProject } from "../../../../support/forge.js";
import { findingsOf } from "../../../../support/rules.js";

/** What each rule's example is put through. `c` is the deployed contract, and `ten` holds the numbers 0 to 9. */
const TRIALS: Record<string, { run: string; deploy?: string; solc?: string }> = {
  "costly-loop": { run: "c.add(ten); require(c.total() == 45);" },
  "storage-read-in-loop": { run: "require(c.quote(ten) == 45 * 10);" },
  "cache-array-length": { run: "require(c.sum() == 0);" },
  "repeated-storage-read": { run: "require(c.cost(3) == 30);" },
  "constable-states": { run: "require(c.fee() == 30);" },
  "immutable-states": { deploy: "address(7)", run: "require(c.asset() == address(7));" },
  "calldata-parameter": { run: "require(c.sum(ten) == 45);" },
  "custom-errors": { run: "c = new Subject(); c.enter(18);" },
  "storage-packing": { run: "require(c.endsAt() == 0 && c.bidder() == address(0));" },
  "redundant-default-init": { run: "c = new Subject(); require(c.count() == 0);" },
  "narrow-loop-counter": { run: "require(c.sum([uint256(0), 1, 2, 3, 4, 5, 6, 7, 8, 9]) == 45);" },
  "unchecked-increment": { solc: "0.8.15", run: "require(c.sum(ten) == 45);" },
};
const CURRENT_SOLC = "0.8.26";

/** The first slot is set to 10, which gives the examples a price or an array's length. */
function suite(id: string, example: string): string {
  const { run, deploy = "" } = TRIALS[id]!;
  const needsSlot = /read|length/.test(id);
  return `${example.replace(/contract \w+/, "contract Subject")}
interface Vm { function store(address, bytes32, bytes32) external; }
contract Trial {
    Subject c;
    function setUp() public {
        c = new Subject(${deploy});
        ${needsSlot ? "Vm(0x7109709ECfa91a80626fF3989D68f67F5b1DD12D).store(address(c), 0, bytes32(uint256(10)));" : ""}
    }
    function test_run() public {
        uint256[] memory ten = new uint256[](10);
        for (uint256 i; i < 10; ++i) ten[i] = i;
        ${run}
    }
}`;
}

const gas = new Map<string, number | null>();

beforeAll(async () => {
  for (const solc of new Set(Object.values(TRIALS).map((trial) => trial.solc ?? CURRENT_SOLC))) {
    const files = gasRules
      .filter(({ id }) => (TRIALS[id]!.solc ?? CURRENT_SOLC) === solc)
      .flatMap(({ id, examples }) =>
        (["bad", "good"] as const).map((side) => [`test/${id}.${side}.sol`, suite(id, examples![side])]),
      );
    const settings = `[profile.default]\nsolc = "${solc}"\noptimizer = true\n`;
    const project = await forgeProject({ "foundry.toml": settings, ...Object.fromEntries(files) });
    expect(await project.build()).toMatchObject({ ok: true });
    for (const result of await project.test())
      gas.set(result.id.replace(/^test\/|\.sol:.*/g, ""), result.gas);
  }
});

describe.each(gasRules.map((rule) => [rule.id, rule] as const))("%s", (id, rule) => {
  test("its remedy saves gas on Forge, with the optimizer on", () => {
    expect(gas.get(`${id}.good`)).toBeLessThan(gas.get(`${id}.bad`)!);
  });

  test("its fix, if it can have one, is that remedy", async () => {
    const { bad, good } = rule.examples!;
    const edits = (await findingsOf(rule, bad)).flatMap(({ fix }) => fix?.edits ?? []);
    expect(applyEdits(bad, edits)).toBe(id === "custom-errors" ? bad : good);
  });
});
