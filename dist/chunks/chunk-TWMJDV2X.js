import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  filterArguments
} from "./chunk-YIAD5JCJ.js";
import {
  baseProgram,
  headProgram,
  profileOf
} from "./chunk-MNBVRGRM.js";
import {
  copyPlan,
  linkResolver,
  packagesOf
} from "./chunk-N2RLEUBN.js";
import {
  abiSignature,
  entryPointsOf,
  linearize
} from "./chunk-T3P764VT.js";
import {
  canonicalText,
  contractsIn,
  declarationsIn,
  isEntryPoint,
  memoize,
  tokensOf
} from "./chunk-2JAULNR7.js";
import {
  asNode,
  endOf,
  startOf
} from "./chunk-W4SBKDEW.js";
import {
  buildInputsChanged,
  compilerStart,
  isData
} from "./chunk-QTVKUWOE.js";
import {
  cachedPackage,
  copySide
} from "./chunk-FJIT3U32.js";
import {
  FOUNDRY_CONFIG,
  NPM_MANIFEST,
  readManifest2 as readManifest
} from "./chunk-RFYD72GC.js";
import {
  groupBy
} from "./chunk-5UHZWB6T.js";
import {
  require_picomatch
} from "./chunk-X2OZJ5YZ.js";
import {
  require_satisfies
} from "./chunk-N4L33UQZ.js";
import {
  below
} from "./chunk-QI3U6BDY.js";
import {
  parseToml
} from "./chunk-SA4RYNZ3.js";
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
  prettifyError,
  record,
  string,
  union,
  unknown
} from "./chunk-35PUR3DK.js";
import {
  parse,
  stringify
} from "./chunk-LZ54E66U.js";
import {
  findOnPath,
  run,
  untrustedEnvironment,
  variable
} from "./chunk-MUTUMI4N.js";
import {
  UserError,
  messageOf
} from "./chunk-T33RERRH.js";
import {
  __toESM
} from "./chunk-LZQXQOPJ.js";

// src/checks/sides/side.ts
import { existsSync as existsSync4, mkdirSync as mkdirSync3, rmSync as rmSync3 } from "node:fs";
import { cp } from "node:fs/promises";
import { join as join6, resolve as resolve3 } from "node:path";

// src/forge/project.ts
import { readFileSync as readFileSync2, readdirSync as readdirSync2, existsSync as existsSync3, writeFileSync as writeFileSync2 } from "node:fs";
import { join as join3, resolve as resolve2 } from "node:path";

// src/forge/artifacts.ts
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
var byProfile = record(string(), object({ path: string(), build_id: string().default("") }));
var buildIndex = object({
  files: record(
    string(),
    object({
      imports: array(string()),
      artifacts: record(string(), record(string(), byProfile))
    })
  )
});
var buildInfo = object({ source_id_to_path: record(string(), string()) });
var readJson = (file) => JSON.parse(readFileSync(file, "utf8"));
function readBuildOutput(root, config) {
  const indexFile = resolve(root, config.cache_path, "solidity-files-cache.json");
  const { files } = existsSync(indexFile) ? buildIndex.parse(readJson(indexFile)) : { files: {} };
  const { build_info_path: configured, out } = config;
  const buildInfoFolder = resolve(
    root,
    typeof configured === "string" ? configured : join(out, "build-info")
  );
  const contracts = Object.entries(files).flatMap(
    ([file, { artifacts }]) => Object.entries(artifacts).flatMap(
      ([name, versions]) => Object.entries(versions).flatMap(([solc, profiles]) => {
        const [usual, ...variants] = Object.entries(profiles).sort(([a], [b]) => Number(b === "default") - Number(a === "default")).map(([, built]) => ({
          ...{ id: `${file}:${name}`, file, solc, variants: [] },
          artifactPath: resolve(root, out, built.path),
          buildInfoPath: join(buildInfoFolder, `${built.build_id}.json`)
        }));
        return usual ? { ...usual, variants } : [];
      })
    )
  );
  return { contracts, imports: new Map(Object.entries(files).map(([file, { imports }]) => [file, imports])) };
}
function readArtifact({ artifactPath }, schema) {
  return schema.parse(readJson(artifactPath));
}
function readSourceNumbers({ buildInfoPath }) {
  const paths = existsSync(buildInfoPath) ? buildInfo.safeParse(readJson(buildInfoPath)).data : void 0;
  return new Map(
    Object.entries(paths?.source_id_to_path ?? {}).map(([number2, path]) => [Number(number2), path])
  );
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
  skip: array(string()).default([]),
  solc: optionalText,
  code_size_limit: number().nullish(),
  no_match_test: optionalText,
  tracing: object({ trace_depth: number().nullish() }).optional(),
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
import { existsSync as existsSync2, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join as join2 } from "node:path";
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
function wrapperScript(soljson, version, cache) {
  return `#!/usr/bin/env node
const fs = require("fs");
const path = require("path");
const cache = ${JSON.stringify(cache)};

function compile(input) {
  // Most of the compiler runs too briefly to repay V8's optimiser.
  require("v8").setFlagsFromString("--wasm-tiering-budget=300000000");
  const solc = require(${JSON.stringify(soljson)});
  const entry = solc._solidity_compile ? "solidity_compile" : "compileStandard";
  // On the heap: cwrap would put a string on the compiler's small stack.
  const pointer = solc._solidity_alloc ? solc._solidity_alloc(input.length) : solc._malloc(input.length);
  for (const [index, byte] of input.entries()) solc.setValue(pointer + index, byte, "i8");
  return solc.cwrap(entry, "string", ["number", "number", "number"])(pointer, 0, 0);
}

function compileOnce(input) {
  const file = cache + "/${version}-" + require("crypto").createHash("sha256").update(input).digest("hex");
  if (!fs.existsSync(file)) {
    fs.mkdirSync(cache, { recursive: true });
    fs.writeFileSync(file + process.pid, compile(input));
    fs.renameSync(file + process.pid, file);
  }
  return fs.readFileSync(file);
}

// Native solc reads an import that Forge did not send under that name, as one from outside the project.
function withMissingSources(input) {
  const given = (flag) => process.argv.flatMap((arg, at) => (process.argv[at - 1] === flag ? arg.split(",") : []));
  const folders = [...given("--base-path"), ...given("--include-path")];
  const allowed = [...folders, ...given("--allow-paths")].map((folder) => path.resolve(folder) + path.sep);
  for (;;) {
    const output = (cache ? compileOnce : compile)(Buffer.concat([input, Buffer.alloc(1)]));
    if (!output.includes("File not supplied initially")) return output;
    const request = JSON.parse(input);
    const known = Object.keys(request.sources).length;
    for (const { message } of JSON.parse(output).errors ?? []) {
      const name = /^Source "(.+)" not found: File not supplied/.exec(message)?.[1];
      const files = name === undefined ? [] : [...folders, "."].map((folder) => path.resolve(folder, name));
      const file = files.find((each) => allowed.some((folder) => each.startsWith(folder)) && fs.existsSync(each));
      if (file) request.sources[name] = { content: fs.readFileSync(file, "utf8") };
    }
    if (Object.keys(request.sources).length === known) return output;
    input = Buffer.from(JSON.stringify(request));
  }
}

if (process.argv.includes("--version")) {
  console.log("solc, the solidity compiler commandline interface\\nVersion: ${version}");
} else {
  const chunks = [];
  process.stdin.on("data", (chunk) => chunks.push(chunk)).on("end", () => {
    process.stdout.write(withMissingSources(Buffer.concat(chunks)));
  });
}
`;
}
async function soljsonOf(version, progress) {
  try {
    const folder = await cachedPackage({ spec: `solc@${version}` }, () => {
      progress(`Installing solc-js ${version} from npm`);
    });
    return join2(folder, "soljson.js");
  } catch (error) {
    throw new UserError(
      `Forge has no native solc ${version}, and solc-js is no way out: ${messageOf(error)}`
    );
  }
}
async function provideSolcJs(versions, home, progress) {
  rmSync(home, { recursive: true, force: true });
  mkdirSync(join2(home, ".svm"), { recursive: true });
  for (const version of versions) {
    const script = wrapperScript(
      await soljsonOf(version, progress),
      version,
      variable("SOLASSAY_SOLC_CACHE")
    );
    mkdirSync(join2(home, ".svm", version));
    writeFileSync(join2(home, ".svm", version, "package.json"), '{ "type": "commonjs" }');
    writeFileSync(join2(home, ".svm", version, `solc-${version}`), script, { mode: 493 });
  }
  for (const name of existsSync2(homedir()) ? readdirSync(homedir()) : []) {
    if (name !== ".svm") symlinkSync(join2(homedir(), name), join2(home, name));
  }
  return {
    HOME: home,
    FOUNDRY_OFFLINE: "true",
    PATH: dirname(process.execPath) + delimiter + (process.env.PATH ?? "")
  };
}

// src/forge/solc-versions.ts
var import_satisfies = __toESM(require_satisfies(), 1);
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
    const met = candidates.map((version) => open.filter((range) => (0, import_satisfies.default)(version, range)).length);
    const most = Math.max(...met);
    const best = candidates[met.indexOf(most)];
    if (most === 0 || best === void 0) return chosen;
    chosen.push(best);
    open = open.filter((range) => !(0, import_satisfies.default)(best, range));
  }
}

// src/forge/invariant-groups.ts
var failures = array(object({ name: string(), reason: string() })).default([]);
var group = looseObject({
  status: string(),
  reason: string().nullish(),
  invariant_predicate_results: array(object({ name: string(), status: string(), reason: string().nullish() })).default([]),
  invariant_failures: failures,
  invariant_handler_failures: failures
});
function ungrouped(id, raw) {
  if (!Object.keys(raw ?? {}).some((key) => key.startsWith("invariant_"))) return [[id, raw]];
  const result = group.parse(raw);
  const { invariant_predicate_results: predicates, invariant_handler_failures: inHandlers } = result;
  const ofHandlers = inHandlers.map(({ name, reason }) => `${name}: ${reason}`).join("; ") || void 0;
  if (predicates.length === 0)
    return [[id, { ...result, reason: result.reason ?? result.invariant_failures[0]?.reason ?? ofHandlers }]];
  const isUnexplained = result.status === "Failure" && predicates.every(({ status }) => status !== "Failure");
  const failsAll = isUnexplained || inHandlers.length > 0;
  return predicates.map(({ name, status, reason }) => [
    `${id.slice(0, id.lastIndexOf(":"))}:${name}()`,
    failsAll && status === "Success" ? { ...result, status: "Failure", reason: ofHandlers ?? result.reason } : { ...result, status, reason }
  ]);
}

// src/forge/steps.ts
var Steps = class {
  constructor(numbers) {
    this.numbers = numbers;
    this.length = numbers.length / 4;
  }
  numbers;
  length;
  pc(step) {
    return this.numbers[step * 4] ?? 0;
  }
  opcode(step) {
    return this.numbers[step * 4 + 1] ?? 0;
  }
  /** For a call or a creation, this includes the gas that was passed on. */
  cost(step) {
    return this.numbers[step * 4 + 3] ?? 0;
  }
  /** How much less gas there was after the step than before it. */
  spent(step) {
    const [before = 0, after = before] = [this.numbers[step * 4 + 2], this.numbers[step * 4 + 6]];
    return (before - after + GAS_MODULUS) % GAS_MODULUS;
  }
};
var GAS_DIGITS = 12;
var GAS_MODULUS = 10 ** GAS_DIGITS;
var STEP = /\{(?:"depth":\d+,)?"pc":(\d+),"op":(\d+),[^{}]*?"gas_remaining":(\d+),[^{}]*?"gas_cost":(\d+),(?:[^{}]|\{[^{}]*\})*\}/g;
var IDLE_STEP = /\{"Step":\d+\},(?=\{"Step")/g;
var UNFINISHED = /\{(?:(?:"depth":\d+,)?"pc":(?:[^{}]|\{[^{}]*\})*(?:\{[^{}]*)?|[^{}]{0,24})$/;
var LONGEST_STEP = 2e3;
var StepCompactor = class {
  held = "";
  write(chunk) {
    const text = this.held + chunk.toString("latin1");
    const tail = text.slice(-LONGEST_STEP);
    this.held = UNFINISHED.exec(tail)?.[0] ?? "";
    const compacted = text.slice(0, text.length - this.held.length).replaceAll(
      STEP,
      (_, pc, opcode, gas, cost) => `${pc},${opcode},${Number(gas.slice(-GAS_DIGITS))},${cost}`
    ).replaceAll(IDLE_STEP, "");
    return Buffer.from(compacted, "latin1");
  }
};

// src/forge/result-stream.ts
var [NEWLINE, QUOTE, BACKSLASH, OPENING, CLOSING] = [10, 34, 92, 123, 125];
var MAX_PREAMBLE = 4096;
var DEPTH = { suite: 2, results: 3, test: 4 };
var LAST_KEY = /"((?:[^"\\]|\\.)*)"\s*:\s*$/s;
var Splitter = class {
  constructor(onTest) {
    this.onTest = onTest;
  }
  onTest;
  isEnded = false;
  depth = 0;
  isInString = false;
  isEscaped = false;
  /** A test's result so far, or else the text since the last brace. */
  pieces = [];
  /** The key of each open object. */
  keys = [];
  hasResults = false;
  write(chunk) {
    let start = 0;
    let { depth, isInString, isEscaped } = this;
    for (let at = 0; at < chunk.length && !this.isEnded; at++) {
      const byte = chunk[at];
      if (isEscaped) isEscaped = false;
      else if (byte === QUOTE) isInString = !isInString;
      else if (isInString) isEscaped = byte === BACKSLASH;
      else if (byte === OPENING && ++depth <= DEPTH.test) {
        this.open(depth, this.take(chunk.subarray(start, at)));
        start = depth === DEPTH.test ? at : at + 1;
      } else if (byte === CLOSING && depth-- <= DEPTH.test) {
        this.close(depth + 1, this.take(chunk.subarray(start, at + 1)));
        start = at + 1;
      }
    }
    this.pieces.push(chunk.subarray(start));
    Object.assign(this, { depth, isInString, isEscaped });
  }
  take(last) {
    const whole = Buffer.concat([...this.pieces, last]);
    this.pieces = [];
    return whole;
  }
  open(depth, before) {
    const key = JSON.parse(`"${LAST_KEY.exec(before.toString())?.[1] ?? ""}"`);
    this.keys[depth] = key;
    if (depth === DEPTH.suite) this.hasResults = false;
    if (depth === DEPTH.results && key === "test_results") this.hasResults = true;
  }
  close(depth, content) {
    const [, , suite = "", field, test = ""] = this.keys;
    if (depth === DEPTH.test && field === "test_results") this.onTest(`${suite}:${test}`, content);
    if (depth === DEPTH.suite && !this.hasResults) throw new Error(`"${suite}" has no test results.`);
    this.isEnded = depth === 1;
  }
};
function resultStream(onTest) {
  const splitter = new Splitter((id, json) => {
    for (const test of ungrouped(id, JSON.parse(json.toString()))) onTest(...test);
  });
  const compactor = new StepCompactor();
  let preamble = "";
  let place = "line-start";
  function write(chunk) {
    for (let start = 0; start < chunk.length && place !== "after"; ) {
      const newline = chunk.indexOf(NEWLINE, start);
      const end = newline < 0 ? chunk.length : newline + 1;
      if (place === "line-start") place = chunk[start] === OPENING ? "results" : "text";
      if (place === "results") splitter.write(compactor.write(chunk.subarray(start, end)));
      else if (preamble.length < MAX_PREAMBLE) preamble += chunk.toString("utf8", start, end);
      if (newline >= 0) place = place === "results" ? "after" : "line-start";
      start = end;
    }
  }
  return { write, isComplete: () => splitter.isEnded, preamble: () => preamble };
}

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
  Invariant: unknown().optional(),
  Symbolic: unknown().optional()
}).refine((kind) => Object.keys(kind).length > 0, "This kind of test is not known.");
var forgeResult = object({
  status: _enum(["Success", "Failure", "Skipped"]),
  reason: string().nullish(),
  kind: gasByKind,
  counterexample: object({ Single: object({ args: string().nullish() }).optional() }).nullish(),
  gas_snapshots: record(string(), record(string(), string())).default({})
});
var OUTCOMES = { Success: "passed", Failure: "failed", Skipped: "skipped" };
function toTestResult(id, raw) {
  const parsed = forgeResult.safeParse(raw);
  if (!parsed.success)
    throw new Error(`the result of ${id} has an unknown form.
${prettifyError(parsed.error)}`);
  const { status, reason, kind, counterexample, gas_snapshots } = parsed.data;
  const passed = status === "Success";
  const gas = kind.Unit?.gas ?? kind.Fuzz?.median_gas ?? kind.Table?.median_gas ?? null;
  const input = counterexample?.Single?.args;
  const sections = Object.entries(passed ? gas_snapshots : {}).flatMap(
    ([group2, values]) => Object.entries(values).map(([name, value]) => [`${group2}:${name}`, Number(value)])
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
var VERBOSITY = { logs: 2, calls: 4, steps: 5 };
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
var WHOLE_TRACES = "--trace-depth=1025";
var MAX_SKIP_LENGTH = 1e5;
var LITERAL_PATH = /^\w[\w.-]*(\/[\w.-]+)+$/;
var STABLE_FUZZING = { FOUNDRY_FUZZ_DICTIONARY_WEIGHT: "0" };
var TOKEN_INVARIANTS = { FOUNDRY_INVARIANT_RUNS: "1", FOUNDRY_INVARIANT_DEPTH: "1" };
var GAS_REPORT_FUZZ_RUNS = "16";
var NO_TESTS = /no tests (found|match)|Nothing to compile/i;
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
  skipped = {};
  /** The same project and compilers, for a copy of its files at `root`. */
  movedTo(root, workFolder) {
    const env = Object.entries(this.env).map(
      ([name, value]) => [name, value?.replaceAll(this.root, root)]
    );
    const moved = new _ForgeProject({ ...this.options, root, workFolder, env: Object.fromEntries(env) });
    moved.usesSolcJs = this.usesSolcJs;
    moved.skipped = this.skipped;
    return moved;
  }
  /** From now on no command compiles these files, unless another imports them. Replaces any earlier list. */
  async leaveOut(files) {
    let length = 0;
    const fitting = files.filter(
      (file) => LITERAL_PATH.test(file) && (length += file.length + 3) < MAX_SKIP_LENGTH
    );
    this.skipped = {};
    if (fitting.length > 0)
      this.skipped = { FOUNDRY_SKIP: JSON.stringify([...(await this.config()).skip, ...fitting]) };
  }
  /** Runs any Forge command. Paths in its messages are made relative to the project. */
  async run(args, invocation = {}) {
    const { forge, timeoutSeconds, trusts } = this.options;
    const env = { ...this.env, ...args[0] === "config" ? {} : this.skipped, ...invocation.env };
    const trust = [
      ...forge.asksForTrust && trusts?.environmentFile ? ["--allow-project-env"] : [],
      ...forge.asksForTrust && trusts?.compiler ? ["--allow-local-compiler"] : []
    ];
    const result = await run(forge.path, [...args, ...trust], {
      ...invocation,
      cwd: this.root,
      env,
      timeoutSeconds
    });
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
      if (isWithin(this.root, resolve2(this.root, config[key]))) continue;
      config[key] = this.env[`FOUNDRY_${key.toUpperCase()}`] = join3(this.root, `.solassay-${key}`);
    }
    this.env.FOUNDRY_EXTRA_OUTPUT = JSON.stringify([.../* @__PURE__ */ new Set([...config.extra_output, "storageLayout"])]);
    return config;
  }
  /** Compiles with native solc where Forge can get it, and with solc-js where it cannot. */
  async build({ onCompiling, ...invocation } = {}, args = []) {
    const config = await this.config().catch((error) => {
      if (error instanceof ConfigRejected) return error;
      throw error;
    });
    if (config instanceof ConfigRejected) return { ok: false, errors: [configError(config.message)] };
    const requirements = [];
    let provided = "";
    for (; ; ) {
      const { code, stderr } = await this.run(["build", ...args], {
        ...invocation,
        onOutput(chunk) {
          if (chunk.includes("Compiling")) onCompiling?.();
        }
      });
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
      const home = join3(this.options.workFolder, "home");
      Object.assign(this.env, await provideSolcJs(versions, home, this.options.progress));
      this.usesSolcJs = true;
    }
  }
  pragmas({ src, test, script }) {
    return [src, test, script].map((folder) => resolve2(this.root, folder)).filter((folder) => existsSync3(folder)).flatMap((folder) => readdirSync2(folder, { recursive: true, withFileTypes: true })).filter((entry) => entry.isFile() && entry.name.endsWith(".sol")).flatMap((entry) => pragmasIn(readFileSync2(join3(entry.parentPath, entry.name), "utf8")));
  }
  /** `forge snapshot`, or `forge snapshot --diff` when there are results to compare with. */
  snapshot(testRun, base) {
    const file = join3(this.options.workFolder, "gas-snapshot");
    if (base) writeFileSync2(file, snapshotFile(base));
    const env = { ...STABLE_FUZZING, ...testRun.env };
    return this.results(["snapshot", base ? "--diff" : "--snap", file], { ...testRun, env }, toTestResult);
  }
  /** `forge test` under the project's own fuzz settings, with a fixed seed. */
  test(testRun = {}) {
    return this.runTests(testRun, toTestResult);
  }
  /** A run whose fuzz inputs do not depend on the code, and whose invariants cost next to nothing. */
  read(testRun, read) {
    return this.runTests(
      { ...testRun, env: { ...STABLE_FUZZING, ...TOKEN_INVARIANTS, ...testRun.env } },
      read
    );
  }
  /** `forge test`. Each raw result goes through `read` as it arrives. */
  async runTests(testRun, read) {
    const { seed, detail, failFast } = testRun;
    const { tracing } = await this.config();
    const command = [
      ...await this.testCommand(seed),
      ...detail ? [`-${"v".repeat(VERBOSITY[detail])}`] : [],
      ...detail && typeof tracing?.trace_depth === "number" ? [WHOLE_TRACES] : [],
      ...failFast ? ["--fail-fast"] : []
    ];
    const env = { FOUNDRY_VERBOSITY: String(detail ? VERBOSITY[detail] : 0), ...testRun.env };
    return this.results(command, { ...testRun, env }, read);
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
  async testCommand(seed) {
    return ["test", "--fuzz-seed", seed ?? fuzzSeed(await this.config())];
  }
  async results(command, testRun, read) {
    const { filters = {}, signal, env, onBytes } = testRun;
    const results = [];
    const stream = resultStream((id, raw) => results.push(read(id, raw)));
    const args = [...command, "--json", "--allow-failure", ...filterArguments(filters)];
    const { stderr } = await this.run(args, {
      signal,
      env,
      onOutput(chunk) {
        onBytes?.(chunk.length);
        stream.write(chunk);
      }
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
  if (/refusing to \w+ unapproved/.test(output)) {
    return new UserError(
      `Forge will not use a \`.env\` or a compiler that the change itself brings in. Merge that part first, or set it outside the repository.
${output.slice(0, 500)}`
    );
  }
  return new UserError(
    `\`forge ${command}\` ended without a result: ${output.slice(0, 2e3) || "it printed nothing"}`
  );
}

// src/forge/toolchain.ts
import { tmpdir } from "node:os";
import { join as join4 } from "node:path";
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
    return join4(folder, "bin", process.platform === "win32" ? "forge.exe" : "forge");
  } catch (error) {
    throw new UserError(`Forge is not on PATH and could not be installed. ${messageOf(error)}`);
  }
}
async function findForge(progress, timeoutSeconds = 60) {
  const path = findOnPath("forge") ?? await installPinned(progress);
  const options = { cwd: tmpdir(), env: untrustedEnvironment(), timeoutSeconds };
  const [{ code, stdout, stderr }, help] = await Promise.all([
    run(path, ["--version"], options),
    run(path, ["--help"], options)
  ]);
  const build = stdout.toString().trim();
  const version = /^forge (?:Version: )?(\d\S*)/m.exec(build)?.[1];
  if (code !== 0 || version === void 0) {
    throw new UserError(
      `${path} is not a working Foundry Forge. \`forge --version\` said: ${stderr || build}`
    );
  }
  return { path, version, build, asksForTrust: help.stdout.includes("--allow-project-env") };
}

// src/checks/scope/scope.ts
import { isAbsolute } from "node:path";

// src/forge/type-check.ts
import { mkdirSync as mkdirSync2, readdirSync as readdirSync3, rmSync as rmSync2, writeFileSync as writeFileSync3 } from "node:fs";
import { join as join5 } from "node:path";
var FOLDER = ".solassay-type-check";
var canBeImported = (file) => /^[ !#-&(-[\]-~]+$/.test(file);
async function typeCheck(forge, files, signal) {
  if (files.length === 0) return [];
  const everythingElse = readdirSync3(forge.root, { withFileTypes: true }).filter((entry) => !entry.isFile() && /^[\w.-]+$/.test(entry.name)).map(({ name }) => `${name}/**`);
  const folder = join5(forge.root, FOLDER);
  mkdirSync2(folder, { recursive: true });
  try {
    const importers = files.map((file, index) => {
      const source = `// SPDX-License-Identifier: MIT
pragma solidity >=0.4.0;
import "../${file}";
`;
      writeFileSync3(join5(folder, `${index}.sol`), source);
      return `${FOLDER}/${index}.sol`;
    });
    const env = {
      FOUNDRY_SKIP: JSON.stringify(everythingElse),
      FOUNDRY_OUT: `${FOLDER}/out`,
      FOUNDRY_CACHE_PATH: `${FOLDER}/cache`,
      FOUNDRY_BUILD_INFO_PATH: `${FOLDER}/build-info`,
      FOUNDRY_DYNAMIC_TEST_LINKING: "false"
    };
    const build = await forge.build({ signal, env }, importers);
    return build.ok ? [] : build.errors;
  } finally {
    rmSync2(folder, { recursive: true, force: true });
  }
}

// src/solidity/impact/units.ts
var MEANINGFUL = /@solidity|forge-config:|@custom:(storage-location|halmos|oz-)/;
function tokensIn(file, start, end) {
  return tokensOf({ file, start, end }).map((token) => /^u?int$/.test(token) ? `${token}256` : token);
}
function meaningfulComments(file, start, end) {
  return file.comments.filter((comment) => comment.start >= start && comment.end <= end && MEANINGFUL.test(comment.text)).map(({ start: at, text }) => `${tokensIn(file, start, at).length} ${text.split(/\s+/).join(" ")}`);
}
function meaningOf(file) {
  const { length } = file.text;
  return [...tokensIn(file, 0, length), ...meaningfulComments(file, 0, length)].join(" ");
}
function endOfPrevious(file, node) {
  let at = startOf(node);
  while (at > 0 && /\s/.test(file.code.charAt(at - 1))) at--;
  return at;
}
function unit(place, spans) {
  const tokens = spans.flatMap((span) => tokensIn(place.file, ...span));
  const comments = spans.flatMap((span) => meaningfulComments(place.file, ...span));
  return { ...place, tokens, text: [...tokens, ...comments].join(" ") };
}
var withComments = (file, node) => [
  endOfPrevious(file, node),
  endOf(node)
];
function memberUnits(file, owner, members) {
  return [...groupBy(members, ({ name }) => name)].map(
    ([name, declarations]) => unit(
      { file, owner, name, declarations },
      declarations.map(({ node }) => withComments(file, node))
    )
  );
}
var headerOf = memoize((contract) => {
  const { file, node, variables } = contract;
  const subNodes = node.subNodes.map(asNode);
  const head = [
    endOfPrevious(file, node),
    subNodes[0] ? endOfPrevious(file, subNodes[0]) : endOf(node)
  ];
  const usings = subNodes.filter(({ type }) => type === "UsingForDeclaration");
  const layout = variables.filter(({ mutability }) => mutability !== "constant").map(
    ({ node: variable2, initialValue }) => [startOf(variable2), initialValue ? startOf(initialValue) : endOf(variable2)]
  );
  const spans = [head, ...usings.map((using) => withComments(file, using)), ...layout];
  return unit({ file, owner: contract, name: void 0, declarations: [contract] }, spans);
});
var membersOf = memoize(
  (contract) => memberUnits(contract.file, contract, contract.members)
);
var fileHeaderOf = memoize((file) => {
  const directives = file.tree.children.filter(
    ({ type }) => /^(PragmaDirective|UsingForDeclaration)$/.test(type)
  );
  return unit(
    { file, owner: void 0, name: void 0, declarations: [] },
    directives.map((node) => [startOf(node), endOf(node)])
  );
});
var freeUnitsOf = memoize(
  (file) => memberUnits(
    file,
    void 0,
    declarationsIn(file).filter(({ kind }) => kind !== "contract")
  )
);
var unitsOf = memoize((file) => [
  fileHeaderOf(file),
  ...freeUnitsOf(file),
  ...declarationsIn(file).flatMap(
    (each) => each.kind === "contract" ? [headerOf(each), ...membersOf(each)] : []
  )
]);

// src/solidity/impact/changed-units.ts
var keyOf = ({ owner, name }) => `${owner?.name ?? ""}.${name ?? ""}`;
function importsOf(file) {
  return file.imports.map(({ node, path }) => `${canonicalText(node)} ${path ?? ""}`);
}
function changedUnits(before, after) {
  if (!before || !after || before.path !== after.path)
    return [before, after].flatMap((file) => file ? unitsOf(file) : []);
  const headers = [before, after].map(fileHeaderOf);
  const kept = new Set(importsOf(after));
  const losesImport = importsOf(before).some((each) => !kept.has(each));
  if (meaningOf(before) === meaningOf(after)) return losesImport ? headers : [];
  const differing = (file, other) => {
    const texts = new Map(unitsOf(other).map((unit2) => [keyOf(unit2), unit2.text]));
    return unitsOf(file).filter((unit2) => texts.get(keyOf(unit2)) !== unit2.text);
  };
  const changed = [...differing(before, after), ...differing(after, before)];
  return losesImport || changed.length === 0 ? [...changed, ...headers] : changed;
}
function outlineOf(file) {
  const bodies = [...file.nodes("FunctionDefinition"), ...file.nodes("ModifierDefinition")].flatMap(({ body }) => body ?? []).sort((a, b) => startOf(a) - startOf(b));
  const starts = [0, ...bodies.map(endOf)];
  const ends = [...bodies.map(startOf), file.text.length];
  return starts.map((start, index) => tokensOf({ file, start, end: ends[index] ?? start }).join(" ")).join("{}");
}

// src/solidity/impact/mentions.ts
var NAME = /^[A-Za-z_$]/;
var LOADER = /^(get(Deployed)?Code|deployCode\w*|getArtifactPath\w*|createCalldata)$/;
var RUNNER = /^(ffi|tryFfi)$/;
var READER = /^(read(File\w*|Line|Dir|Link)|loadAllocs|isFile|isDir|fsMetadata)$/;
var ARTIFACT = /\.sol\b|(^"|\/)(out|artifacts)\b/;
var STANDARD_LIBRARY = /(^|\/)(forge-std[^/]*|ds-test)\//;
var ANY_OF_THEM = new RegExp(
  [LOADER, RUNNER, READER].map(({ source }) => `\\b${source.slice(1, -1)}\\b`).join("|")
);
var mayLookOutside = memoize(
  ({ path, code }) => !STANDARD_LIBRARY.test(path) && ANY_OF_THEM.test(code)
);
function lastOfPath(tokens, index) {
  let at = index;
  while (tokens[at + 1] === ".") at += 2;
  return tokens[at] ?? "";
}
var mentionsOf = memoize(({ tokens, name }) => {
  const found = {
    ...{ names: /* @__PURE__ */ new Set(), deployed: [], loaded: [] },
    ...{ loadsAnything: false, runsPrograms: false, readsFiles: false, namesArtifacts: false }
  };
  let isInUsingList = false;
  for (const [index, token] of tokens.entries()) {
    const [previous, next, argument = "", after] = [-1, 1, 2, 3].map((offset) => tokens[index + offset]);
    if (token.startsWith('"')) {
      found.namesArtifacts ||= ARTIFACT.test(token);
      const called = /^"([\w$]+)\(/.exec(token)?.[1];
      if (called !== void 0) found.names.add(called);
    }
    isInUsingList = (isInUsingList || previous === "using" && token === "{") && token !== "}";
    const isOnlyAttached = isInUsingList && (next === "," || next === "}");
    if (!NAME.test(token) || previous === "function" || isOnlyAttached) continue;
    found.names.add(token);
    if (token === "new") found.deployed.push(lastOfPath(tokens, index + 1));
    if (token === "type" && next === "(") found.deployed.push(lastOfPath(tokens, index + 2));
    found.runsPrograms ||= RUNNER.test(token);
    found.readsFiles ||= READER.test(token);
    if (!LOADER.test(token) || LOADER.test(name ?? "")) continue;
    if (next === "(" && argument.startsWith('"') && (after === "," || after === ")"))
      found.loaded.push(argument.slice(1, -1));
    else found.loadsAnything = true;
  }
  return found;
});

// src/solidity/impact/reach.ts
var aliasesOf = memoize(
  (file) => file.imports.flatMap(
    ({ node }) => (node.symbolAliases ?? []).flatMap(([name, alias]) => alias === null ? [] : [{ alias, name }])
  )
);
var scopeOf = memoize((file) => {
  const { program } = file;
  const files = [...program.withImports([file.path])].map((path) => program.files.get(path));
  const known = files.filter((each) => each !== void 0);
  return {
    contracts: groupBy(known.flatMap(contractsIn), ({ name }) => name),
    free: groupBy(known.flatMap(freeUnitsOf), ({ name }) => name),
    aliases: groupBy(known.flatMap(aliasesOf), ({ alias }) => alias),
    isWhole: known.length === files.length && known.every(({ imports }) => imports.every(({ path }) => path !== void 0))
  };
});
var contractsByName = memoize((program) => groupBy(program.contracts, ({ name }) => name));
function constructionOf(contract) {
  return linearize(contract).flatMap(membersOf).filter(
    ({ declarations }) => declarations.some(
      (each) => each.kind === "callable" ? each.form === "constructor" : each.kind === "variable" && each.mutability !== "constant"
    )
  );
}
function interfaceOf(contract) {
  return linearize(contract).flatMap(membersOf).filter(
    ({ declarations }) => declarations.some(
      (each) => each.kind === "callable" ? isEntryPoint(each) : each.kind === "variable" && each.visibility === "public"
    )
  );
}
var Reach = class {
  /** Without `followsDeployments`, it stays in the code of one contract. */
  constructor(followsDeployments = true) {
    this.followsDeployments = followsDeployments;
  }
  followsDeployments;
  units = /* @__PURE__ */ new Set();
  /** Contracts that are loaded by name, and so need not be imported. */
  loaded = /* @__PURE__ */ new Set();
  /** It goes where the sources cannot be followed: a missing import, or compiled code that it does not name. */
  losesTrack = false;
  names = /* @__PURE__ */ new Set();
  contracts = /* @__PURE__ */ new Set();
  deployed = /* @__PURE__ */ new Set();
  /** The members of those contracts that nothing has named yet. */
  waiting = /* @__PURE__ */ new Map();
  pending = [];
  /** Adds what these units reach when they run in `contract`. */
  from(units, contract) {
    if (contract) this.useContract(contract);
    for (const unit2 of units) this.add(unit2);
    for (let unit2 = this.pending.pop(); unit2; unit2 = this.pending.pop()) this.follow(unit2);
    return this;
  }
  /** Adds everything in a contract's code. */
  fromWhole(contract) {
    return this.from([...constructionOf(contract), ...interfaceOf(contract)], contract);
  }
  add(unit2) {
    if (this.units.has(unit2)) return;
    this.units.add(unit2);
    this.pending.push(unit2);
  }
  follow(unit2) {
    const { names, deployed, loaded, loadsAnything } = mentionsOf(unit2);
    const scope = scopeOf(unit2.file);
    this.add(fileHeaderOf(unit2.file));
    this.losesTrack ||= loadsAnything || !scope.isWhole;
    const withOriginals = (written) => {
      const all = new Set(written);
      if (scope.aliases.size > 0)
        for (const each of all) for (const { name } of scope.aliases.get(each) ?? []) all.add(name);
      return all;
    };
    for (const name of withOriginals(names)) {
      for (const contract of scope.contracts.get(name) ?? []) this.useContract(contract);
      for (const free of scope.free.get(name) ?? []) this.add(free);
      this.useName(name);
    }
    if (!this.followsDeployments) return;
    for (const name of withOriginals(deployed))
      for (const contract of scope.contracts.get(name) ?? []) this.deploy(contract);
    for (const artifact of loaded) this.load(unit2.file.program, artifact);
  }
  useName(name) {
    if (this.names.has(name)) return;
    this.names.add(name);
    for (const member of this.waiting.get(name) ?? []) this.add(member);
  }
  useContract(contract) {
    if (this.contracts.has(contract)) return;
    this.contracts.add(contract);
    this.add(headerOf(contract));
    for (const member of membersOf(contract)) {
      const name = member.name ?? "";
      if (this.names.has(name)) this.add(member);
      else if (this.waiting.get(name)?.push(member) === void 0) this.waiting.set(name, [member]);
    }
  }
  deploy(contract) {
    if (this.deployed.has(contract)) return;
    this.deployed.add(contract);
    this.useContract(contract);
    for (const unit2 of [...constructionOf(contract), ...interfaceOf(contract)]) this.add(unit2);
  }
  /** Forge takes `File.sol`, `File.sol:Name`, `Name` or an artifact's path, any of them with a version. */
  load(program, artifact) {
    const words = artifact.split(/[^\w$]+/);
    const found = words.flatMap((word) => contractsByName(program).get(word) ?? []);
    this.losesTrack ||= found.length === 0;
    for (const contract of found) {
      this.loaded.add(contract);
      this.deploy(contract);
    }
  }
};
function mayDependOn({ program, path }, paths) {
  return [...program.withImports([path])].some((imported) => {
    const file = program.files.get(imported);
    return !file || paths.has(imported) || mayLookOutside(file) || file.imports.some((each) => each.path === void 0);
  });
}
function says({ units }, flag) {
  for (const unit2 of units) if (mentionsOf(unit2)[flag] === true) return true;
  return false;
}
function isOpaque(reach, allowsPrograms) {
  return reach.losesTrack || allowsPrograms && says(reach, "runsPrograms") || says(reach, "readsFiles") && says(reach, "namesArtifacts");
}

// src/solidity/impact/suites.ts
var RUN_BY_FORGE = /^(test|invariant|statefulFuzz|table)/;
var RUN_BY_PROVERS = /^(check|prove)/;
var INVARIANT = /^(invariant|statefulFuzz)/;
var FIXTURE = /^(setUp|beforeTestSetup|afterInvariant|fixture\w*|(target|exclude)[A-Z]\w*)$/;
function isRunnable(contract) {
  const own = contract.callables.find(({ form }) => form === "constructor");
  return contract.form === "contract" && (own?.parameters.length ?? 0) === 0;
}
var suitesIn = memoize(
  (file) => contractsIn(file).filter(
    (contract) => isRunnable(contract) && entryPointsOf(contract).some(({ name }) => RUN_BY_FORGE.test(name) || RUN_BY_PROVERS.test(name))
  )
);
var testsOf = memoize(
  (suite) => entryPointsOf(suite).filter(({ name }) => RUN_BY_FORGE.test(name)).map((callable) => {
    const isFuzzed = callable.parameters.length > 0 && !callable.name.startsWith("table");
    const kind = INVARIANT.test(callable.name) ? "invariant" : isFuzzed ? "fuzz" : "unit";
    return { id: `${suite.file.path}:${suite.name}:${abiSignature(callable)}`, suite, callable, kind };
  })
);
function unitsNamed(contract, name) {
  return linearize(contract).flatMap(membersOf).filter((unit2) => unit2.name === name);
}
var surroundingsOf = memoize((suite) => {
  const others = interfaceOf(suite).filter(({ name = "" }) => !RUN_BY_FORGE.test(name));
  const isFixture = ({ name = "" }) => FIXTURE.test(name);
  return {
    fixtures: [...constructionOf(suite), ...others.filter(isFixture)],
    callbacks: others.filter((unit2) => !isFixture(unit2))
  };
});
var reachOfSuite = memoize((suite) => new Reach().fromWhole(suite));
function reachOfTest({ suite, callable }, callbacks) {
  const around = surroundingsOf(suite);
  const roots = [
    ...unitsNamed(suite, callable.name),
    ...around.fixtures,
    ...callbacks ? around.callbacks : []
  ];
  return new Reach().from(roots, suite);
}

// src/checks/ids.ts
var import_picomatch2 = __toESM(require_picomatch(), 1);
function splitId(id) {
  const [, file = "", contract = "", signature = ""] = /^(?:(.*?):)?([\w$]*)(?::([^:]*\)))?$/s.exec(id) ?? [];
  return { file, contract, signature, name: signature.replace(/\(.*/s, "") };
}
function suiteOf(id) {
  return id.slice(0, id.lastIndexOf(":"));
}
function inRepository(project, id) {
  const { file } = splitId(id);
  return file === "" ? id : joinPaths(project, file) + id.slice(file.length);
}
function idMatcher(project, globs) {
  const patterns = globs.map(
    (glob) => glob.replace(/^\.\//, "").replace(/\/$/, "").replaceAll(/[()[\]]/g, "\\$&")
  );
  const matches = (0, import_picomatch2.default)(
    patterns.flatMap((pattern) => [pattern, `${pattern}/**`]),
    { dot: true, bash: true }
  );
  return (id) => {
    const { file, contract, signature, name } = splitId(id);
    const files = project === "" ? [file] : [file, file.slice(project.length + 1)];
    const owners = [contract, ...files.map((path) => `${path}:${contract}`)];
    const members = [signature, name].flatMap((member) => [
      member,
      ...owners.map((owner) => `${owner}:${member}`)
    ]);
    return [id, ...files, ...owners, ...members].some((candidate) => candidate !== "" && matches(candidate));
  };
}
function renamedFiles({ change }) {
  return new Map(
    change.files.flatMap(({ basePath, path }) => basePath === void 0 ? [] : [[basePath, path]])
  );
}
function headIds(base, head, renames) {
  const [onBase, onHead] = [new Set(base), new Set(head)];
  const withoutFile = (id) => id.slice(splitId(id).file.length);
  const arrived = groupBy(
    head.filter((id) => !onBase.has(id)),
    withoutFile
  );
  const departed = groupBy(
    base.filter((id) => !onHead.has(id)),
    withoutFile
  );
  const paired = new Map(base.map((id) => [id, id]));
  for (const [name, ids] of departed) {
    const candidates = arrived.get(name) ?? [];
    for (const id of ids) {
      const renamed = `${renames.get(splitId(id).file) ?? ""}${name}`;
      const only = ids.length === 1 && candidates.length === 1 ? candidates[0] : void 0;
      paired.set(id, candidates.includes(renamed) ? renamed : only ?? id);
    }
  }
  return paired;
}
function withHeadIds(base, head, renames) {
  const paired = headIds(Object.keys(base), Object.keys(head), renames);
  return Object.fromEntries(Object.entries(base).map(([id, value]) => [paired.get(id) ?? id, value]));
}

// src/checks/scope/settings-edit.ts
import { isDeepStrictEqual } from "node:util";
var INERT = /^(fmt|lint|doc|etherscan|bind_json|soldeer|verbosity|labels)$/;
var WARNINGS = /^ignored_(error_codes\w*|warnings_from)$/;
var FOR_TESTS = /^(fuzz|invariant|fs_permissions|rpc_endpoints|ffi|gas_limit|gas_reports\w*|(no_)?match_\w+)$/;
var tableOf = (value) => typeof value === "object" && value !== null ? value : {};
function settingsIn(bytes, profile) {
  const { profile: profiles, ...top } = parseToml(bytes, "foundry.toml");
  const layers = [top, ...["default", profile].map((name) => tableOf(tableOf(profiles)[name]))];
  return new Map(layers.flatMap(Object.keys).map((key) => [key, layers.map((layer) => layer[key])]));
}
function effectOfSettings(before, after, profile) {
  if (!before || !after) return "everything";
  try {
    const [base, head] = [settingsIn(before, profile), settingsIn(after, profile)];
    const denies = head.has("deny") || head.has("deny_warnings") || head.has("extends");
    const edited = [.../* @__PURE__ */ new Set([...base.keys(), ...head.keys()])].filter((key) => !isDeepStrictEqual(base.get(key), head.get(key))).filter((key) => !INERT.test(key) && (denies || !WARNINGS.test(key)));
    if (edited.length === 0) return "nothing";
    return edited.every((key) => FOR_TESTS.test(key)) ? "tests" : "everything";
  } catch (error) {
    if (error instanceof UserError) return "everything";
    throw error;
  }
}

// src/checks/scope/impact.ts
var Impact = class {
  constructor(programs, project) {
    this.programs = programs;
    this.productionFiles = new Set(
      Object.values(programs).flatMap((program) => {
        const own = [...program.files.keys()].filter(
          (path) => program.workspace.roleOf(project, path) === "production"
        );
        const isShipped = (path) => program.workspace.roleOf(project, path) !== "test" && !STANDARD_LIBRARY.test(path);
        return [...program.withImports(own)].filter(isShipped);
      })
    );
  }
  programs;
  /** Units of either side. */
  production = /* @__PURE__ */ new Set();
  testSide = /* @__PURE__ */ new Set();
  /** The files that hold them. */
  editedFiles = /* @__PURE__ */ new Set();
  /** Settings changed, or something else whose effect the sources do not show: all code may be new. */
  changesEverything = false;
  /** Code changed that the analysis cannot read, such as Vyper, so that its calls may not be recognised. */
  changesUnreadCode = false;
  /** Settings changed that only tests run under. */
  changesEveryTest = false;
  /** A file changed that no source imports, and that a test might read or run. */
  changesData = false;
  /** The changed files that are the tests' alone: tests, mocks, scripts, their data and their dependencies. */
  testSideFiles = [];
  productionFiles;
  /** The project's production code, and the dependencies that it imports. */
  isProduction(path) {
    return this.productionFiles.has(path);
  }
  /** The ids of the contracts whose constructor takes other parameters than it did. */
  get reshapedConstructors() {
    const shapes = groupBy(
      [...this.production, ...this.testSide].filter(({ name }) => name === "constructor"),
      ({ file, owner }) => `${file.path}:${owner?.name ?? ""}`
    );
    const shapeOf = (unit2) => unit2?.declarations.map(abiSignature).join() ?? "constructor()";
    return [...shapes].filter(([, [one, other]]) => shapeOf(one) !== shapeOf(other)).map(([id]) => id);
  }
  /** Nothing changed but comments and formatting. */
  get isCosmetic() {
    return !this.changesEverything && !this.changesEveryTest && !this.changesData && this.production.size + this.testSide.size === 0;
  }
  changesProductionIn({ units }) {
    return this.changesEverything || overlap(this.production, units);
  }
  changesTestSideIn({ units }) {
    return overlap(this.testSide, units);
  }
  add(file, units) {
    for (const unit2 of units) (this.isProduction(unit2.file.path) ? this.production : this.testSide).add(unit2);
    for (const unit2 of units) this.editedFiles.add(unit2.file.path);
    if (units.length > 0 && units.every((unit2) => this.testSide.has(unit2))) this.testSideFiles.push(file);
  }
};
function overlap(few, many) {
  if (few.size > many.size) return overlap(many, few);
  for (const unit2 of few) if (many.has(unit2)) return true;
  return false;
}
async function impactOf(context) {
  const [base, head] = [await context.shared(baseProgram), await context.shared(headProgram)];
  const impact = new Impact({ base, head }, context.project);
  const sources = [...base.files.values(), ...head.files.values()];
  const hasGaps = sources.some(({ imports }) => imports.some(({ path }) => path === void 0));
  const usesPackages = hasGaps || sources.some(({ path }) => path.split("/").includes("node_modules"));
  const realPathOf = await linkResolver(context);
  const linked = [...head.files.keys()].flatMap(
    (path) => realPathOf(path) === path ? [] : realPathOf(path)
  );
  for (const file of context.shared(buildInputsChanged)) {
    const { path, basePath = path, isSubmodule } = file;
    const isUnreadable = head.problems.has(path) || base.problems.has(basePath);
    impact.changesUnreadCode ||= isUnreadable || /\.(vy|vyi|yul)$/.test(path);
    if (isUnreadable || linked.some((target) => isUnder(path, target))) impact.changesEverything = true;
    else if (isSubmodule || path.endsWith(".sol")) {
      const inside = sources.filter((source) => isUnder(path, source.path) || isUnder(basePath, source.path));
      const before = file.basePath === void 0 ? void 0 : base.files.get(basePath);
      impact.add(file, isSubmodule ? inside.flatMap(unitsOf) : changedUnits(before, head.files.get(path)));
      if (inside.length > 0) continue;
      impact.changesData = true;
      impact.changesEverything ||= hasGaps;
    } else if (path === joinPaths(context.project, FOUNDRY_CONFIG)) {
      const { base: before, head: after } = context.change;
      const effect = effectOfSettings(
        before.read(path),
        after.read(path),
        profileOf(context.config) ?? "default"
      );
      impact.changesEverything ||= effect === "everything";
      impact.changesEveryTest ||= effect === "tests";
    } else if (isData(path) || NPM_MANIFEST.test(path) && !usesPackages) {
      impact.changesData = true;
      if (isData(path)) impact.testSideFiles.push(file);
    } else impact.changesEverything = true;
  }
  return impact;
}

// src/checks/scope/roots.ts
var import_picomatch3 = __toESM(require_picomatch(), 1);
import { posix } from "node:path";
var ALIASES = {
  test: ".t.sol",
  tests: ".t.sol",
  script: ".s.sol",
  scripts: ".s.sol"
};
function skipMatcher(patterns) {
  const written = patterns.map((pattern) => ALIASES[pattern] ?? pattern.replace(/^\.\//, "")).filter(Boolean);
  const matches = (0, import_picomatch3.default)(written, { bash: true, dot: true });
  return (path) => matches(path) || matches(`root/${path}`) || written.some((part) => posix.basename(path).includes(part));
}
function rootsOf(program, project, config) {
  const folders = [config.src, config.test, config.script].map((folder) => joinPaths(project, folder));
  const isSkipped = skipMatcher(config.skip);
  return [...program.files.keys(), ...program.problems.keys()].filter(
    (path) => folders.some((folder) => isUnder(folder, path)) && !isSkipped(below(project, path))
  );
}

// src/checks/scope/test-selection.ts
var TestSelection = class {
  constructor(impact, allowsPrograms) {
    this.impact = impact;
    this.allowsPrograms = allowsPrograms;
  }
  impact;
  allowsPrograms;
  isOpaque(reach) {
    return isOpaque(reach, this.allowsPrograms);
  }
  judge(reach) {
    const { impact } = this;
    const seesAll = this.isOpaque(reach);
    const reachesProduction = impact.changesProductionIn(reach) || seesAll && impact.production.size > 0;
    const isEdited = impact.changesTestSideIn(reach) || impact.changesData && (seesAll || says(reach, "readsFiles"));
    return {
      isAffected: reachesProduction || isEdited || seesAll && !impact.isCosmetic,
      reachesProduction,
      isEdited
    };
  }
  affects(suite) {
    const { isCosmetic, changesEverything, editedFiles } = this.impact;
    if (isCosmetic || !changesEverything && !mayDependOn(suite.file, editedFiles)) return false;
    return this.judge(reachOfSuite(suite)).isAffected;
  }
  /** A function that is new in the suite can be called back by any test, but edits none that does not name it. */
  testsIn(suite) {
    const isInReach = this.affects(suite);
    const isHead = suite.file.program === this.impact.programs.head;
    return testsOf(suite).map((test) => {
      if (!isInReach) return { ...test, isAffected: false, reachesProduction: false, isEdited: false };
      const judged = this.judge(reachOfTest(test, true));
      return {
        ...test,
        ...judged,
        isEdited: judged.isEdited && (!isHead || this.judge(reachOfTest(test, false)).isEdited)
      };
    });
  }
};

// src/checks/scope/scope.ts
var SIDES = ["base", "head"];
function budgetsOnlyTests({ config, project }, { program, suites }) {
  const tests = suites.flatMap(testsOf).map(({ id }) => id);
  const functions = () => program.contracts.filter((contract) => !suites.includes(contract)).flatMap(
    (contract) => entryPointsOf(contract).map((each) => `${contract.file.path}:${contract.name}:${abiSignature(each)}`)
  );
  return Object.keys(config.gas.budgets).every((glob) => {
    const matches = idMatcher(project, [glob]);
    return tests.some(matches) && !functions().some(matches);
  });
}
function mustBeWhole(context, config, impact, sides) {
  const { gas } = context.config;
  if (gas["all-tests"] || impact.changesEverything || impact.changesEveryTest || context.change.files.length === 0)
    return true;
  if (impact.isCosmetic) return false;
  const isUnreadable = ({ program, roots }) => [...program.withImports(roots)].some((path) => program.problems.has(path));
  return [config.src, config.test, config.script].some(
    (folder) => isAbsolute(folder) || folder.startsWith("..")
  ) || Object.values(sides).some(isUnreadable) || gas["function-threshold"] !== void 0 || !budgetsOnlyTests(context, sides.head);
}
function filesWithNewCode(impact, program) {
  const edited = impact.editedFiles;
  const isAltered = (contract) => {
    const reach = suitesIn(contract.file).includes(contract) ? reachOfSuite(contract) : new Reach().fromWhole(contract);
    return impact.changesProductionIn(reach) || impact.changesTestSideIn(reach);
  };
  return [...program.withImporters(edited)].filter((path) => {
    const file = program.files.get(path);
    return file !== void 0 && (edited.has(path) || contractsIn(file).some(isAltered));
  });
}
function filesThatMayBreak(context, { base, head }) {
  const changed = context.shared(buildInputsChanged);
  const reshaped = changed.filter(({ path, basePath = path }) => {
    const [before, after] = [base.files.get(basePath), head.files.get(path)];
    return !before || !after || path !== basePath || outlineOf(before) !== outlineOf(after);
  });
  const importers = [base, head].flatMap((program) => {
    const inside = [...program.files.keys()].filter(
      (source) => reshaped.some(({ path, basePath = path }) => isUnder(path, source) || isUnder(basePath, source))
    );
    return [...program.withImporters(inside)];
  });
  return [...changed.map(({ path }) => path), ...importers];
}
function closureOf(wanted, sides, selection, renames) {
  const built = new Set(wanted);
  for (const path of built) {
    for (const pair of renames) if (pair.includes(path)) for (const each of pair) built.add(each);
    for (const { program, roots, suites } of sides) {
      const file = program.files.get(path);
      if (!file) continue;
      for (const imported of file.imports) if (imported.path !== void 0) built.add(imported.path);
      const importers = roots.includes(path) ? [] : [...program.withImporters([path])].filter((each) => roots.includes(each));
      if (!importers.some((root) => built.has(root)))
        for (const root of importers.slice(0, 1)) built.add(root);
      for (const reach of suitesIn(file).filter((suite) => suites.includes(suite)).map(reachOfSuite)) {
        if (selection.isOpaque(reach)) return void 0;
        for (const contract of reach.loaded) built.add(contract.file.path);
      }
    }
  }
  return built;
}
async function findScope(context, config) {
  const { project, change } = context;
  const impact = await context.shared(impactOf);
  const sourcesOf = (program) => {
    const roots = rootsOf(program, project, config);
    return {
      program,
      roots,
      suites: roots.flatMap((path) => program.files.get(path) ?? []).flatMap(suitesIn)
    };
  };
  const sides = { base: sourcesOf(impact.programs.base), head: sourcesOf(impact.programs.head) };
  const isWhole = mustBeWhole(context, config, impact, sides);
  const selection = new TestSelection(impact, config.ffi === true);
  const hasBudget = idMatcher(project, impact.isCosmetic ? [] : Object.keys(context.config.gas.budgets));
  const testsOn = (side) => sides[side].suites.flatMap((suite) => selection.testsIn(suite)).map((test) => ({ ...test, isAffected: test.isAffected || isWhole || hasBudget(test.id) }));
  const tests = { base: testsOn("base"), head: testsOn("head") };
  const compiled = new Set(SIDES.flatMap((side) => [...sides[side].program.withImports(sides[side].roots)]));
  const altered = isWhole ? [] : SIDES.flatMap((side) => filesWithNewCode(impact, sides[side].program));
  const fragile = [.../* @__PURE__ */ new Set([...altered, ...filesThatMayBreak(context, impact.programs)])].filter(
    (path) => compiled.has(path)
  );
  const wanted = [
    ...SIDES.flatMap(
      (side) => tests[side].filter(({ isAffected }) => isAffected).map(({ suite }) => suite.file.path)
    ),
    ...SIDES.flatMap(
      (side) => sides[side].suites.filter((suite) => selection.affects(suite)).map(({ file }) => file.path)
    ),
    ...altered.filter(
      (path) => compiled.has(path) && impact.programs.head.workspace.roleOf(project, path) === "production"
    ),
    ...fragile.filter((path) => !canBeImported(path))
  ];
  const renames = change.files.flatMap(
    ({ path, basePath = path }) => path === basePath ? [] : [[path, basePath]]
  );
  const built = isWhole ? void 0 : closureOf(wanted, Object.values(sides), selection, renames);
  const scopeOf2 = (side) => {
    const { program, roots } = sides[side];
    const isLeftOut = (path) => built?.has(path) === false;
    return {
      tests: tests[side],
      leftOut: new Set(roots.filter(isLeftOut)),
      typeChecked: fragile.filter((path) => isLeftOut(path) && program.files.has(path)),
      isEmpty: built?.size === 0
    };
  };
  return { impact, isWhole, base: scopeOf2("base"), head: scopeOf2("head") };
}

// src/checks/sides/side.ts
async function makeCopy(context, side) {
  const { installations, problems: unmet } = await packagesOf(context, side);
  const folder = context.temporaryFolder();
  const problems = [
    ...unmet,
    ...await copySide(context.change, { ...copyPlan(context, side), installations }, folder)
  ];
  const root = join6(folder, context.project);
  mkdirSync3(root, { recursive: true });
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
  const solcPath = solc?.includes("/") ? resolve3(change.repository, project, solc) : void 0;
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
      return current?.source !== source || !existsSync4(join6(copy.root, "dependencies"));
    const isCommitted = change.files.some(
      ({ path, isUntracked }) => !isUntracked && path.startsWith(`${folder}/`)
    );
    const holdsOtherContent = current?.folder === folder && current.source !== source && !isCommitted;
    if (holdsOtherContent) rmSync3(join6(copy.folder, folder), { recursive: true, force: true });
    return !existsSync4(join6(copy.folder, folder));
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
    trusts: binary.asksForTrust ? (await import("./trust-TDVXEYMF.js")).trustedByBase(context) : void 0,
    env: relocatedVariables(context, copy),
    timeoutSeconds: context.config.gas.timeout,
    progress: context.progress
  });
  await restoreSoldeer(context, side, copy, forge);
  const { started: compiling, announce: onCompiling } = compilerStart();
  async function build(signal) {
    const scope = (await context.shared(reviewScope))?.[side];
    await forge.leaveOut([...scope?.leftOut ?? []].map((path) => below(context.project, path)));
    if (scope?.isEmpty) return { ok: true, contracts: [], imports: /* @__PURE__ */ new Map() };
    context.progress(`Building the ${side}`);
    const result = await forge.build({ signal, onCompiling });
    if (result.ok || copy.problems.length === 0) return result;
    throw new UserError(`The ${side} could not be built. ${copy.problems.join(" ")}`);
  }
  let built;
  return { ...copy, forge, compiling, build: (signal) => built ??= build(signal).finally(onCompiling) };
}
var baseSide = (context) => openSide(context, "base");
var headSide = (context) => openSide(context, "head");
async function reviewScope(context) {
  const { forge } = await context.shared(headSide);
  try {
    return await findScope(context, await forge.config());
  } catch (error) {
    if (error instanceof ConfigRejected) return void 0;
    throw error;
  }
}
async function editableCopy(context, side) {
  const folder = context.temporaryFolder();
  await cp(side.folder, folder, { recursive: true, verbatimSymlinks: true, preserveTimestamps: true });
  const root = join6(folder, context.project);
  return {
    folder,
    root,
    problems: side.problems,
    forge: side.forge.movedTo(root, context.temporaryFolder())
  };
}

export {
  readArtifact,
  readSourceNumbers,
  compileErrors,
  compilerSettings,
  gasReportSchema,
  Steps,
  resultStream,
  testResultSchema,
  toTestResult,
  testGasLimit,
  fuzzSeed,
  invariantRuns,
  shorterInvariants,
  forksEveryTest,
  mayMatchPath,
  withWritableFile,
  LITERAL_PATH,
  STABLE_FUZZING,
  TOKEN_INVARIANTS,
  ConfigRejected,
  typeCheck,
  headerOf,
  freeUnitsOf,
  STANDARD_LIBRARY,
  Reach,
  isOpaque,
  suitesIn,
  unitsNamed,
  reachOfSuite,
  splitId,
  suiteOf,
  inRepository,
  idMatcher,
  renamedFiles,
  headIds,
  withHeadIds,
  impactOf,
  makeCopy,
  toolchain,
  baseSide,
  headSide,
  reviewScope,
  editableCopy
};
