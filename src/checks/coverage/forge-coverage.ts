import { join } from "node:path";
import { runCoverage } from "../../forge/coverage.js";
import type { Note } from "../../report/schema.js";
import type { Program } from "../../solidity/program.js";
import { UserError } from "../../support/errors.js";
import { joinPaths, relativePath } from "../../support/paths.js";
import { plural } from "../../support/text.js";
import { testFilters, type CheckContext } from "../check.js";
import { headProgram } from "../programs.js";
import { headSide } from "../sides/side.js";
import type { ChangedCode } from "./changed-code.js";
import type { Measured } from "./given-lcov.js";
import { readLcov } from "./lcov.js";

const DEPLOYS_BY_NAME =
  /(?<!function\s+)\b(deployCode\w*|get(Deployed)?Code|deploy\w+Proxy|upgradeProxy)\s*\(/;

/**
 * The project's files that have no bearing on the changed ones. Leaving them out saves most of the
 * compiling, and any "stack too deep" in them.
 */
function unrelatedFiles(
  program: Program,
  project: string,
  imports: Map<string, string[]>,
  changed: ChangedCode[],
): string[] {
  const roleOf = (path: string): string => program.workspace.roleOf(project, path);
  const tests = [...program.files.values()].filter(
    ({ path }) => roleOf(path) === "test" && !path.endsWith(".s.sol"),
  );
  // A test can reach code that it does not import.
  if (tests.some(({ code }) => DEPLOYS_BY_NAME.test(code))) return [];
  const paths = new Set(changed.map(({ file }) => relativePath(project || ".", file.path)));
  const closures = [...imports].map(([file, imported]) => [file, ...imported]);
  const related = new Set(closures.filter((closure) => closure.some((path) => paths.has(path))).flat());
  return [...imports.keys()].filter(
    (path) => !related.has(path) && roleOf(joinPaths(project, path)) !== "dependency",
  );
}

export async function forgeCoverage(
  context: CheckContext,
  changed: ChangedCode[],
  signal: AbortSignal,
): Promise<Measured> {
  const { project } = context;
  const side = await context.shared(headSide);
  const build = await side.build(signal);
  if (!build.ok) throw new UserError(`The head does not build: ${build.errors[0]?.message ?? ""}`);
  context.progress("Running forge coverage");
  const { lcov, isApproximate, failedTests } = await runCoverage(side.forge, {
    file: join(context.temporaryFolder(), "lcov.info"),
    skipped: unrelatedFiles(await context.shared(headProgram), project, build.imports, changed),
    filters: testFilters(context),
    signal,
  });
  const files = readLcov(lcov, "Forge's lcov report", (source) =>
    joinPaths(project, source.replaceAll("\\", "/")),
  );
  const absent = changed.filter(({ file, statements }) => statements.length > 0 && !files.has(file.path));
  const messages = [
    isApproximate &&
      "The code does not compile without the optimizer, so coverage was measured with `--ir-minimum` and may miss lines that do run.",
    failedTests > 0 &&
      `${plural(failedTests, "test")} failed under \`forge coverage\`, which turns the optimizer off. What ran before a failure counts as run.`,
    ...absent.map(
      ({ file }) => `Forge reports no coverage for \`${file.path}\`, so its lines are not counted.`,
    ),
  ];
  return {
    files,
    notes: messages.flatMap((message): Note[] => (message ? [{ level: "warning", message }] : [])),
  };
}
