import type { GitHub } from "./client.js";

/** The refs in whose scope the Actions cache has an entry that `key` would match. Undefined when it cannot be told. */
export function cacheScopes(github: GitHub, key: string): Promise<string[] | undefined> {
  const task = {
    goal: "learn who wrote the cached figures, so they are measured anew",
    permission: "actions: read",
    optional: true,
  };
  return github.attempt(task, async () => {
    const request = { ...github.repo, key, per_page: 100 };
    const entries = await github.api.paginate(github.api.actions.getActionsCacheList, request);
    return entries.map(({ ref = "" }) => ref);
  });
}
