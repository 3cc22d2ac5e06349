import { createHash } from "node:crypto";
import { createReadStream, existsSync, mkdirSync, readdirSync, renameSync } from "node:fs";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { withTemporaryFolder } from "./cleanup.js";
import { cacheFolder } from "./environment.js";
import { UserError } from "./errors.js";
import { findOnPath, run } from "./process.js";

const DOWNLOAD_SECONDS = 600;

interface PackageRequest {
  /** Anything that `npm pack` takes, such as `solc@0.8.26`. */
  spec: string;
  /** The tarball's expected hash. npm itself checks a download against the registry's. */
  integrity?: string;
}

export function npmCommand(): [string, ...string[]] {
  const nodeFolder = dirname(process.execPath);
  const besideNode = ["../lib/node_modules", "node_modules"]
    .map((modules) => join(nodeFolder, modules, "npm/bin/npm-cli.js"))
    .find((script) => existsSync(script));
  const onPath = findOnPath("npm");
  return onPath === undefined && besideNode !== undefined ? [process.execPath, besideNode] : ["npm"];
}

async function verify(tarball: string, { spec, integrity }: PackageRequest): Promise<void> {
  if (integrity === undefined) return;
  const [algorithm = "sha512"] = integrity.split("-");
  const hash = createHash(algorithm);
  await pipeline(createReadStream(tarball), hash);
  const actual = `${algorithm}-${hash.digest("base64")}`;
  if (!integrity.split(" ").includes(actual)) {
    throw new UserError(`${spec} failed its integrity check: expected ${integrity}, got ${actual}.`);
  }
}

/** Unpacks one package into `folder`, without its dependencies and without running its scripts. */
export async function unpackPackage(request: PackageRequest, folder: string): Promise<void> {
  await withTemporaryFolder(async (download) => {
    const [program, ...prefix] = npmCommand();
    // `--prefix` keeps the .npmrc of the project under review out of it; the user's own settings apply.
    const flags = ["--ignore-scripts", "--prefer-offline", "--loglevel=error", `--prefix=${download}`];
    const args = [...prefix, "pack", ...flags, "--dry-run=false", "--", request.spec];
    const { code, stderr } = await run(program, args, { cwd: download, timeoutSeconds: DOWNLOAD_SECONDS });
    const tarball = readdirSync(download).find((name) => name.endsWith(".tgz"));
    if (code !== 0 || tarball === undefined) {
      const cause = stderr.split("\n").slice(0, 3).join(" ").replaceAll("npm error ", "");
      throw new UserError(`npm could not fetch ${request.spec}: ${cause}`);
    }
    await verify(join(download, tarball), request);
    const { extract } = await import("tar");
    mkdirSync(folder, { recursive: true });
    await extract({ file: join(download, tarball), cwd: folder, strip: 1, preserveOwner: false });
  });
}

const installs = new Map<string, Promise<string>>();

async function install(request: PackageRequest, folder: string, onDownload: () => void): Promise<string> {
  if (existsSync(folder)) return folder;
  onDownload();
  mkdirSync(dirname(folder), { recursive: true });
  // Unpacked beside its final place and renamed, so that no other run sees half a tool.
  await withTemporaryFolder(async (staging) => {
    await unpackPackage(request, join(staging, "package"));
    try {
      renameSync(join(staging, "package"), folder);
    } catch (error) {
      if (!existsSync(folder)) throw error;
    }
  }, dirname(folder));
  return folder;
}

/** The folder of a tool from npm, which is downloaded the first time only. */
export function cachedPackage(request: PackageRequest, onDownload: () => void): Promise<string> {
  const folder = cacheFolder("tools", request.spec.replace(/^@/, "").replaceAll(/[@/]/g, "-"));
  const installing = installs.get(folder) ?? install(request, folder, onDownload);
  installs.set(folder, installing);
  return installing;
}
