import picomatch from "picomatch";
import * as z from "zod";
import { UserError, messageOf } from "../support/errors.js";
import type { ForgeConfig } from "./config.js";
import { FILTER_NAMES, type TestFilters } from "./filters.js";

/** The settings that decide whether a test passes. */
export interface TestSettings {
  failOnRevert: boolean;
  allowInternalExpectRevert: boolean;
  assertionsRevert: boolean;
  legacyAssertions: boolean;
  isolate: boolean;
  gasLimit: number;
  evmVersion: string;
  codeSizeLimit?: number;
  /** An invariant campaign has called contracts call back. */
  overridesCalls: boolean;
  /** An invariant campaign lets time or blocks pass between its calls. */
  hasDelays: boolean;
  /** A `forge-config:` comment that changes how the test runs in some other way. */
  unmodelled?: string;
}

const flag = (fallback: boolean): z.ZodCatch<z.ZodBoolean> => z.boolean().catch(fallback);
const delay = z.number().catch(0);
const settings = z.object({
  invariant: z.object({
    fail_on_revert: flag(false),
    call_override: flag(false),
    max_time_delay: delay,
    max_block_delay: delay,
  }),
  allow_internal_expect_revert: flag(false),
  assertions_revert: flag(true),
  legacy_assertions: flag(false),
  isolate: flag(false),
});
const gasLimit = z.coerce
  .number()
  .positive()
  .catch(2 ** 30);

const INLINE_SETTING = /forge-config:\s*([\w-]+)\.([\w.-]+)\s*=\s*(\S+)/g;
const HARMLESS = /^(fuzz|invariant)\.|^gas_limit$/;

/** `comments` are the doc comments of the contract and then of the test, which may hold `forge-config:` lines. */
export function testSettings(
  config: ForgeConfig,
  profile: string,
  comments: readonly string[],
): TestSettings {
  const written = comments.flatMap((comment) => [...comment.matchAll(INLINE_SETTING)]);
  const values = new Map(
    ["default", profile]
      .flatMap((wanted) => written.filter(([, given]) => given === wanted))
      .map(([, , key = "", value = ""]) => [key.replaceAll("-", "_"), value]),
  );
  const inline = new Map([...values].map(([key, value]) => [key, !/^"?(false|0)\b/.test(value)]));
  const { invariant, ...general } = settings.parse(config);
  const isOn = (key: keyof typeof general): boolean => inline.get(key) ?? general[key];
  const isOnForInvariants = (key: keyof typeof invariant): boolean =>
    inline.get(`invariant.${key}`) ?? Boolean(invariant[key]);
  return {
    failOnRevert: isOnForInvariants("fail_on_revert"),
    allowInternalExpectRevert: isOn("allow_internal_expect_revert"),
    assertionsRevert: isOn("assertions_revert"),
    legacyAssertions: isOn("legacy_assertions"),
    isolate: isOn("isolate"),
    codeSizeLimit: config.code_size_limit ?? undefined,
    overridesCalls: isOnForInvariants("call_override"),
    evmVersion: z.string().catch("").parse(config.evm_version),
    gasLimit: gasLimit.parse(values.get("gas_limit")?.replaceAll(/["_]/g, "") ?? config.gas_limit),
    hasDelays: isOnForInvariants("max_time_delay") || isOnForInvariants("max_block_delay"),
    unmodelled: [...inline.keys()].find((key) => !(key in general) && !HARMLESS.test(key)),
  };
}

/** The variables that make Forge judge every test by these settings. */
export function variablesFor({
  allowInternalExpectRevert,
  assertionsRevert,
}: TestSettings): Record<string, string> {
  return {
    FOUNDRY_ALLOW_INTERNAL_EXPECT_REVERT: String(allowInternalExpectRevert),
    FOUNDRY_ASSERTIONS_REVERT: String(assertionsRevert),
  };
}

interface TestName {
  /** Relative to the Foundry project. */
  file: string;
  contract: string;
  name: string;
  signature: string;
}

function regularExpression(filter: string, pattern: string): RegExp {
  const ignoresCase = pattern.startsWith("(?i)");
  try {
    return new RegExp(ignoresCase ? pattern.slice("(?i)".length) : pattern, ignoresCase ? "i" : "");
  } catch (error) {
    throw new UserError(`${filter} is not a valid regular expression. ${messageOf(error)}`);
  }
}

function matcher(filter: string, pattern: string): (test: TestName) => boolean {
  if (filter.endsWith("path")) {
    const matches = picomatch(pattern.replace(/^\.\//, ""), { dot: true, bash: true });
    return ({ file }) => matches(file);
  }
  const expression = regularExpression(filter, pattern);
  return filter.endsWith("contract")
    ? ({ contract }) => expression.test(contract)
    : ({ name, signature }) => expression.test(name) || expression.test(signature);
}

/** Whether Forge would run a test. A filter that is given replaces the project's own of that name. */
export function testFilter(
  given: TestFilters,
  config: Partial<ForgeConfig> = {},
): (test: TestName) => boolean {
  const rules = FILTER_NAMES.flatMap((filter) => {
    const pattern = given[filter] ?? config[filter.replaceAll("-", "_")];
    return typeof pattern === "string"
      ? { matches: matcher(filter, pattern), wanted: !filter.startsWith("no-") }
      : [];
  });
  return (test) => rules.every(({ matches, wanted }) => matches(test) === wanted);
}
