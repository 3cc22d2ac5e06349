import { InvalidArgumentError, type Command } from "commander";
import { OVERRIDE_NAMES } from "../../config/overrides.js";
import { UserError } from "../../support/errors.js";
import { diskTree } from "../../support/file-tree.js";
import {
  requestFrom,
  withCommonOptions,
  withOverrides,
  type CommonOptions,
  type Session,
} from "../command.js";
import { emit } from "../output.js";
import { colorsFor } from "../terminal.js";

const FORMATS = ["text", "json", "markdown"];
/** These name a file of today's run, or concern only GitHub. */
const INAPPLICABLE = ["accept-label", "lcov", "certora-output"];

function parseCount(typed: string): number {
  if (!/^[1-9]\d{0,5}$/.test(typed)) throw new InvalidArgumentError("Give a whole number from 1.");
  return Number(typed);
}

export function addBacktest(program: Command, session: Session): void {
  const command = withCommonOptions(program.command("backtest"), FORMATS)
    .description("review past commits, to see what would have been blocked")
    .argument(
      "[revisions...]",
      "commits, or ranges such as v1.0..main (default: the last 10 that touch Solidity)",
    )
    .option("--last <n>", "the last n first-parent commits that touch Solidity", parseCount);
  const overrides = withOverrides(
    command,
    OVERRIDE_NAMES.filter((name) => !INAPPLICABLE.includes(name)),
  );
  command.action(async (revisions: string[], options: CommonOptions & { last?: number }) => {
    const { format, output, last } = options;
    if (!FORMATS.includes(format))
      throw new UserError(`\`backtest\` has no format "${format}". Choose ${FORMATS.join(", ")}.`);
    const [{ backtest }, { backtestMarkdown, backtestText }] = await Promise.all([
      import("../../review/backtest.js"),
      import("../../report/backtest.js"),
    ]);
    const request = await requestFrom(options, overrides, session);
    const result = await backtest({ ...request, revisions, last });
    const style = {
      colors: colorsFor(output === undefined ? process.stdout : undefined),
      sources: diskTree(request.repository),
    };
    if (format === "json") emit(JSON.stringify(result, undefined, 2), output);
    else emit(format === "markdown" ? backtestMarkdown(result) : backtestText(result, style), output);
  });
}
