// How a test is to be run, by its comments and the project's files.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { FunctionFragment } from "ethers/abi";
import type { Catalogue } from "../../forge/catalogue.js";
import { testSettings, type TestSettings } from "../../forge/test-rules.js";
import { startOf, type Node } from "../../solidity/ast.js";
import { memoize } from "../../solidity/memo.js";
import { fileOf } from "../../solidity/source-file.js";
import { UserError } from "../../support/errors.js";
import { joinPaths } from "../../support/paths.js";
import { profileOf } from "../programs.js";
import { optionsInComment, optionsInFile, type HalmosOptions } from "./halmos.js";
import type { ProvableTest } from "./select/tests.js";
import type { ProofSession } from "./session.js";

/** From the project's own declarations of the cheatcodes. */
export const cheatcodeNames = memoize((catalogue: Catalogue) => {
  const declared = catalogue
    .all(/vm|cheat/i)
    .flatMap(({ abi }) => abi.filter(({ type }) => type === "function"));
  return new Map(declared.map((fragment) => [FunctionFragment.from(fragment).selector, fragment.name ?? ""]));
});

function commentsAbove({ node }: { node: Node }): string {
  const { code, text } = fileOf(node);
  return text.slice(code.slice(0, startOf(node)).trimEnd().length, startOf(node));
}

/** `scopes` are a test contract and perhaps one of its tests. */
export function settingsOf(
  scopes: readonly { node: Node }[],
  { config, context }: ProofSession,
): TestSettings {
  return testSettings(config, profileOf(context.config) ?? "default", scopes.map(commentsAbove));
}

const halmosFile = memoize(({ context, folder }: ProofSession): HalmosOptions => {
  const path = joinPaths(context.project, "halmos.toml");
  const file = join(folder, path);
  return existsSync(file) ? optionsInFile(readFileSync(file), path) : {};
});

/** Or what is wrong with them. `halmos.toml` is left out for the tests that Forge runs. */
export function halmosOptionsOf(
  { suite, callable, isSymbolic }: ProvableTest,
  session: ProofSession,
): HalmosOptions | string {
  try {
    const inComments = [suite, callable].map((each) => optionsInComment(commentsAbove(each)));
    return { ...(isSymbolic && halmosFile(session)), ...inComments[0], ...inComments[1] };
  } catch (error) {
    if (error instanceof UserError) return error.message;
    throw error;
  }
}
