import { cp } from "node:fs/promises";
import { join } from "node:path";
import { BudgetSpent } from "../../../support/budget.js";
import { UserError } from "../../../support/errors.js";
import { TimeoutError, run } from "../../../support/process.js";
import type { CheckContext } from "../../check.js";
import { contentKey } from "../../sides/content-key.js";
import { commandEnvironment } from "../../sides/command-environment.js";
import { makeCopy, type SideCopy } from "../../sides/side.js";
import type { Mutant } from "../../../mutants/mutant.js";
import { secondsAllowed, type Judge, type MutantVerdict } from "./judge.js";
import { timed } from "./session.js";
import { once, poolOf, withMutant } from "./pool.js";

/** As Hardhat, Truffle, Forge and solc itself put it. */
const COMPILE_ERROR =
  /\bHH(600|E910)\b|Compil(ation|er run) failed|\bCompile[r]?Error\b|^\w*Error.*\n\s*--> .*\.sol:\d+/m;
const CRASH = /JavaScript heap out of memory|\bENOSPC\b|\bEADDRINUSE\b|The application panicked/;
/** How a wrapper such as npx reports that its child aborted, was killed or faulted. */
const SIGNAL_CODES = [134, 137, 139, 143];

interface Outcome {
  ending: "passed" | "failed" | "uncompilable" | "crashed";
  output: string;
}

function endingOf(code: number | null, output: string): Outcome["ending"] {
  if (code === 0) return "passed";
  if (code === null || SIGNAL_CODES.includes(code) || CRASH.test(output)) return "crashed";
  return COMPILE_ERROR.test(output) ? "uncompilable" : "failed";
}

/** Judges by the exit code of the user's own test command, which builds each mutant anew. */
export async function commandJudge(
  context: CheckContext,
  command: readonly string[],
  signal: AbortSignal,
): Promise<Judge> {
  const { config, project, progress } = context;
  const [program = "", ...args] = command;
  const template = await makeCopy(context, "head");

  async function attempt(copy: SideCopy, timeoutSeconds: number): Promise<Outcome> {
    const env = await commandEnvironment(context, copy);
    const { code, stdout, stderr } = await run(program, args, {
      cwd: copy.root,
      env,
      signal,
      timeoutSeconds,
    });
    const output = `${stdout.toString()}\n${stderr}`.trim();
    return { ending: endingOf(code, output), output };
  }

  async function expectPass(copy: SideCopy): Promise<void> {
    const { ending, output } = await attempt(copy, config.gas.timeout);
    if (ending === "passed") return;
    throw new UserError(
      `\`mutation.command\` fails without any mutant, so it cannot kill one. It ended with: ${output.slice(-1000) || "no output."}`,
    );
  }

  const baseline = once(async () => {
    progress("Running `mutation.command` on the original code");
    const [, seconds] = await timed(() => expectPass(template));
    return seconds;
  });

  // A command that cannot stand being moved, repeated or run beside itself would seem to kill every mutant.
  const copies = poolOf(async (): Promise<SideCopy> => {
    const folder = context.temporaryFolder();
    await cp(template.folder, folder, { recursive: true, verbatimSymlinks: true, preserveTimestamps: true });
    const copy = { ...template, folder, root: join(folder, project) };
    await expectPass(copy);
    return copy;
  });

  async function judgeIn(copy: SideCopy, limit: number): Promise<MutantVerdict> {
    const { ending, output } = await attempt(copy, limit);
    if (ending === "passed") return { status: "survived" };
    if (ending === "uncompilable") return { status: "invalid", reason: /^\w*Error.*/m.exec(output)?.[0] };
    if (ending === "crashed") return { status: "not-run", reason: "The command crashed." };
    const isRepeatable = (await attempt(copy, limit)).ending === "failed";
    return isRepeatable
      ? { status: "killed" }
      : { status: "not-run", reason: "The command failed once and then did not: it is flaky." };
  }

  async function verdict(mutant: Mutant): Promise<MutantVerdict> {
    const limit = secondsAllowed(config, await baseline());
    try {
      return await copies((copy) => withMutant(copy, mutant, () => judgeIn(copy, limit)));
    } catch (error) {
      if (!(error instanceof TimeoutError) || error instanceof BudgetSpent) throw error;
      return { status: "timeout", reason: `The command was stopped after ${limit} s.` };
    }
  }

  return {
    contentKey: () => Promise.resolve(JSON.stringify([contentKey(template.folder), project, command])),
    quickVerdict: verdict,
    verdict,
    doubts: () => false,
    notes: () => [],
  };
}
