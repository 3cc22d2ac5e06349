import { createRepository, openRepository, temporaryFolder, type Files } from "../repository.js";
import { startAction, type Step } from "./runner.js";
import { StandIn } from "./server.js";
import { PULL, REPOSITORY } from "./state.js";

const running: StandIn[] = [];
afterEach(() => {
  const stopped = running.splice(0);
  for (const github of stopped) github.stop();
  expect(stopped.flatMap(({ violations }) => violations)).toEqual([]);
});

export const FORK = { id: 2, full_name: "stranger/vault" };
const OWN = { id: 1, full_name: REPOSITORY, default_branch: "main" };

export interface RunOptions extends Partial<Omit<Step, "payload">> {
  /** Laid over the event's payload. */
  payload?: object;
}

/** A repository on the stand-in, with a pull request from `feature` to `main`. */
export class Scenario {
  readonly origin;
  readonly github;
  /** For every run. Most behaviour does not depend on the check, and `detect` needs no Forge. */
  inputs: Record<string, string> = { checks: "detect" };
  private runs = 0;
  /** The test merge and its checkout, until either branch moves. */
  private current: { sha: string; workspace: string } | undefined;

  constructor(base: Files) {
    this.origin = createRepository(base);
    this.github = new StandIn(this.origin.root);
  }

  /** The bot's one comment. */
  get comment() {
    const own = this.github.comments.filter(({ user }) => user.login === this.github.login);
    expect(own).toHaveLength(1);
    return own[0].body;
  }

  push(files: Files) {
    this.current = undefined;
    this.github.pushedAt = this.github.now();
    return (this.github.head.sha = this.origin.commit(files));
  }

  /** Runs `commit` with `main` checked out, and gives the commit that it ends on. */
  private onMain(detach: boolean, commit: () => void) {
    if (!detach) this.current = undefined;
    this.origin.git("switch", "--quiet", ...(detach ? ["--detach"] : []), "main");
    commit();
    const tip = this.origin.git("rev-parse", "HEAD");
    this.origin.git("switch", "--quiet", "feature");
    return tip;
  }

  pushToMain(files: Files) {
    return this.onMain(false, () => this.origin.commit(files));
  }

  /** The test merge, or with `final` the real one. */
  merge(final = false) {
    const commit = this.onMain(!final, () =>
      this.origin.git("merge", "--quiet", "--no-ff", "--no-edit", "feature"),
    );
    this.origin.git("update-ref", `refs/pull/${PULL}/merge`, commit);
    return commit;
  }

  /** What actions/checkout leaves: one commit, or with a depth of 0 every branch. */
  checkOut(commit: string, depth = 1) {
    const { root, git } = openRepository(temporaryFolder());
    git("init", "--quiet");
    git("remote", "add", "origin", `file://${this.origin.root}`);
    const extent =
      depth > 0 ? [`--depth=${depth}`, "origin"] : ["origin", "+refs/heads/*:refs/remotes/origin/*"];
    git("fetch", "--quiet", ...extent, commit);
    git("checkout", "--quiet", "--detach", commit);
    return root;
  }

  private testMerge() {
    const sha = this.current?.sha ?? this.merge();
    return (this.current ??= { sha, workspace: this.checkOut(sha) });
  }

  /** A `pull_request` step as of now, which may be run later. */
  step(options: RunOptions = {}): Step {
    const { sha, workspace } = options.sha ? { sha: options.sha, workspace: undefined } : this.testMerge();
    const pull_request = {
      number: PULL,
      state: this.github.state,
      head: { ...this.github.head },
      base: { sha: this.origin.base, ref: this.github.base, repo: OWN },
      labels: this.github.labels.map((name) => ({ name })),
    };
    const event = options.event ?? "pull_request";
    const own = event.startsWith("pull_request") ? { action: "synchronize", pull_request } : {};
    return {
      run: ++this.runs,
      ...options,
      event,
      sha,
      workspace: options.workspace ?? workspace ?? this.checkOut(sha),
      payload: { repository: OWN, sender: { login: "author" }, ...own, ...options.payload },
      inputs: { ...this.inputs, ...options.inputs },
    };
  }

  run(options: RunOptions = {}) {
    return startAction(this.github, this.step(options)).result;
  }

  /** Applies a label, and runs the workflow that this starts. */
  label(name = "solassay:accept", options: RunOptions = {}) {
    this.github.setLabel(name, "labeled", "maintainer");
    return this.run({
      ...options,
      payload: { action: "labeled", label: { name }, sender: { login: "maintainer" } },
    });
  }

  /** Runs the merge queue's workflow on the pull request. */
  queue(options: RunOptions = {}) {
    const [base_sha, head_sha] = [this.origin.git("rev-parse", "main"), this.merge()];
    const head_ref = `refs/heads/gh-readonly-queue/main/pr-${PULL}-${base_sha}`;
    const payload = { action: "checks_requested", merge_group: { base_sha, head_sha, head_ref } };
    return this.run({ ...options, event: "merge_group", sha: head_sha, payload });
  }

  /** Runs `mode: publish`, with no checkout, in the `workflow_run` that follows the run `id`. */
  publish(id: number, options: RunOptions = {}, run: object = {}) {
    const { sha, ref, repo } = this.github.head;
    const source = { head_sha: sha, head_branch: ref, head_repository: repo };
    return this.run({
      event: "workflow_run",
      sha: this.origin.base,
      workspace: temporaryFolder(),
      payload: { workflow_run: { id, event: "pull_request", pull_requests: [], ...source, ...run } },
      ...options,
      inputs: { mode: "publish", checks: "", ...options.inputs },
    });
  }
}

export async function openPullRequest(base: Files, change: Files) {
  const scenario = new Scenario(base);
  scenario.push(change);
  running.push(scenario.github);
  await scenario.github.start();
  return scenario;
}
