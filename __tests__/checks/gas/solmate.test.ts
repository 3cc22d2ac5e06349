import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { edit, solmate } from "../../../bench/projects.js";
import { reportOf } from "../../support/bundle.js";
import { openRepository, temporaryFolder } from "../../support/repository.js";

const ERC20 = "src/tokens/ERC20.sol";

// The other suites take most of a minute to compile; `npm run bench` reviews the whole project.
const repository = openRepository(solmate(temporaryFolder()));
for (const name of readdirSync(join(repository.root, "src/test"))) {
  if (name.endsWith(".t.sol") && name !== "ERC20.t.sol") rmSync(join(repository.root, "src/test", name));
}
const base = repository.commit();
const review = () =>
  reportOf(repository.root, [
    "review",
    "--base",
    base,
    "--checks",
    "detect,gas",
    "--no-match-test",
    "^invariant",
  ]);
afterEach(() => repository.git("checkout", "--", "."));

test("a reworded revert string passes, and moves no row, fuzz tests included", async () => {
  edit(repository.root, ERC20, '"INVALID_SIGNER"', '"SIGNER_INVALID"');
  const { code, report } = await review();
  expect(code).toBe(0);
  expect(report.gas.tests.filter(({ kind }) => kind === "fuzz").length).toBeGreaterThan(5);
  expect(report.gas.tests.filter((row) => row.base !== row.head)).toEqual([]);
  expect(report.findings).toEqual([]);
});

test("a storage write added to `approve` blocks, and is traced to it", async () => {
  const write = "allowance[msg.sender][spender] = amount;";
  edit(repository.root, ERC20, write, `${write}\n        nonces[spender]++;`);
  const { code, report } = await review();
  expect(code).toBe(1);
  expect(report.blockers.map(({ id }) => id)).toEqual([`gas:${ERC20}:ERC20:approve(address,uint256)`]);
  expect(report.gas.causes).toMatchObject([
    { id: `${ERC20}:ERC20:approve(address,uint256)`, blocking: true },
  ]);
});
