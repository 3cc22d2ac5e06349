import { solassay } from "../support/bundle.js";
import { temporaryFolder } from "../support/repository.js";

const root = temporaryFolder({ "solassay.toml": '[rules]\ncostly-loop = "high"\ndead-code = "off"' });

test("lists the rules of every check, as the config sets them", async () => {
  const { stdout } = await solassay(root, ["rules"]);
  expect(stdout).toMatch(/costly-loop +high /);
  expect(stdout).toMatch(/dead-code +info, off /);
  expect(stdout).toContain("storage-layout");
});

test("explains one rule", async () => {
  const { stdout } = await solassay(root, ["rules", "constable-states", "--format", "json"]);
  expect(JSON.parse(stdout)).toMatchObject({
    id: "constable-states",
    enabled: true,
    remedy: "Declare it `constant`.",
  });
});

test("names the nearest rule to an unknown one", async () => {
  expect(await solassay(root, ["rules", "deadcode"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean "dead-code"?'),
  });
});
