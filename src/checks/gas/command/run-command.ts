import { delimiter, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { foldersUpFrom } from "../../../change/scratch/lockfiles.js";
import { STABLE_FUZZING } from "../../../forge/project.js";
import { untrustedEnvironment } from "../../../support/environment.js";
import { UserError } from "../../../support/errors.js";
import { run } from "../../../support/process.js";
import type { CheckContext } from "../../check.js";
import type { SideCopy } from "../../sides/side.js";
import { clearReports, readReport, reportNames, type GasFile } from "./report-file.js";

export interface CommandRun {
  copy: SideCopy;
  /** Undefined when it ended with the exit code 0. */
  failure: { output: string; failingTests: number | undefined } | undefined;
  /** Undefined when it wrote no report that can be read; `problem` then says why. */
  report: GasFile | undefined;
  problem: string;
}

const KEPT_CHARACTERS = 200_000;
const SHOWN_LINES = 30;
/** Mocha's summary, and Forge's. */
const FAILING = /^\s*(?:Encountered a total of )?(\d+) failing\b/m;

function environmentFor({ project }: CheckContext, { folder, root }: SideCopy): NodeJS.ProcessEnv {
  const inherited = untrustedEnvironment();
  const binaries = foldersUpFrom(project).map((each) => join(folder, each, "node_modules", ".bin"));
  return {
    ...STABLE_FUZZING,
    ...inherited,
    // The Hardhat toolbox turns the reporter on by `REPORT_GAS`, and the reporter writes its JSON under `CI`.
    REPORT_GAS: "true",
    CI: "true",
    NO_COLOR: "1",
    PWD: root,
    INIT_CWD: root,
    PATH: [...binaries, inherited.PATH ?? ""].join(delimiter),
  };
}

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

/** Runs `gas.command` in a scratch copy, without a shell or any token, and reads what it writes. */
export async function runCommand(context: CheckContext, copy: SideCopy): Promise<CommandRun> {
  const { command: [program = "", ...args] = [], timeout, "report-file": file } = context.config.gas;
  const names = reportNames(file);
  clearReports(copy, names);
  let stdout = "";
  const decoder = new TextDecoder();
  const { code, stderr } = await run(program, args, {
    cwd: copy.root,
    env: environmentFor(context, copy),
    timeoutSeconds: timeout,
    onOutput: (chunk) => {
      stdout = (stdout + decoder.decode(chunk, { stream: true })).slice(-KEPT_CHARACTERS);
    },
  });
  const output = [stripVTControlCharacters(stdout), stderr, ...copy.problems]
    .join("\n")
    .replaceAll(`${copy.root}/`, "");
  const failing = FAILING.exec(output)?.[1];
  const failure =
    code === 0
      ? undefined
      : { output: excerpt(output), failingTests: failing === undefined ? undefined : Number(failing) };
  try {
    const problem = `It wrote no ${names.map((name) => `\`${name}\``).join(" or ")}.`;
    return { copy, failure, report: readReport(copy, names), problem };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { copy, failure, report: undefined, problem: error.message };
  }
}
