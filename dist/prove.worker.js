import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  CHEATCODES,
  CONSOLE,
  CREATE2_FACTORY,
  selectorOf
} from "./chunks/chunk-GLHIXFS6.js";
import {
  isDeploymentOf
} from "./chunks/chunk-BMFZDE3B.js";
import {
  DEFAULT_LENGTHS,
  OUT_OF_TIME,
  Oracle,
  argumentShapes,
  bytesOf,
  codeSizeAt,
  encodeValues,
  explore,
  isPrecompile,
  isStream,
  mergeBranches,
  shrinkModel
} from "./chunks/chunk-3K2BYYVR.js";
import {
  ADDRESS_BITS,
  Code,
  EMPTY_ACCOUNT,
  ETHER_BITS,
  HASH_RANGE,
  Model,
  ONE,
  State,
  Store,
  TARGET,
  UNKNOWN_ENVIRONMENT,
  ZERO,
  accountAt,
  add,
  all,
  and,
  any,
  arbitraryCall,
  arbitraryState,
  atMost,
  betweenTransactions,
  bytesEqual,
  bytesOfHex,
  bytesOfWord,
  constant,
  cut,
  declareUnhashed,
  differs,
  div,
  eq,
  freshSymbol,
  hexOf,
  immediateSize,
  implies,
  isFlag,
  isNegative,
  isZero,
  ite,
  lt,
  magnitude,
  mul,
  or,
  productOverflows,
  scale,
  sliceBytes,
  slt,
  sub,
  subterms,
  symbol,
  truthy,
  unsupported,
  withAccount,
  wordAt,
  wordOfBytes,
  wordsOf
} from "./chunks/chunk-WFWWGWDQ.js";
import {
  FunctionFragment,
  SigningKey,
  at,
  getAddress,
  keccak256,
  serveJobs,
  toBeHex
} from "./chunks/chunk-VPWGRXLV.js";
import "./chunks/chunk-N6BWF33C.js";
import "./chunks/chunk-V4IVLPUQ.js";
import "./chunks/chunk-QH77N5Y2.js";
import "./chunks/chunk-7MLTYY76.js";
import "./chunks/chunk-4PRHNRLW.js";
import "./chunks/chunk-OH24K5ET.js";
import "./chunks/chunk-35PUR3DK.js";
import {
  plural
} from "./chunks/chunk-RNFZID4C.js";
import "./chunks/chunk-AIMSYHQJ.js";
import "./chunks/chunk-T33RERRH.js";
import "./chunks/chunk-LZQXQOPJ.js";

// src/checks/proofs/cheatcodes/state.ts
var NO_CHEATS = {
  pranks: [],
  expectedLogs: [],
  mocks: [],
  clamps: [],
  wallets: [],
  signatures: []
};
function update(state, changes) {
  state.extension = { ...state.extension, ...changes };
}
var textBytes = (text) => [...Buffer.from(text)];
var encodedBytes = (bytes) => encodeValues([{ kind: "bytes", type: "bytes", bytes }]);
var answer = (...words) => ({
  success: true,
  data: words.flatMap((word) => bytesOfWord(word))
});
var CHEATCODE_ERROR = bytesOfHex("eeaa9e6f");
function refusal(why) {
  return { success: false, data: [...CHEATCODE_ERROR, ...encodedBytes(textBytes(why))] };
}
var FAILED_ASSERTION = refusal("assertion failed");
var REJECTION = { success: false, data: textBytes("FOUNDRY::ASSUME") };

// src/checks/proofs/explore/inputs.ts
function enumsInRange(parameter, value, sizes) {
  const { type = "", internalType = "", components = [] } = parameter;
  if (value.kind === "list") {
    const element = { ...parameter, type: type.replace(/\[\d*\]$/, "") };
    return all(
      value.items.map(
        (item, index) => enumsInRange(type === "tuple" ? at(components, index) : element, item, sizes)
      )
    );
  }
  const size = sizes.get(internalType.replace(/\[.*/, ""));
  return value.kind === "word" && size !== void 0 ? lt(value.word, constant(size)) : ONE;
}
function inputsOf(fragment, enumSizes, prefix, lengths = DEFAULT_LENGTHS) {
  const { inputs = [] } = fragment;
  const selector = bytesOfHex(FunctionFragment.from(fragment).selector);
  const { shapes, bound } = argumentShapes(inputs, lengths, prefix);
  const calls = shapes.map(({ values, data }) => ({
    data: [...selector, ...data],
    isWellFormed: all(values.map((value, index) => enumsInRange(at(inputs, index), value, enumSizes)))
  }));
  return { calls, bound };
}

// src/checks/proofs/explore/clamps.ts
var CONNECTIVES = { and, eq, lt };
function restated(condition, of, instead) {
  if (condition === of) return instead;
  const connect = isFlag(condition) ? CONNECTIVES[condition.kind] : void 0;
  const operand = (index) => restated(at(condition.args, index), of, instead);
  return connect ? connect(operand(0), operand(1)) : condition;
}
function isWrapping(choice, raw) {
  const parts = subterms([choice], (part) => part !== raw && (part.kind === "ite" || part.kind === "sum"));
  return choice.kind === "ite" && parts.some((part) => part !== raw && (part.kind === "mod" || part.kind === "slice"));
}
function standInForClamp(state, value, returns) {
  const { path } = state;
  const [test, ...sides] = value.kind === "ite" ? value.args : [];
  const side = sides.findIndex(
    (raw2, index) => raw2.kind !== "constant" && isWrapping(at(sides, 1 - index), raw2)
  );
  if (!test || side < 0) return value;
  const [raw, isInRange] = [at(sides, side), side === 0 ? test : isZero(test)];
  const landsInRange = restated(isInRange, raw, value);
  if (landsInRange === isInRange || !path.decide(landsInRange)) return value;
  const standIn = symbol(`clamped ${value.id}`);
  path.conditions = path.conditions.filter(
    (condition) => condition !== landsInRange && condition !== returns
  );
  path.assume(restated(isInRange, raw, standIn));
  const clamp = { isUnwrapped: eq(standIn, raw), definition: and(returns, eq(standIn, value)) };
  const others = state.extension.clamps.filter(({ definition }) => definition !== clamp.definition);
  update(state, { clamps: [...others, clamp] });
  return standIn;
}
function exactConditions({ path, extension }) {
  return [...path.conditions, ...extension.clamps.map(({ definition }) => definition)];
}
async function solveExactly(oracle, state, seconds, condition = ONE) {
  const { path, extension } = state;
  const loose = await oracle.solve([...path.conditions, condition], path.hint, seconds);
  if (loose.status !== "sat" || extension.clamps.length === 0) return loose;
  const exact = [...exactConditions(state), condition];
  const unwrapped = extension.clamps.map(({ isUnwrapped }) => isUnwrapped);
  const easy = await oracle.glance([...path.conditions, condition, ...unwrapped], loose.model);
  return oracle.solve(exact, easy.status === "sat" ? easy.model : loose.model, seconds);
}

// src/checks/proofs/explore/ledger.ts
var FIRST_TRY_SECONDS = 2;
var MOST_SUSPECTS = 4;
var MOST_GUESSES = 20;
var NOT_REPLAYED = "an input fails in the model but not on Forge, so it rests on gas, a key or another value that is not modelled";
var isMadeUp = (term) => term.kind === "symbol" && (term.args.length > 0 || term.name.includes("#"));
var Ledger = class {
  constructor(oracle) {
    this.oracle = oracle;
  }
  oracle;
  suspects = [];
  guesses = [];
  bounds = /* @__PURE__ */ new Set();
  /** Why part of the search could not be done. */
  gaps = /* @__PURE__ */ new Set();
  outOfTime = false;
  isSettled = false;
  postponed = [];
  /** Records a path that was cut short, unless no input takes it. */
  async noteCut(run) {
    const reasons = run.kind === "bound" ? this.bounds : this.gaps;
    if (run.kind === "unknown" && run.timedOut && this.oracle.budget.secondsLeft() === 0)
      this.outOfTime = true;
    else if (!reasons.has(run.reason)) {
      if ((await solveExactly(this.oracle, run.state, FIRST_TRY_SECONDS)).status !== "unsat")
        reasons.add(run.reason);
    }
  }
  /** Keeps an input for Forge to try, on a path that the model could not finish. It casts no doubt. */
  async guess({ state, describe }) {
    if (this.guesses.length >= MOST_GUESSES) return;
    const verdict = await solveExactly(this.oracle, state, FIRST_TRY_SECONDS);
    if (verdict.status === "sat")
      this.guesses.push(describe(shrinkModel(exactConditions(state), verdict.model)));
  }
  async follow(lead, seconds = FIRST_TRY_SECONDS) {
    const { state, condition, preferred = ONE, describe } = lead;
    if (condition === ZERO || this.isSettled) return;
    const conditions = [...exactConditions(state), condition];
    const verdict = await solveExactly(this.oracle, state, seconds, condition);
    if (verdict.status === "unknown") {
      if (!verdict.timedOut) this.gaps.add(verdict.reason);
      else if (Number.isFinite(seconds)) this.postponed.push(lead);
      else this.outOfTime = true;
    }
    if (verdict.status !== "sat") return;
    const nicer = await this.oracle.glance([...conditions, preferred], verdict.model);
    const model = nicer.status === "sat" ? shrinkModel([...conditions, preferred], nicer.model) : shrinkModel(conditions, verdict.model);
    this.suspects.push(describe(model));
    this.isSettled = this.suspects.length >= MOST_SUSPECTS || !subterms(conditions).some(isMadeUp);
  }
  /** Gives the questions that were put off all the time there is. */
  async catchUp() {
    for (const lead of this.postponed.splice(0)) await this.follow(lead, Infinity);
  }
  /** Why the result is `unknown` unless Forge confirms a suspect; undefined when nothing is left open but time. */
  get doubt() {
    if (this.gaps.size > 0) return [...this.gaps].slice(0, 3).join("; ");
    return this.suspects.length > 0 ? NOT_REPLAYED : void 0;
  }
};

// src/checks/proofs/cheatcodes/arguments.ts
var Arguments = class _Arguments {
  constructor(data, path) {
    this.data = data;
    this.path = path;
  }
  data;
  path;
  word(index) {
    return wordAt(this.data, 32 * index);
  }
  selector(index) {
    return sliceBytes(this.data, 32 * index, 4);
  }
  size(index) {
    const size = this.path.length(this.word(index), "a cheatcode's argument");
    return size <= this.data.length ? size : unsupported("a cheatcode with malformed arguments");
  }
  /** The length of a dynamic value, and what follows it. */
  dynamic(index) {
    const rest = this.data.slice(this.size(index));
    return [new _Arguments(rest, this.path).size(0), rest.slice(32)];
  }
  bytes(index) {
    const [length, content] = this.dynamic(index);
    return sliceBytes(content, 0, length);
  }
  /** A value of any type that cheatcodes compare, as a list of byte strings. */
  parts(index, type) {
    if (type === "bytes" || type === "string") return [this.bytes(index)];
    if (!type.endsWith("[]")) return [sliceBytes(this.data, 32 * index, 32)];
    const [length, content] = this.dynamic(index);
    const elements = new _Arguments(content, this.path);
    return Array.from({ length }, (_, position) => elements.parts(position, type.slice(0, -2))).flat();
  }
};

// src/checks/proofs/cheatcodes/signing.ts
var CURVE_ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;
var KEYLESS_BELOW = constant(1n << 64n);
var isKnown = (...terms) => terms.every(({ kind }) => kind === "constant");
var hex = (known) => toBeHex(known.min, 32);
var addressOf = (publicKey) => constant(BigInt(`0x${keccak256(`0x${publicKey.slice(4)}`).slice(-40)}`));
var isValidKey = (key) => and(truthy(key), lt(key, constant(CURVE_ORDER)));
function walletOf(key, others) {
  const address = isKnown(key) ? addressOf(SigningKey.computePublicKey(hex(key))) : symbol("address of key", 160, [key]);
  const distinct = others.map((other) => eq(eq(key, other.key), eq(address, other.address)));
  return { wallet: { key, address }, facts: all([atMost(KEYLESS_BELOW, address), ...distinct]) };
}
function sign({ key, address: signer }, digest) {
  if (isKnown(key, digest)) {
    const { v: v2, r: r2, s: s2 } = new SigningKey(hex(key)).sign(hex(digest));
    return {
      signature: { signer, digest, v: constant(v2), r: constant(BigInt(r2)), s: constant(BigInt(s2)) },
      facts: ONE
    };
  }
  const part = (name, width) => symbol(`signature ${name}`, width, [key, digest]);
  const [v, r, s] = [add(constant(27), part("v", 1)), part("r", 256), part("s", 255)];
  return {
    signature: { signer, digest, v, r, s },
    facts: all([isValidKey(r), truthy(s), atMost(s, constant(CURVE_ORDER / 2n))])
  };
}
function recoverKnown({ digest, v, r, s }) {
  if (v.min !== 27n && v.min !== 28n) return ZERO;
  const isHigh = s.min > CURVE_ORDER / 2n && s.min < CURVE_ORDER;
  const low = isHigh ? { v: 55n - v.min, s: toBeHex(CURVE_ORDER - s.min, 32) } : { v: v.min, s: hex(s) };
  try {
    return addressOf(SigningKey.recoverPublicKey(hex(digest), { ...low, r: hex(r) }));
  } catch {
    return ZERO;
  }
}
function areApart(a, b) {
  if (a.kind === "hash" && b.kind === "hash") return differs(a, b);
  return all([0n, CURVE_ORDER, -CURVE_ORDER].map((gap) => differs(sub(a, b), constant(gap))));
}
function recover(given, made) {
  const { digest, v, r, s } = given;
  if (isKnown(digest, v, r, s)) return { signer: recoverKnown(given), facts: ONE };
  const stranger = symbol("ecrecover", 160, [digest, v, r, s]);
  const isSame = (other) => all([eq(v, other.v), eq(r, other.r), eq(s, other.s)]);
  const isWellFormed = all([atMost(sub(v, constant(27)), ONE), isValidKey(r), isValidKey(s)]);
  const matched = (rest, other) => ite(and(isSame(other), eq(digest, other.digest)), other.signer, rest);
  const forgeries = made.map(
    (other) => implies(
      and(isSame(other), areApart(digest, other.digest)),
      and(differs(stranger, other.signer), truthy(stranger))
    )
  );
  return { signer: made.reduce(matched, ite(isWellFormed, stranger, ZERO)), facts: all(forgeries) };
}

// src/checks/proofs/cheatcodes/built-ins.ts
var [ECRECOVER, SHA256, IDENTITY, P256_VERIFY] = [1n, 2n, 4n, 0x100n];
var P256_INPUT_SIZE = 160;
var SALT_SIZE = 32;
function leaveToForge(state, why) {
  update(state, { isWorthTrying: true });
  cut(why);
}
function recoverSigner(state, input) {
  const given = {
    digest: wordAt(input, 0),
    v: wordAt(input, 32),
    r: wordAt(input, 64),
    s: wordAt(input, 96)
  };
  const { signer, facts } = recover(given, state.extension.signatures);
  state.path.assume(facts);
  return state.path.decide(signer) ? answer(signer) : answer();
}
function callPrecompile(state, address, input, last) {
  if (address === ECRECOVER) return recoverSigner(state, input);
  if (address === SHA256 || address === IDENTITY) return void 0;
  const answersNothing = address === P256_VERIFY ? input.length !== P256_INPUT_SIZE : address > last;
  if (answersNothing) return answer();
  return leaveToForge(state, {
    kind: "unknown",
    reason: `the precompile at address ${address} is not modelled`
  });
}
function strayIntoFactory(state, { to, data }) {
  if (to.kind === "constant" || !state.path.decide(eq(to, constant(CREATE2_FACTORY)))) return void 0;
  if (data.length < SALT_SIZE) return { success: false, data: [] };
  return leaveToForge(state, { kind: "bound", reason: "addresses other than Forge's CREATE2 factory" });
}

// src/checks/proofs/cheatcodes/assertions.ts
var NUMBERS = ["uint256", "int256"];
var SINGLES = [...NUMBERS, "bool", "address", "bytes32", "string", "bytes"];
var HUNDRED_PERCENT = constant(10n ** 18n);
function equal(args, type) {
  const [left, right] = [args.parts(0, type), args.parts(1, type)];
  return left.length === right.length ? all(left.map((part, index) => bytesEqual(part, at(right, index)))) : ZERO;
}
function less(args, type, first) {
  return (type === "int256" ? slt : lt)(args.word(first), args.word(1 - first));
}
function distance(args, type) {
  const [left, right] = [args.word(0), args.word(1)];
  return ite(less(args, type, 0), sub(right, left), sub(left, right));
}
function isRelativelyNear(args, type) {
  const [gap, right] = [distance(args, type), args.word(1)];
  const size = type === "int256" ? ite(isNegative(right), scale(-1n, right), right) : right;
  return {
    holds: ite(isZero(right), isZero(gap), atMost(div(mul(gap, HUNDRED_PERCENT), size), args.word(2))),
    beyond: productOverflows(gap, HUNDRED_PERCENT)
  };
}
function comparisons(type) {
  return [
    ["assertLt", [], (args) => ({ holds: less(args, type, 0) })],
    ["assertGt", [], (args) => ({ holds: less(args, type, 1) })],
    ["assertGe", [], (args) => ({ holds: isZero(less(args, type, 0)) })],
    ["assertLe", [], (args) => ({ holds: isZero(less(args, type, 1)) })],
    ["assertApproxEqAbs", ["uint256"], (args) => ({ holds: atMost(distance(args, type), args.word(2)) })],
    ["assertApproxEqRel", ["uint256"], (args) => isRelativelyNear(args, type)]
  ];
}
function equalities(type) {
  return [
    ["assertEq", [], (args) => ({ holds: equal(args, type) })],
    ["assertNotEq", [], (args) => ({ holds: isZero(equal(args, type)) })]
  ];
}
function binary(types, family) {
  return types.flatMap(
    (type) => family(type).map(([name, extra, claim]) => [name, [type, type, ...extra], claim])
  );
}
var inDecimals = ([name, parameters, claim]) => [
  `${name}Decimal`,
  [...parameters, "uint256"],
  claim
];
var ROWS = [
  ["assertTrue", ["bool"], (args) => ({ holds: truthy(args.word(0)) })],
  ["assertFalse", ["bool"], (args) => ({ holds: isZero(args.word(0)) })],
  ...binary([...SINGLES, ...SINGLES.map((type) => `${type}[]`)], equalities),
  ...binary(NUMBERS, comparisons),
  ...[...binary(NUMBERS, equalities), ...binary(NUMBERS, comparisons)].map(inDecimals)
];
var ASSERTIONS = new Map(
  ROWS.flatMap(
    ([name, parameters, claim]) => [parameters, [...parameters, "string"]].map((types) => [`${name}(${types.join()})`, claim])
  )
);

// src/checks/proofs/cheatcodes/logs.ts
var FLAGS = 4;
function expectEmit(flags, hasEmitter) {
  return ({ state, args, caller: { depth } }) => {
    const checks = [
      true,
      ...Array.from({ length: FLAGS }, (_, index) => index >= flags || state.path.decide(args.word(index)))
    ];
    const expected = { depth, checks, emitter: hasEmitter ? args.word(flags) : void 0, isFound: false };
    update(state, { expectedLogs: [...state.extension.expectedLogs, expected] });
    return answer();
  };
}
var LOGS = {
  "expectEmit()": expectEmit(0, false),
  "expectEmit(address)": expectEmit(0, true),
  "expectEmit(bool,bool,bool,bool)": expectEmit(FLAGS, false),
  "expectEmit(bool,bool,bool,bool,address)": expectEmit(FLAGS, true)
};
function matches({ checks, emitter }, pattern, log) {
  if (log.topics.length !== pattern.topics.length) return ZERO;
  return all([
    ...log.topics.map((topic, index) => checks[index] ? eq(topic, at(pattern.topics, index)) : ONE),
    checks[FLAGS] ? bytesEqual(log.data, pattern.data) : ONE,
    emitter ? eq(emitter, constant(log.address)) : ONE
  ]);
}
function noteLog(state, log) {
  const { expectedLogs } = state.extension;
  const next = expectedLogs.findLast(({ pattern }) => !pattern) ?? expectedLogs.find(({ isFound }) => !isFound);
  if (!next) return;
  if (!next.pattern && log.topics.length === 0) unsupported("`expectEmit` of an anonymous event");
  const changed = next.pattern ? { ...next, isFound: state.path.decide(matches(next, next.pattern, log)) } : { ...next, pattern: log };
  update(state, { expectedLogs: expectedLogs.map((each) => each === next ? changed : each) });
}
function settleLogs(state, { kind, depth }) {
  const { expectedLogs } = state.extension;
  const isStatic = kind === "staticcall" || state.frames.at(-1)?.isStatic === true;
  if (isStatic || kind.startsWith("create") || !expectedLogs.some((each) => each.depth === depth))
    return void 0;
  if (expectedLogs.some(({ isFound }) => !isFound)) return refusal("log != expected log");
  update(state, { expectedLogs: [] });
  return void 0;
}

// src/checks/proofs/cheatcodes/mocks.ts
function mockCall(success, hasValue, bySelector) {
  return ({ state, args }) => {
    const callee = args.word(0);
    const address = state.path.concrete(callee, "the address of a mock");
    const position = hasValue ? 2 : 1;
    const mock = {
      callee,
      value: hasValue ? args.word(1) : void 0,
      data: bySelector ? args.selector(position) : args.bytes(position),
      result: { success, data: args.bytes(position + 1) }
    };
    if (accountAt(state.world, address).code.bytes.length === 0) {
      state.world = withAccount(state.world, address, { code: new Code([0]) });
    }
    const rank = ({ data, value }) => 2 * data.length + Number(value !== void 0);
    update(state, { mocks: [mock, ...state.extension.mocks].sort((a, b) => rank(b) - rank(a)) });
    return answer();
  };
}
var MOCKS = {
  ...Object.fromEntries(
    ["mockCall", "mockCallRevert"].flatMap(
      (name) => ["bytes", "bytes4", "uint256,bytes", "uint256,bytes4"].map((middle) => [
        `${name}(address,${middle},bytes)`,
        mockCall(name === "mockCall", middle.startsWith("uint256"), middle.endsWith("bytes4"))
      ])
    )
  ),
  "clearMockedCalls()": ({ state }) => {
    update(state, { mocks: [] });
    return answer();
  }
};
function mockedResult({ path, extension }, { kind, to, data, value }) {
  if (kind.startsWith("create")) return void 0;
  const mock = extension.mocks.find((each) => {
    const paysAsMocked = !each.value ? ONE : kind === "delegatecall" ? ZERO : eq(each.value, value);
    return path.decide(
      all([eq(to, each.callee), bytesEqual(data.slice(0, each.data.length), each.data), paysAsMocked])
    );
  });
  if (mock && kind === "call" && path.decide(value)) unsupported("a mocked call that sends ether");
  return mock?.result;
}

// src/checks/proofs/cheatcodes/pranks.ts
function prankAt({ extension }, depth) {
  return extension.pranks.findLast((prank2) => prank2.depth <= depth);
}
function setPrank(state, depth, prank2) {
  const others = state.extension.pranks.filter((each) => each.depth !== depth);
  update(state, { pranks: (prank2 ? [...others, prank2] : others).sort((a, b) => a.depth - b.depth) });
}
function prank(isSingle, setsOrigin) {
  return ({ state, args, caller: { depth, from } }) => {
    const current = prankAt(state, depth);
    if (current && (!current.isUsed || current.isSingle !== isSingle))
      return refusal("cannot override a prank");
    const origin = setsOrigin ? args.word(1) : void 0;
    const formerOrigin = state.environment.origin;
    setPrank(state, depth, {
      depth,
      prankster: from,
      sender: args.word(0),
      origin,
      formerOrigin,
      isSingle,
      isUsed: false
    });
    if (!isSingle) update(state, { startedPrank: true });
    return answer();
  };
}
var PRANKS = {
  "prank(address)": prank(true, false),
  "prank(address,address)": prank(true, true),
  "startPrank(address)": prank(false, false),
  "startPrank(address,address)": prank(false, true),
  "stopPrank()": ({ state, caller }) => {
    setPrank(state, caller.depth);
    return answer();
  }
};
function underPrank(state, message) {
  const current = prankAt(state, message.depth);
  if (!current || !state.path.decide(eq(message.from, current.prankster))) return message;
  const isDirect = current.depth === message.depth;
  if (current.origin) state.environment = { ...state.environment, origin: current.origin };
  if (isDirect || current.origin) setPrank(state, current.depth, { ...current, isUsed: true });
  return isDirect ? { ...message, from: current.sender } : message;
}
function endPrank(state, { depth }) {
  const current = prankAt(state, depth);
  if (current?.depth !== depth) return;
  state.environment = { ...state.environment, origin: current.formerOrigin };
  if (current.isSingle) setPrank(state, depth);
}

// src/checks/proofs/cheatcodes/reverts.ts
var ERROR_STRING = bytesOfHex("08c379a0");
var BLANK_ANSWER = { success: true, data: new Array(8192).fill(0) };
var BLANK_CREATION = { success: true, data: [], created: ONE };
function expectRevert(read) {
  return ({ state, args, caller }) => {
    if (state.extension.expectedRevert) return refusal("a revert is expected already");
    update(state, { expectedRevert: { ...read(args), depth: caller.depth } });
    return answer();
  };
}
var REVERTS = {
  "expectRevert()": expectRevert(() => ({})),
  "expectRevert(bytes)": expectRevert((args) => ({ data: args.bytes(0) })),
  "expectRevert(bytes4)": expectRevert((args) => ({ data: args.selector(0) })),
  "expectRevert(address)": expectRevert((args) => ({ reverter: args.word(0) })),
  "expectRevert(bytes,address)": expectRevert((args) => ({ data: args.bytes(0), reverter: args.word(1) })),
  "expectRevert(bytes4,address)": expectRevert((args) => ({
    data: args.selector(0),
    reverter: args.word(1)
  })),
  "expectPartialRevert(bytes4)": expectRevert((args) => ({ data: args.selector(0), isPartial: true })),
  "expectPartialRevert(bytes4,address)": expectRevert((args) => ({
    data: args.selector(0),
    reverter: args.word(1),
    isPartial: true
  })),
  "assumeNoRevert()": ({ state, caller }) => {
    if (state.extension.assumedNotToRevert !== void 0) return refusal("no revert is assumed already");
    update(state, { assumedNotToRevert: caller.depth });
    return answer();
  }
};
function carries(data, text) {
  const start = 4 + 64;
  if (data.length < start + text.length) return ZERO;
  return all([
    any([ERROR_STRING, CHEATCODE_ERROR].map((selector) => bytesEqual(data.slice(0, 4), selector))),
    eq(wordAt(data, 4), constant(32)),
    eq(wordAt(data, 36), constant(text.length)),
    bytesEqual(sliceBytes(data, start, text.length), text)
  ]);
}
function isAsExpected({ data, isPartial, reverter, revertedBy }, actual) {
  const fromReverter = reverter && revertedBy ? eq(reverter, revertedBy) : ONE;
  if (!data) return fromReverter;
  return and(
    fromReverter,
    any([bytesEqual(isPartial ? actual.slice(0, 4) : actual, data), carries(actual, data)])
  );
}
function settleReverts(state, message, result, allowsInternal) {
  const { expectedRevert, assumedNotToRevert = -1 } = state.extension;
  const creates = message.kind.startsWith("create");
  if (!creates && message.depth <= assumedNotToRevert) {
    update(state, { assumedNotToRevert: void 0 });
    return result.success ? result : REJECTION;
  }
  if (!expectedRevert) return void 0;
  if (creates && expectedRevert.reverter)
    unsupported("`expectRevert` from a given address during a creation");
  const expected = {
    ...expectedRevert,
    revertedBy: expectedRevert.revertedBy ?? (result.success ? void 0 : message.to)
  };
  if (message.depth > expected.depth) {
    update(state, { expectedRevert: expected });
    return void 0;
  }
  const isMet = !result.success && (allowsInternal || message.depth === expected.depth) && state.path.decide(isAsExpected(expected, bytesOf(state.path, result.data)));
  update(state, { expectedRevert: void 0 });
  if (!isMet) return refusal("the call did not revert as expected");
  return creates ? BLANK_CREATION : BLANK_ANSWER;
}

// src/checks/proofs/cheatcodes/values.ts
function withKey(signs) {
  return ({ state, args }) => {
    if (!state.path.decide(isValidKey(args.word(0)))) return refusal("not a private key");
    const { wallets, signatures } = state.extension;
    const { wallet, facts } = walletOf(args.word(0), wallets);
    state.path.assume(facts);
    if (!wallets.some(({ key }) => key === wallet.key)) update(state, { wallets: [...wallets, wallet] });
    if (!signs) return answer(wallet.address);
    const { signature, facts: signed } = sign(wallet, args.word(1));
    state.path.assume(signed);
    update(state, { signatures: [...signatures, signature] });
    return answer(signature.v, signature.r, signature.s);
  };
}
function toString(format) {
  return ({ state, args }) => {
    const word = args.word(0);
    if (word.kind === "constant") return { success: true, data: encodedBytes(textBytes(format(word.value))) };
    update(state, { hasStandInText: true });
    return { success: true, data: encodedBytes(bytesOfWord(freshSymbol("text"))) };
  };
}
var nothing = () => answer();
var someGas = () => answer(freshSymbol("gas used", 64));
var VALUES = {
  "addr(uint256)": withKey(false),
  "sign(uint256,bytes32)": withKey(true),
  "toString(uint256)": toString(String),
  "toString(int256)": toString((word) => String(BigInt.asIntN(256, word))),
  "toString(bool)": toString((word) => String(word !== 0n)),
  "toString(address)": toString((word) => getAddress(toBeHex(word, 20))),
  "toString(bytes32)": toString((word) => toBeHex(word, 32)),
  "label(address,string)": nothing,
  "pauseGasMetering()": nothing,
  "resumeGasMetering()": nothing,
  "startSnapshotGas(string)": nothing,
  "stopSnapshotGas()": someGas,
  "snapshotGasLastCall(string)": someGas
};

// src/checks/proofs/cheatcodes/world.ts
var FAILED_SLOT = wordOfBytes(sliceBytes(textBytes("failed"), 0, 32));
function setter(field, bits = 256) {
  return ({ state, args }) => {
    const value = args.word(0);
    if (bits < 256 && !state.path.decide(lt(value, constant(1n << BigInt(bits))))) {
      unsupported(`a \`${field}\` of more than ${bits} bits`);
    }
    state.environment = { ...state.environment, [field]: value };
    return answer();
  };
}
function getter(field) {
  return ({ state }) => answer(state.environment[field]);
}
function accountToChange({ state: { path }, args }, cheatcode) {
  if (path.decide(isPrecompile(args.word(0)))) unsupported(`\`${cheatcode}\` on a precompile`);
  return path.concrete(args.word(0), `the address given to \`${cheatcode}\``);
}
function store(state, address, slot, value) {
  const storage = accountAt(state.world, address).storage.write(slot, value);
  state.world = withAccount(state.world, address, { storage });
  const { failedAfter, jumps } = state.extension;
  if (address === CHEATCODES) update(state, { failedAfter: failedAfter ?? jumps });
}
var WORLD = {
  "warp(uint256)": setter("timestamp"),
  "roll(uint256)": setter("number"),
  "fee(uint256)": setter("baseFee", 64),
  "chainId(uint256)": setter("chainId", 64),
  "txGasPrice(uint256)": setter("gasPrice", 64),
  "coinbase(address)": setter("coinbase"),
  "prevrandao(bytes32)": setter("prevrandao"),
  "prevrandao(uint256)": setter("prevrandao"),
  "getBlockTimestamp()": getter("timestamp"),
  "getBlockNumber()": getter("number"),
  "getChainId()": getter("chainId"),
  "deal(address,uint256)": ({ state, args }) => {
    state.world = { ...state.world, balances: state.world.balances.write(args.word(0), args.word(1)) };
    return answer();
  },
  "load(address,bytes32)": ({ state: { world, path }, args }) => {
    const [address, slot] = [args.word(0), args.word(1)];
    if (path.decide(isPrecompile(address))) unsupported("`load` on a precompile");
    const candidates = [...world.accounts].filter(
      ([known]) => path.known(eq(address, constant(known))) !== false
    );
    return answer(
      candidates.reduce(
        (rest, [known, { storage }]) => ite(eq(address, constant(known)), storage.read(slot, path), rest),
        ZERO
      )
    );
  },
  "store(address,bytes32,bytes32)": (use) => {
    store(use.state, accountToChange(use, "store"), use.args.word(1), use.args.word(2));
    return answer();
  },
  "etch(address,bytes)": (use) => {
    const [address, bytes] = [accountToChange(use, "etch"), use.args.bytes(1)];
    if (typeof bytes[0] === "object" || bytes[0] === 239) unsupported("`etch` of unknown or delegated code");
    use.state.world = withAccount(use.state.world, address, { code: new Code(bytes) });
    return answer();
  }
};

// src/checks/proofs/cheatcodes/catalogue.ts
function assertion(claim) {
  return ({ state, args, settings }) => {
    const { holds, beyond } = claim(args);
    if (beyond && state.path.decide(beyond)) unsupported("a relative difference that overflows");
    if (state.path.decide(holds)) return answer();
    if (settings.assertionsRevert) return FAILED_ASSERTION;
    store(state, CHEATCODES, FAILED_SLOT, ONE);
    return answer();
  };
}
var BY_SIGNATURE = {
  "assume(bool)": ({ state, args }) => state.path.decide(args.word(0)) ? answer() : REJECTION,
  ...Object.fromEntries([...ASSERTIONS].map(([signature, claim]) => [signature, assertion(claim)])),
  ...PRANKS,
  ...REVERTS,
  ...LOGS,
  ...MOCKS,
  ...WORLD,
  ...VALUES
};
var MODELLED = new Map(
  Object.entries(BY_SIGNATURE).map(([signature, run]) => [
    selectorOf(signature),
    { name: signature.replace(/\(.*/, ""), run }
  ])
);

// src/checks/proofs/cheatcodes/hooks.ts
var STAND_IN_TEXT = "the cheatcode `toString` is not modelled for a value that depends on the input";
var BOUND_LOG = "Bound result";
function callCheatcode(state, message, model) {
  const { to, data } = message;
  if (data.length < 4) return refusal("no such cheatcode");
  const selector = `0x${hexOf(state.path.concrete(wordOfBytes(data.slice(0, 4)), "the choice of a cheatcode"), 4)}`;
  const cheatcode = MODELLED.get(selector);
  if (!cheatcode)
    return to.kind === "constant" ? model.otherCheatcode(selector) : refusal("no such cheatcode");
  const args = new Arguments(data.slice(4), state.path);
  const result = cheatcode.run({ state, caller: message, args, settings: model.settings });
  if (/^(assert|expect)/.test(cheatcode.name)) update(state, { metAssertion: true });
  return result;
}
function logsBound({ to, data }) {
  const text = Buffer.from(data.map((byte) => typeof byte === "number" ? byte : 0));
  return to === constant(CONSOLE) && text.includes(BOUND_LOG);
}
function withoutTransients(world) {
  const { transient } = EMPTY_ACCOUNT;
  return {
    ...world,
    accounts: new Map([...world.accounts].map(([address, each]) => [address, { ...each, transient }]))
  };
}
function afterCall(state, message, result, settings) {
  const instead = settleReverts(state, message, result, settings.allowInternalExpectRevert);
  endPrank(state, message);
  if (settings.isolate && message.depth === 1 && message.kind !== "delegatecall")
    state.world = withoutTransients(state.world);
  return instead ?? settleLogs(state, message) ?? result;
}
function beforeCall(state, message, model) {
  const { path, extension } = state;
  if (extension.hasStandInText) {
    if (!logsBound(message)) cut({ kind: "unknown", reason: STAND_IN_TEXT });
    update(state, { hasStandInText: false });
  }
  const isTo = (address) => path.decide(eq(message.to, constant(address)));
  if (message.kind !== "delegatecall" && isTo(CHEATCODES)) return callCheatcode(state, message, model);
  if (message.value === ZERO && isTo(CONSOLE)) return answer();
  const known = mockedResult(state, message) ?? strayIntoFactory(state, message);
  return known ? afterCall(state, message, known, model.settings) : underPrank(state, message);
}
function forgeHooks(model) {
  return {
    beforeCall: (state, message) => beforeCall(state, message, model),
    afterCall: (state, message, result) => afterCall(state, message, result, model.settings),
    onLog: noteLog,
    onPrecompile: (state, address, input) => callPrecompile(state, address, input, model.lastPrecompile)
  };
}

// src/checks/proofs/explore/start.ts
var LEAVES_NO_TRACE = new RegExp(
  [
    "^(assert|env|parse|read|write|serialize|get|to[A-Z]|compute|keyExists|is[A-Z]|sign(Compact|P256)?$)",
    "^(record|(start|stop)(Mapping|StateDiff)Recording|stopAndReturn|expect(Revert|PartialRevert|Emit))",
    "^((start|stop)?[sS]napshot|revertTo|delete\\w*Snapshot|(pause|resume|reset)(GasMetering|Tracing))",
    "^((start|stop)?[pP]rank|(re)?setNonce\\w*|(create|remove|close|copy)(Dir|File)|eip712\\w*)$",
    "^(warp|roll|fee|chainId|coinbase|prevrandao|difficulty|txGasPrice|blobBaseFee|blobhashes|setBlockhash)$",
    "^(addr|assume|label|load|store|etch|deal|deployCode|loadAllocs|cloneAccount|dumpState|accesses|skip)$",
    "^(createWallet|deriveKey|rememberKeys?|publicKeyP256|allowCheatcodes|makePersistent|rpcUrl)$",
    "^(ffi|tryFfi|exists|projectRoot|setEnv|split|trim|replace|indexOf|contains)$"
  ].join("|")
);
var MOCKING = /^(mockCall|mockCallRevert|clearMockedCalls)$/;
function worldOf(accounts) {
  const listed = [...accounts];
  return {
    accounts: new Map(
      listed.map(([address, { code, nonce, storage }]) => [
        address,
        { code: new Code(bytesOfHex(code)), nonce, storage: Store.of(storage), transient: new Store() }
      ])
    ),
    balances: Store.of(
      new Map(listed.flatMap(([address, { balance }]) => balance > 0n ? [[address, balance]] : []))
    )
  };
}
function environmentOf(values) {
  const known = Object.entries(values).map(([name, value]) => [name, constant(value)]);
  return { ...UNKNOWN_ENVIRONMENT, ...Object.fromEntries(known) };
}
function pranksOf({ prank: prank2, address, environment }) {
  if (!prank2) return [];
  const origin = prank2.origin === environment.origin ? void 0 : constant(prank2.origin);
  const [prankster, sender, formerOrigin] = [
    constant(address),
    constant(prank2.sender),
    constant(environment.origin)
  ];
  return [
    { depth: 1, prankster, sender, origin, formerOrigin, isSingle: prank2.isSingle, isUsed: prank2.isUsed }
  ];
}
function cheatcodeName({ cheatcodeNames }, selector) {
  return MODELLED.get(selector)?.name ?? cheatcodeNames.get(selector) ?? selector;
}
function startOf(job) {
  const { start, settings } = job;
  if (settings.unmodelled !== void 0)
    return `its inline setting \`${settings.unmodelled}\` is not modelled`;
  const state = new State(worldOf(start.accounts), environmentOf(start.environment), {
    ...NO_CHEATS,
    pranks: pranksOf(start)
  });
  for (const { data } of start.calls.filter(({ to, success }) => to === CHEATCODES && success)) {
    const name = cheatcodeName(job, data.slice(0, 10));
    const mocking = MOCKING.test(name) ? MODELLED.get(data.slice(0, 10)) : void 0;
    if (!mocking && !LEAVES_NO_TRACE.test(name))
      return `its \`setUp\` uses the cheatcode \`${name}\`, which is not modelled`;
    const caller = { from: constant(start.address), depth: 1 };
    mocking?.run({ state, settings, caller, args: new Arguments(bytesOfHex(data.slice(10)), state.path) });
  }
  return state;
}

// src/checks/proofs/explore/hashes.ts
var PUSH32 = 127;
var INITIAL_BALANCE = (1n << 96n) - 1n;
var NEAR = 1n << 64n;
var unexplained = [];
function declareConstants(code) {
  for (let pc = 0; pc < Math.min(code.bytes.length, code.decodedTo); pc++) {
    const opcode = code.bytes[pc];
    const pushed = opcode === PUSH32 ? code.immediate(pc, 32) : void 0;
    if (pushed?.kind === "constant" && unexplained.every((slot) => magnitude(slot - pushed.value) > NEAR)) {
      declareUnhashed(pushed.value);
    }
    pc += immediateSize(opcode);
  }
}
function recordedAnswers({ calls }) {
  const unused = calls.filter(({ to }) => to === CHEATCODES);
  return (selector) => {
    const position = unused.findIndex(({ data }) => data.startsWith(selector));
    const [call] = position < 0 ? [] : unused.splice(position, 1);
    return call ? { success: call.success, data: bytesOfHex(call.output) } : answer();
  };
}
function beforeDeployment({ start, deployment }) {
  const given = [
    CHEATCODES,
    CREATE2_FACTORY,
    start.sender,
    ...deployment.flatMap(({ target }) => target ?? [])
  ];
  const accounts = new Map([...start.accounts].filter(([address]) => given.includes(address)));
  const initCode = deployment.find(({ kind, target }) => kind === "deploy" && target === void 0)?.data ?? "0x";
  const tester = { code: initCode, nonce: 1n, balance: INITIAL_BALANCE, storage: /* @__PURE__ */ new Map() };
  return new State(
    worldOf(accounts.set(start.address, tester)),
    environmentOf(start.initialEnvironment),
    NO_CHEATS
  );
}
async function rehearse(job, oracle) {
  const { start, settings, deployment, loopBound } = job;
  const hooks = forgeHooks({
    settings,
    lastPrecompile: start.lastPrecompile,
    otherCheatcode: recordedAnswers(start)
  });
  async function call(state2, data) {
    const transaction = { from: constant(start.sender), to: constant(start.address), value: ZERO, data };
    for await (const ending of explore(state2, transaction, { oracle, loopBound, hooks })) {
      if (ending.kind === "success" && !isStream(ending.data))
        return { state: ending.state, output: ending.data };
    }
    return void 0;
  }
  const constructed = await call(beforeDeployment(job), []);
  const setUp = deployment.find(({ kind }) => kind === "enter");
  if (!constructed || !setUp) return constructed?.state.world;
  const { state, output } = constructed;
  state.world = withAccount(state.world, start.address, { code: new Code(output) });
  return (await call(state, bytesOfHex(setUp.data)))?.state.world;
}
var rehearsed = /* @__PURE__ */ new Set();
async function learnHashes(job, state, oracle) {
  if (rehearsed.has(job.suite)) return;
  const slots = [...job.start.accounts.values()].flatMap(({ storage }) => [...storage.keys()]);
  const hashed = slots.filter((slot) => slot >= HASH_RANGE.min);
  const world = hashed.length > 0 ? await rehearse(job, oracle) : void 0;
  if (oracle.budget.secondsLeft() === 0) return;
  const written = new Set(
    [...world?.accounts.values() ?? []].flatMap(({ storage }) => storage.writtenSlots())
  );
  unexplained.push(...hashed.filter((slot) => !written.has(constant(slot))));
  for (const [address, { code }] of state.world.accounts)
    if (address !== job.start.address) declareConstants(code);
  rehearsed.add(job.suite);
}

// src/checks/proofs/explore/runner.ts
var LONGEST_TRAIL = 400;
function trailOf({ extension }) {
  const trail = /* @__PURE__ */ new Set();
  for (let jump = extension.failedAfter ?? extension.jumps; jump && trail.size < LONGEST_TRAIL; jump = jump.earlier) {
    trail.add(jump.pc);
  }
  return [...trail];
}
var Runner = class {
  constructor(job, oracle, assertions = /* @__PURE__ */ new Set()) {
    this.job = job;
    this.oracle = oracle;
    this.assertions = assertions;
    const otherCheatcode = (selector) => cut({ kind: "unknown", reason: `the cheatcode \`${cheatcodeName(job, selector)}\` is not modelled` });
    const forge = forgeHooks({
      settings: job.settings,
      lastPrecompile: job.start.lastPrecompile,
      otherCheatcode
    });
    this.hooks = {
      ...forge,
      onJump: (state, frame) => {
        this.onJump(state, frame);
      },
      afterCall(state, message, result) {
        if (result.created) declareConstants(accountAt(state.world, result.created.min).code);
        return forge.afterCall?.(state, message, result);
      }
    };
  }
  job;
  oracle;
  assertions;
  hooks;
  onJump(state, frame) {
    const { pc, address, message } = frame;
    const isTestCode = address === this.job.start.address && message.to.min === address;
    mergeBranches(state, frame, {
      isBarrier: (each) => isTestCode && this.assertions.has(each),
      rewrite: (value, returns) => standInForClamp(state, value, returns)
    });
    const { jumps, metAssertion } = state.extension;
    if (!isTestCode) return;
    update(state, {
      jumps: { pc, earlier: jumps },
      metAssertion: metAssertion === true || this.assertions.has(pc)
    });
  }
  judge(ending) {
    const { state } = ending;
    if ("reason" in ending) return ending;
    const { expectedRevert, expectedLogs, assumedNotToRevert, hasStandInText } = state.extension;
    if (hasStandInText) return { state, kind: "unknown", reason: STAND_IN_TEXT };
    const data = isStream(ending.data) ? [] : ending.data;
    const reverted = ending.kind === "revert";
    const mayBeExpected = expectedRevert && reverted && this.job.settings.allowInternalExpectRevert;
    if (reverted && (assumedNotToRevert !== void 0 || !expectedRevert && bytesEqual(data, REJECTION.data) === ONE)) {
      return { state, kind: "rejected" };
    }
    const isAmiss = reverted || expectedRevert !== void 0 || expectedLogs.some(({ isFound }) => !isFound);
    const revertedBy = expectedRevert?.revertedBy ?? constant(this.job.start.address);
    const reverts = mayBeExpected ? isZero(isAsExpected({ ...expectedRevert, revertedBy }, data)) : isAmiss ? ONE : ZERO;
    const flagged = truthy(accountAt(state.world, CHEATCODES).storage.read(FAILED_SLOT, state.path));
    return { state, kind: "finished", reverts, fails: or(reverts, flagged), data };
  }
  async *send(start, transaction) {
    const exploration = { oracle: this.oracle, loopBound: this.job.loopBound, hooks: this.hooks };
    for await (const ending of explore(start, { ...transaction, value: ZERO }, exploration))
      yield this.judge(ending);
  }
  /** Calls a test or an invariant. Under `legacy_assertions` Forge then asks it whether it `failed()`. */
  async *enter(start, data) {
    const call = { from: constant(this.job.start.sender), to: constant(this.job.start.address) };
    for await (const run of this.send(start, { ...call, data })) {
      if (run.kind !== "finished" || run.fails === ONE || !this.job.settings.legacyAssertions) {
        yield run;
        continue;
      }
      for await (const asked of this.send(run.state, { ...call, data: bytesOfHex(selectorOf("failed()")) })) {
        const admits = asked.kind === "finished" && asked.reverts === ZERO ? truthy(wordAt(asked.data, 0)) : ZERO;
        yield asked.kind === "finished" ? { ...run, state: asked.state, fails: or(run.fails, admits) } : asked;
      }
    }
  }
};

// src/checks/proofs/invariants/seen.ts
function changesIn(store2) {
  return store2.writtenSlots().sort((a, b) => a.id - b.id).map((slot) => [slot, store2.read(slot)]).filter(([slot, value]) => value !== store2.initial(slot)).flat();
}
var codeNumbers = /* @__PURE__ */ new WeakMap();
var nextNumber = 0;
function identity(object) {
  if (!codeNumbers.has(object)) codeNumbers.set(object, nextNumber++);
  return `#${codeNumbers.get(object) ?? 0}`;
}
function partsOf({ world, environment, extension }) {
  const { pranks, mocks, wallets, signatures } = extension;
  const block = Object.values(environment).filter((value) => typeof value === "object");
  return [
    ...[...world.accounts].flatMap(([address, { code, nonce, storage }]) => [
      `${identity(code)} ${nonce}`,
      constant(address),
      ...code.bytes.some((byte) => typeof byte === "object") ? wordsOf(code.bytes) : [],
      ...changesIn(storage)
    ]),
    "balances",
    ...changesIn(world.balances),
    ...block,
    ...pranks.flatMap((prank2) => [identity(prank2), prank2.sender, prank2.origin ?? ""]),
    ...mocks.flatMap((mock) => [
      identity(mock),
      mock.value ?? "",
      ...wordsOf(mock.data),
      ...wordsOf(mock.result.data)
    ]),
    ...wallets.map(({ key }) => key),
    ...signatures.map(({ r }) => r)
  ];
}
function unknownsIn(terms) {
  return subterms(terms).flatMap((term) => term.kind === "symbol" ? term.name : []);
}
function conditionsOn(terms, conditions) {
  const unknowns = new Set(unknownsIn(terms));
  const rest = new Map(conditions.map((condition) => [condition, unknownsIn([condition])]));
  const bearing = /* @__PURE__ */ new Set();
  for (let size = -1; size < bearing.size; ) {
    size = bearing.size;
    for (const [condition, names] of rest) {
      if (!names.some((name) => unknowns.has(name))) continue;
      for (const name of names) unknowns.add(name);
      bearing.add(condition);
      rest.delete(condition);
    }
  }
  return bearing;
}
var SeenStates = class {
  seen = /* @__PURE__ */ new Map();
  keys = /* @__PURE__ */ new WeakMap();
  /** False if the state holds just what its parent did, or what another did under no more conditions. */
  admit(state, parent) {
    const parts = partsOf(state);
    const key = parts.map((part) => typeof part === "string" ? part : part.id).join();
    if (parent && this.keys.get(parent) === key) return false;
    const [conditions, { hint }] = [exactConditions(state), state.path];
    const earlier = this.seen.get(key) ?? [];
    if (earlier.some((needed) => [...needed].every((condition) => conditions.includes(condition))))
      return false;
    const terms = parts.filter((part) => typeof part !== "string");
    this.seen.set(key, [
      ...earlier,
      hint.satisfies(conditions) ? conditionsOn(terms, conditions) : new Set(conditions)
    ]);
    this.keys.set(state, key);
    return true;
  }
};

// src/checks/proofs/invariants/sequence.ts
var ORDINARY_ADDRESSES_FROM = constant(65536);
function senderNamed(name, { senders, excludedSenders }) {
  const [only] = senders;
  if (only !== void 0 && senders.length === 1) return { sender: constant(only), isAllowed: ONE };
  const sender = symbol(`${name}sender`, ADDRESS_BITS);
  const isAllowed = senders.length > 0 ? any(senders.map((each) => eq(sender, constant(each)))) : all([
    isZero(isPrecompile(sender)),
    ...excludedSenders.map((each) => differs(sender, constant(each)))
  ]);
  return { sender, isAllowed };
}
function targetsIn({ world }, { campaign, start }) {
  const created = [...world.accounts].filter(
    ([address]) => (start.accounts.get(address)?.code ?? "0x") === "0x"
  );
  const added = created.flatMap(([address, { code }]) => {
    const deployed = new Model().hexOf(code.bytes);
    const found = campaign.creatable.find(({ runtime }) => isDeploymentOf(runtime, deployed));
    return found?.fragments.map((fragment) => ({ address, contract: found.contract, fragment })) ?? [];
  });
  return [...campaign.targets, ...added];
}
function leadOf({ state, calls }, condition, job, data) {
  const rules = calls.map(({ isAllowed }) => isAllowed);
  const needed = [...exactConditions(state).filter((each) => !rules.includes(each)), condition];
  const describe = (model) => {
    let unpranked = model;
    const described = calls.map(({ target, sender, data: calldata, startsPrank }) => {
      const tried = sender.kind === "symbol" ? unpranked.with([[sender, job.start.address]]) : void 0;
      const senderMatters = !tried?.satisfies(needed) || job.start.prank !== void 0;
      if (tried && !senderMatters) unpranked = tried;
      return {
        target,
        sender: model.valueOf(sender),
        senderMatters,
        startsPrank,
        data: `0x${model.hexOf(calldata)}`
      };
    });
    return { calls: described, data, trail: data === void 0 ? [] : trailOf(state) };
  };
  const isOrdinary = ({ sender }) => all([atMost(ORDINARY_ADDRESSES_FROM, sender), isZero(codeSizeAt(state.world, sender))]);
  return {
    state,
    condition,
    describe,
    preferred: job.campaign.senders.length > 0 ? ONE : all(calls.map(isOrdinary))
  };
}

// src/checks/proofs/invariants/search.ts
var LENGTHS = { arrays: [0, 1, 2], bytes: [0, 32] };
var MOST_STATES = 2e4;
var INVALID = 254;
var ASSERTION_PANIC = [...bytesOfHex("4e487b71"), ...bytesOfWord(ONE)];
function isFailedAssertion(data, { failedAt }, target) {
  if (failedAt?.address === target.address && failedAt.code.bytes[failedAt.pc] === INVALID) return ONE;
  return any([ASSERTION_PANIC, FAILED_ASSERTION.data].map((each) => bytesEqual(data, each)));
}
var nameOf = ({ contract, fragment }) => `\`${contract.slice(contract.lastIndexOf(":") + 1)}.${fragment.name ?? ""}\``;
var Search = class {
  constructor(job, oracle) {
    this.job = job;
    this.oracle = oracle;
    this.runner = new Runner(job, oracle);
    this.invariants = job.fragments.map((fragment) => ({
      selector: FunctionFragment.from(fragment).selector,
      ledger: new Ledger(oracle),
      depth: -1
    }));
  }
  job;
  oracle;
  runner;
  seen = new SeenStates();
  invariants;
  /** The targets that were seen to succeed, or that were not tried in full. */
  working = /* @__PURE__ */ new Set();
  get open() {
    return this.invariants.filter(({ ledger }) => !ledger.isSettled && !ledger.outOfTime);
  }
  async check({ state, calls }) {
    for (const { selector, ledger } of this.open) {
      for await (const run of this.runner.enter(state, bytesOfHex(selector))) {
        if (run.kind === "finished")
          await ledger.follow(leadOf({ state: run.state, calls }, run.fails, this.job, selector));
        else if (run.kind !== "rejected") await ledger.noteCut(run);
        if (ledger.isSettled) break;
      }
    }
  }
  /** The sequence as it stands after one more call, unless that call reverts or is cut short. */
  async after(run, { state: before, calls }, call) {
    const { state } = run;
    const longer = {
      state,
      calls: [...calls, { ...call, startsPrank: state.extension.startedPrank === true }]
    };
    if (run.kind === "rejected") return void 0;
    if (run.kind !== "finished" || run.reverts !== ONE) this.working.add(call.target);
    if (run.kind !== "finished") {
      for (const { ledger } of this.open) await ledger.noteCut(run);
      return void 0;
    }
    if (run.reverts !== ZERO) {
      const { settings, assertionsBreak } = this.job;
      const breaks = settings.failOnRevert ? run.reverts : assertionsBreak ? isFailedAssertion(run.data, state, call.target) : ZERO;
      for (const { ledger } of breaks === ZERO ? [] : this.open)
        await ledger.follow(leadOf(longer, breaks, this.job));
      return void 0;
    }
    state.world = betweenTransactions(state.world);
    state.environment = { ...state.environment, origin: before.environment.origin };
    update(state, { jumps: void 0, startedPrank: false, expectedLogs: [] });
    return longer;
  }
  async *extensions(sequence) {
    for (const target of targetsIn(sequence.state, this.job)) {
      const { selector } = FunctionFragment.from(target.fragment);
      const isRepeat = (call) => call.target.address === target.address && call.target.fragment === target.fragment;
      const name = `${target.address.toString(36)}.${selector}.${sequence.calls.filter(isRepeat).length}.`;
      const { sender, isAllowed } = senderNamed(name, this.job.campaign);
      const { calls, bound } = inputsOf(target.fragment, this.job.enumSizes, name, LENGTHS);
      if (bound !== void 0) {
        this.working.add(target);
        for (const { ledger } of this.open) ledger.bounds.add(bound);
      }
      for (const { data, isWellFormed } of calls) {
        const from = sequence.state.fork();
        for (const condition of [isAllowed, isWellFormed]) from.path.assume(condition);
        from.environment = { ...from.environment, origin: sender };
        for await (const run of this.runner.send(from, {
          from: sender,
          to: constant(target.address),
          data
        })) {
          const longer = await this.after(run, sequence, { target, sender, isAllowed, data });
          if (this.open.length === 0) return;
          if (longer && this.seen.admit(longer.state, sequence.state)) yield longer;
        }
      }
    }
  }
  async finish(depth) {
    for (const invariant of this.open) {
      await invariant.ledger.catchUp();
      if (!invariant.ledger.outOfTime) invariant.depth = depth;
    }
  }
  async run(start) {
    let level = [{ state: start, calls: [] }];
    this.seen.admit(start);
    await this.check({ state: start, calls: [] });
    await this.finish(0);
    for (let depth = 1; depth <= this.job.depth && level.length <= MOST_STATES; depth++) {
      const next = [];
      for (const sequence of level) {
        if (this.open.length === 0) break;
        for await (const longer of this.extensions(sequence)) {
          await this.check(longer);
          if (depth < this.job.depth && next.length <= MOST_STATES) next.push(longer);
        }
      }
      await this.finish(depth);
      level = next;
    }
    return this.invariants.map((invariant) => this.verdictOf(invariant));
  }
  verdictOf({ ledger, depth }) {
    const { suspects, doubt, outOfTime, bounds } = ledger;
    const { campaign, settings } = this.job;
    if (doubt !== void 0) return { status: "unknown", reason: doubt, suspects };
    if (depth < Math.min(1, this.job.depth))
      return { status: "unknown", reason: OUT_OF_TIME.reason, suspects, outOfTime };
    if (campaign.unidentified !== void 0)
      return {
        status: "unknown",
        reason: `no built contract has the code of its target ${toBeHex(campaign.unidentified, 20)}`,
        suspects
      };
    if (campaign.targets.length === 0)
      return { status: "vacuous", reason: "there is no function for it to call", suspects };
    const idle = depth === 0 ? [] : campaign.targets.filter((target) => !this.working.has(target));
    const names = [...new Set(idle.map(nameOf))].join(", ");
    if (idle.length === campaign.targets.length) {
      return { status: "vacuous", reason: `every function that it calls always reverts: ${names}`, suspects };
    }
    const limits = [
      `sequences of up to ${plural(depth, "call")}${outOfTime ? ", when the time ran out" : ""}`,
      ...bounds,
      ...settings.hasDelays ? ["no delays between calls"] : []
    ];
    const notes = idle.length > 0 && depth === this.job.depth ? [
      `${names} always ${idle.length === 1 ? "reverts" : "revert"} in sequences of up to ${plural(depth, "call")}.`
    ] : void 0;
    return { status: "bounded", reason: limits.join("; "), notes, suspects, outOfTime };
  }
};

// src/checks/proofs/sanity/examine-function.ts
var SECONDS_FOR_A_PATH = 2;
var HOOKS = {
  onJump: (state, frame) => {
    mergeBranches(state, frame);
  },
  // The callee may call back, as in a flash loan, and so leave anything behind.
  afterOutsideCall({ outgoing }, { kind, world }) {
    if (kind === "staticcall") return world;
    const unknown = (name, width) => Store.unknown(`${name} after call ${outgoing.length}`, width);
    const changed = withAccount(world, TARGET, {
      storage: unknown("storage"),
      transient: unknown("transient")
    });
    return { ...changed, balances: unknown("balance", ETHER_BITS) };
  }
};
function effectOf({ world, logs, outgoing, path }) {
  const { storage, transient } = accountAt(world, TARGET);
  if (logs.length + transient.writtenSlots().length > 0 || outgoing.some(({ kind }) => kind !== "staticcall"))
    return ONE;
  return any(storage.writtenSlots().map((slot) => differs(storage.read(slot, path), storage.initial(slot))));
}
async function examineFunction(job, oracle) {
  const { runtime, fragment, loopBound, shouldAct, ignoresLengths } = job;
  const immutables = runtime.immutables.map((starts, index) => ({
    value: symbol(`immutable ${index}`),
    starts
  }));
  const start = arbitraryState({ code: runtime.hex, immutables, libraries: [] }, void 0);
  const { calls, bound } = inputsOf(fragment, /* @__PURE__ */ new Map(), "arg");
  let [isComplete, succeeds] = [bound === void 0 || ignoresLengths, false];
  for (const { data } of calls) {
    for await (const { kind, state } of explore(start, arbitraryCall(data), {
      oracle,
      loopBound,
      hooks: HOOKS
    })) {
      if (kind === "revert") continue;
      const statusOf = async (condition) => (await oracle.solve([...state.path.conditions, condition], state.path.hint, SECONDS_FOR_A_PATH)).status;
      const taken = await statusOf(ONE);
      if (taken === "unsat") continue;
      const acts = kind !== "success" ? "unknown" : shouldAct ? await statusOf(effectOf(state)) : taken;
      if (acts === "sat") return "sane";
      isComplete &&= acts === "unsat" && taken === "sat";
      succeeds = true;
    }
  }
  if (!isComplete) return "undecided";
  return succeeds ? "no-effect" : "always-reverts";
}

// src/checks/proofs/explore/fuzz-test.ts
var WITNESS_SECONDS = 2;
var Witnesses = class {
  constructor(oracle) {
    this.oracle = oracle;
  }
  oracle;
  /** Calldata that passes, if possible by way of an assertion. */
  data;
  meetsAssertion = false;
  /** A path passes that the solver could neither find an input for nor rule out. */
  isUndecided = false;
  rejectedAt;
  async consider(state, data, meetsAssertion) {
    if (this.meetsAssertion || this.data !== void 0 && !meetsAssertion) return;
    const verdict = await solveExactly(this.oracle, state, WITNESS_SECONDS);
    if (verdict.status === "unknown") this.isUndecided = true;
    if (verdict.status !== "sat") return;
    this.data = `0x${verdict.model.hexOf(data)}`;
    this.meetsAssertion = meetsAssertion;
  }
};
function verdictOf(ledger, witnesses) {
  const { doubt, outOfTime } = ledger;
  const suspects = [...ledger.suspects, ...ledger.guesses];
  const bounds = [...ledger.bounds].join("; ");
  if (doubt !== void 0) return { status: "unknown", reason: doubt, suspects };
  if (outOfTime) return { status: "unknown", reason: OUT_OF_TIME.reason, suspects, outOfTime };
  if (witnesses.data !== void 0) {
    const passes = { suspects, witness: witnesses.data, avoidsAssertions: !witnesses.meetsAssertion };
    return bounds === "" ? { status: "proved", ...passes } : { status: "bounded", reason: bounds, ...passes };
  }
  if (witnesses.isUndecided)
    return { status: "unknown", reason: "no input fails, but none was found that passes", suspects };
  if (bounds !== "")
    return { status: "unknown", reason: `no input within the bounds passes (${bounds})`, suspects };
  return {
    status: "vacuous",
    reason: "no input gets past the assumption",
    suspects,
    rejectedAt: witnesses.rejectedAt
  };
}
async function exploreTest(job, start, oracle) {
  const runner = new Runner(job, oracle, new Set(job.assertions));
  const [ledger, witnesses] = [new Ledger(oracle), new Witnesses(oracle)];
  const { calls, bound } = inputsOf(job.fragment, job.enumSizes, "arg");
  if (bound !== void 0) ledger.bounds.add(bound);
  let furthest = -1;
  for (const { data, isWellFormed } of calls) {
    const from = start.fork();
    from.path.assume(isWellFormed);
    for await (const run of runner.enter(from, data)) {
      const { state } = run;
      const describe = (model) => ({
        calls: [],
        data: `0x${model.hexOf(data)}`,
        trail: trailOf(state)
      });
      if (state.extension.isWorthTrying) await ledger.guess({ state, describe });
      if (run.kind === "finished") {
        await ledger.follow({ state, condition: run.fails, describe });
        if (run.fails.min === 0n)
          await witnesses.consider(state, data, !job.assertions || state.extension.metAssertion === true);
      } else if (run.kind !== "rejected") await ledger.noteCut(run);
      else if (state.steps > furthest) [furthest, witnesses.rejectedAt] = [state.steps, trailOf(state)];
      if (ledger.isSettled || ledger.outOfTime) return verdictOf(ledger, witnesses);
    }
  }
  if (ledger.gaps.size === 0) await ledger.catchUp();
  ledger.outOfTime ||= witnesses.data === void 0 && oracle.budget.secondsLeft() === 0;
  return verdictOf(ledger, witnesses);
}

// src/checks/proofs/explore/work.ts
async function verdictsFor(job, oracle) {
  const start = startOf(job);
  if (typeof start === "string") {
    const subjects = job.kind === "test" ? [job.fragment] : job.fragments;
    return subjects.map(() => ({ status: "unknown", reason: start, suspects: [] }));
  }
  await learnHashes(job, start, oracle);
  return job.kind === "test" ? [await exploreTest(job, start, oracle)] : new Search(job, oracle).run(start);
}
async function doJob(job, solver, budget) {
  const oracle = new Oracle(solver, budget);
  if (job.kind === "function") return examineFunction(job, oracle);
  const began = performance.now();
  const verdicts = await verdictsFor(job, oracle);
  const seconds = Math.round(performance.now() - began) / 1e3;
  return verdicts.map((verdict) => ({ ...verdict, seconds }));
}

// src/checks/proofs/prove.worker.ts
serveJobs(doJob);
