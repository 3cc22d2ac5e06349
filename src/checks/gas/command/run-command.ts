import { stripVTControlCharacters } from "node:util";
import { run } from "../../../support/process.js";
import type { CheckContext } from "../../check.js";
import { commandEnvironment } from "../../sides/command-environment.js";
import type { SideCopy } from "../../sides/side.js";
import { WRAPPED_PREFIX } from "./hardhat/config-wrapper.js";
import type { Output, Tool } from "./tool.js";

export interface Failure {
  output: string;
  failingTests: number | undefined;
}

export interface CommandRun extends Output {
  copy: SideCopy;
  /** Undefined when it ended with the exit code 0. */
  failure: Failure | undefined;
}

const KEPT_CHARACTERS = 200_000;
const SHOWN_LINES = 30;
/** Mocha's summary, and Forge's. */
const FAILING = /^\s*(?:Encountered a total of )?(\d+) failing\b/m;

/** The failures, where the test runner lists them; otherwise the end of the output, without stack traces. */
function excerpt(output: string): string {
  const start = output.search(FAILING);
  const lines = output
    .slice(Math.max(0, start))
    .split(/\r?\n/)
    .filter((line) => line.trim() !== "" && !/^\s+at .*(node_modules|node:)|^[·|]/.test(line));
  return (start >= 0 && lines.length > 1 ? lines.slice(0, SHOWN_LINES) : lines.slice(-SHOWN_LINES)).join(
    "\n",
  );
}

/** Runs the tests in a scratch copy, without a shell or any token. Undefined when they pass. */
export async function runTests(
  context: CheckContext,
  copy: SideCopy,
  { command: [program = "", ...args], env, prepare }: Pick<Tool, "command" | "env" | "prepare">,
): Promise<Failure | undefined> {
  prepare(copy);
  let stdout = "";
  const decoder = new TextDecoder();
  const { code, stderr } = await run(program, args, {
    cwd: copy.root,
    // Under `CI` Hardhat asks no questions, and its reporter writes JSON.
    env: { ...(await commandEnvironment(context, copy)), ...env, CI: "true" },
    timeoutSeconds: context.config.gas.timeout,
    onOutput: (chunk) => {
      stdout = (stdout + decoder.decode(chunk, { stream: true })).slice(-KEPT_CHARACTERS);
    },
  });
  if (code === 0) return undefined;
  const output = `${stripVTControlCharacters(stdout)}\n${stderr}`
    .replaceAll(`${copy.root}/`, "")
    .replaceAll(`${WRAPPED_PREFIX}hardhat.config`, "hardhat.config");
  const failing = FAILING.exec(output)?.[1];
  return {
    output: [...copy.problems, excerpt(output)].join("\n"),
    failingTests: failing === undefined ? undefined : Number(failing),
  };
}

export async function runCommand(context: CheckContext, copy: SideCopy, tool: Tool): Promise<CommandRun> {
  const failure = await runTests(context, copy, tool);
  const output = tool.read(copy);
  const { report } = output;
  // A run that failed before its first call has measured nothing, whatever it left behind.
  const isEmpty = report?.format === "reporter" && report.methods.length === 0;
  return { copy, failure, ...output, report: failure && isEmpty ? undefined : report };
}
