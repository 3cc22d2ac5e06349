import { groupBy } from "../support/group.js";
import type { ContractRow, GasCause, GasReport, MeasuredRow, Report, TestRow } from "./schema.js";

export interface Pair {
  base: number | null;
  head: number | null;
}

/** A row that is worth showing, with what to say beside its figures. */
export interface ShownRow extends Pair {
  id: string;
  name: string;
  /** Undefined when the row never blocked. */
  gate?: "blocks" | "accepted";
  marks: string[];
}

export interface ShownTest extends ShownRow {
  fails: boolean;
  cause: GasCause | undefined;
}

/** Its own figures are the runtime size. */
export interface ShownContract extends ShownRow {
  init: Pair;
  deployment: Pair;
  limit: ContractRow["limit"];
}

/** `test_x` for "test/A.t.sol:ATest:test_x(uint256)". */
export function memberName(id: string): string {
  return id.slice(id.lastIndexOf(":") + 1).split("(")[0] ?? id;
}

function withoutPath(id: string): string {
  const start = id.lastIndexOf(".sol:");
  if (start < 0) return id;
  return id
    .slice(start + ".sol:".length)
    .replace(/^:/, "")
    .replace(":", ".")
    .replace(/\(\)$/, "");
}

const withoutLongParameters = (id: string): string => withoutPath(id).replace(/\(.{48,}\)$/, "(…)");

/** Names rows as `Contract.member`, in the shortest way under which no two look alike. */
export function rowNamer(rows: readonly { id: string }[]): (id: string) => string {
  const namings = [withoutLongParameters, withoutPath].map((name) => ({
    name,
    uses: groupBy(rows, ({ id }) => name(id)),
  }));
  return (id) => namings.find(({ name, uses }) => uses.get(name(id))?.length === 1)?.name(id) ?? id;
}

function rise({ base, head }: Pair): number {
  return base === null || head === null ? 0 : (head - base) / Math.max(base, 1);
}

/** Sorts by `rank`, lowest first, then by the relative rise. */
function worstFirst<Row extends Pair & { id: string }>(rows: Row[], rank: (row: Row) => number): Row[] {
  return rows.toSorted((a, b) => rank(a) - rank(b) || rise(b) - rise(a) || a.id.localeCompare(b.id, "en"));
}

const hasMoved = ({ base, head }: Pair): boolean => base !== head;
const marksOf = (...marks: (string | false | undefined)[]): string[] =>
  marks.filter((mark): mark is string => Boolean(mark));

function presence({ base, head }: Pair): string | false {
  return base === null ? "new" : head === null && "removed";
}

function presenter(
  report: Report,
  all: readonly { id: string }[],
): (row: MeasuredRow) => Omit<ShownRow, "marks"> {
  const nameOf = rowNamer(all);
  const accepted = new Set(
    report.blockers.filter(({ acceptedBy }) => acceptedBy).map(({ id }) => id.replace(/^\w+:/, "")),
  );
  const causes = report.gas?.causes.filter(({ blocking }) => blocking) ?? [];
  // A test or a call blocks through its cause.
  if (causes.length > 0 && causes.every(({ id }) => accepted.has(id)))
    for (const { id } of all)
      if (!report.blockers.some((blocker) => blocker.id === `gas:${id}`)) accepted.add(id);
  return ({ id, base, head, blocking }) => ({
    id,
    name: nameOf(id),
    base,
    head,
    ...(blocking && { gate: accepted.has(id) ? "accepted" : "blocks" }),
  });
}

function outcomeMark(row: TestRow, compared: boolean): string | false {
  if (row.headOutcome === "failed") return !row.blocking && "not measured";
  if (!compared) return false;
  if (row.headOutcome === "absent") return "removed";
  if (row.baseOutcome === "absent") return "new";
  if (row.headOutcome === "skipped") return "now skipped";
  if (row.baseOutcome === "skipped") return "no longer skipped";
  return row.baseOutcome === "failed" ? "passes again" : presence(row);
}

function testRank(row: TestRow): number {
  if (row.headOutcome === "failed") return 0;
  if (row.blocking) return 1;
  if (row.base === null) return 4;
  if (row.head === null) return 5;
  return row.edited || row.ignored ? 3 : 2;
}

/** The tests that moved, worst first. One with no figure on either side is for a blocker or a note to tell. */
export function shownTests(report: Report, gas: GasReport): ShownTest[] {
  const present = presenter(report, gas.tests);
  const causeOf = new Map(gas.causes.toReversed().flatMap((cause) => cause.tests.map((id) => [id, cause])));
  const hasFailed = (row: TestRow): boolean => [row.baseOutcome, row.headOutcome].includes("failed");
  const isNews = (row: TestRow): boolean =>
    (row.base !== null || row.head !== null || !hasFailed(row)) &&
    (row.blocking || (gas.compared && (hasMoved(row) || row.baseOutcome !== row.headOutcome)));

  return worstFirst(gas.tests.filter(isNews), testRank).map((row) => ({
    ...present(row),
    cause: causeOf.get(row.id),
    fails: row.headOutcome === "failed" && row.baseOutcome !== "failed" && row.blocking,
    marks: marksOf(
      outcomeMark(row, gas.compared),
      row.edited && "test edited",
      row.ignored && "ignored",
      row.kind === "fuzz" && "fuzz",
    ),
  }));
}

function measuredRank(row: MeasuredRow): number {
  if (row.blocking) return 0;
  return row.base === null || row.head === null ? 2 : 1;
}

/** The functions or sections that moved. One that only other tests call on each side says nothing, and is left out. */
export function shownMeasures(report: Report, gas: GasReport, kind: "functions" | "sections"): ShownRow[] {
  const present = presenter(report, gas[kind]);
  // A function has no figure on a side where no passing test calls it, whether or not it exists there.
  const isNews = (row: MeasuredRow): boolean =>
    hasMoved(row) && (kind === "sections" || (row.head !== null && !row.edited));
  const moved = gas[kind].filter((row) => row.blocking === true || (gas.compared && isNews(row)));
  return worstFirst(moved, measuredRank).map((row) => ({
    ...present(row),
    marks: marksOf(kind === "sections" && gas.compared && presence(row), row.edited && "test edited"),
  }));
}

/** The production functions whose calls moved. */
export function shownCalls(report: Report, { calls = [] }: GasReport): ShownRow[] {
  const present = presenter(report, calls);
  const moved = calls.filter((row) => row.base !== null && hasMoved(row));
  return worstFirst(moved, measuredRank).map((row) => ({ ...present(row), marks: [] }));
}

/** Any edit moves a deployment by a few bytes' worth. */
const NOTABLE_DEPLOYMENT = { share: 0.02, gas: 5000 };

/** The deployments that moved by more than that, the furthest first. */
export function deploymentsThatMoved({ contracts }: GasReport): { id: string; base: number; head: number }[] {
  return contracts
    .flatMap(({ id, baseDeployGas: base, headDeployGas: head }) =>
      typeof base === "number" && typeof head === "number" ? { id, base, head } : [],
    )
    .filter(
      ({ base, head }) =>
        Math.abs(head - base) > Math.max(NOTABLE_DEPLOYMENT.gas, base * NOTABLE_DEPLOYMENT.share),
    )
    .sort((a, b) => Math.abs(b.head - b.base) - Math.abs(a.head - a.base));
}

export function shownContracts(report: Report, gas: GasReport): ShownContract[] {
  const present = presenter(report, gas.contracts);
  const deployed = new Set(deploymentsThatMoved(gas).map(({ id }) => id));
  const moved = gas.contracts
    .map((row) => ({
      ...row,
      base: row.baseSize,
      head: row.headSize,
      init: { base: row.baseInitSize ?? null, head: row.headInitSize ?? null },
      deployment: { base: row.baseDeployGas ?? null, head: row.headDeployGas ?? null },
    }))
    .filter(
      (row) =>
        row.blocking === true || (gas.compared && ([row, row.init].some(hasMoved) || deployed.has(row.id))),
    );
  return worstFirst(moved, (row) => measuredRank(row) * 2 + (row.limit ? 0 : 1)).map((row) => ({
    ...present(row),
    init: row.init,
    deployment: row.deployment,
    limit: row.limit,
    marks: marksOf(row.limit && `${row.limit} the size limit`, gas.compared && presence(row)),
  }));
}
