import { existsSync, mkdirSync, rmSync } from "node:fs";
import { cp } from "node:fs/promises";
import { join, resolve } from "node:path";
import { copySide } from "../../change/scratch/working-copy.js";
import { readManifest, FOUNDRY_CONFIG } from "../../forge/manifest.js";
import { ConfigRejected, ForgeProject, type Build } from "../../forge/project.js";
import { findForge, type Forge } from "../../forge/toolchain.js";
import { below, Workspace } from "../../solidity/project/workspace.js";
import { variable } from "../../support/environment.js";
import { UserError } from "../../support/errors.js";
import { isWithin, joinPaths } from "../../support/paths.js";
import type { CheckContext } from "../check.js";
import { profileOf } from "../programs.js";
import { findScope, type Scope } from "../scope/scope.js";
import { compilerStart } from "./compiler-start.js";
import { packagesOf } from "./packages.js";
import { copyPlan, type SideName } from "./plan.js";

export type { SideName };

/** One side of the change in a scratch folder. */
export interface SideCopy {
  /** The copy of the repository's root. */
  folder: string;
  /** The copy of the project's folder. */
  root: string;
  /** Dependencies that could not be fetched. */
  problems: string[];
}

export interface ForgeSide extends SideCopy {
  forge: ForgeProject;
  /** Builds what is in the review's scope, and only once. Later commands, in copies too, leave the rest out. */
  build: (signal?: AbortSignal) => Promise<Build>;
  /** Settles when that build has reached the compiler, or has ended. */
  compiling: Promise<void>;
}

export async function makeCopy(context: CheckContext, side: SideName): Promise<SideCopy> {
  const { installations, problems: unmet } = await packagesOf(context, side);
  const folder = context.temporaryFolder();
  const problems = [
    ...unmet,
    ...(await copySide(context.change, { ...copyPlan(context, side), installations }, folder)),
  ];
  const root = join(folder, context.project);
  mkdirSync(root, { recursive: true });
  return { folder, root, problems };
}

export function toolchain(context: CheckContext): Promise<Forge> {
  return findForge(context.progress, Math.min(60, context.config.gas.timeout));
}

/** Variables that point into the working tree must point into the copy instead. */
function relocatedVariables({ change, project }: CheckContext, copy: SideCopy): NodeJS.ProcessEnv {
  const names = Object.keys(process.env).filter((name) => /^(FOUNDRY|DAPP)_/.test(name));
  const moved = names.map((name) => [
    name,
    variable(name)?.replaceAll(`${change.repository}/`, `${copy.folder}/`),
  ]);
  const solc = variable("FOUNDRY_SOLC");
  const solcPath = solc?.includes("/") ? resolve(change.repository, project, solc) : undefined;
  return {
    ...(Object.fromEntries(moved) as NodeJS.ProcessEnv),
    FOUNDRY_ROOT: undefined,
    ...(solcPath !== undefined && isWithin(change.repository, solcPath) ? { FOUNDRY_SOLC: solcPath } : {}),
  };
}

/** Soldeer's folders are not in git, so a side may find another version there, or none. */
async function restoreSoldeer(
  context: CheckContext,
  side: SideName,
  copy: SideCopy,
  forge: ForgeProject,
): Promise<void> {
  const { change, project } = context;
  const { soldeer } = readManifest(change[side], project);
  const installed = readManifest(change.head, project).soldeer;
  const missing = [...soldeer].filter(([name, { source, folder }]) => {
    const current = installed.get(name);
    if (folder === undefined)
      return current?.source !== source || !existsSync(join(copy.root, "dependencies"));
    const isCommitted = change.files.some(
      ({ path, isUntracked }) => !isUntracked && path.startsWith(`${folder}/`),
    );
    const holdsOtherContent = current?.folder === folder && current.source !== source && !isCommitted;
    if (holdsOtherContent) rmSync(join(copy.folder, folder), { recursive: true, force: true });
    return !existsSync(join(copy.folder, folder));
  });
  if (missing.length === 0) return;
  const names = missing.map(([name]) => name).join(", ");
  context.progress(`Installing ${names} for the ${side} with Soldeer`);
  const { code, stderr } = await forge.run(["soldeer", "install"]);
  if (code !== 0) copy.problems.push(`Soldeer could not install ${names}: ${stderr.slice(0, 500)}`);
}

async function openSide(context: CheckContext, side: SideName): Promise<ForgeSide> {
  const [binary, copy] = await Promise.all([context.shared(toolchain), makeCopy(context, side)]);
  const forge = new ForgeProject({
    root: copy.root,
    workFolder: context.temporaryFolder(),
    forge: binary,
    profile: context.config.gas.profile,
    trusts: binary.asksForTrust ? trustedByBase(context) : undefined,
    env: relocatedVariables(context, copy),
    timeoutSeconds: context.config.gas.timeout,
    progress: context.progress,
  });
  await restoreSoldeer(context, side, copy, forge);

  const { started: compiling, announce: onCompiling } = compilerStart();
  async function build(signal?: AbortSignal): Promise<Build> {
    const scope = (await context.shared(reviewScope))?.[side];
    await forge.leaveOut([...(scope?.leftOut ?? [])].map((path) => below(context.project, path)));
    if (scope?.isEmpty) return { ok: true, contracts: [], imports: new Map() };
    context.progress(`Building the ${side}`);
    const result = await forge.build({ signal, onCompiling });
    if (result.ok || copy.problems.length === 0) return result;
    throw new UserError(`The ${side} could not be built. ${copy.problems.join(" ")}`);
  }
  let built: Promise<Build> | undefined;
  return { ...copy, forge, compiling, build: (signal) => (built ??= build(signal).finally(onCompiling)) };
}

export const baseSide = (context: CheckContext): Promise<ForgeSide> => openSide(context, "base");
export const headSide = (context: CheckContext): Promise<ForgeSide> => openSide(context, "head");

/** Undefined when Forge cannot read the head's settings, which its build then reports. */
export async function reviewScope(context: CheckContext): Promise<Scope | undefined> {
  const { forge } = await context.shared(headSide);
  try {
    return await findScope(context, await forge.config());
  } catch (error) {
    if (error instanceof ConfigRejected) return undefined;
    throw error;
  }
}

/**
 * A copy of a side to edit freely. It starts with that side's build, so only what is edited, and what
 * imports that, compiles again.
 */
export async function editableCopy(
  context: CheckContext,
  side: SideCopy & { forge: ForgeProject },
): Promise<SideCopy & { forge: ForgeProject }> {
  const folder = context.temporaryFolder();
  await cp(side.folder, folder, { recursive: true, verbatimSymlinks: true, preserveTimestamps: true });
  const root = join(folder, context.project);
  return {
    folder,
    root,
    problems: side.problems,
    forge: side.forge.movedTo(root, context.temporaryFolder()),
  };
}

/** Forge may use a `.env`, or a compiler given by path, that the user or the base chose; not one that the change brings. */
function trustedByBase(context: CheckContext): { environmentFile: boolean; compiler: boolean } {
  const { change, config, project } = context;
  const isBrought = (name: string): boolean =>
    change.files.some(
      ({ path, status, isUntracked }) =>
        path === joinPaths(project, name) && status !== "deleted" && !isUntracked,
    );
  const compilerIn = (side: "base" | "head"): string | undefined => {
    try {
      return new Workspace(change[side], { profile: profileOf(config) }).layoutAt(project).compiler;
    } catch {
      // Forge, the authority on its settings, reports the fault.
      return undefined;
    }
  };
  const chosen = compilerIn("head");
  const path = chosen === undefined || /^v?\d+\.\d+\.\d+/.test(chosen) ? undefined : chosen;
  const isAsBefore = !isBrought(FOUNDRY_CONFIG) || chosen === compilerIn("base");
  return {
    environmentFile: !isBrought(".env"),
    compiler:
      variable("FOUNDRY_SOLC") !== undefined || (path !== undefined && isAsBefore && !isBrought(path)),
  };
}
