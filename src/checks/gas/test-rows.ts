import type { TestResult } from "../../forge/test-results.js";
import type { Blocker, Note, TestRow } from "../../report/schema.js";
import { groupBy } from "../../support/group.js";
import { listOf, plural } from "../../support/text.js";
import { splitId, suiteOf } from "../ids.js";
import { GAS_PER_SELECTOR } from "./calls/judge.js";
import type { GasLimits } from "./limits.js";

/** What the change did to a test itself. */
export interface TestEdit {
  edited: boolean;
  /** Functions added to its contract. The dispatcher may pass each of them on the way to this test. */
  addedSiblings: number;
  /** No production code changed, so whatever moves its gas is the tests' own doing. */
  onlyTestsChanged: boolean;
  location?: { file: string; line: number };
}

interface TestComparison {
  rows: TestRow[];
  blockers: Blocker[];
  notes: Note[];
}

const REASONS_IN_NOTE = 10;
const NAMED_FOR_A_REASON = 4;

/** When these fail or skip, Forge reports them in place of the contract's tests. */
const isFixture = (id: string): boolean => /:(setUp|constructor)\(\)$/.test(id);

export function testLabel(id: string): string {
  const { contract, signature } = splitId(id);
  return signature === "" ? id : `${contract}.${signature.replace(/\(\)$/, "")}`;
}

/** Results by id, where a test that never ran takes the outcome of the fixture that stopped it. */
function outcomes(results: readonly TestResult[], otherSide: readonly TestResult[]): Map<string, TestResult> {
  const byId = new Map(results.map((result) => [result.id, result]));
  const stopped = new Map(
    results.filter(({ id }) => isFixture(id)).map((result) => [suiteOf(result.id), result]),
  );
  for (const { id, kind } of otherSide) {
    const fixture = stopped.get(suiteOf(id));
    if (fixture && !byId.has(id)) byId.set(id, { ...fixture, id, kind });
  }
  return byId;
}

function failure({ id, reason }: TestResult, base: TestResult | undefined, { location }: TestEdit): Blocker {
  const history = isFixture(id)
    ? ", so no test in its contract ran"
    : base?.outcome === "passed"
      ? ", and passes on the base"
      : "";
  const message = `\`${testLabel(id)}\` fails${history}.`;
  return { id: `test:${id}`, check: "gas", kind: "test", message, detail: reason, ...location };
}

/** Each reason is quoted once, after the tests that give it. */
function listNote(level: Note["level"], message: string, results: readonly TestResult[]): Note[] {
  if (results.length === 0) return [];
  const groups = [...groupBy(results, ({ reason }) => reason)];
  const lines = groups.slice(0, REASONS_IN_NOTE).map(([reason, tests]) => {
    const names = tests.map(({ id }) => testLabel(id));
    return `${listOf(names, NAMED_FOR_A_REASON)}${reason ? `: ${reason}` : ""}`;
  });
  const unlisted = groups.slice(REASONS_IN_NOTE).flatMap(([, tests]) => tests);
  if (unlisted.length > 0) lines.push(`and ${unlisted.length} more`);
  return [{ level, message: `${message} (${plural(results.length, "test")}).`, detail: lines.join("\n") }];
}

/** Forge lists only the tests that it objects to, though it runs none of the contract's. */
function refusalNote(results: readonly TestResult[]): Note[] {
  const suites = [...new Set(results.map(({ id }) => `\`${splitId(id).contract}\``))];
  if (suites.length === 0) return [];
  const message = `Forge refuses to run ${listOf(suites, NAMED_FOR_A_REASON)}, here and on the base, because of \`testFail*\` tests.`;
  return [{ level: "warning", message }];
}

const UNSET_VARIABLE = /environment variable ["`]?(\w+)["`]? not found|Failed to resolve env var `(\w+)`/;
const NO_FORK = /^vm\.create(Select)?Fork: .*(could not instantiate|error sending request|invalid rpc url)/is;
const NO_FFI = /^vm\.\w+: FFI is disabled/;
/** Forge 1 refuses every test of a contract that has one of these. */
const REFUSED = /`testFail\*` has been removed/;

function isStillRefused({ id, reason = "" }: TestResult, base: readonly TestResult[]): boolean {
  return (
    REFUSED.test(reason) &&
    base.some((each) => suiteOf(each.id) === suiteOf(id) && REFUSED.test(each.reason ?? ""))
  );
}

/** Why a failure says nothing about the change, if the test stopped for want of something that this run lacks. */
function lackOf({ id, outcome, reason = "" }: TestResult, base: readonly TestResult[]): string | undefined {
  if (outcome !== "failed") return undefined;
  const [, read, expanded] = UNSET_VARIABLE.exec(reason) ?? [];
  const variable = read ?? expanded;
  if (variable !== undefined) return `the environment lacks \`${variable}\``;
  // One that passed on the base had all that it needed, so the change took that away.
  if (
    base.some(
      (each) =>
        suiteOf(each.id) === suiteOf(id) &&
        each.outcome === "passed" &&
        (each.id === id || id.endsWith(":setUp()")),
    )
  )
    return undefined;
  if (NO_FORK.test(reason)) return "the chain to fork cannot be reached";
  return NO_FFI.test(reason) ? "`ffi` is off" : undefined;
}

/** With `basis` "call", a test's total blocks only by a budget. */
export function compareTests(
  sides: { base: readonly TestResult[]; head: readonly TestResult[] },
  limits: GasLimits,
  editOf: (id: string) => TestEdit,
  basis: "call" | "test" = "test",
): TestComparison {
  const [base, head] = [outcomes(sides.base, sides.head), outcomes(sides.head, sides.base)];
  const ranOnHead = new Set(sides.head.map(({ id }) => id));
  const refused = sides.head.filter((result) => isStillRefused(result, sides.base));
  const rows: TestRow[] = [];
  const blockers: Blocker[] = [];

  for (const id of [...new Set([...head.keys(), ...base.keys()])].sort()) {
    const [before, after] = [base.get(id), head.get(id)];
    if (isFixture(id) && !after) continue;
    const edit = editOf(id);
    const figures = { id, base: before?.gas ?? null, head: after?.gas ?? null };
    const newlyFails =
      after?.outcome === "failed" &&
      before?.outcome !== "failed" &&
      !isStillRefused(after, sides.base) &&
      lackOf(after, sides.base) === undefined;
    const judge = (threshold?: "test"): Blocker | undefined =>
      limits.blockerFor(figures, {
        label: testLabel(id),
        threshold,
        allowance: edit.addedSiblings * GAS_PER_SELECTOR,
      });
    const isOnBothSides = before !== undefined && after !== undefined;
    const edited = isOnBothSides && (edit.edited || (edit.onlyTestsChanged && judge("test") !== undefined));
    const regression = judge(edited || basis === "call" ? undefined : "test");
    if (newlyFails && ranOnHead.has(id)) blockers.push(failure(after, before, edit));
    if (regression) blockers.push(regression);
    rows.push({
      ...figures,
      blocking: newlyFails || regression !== undefined,
      kind: (after ?? before)?.kind,
      baseOutcome: before?.outcome ?? "absent",
      headOutcome: after?.outcome ?? "absent",
      ...(edited && { edited }),
      ...(limits.isIgnored(id) && { ignored: true }),
    });
  }

  const stillFailing = sides.head
    .filter((result) => !refused.includes(result))
    .filter(({ id, outcome }) => outcome === "failed" && base.get(id)?.outcome === "failed");
  const unstable = sides.head.filter(
    ({ outcome, reason, gas }) => outcome === "passed" && gas === null && reason !== undefined,
  );
  const lacking = groupBy(
    sides.head.filter((result) => !stillFailing.includes(result)),
    (result) => lackOf(result, sides.base),
  );
  const notes = [
    ...refusalNote(refused),
    ...[...lacking].flatMap(([lack, results]) =>
      lack === undefined ? [] : listNote("warning", `Not measured, as ${lack}`, results),
    ),
    ...listNote("warning", "Not measured, as they fail on the base too", stillFailing),
    ...listNote(
      "info",
      "Not measured, as they pass only with the fuzzer's dictionary, which makes gas unstable",
      unstable,
    ),
  ];
  return { rows, blockers, notes };
}
