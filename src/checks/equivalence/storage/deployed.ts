import type { Store } from "../../../symbolic/evm/store.js";
import type { Bytes } from "../../../symbolic/terms/bytes.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import type { Sides } from "../job.js";

/** Starts the name of each unknown of a deployment, whose sender, block and answers are not the call's. */
export const AT_DEPLOYMENT = "at deployment: ";

/** One way through both constructors, on the same arguments. */
export interface DeploymentPath {
  condition: Term;
  arguments: Sides<Bytes>;
  immutables: Sides<Map<string, Term>>;
  storage: Sides<Store>;
  /** It needs nothing but its arguments and its sender, so a test can repeat it. */
  isSelfContained: boolean;
}

/** What the constructors can leave behind. At most one path's condition holds. */
export interface Deployed {
  paths: DeploymentPath[];
  bounds: string[];
}
