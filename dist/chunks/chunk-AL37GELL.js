import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  rowNamer
} from "./chunk-MWOWSSER.js";
import {
  groupBy
} from "./chunk-5UHZWB6T.js";
import {
  plural
} from "./chunk-RNFZID4C.js";

// src/report/behaviour-rows.ts
var ARBITRARY_START = "Forge replayed each difference on both builds. The starting state is arbitrary and may not be reachable; whatever is not shown is zero.";
var WORST_FIRST = ["refuted", "unknown", "vacuous", "bounded", "proved"];
var VERDICTS = {
  proved: "proved equivalent",
  bounded: "equivalent within bounds",
  refuted: "differs",
  unknown: "unknown",
  vacuous: "unknown"
};
function detailOf({ status, reason = "", counterexample, notes = [] }) {
  const said = status === "bounded" ? `Checked for ${reason}.` : reason && `${reason.charAt(0).toUpperCase()}${reason.slice(1).replace(/\.?$/, ".")}`;
  return [counterexample?.summary ?? said, ...notes].filter(Boolean).join(" ");
}
function behaviourRows({ proofs = [], gas }) {
  const compared = proofs.filter(({ kind }) => kind === "equivalence");
  const nameOf = rowNamer(
    compared.flatMap(
      ({ subject, against = subject }) => [.../* @__PURE__ */ new Set([subject, against])].map((id) => ({ id }))
    )
  );
  const byContract = groupBy(
    compared,
    ({ subject, status }) => `${status} ${subject.slice(0, subject.lastIndexOf(":"))}`
  );
  const turns = new Map(
    [...byContract.values()].flatMap((group) => group.map((proof, turn) => [proof, turn]))
  );
  const rank = (proof) => WORST_FIRST.indexOf(proof.status) * compared.length + (turns.get(proof) ?? 0);
  return compared.toSorted((a, b) => rank(a) - rank(b)).map((proof) => {
    const { base = null, head = null } = gas?.functions.find(({ id }) => id === proof.subject) ?? {};
    return {
      ...proof,
      name: proof.against === void 0 ? nameOf(proof.subject) : `${nameOf(proof.against)} \u2192 ${nameOf(proof.subject)}`,
      gas: base === null || head === null ? void 0 : head - base,
      verdict: VERDICTS[proof.status],
      detail: detailOf(proof)
    };
  });
}
var NAMED_IN_AN_ENTRY = 4;
function byCause(rows) {
  const groups = groupBy(rows, (row) => row.cause ?? `row ${rows.indexOf(row)}`);
  return [...groups.values()].flatMap((group) => {
    const isEdited = ({ name, cause }) => cause?.includes(`\`${name.replace(/\(.*/, "")}\``) ?? false;
    const lead = group.find(isEdited) ?? group[0];
    if (!lead || group.length === 1) return group;
    const others = group.filter((row) => row !== lead).map(({ name }) => `\`${name}\``);
    const named = others.slice(0, NAMED_IN_AN_ENTRY);
    if (others.length > named.length) named.push(`${others.length - named.length} more`);
    const list = new Intl.ListFormat("en-GB").format(named);
    return [{ ...lead, detail: `${lead.detail} Also ${lead.cause ?? ""}: ${list}.` }];
  });
}
function behaviourSummary(report) {
  const rows = behaviourRows(report);
  const [first] = rows;
  if (!first) return "";
  if (rows.length === 1) {
    const said = {
      proved: "is proved equivalent",
      bounded: "is equivalent within bounds",
      refuted: "behaves differently"
    };
    return first.status === "unknown" || first.status === "vacuous" ? `Whether \`${first.name}\` behaves the same is unknown: ${first.reason ?? ""}.` : `\`${first.name}\` ${said[first.status]}.`;
  }
  const counts = WORST_FIRST.flatMap((status) => {
    const count = rows.filter((row) => row.status === status).length;
    return count === 0 ? [] : [`${count} ${status === "refuted" && count > 1 ? "differ" : VERDICTS[status]}`];
  });
  return `Behaviour of ${rows.length} changed functions: ${counts.join(", ")}.`;
}

// src/report/mutation-survivors.ts
var SHOWN_IN_A_REVIEW = 7;
var SURVIVOR_ADVICE = "A survivor may mean that a test is missing, or that the code is wrong or not needed: check the code first.";
function survivorSentence({ description, reason }) {
  return `No test fails if ${description}.${reason === void 0 ? "" : ` ${reason}`}`;
}
function byPlace(a, b) {
  return a.file.localeCompare(b.file, "en") || a.line - b.line;
}
function shownSurvivors({ mutation, change }) {
  const survivors = (mutation?.mutants ?? []).filter(({ status }) => status === "survived");
  if (!change) return { shown: survivors.toSorted(byPlace), hidden: 0 };
  const weightiestFirst = survivors.toSorted((a, b) => a.rank - b.rank || byPlace(a, b));
  const lines = groupBy(weightiestFirst, ({ file, line }) => `${file}:${line}`);
  const shown = [...lines.values()].flatMap((rows) => rows.slice(0, 1)).slice(0, SHOWN_IN_A_REVIEW);
  return { shown, hidden: survivors.length - shown.length };
}
function unreachedRuns({ mutation }) {
  const rows = (mutation?.mutants ?? []).filter(({ status }) => status !== "invalid");
  const runs = [];
  let open;
  for (const onLine of groupBy(rows.toSorted(byPlace), ({ file, line }) => `${file}:${line}`).values()) {
    const isUnreached = onLine.some(({ status }) => status === "uncovered") && onLine.every(({ status }) => status === "uncovered" || status === "not-run");
    const continues = open?.[0]?.file === onLine[0]?.file && open?.[0]?.scope === onLine[0]?.scope;
    if (!isUnreached) open = void 0;
    else if (open && continues) open.push(...onLine);
    else runs.push(open = onLine);
  }
  return runs.flatMap(
    (run) => run.slice(0, 1).map(({ file, line, scope }) => {
      const last = run.at(-1)?.line ?? line;
      const lines = last === line ? `line ${line}` : `lines ${line}\u2013${last}`;
      return { file, line, message: `No test reaches ${lines}${scope === "" ? "" : ` of \`${scope}\``}.` };
    })
  );
}

// src/report/proof-summary.ts
var WORST_FIRST2 = ["refuted", "vacuous", "unknown", "bounded", "proved"];
function testProofs({ proofs = [] }) {
  return proofs.filter(({ kind }) => kind !== "equivalence").toSorted((a, b) => WORST_FIRST2.indexOf(a.status) - WORST_FIRST2.indexOf(b.status));
}
function needsAttention({ status }) {
  return status === "refuted" || status === "vacuous";
}
function tally(proofs, noun, proved) {
  const wording = {
    proved,
    bounded: "within bounds",
    refuted: "refuted",
    vacuous: "vacuous",
    unknown: "unknown"
  };
  const counts = Object.entries(wording).map(([status, words]) => ({ words, count: proofs.filter((proof) => proof.status === status).length })).filter(({ count }) => count > 0);
  const parts = counts.map(
    ({ words, count }, index) => `${index === 0 ? plural(count, noun) : count} ${words}`
  );
  return parts.length === 0 ? "" : `${parts.join(", ")}.`;
}
function proofSummary(proofs) {
  const ofKind = (wanted) => proofs.filter(({ kind }) => kind === wanted);
  return [
    tally(ofKind("test"), "fuzz test", "proved for all inputs"),
    tally(ofKind("invariant"), "invariant", "proved for all sequences")
  ].filter(Boolean).join(" ");
}
function complaintOf({ status, reason, counterexample }) {
  return counterexample?.summary ?? `${status === "vacuous" ? "Vacuous" : "Refuted"}: ${reason ?? ""}.`;
}

export {
  ARBITRARY_START,
  behaviourRows,
  byCause,
  behaviourSummary,
  SURVIVOR_ADVICE,
  survivorSentence,
  shownSurvivors,
  unreachedRuns,
  testProofs,
  needsAttention,
  proofSummary,
  complaintOf
};
