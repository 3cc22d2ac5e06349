import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { getInput, getMultilineInput } from "@actions/core";
import { OVERRIDE_NAMES, parseShard, type Overrides } from "../config/overrides.js";
import type { Report } from "../report/schema.js";
import { UserError } from "../support/errors.js";
import { didYouMean } from "../support/nearest.js";
import { isWithin, relativePath } from "../support/paths.js";

const MODES = ["review", "analyze", "publish"] as const;
export const MAX_ID = 200;
/** Anything shorter is a placeholder, which may well be part of an innocent path. */
const SHORTEST_TOKEN = 12;

export interface Inputs {
  mode: (typeof MODES)[number];
  token: string | undefined;
  checkoutToken: string | undefined;
  /** Every path is absolute. */
  directory: string;
  /** Empty for a project at the repository's root, unless the input gives one. */
  id: string;
  configFile: string | undefined;
  /** Where the input `config` may lead, whatever is on disk. */
  configOnBase: string[] | undefined;
  base: string | undefined;
  overrides: Overrides;
  sarifFiles: string[];
  shard: Report["shard"];
  reports: string[];
  expectedReports: number | undefined;
}

function optional(name: string): string | undefined {
  return getInput(name) || undefined;
}

function invalid(name: string, expectation: string): UserError {
  return new UserError(`The input \`${name}\` is "${getInput(name)}": ${expectation}`);
}

function readMode(): Inputs["mode"] {
  const typed = optional("mode") ?? "review";
  const mode = MODES.find((name) => name === typed);
  if (mode === undefined) throw invalid("mode", `expected ${MODES.join(", ")}. ${didYouMean(typed, MODES)}`);
  return mode;
}

function readShard(mode: Inputs["mode"]): Report["shard"] {
  const typed = optional("shard");
  if (typed === undefined) return undefined;
  const shard = parseShard(typed);
  if (mode !== "analyze" && shard.total > 1) {
    throw invalid("shard", "a shard needs `mode: analyze`, and a job with `mode: publish` to merge them.");
  }
  return shard;
}

function readCount(name: string): number | undefined {
  const typed = optional(name);
  if (typed !== undefined && !/^[1-9]\d*$/.test(typed))
    throw invalid(name, "expected a whole number from 1.");
  return typed === undefined ? undefined : Number(typed);
}

/** Takes a token out of the environment, so that neither a plugin nor a child process finds it there. */
function takeToken(token: string | undefined, ...variables: string[]): string | undefined {
  for (const name of variables) Reflect.deleteProperty(process.env, name);
  if (token === undefined || token.length < SHORTEST_TOKEN) return token || undefined;
  for (const [name, value] of Object.entries(process.env)) {
    if (value?.includes(token)) process.env[name] = value.replaceAll(token, "");
  }
  return token;
}

export function readInputs(): Inputs {
  const given = {
    github: optional("github-token") ?? process.env.GITHUB_TOKEN,
    checkout: optional("checkout-token"),
  };
  const token = takeToken(given.github, "INPUT_GITHUB-TOKEN", "GITHUB_TOKEN");
  const checkoutToken = takeToken(given.checkout, "INPUT_CHECKOUT-TOKEN");
  const workspace = resolve(process.env.GITHUB_WORKSPACE ?? "");
  const directory = resolve(workspace, getInput("working-directory"));
  const places = (path: string): string[] => [workspace, directory].map((start) => resolve(start, path));
  const find = (path: string): string => places(path).find(existsSync) ?? resolve(workspace, path);
  // The workspace may itself be reached through a link.
  const real = (path: string): string =>
    isWithin(workspace, path) ? resolve(realpathSync(workspace), relativePath(workspace, path)) : path;
  const paths = (name: string): string[] =>
    getMultilineInput(name)
      .flatMap((line) => line.split(","))
      .map((path) => path.trim())
      .filter(Boolean)
      .map(find);

  const mode = readMode();
  const id = optional("id") ?? relativePath(workspace, directory);
  if (id.length > MAX_ID) throw invalid("id", `give one of at most ${MAX_ID} characters.`);
  const configFile = optional("config");
  return {
    mode,
    token,
    checkoutToken,
    directory,
    id,
    configFile: configFile && find(configFile),
    configOnBase: configFile === undefined ? undefined : places(configFile).map(real),
    base: optional("base"),
    overrides: Object.fromEntries(OVERRIDE_NAMES.map((name) => [name, optional(name)])),
    sarifFiles: paths("sarif-files"),
    shard: readShard(mode),
    reports: paths("reports"),
    expectedReports: readCount("expected-reports"),
  };
}
