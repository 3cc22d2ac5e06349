import type { Config } from "../../../config/schema.js";
import type { MutantRow } from "../../../report/parts/mutation.js";
import type { Note } from "../../../report/schema.js";
import type { Mutant } from "../../../mutants/mutant.js";

export interface MutantVerdict extends Pick<MutantRow, "status" | "killedBy" | "reason"> {
  /** The symbolic engine has had its turn at this survivor. */
  isCompared?: boolean;
}

/** Runs the tests on mutants, several at a time. Nothing is built until the first is asked about. */
export interface Judge {
  /** A hash of all that can move a verdict. */
  contentKey: () => Promise<string>;
  /** The verdict, if it can be had without a build of the mutant's own or an invariant campaign. */
  quickVerdict: (mutant: Mutant) => Promise<MutantVerdict | undefined>;
  verdict: (mutant: Mutant) => Promise<MutantVerdict>;
  /** Whether a verdict rests on a test that has turned out to be flaky. */
  doubts: (verdict: MutantVerdict) => boolean;
  /** What a reader should know about the tests. */
  notes: () => Note[];
}

const SLOWDOWN_ALLOWED = 3;

/** How long tests may run on a mutant before it counts as a timeout. */
export function secondsAllowed({ mutation }: Config, baselineSeconds: number): number {
  return Math.ceil(mutation.timeout + SLOWDOWN_ALLOWED * baselineSeconds);
}
