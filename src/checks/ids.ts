import picomatch from "picomatch";
import type { Change } from "../change/change.js";
import { groupBy } from "../support/group.js";
import { joinPaths } from "../support/paths.js";

export interface IdParts {
  file: string;
  contract: string;
  /** Empty for a contract's id. */
  signature: string;
  name: string;
}

/** Splits `path:Contract` or `path:Contract:signature` from the right, since only the path may hold a colon. */
export function splitId(id: string): IdParts {
  const [, file = "", contract = "", signature = ""] = /^(?:(.*?):)?([\w$]*)(?::([^:]*\)))?$/s.exec(id) ?? [];
  return { file, contract, signature, name: signature.replace(/\(.*/s, "") };
}

export function suiteOf(id: string): string {
  return id.slice(0, id.lastIndexOf(":"));
}

/** Forge's ids start at the project; the report's start at the repository root. */
export function inRepository(project: string, id: string): string {
  const { file } = splitId(id);
  return file === "" ? id : joinPaths(project, file) + id.slice(file.length);
}

/** Matches a row by any natural name for it: its id, file, contract or function, with or without parameters. */
export function idMatcher(project: string, globs: readonly string[]): (id: string) => boolean {
  const patterns = globs.map((glob) =>
    glob
      .replace(/^\.\//, "")
      .replace(/\/$/, "")
      .replaceAll(/[()[\]]/g, "\\$&"),
  );
  const matches = picomatch(
    patterns.flatMap((pattern) => [pattern, `${pattern}/**`]),
    { dot: true, bash: true },
  );
  return (id) => {
    const { file, contract, signature, name } = splitId(id);
    const files = project === "" ? [file] : [file, file.slice(project.length + 1)];
    const owners = [contract, ...files.map((path) => `${path}:${contract}`)];
    const members = [signature, name].flatMap((member) => [
      member,
      ...owners.map((owner) => `${owner}:${member}`),
    ]);
    return [id, ...files, ...owners, ...members].some((candidate) => candidate !== "" && matches(candidate));
  };
}

/** The head's path of each changed file, by its path on the base. */
export function renamedFiles({ change }: { change: Change }): Map<string, string> {
  return new Map(
    change.files.flatMap(({ basePath, path }) => (basePath === undefined ? [] : [[basePath, path]])),
  );
}

/**
 * Gives each of the base's ids the id that it has on the head, so that moving or renaming a file
 * does not turn its rows into new ones that no threshold applies to.
 */
export function headIds(
  base: readonly string[],
  head: readonly string[],
  renames: ReadonlyMap<string, string>,
): Map<string, string> {
  const [onBase, onHead] = [new Set(base), new Set(head)];
  const withoutFile = (id: string): string => id.slice(splitId(id).file.length);
  const arrived = groupBy(
    head.filter((id) => !onBase.has(id)),
    withoutFile,
  );
  const departed = groupBy(
    base.filter((id) => !onHead.has(id)),
    withoutFile,
  );

  const paired = new Map(base.map((id) => [id, id]));
  for (const [name, ids] of departed) {
    const candidates = arrived.get(name) ?? [];
    for (const id of ids) {
      const renamed = `${renames.get(splitId(id).file) ?? ""}${name}`;
      const only = ids.length === 1 && candidates.length === 1 ? candidates[0] : undefined;
      paired.set(id, candidates.includes(renamed) ? renamed : (only ?? id));
    }
  }
  return paired;
}

export function withHeadIds<T>(
  base: Record<string, T>,
  head: Record<string, unknown>,
  renames: ReadonlyMap<string, string>,
): Record<string, T> {
  const paired = headIds(Object.keys(base), Object.keys(head), renames);
  return Object.fromEntries(Object.entries(base).map(([id, value]) => [paired.get(id) ?? id, value]));
}
