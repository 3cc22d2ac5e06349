import type { Rule } from "../../rule.js";
import { deadCode } from "./dead-code.js";
import { missingNatspec } from "./missing-natspec.js";
import { missingView } from "./missing-view.js";
import { unusedState } from "./unused-state.js";

export const qualityRules: Rule[] = [deadCode, unusedState, missingView, missingNatspec];
