import { UserError } from "../../../support/errors.js";
import type { CheckContext } from "../../check.js";
import { isHardhat3 } from "../../sides/hardhat.js";
import type { SideName } from "../../sides/plan.js";
import type { SideCopy } from "../../sides/side.js";
import { readArtifacts, type Artifact } from "./artifacts.js";
import { hardhat2 } from "./hardhat/version-2.js";
import { STATS_FILE, STATS_FLAG, steadyTests } from "./hardhat/version-3.js";
import { clearReports, readReport, reportNames, type GasFile } from "./report-file.js";

export interface Output {
  /** Undefined when it wrote no report that can be read; `problem` then says why. */
  report: GasFile | undefined;
  problem: string;
  artifacts: Artifact[];
}

/** A way to run the tests in a scratch copy and learn their gas. */
export interface Tool {
  /** For messages. */
  name: string;
  command: string[];
  env?: NodeJS.ProcessEnv;
  prepare: (copy: SideCopy) => void;
  read: (copy: SideCopy) => Output;
  /** It runs fuzz and invariant tests in another way than the project does. */
  altersFuzzing?: boolean;
}

function writing(name: string, command: string[], files: string[], altersFuzzing: boolean): Tool {
  return {
    name,
    command,
    altersFuzzing,
    prepare(copy) {
      clearReports(copy, files);
      if (altersFuzzing) steadyTests(copy);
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

/** `gas.command`, or else the side's own version of Hardhat. */
export function toolFor({ change, config, project }: CheckContext, side: SideName): Tool {
  const { command, "report-file": file } = config.gas;
  const isVersion3 = isHardhat3(change[side], project);
  if (command === undefined) {
    return isVersion3
      ? writing("`hardhat test`", ["hardhat", "test", STATS_FLAG, STATS_FILE], [STATS_FILE], true)
      : hardhat2;
  }
  const name = `\`${command.join(" ")}\``;
  const words = command.flatMap((word) =>
    word.startsWith(`${STATS_FLAG}=`) ? word.split(/=(.*)/, 2) : word,
  );
  const named = words.includes(STATS_FLAG) ? words[words.indexOf(STATS_FLAG) + 1] : undefined;
  const writesSnapshot = words.includes("--snapshot") && named === undefined;
  // A plain `hardhat test`, which is all that Hardhat 2 with its reporter needs, writes nothing in Hardhat 3.
  if (isVersion3 && (file ?? named) === undefined && !writesSnapshot && /\bhardhat test\b/.test(name)) {
    return writing(name, [...command, STATS_FLAG, STATS_FILE], [STATS_FILE], true);
  }
  const writesStats = isVersion3 && (file ?? named ?? "").endsWith(".json");
  // The Hardhat toolbox turns the reporter on by `REPORT_GAS`.
  return { ...writing(name, command, reportNames(file ?? named), writesStats), env: { REPORT_GAS: "true" } };
}
