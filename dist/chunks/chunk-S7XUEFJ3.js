import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  SUBSUMED
} from "./chunk-TIQAINNR.js";
import {
  plural
} from "./chunk-RNFZID4C.js";

// src/report/mutation-score.ts
function count({ mutants }, ...statuses) {
  return mutants.filter(({ status }) => statuses.includes(status)).length;
}
function percent(part, whole) {
  return `${Math.floor(1e3 * part / whole) / 10}%`;
}
function tally(mutation) {
  const caught = count(mutation, "killed", "timeout");
  return {
    caught,
    judged: caught + count(mutation, "survived", "uncovered"),
    notRun: count(mutation, "not-run")
  };
}
function scoreSentence(mutation) {
  if (!mutation || mutation.mutants.length === 0) return "";
  const { caught, judged, notRun } = tally(mutation);
  const subsumed = mutation.mutants.filter(({ reason }) => reason === SUBSUMED).length;
  const because = subsumed === notRun ? "as" : `${subsumed} of them because`;
  return [
    judged > 0 ? `Mutation score ${percent(caught, judged)}: the tests catch ${caught} of ${plural(judged, "mutant")}.` : "There is no mutation score.",
    notRun > 0 && `${plural(notRun, "mutant was", "mutants were")} not run${subsumed > 0 ? `, ${because} a coarser one survives` : ""}.`
  ].filter(Boolean).join(" ");
}
function statusCounts(mutation) {
  const counts = {
    killed: count(mutation, "killed"),
    "timed out": count(mutation, "timeout"),
    survived: count(mutation, "survived"),
    "reached by no test": count(mutation, "uncovered"),
    "proved equivalent": count(mutation, "equivalent"),
    "did not compile": count(mutation, "invalid"),
    "not run": count(mutation, "not-run"),
    ignored: mutation.ignored ?? 0
  };
  const occurring = Object.entries(counts).filter(([, number]) => number > 0);
  return occurring.map(([name, number]) => `${number} ${name}`).join(", ");
}
function scoreBlockers(mutation) {
  const { caught, judged, notRun } = tally(mutation);
  const [all, { minScore = 0 }] = [judged + notRun, mutation];
  if (100 * caught >= minScore * all) return [];
  const unknown = notRun > 0 ? `, and ${plural(notRun, "was", "were")} not run` : "";
  const advice = 100 * (caught + notRun) >= minScore * all ? " A larger budget may be all that is missing." : "";
  return [
    {
      id: "mutation:score",
      check: "mutation",
      kind: "score",
      message: `The tests catch ${caught} of ${plural(all, "mutant")} (${percent(caught, all)})${unknown}. \`mutation.min-score\` asks for ${minScore}%.${advice}`,
      figure: all - caught
    }
  ];
}

export {
  scoreSentence,
  statusCounts,
  scoreBlockers
};
