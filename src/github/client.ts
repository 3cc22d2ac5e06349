import { setTimeout as sleep } from "node:timers/promises";
import { retry } from "@octokit/plugin-retry";
import { throttling } from "@octokit/plugin-throttling";
import { Octokit } from "@octokit/rest";
import Bottleneck from "bottleneck";
import { UserError, messageOf } from "../support/errors.js";
import { VERSION } from "../support/version.js";

interface Connection {
  token: string;
  apiUrl: string;
  /** By default, beside `apiUrl`. */
  graphqlUrl: string | undefined;
  repo: { owner: string; repo: string };
  fetch: typeof fetch;
  log: (message: string) => void;
}

/** A piece of work on GitHub, as a user would be told of its failure. */
interface Task {
  /** Completes "Could not …". */
  goal: string;
  permission: string;
  /** The review is whole without it, so a failure is only logged. */
  optional?: boolean;
}

/** The next one drops `merge_commit_sha`, and GitHub Enterprise Server gets each version late. */
const API_VERSION = "2022-11-28";
/** Halved each time that it runs out, so that a GitHub that hangs cannot hold the verdict back for long. */
const FIRST_TIMEOUT_MS = 20_000;
const LEAST_TIMEOUT_MS = 2000;
const FINAL_STATUSES = [400, 401, 403, 404, 405, 406, 410, 422, 451, 501];
const RETRIES = 3;
/** The nth retry waits n² times this. */
const RETRY_UNIT_MS = 300;
const MAX_RATE_LIMIT_WAIT_SECONDS = 60;
/** A run creates at most three things and edits a bounded number, so it needs little pacing. */
const WRITE_INTERVAL_MS = 100;

export function statusOf(error: unknown): number | undefined {
  return typeof error === "object" && error !== null && "status" in error ? Number(error.status) : undefined;
}

/** Octokit takes a reply that breaks off for an empty one, which would read as "no comment yet". */
function wholeReplies(send: typeof fetch): (url: string, init: RequestInit) => Promise<Response> {
  let timeout = FIRST_TIMEOUT_MS;
  return async (url, init) => {
    const signal = AbortSignal.timeout(timeout);
    try {
      const response = await send(url, { ...init, signal });
      const { status, statusText, headers } = response;
      const body = await response.arrayBuffer();
      const whole = new Response(body.byteLength > 0 ? body : null, {
        status,
        statusText,
        headers: [...headers],
      });
      return Object.defineProperty(whole, "url", { value: response.url });
    } catch (error) {
      if (!signal.aborted) throw error;
      timeout = Math.max(LEAST_TIMEOUT_MS, timeout / 2);
      throw new Error("GitHub did not answer in time", { cause: error });
    }
  };
}

function createOctokit({ token, apiUrl, fetch, log }: Connection): Octokit {
  let waited = 0;
  const waitIfBrief = (seconds: number): boolean => {
    if (waited + seconds > MAX_RATE_LIMIT_WAIT_SECONDS) return false;
    waited += Math.max(seconds, MAX_RATE_LIMIT_WAIT_SECONDS / 20);
    log(`GitHub's rate limit was reached. Waiting ${seconds} s.`);
    return true;
  };
  const pacing = (): Bottleneck.Group =>
    new Bottleneck.Group({ maxConcurrent: 1, minTime: WRITE_INTERVAL_MS });
  const quiet = (): void => undefined;
  const octokit = new (Octokit.plugin(retry, throttling))({
    auth: token,
    baseUrl: apiUrl.replace(/\/$/, ""),
    userAgent: `solassay/${VERSION}`,
    log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    request: { fetch: wholeReplies(fetch) },
    retry: { retries: RETRIES, doNotRetry: FINAL_STATUSES, retryAfterBaseValue: RETRY_UNIT_MS },
    throttle: {
      onRateLimit: waitIfBrief,
      onSecondaryRateLimit: waitIfBrief,
      write: pacing(),
      notifications: pacing(),
    },
  });
  octokit.hook.before("request", ({ headers }) => {
    headers["x-github-api-version"] = API_VERSION;
  });
  return octokit;
}

function causeOf(error: unknown, { permission }: Task): string {
  const status = statusOf(error);
  const message = messageOf(error).replace(/ - https?:\/\/\S+$/, "");
  if (/rate limit/i.test(message)) return "GitHub's rate limit was reached. Run the job again later.";
  if (status === 401) return "GitHub does not accept the token (401). Check the input `github-token`.";
  if (status === 403 || message.includes("Resource not accessible")) {
    return `the token lacks the permission \`${permission}\` (${status ?? 403}: ${message}).`;
  }
  return status === undefined ? message : `${message} (${status}).`;
}

function problemOf(error: unknown, task: Task): string {
  return `Could not ${task.goal}: ${causeOf(error, task)}`;
}

/** One repository on GitHub, and a record of what could not be done there. */
export class GitHub {
  readonly api: Octokit;
  readonly repo: Connection["repo"];
  readonly problems: string[] = [];

  constructor(private readonly connection: Connection) {
    this.api = createOctokit(connection);
    this.repo = connection.repo;
  }

  graphql<Reply>(query: string, variables: Record<string, unknown> = {}): Promise<Reply> {
    const url = this.connection.graphqlUrl;
    return this.api.graphql<Reply>(
      query,
      url ? { ...variables, baseUrl: url.replace(/\/graphql\/?$/, "") } : variables,
    );
  }

  /** For work that the run cannot go on without. */
  async demand<Result>(task: Task, work: () => Promise<Result>): Promise<Result> {
    return work().catch((error: unknown) => {
      throw new UserError(problemOf(error, task));
    });
  }

  /** Undefined when the work fails, which never stops the review. */
  async attempt<Result>(task: Task, work: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await work();
    } catch (error) {
      const problem = problemOf(error, task);
      if (task.optional) this.connection.log(problem);
      else this.problems.push(problem);
      return undefined;
    }
  }
}

/** A request that failed may still have taken effect, so `find` is asked before it is sent again. */
export async function createOnce<Created>(
  create: (noRetries: { request: { retries: 0 } }) => Promise<Created>,
  find: () => Promise<Created | undefined>,
): Promise<Created> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await create({ request: { retries: 0 } });
    } catch (error) {
      const status = statusOf(error) ?? 0;
      if ((status < 500 && status !== 429) || FINAL_STATUSES.includes(status)) throw error;
      await sleep(attempt ** 2 * RETRY_UNIT_MS);
      const created = await find();
      if (created !== undefined) return created;
      if (attempt > RETRIES) throw error;
    }
  }
}
