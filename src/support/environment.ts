import { homedir } from "node:os";
import { join, resolve } from "node:path";

/** The runner's own channels: inputs, service tokens, and the files through which a step alters later ones. */
const RUNNER_VARIABLE =
  /^(INPUT_|ACTIONS_|STATE_|GIT_CONFIG_(COUNT|KEY_|VALUE_|PARAMETERS))|^GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$/i;
/** A git hook sets these, and they would lead a test's git from the scratch copy to the user's repository. */
const GIT_LOCATION = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|PREFIX)$/;
const TOKEN_NAME = /(^|[_-])(TOKEN|PAT|authToken)$/i;
const GITHUB_TOKEN_VALUE = /\b(gh[pousr]_|github_pat_)\w{20}/;
/** In a Solidity project `USDC_TOKEN` is an address that the tests read. */
const ADDRESS = /^0x[0-9a-f]{40}$/i;
const SHORTEST_SECRET = 8;

/** The environment for anything that runs the code under review. */
export function untrustedEnvironment(source: NodeJS.ProcessEnv = process.env): NodeJS.ProcessEnv {
  const entries = Object.entries(source).map(([name, value = ""]) => ({ name, value }));
  const tokens = entries.filter(({ name, value }) => TOKEN_NAME.test(name) && !ADDRESS.test(value));
  const holdsToken = (value: string): boolean =>
    GITHUB_TOKEN_VALUE.test(value) ||
    tokens.some((token) => token.value.length >= SHORTEST_SECRET && value.includes(token.value));
  const kept = entries.filter(
    (entry) =>
      !RUNNER_VARIABLE.test(entry.name) &&
      !GIT_LOCATION.test(entry.name) &&
      !tokens.includes(entry) &&
      !holdsToken(entry.value),
  );
  return Object.fromEntries(kept.map(({ name, value }) => [name, value]));
}

/** The value of an environment variable, where an empty one counts as unset. */
export function variable(name: string): string | undefined {
  const value = process.env[name];
  return value === "" ? undefined : value;
}

/** Where downloaded tools and baselines are kept between runs. */
export function cacheFolder(...parts: string[]): string {
  const userCache = variable("XDG_CACHE_HOME") ?? join(homedir(), ".cache");
  return resolve(variable("SOLASSAY_CACHE_DIR") ?? join(userCache, "solassay"), ...parts);
}
