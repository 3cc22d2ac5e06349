import { execFileSync } from "node:child_process";

export const REPOSITORY = "acme/vault";
export const PULL = 7;
export const TOKEN = "ghs_standin0123456789abcdefghijklmnopqrst";
const BOT = "github-actions[bot]";

export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export interface Comment {
  id: number;
  node_id: string;
  user: { login: string };
  body: string;
  html_url: string;
}

interface InlineComment extends Comment {
  path: string;
  line: number;
  start_line?: number;
  commit_id: string;
  in_reply_to_id?: number;
  resolved?: boolean;
}

export interface CheckAnnotation {
  path: string;
  start_line: number;
  annotation_level: string;
}

export interface CheckRun {
  id: number;
  name: string;
  head_sha: string;
  external_id: string;
  conclusion: string;
  annotations: CheckAnnotation[];
}

/** What GitHub knows of one repository and its one pull request. */
export class State {
  /** Who the token acts as. */
  login = BOT;
  permissions: Record<string, "read" | "write"> = { contents: "read", "pull-requests": "write" };
  head = { sha: "", ref: "feature", repo: { id: 1, full_name: REPOSITORY } };
  base = "main";
  state: "open" | "closed" = "open";
  pushedAt = "";
  mergedAs: string | undefined;
  labels: string[] = [];
  labelEvents: {
    id: number;
    event: string;
    created_at: string;
    actor: { login: string };
    label: { name: string };
  }[] = [];
  comments: Comment[] = [];
  /** Every body that a comment of the token's has had. */
  drafts: string[] = [];
  inline: InlineComment[] = [];
  reviews = 0;
  checkRuns: CheckRun[] = [];
  artifacts: { id: number; name: string; run: number; zip: Buffer }[] = [];
  caches: { key: string; ref: string; blob: string }[] = [];
  private lastId = 100;

  /** `origin` is the git repository behind it. */
  constructor(private readonly origin: string) {}

  nextId() {
    return ++this.lastId;
  }

  /** A later time whenever it is asked. */
  now() {
    return new Date(Date.UTC(2026, 0, 1, 0, 0, this.nextId())).toISOString();
  }

  newComment(login: string, body: string): Comment {
    const id = this.nextId();
    const html_url = `https://github.com/${REPOSITORY}/pull/${PULL}#issuecomment-${id}`;
    return { id, node_id: `node-${id}`, user: { login }, body, html_url };
  }

  setLabel(name: string, event: "labeled" | "unlabeled", login: string) {
    this.labels = [...this.labels.filter((label) => label !== name), ...(event === "labeled" ? [name] : [])];
    this.labelEvents.push({
      id: this.nextId(),
      event,
      created_at: this.now(),
      actor: { login },
      label: { name },
    });
  }

  /** The lines that the pull request's diff shows. */
  hunks(commit: string, path: string) {
    const git = (...args: string[]) =>
      execFileSync("git", ["--literal-pathspecs", ...args], {
        cwd: this.origin,
        env: process.env,
      }).toString();
    const range = `${this.base}...${commit}`;
    const fields = git("diff", "--name-status", "-z", "--diff-filter=R", range).split("\0");
    const renamed = fields.findIndex((field, index) => index % 3 === 2 && field === path);
    const diff = git("diff", range, "--", path, ...(renamed < 0 ? [] : [fields[renamed - 1]]));
    return [...diff.matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))? @@/gm)].map(([, start, count = "1"]) => ({
      from: Number(start),
      to: Number(start) + Number(count) - 1,
    }));
  }
}
