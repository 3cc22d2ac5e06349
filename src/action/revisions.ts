import { tryGit } from "../change/git.js";
import { UserError } from "../support/errors.js";
import type { Checkout } from "./checkout.js";
import type { Event, PullRequestEvent } from "./event.js";
import { log } from "./log.js";

interface Revisions {
  /** Undefined for a repository's first commit. */
  base: string | undefined;
  /** The commit that GitHub shows the review on. The checkout may be its test merge. */
  head: string;
  /** The checkout is a test merge of something else, so `head` has to be checked out apart from it. */
  isStale?: boolean;
}

const short = (commit: string): string => commit.slice(0, 7);

function unreachable(checkout: Checkout, what: string): UserError {
  const advice = "Give the job `contents: read`, or check out with `fetch-depth: 0`.";
  return new UserError(`Could not find ${what}. ${advice}\n${checkout.fetchFailure}`.trim());
}

/** Reviewing some other commit would pass a change that was never looked at. */
function wrongCheckout(checkedOut: string, expected: string): UserError {
  return new UserError(
    `The checkout is at ${short(checkedOut)}, but this run is about ${short(expected)}. ` +
      "Check out that commit: see the `ref` input of actions/checkout.",
  );
}

async function required(checkout: Checkout, commit: string): Promise<string> {
  if (await checkout.obtain(commit)) return commit;
  throw unreachable(checkout, `the base commit ${short(commit)}`);
}

/** The event's `base.sha` can lag behind a base branch that the pull request has since merged in. */
async function branchPoint(checkout: Checkout, { head, base }: PullRequestEvent): Promise<string> {
  const tip = base.ref === undefined ? undefined : await checkout.branch(base.ref);
  const stated = (await checkout.obtain(base.sha)) ? [base.sha] : [];
  const tips = tip === undefined ? stated : [tip, ...stated];
  let found = tips.length > 0 ? await checkout.mergeBase(head.sha, tips) : undefined;
  // Once the pull request is merged, the branch holds all of it.
  if (found === head.sha && stated.length > 0) found = await checkout.mergeBase(head.sha, stated);
  if (found === undefined) throw unreachable(checkout, "where the pull request left its base branch");
  return found;
}

/** Just after a pull request is given another base, its test merge may still be with the old one. */
async function isOnFormerBase(
  checkout: Checkout,
  parent: string,
  { payload }: Event,
  { base }: PullRequestEvent,
): Promise<boolean> {
  if (payload.changes?.base === undefined || parent === base.sha) return false;
  return base.ref === undefined || parent !== (await checkout.branch(base.ref));
}

async function ofPullRequest(
  checkout: Checkout,
  checkedOut: string,
  event: Event,
  pull: PullRequestEvent,
): Promise<Revisions> {
  const head = pull.head.sha;
  if (checkedOut === head) return { base: await branchPoint(checkout, pull), head };

  // Under pull_request_target the default checkout is the base branch, whose tip may be any merge.
  const isOwnRun = event.name !== "pull_request_target";
  const [first, second] = await checkout.parents(checkedOut);
  if (
    first !== undefined &&
    second !== undefined &&
    (second === head || (isOwnRun && checkedOut === event.sha))
  ) {
    const hasHead = await checkout.obtain(head);
    // GitHub makes the test merge in the background, and an event can come before it is brought up to date.
    if (second === head && !(await isOnFormerBase(checkout, first, event, pull))) {
      return { base: await required(checkout, first), head };
    }
    if (!hasHead) throw unreachable(checkout, `the head commit ${short(head)}`);
    log("The test merge is out of date, so the head commit is reviewed by itself.");
    return { base: await branchPoint(checkout, pull), head, isStale: true };
  }
  const extendsHead = await tryGit(checkout.repository, ["merge-base", "--is-ancestor", head, checkedOut]);
  if (isOwnRun && extendsHead !== undefined) return { base: await branchPoint(checkout, pull), head };
  throw wrongCheckout(checkedOut, head);
}

async function sinceRef(checkout: Checkout, head: string, ref: string): Promise<string> {
  const isCommit = /^[0-9a-f]{40,64}$/.test(ref) && (await checkout.obtain(ref));
  const tip = isCommit
    ? ref
    : ((await checkout.resolve(ref)) ?? (await checkout.branch(ref.replace(/^origin\//, ""))));
  const base = tip && (await checkout.mergeBase(head, [tip]));
  if (base === undefined) throw unreachable(checkout, `a merge base with "${ref}"`);
  return base;
}

async function previousCommit(checkout: Checkout, head: string): Promise<string | undefined> {
  const [parent] = await checkout.parents(head);
  return parent && required(checkout, parent);
}

/** A branch is compared with the default branch; that branch itself, with its previous commit. */
async function ofBranch(checkout: Checkout, head: string, { payload }: Event): Promise<string | undefined> {
  const name = payload.repository?.default_branch;
  const base = name === undefined ? head : await sinceRef(checkout, head, `origin/${name}`);
  return base === head ? previousCommit(checkout, head) : base;
}

async function baseOf(checkout: Checkout, head: string, event: Event): Promise<string | undefined> {
  const { merge_group: group, before } = event.payload;
  if (group) return required(checkout, group.base_sha);
  if (event.name === "push" && before !== undefined && /[^0]/.test(before)) {
    if (await checkout.obtain(before)) return before;
    log(`The commit before this push, ${short(before)}, cannot be fetched. Using the branch's own base.`);
  }
  return ofBranch(checkout, head, event);
}

/** What to compare, fetching what the checkout lacks. `ref` is the input `base`. */
export async function findRevisions(
  checkout: Checkout,
  event: Event,
  ref: string | undefined,
): Promise<Revisions> {
  const checkedOut = await checkout.resolve("HEAD");
  if (checkedOut === undefined) throw new UserError("Nothing is checked out. Run actions/checkout first.");
  const { pull_request: pull, merge_group: group, workflow_run: run } = event.payload;
  if (pull) {
    const found = await ofPullRequest(checkout, checkedOut, event, pull);
    const reviewed = found.isStale ? found.head : checkedOut;
    return ref === undefined ? found : { ...found, base: await sinceRef(checkout, reviewed, ref) };
  }
  const expected = group?.head_sha ?? run?.head_sha;
  if (expected !== undefined && expected !== checkedOut) throw wrongCheckout(checkedOut, expected);
  const base = ref === undefined ? baseOf(checkout, checkedOut, event) : sinceRef(checkout, checkedOut, ref);
  return { base: await base, head: checkedOut };
}
