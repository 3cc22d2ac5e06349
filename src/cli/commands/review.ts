import { resolve } from "node:path";
import type { Command } from "commander";
import type { Shard } from "../../checks/check.js";
import { OVERRIDE_NAMES } from "../../config/overrides.js";
import { withAcceptance } from "../../report/acceptance.js";
import {
  requestFrom,
  shardOption,
  withCommonOptions,
  withOverrides,
  withQueryDump,
  type CommonOptions,
  type Session,
} from "../command.js";
import { deliver } from "../output.js";

export function addReview(program: Command, session: Session): void {
  const command = withQueryDump(withCommonOptions(program.command("review")))
    .description("review the working tree, uncommitted edits included, against its merge base")
    .option("--base <ref>", "the branch or commit to compare with (default: the default branch)")
    .option("--sarif <file...>", "other tools' findings to include")
    .option("--label <name...>", "act as if the pull request had these labels")
    .addOption(shardOption());
  const flags = OVERRIDE_NAMES.filter((name) => name !== "accept-label");
  const overrides = withOverrides(command, flags);
  command.action(
    async (options: CommonOptions & { base?: string; sarif?: string[]; label?: string[]; shard?: Shard }) => {
      const { review } = await import("../../review/review.js");
      const request = await requestFrom(options, overrides, session);
      const sarifFiles = options.sarif?.map((file) => resolve(file));
      const { report, config } = await review({
        ...request,
        base: options.base,
        sarifFiles,
        labels: options.label,
        shard: options.shard,
      });
      const acceptLabel = config?.["accept-label"].toLowerCase();
      const isAccepted = options.label?.some((label) => label.toLowerCase() === acceptLabel);
      const result = isAccepted ? withAcceptance(report, () => "--label") : report;
      session.finish(await deliver(result, options, request.repository));
    },
  );
}
