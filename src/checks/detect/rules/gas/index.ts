import type { Rule } from "../../rule.js";

export const gasRules: Rule[] = [];
