// What rows mean for the verdict.
import type { Proof } from "../../report/parts/proofs.js";
import { ruleName } from "../../report/rule-proofs.js";
import type { Blocker, Note } from "../../report/schema.js";
import type { Plan } from "./plan.js";

export function blockersOf(proofs: readonly Proof[], failOn: readonly Proof["status"][]): Blocker[] {
  return proofs
    .filter(({ status }) => failOn.includes(status))
    .map(({ subject, status, file, line }) => ({
      ...{ id: `proof:${status}:${subject}`, check: "verify", kind: "proof", file, line },
      message: `\`${ruleName(subject)}\` is ${status === "unknown" ? "not proved" : status}.`,
    }));
}

export const failureNotes = (plans: readonly Plan[]): Note[] =>
  plans.flatMap(({ job, failure }) =>
    failure
      ? { ...failure, level: "warning", message: `${job.conf.path} could not be run: ${failure.message}.` }
      : [],
  );
