import { memoize } from "../memo.js";
import type { SourceFile } from "../source-file.js";
import type { Unit } from "./units.js";

/** What a unit's words can refer to. Names alone decide, so this errs only towards too much. */
export interface Mentions {
  names: Set<string>;
  /** Contracts whose whole code it takes, by `new` or `type(…)`. */
  deployed: string[];
  /** The strings by which it loads compiled code. */
  loaded: string[];
  /** It loads compiled code that it does not name. */
  loadsAnything: boolean;
  runsPrograms: boolean;
  readsFiles: boolean;
  namesArtifacts: boolean;
}

const NAME = /^[A-Za-z_$]/;
const LOADER = /^(get(Deployed)?Code|deployCode\w*|getArtifactPath\w*|createCalldata)$/;
const RUNNER = /^(ffi|tryFfi)$/;
const READER = /^(read(File\w*|Line|Dir|Link)|loadAllocs|isFile|isDir|fsMetadata)$/;
const ARTIFACT = /\.sol\b|(^"|\/)(out|artifacts)\b/;

/** It wraps every cheatcode, so a mention there says nothing about the tests. */
export const STANDARD_LIBRARY = /(^|\/)(forge-std[^/]*|ds-test)\//;

const ANY_OF_THEM = new RegExp(
  [LOADER, RUNNER, READER].map(({ source }) => `\\b${source.slice(1, -1)}\\b`).join("|"),
);

/** A quick test, false only for a file that neither loads code, nor runs a program, nor reads a file. */
export const mayLookOutside = memoize(
  ({ path, code }: SourceFile) => !STANDARD_LIBRARY.test(path) && ANY_OF_THEM.test(code),
);

/** The `C` of `A.B.C`, where that starts at `index`. */
function lastOfPath(tokens: readonly string[], index: number): string {
  let at = index;
  while (tokens[at + 1] === ".") at += 2;
  return tokens[at] ?? "";
}

export const mentionsOf = memoize(({ tokens, name }: Unit): Mentions => {
  const found: Mentions = {
    ...{ names: new Set(), deployed: [], loaded: [] },
    ...{ loadsAnything: false, runsPrograms: false, readsFiles: false, namesArtifacts: false },
  };
  let isInUsingList = false;
  for (const [index, token] of tokens.entries()) {
    const [previous, next, argument = "", after] = [-1, 1, 2, 3].map((offset) => tokens[index + offset]);
    if (token.startsWith('"')) {
      found.namesArtifacts ||= ARTIFACT.test(token);
      // A signature in a string, as `abi.encodeWithSignature` takes it.
      const called = /^"([\w$]+)\(/.exec(token)?.[1];
      if (called !== undefined) found.names.add(called);
    }
    isInUsingList = (isInUsingList || (previous === "using" && token === "{")) && token !== "}";
    // A function that is attached to a type runs only where it is called by name, unless it is an operator.
    const isOnlyAttached = isInUsingList && (next === "," || next === "}");
    if (!NAME.test(token) || previous === "function" || isOnlyAttached) continue;
    found.names.add(token);
    if (token === "new") found.deployed.push(lastOfPath(tokens, index + 1));
    if (token === "type" && next === "(") found.deployed.push(lastOfPath(tokens, index + 2));
    found.runsPrograms ||= RUNNER.test(token);
    found.readsFiles ||= READER.test(token);
    // A helper with a loader's name only passes on what its caller names.
    if (!LOADER.test(token) || LOADER.test(name ?? "")) continue;
    if (next === "(" && argument.startsWith('"') && (after === "," || after === ")"))
      found.loaded.push(argument.slice(1, -1));
    else found.loadsAnything = true;
  }
  return found;
});
