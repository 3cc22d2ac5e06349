import { forgetLandmarks, type Landmark } from "./landmarks.js";
import { forgetLiterals } from "./preimages.js";
import { forgetTerms } from "./term.js";

/**
 * Puts terms and hashes back as they were at the first call, so that one job's result cannot depend on those
 * before it. No term that was made since may be used again.
 */
export function startAfresh(knownHashes?: readonly Landmark[]): void {
  forgetTerms();
  forgetLandmarks(knownHashes);
  forgetLiterals();
}
