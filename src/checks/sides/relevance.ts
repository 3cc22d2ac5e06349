import type { ChangedFile } from "../../change/change.js";
import { NPM_MANIFEST } from "../../change/scratch/npm-manifest.js";
import { readManifest } from "../../forge/manifest.js";
import { isUnder, joinPaths } from "../../support/paths.js";
import type { CheckContext } from "../check.js";
import { isTestScript, isTestedByHardhat } from "./hardhat.js";

const SOURCE = /\.(sol|vy|vyi|yul)$/;
const SETTINGS = /(^|\/)(foundry\.toml|remappings\.txt|soldeer\.(lock|toml)|\.env|hardhat\.config\.\w+)$/;
const SCRIPT = /\.[cm]?[jt]s$/;

/** Prose, pictures and CI settings: no build and no test depends on them. */
export function isInert(path: string): boolean {
  return /\.(md|mdx|adoc|rst|pdf|png|jpe?g|gif)$|(^|\/)(\.github\/|(LICENSE[\w.-]*|\.gas-snapshot|\.gitignore|solassay\.toml)$)/i.test(
    path,
  );
}

/** Of the files that matter to a build or a test, those that only a test can make use of. */
export function isData(path: string): boolean {
  return ![SOURCE, SETTINGS, NPM_MANIFEST, /\.(toml|tgz|gitmodules)$|(^|\/)[^./]+$/].some((kind) =>
    kind.test(path),
  );
}

/** The changed files that can alter what the project compiles to, or what its tests do. */
export function buildInputsChanged(context: CheckContext): ChangedFile[] {
  const { change, config, project } = context;
  const manifests = [change.base, change.head].map((tree) => readManifest(tree, project));
  const within = (key: "outputFolders" | "dependencyFolders" | "otherInputs", path: string): boolean =>
    manifests.some((manifest) => manifest[key].some((folder) => isUnder(folder, path)));

  const matters = (file: ChangedFile, path: string): boolean => {
    if (file.isUntracked && within("outputFolders", path)) return false;
    if (file.isSubmodule || SOURCE.test(path)) return true;
    if (isInert(path)) return false;
    const governsProject = isUnder(joinPaths(path, ".."), project);
    if (SETTINGS.test(path) || NPM_MANIFEST.test(path) || path.endsWith(".gitmodules")) {
      return governsProject || within("dependencyFolders", path);
    }
    const isCommandInput =
      isUnder(project, path) &&
      (config.gas.command
        ? SCRIPT.test(path)
        : isTestScript(context, path) && context.shared(isTestedByHardhat));
    const isPackage = path.endsWith(".tgz") || (within("dependencyFolders", path) && !/\.\w+$/.test(path));
    return isCommandInput || isPackage || within("otherInputs", path);
  };
  return change.files.filter((file) => matters(file, file.path) || matters(file, file.basePath ?? file.path));
}

export const NOT_AFFECTED =
  "The change touches none of the project's Solidity, build settings or dependencies.";

/** In a monorepo, another project's Solidity matters only where this one imports it. */
async function importsAny(context: CheckContext, files: ChangedFile[]): Promise<boolean> {
  const { headProgram } = await import("../programs.js");
  const { files: sources, problems } = await context.shared(headProgram);
  const hasGaps = [...sources.values()].some(({ imports }) => imports.some(({ path }) => path === undefined));
  if (hasGaps || problems.size > 0) return true;
  const { linkResolver } = await import("./packages.js");
  const used = [...sources.keys()].map(await linkResolver(context));
  return files.some((file) => used.some((path) => isUnder(file.path, path)));
}

export async function affectsBuild(context: CheckContext): Promise<boolean> {
  const changed = context.shared(buildInputsChanged);
  const { otherInputs } = readManifest(context.change.head, context.project);
  const isElsewhere = ({ path, basePath = path, isSubmodule }: ChangedFile): boolean =>
    (isSubmodule || path.endsWith(".sol")) &&
    ![context.project, ...otherInputs].some((folder) => isUnder(folder, path) || isUnder(folder, basePath));
  return changed.length > 0 && (!changed.every(isElsewhere) || importsAny(context, changed));
}
