import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  require_semver
} from "./chunk-V57EFE7R.js";
import {
  installZ3
} from "./chunk-TLRELXAP.js";
import {
  replaceFile
} from "./chunk-YCRPAQUD.js";
import {
  fingerprinted
} from "./chunk-XMKNNSWE.js";
import {
  splitId
} from "./chunk-MXTDASXQ.js";
import {
  directivesIn,
  isSuppressed
} from "./chunk-YK2WGCRH.js";
import {
  testFilters
} from "./chunk-FGZWBSN2.js";
import {
  editableCopy,
  forksEveryTest,
  headSide,
  resultStream,
  toolchain,
  withWritableFile
} from "./chunk-EL472VP3.js";
import {
  headProgram,
  profileOf
} from "./chunk-EEFROY3I.js";
import {
  below
} from "./chunk-ONLN3QOY.js";
import {
  ALWAYS_REVERTS,
  NO_EFFECT
} from "./chunk-36ZDBNRF.js";
import {
  CHEATCODES,
  CONSOLE,
  CREATE2_FACTORY,
  DEFAULT_SENDER,
  LIBRARY_DEPLOYER,
  TEST_ADDRESSES,
  deploymentSteps,
  hasFunction,
  selectorOf
} from "./chunk-GLHIXFS6.js";
import {
  Catalogue
} from "./chunk-BMFZDE3B.js";
import {
  AbiCoder,
  FunctionFragment,
  Interface,
  ParamType,
  at,
  getAddress,
  getBytes,
  runJobs,
  toBeHex
} from "./chunk-VPWGRXLV.js";
import {
  shareOf,
  skipped
} from "./chunk-2FNVU7NN.js";
import {
  configured
} from "./chunk-ZDEMP6MD.js";
import {
  require_picomatch
} from "./chunk-X2OZJ5YZ.js";
import {
  BudgetSpent,
  startBudget
} from "./chunk-4PRHNRLW.js";
import {
  FILTER_NAMES
} from "./chunk-YIAD5JCJ.js";
import {
  memberName
} from "./chunk-CTDJIU6R.js";
import {
  coerce_exports
} from "./chunk-DJFC4Y46.js";
import {
  joinPaths
} from "./chunk-JXJ2CHSR.js";
import {
  _enum,
  array,
  boolean,
  number,
  object,
  record,
  string,
  tuple
} from "./chunk-35PUR3DK.js";
import {
  decodeText,
  plural
} from "./chunk-RNFZID4C.js";
import {
  reachedFrom
} from "./chunk-IS5T7ZAI.js";
import {
  abiSignature,
  declarationOf,
  declaredType,
  lookUp,
  membersNamed,
  parameterKey,
  stateVariablesOf
} from "./chunk-VO3RDUUE.js";
import {
  canonicalText,
  contractAround,
  fileOf,
  lineRange,
  memoize
} from "./chunk-R644BEK4.js";
import {
  UserError,
  messageOf
} from "./chunk-T33RERRH.js";
import {
  LOOPS,
  enclosing,
  endOf,
  findAll,
  startOf
} from "./chunk-5KWNWU3C.js";
import {
  __toESM
} from "./chunk-LZQXQOPJ.js";

// src/forge/test-rules.ts
var import_picomatch = __toESM(require_picomatch(), 1);
var flag = (fallback) => boolean().catch(fallback);
var delay = number().catch(0);
var settings = object({
  invariant: object({ fail_on_revert: flag(false), max_time_delay: delay, max_block_delay: delay }),
  allow_internal_expect_revert: flag(false),
  assertions_revert: flag(true),
  legacy_assertions: flag(false),
  isolate: flag(false)
});
var INLINE_SETTING = /forge-config:\s*([\w-]+)\.([\w.-]+)\s*=\s*(\S+)/g;
var HARMLESS = /^(fuzz|invariant)\.|^gas_limit$/;
function testSettings(config, profile, comments) {
  const written2 = comments.flatMap((comment) => [...comment.matchAll(INLINE_SETTING)]);
  const inline = new Map(
    ["default", profile].flatMap((wanted) => written2.filter(([, given]) => given === wanted)).map(([, , key = "", value = ""]) => [key.replaceAll("-", "_"), !/^"?(false|0)\b/.test(value)])
  );
  const { invariant, ...general } = settings.parse(config);
  const isOn = (key) => inline.get(key) ?? general[key];
  const isOnForInvariants = (key) => inline.get(`invariant.${key}`) ?? Boolean(invariant[key]);
  return {
    failOnRevert: isOnForInvariants("fail_on_revert"),
    allowInternalExpectRevert: isOn("allow_internal_expect_revert"),
    assertionsRevert: isOn("assertions_revert"),
    legacyAssertions: isOn("legacy_assertions"),
    isolate: isOn("isolate"),
    hasDelays: isOnForInvariants("max_time_delay") || isOnForInvariants("max_block_delay"),
    unmodelled: [...inline.keys()].find((key) => !(key in general) && !HARMLESS.test(key))
  };
}
function variablesFor({
  allowInternalExpectRevert,
  assertionsRevert
}) {
  return {
    FOUNDRY_ALLOW_INTERNAL_EXPECT_REVERT: String(allowInternalExpectRevert),
    FOUNDRY_ASSERTIONS_REVERT: String(assertionsRevert)
  };
}
function regularExpression(filter, pattern) {
  const ignoresCase = pattern.startsWith("(?i)");
  try {
    return new RegExp(ignoresCase ? pattern.slice("(?i)".length) : pattern, ignoresCase ? "i" : "");
  } catch (error) {
    throw new UserError(`${filter} is not a valid regular expression. ${messageOf(error)}`);
  }
}
function matcher(filter, pattern) {
  if (filter.endsWith("path")) {
    const matches = (0, import_picomatch.default)(pattern.replace(/^\.\//, ""), { dot: true, bash: true });
    return ({ file }) => matches(file);
  }
  const expression = regularExpression(filter, pattern);
  return filter.endsWith("contract") ? ({ contract }) => expression.test(contract) : ({ name, signature }) => expression.test(name) || expression.test(signature);
}
function testFilter(given, config = {}) {
  const rules = FILTER_NAMES.flatMap((filter) => {
    const pattern = given[filter] ?? config[filter.replaceAll("-", "_")];
    return typeof pattern === "string" ? { matches: matcher(filter, pattern), wanted: !filter.startsWith("no-") } : [];
  });
  return (test) => rules.every(({ matches, wanted }) => matches(test) === wanted);
}

// src/checks/proofs/plan.ts
var import_semver = __toESM(require_semver(), 1);

// src/checks/proofs/invariants/targets.ts
var settings2 = new Interface([
  "function targetContracts() returns (address[])",
  "function excludeContracts() returns (address[])",
  "function targetSenders() returns (address[])",
  "function excludeSenders() returns (address[])",
  "function targetArtifacts() returns (string[])",
  "function excludeArtifacts() returns (string[])",
  "function targetArtifactSelectors() returns ((string, bytes4[])[])",
  "function targetSelectors() returns ((address, bytes4[])[])",
  "function excludeSelectors() returns ((address, bytes4[])[])",
  "function targetInterfaces() returns ((address, string[])[])"
]);
var GETTERS = settings2.fragments.map((fragment) => fragment.format("sighash"));
var CAMPAIGN_QUESTIONS = GETTERS.map((getter) => settings2.encodeFunctionData(getter));
var RESERVED = /^(test|invariant|statefulFuzz|fixture|table)|^(setUp|afterInvariant|beforeTestSetup)$/;
function answerTo({ answers }, name) {
  try {
    const answer = answers[GETTERS.indexOf(`${name}()`)] ?? "0x";
    return [...settings2.decodeFunctionResult(name, answer)[0]];
  } catch {
    return [];
  }
}
var selectorOf2 = (fragment) => FunctionFragment.from(fragment).selector;
var changesState = ({ stateMutability }) => !/^(view|pure)$/.test(stateMutability ?? "");
function artifactFilter(start, catalogue) {
  const artifacts = (names) => names.flatMap((name) => catalogue.named(name) ?? []);
  const withSelectors = artifacts(answerTo(start, "targetArtifactSelectors").map(([name]) => name));
  const wanted = [...artifacts(answerTo(start, "targetArtifacts")), ...withSelectors];
  const unwanted = artifacts(answerTo(start, "excludeArtifacts"));
  return {
    withSelectors,
    allows: (contract) => (wanted.length === 0 || wanted.includes(contract)) && !unwanted.includes(contract)
  };
}
function creatableBy(start, catalogue) {
  const { allows } = artifactFilter(start, catalogue);
  const others = [...start.accounts].flatMap(
    ([address, { code }]) => address === start.address ? [] : code
  );
  return catalogue.all().filter((contract) => contract.init.hex !== "" && allows(contract)).filter(
    ({ init }) => others.some((code) => code.includes(init.hex.slice(0, 2 * (init.variable[0]?.start ?? Infinity))))
  ).map(({ id, runtime, abi: abi2 }) => ({
    contract: id,
    runtime,
    fragments: abi2.filter((fragment) => fragment.type === "function" && changesState(fragment))
  }));
}
function targetedContracts(start, catalogue) {
  const addresses = (name) => answerTo(start, name).map(BigInt);
  const { withSelectors, allows } = artifactFilter(start, catalogue);
  const [selected, excluded] = [addresses("targetContracts"), addresses("excludeContracts")];
  const named = answerTo(start, "targetSelectors").flatMap(
    ([address, selectors]) => selectors.length > 0 ? BigInt(address) : []
  );
  const touched = new Set(start.calls.map(({ to }) => to));
  const isTarget = (address, contract) => {
    if (named.includes(address) || withSelectors.includes(contract)) return true;
    if (address === start.address) return selected.includes(address);
    return (selected.length === 0 ? touched.has(address) : selected.includes(address)) && !excluded.includes(address) && allows(contract);
  };
  const contracts = /* @__PURE__ */ new Map();
  for (const [address, { code }] of start.accounts) {
    const contract = catalogue.identify(code);
    if (contract && isTarget(address, contract)) contracts.set(address, [contract]);
  }
  const interfaces = answerTo(start, "targetInterfaces");
  for (const [address] of interfaces) {
    const names = interfaces.filter(([other]) => other === address).flatMap(([, each]) => [...each]);
    contracts.set(
      BigInt(address),
      names.flatMap((name) => catalogue.named(name) ?? [])
    );
  }
  return contracts;
}
function campaignOf(start, catalogue) {
  const selectors = (name, isFor) => answerTo(start, name).flatMap(([key, listed]) => isFor(key) ? [...listed] : []);
  const targeted = targetedContracts(start, catalogue);
  const named = [
    ...answerTo(start, "targetContracts"),
    ...answerTo(start, "targetSelectors").map(([address]) => address)
  ];
  const targets = [...targeted].flatMap(
    ([address, contracts]) => contracts.flatMap((contract) => {
      const isHere = (key) => BigInt(key) === address;
      const chosen = [
        ...selectors("targetSelectors", isHere),
        ...selectors("targetArtifactSelectors", (name) => catalogue.named(name) === contract)
      ];
      const excluded = selectors("excludeSelectors", isHere);
      const isCalled = (fragment) => chosen.length > 0 ? chosen.includes(selectorOf2(fragment)) : changesState(fragment) && !(address === start.address && RESERVED.test(fragment.name ?? ""));
      return contract.abi.filter(
        (fragment) => fragment.type === "function" && isCalled(fragment) && !excluded.includes(selectorOf2(fragment))
      ).map((fragment) => ({ address, contract: contract.id, fragment }));
    })
  );
  const excludedSenders = [
    ...answerTo(start, "excludeSenders").map(BigInt),
    CHEATCODES,
    CONSOLE,
    CREATE2_FACTORY
  ];
  return {
    targets,
    unidentified: named.map(BigInt).find(
      (address) => !targeted.has(address) && !catalogue.identify(start.accounts.get(address)?.code ?? "")
    ),
    senders: answerTo(start, "targetSenders").map(BigInt).filter((sender) => !excludedSenders.includes(sender)),
    excludedSenders,
    creatable: answerTo(start, "targetContracts").length === 0 ? creatableBy(start, catalogue) : []
  };
}

// src/checks/proofs/vacuity/assertions.ts
var ASSERTION = /^_?assert|^expect(Revert|PartialRevert|Emit|Call)/;
var GIVING_UP = /^(revert\b|fail \(|(assert|assertTrue|require) \( false [,)]|assertFalse \( true [,)])/;
var BRANCHES = ["IfStatement", "TryStatement", ...LOOPS];
function calledName({ expression }) {
  const callee = expression?.type === "FunctionCall" ? expression.expression : void 0;
  if (callee?.type === "Identifier") return callee.name;
  return callee?.type === "MemberAccess" ? callee.memberName : "";
}
function ownCode({ suite, callable }, project) {
  const { workspace } = suite.file.program;
  const isOwn = ({ node: node2 }) => {
    const { path } = fileOf(node2);
    return path === suite.file.path || workspace.roleOf(project, path) === "test";
  };
  const isFramework = ({ name }) => ASSERTION.test(name) || /^(fail|_?bound)$/.test(name);
  return [...reachedFrom(callable, suite)].filter(
    (each) => each === callable || isOwn(each) && !isFramework(each)
  );
}
function assertionHelpers({ suite, callable }) {
  return [...reachedFrom(callable, suite)].filter(({ name }) => ASSERTION.test(name)).map(({ node: node2 }) => node2);
}
function assertionsOf(code) {
  const statements = code.flatMap(({ body }) => findAll(body, "ExpressionStatement", "RevertStatement"));
  const givingUp = statements.filter((statement) => GIVING_UP.test(canonicalText(statement)));
  const calling = (name) => statements.filter(
    (statement) => statement.type === "ExpressionStatement" && name.test(calledName(statement)) && !givingUp.includes(statement)
  );
  const guards = givingUp.map((statement) => enclosing(statement, ...BRANCHES) ?? statement);
  const asserted = calling(ASSERTION);
  return [.../* @__PURE__ */ new Set([...guards, ...asserted.length > 0 ? asserted : calling(/^require$/)])];
}
function isUnavoidable(statement, test, code) {
  const maySkipBody = code.some(
    ({ form, body }) => form === "modifier" && findAll(body, "ReturnStatement", ...BRANCHES).length > 0
  );
  return !maySkipBody && enclosing(statement, "FunctionDefinition", "ModifierDefinition", ...BRANCHES) === test.node && findAll(test.body, "ReturnStatement").every((exit) => startOf(exit) > startOf(statement));
}

// src/checks/proofs/plan.ts
var REPORTS_TARGET_ASSERTIONS = "1.7.0";
var JUMPS = /* @__PURE__ */ new Set([86, 87]);
var enumSizes = memoize((program) => {
  const sizes = /* @__PURE__ */ new Map();
  for (const node2 of [...program.files.values()].flatMap((file) => file.nodes("EnumDefinition"))) {
    const owner = contractAround(node2);
    const name = `enum ${owner ? `${owner.name}.` : ""}${node2.name}`;
    sizes.set(name, Math.max(node2.members.length, sizes.get(name) ?? 0));
  }
  return sizes;
});
var cheatcodeNames = memoize((catalogue) => {
  const declared = catalogue.all(/vm|cheat/i).flatMap(({ abi: abi2 }) => abi2.filter(({ type }) => type === "function"));
  return new Map(declared.map((fragment) => [FunctionFragment.from(fragment).selector, fragment.name ?? ""]));
});
function commentsAbove(node2) {
  const { code, text } = fileOf(node2);
  return text.slice(code.slice(0, startOf(node2)).trimEnd().length, startOf(node2));
}
function settingsOf({ suite, callable }, { config, context }) {
  return testSettings(
    config,
    profileOf(context.config) ?? "default",
    [suite.node, callable.node].map(commentsAbove)
  );
}
function assertionInstructions(test, project) {
  const code = ownCode(test, project);
  const assertions = assertionsOf(code);
  if (assertions.length === 0 || assertions.some((each) => isUnavoidable(each, test.callable, code)))
    return void 0;
  return [...assertions, ...assertionHelpers(test)].flatMap((node2) => test.ready.places.within(node2)).filter(({ opcode }) => JUMPS.has(opcode)).map(({ pc }) => pc);
}
function jobFor(test, workshop) {
  const { context, catalogue, program, forgeVersion } = workshop;
  const { start, deployment, compiled } = test.ready;
  const common = {
    suite: compiled.id,
    start,
    deployment,
    settings: settingsOf(test, workshop),
    loopBound: context.config.proofs["loop-bound"],
    enumSizes: enumSizes(program),
    cheatcodeNames: cheatcodeNames(catalogue)
  };
  if (test.kind === "test") {
    return {
      ...common,
      kind: "test",
      fragment: test.fragment,
      assertions: assertionInstructions(test, context.project)
    };
  }
  return {
    ...common,
    kind: "invariant",
    fragments: [test.fragment],
    campaign: campaignOf(start, catalogue),
    depth: context.config.proofs.depth,
    assertionsBreak: import_semver.default.gte(import_semver.default.coerce(forgeVersion) ?? "0.0.0", REPORTS_TARGET_ASSERTIONS)
  };
}
function assignments(tests, workshop) {
  const planned = /* @__PURE__ */ new Map();
  for (const test of tests) {
    const key = test.kind === "test" ? test.id : JSON.stringify([test.ready.compiled.id, settingsOf(test, workshop)]);
    const shared = planned.get(key);
    if (shared?.job.kind === "invariant") {
      shared.job.fragments.push(test.fragment);
      shared.tests.push(test);
    } else planned.set(key, { job: jobFor(test, workshop), tests: [test] });
  }
  return [...planned.values()];
}

// src/forge/probe/start-state.ts
import { readFileSync } from "node:fs";
var ENVIRONMENT_OPCODES = {
  origin: 50,
  gasPrice: 58,
  coinbase: 65,
  timestamp: 66,
  number: 67,
  prevrandao: 68,
  gasLimit: 69,
  chainId: 70,
  baseFee: 72,
  blobBaseFee: 74
};
var vm = new Interface([
  "function etch(address, bytes)",
  "function dumpState(string)",
  "function cloneAccount(address, address)",
  "function readCallers() returns (uint8, address, address)"
]);
var SCRATCH = 0x50a55a8n;
var FIRST_CLONE = 0x50a55b0n;
var [SINGLE_PRANK, RUNNING_PRANK] = [3n, 4n];
var STARTS_PRANK = ["startPrank(address)", "startPrank(address,address)"].map(selectorOf);
var LATER_PRECOMPILES = [0x11n, 0x0an];
var LAST_OLD_PRECOMPILE = 0x09n;
var RETURN_WORD = "60005260206000f3";
var CALLER = 51;
var cheat = (name, ...args) => ({
  kind: "call",
  onFailure: "abandon",
  target: CHEATCODES,
  data: vm.encodeFunctionData(name, args)
});
var Script = class {
  steps = [];
  results = [];
  ask(step) {
    const position = this.steps.push(step) - 1;
    return () => this.results[position]?.success ? this.results[position].data : void 0;
  }
  /** What an opcode leaves on the stack; zero if this version of the EVM lacks it. */
  evaluate(opcode) {
    this.steps.push(cheat("etch", toBeHex(SCRATCH, 20), toBeHex(opcode) + RETURN_WORD));
    const answer = this.ask({ kind: "call", onFailure: "continue", target: SCRATCH, data: "0x" });
    return () => BigInt(answer() ?? 0);
  }
  environment() {
    const values = Object.entries(ENVIRONMENT_OPCODES).map(
      ([name, opcode]) => [name, this.evaluate(opcode)]
    );
    return () => Object.fromEntries(values.map(([name, value]) => [name, value()]));
  }
};
var dump = record(
  string(),
  object({
    nonce: coerce_exports.bigint().default(0n),
    balance: coerce_exports.bigint(),
    code: string().default("0x"),
    storage: record(string(), coerce_exports.bigint()).default({})
  })
);
function readDump(file, originals) {
  const accounts = Object.entries(dump.parse(JSON.parse(readFileSync(file, "utf8"))));
  return new Map(
    accounts.map(([address, account]) => {
      const written2 = Object.entries(account.storage).filter(([, value]) => value !== 0n);
      const storage = new Map(written2.map(([slot, value]) => [BigInt(slot), value]));
      return [originals.get(BigInt(address)) ?? BigInt(address), { ...account, storage }];
    })
  );
}
function prankFrom(callers, calls) {
  const [mode, sender, origin] = vm.decodeFunctionResult("readCallers", callers ?? "");
  if (mode !== SINGLE_PRANK && mode !== RUNNING_PRANK) return void 0;
  const since = calls.slice(
    calls.findLastIndex(({ to, data }) => to === CHEATCODES && STARTS_PRANK.includes(data.slice(0, 10)))
  );
  const isSingle = mode === SINGLE_PRANK;
  const isUsed = !isSingle && since.some(({ to }) => to !== CHEATCODES && to !== CONSOLE);
  return { sender: BigInt(sender), origin: BigInt(origin), isSingle, isUsed };
}
function plan({ deployment, questions }, file, sender) {
  const script = new Script();
  const [address, initialEnvironment] = [script.evaluate(CALLER), script.environment()];
  const precompiles = LATER_PRECOMPILES.map((target) => ({
    target,
    answer: script.ask({ kind: "call", onFailure: "continue", target, data: "0x" })
  }));
  script.steps.push(...deployment);
  const environment = script.environment();
  const hidden = [
    sender,
    DEFAULT_SENDER,
    CHEATCODES,
    CONSOLE,
    CREATE2_FACTORY,
    LIBRARY_DEPLOYER,
    ...TEST_ADDRESSES
  ];
  const originals = new Map(hidden.map((original, index) => [FIRST_CLONE + BigInt(index), original]));
  for (const [clone, original] of originals) {
    script.steps.push(cheat("cloneAccount", toBeHex(original, 20), toBeHex(clone, 20)));
  }
  const indirectly = (step) => ({ ...step, kind: "send", sender: SCRATCH });
  const callers = script.ask(indirectly(cheat("readCallers")));
  script.steps.push(indirectly(cheat("dumpState", file)));
  const answers = questions.map((data) => script.ask({ kind: "enter", onFailure: "continue", data }));
  const read = (played) => {
    script.results = played.results;
    return {
      address: address(),
      sender,
      accounts: readDump(file, originals),
      environment: environment(),
      initialEnvironment: initialEnvironment(),
      lastPrecompile: precompiles.find(({ answer }) => answer() === void 0)?.target ?? LAST_OLD_PRECOMPILE,
      prank: prankFrom(callers(), played.calls),
      calls: played.calls,
      answers: answers.map((answer) => answer())
    };
  };
  return { steps: script.steps, read };
}
async function startStates(probe, config, requests, signal) {
  const sender = coerce_exports.bigint().catch(DEFAULT_SENDER).parse(config.sender);
  const plans = requests.map((request, index) => plan(request, probe.fileNamed(`${index}.json`), sender));
  const played = await probe.play(
    plans.map(({ steps }) => steps),
    { traces: true, signal }
  );
  return plans.flatMap(({ read }, index) => {
    const result = played[index];
    return result?.outcome === "passed" ? read(result) : result ?? [];
  });
}

// src/forge/source-map.ts
var [PUSH1, PUSH32] = [96, 127];
function mapInstructions(code, sourceMap) {
  const instructions = [];
  let [pc, start, length, source] = [0, 0, 0, -1];
  for (const entry of sourceMap === "" ? [] : sourceMap.split(";")) {
    const opcode = code[pc];
    if (opcode === void 0) break;
    const fields = entry.split(":");
    if (fields[0]) start = Number(fields[0]);
    if (fields[1]) length = Number(fields[1]);
    if (fields[2]) source = Number(fields[2]);
    instructions.push({ pc, opcode, source, start, end: start + length });
    pc += 1 + (opcode >= PUSH1 && opcode <= PUSH32 ? opcode - PUSH1 + 1 : 0);
  }
  return instructions;
}

// src/checks/proofs/source-places.ts
var compiledText = memoize(({ text }) => Buffer.from(text.replaceAll("\r\n", "\n")));
function compiledOffset({ text }, offset) {
  return Buffer.byteLength(text.slice(0, offset).replaceAll("\r\n", "\n"));
}
var SourcePlaces = class {
  instructions;
  paths;
  constructor(contract, catalogue, project) {
    this.instructions = mapInstructions(Buffer.from(contract.runtime.hex, "hex"), contract.runtime.sourceMap);
    this.paths = new Map(
      [...catalogue.sourcesOf(contract)].map(([number2, path]) => [number2, joinPaths(project, path)])
    );
  }
  within(node2) {
    const file = fileOf(node2);
    const [from, to] = [compiledOffset(file, startOf(node2)), compiledOffset(file, endOf(node2))];
    return this.instructions.filter(
      ({ source, start, end }) => start >= from && end <= to && this.paths.get(source) === file.path
    );
  }
  /** The line of the first of these program counters that lies in one of the nodes. */
  firstIn(counters, nodes) {
    const found = new Map(
      nodes.flatMap(
        (node2) => this.within(node2).map(({ pc, start }) => [pc, { file: fileOf(node2), start }])
      )
    );
    const [first] = counters.flatMap((pc) => found.get(pc) ?? []);
    if (!first) return void 0;
    const line = compiledText(first.file).toString("latin1", 0, first.start).split("\n").length;
    return { file: first.file.path, line };
  }
};

// src/checks/proofs/suites.ts
var hooks = new Interface(["function beforeTestSetup(bytes4) returns (bytes[])"]);
function compiledOf({ file, name }, { catalogue, context }) {
  return catalogue.get(`${below(context.project, file.path)}:${name}`);
}
function fragmentOf({ abi: abi2 }, signature) {
  const namesakes = abi2.filter(
    ({ type, name = "" }) => type === "function" && signature.startsWith(`${name}(`)
  );
  const exact = namesakes.find((fragment) => FunctionFragment.from(fragment).format() === signature);
  return exact ?? (namesakes.length === 1 ? namesakes[0] : void 0);
}
function asksForPreparation(answer) {
  return answer !== void 0 && answer !== hooks.encodeFunctionResult("beforeTestSetup", [[]]);
}
async function setUp(tests, workshop) {
  const { catalogue, context, probe, config, budget } = workshop;
  if (forksEveryTest(config)) {
    return new Map(tests.map((test) => [test, "the tests run on a fork (`eth_rpc_url`)"]));
  }
  const requests = [...new Set(tests.map(({ suite }) => suite))].flatMap((contract) => {
    const compiled = compiledOf(contract, workshop);
    if (!compiled) return [];
    const members = tests.flatMap((test) => {
      const fragment = test.suite === contract && fragmentOf(compiled, test.signature);
      return fragment ? { test, fragment } : [];
    });
    const hookCalls = (hasFunction(compiled, "beforeTestSetup") ? members : []).map(
      ({ fragment }) => hooks.encodeFunctionData("beforeTestSetup", [FunctionFragment.from(fragment).selector])
    );
    const questions = [...CAMPAIGN_QUESTIONS, ...hookCalls];
    return { compiled, members, questions, deployment: deploymentSteps(compiled, catalogue) };
  });
  const states = await startStates(probe, config, requests, budget.signal);
  const outcomes = new Map(
    tests.map((test) => [test, "Forge did not build it"])
  );
  for (const [index, { compiled, members, deployment }] of requests.entries()) {
    const start = states[index];
    if (!start) continue;
    if ("outcome" in start) {
      const what = start.outcome === "skipped" ? "skips it" : `fails on Forge: ${start.reason || "an assertion failed"}`;
      for (const { test } of members) outcomes.set(test, `its \`setUp\` ${what}`);
      continue;
    }
    const ready = {
      compiled,
      deployment,
      start,
      places: new SourcePlaces(compiled, catalogue, context.project)
    };
    for (const [position, { test, fragment }] of members.entries()) {
      const isPrepared = asksForPreparation(start.answers[CAMPAIGN_QUESTIONS.length + position]);
      outcomes.set(test, isPrepared ? "`beforeTestSetup` is not modelled" : { ...test, ready, fragment });
    }
  }
  return outcomes;
}

// src/checks/proofs/examine.ts
var REPLAY_SECONDS = 3;
async function examine(tests, workshop) {
  const { budget, z3, secondsEach } = workshop;
  const began = performance.now();
  const started = await setUp(tests, workshop);
  const reserve = Math.min(budget.secondsLeft() / 4, REPLAY_SECONDS + (performance.now() - began) / 1e3);
  const planned = assignments(
    [...started.values()].filter((test) => typeof test !== "string"),
    workshop
  );
  const outcomes = await runJobs(
    planned.map(({ job }) => job),
    {
      worker: "prove",
      z3,
      budget: startBudget(budget.secondsLeft() - reserve),
      maxSeconds: secondsEach,
      wantsMoreTime: (verdicts) => verdicts.some(({ outOfTime }) => outOfTime)
    }
  );
  const examined = /* @__PURE__ */ new Map();
  for (const [index, outcome] of outcomes.entries()) {
    for (const [position, test] of planned[index]?.tests.entries() ?? []) {
      const verdict = "result" in outcome ? outcome.result[position] : void 0;
      examined.set(
        test.id,
        verdict ? { test, verdict } : { test, problem: "problem" in outcome ? outcome.problem : "" }
      );
    }
  }
  return [...started].flatMap(
    ([test, ready]) => typeof ready === "string" ? { test, problem: ready } : examined.get(test.id) ?? []
  );
}

// src/checks/proofs/replay/literals.ts
var SMALL = 1n << 32n;
function addressLiteral(address) {
  if (address === 0n) return "address(0)";
  return address < SMALL ? `address(0x${address.toString(16)})` : getAddress(toBeHex(address, 20));
}
function integerLiteral(value, type) {
  const bits = BigInt(type.replace(/\D+/, "")) - (type.startsWith("u") ? 0n : 1n);
  const [belowMax, aboveMin] = [(1n << bits) - 1n - value, value + (1n << bits)];
  if (value > SMALL && belowMax < 1000n) return `type(${type}).max${belowMax === 0n ? "" : ` - ${belowMax}`}`;
  if (value < -SMALL && aboveMin < 1000n)
    return `type(${type}).min${aboveMin === 0n ? "" : ` + ${aboveMin}`}`;
  return value.toString();
}
function bytesLiteral(hex, type) {
  const text = Buffer.from(getBytes(hex)).toString("latin1");
  const isPlain = type === "string" ? /^[\w .,:/-]*$/.test(text) : text === "";
  return isPlain ? `"${text}"` : `hex"${hex.slice(2)}"`;
}
function show({ type = "", components = [] }, value) {
  const element = /^(.*)\[\d*\]$/.exec(type)?.[1];
  if (element !== void 0) {
    return `[${[...value].map((each) => show({ type: element, components }, each)).join(", ")}]`;
  }
  if (type === "tuple")
    return `(${components.map((field, index) => show(field, value[index])).join(", ")})`;
  if (typeof value === "bigint") return integerLiteral(value, type);
  if (type === "address") return addressLiteral(BigInt(value));
  if (type === "string" || type === "bytes") return bytesLiteral(value, type);
  return type === "bytes20" ? `bytes20(${bytesLiteral(value, type)})` : String(value);
}
function decodable({ type = "", components }) {
  return {
    type: type.replace(/^string/, "bytes").replace(/^function/, "bytes24"),
    components: components?.map(decodable)
  };
}
function argumentsOf({ inputs = [] }, calldata) {
  const types = inputs.map((input) => ParamType.from(decodable(input)));
  const values = AbiCoder.defaultAbiCoder().decode(types, `0x${calldata.slice(10)}`);
  return inputs.map((input, index) => {
    const { name = "", type = "", internalType = type } = input;
    const shown2 = show(input, values[index]);
    const plain = internalType === type && !type.endsWith("]") ? shown2 : void 0;
    if (internalType === "address payable") return { name, shown: shown2, literal: `payable(${shown2})` };
    return {
      name,
      shown: shown2,
      literal: type === "string" && shown2.startsWith("hex") ? `string(bytes(${shown2}))` : plain
    };
  });
}

// src/checks/proofs/replay/counterexample.ts
var shown = (name, args) => `${name}(${args.map((each) => each.shown).join(", ")})`;
function written(name, args) {
  const literals = args.map(({ literal }) => literal);
  return literals.includes(void 0) ? void 0 : `${name}(${literals.join(", ")});`;
}
function rawCall(label, callee, calldata) {
  return [
    `// ${label}`,
    "{",
    `    (bool passed, bytes memory reason) = ${callee}(hex"${calldata.slice(2)}");`,
    "    require(passed, string(reason));",
    "}"
  ];
}
function testCall({ callable, fragment }, calldata) {
  const args = argumentsOf(fragment, calldata);
  const isInternal = callable.visibility === "public" && callable.parameters.every(({ location }) => location !== "calldata");
  const statement = written(isInternal ? callable.name : `this.${callable.name}`, args);
  return statement === void 0 ? rawCall(shown(callable.name, args), "address(this).delegatecall", calldata) : [statement];
}
function variableFor({ suite, ready: { start } }, { target }) {
  if (target.address === start.address) return "this";
  const isOfType = (variable2) => declarationOf(declaredType(variable2), "contract")?.name === splitId(target.contract).contract && (variable2.visibility !== "private" || contractAround(variable2.node) === suite);
  const [variable, ...rivals] = stateVariablesOf(suite).filter(isOfType);
  const size = start.accounts.get(target.address)?.code.length;
  const alike = [...start.accounts.values()].filter(({ code }) => code.length === size);
  const own = start.accounts.get(start.address);
  const digits = target.address.toString(16);
  const isHeld = [
    own?.code ?? "",
    ...[...own?.storage.values() ?? []].map((word) => word.toString(16))
  ].some((hex) => hex.includes(digits));
  return rivals.length === 0 && alike.length === 1 && isHeld ? variable?.name : void 0;
}
function cheat2({ callable }, name, address) {
  const offersIt = (variable) => {
    const type = declarationOf(declaredType(variable), "contract");
    return type !== void 0 && membersNamed(type, name).length > 0;
  };
  const vm2 = ["vm", "hevm"].flatMap((each) => lookUp(each, callable.node)).find((each) => each.kind === "variable" && offersIt(each));
  const argument = address === void 0 ? "" : addressLiteral(address);
  if (vm2) return [`${vm2.name}.${name}(${argument});`];
  const encoded = `abi.encodeWithSignature("${name}(${argument && "address"})"${argument && `, ${argument}`})`;
  return [`{ (bool done,) = ${addressLiteral(CHEATCODES)}.call(${encoded}); require(done); }`];
}
function describeCall(test, call) {
  const { fragment, contract } = call.target;
  const owner = variableFor(test, call) ?? `${splitId(contract).contract}(${addressLiteral(call.target.address)})`;
  const text = shown(`${owner}.${fragment.name ?? ""}`, argumentsOf(fragment, call.data));
  return call.senderMatters ? `${text} from ${addressLiteral(call.sender)}` : text;
}
function sequenceCall(test, call) {
  const { target, data, sender, senderMatters, startsPrank } = call;
  const variable = variableFor(test, call);
  const direct = variable && written(`${variable}.${target.fragment.name ?? ""}`, argumentsOf(target.fragment, data));
  const lines = direct ? [direct] : rawCall(describeCall(test, call), `${addressLiteral(target.address)}.call`, data);
  if (!senderMatters) return lines;
  return startsPrank ? [...cheat2(test, "startPrank", sender), ...lines, ...cheat2(test, "stopPrank")] : [...cheat2(test, "prank", sender), ...lines];
}
function regressionTest(test, { calls, data }) {
  const body = [
    ...calls.flatMap((call) => sequenceCall(test, call)),
    ...data === void 0 ? [] : testCall(test, data)
  ];
  const name = test.callable.name.replace(/^(test(Fuzz)?|check|prove)_?/, "");
  return [`function test_regression_${name}() public {`, ...body.map((line) => `    ${line}`), "}"].join(
    "\n"
  );
}
function circumstances({ kind, fragment }, { calls, data }) {
  if (data === void 0)
    return calls.length === 1 ? "This call fails" : `The last of these ${calls.length} calls fails`;
  if (kind === "invariant")
    return calls.length === 0 ? "Broken right after `setUp`" : `Broken by ${plural(calls.length, "call")}`;
  const args = argumentsOf(fragment, data).map(
    ({ name, shown: value }, index) => name ? `\`${name} = ${value}\`` : `\`${value}\` as argument ${index + 1}`
  );
  return args.length === 0 ? "Fails" : `Fails for ${args.join(", ")}`;
}
function counterexampleOf(test, suspect, reason) {
  const { calls, data } = suspect;
  const last = data === void 0 ? [] : [shown(test.callable.name, argumentsOf(test.fragment, data))];
  return {
    summary: `${circumstances(test, suspect)}. Replayed on Forge: \`${reason.replaceAll("`", "'")}\`.`,
    calls: test.kind === "invariant" ? calls.map((call) => describeCall(test, call)) : last,
    test: regressionTest(test, suspect)
  };
}

// src/checks/proofs/replay/replay.ts
var REJECTED = /^FOUNDRY::ASSUME|^`vm\.assume` rejected/;
function scriptOf({ test, suspect: { calls, data } }, asksIfFailed) {
  const steps = [
    ...test.ready.deployment.map((step) => ({ ...step, onFailure: "abandon" })),
    ...calls.map((call, index) => ({
      kind: "send",
      onFailure: data === void 0 && index === calls.length - 1 ? "fail" : "abandon",
      sender: call.sender,
      target: call.target.address,
      data: call.data
    }))
  ];
  if (data !== void 0) steps.push({ kind: "enter", onFailure: "fail", data });
  if (asksIfFailed) steps.push({ kind: "enter", onFailure: "continue", data: selectorOf("failed()") });
  return steps;
}
function failureIn(played, asksIfFailed) {
  if (played.outcome === "failed") return REJECTED.test(played.reason) ? void 0 : played.reason;
  const answer = asksIfFailed && played.outcome === "passed" ? played.results.at(-1) : void 0;
  return answer?.success && /1$/.test(answer.data) ? "" : void 0;
}
async function replay(trials, workshop) {
  const planned = trials.map((trial) => {
    const settings3 = settingsOf(trial.test, workshop);
    const env = variablesFor(settings3);
    return { trial, env, batch: JSON.stringify(env), isLegacy: settings3.legacyAssertions };
  });
  const failures = /* @__PURE__ */ new Map();
  for (const [name, env] of new Map(planned.map(({ batch, env: env2 }) => [batch, env2]))) {
    const batch = planned.filter((each) => each.batch === name);
    const played = await workshop.probe.play(
      batch.map(({ trial, isLegacy }) => scriptOf(trial, isLegacy)),
      { env, traces: batch.some(({ isLegacy }) => isLegacy), signal: workshop.budget.signal }
    );
    for (const [index, { trial, isLegacy }] of batch.entries())
      failures.set(trial, failureIn(at(played, index), isLegacy));
  }
  return trials.map((trial) => failures.get(trial));
}

// src/checks/proofs/vacuity/confirm.ts
import { join as join2 } from "node:path";

// src/forge/probe/probe.ts
import { existsSync, readFileSync as readFileSync2 } from "node:fs";
import { join, resolve } from "node:path";

// src/forge/probe/source.ts
var PROBE_CONTRACT = "SolassayProbe";
var SCRIPT_FOLDER = "solassay-probe";
var UNPREPARED = "solassay: a preparatory step failed";
var STEP_KINDS = ["deploy", "enter", "call", "send"];
var ON_FAILURE = ["continue", "fail", "abandon"];
function probeSource(slots) {
  const tests = Array.from(
    { length: slots },
    (_, slot) => `    function test_${slot}() external returns (Result[] memory) { return play("${SCRIPT_FOLDER}/${slot}"); }`
  );
  return `// SPDX-License-Identifier: MIT
pragma solidity >=0.6.0;
pragma experimental ABIEncoderV2;

interface SolassayVm {
    function etch(address, bytes calldata) external;
    function readFileBinary(string calldata) external view returns (bytes memory);
}

contract ${PROBE_CONTRACT} {
    struct Step { uint8 kind; uint8 onFailure; address sender; address target; bytes data; }
    struct Result { bool success; bytes data; }

    SolassayVm constant vm = SolassayVm(0x7109709ECfa91a80626fF3989D68f67F5b1DD12D);
    address constant SCRATCH = address(0x50A55A7);

${tests.join("\n")}

    function play(string memory script) private returns (Result[] memory results) {
        Step[] memory steps = abi.decode(vm.readFileBinary(script), (Step[]));
        bytes memory probe = codeOf(address(this));
        results = new Result[](steps.length);
        for (uint256 i = 0; i < steps.length; i++) {
            Result memory result = take(steps[i], probe);
            if (steps[i].onFailure == ${ON_FAILURE.indexOf("fail")}) check(result);
            require(result.success || steps[i].onFailure == ${ON_FAILURE.indexOf("continue")}, "${UNPREPARED}");
            results[i] = result;
        }
    }

    function take(Step memory step, bytes memory probe) private returns (Result memory result) {
        if (step.kind == ${STEP_KINDS.indexOf("enter")}) {
            (result.success, result.data) = address(this).delegatecall(step.data);
        } else if (step.kind == ${STEP_KINDS.indexOf("call")}) {
            (result.success, result.data) = step.target.call{gas: 100000}(step.data);
        } else if (step.kind == ${STEP_KINDS.indexOf("send")}) {
            bytes memory order = abi.encodeWithSelector(this.send.selector, codeOf(step.sender), step.target, step.data);
            vm.etch(step.sender, probe);
            (result.success, result.data) = step.sender.call(order);
        } else if (step.target == address(0)) {
            result = construct(step.data);
        } else {
            vm.etch(step.target, probe);
            result = ${PROBE_CONTRACT}(step.target).construct(step.data);
        }
    }

    function construct(bytes memory initCode) public returns (Result memory result) {
        vm.etch(address(this), "");
        vm.etch(SCRATCH, initCode);
        (result.success, result.data) = SCRATCH.delegatecall("");
        vm.etch(SCRATCH, "");
        if (result.success) vm.etch(address(this), result.data);
    }

    // A prank would clash with those of the callee, so the sender briefly runs this code instead.
    function send(bytes memory ownCode, address target, bytes memory data) public {
        vm.etch(address(this), ownCode);
        Result memory result;
        (result.success, result.data) = target.call(data);
        check(result);
        bytes memory output = result.data;
        assembly { return(add(output, 32), mload(output)) }
    }

    function check(Result memory result) private pure {
        bytes memory output = result.data;
        if (!result.success) assembly { revert(add(output, 32), mload(output)) }
    }

    function codeOf(address account) private view returns (bytes memory code) {
        uint256 size;
        assembly { size := extcodesize(account) }
        code = new bytes(size);
        assembly { extcodecopy(account, add(code, 32), 0, size) }
    }
}
`;
}

// src/forge/probe/probe.ts
var node = object({
  parent: number().nullable(),
  trace: object({
    kind: string(),
    address: string(),
    data: string(),
    output: string(),
    success: boolean()
  })
});
var playedTest = object({
  status: _enum(["Success", "Failure", "Skipped"]),
  reason: string().nullish(),
  decoded_logs: array(string()).default([]),
  traces: array(tuple([string(), object({ arena: array(node) })]))
});
var abi = AbiCoder.defaultAbiCoder();
var SLOT_BATCH = 64;
function encodeScript(steps) {
  const rows = steps.map(({ kind, onFailure, sender = 0n, target = 0n, data }) => [
    STEP_KINDS.indexOf(kind),
    ON_FAILURE.indexOf(onFailure),
    toBeHex(sender, 20),
    toBeHex(target, 20),
    data
  ]);
  return getBytes(abi.encode(["(uint8,uint8,address,address,bytes)[]"], [rows]));
}
function callsOfTest(arena) {
  const entered = /* @__PURE__ */ new Set();
  return arena.flatMap(({ parent, trace }, index) => {
    const isInside = entered.has(parent);
    if (isInside || parent === 0 && trace.kind === "DELEGATECALL") entered.add(index);
    const { address, data, success, output, kind } = trace;
    return isInside ? { to: BigInt(address), data, success, output, isCreation: kind.startsWith("CREATE") } : [];
  });
}
function toPlayed(raw) {
  const { status, traces, ...rest } = playedTest.parse(raw);
  const complaint = rest.decoded_logs.findIndex((line) => line.startsWith("Error"));
  const logged = complaint < 0 ? [] : rest.decoded_logs.slice(complaint, complaint + 3).map((line) => line.trim());
  const reason = rest.reason ?? logged.join("; ");
  if (status === "Skipped") return { outcome: "skipped", reason };
  if (status === "Failure") return { outcome: reason.includes(UNPREPARED) ? "abandoned" : "failed", reason };
  const arena = traces.find(([phase]) => phase === "Execution")?.[1].arena ?? [];
  const output = arena[0]?.trace.output;
  const [rows = []] = output ? abi.decode(["(bool,bytes)[]"], output) : [];
  return {
    outcome: "passed",
    results: rows.map(([success, data]) => ({ success, data })),
    calls: callsOfTest(arena)
  };
}
var STATIC_LINKING = { FOUNDRY_DYNAMIC_TEST_LINKING: "false" };
var Probe = class {
  constructor(forge) {
    this.forge = forge;
  }
  forge;
  slots = 0;
  /** Where a script may have Forge write a file. */
  fileNamed(name) {
    return join(this.forge.root, SCRIPT_FOLDER, name);
  }
  /** Without `traces`, a script that passes has no results and no calls. */
  async play(scripts, run) {
    if (scripts.length === 0) return [];
    const config = await this.forge.config();
    this.write(scripts, config);
    const played = /* @__PURE__ */ new Map();
    const stream = resultStream((id, raw) => played.set(id.slice(id.lastIndexOf(":") + 1), toPlayed(raw)));
    const args = ["test", "--json", "--allow-failure", run.traces ? "-vvvv" : "-vv"];
    const wanted = `^test_(${scripts.map((_, slot) => slot).join("|")})(\\(|$)`;
    const filters = [
      `--match-path=**/${PROBE_CONTRACT}.t.sol`,
      `--match-contract=^${PROBE_CONTRACT}$`,
      `--match-test=${wanted}`,
      // These replace the project's own exclusions, which could hide the probe.
      ...["path", "contract", "test"].map((what) => `--no-match-${what}=-`)
    ];
    const env = { ...run.env, ...STATIC_LINKING, FOUNDRY_ISOLATE: "false" };
    const { stderr } = await this.forge.run([...args, ...filters], {
      signal: run.signal,
      env,
      onOutput: stream.write
    });
    return scripts.map((_, slot) => {
      const result = played.get(`test_${slot}()`);
      if (result) return result;
      throw new UserError(
        `Forge could not run the tests' set-up: ${(stderr || stream.preamble()).slice(0, 2e3)}`
      );
    });
  }
  openScriptFolder(config) {
    const file = join(this.forge.root, "foundry.toml");
    const text = existsSync(file) ? decodeText(readFileSync2(file), "foundry.toml").text : "";
    replaceFile(this.forge.root, file, withWritableFile(text, config, SCRIPT_FOLDER));
  }
  write(scripts, config) {
    const { root } = this.forge;
    for (const [slot, steps] of scripts.entries())
      replaceFile(root, this.fileNamed(String(slot)), encodeScript(steps));
    if (scripts.length <= this.slots) return;
    if (this.slots === 0) this.openScriptFolder(config);
    this.slots = Math.ceil(scripts.length / SLOT_BATCH) * SLOT_BATCH;
    replaceFile(root, resolve(root, config.test, `${PROBE_CONTRACT}.t.sol`), probeSource(this.slots));
  }
};

// src/checks/proofs/workshop.ts
async function rebuilt(workshop) {
  const { forge, config, budget } = workshop;
  const build = await forge.build({ signal: budget.signal, env: STATIC_LINKING });
  return build.ok ? { ...workshop, catalogue: new Catalogue(build.contracts, forge.root, config) } : build;
}
async function openWorkshop(context, limits) {
  const side = await context.shared(headSide);
  const [build, z3] = await Promise.all([side.build(limits.budget.signal), installZ3(context.progress)]);
  if (!build.ok) return build;
  const { folder, forge } = await editableCopy(context, side);
  const config = await side.forge.config();
  const workshop = {
    ...limits,
    context,
    program: await context.shared(headProgram),
    folder,
    forge,
    forgeVersion: (await context.shared(toolchain)).version,
    config,
    catalogue: new Catalogue(build.contracts, side.root, config),
    probe: new Probe(forge),
    z3
  };
  return config.dynamic_test_linking === true ? rebuilt(workshop) : workshop;
}

// src/checks/proofs/vacuity/confirm.ts
var TRIPWIRE = "assert(false);";
function withTripwires(text, statements) {
  const insertions = statements.flatMap((statement) => [
    { at: startOf(statement), text: `{ ${TRIPWIRE} ` },
    { at: endOf(statement), text: " }" }
  ]);
  return insertions.sort((a, b) => b.at - a.at || b.text.length - a.text.length).reduce((edited, { at: at2, text: added }) => edited.slice(0, at2) + added + edited.slice(at2), text);
}
async function withFailingAssertions(tests, workshop) {
  if (tests.length === 0) return /* @__PURE__ */ new Map();
  workshop.context.progress("Checking whether any input reaches the assertions");
  const statements = [
    ...new Set(tests.flatMap((test) => assertionsOf(ownCode(test, workshop.context.project))))
  ];
  for (const file of new Set(statements.map(fileOf))) {
    const inFile = statements.filter((statement) => fileOf(statement) === file);
    replaceFile(workshop.folder, join2(workshop.folder, file.path), withTripwires(file.text, inFile));
  }
  const edited = await rebuilt(workshop);
  const examined = "errors" in edited ? [] : await examine(tests, edited);
  return new Map(
    examined.flatMap((each) => "verdict" in each ? [[each.test.id, each.verdict]] : [])
  );
}

// src/checks/proofs/prove-tests.ts
var OUT_OF_TIME = "the time budget ran out";
var placeOf = (node2) => ({ file: fileOf(node2).path, line: lineRange(node2).line });
function unproved({ kind, id, callable }, reason = OUT_OF_TIME) {
  return { kind, subject: id, status: "unknown", reason, ...placeOf(callable.node) };
}
function unlessOutOfTime(work) {
  return work.catch((error) => {
    if (error instanceof BudgetSpent) return void 0;
    throw error;
  });
}
function lineOf(test, trail, { context }) {
  const bodies = ownCode(test, context.project).flatMap(({ body }) => body?.statements ?? []);
  return test.ready.places.firstIn(trail, bodies);
}
function withVacuity(proof, test, edited, project) {
  if (edited?.suspects.length) return proof;
  const [first = test.callable.node] = assertionsOf(ownCode(test, project));
  const place = placeOf(first);
  if (edited?.status === "proved") {
    return {
      ...proof,
      ...place,
      status: "vacuous",
      reason: `no input reaches the assertion on line ${place.line}`
    };
  }
  const reason = edited?.status === "bounded" ? `no input within the bounds reaches its assertions (${edited.reason ?? ""})` : "no input fails, but none was seen to reach its assertions";
  return { ...proof, ...place, status: "unknown", reason };
}
function toProof(test, verdict, workshop) {
  const { status, reason, notes, seconds, rejectedAt } = verdict;
  const place = rejectedAt && lineOf(test, rejectedAt, workshop);
  const where = place ? ` on line ${place.line}` : "";
  return { ...unproved(test), ...place, status, reason: reason && reason + where, notes, seconds };
}
function withReplays(proof, verdict, replays, workshop) {
  const failed = replays.find(({ failure }) => failure !== void 0);
  if (!failed) return proof;
  const { test, suspect } = failed;
  const reason = failed.failure || "an assertion failed";
  if (!verdict.suspects.includes(suspect)) {
    return { ...proof, status: "unknown", reason: `Forge fails an input that the model passes: ${reason}` };
  }
  const counterexample = counterexampleOf(test, suspect, reason);
  return { ...proof, ...lineOf(test, suspect.trail, workshop), status: "refuted", reason, counterexample };
}
function trialsOf(test, { suspects, witness }) {
  const inputs = witness === void 0 ? suspects : [...suspects, { calls: [], data: witness, trail: [] }];
  return inputs.map((suspect) => ({ test, suspect }));
}
async function proveTests(tests, workshop) {
  const examined = await unlessOutOfTime(examine(tests, workshop));
  if (!examined) return tests.map((test) => unproved(test));
  const judged = examined.filter((each) => "verdict" in each);
  const trials = judged.flatMap(({ test, verdict }) => trialsOf(test, verdict));
  const failures = await unlessOutOfTime(replay(trials, workshop));
  const replays = trials.map((trial, index) => ({ ...trial, failure: failures?.[index] }));
  const doubtful = judged.filter(({ verdict }) => verdict.avoidsAssertions).map(({ test }) => test);
  const edited = await unlessOutOfTime(withFailingAssertions(doubtful, workshop));
  return examined.map((each) => {
    if ("problem" in each) return unproved(each.test, each.problem);
    const { test, verdict } = each;
    if (!failures && verdict.suspects.length > 0) {
      return unproved(test, `${OUT_OF_TIME} before Forge could try an input that may fail`);
    }
    const own = replays.filter((trial) => trial.test === test);
    const proof = withReplays(toProof(test, verdict, workshop), verdict, own, workshop);
    const isInDoubt = verdict.avoidsAssertions && proof.status === verdict.status;
    return isInDoubt ? withVacuity(proof, test, edited?.get(test.id), workshop.context.project) : proof;
  });
}

// src/checks/proofs/sanity/findings.ts
var SECONDS_EACH = 10;
var SHARE_BESIDE_TESTS = 0.25;
var FAULTS = {
  "always-reverts": { rule: ALWAYS_REVERTS, says: "reverts for every input, caller and state." },
  "no-effect": {
    rule: NO_EFFECT,
    says: "can never change storage, call out or log: whenever it succeeds, it has done nothing."
  }
};
function jobFor2({ contract, callable, shouldAct, ignoresLengths }, workshop) {
  const compiled = compiledOf(contract, workshop);
  const fragment = compiled && fragmentOf(compiled, abiSignature(callable));
  const loopBound = workshop.context.config.proofs["loop-bound"];
  return fragment ? [{ kind: "function", runtime: compiled.runtime, fragment, loopBound, shouldAct, ignoresLengths }] : [];
}
function draftsFor(callable, results) {
  const [first = "undecided"] = results;
  const fault = results.every((each) => each === first) ? FAULTS[first] : void 0;
  if (!fault) return [];
  const { line } = lineRange(callable.node);
  const file = fileOf(callable.node);
  const { id: rule, severity } = fault.rule;
  const draft = {
    finding: {
      rule,
      severity,
      file: file.path,
      line,
      endLine: line,
      message: `\`${callable.name}\` ${fault.says}`
    },
    scope: [contractAround(callable.node)?.name ?? "", `${callable.name}(${parameterKey(callable)})`],
    subject: callable.name
  };
  return isSuppressed(draft, directivesIn(file)) ? [] : [draft];
}
async function checkSanity(functions, workshop, besideTests) {
  const { context, budget, z3 } = workshop;
  const callables = shareOf([...new Set(functions.map(({ callable }) => callable))], context.shard);
  const planned = functions.filter(({ callable }) => callables.includes(callable)).flatMap((each) => jobFor2(each, workshop).map((job) => ({ callable: each.callable, job })));
  if (planned.length === 0) return {};
  const outcomes = await runJobs(
    planned.map(({ job }) => job),
    {
      worker: "prove",
      z3,
      budget: besideTests ? startBudget(budget.secondsLeft() * SHARE_BESIDE_TESTS) : budget,
      maxSeconds: SECONDS_EACH,
      wantsMoreTime: () => false
    }
  );
  const results = outcomes.map((outcome) => "result" in outcome ? outcome.result : "undecided");
  const resultsOf = (callable) => results.filter((_, index) => planned[index]?.callable === callable);
  const drafts = callables.flatMap((callable) => draftsFor(callable, resultsOf(callable)));
  const undecided = callables.filter((callable) => resultsOf(callable).includes("undecided")).length;
  const reason = `Sanity was left undecided for ${undecided} of ${plural(callables.length, "changed function")}.`;
  return {
    findings: fingerprinted(configured(context.config, drafts)),
    ...undecided > 0 && { state: { status: "pass", reason } }
  };
}

// src/checks/proofs/prove.ts
function blockersOf(proofs, failOn) {
  return proofs.filter(({ status }) => failOn.includes(status)).map(({ subject, status, file, line }) => ({
    id: `proof:${status}:${subject}`,
    check: "proofs",
    kind: "proof",
    message: `\`${memberName(subject)}\` is ${status === "unknown" ? "not proved" : status}.`,
    file,
    line
  }));
}
function runnable(tests, workshop) {
  const { context, config } = workshop;
  const isWanted = testFilter(testFilters(context), config);
  return tests.filter(
    ({ suite, callable: { name }, signature }) => isWanted({ file: below(context.project, suite.file.path), contract: suite.name, name, signature }) && compiledOf(suite, workshop)
  );
}
function hollowHandlers(tests, proofs, { context, program }) {
  const changed = context.change.files.map(({ path }) => path);
  const edited = program.withImporters(
    changed.filter((path) => program.workspace.roleOf(context.project, path) === "test")
  );
  const concerned = new Set(tests.filter(({ suite }) => edited.has(suite.file.path)).map(({ id }) => id));
  const notes = proofs.filter(({ subject }) => concerned.has(subject)).flatMap(
    ({ notes: said = [], file, line }) => said.map((message) => ({ level: "info", message, file, line }))
  );
  return [...new Map(notes.map((note) => [note.message, note])).values()];
}
function buildFailure({ errors }) {
  return ["The project does not build.", ...errors.slice(0, 3).map(({ detail }) => detail)].join("\n");
}
function unbuilt(build, context, blocks) {
  if (!blocks && context.config.checks.includes("gas")) return skipped("The project does not build.");
  return { state: { status: "error", reason: buildFailure(build) } };
}
async function prove(context, work, limits, failOn) {
  const workshop = await unlessOutOfTime(openWorkshop(context, limits));
  if (!workshop) {
    const proofs2 = shareOf(work.tests, context.shard).map((test) => unproved(test));
    const state = {
      status: "skipped",
      reason: "The time budget ran out during the build.",
      incomplete: true
    };
    return { state, proofs: proofs2, blockers: blockersOf(proofs2, failOn) };
  }
  if ("errors" in workshop) return unbuilt(workshop, context, failOn.length > 0);
  const wanted = runnable(work.tests, workshop);
  if (wanted.length + work.functions.length === 0)
    return skipped("No fuzz test or invariant matches the filters.");
  const tests = shareOf(wanted, context.shard);
  const sanity = await checkSanity(work.functions, workshop, tests.length > 0);
  if (tests.length > 0) context.progress(`Proving ${plural(tests.length, "test")}`);
  const proofs = await proveTests(tests, workshop);
  const notes = hollowHandlers(tests, proofs, workshop);
  return {
    ...sanity,
    proofs,
    notes,
    blockers: blockersOf(proofs, failOn),
    tools: { forge: workshop.forgeVersion }
  };
}

export {
  testFilter,
  buildFailure,
  prove
};
