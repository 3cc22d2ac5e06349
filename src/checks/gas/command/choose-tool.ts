import { UserError } from "../../../support/errors.js";
import type { CheckContext } from "../../check.js";
import { isHardhat3 } from "../../sides/hardhat.js";
import type { SideName } from "../../sides/plan.js";
import type { SideCopy } from "../../sides/side.js";
import { readArtifacts } from "./artifacts.js";
import { hardhat2 } from "./hardhat/version-2.js";
import { STATS_FILE, STATS_FLAG, adjustConfig } from "./hardhat/version-3.js";
import { clearReports, readReport, reportNames } from "./report-file.js";
import type { Tool } from "./tool.js";

function writing(name: string, command: string[], files: string[]): Tool {
  return {
    name,
    command,
    prepare(copy) {
      clearReports(copy, files);
    },
    read(copy) {
      const artifacts = readArtifacts(copy);
      try {
        const problem = `It wrote no ${files.map((file) => `\`${file}\``).join(" or ")}.`;
        return { report: readReport(copy, files), problem, artifacts };
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        return { report: undefined, problem: error.message, artifacts };
      }
    },
  };
}

function withSteadyFuzzing(tool: Tool, simulatedNetwork: boolean): Tool {
  const preparing =
    (steadyFuzzing: boolean) =>
    (copy: SideCopy): void => {
      tool.prepare(copy);
      adjustConfig(copy, { steadyFuzzing, simulatedNetwork });
    };
  return { ...tool, prepare: preparing(true), prepareUnaltered: preparing(false) };
}

/** `gas.command`, or else the side's own version of Hardhat. */
export function toolFor({ change, config, project }: CheckContext, side: SideName): Tool {
  const { command, "report-file": configured } = config.gas;
  const isVersion3 = isHardhat3(change[side], project);
  const withStats = (name: string, words: string[]): Tool =>
    withSteadyFuzzing(writing(name, [...words, STATS_FLAG, STATS_FILE], [STATS_FILE]), command === undefined);
  if (command === undefined) return isVersion3 ? withStats("`hardhat test`", ["hardhat", "test"]) : hardhat2;

  const name = `\`${command.join(" ")}\``;
  const words = command.flatMap((word) =>
    word.startsWith(`${STATS_FLAG}=`) ? word.split(/=(.*)/, 2) : word,
  );
  const file = configured ?? (words.includes(STATS_FLAG) ? words[words.indexOf(STATS_FLAG) + 1] : undefined);
  // A plain `hardhat test`, which is all that Hardhat 2 with its reporter needs, writes nothing in Hardhat 3.
  const isPlain = file === undefined && /\bhardhat test\b/.test(name) && !words.includes("--snapshot");
  if (isVersion3 && isPlain) return withStats(name, command);
  // The Hardhat toolbox turns the reporter on by `REPORT_GAS`.
  const tool = { ...writing(name, command, reportNames(file)), env: { REPORT_GAS: "true" } };
  return isVersion3 && file?.endsWith(".json") ? withSteadyFuzzing(tool, false) : tool;
}
