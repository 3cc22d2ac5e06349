import * as z from "zod";
import type { FileTree } from "../../support/file-tree.js";
import { UserError } from "../../support/errors.js";
import { joinPaths } from "../../support/paths.js";
import { decodeText } from "../../support/text.js";

export const NPM_MANIFEST =
  /(^|\/)(package\.json|package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?)$/;

const specs = z.record(z.string(), z.string()).optional();
const manifestSchema = z.object({
  name: z.string().optional(),
  version: z.string().optional(),
  packageManager: z.string().optional(),
  dependencies: specs,
  devDependencies: specs,
  optionalDependencies: specs,
});

const lockEntries = z
  .record(z.string(), z.object({ version: z.string().optional(), resolved: z.string().optional() }))
  .optional();
const npmLockSchema = z.object({ packages: lockEntries, dependencies: lockEntries });

function readText(tree: FileTree, path: string): string | undefined {
  const bytes = tree.read(path);
  return bytes && decodeText(bytes, path).text.replaceAll("\r\n", "\n");
}

function readJson<T>(tree: FileTree, path: string, schema: z.ZodType<T>): T | undefined {
  const text = readText(tree, path);
  try {
    return text === undefined ? undefined : schema.parse(JSON.parse(text));
  } catch {
    throw new UserError(`${path} is not valid.`);
  }
}

export function readManifest(tree: FileTree, folder: string): z.infer<typeof manifestSchema> | undefined {
  return readJson(tree, joinPaths(folder, "package.json"), manifestSchema);
}

/** Finds a dependency's locked version or git source, given the importing folder relative to the lockfile. */
type Lookup = (name: string, spec: string, importer: string) => string | undefined;

const escape = (text: string): string => text.replaceAll(/[$()*+.?[\\\]^{|}]/g, "\\$&");
const capture = (text: string, pattern: string): string | undefined =>
  new RegExp(pattern, "m").exec(text)?.[1];

const TEXT_LOCKFILES: Record<string, (text: string) => Lookup> = {
  "yarn.lock": (text) => (name, spec) => {
    const heading = `^(?:\\S.*, )?"?${escape(name)}@(?:npm:)?${escape(spec.replace(/^npm:/, ""))}[",:].*\\n`;
    const commit = capture(text, `${heading}(?:  .*\\n)*?  resol.*(?:tar\\.gz/|#|commit=)([0-9a-f]{40})"`);
    if (isGit(spec) && commit !== undefined) return `${spec.replace(/#.*/, "")}#${commit}`;
    return capture(text, `${heading}  version:? "?([^"\\n]+)`);
  },
  "pnpm-lock.yaml": (text) => (name, _spec, importer) => {
    const section = capture(text, `^  ${escape(importer || ".")}:\\n((?:    .*\\n)+)`) ?? text;
    return capture(
      section,
      `^ +'?${escape(name)}'?:\\n +specifier: .*\\n +version: (?:[^\\s(]+@)?(\\d[^(\\s]*)`,
    );
  },
  "bun.lock": (text) => (name) => capture(text, `^ +"${escape(name)}": \\["\\S+@(\\d[^"]*)"`),
};

function isGit(spec: string): boolean {
  return /^(git\+|git:|github:)|\.git(#|$)|^[\w-]+\/[\w.-]+(#|$)/.test(spec);
}

function npmLookup(lock: z.infer<typeof npmLockSchema>): Lookup {
  return (name, _spec, importer) => {
    const entry =
      lock.packages?.[joinPaths(importer, "node_modules", name)] ??
      lock.packages?.[`node_modules/${name}`] ??
      lock.dependencies?.[name];
    return entry?.resolved?.startsWith("git+") ? entry.resolved : entry?.version;
  };
}

export function foldersUpFrom(folder: string): string[] {
  return folder === "" ? [""] : [folder, ...foldersUpFrom(joinPaths(folder, ".."))];
}

function lockIn(tree: FileTree, folder: string): { lookup: Lookup; hoisted: string[] } | undefined {
  const lock =
    readJson(tree, joinPaths(folder, "npm-shrinkwrap.json"), npmLockSchema) ??
    readJson(tree, joinPaths(folder, "package-lock.json"), npmLockSchema);
  if (lock) {
    const names = Object.keys(lock.packages ?? {}).flatMap(
      (key) => /^node_modules\/((?:@[^/]+\/)?[^/]+)$/.exec(key)?.[1] ?? [],
    );
    return { lookup: npmLookup(lock), hoisted: names };
  }
  for (const [file, lookupIn] of Object.entries(TEXT_LOCKFILES)) {
    const text = readText(tree, joinPaths(folder, file));
    if (text !== undefined) return { lookup: lookupIn(text), hoisted: [] };
  }
  return undefined;
}

/**
 * The packages that a folder can import, each as the narrowest spec that is known: the locked version,
 * or else what package.json asks for. A `file:` path is made relative to the repository root.
 */
export function wantedPackages(tree: FileTree, project: string): Map<string, string> {
  const wanted = new Map<string, string>();
  for (const folder of foldersUpFrom(project).reverse()) {
    const manifest = readManifest(tree, folder);
    if (!manifest) continue;
    const [found] = foldersUpFrom(folder).flatMap((lockFolder) => {
      const lock = lockIn(tree, lockFolder);
      return lock ? [{ ...lock, importer: folder.slice(lockFolder.length).replace(/^\//, "") }] : [];
    });
    const indirect = (found?.hoisted ?? [])
      .filter((name) => !wanted.has(name))
      .map((name) => [name, "*"] as const);
    const direct = {
      ...manifest.optionalDependencies,
      ...manifest.devDependencies,
      ...manifest.dependencies,
    };
    for (const [name, spec] of [...indirect, ...Object.entries(direct)]) {
      const local = /^(?:file:|link:|(?=\.\.?\/))(.*)/.exec(spec)?.[1];
      const locked = found?.lookup(name, spec, found.importer);
      const alias = /^npm:.+@/.exec(spec)?.[0] ?? "";
      if (local !== undefined)
        wanted.set(name, `file:${local.startsWith("/") ? local : joinPaths(folder, local)}`);
      else if (locked === undefined || /^(workspace|https?):/.test(spec)) wanted.set(name, spec);
      else wanted.set(name, isGit(spec) && !isGit(locked) ? spec : alias + locked.replace(alias, ""));
    }
  }
  return wanted;
}
