import { formatMove } from "../../../report/numbers.js";
import type { Blocker, GasCause } from "../../../report/schema.js";
import { plural } from "../../../support/text.js";
import { testLabel } from "../test-rows.js";
import type { Culprit } from "./blame.js";
import { deltaOf, type JudgedPair } from "./judge.js";

/** The tests that show a move. */
export interface Witnesses {
  tests: string[];
  /** The `setUp` functions that make the call, where no test itself does. */
  setUps: string[];
}

const NAMED_TESTS = 3;

function testList(tests: readonly string[]): string {
  const named = tests.slice(0, NAMED_TESTS).map((id) => `\`${testLabel(id).replace(/\(.*/, "")}\``);
  const more = tests.length > named.length ? ` and ${plural(tests.length - named.length, "more test")}` : "";
  return named.join(", ") + more;
}

/** A move in words, on the changed line that caused it, with its blocker if it is over the threshold. */
export function describeMove(
  { id, place, subject }: Culprit,
  worst: JudgedPair,
  { tests, setUps }: Witnesses,
  blocks: boolean,
): { cause: GasCause; blocker?: Blocker } {
  const words = `${subject}: ${formatMove(worst.before.gas, worst.after.gas)}`;
  const seen = `${setUps.length > 0 ? "the `setUp` of " : ""}${plural(tests.length, "test")}`;
  const blocking = blocks && worst.over !== undefined;
  const cause = {
    id,
    ...place,
    message: `${words}, seen in ${seen}`,
    tests,
    blocking,
    saving: worst.ownDelta < 0,
  };
  if (!blocking) return { cause };
  const message = `${words}, over the ${String(worst.over)}% threshold, in ${testList(setUps.length > 0 ? setUps : tests)}.`;
  const { file, line } = place;
  return {
    cause,
    blocker: { id: `gas:${id}`, check: "gas", kind: "gas", message, file, line, figure: deltaOf(worst) },
  };
}
