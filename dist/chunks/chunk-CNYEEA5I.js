import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  assembleReport,
  attempt,
  describeFailure,
  readChange,
  withContexts
} from "./chunk-CKJYJUAQ.js";
import {
  equivalence
} from "./chunk-JAQU4SD3.js";
import {
  mutation
} from "./chunk-SESOTHSK.js";
import {
  isUnfinished
} from "./chunk-INQ2XPAC.js";
import {
  specs
} from "./chunk-LYV3FLHZ.js";
import {
  scoreBlockers
} from "./chunk-S7XUEFJ3.js";
import {
  skipped
} from "./chunk-2FNVU7NN.js";
import {
  NOT_AFFECTED,
  affectsBuild,
  buildInputsChanged,
  compilerStart,
  isInert
} from "./chunk-QTVKUWOE.js";
import {
  CONFIG_FILE,
  loadConfig,
  namedConfig,
  projectConfig
} from "./chunk-4FT7MFXY.js";
import {
  FOUNDRY_CONFIG,
  HARDHAT_CONFIG,
  isFoundryProject,
  isTestedByHardhat
} from "./chunk-RFYD72GC.js";
import {
  gitFields,
  readCommitted,
  repositoryRoot
} from "./chunk-7MUDBAUJ.js";
import {
  errorReport,
  verdictOf,
  worstFirst
} from "./chunk-I7OHYGL7.js";
import {
  isEnabled,
  pathFilter
} from "./chunk-FCSPNDQX.js";
import {
  require_picomatch
} from "./chunk-X2OZJ5YZ.js";
import {
  STORAGE_LAYOUT
} from "./chunk-G44YK3UN.js";
import {
  Workspace,
  below
} from "./chunk-QI3U6BDY.js";
import {
  existingFolder,
  isUnder,
  isWithin,
  joinPaths,
  relativePath
} from "./chunk-JXJ2CHSR.js";
import {
  startBudget
} from "./chunk-GP4RFAN3.js";
import {
  plural
} from "./chunk-RNFZID4C.js";
import {
  UserError,
  messageOf
} from "./chunk-T33RERRH.js";
import {
  __toESM
} from "./chunk-LZQXQOPJ.js";

// src/report/merge-rows.ts
function joinRows(lists, key, weight = () => 0) {
  const kept = /* @__PURE__ */ new Map();
  for (const list of lists) {
    const seen = /* @__PURE__ */ new Map();
    for (const row of list) {
      const identity = JSON.stringify(key(row));
      const occurrence = seen.get(identity) ?? 0;
      seen.set(identity, occurrence + 1);
      const earlier = kept.get(`${identity}${occurrence}`);
      if (earlier === void 0 || weight(row) > weight(earlier)) kept.set(`${identity}${occurrence}`, row);
    }
  }
  return [...kept.values()];
}
var mergeGas = (parts) => {
  const rows = (of) => joinRows(
    parts.map(of),
    ({ id, saving }) => [id, saving],
    ({ blocking }) => Number(blocking ?? false)
  );
  return {
    compared: parts.some(({ compared }) => compared),
    tests: rows((gas2) => gas2.tests),
    functions: rows((gas2) => gas2.functions),
    contracts: rows((gas2) => gas2.contracts),
    sections: rows((gas2) => gas2.sections),
    causes: rows((gas2) => gas2.causes),
    ...parts.some(({ calls }) => calls) && {
      calls: rows((gas2) => gas2.calls ?? []),
      unmeasured: rows((gas2) => gas2.unmeasured ?? [])
    },
    cost: parts.find(({ cost }) => cost)?.cost
  };
};
var mergeMutation = (parts, first) => ({
  ...first,
  mutants: joinRows(
    parts.map(({ mutants }) => mutants),
    ({ id }) => id,
    ({ status }) => Number(status !== "not-run")
  )
});
var PROOF_WEIGHTS = { unknown: 0, bounded: 1, proved: 2, vacuous: 3, refuted: 4 };
var mergeProofs = (parts) => joinRows(
  parts,
  ({ kind, subject }) => [kind, subject],
  ({ status }) => PROOF_WEIGHTS[status]
);
var mergeCoverage = (parts, first) => ({
  ...first,
  lines: joinRows(
    parts.map(({ lines }) => lines),
    ({ file, line }) => [file, line],
    ({ hits }) => hits
  )
});
var mergeSpecs = (parts, first) => ({
  ...first,
  results: joinRows(
    parts.map(({ results }) => results),
    (result) => result
  )
});
function mergeParts(reports) {
  const merged = (name, merge) => {
    const parts = reports.map((report) => report[name]).filter((part) => part !== void 0);
    return parts[0] && merge(parts, parts[0]);
  };
  return {
    gas: merged("gas", mergeGas),
    mutation: merged("mutation", mergeMutation),
    proofs: merged("proofs", mergeProofs),
    coverage: merged("coverage", mergeCoverage),
    specs: merged("specs", mergeSpecs)
  };
}

// src/report/merge.ts
function gravity({ status, advisory }) {
  return { skipped: 0, pass: 1, fail: 3, error: advisory ? 2 : 4 }[status];
}
function joined(values, separator) {
  return [...new Set(values.filter(Boolean))].join(separator) || void 0;
}
function mergeCheck(states) {
  const worst = states.reduce((a, b) => gravity(b) > gravity(a) ? b : a);
  const unfinished = states.filter((state) => state.incomplete || state.status === "error");
  if (unfinished.length === 0) return worst;
  const reason = joined(
    unfinished.map((state) => state.reason),
    " "
  );
  return { ...worst, reason, incomplete: worst.status === "error" ? worst.incomplete : true };
}
function mergeChecks(reports) {
  const states = /* @__PURE__ */ new Map();
  for (const [name, state] of reports.flatMap(({ checks }) => Object.entries(checks))) {
    states.set(name, [state, ...states.get(name) ?? []]);
  }
  return Object.fromEntries([...states].map(([name, all]) => [name, mergeCheck(all)]));
}
var MAX_SHARDS_NAMED = 10;
function missingShards(reports) {
  const series = /* @__PURE__ */ new Map();
  for (const { shard, change, checks } of reports) {
    if (shard === void 0) continue;
    for (const name of ["", ...Object.keys(checks)]) {
      const key = JSON.stringify([change?.project, name, shard.total]);
      const entry = series.get(key) ?? { total: shard.total, seen: /* @__PURE__ */ new Set() };
      if (shard.index <= shard.total) entry.seen.add(shard.index);
      series.set(key, entry);
    }
  }
  return [...series.values()].flatMap(({ total, seen }) => {
    if (seen.size === total) return [];
    const named = [];
    for (let index = 1; index <= total && named.length < MAX_SHARDS_NAMED; index++) {
      if (!seen.has(index)) named.push(`${index}/${total}`);
    }
    const count = total - seen.size;
    return [
      `${plural(count, "shard is", "shards are")} missing: ${named.join(", ")}${count > named.length ? ", \u2026" : "."}`
    ];
  });
}
function mergeChanges(reports) {
  const changes = reports.flatMap(({ change }) => change ?? []);
  const [first] = changes;
  if (first === void 0) return void 0;
  return {
    ...first,
    project: changes.every(({ project }) => project === first.project) ? first.project : "",
    solidityFilesChanged: Math.max(...changes.map((change) => change.solidityFilesChanged))
  };
}
var isMutationScore = ({ check, kind }) => check === "mutation" && kind === "score";
function rescored(reports) {
  const scores = new Map(
    [...new Set(reports.map(({ change }) => change?.project))].map((project) => {
      const { mutation: mutation2 } = mergeParts(reports.filter(({ change }) => change?.project === project));
      return [project, mutation2 ? scoreBlockers(mutation2) : []];
    })
  );
  return reports.map((report) => {
    const check = report.checks.mutation;
    if (report.mutation === void 0 || check?.status !== "pass" && check?.status !== "fail")
      return report;
    const score = scores.get(report.change?.project) ?? [];
    const blockers = [...report.blockers.filter((blocker) => !isMutationScore(blocker)), ...score];
    const status = blockers.some((blocker) => blocker.check === "mutation") ? "fail" : "pass";
    return { ...report, blockers, checks: { ...report.checks, mutation: { ...check, status } } };
  });
}
function mergeReports(given) {
  const reports = rescored(given);
  const versions = (tool) => joined(
    reports.map(({ tools }) => tools[tool]),
    ", "
  );
  const merged = {
    schemaVersion: 1,
    error: joined([...missingShards(reports), ...reports.map(({ error }) => error)], "\n"),
    tools: { solassay: given[0].tools.solassay, forge: versions("forge"), solc: versions("solc") },
    change: mergeChanges(reports),
    checks: mergeChecks(reports),
    blockers: joinRows(
      reports.map(({ blockers }) => blockers),
      ({ id }) => id,
      ({ figure }) => figure ?? 0
    ),
    findings: joinRows(
      reports.map(({ findings }) => findings),
      ({ fingerprint }) => fingerprint,
      ({ evidence: evidence2, fix }) => Number(Boolean(evidence2)) + Number(fix?.gasSaved !== void 0)
    ).sort(worstFirst),
    suppressions: joinRows(
      reports.map(({ suppressions }) => suppressions),
      (suppression) => suppression
    ),
    notes: joinRows(
      reports.map(({ notes }) => notes),
      (note) => note
    ),
    ...mergeParts(reports)
  };
  return { ...merged, verdict: verdictOf(merged) };
}

// src/review/combine.ts
function attributed(report, project) {
  const named = (text) => `In ${project === "" ? "the root" : `\`${project}\``}: ${text}`;
  const checks = Object.entries(report.checks).map(([name, check]) => {
    const reason = isUnfinished(check) && check.reason !== void 0 ? named(check.reason) : check.reason;
    return [name, { ...check, reason }];
  });
  return {
    ...report,
    checks: Object.fromEntries(checks),
    notes: report.notes.map(
      (note) => note.file === void 0 ? { ...note, message: named(note.message) } : note
    ),
    blockers: report.blockers.map(
      (blocker) => blocker.file === void 0 ? { ...blocker, message: named(blocker.message) } : blocker
    )
  };
}
function combineReports(reports) {
  if (reports.length === 1) return reports[0];
  const [first, ...others] = reports;
  const named = (report) => attributed(report, report.change?.project ?? "");
  return mergeReports([named(first), ...others.map(named)]);
}

// src/config/inherit.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import { posix } from "node:path";
function within(glob, folder) {
  const [first, ...rest] = glob;
  const [name, ...deeper] = folder;
  if (first === void 0) return ["**"];
  if (name === void 0) return [glob.join("/")];
  if (first === "**") return [...within(glob, deeper), ...within(rest, folder)];
  return import_picomatch.default.isMatch(name, first, { dot: true }) ? within(rest, deeper) : [];
}
function alternatives(glob) {
  const [, before = "", choices, after = ""] = /^(.*?)\{([^{}]*,[^{}]*)\}(.*)$/.exec(glob) ?? [];
  return choices === void 0 ? [glob] : choices.split(",").flatMap((each) => alternatives(before + each + after));
}
function inheritedConfig(config, outer, project, tree) {
  const route = posix.relative(outer, project);
  const globs = (list) => list.flatMap(alternatives).flatMap((glob) => within(joinPaths("", glob).split("/").filter(Boolean), route.split("/")));
  const moved = (path) => posix.isAbsolute(path) ? path : posix.relative(route, path);
  const include = globs(config.include);
  const { lcov } = config.coverage;
  return {
    ...structuredClone(config),
    include,
    exclude: config.include.length > 0 && include.length === 0 ? ["**"] : globs(config.exclude),
    plugins: config.plugins.map((name) => tree.read(joinPaths(outer, name)) ? moved(name) : name),
    coverage: { ...config.coverage, lcov: lcov === void 0 ? void 0 : moved(lcov) }
  };
}

// src/review/base-config.ts
import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
function editNote(file, rule) {
  return { level: "warning", file, message: `This change edits \`${file}\`. ${rule}` };
}
function problemWith(source) {
  try {
    loadConfig(source);
    return void 0;
  } catch (error) {
    return messageOf(error);
  }
}
async function versionsOf(change, file) {
  const source = (bytes) => bytes && { name: file, bytes };
  const base = source(await readCommitted(change.repository, change.baseCommit, file));
  return { file, base, head: source(change.head.read(file)) };
}
function bringsIn({ repository, files }, file) {
  const path = resolve(repository, file);
  const routes = [file, ...existsSync(path) ? [relativePath(repository, realpathSync(path))] : []];
  return files.some(({ path: path2, isUntracked }) => !isUntracked && routes.some((route) => isUnder(path2, route)));
}
async function namedVersions(change, places) {
  const files = places.filter((path) => isWithin(change.repository, path)).map((path) => relativePath(change.repository, path));
  const all = await Promise.all(files.map((file) => versionsOf(change, file)));
  return all.find(({ base }) => base) ?? all.find(({ file }) => bringsIn(change, file));
}
async function ownVersions(change, project) {
  const versions = await versionsOf(change, joinPaths(project, CONFIG_FILE));
  return {
    ...versions,
    base: versions.base ?? (bringsIn(change, versions.file) ? void 0 : projectConfig(change.base, project))
  };
}
var textOf = (source) => source?.bytes.toString("latin1").replaceAll("\r", "");
function baseVersion({ file, base, head }, otherwise) {
  if (textOf(base) === textOf(head)) return { source: base, notes: [] };
  loadConfig(head);
  const problem = problemWith(base);
  const source = problem === void 0 ? base : void 0;
  const applied = source ? "The base's version applies" : otherwise;
  return { source, notes: [{ ...editNote(file, `${applied} until it is merged.`), detail: problem }] };
}
async function chosenSource(change, project, { configFile, configOnBase }, otherwise) {
  if (configFile === void 0) return baseVersion(await ownVersions(change, project), otherwise);
  const versions = configOnBase && await namedVersions(change, configOnBase);
  if (versions) return baseVersion(versions, otherwise);
  const file = relativePath(change.repository, resolve(configFile));
  const notes = bringsIn(change, file) ? [editNote(file, "The edited version applies, as it was named.")] : [];
  return { source: namedConfig(configFile), notes };
}
async function reviewConfig(change, project, choice, inherited) {
  const otherwise = inherited ? "The settings of the folder above apply" : "The default settings apply";
  const { source, notes } = await chosenSource(change, project, choice, otherwise);
  const config = !source && inherited ? inherited : loadConfig(source, choice.overrides);
  const editedPlugins = config.plugins.map((path) => joinPaths(project, path)).filter((file) => change.files.some(({ path, basePath }) => path === file || basePath === file));
  notes.push(
    ...editedPlugins.map((path) => editNote(path, "The base's version applies until it is merged."))
  );
  return { config, notes };
}

// src/review/projects.ts
var PROJECT_FILE = /(^|\/)(foundry\.toml|hardhat\.config\.[cm]?[jt]s)$/;
async function foldersBelow(change, top) {
  const patterns = ["*foundry.toml", "*hardhat.config.*"];
  const tracked = await gitFields(change.repository, ["ls-files", "-z", "--", ...patterns], {
    env: { GIT_LITERAL_PATHSPECS: "0" }
  });
  const files = [...tracked, ...change.files.flatMap(({ path, basePath = path }) => [path, basePath])];
  const folders = new Set(
    files.filter((path) => PROJECT_FILE.test(path)).map((path) => joinPaths(path, ".."))
  );
  const workspaces = [change.base, change.head].map((tree) => new Workspace(tree));
  const isOwn = (folder) => workspaces.some((workspace) => workspace.roleOf(top, folder) === "production");
  return [...folders].filter((folder) => folder !== top && isUnder(top, folder) && isOwn(folder)).sort();
}
var asGlob = (path) => path.replaceAll(/[^\w/.-]/g, "\\$&");
async function projectsIn(change, top, choice) {
  const outermost = { project: top, ...await reviewConfig(change, top, choice) };
  const projects = [outermost];
  for (const project of await foldersBelow(change, top)) {
    const outer = projects.findLast((each) => isUnder(each.project, project)) ?? outermost;
    const { gas: gas2, mutation: mutation2, exclude } = outer.config;
    if (gas2.command ?? mutation2.command) continue;
    if (!pathFilter({ ...outer.config, include: [], exclude }, outer.project)(project)) continue;
    const inherited = inheritedConfig(outer.config, outer.project, project, change.head);
    inherited.specs.results = void 0;
    const hasOwn = [change.base, change.head].some((tree) => tree.read(joinPaths(project, CONFIG_FILE)));
    const own = hasOwn && choice.configFile === void 0 ? await reviewConfig(change, project, choice, inherited) : void 0;
    projects.push({ project, config: inherited, notes: [], ...own });
  }
  for (const { project, config } of projects) {
    const inner = projects.filter((each) => each.project !== project && isUnder(project, each.project));
    config.exclude = [...config.exclude, ...inner.map((each) => asGlob(below(project, each.project)))];
  }
  return projects;
}

// src/review/run-checks.ts
import { availableParallelism } from "node:os";

// src/checks/coverage/check.ts
var NOTHING_CHANGED = "The change adds or edits no line in a production function.";
var coverage = {
  blocks: (config) => config.coverage["min-patch"] !== void 0,
  budget: (config) => config.coverage.budget,
  async idle(context) {
    const { change, config, project, shard } = context;
    if (!change.files.some(({ path }) => path.endsWith(".sol"))) return skipped(NOTHING_CHANGED);
    if (shard && shard.index > 1) return skipped("The first shard measures coverage.");
    const { changedCode } = await import("./changed-code-2EFXZRRF.js");
    if ((await context.shared(changedCode)).length === 0) return skipped(NOTHING_CHANGED);
    if (config.coverage.lcov === void 0 && !isFoundryProject(change.head, project)) {
      throw new UserError("No Foundry project was found. Name a file of coverage data with `coverage.lcov`.");
    }
    return void 0;
  },
  async run(context, budget) {
    const { measureCoverage } = await import("./measure-SY7B4DSF.js");
    return measureCoverage(context, budget);
  }
};

// src/checks/detect/check.ts
var READ_BY_RULES = /\.sol$|(^|\/)(foundry\.toml|remappings\.txt)$/;
async function configErrors(context) {
  const { change, config } = context;
  const editsConfig = change.files.some(({ path }) => path.endsWith("solassay.toml"));
  if (!editsConfig && Object.keys(config.rules).length === 0) return [];
  const { checkRuleIds } = await import("./rule-ids-MSCMVXDY.js");
  return checkRuleIds({ ...context, repository: change.repository });
}
async function detect(context) {
  const isRelevant = context.change.files.some(
    ({ path, basePath }) => READ_BY_RULES.test(path) || READ_BY_RULES.test(basePath ?? "")
  );
  if (isRelevant) return (await import("./review-RDVEZ7MI.js")).reviewChange(context);
  const errors = await configErrors(context);
  if (errors.length > 0) return { state: { status: "error", reason: errors.join("\n") } };
  return skipped("The change touches no Solidity.");
}

// src/checks/evidence/check.ts
async function claimsOf(context) {
  const { findings = [] } = await context.shared(detect);
  return {
    attacks: findings.filter(({ rule }) => rule === "gas-griefing"),
    fixes: findings.filter(({ severity, fix }) => severity === "gas" && fix)
  };
}
var evidence = {
  blocks: () => false,
  budget: (config) => config.evidence.budget,
  async idle(context) {
    if (!isFoundryProject(context.change.head, context.project))
      return skipped("No Foundry project was found.");
    const { attacks, fixes } = await claimsOf(context);
    return attacks.length + fixes.length > 0 ? void 0 : skipped("There is no gas fix to measure and no attack to reproduce.");
  },
  async run(context, budget) {
    const { gatherEvidence } = await import("./gather-V7M5WQNW.js");
    return gatherEvidence(context, await claimsOf(context), budget);
  }
};

// src/checks/gas/check.ts
function withoutProject({ change, project }) {
  if (isFoundryProject(change.base, project)) {
    const reason = `The change removes \`${FOUNDRY_CONFIG}\`, so gas was not compared.`;
    return { state: { status: "skipped", reason, incomplete: true } };
  }
  return skipped("No Foundry or Hardhat project was found. For another tool, set `gas.command`.");
}
async function gas(context) {
  const { change, config, project } = context;
  const hasCommand = config.gas.command !== void 0 || context.shared(isTestedByHardhat);
  if (!hasCommand && !isFoundryProject(change.head, project)) return withoutProject(context);
  if (!await context.shared(affectsBuild)) return skipped(NOT_AFFECTED);
  if (hasCommand) return (await import("./command-gas-GVC4KSO5.js")).commandGas(context);
  const { forgeGas } = await import("./forge-gas-FK5XNNSN.js");
  return forgeGas(context);
}

// src/checks/layout/check.ts
async function layout(context) {
  if (!isEnabled(context.config, STORAGE_LAYOUT)) return skipped(`The rule \`${STORAGE_LAYOUT.id}\` is off.`);
  if (context.shared(buildInputsChanged).length === 0) return skipped(NOT_AFFECTED);
  const { reviewLayouts } = await import("./review-V2FEI52R.js");
  return reviewLayouts(context);
}

// src/checks/proofs/check.ts
var proofs = {
  blocks: (config) => (config.proofs["fail-on"] ?? []).length > 0,
  budget: (config) => config.proofs.budget,
  async idle(context) {
    if (context.shared(buildInputsChanged).length === 0) return skipped(NOT_AFFECTED);
    if (!isFoundryProject(context.change.head, context.project))
      return skipped("No Foundry project was found.");
    const { tests, functions } = await context.shared((await import("./work-S62OLSWP.js")).workOfChange);
    return tests.length + functions.length > 0 ? void 0 : skipped("No fuzz test, invariant or external function reaches changed code.");
  },
  async run(context, budget) {
    const [{ workOfChange }, { prove }, { reviewScope }] = await Promise.all([
      import("./work-S62OLSWP.js"),
      import("./prove-OPEXKPPJ.js"),
      import("./side-UODKZVHE.js")
    ]);
    const work = await context.shared(workOfChange);
    const leftOut = (await context.shared(reviewScope))?.head.leftOut;
    const tests = work.tests.filter(({ suite }) => !leftOut?.has(suite.file.path));
    return prove(context, { ...work, tests }, { budget }, context.config.proofs["fail-on"] ?? []);
  }
};

// src/review/run-checks.ts
var GATES = {
  detect,
  gas,
  layout,
  specs
};
var BUDGETED = {
  evidence,
  coverage,
  equivalence,
  proofs,
  mutation
};
var LEAST_SECONDS = 1;
var GATE_CORES = 2;
var RESERVED_PART = 0.5;
function enabled({ config }, checks) {
  return Object.entries(checks).filter(([id]) => config.checks.includes(id));
}
var headStart = () => ({});
async function compareEarly(context) {
  const { config } = context;
  const blocks = equivalence.blocks(config);
  const seconds = Math.min(equivalence.budget(config), blocks ? Infinity : config["time-limit"]);
  const compare = async () => await equivalence.idle(context, /* @__PURE__ */ new Map()) ?? equivalence.run(context, startBudget(seconds), /* @__PURE__ */ new Map());
  return attempt(compare, !blocks);
}
async function runGates(context, sarifFiles) {
  const { checks } = context.config;
  const gate = checks.includes("gas") ? attempt(() => context.shared(gas)) : void 0;
  await Promise.race([gate, context.shared(compilerStart).started]);
  if (gate && checks.includes("equivalence") && availableParallelism() > GATE_CORES)
    context.shared(headStart).equivalence = compareEarly(context);
  const running = enabled(context, GATES).map(
    async ([id, check]) => [id, await attempt(() => context.shared(check))]
  );
  const results = new Map(await Promise.all(running));
  if (sarifFiles.length > 0) {
    const { importSarif } = await import("./check-EAW53F43.js");
    const ours = [...results.values()].flatMap((result) => result.findings ?? []);
    results.set("sarif", await attempt(() => importSarif(context, sarifFiles, ours)));
  }
  return results;
}
async function runBudgeted(context, results, run) {
  const busy = [];
  for (const [id, check] of enabled(context, BUDGETED)) {
    const idle = await attempt(
      async () => await check.idle(context, results) ?? {},
      !check.blocks(context.config)
    );
    if (idle.state) results.set(id, idle);
    else busy.push([id, check]);
  }
  if (busy.length > 0) await run.onStart(busy.map(([id]) => id));
  for (const [index, [id, check]] of busy.entries()) {
    const blocks = check.blocks(context.config);
    const early = check === equivalence ? context.shared(headStart).equivalence : void 0;
    if (early) {
      const isBroken = !blocks && results.get("gas")?.blockers?.some(({ kind }) => kind === "build");
      const result = await early;
      results.set(id, isBroken ? skipped("The head does not build.") : result);
      continue;
    }
    const [left, later] = [context.config["time-limit"] - run.elapsed(), busy.length - index - 1];
    const share = left - left / (later + 1) * later * RESERVED_PART;
    if (!blocks && share < LEAST_SECONDS) {
      const reason = `The review's time limit of ${context.config["time-limit"]} s left no time.`;
      results.set(id, { state: { status: "skipped", reason, incomplete: true } });
      continue;
    }
    const seconds = check.budget(context.config);
    const budget = startBudget(blocks ? seconds : Math.min(seconds, share));
    results.set(id, await attempt(() => check.run(context, budget, results), !blocks));
  }
}

// src/review/touched.ts
async function touched([top, ...inner]) {
  if (inner.length === 0) return [top];
  const { change, config, project } = top;
  const paths = change.files.flatMap(({ path, basePath = path }) => [path, basePath]);
  const owners = new Set(
    paths.filter((path) => !isInert(path) || path.endsWith(CONFIG_FILE)).map((path) => [top, ...inner].findLast((context) => isUnder(context.project, path)))
  );
  const hasBuild = change.head.list(project).some(({ name }) => name === FOUNDRY_CONFIG || HARDHAT_CONFIG.test(name));
  const chosen = [];
  if (owners.has(top) || config.specs.results !== void 0 || hasBuild && await usesChanged(top))
    chosen.push(top);
  for (const context of inner)
    if (owners.has(context) || await context.shared(affectsBuild)) chosen.push(context);
  const [first = top, ...others] = chosen;
  return [first, ...others];
}
async function usesChanged(context) {
  const { change, config, project } = context;
  if (!await context.shared(affectsBuild)) return false;
  const program = await context.shared((await import("./programs-BJFNT4TF.js")).headProgram);
  const isOwn = pathFilter({ ...config, include: [] }, project);
  return [...program.withImporters(change.files.map(({ path }) => path))].some(isOwn);
}

// src/review/review.ts
function reportOf({ context: { change, project }, results }) {
  return {
    ...assembleReport(results),
    change: {
      base: change.baseCommit,
      head: change.headCommit,
      project,
      filesChanged: change.files.length,
      solidityFilesChanged: change.files.filter(({ path }) => path.endsWith(".sol")).length
    }
  };
}
async function runSlowChecks(runs, onStart) {
  const start = performance.now();
  const elapsed = () => (performance.now() - start) / 1e3;
  let announced;
  for (const [index, { context, results }] of runs.entries()) {
    const left = Math.max(0, context.config["time-limit"] - elapsed());
    const reserved = left - left / (runs.length - index);
    await runBudgeted(context, results, {
      elapsed: () => elapsed() + reserved,
      onStart: (pending) => announced ??= onStart(pending)
    });
  }
}
async function reviewOrThrow(request) {
  const directory = existingFolder(request.directory);
  const repository = await repositoryRoot(directory);
  const change = await readChange(repository, request);
  const projects = await projectsIn(change, relativePath(repository, directory), request);
  const [top, ...inner] = projects;
  const { baselineStore, shard, labels = [], sarifFiles = [] } = request;
  return withContexts(async (open) => {
    const contextOf = ({ project, config }) => {
      const refactorLabel = config.equivalence.label.toLowerCase();
      config.equivalence.require ||= labels.some((label) => label.toLowerCase() === refactorLabel);
      const progress = (message) => {
        request.progress(project === top.project ? message : `${project}: ${message}`);
      };
      return open({ change, config, project, progress, baselineStore, shard });
    };
    const gates = async (context) => ({
      context,
      results: await runGates(context, sarifFiles)
    });
    const [first, ...others] = await touched([contextOf(top), ...inner.map(contextOf)]);
    const runs = [await gates(first)];
    for (const context of others) runs.push(await gates(context));
    const reviewSoFar = () => {
      const report = combineReports([reportOf(runs[0]), ...runs.slice(1).map(reportOf)]);
      report.notes.unshift(...projects.flatMap(({ notes }) => notes));
      return { report: { ...report, shard }, config: top.config, change };
    };
    await runSlowChecks(runs, async (pending) => request.onGateResult?.(reviewSoFar(), pending));
    return reviewSoFar();
  });
}
function review(request) {
  return reviewOrThrow(request).catch((error) => ({ report: errorReport(describeFailure(error)) }));
}

export {
  mergeReports,
  review
};
