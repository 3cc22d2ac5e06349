import { accessSync, appendFileSync, constants, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { UserError, messageOf } from "./errors.js";

/** Where this process writes the solver's queries. Their files' names start with `subject`. */
export interface QueryDump {
  folder: string;
  subject: string;
}

const LONGEST_SUBJECT = 120;

let dump: QueryDump | undefined;
let written = 0;

export const queryDump = (): QueryDump | undefined => dump;

export function continueQueryDump(from: QueryDump | undefined): void {
  [dump, written] = [from, 0];
}

export function startQueryDump(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new UserError(`The solver's queries cannot be written to ${folder}: ${messageOf(error)}`);
  }
  continueQueryDump({ folder: resolve(folder), subject: "query" });
}

/** Writes a query before it is asked, so that one that hangs is there too. The result adds a last comment. */
export function dumpQuery(script: () => string): (comment: string) => void {
  if (!dump) return () => undefined;
  const subject = dump.subject.replaceAll(/[^\w.-]+/g, "_").slice(0, LONGEST_SUBJECT);
  const file = join(dump.folder, `${subject}-${String(++written).padStart(4, "0")}.smt2`);
  writeFileSync(file, `${script()}\n`);
  return (comment) => {
    appendFileSync(file, `; ${comment.replaceAll(/\s+/g, " ")}\n`);
  };
}
