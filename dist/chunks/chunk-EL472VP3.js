import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  cachedPackage,
  unpackPackage
} from "./chunk-2UGKDILI.js";
import {
  require_satisfies
} from "./chunk-A2NENWWU.js";
import {
  NPM_MANIFEST,
  foldersUpFrom,
  readManifest,
  readManifest2,
  wantedPackages
} from "./chunk-QAG7AKRC.js";
import {
  require_picomatch
} from "./chunk-X2OZJ5YZ.js";
import {
  filterArguments
} from "./chunk-YIAD5JCJ.js";
import {
  untrustedEnvironment,
  variable
} from "./chunk-OH24K5ET.js";
import {
  FILE_MODES,
  git,
  gitFields,
  isShallow,
  readBlobs,
  resolveCommit,
  tryGit
} from "./chunk-T4JO7VSU.js";
import {
  diskTree
} from "./chunk-LUUGQJDZ.js";
import {
  parse,
  stringify
} from "./chunk-AYIX7RI3.js";
import {
  isUnder,
  isWithin,
  joinPaths
} from "./chunk-JXJ2CHSR.js";
import {
  _enum,
  array,
  boolean,
  looseObject,
  number,
  object,
  record,
  string,
  union,
  unknown
} from "./chunk-35PUR3DK.js";
import {
  findOnPath,
  run,
  withTemporaryFolder
} from "./chunk-AIMSYHQJ.js";
import {
  UserError,
  messageOf
} from "./chunk-T33RERRH.js";
import {
  __toESM
} from "./chunk-LZQXQOPJ.js";

// src/checks/sides/side.ts
import { existsSync as existsSync8, mkdirSync as mkdirSync4, rmSync as rmSync3 } from "node:fs";
import { cp } from "node:fs/promises";
import { join as join8, resolve as resolve5 } from "node:path";

// src/change/scratch/working-copy.ts
import { existsSync as existsSync4, readdirSync as readdirSync3 } from "node:fs";
import { dirname as dirname2, join as join4, resolve as resolve2 } from "node:path";

// src/change/scratch/copy.ts
import {
  constants,
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync
} from "node:fs";
import { basename, dirname, join, relative } from "node:path";
var LARGEST_COPY = 50 * 1024 * 1024;
var BUILD_INPUT = /\.(sol|vy|vyi|yul)$|^(foundry\.toml|remappings\.txt)$/;
var TreeCopier = class {
  constructor(source, destination) {
    this.source = source;
    this.destination = destination;
  }
  source;
  destination;
  followed = /* @__PURE__ */ new Set();
  /** Copies one file, link or whole folder. */
  copy(path) {
    this.copyEntry(join(this.source, path), this.prepare(path));
  }
  write(path, content, mode) {
    writeFileSync(this.vacate(path), content, { mode });
  }
  /** Makes `path` a link as if it had been one in the working tree. */
  link(path, absoluteTarget) {
    this.placeLink(absoluteTarget, this.vacate(path));
  }
  /** Removes what is at `path` in the copy, and returns the place. Linked parents become real folders first. */
  vacate(path) {
    let folder = this.destination;
    for (const name of path.split("/").slice(0, -1)) {
      folder = join(folder, name);
      const status = lstatSync(folder, { throwIfNoEntry: false });
      if (status?.isDirectory()) continue;
      const target = status?.isSymbolicLink() && existsSync(folder) ? realpathSync(folder) : void 0;
      rmSync(folder, { force: true });
      mkdirSync(folder);
      const names = target !== void 0 && statSync(target).isDirectory() ? readdirSync(target) : [];
      for (const child of names) symlinkSync(join(target ?? "", child), join(folder, child));
    }
    const place = join(this.destination, path);
    rmSync(place, { recursive: true, force: true });
    return place;
  }
  prepare(path) {
    const place = join(this.destination, path);
    mkdirSync(dirname(place), { recursive: true });
    return place;
  }
  copyEntry(from, to) {
    const status = lstatSync(from, { throwIfNoEntry: false });
    if (basename(from) === "node_modules" && leadsToFolder(from)) {
      this.mirrorFolder(realpathSync(from), to, { always: true });
    } else if (status?.isSymbolicLink()) {
      if (existsSync(from)) this.placeLink(realpathSync(from), to);
    } else if (status?.isDirectory()) {
      mkdirSync(to, { recursive: true });
      for (const name of readdirSync(from)) {
        if (name !== ".git") this.copyEntry(join(from, name), join(to, name));
      }
    } else if (status?.isFile()) {
      if (status.size > LARGEST_COPY) symlinkSync(from, to);
      else copyFileSync(from, to, constants.COPYFILE_FICLONE);
    }
  }
  /** A link within the repository stays within the copy, so that each side sees its own workspace packages. */
  placeLink(target, to) {
    if (isWithin(this.source, target)) {
      symlinkSync(relative(dirname(to), join(this.destination, relative(this.source, target))) || ".", to);
    } else if (!statSync(target, { throwIfNoEntry: false })?.isDirectory()) {
      if (BUILD_INPUT.test(target) && existsSync(target)) copyFileSync(target, to);
      else symlinkSync(target, to);
    } else if (isWithin(target, this.source) || this.followed.has(target)) {
      symlinkSync(target, to);
    } else {
      this.followed.add(target);
      if (!this.mirrorFolder(target, to)) symlinkSync(target, to);
    }
  }
  /**
   * For a large dependency folder: copies what the compiler reads and links the rest. Solidity is never
   * reached through a link to the outside, because solc refuses files outside the project.
   * Returns false, having made nothing, when one link to `from` would do.
   */
  mirrorFolder(from, to, { always = false } = {}) {
    const linked = [];
    let made = false;
    const make = () => {
      if (!made) mkdirSync(to, { recursive: true });
      made = true;
    };
    if (always) make();
    for (const entry of readdirSync(from, { withFileTypes: true })) {
      if (entry.name === ".git" || entry.name === ".cache") continue;
      const [child, copy] = [join(from, entry.name), join(to, entry.name)];
      if (entry.isDirectory()) {
        if (this.mirrorFolder(child, copy)) made = true;
        else linked.push(entry.name);
      } else if (BUILD_INPUT.test(entry.name) || entry.isSymbolicLink() && leadsToFolder(child)) {
        make();
        this.copyEntry(child, copy);
      } else {
        linked.push(entry.name);
      }
    }
    if (made) for (const name of linked) symlinkSync(join(from, name), join(to, name));
    return made;
  }
};
function leadsToFolder(link) {
  return existsSync(link) && statSync(link).isDirectory();
}

// src/change/scratch/npm-packages.ts
var import_satisfies = __toESM(require_satisfies(), 1);
import { existsSync as existsSync2, readdirSync as readdirSync2, statSync as statSync2 } from "node:fs";
import { join as join2, relative as relative2, resolve } from "node:path";
var PACKAGE_NAME = /^(@[\w~-][\w.~-]*\/)?[\w~-][\w.~-]*$/;
function holdsSolidity(folder) {
  return readdirSync2(folder, { recursive: true, encoding: "utf8" }).some((path) => path.endsWith(".sol"));
}
function projectText(copier, project) {
  const tree = diskTree(copier.destination);
  const read = (folder) => tree.list(folder).flatMap(({ name, isFolder }) => {
    const path = joinPaths(folder, name);
    if (isFolder) return name === "node_modules" ? [] : read(path);
    return /\.sol$|^(foundry\.toml|remappings\.txt)$/.test(name) ? [String(tree.read(path))] : [];
  });
  return read(project).join("\n");
}
async function install(change, copier, path, name, spec) {
  const local = spec.startsWith("file:") ? resolve(copier.destination, spec.slice("file:".length)) : void 0;
  if (local !== void 0 && statSync2(local, { throwIfNoEntry: false })?.isDirectory()) {
    copier.link(path, join2(change.repository, relative2(copier.destination, local)));
  } else {
    await unpackPackage({ spec: local ?? `${name}@${spec}` }, copier.vacate(path));
  }
}
async function restoreNpmPackages(change, side, project, copier) {
  if (!change.files.some(({ path }) => NPM_MANIFEST.test(path) || path.endsWith(".tgz"))) return;
  const onOtherSide = wantedPackages(change[side === "base" ? "head" : "base"], project);
  const copy = diskTree(copier.destination);
  let text;
  for (const [name, spec] of wantedPackages(change[side], project)) {
    const isRepacked = change.files.some(({ path }) => spec === `file:${path}`);
    if (onOtherSide.get(name) === spec && !isRepacked || !PACKAGE_NAME.test(name)) continue;
    if (spec.startsWith("workspace:")) continue;
    const places = foldersUpFrom(project).map((folder) => joinPaths(folder, "node_modules", name));
    const installed = places.find((path) => existsSync2(join2(copier.destination, path)));
    if (installed !== void 0) {
      const version = readManifest2(copy, installed)?.version ?? "";
      const range = spec.replace(/^npm:.+@/, "");
      if (/[:/]/.test(range) ? side === "head" : (0, import_satisfies.default)(version, range)) continue;
      if (!holdsSolidity(join2(copier.destination, installed))) continue;
    } else if (!(text ??= projectText(copier, project)).includes(`${name}/`)) {
      continue;
    }
    try {
      await install(change, copier, installed ?? joinPaths(project, "node_modules", name), name, spec);
    } catch (error) {
      throw new UserError(`The ${side} needs ${name} ${spec}, which is not installed. ${messageOf(error)}`);
    }
  }
}

// src/change/scratch/submodules.ts
import { existsSync as existsSync3, mkdirSync as mkdirSync2, symlinkSync as symlinkSync2, writeFileSync as writeFileSync2 } from "node:fs";
import { join as join3 } from "node:path";
var FETCH = { env: { GIT_PROTOCOL_FROM_USER: "0" } };
function absoluteUrl(url, parentUrl) {
  if (!/^\.\.?\//.test(url)) return url;
  return url.split("/").reduce(
    (base, part) => {
      if (part === "..") return base.replace(/\/[^/:]*$|(?<=:)[^/:]*$/, "");
      return part === "." ? base : `${base}${base.endsWith(":") ? "" : "/"}${part}`;
    },
    parentUrl.replace(/\/$/, "")
  );
}
async function submodulesOf(repository, commit, parentUrl) {
  const entries = await gitFields(repository, ["ls-tree", "-r", "-z", "--full-tree", commit]);
  const links = entries.filter((entry) => entry.startsWith(FILE_MODES.submodule));
  if (links.length === 0) return [];
  const listing = await tryGit(repository, ["config", "-z", "--list", `--blob=${commit}:.gitmodules`]);
  const settings = (listing ?? "").split("\0").map((setting) => setting.split("\n"));
  return links.map((entry) => {
    const path = entry.slice(entry.indexOf("	") + 1);
    const key = settings.find(([key2, value]) => key2?.endsWith(".path") && value === path)?.[0];
    const name = key?.slice("submodule.".length, -".path".length);
    const url = settings.find(([key2]) => key2 === `submodule.${name ?? ""}.url`)?.[1];
    return { path, commit: entry.split(/[ \t]/)[2] ?? "", name, url: url && absoluteUrl(url, parentUrl) };
  });
}
async function localStore(parent, { path, name }) {
  const gitFolder = (cwd) => git(cwd, ["rev-parse", "--absolute-git-dir"]);
  if (existsSync3(join3(parent, path, ".git"))) return gitFolder(join3(parent, path));
  if (name === void 0 || name.split("/").includes("..")) return void 0;
  const kept = join3(await gitFolder(parent), "modules", name);
  return existsSync3(join3(kept, "HEAD")) ? kept : void 0;
}
async function fetchCommit(store, remote, commit, shallow) {
  const fetch = ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules", "--no-write-fetch-head"];
  const depth = shallow ? ["--depth=1"] : [];
  await git(store, [...fetch, ...depth, "--", remote, commit], FETCH);
}
async function checkOut(store, submodule, destination) {
  mkdirSync2(destination, { recursive: true });
  await withTemporaryFolder(async (folder) => {
    const env = { GIT_DIR: store, GIT_WORK_TREE: destination, GIT_INDEX_FILE: join3(folder, "index") };
    await git(destination, ["-c", "core.sparseCheckout=false", "read-tree", submodule.commit], { env });
    await git(destination, ["checkout-index", "--all"], { env });
  });
  for (const nested of await submodulesOf(store, submodule.commit, submodule.url ?? store)) {
    await exportSubmodule(store, nested, join3(destination, nested.path)).catch((error) => {
      if (!(error instanceof UserError)) throw error;
    });
  }
}
async function exportSubmodule(parent, submodule, destination) {
  const { path, commit, url } = submodule;
  await withTemporaryFolder(async (fresh) => {
    await git(fresh, ["init", "--quiet", "--bare"]);
    const local = await localStore(parent, submodule);
    if (local !== void 0) {
      borrowObjects(fresh, local);
      if (await resolveCommit(fresh, commit) === void 0) {
        await isShallow(local).then((shallow) => fetchCommit(local, "origin", commit, shallow)).catch(() => void 0);
      }
    }
    try {
      if (await resolveCommit(fresh, commit) === void 0) {
        if (url === void 0) throw new UserError(".gitmodules gives no URL for it.");
        await fetchCommit(fresh, url, commit, true);
      }
    } catch (error) {
      throw new UserError(
        `Could not get the submodule ${path} at ${commit.slice(0, 7)}. ${messageOf(error)}`
      );
    }
    await checkOut(fresh, submodule, destination);
  });
}
function borrowObjects(repository, store) {
  writeFileSync2(join3(repository, "objects/info/alternates"), `${join3(store, "objects")}
`);
  symlinkSync2(join3(store, "modules"), join3(repository, "modules"));
}

// src/change/scratch/working-copy.ts
var UNRELATED = /(^|\/)(\.venv|venv|target|\.next|\.idea|\.vscode|\.direnv|\.devenv|\.cache|coverage)$/;
async function copyWorkingTree(change, plan, copier) {
  const list = async (...options) => {
    const paths = await gitFields(change.repository, ["ls-files", "-z", ...options]);
    return [...new Set(paths.map((path) => path.replace(/\/$/, "")))];
  };
  const others = ["--others", "--exclude-standard", "--exclude=node_modules"];
  const [tracked, untracked, ignored] = await Promise.all([
    list("--cached"),
    list(...others),
    list(...others, "--ignored", "--directory")
  ]);
  const isWanted = (path) => !plan.outputFolders.some((folder) => isUnder(folder, path));
  for (const path of [...tracked, ...untracked.filter(isWanted)]) copier.copy(path);
  const innermost = ignored.filter((path, index) => !ignored[index + 1]?.startsWith(`${path}/`));
  for (const path of innermost.filter((path2) => isWanted(path2) && !UNRELATED.test(path2))) {
    copier.copy(path);
  }
}
async function revertFiles(change, plan, copier) {
  const isInstalled = ({ path, isUntracked }) => isUntracked === true && plan.dependencyFolders.some((folder) => isUnder(folder, path));
  const changed = change.files.filter((file) => !isInstalled(file) || file.baseEntry);
  for (const { path, status } of changed) if (status !== "deleted") copier.vacate(path);
  const restored = changed.flatMap(
    ({ basePath, baseEntry }) => basePath === void 0 || !baseEntry || baseEntry.mode === FILE_MODES.submodule ? [] : { basePath, ...baseEntry }
  );
  const contents = await readBlobs(
    change.repository,
    restored.map(({ id }) => id)
  );
  for (const [index, { basePath, mode }] of restored.entries()) {
    const content = contents[index] ?? Buffer.alloc(0);
    if (mode === FILE_MODES.link)
      copier.link(basePath, resolve2(change.repository, dirname2(basePath), content.toString()));
    else copier.write(basePath, content, mode === FILE_MODES.executable ? 493 : 420);
  }
}
async function restoreSubmodules(change, plan, copier) {
  const { repository } = change;
  const origin = await tryGit(repository, ["config", "remote.origin.url"]) ?? repository;
  const commit = plan.side === "base" ? change.baseCommit : change.headCommit;
  const problems = [];
  for (const submodule of await submodulesOf(repository, commit, origin)) {
    const copy = join4(copier.destination, submodule.path);
    const isRemoved = plan.side === "head" && !existsSync4(join4(repository, submodule.path));
    if (isRemoved || existsSync4(copy) && readdirSync3(copy).length > 0) continue;
    try {
      await exportSubmodule(repository, submodule, copier.vacate(submodule.path));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      problems.push(error.message);
    }
  }
  return problems;
}
async function copySide(change, plan, destination) {
  const copier = new TreeCopier(change.repository, destination);
  if (change.headCommit === "") {
    const names = readdirSync3(change.repository).filter(
      (name) => name !== ".git" && !plan.outputFolders.includes(name)
    );
    for (const name of names) copier.copy(name);
    return [];
  }
  await copyWorkingTree(change, plan, copier);
  if (plan.side === "base") await revertFiles(change, plan, copier);
  await restoreNpmPackages(change, plan.side, plan.project, copier);
  return restoreSubmodules(change, plan, copier);
}

// src/forge/project.ts
import { readFileSync as readFileSync2, readdirSync as readdirSync5, existsSync as existsSync7, writeFileSync as writeFileSync4 } from "node:fs";
import { join as join6, resolve as resolve4 } from "node:path";

// src/forge/artifacts.ts
import { existsSync as existsSync5, readFileSync } from "node:fs";
import { resolve as resolve3 } from "node:path";
var byProfile = record(string(), object({ path: string() }));
var buildIndex = object({
  files: record(
    string(),
    object({
      imports: array(string()),
      artifacts: record(string(), record(string(), byProfile))
    })
  )
});
var bytecode = object({ object: string() }).default({ object: "" });
var artifact = object({
  bytecode,
  deployedBytecode: bytecode,
  methodIdentifiers: record(string(), string()).default({})
});
function readBuildOutput(root, config) {
  const indexFile = resolve3(root, config.cache_path, "solidity-files-cache.json");
  const { files } = existsSync5(indexFile) ? buildIndex.parse(JSON.parse(readFileSync(indexFile, "utf8"))) : { files: {} };
  const contracts = Object.entries(files).flatMap(
    ([file, { artifacts }]) => Object.entries(artifacts).flatMap(
      ([name, versions]) => Object.entries(versions).flatMap(([solc, profiles]) => {
        const built = profiles.default ?? Object.values(profiles)[0];
        if (!built) return [];
        return { id: `${file}:${name}`, file, solc, artifactPath: resolve3(root, config.out, built.path) };
      })
    )
  );
  return { contracts, imports: new Map(Object.entries(files).map(([file, { imports }]) => [file, imports])) };
}
function readArtifact({ artifactPath }) {
  const parsed = artifact.parse(JSON.parse(readFileSync(artifactPath, "utf8")));
  return {
    initCode: parsed.bytecode.object.replace(/^0x/, ""),
    runtimeCode: parsed.deployedBytecode.object.replace(/^0x/, ""),
    selectors: parsed.methodIdentifiers
  };
}

// src/forge/compile-errors.ts
var DIAGNOSTIC_START = /^(?=(?:\w*Error|Warning|Info|\w+Exception)(?: \(\d+\))?: )/m;
var LOCATION = /^\s*--> (.+?):(\d+):\d+:?$/m;
var OLD_LOCATION = /^(?:\w+(?: \(\d+\))?: )?(.+?\.sol):(\d+):\d+: /m;
function toCompileError(block) {
  const detail = block.trim();
  const [headline = ""] = detail.split("\n");
  const message = headline.replace(/^Error(?: \(\d+\))?: /, "");
  const [, file, line] = LOCATION.exec(detail) ?? OLD_LOCATION.exec(detail) ?? [];
  return file === void 0 ? { message, detail } : { message, detail, file, line: Number(line) };
}
function compileErrors(output) {
  const [, report] = output.split(/Compiler run failed:\s*/);
  if (report === void 0) {
    const error = toCompileError(output.slice(Math.max(0, output.search(/^Error: /m))));
    const file = /"(.+\.sol)": stream did not contain valid UTF-8/.exec(output)?.[1];
    if (file === void 0) return [error];
    return [{ ...error, message: "Forge reads only UTF-8. Save this file as UTF-8.", file, line: 1 }];
  }
  const blocks = report.split(DIAGNOSTIC_START);
  const errors = blocks.filter((block) => !/^(Warning|Info)\b/.test(block));
  return (errors.length > 0 ? errors : blocks).map(toCompileError).map((error) => {
    if (!error.detail.includes("\uFEFF")) return error;
    return { ...error, message: "solc rejects a byte-order mark. Save this file as UTF-8 without one." };
  });
}
function configError(output) {
  const line = Number(/parse error at line (\d+)/.exec(output)?.[1] ?? 1);
  const cause = /valid UTF-8/.test(output) ? "Save foundry.toml as UTF-8." : "Forge cannot read its settings.";
  return { message: cause, detail: output, file: "foundry.toml", line };
}

// src/forge/config.ts
var optionalText = string().nullish();
var forgeConfigSchema = looseObject({
  src: string(),
  test: string(),
  script: string(),
  out: string(),
  extra_output: array(string()).default([]),
  cache_path: string(),
  libs: array(string()),
  solc: optionalText,
  code_size_limit: number().nullish(),
  no_match_test: optionalText,
  fuzz: looseObject({ seed: optionalText })
});
var COMPILER_SETTINGS = [
  "optimizer",
  "optimizer_runs",
  "optimizer_details",
  "via_ir",
  "evm_version",
  "bytecode_hash",
  "cbor_metadata",
  "revert_strings",
  "isolate",
  "dynamic_test_linking",
  "additional_compiler_profiles",
  "compilation_restrictions"
];
function compilerSettings(config) {
  const written = (value) => typeof value === "string" ? value : JSON.stringify(value ?? null);
  return Object.fromEntries(COMPILER_SETTINGS.map((name) => [name, written(config[name])]));
}

// src/forge/gas-report.ts
var gasReportSchema = object({
  /** Mean gas by `path:Contract:signature`. */
  functions: record(string(), number()),
  /** Deployment gas by `path:Contract`. */
  deployments: record(string(), number())
});
var forgeReport = array(
  object({
    contract: string(),
    deployment: object({ gas: number() }),
    functions: record(string(), object({ mean: number() }))
  })
);
function readGasReport(output) {
  const line = output.split("\n").find((candidate) => /^\[[{\]]/.test(candidate));
  if (line === void 0) return void 0;
  const figures = { functions: {}, deployments: {} };
  for (const { contract, deployment, functions } of forgeReport.parse(JSON.parse(line))) {
    if (deployment.gas > 0) figures.deployments[contract] = deployment.gas;
    for (const [signature, { mean }] of Object.entries(functions)) {
      figures.functions[`${contract}:${signature}`] = mean;
    }
  }
  return figures;
}

// src/forge/solc-js.ts
import { existsSync as existsSync6, mkdirSync as mkdirSync3, readdirSync as readdirSync4, rmSync as rmSync2, symlinkSync as symlinkSync3, writeFileSync as writeFileSync3 } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname as dirname3, join as join5 } from "node:path";
var NO_NATIVE_SOLC = /can't install missing solc|no compiler versions are available|No solc version (installed|exists)|Failed to install solc|error sending request|error decoding response|Unknown version provided|Found incompatible versions/i;
function lacksSolc(forgeOutput) {
  return !forgeOutput.includes("Compiler run failed") && NO_NATIVE_SOLC.test(forgeOutput);
}
function unmetRequirements(forgeOutput) {
  const found = forgeOutput.matchAll(
    /matches the version requirement: (.+)|^.*\.sol ([<>=^~]\S.*?)(?: imports:)?$/gm
  );
  return [...found].map(([, missing, conflicting]) => missing ?? conflicting ?? "*");
}
function wrapperScript(soljson, version) {
  return `#!/usr/bin/env node
if (process.argv.includes("--version")) {
  console.log("solc, the solidity compiler commandline interface\\nVersion: ${version}");
} else {
  // Most of the compiler runs too briefly to repay V8's optimiser.
  require("v8").setFlagsFromString("--wasm-tiering-budget=300000000");
  const solc = require(${JSON.stringify(soljson)});
  const entry = solc._solidity_compile ? "solidity_compile" : "compileStandard";
  const compile = solc.cwrap(entry, "string", ["number", "number", "number"]);
  const chunks = [];
  process.stdin.on("data", (chunk) => chunks.push(chunk)).on("end", () => {
    // On the heap: cwrap would put a string on the compiler's small stack.
    const input = Buffer.concat([...chunks, Buffer.alloc(1)]);
    const pointer = solc._solidity_alloc ? solc._solidity_alloc(input.length) : solc._malloc(input.length);
    for (const [index, byte] of input.entries()) solc.setValue(pointer + index, byte, "i8");
    process.stdout.write(compile(pointer, 0, 0));
  });
}
`;
}
async function soljsonOf(version, progress) {
  try {
    const folder = await cachedPackage({ spec: `solc@${version}` }, () => {
      progress(`Installing solc-js ${version} from npm`);
    });
    return join5(folder, "soljson.js");
  } catch (error) {
    throw new UserError(
      `Forge has no native solc ${version}, and solc-js is no way out: ${messageOf(error)}`
    );
  }
}
async function provideSolcJs(versions, home, progress) {
  rmSync2(home, { recursive: true, force: true });
  mkdirSync3(join5(home, ".svm"), { recursive: true });
  for (const version of versions) {
    const script = wrapperScript(await soljsonOf(version, progress), version);
    mkdirSync3(join5(home, ".svm", version));
    writeFileSync3(join5(home, ".svm", version, "package.json"), '{ "type": "commonjs" }');
    writeFileSync3(join5(home, ".svm", version, `solc-${version}`), script, { mode: 493 });
  }
  for (const name of existsSync6(homedir()) ? readdirSync4(homedir()) : []) {
    if (name !== ".svm") symlinkSync3(join5(homedir(), name), join5(home, name));
  }
  return {
    HOME: home,
    FOUNDRY_OFFLINE: "true",
    PATH: dirname3(process.execPath) + delimiter + (process.env.PATH ?? "")
  };
}

// src/forge/solc-versions.ts
var import_satisfies2 = __toESM(require_satisfies(), 1);
var SERIES = [
  { minor: 8, first: 0, last: 35 },
  { minor: 7, first: 0, last: 6 },
  { minor: 6, first: 0, last: 12 },
  { minor: 5, first: 0, last: 17 },
  { minor: 4, first: 11, last: 26 }
];
var NEWEST_FIRST = SERIES.flatMap(
  ({ minor, first, last }) => Array.from({ length: last - first + 1 }, (_, index) => `0.${minor}.${last - index}`)
);
function toRange(requirement) {
  return requirement.replaceAll(",", " ").replaceAll(/(\d)([<>^~=])/g, "$1 $2");
}
function pragmasIn(source) {
  const code = source.replaceAll(/"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\//g, "");
  return [...code.matchAll(/\bpragma\s+solidity\s+([^;]+);/g)].map(([, requirement = ""]) => requirement);
}
function versionsFor(requirements) {
  let open = [...new Set((requirements.length > 0 ? requirements : ["*"]).map(toRange))];
  const named = open.flatMap((range) => range.match(/0\.8\.\d+/g) ?? []);
  const candidates = [.../* @__PURE__ */ new Set([...NEWEST_FIRST, ...named])];
  const chosen = [];
  for (; ; ) {
    const met = candidates.map((version) => open.filter((range) => (0, import_satisfies2.default)(version, range)).length);
    const most = Math.max(...met);
    const best = candidates[met.indexOf(most)];
    if (most === 0 || best === void 0) return chosen;
    chosen.push(best);
    open = open.filter((range) => !(0, import_satisfies2.default)(best, range));
  }
}

// node_modules/@streamparser/json/dist/mjs/utils/bufferedString.js
var NonBufferedString = class {
  constructor() {
    this.decoder = new TextDecoder("utf-8", { fatal: true });
    this.pending = [];
    this.string = "";
    this.byteLength = 0;
  }
  appendChar(char) {
    this.pending.push(String.fromCharCode(char));
    this.byteLength += 1;
  }
  appendBuf(buf, start = 0, end = buf.length) {
    this.pending.push(this.decoder.decode(buf.subarray(start, end)));
    this.byteLength += end - start;
  }
  appendCharCode(code) {
    this.pending.push(String.fromCharCode(code));
  }
  reset() {
    this.pending = [];
    this.string = "";
    this.byteLength = 0;
  }
  // Folds only the pieces appended since the last call into `string`, so
  // repeated calls (one per chunk when emitting partial tokens) stay linear
  // overall instead of re-joining the whole accumulated string every time.
  toString() {
    if (this.pending.length > 0) {
      this.string += this.pending.join("");
      this.pending = [];
    }
    return this.string;
  }
};
var BufferedString = class {
  /**
   * @param bufferSize The size, in bytes, of the buffer to accumulate into.
   */
  constructor(bufferSize) {
    this.decoder = new TextDecoder("utf-8", { fatal: true });
    this.bufferOffset = 0;
    this.string = "";
    this.byteLength = 0;
    this.buffer = new Uint8Array(bufferSize);
  }
  appendChar(char) {
    if (this.bufferOffset >= this.buffer.length)
      this.flushStringBuffer();
    this.buffer[this.bufferOffset++] = char;
    this.byteLength += 1;
  }
  appendBuf(buf, start = 0, end = buf.length) {
    const size = end - start;
    if (this.bufferOffset + size > this.buffer.length)
      this.flushStringBuffer();
    if (size > this.buffer.length) {
      this.string += this.decoder.decode(buf.subarray(start, end));
      this.byteLength += size;
      return;
    }
    this.buffer.set(buf.subarray(start, end), this.bufferOffset);
    this.bufferOffset += size;
    this.byteLength += size;
  }
  appendCharCode(code) {
    this.flushStringBuffer();
    this.string += String.fromCharCode(code);
  }
  flushStringBuffer() {
    this.string += this.decoder.decode(this.buffer.subarray(0, this.bufferOffset));
    this.bufferOffset = 0;
  }
  reset() {
    this.string = "";
    this.bufferOffset = 0;
    this.byteLength = 0;
  }
  toString() {
    this.flushStringBuffer();
    return this.string;
  }
};

// node_modules/@streamparser/json/dist/mjs/utils/types/tokenType.js
var TokenType;
(function(TokenType2) {
  TokenType2[TokenType2["LEFT_BRACE"] = 0] = "LEFT_BRACE";
  TokenType2[TokenType2["RIGHT_BRACE"] = 1] = "RIGHT_BRACE";
  TokenType2[TokenType2["LEFT_BRACKET"] = 2] = "LEFT_BRACKET";
  TokenType2[TokenType2["RIGHT_BRACKET"] = 3] = "RIGHT_BRACKET";
  TokenType2[TokenType2["COLON"] = 4] = "COLON";
  TokenType2[TokenType2["COMMA"] = 5] = "COMMA";
  TokenType2[TokenType2["TRUE"] = 6] = "TRUE";
  TokenType2[TokenType2["FALSE"] = 7] = "FALSE";
  TokenType2[TokenType2["NULL"] = 8] = "NULL";
  TokenType2[TokenType2["STRING"] = 9] = "STRING";
  TokenType2[TokenType2["NUMBER"] = 10] = "NUMBER";
  TokenType2[TokenType2["SEPARATOR"] = 11] = "SEPARATOR";
})(TokenType || (TokenType = {}));
var tokenType_default = TokenType;

// node_modules/@streamparser/json/dist/mjs/utils/utf-8.js
var charset;
(function(charset2) {
  charset2[charset2["BACKSPACE"] = 8] = "BACKSPACE";
  charset2[charset2["FORM_FEED"] = 12] = "FORM_FEED";
  charset2[charset2["NEWLINE"] = 10] = "NEWLINE";
  charset2[charset2["CARRIAGE_RETURN"] = 13] = "CARRIAGE_RETURN";
  charset2[charset2["TAB"] = 9] = "TAB";
  charset2[charset2["SPACE"] = 32] = "SPACE";
  charset2[charset2["EXCLAMATION_MARK"] = 33] = "EXCLAMATION_MARK";
  charset2[charset2["QUOTATION_MARK"] = 34] = "QUOTATION_MARK";
  charset2[charset2["NUMBER_SIGN"] = 35] = "NUMBER_SIGN";
  charset2[charset2["DOLLAR_SIGN"] = 36] = "DOLLAR_SIGN";
  charset2[charset2["PERCENT_SIGN"] = 37] = "PERCENT_SIGN";
  charset2[charset2["AMPERSAND"] = 38] = "AMPERSAND";
  charset2[charset2["APOSTROPHE"] = 39] = "APOSTROPHE";
  charset2[charset2["LEFT_PARENTHESIS"] = 40] = "LEFT_PARENTHESIS";
  charset2[charset2["RIGHT_PARENTHESIS"] = 41] = "RIGHT_PARENTHESIS";
  charset2[charset2["ASTERISK"] = 42] = "ASTERISK";
  charset2[charset2["PLUS_SIGN"] = 43] = "PLUS_SIGN";
  charset2[charset2["COMMA"] = 44] = "COMMA";
  charset2[charset2["HYPHEN_MINUS"] = 45] = "HYPHEN_MINUS";
  charset2[charset2["FULL_STOP"] = 46] = "FULL_STOP";
  charset2[charset2["SOLIDUS"] = 47] = "SOLIDUS";
  charset2[charset2["DIGIT_ZERO"] = 48] = "DIGIT_ZERO";
  charset2[charset2["DIGIT_ONE"] = 49] = "DIGIT_ONE";
  charset2[charset2["DIGIT_TWO"] = 50] = "DIGIT_TWO";
  charset2[charset2["DIGIT_THREE"] = 51] = "DIGIT_THREE";
  charset2[charset2["DIGIT_FOUR"] = 52] = "DIGIT_FOUR";
  charset2[charset2["DIGIT_FIVE"] = 53] = "DIGIT_FIVE";
  charset2[charset2["DIGIT_SIX"] = 54] = "DIGIT_SIX";
  charset2[charset2["DIGIT_SEVEN"] = 55] = "DIGIT_SEVEN";
  charset2[charset2["DIGIT_EIGHT"] = 56] = "DIGIT_EIGHT";
  charset2[charset2["DIGIT_NINE"] = 57] = "DIGIT_NINE";
  charset2[charset2["COLON"] = 58] = "COLON";
  charset2[charset2["SEMICOLON"] = 59] = "SEMICOLON";
  charset2[charset2["LESS_THAN_SIGN"] = 60] = "LESS_THAN_SIGN";
  charset2[charset2["EQUALS_SIGN"] = 61] = "EQUALS_SIGN";
  charset2[charset2["GREATER_THAN_SIGN"] = 62] = "GREATER_THAN_SIGN";
  charset2[charset2["QUESTION_MARK"] = 63] = "QUESTION_MARK";
  charset2[charset2["COMMERCIAL_AT"] = 64] = "COMMERCIAL_AT";
  charset2[charset2["LATIN_CAPITAL_LETTER_A"] = 65] = "LATIN_CAPITAL_LETTER_A";
  charset2[charset2["LATIN_CAPITAL_LETTER_B"] = 66] = "LATIN_CAPITAL_LETTER_B";
  charset2[charset2["LATIN_CAPITAL_LETTER_C"] = 67] = "LATIN_CAPITAL_LETTER_C";
  charset2[charset2["LATIN_CAPITAL_LETTER_D"] = 68] = "LATIN_CAPITAL_LETTER_D";
  charset2[charset2["LATIN_CAPITAL_LETTER_E"] = 69] = "LATIN_CAPITAL_LETTER_E";
  charset2[charset2["LATIN_CAPITAL_LETTER_F"] = 70] = "LATIN_CAPITAL_LETTER_F";
  charset2[charset2["LATIN_CAPITAL_LETTER_G"] = 71] = "LATIN_CAPITAL_LETTER_G";
  charset2[charset2["LATIN_CAPITAL_LETTER_H"] = 72] = "LATIN_CAPITAL_LETTER_H";
  charset2[charset2["LATIN_CAPITAL_LETTER_I"] = 73] = "LATIN_CAPITAL_LETTER_I";
  charset2[charset2["LATIN_CAPITAL_LETTER_J"] = 74] = "LATIN_CAPITAL_LETTER_J";
  charset2[charset2["LATIN_CAPITAL_LETTER_K"] = 75] = "LATIN_CAPITAL_LETTER_K";
  charset2[charset2["LATIN_CAPITAL_LETTER_L"] = 76] = "LATIN_CAPITAL_LETTER_L";
  charset2[charset2["LATIN_CAPITAL_LETTER_M"] = 77] = "LATIN_CAPITAL_LETTER_M";
  charset2[charset2["LATIN_CAPITAL_LETTER_N"] = 78] = "LATIN_CAPITAL_LETTER_N";
  charset2[charset2["LATIN_CAPITAL_LETTER_O"] = 79] = "LATIN_CAPITAL_LETTER_O";
  charset2[charset2["LATIN_CAPITAL_LETTER_P"] = 80] = "LATIN_CAPITAL_LETTER_P";
  charset2[charset2["LATIN_CAPITAL_LETTER_Q"] = 81] = "LATIN_CAPITAL_LETTER_Q";
  charset2[charset2["LATIN_CAPITAL_LETTER_R"] = 82] = "LATIN_CAPITAL_LETTER_R";
  charset2[charset2["LATIN_CAPITAL_LETTER_S"] = 83] = "LATIN_CAPITAL_LETTER_S";
  charset2[charset2["LATIN_CAPITAL_LETTER_T"] = 84] = "LATIN_CAPITAL_LETTER_T";
  charset2[charset2["LATIN_CAPITAL_LETTER_U"] = 85] = "LATIN_CAPITAL_LETTER_U";
  charset2[charset2["LATIN_CAPITAL_LETTER_V"] = 86] = "LATIN_CAPITAL_LETTER_V";
  charset2[charset2["LATIN_CAPITAL_LETTER_W"] = 87] = "LATIN_CAPITAL_LETTER_W";
  charset2[charset2["LATIN_CAPITAL_LETTER_X"] = 88] = "LATIN_CAPITAL_LETTER_X";
  charset2[charset2["LATIN_CAPITAL_LETTER_Y"] = 89] = "LATIN_CAPITAL_LETTER_Y";
  charset2[charset2["LATIN_CAPITAL_LETTER_Z"] = 90] = "LATIN_CAPITAL_LETTER_Z";
  charset2[charset2["LEFT_SQUARE_BRACKET"] = 91] = "LEFT_SQUARE_BRACKET";
  charset2[charset2["REVERSE_SOLIDUS"] = 92] = "REVERSE_SOLIDUS";
  charset2[charset2["RIGHT_SQUARE_BRACKET"] = 93] = "RIGHT_SQUARE_BRACKET";
  charset2[charset2["CIRCUMFLEX_ACCENT"] = 94] = "CIRCUMFLEX_ACCENT";
  charset2[charset2["LOW_LINE"] = 95] = "LOW_LINE";
  charset2[charset2["GRAVE_ACCENT"] = 96] = "GRAVE_ACCENT";
  charset2[charset2["LATIN_SMALL_LETTER_A"] = 97] = "LATIN_SMALL_LETTER_A";
  charset2[charset2["LATIN_SMALL_LETTER_B"] = 98] = "LATIN_SMALL_LETTER_B";
  charset2[charset2["LATIN_SMALL_LETTER_C"] = 99] = "LATIN_SMALL_LETTER_C";
  charset2[charset2["LATIN_SMALL_LETTER_D"] = 100] = "LATIN_SMALL_LETTER_D";
  charset2[charset2["LATIN_SMALL_LETTER_E"] = 101] = "LATIN_SMALL_LETTER_E";
  charset2[charset2["LATIN_SMALL_LETTER_F"] = 102] = "LATIN_SMALL_LETTER_F";
  charset2[charset2["LATIN_SMALL_LETTER_G"] = 103] = "LATIN_SMALL_LETTER_G";
  charset2[charset2["LATIN_SMALL_LETTER_H"] = 104] = "LATIN_SMALL_LETTER_H";
  charset2[charset2["LATIN_SMALL_LETTER_I"] = 105] = "LATIN_SMALL_LETTER_I";
  charset2[charset2["LATIN_SMALL_LETTER_J"] = 106] = "LATIN_SMALL_LETTER_J";
  charset2[charset2["LATIN_SMALL_LETTER_K"] = 107] = "LATIN_SMALL_LETTER_K";
  charset2[charset2["LATIN_SMALL_LETTER_L"] = 108] = "LATIN_SMALL_LETTER_L";
  charset2[charset2["LATIN_SMALL_LETTER_M"] = 109] = "LATIN_SMALL_LETTER_M";
  charset2[charset2["LATIN_SMALL_LETTER_N"] = 110] = "LATIN_SMALL_LETTER_N";
  charset2[charset2["LATIN_SMALL_LETTER_O"] = 111] = "LATIN_SMALL_LETTER_O";
  charset2[charset2["LATIN_SMALL_LETTER_P"] = 112] = "LATIN_SMALL_LETTER_P";
  charset2[charset2["LATIN_SMALL_LETTER_Q"] = 113] = "LATIN_SMALL_LETTER_Q";
  charset2[charset2["LATIN_SMALL_LETTER_R"] = 114] = "LATIN_SMALL_LETTER_R";
  charset2[charset2["LATIN_SMALL_LETTER_S"] = 115] = "LATIN_SMALL_LETTER_S";
  charset2[charset2["LATIN_SMALL_LETTER_T"] = 116] = "LATIN_SMALL_LETTER_T";
  charset2[charset2["LATIN_SMALL_LETTER_U"] = 117] = "LATIN_SMALL_LETTER_U";
  charset2[charset2["LATIN_SMALL_LETTER_V"] = 118] = "LATIN_SMALL_LETTER_V";
  charset2[charset2["LATIN_SMALL_LETTER_W"] = 119] = "LATIN_SMALL_LETTER_W";
  charset2[charset2["LATIN_SMALL_LETTER_X"] = 120] = "LATIN_SMALL_LETTER_X";
  charset2[charset2["LATIN_SMALL_LETTER_Y"] = 121] = "LATIN_SMALL_LETTER_Y";
  charset2[charset2["LATIN_SMALL_LETTER_Z"] = 122] = "LATIN_SMALL_LETTER_Z";
  charset2[charset2["LEFT_CURLY_BRACKET"] = 123] = "LEFT_CURLY_BRACKET";
  charset2[charset2["VERTICAL_LINE"] = 124] = "VERTICAL_LINE";
  charset2[charset2["RIGHT_CURLY_BRACKET"] = 125] = "RIGHT_CURLY_BRACKET";
  charset2[charset2["TILDE"] = 126] = "TILDE";
})(charset || (charset = {}));
var escapedSequences = {
  [
    34
    /* charset.QUOTATION_MARK */
  ]: 34,
  [
    92
    /* charset.REVERSE_SOLIDUS */
  ]: 92,
  [
    47
    /* charset.SOLIDUS */
  ]: 47,
  [
    98
    /* charset.LATIN_SMALL_LETTER_B */
  ]: 8,
  [
    102
    /* charset.LATIN_SMALL_LETTER_F */
  ]: 12,
  [
    110
    /* charset.LATIN_SMALL_LETTER_N */
  ]: 10,
  [
    114
    /* charset.LATIN_SMALL_LETTER_R */
  ]: 13,
  [
    116
    /* charset.LATIN_SMALL_LETTER_T */
  ]: 9
};

// node_modules/@streamparser/json/dist/mjs/tokenizer.js
var TokenizerStates;
(function(TokenizerStates2) {
  TokenizerStates2[TokenizerStates2["START"] = 0] = "START";
  TokenizerStates2[TokenizerStates2["ENDED"] = 1] = "ENDED";
  TokenizerStates2[TokenizerStates2["ERROR"] = 2] = "ERROR";
  TokenizerStates2[TokenizerStates2["TRUE1"] = 3] = "TRUE1";
  TokenizerStates2[TokenizerStates2["TRUE2"] = 4] = "TRUE2";
  TokenizerStates2[TokenizerStates2["TRUE3"] = 5] = "TRUE3";
  TokenizerStates2[TokenizerStates2["FALSE1"] = 6] = "FALSE1";
  TokenizerStates2[TokenizerStates2["FALSE2"] = 7] = "FALSE2";
  TokenizerStates2[TokenizerStates2["FALSE3"] = 8] = "FALSE3";
  TokenizerStates2[TokenizerStates2["FALSE4"] = 9] = "FALSE4";
  TokenizerStates2[TokenizerStates2["NULL1"] = 10] = "NULL1";
  TokenizerStates2[TokenizerStates2["NULL2"] = 11] = "NULL2";
  TokenizerStates2[TokenizerStates2["NULL3"] = 12] = "NULL3";
  TokenizerStates2[TokenizerStates2["STRING_DEFAULT"] = 13] = "STRING_DEFAULT";
  TokenizerStates2[TokenizerStates2["STRING_AFTER_BACKSLASH"] = 14] = "STRING_AFTER_BACKSLASH";
  TokenizerStates2[TokenizerStates2["STRING_UNICODE_DIGIT_1"] = 15] = "STRING_UNICODE_DIGIT_1";
  TokenizerStates2[TokenizerStates2["STRING_UNICODE_DIGIT_2"] = 16] = "STRING_UNICODE_DIGIT_2";
  TokenizerStates2[TokenizerStates2["STRING_UNICODE_DIGIT_3"] = 17] = "STRING_UNICODE_DIGIT_3";
  TokenizerStates2[TokenizerStates2["STRING_UNICODE_DIGIT_4"] = 18] = "STRING_UNICODE_DIGIT_4";
  TokenizerStates2[TokenizerStates2["STRING_INCOMPLETE_CHAR"] = 19] = "STRING_INCOMPLETE_CHAR";
  TokenizerStates2[TokenizerStates2["NUMBER_AFTER_INITIAL_MINUS"] = 20] = "NUMBER_AFTER_INITIAL_MINUS";
  TokenizerStates2[TokenizerStates2["NUMBER_AFTER_INITIAL_ZERO"] = 21] = "NUMBER_AFTER_INITIAL_ZERO";
  TokenizerStates2[TokenizerStates2["NUMBER_AFTER_INITIAL_NON_ZERO"] = 22] = "NUMBER_AFTER_INITIAL_NON_ZERO";
  TokenizerStates2[TokenizerStates2["NUMBER_AFTER_FULL_STOP"] = 23] = "NUMBER_AFTER_FULL_STOP";
  TokenizerStates2[TokenizerStates2["NUMBER_AFTER_DECIMAL"] = 24] = "NUMBER_AFTER_DECIMAL";
  TokenizerStates2[TokenizerStates2["NUMBER_AFTER_E"] = 25] = "NUMBER_AFTER_E";
  TokenizerStates2[TokenizerStates2["NUMBER_AFTER_E_AND_SIGN"] = 26] = "NUMBER_AFTER_E_AND_SIGN";
  TokenizerStates2[TokenizerStates2["NUMBER_AFTER_E_AND_DIGIT"] = 27] = "NUMBER_AFTER_E_AND_DIGIT";
  TokenizerStates2[TokenizerStates2["SEPARATOR"] = 28] = "SEPARATOR";
  TokenizerStates2[TokenizerStates2["BOM_OR_START"] = 29] = "BOM_OR_START";
  TokenizerStates2[TokenizerStates2["BOM"] = 30] = "BOM";
})(TokenizerStates || (TokenizerStates = {}));
function TokenizerStateToString(tokenizerState) {
  return [
    "START",
    "ENDED",
    "ERROR",
    "TRUE1",
    "TRUE2",
    "TRUE3",
    "FALSE1",
    "FALSE2",
    "FALSE3",
    "FALSE4",
    "NULL1",
    "NULL2",
    "NULL3",
    "STRING_DEFAULT",
    "STRING_AFTER_BACKSLASH",
    "STRING_UNICODE_DIGIT_1",
    "STRING_UNICODE_DIGIT_2",
    "STRING_UNICODE_DIGIT_3",
    "STRING_UNICODE_DIGIT_4",
    "STRING_INCOMPLETE_CHAR",
    "NUMBER_AFTER_INITIAL_MINUS",
    "NUMBER_AFTER_INITIAL_ZERO",
    "NUMBER_AFTER_INITIAL_NON_ZERO",
    "NUMBER_AFTER_FULL_STOP",
    "NUMBER_AFTER_DECIMAL",
    "NUMBER_AFTER_E",
    "NUMBER_AFTER_E_AND_SIGN",
    "NUMBER_AFTER_E_AND_DIGIT",
    "SEPARATOR",
    "BOM_OR_START",
    "BOM"
  ][tokenizerState];
}
var defaultOpts = {
  stringBufferSize: 0,
  numberBufferSize: 0,
  separator: void 0,
  emitPartialTokens: false
};
var TokenizerError = class _TokenizerError extends Error {
  /**
   * @param message What went wrong.
   */
  constructor(message) {
    super(message);
    Object.setPrototypeOf(this, _TokenizerError.prototype);
  }
};
function validateBufferSize(name, size) {
  if (size === void 0)
    return;
  if (!Number.isInteger(size) || size < 0) {
    throw new TokenizerError(`Invalid "${name}": ${size}. Expected a non-negative integer.`);
  }
}
function utf8SequenceLength(leadByte) {
  if (leadByte >= 194 && leadByte <= 223)
    return 2;
  if (leadByte <= 239)
    return 3;
  return 4;
}
function multiByteRunEnd(buffer, start) {
  let j = start;
  while (j < buffer.length && buffer[j] >= 128) {
    const seqLength = utf8SequenceLength(buffer[j]);
    if (j + seqLength > buffer.length)
      break;
    j += seqLength;
  }
  return j;
}
var Tokenizer = class {
  /**
   * @param opts How to tokenize. See {@linkcode TokenizerOptions}.
   */
  constructor(opts) {
    this.state = 29;
    this.bomIndex = 0;
    this.separatorIndex = 0;
    this.escapedCharsByteLength = 0;
    this.bytes_remaining = 0;
    this.bytes_in_sequence = 0;
    this.char_split_buffer = new Uint8Array(4);
    this.encoder = new TextEncoder();
    this.offset = -1;
    this.streamByteLength = 0;
    opts = Object.assign(Object.assign({}, defaultOpts), opts);
    validateBufferSize("stringBufferSize", opts.stringBufferSize);
    validateBufferSize("numberBufferSize", opts.numberBufferSize);
    this.emitPartialTokens = opts.emitPartialTokens === true;
    this.bufferedString = opts.stringBufferSize && opts.stringBufferSize > 4 ? new BufferedString(opts.stringBufferSize) : new NonBufferedString();
    this.bufferedNumber = opts.numberBufferSize && opts.numberBufferSize > 0 ? new BufferedString(opts.numberBufferSize) : new NonBufferedString();
    this.separator = opts.separator;
    this.separatorBytes = opts.separator ? this.encoder.encode(opts.separator) : void 0;
  }
  /** Whether the tokenizer is ended, and thus no longer accepting data. */
  get isEnded() {
    return this.state === 1;
  }
  // Appends the code unit decoded from one \uXXXX escape, matching
  // JSON.parse's handling of surrogates: a valid high/low surrogate pair
  // combines into one character; an unpaired high or low surrogate is kept
  // as a raw UTF-16 code unit rather than replaced or dropped (JS strings
  // are free to contain lone surrogates; only encoding them as UTF-8 bytes
  // is lossy, which is why appendCharCode -- not the encoder -- is used for
  // them).
  appendUnicodeCodeUnit(intVal) {
    if (this.highSurrogate !== void 0) {
      if (intVal >= 56320 && intVal <= 57343) {
        const unicodeString2 = String.fromCharCode(this.highSurrogate, intVal);
        const unicodeBuffer2 = this.encoder.encode(unicodeString2);
        this.bufferedString.appendBuf(unicodeBuffer2);
        this.escapedCharsByteLength += 6 - unicodeBuffer2.byteLength;
        this.highSurrogate = void 0;
        return;
      }
      this.flushPendingHighSurrogate();
    }
    if (intVal >= 55296 && intVal <= 56319) {
      this.highSurrogate = intVal;
      this.escapedCharsByteLength += 6;
      return;
    }
    if (intVal >= 56320 && intVal <= 57343) {
      this.bufferedString.appendCharCode(intVal);
      this.escapedCharsByteLength += 6;
      return;
    }
    const unicodeString = String.fromCharCode(intVal);
    const unicodeBuffer = this.encoder.encode(unicodeString);
    this.bufferedString.appendBuf(unicodeBuffer);
    this.escapedCharsByteLength += 6 - unicodeBuffer.byteLength;
  }
  flushPendingHighSurrogate() {
    if (this.highSurrogate !== void 0) {
      this.bufferedString.appendCharCode(this.highSurrogate);
      this.highSurrogate = void 0;
    }
  }
  // Stash the leading bytes of a multi-byte character split across the chunk
  // boundary; STRING_INCOMPLETE_CHAR completes it from the next chunk.
  startIncompleteChar(buffer, start) {
    this.bytes_in_sequence = utf8SequenceLength(buffer[start]);
    this.bytes_remaining = start + this.bytes_in_sequence - buffer.length;
    this.char_split_buffer.set(buffer.subarray(start));
    this.state = 19;
  }
  /**
   * Pushes the next chunk of the JSON stream into the tokenizer.
   *
   * Tokenizing happens synchronously, so every token in `input` is emitted
   * through {@linkcode Tokenizer.onToken} before this returns. A chunk may end
   * anywhere, including in the middle of a multi-byte character; the rest of it
   * is picked up from the next chunk.
   *
   * @param input The chunk to tokenize: a string, a `TypedArray`, or any
   * iterable of utf-8 byte values.
   * @throws {TokenizerError} If the data is not valid JSON and no
   * {@linkcode Tokenizer.onError} callback has been set.
   */
  write(input) {
    try {
      let buffer;
      if (input instanceof Uint8Array) {
        buffer = input;
      } else if (typeof input === "string") {
        if (this.pendingStringSurrogate !== void 0) {
          input = this.pendingStringSurrogate + input;
          this.pendingStringSurrogate = void 0;
        }
        const lastCharCode = input.charCodeAt(input.length - 1);
        if (lastCharCode >= 55296 && lastCharCode <= 56319) {
          this.pendingStringSurrogate = input[input.length - 1];
          input = input.slice(0, -1);
        }
        buffer = this.encoder.encode(input);
      } else if (ArrayBuffer.isView(input)) {
        buffer = new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
      } else if (input !== null && typeof input === "object" && typeof input[Symbol.iterator] === "function") {
        buffer = Uint8Array.from(input);
      } else {
        throw new TypeError("Unexpected type. The `write` function only accepts Iterables (e.g. Arrays, Sets, Generators), TypedArrays and Strings.");
      }
      for (let i = 0; i < buffer.length; i += 1) {
        const n = buffer[i];
        switch (this.state) {
          // @ts-expect-error fall through case
          case 29:
            if (n === 239) {
              this.bom = [239, 187, 191];
              this.bomIndex += 1;
              this.state = 30;
              continue;
            }
            if (input instanceof Uint16Array) {
              if (n === 254) {
                this.bom = [254, 255];
                this.bomIndex += 1;
                this.state = 30;
                continue;
              }
              if (n === 255) {
                this.bom = [255, 254];
                this.bomIndex += 1;
                this.state = 30;
                continue;
              }
            }
            if (input instanceof Uint32Array) {
              if (n === 0) {
                this.bom = [0, 0, 254, 255];
                this.bomIndex += 1;
                this.state = 30;
                continue;
              }
              if (n === 255) {
                this.bom = [255, 254, 0, 0];
                this.bomIndex += 1;
                this.state = 30;
                continue;
              }
            }
          case 0:
            this.offset += 1;
            if (this.separatorBytes && n === this.separatorBytes[0]) {
              if (this.separatorBytes.length === 1) {
                this.state = 0;
                this.onToken({
                  token: tokenType_default.SEPARATOR,
                  value: this.separator,
                  offset: this.offset + this.separatorBytes.length - 1
                });
                continue;
              }
              this.state = 28;
              continue;
            }
            if (n === 32 || n === 10 || n === 13 || n === 9) {
              continue;
            }
            if (n === 123) {
              this.onToken({
                token: tokenType_default.LEFT_BRACE,
                value: "{",
                offset: this.offset
              });
              continue;
            }
            if (n === 125) {
              this.onToken({
                token: tokenType_default.RIGHT_BRACE,
                value: "}",
                offset: this.offset
              });
              continue;
            }
            if (n === 91) {
              this.onToken({
                token: tokenType_default.LEFT_BRACKET,
                value: "[",
                offset: this.offset
              });
              continue;
            }
            if (n === 93) {
              this.onToken({
                token: tokenType_default.RIGHT_BRACKET,
                value: "]",
                offset: this.offset
              });
              continue;
            }
            if (n === 58) {
              this.onToken({
                token: tokenType_default.COLON,
                value: ":",
                offset: this.offset
              });
              continue;
            }
            if (n === 44) {
              this.onToken({
                token: tokenType_default.COMMA,
                value: ",",
                offset: this.offset
              });
              continue;
            }
            if (n === 116) {
              this.state = 3;
              continue;
            }
            if (n === 102) {
              this.state = 6;
              continue;
            }
            if (n === 110) {
              this.state = 10;
              continue;
            }
            if (n === 34) {
              this.bufferedString.reset();
              this.escapedCharsByteLength = 0;
              this.state = 13;
              continue;
            }
            if (n >= 49 && n <= 57) {
              this.bufferedNumber.reset();
              this.bufferedNumber.appendChar(n);
              this.state = 22;
              continue;
            }
            if (n === 48) {
              this.bufferedNumber.reset();
              this.bufferedNumber.appendChar(n);
              this.state = 21;
              continue;
            }
            if (n === 45) {
              this.bufferedNumber.reset();
              this.bufferedNumber.appendChar(n);
              this.state = 20;
              continue;
            }
            break;
          // STRING
          case 13:
            if (n === 34) {
              this.flushPendingHighSurrogate();
              const string2 = this.bufferedString.toString();
              this.state = 0;
              this.onToken({
                token: tokenType_default.STRING,
                value: string2,
                offset: this.offset
              });
              this.offset += this.escapedCharsByteLength + this.bufferedString.byteLength + 1;
              continue;
            }
            if (n === 92) {
              this.state = 14;
              continue;
            }
            if (n >= 128) {
              this.flushPendingHighSurrogate();
              const runEnd = multiByteRunEnd(buffer, i);
              if (runEnd > i) {
                this.bufferedString.appendBuf(buffer, i, runEnd);
                i = runEnd - 1;
              }
              if (runEnd < buffer.length && buffer[runEnd] >= 128) {
                this.startIncompleteChar(buffer, runEnd);
                i = buffer.length - 1;
              }
              continue;
            }
            if (n >= 32) {
              this.flushPendingHighSurrogate();
              let j = i;
              while (j < buffer.length) {
                const b = buffer[j];
                if (b < 32 || b >= 128 || b === 34 || b === 92)
                  break;
                j += 1;
              }
              if (j - i >= 16) {
                this.bufferedString.appendBuf(buffer, i, j);
              } else {
                for (let k = i; k < j; k += 1)
                  this.bufferedString.appendChar(buffer[k]);
              }
              i = j - 1;
              continue;
            }
            break;
          case 19: {
            const available = Math.min(this.bytes_remaining, buffer.length - i);
            this.char_split_buffer.set(buffer.subarray(i, i + available), this.bytes_in_sequence - this.bytes_remaining);
            this.bytes_remaining -= available;
            if (this.bytes_remaining > 0) {
              i = buffer.length - 1;
              continue;
            }
            this.bufferedString.appendBuf(this.char_split_buffer, 0, this.bytes_in_sequence);
            i += available - 1;
            this.state = 13;
            continue;
          }
          case 14: {
            const controlChar = escapedSequences[n];
            if (controlChar) {
              this.flushPendingHighSurrogate();
              this.bufferedString.appendChar(controlChar);
              this.escapedCharsByteLength += 1;
              this.state = 13;
              continue;
            }
            if (n === 117) {
              this.unicode = "";
              this.state = 15;
              continue;
            }
            break;
          }
          case 15:
          case 16:
          case 17:
            if (n >= 48 && n <= 57 || n >= 65 && n <= 70 || n >= 97 && n <= 102) {
              this.unicode += String.fromCharCode(n);
              this.state += 1;
              continue;
            }
            break;
          case 18:
            if (n >= 48 && n <= 57 || n >= 65 && n <= 70 || n >= 97 && n <= 102) {
              const intVal = parseInt(this.unicode + String.fromCharCode(n), 16);
              this.appendUnicodeCodeUnit(intVal);
              this.state = 13;
              continue;
            }
            break;
          // Number
          case 20:
            if (n === 48) {
              this.bufferedNumber.appendChar(n);
              this.state = 21;
              continue;
            }
            if (n >= 49 && n <= 57) {
              this.bufferedNumber.appendChar(n);
              this.state = 22;
              continue;
            }
            break;
          case 21:
            if (n === 46) {
              this.bufferedNumber.appendChar(n);
              this.state = 23;
              continue;
            }
            if (n === 101 || n === 69) {
              this.bufferedNumber.appendChar(n);
              this.state = 25;
              continue;
            }
            i -= 1;
            this.state = 0;
            this.emitNumber();
            continue;
          case 22:
            if (n >= 48 && n <= 57) {
              this.bufferedNumber.appendChar(n);
              continue;
            }
            if (n === 46) {
              this.bufferedNumber.appendChar(n);
              this.state = 23;
              continue;
            }
            if (n === 101 || n === 69) {
              this.bufferedNumber.appendChar(n);
              this.state = 25;
              continue;
            }
            i -= 1;
            this.state = 0;
            this.emitNumber();
            continue;
          case 23:
            if (n >= 48 && n <= 57) {
              this.bufferedNumber.appendChar(n);
              this.state = 24;
              continue;
            }
            break;
          case 24:
            if (n >= 48 && n <= 57) {
              this.bufferedNumber.appendChar(n);
              continue;
            }
            if (n === 101 || n === 69) {
              this.bufferedNumber.appendChar(n);
              this.state = 25;
              continue;
            }
            i -= 1;
            this.state = 0;
            this.emitNumber();
            continue;
          // @ts-expect-error fall through case
          case 25:
            if (n === 43 || n === 45) {
              this.bufferedNumber.appendChar(n);
              this.state = 26;
              continue;
            }
          case 26:
            if (n >= 48 && n <= 57) {
              this.bufferedNumber.appendChar(n);
              this.state = 27;
              continue;
            }
            break;
          case 27:
            if (n >= 48 && n <= 57) {
              this.bufferedNumber.appendChar(n);
              continue;
            }
            i -= 1;
            this.state = 0;
            this.emitNumber();
            continue;
          // TRUE
          case 3:
            if (n === 114) {
              this.state = 4;
              continue;
            }
            break;
          case 4:
            if (n === 117) {
              this.state = 5;
              continue;
            }
            break;
          case 5:
            if (n === 101) {
              this.state = 0;
              this.onToken({
                token: tokenType_default.TRUE,
                value: true,
                offset: this.offset
              });
              this.offset += 3;
              continue;
            }
            break;
          // FALSE
          case 6:
            if (n === 97) {
              this.state = 7;
              continue;
            }
            break;
          case 7:
            if (n === 108) {
              this.state = 8;
              continue;
            }
            break;
          case 8:
            if (n === 115) {
              this.state = 9;
              continue;
            }
            break;
          case 9:
            if (n === 101) {
              this.state = 0;
              this.onToken({
                token: tokenType_default.FALSE,
                value: false,
                offset: this.offset
              });
              this.offset += 4;
              continue;
            }
            break;
          // NULL
          case 10:
            if (n === 117) {
              this.state = 11;
              continue;
            }
            break;
          case 11:
            if (n === 108) {
              this.state = 12;
              continue;
            }
            break;
          case 12:
            if (n === 108) {
              this.state = 0;
              this.onToken({
                token: tokenType_default.NULL,
                value: null,
                offset: this.offset
              });
              this.offset += 3;
              continue;
            }
            break;
          case 28:
            this.separatorIndex += 1;
            if (!this.separatorBytes || n !== this.separatorBytes[this.separatorIndex]) {
              break;
            }
            if (this.separatorIndex === this.separatorBytes.length - 1) {
              this.state = 0;
              this.onToken({
                token: tokenType_default.SEPARATOR,
                value: this.separator,
                offset: this.offset + this.separatorIndex
              });
              this.separatorIndex = 0;
            }
            continue;
          // BOM support
          case 30:
            if (n === this.bom[this.bomIndex]) {
              if (this.bomIndex === this.bom.length - 1) {
                this.state = 0;
                this.bom = void 0;
                this.bomIndex = 0;
                continue;
              }
              this.bomIndex += 1;
              continue;
            }
            break;
          case 1:
            if (n === 32 || n === 10 || n === 13 || n === 9) {
              continue;
            }
        }
        throw new TokenizerError(`Unexpected "${String.fromCharCode(n)}" at chunk position "${i}" (absolute position "${this.streamByteLength + i}") in state ${TokenizerStateToString(this.state)}`);
      }
      this.streamByteLength += buffer.length;
      if (this.emitPartialTokens) {
        switch (this.state) {
          case 3:
          case 4:
          case 5:
            this.onToken({
              token: tokenType_default.TRUE,
              value: true,
              offset: this.offset,
              partial: true
            });
            break;
          case 6:
          case 7:
          case 8:
          case 9:
            this.onToken({
              token: tokenType_default.FALSE,
              value: false,
              offset: this.offset,
              partial: true
            });
            break;
          case 10:
          case 11:
          case 12:
            this.onToken({
              token: tokenType_default.NULL,
              value: null,
              offset: this.offset,
              partial: true
            });
            break;
          case 13: {
            const string2 = this.bufferedString.toString();
            this.onToken({
              token: tokenType_default.STRING,
              value: string2,
              offset: this.offset,
              partial: true
            });
            break;
          }
          case 21:
          case 22:
          case 24:
          case 27:
            try {
              this.onToken({
                token: tokenType_default.NUMBER,
                value: this.parseNumber(this.bufferedNumber.toString()),
                offset: this.offset,
                partial: true
              });
            } catch (_a) {
            }
        }
      }
    } catch (err) {
      this.error(err);
    }
  }
  emitNumber() {
    this.onToken({
      token: tokenType_default.NUMBER,
      value: this.parseNumber(this.bufferedNumber.toString()),
      offset: this.offset
    });
    this.offset += this.bufferedNumber.byteLength - 1;
  }
  /**
   * Turns the characters of a JSON number into a JavaScript value.
   *
   * Equivalent to `Number(numberStr)`. Override it to handle numbers that a
   * JavaScript number can't represent, for example by keeping them as strings.
   *
   * @param numberStr The number, as it appeared in the JSON stream.
   * @returns The parsed number.
   */
  parseNumber(numberStr) {
    return Number(numberStr);
  }
  /**
   * Puts the tokenizer in an error state and reports `err` through
   * {@linkcode Tokenizer.onError}. The tokenizer can't be used afterwards.
   *
   * @param err What went wrong.
   */
  error(err) {
    if (this.state !== 1) {
      this.state = 2;
    }
    this.onError(err);
  }
  /**
   * Signals that the stream is over, flushing any number that was still being
   * tokenized and then ending the tokenizer, which can't be used afterwards.
   *
   * @throws {TokenizerError} If the stream ended in the middle of a token and no
   * {@linkcode Tokenizer.onError} callback has been set.
   */
  end() {
    switch (this.state) {
      case 21:
      case 22:
      case 24:
      case 27:
        this.state = 1;
        this.emitNumber();
        this.onEnd();
        break;
      case 29:
      case 0:
      case 2:
        this.state = 1;
        this.onEnd();
        break;
      default:
        this.error(new TokenizerError(`Tokenizer ended in the middle of a token (state: ${TokenizerStateToString(this.state)}). Either not all the data was received or the data was invalid.`));
    }
  }
  /**
   * Called with every token found in the stream. Override it to consume them;
   * by default it throws.
   *
   * @param parsedToken The token and where it was found.
   */
  // biome-ignore lint/correctness/noUnusedFunctionParameters: override point; the parameter is part of the public signature
  onToken(parsedToken) {
    throw new TokenizerError(`Can't emit tokens before the "onToken" callback has been set up.`);
  }
  /**
   * Called when the data can't be tokenized. Override it to handle errors
   * asynchronously; by default it throws, so the error surfaces out of the
   * {@linkcode Tokenizer.write} or {@linkcode Tokenizer.end} call that caused it.
   *
   * @param err What went wrong.
   */
  onError(err) {
    throw err;
  }
  /** Called once the tokenizer has ended. Override it to react to that; by default it does nothing. */
  onEnd() {
  }
};

// node_modules/@streamparser/json/dist/mjs/tokenparser.js
var TokenParserState;
(function(TokenParserState2) {
  TokenParserState2[TokenParserState2["VALUE"] = 0] = "VALUE";
  TokenParserState2[TokenParserState2["KEY"] = 1] = "KEY";
  TokenParserState2[TokenParserState2["COLON"] = 2] = "COLON";
  TokenParserState2[TokenParserState2["COMMA"] = 3] = "COMMA";
  TokenParserState2[TokenParserState2["ENDED"] = 4] = "ENDED";
  TokenParserState2[TokenParserState2["ERROR"] = 5] = "ERROR";
  TokenParserState2[TokenParserState2["SEPARATOR"] = 6] = "SEPARATOR";
})(TokenParserState || (TokenParserState = {}));
function TokenParserStateToString(state) {
  return ["VALUE", "KEY", "COLON", "COMMA", "ENDED", "ERROR", "SEPARATOR"][state];
}
function setProperty(obj, key, value) {
  if (key === "__proto__") {
    Object.defineProperty(obj, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true
    });
    return;
  }
  obj[key] = value;
}
var defaultOpts2 = {
  paths: void 0,
  keepStack: true,
  separator: void 0,
  emitPartialValues: false
};
var TokenParserError = class _TokenParserError extends Error {
  /**
   * @param message What went wrong.
   */
  constructor(message) {
    super(message);
    Object.setPrototypeOf(this, _TokenParserError.prototype);
  }
};
var TokenParser = class {
  /**
   * @param opts What to emit and how. See {@linkcode TokenParserOptions}.
   * @throws {TokenParserError} If any of the configured `paths` is not a valid selector.
   */
  constructor(opts) {
    this.state = 0;
    this.mode = void 0;
    this.key = void 0;
    this.value = void 0;
    this.stack = [];
    this.memberCount = 0;
    opts = Object.assign(Object.assign({}, defaultOpts2), opts);
    if (opts.paths) {
      const root = { children: /* @__PURE__ */ new Map(), terminal: false };
      let matchEverything = false;
      for (const path of opts.paths) {
        if (path === void 0 || path === "$*") {
          matchEverything = true;
          continue;
        }
        if (!path.startsWith("$"))
          throw new TokenParserError(`Invalid selector "${path}". Should start with "$".`);
        const segments = path.split(".").slice(1);
        if (segments.includes(""))
          throw new TokenParserError(`Invalid selector "${path}". ".." syntax not supported.`);
        let node = root;
        for (const segment of segments) {
          let child = node.children.get(segment);
          if (!child) {
            child = { children: /* @__PURE__ */ new Map(), terminal: false };
            node.children.set(segment, child);
          }
          node = child;
        }
        node.terminal = true;
      }
      if (!matchEverything)
        this.selectorTrie = root;
    }
    this.keepStack = opts.keepStack || false;
    this.separator = opts.separator;
    if (!opts.emitPartialValues) {
      this.emitPartial = () => {
      };
    }
  }
  shouldEmit() {
    if (!this.selectorTrie)
      return true;
    return this.matchesSelector(this.selectorTrie, 0);
  }
  // Depth-first walk of the selector trie down the current value's key path:
  //   [stack[1].key, ..., stack[n-1].key, this.key]   (n = stack.length)
  // A value matches iff some branch reaches a terminal node at the exact depth.
  // Recursion (rather than an explicit frontier) keeps the common single-path
  // walk allocation-free and short-circuits on the first match, like the old
  // rescan did, while collapsing its O(number of selectors) cost to O(depth).
  matchesSelector(node, level) {
    const keyCount = this.stack.length;
    if (level === keyCount)
      return node.terminal;
    const key = level < keyCount - 1 ? this.stack[level + 1].key : this.key;
    const wildcard = node.children.get("*");
    if (wildcard && this.matchesSelector(wildcard, level + 1))
      return true;
    const hasLiteralChild = node.children.size > (wildcard ? 1 : 0);
    if (hasLiteralChild) {
      const segment = key === null || key === void 0 ? void 0 : key.toString();
      if (segment !== void 0) {
        const child = node.children.get(segment);
        if (child && this.matchesSelector(child, level + 1))
          return true;
      }
    }
    return false;
  }
  push() {
    this.stack.push({
      key: this.key,
      value: this.value,
      mode: this.mode,
      emit: this.shouldEmit(),
      memberCount: this.memberCount
    });
  }
  pop() {
    const value = this.value;
    let emit;
    ({
      key: this.key,
      value: this.value,
      mode: this.mode,
      emit,
      memberCount: this.memberCount
    } = this.stack.pop());
    this.state = this.mode !== void 0 ? 3 : 0;
    this.emit(value, emit);
  }
  emit(value, emit) {
    if (!this.keepStack && this.value && this.stack.every((item) => !item.emit)) {
      if (Array.isArray(this.value)) {
        this.value.length -= 1;
      } else {
        delete this.value[this.key];
      }
    }
    if (emit) {
      this.onValue({
        value,
        key: this.key,
        parent: this.value,
        stack: this.stack
      });
    }
    if (this.stack.length === 0) {
      if (this.separator) {
        this.state = 6;
      } else if (this.separator === void 0) {
        this.end();
      }
    }
  }
  emitPartial(value) {
    if (!this.shouldEmit())
      return;
    if (this.state === 1) {
      this.onValue({
        value: void 0,
        key: value,
        parent: this.value,
        stack: this.stack,
        partial: true
      });
      return;
    }
    this.onValue({
      value,
      key: this.key,
      parent: this.value,
      stack: this.stack,
      partial: true
    });
  }
  /** Whether the token parser is ended, and thus no longer accepting tokens. */
  get isEnded() {
    return this.state === 4;
  }
  /**
   * Pushes the next token into the parser.
   *
   * Parsing happens synchronously, so every value that the token completes is
   * emitted through {@linkcode TokenParser.onValue} before this returns.
   *
   * @param parsedTokenInfo The token to process, as emitted by a tokenizer.
   * @throws {TokenParserError} If the token can't appear at this point of the
   * JSON document and no {@linkcode TokenParser.onError} callback has been set.
   */
  write({ token, value, partial }) {
    try {
      if (partial) {
        if (this.state !== 0 && this.state !== 1) {
          throw new TokenParserError(`Unexpected partial ${tokenType_default[token]} (${JSON.stringify(value)}) in state ${TokenParserStateToString(this.state)}`);
        }
        this.emitPartial(value);
        return;
      }
      if (this.state === 0) {
        if (token === tokenType_default.STRING || token === tokenType_default.NUMBER || token === tokenType_default.TRUE || token === tokenType_default.FALSE || token === tokenType_default.NULL) {
          if (this.mode === 0) {
            setProperty(this.value, this.key, value);
            this.state = 3;
            this.memberCount++;
          } else if (this.mode === 1) {
            this.value.push(value);
            this.state = 3;
            this.memberCount++;
          }
          this.emit(value, this.shouldEmit());
          return;
        }
        if (token === tokenType_default.LEFT_BRACE) {
          this.memberCount++;
          this.push();
          if (this.mode === 0) {
            const val = {};
            setProperty(this.value, this.key, val);
            this.value = val;
          } else if (this.mode === 1) {
            const val = {};
            this.value.push(val);
            this.value = val;
          } else {
            this.value = {};
          }
          this.mode = 0;
          this.state = 1;
          this.key = void 0;
          this.memberCount = 0;
          this.emitPartial();
          return;
        }
        if (token === tokenType_default.LEFT_BRACKET) {
          this.memberCount++;
          this.push();
          if (this.mode === 0) {
            const val = [];
            setProperty(this.value, this.key, val);
            this.value = val;
          } else if (this.mode === 1) {
            const val = [];
            this.value.push(val);
            this.value = val;
          } else {
            this.value = [];
          }
          this.mode = 1;
          this.state = 0;
          this.key = 0;
          this.memberCount = 0;
          this.emitPartial();
          return;
        }
        if (this.mode === 1 && token === tokenType_default.RIGHT_BRACKET && this.memberCount === 0) {
          this.pop();
          return;
        }
      }
      if (this.state === 1) {
        if (token === tokenType_default.STRING) {
          this.key = value;
          this.state = 2;
          this.emitPartial();
          return;
        }
        if (token === tokenType_default.RIGHT_BRACE && this.memberCount === 0) {
          this.pop();
          return;
        }
      }
      if (this.state === 2) {
        if (token === tokenType_default.COLON) {
          this.state = 0;
          return;
        }
      }
      if (this.state === 3) {
        if (token === tokenType_default.COMMA) {
          if (this.mode === 1) {
            this.state = 0;
            this.key += 1;
            return;
          }
          if (this.mode === 0) {
            this.state = 1;
            return;
          }
        }
        if (token === tokenType_default.RIGHT_BRACE && this.mode === 0 || token === tokenType_default.RIGHT_BRACKET && this.mode === 1) {
          this.pop();
          return;
        }
      }
      if (this.state === 6) {
        if (token === tokenType_default.SEPARATOR && value === this.separator) {
          this.state = 0;
          return;
        }
      }
      if (token === tokenType_default.SEPARATOR && this.state !== 6 && Array.from(value).map((n) => n.charCodeAt(0)).every(
        (n) => n === 32 || n === 10 || n === 13 || n === 9
        /* charset.TAB */
      )) {
        return;
      }
      throw new TokenParserError(`Unexpected ${tokenType_default[token]} (${JSON.stringify(value)}) in state ${TokenParserStateToString(this.state)}`);
    } catch (err) {
      this.error(err);
    }
  }
  /**
   * Puts the token parser in an error state and reports `err` through
   * {@linkcode TokenParser.onError}. The parser can't be used afterwards.
   *
   * @param err What went wrong.
   */
  error(err) {
    if (this.state !== 4) {
      this.state = 5;
    }
    this.onError(err);
  }
  /**
   * Signals that there are no more tokens, ending the token parser, which can't
   * be used afterwards.
   *
   * @throws {Error} If the JSON document was left half-parsed and no
   * {@linkcode TokenParser.onError} callback has been set.
   */
  end() {
    if (this.state !== 0 && this.state !== 6 || this.stack.length > 0) {
      this.error(new Error(`Parser ended in mid-parsing (state: ${TokenParserStateToString(this.state)}). Either not all the data was received or the data was invalid.`));
    } else {
      this.state = 4;
      this.onEnd();
    }
  }
  /**
   * Called with every value that matches the configured `paths`. Override it to
   * consume them; by default it throws.
   *
   * @param parsedElementInfo The value and where it was found. Its `parent` and
   * `stack` are live references into the parser's in-progress structures, so use
   * `cloneParsedElementInfo` to snapshot them if they need to outlive the call.
   */
  // biome-ignore lint/correctness/noUnusedFunctionParameters: override point; the parameter is part of the public signature
  onValue(parsedElementInfo) {
    throw new TokenParserError(`Can't emit data before the "onValue" callback has been set up.`);
  }
  /**
   * Called when the tokens don't add up to valid JSON. Override it to handle
   * errors asynchronously; by default it throws, so the error surfaces out of the
   * {@linkcode TokenParser.write} or {@linkcode TokenParser.end} call that caused it.
   *
   * @param err What went wrong.
   */
  onError(err) {
    throw err;
  }
  /** Called once the token parser has ended. Override it to react to that; by default it does nothing. */
  onEnd() {
  }
};

// node_modules/@streamparser/json/dist/mjs/jsonparser.js
var JSONParser = class {
  /**
   * @param opts How to tokenize and what to emit. See {@linkcode JSONParserOptions}.
   */
  constructor(opts = {}) {
    this.tokenizer = new Tokenizer(opts);
    this.tokenParser = new TokenParser(opts);
    this.tokenizer.onToken = this.tokenParser.write.bind(this.tokenParser);
    this.tokenizer.onEnd = () => {
      if (!this.tokenParser.isEnded)
        this.tokenParser.end();
    };
    this.tokenParser.onError = this.tokenizer.error.bind(this.tokenizer);
    this.tokenParser.onEnd = () => {
      if (!this.tokenizer.isEnded)
        this.tokenizer.end();
    };
  }
  /** Whether the parser is ended, and thus no longer accepting data. */
  get isEnded() {
    return this.tokenizer.isEnded && this.tokenParser.isEnded;
  }
  /**
   * Pushes the next chunk of the JSON stream into the parser.
   *
   * Parsing happens synchronously, so every value that the chunk completes is
   * emitted through {@linkcode JSONParser.onValue} before this returns.
   *
   * @param input The chunk to parse: a string, a `TypedArray`, or any iterable
   * of utf-8 byte values.
   * @throws {Error} If the data is not valid JSON and no
   * {@linkcode JSONParser.onError} callback has been set.
   */
  write(input) {
    this.tokenizer.write(input);
  }
  /**
   * Signals that the stream is over, ending the parser, which can't be used
   * afterwards.
   *
   * @throws {Error} If the JSON document was left half-parsed and no
   * {@linkcode JSONParser.onError} callback has been set.
   */
  end() {
    this.tokenizer.end();
  }
  /** Sets the callback to be called with every token found in the stream. */
  set onToken(cb) {
    this.tokenizer.onToken = (parsedToken) => {
      cb(parsedToken);
      this.tokenParser.write(parsedToken);
    };
  }
  /** Sets the callback to be called with every value that matches the configured `paths`. */
  set onValue(cb) {
    this.tokenParser.onValue = cb;
  }
  /**
   * Sets the callback to be called when the data can't be parsed. Without one,
   * errors are thrown out of the {@linkcode JSONParser.write} or
   * {@linkcode JSONParser.end} call that caused them.
   */
  set onError(cb) {
    this.tokenizer.onError = cb;
  }
  /** Sets the callback to be called once the parser has ended. */
  set onEnd(cb) {
    this.tokenParser.onEnd = () => {
      if (!this.tokenizer.isEnded)
        this.tokenizer.end();
      cb.call(this.tokenParser);
    };
  }
};

// node_modules/@streamparser/json/dist/mjs/utils/types/stackElement.js
var TokenParserMode;
(function(TokenParserMode2) {
  TokenParserMode2[TokenParserMode2["OBJECT"] = 0] = "OBJECT";
  TokenParserMode2[TokenParserMode2["ARRAY"] = 1] = "ARRAY";
})(TokenParserMode || (TokenParserMode = {}));

// src/forge/test-results.ts
var testResultSchema = object({
  /** `path:Contract:signature`, with the path relative to the Foundry project. */
  id: string(),
  kind: _enum(["unit", "fuzz", "invariant"]),
  outcome: _enum(["passed", "failed", "skipped"]),
  /** A fuzz test's median. Null unless the test passed and has a figure. */
  gas: number().nullable(),
  reason: string().optional(),
  /** `vm.snapshotGas*` figures by `Group:name`. */
  sections: record(string(), number())
});
var gasByKind = object({
  Unit: object({ gas: number() }).optional(),
  Fuzz: object({ median_gas: number() }).optional(),
  Table: object({ median_gas: number() }).optional(),
  Invariant: unknown().optional()
});
var forgeResult = object({
  status: _enum(["Success", "Failure", "Skipped"]),
  reason: string().nullish(),
  kind: gasByKind,
  counterexample: object({ Single: object({ args: string().nullish() }).optional() }).nullish(),
  gas_snapshots: record(string(), record(string(), string())).default({})
});
var OUTCOMES = { Success: "passed", Failure: "failed", Skipped: "skipped" };
function toTestResult(id, raw) {
  const { status, reason, kind, counterexample, gas_snapshots } = forgeResult.parse(raw);
  const passed = status === "Success";
  const gas = kind.Unit?.gas ?? kind.Fuzz?.median_gas ?? kind.Table?.median_gas ?? null;
  const input = counterexample?.Single?.args;
  const sections = Object.entries(passed ? gas_snapshots : {}).flatMap(
    ([group, values]) => Object.entries(values).map(([name, value]) => [`${group}:${name}`, Number(value)])
  ).filter(([, value]) => Number.isFinite(value));
  return {
    id,
    kind: kind.Invariant ? "invariant" : kind.Fuzz ? "fuzz" : "unit",
    outcome: OUTCOMES[status],
    gas: passed ? gas : null,
    reason: [reason, input && `with the input (${input})`].filter(Boolean).join(", ") || void 0,
    sections: Object.fromEntries(sections)
  };
}
var [NEWLINE, OPENING_BRACE] = [10, 123];
var MAX_PREAMBLE = 4096;
function resultStream(onTest) {
  const parser = new JSONParser({
    paths: ["$.*.test_results.*"],
    keepStack: false,
    stringBufferSize: 65536
  });
  parser.onValue = ({ value, key, stack }) => {
    onTest(`${String(stack[1]?.key)}:${String(key)}`, value);
  };
  let preamble = "";
  let place = "line-start";
  function write(chunk) {
    for (let start = 0; start < chunk.length && place !== "after"; ) {
      const newline = chunk.indexOf(NEWLINE, start);
      const end = newline < 0 ? chunk.length : newline + 1;
      if (place === "line-start") place = chunk[start] === OPENING_BRACE ? "results" : "text";
      if (place === "results") parser.write(chunk.subarray(start, newline < 0 ? end : newline));
      else if (preamble.length < MAX_PREAMBLE) preamble += chunk.toString("utf8", start, end);
      if (newline >= 0) place = place === "results" ? "after" : "line-start";
      start = end;
    }
  }
  return { write, isComplete: () => parser.isEnded, preamble: () => preamble };
}
function snapshotFile(results) {
  const rows = results.flatMap(({ id, gas }) => {
    const name = /[\w$]+:\w+\(.*\)$/.exec(id)?.[0];
    return gas === null || name === void 0 ? [] : [`${name} (gas: ${gas})
`];
  });
  return rows.join("");
}

// src/forge/test-settings.ts
var import_picomatch = __toESM(require_picomatch(), 1);
var gasLimit = union([number(), string().transform(Number)]);
var testSettings = object({
  gas_limit: gasLimit,
  block_gas_limit: gasLimit.nullish(),
  invariant: object({ runs: number() }),
  eth_rpc_url: string().nullish(),
  fs_permissions: array(object({ access: union([string(), boolean()]), path: string() }))
});
function testGasLimit(config) {
  const { gas_limit, block_gas_limit } = testSettings.parse(config);
  const limit = block_gas_limit ?? gas_limit;
  return limit < Number.MAX_SAFE_INTEGER ? limit : Number.MAX_SAFE_INTEGER;
}
function fuzzSeed(config) {
  return config.fuzz.seed ?? "0x1";
}
function invariantRuns(config) {
  return testSettings.parse(config).invariant.runs;
}
function shorterInvariants(runs) {
  return { FOUNDRY_INVARIANT_RUNS: String(runs) };
}
function forksEveryTest(config) {
  return Boolean(testSettings.parse(config).eth_rpc_url);
}
function mayMatchPath({ "match-path": glob }, path) {
  if (glob === void 0 || !/^[\w*{][\w*{},./-]*$/.test(glob)) return true;
  const matches = (0, import_picomatch.default)([glob, `**/${glob}`], { bash: true, dot: true });
  return matches(path);
}
function withWritableFile(foundryToml, config, path) {
  const document = parse(foundryToml, { integersAsBigInt: "asNeeded" });
  const fs_permissions = [...testSettings.parse(config).fs_permissions, { access: "read-write", path }];
  const profiles = Object.entries({
    default: {},
    ...document.profile
  });
  const profile = Object.fromEntries(profiles.map(([name, table]) => [name, { ...table, fs_permissions }]));
  return stringify({ ...document, profile });
}

// src/forge/project.ts
var FIXED_ENVIRONMENT = {
  FOUNDRY_CACHE: "true",
  FOUNDRY_FORCE: "false",
  FOUNDRY_LINT_LINT_ON_BUILD: "false",
  FOUNDRY_DISABLE_NIGHTLY_WARNING: "true",
  FOUNDRY_SHOW_PROGRESS: "false",
  FOUNDRY_LIVE_LOGS: "false",
  FORGE_SNAPSHOT_CHECK: "false",
  FORGE_SNAPSHOT_EMIT: "false",
  FORGE_GAS_REPORT: void 0,
  NO_COLOR: "1"
};
var STABLE_FUZZING = { FOUNDRY_FUZZ_DICTIONARY_WEIGHT: "0" };
var TOKEN_INVARIANTS = { FOUNDRY_INVARIANT_RUNS: "1", FOUNDRY_INVARIANT_DEPTH: "1" };
var GAS_REPORT_FUZZ_RUNS = "16";
var NO_TESTS = /No tests (found|match)|Nothing to compile/;
var ForgeProject = class _ForgeProject {
  constructor(options) {
    this.options = options;
    this.root = options.root;
    const profile = options.profile === void 0 ? {} : { FOUNDRY_PROFILE: options.profile };
    this.env = { ...untrustedEnvironment(), ...FIXED_ENVIRONMENT, ...profile, ...options.env };
  }
  options;
  root;
  /** Whether solc-js stands in for a native solc. */
  usesSolcJs = false;
  env;
  settings;
  /** The same project and compilers, for a copy of its files at `root`. */
  movedTo(root, workFolder) {
    const env = Object.entries(this.env).map(
      ([name, value]) => [name, value?.replaceAll(this.root, root)]
    );
    const moved = new _ForgeProject({ ...this.options, root, workFolder, env: Object.fromEntries(env) });
    moved.usesSolcJs = this.usesSolcJs;
    return moved;
  }
  /** Runs any Forge command. Paths in its messages are made relative to the project. */
  async run(args, invocation = {}) {
    const { forge, timeoutSeconds } = this.options;
    const env = { ...this.env, ...invocation.env };
    const result = await run(forge.path, args, { ...invocation, cwd: this.root, env, timeoutSeconds });
    return { ...result, stderr: result.stderr.replaceAll(`${this.root}/`, "") };
  }
  /** Rejects with a `ConfigRejected` when Forge cannot read foundry.toml. */
  config() {
    return this.settings ??= this.readConfig();
  }
  async readConfig() {
    const { code, stdout, stderr } = await this.run(["config", "--json"]);
    if (code !== 0)
      throw stderr.includes("foundry config") ? new ConfigRejected(stderr) : crashed("config", stderr);
    const config = forgeConfigSchema.parse(JSON.parse(stdout.toString()));
    for (const key of ["out", "cache_path"]) {
      if (isWithin(this.root, resolve4(this.root, config[key]))) continue;
      config[key] = this.env[`FOUNDRY_${key.toUpperCase()}`] = join6(this.root, `.solassay-${key}`);
    }
    this.env.FOUNDRY_EXTRA_OUTPUT = JSON.stringify([.../* @__PURE__ */ new Set([...config.extra_output, "storageLayout"])]);
    return config;
  }
  /** Compiles with native solc where Forge can get it, and with solc-js where it cannot. */
  async build(invocation = {}, args = []) {
    const config = await this.config().catch((error) => {
      if (error instanceof ConfigRejected) return error;
      throw error;
    });
    if (config instanceof ConfigRejected) return { ok: false, errors: [configError(config.message)] };
    const requirements = [];
    let provided = "";
    for (; ; ) {
      const { code, stderr } = await this.run(["build", ...args], invocation);
      if (code === 0) return { ok: true, ...readBuildOutput(this.root, config) };
      if (!lacksSolc(stderr)) {
        if (code !== 1 || !blamesTheCode(stderr)) throw crashed("build", stderr);
        return { ok: false, errors: compileErrors(stderr) };
      }
      requirements.push(...provided === "" ? this.pragmas(config) : [], ...unmetRequirements(stderr));
      const pinned = /^v?(\d+\.\d+\.\d+)/.exec(config.solc ?? "")?.[1];
      const versions = pinned === void 0 ? versionsFor(requirements) : [pinned];
      if (versions.join() === provided) return { ok: false, errors: compileErrors(stderr) };
      provided = versions.join();
      const home = join6(this.options.workFolder, "home");
      Object.assign(this.env, await provideSolcJs(versions, home, this.options.progress));
      this.usesSolcJs = true;
    }
  }
  pragmas({ src, test, script }) {
    return [src, test, script].map((folder) => resolve4(this.root, folder)).filter((folder) => existsSync7(folder)).flatMap((folder) => readdirSync5(folder, { recursive: true, withFileTypes: true })).filter((entry) => entry.isFile() && entry.name.endsWith(".sol")).flatMap((entry) => pragmasIn(readFileSync2(join6(entry.parentPath, entry.name), "utf8")));
  }
  /** `forge snapshot`, or `forge snapshot --diff` when there are results to compare with. */
  snapshot(testRun, base) {
    const file = join6(this.options.workFolder, "gas-snapshot");
    if (base) writeFileSync4(file, snapshotFile(base));
    const env = { ...STABLE_FUZZING, ...testRun.env };
    return this.results(["snapshot", base ? "--diff" : "--snap", file], { ...testRun, env }, toTestResult);
  }
  /** `forge test` under the project's own fuzz settings, with a fixed seed. */
  async test(testRun = {}) {
    return this.results(await this.testCommand(), testRun, toTestResult);
  }
  /** A repeatable run of the tests that hands each raw result to `read`, with its traces if they are asked for. */
  async read(testRun, read) {
    const env = { ...STABLE_FUZZING, ...TOKEN_INVARIANTS, ...testRun.env };
    return this.results(
      [...await this.testCommand(), testRun.traces ? "-vvvv" : "-vv"],
      { ...testRun, env },
      read
    );
  }
  /** A run of its own, because `--gas-report` turns on isolation, which changes every test's figure. */
  async gasReport({ filters = {}, signal }) {
    const env = { ...STABLE_FUZZING, FOUNDRY_FUZZ_RUNS: GAS_REPORT_FUZZ_RUNS };
    const args = [...await this.testCommand(), "--gas-report", "--json", "--allow-failure"];
    const { stdout, stderr } = await this.run([...args, ...filterArguments(filters)], { signal, env });
    const figures = readGasReport(stdout.toString());
    if (figures) return figures;
    if (NO_TESTS.test(stdout.toString() + stderr)) return { functions: {}, deployments: {} };
    throw crashed("test --gas-report", stderr);
  }
  async testCommand() {
    return ["test", "--fuzz-seed", fuzzSeed(await this.config())];
  }
  async results(command, testRun, read) {
    const results = [];
    const stream = resultStream((id, raw) => results.push(read(id, raw)));
    const args = [...command, "--json", "--allow-failure", ...filterArguments(testRun.filters ?? {})];
    const { stderr } = await this.run(args, {
      signal: testRun.signal,
      env: testRun.env,
      onOutput: stream.write
    });
    if (stream.isComplete() || NO_TESTS.test(stream.preamble() + stderr)) return results;
    throw crashed(command[0] ?? "", stderr || stream.preamble());
  }
};
var ConfigRejected = class extends UserError {
};
function blamesTheCode(output) {
  return /Compiler run failed|\.(sol|vy|yul)\b/.test(output) && !/solc exited with|"\S*solc[^"/]*": /i.test(output);
}
function crashed(command, output) {
  return new UserError(
    `\`forge ${command}\` ended without a result: ${output.slice(0, 2e3) || "it printed nothing"}`
  );
}

// src/forge/toolchain.ts
import { tmpdir } from "node:os";
import { join as join7 } from "node:path";
var PINNED_VERSION = "1.7.1";
var PINNED_INTEGRITY = {
  "linux-amd64": "sha512-/HQddyTanVOJKgvilmZrf8VOf7mhvwrWb59W73w5W5flX7b6zNh9CR6hKZzJwiRRi5Sxk/JOFEYIeKsQx7Teqg==",
  "linux-arm64": "sha512-jt+6H8AWHauP8kP+miMKJkMjC6UCHm6NRjO5D+5ca416o6iJGPURNs+Nlb0WWnb1gaCj7sXUZqpxH73Ub+YBWg==",
  "darwin-amd64": "sha512-0P18bZyXiCJ5YJMQ+FgOE3WToqt7qBp8eyeBWFAIHX79hwN8RWtvdBWJ6ZcYH14lWZVuN8oYi8Wkth/t3jAa8g==",
  "darwin-arm64": "sha512-PwvdcKxniBoIic163Gw8t7rIOfE8ZfV2mCM2WOXnGdsUbCJRvkqCWq4qidkUORbibhfiRTyw3991hMFL8/qEfw==",
  "win32-amd64": "sha512-WK+gWWlWYpgrsrKcle4hzV5k5TPoVE8acsnNnmckQhvcbcZBG2VukpkqFCJgOpPX1xuSYtskHTIhJbCx1w854w=="
};
async function installPinned(progress) {
  const platform = `${process.platform}-${process.arch === "x64" ? "amd64" : process.arch}`;
  const integrity = PINNED_INTEGRITY[platform];
  if (integrity === void 0) {
    throw new UserError(`Forge is not on PATH, and npm has no build of it for ${platform}. Install Foundry.`);
  }
  try {
    const folder = await cachedPackage(
      { spec: `@foundry-rs/forge-${platform}@${PINNED_VERSION}`, integrity },
      () => {
        progress(`Installing Forge ${PINNED_VERSION} from npm`);
      }
    );
    return join7(folder, "bin", process.platform === "win32" ? "forge.exe" : "forge");
  } catch (error) {
    throw new UserError(`Forge is not on PATH and could not be installed. ${messageOf(error)}`);
  }
}
async function findForge(progress, timeoutSeconds = 60) {
  const path = findOnPath("forge") ?? await installPinned(progress);
  const options = { cwd: tmpdir(), env: untrustedEnvironment(), timeoutSeconds };
  const { code, stdout, stderr } = await run(path, ["--version"], options);
  const build = stdout.toString().trim();
  const version = /^forge (?:Version: )?(\d\S*)/m.exec(build)?.[1];
  if (code !== 0 || version === void 0) {
    throw new UserError(
      `${path} is not a working Foundry Forge. \`forge --version\` said: ${stderr || build}`
    );
  }
  return { path, version, build };
}

// src/checks/sides/side.ts
var HARDHAT_OUTPUT = ["artifacts", "cache_hardhat", "typechain-types"];
async function makeCopy(context, side) {
  const { change, project } = context;
  const { outputFolders, dependencyFolders } = readManifest(change[side], project);
  if (context.config.gas.command)
    outputFolders.push(...HARDHAT_OUTPUT.map((name) => joinPaths(project, name)));
  const folder = context.temporaryFolder();
  const problems = await copySide(change, { side, project, outputFolders, dependencyFolders }, folder);
  const root = join8(folder, project);
  mkdirSync4(root, { recursive: true });
  return { folder, root, problems };
}
function toolchain(context) {
  return findForge(context.progress, Math.min(60, context.config.gas.timeout));
}
function relocatedVariables({ change, project }, copy) {
  const names = Object.keys(process.env).filter((name) => /^(FOUNDRY|DAPP)_/.test(name));
  const moved = names.map((name) => [
    name,
    variable(name)?.replaceAll(`${change.repository}/`, `${copy.folder}/`)
  ]);
  const solc = variable("FOUNDRY_SOLC");
  const solcPath = solc?.includes("/") ? resolve5(change.repository, project, solc) : void 0;
  return {
    ...Object.fromEntries(moved),
    FOUNDRY_ROOT: void 0,
    ...solcPath !== void 0 && isWithin(change.repository, solcPath) ? { FOUNDRY_SOLC: solcPath } : {}
  };
}
async function restoreSoldeer(context, side, copy, forge) {
  const { change, project } = context;
  const { soldeer } = readManifest(change[side], project);
  const installed = readManifest(change.head, project).soldeer;
  const missing = [...soldeer].filter(([name, { source, folder }]) => {
    const current = installed.get(name);
    if (folder === void 0)
      return current?.source !== source || !existsSync8(join8(copy.root, "dependencies"));
    const isCommitted = change.files.some(
      ({ path, isUntracked }) => !isUntracked && path.startsWith(`${folder}/`)
    );
    const holdsOtherContent = current?.folder === folder && current.source !== source && !isCommitted;
    if (holdsOtherContent) rmSync3(join8(copy.folder, folder), { recursive: true, force: true });
    return !existsSync8(join8(copy.folder, folder));
  });
  if (missing.length === 0) return;
  const names = missing.map(([name]) => name).join(", ");
  context.progress(`Installing ${names} for the ${side} with Soldeer`);
  const { code, stderr } = await forge.run(["soldeer", "install"]);
  if (code !== 0) copy.problems.push(`Soldeer could not install ${names}: ${stderr.slice(0, 500)}`);
}
async function openSide(context, side) {
  const [binary, copy] = await Promise.all([context.shared(toolchain), makeCopy(context, side)]);
  const forge = new ForgeProject({
    root: copy.root,
    workFolder: context.temporaryFolder(),
    forge: binary,
    profile: context.config.gas.profile,
    env: relocatedVariables(context, copy),
    timeoutSeconds: context.config.gas.timeout,
    progress: context.progress
  });
  await restoreSoldeer(context, side, copy, forge);
  async function build(signal) {
    context.progress(`Building the ${side}`);
    const result = await forge.build({ signal });
    if (result.ok || copy.problems.length === 0) return result;
    throw new UserError(`The ${side} could not be built. ${copy.problems.join(" ")}`);
  }
  let built;
  return { ...copy, forge, build: (signal) => built ??= build(signal) };
}
var baseSide = (context) => openSide(context, "base");
var headSide = (context) => openSide(context, "head");
async function editableCopy(context, side) {
  const folder = context.temporaryFolder();
  await cp(side.folder, folder, { recursive: true, verbatimSymlinks: true, preserveTimestamps: true });
  const root = join8(folder, context.project);
  return {
    folder,
    root,
    problems: side.problems,
    forge: side.forge.movedTo(root, context.temporaryFolder())
  };
}

export {
  TreeCopier,
  readArtifact,
  compileErrors,
  compilerSettings,
  gasReportSchema,
  testResultSchema,
  toTestResult,
  resultStream,
  testGasLimit,
  fuzzSeed,
  invariantRuns,
  shorterInvariants,
  forksEveryTest,
  mayMatchPath,
  withWritableFile,
  STABLE_FUZZING,
  TOKEN_INVARIANTS,
  ConfigRejected,
  makeCopy,
  toolchain,
  baseSide,
  headSide,
  editableCopy
};
