import { emptyCall, type Call, type TestRun, type Pair } from "./call.js";
import type { ChangedCode } from "./changed-code.js";
import { idOf } from "../../named-code.js";

/** A test's own gas moves by less than this when it is merely compiled again. */
const SLIGHT = 100;

const gasOf = ({ inlinedTotals }: TestRun, id: string): number => inlinedTotals[id]?.gas ?? 0;

function sumOf(run: TestRun, ids: readonly string[], id: string, extra: number): Call {
  const gas = ids.reduce((total, each) => total + gasOf(run, each), extra);
  const call = emptyCall(id, { isInlined: true, gas, parts: { [id]: extra }, isNoisy: run.harness.isNoisy });
  for (const each of run.calls.filter((one) => one.isInlined && ids.includes(one.id))) {
    for (const field of ["internalCalls", "memoryGas", "storageGas"] as const) call[field] += each[field];
    for (const [part, spent] of Object.entries(each.parts))
      call.parts[part] = (call.parts[part] ?? 0) + spent;
  }
  return call;
}

/**
 * The gas of an unchanged test that the source maps give to the test on one side, and to inlined code on the other.
 * Through IR that is common, and a write can even be dissolved into the test with no trace of its source.
 */
function misplacedGas(before: TestRun, after: TestRun, seeming: number): { before: number; after: number } {
  const isNoisy = before.harness.isNoisy || after.harness.isNoisy;
  const storage = after.harness.storageGas - before.harness.storageGas;
  const shift = isNoisy ? (after.isViaIr ? storage : 0) : after.harness.gas - before.harness.gas;
  if (shift < -SLIGHT) return { before: -shift, after: 0 };
  return {
    before: 0,
    after: after.isViaIr && shift > SLIGHT ? Math.max(0, Math.min(shift, Math.max(storage, -seeming))) : 0,
  };
}

/**
 * Where the optimiser splits, joins, moves or removes a function's entries, they cannot be paired one by one.
 * The test is the same, so their sum can, under the name of the one that rose most. Gives the functions in the sum too.
 */
export function pooled(before: TestRun, after: TestRun, code: ChangedCode): { ids: string[]; pair?: Pair } {
  if (!before.hasSteps || !after.hasSteps) return { ids: [] };
  const riseOf = (id: string): number => gasOf(after, id) - gasOf(before, id);
  const all = Object.keys({ ...before.inlinedTotals, ...after.inlinedTotals });
  const misplaced = misplacedGas(
    before,
    after,
    all.reduce((sum, id) => sum + riseOf(id), 0),
  );
  const isMisplaced = misplaced.before + misplaced.after > 0;
  const ids = all.filter(
    (id) =>
      before.inlinedTotals[id]?.count !== after.inlinedTotals[id]?.count || (isMisplaced && riseOf(id) !== 0),
  );

  const isChanged = (id: string): number => Number(code.onTheWayOf(id).length > 0);
  const seen = ids
    .filter((id) => id in after.inlinedTotals)
    .sort((a, b) => isChanged(b) - isChanged(a) || riseOf(b) - riseOf(a));
  const dissolved = isMisplaced
    ? after.harnesses.flatMap((id) => code.onTheWayOf(id)).filter(({ kind }) => kind === "callable")
    : [];
  const [name] = [...seen, ...dissolved.map(idOf)];
  if (name === undefined) return { ids };
  const sides = {
    before: sumOf(before, ids, name, misplaced.before),
    after: sumOf(after, ids, name, misplaced.after),
  };
  const isSteady =
    !sides.before.isNoisy && !sides.after.isNoisy && before.harnesses.join() === after.harnesses.join();
  return { ids, pair: { test: after.test, ...sides, likeness: isSteady ? "same" : "loose" } };
}
