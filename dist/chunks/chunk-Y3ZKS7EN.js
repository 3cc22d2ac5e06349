import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  FILTER_NAMES
} from "./chunk-YIAD5JCJ.js";
import {
  memoize
} from "./chunk-2JAULNR7.js";
import {
  require_picomatch
} from "./chunk-X2OZJ5YZ.js";
import {
  coerce_exports
} from "./chunk-DJFC4Y46.js";
import {
  boolean,
  number,
  object,
  string
} from "./chunk-35PUR3DK.js";
import {
  UserError,
  messageOf
} from "./chunk-T33RERRH.js";
import {
  __toESM
} from "./chunk-LZQXQOPJ.js";

// src/forge/test-rules.ts
var import_picomatch = __toESM(require_picomatch(), 1);
var flag = (fallback) => boolean().catch(fallback);
var delay = number().catch(0);
var settings = object({
  invariant: object({
    fail_on_revert: flag(false),
    call_override: flag(false),
    max_time_delay: delay,
    max_block_delay: delay
  }),
  allow_internal_expect_revert: flag(false),
  assertions_revert: flag(true),
  legacy_assertions: flag(false),
  isolate: flag(false)
});
var gasLimit = coerce_exports.number().positive().catch(2 ** 30);
var INLINE_SETTING = /forge-config:\s*([\w-]+)\.([\w.-]+)\s*=\s*(\S+)/g;
var HARMLESS = /^(fuzz|invariant)\.|^gas_limit$/;
function testSettings(config, profile, comments) {
  const written = comments.flatMap((comment) => [...comment.matchAll(INLINE_SETTING)]);
  const values = new Map(
    ["default", profile].flatMap((wanted) => written.filter(([, given]) => given === wanted)).map(([, , key = "", value = ""]) => [key.replaceAll("-", "_"), value])
  );
  const inline = new Map([...values].map(([key, value]) => [key, !/^"?(false|0)\b/.test(value)]));
  const { invariant, ...general } = settings.parse(config);
  const isOn = (key) => inline.get(key) ?? general[key];
  const isOnForInvariants = (key) => inline.get(`invariant.${key}`) ?? Boolean(invariant[key]);
  return {
    failOnRevert: isOnForInvariants("fail_on_revert"),
    allowInternalExpectRevert: isOn("allow_internal_expect_revert"),
    assertionsRevert: isOn("assertions_revert"),
    legacyAssertions: isOn("legacy_assertions"),
    isolate: isOn("isolate"),
    codeSizeLimit: config.code_size_limit ?? void 0,
    overridesCalls: isOnForInvariants("call_override"),
    evmVersion: string().catch("").parse(config.evm_version),
    gasLimit: gasLimit.parse(values.get("gas_limit")?.replaceAll(/["_]/g, "") ?? config.gas_limit),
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

// src/forge/source-map.ts
var [PUSH1, PUSH32] = [96, 127];
function mapInstructions(code, sourceMap) {
  const instructions = [];
  let [pc, start, length, source] = [0, 0, 0, -1];
  let jump = "-";
  for (const entry of sourceMap === "" ? [] : sourceMap.split(";")) {
    const opcode = code[pc];
    if (opcode === void 0) break;
    const fields = entry.split(":");
    if (fields[0]) start = Number(fields[0]);
    if (fields[1]) length = Number(fields[1]);
    if (fields[2]) source = Number(fields[2]);
    if (fields[3] === "i" || fields[3] === "o" || fields[3] === "-") jump = fields[3];
    instructions.push({ pc, opcode, source, start, end: start + length, jump });
    pc += 1 + (opcode >= PUSH1 && opcode <= PUSH32 ? opcode - PUSH1 + 1 : 0);
  }
  return instructions;
}

// src/solidity/compiled-text.ts
var compiledText = memoize(({ text }) => Buffer.from(text.replaceAll("\r\n", "\n")));
function compiledOffset({ text }, offset) {
  return Buffer.byteLength(text.slice(0, offset).replaceAll("\r\n", "\n"));
}

export {
  mapInstructions,
  compiledText,
  compiledOffset,
  testSettings,
  variablesFor,
  testFilter
};
