import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Config } from "../../config/schema.js";
import type { WorkspaceOptions } from "../../solidity/project/workspace.js";
import { workerFile } from "../../support/workers.js";
import { detectors } from "./catalog.js";
import { distinct, type Outcome, type Targets } from "./run-rules.js";

/** Each thread parses the whole program and warms up by itself, which fewer files do not repay. */
const FILES_FOR_A_THREAD = 250;
const MAX_THREADS = 4;
/** The analysis recurses over deep trees, and a thread's stack is otherwise smaller than the main one's. */
const STACK_MEGABYTES = 8;

export interface ShareRequest {
  repository: string;
  options: WorkspaceOptions;
  rules: Config["rules"];
  read: string[];
  targets: Targets;
  share: Set<string>;
}

export interface ShareReply extends Outcome {
  cutShort: string[];
}

/** Neighbours stay together, since they share bases and so flows. The first share also has the tests. */
export function sharesOf({ production, test }: Targets, cores = availableParallelism()): Set<string>[] {
  const count = Math.max(1, Math.min(cores, MAX_THREADS, Math.floor(production.length / FILES_FOR_A_THREAD)));
  const size = Math.ceil(production.length / count);
  const onlyTests = test.filter((path) => !production.includes(path));
  return Array.from(
    { length: count },
    (_, index) =>
      new Set([...production.slice(index * size, (index + 1) * size), ...(index === 0 ? onlyTests : [])]),
  );
}

export function runInThread(request: ShareRequest): Promise<ShareReply> {
  return new Promise((resolve, reject) => {
    new Worker(workerFile("scan-share"), {
      workerData: request,
      resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    })
      .once("message", resolve)
      .once("error", reject)
      .once("exit", (code) => {
        reject(new Error(`A thread of the scan ended with the code ${code} before it had reported.`));
      });
  });
}

/** What one thread would have found that took all the shares in turn. */
export function joinOutcomes(first: Outcome, others: readonly Outcome[]): Outcome {
  if (others.length === 0) return first;
  const drafts = [first, ...others].flatMap(({ head }) => head);
  const failures = [first, ...others].flatMap((outcome) => outcome.failures);
  return {
    head: detectors.flatMap(({ id }) => distinct(drafts.filter(({ finding }) => finding.rule === id))),
    base: first.base,
    failures: failures.filter((failure) => failures.find(({ rule }) => rule === failure.rule) === failure),
  };
}
