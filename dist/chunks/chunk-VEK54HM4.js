import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  contractNamed,
  entriesOfTests,
  entryPointNamed,
  renamedFiles,
  testRuns
} from "./chunk-27Y2NHON.js";
import {
  changedDeclarations,
  dependenciesOf
} from "./chunk-6MMDXL5V.js";
import {
  idMatcher,
  splitId,
  suiteOf,
  withHeadIds
} from "./chunk-MXTDASXQ.js";
import {
  headSide,
  toolchain
} from "./chunk-EL472VP3.js";
import {
  buildInputsChanged
} from "./chunk-YPLQCRLS.js";
import {
  formatDelta,
  formatMove,
  formatNumber
} from "./chunk-CNQMKFYU.js";
import {
  joinPaths
} from "./chunk-JXJ2CHSR.js";
import {
  plural
} from "./chunk-RNFZID4C.js";
import {
  abiSignature,
  entryPointsOf,
  functionsOf
} from "./chunk-VO3RDUUE.js";
import {
  canonicalText,
  contractAround,
  fileOf,
  lineRange
} from "./chunk-R644BEK4.js";

// src/checks/gas/causes.ts
var deltaOf = ({ base, head }) => base === null || head === null ? 0 : head - base;
var SIGNIFICANT_SHARE = 0.05;
function movesById({ functions, contracts }) {
  const deployments = contracts.map(({ id, baseDeployGas, headDeployGas }) => ({
    id,
    base: baseDeployGas,
    head: headDeployGas
  }));
  const rows = [...functions.filter(({ edited }) => !edited), ...deployments];
  return new Map(
    rows.flatMap(
      ({ id, base, head }) => typeof base === "number" && typeof head === "number" ? [[id, { base, head }]] : []
    )
  );
}
function changedAlong({ callables, contract }, changes) {
  const used = new Set(callables.flatMap((callable) => [...dependenciesOf(callable, contract)]));
  return [...used].filter((each) => changes.isChanged(each));
}
function changedOnTheWay(route, changes) {
  const changed = changedAlong(route, changes);
  const functions = changed.filter(({ kind }) => kind === "callable");
  const edited = functions.filter((each) => changes.counterpart(each));
  return [edited, functions, changed].find((list) => list.length > 0) ?? [];
}
function changedInTheCode({ contract }, changes) {
  const changed = changedAlong({ contract, callables: entryPointsOf(contract) }, changes);
  const functions = changed.filter(({ kind }) => kind === "callable");
  if (functions.length === 1) return functions;
  return [changed.map(({ node }) => contractAround(node)).find(Boolean) ?? contract];
}
function suspectsOf(test, entries, moves, blame) {
  const direction = Math.sign(deltaOf(test));
  const size = ({ move }) => move ? deltaOf(move) * direction : 0;
  const suspects = entries.filter(({ inSetUp }) => !inSetUp).flatMap(
    (entry) => blame(entry).map((declaration) => ({ declaration, entry, move: moves.get(entry.id) }))
  );
  const biggest = Math.max(0, ...suspects.map(size));
  return suspects.filter((suspect) => !suspect.move || size(suspect) > biggest * SIGNIFICANT_SHARE);
}
function idOf(declaration) {
  const file = fileOf(declaration.node).path;
  if (declaration.kind === "contract") return `${file}:${declaration.name}`;
  return `${file}:${contractAround(declaration.node)?.name ?? ""}:${abiSignature(declaration)}`;
}
function describe(declaration, suspects, tests) {
  const seen = `seen in ${plural(tests.length, "test")}`;
  const measured = suspects.flatMap(({ entry, move }) => move ? [{ entry, move }] : []);
  const isOwn = ({ entry }) => Number(entry.callables.some((each) => each === declaration));
  const isCall = ({ entry }) => Number(splitId(entry.id).signature !== "");
  const [best] = measured.sort(
    (a, b) => isOwn(b) - isOwn(a) || isCall(b) - isCall(a) || Math.abs(deltaOf(b.move)) - Math.abs(deltaOf(a.move))
  );
  if (!best) {
    const [most = 0] = tests.map(deltaOf).sort((a, b) => Math.abs(b) - Math.abs(a));
    return `\`${declaration.name}\`: ${tests.length > 1 ? "up to " : ""}${formatDelta(most)} gas, ${seen}`;
  }
  const { name, contract } = splitId(best.entry.id);
  const via = name === "" ? `deploying \`${contract}\`` : `\`${name}\``;
  const subject = declaration.kind === "contract" ? `Deploying \`${contract}\`` : `\`${declaration.name}\`${isOwn(best) && name !== "" ? "" : `, through ${via}`}`;
  return `${subject}: ${formatMove(best.move.base, best.move.head)}, ${seen}`;
}
async function findCauses(context, rows) {
  const minDelta = context.config.gas["min-delta"];
  const moved = rows.tests.filter(
    (row) => !row.edited && !row.ignored && deltaOf(row) !== 0 && (row.blocking || Math.abs(deltaOf(row)) > minDelta)
  );
  if (moved.length === 0) return [];
  context.progress("Tracing the tests whose gas moved");
  const entries = await entriesOfTests(
    context,
    moved.map(({ id }) => id)
  );
  const changes = await context.shared(changedDeclarations);
  const moves = movesById(rows);
  const blamed = /* @__PURE__ */ new Map();
  const blame = (entry) => {
    let found = blamed.get(entry.id) ?? changedOnTheWay(entry, changes);
    const isDeployment = splitId(entry.id).signature === "";
    if (found.length === 0 && isDeployment && moves.has(entry.id)) found = changedInTheCode(entry, changes);
    blamed.set(entry.id, found);
    return found;
  };
  const groups = /* @__PURE__ */ new Map();
  for (const test of moved.toSorted((a, b) => deltaOf(b) - deltaOf(a))) {
    for (const suspect of suspectsOf(test, entries.get(test.id) ?? [], moves, blame)) {
      const key = `${Math.sign(deltaOf(test))} ${idOf(suspect.declaration)}`;
      const group = groups.get(key) ?? { declaration: suspect.declaration, suspects: [], tests: /* @__PURE__ */ new Set() };
      group.suspects.push(suspect);
      group.tests.add(test);
      groups.set(key, group);
    }
  }
  return [...groups.values()].map(({ declaration, suspects, tests: members }) => {
    const tests = [...members];
    return {
      id: idOf(declaration),
      ...changes.changedLines(declaration),
      message: describe(declaration, suspects, tests),
      tests: tests.map(({ id }) => id),
      blocking: tests.some(({ blocking }) => blocking),
      saving: tests.every((test) => deltaOf(test) < 0)
    };
  });
}

// src/checks/gas/contract-rows.ts
var NEAR = 0.95;
var PARTS = [
  { part: "runtime", noun: "runtime code", factor: 1 },
  { part: "init", noun: "init code", factor: 2 }
];
function worstBreach(id, base, head) {
  const breaches = PARTS.flatMap(({ part, noun, factor }) => {
    const [before, size] = [base?.sizes[id]?.[part], head.sizes[id]?.[part]];
    const allowed = head.sizeLimit * factor;
    if (size === void 0 || size < allowed * NEAR) return [];
    const isOver = size > allowed;
    const wasOver = before !== void 0 && base !== void 0 && before > base.sizeLimit * factor;
    const margin = `${formatNumber(Math.abs(allowed - size))} ${isOver ? "over" : "short of"}`;
    const message = `\`${splitId(id).contract}\` has ${formatNumber(size)} bytes of ${noun}, ${margin} the limit of ${formatNumber(allowed)}.`;
    const blocks = isOver && !wasOver && base !== void 0;
    return [{ limit: isOver ? "over" : "near", blocks, grew: size > (before ?? 0), message, size }];
  });
  return breaches.find(({ blocks }) => blocks) ?? breaches.find(({ limit }) => limit === "over") ?? breaches[0];
}
function compareContracts(base, head, scope) {
  const isMeasured = (id) => id in head.deployments || id in (base?.deployments ?? {});
  const ids = Object.keys({ ...base?.sizes, ...head.sizes }).filter(
    (id) => scope.isProduction(id) || isMeasured(id)
  );
  const blockers = [];
  const notes = [];
  const rows = ids.sort().map((id) => {
    const breach = scope.isProduction(id) && !scope.isIgnored(id) ? worstBreach(id, base, head) : void 0;
    if (breach?.blocks) {
      const { message, size } = breach;
      blockers.push({
        id: `size:${id}`,
        check: "gas",
        kind: "size",
        message,
        figure: size,
        ...scope.locate(id)
      });
    } else if (breach?.grew) {
      notes.push({ level: "warning", message: breach.message, ...scope.locate(id) });
    }
    return {
      id,
      baseSize: base?.sizes[id]?.runtime ?? null,
      headSize: head.sizes[id]?.runtime ?? null,
      baseInitSize: base?.sizes[id]?.init ?? null,
      headInitSize: head.sizes[id]?.init ?? null,
      baseDeployGas: base?.deployments[id] ?? null,
      headDeployGas: head.deployments[id] ?? null,
      limit: breach?.limit,
      blocking: breach?.blocks ?? false
    };
  });
  return { rows, blockers, notes };
}

// src/checks/gas/function-figures.ts
var NO_FIGURES = { functions: {}, deployments: {} };
function pick(figures, ids) {
  return Object.fromEntries(ids.flatMap((id) => figures[id] === void 0 ? [] : [[id, figures[id]]]));
}
async function functionFigures(sides, tests, options) {
  const [measured, head] = await Promise.all([
    sides.base.measurer.gasReport(),
    sides.head.measurer.gasReport()
  ]);
  const base = options.toHeadIds(measured, head);
  const differing = tests.filter(
    (row) => row.kind !== "invariant" && (row.edited === true || row.baseOutcome !== row.headOutcome)
  );
  const moved = Object.keys(head.functions).filter(
    (id) => id in base.functions && base.functions[id] !== head.functions[id]
  );
  if (differing.length === 0 || moved.length === 0) return { base, head, isEdited: () => false };
  if (options.onlyTestsChanged) return { base, head, isEdited: () => true };
  const names = new Set(differing.map(({ id }) => splitId(id).name));
  const shared = (side) => {
    const present = side.tests.map(({ id }) => splitId(id).name).filter((name) => names.has(name));
    return side.measurer.gasReport([...new Set(present)].sort());
  };
  const [sharedBase, sharedHead] = await Promise.all([shared(sides.base), shared(sides.head)]);
  const [before, after] = [options.toHeadIds(sharedBase, sharedHead).functions, sharedHead.functions];
  const comparable = Object.keys(after).filter((id) => id in before);
  return {
    base: { ...base, functions: { ...base.functions, ...pick(before, comparable) } },
    head: { ...head, functions: { ...head.functions, ...pick(after, comparable) } },
    isEdited: (id) => !comparable.includes(id)
  };
}

// src/checks/gas/limits.ts
var GasLimits = class {
  constructor(project, config) {
    this.config = config;
    this.isIgnored = idMatcher(project, config.ignore);
    this.overrides = config.overrides.map((override) => ({
      ...override,
      matches: idMatcher(project, [override.match])
    }));
    this.budgets = Object.entries(config.budgets).map(([glob, gas]) => ({
      glob,
      gas,
      matches: idMatcher(project, [glob])
    }));
  }
  config;
  isIgnored;
  overrides;
  budgets;
  limitsFor(id, usual) {
    const matching = this.overrides.filter(({ matches }) => matches(id));
    return {
      threshold: matching.findLast((override) => override.threshold !== void 0)?.threshold ?? usual,
      minDelta: matching.findLast((override) => override["min-delta"] !== void 0)?.["min-delta"] ?? this.config["min-delta"]
    };
  }
  overThreshold({ id, base, head }, judgement) {
    const usual = judgement.threshold === "test" ? this.config.threshold : this.config["function-threshold"];
    if (base === null || head === null || judgement.threshold === void 0 || usual === void 0)
      return void 0;
    const { threshold, minDelta } = this.limitsFor(id, usual);
    const rise = head - base - (judgement.allowance ?? 0);
    const isOver = rise > minDelta && rise * 100 > Number((base * threshold).toFixed(6));
    return isOver ? `${formatMove(base, head)}, over the ${threshold}% threshold` : void 0;
  }
  /** A row that was already over its budget blocks only when it gets worse. */
  overBudget({ id, base, head }) {
    const budget = this.budgets.findLast(({ matches }) => matches(id));
    if (!budget || head === null || head <= budget.gas || base !== null && head <= base) return void 0;
    return `${formatNumber(head)} gas, over its budget of ${formatNumber(budget.gas)}`;
  }
  blockerFor(row, judgement) {
    if (row.head === null || row.head === row.base || this.isIgnored(row.id)) return void 0;
    const excess = this.overBudget(row) ?? this.overThreshold(row, judgement);
    if (excess === void 0) return void 0;
    const message = `\`${judgement.label}\`: ${excess}.`;
    return { id: `gas:${row.id}`, check: "gas", kind: "gas", message, figure: row.head - (row.base ?? 0) };
  }
  /** A budget whose glob matches nothing guards nothing. */
  idleBudgetNotes(rows) {
    return this.budgets.filter(({ matches }) => !rows.some(({ id, head }) => head !== null && matches(id))).map(({ glob }) => ({
      level: "warning",
      message: `The gas budget \`${glob}\` matches nothing that was measured.`
    }));
  }
};
var ETH_PER_GWEI = 1e-9;
function costOfGas({ "price-gwei": gwei, "eth-usd": usd }) {
  if (gwei === void 0) return void 0;
  return { perGas: gwei * ETH_PER_GWEI * (usd ?? 1), unit: usd === void 0 ? "ETH" : "USD" };
}

// src/checks/gas/test-rows.ts
var GAS_PER_SELECTOR = 22;
var LISTED_IN_NOTE = 10;
var isFixture = (id) => /:(setUp|constructor)\(\)$/.test(id);
function testLabel(id) {
  const { contract, signature } = splitId(id);
  return signature === "" ? id : `${contract}.${signature.replace(/\(\)$/, "")}`;
}
function outcomes(results, otherSide) {
  const byId = new Map(results.map((result) => [result.id, result]));
  const stopped = new Map(
    results.filter(({ id }) => isFixture(id)).map((result) => [suiteOf(result.id), result])
  );
  for (const { id, kind } of otherSide) {
    const fixture = stopped.get(suiteOf(id));
    if (fixture && !byId.has(id)) byId.set(id, { ...fixture, id, kind });
  }
  return byId;
}
function failure({ id, reason }, base, { location }) {
  const history = isFixture(id) ? ", so no test in its contract ran" : base?.outcome === "passed" ? ", and passes on the base" : "";
  const message = `\`${testLabel(id)}\` fails${history}.`;
  return { id: `test:${id}`, check: "gas", kind: "test", message, detail: reason, ...location };
}
function listNote(level, message, results) {
  if (results.length === 0) return [];
  const lines = results.slice(0, LISTED_IN_NOTE).map(({ id, reason }) => `${testLabel(id)}${reason ? `: ${reason}` : ""}`);
  if (results.length > lines.length) lines.push(`and ${results.length - lines.length} more`);
  return [{ level, message: `${message} (${plural(results.length, "test")}).`, detail: lines.join("\n") }];
}
function compareTests(sides, limits, editOf) {
  const [base, head] = [outcomes(sides.base, sides.head), outcomes(sides.head, sides.base)];
  const ranOnHead = new Set(sides.head.map(({ id }) => id));
  const rows = [];
  const blockers = [];
  for (const id of [.../* @__PURE__ */ new Set([...head.keys(), ...base.keys()])].sort()) {
    const [before, after] = [base.get(id), head.get(id)];
    if (isFixture(id) && !after) continue;
    const edit = editOf(id);
    const figures = { id, base: before?.gas ?? null, head: after?.gas ?? null };
    const newlyFails = after?.outcome === "failed" && before?.outcome !== "failed";
    const judge = (threshold) => limits.blockerFor(figures, {
      label: testLabel(id),
      threshold,
      allowance: edit.addedSiblings * GAS_PER_SELECTOR
    });
    const isOnBothSides = before !== void 0 && after !== void 0;
    const edited = isOnBothSides && (edit.edited || edit.onlyTestsChanged && judge("test") !== void 0);
    const regression = judge(edited ? void 0 : "test");
    if (newlyFails && ranOnHead.has(id)) blockers.push(failure(after, before, edit));
    if (regression) blockers.push(regression);
    rows.push({
      ...figures,
      blocking: newlyFails || regression !== void 0,
      kind: (after ?? before)?.kind,
      baseOutcome: before?.outcome ?? "absent",
      headOutcome: after?.outcome ?? "absent",
      ...edited && { edited },
      ...limits.isIgnored(id) && { ignored: true }
    });
  }
  const stillFailing = sides.head.filter(
    ({ id, outcome }) => outcome === "failed" && base.get(id)?.outcome === "failed"
  );
  const unstable = sides.head.filter(
    ({ outcome, reason, gas }) => outcome === "passed" && gas === null && reason !== void 0
  );
  const notes = [
    ...listNote("warning", "Not measured, as they fail on the base too", stillFailing),
    ...listNote(
      "info",
      "Not measured, as they pass only with the fuzzer's dictionary, which makes gas unstable",
      unstable
    )
  ];
  return { rows, blockers, notes };
}

// src/checks/gas/measured-rows.ts
function compareFigures(base, head, limits, isEdited = () => false) {
  const blockers = [];
  const rows = Object.keys({ ...base, ...head }).sort().map((id) => {
    const row = { id, base: base[id] ?? null, head: head[id] ?? null };
    const edited = row.base !== null && row.head !== null && row.base !== row.head && isEdited(id);
    const blocker = limits.blockerFor(row, {
      label: testLabel(id),
      threshold: edited ? void 0 : "function"
    });
    if (blocker) blockers.push(blocker);
    return { ...row, blocking: blocker !== void 0, ...edited && { edited } };
  });
  return { rows, blockers };
}

// src/checks/gas/source-changes.ts
function testCode(suite, signature, isTestFile) {
  const fixtures = functionsOf(suite).filter(({ name, form }) => name === "setUp" || form === "constructor");
  const roots = [entryPointNamed(suite, signature), ...fixtures].filter((root) => root !== void 0);
  const used = roots.flatMap((root) => [...dependenciesOf(root, suite)]).filter(({ node }) => isTestFile(fileOf(node).path));
  return [...new Set([...roots, ...used].map(({ node }) => canonicalText(node)))].sort().join("\n");
}
function baseSuiteOf(suite, changes) {
  const moved = () => changes.base.contracts.find(
    ({ name, file }) => name === suite.name && !contractNamed(changes.head, `${file.path}:${name}`)
  );
  return changes.counterpart(suite) ?? moved();
}
async function sourceChanges(context) {
  const changes = await context.shared(changedDeclarations);
  const roleOf = (path) => changes.head.workspace.roleOf(context.project, path);
  const isTestFile = (path) => roleOf(path) === "test";
  const changed = context.shared(buildInputsChanged);
  const onlyTestsChanged = changed.every(
    ({ path, basePath = path }) => isTestFile(path) && isTestFile(basePath)
  );
  const touched = changes.head.withImporters(changed.map(({ path }) => path).filter(isTestFile));
  const changedPaths = new Set(changed.map(({ path }) => path));
  function editOf(id) {
    const { file, signature } = splitId(id);
    const suite = contractNamed(changes.head, id);
    const test = suite && entryPointNamed(suite, signature);
    const location = test && { file: fileOf(test.node).path, line: lineRange(test.node).line };
    const before = suite && (touched.has(file) || changedPaths.has(file)) ? baseSuiteOf(suite, changes) : void 0;
    if (!suite || !before) return { edited: false, addedSiblings: 0, onlyTestsChanged, location };
    const known = new Set(entryPointsOf(before).map(abiSignature));
    return {
      edited: testCode(before, signature, isTestFile) !== testCode(suite, signature, isTestFile),
      addedSiblings: entryPointsOf(suite).filter((callable) => !known.has(abiSignature(callable))).length,
      onlyTestsChanged,
      location
    };
  }
  return {
    onlyTestsChanged,
    editOf,
    isProduction: (id) => roleOf(splitId(id).file) === "production",
    locate(id) {
      const contract = contractNamed(changes.head, id);
      return { file: splitId(id).file, line: contract && lineRange(contract.node).line };
    }
  };
}

// src/checks/gas/forge-gas.ts
var SHOWN_COMPILE_ERRORS = 10;
function buildBlockers({ project }, errors) {
  return errors.slice(0, SHOWN_COMPILE_ERRORS).map(({ message, detail, file, line }, index) => ({
    id: `build:${index}:${message}`,
    check: "gas",
    kind: "build",
    message: `The change does not compile: ${message}`,
    detail,
    ...file !== void 0 && { file: joinPaths(project, file), line }
  }));
}
function settingsNotes(base, head) {
  const settings = ({ solc, settings: settings2 }) => ({
    solc: solc.join(", "),
    ...settings2
  });
  const [before, after] = [settings(base), settings(head)];
  const differences = Object.keys(after).filter((name) => before[name] !== after[name] && before[name] !== "" && after[name] !== "").map((name) => `\`${name}\` ${before[name] ?? "unset"} \u2192 ${after[name] ?? "unset"}`);
  if (differences.length === 0) return [];
  const message = `The compiler settings differ between the sides (${differences.join("; ")}), so gas can move where the code did not.`;
  return [{ level: "warning", message }];
}
function sectionsOf(tests) {
  const inOrder = tests.toSorted((a, b) => a.id < b.id ? -1 : 1);
  return Object.fromEntries(inOrder.flatMap(({ sections }) => Object.entries(sections)));
}
function stateOf(rows, whyNoBase) {
  const hasFigures = rows.some(({ head }) => head !== null);
  const reason = whyNoBase ?? (hasFigures ? void 0 : "No unit or fuzz test ran and passed, so there is no gas to compare.");
  return reason === void 0 ? void 0 : { status: "skipped", reason, incomplete: true };
}
async function measureFunctions(context, { base, head }, tests, sources) {
  context.progress("Measuring functions");
  if (!base) return { base: NO_FIGURES, head: await head.measurer.gasReport(), isEdited: () => false };
  const renames = renamedFiles(context);
  const toHeadIds = (before, after) => ({
    functions: withHeadIds(before.functions, after.functions, renames),
    deployments: withHeadIds(before.deployments, after.deployments, renames)
  });
  return functionFigures({ base, head }, tests, { onlyTestsChanged: sources.onlyTestsChanged, toHeadIds });
}
async function compare(context, runs) {
  const { base, head } = runs;
  const limits = new GasLimits(context.project, context.config.gas);
  const sources = await sourceChanges(context);
  const tests = compareTests({ base: base?.tests ?? [], head: head.tests }, limits, sources.editOf);
  const figures = await measureFunctions(context, runs, tests.rows, sources);
  const functions = compareFigures(figures.base.functions, figures.head.functions, limits, figures.isEdited);
  const editedSections = sectionsOf(head.tests.filter(({ id }) => sources.editOf(id).edited));
  const sections = compareFigures(
    sectionsOf(base?.tests ?? []),
    sectionsOf(head.tests),
    limits,
    (id) => id in editedSections
  );
  const baseSizes = withHeadIds(base?.facts.sizes ?? {}, head.facts.sizes, renamedFiles(context));
  const contracts = compareContracts(
    base && { ...base.facts, sizes: baseSizes, deployments: figures.base.deployments },
    { ...head.facts, deployments: figures.head.deployments },
    { ...sources, isIgnored: limits.isIgnored }
  );
  const rows = {
    tests: tests.rows,
    functions: functions.rows,
    sections: sections.rows,
    contracts: contracts.rows
  };
  const causes = await findCauses(context, rows);
  return {
    state: stateOf(tests.rows, runs.whyNoBase),
    blockers: [tests, functions, sections, contracts].flatMap(({ blockers }) => blockers),
    notes: [
      ...base ? settingsNotes(base.facts, head.facts) : [],
      ...tests.notes,
      ...contracts.notes,
      ...limits.idleBudgetNotes([...tests.rows, ...functions.rows, ...sections.rows])
    ],
    gas: { compared: base !== void 0, ...rows, causes, cost: costOfGas(context.config.gas) }
  };
}
async function forgeGas(context) {
  const runs = await context.shared(testRuns);
  const forge = (await context.shared(toolchain)).version;
  if ("headErrors" in runs) return { tools: { forge }, blockers: buildBlockers(context, runs.headErrors) };
  const result = await compare(context, runs);
  await Promise.all([runs.head, runs.base].map(async (side) => side?.measurer.baseline.save()));
  const flavour = (await context.shared(headSide)).forge.usesSolcJs ? " (solc-js)" : "";
  const solc = runs.head.facts.solc.join(", ");
  return { ...result, tools: { forge, solc: solc === "" ? void 0 : solc + flavour } };
}

export {
  GasLimits,
  costOfGas,
  compareContracts,
  changedOnTheWay,
  idOf,
  compareTests,
  compareFigures,
  sourceChanges,
  settingsNotes,
  forgeGas
};
