import type { Rule } from "../../rule.js";

export const qualityRules: Rule[] = [];
