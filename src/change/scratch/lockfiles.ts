import JSON5 from "json5";
import { parse as parseYaml } from "yaml";
import * as z from "zod";
import { UserError } from "../../support/errors.js";
import type { FileTree } from "../../support/file-tree.js";
import { joinPaths, foldersUpFrom } from "../../support/paths.js";
import { readText, readJson, readManifest } from "./npm-manifest.js";

const lockEntries = z
  .record(z.string(), z.object({ version: z.string().optional(), resolved: z.string().optional() }))
  .optional();
const npmLockSchema = z.object({ packages: lockEntries, dependencies: lockEntries });

/** Finds a dependency's locked version or git source, given the importing folder relative to the lockfile. */
type Lookup = (name: string, spec: string, importer: string) => string | undefined;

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

const YAML = { schema: "failsafe", uniqueKeys: false, logLevel: "silent" } as const;

/** Yarn 1 has a syntax of its own, which is YAML once each heading is one key and each field has a colon. */
function yarnAsYaml(text: string): string {
  if (/^__metadata:/m.test(text)) return text;
  return text
    .replace(/^([^\s#].*):$/gm, (_, heading: string) => `? ${JSON.stringify(heading.replaceAll('"', ""))}\n:`)
    .replace(/^( +(?:"[^"\n]*"|[^\s":]+)) /gm, "$1: ");
}

const yarnLockSchema = z.record(
  z.string(),
  z.object({ version: z.string(), resolved: z.string(), resolution: z.string() }).partial(),
);

function yarnLookup(text: string): Lookup {
  const lock = yarnLockSchema.parse(parseYaml(yarnAsYaml(text), YAML) ?? {});
  const entries = new Map(
    Object.entries(lock).flatMap(([heading, entry]) =>
      heading.split(", ").map((key) => [key, entry] as const),
    ),
  );
  return (name, spec) => {
    const entry = entries.get(`${name}@${spec}`) ?? entries.get(`${name}@npm:${spec}`);
    const commit = /(?:tar\.gz\/|#|commit=)([0-9a-f]{40})$/.exec(
      entry?.resolved ?? entry?.resolution ?? "",
    )?.[1];
    return isGit(spec) && commit !== undefined ? `${spec.replace(/#.*/, "")}#${commit}` : entry?.version;
  };
}

/** Before format 6 an entry is the version alone. */
const pnpmEntries = z
  .record(
    z.string(),
    z.union([z.string(), z.object({ version: z.string() }).transform(({ version }) => version)]),
  )
  .optional();
const pnpmImporter = z.object({
  dependencies: pnpmEntries,
  devDependencies: pnpmEntries,
  optionalDependencies: pnpmEntries,
});
const pnpmLockSchema = pnpmImporter.extend({ importers: z.record(z.string(), pnpmImporter).optional() });

function pnpmLookup(text: string): Lookup {
  // A first document, if there are two, locks pnpm itself. The list of packages is long and not needed.
  const head =
    text
      .split(/^---$/m)
      .at(-1)
      ?.split(/^packages:/m)[0] ?? "";
  const lock = pnpmLockSchema.parse(parseYaml(head, YAML) ?? {});
  return (name, _spec, importer) => {
    const own = lock.importers ? lock.importers[importer || "."] : lock;
    const locked =
      own?.dependencies?.[name] ?? own?.devDependencies?.[name] ?? own?.optionalDependencies?.[name];
    return /^(?:[^(_]+?@)??(\d+\.\d[^(_]*)/.exec(locked ?? "")?.[1];
  };
}

const bunLockSchema = z.object({
  packages: z.record(z.string(), z.tuple([z.string()], z.unknown())).optional(),
});

function bunLookup(text: string): Lookup {
  const { packages } = bunLockSchema.parse(JSON5.parse(text));
  return (name) => /.@(\d[^@]*)$/.exec(packages?.[name]?.[0] ?? "")?.[1];
}

const TEXT_LOCKFILES = { "yarn.lock": yarnLookup, "pnpm-lock.yaml": pnpmLookup, "bun.lock": bunLookup };

/** By text: a review asks about the same few files many times, and a large one takes a second to parse. */
const parsed = new Map<string, Lookup>();
const MOST_KEPT = 8;

function lookupOf(text: string, path: string, parse: (text: string) => Lookup): Lookup {
  try {
    const lookup = parsed.get(text) ?? parse(text);
    if (parsed.size >= MOST_KEPT) parsed.clear();
    parsed.set(text, lookup);
    return lookup;
  } catch {
    throw new UserError(`${path} is not valid.`);
  }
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
  for (const [file, parse] of Object.entries(TEXT_LOCKFILES)) {
    const text = readText(tree, joinPaths(folder, file));
    if (text !== undefined) return { lookup: lookupOf(text, joinPaths(folder, file), parse), hoisted: [] };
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
