import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  NPM_MANIFEST,
  readManifest
} from "./chunk-QAG7AKRC.js";
import {
  isUnder,
  joinPaths,
  relativePath
} from "./chunk-JXJ2CHSR.js";

// src/checks/sides/relevance.ts
import { realpathSync } from "node:fs";
import { join } from "node:path";
var SOURCE = /\.(sol|vy|vyi|yul)$/;
var SETTINGS = /(^|\/)(foundry\.toml|remappings\.txt|soldeer\.(lock|toml)|\.env|hardhat\.config\.\w+)$/;
var SCRIPT = /\.[cm]?[jt]s$/;
function isInert(path) {
  return /\.(md|mdx|adoc|rst|pdf|png|jpe?g|gif)$|(^|\/)(\.github\/|(LICENSE[\w.-]*|\.gas-snapshot|\.gitignore|solassay\.toml)$)/i.test(
    path
  );
}
function buildInputsChanged({ change, config, project }) {
  const manifests = [change.base, change.head].map((tree) => readManifest(tree, project));
  const within = (key, path) => manifests.some((manifest) => manifest[key].some((folder) => isUnder(folder, path)));
  const matters = (file, path) => {
    if (file.isUntracked && within("outputFolders", path)) return false;
    if (file.isSubmodule || SOURCE.test(path)) return true;
    if (isInert(path)) return false;
    const governsProject = isUnder(joinPaths(path, ".."), project);
    if (SETTINGS.test(path) || NPM_MANIFEST.test(path) || path.endsWith(".gitmodules")) {
      return governsProject || within("dependencyFolders", path);
    }
    const isCommandInput = config.gas.command !== void 0 && isUnder(project, path) && SCRIPT.test(path);
    const isPackage = path.endsWith(".tgz") || within("dependencyFolders", path) && !/\.\w+$/.test(path);
    return isCommandInput || isPackage || within("otherInputs", path);
  };
  return change.files.filter((file) => matters(file, file.path) || matters(file, file.basePath ?? file.path));
}
var NOT_AFFECTED = "The change touches none of the project's Solidity, build settings or dependencies.";
async function importsAny(context, files) {
  const { headProgram } = await import("./programs-WFSUVSBX.js");
  const { files: sources, problems } = await context.shared(headProgram);
  const hasGaps = [...sources.values()].some(({ imports }) => imports.some(({ path }) => path === void 0));
  if (hasGaps || problems.size > 0) return true;
  const { repository } = context.change;
  const used = [...sources.keys()].map(
    (path) => relativePath(repository, realpathSync(join(repository, path)))
  );
  return files.some((file) => used.some((path) => isUnder(file.path, path)));
}
async function affectsBuild(context) {
  const changed = context.shared(buildInputsChanged);
  const { otherInputs } = readManifest(context.change.head, context.project);
  const isElsewhere = ({ path, basePath = path, isSubmodule }) => (isSubmodule || path.endsWith(".sol")) && ![context.project, ...otherInputs].some((folder) => isUnder(folder, path) || isUnder(folder, basePath));
  return changed.length > 0 && (!changed.every(isElsewhere) || importsAny(context, changed));
}

export {
  isInert,
  buildInputsChanged,
  NOT_AFFECTED,
  affectsBuild
};
