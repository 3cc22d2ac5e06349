import type { Report } from "../report/schema.js";
import { UserError } from "../support/errors.js";

interface Override {
  /** The config key that it replaces. */
  key: readonly [string] | readonly [string, string];
  /** Undefined for a flag that takes none, and stands for "true". */
  argument: string | undefined;
  help: string;
  read?: (text: string) => unknown;
}

const list = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);
/** Text that is no number is kept, so that the schema's error quotes it. */
const number = (text: string): number | string => (Number.isNaN(Number(text)) ? text : Number(text));

function forgeFilter(name: string, argument: string): Override {
  return { key: ["gas", name], argument, help: `passed to Forge as --${name}` };
}

/** The settings that a flag or an Action input of the same name can replace. */
export const OVERRIDES = {
  checks: { key: ["checks"], argument: "a,b", help: "the checks to run", read: list },
  "fail-on": { key: ["fail-on"], argument: "severity", help: "the lowest severity that blocks, or none" },
  "gas-threshold": { key: ["gas", "threshold"], argument: "percent", help: "the rise in gas that blocks" },
  "gas-min-delta": {
    key: ["gas", "min-delta"],
    argument: "gas",
    help: "a rise of at most this never blocks",
    read: number,
  },
  "all-tests": {
    key: ["gas", "all-tests"],
    argument: undefined,
    help: "also run the tests that the change cannot reach",
    read: (text) => ({ true: true, false: false })[text] ?? text,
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
    read: number,
  },
  "time-limit": {
    key: ["time-limit"],
    argument: "seconds",
    help: "how long the advisory checks may take after the gate",
    read: number,
  },
  depth: {
    key: ["proofs", "depth"],
    argument: "calls",
    help: "the longest sequence tried against an invariant",
    read: number,
  },
  "min-score": {
    key: ["mutation", "min-score"],
    argument: "percent",
    help: "the mutation score that passes",
  },
  "min-patch": {
    key: ["coverage", "min-patch"],
    argument: "percent",
    help: "the coverage of changed lines that passes",
  },
  lcov: { key: ["coverage", "lcov"], argument: "file", help: "coverage to read in place of measuring it" },
  "certora-output": { key: ["specs", "results"], argument: "file", help: "the output.json of a Certora run" },
  "accept-label": { key: ["accept-label"], argument: "label", help: "the label that accepts what blocks" },
} satisfies Record<string, Override>;

export type OverrideName = keyof typeof OVERRIDES;
export const OVERRIDE_NAMES = Object.keys(OVERRIDES) as OverrideName[];

/** As typed. An empty or absent value leaves the setting alone. */
export type Overrides = Partial<Record<OverrideName, string>>;

/** `settings` with one override laid over it, not yet validated. */
export function withOverride(
  settings: Record<string, unknown>,
  name: OverrideName,
  text: string,
): Record<string, unknown> {
  const { key, read }: Override = OVERRIDES[name];
  const value = read ? read(text) : text;
  const [outer, inner] = key;
  const table = settings[outer] as object | undefined;
  return { ...settings, [outer]: inner === undefined ? value : { ...table, [inner]: value } };
}

/** Reads "2/8". */
export function parseShard(text: string): NonNullable<Report["shard"]> {
  const [, index = 0, total = 0] = /^\s*(\d{1,4})\s*\/\s*(\d{1,4})\s*$/.exec(text)?.map(Number) ?? [];
  if (index < 1 || index > total) {
    throw new UserError(`The shard "${text}" is not valid. Write it as in 2/8: the second of eight jobs.`);
  }
  return { index, total };
}
