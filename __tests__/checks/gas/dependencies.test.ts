import { reportOf } from "../../support/bundle.js";
import { FOUNDRY_TOML, counterTest, solidity } from "../../support/forge.js";
import { createRepository } from "../../support/repository.js";

const library = (work: string) =>
  solidity(`abstract contract Base { uint256 internal seen; function hook() internal { ${work} } }`);
const [CHEAP, DEAR] = [library(""), library("seen = 1;")];
const PROJECT = {
  ".gitignore": "dependencies\nnode_modules\n",
  "src/Counter.sol": solidity(`import {Base} from "base/Base.sol";
contract Counter is Base { uint256 public count; function increment() external { count += 1; hook(); } }`),
  "test/Counter.t.sol": counterTest(),
};

async function riseIn(root: string) {
  const { report } = await reportOf(root, ["review", "--checks", "gas"]);
  expect(report.checks.gas).toEqual({ status: "fail" });
  return report.gas.tests[0].head - report.gas.tests[0].base;
}

test("a Soldeer bump is measured against the base's own version", async () => {
  const upstream = createRepository({ "Base.sol": CHEAP });
  const dear = upstream.commit({ "Base.sol": DEAR });
  const settings = (version: string, rev: string) => ({
    "foundry.toml": `${FOUNDRY_TOML}libs = ["dependencies"]
[dependencies]
base = { version = "${version}", git = "${upstream.root}", rev = "${rev}" }
`,
    "remappings.txt": `base/=dependencies/base-${version}/\n`,
  });
  const repository = createRepository({ ...PROJECT, ...settings("1.0.0", upstream.base) });
  repository.commit({ ...settings("2.0.0", dear), "dependencies/base-2.0.0/Base.sol": DEAR });

  expect(await riseIn(repository.root)).toBeGreaterThan(22_000);
});

test("a submodule bump alone is a change, and is measured", async () => {
  const upstream = createRepository({ "src/Base.sol": CHEAP });
  const repository = createRepository({ ...PROJECT, "foundry.toml": FOUNDRY_TOML });
  repository.git("submodule", "--quiet", "add", upstream.root, "lib/base");
  repository.git("branch", "--force", "main", repository.commit());
  upstream.commit({ "src/Base.sol": DEAR });
  repository.git("-C", "lib/base", "pull", "--quiet");

  expect(await riseIn(repository.root)).toBeGreaterThan(22_000);
});
