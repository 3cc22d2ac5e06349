import { existsSync, mkdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import { UserError } from "./errors.js";
import { isWithin } from "./paths.js";

const nearestExisting = (path: string): string => (existsSync(path) ? path : nearestExisting(dirname(path)));

/** Writes a file in a scratch copy, and never through a link that leads back to the user's own files. */
export function replaceFile(copy: string, path: string, content: string | Uint8Array): void {
  if (!isWithin(realpathSync(copy), realpathSync(nearestExisting(dirname(path))))) {
    throw new UserError(
      `${relative(copy, dirname(path))} leads outside the project, so Solassay will not write to it.`,
    );
  }
  mkdirSync(dirname(path), { recursive: true });
  rmSync(path, { force: true });
  writeFileSync(path, content);
}
