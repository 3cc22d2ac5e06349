import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { COUNTER_PROJECT, COUNTER_REGRESSION } from "../support/forge.js";
import { openPullRequest } from "../support/github/scenario.js";
import { PULL } from "../support/github/state.js";
import { temporaryFolder } from "../support/repository.js";

test("a pull request reads the default branch's entries, but none that its own scope could shadow", async () => {
  const pull = await openPullRequest(COUNTER_PROJECT, COUNTER_REGRESSION);
  const { github } = pull;
  const cache = temporaryFolder();
  symlinkSync(join(process.env.SOLASSAY_CACHE_DIR!, "tools"), join(cache, "tools"));
  const options = { inputs: { checks: "gas" }, env: { SOLASSAY_CACHE_DIR: cache } };
  await pull.run({ ...options, event: "push", sha: pull.merge(), payload: { before: pull.origin.base } });
  const hitsOnNewRunner = async () => {
    rmSync(join(cache, "baselines"), { recursive: true, force: true });
    github.results.cacheHits.length = 0;
    expect((await pull.run(options)).outputs.verdict).toBe("fail");
    return github.results.cacheHits.length;
  };

  // Without `actions: read` there is no telling whose an entry is.
  expect(await hitsOnNewRunner()).toBe(0);
  github.permissions.actions = "read";
  expect(await hitsOnNewRunner()).toBeGreaterThan(0);
  github.caches.push(...github.caches.map((entry) => ({ ...entry, ref: `refs/pull/${PULL}/merge` })));
  expect(await hitsOnNewRunner()).toBe(0);
});
