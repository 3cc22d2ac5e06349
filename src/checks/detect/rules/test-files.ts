import { memoize } from "../../../solidity/memo.js";
import type { SourceFile } from "../../../solidity/source-file.js";

/** Whether it is a test, a mock or a script of the project nearest to it, which may itself be a dependency. */
export const isTestFile = memoize(({ program: { workspace }, path }: SourceFile): boolean => {
  const root = workspace.layoutsAround(path).find(({ isProject }) => isProject)?.root ?? "";
  return workspace.roleOf(root.startsWith("..") && !path.startsWith("..") ? "" : root, path) === "test";
});
