import { isZero } from "../../../symbolic/terms/compare.js";
import { ZERO } from "../../../symbolic/terms/term.js";
import type { Draft } from "../../findings/draft.js";
import type { RevertRead } from "../trace/lenient-host.js";
import { whenOverwritten, type PlainCall } from "../trace/world.js";
import { draftOf } from "./draft.js";
import type { Questions } from "./questions.js";

async function faultOf(questions: Questions, read: RevertRead): Promise<[PlainCall, string] | undefined> {
  const assumed = questions.run.assumptions.slice(0, read.assumed);
  const calls = [...read.plainCalls].filter(([, when]) => when !== ZERO);
  const name = (call: PlainCall): string => `\`${call.name}\` (${questions.where(call)})`;
  for (const [call, when] of calls) {
    if (await questions.isPossible(assumed, read.guard, when, read.probed, read.reverted)) {
      return [
        call,
        `is read after the call to ${name(call)} has overwritten it with false. Save it in a variable straight after the \`@withrevert\` call`,
      ];
    }
  }
  const [call] = calls.at(-1) ?? [];
  const intact = isZero(whenOverwritten(read));
  if (!call || !(await questions.isImpossible([], read.guard, intact))) return undefined;
  return [call, `is always false here, because ${name(call)} is called without \`@withrevert\``];
}

export async function staleLastReverted(questions: Questions): Promise<Draft[]> {
  const { run, file, entryPoint } = questions;
  const drafts = new Map<number, Draft>();
  for (const read of run.revertReads) {
    const at = read.site ?? read.node;
    const [call, fault] = (!drafts.has(at.start) && (await faultOf(questions, read))) || [];
    // A function that does both is reported itself, and not at each of its callers.
    if (!call || (read.site && call.site === read.site)) continue;
    const message = `\`lastReverted\` in \`${entryPoint.owner.name}\` ${fault ?? ""}.`;
    drafts.set(at.start, draftOf("cvl-stale-last-reverted", { file, at, message, subject: call.name }));
  }
  return [...drafts.values()];
}
