import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { onlyTests } from "../../../forge/filters.js";
import { logsOf, type Log } from "../../../forge/traces.js";
import { formatNumber } from "../../../report/numbers.js";
import type { Evidence, Finding } from "../../../report/schema.js";
import { endOf, startOf } from "../../../solidity/ast.js";
import { callablesIn, changesState, type Callable } from "../../../solidity/declarations.js";
import { reachedFrom } from "../../../solidity/reach.js";
import { UserError } from "../../../support/errors.js";
import { inRepository, splitId } from "../../gas/ids.js";
import { headProgram } from "../../programs.js";
import { editableCopy, headSide } from "../../sides/side.js";
import type { Entry } from "../../test-reach.js";
import type { Groundwork } from "../gather.js";
import { instrument } from "./instrument.js";
import { TOPICS } from "./probe-source.js";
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
const PROBE_OVERHEAD = 600;

function starvationsIn(test: string, logs: Log[]): Starvation[] {
  const found: Starvation[] = [];
  for (const { topic, words } of logs) {
    const [from = 0n, to = 0n, address = 0n] = words;
    if (topic === TOPICS.starved)
      found.push({ test, from: Number(from), to: Number(to), address, writes: [] });
    if (topic === TOPICS.write) found.at(-1)?.writes.push(words);
  }
  return found;
}

function summarise({ test, from, to }: Starvation, entry: string, state: string[]): string {
  const shown = state.slice(0, STATE_SHOWN).map((change) => `\`${change}\``);
  if (state.length > shown.length) shown.push(`${state.length - shown.length} more`);
  const left = shown.length > 0 ? `, and leaves ${new Intl.ListFormat("en").format(shown)}` : "";
  return `Given ${formatNumber(from)} to ${formatNumber(to)} gas in \`${splitId(test).name}\`, \`${entry}\` succeeds while its sub-call runs out of gas${left}.`;
}

/** The tests that can run `site`, dearest first since a dear callee is what opens the range, with their ways in. */
function routesTo(site: Callable, { entries, head }: Groundwork): [string, Entry[]][] {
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
export async function reproduce(finding: Finding, groundwork: Groundwork): Promise<Evidence> {
  const { context, signal } = groundwork;
  const file = (await context.shared(headProgram)).files.get(finding.file);
  const offset = file?.lines.offsetAt(finding.line, finding.column ?? 1) ?? 0;
  const site = file && callablesIn(file).find(({ node }) => startOf(node) <= offset && offset < endOf(node));
  const routes = site ? routesTo(site, groundwork) : [];
  if (!site || routes.length === 0) return { status: "not-reached" };

  context.progress(`Searching for a gas limit that starves ${site.name}`);
  const entries = routes.flatMap(([, calls]) => calls);
  const { folder, forge } = await editableCopy(context, await context.shared(headSide));
  for (const [path, text] of instrument(site, offset, [
    ...new Set(entries.flatMap(({ callables }) => callables)),
  ])) {
    writeFileSync(join(folder, path), text);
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
  const logs = await forge.read(run, (id, raw) => ({
    test: inRepository(context.project, id),
    logs: logsOf(raw),
  }));
  const [widest] = logs
    .flatMap(({ test, logs }) => starvationsIn(test, logs))
    .sort((a, b) => b.to - b.from - (a.to - a.from));
  if (!widest) {
    if (!logs.some(({ logs }) => logs.some(({ topic }) => topic === TOPICS.reached)))
      return { status: "not-reached" };
    const summary =
      "With the calls that the tests make, every gas limit that starves the sub-call also fails the caller, which keeps only 1/64 of the gas. A dearer callee may open the gap.";
    return { status: "not-reproduced", summary };
  }

  const starvation = { ...widest, to: Math.max(widest.from, widest.to - PROBE_OVERHEAD) };
  const [entry] = routes.find(([id]) => id === widest.test)?.[1] ?? entries;
  const stateChanged = entry ? describeWrites(groundwork, entry, starvation) : [];
  return {
    status: "reproduced",
    summary: summarise(starvation, entry?.callables[0]?.name ?? site.name, stateChanged),
    test: starvation.test,
    gasLimits: { from: starvation.from, to: starvation.to },
    stateChanged,
  };
}
