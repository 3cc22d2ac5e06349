// halmos reads a `.env` to its end, where Forge stops at the first value with a space and no quotes.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Step } from "../../forge/probe/played.js";
import { setVariable } from "../../forge/probe/start-state.js";
import { memoize } from "../../solidity/memo.js";
import { decodeText } from "../../support/text.js";
import type { ProofSession } from "./session.js";

/** A value that refers to another variable, or holds an escape, is left to Forge. */
const ASSIGNMENT =
  /^[ \t]*(?:export[ \t]+)?(\w+)[ \t]*=[ \t]*(["']?)([^"'$\\\n]*?)\2(?:[ \t]+#.*)?[ \t\r]*$/gm;

/** The steps that give a symbolic test the variables that halmos would. */
export const variableSteps = memoize(({ forge }: ProofSession): Step[] => {
  const file = join(forge.root, ".env");
  const text = existsSync(file) ? decodeText(readFileSync(file), ".env").text : "";
  return [...text.matchAll(ASSIGNMENT)]
    .filter(([, name = ""]) => process.env[name] === undefined)
    .map(([, name = "", , value = ""]) => setVariable(name, value));
});
