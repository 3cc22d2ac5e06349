import { isOpaque, mayDependOn, says, type Reach } from "../../solidity/impact/reach.js";
import { reachOfSuite, reachOfTest, testsOf, type TestFunction } from "../../solidity/impact/suites.js";
import type { Contract } from "../../solidity/declarations.js";
import type { Impact } from "./impact.js";

/** What the change can do to one test. */
export interface TestImpact extends TestFunction {
  /** Its outcome or its gas can differ between the sides. */
  isAffected: boolean;
  reachesProduction: boolean;
  /** The test itself, or its helpers, mocks or data, changed. */
  isEdited: boolean;
}

/** Judges the tests of a project by what they reach. */
export class TestSelection {
  constructor(
    private readonly impact: Impact,
    private readonly allowsPrograms: boolean,
  ) {}

  isOpaque(reach: Reach): boolean {
    return isOpaque(reach, this.allowsPrograms);
  }

  private judge(reach: Reach): Pick<TestImpact, "isAffected" | "reachesProduction" | "isEdited"> {
    const { impact } = this;
    const seesAll = this.isOpaque(reach);
    const reachesProduction = impact.changesProductionIn(reach) || (seesAll && impact.production.size > 0);
    const isEdited =
      impact.changesTestSideIn(reach) || (impact.changesData && (seesAll || says(reach, "readsFiles")));
    return {
      isAffected: reachesProduction || isEdited || (seesAll && !impact.isCosmetic),
      reachesProduction,
      isEdited,
    };
  }

  affects(suite: Contract): boolean {
    const { isCosmetic, changesEverything, editedFiles } = this.impact;
    if (isCosmetic || (!changesEverything && !mayDependOn(suite.file, editedFiles))) return false;
    return this.judge(reachOfSuite(suite)).isAffected;
  }

  /** A function that is new in the suite can be called back by any test, but edits none that does not name it. */
  testsIn(suite: Contract): TestImpact[] {
    const isInReach = this.affects(suite);
    const isHead = suite.file.program === this.impact.programs.head;
    return testsOf(suite).map((test) => {
      if (!isInReach) return { ...test, isAffected: false, reachesProduction: false, isEdited: false };
      const judged = this.judge(reachOfTest(test, true));
      return {
        ...test,
        ...judged,
        isEdited: judged.isEdited && (!isHead || this.judge(reachOfTest(test, false)).isEdited),
      };
    });
  }
}
