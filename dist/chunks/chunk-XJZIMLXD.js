import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  equivalence
} from "./chunk-JW2QX7EO.js";
import {
  mutation
} from "./chunk-4I6XLK3P.js";
import {
  specs
} from "./chunk-JS3MD6NO.js";
import {
  NOT_AFFECTED,
  affectsBuild,
  buildInputsChanged
} from "./chunk-YPLQCRLS.js";
import {
  skipped
} from "./chunk-2FNVU7NN.js";
import {
  FOUNDRY_CONFIG,
  isFoundryProject
} from "./chunk-QAG7AKRC.js";
import {
  isEnabled
} from "./chunk-ZDEMP6MD.js";
import {
  STORAGE_LAYOUT
} from "./chunk-G44YK3UN.js";
import {
  startBudget
} from "./chunk-4PRHNRLW.js";
import {
  assembleReport,
  attempt,
  describeFailure,
  readChange,
  withContext
} from "./chunk-2DBTBR3H.js";
import {
  errorReport
} from "./chunk-TLX2EZRU.js";
import {
  repositoryRoot
} from "./chunk-T4JO7VSU.js";
import {
  CONFIG_FILE,
  loadConfig,
  namedConfig,
  projectConfig
} from "./chunk-KAOMS7HQ.js";
import {
  existingFolder,
  joinPaths,
  relativePath
} from "./chunk-JXJ2CHSR.js";
import {
  UserError,
  messageOf
} from "./chunk-T33RERRH.js";

// src/review/base-config.ts
function isTouched(change, file) {
  return change.files.some(({ path, basePath }) => path === file || basePath === file);
}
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
function reviewConfig(change, project, choice) {
  const notes = [];
  const file = joinPaths(project, CONFIG_FILE);
  let source = choice.configFile === void 0 ? projectConfig(change.base, project) : namedConfig(choice.configFile);
  if (choice.configFile === void 0 && isTouched(change, file)) {
    loadConfig(projectConfig(change.head, project));
    const problem = problemWith(source);
    if (problem !== void 0) source = void 0;
    const applied = source ? "The base's version applies" : "The default settings apply";
    notes.push({ ...editNote(file, `${applied} until it is merged.`), detail: problem });
  }
  const config = loadConfig(source, choice.overrides);
  const editedPlugins = config.plugins.map((path) => joinPaths(project, path)).filter((path) => isTouched(change, path));
  notes.push(
    ...editedPlugins.map((path) => editNote(path, "The base's version applies until it is merged."))
  );
  return { config, notes };
}

// src/checks/coverage/check.ts
var NOTHING_CHANGED = "The change adds or edits no line in a production function.";
var coverage = {
  blocks: (config) => config.coverage["min-patch"] !== void 0,
  budget: (config) => config.coverage.budget,
  async idle(context) {
    const { change, config, project, shard } = context;
    if (!change.files.some(({ path }) => path.endsWith(".sol"))) return skipped(NOTHING_CHANGED);
    if (shard && shard.index > 1) return skipped("The first shard measures coverage.");
    const { changedCode } = await import("./changed-code-QM4SS7NP.js");
    if ((await context.shared(changedCode)).length === 0) return skipped(NOTHING_CHANGED);
    if (config.coverage.lcov === void 0 && !isFoundryProject(change.head, project)) {
      throw new UserError("No Foundry project was found. Name a file of coverage data with `coverage.lcov`.");
    }
    return void 0;
  },
  async run(context, budget) {
    const { measureCoverage } = await import("./measure-72FYYYAC.js");
    return measureCoverage(context, budget);
  }
};

// src/checks/detect/check.ts
var READ_BY_RULES = /\.sol$|(^|\/)(foundry\.toml|remappings\.txt)$/;
async function configErrors(context) {
  const { change, config } = context;
  const editsConfig = change.files.some(({ path }) => path.endsWith("solassay.toml"));
  if (!editsConfig && Object.keys(config.rules).length === 0) return [];
  const { checkRuleIds } = await import("./rule-ids-MEXQEVAR.js");
  return checkRuleIds({ ...context, repository: change.repository });
}
async function detect(context) {
  const isRelevant = context.change.files.some(
    ({ path, basePath }) => READ_BY_RULES.test(path) || READ_BY_RULES.test(basePath ?? "")
  );
  if (isRelevant) return (await import("./review-JWHDB7CO.js")).reviewChange(context);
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
    const { gatherEvidence } = await import("./gather-OO4ZNBKD.js");
    return gatherEvidence(context, await claimsOf(context), budget);
  }
};

// src/checks/gas/check.ts
function withoutProject({ change, project }) {
  if (isFoundryProject(change.base, project)) {
    const reason = `The change removes \`${FOUNDRY_CONFIG}\`, so gas was not compared.`;
    return { state: { status: "skipped", reason, incomplete: true } };
  }
  const nested = change.head.list(project).find(({ name, isFolder }) => isFolder && isFoundryProject(change.head, joinPaths(project, name)));
  const advice = nested ? `To measure the one in \`${nested.name}\`, name that folder with \`--root\` or \`working-directory\`.` : "For Hardhat, set `gas.command`.";
  return skipped(
    `No Foundry project was found: there is no \`${joinPaths(project, FOUNDRY_CONFIG)}\`. ${advice}`
  );
}
async function gas(context) {
  const { change, config, project } = context;
  if (!config.gas.command && !isFoundryProject(change.head, project)) return withoutProject(context);
  if (!await context.shared(affectsBuild)) return skipped(NOT_AFFECTED);
  if (config.gas.command) return (await import("./command-gas-R2EEOZK6.js")).commandGas(context);
  const { forgeGas } = await import("./forge-gas-LH4V3QRQ.js");
  return forgeGas(context);
}

// src/checks/layout/check.ts
async function layout(context) {
  if (!isEnabled(context.config, STORAGE_LAYOUT)) return skipped(`The rule \`${STORAGE_LAYOUT.id}\` is off.`);
  if (context.shared(buildInputsChanged).length === 0) return skipped(NOT_AFFECTED);
  const { reviewLayouts } = await import("./review-GIEE7QQP.js");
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
    const { tests, functions } = await context.shared((await import("./work-4TLKH22Y.js")).workOfChange);
    return tests.length + functions.length > 0 ? void 0 : skipped("No fuzz test, invariant or external function reaches changed code.");
  },
  async run(context, budget) {
    const [{ workOfChange }, { prove }] = await Promise.all([
      import("./work-4TLKH22Y.js"),
      import("./prove-ZQOGVAQJ.js")
    ]);
    const work = await context.shared(workOfChange);
    return prove(context, work, { budget }, context.config.proofs["fail-on"] ?? []);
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
function enabled({ config }, checks) {
  return Object.entries(checks).filter(([id]) => config.checks.includes(id));
}
async function runGates(context, sarifFiles) {
  const running = enabled(context, GATES).map(
    async ([id, check]) => [id, await attempt(() => context.shared(check))]
  );
  const results = new Map(await Promise.all(running));
  if (sarifFiles.length > 0) {
    const { importSarif } = await import("./check-6C234S35.js");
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
    const share = (context.config["time-limit"] - run.elapsed()) / (busy.length - index);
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

// src/review/review.ts
async function reviewOrThrow(request) {
  const start = performance.now();
  const directory = existingFolder(request.directory);
  const repository = await repositoryRoot(directory);
  const project = relativePath(repository, directory);
  const change = await readChange(repository, request);
  const { config, notes } = reviewConfig(change, project, request);
  const { progress, baselineStore, shard, labels = [] } = request;
  const refactorLabel = config.equivalence.label.toLowerCase();
  config.equivalence.require ||= labels.some((label) => label.toLowerCase() === refactorLabel);
  const reviewOf = (results) => {
    const report = assembleReport(results);
    report.notes.unshift(...notes);
    report.shard = shard;
    report.change = {
      base: change.baseCommit,
      head: change.headCommit,
      project,
      filesChanged: change.files.length,
      solidityFilesChanged: change.files.filter(({ path }) => path.endsWith(".sol")).length
    };
    return { report, config, change };
  };
  return withContext({ change, config, project, progress, baselineStore, shard }, async (context) => {
    const results = await runGates(context, request.sarifFiles ?? []);
    await runBudgeted(context, results, {
      elapsed: () => (performance.now() - start) / 1e3,
      onStart: async (pending) => request.onGateResult?.(reviewOf(results), pending)
    });
    return reviewOf(results);
  });
}
function review(request) {
  return reviewOrThrow(request).catch((error) => ({ report: errorReport(describeFailure(error)) }));
}

export {
  review
};
