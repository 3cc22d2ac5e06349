import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  GasLimits,
  changedOnTheWay,
  compareContracts,
  compareFigures,
  compareTests,
  costOfGas,
  idOf,
  settingsNotes,
  sourceChanges
} from "./chunk-VEK54HM4.js";
import {
  contractNamed,
  entryPointNamed,
  renamedFiles
} from "./chunk-27Y2NHON.js";
import "./chunk-JW2RXP6H.js";
import {
  changedDeclarations
} from "./chunk-6MMDXL5V.js";
import {
  inRepository,
  splitId,
  withHeadIds
} from "./chunk-MXTDASXQ.js";
import "./chunk-FGZWBSN2.js";
import {
  STABLE_FUZZING,
  TreeCopier,
  makeCopy
} from "./chunk-EL472VP3.js";
import "./chunk-2UGKDILI.js";
import {
  baseProgram,
  headProgram
} from "./chunk-EEFROY3I.js";
import "./chunk-RXAMWUVX.js";
import "./chunk-ONLN3QOY.js";
import "./chunk-A2NENWWU.js";
import {
  buildInputsChanged
} from "./chunk-YPLQCRLS.js";
import {
  foldersUpFrom
} from "./chunk-QAG7AKRC.js";
import "./chunk-IGRPVXBS.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-YIAD5JCJ.js";
import {
  untrustedEnvironment
} from "./chunk-OH24K5ET.js";
import {
  formatMove
} from "./chunk-CNQMKFYU.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-MLTZ3MSW.js";
import "./chunk-T4JO7VSU.js";
import {
  diskTree
} from "./chunk-LUUGQJDZ.js";
import "./chunk-AYIX7RI3.js";
import {
  isUnder,
  isWithin,
  relativePath
} from "./chunk-JXJ2CHSR.js";
import {
  array,
  boolean,
  number,
  object,
  record,
  string,
  union
} from "./chunk-35PUR3DK.js";
import {
  decodeText,
  plural
} from "./chunk-RNFZID4C.js";
import {
  TimeoutError,
  run
} from "./chunk-AIMSYHQJ.js";
import "./chunk-IS5T7ZAI.js";
import "./chunk-VO3RDUUE.js";
import "./chunk-R644BEK4.js";
import "./chunk-DGHPDZ6R.js";
import {
  UserError,
  messageOf
} from "./chunk-T33RERRH.js";
import "./chunk-5KWNWU3C.js";
import "./chunk-LZQXQOPJ.js";

// src/checks/gas/command/function-causes.ts
async function functionCauses(context, rows) {
  const changes = await context.shared(changedDeclarations);
  const moved = rows.flatMap(
    ({ id, base, head, blocking = false, edited }) => base === null || head === null || edited ? [] : { id, base, head, blocking, size: Math.abs(head - base) }
  ).filter(({ blocking, size }) => blocking || size > context.config.gas["min-delta"]).sort((a, b) => Number(b.blocking) - Number(a.blocking) || b.size - a.size);
  const causes = /* @__PURE__ */ new Map();
  for (const { id, base, head, blocking } of moved) {
    const contract = contractNamed(changes.head, id);
    const entry = contract && entryPointNamed(contract, splitId(id).signature);
    for (const declaration of entry ? changedOnTheWay({ callables: [entry], contract }, changes) : []) {
      if (causes.has(declaration)) continue;
      const through = declaration === entry ? "" : `, through \`${splitId(id).name}\``;
      causes.set(declaration, {
        id: idOf(declaration),
        ...changes.changedLines(declaration),
        message: `\`${declaration.name}\`${through}: ${formatMove(base, head)}`,
        tests: [],
        blocking,
        saving: head < base
      });
    }
  }
  return [...causes.values()];
}

// src/checks/gas/command/contract-ids.ts
function contractIds(program, project) {
  const paths = /* @__PURE__ */ new Map();
  for (const { name, file } of program.contracts) paths.set(name, [...paths.get(name) ?? [], file.path]);
  return (name) => {
    if (name.includes(":")) return inRepository(project, name);
    const all = paths.get(name) ?? [];
    const own = all.filter((path2) => program.workspace.roleOf(project, path2) !== "dependency");
    const [path, ...rivals] = own.length > 0 ? own : all;
    return path === void 0 || rivals.length > 0 ? name : `${path}:${name}`;
  };
}

// src/checks/gas/command/reporter-figures.ts
var SIZE_LIMIT = 24576;
var compiled = object({ bytecode: string(), deployedBytecode: string() });
function artifactOf({ root }, project, id) {
  const { file, contract } = splitId(id);
  const source = relativePath(project || ".", file).replace(/^(.*\/)?node_modules\//, "");
  try {
    return JSON.parse(String(diskTree(root).read(`artifacts/${source}/${contract}.json`) ?? null));
  } catch (error) {
    if (error instanceof SyntaxError) return void 0;
    throw error;
  }
}
function sizesOf(code2) {
  const { data } = compiled.safeParse(code2);
  const bytes = (hex) => hex.replace(/^0x/, "").length / 2;
  return data && bytes(data.deployedBytecode) > 0 ? { runtime: bytes(data.deployedBytecode), init: bytes(data.bytecode) } : void 0;
}
function reporterFigures(report, copy, program, project) {
  const idOf2 = contractIds(program, project);
  const sizes = report.deployments.flatMap((deployment) => {
    const id = idOf2(deployment.name);
    const size = sizesOf(deployment) ?? sizesOf(artifactOf(copy, project, id));
    return size ? [[id, size]] : [];
  });
  const deployed = report.deployments.filter(({ gasData }) => gasData.length > 0);
  return {
    sizeLimit: SIZE_LIMIT,
    sizes: Object.fromEntries(sizes),
    functions: Object.fromEntries(
      report.methods.map((each) => [`${idOf2(each.contract)}:${each.signature}`, each.calls])
    ),
    deployments: Object.fromEntries(deployed.map(({ name, gasData }) => [idOf2(name), gasData]))
  };
}
function averages(calls2) {
  const average = (gas) => Math.round(gas.reduce((sum, each) => sum + each, 0) / gas.length);
  return Object.fromEntries(Object.entries(calls2).map(([id, gas]) => [id, average(gas)]));
}

// src/checks/gas/command/run-command.ts
import { delimiter, join } from "node:path";
import { stripVTControlCharacters } from "node:util";

// src/checks/gas/command/report-file.ts
import { existsSync, realpathSync, rmSync, statSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";

// src/checks/gas/command/reporter-json.ts
var calls = array(number().nonnegative());
var code = string().optional();
var measurements = object({
  methods: record(
    string(),
    object({ contract: string(), method: string(), fnSig: string().optional(), gasData: calls }).nullable()
  ),
  deployments: array(object({ name: string(), gasData: calls, bytecode: code, deployedBytecode: code })).default([])
});
var setting = union([string(), number(), boolean()]).transform(String).catch("");
var optimizer = object({ enabled: setting, runs: setting });
var current = object({
  data: measurements,
  options: object({ solcInfo: object({ version: setting, optimizer: setting, runs: setting, viaIR: setting }) }).optional().catch(void 0)
}).transform(({ data, options }) => ({ ...data, compiler: options?.solcInfo }));
var legacy = object({
  info: measurements,
  config: object({
    metadata: object({ compiler: object({ version: setting }), settings: object({ optimizer }) })
  }).optional().catch(void 0)
}).transform(({ info, config }) => {
  const { enabled, runs } = config?.metadata.settings.optimizer ?? {};
  return {
    ...info,
    compiler: config && { version: config.metadata.compiler.version, optimizer: enabled, runs }
  };
});
function parseJson(text, name) {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new UserError(`${name} is not valid JSON: ${messageOf(error).replace(/\s+/g, " ")}`);
  }
}
function readReporterJson(text, name) {
  const json = parseJson(text, name);
  const isLegacy = typeof json === "object" && json !== null && "info" in json;
  const { data, error } = (isLegacy ? legacy : current).safeParse(json);
  if (!data) {
    const [issue] = error.issues;
    const place = issue?.path.length ? ` at \`${issue.path.join(".")}\`` : "";
    throw new UserError(`${name} is not hardhat-gas-reporter's JSON${place}: ${issue?.message ?? ""}.`);
  }
  const methods = Object.values(data.methods).flatMap(
    (entry) => entry && entry.gasData.length > 0 ? { contract: entry.contract, signature: entry.fnSig ?? `${entry.method}()`, calls: entry.gasData } : []
  );
  const { version, ...others } = data.compiler ?? {};
  const settings = Object.fromEntries(Object.entries(others).map(([key, value]) => [key, String(value)]));
  return {
    format: "reporter",
    methods,
    deployments: data.deployments,
    solc: version ? [version] : [],
    settings
  };
}

// src/checks/gas/command/snapshot-file.ts
var MAX_QUOTED = 80;
function figureOf(figures) {
  const unit = /^gas:\s*(\d{1,20})$/.exec(figures)?.[1];
  if (unit !== void 0) return { kind: "unit", gas: Number(unit) };
  if (/^runs:\s*\d+,\s*calls:/.test(figures)) return { kind: "invariant", gas: null };
  const median = /^runs:\s*\d+,[^~]*~:\s*(\d{1,20})(,\s+[a-z][^~]*)?$/.exec(figures)?.[1];
  if (median !== void 0) return { kind: "fuzz", gas: Number(median) };
  return /^(paths|replay):/.test(figures) ? { kind: "invariant", gas: null } : void 0;
}
function rowOf(line) {
  const opening = line.lastIndexOf("(");
  const name = line.slice(0, Math.max(0, opening)).trim();
  const figure = line.endsWith(")") ? figureOf(line.slice(opening + 1, -1).trim()) : void 0;
  return figure && name !== "" ? { name: name.replace(/#(?=[\w$]+\()/, ":"), ...figure } : void 0;
}
function readSnapshot(text, name) {
  const rows = text.split(/\r\n?|\n/).flatMap((written, index) => {
    const line = written.trim();
    const row = line === "" || line.startsWith("#") ? [] : rowOf(line);
    if (row) return row;
    const quoted = JSON.stringify(line.slice(0, MAX_QUOTED));
    throw new UserError(
      `${name}:${index + 1}: expected hardhat-gas-reporter's JSON or a row such as "Contract:test() (gas: 123)", but found ${quoted}.`
    );
  });
  return { format: "snapshot", rows };
}

// src/checks/gas/command/report-file.ts
var USUAL_FILES = ["gasReporterOutput.json", ".gas-snapshot"];
var MAX_MEGABYTES = 200;
function reportNames(configured) {
  return configured === void 0 ? USUAL_FILES : [configured];
}
function parseGasFile(bytes, name) {
  const { text } = decodeText(bytes, name);
  return /^\s*[{[]/.test(text) ? readReporterJson(text, name) : readSnapshot(text, name);
}
function nearestFolder(path) {
  return existsSync(dirname(path)) ? realpathSync(dirname(path)) : nearestFolder(dirname(path));
}
function clearReports({ folder, root }, names) {
  for (const name of names) {
    const path = resolve(root, name);
    if (isAbsolute(name) || !isWithin(realpathSync(folder), nearestFolder(path))) {
      throw new UserError(
        `\`gas.report-file\` must be a relative path inside the repository, and \`${name}\` is not.`
      );
    }
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
      throw new UserError(`\`gas.report-file\` must name a file, and \`${name}\` is a folder.`);
    }
    rmSync(path, { force: true });
  }
}
function readReport({ root }, names) {
  for (const name of names) {
    const size = statSync(resolve(root, name), { throwIfNoEntry: false })?.size ?? 0;
    if (size > MAX_MEGABYTES * 2 ** 20) throw new UserError(`${name} is larger than ${MAX_MEGABYTES} MB.`);
    const bytes = diskTree(root).read(name);
    if (bytes) return parseGasFile(bytes, name);
  }
  return void 0;
}

// src/checks/gas/command/run-command.ts
var KEPT_CHARACTERS = 2e5;
var SHOWN_LINES = 30;
var FAILING = /^\s*(?:Encountered a total of )?(\d+) failing\b/m;
function environmentFor({ project }, { folder, root }) {
  const inherited = untrustedEnvironment();
  const binaries = foldersUpFrom(project).map((each) => join(folder, each, "node_modules", ".bin"));
  return {
    ...STABLE_FUZZING,
    ...inherited,
    // The Hardhat toolbox turns the reporter on by `REPORT_GAS`, and the reporter writes its JSON under `CI`.
    REPORT_GAS: "true",
    CI: "true",
    NO_COLOR: "1",
    PWD: root,
    INIT_CWD: root,
    PATH: [...binaries, inherited.PATH ?? ""].join(delimiter)
  };
}
function excerpt(output) {
  const start = output.search(FAILING);
  const lines = output.slice(Math.max(0, start)).split(/\r?\n/).filter((line) => line.trim() !== "" && !/^\s+at .*(node_modules|node:)|^[·|]/.test(line));
  return (start >= 0 && lines.length > 1 ? lines.slice(0, SHOWN_LINES) : lines.slice(-SHOWN_LINES)).join(
    "\n"
  );
}
async function runCommand(context, copy) {
  const { command: [program = "", ...args] = [], timeout, "report-file": file } = context.config.gas;
  const names = reportNames(file);
  clearReports(copy, names);
  let stdout = "";
  const decoder = new TextDecoder();
  const { code: code2, stderr } = await run(program, args, {
    cwd: copy.root,
    env: environmentFor(context, copy),
    timeoutSeconds: timeout,
    onOutput: (chunk) => {
      stdout = (stdout + decoder.decode(chunk, { stream: true })).slice(-KEPT_CHARACTERS);
    }
  });
  const output = [stripVTControlCharacters(stdout), stderr, ...copy.problems].join("\n").replaceAll(`${copy.root}/`, "");
  const failing = FAILING.exec(output)?.[1];
  const failure = code2 === 0 ? void 0 : { output: excerpt(output), failingTests: failing === void 0 ? void 0 : Number(failing) };
  try {
    const problem = `It wrote no ${names.map((name) => `\`${name}\``).join(" or ")}.`;
    return { copy, failure, report: readReport(copy, names), problem };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { copy, failure, report: void 0, problem: error.message };
  }
}

// src/checks/gas/command/same-calls.ts
var TEST_PATH = /(^|\/)(tests?|specs?|__tests__)\/|\.(test|spec)\.[cm]?[jt]s$/;
function isTestScript({ project }, { path }) {
  return isUnder(project, path) && TEST_PATH.test(path.slice(project.length)) && !path.endsWith(".sol");
}
function editedTests(context) {
  const inputs = context.shared(buildInputsChanged);
  const tests = inputs.filter((file) => isTestScript(context, file));
  return { any: tests.length > 0, only: tests.length === inputs.length };
}
async function runBaseTests(context, head) {
  const { change } = context;
  const copier = new TreeCopier(change.repository, head.folder);
  const tests = change.files.filter((file) => isTestScript(context, file));
  for (const { path } of tests) copier.vacate(path);
  for (const { basePath } of tests) {
    const content = basePath === void 0 ? void 0 : change.base.read(basePath);
    if (basePath !== void 0 && content) copier.write(basePath, content, 493);
  }
  context.progress("Running the base's tests on the head's contracts");
  const { report } = await runCommand(context, head);
  return report?.format === "reporter" ? report : void 0;
}

// src/checks/gas/command/compare-reporters.ts
async function baseFigures(context, { report, copy }, head) {
  const base = reporterFigures(report, copy, await context.shared(baseProgram), context.project);
  const renames = renamedFiles(context);
  return {
    ...base,
    sizes: withHeadIds(base.sizes, head.sizes, renames),
    functions: withHeadIds(base.functions, head.functions, renames),
    deployments: withHeadIds(base.deployments, head.deployments, renames)
  };
}
async function comparableCalls(context, base, head, copy) {
  const [before, after] = [averages(base), averages(head)];
  const moved = Object.keys(head).filter((id) => id in before && before[id] !== after[id]);
  const tests = editedTests(context);
  if (!tests.any || moved.length === 0) return { calls: head, edited: [], notes: [] };
  if (tests.only) return { calls: head, edited: moved, notes: [] };
  const report = await runBaseTests(context, copy);
  const program = await context.shared(headProgram);
  const replayed = report ? reporterFigures(report, copy, program, context.project).functions : {};
  const alike = Object.entries(replayed).filter(([id, calls2]) => calls2.length === base[id]?.length);
  const edited = moved.filter((id) => !alike.some(([other]) => other === id));
  const message = `The base's tests do not call ${plural(edited.length, "function")} on the head as they did before, so no threshold was applied to ${edited.length === 1 ? "it" : "them"}.`;
  return {
    calls: { ...head, ...Object.fromEntries(alike) },
    edited,
    notes: edited.length === 0 ? [] : [{ level: "warning", message, detail: edited.join("\n") }]
  };
}
async function compareReporters(context, sides, limits) {
  const { report, copy } = sides.head;
  const head = reporterFigures(report, copy, await context.shared(headProgram), context.project);
  const base = sides.base && await baseFigures(context, sides.base, head);
  const { calls: calls2, edited, notes } = await comparableCalls(
    context,
    base?.functions ?? {},
    head.functions,
    copy
  );
  const functions = compareFigures(
    averages(base?.functions ?? {}),
    averages(calls2),
    limits,
    (id) => edited.includes(id)
  );
  const contracts = compareContracts(
    base && { ...base, deployments: averages(base.deployments) },
    { ...head, deployments: averages(head.deployments) },
    { ...await sourceChanges(context), isIgnored: limits.isIgnored }
  );
  const causes = await functionCauses(
    context,
    functions.rows.filter(({ id }) => !limits.isIgnored(id))
  );
  return {
    rows: { tests: [], functions: functions.rows, contracts: contracts.rows, causes },
    blockers: [...functions.blockers, ...contracts.blockers],
    notes: [...sides.base ? settingsNotes(sides.base.report, report) : [], ...notes, ...contracts.notes]
  };
}

// src/checks/gas/command/compare-snapshots.ts
function rowsById(snapshot, program, project) {
  const idOf2 = contractIds(program, project);
  const rows = /* @__PURE__ */ new Map();
  for (const row of snapshot?.rows ?? []) {
    const [, contract, test = ""] = /^(.+):([\w$]+\([^:]*\))$/.exec(row.name) ?? [];
    const id = contract === void 0 ? row.name : `${idOf2(contract)}:${test}`;
    rows.set(id, [...rows.get(id) ?? [], row]);
  }
  return Object.fromEntries(rows);
}
function resultsOf(rows) {
  return Object.entries(rows).map(([id, namesakes]) => {
    const figures = namesakes.flatMap(({ gas: gas2 }) => gas2 ?? []);
    const gas = figures.length === 0 ? null : figures.reduce((sum, each) => sum + each);
    return { id, kind: namesakes[0]?.kind ?? "unit", outcome: "passed", gas, sections: {} };
  });
}
async function compareSnapshots(context, sides, limits) {
  const { project } = context;
  const head = rowsById(sides.head, await context.shared(headProgram), project);
  const base = withHeadIds(
    rowsById(sides.base, await context.shared(baseProgram), project),
    head,
    renamedFiles(context)
  );
  const { editOf } = await sourceChanges(context);
  const { rows, blockers, notes } = compareTests(
    { base: resultsOf(base), head: resultsOf(head) },
    limits,
    (id) => {
      const edit = editOf(id);
      return { ...edit, edited: edit.edited || base[id]?.length !== head[id]?.length };
    }
  );
  return { rows: { tests: rows, functions: [], contracts: [], causes: [] }, blockers, notes };
}

// src/checks/gas/command/command-gas.ts
function commandName({ config }) {
  return `\`${(config.gas.command ?? []).join(" ")}\``;
}
async function runOn(context, side) {
  const copy = await makeCopy(context, side);
  context.progress(`Running ${commandName(context)} on the ${side}`);
  try {
    return await runCommand(context, copy);
  } catch (error) {
    if (side === "head" || error instanceof TimeoutError || !(error instanceof UserError)) throw error;
    return {
      copy,
      failure: { output: error.message, failingTests: void 0 },
      report: void 0,
      problem: ""
    };
  }
}
function newFailure(context, base, head) {
  if (!head.failure) return void 0;
  const [before = 0, after = 0] = [base.failure?.failingTests, head.failure.failingTests];
  const isWorse = after > before || base.report !== void 0 && !head.report;
  if (base.failure && !isWorse) return void 0;
  const history = base.failure ? "in more ways than on the base" : "and passes on the base";
  const message = `${commandName(context)} fails, ${history}.`;
  return { id: "test:command", check: "gas", kind: "test", message, detail: head.failure.output };
}
function compare(context, base, head, report, limits) {
  if (report.format === "snapshot") {
    const before2 = base.report?.format === "snapshot" ? base.report : void 0;
    return compareSnapshots(context, { base: before2, head: report }, limits);
  }
  const before = base.report?.format === "reporter" ? { report: base.report, copy: base.copy } : void 0;
  return compareReporters(context, { base: before, head: { report, copy: head.copy } }, limits);
}
function whyIncomplete(name, base, head, { rows }) {
  if (!base.report) {
    const cause = base.failure ? `it fails there.
${base.failure.output}` : base.problem;
    return `${name} gave no figures for the base, so gas was not compared: ${cause}`;
  }
  if (base.report.format !== head.report?.format) {
    return `${name} writes another format on the base, so gas was not compared.`;
  }
  if (head.failure)
    return `${name} fails on the base too, so some gas was not measured.
${head.failure.output}`;
  const hasFigures = [...rows.tests, ...rows.functions].some((row) => row.head !== null);
  return hasFigures ? void 0 : `${name} measured no test and no function, so there is no gas to compare.`;
}
async function commandGas(context) {
  const { project, config } = context;
  const name = commandName(context);
  const head = await runOn(context, "head");
  if (!head.failure && !head.report) {
    throw new UserError(`${name} gave no figures for the head. ${head.problem} Check \`gas.report-file\`.`);
  }
  const base = await runOn(context, "base");
  const failure = newFailure(context, base, head);
  if (failure) return { blockers: [failure] };
  if (!head.report) throw new UserError(`${name} fails on both sides.
${head.failure?.output ?? ""}`);
  const threshold = config.gas["function-threshold"] ?? config.gas.threshold;
  const limits = new GasLimits(project, { ...config.gas, "function-threshold": threshold });
  const comparison = await compare(context, base, head, head.report, limits);
  const { rows, blockers, notes } = comparison;
  const reason = whyIncomplete(name, base, head, comparison);
  const state = reason === void 0 ? void 0 : { status: "skipped", reason, incomplete: true };
  return {
    state,
    blockers,
    notes: [...notes, ...limits.idleBudgetNotes([...rows.tests, ...rows.functions])],
    gas: {
      compared: base.report?.format === head.report.format,
      ...rows,
      sections: [],
      cost: costOfGas(config.gas)
    },
    tools: head.report.format === "reporter" ? { solc: head.report.solc[0] } : {}
  };
}
export {
  commandGas
};
