import type { FileTree } from "../../support/file-tree.js";
import { isUnder, joinPaths } from "../../support/paths.js";
import { readLayout, type Layout } from "./layout.js";

/** Only production code is reported on; the rest is read for context. */
export type Role = "production" | "test" | "dependency";

export interface WorkspaceOptions {
  /** The Foundry profile. */
  profile?: string;
  /** How many folders above the tree's root may be searched for a project or a package. */
  levelsAbove?: number;
}

const TEST_FOLDER = /(^|\/)(tests?|mocks?|scripts?)\//;
const TEST_FILE = /\.[ts]\.sol$/;
const GENERATED = new Set(["out", "cache", "artifacts", "broadcast", "coverage"]);
/** Stops the walk where symbolic links form a cycle. */
const MAX_FOLDER_DEPTH = 24;

export function below(folder: string, path: string): string {
  return folder === "" ? path : path.slice(folder.length + 1);
}

/** The projects in a tree of files: what each file is for, and which files there are. */
export class Workspace {
  private readonly layouts = new Map<string, Layout>();

  constructor(
    readonly tree: FileTree,
    private readonly options: WorkspaceOptions = {},
  ) {}

  layoutAt(folder: string): Layout {
    const layout =
      this.layouts.get(folder) ?? readLayout(this.tree, folder, this.options.profile ?? "default");
    this.layouts.set(folder, layout);
    return layout;
  }

  /** The layout of each folder around a path, nearest first. */
  layoutsAround(path: string): Layout[] {
    const folders: string[] = [];
    const levels = (folder: string): number => folder.split("/").filter((part) => part === "..").length;
    let folder = joinPaths(path, "..");
    for (; levels(folder) <= (this.options.levelsAbove ?? 0); folder = joinPaths(folder, "..")) {
      folders.push(folder);
    }
    return folders.map((each) => this.layoutAt(each));
  }

  /** What a path is for, seen from the folder `root` that holds it. */
  roleOf(root: string, path: string): Role {
    if (below(root, path).split("/").includes("node_modules")) return "dependency";
    let role: Role = "production";
    let rest = below(root, path);
    for (const layout of this.layoutsDownTo(root, path)) {
      if (layout.root !== root && !layout.isProject) continue;
      rest = below(layout.root, path);
      const { sources } = layout;
      const isSource = sources !== undefined && sources !== "" && isUnder(sources, rest);
      const holds = (folder: string): boolean =>
        folder !== "" && isUnder(folder, rest) && !(isSource && isUnder(folder, sources));
      // Without a project file, `lib` may just as well hold the user's own libraries.
      if (layout.libraries.some(holds) && (layout.isProject || this.holdsPackages(layout, rest))) {
        return "dependency";
      }
      role = layout.tests.some(holds) ? "test" : "production";
      if (isSource) rest = below(sources, rest);
    }
    return TEST_FOLDER.test(rest) || TEST_FILE.test(path) ? "test" : role;
  }

  /** The Solidity files under a folder, or those with other `names`, dependencies aside. */
  filesIn(root: string, names = /\.sol$/): string[] {
    const visit = (folder: string, depth: number): string[] =>
      this.tree.list(folder).flatMap(({ name, isFolder }) => {
        const path = joinPaths(folder, name);
        if (!isFolder && !names.test(name)) return [];
        if (name.startsWith(".") || this.roleOf(root, path) === "dependency") return [];
        if (!isFolder) return [path];
        const generated = GENERATED.has(name) && this.layoutAt(folder).isProject;
        return generated || depth > MAX_FOLDER_DEPTH ? [] : visit(path, depth + 1);
      });
    return visit(root, 0).sort();
  }

  /** Lazily, so that a dependency's own settings are not read just to learn that it is one. */
  private *layoutsDownTo(root: string, path: string): Generator<Layout> {
    let folder = root;
    yield this.layoutAt(folder);
    for (const name of below(root, path).split("/").slice(0, -1)) {
      yield this.layoutAt((folder = joinPaths(folder, name)));
    }
  }

  private holdsPackages(layout: Layout, rest: string): boolean {
    const [folder = "", name] = rest.split("/");
    const entries = name === undefined ? [] : this.tree.list(joinPaths(layout.root, folder, name));
    return entries.some((entry) => /^(src|contracts|foundry\.toml|package\.json|\.git)$/.test(entry.name));
  }
}
