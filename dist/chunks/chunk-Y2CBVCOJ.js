import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  groupBy
} from "./chunk-5UHZWB6T.js";

// src/report/gas-rows.ts
function memberName(id) {
  return id.slice(id.lastIndexOf(":") + 1).split("(")[0] ?? id;
}
function withoutPath(id) {
  const start = id.lastIndexOf(".sol:");
  if (start < 0) return id;
  return id.slice(start + ".sol:".length).replace(/^:/, "").replace(":", ".").replace(/\(\)$/, "");
}
var withoutLongParameters = (id) => withoutPath(id).replace(/\(.{48,}\)$/, "(\u2026)");
function rowNamer(rows) {
  const namings = [withoutLongParameters, withoutPath].map((name) => ({
    name,
    uses: groupBy(rows, ({ id }) => name(id))
  }));
  return (id) => namings.find(({ name, uses }) => uses.get(name(id))?.length === 1)?.name(id) ?? id;
}
function rise({ base, head }) {
  return base === null || head === null ? 0 : (head - base) / Math.max(base, 1);
}
function worstFirst(rows, rank) {
  return rows.toSorted((a, b) => rank(a) - rank(b) || rise(b) - rise(a) || a.id.localeCompare(b.id, "en"));
}
var hasMoved = ({ base, head }) => base !== head;
var marksOf = (...marks) => marks.filter((mark) => Boolean(mark));
function presence({ base, head }) {
  return base === null ? "new" : head === null && "removed";
}
function presenter(report, all) {
  const nameOf = rowNamer(all);
  const accepted = new Set(
    report.blockers.filter(({ acceptedBy }) => acceptedBy).map(({ id }) => id.replace(/^\w+:/, ""))
  );
  const causes = report.gas?.causes.filter(({ blocking }) => blocking) ?? [];
  if (causes.length > 0 && causes.every(({ id }) => accepted.has(id))) {
    for (const { id } of all)
      if (!report.blockers.some((blocker) => blocker.id === `gas:${id}`)) accepted.add(id);
  }
  return ({ id, base, head, blocking }) => ({
    id,
    name: nameOf(id),
    base,
    head,
    ...blocking && { gate: accepted.has(id) ? "accepted" : "blocks" }
  });
}
function outcomeMark(row, compared) {
  if (row.headOutcome === "failed") return !row.blocking && "not measured";
  if (!compared) return false;
  if (row.headOutcome === "absent") return "removed";
  if (row.baseOutcome === "absent") return "new";
  if (row.headOutcome === "skipped") return "now skipped";
  if (row.baseOutcome === "skipped") return "no longer skipped";
  return row.baseOutcome === "failed" ? "passes again" : presence(row);
}
function testRank(row) {
  if (row.headOutcome === "failed") return 0;
  if (row.blocking) return 1;
  if (row.base === null) return 4;
  if (row.head === null) return 5;
  return row.edited || row.ignored ? 3 : 2;
}
function shownTests(report, gas) {
  const present = presenter(report, gas.tests);
  const causeOf = new Map(gas.causes.toReversed().flatMap((cause) => cause.tests.map((id) => [id, cause])));
  const hasFailed = (row) => [row.baseOutcome, row.headOutcome].includes("failed");
  const isNews = (row) => (row.base !== null || row.head !== null || !hasFailed(row)) && (row.blocking || gas.compared && (hasMoved(row) || row.baseOutcome !== row.headOutcome));
  return worstFirst(gas.tests.filter(isNews), testRank).map((row) => ({
    ...present(row),
    cause: causeOf.get(row.id),
    fails: row.headOutcome === "failed" && row.baseOutcome !== "failed" && row.blocking,
    marks: marksOf(
      outcomeMark(row, gas.compared),
      row.edited && "test edited",
      row.ignored && "ignored",
      row.kind === "fuzz" && "fuzz"
    )
  }));
}
function measuredRank(row) {
  if (row.blocking) return 0;
  return row.base === null || row.head === null ? 2 : 1;
}
function shownMeasures(report, gas, kind) {
  const present = presenter(report, gas[kind]);
  const isNews = (row) => hasMoved(row) && (kind === "sections" || row.head !== null && !row.edited);
  const moved = gas[kind].filter((row) => row.blocking === true || gas.compared && isNews(row));
  return worstFirst(moved, measuredRank).map((row) => ({
    ...present(row),
    marks: marksOf(kind === "sections" && gas.compared && presence(row), row.edited && "test edited")
  }));
}
function shownCalls(report, { calls = [] }) {
  const present = presenter(report, calls);
  const moved = calls.filter((row) => row.base !== null && hasMoved(row));
  return worstFirst(moved, measuredRank).map((row) => ({ ...present(row), marks: [] }));
}
var NOTABLE_DEPLOYMENT = { share: 0.02, gas: 5e3 };
function deploymentsThatMoved({ contracts }) {
  return contracts.flatMap(
    ({ id, baseDeployGas: base, headDeployGas: head }) => typeof base === "number" && typeof head === "number" ? { id, base, head } : []
  ).filter(
    ({ base, head }) => Math.abs(head - base) > Math.max(NOTABLE_DEPLOYMENT.gas, base * NOTABLE_DEPLOYMENT.share)
  ).sort((a, b) => Math.abs(b.head - b.base) - Math.abs(a.head - a.base));
}
function shownContracts(report, gas) {
  const present = presenter(report, gas.contracts);
  const deployed = new Set(deploymentsThatMoved(gas).map(({ id }) => id));
  const moved = gas.contracts.map((row) => ({
    ...row,
    base: row.baseSize,
    head: row.headSize,
    init: { base: row.baseInitSize ?? null, head: row.headInitSize ?? null },
    deployment: { base: row.baseDeployGas ?? null, head: row.headDeployGas ?? null }
  })).filter(
    (row) => row.blocking === true || gas.compared && ([row, row.init].some(hasMoved) || deployed.has(row.id))
  );
  return worstFirst(moved, (row) => measuredRank(row) * 2 + (row.limit ? 0 : 1)).map((row) => ({
    ...present(row),
    init: row.init,
    deployment: row.deployment,
    limit: row.limit,
    marks: marksOf(row.limit && `${row.limit} the size limit`, gas.compared && presence(row))
  }));
}

export {
  memberName,
  rowNamer,
  shownTests,
  shownMeasures,
  shownCalls,
  deploymentsThatMoved,
  shownContracts
};
