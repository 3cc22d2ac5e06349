import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  treeOf
} from "./chunk-BRDVKRA6.js";
import {
  Program
} from "./chunk-PUA5DF3L.js";
import {
  Workspace
} from "./chunk-TBVNKEI6.js";
import {
  variable
} from "./chunk-MUTUMI4N.js";

// src/checks/programs.ts
function profileOf(config) {
  return config.gas.profile ?? variable("FOUNDRY_PROFILE");
}
var workspaceOf = ({ config }, tree) => new Workspace(tree, { profile: profileOf(config) });
async function baseProgram(context) {
  const workspace = workspaceOf(context, await treeOf(context, "base"));
  return Program.load(workspace, workspace.filesIn(context.project));
}
async function headProgram(context) {
  const { change, project } = context;
  const workspace = workspaceOf(context, await treeOf(context, "head"));
  const editsLayout = change.files.some(({ path }) => path.endsWith("foundry.toml"));
  const former = editsLayout ? workspaceOf(context, change.base).filesIn(project) : [];
  return Program.load(workspace, [...workspace.filesIn(project), ...former]);
}

export {
  profileOf,
  baseProgram,
  headProgram
};
