import { mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { reportOf } from "../../support/bundle.js";
import { COUNTER_PROJECT, COUNTER_REGRESSION } from "../../support/forge.js";
import { createRepository, temporaryFolder } from "../../support/repository.js";

test("the base is measured once, and again when its entry is damaged or a setting differs", async () => {
  const cache = temporaryFolder();
  const tools = join(process.env.SOLASSAY_CACHE_DIR, "tools");
  mkdirSync(tools, { recursive: true });
  symlinkSync(tools, join(cache, "tools"));
  const repository = createRepository(COUNTER_PROJECT);
  repository.write(COUNTER_REGRESSION);
  const review = async (env = {}) => {
    const { stderr, report } = await reportOf(repository.root, ["review", "--checks", "gas"], {
      SOLASSAY_CACHE_DIR: cache,
      ...env,
    });
    return { builtBase: stderr.includes("Building the base"), gas: report.gas };
  };

  const cold = await review();
  expect(cold.builtBase).toBe(true);
  expect(await review()).toEqual({ builtBase: false, gas: cold.gas });

  const { base } = cold.gas.tests[0];
  for (const name of readdirSync(join(cache, "baselines"))) {
    const file = join(cache, "baselines", name);
    writeFileSync(file, readFileSync(file, "utf8").replaceAll(String(base), "99999"));
  }
  expect(await review()).toEqual(cold);

  const unoptimised = await review({ FOUNDRY_OPTIMIZER: "false" });
  expect(unoptimised.gas.tests[0].base).toBeGreaterThan(base);
});
