import { posix } from "node:path";
import type { FileTree } from "../../support/file-tree.js";
import { joinPaths } from "../../support/paths.js";

const ABSOLUTE = /^(\/|[a-z]:\/)/i;

/**
 * Finds the repository's file for a source in an lcov file. The path may start at the project or at the
 * repository, or be absolute on another machine; then the longest ending that names a file is taken.
 */
export function sourceLocator(
  tree: FileTree,
  repository: string,
  project: string,
): (source: string) => string {
  const root = `${repository.replaceAll("\\", "/")}/`;
  const find = (path: string): string | undefined =>
    [path.normalize("NFC"), path]
      .flatMap((each) => [joinPaths(project, each), each])
      .find((each) => !each.startsWith("../") && tree.read(each) !== undefined);

  return (source) => {
    const path = posix.normalize(source.replaceAll("\\", "/"));
    if (path.startsWith(root)) return path.slice(root.length);
    if (!ABSOLUTE.test(path)) return find(path) ?? path;
    const parts = path.split("/");
    // What follows `node_modules` is a package's own file, whatever the project has of that name.
    const last = parts.includes("node_modules") ? parts.indexOf("node_modules") : parts.length - 1;
    for (let start = 1; start <= last; start++) {
      const found = find(parts.slice(start).join("/"));
      if (found !== undefined) return found;
    }
    return path;
  };
}
