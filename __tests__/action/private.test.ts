import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { COUNTER_PROJECT, solidity } from "../support/forge.js";
import { hostPrivately } from "../support/github/git-host.js";
import { openPullRequest } from "../support/github/scenario.js";
import { TOKEN } from "../support/github/state.js";
import { createRepository, temporaryFolder } from "../support/repository.js";

const OTHER_TOKEN = "github_pat_standin0123456789abcdefghij";
const library = (work: string) => ({
  "src/Base.sol": solidity(`abstract contract Base { uint256 seen; function hook() internal { ${work} } }`),
});
const counter = (comment: string) => ({
  "src/Counter.sol": solidity(`import {Base} from "../lib/base/src/Base.sol"; // ${comment}
contract Counter is Base { uint256 public count; function increment() external { count += 1; hook(); } }`),
});

test("a private checkout without blobs or credentials, with a bumped private submodule, is reviewed", async () => {
  const upstream = createRepository(library(""));
  const pull = await openPullRequest(COUNTER_PROJECT, counter("Before"));
  const host = await hostPrivately({
    vault: { root: pull.origin.root, token: TOKEN },
    base: { root: upstream.root, token: OTHER_TOKEN },
  });
  pull.origin.git("submodule", "--quiet", "add", upstream.root, "lib/base");
  pull.origin.git("config", "--file=.gitmodules", "submodule.lib/base.url", "../base");
  pull.origin.git("branch", "--force", "main", pull.push({}));
  upstream.commit(library("seen = 1;"));
  pull.origin.git("-C", "lib/base", "pull", "--quiet");
  const sha = pull.push(counter("After"));

  const workspace = temporaryFolder();
  const header = `http.extraheader=AUTHORIZATION: basic ${btoa(`x-access-token:${TOKEN}`)}`;
  const clone = ["-c", header, "clone", "--filter=blob:none", "--depth=1", `${host.url}/vault`, workspace];
  try {
    await promisify(execFile)("git", clone, { env: process.env });
    const run = (inputs: object) =>
      pull.run({
        sha,
        workspace,
        inputs: { checks: "gas", ...inputs },
        env: { GITHUB_SERVER_URL: host.url },
      });
    expect((await run({})).report.checks.gas.reason).toContain("`checkout-token`");
    expect((await run({ "checkout-token": OTHER_TOKEN })).outputs).toMatchObject({
      verdict: "fail",
      "gas-regressions": "1",
    });
  } finally {
    host.stop();
  }
});
