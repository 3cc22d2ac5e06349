import JSON5 from "json5";
import { parse as parseYaml } from "yaml";
import * as z from "zod";
import { foldersUpFrom, joinPaths } from "../../support/paths.js";

export interface Locked {
  /** The package's name in the registry, if it may be installed under an alias. */
  name?: string;
  version?: string;
  /** Of a git dependency. */
  commit?: string;
  /** Where a git dependency comes from, with its commit, if the lockfile gives that in a form that npm fetches. */
  source?: string;
  isWorkspace?: boolean;
}

export interface Lockfile {
  /** `importer` is the folder of the package.json that asks, relative to the lockfile. */
  find: (name: string, spec: string, importer: string) => Locked | undefined;
  /** The packages that any folder can import, whether it asks for them or not. */
  hoisted?: string[];
}

const YAML = { schema: "failsafe", uniqueKeys: false, logLevel: "error" } as const;

const commitIn = (source = ""): string | undefined =>
  /(?:tar\.gz\/|#|commit=|^github\.com\/.*\/)([0-9a-f]{7,40})(?:$|[(_&])/.exec(source)?.[1];

const npmEntries = z
  .record(
    z.string(),
    z.object({ name: z.string(), version: z.string(), resolved: z.string(), link: z.boolean() }).partial(),
  )
  .default({});
const npmSchema = z.object({ packages: npmEntries, dependencies: npmEntries });

function npm(text: string): Lockfile {
  const { packages, dependencies } = npmSchema.parse(JSON.parse(text));
  return {
    hoisted: Object.keys(packages).flatMap(
      (key) => /^node_modules\/((?:@[^/]+\/)?[^/]+)$/.exec(key)?.[1] ?? [],
    ),
    find(name, _spec, importer) {
      const entry =
        foldersUpFrom(importer)
          .map((folder) => packages[joinPaths(folder, "node_modules", name)])
          .find(Boolean) ?? dependencies[name];
      if (!entry) return undefined;
      // In format 1, the version of an alias or a git dependency is its whole spec.
      const [, alias, version] = /^(?:npm:(.+)@)?(\d.*)/.exec(entry.version ?? "") ?? [];
      const source = [entry.resolved, entry.version].find((each) => each?.startsWith("git"));
      return { name: entry.name ?? alias, version, source, isWorkspace: entry.link };
    },
  };
}

/** Yarn 1 has a syntax of its own, which is YAML once each heading is one key and each field has a colon. */
function yarnAsYaml(text: string): string {
  if (/^"?__metadata"?:/m.test(text)) return text;
  return text
    .replace(/[ \t]+$/gm, "")
    .replace(/^([^\s#].*):$/gm, (_, heading: string) => `? ${JSON.stringify(heading.replaceAll('"', ""))}\n:`)
    .replace(/^( +(?:"[^"\n]*"|[^\s":]+)) /gm, "$1: ");
}

const yarnSchema = z.record(
  z.string(),
  z.object({ version: z.string(), resolved: z.string(), resolution: z.string() }).partial(),
);

function yarn(text: string): Lockfile {
  const entries = new Map(
    Object.entries(yarnSchema.parse(parseYaml(yarnAsYaml(text), YAML) ?? {})).flatMap(([heading, entry]) =>
      heading.split(", ").map((key) => [key, entry] as const),
    ),
  );
  return {
    find(name, spec) {
      const entry = entries.get(`${name}@${spec}`) ?? entries.get(`${name}@npm:${spec}`);
      return (
        entry && {
          version: entry.version,
          commit: commitIn(entry.resolved ?? entry.resolution),
          isWorkspace: entry.resolution?.includes("@workspace:"),
        }
      );
    },
  };
}

const catalog = z.record(z.string(), z.string());
const yarnSettings = z.object({ catalog, catalogs: z.record(z.string(), catalog) }).partial();

/** The range that `catalog:` or `catalog:NAME` stands for. Yarn keeps it in `.yarnrc.yml`, not in its lockfile. */
export function yarnCatalogSpec(settings: string, name: string, spec: string): string | undefined {
  const { catalog, catalogs } = yarnSettings.parse(parseYaml(settings, YAML) ?? {});
  return (spec === "catalog:" ? catalog : catalogs?.[spec.slice("catalog:".length)])?.[name];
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
const pnpmSchema = pnpmImporter.extend({ importers: z.record(z.string(), pnpmImporter).optional() });

/** `1.2.3`, or for an alias `name@1.2.3`, `/name@1.2.3` or `/name/1.2.3`. Its peers' versions may follow. */
const PNPM_VERSION = /^(?:\/?((?:@[^/]+\/)?[^/@(]+)[@/])??(\d+\.\d+\.\d[^(_]*)/;

function pnpm(text: string): Lockfile {
  // A first document, if there are two, locks pnpm itself. What is locked below the importers is long and not needed.
  const last = text.split(/^---\s*$/m).at(-1) ?? "";
  const sections = last.split(/^(?=[^\s#])/m).filter((section) => !/^(packages|snapshots):/.test(section));
  const lock = pnpmSchema.parse(parseYaml(sections.join(""), YAML) ?? {});
  return {
    find(name, _spec, importer) {
      const own = lock.importers ? lock.importers[importer || "."] : lock;
      const locked =
        own?.dependencies?.[name] ?? own?.devDependencies?.[name] ?? own?.optionalDependencies?.[name];
      if (locked === undefined) return undefined;
      const [, alias, version] = PNPM_VERSION.exec(locked) ?? [];
      return { name: alias, version, commit: commitIn(locked), isWorkspace: locked.startsWith("link:") };
    },
  };
}

const bunSchema = z.object({
  workspaces: z.record(z.string(), z.object({ name: z.string().optional() })).default({}),
  packages: z.record(z.string(), z.tuple([z.string()], z.unknown())).default({}),
});

function bun(text: string): Lockfile {
  const { workspaces, packages } = bunSchema.parse(JSON5.parse(text));
  return {
    find(name, _spec, importer) {
      // A version that only one workspace uses is listed below that workspace's name.
      const owner = importer === "" ? undefined : workspaces[importer]?.name;
      const entry = (owner === undefined ? undefined : packages[`${owner}/${name}`]) ?? packages[name];
      const [, realName, source] = /^(.[^@]*)@(.*)/.exec(entry?.[0] ?? "") ?? [];
      if (source === undefined) return undefined;
      return {
        name: realName,
        version: /^\d/.test(source) ? source : undefined,
        commit: commitIn(source),
        isWorkspace: source.startsWith("workspace:"),
      };
    },
  };
}

export const LOCKFILE_FORMATS = [
  { file: "npm-shrinkwrap.json", manager: "npm", parse: npm },
  { file: "package-lock.json", manager: "npm", parse: npm },
  { file: "yarn.lock", manager: "yarn", parse: yarn },
  { file: "pnpm-lock.yaml", manager: "pnpm", parse: pnpm },
  { file: "bun.lock", manager: "bun", parse: bun },
];
