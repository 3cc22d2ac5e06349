import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { CompileError } from "./compile-errors.js";
import type { ForgeProject } from "./project.js";
import { sourceFile } from "./solidity/source.js";

const FOLDER = ".solassay-type-check";

/** Solidity's strings take only ASCII, and Forge's own search for imports knows no escapes. */
export const canBeImported = (file: string): boolean => /^[ !#-&(-[\]-~]+$/.test(file);

/**
 * The errors that the compiler finds in these files before it generates code. Forge asks the compiler for no
 * output from a skipped file, yet hands it over when another imports it; so each gets an importer, and all else is skipped.
 */
export async function typeCheck(
  forge: ForgeProject,
  files: readonly string[],
  signal?: AbortSignal,
): Promise<CompileError[]> {
  if (files.length === 0) return [];
  const everythingElse = readdirSync(forge.root, { withFileTypes: true })
    .filter((entry) => !entry.isFile() && /^[\w.-]+$/.test(entry.name))
    .map(({ name }) => `${name}/**`);
  const folder = join(forge.root, FOLDER);
  mkdirSync(folder, { recursive: true });
  try {
    const importers = files.map((file, index) => {
      const source = sourceFile("0.4.0", [`import "../${file}";`]);
      writeFileSync(join(folder, `${index}.sol`), source);
      return `${FOLDER}/${index}.sol`;
    });
    const env = {
      FOUNDRY_SKIP: JSON.stringify(everythingElse),
      FOUNDRY_OUT: `${FOLDER}/out`,
      FOUNDRY_CACHE_PATH: `${FOLDER}/cache`,
      FOUNDRY_BUILD_INFO_PATH: `${FOLDER}/build-info`,
      FOUNDRY_DYNAMIC_TEST_LINKING: "false",
    };
    const build = await forge.build({ signal, env }, importers);
    return build.ok ? [] : build.errors;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
