import { resolve } from "node:path";
import fc from "fast-check";

fc.configureGlobal({ seed: 20261221 });

// The tests must behave the same inside GitHub Actions and under anyone's Foundry or git settings.
for (const name of Object.keys(process.env)) {
  if (/^(GITHUB_|ACTIONS_|RUNNER_|INPUT_|FOUNDRY_|DAPP_|GIT_)|^(FORCE_COLOR|NO_COLOR)$/.test(name)) {
    delete process.env[name];
  }
}
Object.assign(process.env, {
  FOUNDRY_OFFLINE: "true",
  SOLASSAY_CACHE_DIR: resolve(".cache/solassay"),
  SOLASSAY_SOLC_CACHE: resolve(".cache/solc-output"),
  GIT_CONFIG_GLOBAL: resolve("__tests__/support/gitconfig"),
  GIT_CONFIG_NOSYSTEM: "1",
});
