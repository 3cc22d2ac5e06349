import { existsSync, readFileSync } from "node:fs";
import { UserError } from "../support/errors.js";
import { compileErrors } from "./compile-errors.js";
import { filterArguments, type TestFilters } from "./filters.js";
import { LITERAL_PATH, type ForgeProject } from "./project.js";

interface CoverageRequest {
  /** Where Forge may write its report. */
  file: string;
  /** Sources not to compile, relative to the project. */
  skipped: readonly string[];
  filters: TestFilters;
  signal: AbortSignal;
}

interface CoverageRun {
  lcov: Buffer;
  /** The code compiled only through the IR pipeline, whose source maps are less exact. */
  isApproximate: boolean;
  failedTests: number;
}

const STACK_TOO_DEEP = /stack too deep|too deep in(side)? the stack/i;
const NEEDS_IR =
  /only supported by the via-?ir|only available (in|using) (the )?(via-?)?ir|Copying of type .* not yet supported/i;
const FIXED_SEED = "0x1";

/** Runs `forge coverage`, which compiles without the optimizer. Code that needs it gets a second try. */
export async function runCoverage(forge: ForgeProject, request: CoverageRequest): Promise<CoverageRun> {
  const { file, skipped, filters, signal } = request;
  const args = [
    ...["coverage", "--report=lcov", `--report-file=${file}`, "--allow-failure"],
    `--fuzz-seed=${(await forge.config()).fuzz.seed ?? FIXED_SEED}`,
    ...filterArguments(filters),
    ...skipped.filter((path) => LITERAL_PATH.test(path)).map((path) => `--skip=${path}`),
  ];
  let result = await forge.run(args, { signal });
  const isApproximate =
    result.code !== 0 && [STACK_TOO_DEEP, NEEDS_IR].some((sign) => sign.test(result.stderr));
  if (isApproximate) result = await forge.run([...args, "--ir-minimum"], { signal });

  if (result.code === 0 && existsSync(file)) {
    const failed = /^Ran \d+ test suites? .*?(\d+) failed/m.exec(result.stdout.toString())?.[1];
    return { lcov: readFileSync(file), isApproximate, failedTests: Number(failed ?? 0) };
  }
  if (STACK_TOO_DEEP.test(result.stderr)) {
    throw new UserError(
      '`forge coverage` turns the optimizer off, and this code is then "stack too deep", with `--ir-minimum` too. Make an lcov file in another way, and name it with `coverage.lcov`.',
    );
  }
  throw new UserError(
    `\`forge coverage\` failed.\n${compileErrors(result.stderr)[0]?.detail.slice(0, 2000) ?? ""}`,
  );
}
