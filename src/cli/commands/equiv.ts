import type { Command } from "commander";
import type { FunctionName } from "../../checks/equivalence/any-two.js";
import { runStandalone } from "../../review/standalone.js";
import { UserError } from "../../support/errors.js";
import {
  parseSeconds,
  requestFrom,
  resolvePath,
  withCommonOptions,
  withOverrides,
  withQueryDump,
  type CommonOptions,
  type Session,
} from "../command.js";
import type { Location } from "../locate.js";
import { deliver } from "../output.js";

const FUNCTION_NAME = /^(.+\.sol):(?:([\w$]+):)?([\w$]+(?:\(.*\))?)$/s;

function parseName(typed: string, location: Location): FunctionName {
  const [, file, contract, member] = FUNCTION_NAME.exec(typed) ?? [];
  if (file === undefined || member === undefined) {
    throw new UserError(
      `"${typed}" does not name a function. Write FILE:Contract:function, as in src/Token.sol:Token:transfer.`,
    );
  }
  return { file: resolvePath(location, file), contract, member };
}

export function addEquiv(program: Command, session: Session): void {
  const command = withQueryDump(withCommonOptions(program.command("equiv")))
    .description("prove that two functions behave the same, or show an input on which they differ")
    .argument("<before>", "FILE:Contract:function, with parameter types if it is overloaded")
    .argument("<after>", "the function to compare with it")
    .option("--budget <seconds>", "stop after this long (default: equivalence.budget)", parseSeconds);
  const overrides = withOverrides(command, ["profile"]);
  command.action(async (before: string, after: string, options: CommonOptions & { budget?: number }) => {
    const { compareNamed } = await import("../../checks/equivalence/any-two.js");
    const request = await requestFrom(options, overrides, session);
    const report = await runStandalone(request, {
      equivalence: (context) =>
        compareNamed(
          context,
          { before: parseName(before, request), after: parseName(after, request) },
          options.budget,
        ),
    });
    session.finish(await deliver(report, options, request.repository));
  });
}
