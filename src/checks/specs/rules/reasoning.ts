import { TooLarge } from "../../../cvl/meaning/run.js";
import { NumberTooLarge } from "../../../symbolic/terms/integer.js";
import type { Draft } from "../../findings/draft.js";
import type { SpecRuleId } from "../descriptions.js";
import type { Oracle } from "../logic/oracle.js";
import type { Scope } from "../project/scope.js";
import { trace, type EntryPoint } from "../trace/trace.js";
import { listed } from "./draft.js";
import { Questions } from "./questions.js";
import { redundantRequire } from "./redundant-require.js";
import { staleLastReverted } from "./stale-last-reverted.js";
import { tautology } from "./tautology.js";
import { vacuousRule } from "./vacuous-rule.js";

interface Reasoning {
  drafts: Draft[];
  /** Why the entry point was not checked in full. */
  unanswered?: string;
}

interface Reasoner {
  oracle: Oracle;
  isEnabled: (id: SpecRuleId) => boolean;
}

/** One fault is reported once: everything follows from a contradiction, and from a flag that is always false. */
async function applyRules(questions: Questions, { isEnabled }: Reasoner): Promise<Draft[]> {
  const apply = async (id: SpecRuleId, rule: (questions: Questions) => Promise<Draft[]>): Promise<Draft[]> =>
    isEnabled(id) ? rule(questions) : [];
  const stale = await apply("cvl-stale-last-reverted", staleLastReverted);
  const vacuous = await apply("cvl-vacuous-rule", vacuousRule);
  if (vacuous.length > 0) return [...vacuous, ...stale];
  const certain = [
    ...(await apply("cvl-tautology", tautology)),
    ...(await apply("cvl-redundant-require", redundantRequire)),
  ];
  const isExplained = ({ finding: { line, endLine } }: Draft): boolean =>
    stale.some(({ finding }) => line <= finding.line && finding.line <= endLine);
  return [...stale, ...certain.filter((draft) => !isExplained(draft))];
}

const keyOf = ({ finding: { rule, line, column } }: Draft): string => [rule, line, column].join();

/** The rules that execute a spec. A finding that rests on a guess about a function says so. */
export async function reasonAbout(
  scope: Scope,
  entryPoint: EntryPoint,
  reasoner: Reasoner,
): Promise<Reasoning> {
  try {
    const questionsOf = async (presumes: boolean): Promise<Questions> =>
      new Questions(await trace(scope, entryPoint, presumes), entryPoint, reasoner.oracle);
    const questions = await questionsOf(true);
    const drafts = await applyRules(questions, reasoner);
    const presumed = [...questions.run.presumed].map((name) => `\`${name}\``);
    if (drafts.length > 0 && presumed.length > 0) {
      const certain = new Set((await applyRules(await questionsOf(false), reasoner)).map(keyOf));
      const caveat = ` This takes ${listed(presumed, 3)} to be \`view\`, with no Solidity to confirm it.`;
      for (const draft of drafts) if (!certain.has(keyOf(draft))) draft.finding.message += caveat;
    }
    return { drafts, unanswered: questions.unanswered };
  } catch (error) {
    const isTooDeep = error instanceof RangeError && error.message.includes("call stack");
    if (error instanceof TooLarge || error instanceof NumberTooLarge || isTooDeep)
      return { drafts: [], unanswered: "it is too large once its calls are followed" };
    throw error;
  }
}
