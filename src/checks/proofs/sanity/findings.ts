import { abiSignature, parameterKey } from "../../../solidity/abi.js";
import { contractAround, type Callable } from "../../../solidity/declarations.js";
import { fileOf, lineRange } from "../../../solidity/source-file.js";
import { startBudget } from "../../../support/budget.js";
import { plural } from "../../../support/text.js";
import { runJobs } from "../../../symbolic/pool.js";
import { shareOf, type CheckResult } from "../../check.js";
import type { RuleDescription } from "../../findings/description.js";
import type { Draft } from "../../findings/draft.js";
import { fingerprinted } from "../../findings/fingerprints.js";
import { configured } from "../../findings/settings.js";
import { directivesIn, isSuppressed } from "../../findings/suppressions.js";
import { ALWAYS_REVERTS, NO_EFFECT } from "../descriptions.js";
import type { ChangedFunction } from "../select/functions.js";
import { compiledOf, fragmentOf } from "../suites.js";
import type { ProofSession } from "../session.js";
import type { FunctionJob, Sanity } from "./examine-function.js";

/** A sound function shows it on one of its first paths, so more time would mostly go on what stays undecided. */
const SECONDS_EACH = 10;
const SHARE_BESIDE_TESTS = 0.25;

const FAULTS: Partial<Record<Sanity, { rule: RuleDescription; says: string }>> = {
  "always-reverts": { rule: ALWAYS_REVERTS, says: "reverts for every input, caller and state." },
  "no-effect": {
    rule: NO_EFFECT,
    says: "can never change storage, call out or log: whenever it succeeds, it has done nothing.",
  },
};

function jobFor(
  { contract, callable, shouldAct, ignoresLengths }: ChangedFunction,
  session: ProofSession,
): FunctionJob[] {
  const compiled = compiledOf(contract, session);
  const fragment = compiled && fragmentOf(compiled, abiSignature(callable));
  const loopBound = session.context.config.proofs["loop-bound"];
  return fragment
    ? [{ kind: "function", runtime: compiled.runtime, fragment, loopBound, shouldAct, ignoresLengths }]
    : [];
}

/** A function that several contracts inherit is at fault only if it is so in all of them. */
function draftsFor(callable: Callable, results: readonly Sanity[]): Draft[] {
  const [first = "undecided"] = results;
  const fault = results.every((each) => each === first) ? FAULTS[first] : undefined;
  if (!fault) return [];
  const { line } = lineRange(callable.node);
  const file = fileOf(callable.node);
  const { id: rule, severity } = fault.rule;
  const draft = {
    finding: {
      rule,
      severity,
      file: file.path,
      line,
      endLine: line,
      message: `\`${callable.name}\` ${fault.says}`,
    },
    scope: [contractAround(callable.node)?.name ?? "", `${callable.name}(${parameterKey(callable)})`],
    subject: callable.name,
  };
  return isSuppressed(draft, directivesIn(file)) ? [] : [draft];
}

export async function checkSanity(
  functions: readonly ChangedFunction[],
  session: ProofSession,
  besideTests: boolean,
): Promise<CheckResult> {
  const { context, budget, z3 } = session;
  const callables = shareOf([...new Set(functions.map(({ callable }) => callable))], context.shard);
  const planned = functions
    .filter(({ callable }) => callables.includes(callable))
    .flatMap((each) => jobFor(each, session).map((job) => ({ callable: each.callable, job })));
  if (planned.length === 0) return {};

  const outcomes = await runJobs<FunctionJob, Sanity>(
    planned.map(({ job }) => job),
    {
      worker: "prove",
      z3,
      budget: besideTests ? startBudget(budget.secondsLeft() * SHARE_BESIDE_TESTS) : budget,
      maxSeconds: SECONDS_EACH,
      wantsMoreTime: () => false,
    },
  );
  const results = outcomes.map((outcome) => ("result" in outcome ? outcome.result : "undecided"));
  const resultsOf = (callable: Callable): Sanity[] =>
    results.filter((_, index) => planned[index]?.callable === callable);
  const drafts = callables.flatMap((callable) => draftsFor(callable, resultsOf(callable)));
  const undecided = callables.filter((callable) => resultsOf(callable).includes("undecided")).length;
  const reason = `Sanity was left undecided for ${undecided} of ${plural(callables.length, "changed function")}.`;
  return {
    findings: fingerprinted(configured(context.config, drafts)),
    ...(undecided > 0 && { state: { status: "pass", reason } }),
  };
}
