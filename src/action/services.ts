import { basename, dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { BaselineStore } from "../review/review.js";
import { messageOf } from "../support/errors.js";
import { log, warn } from "./log.js";

/** The files are small, while the libraries would retry a failing service for minutes. */
const CACHE_SECONDS = 15;
const ARTIFACT_SECONDS = 30;

async function within<Result>(seconds: number, work: Promise<Result>): Promise<Result> {
  const expiry = sleep(seconds * 1000, undefined, { ref: false }).then(() => {
    throw new Error(`it did not answer within ${seconds} s`);
  });
  return Promise.race([work, expiry]);
}

/** Undefined where the runner offers no cache. After one failure the cache is left alone. */
export function actionsCache(): BaselineStore | undefined {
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
  return {
    restore: (key, file) => use((cache) => cache.restoreCache([file], key)),
    save: (key, file) => use((cache) => cache.saveCache([file], key)),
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
