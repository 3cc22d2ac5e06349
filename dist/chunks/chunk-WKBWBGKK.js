import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  UserError,
  messageOf
} from "./chunk-T33RERRH.js";

// src/support/query-dump.ts
import { accessSync, appendFileSync, constants, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
var LONGEST_SUBJECT = 120;
var dump;
var written = 0;
var queryDump = () => dump;
function continueQueryDump(from) {
  [dump, written] = [from, 0];
}
function startQueryDump(folder) {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new UserError(`The solver's queries cannot be written to ${folder}: ${messageOf(error)}`);
  }
  continueQueryDump({ folder: resolve(folder), subject: "query" });
}
function dumpQuery(script) {
  if (!dump) return () => void 0;
  const subject = dump.subject.replaceAll(/[^\w.-]+/g, "_").slice(0, LONGEST_SUBJECT);
  const file = join(dump.folder, `${subject}-${String(++written).padStart(4, "0")}.smt2`);
  writeFileSync(file, `${script()}
`);
  return (comment) => {
    appendFileSync(file, `; ${comment.replaceAll(/\s+/g, " ")}
`);
  };
}

export {
  queryDump,
  continueQueryDump,
  startQueryDump,
  dumpQuery
};
