import { join } from "node:path";
import { onlyTests } from "../../../forge/filters.js";
import { framesIn, traceOf, logsOf, type Frame, type Log } from "../../../forge/traces.js";
import { formatNumber } from "../../../report/numbers.js";
import type { Evidence, Finding } from "../../../report/schema.js";
import { endOf, startOf } from "../../../solidity/ast.js";
import { callablesIn, changesState, type Callable } from "../../../solidity/declarations.js";
import { reachedFrom } from "../../../solidity/reach.js";
import { UserError } from "../../../support/errors.js";
import { replaceFile } from "../../../support/replace-file.js";
import { inRepository, splitId } from "../../ids.js";
import { headProgram } from "../../programs.js";
import { editableCopy, headSide } from "../../sides/side.js";
import type { Entry } from "../../test-reach.js";
import type { EvidenceSession } from "../session.js";
import { instrument } from "./instrument.js";
import { MARK, TOPICS } from "./probe-source.js";
import { describeWrites } from "./state-names.js";

interface Starvation {
  test: string;
  from: number;
  to: number;
  address: bigint;
  writes: bigint[][];
}

const TESTS_TRIED = 12;
const STATE_SHOWN = 3;
/** The probe's own checks use less than this inside the cap, so both ends hold for the real code too. */
const PROBE_OVERHEAD = 1000;

/** For each run under this cap, whether it succeeded although a call after the mark ran out of gas. */
function starvedUnder(cap: number, frames: Frame[]): boolean[] {
  return frames.flatMap((run, start) => {
    if (run.gasLimit !== cap) return [];
    const end = frames.findIndex(({ depth }, index) => index > start && depth <= run.depth);
    const inside = frames.slice(start + 1, end < 0 ? undefined : end);
    const mark = inside.findIndex(({ address }) => address === MARK);
    return run.success && mark >= 0 && inside.slice(mark).some(({ ranOutOfGas }) => ranOutOfGas);
  });
}

function starvationsIn(test: string, logs: Log[], frames: Frame[]): Starvation[] {
  const found: Starvation[] = [];
  for (const { topic, words } of logs) {
    const [from = 0n, to = 0n, address = 0n] = words;
    if (topic === TOPICS.starved)
      found.push({ test, from: Number(from), to: Number(to), address, writes: [] });
    if (topic === TOPICS.write) found.at(-1)?.writes.push(words);
  }
  return (
    found
      .filter(({ from, to }) => [from, to].every((cap) => starvedUnder(cap, frames).includes(true)))
      // The run that records the writes comes last, and is a little cheaper than the others.
      .map((each) => (starvedUnder(each.from, frames).at(-1) ? each : { ...each, writes: [] }))
  );
}

function summarise({ test, from, to }: Starvation, entry: string, state: string[]): string {
  const shown = state.slice(0, STATE_SHOWN).map((change) => `\`${change}\``);
  if (state.length > shown.length) shown.push(`${state.length - shown.length} more`);
  const left = shown.length > 0 ? `, and leaves ${new Intl.ListFormat("en").format(shown)}` : "";
  return `Given ${formatNumber(from)} to ${formatNumber(to)} gas in \`${splitId(test).name}\`, \`${entry}\` succeeds while its sub-call runs out of gas${left}.`;
}

/** The tests that can run `site`, dearest first since a dear callee is what opens the range, with their ways in. */
function routesTo(site: Callable, { entries, head }: EvidenceSession): [string, Entry[]][] {
  const leadsThere = ({ id, callables, contract, inSetUp }: Entry, test: string): boolean =>
    !inSetUp &&
    contract.form !== "library" &&
    splitId(id).contract !== splitId(test).contract &&
    callables.some(
      (each) => each.form !== "constructor" && changesState(each) && reachedFrom(each, contract).has(site),
    );
  const gas = new Map(head.tests.map(({ id, gas }) => [id, gas ?? 0]));
  return [...entries]
    .map(([test, calls]): [string, Entry[]] => [test, calls.filter((entry) => leadsThere(entry, test))])
    .filter(([, calls]) => calls.length > 0)
    .sort(([a], [b]) => (gas.get(b) ?? 0) - (gas.get(a) ?? 0))
    .slice(0, TESTS_TRIED);
}

/** Searches on Forge for a gas limit at which the flagged function succeeds while its sub-call runs out of gas. */
export async function reproduce(finding: Finding, session: EvidenceSession): Promise<Evidence> {
  const { context, signal } = session;
  const file = (await context.shared(headProgram)).files.get(finding.file);
  const offset = file?.lines.offsetAt(finding.line, finding.column ?? 1) ?? 0;
  const site = file && callablesIn(file).find(({ node }) => startOf(node) <= offset && offset < endOf(node));
  const routes = site ? routesTo(site, session) : [];
  if (!site || routes.length === 0) return { status: "not-reached" };

  context.progress(`Searching for a gas limit that starves ${site.name}`);
  const entries = routes.flatMap(([, calls]) => calls);
  const { folder, forge } = await editableCopy(context, await context.shared(headSide));
  for (const [path, text] of instrument(site, offset, [
    ...new Set(entries.flatMap(({ callables }) => callables)),
  ])) {
    replaceFile(folder, join(folder, path), text);
  }
  const build = await forge.build({ signal });
  if (!build.ok)
    throw new UserError(`The probe for \`${site.name}\` does not compile: ${build.errors[0]?.detail ?? ""}`);

  const run = {
    filters: onlyTests(
      {},
      routes.map(([id]) => splitId(id)),
    ),
    env: { FOUNDRY_FUZZ_RUNS: "2", FOUNDRY_FUZZ_SHOW_LOGS: "true" },
    signal,
  };
  const searches = await forge.read({ ...run, detail: "calls" }, (id, raw) => {
    const logs = logsOf(raw);
    return {
      isReached: logs.some(({ topic }) => topic === TOPICS.reached),
      starvations: starvationsIn(inRepository(context.project, id), logs, framesIn(traceOf(raw).test)),
    };
  });
  const [widest] = searches
    .flatMap(({ starvations }) => starvations)
    .sort((a, b) => b.to - b.from - (a.to - a.from));
  if (!widest) {
    if (!searches.some(({ isReached }) => isReached)) return { status: "not-reached" };
    const summary =
      "With the callees that the tests use, no gas limit starves the sub-call and lets the caller finish on the 1/64 that it keeps. A dearer callee may allow one.";
    return { status: "not-reproduced", summary };
  }

  const starvation = { ...widest, to: Math.max(widest.from, widest.to - PROBE_OVERHEAD) };
  const [entry] = routes.find(([id]) => id === widest.test)?.[1] ?? entries;
  const stateChanged = entry ? describeWrites(session, entry, starvation) : [];
  return {
    status: "reproduced",
    summary: summarise(starvation, entry?.callables[0]?.name ?? site.name, stateChanged),
    test: starvation.test,
    gasLimits: { from: starvation.from, to: starvation.to },
    stateChanged,
  };
}
