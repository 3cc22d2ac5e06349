import { formatDelta, formatMove } from "../../report/numbers.js";
import type { GasCause, GasReport, TestRow } from "../../report/schema.js";
import { abiSignature } from "../../solidity/abi.js";
import { contractAround, type Declaration } from "../../solidity/declarations.js";
import { entryPointsOf } from "../../solidity/inheritance.js";
import { fileOf } from "../../solidity/source-file.js";
import { plural } from "../../support/text.js";
import { changedDeclarations, dependenciesOf, type ChangedDeclarations } from "../changed-declarations.js";
import type { CheckContext } from "../check.js";
import { entriesOfTests, type Entry } from "../test-reach.js";
import { splitId } from "../ids.js";

type Rows = Pick<GasReport, "tests" | "functions" | "contracts">;

interface Move {
  base: number;
  head: number;
}

/** Changed code that a test runs through, and the call that leads there. */
interface Suspect {
  declaration: Declaration;
  entry: Entry;
  /** The entry's own figures, where Forge's gas report has them. */
  move: Move | undefined;
}

const deltaOf = ({ base, head }: { base: number | null; head: number | null }): number =>
  base === null || head === null ? 0 : head - base;

/** A call that moved less than this share of the biggest move is dispatcher noise, not a cause. */
const SIGNIFICANT_SHARE = 0.05;

function movesById({ functions, contracts }: Rows): Map<string, Move> {
  const deployments = contracts.map(({ id, baseDeployGas, headDeployGas }) => ({
    id,
    base: baseDeployGas,
    head: headDeployGas,
  }));
  const rows = [...functions.filter(({ edited }) => !edited), ...deployments];
  return new Map(
    rows.flatMap(({ id, base, head }) =>
      typeof base === "number" && typeof head === "number" ? [[id, { base, head }]] : [],
    ),
  );
}

type Route = Pick<Entry, "callables" | "contract">;

function changedAlong({ callables, contract }: Route, changes: ChangedDeclarations): Declaration[] {
  const used = new Set(callables.flatMap((callable) => [...dependenciesOf(callable, contract)]));
  return [...used].filter((each) => changes.isChanged(each));
}

/** The edited functions on the way; failing those the new ones, and failing those the variables and types. */
export function changedOnTheWay(route: Route, changes: ChangedDeclarations): Declaration[] {
  const changed = changedAlong(route, changes);
  const functions = changed.filter(({ kind }) => kind === "callable");
  const edited = functions.filter((each) => changes.counterpart(each));
  return [edited, functions, changed].find((list) => list.length > 0) ?? [];
}

/** Every byte of code costs gas to deploy, whether or not it runs: the one edit in it, or the contract with several. */
function changedInTheCode({ contract }: Entry, changes: ChangedDeclarations): Declaration[] {
  const changed = changedAlong({ contract, callables: entryPointsOf(contract) }, changes);
  const functions = changed.filter(({ kind }) => kind === "callable");
  if (functions.length === 1) return functions;
  return [changed.map(({ node }) => contractAround(node)).find(Boolean) ?? contract];
}

function suspectsOf(
  test: TestRow,
  entries: Entry[],
  moves: Map<string, Move>,
  blame: (entry: Entry) => Declaration[],
): Suspect[] {
  const direction = Math.sign(deltaOf(test));
  const size = ({ move }: Suspect): number => (move ? deltaOf(move) * direction : 0);
  const suspects = entries
    .filter(({ inSetUp }) => !inSetUp)
    .flatMap((entry) =>
      blame(entry).map((declaration) => ({ declaration, entry, move: moves.get(entry.id) })),
    );
  const biggest = Math.max(0, ...suspects.map(size));
  return suspects.filter((suspect) => !suspect.move || size(suspect) > biggest * SIGNIFICANT_SHARE);
}

export function idOf(declaration: Declaration): string {
  const file = fileOf(declaration.node).path;
  if (declaration.kind === "contract") return `${file}:${declaration.name}`;
  return `${file}:${contractAround(declaration.node)?.name ?? ""}:${abiSignature(declaration)}`;
}

function describe(declaration: Declaration, suspects: Suspect[], tests: TestRow[]): string {
  const seen = `seen in ${plural(tests.length, "test")}`;
  const measured = suspects.flatMap(({ entry, move }) => (move ? [{ entry, move }] : []));
  const isOwn = ({ entry }: { entry: Entry }): number =>
    Number(entry.callables.some((each) => each === declaration));
  const isCall = ({ entry }: { entry: Entry }): number => Number(splitId(entry.id).signature !== "");
  const [best] = measured.sort(
    (a, b) =>
      isOwn(b) - isOwn(a) || isCall(b) - isCall(a) || Math.abs(deltaOf(b.move)) - Math.abs(deltaOf(a.move)),
  );
  if (!best) {
    const [most = 0] = tests.map(deltaOf).sort((a, b) => Math.abs(b) - Math.abs(a));
    return `\`${declaration.name}\`: ${tests.length > 1 ? "up to " : ""}${formatDelta(most)} gas, ${seen}`;
  }
  const { name, contract } = splitId(best.entry.id);
  const via = name === "" ? `deploying \`${contract}\`` : `\`${name}\``;
  const subject =
    declaration.kind === "contract"
      ? `Deploying \`${contract}\``
      : `\`${declaration.name}\`${isOwn(best) && name !== "" ? "" : `, through ${via}`}`;
  return `${subject}: ${formatMove(best.move.base, best.move.head)}, ${seen}`;
}

/** Ties the tests that moved to the changed code that they run through. Rises come first, the worst first. */
export async function findCauses(context: CheckContext, rows: Rows): Promise<GasCause[]> {
  const minDelta = context.config.gas["min-delta"];
  const moved = rows.tests.filter(
    (row) =>
      !row.edited &&
      !row.ignored &&
      deltaOf(row) !== 0 &&
      (row.blocking || Math.abs(deltaOf(row)) > minDelta),
  );
  if (moved.length === 0) return [];
  context.progress("Tracing the tests whose gas moved");
  const entries = await entriesOfTests(
    context,
    moved.map(({ id }) => id),
  );
  const changes = await context.shared(changedDeclarations);
  const moves = movesById(rows);

  const blamed = new Map<string, Declaration[]>();
  const blame = (entry: Entry): Declaration[] => {
    let found = blamed.get(entry.id) ?? changedOnTheWay(entry, changes);
    const isDeployment = splitId(entry.id).signature === "";
    if (found.length === 0 && isDeployment && moves.has(entry.id)) found = changedInTheCode(entry, changes);
    blamed.set(entry.id, found);
    return found;
  };

  const groups = new Map<string, { declaration: Declaration; suspects: Suspect[]; tests: Set<TestRow> }>();
  for (const test of moved.toSorted((a, b) => deltaOf(b) - deltaOf(a))) {
    for (const suspect of suspectsOf(test, entries.get(test.id) ?? [], moves, blame)) {
      const key = `${Math.sign(deltaOf(test))} ${idOf(suspect.declaration)}`;
      const group = groups.get(key) ?? { declaration: suspect.declaration, suspects: [], tests: new Set() };
      group.suspects.push(suspect);
      group.tests.add(test);
      groups.set(key, group);
    }
  }
  return [...groups.values()].map(({ declaration, suspects, tests: members }) => {
    const tests = [...members];
    return {
      id: idOf(declaration),
      ...changes.changedLines(declaration),
      message: describe(declaration, suspects, tests),
      tests: tests.map(({ id }) => id),
      blocking: tests.some(({ blocking }) => blocking),
      saving: tests.every((test) => deltaOf(test) < 0),
    };
  });
}
