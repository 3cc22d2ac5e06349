import { existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { variable } from "../support/environment.js";
import { UserError, messageOf } from "../support/errors.js";
import { cachedPackage } from "../support/npm.js";

const NO_NATIVE_SOLC =
  /can't install missing solc|no compiler versions are available|No solc version (installed|exists)|Failed to install solc|error sending request|error decoding response|Unknown version provided|Found incompatible versions/i;

/** Whether Forge's error says that it has no suitable solc and could not get one. */
export function lacksSolc(forgeOutput: string): boolean {
  return !forgeOutput.includes("Compiler run failed") && NO_NATIVE_SOLC.test(forgeOutput);
}

export function unmetRequirements(forgeOutput: string): string[] {
  const found = forgeOutput.matchAll(
    /matches the version requirement: (.+)|^.*\.sol ([<>=^~]\S.*?)(?: imports:)?$/gm,
  );
  return [...found].map(([, missing, conflicting]) => missing ?? conflicting ?? "*");
}

/**
 * A program that behaves as native solc does towards Forge, which sends every source on standard input.
 * With a `cache` folder it answers an input that it has seen before from there.
 */
function wrapperScript(soljson: string, version: string, cache: string | undefined): string {
  return `#!/usr/bin/env node
const fs = require("fs");
const path = require("path");
const cache = ${JSON.stringify(cache)};

function compile(input) {
  // Most of the compiler runs too briefly to repay V8's optimiser.
  require("v8").setFlagsFromString("--wasm-tiering-budget=300000000");
  const solc = require(${JSON.stringify(soljson)});
  const entry = solc._solidity_compile ? "solidity_compile" : "compileStandard";
  // On the heap: cwrap would put a string on the compiler's small stack.
  const pointer = solc._solidity_alloc ? solc._solidity_alloc(input.length) : solc._malloc(input.length);
  for (const [index, byte] of input.entries()) solc.setValue(pointer + index, byte, "i8");
  return solc.cwrap(entry, "string", ["number", "number", "number"])(pointer, 0, 0);
}

function compileOnce(input) {
  const file = cache + "/${version}-" + require("crypto").createHash("sha256").update(input).digest("hex");
  if (!fs.existsSync(file)) {
    fs.mkdirSync(cache, { recursive: true });
    fs.writeFileSync(file + process.pid, compile(input));
    fs.renameSync(file + process.pid, file);
  }
  return fs.readFileSync(file);
}

// Native solc reads an import that Forge did not send under that name, as one from outside the project.
function withMissingSources(input) {
  const given = (flag) => process.argv.flatMap((arg, at) => (process.argv[at - 1] === flag ? arg.split(",") : []));
  const folders = [...given("--base-path"), ...given("--include-path")];
  const allowed = [...folders, ...given("--allow-paths")].map((folder) => path.resolve(folder) + path.sep);
  for (;;) {
    const output = (cache ? compileOnce : compile)(Buffer.concat([input, Buffer.alloc(1)]));
    if (!output.includes("File not supplied initially")) return output;
    const request = JSON.parse(input);
    const known = Object.keys(request.sources).length;
    for (const { message } of JSON.parse(output).errors ?? []) {
      const name = /^Source "(.+)" not found: File not supplied/.exec(message)?.[1];
      const files = name === undefined ? [] : [...folders, "."].map((folder) => path.resolve(folder, name));
      const file = files.find((each) => allowed.some((folder) => each.startsWith(folder)) && fs.existsSync(each));
      if (file) request.sources[name] = { content: fs.readFileSync(file, "utf8") };
    }
    if (Object.keys(request.sources).length === known) return output;
    input = Buffer.from(JSON.stringify(request));
  }
}

if (process.argv.includes("--version")) {
  console.log("solc, the solidity compiler commandline interface\\nVersion: ${version}");
} else {
  const chunks = [];
  process.stdin.on("data", (chunk) => chunks.push(chunk)).on("end", () => {
    process.stdout.write(withMissingSources(Buffer.concat(chunks)));
  });
}
`;
}

async function soljsonOf(version: string, progress: (message: string) => void): Promise<string> {
  try {
    const folder = await cachedPackage({ spec: `solc@${version}` }, () => {
      progress(`Installing solc-js ${version} from npm`);
    });
    return join(folder, "soljson.js");
  } catch (error) {
    throw new UserError(
      `Forge has no native solc ${version}, and solc-js is no way out: ${messageOf(error)}`,
    );
  }
}

/** Writes a program into a new `folder` that runs solc-js as if it were native, and returns its path. */
export async function writeSolcJs(
  version: string,
  folder: string,
  progress: (message: string) => void,
): Promise<string> {
  const script = wrapperScript(await soljsonOf(version, progress), version, variable("SOLASSAY_SOLC_CACHE"));
  const program = join(folder, `solc-${version}`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "type": "commonjs" }');
  writeFileSync(program, script, { mode: 0o755 });
  return program;
}

/**
 * Makes a home folder whose `.svm` holds solc-js, and returns the variables that point Forge at it.
 * Unlike `FOUNDRY_SOLC`, this leaves Forge to match compilers to files and to choose the EVM version,
 * so the figures are those that native compilers give.
 */
export async function provideSolcJs(
  versions: readonly string[],
  home: string,
  progress: (message: string) => void,
): Promise<NodeJS.ProcessEnv> {
  rmSync(home, { recursive: true, force: true });
  mkdirSync(join(home, ".svm"), { recursive: true });
  for (const version of versions) await writeSolcJs(version, join(home, ".svm", version), progress);
  // Foundry's global settings and the tools that `ffi` starts live in the real home.
  for (const name of existsSync(homedir()) ? readdirSync(homedir()) : []) {
    if (name !== ".svm") symlinkSync(join(homedir(), name), join(home, name));
  }
  return {
    HOME: home,
    FOUNDRY_OFFLINE: "true",
    PATH: dirname(process.execPath) + delimiter + (process.env.PATH ?? ""),
  };
}
