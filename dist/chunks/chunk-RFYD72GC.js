import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  require_coerce,
  require_valid
} from "./chunk-4I2BNUBJ.js";
import {
  Workspace
} from "./chunk-QI3U6BDY.js";
import {
  parseToml
} from "./chunk-SA4RYNZ3.js";
import {
  joinPaths
} from "./chunk-JXJ2CHSR.js";
import {
  ZodError,
  array,
  boolean,
  looseObject,
  object,
  record,
  string,
  union,
  unknown
} from "./chunk-35PUR3DK.js";
import {
  run,
  untrustedEnvironment
} from "./chunk-MUTUMI4N.js";
import {
  decodeText
} from "./chunk-RNFZID4C.js";
import {
  UserError
} from "./chunk-T33RERRH.js";
import {
  __toESM
} from "./chunk-LZQXQOPJ.js";

// src/change/scratch/lockfiles.ts
var NPM_MANIFEST = /(^|\/)(package\.json|package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?)$/;
var specs = record(string(), string()).optional();
var manifestSchema = object({
  name: string().optional(),
  version: string().optional(),
  packageManager: string().optional(),
  dependencies: specs,
  devDependencies: specs,
  optionalDependencies: specs
});
var lockEntries = record(string(), object({ version: string().optional(), resolved: string().optional() })).optional();
var npmLockSchema = object({ packages: lockEntries, dependencies: lockEntries });
function readText(tree, path) {
  const bytes = tree.read(path);
  return bytes && decodeText(bytes, path).text.replaceAll("\r\n", "\n");
}
function readJson(tree, path, schema) {
  const text = readText(tree, path);
  try {
    return text === void 0 ? void 0 : schema.parse(JSON.parse(text));
  } catch {
    throw new UserError(`${path} is not valid.`);
  }
}
function readManifest(tree, folder) {
  return readJson(tree, joinPaths(folder, "package.json"), manifestSchema);
}
var escape = (text) => text.replaceAll(/[$()*+.?[\\\]^{|}]/g, "\\$&");
var capture = (text, pattern) => new RegExp(pattern, "m").exec(text)?.[1];
var TEXT_LOCKFILES = {
  "yarn.lock": (text) => (name, spec) => {
    const heading = `^(?:\\S.*, )?"?${escape(name)}@(?:npm:)?${escape(spec.replace(/^npm:/, ""))}[",:].*\\n`;
    const commit = capture(text, `${heading}(?:  .*\\n)*?  resol.*(?:tar\\.gz/|#|commit=)([0-9a-f]{40})"`);
    if (isGit(spec) && commit !== void 0) return `${spec.replace(/#.*/, "")}#${commit}`;
    return capture(text, `${heading}  version:? "?([^"\\n]+)`);
  },
  "pnpm-lock.yaml": (text) => (name, _spec, importer) => {
    const section = capture(text, `^  ${escape(importer || ".")}:\\n((?:    .*\\n)+)`) ?? text;
    return capture(
      section,
      `^ +'?${escape(name)}'?:\\n +specifier: .*\\n +version: (?:[^\\s(]+@)?(\\d[^(\\s]*)`
    );
  },
  "bun.lock": (text) => (name) => capture(text, `^ +"${escape(name)}": \\["\\S+@(\\d[^"]*)"`)
};
function isGit(spec) {
  return /^(git\+|git:|github:)|\.git(#|$)|^[\w-]+\/[\w.-]+(#|$)/.test(spec);
}
function npmLookup(lock) {
  return (name, _spec, importer) => {
    const entry = lock.packages?.[joinPaths(importer, "node_modules", name)] ?? lock.packages?.[`node_modules/${name}`] ?? lock.dependencies?.[name];
    return entry?.resolved?.startsWith("git+") ? entry.resolved : entry?.version;
  };
}
function foldersUpFrom(folder) {
  return folder === "" ? [""] : [folder, ...foldersUpFrom(joinPaths(folder, ".."))];
}
function lockIn(tree, folder) {
  const lock = readJson(tree, joinPaths(folder, "npm-shrinkwrap.json"), npmLockSchema) ?? readJson(tree, joinPaths(folder, "package-lock.json"), npmLockSchema);
  if (lock) {
    const names = Object.keys(lock.packages ?? {}).flatMap(
      (key) => /^node_modules\/((?:@[^/]+\/)?[^/]+)$/.exec(key)?.[1] ?? []
    );
    return { lookup: npmLookup(lock), hoisted: names };
  }
  for (const [file, lookupIn] of Object.entries(TEXT_LOCKFILES)) {
    const text = readText(tree, joinPaths(folder, file));
    if (text !== void 0) return { lookup: lookupIn(text), hoisted: [] };
  }
  return void 0;
}
function wantedPackages(tree, project) {
  const wanted = /* @__PURE__ */ new Map();
  for (const folder of foldersUpFrom(project).reverse()) {
    const manifest = readManifest(tree, folder);
    if (!manifest) continue;
    const [found] = foldersUpFrom(folder).flatMap((lockFolder) => {
      const lock = lockIn(tree, lockFolder);
      return lock ? [{ ...lock, importer: folder.slice(lockFolder.length).replace(/^\//, "") }] : [];
    });
    const indirect = (found?.hoisted ?? []).filter((name) => !wanted.has(name)).map((name) => [name, "*"]);
    const direct = {
      ...manifest.optionalDependencies,
      ...manifest.devDependencies,
      ...manifest.dependencies
    };
    for (const [name, spec] of [...indirect, ...Object.entries(direct)]) {
      const local = /^(?:file:|link:|(?=\.\.?\/))(.*)/.exec(spec)?.[1];
      const locked = found?.lookup(name, spec, found.importer);
      const alias = /^npm:.+@/.exec(spec)?.[0] ?? "";
      if (local !== void 0)
        wanted.set(name, `file:${local.startsWith("/") ? local : joinPaths(folder, local)}`);
      else if (locked === void 0 || /^(workspace|https?):/.test(spec)) wanted.set(name, spec);
      else wanted.set(name, isGit(spec) && !isGit(locked) ? spec : alias + locked.replace(alias, ""));
    }
  }
  return wanted;
}

// src/forge/manifest.ts
var FOUNDRY_CONFIG = "foundry.toml";
var profileSchema = object({
  test: string().optional(),
  out: string().optional(),
  cache_path: string().optional(),
  libs: array(string()).optional(),
  ffi: boolean().optional(),
  fs_permissions: array(object({ path: string() })).optional(),
  extends: union([string(), object({ path: string() }).transform(({ path }) => path)]).optional()
});
var manifestSchema2 = object({
  profile: record(string(), profileSchema).default({}),
  dependencies: record(string(), unknown()).default({})
});
var soldeerLockSchema = object({
  dependencies: array(looseObject({ name: string(), version: string() })).default([])
});
function readLeniently(tree, path, schema) {
  try {
    return schema.parse(parseToml(tree.read(path) ?? Buffer.alloc(0), path));
  } catch (error) {
    if (error instanceof UserError || error instanceof ZodError) return schema.parse({});
    throw error;
  }
}
function isFoundryProject(tree, project) {
  return tree.read(joinPaths(project, FOUNDRY_CONFIG)) !== void 0;
}
function readManifest2(tree, project) {
  const { profile, dependencies } = readLeniently(tree, joinPaths(project, FOUNDRY_CONFIG), manifestSchema2);
  const lock = readLeniently(tree, joinPaths(project, "soldeer.lock"), soldeerLockSchema);
  const profiles = Object.values(profile);
  const inProject = (paths) => paths.flatMap((path) => path === void 0 ? [] : joinPaths(project, path));
  const outputFolders = inProject([
    "out",
    "cache",
    ...profiles.flatMap(({ out, cache_path }) => [out, cache_path])
  ]);
  const readable = profiles.flatMap(({ fs_permissions = [] }) => fs_permissions.map(({ path }) => path));
  const scripts = profiles.some(({ ffi }) => ffi) ? ["test", ...profiles.map(({ test }) => test)] : [];
  const soldeer = Object.entries(dependencies).map(([name, declared]) => {
    const locked = lock.dependencies.find((entry) => entry.name === name);
    const exact = union([
      string(),
      object({ version: string() }).transform(({ version: version2 }) => version2)
    ]);
    const version = locked?.version ?? /^=?(\d[\w.-]*)$/.exec(exact.safeParse(declared).data ?? "")?.[1];
    const folder = version && joinPaths(project, "dependencies", `${name}-${version}`.replaceAll("/", "-"));
    return [name, { source: JSON.stringify([declared, locked]), folder }];
  });
  return {
    outputFolders: outputFolders.filter((folder) => folder !== project),
    dependencyFolders: inProject(["lib", "dependencies", ...profiles.flatMap(({ libs = [] }) => libs)]),
    otherInputs: inProject([...readable, ...scripts, ...profiles.map((entry) => entry.extends)]),
    soldeer: new Map(soldeer)
  };
}

// src/checks/sides/hardhat.ts
var import_coerce = __toESM(require_coerce(), 1);
var import_valid = __toESM(require_valid(), 1);
import { delimiter, dirname } from "node:path";
var HARDHAT_CONFIG = /^hardhat\.config\.[cm]?[jt]s$/;
function hardhatConfig(tree, project) {
  return tree.list(project).find(({ name }) => HARDHAT_CONFIG.test(name))?.name;
}
function hardhatVersion(tree, project) {
  if (hardhatConfig(tree, project) === void 0) return void 0;
  const wanted = wantedPackages(tree, project).get("hardhat") ?? "";
  const [installed] = foldersUpFrom(project).flatMap(
    (folder) => readManifest(tree, joinPaths(folder, "node_modules/hardhat"))?.version ?? []
  );
  return (0, import_valid.default)(wanted) ?? installed ?? (0, import_coerce.default)(wanted)?.version;
}
function isHardhat3(tree, project) {
  return Number.parseInt(hardhatVersion(tree, project) ?? "") >= 3;
}
var TEST_PATH = /(^|\/)(tests?|specs?|__tests__)\/|\.(test|spec)\.[cm]?[jt]s$/;
var FIXTURE_PATH = /^\/?(deploy|ignition|scripts?|tasks|helpers|utils)\/.*\.[cm]?[jt]s$/;
function isTestScript({ config, project }, path) {
  const inProject = path.slice(project.length);
  return TEST_PATH.test(inProject) || config.gas.command === void 0 && FIXTURE_PATH.test(inProject);
}
function isTestedByHardhat({ change, project }) {
  if (hardhatConfig(change.head, project) === void 0) return false;
  return [change.head, change.base].every((tree) => {
    if (!isFoundryProject(tree, project)) return true;
    const holdsTests = (path) => /\bfunction\s+(test|invariant)/.test(String(tree.read(path)));
    const workspace = new Workspace(tree);
    return !workspace.filesIn(project).some((path) => workspace.roleOf(project, path) === "test" && holdsTests(path));
  });
}
var runsHardhat3 = (version) => Number(/\d+/.exec(version)?.[0]) >= 22;
async function scriptEnvironment({ change, project }) {
  const env = untrustedEnvironment();
  const own = dirname(process.execPath);
  const usual = { ...env, PATH: [env.PATH ?? [], own].flat().join(delimiter) };
  if (!isHardhat3(change.head, project)) return usual;
  const onPath = (await run("node", ["--version"], { cwd: own, env: usual })).stdout.toString().trim();
  if (runsHardhat3(onPath)) return usual;
  if (runsHardhat3(process.version)) return { ...env, PATH: [own, env.PATH ?? []].flat().join(delimiter) };
  throw new UserError(`Hardhat 3 needs Node 22 or later, and the \`node\` on the PATH is ${onPath}.`);
}

export {
  NPM_MANIFEST,
  readManifest,
  foldersUpFrom,
  wantedPackages,
  FOUNDRY_CONFIG,
  isFoundryProject,
  readManifest2,
  HARDHAT_CONFIG,
  hardhatConfig,
  hardhatVersion,
  isHardhat3,
  isTestScript,
  isTestedByHardhat,
  scriptEnvironment
};
