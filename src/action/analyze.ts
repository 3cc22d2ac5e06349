import { join, relative } from "node:path";
import { repositoryRoot } from "../change/git.js";
import { checkOutElsewhere } from "../change/scratch/other-commit.js";
import { emptyReport, errorReport } from "../report/verdict.js";
import { describeFailure } from "../review/assemble.js";
import { review, type Review } from "../review/review.js";
import { withTemporaryFolder } from "../support/cleanup.js";
import { UserError, messageOf } from "../support/errors.js";
import { existingFolder, isWithin } from "../support/paths.js";
import { Checkout } from "./checkout.js";
import { commitOf, isFromFork, type Event } from "./event.js";
import { configureGit } from "./git-settings.js";
import { log } from "./log.js";
import { DEFAULT_LABEL, type Job, type Outcome } from "./outcome.js";
import { placeFiles } from "./place-files.js";
import { findRevisions } from "./revisions.js";
import { actionsCache } from "./services.js";
import { labelsApplied, labelsOf } from "./subject.js";

/** These run with the base repository's token and secrets, whoever wrote the code. */
const PRIVILEGED_EVENTS = ["pull_request_target", "workflow_run", "issue_comment"];

function refuseStrangersCode(event: Event): void {
  if (!PRIVILEGED_EVENTS.includes(event.name) || !isFromFork(event)) return;
  throw new UserError(
    `Solassay refuses to build or run code that may come from a fork under \`${event.name}\`: ` +
      "this job can hold a write token and secrets, and a build or a test could steal them. " +
      "Use `mode: analyze` under `pull_request`, and `mode: publish` under `workflow_run`.",
  );
}

const FIRST_COMMIT = "This is the repository's first commit, so there is nothing to compare it with.";
const CLOSED = "The pull request is closed, so its last review stands.";

function unreviewed(reason: string): Review {
  return {
    report: { ...emptyReport(), checks: { review: { status: "skipped", reason, incomplete: true } } },
  };
}

/** Told the gate's result while the checks in `pending` are still to run. */
type GateListener = (outcome: Outcome, pending: string[]) => Promise<void>;

async function outcomeOf({ inputs, event }: Job, found: Review, head: string): Promise<Outcome> {
  const { report, config, change } = found;
  const placement = await (change && placeFiles(report, change, head))?.catch((error: unknown) => {
    log(`The head commit cannot be read, so nothing is posted on its lines: ${messageOf(error)}`);
  });
  return {
    report: { ...report, shard: inputs.shard },
    origin: {
      id: inputs.id,
      head,
      pullRequest: event.payload.pull_request?.number,
      baseBranch: event.payload.pull_request?.base.ref,
      labelsApplied: labelsApplied(event),
      acceptLabel: config?.["accept-label"] ?? inputs.overrides["accept-label"] ?? DEFAULT_LABEL,
      placement: placement ?? [],
    },
  };
}

async function reviewCheckout(job: Job, onGate: GateListener): Promise<Outcome> {
  const { inputs, event, github } = job;
  if (event.payload.pull_request?.state === "closed")
    return outcomeOf(job, unreviewed(CLOSED), commitOf(event));
  configureGit(event.serverUrl, [inputs.token, inputs.checkoutToken]);
  const directory = existingFolder(inputs.directory);
  const repository = await repositoryRoot(directory);
  const { base, head, isStale } = await findRevisions(new Checkout(repository), event, inputs.base);
  if (base === undefined) return outcomeOf(job, unreviewed(FIRST_COMMIT), head);

  async function reviewIn(root: string): Promise<Outcome> {
    const { configFile, configOnBase, overrides, sarifFiles, shard } = inputs;
    const moved = (path: string): string =>
      isWithin(repository, path) ? join(root, relative(repository, path)) : path;
    const found = await review({
      directory: moved(directory),
      configFile,
      configOnBase: configOnBase?.map(moved),
      overrides,
      sarifFiles,
      shard,
      baseCommit: base,
      labels: await labelsOf(github, event),
      baselineStore: actionsCache(job),
      progress: log,
      onGateResult: async (gate, pending) => onGate(await outcomeOf(job, gate, head), pending),
    });
    return outcomeOf(job, found, head);
  }
  if (!isStale) return reviewIn(repository);
  return withTemporaryFolder(async (folder) => {
    await checkOutElsewhere(repository, head, folder);
    return reviewIn(folder);
  });
}

/** Reviews the checkout. A review that cannot run is an outcome too, so that the pull request hears of it. */
export async function analyze(job: Job, onGate: GateListener): Promise<Outcome> {
  refuseStrangersCode(job.event);
  return reviewCheckout(job, onGate).catch((error: unknown) =>
    outcomeOf(job, { report: errorReport(describeFailure(error)) }, commitOf(job.event)),
  );
}
