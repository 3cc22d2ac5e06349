import { delimiter, join } from "node:path";
import { STABLE_FUZZING } from "../../forge/project.js";
import { foldersUpFrom } from "../../support/paths.js";
import type { CheckContext } from "../check.js";
import { scriptEnvironment } from "./hardhat.js";
import type { SideCopy } from "./side.js";

/** For a command of the user's that runs in a scratch copy: no token, and the copy's npm programs on the path. */
export async function commandEnvironment(
  context: CheckContext,
  { folder, root }: SideCopy,
): Promise<NodeJS.ProcessEnv> {
  const inherited = await context.shared(scriptEnvironment);
  const binaries = foldersUpFrom(context.project).map((each) => join(folder, each, "node_modules", ".bin"));
  const path = [...binaries, inherited.PATH ?? ""].join(delimiter);
  return { ...STABLE_FUZZING, ...inherited, NO_COLOR: "1", PWD: root, INIT_CWD: root, PATH: path };
}
