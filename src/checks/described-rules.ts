import type { RuleDescription } from "./findings/description.js";
import { layoutRules } from "./layout/descriptions.js";
import { proofRules } from "./proofs/descriptions.js";
import { specRules } from "./specs/descriptions.js";

/** The rules that checks other than `detect` raise. Their ids share one namespace with the detectors'. */
export const describedRules: readonly RuleDescription[] = [...layoutRules, ...proofRules, ...specRules];
