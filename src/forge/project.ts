import { readFileSync, readdirSync, existsSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { untrustedEnvironment } from "../support/environment.js";
import { UserError } from "../support/errors.js";
import { isWithin } from "../support/paths.js";
import { run, type RunOptions, type RunResult } from "../support/process.js";
import { readBuildOutput, type BuildOutput } from "./artifacts.js";
import { compileErrors, configError, type CompileError } from "./compile-errors.js";
import { forgeConfigSchema, type ForgeConfig } from "./config.js";
import { filterArguments, type TestFilters } from "./filters.js";
import { readGasReport, type GasFigures } from "./gas-report.js";
import { lacksSolc, provideSolcJs, unmetRequirements } from "./solc-js.js";
import { pragmasIn, versionsFor } from "./solc-versions.js";
import { resultStream } from "./result-stream.js";
import { snapshotFile, toTestResult, type TestResult } from "./test-results.js";
import { fuzzSeed } from "./test-settings.js";
import type { Forge } from "./toolchain.js";

interface ForgeProjectOptions {
  /** A scratch copy of the folder that holds foundry.toml: Forge writes to it. */
  root: string;
  /** An empty folder outside `root`, for files that are no part of the project. */
  workFolder: string;
  forge: Forge;
  profile?: string;
  /** What Forge is told to trust, if it asks. */
  trusts?: { environmentFile: boolean; compiler: boolean };
  /** Added to the user's environment. */
  env?: NodeJS.ProcessEnv;
  timeoutSeconds: number;
  progress: (message: string) => void;
}

export interface Invocation {
  signal?: AbortSignal;
  env?: NodeJS.ProcessEnv;
}

interface TestRun extends Invocation {
  filters?: TestFilters;
  /** In place of the project's own, or the fixed one. */
  seed?: string;
  /** What each result holds besides its outcome. Each includes those before it. */
  detail?: keyof typeof VERBOSITY;
  failFast?: boolean;
  /** Told the size of each piece of output. */
  onBytes?: (count: number) => void;
}

type Reader<T> = (id: string, raw: unknown) => T;

const VERBOSITY = { logs: 2, calls: 4, steps: 5 };

export type Build = ({ ok: true } & BuildOutput) | { ok: false; errors: CompileError[] };

/** Settings that would waste time or fail a run, and that move no figure. */
const FIXED_ENVIRONMENT = {
  FOUNDRY_CACHE: "true",
  FOUNDRY_FORCE: "false",
  FOUNDRY_LINT_LINT_ON_BUILD: "false",
  FOUNDRY_DISABLE_NIGHTLY_WARNING: "true",
  FOUNDRY_SHOW_PROGRESS: "false",
  FOUNDRY_LIVE_LOGS: "false",
  FORGE_SNAPSHOT_CHECK: "false",
  FORGE_SNAPSHOT_EMIT: "false",
  FORGE_GAS_REPORT: undefined,
  NO_COLOR: "1",
};
/** Forge 1.8 cuts traces off at `tracing.trace_depth`. No call is deeper than this. */
const WHOLE_TRACES = "--trace-depth=1025";
/** The system limits the length of one variable. Files that do not fit are compiled needlessly. */
const MAX_SKIP_LENGTH = 100_000;
/** `skip` takes globs, and matches a bare name against any part of a file's name. */
export const LITERAL_PATH = /^\w[\w.-]*(\/[\w.-]+)+$/;

/** The fuzzer's dictionary is drawn from the bytecode, so with it any edit changes the inputs and the gas. */
export const STABLE_FUZZING = { FOUNDRY_FUZZ_DICTIONARY_WEIGHT: "0" };
/** Lists the invariant tests without paying for their campaigns. */
export const TOKEN_INVARIANTS = { FOUNDRY_INVARIANT_RUNS: "1", FOUNDRY_INVARIANT_DEPTH: "1" };

/** A gas report decodes a trace for every fuzz run; more runs cost seconds and add little to a mean. */
const GAS_REPORT_FUZZ_RUNS = "16";
const NO_TESTS = /no tests (found|match)|Nothing to compile/i;

/** One Foundry project on disk, and the commands that can be run on it. */
export class ForgeProject {
  readonly root: string;
  /** Whether solc-js stands in for a native solc. */
  usesSolcJs = false;
  private readonly env: NodeJS.ProcessEnv;
  private settings: Promise<ForgeConfig> | undefined;
  private skipped: NodeJS.ProcessEnv = {};

  constructor(private readonly options: ForgeProjectOptions) {
    this.root = options.root;
    const profile = options.profile === undefined ? {} : { FOUNDRY_PROFILE: options.profile };
    this.env = { ...untrustedEnvironment(), ...FIXED_ENVIRONMENT, ...profile, ...options.env };
  }

  /** The same project and compilers, for a copy of its files at `root`. */
  movedTo(root: string, workFolder: string): ForgeProject {
    const env = Object.entries(this.env).map(
      ([name, value]) => [name, value?.replaceAll(this.root, root)] as const,
    );
    const moved = new ForgeProject({ ...this.options, root, workFolder, env: Object.fromEntries(env) });
    moved.usesSolcJs = this.usesSolcJs;
    moved.skipped = this.skipped;
    return moved;
  }

  /** From now on no command compiles these files, unless another imports them. Replaces any earlier list. */
  async leaveOut(files: readonly string[]): Promise<void> {
    let length = 0;
    const fitting = files.filter(
      (file) => LITERAL_PATH.test(file) && (length += file.length + 3) < MAX_SKIP_LENGTH,
    );
    this.skipped = {};
    if (fitting.length > 0)
      this.skipped = { FOUNDRY_SKIP: JSON.stringify([...(await this.config()).skip, ...fitting]) };
  }

  /** Runs any Forge command. Paths in its messages are made relative to the project. */
  async run(args: string[], invocation: Invocation & Pick<RunOptions, "onOutput"> = {}): Promise<RunResult> {
    const { forge, timeoutSeconds, trusts } = this.options;
    const env = { ...this.env, ...(args[0] === "config" ? {} : this.skipped), ...invocation.env };
    const trust = [
      ...(forge.asksForTrust && trusts?.environmentFile ? ["--allow-project-env"] : []),
      ...(forge.asksForTrust && trusts?.compiler ? ["--allow-local-compiler"] : []),
    ];
    const result = await run(forge.path, [...args, ...trust], {
      ...invocation,
      cwd: this.root,
      env,
      timeoutSeconds,
    });
    return { ...result, stderr: result.stderr.replaceAll(`${this.root}/`, "") };
  }

  /** Rejects with a `ConfigRejected` when Forge cannot read foundry.toml. */
  config(): Promise<ForgeConfig> {
    return (this.settings ??= this.readConfig());
  }

  private async readConfig(): Promise<ForgeConfig> {
    const { code, stdout, stderr } = await this.run(["config", "--json"]);
    if (code !== 0)
      throw stderr.includes("foundry config") ? new ConfigRejected(stderr) : crashed("config", stderr);
    const config = forgeConfigSchema.parse(JSON.parse(stdout.toString()));
    // Output sent outside the copy could land in the user's files, or be shared by both sides.
    for (const key of ["out", "cache_path"] as const) {
      if (isWithin(this.root, resolve(this.root, config[key]))) continue;
      config[key] = this.env[`FOUNDRY_${key.toUpperCase()}`] = join(this.root, `.solassay-${key}`);
    }
    // Costs the compiler next to nothing, and spares the layout check a build of its own.
    this.env.FOUNDRY_EXTRA_OUTPUT = JSON.stringify([...new Set([...config.extra_output, "storageLayout"])]);
    return config;
  }

  /** Compiles with native solc where Forge can get it, and with solc-js where it cannot. */
  async build(
    { onCompiling, ...invocation }: Invocation & { onCompiling?: () => void } = {},
    args: string[] = [],
  ): Promise<Build> {
    const config = await this.config().catch((error: unknown) => {
      if (error instanceof ConfigRejected) return error;
      throw error;
    });
    if (config instanceof ConfigRejected) return { ok: false, errors: [configError(config.message)] };
    const requirements: string[] = [];
    let provided = "";
    for (;;) {
      const { code, stderr } = await this.run(["build", ...args], {
        ...invocation,
        onOutput(chunk) {
          if (chunk.includes("Compiling")) onCompiling?.();
        },
      });
      if (code === 0) return { ok: true, ...readBuildOutput(this.root, config) };
      if (!lacksSolc(stderr)) {
        if (code !== 1 || !blamesTheCode(stderr)) throw crashed("build", stderr);
        return { ok: false, errors: compileErrors(stderr) };
      }
      requirements.push(...(provided === "" ? this.pragmas(config) : []), ...unmetRequirements(stderr));
      const pinned = /^v?(\d+\.\d+\.\d+)/.exec(config.solc ?? "")?.[1];
      const versions = pinned === undefined ? versionsFor(requirements) : [pinned];
      if (versions.join() === provided) return { ok: false, errors: compileErrors(stderr) };
      provided = versions.join();
      const home = join(this.options.workFolder, "home");
      Object.assign(this.env, await provideSolcJs(versions, home, this.options.progress));
      this.usesSolcJs = true;
    }
  }

  private pragmas({ src, test, script }: ForgeConfig): string[] {
    return [src, test, script]
      .map((folder) => resolve(this.root, folder))
      .filter((folder) => existsSync(folder))
      .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
      .filter((entry) => entry.isFile() && entry.name.endsWith(".sol"))
      .flatMap((entry) => pragmasIn(readFileSync(join(entry.parentPath, entry.name), "utf8")));
  }

  /** `forge snapshot`, or `forge snapshot --diff` when there are results to compare with. */
  snapshot(testRun: TestRun, base?: readonly TestResult[]): Promise<TestResult[]> {
    const file = join(this.options.workFolder, "gas-snapshot");
    if (base) writeFileSync(file, snapshotFile(base));
    const env = { ...STABLE_FUZZING, ...testRun.env };
    return this.results(["snapshot", base ? "--diff" : "--snap", file], { ...testRun, env }, toTestResult);
  }

  /** `forge test` under the project's own fuzz settings, with a fixed seed. */
  test(testRun: TestRun = {}): Promise<TestResult[]> {
    return this.runTests(testRun, toTestResult);
  }

  /** A run whose fuzz inputs do not depend on the code, and whose invariants cost next to nothing. */
  read<T>(testRun: TestRun, read: Reader<T>): Promise<T[]> {
    return this.runTests(
      { ...testRun, env: { ...STABLE_FUZZING, ...TOKEN_INVARIANTS, ...testRun.env } },
      read,
    );
  }

  /** `forge test`. Each raw result goes through `read` as it arrives. */
  async runTests<T>(testRun: TestRun, read: Reader<T>): Promise<T[]> {
    const { seed, detail, failFast } = testRun;
    const { tracing } = await this.config();
    const command = [
      ...(await this.testCommand(seed)),
      ...(detail ? [`-${"v".repeat(VERBOSITY[detail])}`] : []),
      ...(detail && typeof tracing?.trace_depth === "number" ? [WHOLE_TRACES] : []),
      ...(failFast ? ["--fail-fast"] : []),
    ];
    // The variable outranks the flag, and the user may have set it.
    const env = { FOUNDRY_VERBOSITY: String(detail ? VERBOSITY[detail] : 0), ...testRun.env };
    return this.results(command, { ...testRun, env }, read);
  }

  /** A run of its own, because `--gas-report` turns on isolation, which changes every test's figure. */
  async gasReport({ filters = {}, signal }: TestRun): Promise<GasFigures> {
    const env = { ...STABLE_FUZZING, FOUNDRY_FUZZ_RUNS: GAS_REPORT_FUZZ_RUNS };
    const args = [...(await this.testCommand()), "--gas-report", "--json", "--allow-failure"];
    const { stdout, stderr } = await this.run([...args, ...filterArguments(filters)], { signal, env });
    const figures = readGasReport(stdout.toString());
    if (figures) return figures;
    if (NO_TESTS.test(stdout.toString() + stderr)) return { functions: {}, deployments: {} };
    throw crashed("test --gas-report", stderr);
  }

  private async testCommand(seed?: string): Promise<string[]> {
    return ["test", "--fuzz-seed", seed ?? fuzzSeed(await this.config())];
  }

  private async results<T>(command: string[], testRun: TestRun, read: Reader<T>): Promise<T[]> {
    const { filters = {}, signal, env, onBytes } = testRun;
    const results: T[] = [];
    const stream = resultStream((id, raw) => results.push(read(id, raw)));
    const args = [...command, "--json", "--allow-failure", ...filterArguments(filters)];
    const { stderr } = await this.run(args, {
      signal,
      env,
      onOutput(chunk) {
        onBytes?.(chunk.length);
        stream.write(chunk);
      },
    });
    if (stream.isComplete() || NO_TESTS.test(stream.preamble() + stderr)) return results;
    throw crashed(command[0] ?? "", stderr || stream.preamble());
  }
}

export class ConfigRejected extends UserError {}

/** A compiler that is missing or was killed says nothing about the code. */
function blamesTheCode(output: string): boolean {
  return (
    /Compiler run failed|\.(sol|vy|yul)\b/.test(output) && !/solc exited with|"\S*solc[^"/]*": /i.test(output)
  );
}

function crashed(command: string, output: string): UserError {
  if (/refusing to \w+ unapproved/.test(output)) {
    return new UserError(
      `Forge will not use a \`.env\` or a compiler that the change itself brings in. Merge that part first, or set it outside the repository.\n${output.slice(0, 500)}`,
    );
  }
  return new UserError(
    `\`forge ${command}\` ended without a result: ${output.slice(0, 2000) || "it printed nothing"}`,
  );
}
