import { review } from "../../../src/review/review.js";
import { createRepository, type Files } from "../../support/repository.js";

/** Outside Jest's sandbox, in which these large packages load several times slower. */
export const requireNatively = process.getBuiltinModule("node:module").createRequire(import.meta.url);

export async function reviewOf(before: Files, after: Files, checks = "layout") {
  const repository = createRepository(before);
  repository.write(after);
  const steps: string[] = [];
  const { report } = await review({
    directory: repository.root,
    base: "main",
    overrides: { checks },
    progress: (step) => steps.push(step),
  });
  return { ...report, steps };
}

/** solc's input and output for analysis alone, with no code generated. */
export function analyse(sources: Record<string, string>) {
  const entries = Object.entries(sources).map(([path, content]) => [path, { content }]);
  const outputSelection = { "*": { "*": ["storageLayout"], "": ["ast"] } };
  const input = { language: "Solidity", sources: Object.fromEntries(entries), settings: { outputSelection } };
  return { input, output: compile(input) };
}

export function compile(input: object) {
  const output = JSON.parse(requireNatively("solc").compile(JSON.stringify(input)));
  const errors = (output.errors ?? []).filter(({ severity }: { severity: string }) => severity === "error");
  expect(errors).toEqual([]);
  return output;
}
