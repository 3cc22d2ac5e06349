import { delimiter, join } from "node:path";
import { foldersUpFrom } from "../../change/scratch/lockfiles.js";
import { STABLE_FUZZING } from "../../forge/project.js";
import { untrustedEnvironment } from "../../support/environment.js";
import type { SideCopy } from "./side.js";

/** For a command of the user's that runs in a scratch copy: no token, and the copy's npm programs on the path. */
export function commandEnvironment(project: string, { folder, root }: SideCopy): NodeJS.ProcessEnv {
  const inherited = untrustedEnvironment();
  const binaries = foldersUpFrom(project).map((each) => join(folder, each, "node_modules", ".bin"));
  const path = [...binaries, inherited.PATH ?? ""].join(delimiter);
  return { ...STABLE_FUZZING, ...inherited, NO_COLOR: "1", PWD: root, INIT_CWD: root, PATH: path };
}
