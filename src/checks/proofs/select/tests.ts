import { abiSignature } from "../../../solidity/abi.js";
import type { Callable, Contract } from "../../../solidity/declarations.js";
import { entryPointsOf } from "../../../solidity/inheritance.js";
import type { Program } from "../../../solidity/program.js";

/** A fuzz test or an invariant, as the sources declare it. */
export interface ProvableTest {
  /** `path:Contract:signature`, with the path from the repository's root. */
  id: string;
  signature: string;
  kind: "test" | "invariant";
  /** It is written for halmos or hevm. */
  isSymbolic: boolean;
  suite: Contract;
  callable: Callable;
}

const SYMBOLIC = /^(check|prove)_/;

function kindOf({ name, parameters }: Callable): ProvableTest["kind"] | undefined {
  if (SYMBOLIC.test(name)) return "test";
  if (/^test(?!Fail)/.test(name)) return parameters.length > 0 ? "test" : undefined;
  return /^(invariant|statefulFuzz)/.test(name) && parameters.length === 0 ? "invariant" : undefined;
}

/** Forge has no arguments to give to a test contract's constructor. */
function canBeSuite({ form, callables }: Contract): boolean {
  return (
    form === "contract" &&
    !callables.some((each) => each.form === "constructor" && each.parameters.length > 0)
  );
}

/** In a fixed order. A production contract with a function named like a test is not taken for one. */
export function provableTests(program: Program, project: string): ProvableTest[] {
  const isTestFile = (suite: Contract): boolean => {
    const role = program.workspace.roleOf(project, suite.file.path);
    return (
      role === "test" || (role === "production" && entryPointsOf(suite).some(({ name }) => name === "setUp"))
    );
  };
  return program.contracts
    .filter((suite) => canBeSuite(suite) && isTestFile(suite))
    .toSorted((a, b) => a.file.path.localeCompare(b.file.path, "en"))
    .flatMap((suite) =>
      entryPointsOf(suite).flatMap((callable) => {
        const kind = kindOf(callable);
        if (!kind) return [];
        const signature = abiSignature(callable);
        return {
          id: `${suite.file.path}:${suite.name}:${signature}`,
          signature,
          kind,
          isSymbolic: SYMBOLIC.test(callable.name),
          suite,
          callable,
        };
      }),
    );
}
