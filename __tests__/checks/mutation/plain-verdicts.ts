import type { MutantRow } from "../../../src/report/parts/mutation.js";
import { forgeProject } from "../../support/forge.js";
import type { Files } from "../../support/repository.js";

function withMutant(text: string, { span, replacement }: MutantRow) {
  const lines = text.split("\n");
  const offset = (line: number, column: number) =>
    lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, column - 1);
  return (
    text.slice(0, offset(span.line, span.column)) +
    replacement +
    text.slice(offset(span.endLine, span.endColumn))
  );
}

/**
 * Whether any test fails on each mutant, with no switch and no choice of tests. Each mutant is written
 * into a folder of its own with its test, and all the folders are compiled in one go.
 */
export async function caughtWhenRecompiled(files: Files, mutants: MutantRow[]): Promise<boolean[]> {
  const copies = mutants.flatMap((mutant) =>
    Object.entries({
      [mutant.file]: withMutant(String(files[mutant.file]), mutant),
      ...Object.fromEntries(
        ["test/Cheats.sol", mutant.file.replace(/^src\/(\w+)/, "test/$1.t")].map((path) => [
          path,
          files[path],
        ]),
      ),
    }).map(([path, text]) => [`test/${mutant.id}/${path}`, text]),
  );
  const forge = await forgeProject({ "foundry.toml": files["foundry.toml"], ...Object.fromEntries(copies) });
  expect(await forge.build()).not.toHaveProperty("errors");
  const results = await forge.test({ env: { FOUNDRY_FUZZ_DICTIONARY_WEIGHT: "0" } });
  return mutants.map(({ id }) => {
    const own = results.filter((result) => result.id.startsWith(`test/${id}/`));
    expect(own).not.toEqual([]);
    return own.some(({ outcome }) => outcome === "failed");
  });
}
