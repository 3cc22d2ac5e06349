import { existsSync, realpathSync, rmSync, statSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import { UserError } from "../../../support/errors.js";
import { diskTree } from "../../../support/file-tree.js";
import { isWithin } from "../../../support/paths.js";
import { decodeText } from "../../../support/text.js";
import type { SideCopy } from "../../sides/side.js";
import { readReporterJson, type ReporterOutput } from "./reporter-json.js";
import { readSnapshot, type Snapshot } from "./snapshot-file.js";

export type GasFile = ReporterOutput | Snapshot;

const USUAL_FILES = ["gasReporterOutput.json", ".gas-snapshot"];
const MAX_MEGABYTES = 200;

export function reportNames(configured: string | undefined): string[] {
  return configured === undefined ? USUAL_FILES : [configured];
}

export function parseGasFile(bytes: Buffer, name: string): GasFile {
  const { text } = decodeText(bytes, name);
  return /^\s*[{[]/.test(text) ? readReporterJson(text, name) : readSnapshot(text, name);
}

function nearestFolder(path: string): string {
  return existsSync(dirname(path)) ? realpathSync(dirname(path)) : nearestFolder(dirname(path));
}

/** Removes committed and left-over reports from a scratch copy, so that any found later is the command's work. */
export function clearReports({ folder, root }: SideCopy, names: readonly string[]): void {
  for (const name of names) {
    const path = resolve(root, name);
    if (isAbsolute(name) || !isWithin(realpathSync(folder), nearestFolder(path))) {
      throw new UserError(
        `\`gas.report-file\` must be a relative path inside the repository, and \`${name}\` is not.`,
      );
    }
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
      throw new UserError(`\`gas.report-file\` must name a file, and \`${name}\` is a folder.`);
    }
    rmSync(path, { force: true });
  }
}

/** Undefined when the command wrote none of the files. */
export function readReport({ root }: SideCopy, names: readonly string[]): GasFile | undefined {
  for (const name of names) {
    const size = statSync(resolve(root, name), { throwIfNoEntry: false })?.size ?? 0;
    if (size > MAX_MEGABYTES * 2 ** 20) throw new UserError(`${name} is larger than ${MAX_MEGABYTES} MB.`);
    const bytes = diskTree(root).read(name);
    if (bytes) return parseGasFile(bytes, name);
  }
  return undefined;
}
