import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { InvalidArgumentError, Option, type Command } from "commander";
import { OVERRIDES, parseShard, type OverrideName, type Overrides } from "../config/overrides.js";
import { seconds } from "../config/values.js";
import type { StandaloneRequest } from "../review/standalone.js";
import { startQueryDump } from "../support/query-dump.js";
import { locate, type Location } from "./locate.js";
import { FORMATS, parseFormat, type OutputOptions } from "./output.js";

export interface CommonOptions extends OutputOptions {
  root?: string;
  config?: string;
}

/** What a command may do to the process. */
export interface Session {
  progress: (message: string) => void;
  finish: (exitCode: number) => void;
}

export function withCommonOptions(command: Command, formats: readonly string[] = FORMATS): Command {
  return command
    .option("--format <format>", formats.join(", "), parseFormat, "text")
    .option("--output <file>", "write the result to a file instead of standard output")
    .option("--root <dir>", "the project's folder (default: the nearest project)")
    .option("--config <file>", "the config to use in place of solassay.toml");
}

export function parseSeconds(typed: string): number {
  const { data } = seconds.safeParse(Number(typed));
  if (data === undefined) throw new InvalidArgumentError("Give a number of seconds, up to a day.");
  return data;
}

/** For a command that may use the solver. */
export function withQueryDump(command: Command): Command {
  return command
    .option("--dump-queries <dir>", "write the solver's queries to this folder, as SMT-LIB")
    .hook("preAction", () => {
      const { dumpQueries } = command.opts<{ dumpQueries?: string }>();
      if (dumpQueries !== undefined) startQueryDump(dumpQueries);
    });
}

export function shardOption(): Option {
  return new Option("--shard <i/n>", "run the ith of n equal shares of the slow work").argParser(parseShard);
}

/** Adds the flags. The object returned fills as they are parsed. */
export function withOverrides(command: Command, names: readonly OverrideName[]): Overrides {
  const given: Overrides = {};
  for (const name of names) {
    const { argument, help } = OVERRIDES[name];
    command.addOption(new Option(argument === undefined ? `--${name}` : `--${name} <${argument}>`, help));
    // Commander's own values would take `--no-match-test` for the negation of `--match-test`.
    command.on(`option:${name}`, (value?: string) => (given[name] = value ?? "true"));
  }
  return given;
}

export async function requestFrom(
  options: CommonOptions,
  overrides: Overrides,
  { progress }: Session,
): Promise<StandaloneRequest & Location> {
  return { ...(await locate(options.root)), configFile: options.config, overrides, progress };
}

/** A relative path starts at the current folder, as in any shell, or failing that at the project. */
export function resolvePath({ directory }: Location, path: string): string {
  return existsSync(path) || !existsSync(resolve(directory, path)) ? resolve(path) : resolve(directory, path);
}
