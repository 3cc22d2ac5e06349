import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  FILTER_NAMES
} from "./chunk-YIAD5JCJ.js";
import {
  require_picomatch
} from "./chunk-X2OZJ5YZ.js";
import {
  coerce_exports
} from "./chunk-DJFC4Y46.js";
import {
  memoize
} from "./chunk-BFZUQ5DM.js";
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

// src/solidity/compiled-text.ts
var compiledText = memoize(({ text }) => Buffer.from(text.replaceAll("\r\n", "\n")));
function compiledOffset({ text }, offset) {
  return Buffer.byteLength(text.slice(0, offset).replaceAll("\r\n", "\n"));
}

export {
  compiledText,
  compiledOffset,
  testSettings,
  variablesFor,
  testFilter
};
