import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  didYouMean
} from "./chunk-FI5GOPUM.js";
import {
  SEVERITIES
} from "./chunk-WFY4TNPW.js";
import {
  diskTree
} from "./chunk-W5AQI62S.js";
import {
  parseToml
} from "./chunk-SA4RYNZ3.js";
import {
  joinPaths
} from "./chunk-JXJ2CHSR.js";
import {
  NEVER,
  ZodArray,
  ZodDefault,
  ZodObject,
  ZodOptional,
  ZodPrefault,
  _enum,
  array,
  boolean,
  literal,
  number,
  preprocess,
  record,
  strictObject,
  string,
  union,
  unknown
} from "./chunk-35PUR3DK.js";
import {
  UserError
} from "./chunk-T33RERRH.js";

// src/config/load.ts
import { resolve } from "node:path";

// src/config/overrides.ts
var list = (text) => text.split(/[\s,]+/).filter(Boolean);
var number2 = (text) => Number.isNaN(Number(text)) ? text : Number(text);
function forgeFilter(name, argument) {
  return { key: ["gas", name], argument, help: `passed to Forge as --${name}` };
}
var OVERRIDES = {
  checks: { key: ["checks"], argument: "a,b", help: "the checks to run", read: list },
  "fail-on": { key: ["fail-on"], argument: "severity", help: "the lowest severity that blocks, or none" },
  "gas-threshold": { key: ["gas", "threshold"], argument: "percent", help: "the rise in gas that blocks" },
  "gas-min-delta": {
    key: ["gas", "min-delta"],
    argument: "gas",
    help: "a rise of at most this never blocks",
    read: number2
  },
  "all-tests": {
    key: ["gas", "all-tests"],
    argument: void 0,
    help: "also run the tests that the change cannot reach",
    read: (text) => ({ true: true, false: false })[text] ?? text
  },
  profile: { key: ["gas", "profile"], argument: "name", help: "the Foundry profile" },
  "match-test": forgeFilter("match-test", "regex"),
  "no-match-test": forgeFilter("no-match-test", "regex"),
  "match-contract": forgeFilter("match-contract", "regex"),
  "no-match-contract": forgeFilter("no-match-contract", "regex"),
  "match-path": forgeFilter("match-path", "glob"),
  "no-match-path": forgeFilter("no-match-path", "glob"),
  timeout: {
    key: ["gas", "timeout"],
    argument: "seconds",
    help: "the limit on one run of Forge",
    read: number2
  },
  "time-limit": {
    key: ["time-limit"],
    argument: "seconds",
    help: "how long the advisory checks may take after the gate",
    read: number2
  },
  depth: {
    key: ["proofs", "depth"],
    argument: "calls",
    help: "the longest sequence tried against an invariant",
    read: number2
  },
  "min-score": {
    key: ["mutation", "min-score"],
    argument: "percent",
    help: "the mutation score that passes"
  },
  "min-patch": {
    key: ["coverage", "min-patch"],
    argument: "percent",
    help: "the coverage of changed lines that passes"
  },
  lcov: { key: ["coverage", "lcov"], argument: "file", help: "coverage to read in place of measuring it" },
  "certora-output": { key: ["specs", "results"], argument: "file", help: "the output.json of a Certora run" },
  "accept-label": { key: ["accept-label"], argument: "label", help: "the label that accepts what blocks" }
};
var OVERRIDE_NAMES = Object.keys(OVERRIDES);
function withOverride(settings, name, text) {
  const { key, read } = OVERRIDES[name];
  const value = read ? read(text) : text;
  const [outer, inner] = key;
  const table = settings[outer];
  return { ...settings, [outer]: inner === void 0 ? value : { ...table, [inner]: value } };
}

// src/config/values.ts
var PERCENTAGE = 'expected a percentage such as "1%" or "0.5%"';
var percentage = unknown().transform((value, context) => {
  const written = typeof value === "string" || typeof value === "number" ? String(value) : "";
  const digits = /^\s*(\d+\.?\d*|\.\d+)\s*%?\s*$/.exec(written)?.[1];
  if (digits !== void 0) return Number(digits);
  context.addIssue({ code: "custom", message: PERCENTAGE });
  return NEVER;
});
var gasAmount = number().int().min(0);
var seconds = number().positive().max(86400);
var globs = array(string().min(1));
var filter = string().min(1).optional();

// src/config/sections/coverage.ts
var coverage = strictObject({
  budget: seconds.default(120).describe("Seconds that `forge coverage` may take."),
  lcov: filter.describe("An lcov file to read in place of running `forge coverage`."),
  "min-patch": percentage.refine((share) => share <= 100, "expected at most 100%").optional().describe("Block when tests run less than this share of the changed lines.")
});

// src/config/sections/equivalence.ts
var equivalence = strictObject({
  budget: seconds.default(120).describe("Seconds to spend comparing changed functions."),
  "loop-bound": number().int().min(1).max(256).default(3).describe("How often a loop whose end is not known may go round."),
  "array-length": number().int().min(0).max(32).default(3).describe("The longest array that is passed as an argument."),
  "byte-lengths": array(number().int().min(0).max(4096)).min(1).default([0, 1, 31, 32, 33, 64, 65]).describe("The lengths of the `bytes` and `string` arguments that are passed."),
  require: boolean().default(false).describe("Block unless every changed function is `proved` or `bounded`."),
  label: string().min(1).default("solassay:refactor").describe("The pull request label that turns `require` on.")
});

// src/config/sections/evidence.ts
var evidence = strictObject({
  budget: seconds.default(120).describe("Seconds to spend measuring fixes and reproducing attacks.")
});

// src/config/sections/gas.ts
var gas = strictObject({
  basis: _enum(["call", "test"]).default("call").describe("What `threshold` applies to: each call into production code, or each whole test."),
  "all-tests": boolean().default(false).describe("Build and run everything, also what the change cannot reach."),
  threshold: percentage.prefault("1%").describe("A call blocks when its gas rises by more than this."),
  "min-delta": gasAmount.default(100).describe("A rise of at most this much gas never blocks."),
  ignore: globs.default([]).describe("Tests, functions and contracts whose gas never blocks."),
  overrides: array(
    strictObject({
      match: string().min(1),
      threshold: percentage.optional(),
      "min-delta": gasAmount.optional()
    })
  ).default([]).describe("Another `threshold` or `min-delta` for the rows that `match`. The last match wins."),
  "function-threshold": percentage.optional().describe("Also block when a function or a `vm.snapshotGas*` section rises by more than this."),
  budgets: record(string(), gasAmount).default({}).describe("The most gas that the tests, functions and sections matching each glob may use."),
  "price-gwei": number().positive().optional().describe("A gas price. Adds a cost column, in ETH."),
  "eth-usd": number().positive().optional().describe("The price of one ETH. Shows the cost in USD."),
  profile: filter.describe("The Foundry profile, in place of `FOUNDRY_PROFILE`."),
  "match-test": filter.describe("Passed to Forge as `--match-test`."),
  "no-match-test": filter.describe("Passed to Forge as `--no-match-test`."),
  "match-contract": filter.describe("Passed to Forge as `--match-contract`."),
  "no-match-contract": filter.describe("Passed to Forge as `--no-match-contract`."),
  "match-path": filter.describe("Passed to Forge as `--match-path`."),
  "no-match-path": filter.describe("Passed to Forge as `--no-match-path`."),
  timeout: seconds.default(1800).describe("Seconds after which one run of Forge or of `command` is stopped."),
  command: array(string()).min(1).optional().describe("A program and its arguments that measure gas in place of Forge. No shell is involved."),
  "report-file": filter.describe("The file that `command` writes.")
});

// src/config/sections/layout.ts
var layout = strictObject({
  upgradeable: globs.default([]).describe("Contracts to treat as upgradeable, besides those recognised: names, files or `file:Name`."),
  ignore: globs.default([]).describe("Contracts that look upgradeable but are never upgraded, such as clones.")
});

// src/config/sections/mutation.ts
var PLAIN_WORDS = /^[\w\s./:=@+,-]+$/;
var command = preprocess(
  (value) => typeof value === "string" && PLAIN_WORDS.test(value) ? value.trim().split(/\s+/) : value,
  array(string()).min(1)
);
var mutation = strictObject({
  budget: seconds.default(120).describe("Seconds to spend on mutants in a review."),
  "min-score": percentage.refine((score) => score <= 100, "expected at most 100%").optional().describe(
    "Block unless at least this share of the mutants is caught. One that was not run is not caught."
  ),
  invariants: boolean().default(true).describe("Whether invariant tests are run on mutants."),
  timeout: seconds.default(30).describe("Seconds that tests may run on a mutant, beyond three times what they take without it."),
  "proof-budget": number().min(0).default(20).describe(
    "The most seconds, of any left over, to spend proving survivors equivalent or finding what kills them."
  ),
  command: command.optional().describe("A program and its arguments that build and test in place of Forge. No shell is involved.")
});

// src/config/sections/proofs.ts
var SHORT_OF_PROOF = ["refuted", "vacuous", "unknown", "bounded"];
var status = _enum(SHORT_OF_PROOF);
var failOn = union([literal("none"), status, array(status)], {
  error: `expected "none", one of ${SHORT_OF_PROOF.map((each) => `"${each}"`).join(", ")}, or a list of them`
}).transform((value) => {
  if (Array.isArray(value)) return value;
  return value === "none" ? [] : SHORT_OF_PROOF.slice(0, SHORT_OF_PROOF.indexOf(value) + 1);
});
var proofs = strictObject({
  budget: seconds.default(120).describe("Seconds to spend proving tests in a review."),
  depth: number().int().min(0).max(100).default(3).describe("The longest sequence of calls tried against an invariant."),
  "loop-bound": number().int().min(1).max(256).default(3).describe("The turns tried of a loop whose length depends on the input."),
  "fail-on": failOn.optional().describe(
    'What blocks: a list of statuses, or one with all that are worse ("refuted", "vacuous", "unknown", "bounded"). Unset, nothing blocks a review and "refuted" fails `solassay prove`.'
  )
});

// src/config/sections/specs.ts
var specs = strictObject({
  results: filter.describe("The `output.json` of a Certora run, whose rule results join the review."),
  "solver-timeout": seconds.default(2).describe("Seconds that Z3 may spend on one question about a rule.")
});

// src/config/schema.ts
var CHECK_IDS = [
  "detect",
  "gas",
  "layout",
  "evidence",
  "mutation",
  "equivalence",
  "proofs",
  "specs",
  "coverage"
];
var configSchema = strictObject({
  version: literal(1).default(1).describe("The version of this file's format."),
  checks: array(_enum(CHECK_IDS)).min(1).default(CHECK_IDS.filter((id) => id !== "coverage")).describe("The checks to run."),
  "fail-on": _enum([...SEVERITIES, "none"]).default("high").describe("The lowest severity at which a new finding blocks."),
  include: globs.default([]).describe("Report only on these paths. By default, on all production code."),
  exclude: globs.default([]).describe("Paths that are read for context but never reported on."),
  rules: record(string(), _enum([...SEVERITIES, "on", "off"])).default({}).describe('By rule id: a severity, `"off"`, or `"on"` for a rule that is off by default.'),
  plugins: array(string().min(1)).default([]).describe("JavaScript modules that export more rules."),
  "accept-label": string().min(1).default("solassay:accept").describe("The pull request label that accepts what blocks at that moment."),
  "time-limit": seconds.default(300).describe(
    "Seconds that the advisory checks share, counted from the end of the gate. A check that can block never is."
  ),
  gas: gas.prefault({}),
  layout: layout.prefault({}),
  evidence: evidence.prefault({}),
  mutation: mutation.prefault({}),
  coverage: coverage.prefault({}),
  equivalence: equivalence.prefault({}),
  proofs: proofs.prefault({}),
  specs: specs.prefault({})
});

// src/config/problems.ts
function unwrap(schema) {
  const isWrapper = schema instanceof ZodDefault || schema instanceof ZodPrefault;
  return isWrapper || schema instanceof ZodOptional ? unwrap(schema.unwrap()) : schema;
}
function configKeys(schema = configSchema, prefix = "") {
  const inner = unwrap(schema);
  if (inner instanceof ZodArray) return configKeys(inner.element, prefix);
  if (!(inner instanceof ZodObject)) return [];
  return Object.entries(inner.shape).flatMap(([name, child]) => [
    [prefix + name, child],
    ...configKeys(child, `${prefix}${name}.`)
  ]);
}
var dotted = (path) => path.filter((part) => typeof part === "string").join(".");
function unknownKey(table, name) {
  const key = dotted([...table, name]);
  const valid = configKeys().map(([known]) => known);
  const lastPart = (known) => known.slice(known.lastIndexOf(".") + 1);
  const inAnotherTable = valid.filter((known) => lastPart(known) === name);
  return `unknown key "${key}". ${didYouMean(key, inAnotherTable.length > 0 ? inAnotherTable : valid)}`;
}
var TYPE_NAMES = {
  array: "a list",
  object: "a table",
  record: "a table",
  int: "a whole number",
  number: "a number",
  string: "a string"
};
function expectation(issue) {
  if (issue.code === "invalid_value") {
    const values = issue.values.map(String);
    const hint = values.length > 1 ? ` ${didYouMean(String(issue.input), values)}` : "";
    return `expected ${values.length > 1 ? "one of " : ""}${values.join(", ")}.${hint}`;
  }
  if (issue.code === "invalid_type") return `expected ${TYPE_NAMES[issue.expected] ?? issue.expected}.`;
  return `${issue.message.replace(/^Too (small|big): /, "")}.`;
}
function describeProblems(issues) {
  return issues.flatMap((issue) => {
    if (issue.code === "unrecognized_keys") return issue.keys.map((name) => unknownKey(issue.path, name));
    if (issue.input === void 0) return `"${dotted(issue.path)}" is missing.`;
    return `"${dotted(issue.path)}" cannot be ${JSON.stringify(issue.input)}: ${expectation(issue)}`;
  });
}

// src/config/load.ts
var CONFIG_FILE = "solassay.toml";
function projectConfig(tree, project) {
  const name = joinPaths(project, CONFIG_FILE);
  const bytes = tree.read(name);
  return bytes && { name, bytes };
}
function namedConfig(file) {
  const bytes = diskTree("").read(resolve(file));
  if (!bytes) throw new UserError(`The config file ${file} does not exist.`);
  return { name: file, bytes };
}
function validate(settings, origin) {
  const result = configSchema.safeParse(settings, { reportInput: true });
  if (result.success) return result.data;
  const problems = describeProblems(result.error.issues);
  throw new UserError(problems.map((problem) => `${origin}: ${problem}`).join("\n"));
}
function loadConfig(source, overrides = {}) {
  let settings = source ? parseToml(source.bytes, source.name) : {};
  let config = validate(settings, source?.name ?? CONFIG_FILE);
  for (const name of OVERRIDE_NAMES) {
    const text = overrides[name]?.trim();
    if (!text) continue;
    settings = withOverride(settings, name, text);
    config = validate(settings, `The ${name} option`);
  }
  return config;
}
function configOnDisk(repository, project, file, overrides) {
  return loadConfig(
    file === void 0 ? projectConfig(diskTree(repository), project) : namedConfig(file),
    overrides
  );
}

export {
  OVERRIDES,
  OVERRIDE_NAMES,
  seconds,
  configSchema,
  CONFIG_FILE,
  projectConfig,
  namedConfig,
  loadConfig,
  configOnDisk
};
