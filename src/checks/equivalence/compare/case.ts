import type { Model } from "../../../symbolic/terms/model.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import type { Input } from "../inputs/inputs.js";
import type { Sides } from "../job.js";
import type { SharedState } from "../storage/shared-state.js";
import type { Difference } from "./differences.js";
import type { Finished } from "./pairs.js";

/** A way in which the two sides may differ. */
export interface Suspicion {
  shared: SharedState;
  input: Input;
  endings: Sides<Finished>;
  difference: Difference;
  /** Those of both paths, and of the difference. */
  conditions: readonly Term[];
}

/** A suspicion, with values that bear it out. */
export interface Case extends Suspicion {
  model: Model;
}
