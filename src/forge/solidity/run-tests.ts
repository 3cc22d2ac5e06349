import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildWhatCompiles } from "../partial-build.js";
import type { ForgeProject } from "../project.js";
import { ALLOW_WARNINGS } from "../trial.js";

export interface Referee {
  /** Lends its Forge and its compilers. */
  forge: ForgeProject;
  /** The compiler that built the code. */
  solc: string;
}

const SOLC_FOR_OLD_PROJECTS = "0.8.26";

/** The project's own settings, from the environment, would move folders or isolate calls. */
function plainEnvironment(): NodeJS.ProcessEnv {
  const own = Object.keys(process.env).filter((name) => /^(FOUNDRY|DAPP)_(?!OFFLINE$|SOLC$)/.test(name));
  return {
    ...Object.fromEntries(own.map((name) => [name, undefined])),
    ...ALLOW_WARNINGS,
    FOUNDRY_PROFILE: "default",
    FOUNDRY_OUT: "out",
    FOUNDRY_CACHE_PATH: "cache",
  };
}

/**
 * Runs files that import nothing and hold one test each, in a project of their own and as a rule in one run of Forge.
 * Gives for each why it failed or did not compile, or undefined where it passed.
 */
export async function runGeneratedTests(
  sources: readonly string[],
  referee: Referee,
  temporaryFolder: () => string,
  signal: AbortSignal,
): Promise<(string | undefined)[]> {
  const root = temporaryFolder();
  const solc = /^0\.([0-7]\.|8\.[0-4]$)/.test(referee.solc) ? SOLC_FOR_OLD_PROJECTS : referee.solc;
  writeFileSync(
    join(root, "foundry.toml"),
    `[profile.default]\nsolc = "${solc}"\nisolate = false\ndynamic_test_linking = false\n`,
  );
  const forge = referee.forge.movedTo(root, temporaryFolder());
  const invocation = { signal, env: plainEnvironment() };
  const files = sources.map((source, index) => ({ path: `test/${index}.sol`, source }));
  const failures = new Map<string, string | undefined>(files.map(({ path }) => [path, "it did not run"]));
  await buildWhatCompiles(files, {
    async build(some) {
      rmSync(join(root, "test"), { recursive: true, force: true });
      mkdirSync(join(root, "test"));
      for (const { path, source } of some) writeFileSync(join(root, path), source);
      const build = await forge.build(invocation);
      if (!build.ok) return build.errors;
      for (const { id, outcome, reason } of await forge.test(invocation))
        failures.set(id.slice(0, id.indexOf(":")), outcome === "passed" ? undefined : (reason ?? outcome));
      return [];
    },
    blame: ({ detail }, some) => some.filter(({ path }) => detail.includes(path)),
    onRefused: ({ path }, { message }) => failures.set(path, message),
  });
  return files.map(({ path }) => failures.get(path));
}
