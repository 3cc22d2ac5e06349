import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  contentKey
} from "./chunk-JW2RXP6H.js";
import {
  headIds,
  inRepository,
  splitId
} from "./chunk-MXTDASXQ.js";
import {
  testFilters
} from "./chunk-FGZWBSN2.js";
import {
  ConfigRejected,
  TOKEN_INVARIANTS,
  baseSide,
  compilerSettings,
  gasReportSchema,
  headSide,
  readArtifact,
  testResultSchema,
  toolchain
} from "./chunk-EL472VP3.js";
import {
  headProgram
} from "./chunk-EEFROY3I.js";
import {
  buildInputsChanged
} from "./chunk-YPLQCRLS.js";
import {
  isFoundryProject
} from "./chunk-QAG7AKRC.js";
import {
  onlyTests,
  testPattern
} from "./chunk-YIAD5JCJ.js";
import {
  cacheFolder
} from "./chunk-OH24K5ET.js";
import {
  VERSION
} from "./chunk-MLTZ3MSW.js";
import {
  isUnder,
  joinPaths
} from "./chunk-JXJ2CHSR.js";
import {
  array,
  boolean,
  number,
  object,
  record,
  string,
  tuple,
  unknown
} from "./chunk-35PUR3DK.js";
import {
  abiSignature,
  entryPointsOf,
  functionsOf
} from "./chunk-VO3RDUUE.js";
import {
  contractsIn,
  memoize
} from "./chunk-R644BEK4.js";
import {
  UserError,
  messageOf
} from "./chunk-T33RERRH.js";

// src/checks/gas/baseline.ts
import { createHash, randomUUID } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync
} from "node:fs";
import { dirname, join } from "node:path";
var FORMAT = 1;
var KEPT_BASELINES = 200;
var fileSchema = object({ checksum: string(), measurements: record(string(), unknown()) });
var digest = (value) => createHash("sha256").update(JSON.stringify(value)).digest("hex");
function dropOldest(folder) {
  const age = (name) => statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const names = readdirSync(folder);
  if (names.length <= KEPT_BASELINES) return;
  for (const name of names.sort((a, b) => age(b) - age(a)).slice(KEPT_BASELINES)) {
    rmSync(join(folder, name), { force: true });
  }
}
var Baseline = class {
  constructor(context, identity) {
    this.context = context;
    this.key = `solassay-baseline-${digest([FORMAT, VERSION, process.platform, identity])}`;
    this.file = cacheFolder("baselines", `${this.key}.json`);
  }
  context;
  measurements = {};
  isChanged = false;
  key;
  file;
  /** A missing or damaged entry leaves it empty. */
  async load() {
    try {
      mkdirSync(dirname(this.file), { recursive: true });
      if (!existsSync(this.file)) await this.context.baselineStore?.restore(this.key, this.file);
      const { checksum, measurements } = fileSchema.parse(JSON.parse(readFileSync(this.file, "utf8")));
      if (checksum === digest([this.key, measurements])) this.measurements = measurements;
    } catch {
      this.forget();
    }
  }
  forget() {
    this.measurements = {};
  }
  recall(request, schema) {
    return schema.safeParse(this.measurements[request]).data;
  }
  async remember(request, schema, measure) {
    const known = this.recall(request, schema);
    if (known !== void 0) return known;
    const measured = await measure();
    this.measurements[request] = measured;
    this.isChanged = true;
    return measured;
  }
  /** A cache that cannot be written costs time later, and nothing now. */
  async save() {
    if (!this.isChanged) return;
    const { key, measurements, file } = this;
    try {
      mkdirSync(dirname(file), { recursive: true });
      const partial = `${file}.${randomUUID()}`;
      writeFileSync(partial, JSON.stringify({ checksum: digest([key, measurements]), measurements }));
      renameSync(partial, file);
      dropOldest(dirname(file));
      await this.context.baselineStore?.save(key, file);
    } catch (error) {
      this.context.progress(`The measurements were not cached: ${messageOf(error)}`);
    }
  }
};

// src/checks/gas/measure.ts
var factsSchema = object({
  solc: array(string()),
  settings: record(string(), string()),
  sizeLimit: number(),
  /** In bytes, for every deployable contract. */
  sizes: record(string(), object({ runtime: number(), init: number() }))
});
var resultsSchema = array(testResultSchema);
var DEFAULT_SIZE_LIMIT = 24576;
var INVARIANT_NAME = "^(invariant|statefulFuzz)";
var Measurer = class _Measurer {
  constructor(context, name, side, baseline) {
    this.context = context;
    this.name = name;
    this.side = side;
    this.baseline = baseline;
  }
  context;
  name;
  side;
  baseline;
  /** The head is always measured afresh, and saved for the day when it is a base. */
  static async open(context, name, side) {
    const settings = await side.forge.config().catch((error) => {
      if (!(error instanceof ConfigRejected)) throw error;
    });
    const baseline = new Baseline(context, {
      content: contentKey(side.folder),
      project: context.project,
      forge: (await context.shared(toolchain)).build,
      settings: JSON.stringify(settings ?? null).replaceAll(side.folder, ""),
      filters: testFilters(context)
    });
    if (name === "base") await baseline.load();
    return new _Measurer(context, name, side, baseline);
  }
  cachedFacts() {
    return this.baseline.recall("facts", factsSchema);
  }
  facts() {
    return this.measure("facts", factsSchema, async ({ contracts }) => {
      const config = await this.side.forge.config();
      const sizes = contracts.filter(({ file }) => !/\.[ts]\.sol$/.test(file) && !isUnder("lib/forge-std", file)).flatMap((contract) => {
        const { runtimeCode, initCode, selectors } = readArtifact(contract);
        const isInternalLibrary = runtimeCode.startsWith(`73${"0".repeat(40)}`) && Object.keys(selectors).length === 0;
        if (runtimeCode === "" || isInternalLibrary) return [];
        return [[contract.id, { runtime: runtimeCode.length / 2, init: initCode.length / 2 }]];
      });
      return {
        solc: [...new Set(contracts.map(({ solc }) => solc))].sort(),
        settings: compilerSettings(config),
        sizeLimit: config.code_size_limit ?? DEFAULT_SIZE_LIMIT,
        sizes: this.rekeyed(Object.fromEntries(sizes))
      };
    });
  }
  /** A base's invariants matter only if they fail on the head, and `confirm` runs them then. */
  snapshot(base) {
    return this.results("snapshot", () => {
      this.context.progress(`Running forge snapshot${base ? " --diff" : ""} on the ${this.name}`);
      const env = this.name === "base" ? TOKEN_INVARIANTS : {};
      return this.side.forge.snapshot({ filters: testFilters(this.context), env }, base);
    });
  }
  /** Runs some tests under the project's own fuzz settings. */
  async confirm(ids) {
    if (ids.length === 0) return [];
    const filters = onlyTests(testFilters(this.context), ids.map(splitId));
    const results = await this.results(
      `confirm ${JSON.stringify(filters)}`,
      () => this.side.forge.test({ filters })
    );
    const asked = new Set(ids);
    return results.filter(({ id }) => asked.has(id));
  }
  /** Forge's gas report over all unit and fuzz tests but those named. */
  gasReport(without = []) {
    return this.measure(`gas-report ${without.join()}`, gasReportSchema, async () => {
      const filters = testFilters(this.context);
      const usual = filters["no-match-test"] ?? (await this.side.forge.config()).no_match_test;
      const excluded = [usual && `(?:${usual})`, INVARIANT_NAME, without.length > 0 && testPattern(without)];
      const figures = await this.side.forge.gasReport({
        filters: { ...filters, "no-match-test": excluded.filter(Boolean).join("|") }
      });
      return { functions: this.rekeyed(figures.functions), deployments: this.rekeyed(figures.deployments) };
    });
  }
  results(request, run) {
    return this.measure(
      request,
      resultsSchema,
      async () => (await run()).map((result) => ({ ...result, id: inRepository(this.context.project, result.id) }))
    );
  }
  measure(request, schema, take) {
    return this.baseline.remember(request, schema, async () => {
      const build = await this.side.build();
      if (!build.ok)
        throw new UserError(`The ${this.name} does not build: ${build.errors[0]?.message ?? ""}`);
      return take(build);
    });
  }
  rekeyed(values) {
    const entries = Object.entries(values).map(
      ([id, value]) => [inRepository(this.context.project, id), value]
    );
    return Object.fromEntries(entries);
  }
};

// src/checks/gas/run-tests.ts
function renamedFiles({ change }) {
  return new Map(
    change.files.flatMap(({ basePath, path }) => basePath === void 0 ? [] : [[basePath, path]])
  );
}
function affectedFiles(context, imports) {
  const changed = context.shared(buildInputsChanged);
  if (changed.some(({ path }) => !path.endsWith(".sol"))) return () => true;
  const paths = new Set(changed.map(({ path }) => path));
  const affected = [...imports].map(([file, imported]) => [file, ...imported].map((path) => joinPaths(context.project, path))).filter((closure) => closure.some((path) => paths.has(path)));
  const files = new Set(affected.map(([file]) => file));
  return (file) => files.has(file);
}
function withOutcomes(stable, confirmed) {
  const byId = new Map(confirmed.map((result) => [result.id, result]));
  return stable.map((result) => {
    const { outcome, reason } = byId.get(result.id) ?? result;
    if (outcome === result.outcome) return result;
    return { ...result, outcome, reason: reason ?? result.reason, gas: null, sections: {} };
  });
}
async function confirmHead(context, head, stable) {
  const build = await head.side.build();
  const isAffected = affectedFiles(context, build.ok ? build.imports : /* @__PURE__ */ new Map());
  const doubtful = stable.filter(
    ({ id, kind, outcome }) => kind === "fuzz" && (outcome === "failed" || isAffected(splitId(id).file))
  );
  return withOutcomes(stable, await head.confirm(doubtful.map(({ id }) => id)));
}
async function confirmBase(context, base, stable, head) {
  const ids = (results) => results.map(({ id }) => id);
  const headId = headIds(ids(stable), ids(head), renamedFiles(context));
  const failsOnHead = new Set(ids(head.filter(({ outcome }) => outcome === "failed")));
  const doubtful = stable.filter(
    ({ id, kind, outcome }) => kind !== "unit" && (outcome === "failed" || failsOnHead.has(headId.get(id) ?? id))
  );
  const confirmed = withOutcomes(stable, await base.confirm(ids(doubtful)));
  return confirmed.map((result) => ({ ...result, id: headId.get(result.id) ?? result.id }));
}
async function prepareBase(base, headFacts) {
  const cached = base.cachedFacts();
  if (cached) {
    const pinned = (await base.side.forge.config()).solc;
    if (cached.solc.join() === headFacts.solc.join() || cached.solc.join() === pinned) return void 0;
    base.baseline.forget();
  }
  const build = await base.side.build();
  if (build.ok) return void 0;
  return `The base does not build, so gas was not compared.
${build.errors[0]?.detail ?? ""}`;
}
async function runTests(context, signal) {
  const hasBase = isFoundryProject(context.change.base, context.project);
  const headCopy = await context.shared(headSide);
  const head = await Measurer.open(context, "head", headCopy);
  const headBuild = headCopy.build(signal);
  const openBase = async () => {
    const base2 = await Measurer.open(context, "base", await context.shared(baseSide));
    if (base2.cachedFacts()) context.progress("Reusing the base's measurements from the cache");
    else base2.side.build(signal).catch(() => void 0);
    return base2;
  };
  const [build, base] = await Promise.all([headBuild, hasBase ? openBase() : void 0]);
  if (!build.ok) return { headErrors: build.errors };
  const facts = await head.facts();
  const whyNoBase = base ? await prepareBase(base, facts) : "The base has no Foundry project, so gas was not compared.";
  const baseStable = base && whyNoBase === void 0 ? await base.snapshot() : [];
  const tests = await confirmHead(context, head, await head.snapshot(baseStable));
  const measured = { measurer: head, facts, tests };
  if (!base || whyNoBase !== void 0) return { head: measured, whyNoBase: whyNoBase ?? "" };
  const baseTests = await confirmBase(context, base, baseStable, tests);
  return { head: measured, base: { measurer: base, facts: await base.facts(), tests: baseTests } };
}
async function testRuns(context) {
  const unneeded = new AbortController();
  try {
    return await runTests(context, unneeded.signal);
  } finally {
    unneeded.abort();
  }
}

// src/forge/traces.ts
var frame = object({
  kind: string(),
  address: string(),
  data: string(),
  depth: number(),
  success: boolean(),
  status: string().nullish(),
  gas_limit: number()
});
var tracedTest = object({
  traces: array(tuple([string(), object({ arena: array(object({ trace: frame })) })]))
});
var LIBRARY_PLACEHOLDER = /__\$\w{34}\$__/;
var ADDRESS_DIGITS = 40;
function startsWithCode(data, initCode) {
  let offset = "0x".length;
  return initCode.split(LIBRARY_PLACEHOLDER).every((part) => {
    const matches = data.startsWith(part, offset);
    offset += part.length + ADDRESS_DIGITS;
    return matches;
  });
}
function callReader(contracts) {
  const built = contracts.map((contract) => [contract.id, readArtifact(contract)]).filter(([, { initCode }]) => initCode !== "");
  const signatureIn = ({ selectors }, selector) => Object.keys(selectors).find((signature) => selectors[signature] === selector);
  return (rawResult) => {
    const deployed = /* @__PURE__ */ new Map();
    const calls = /* @__PURE__ */ new Map();
    for (const [phase, { arena }] of tracedTest.parse(rawResult).traces) {
      const record2 = (contract, signature) => {
        const inSetUp = phase !== "Execution";
        calls.set(`${contract} ${signature} ${String(inSetUp)}`, { contract, signature, inSetUp });
      };
      for (const { kind, address, data } of arena.map(({ trace }) => trace)) {
        if (kind.startsWith("CREATE")) {
          const matching = built.filter(([, { initCode }]) => startsWithCode(data, initCode));
          deployed.set(address, matching);
          for (const [id] of matching) record2(id, "constructor");
          continue;
        }
        const known = deployed.get(address);
        for (const [id, artifact] of known ?? built) {
          const signature = signatureIn(artifact, data.slice(2, 10));
          if (signature !== void 0 || known) record2(id, signature ?? "");
        }
      }
    }
    return [...calls.values()];
  };
}
function framesOf(rawResult) {
  return tracedTest.parse(rawResult).traces.flatMap(([phase, { arena }]) => phase === "Execution" ? arena : []).map(({ trace: { address, depth, success, status, gas_limit } }) => ({
    address,
    depth,
    gasLimit: gas_limit,
    success,
    ranOutOfGas: /OutOfGas|OOG/.test(status ?? "")
  }));
}
var loggedTest = object({ logs: array(object({ topics: array(string()), data: string() })) });
function logsOf(rawResult) {
  return loggedTest.parse(rawResult).logs.map(({ topics, data }) => ({
    topic: topics[0],
    words: (data.slice(2).match(/.{64}/g) ?? []).map((word) => BigInt(`0x${word}`))
  }));
}

// src/checks/named-code.ts
function contractNamed(program, id) {
  const { file, contract } = splitId(id);
  const source = program.files.get(file);
  return source && contractsIn(source).find(({ name }) => name === contract);
}
function entryPointNamed(contract, signature) {
  const namesakes = entryPointsOf(contract).filter(({ name }) => signature.startsWith(`${name}(`));
  return namesakes.find((callable) => abiSignature(callable) === signature) ?? namesakes[0];
}

// src/checks/test-reach.ts
var constructorsOf = memoize(
  (contract) => functionsOf(contract).filter(({ form }) => form === "constructor")
);
function callablesFor(contract, signature) {
  if (signature === "constructor") return constructorsOf(contract);
  if (signature === "") return entryPointsOf(contract).filter(({ form }) => form !== "function");
  return [entryPointNamed(contract, signature)].filter((callable) => callable !== void 0);
}
async function entriesOfTests(context, ids, signal) {
  const side = await context.shared(headSide);
  const [build, program] = await Promise.all([side.build(), context.shared(headProgram)]);
  if (!build.ok || ids.length === 0) return /* @__PURE__ */ new Map();
  const callsIn = callReader(build.contracts);
  const run = {
    filters: onlyTests(testFilters(context), ids.map(splitId)),
    env: { FOUNDRY_FUZZ_RUNS: "4" },
    signal
  };
  const traced = await side.forge.read({ ...run, traces: true }, (testId, raw) => {
    const entries = callsIn(raw).flatMap(({ contract: owner, signature, inSetUp }) => {
      const id = inRepository(context.project, owner);
      const contract = contractNamed(program, id);
      if (!contract) return [];
      return {
        id: signature === "constructor" ? id : `${id}:${signature || "fallback()"}`,
        contract,
        callables: callablesFor(contract, signature),
        inSetUp
      };
    });
    return [inRepository(context.project, testId), entries];
  });
  const asked = new Set(ids);
  return new Map(traced.filter(([id]) => asked.has(id)));
}

export {
  renamedFiles,
  testRuns,
  framesOf,
  logsOf,
  contractNamed,
  entryPointNamed,
  entriesOfTests
};
