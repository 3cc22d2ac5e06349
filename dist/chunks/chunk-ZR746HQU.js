import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  Compilers,
  planOf
} from "./chunk-LSLQY3PF.js";
import {
  runGeneratedTests
} from "./chunk-SPUUVRVQ.js";
import {
  installZ3
} from "./chunk-H5VVDO6Q.js";
import {
  ForgeProject,
  findForge
} from "./chunk-TTYQF7LL.js";
import {
  runJobs
} from "./chunk-QNRY6KQ5.js";
import {
  holds,
  ruleName
} from "./chunk-R7DP4RNI.js";
import {
  startBudget
} from "./chunk-GP4RFAN3.js";
import {
  groupBy
} from "./chunk-5UHZWB6T.js";
import {
  messageOf
} from "./chunk-T33RERRH.js";

// src/checks/verify/outcome.ts
function blockersOf(proofs, failOn) {
  return proofs.filter(({ status }) => failOn.includes(status)).map(({ subject, status, file, line }) => ({
    ...{ id: `proof:${status}:${subject}`, check: "verify", kind: "proof", file, line },
    message: `\`${ruleName(subject)}\` is ${status === "unknown" ? "not proved" : status}.`
  }));
}
var failureNotes = (plans) => plans.flatMap(
  ({ job, failure }) => failure ? { ...failure, level: "warning", message: `${job.conf.path} could not be run: ${failure.message}.` } : []
);

// src/checks/verify/prover.ts
import { availableParallelism } from "node:os";
var SECONDS_TO_REPLAY = 120;
var MOST_COMPILERS = 4;
var unknown = (reason) => ({
  status: "unknown",
  reason,
  notes: [],
  requiredInvariants: []
});
var Prover = class {
  constructor(context, budget, secondsEach = Infinity) {
    this.context = context;
    this.budget = budget;
    this.secondsEach = secondsEach;
    this.compilers = new Compilers(context.temporaryFolder(), context.progress);
    this.z3 = installZ3(context.progress);
  }
  context;
  budget;
  secondsEach;
  compilers;
  z3;
  async plan(verifications, selection = { rules: [], methods: [] }) {
    const plans = [];
    const waiting = verifications.entries();
    const work = async () => {
      for (const [index, each] of waiting)
        plans[index] = await planOf(each, { compilers: this.compilers, budget: this.budget, selection });
    };
    await Promise.all(Array.from({ length: Math.min(availableParallelism(), MOST_COMPILERS) }, work));
    const byContract = groupBy(
      plans.flatMap(({ rows }) => rows),
      ({ subject }) => subject
    );
    for (const row of [...byContract.values()].filter(({ length }) => length > 1).flat())
      row.subject += ` in ${row.plan.job.conf.path}`;
    return plans;
  }
  /** `instead` is for a mutant: what to prove each row of. */
  async prove(rows, wanted, { budget = this.budget, instead } = {}) {
    const targets = [...new Set(rows.map(({ plan }) => instead ?? plan.target))];
    const runnable = rows.flatMap((planned) => {
      const { row, plan } = planned;
      return "problem" in row ? [] : { planned, job: { target: targets.indexOf(instead ?? plan.target), row, wanted } };
    });
    const outcomes = await runJobs(
      runnable.map(({ job }) => job),
      {
        ...{ worker: "verify", z3: await this.z3, budget, maxSeconds: this.secondsEach },
        wantsMoreTime: ({ timedOut }) => timedOut === true,
        nameOf: ({ row }) => row.property,
        answer: (_, { target }) => Promise.resolve(targets[target])
      }
    );
    const found = new Map(runnable.map(({ planned }, index) => [planned, outcomes[index]]));
    return rows.map((planned) => {
      const outcome = "problem" in planned.row ? planned.row : found.get(planned) ?? { problem: "it did not run" };
      return { planned, ..."result" in outcome ? outcome.result : unknown(outcome.problem) };
    });
  }
  /** Forge has the last word on each counterexample that it can replay. */
  async replay(results) {
    const { progress, temporaryFolder } = this.context;
    const replayable = results.filter(({ counterexample }) => counterexample?.test !== void 0);
    for (const [solc, group] of groupBy(replayable, ({ planned }) => planned.plan.target?.scene.solc ?? "")) {
      progress("Replaying counterexamples on Forge");
      try {
        const options = {
          root: temporaryFolder(),
          workFolder: temporaryFolder(),
          timeoutSeconds: SECONDS_TO_REPLAY,
          progress
        };
        const forge = new ForgeProject({ ...options, forge: await findForge(progress) });
        const tests = group.map(({ counterexample }) => counterexample?.test ?? "");
        const failures = await runGeneratedTests(
          tests,
          { forge, solc },
          temporaryFolder,
          startBudget(SECONDS_TO_REPLAY).signal
        );
        for (const [index, result] of group.entries()) {
          const failure = failures[index];
          if (failure !== void 0)
            Object.assign(
              result,
              unknown(`Forge did not reproduce the counterexample that was found: ${failure}`),
              { counterexample: void 0 }
            );
        }
      } catch (error) {
        for (const result of group)
          result.notes.push(
            `Confirmed by a concrete run of the model alone, since Forge could not replay it: ${messageOf(error).replace(/\.?$/, ".")}`
          );
      }
    }
  }
};
function unprovedInvariants({ planned, requiredInvariants }, all) {
  return requiredInvariants.flatMap((name) => {
    const rows = all.filter(
      (each) => each.planned.plan === planned.plan && each.planned.property.name === name
    );
    if (name === planned.property.name || rows.every((each) => holds(each.status) || each.status === "vacuous"))
      return [];
    return `It assumes the invariant \`${name}\`, which is ${rows.some(({ status }) => status === "refuted") ? "refuted" : "not proved"}.`;
  });
}
function proofOf(result, all) {
  const { planned, status, reason, counterexample, seconds } = result;
  const notes = [...result.notes, ...holds(status) ? unprovedInvariants(result, all) : []];
  const place = { file: planned.plan.spec.path, line: planned.line };
  return {
    kind: "rule",
    subject: planned.subject,
    status,
    reason,
    counterexample,
    ...place,
    notes: notes.length > 0 ? notes : void 0,
    seconds
  };
}

export {
  blockersOf,
  failureNotes,
  Prover,
  proofOf
};
