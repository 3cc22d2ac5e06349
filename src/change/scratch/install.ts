import { createHash } from "node:crypto";
import { existsSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { temporaryFolder } from "../../support/cleanup.js";
import { UserError } from "../../support/errors.js";
import { diskTree, type FileTree } from "../../support/file-tree.js";
import { isUnder, isWithin, joinPaths, relativePath } from "../../support/paths.js";
import { run } from "../../support/process.js";
import type { Change } from "../change.js";
import { gitFields } from "../git.js";
import { NPM_MANIFEST } from "./npm-manifest.js";
import type { Installer } from "./package-managers.js";
import { copyFiles, type CopyPlan, type Installation } from "./working-copy.js";

export interface InstallRequest {
  /** The folder of the lockfiles. */
  folder: string;
  installers: Installer[];
  /** It holds no token: a package manager reads settings that the change can edit. */
  env: NodeJS.ProcessEnv;
  timeoutSeconds: number;
  progress: (message: string) => void;
}

const OTHER_INPUT = /\.(tgz|patch)$|(^|\/)(\.npmrc|\.yarnrc(\.yml)?|bunfig\.toml|pnpm-workspace\.yaml)$/;
/** The only failures that other flags can cure. */
const MISMATCH = /\b(ERESOLVE|EUSAGE)\b/;
/** Yarn numbers all its messages. Those left out are its progress and its warnings about peers, scripts and versions. */
const ERROR_LINE = /^(?!.*YN\d{4}).*(\berror\b|ERR)|YN(?!00(0[02457]|13|32|6[0128]|76|8[5-8]))\d{4}/;
const SHOWN_LINES = 4;

/** Sides and commits whose manifests are alike share one installation. */
const installations = new Map<string, Promise<Installation>>();

async function keyOf(change: Change, side: CopyPlan["side"], folder: string): Promise<string> {
  const tracked = change.headCommit === "" ? [] : await gitFields(change.repository, ["ls-files", "-z"]);
  const paths = new Set([
    ...tracked,
    ...change.files.flatMap(({ path, basePath = path }) => [path, basePath]),
  ]);
  const hash = createHash("sha256").update(folder);
  for (const path of [...paths].filter((each) => NPM_MANIFEST.test(each) || OTHER_INPUT.test(each)).sort()) {
    const content = change[side].read(path);
    if (content) hash.update(`\0${path}\0`).update(content);
  }
  return hash.digest("hex");
}

function moduleFolders(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) =>
      name === "node_modules" ? joinPaths(folder, name) : moduleFolders(root, joinPaths(folder, name)),
    );
}

/** Undefined when it worked; otherwise why not. */
async function attempt(
  installer: Installer,
  cwd: string,
  request: InstallRequest,
): Promise<string | undefined> {
  const { progress, timeoutSeconds } = request;
  const env = { ...request.env, ...installer.env, CI: "true", NODE_ENV: undefined, PWD: cwd };
  progress(`Installing the packages of ${installer.lockfile} in a scratch folder`);
  let failure: string | undefined;
  const commands = await installer.commands(() => {
    progress("Downloading the package manager");
  });
  for (const [program = "", ...args] of commands) {
    const { code, stdout, stderr } = await run(program, args, { cwd, env, timeoutSeconds });
    if (code === 0) return undefined;
    const lines = stripVTControlCharacters(`${stderr}\n${stdout.toString()}`).split("\n");
    const errors = lines
      .filter((line) => ERROR_LINE.test(line))
      .map((line) => line.replace(/^npm (error|ERR!)/, "").trim());
    failure ??= (errors.length > 0 ? errors : lines).filter(Boolean).slice(0, SHOWN_LINES).join(" ");
    if (!MISMATCH.test(stderr)) break;
  }
  return failure;
}

async function install(change: Change, plan: CopyPlan, request: InstallRequest): Promise<Installation> {
  const { path: root, remove } = temporaryFolder();
  await copyFiles(change, plan, root);
  const failures: string[] = [];
  for (const installer of request.installers) {
    // At first these are links into the user's own packages, which an install must not write through.
    for (const folder of moduleFolders(root, "")) rmSync(join(root, folder), { recursive: true });
    const failure = await attempt(installer, join(root, request.folder), request).catch((error: unknown) => {
      if (error instanceof UserError) return error.message;
      throw error;
    });
    if (failure === undefined) return { root, folders: moduleFolders(root, request.folder) };
    failures.push(`Installing from \`${installer.lockfile}\` failed: ${failure.replaceAll(`${root}/`, "")}`);
  }
  remove();
  throw new UserError(failures.join("\n"));
}

/** Installs a side's npm packages from its lockfile, away from the user's files, with scripts off. */
export async function installPackages(
  change: Change,
  plan: CopyPlan,
  request: InstallRequest,
): Promise<Installation> {
  const key = await keyOf(change, plan.side, request.folder);
  const installation = installations.get(key) ?? install(change, plan, request);
  installations.set(key, installation);
  return installation;
}

/** Where a path of an installed package really is. A workspace's package is a link back to the sources. */
export function followLinks({ root }: Installation, path: string): string {
  const real = existsSync(join(root, path)) ? realpathSync(join(root, path)) : undefined;
  if (real !== undefined) return isWithin(root, real) ? relativePath(root, real) : path;
  const parent = joinPaths(path, "..");
  return path === ""
    ? path
    : joinPaths(followLinks({ root, folders: [] }, parent), path.slice(parent.length));
}

/** `tree` as it would be with the packages installed in it. */
export function withInstallation(tree: FileTree, installation: Installation): FileTree {
  const installed = diskTree(installation.root);
  const isInstalled = (path: string): boolean => installation.folders.some((folder) => isUnder(folder, path));
  const locate = (path: string): [FileTree, string] => {
    const real = isInstalled(path) ? followLinks(installation, path) : path;
    return [isInstalled(real) ? installed : tree, real];
  };
  return {
    realPath: (path) =>
      isInstalled(path) ? followLinks(installation, path) : (tree.realPath?.(path) ?? path),
    read(path) {
      const [source, real] = locate(path);
      return source.read(real);
    },
    list(folder) {
      const [source, real] = locate(folder);
      return source.list(real);
    },
  };
}
