import { devNull } from "node:os";
import { offerCredentials } from "../change/git.js";

/** Settings for git, given through the environment, which no file and no process list shows. */
function settings(pairs: [string, string][]): NodeJS.ProcessEnv {
  const inherited = Number(process.env.GIT_CONFIG_COUNT ?? 0);
  const env: NodeJS.ProcessEnv = { GIT_CONFIG_COUNT: String(inherited + pairs.length) };
  for (const [index, [key, value]] of pairs.entries()) {
    env[`GIT_CONFIG_KEY_${inherited + index}`] = key;
    env[`GIT_CONFIG_VALUE_${inherited + index}`] = value;
  }
  return env;
}

/** The token goes to this GitHub alone, which a submodule may name by its SSH address. */
function withToken(serverUrl: string, token: string): NodeJS.ProcessEnv {
  const header = `http.${serverUrl}/.extraheader`;
  const { hostname } = new URL(serverUrl);
  return settings([
    [header, ""],
    [header, `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`],
    [`url.${serverUrl}/.insteadOf`, `git@${hostname}:`],
    [`url.${serverUrl}/.insteadOf`, `ssh://git@${hostname}/`],
  ]);
}

/** Git goes first with the credentials that the checkout kept, if any, and then with each token in their place. */
export function configureGit(serverUrl: string, tokens: (string | undefined)[]): void {
  const workspace = process.env.GITHUB_WORKSPACE;
  // In a container job the checkout belongs to another user, and git would refuse to read it.
  const trusted = workspace ? [workspace, `${workspace}/*`] : [];
  Object.assign(
    process.env,
    settings([
      ...trusted.map((folder): [string, string] => ["safe.directory", folder]),
      ["core.hooksPath", devNull],
      ["core.fsmonitor", ""],
    ]),
  );
  offerCredentials([...new Set(tokens)].flatMap((token) => (token ? [withToken(serverUrl, token)] : [])));
}
