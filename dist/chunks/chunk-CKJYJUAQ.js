import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  didYouMean
} from "./chunk-FI5GOPUM.js";
import {
  FILE_MODES,
  git,
  gitFields,
  isShallow,
  readBlobNow,
  readBlobs,
  resolveCommit,
  tryGit
} from "./chunk-7MUDBAUJ.js";
import {
  emptyReport,
  verdictOf,
  worstFirst
} from "./chunk-I7OHYGL7.js";
import {
  diskTree,
  overlayTree
} from "./chunk-W5AQI62S.js";
import {
  temporaryFolder,
  withTemporaryFolder
} from "./chunk-MUTUMI4N.js";
import {
  UserError,
  messageOf
} from "./chunk-T33RERRH.js";

// src/review/assemble.ts
function describeFailure(error) {
  if (error instanceof UserError) return error.message;
  const origin = error instanceof Error ? /^\s+(at .*)$/m.exec(error.stack ?? "")?.[1] : void 0;
  return `Unexpected failure: ${messageOf(error)}${origin === void 0 ? "" : ` (${origin})`}`;
}
async function attempt(check, advisory = false) {
  const result = await check().catch((error) => ({
    state: { status: "error", reason: describeFailure(error) }
  }));
  return advisory && result.state?.status === "error" ? { ...result, state: { ...result.state, advisory } } : result;
}
function stateOf({ state, blockers = [] }) {
  if (state?.status === "error") return state;
  return blockers.length > 0 ? { ...state, status: "fail" } : state ?? { status: "pass" };
}
function withFindings(known, given, check) {
  const byFingerprint = new Map(known.map((finding) => [finding.fingerprint, finding]));
  for (const finding of given) {
    byFingerprint.set(finding.fingerprint, {
      ...finding,
      check: byFingerprint.get(finding.fingerprint)?.check ?? check
    });
  }
  return [...byFingerprint.values()];
}
function assembleReport(results) {
  const report = emptyReport();
  for (const [check, result] of results) {
    report.checks[check] = stateOf(result);
    report.blockers = report.blockers.concat(result.blockers ?? []);
    report.findings = withFindings(report.findings, result.findings ?? [], check);
    report.suppressions = report.suppressions.concat(result.suppressions ?? []);
    report.notes = report.notes.concat((result.notes ?? []).map((note) => ({ check, ...note })));
    report.tools = { ...report.tools, ...result.tools };
    if (result.gas) report.gas = result.gas;
    if (result.mutation) report.mutation = result.mutation;
    if (result.coverage) report.coverage = result.coverage;
    if (result.specs) report.specs = result.specs;
    if (result.proofs) report.proofs = (report.proofs ?? []).concat(result.proofs);
  }
  report.findings.sort(worstFirst);
  return { ...report, verdict: verdictOf(report) };
}

// src/change/read-change.ts
import { cpSync, existsSync } from "node:fs";
import { join, resolve } from "node:path";

// src/change/base.ts
var USUAL_DEFAULTS = ["main", "master", "trunk", "develop", "dev"];
async function branches(repository) {
  const refs = await git(repository, ["for-each-ref", "--format=%(refname)", "refs/heads", "refs/remotes"]);
  return refs.split("\n").filter(Boolean);
}
var shortName = (ref) => ref.replace(/^refs\/(heads|remotes)\//, "");
async function defaultBranches(repository) {
  const [all, remoteDefault, configured, current] = await Promise.all([
    branches(repository),
    tryGit(repository, ["symbolic-ref", "--quiet", "refs/remotes/origin/HEAD"]),
    tryGit(repository, ["config", "init.defaultBranch"]),
    tryGit(repository, ["symbolic-ref", "--quiet", "HEAD"])
  ]);
  for (const name of [remoteDefault?.replace("refs/remotes/origin/", ""), ...USUAL_DEFAULTS, configured]) {
    if (name === void 0) continue;
    const copies = ["heads", "remotes/origin", "remotes/upstream"].map((place) => `refs/${place}/${name}`).filter((ref) => all.includes(ref));
    if (copies.length > 0) return copies.length > 1 ? copies.filter((ref) => ref !== current) : copies;
  }
  if (all.length === 1) return all;
  throw new UserError("Could not tell which branch is the default. Name the base with `--base REF`.");
}
async function defaultBranchName(repository) {
  const [ref = ""] = await defaultBranches(repository);
  return ref.replace(/^refs\/(heads|remotes\/[^/]+)\//, "");
}
async function namedCommit(repository, ref) {
  const commit = await resolveCommit(repository, ref) ?? await resolveCommit(repository, `origin/${ref}`);
  if (commit !== void 0) return commit;
  const hint = didYouMean(ref, (await branches(repository)).map(shortName));
  throw new UserError(`The base "${ref}" is not a commit in this repository. ${hint}`);
}
async function findBase(repository, ref) {
  const targets = ref === void 0 ? await defaultBranches(repository) : [await namedCommit(repository, ref)];
  const base = await tryGit(repository, ["merge-base", "HEAD", ...targets]);
  if (base !== void 0) return base;
  const name = ref ?? targets.map(shortName).join(" or ");
  const advice = await isShallow(repository) ? " The clone is shallow: run `git fetch --unshallow`." : "";
  throw new UserError(`HEAD shares no history with ${name}.${advice}`);
}

// src/change/read-change.ts
var STATUSES = { A: "added", D: "deleted", R: "renamed" };
function parseRawDiff(fields) {
  const files = [];
  for (let index = 0; index < fields.length; ) {
    const [mode = "", headMode, id = "", , letter = ""] = (fields[index++] ?? "").slice(1).split(" ");
    const status = STATUSES[letter.charAt(0)] ?? "modified";
    const basePath = fields[index++] ?? "";
    const path = status === "renamed" ? fields[index++] ?? "" : basePath;
    const isSubmodule = [mode, headMode].includes(FILE_MODES.submodule);
    const onBase = status === "added" ? { basePath: void 0 } : { basePath, baseEntry: { mode, id } };
    files.push({ status, path, isSubmodule, ...onBase });
  }
  return files;
}
async function changedFiles(repository, baseCommit) {
  const [index, others] = await Promise.all([
    git(repository, ["rev-parse", "--git-path", "index"]),
    gitFields(repository, ["ls-files", "-z", "--others", "--exclude-standard", "--exclude=node_modules"])
  ]);
  return withTemporaryFolder(async (folder) => {
    const env = { GIT_INDEX_FILE: join(folder, "index") };
    const original = resolve(repository, index);
    if (existsSync(original)) cpSync(original, env.GIT_INDEX_FILE, { preserveTimestamps: true });
    const sources = others.filter((path) => path.endsWith(".sol"));
    if (sources.length > 0) {
      const add = ["add", "--intent-to-add", "--pathspec-from-file=-", "--pathspec-file-nul"];
      await git(repository, ["-c", "core.splitIndex=false", ...add], { env, input: sources.join("\0") });
    }
    const format = ["--raw", "-z", "--no-abbrev", "--no-ext-diff", "--no-relative"];
    const detection = ["--find-renames", "-l5000", "--ignore-submodules=untracked"];
    const diff = ["diff", ...format, ...detection, baseCommit, "--"];
    const files = parseRawDiff(await gitFields(repository, diff, { env }));
    const untracked = new Set(others.map((path) => path.replace(/\/$/, "")));
    for (const file of files) if (untracked.delete(file.path)) file.isUntracked = true;
    for (const path of untracked) {
      files.push({ status: "added", path, basePath: void 0, isSubmodule: false, isUntracked: true });
    }
    return files;
  });
}
var READ_AHEAD = /\.(sol|toml|txt|lock|[cm]?js)$|(^|\/)package\.json$/;
async function baseTree(repository, head, files) {
  const blobs = /* @__PURE__ */ new Map();
  const overlay = /* @__PURE__ */ new Map();
  for (const { path, basePath, baseEntry, isSubmodule } of files) {
    if (isSubmodule || baseEntry?.mode === FILE_MODES.link) continue;
    if (path !== basePath) overlay.set(path, void 0);
    if (basePath !== void 0 && baseEntry) blobs.set(basePath, baseEntry.id);
  }
  for (const path of blobs.keys()) overlay.set(path, Buffer.alloc(0));
  const early = [...blobs].filter(([path]) => READ_AHEAD.test(path));
  const contents = await readBlobs(
    repository,
    early.map(([, id]) => id)
  );
  for (const [index, [path]] of early.entries()) {
    overlay.set(path, contents[index]);
    blobs.delete(path);
  }
  const tree = overlayTree(head, overlay);
  return {
    list: (folder) => tree.list(folder),
    read(path) {
      const id = blobs.get(path);
      if (id === void 0) return tree.read(path);
      return readBlobNow(repository, id);
    }
  };
}
async function readChange(repository, choice) {
  const headCommit = await resolveCommit(repository, "HEAD");
  if (headCommit === void 0) {
    throw new UserError(`${repository} has no commit yet, so there is no base to compare with.`);
  }
  const baseCommit = choice.baseCommit ?? await findBase(repository, choice.base);
  const files = await changedFiles(repository, baseCommit);
  const head = diskTree(repository);
  return { repository, baseCommit, headCommit, files, head, base: await baseTree(repository, head, files) };
}
async function unchanged(repository) {
  const commit = await resolveCommit(repository, "HEAD").catch(() => void 0) ?? "";
  const head = diskTree(repository);
  return { repository, baseCommit: commit, headCommit: commit, files: [], head, base: head };
}

// src/review/context.ts
async function withContexts(use) {
  const folders = [];
  function open(given) {
    const values = /* @__PURE__ */ new Map();
    const context = {
      ...given,
      temporaryFolder() {
        const folder = temporaryFolder();
        folders.push(folder);
        return folder.path;
      },
      shared(compute) {
        if (!values.has(compute)) values.set(compute, compute(context));
        return values.get(compute);
      }
    };
    return context;
  }
  try {
    return await use(open);
  } finally {
    for (const folder of folders) folder.remove();
  }
}
function withContext(given, use) {
  return withContexts((open) => use(open(given)));
}

export {
  describeFailure,
  attempt,
  assembleReport,
  defaultBranchName,
  readChange,
  unchanged,
  withContexts,
  withContext
};
