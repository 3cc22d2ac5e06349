import { rmSync } from "node:fs";
import { basename, dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { cacheScopes } from "../github/caches.js";
import type { BaselineStore } from "../review/review.js";
import { messageOf } from "../support/errors.js";
import { log, warn } from "./log.js";
import type { Job } from "./outcome.js";

/** The files are small, while the libraries would retry a failing service for minutes. */
const CACHE_SECONDS = 15;
const ARTIFACT_SECONDS = 30;

async function within<Result>(seconds: number, work: Promise<Result>): Promise<Result> {
  const expiry = sleep(seconds * 1000, undefined, { ref: false }).then(() => {
    throw new Error(`it did not answer within ${seconds} s`);
  });
  return Promise.race([work, expiry]);
}

/** These run a branch's own code in that branch's scope. */
const BRANCH_EVENTS = ["push", "schedule", "workflow_dispatch"];

/**
 * Tells whether a key leads to an entry of the default or the base branch. The cache looks in the run's own
 * scope first, and what is there may have been forged by a commit that was then force-pushed away.
 */
function trustIn({ event, github }: Job): (key: string) => Promise<boolean> {
  const { repository, pull_request: pull } = event.payload;
  const trusted = [repository?.default_branch, pull?.base.ref].flatMap((name) =>
    name ? `refs/heads/${name}` : [],
  );
  const own = [event.ref, pull && `refs/pull/${pull.number}/merge`].filter(
    (ref) => !trusted.includes(ref ?? ""),
  );
  const seesOnlyTrusted = pull === undefined && trusted.includes(event.ref ?? "");
  let canAsk = true;
  return async (key) => {
    if (seesOnlyTrusted) return true;
    const scopes = github && canAsk ? await cacheScopes(github, key) : undefined;
    canAsk = scopes !== undefined;
    return (
      scopes !== undefined &&
      scopes.some((ref) => trusted.includes(ref)) &&
      !scopes.some((ref) => own.includes(ref))
    );
  };
}

/** Undefined where the runner offers no cache. After one failure the cache is left alone. */
export function actionsCache(job: Job): BaselineStore | undefined {
  if (!process.env.ACTIONS_RESULTS_URL && !process.env.ACTIONS_CACHE_URL) return undefined;
  let failed = false;
  const use = async (work: (cache: typeof import("@actions/cache")) => Promise<unknown>): Promise<void> => {
    if (failed) return;
    try {
      const cache = await import("@actions/cache");
      if (cache.isFeatureAvailable()) await within(CACHE_SECONDS, work(cache));
    } catch (error) {
      failed = true;
      warn(`The Actions cache is not used, which only costs time: ${messageOf(error)}`);
    }
  };
  const isTrusted = trustIn(job);
  return {
    async restore(key, file) {
      if (failed || !(await isTrusted(key))) return;
      await use((cache) => cache.restoreCache([file], key));
      // Another run may have written an entry in between.
      if (!(await isTrusted(key))) rmSync(file, { force: true });
    },
    async save(key, file) {
      if (BRANCH_EVENTS.includes(job.event.name)) await use((cache) => cache.saveCache([file], key));
    },
  };
}

/** Uploads a report under its file's name. Gives what went wrong. */
export async function uploadReport(file: string): Promise<string[]> {
  const name = basename(file, ".json");
  try {
    if (!process.env.ACTIONS_RUNTIME_TOKEN) throw new Error("the runner offers no artifact service");
    const { default: artifacts } = await import("@actions/artifact");
    await within(ARTIFACT_SECONDS, artifacts.uploadArtifact(name, [file], dirname(file)));
    log(`Saved the report as the artifact ${name}.`);
    return [];
  } catch (error) {
    const cause = messageOf(error).replace(/\.$/, "");
    return [
      `Could not save the report as an artifact: ${cause}. It is on disk, at the output \`report-path\`.`,
    ];
  }
}
