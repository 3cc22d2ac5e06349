import type { Blocker, GasReport, Note } from "../../../report/schema.js";
import type { Program } from "../../../solidity/program.js";
import { inRepository, splitId } from "../../ids.js";
import type { Workload } from "./held-tests.js";
import type { CommandRun } from "./run-command.js";

export interface Sides {
  /** Undefined when it has no report in the head's format. */
  base: CommandRun | undefined;
  head: CommandRun;
  held: Workload | undefined;
}

/** What two reports of one format come to. */
export interface Comparison {
  rows: Pick<GasReport, "tests" | "functions" | "contracts" | "causes" | "unmeasured">;
  blockers: Blocker[];
  notes: Note[];
  /** Functions were edited, and no figure on both sides rests on any of them. */
  missesChange?: boolean;
}

/**
 * Gives a contract's id for the name that a report has for it. Reports leave the path out, so it is
 * taken from the sources. A name that they do not settle stays as it is.
 */
export function contractIds(program: Program, project: string): (name: string) => string {
  const paths = new Map<string, string[]>();
  for (const { name, file } of program.contracts) paths.set(name, [...(paths.get(name) ?? []), file.path]);
  return (name) => {
    if (name.includes(":")) {
      const id = inRepository(project, name);
      const isOwn = program.workspace.tree.read(splitId(id).file) !== undefined;
      // Hardhat names a package's file as it is imported.
      return isOwn ? id : inRepository(project, `node_modules/${name}`);
    }
    const all = paths.get(name) ?? [];
    const own = all.filter((path) => program.workspace.roleOf(project, path) !== "dependency");
    const [path, ...rivals] = own.length > 0 ? own : all;
    return path === undefined || rivals.length > 0 ? name : `${path}:${name}`;
  };
}
