import { existsSync, renameSync } from "node:fs";
import { join } from "node:path";
import { diskTree } from "../../../../support/file-tree.js";
import { replaceFile } from "../../../../support/replace-file.js";
import { hardhatConfig } from "../../../sides/hardhat.js";
import type { SideCopy } from "../../../sides/side.js";

export const WRAPPED_PREFIX = "original.";

/** Puts a config in the place of the copy's own. `source` is given the specifier by which it can import that one. */
export function wrapConfig({ folder, root }: SideCopy, source: (original: string) => string): void {
  const name = hardhatConfig(diskTree(root), "");
  if (name === undefined) return;
  const original = WRAPPED_PREFIX + name;
  if (!existsSync(join(root, original))) renameSync(join(root, name), join(root, original));
  replaceFile(folder, join(root, name), source(JSON.stringify(`./${original}`)));
}
