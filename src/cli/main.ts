import { Command, CommanderError } from "commander";
import { errorReport } from "../report/verdict.js";
import { describeFailure } from "../review/assemble.js";
import { hasCode } from "../support/errors.js";
import { VERSION } from "../support/version.js";
import type { Session } from "./command.js";
import { addBacktest } from "./commands/backtest.js";
import { addEquiv } from "./commands/equiv.js";
import { addInit } from "./commands/init.js";
import { addMutate } from "./commands/mutate.js";
import { addProve } from "./commands/prove.js";
import { addReview } from "./commands/review.js";
import { addRules } from "./commands/rules.js";
import { addScan } from "./commands/scan.js";
import { addVerify } from "./commands/verify.js";
import { EXIT_CODES, UndeliveredError, emit } from "./output.js";
import { printError, startProgress } from "./terminal.js";

const COMMANDS = [
  addReview,
  addBacktest,
  addScan,
  addMutate,
  addProve,
  addVerify,
  addEquiv,
  addRules,
  addInit,
];

function createProgram(session: Session): Command {
  const program = new Command("solassay")
    .description("Reviews a Solidity change with evidence, and blocks it on a gas regression.")
    .version(VERSION)
    .addHelpText("after", "\nExit codes: 0 pass, 1 something blocks, 2 could not run.")
    .exitOverride();
  for (const add of COMMANDS) add(program, session);
  return program;
}

/** `--format json` promises a report even when the arguments themselves are at fault. */
function asksForJson(args: readonly string[]): boolean {
  return args.some(
    (arg, index) => arg === "--format=json" || (arg === "--format" && args[index + 1] === "json"),
  );
}

/** Returns the exit code. */
export async function main(args: readonly string[]): Promise<number> {
  process.stdout.on("error", (error) => {
    if (!hasCode(error, "EPIPE")) throw error;
  });
  const progress = startProgress();
  let exitCode: number = EXIT_CODES.pass;
  try {
    await createProgram({ progress: progress.report, finish: (code) => (exitCode = code) }).parseAsync(args, {
      from: "user",
    });
    return exitCode;
  } catch (error) {
    const isUsage = error instanceof CommanderError;
    if (isUsage && error.exitCode === 0) return EXIT_CODES.pass;
    const message = isUsage ? error.message.replace(/^error: /, "") : describeFailure(error);
    if (!isUsage) printError(message);
    if (asksForJson(args) && !(error instanceof UndeliveredError))
      emit(JSON.stringify(errorReport(message), undefined, 2), undefined);
    return EXIT_CODES.error;
  } finally {
    progress.stop();
  }
}
