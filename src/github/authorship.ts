import type { GitHub } from "./client.js";

/** Who a workflow's own token posts as. Nobody outside the repository's workflows can. */
const ACTIONS_BOT = "github-actions[bot]";

async function tokenLogin(github: GitHub): Promise<string | undefined> {
  try {
    return (await github.api.users.getAuthenticated()).data.login;
  } catch {
    // An app's token may not ask who it is over REST.
    const task = { goal: "learn whose token this is", permission: "metadata: read", optional: true };
    return github.attempt(task, async () => {
      const { viewer } = await github.graphql<{ viewer: { login: string } }>("query { viewer { login } }");
      return viewer.login;
    });
  }
}

/** Of the comments that carry a marker, those that the bot wrote. Anyone can paste a marker. */
export async function writtenByBot<Comment extends { user: { login: string } | null }>(
  github: GitHub,
  marked: Comment[],
): Promise<Comment[]> {
  const needsLogin = marked.some(({ user }) => user?.login !== ACTIONS_BOT);
  const login = needsLogin ? await tokenLogin(github) : undefined;
  return marked.filter(({ user }) => user !== null && [ACTIONS_BOT, login].includes(user.login));
}
