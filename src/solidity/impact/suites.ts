import { abiSignature } from "../abi.js";
import { contractsIn, type Callable, type Contract } from "../declarations.js";
import { entryPointsOf, linearize } from "../inheritance.js";
import { memoize } from "../memo.js";
import type { SourceFile } from "../source-file.js";
import { Reach, constructionOf, interfaceOf } from "./reach.js";
import { membersOf, type Unit } from "./units.js";

export interface TestFunction {
  /** `path:Contract:signature`. */
  id: string;
  suite: Contract;
  callable: Callable;
  kind: "unit" | "fuzz" | "invariant";
}

const RUN_BY_FORGE = /^(test|invariant|statefulFuzz|table)/;
const RUN_BY_PROVERS = /^(check|prove)/;
const INVARIANT = /^(invariant|statefulFuzz)/;
/** What Forge itself calls around a test. */
const FIXTURE = /^(setUp|beforeTestSetup|afterInvariant|fixture\w*|(target|exclude)[A-Z]\w*)$/;

/** Forge runs no test of a contract whose constructor takes arguments. */
function isRunnable(contract: Contract): boolean {
  const own = contract.callables.find(({ form }) => form === "constructor");
  return contract.form === "contract" && (own?.parameters.length ?? 0) === 0;
}

/** The contracts of a file that hold tests, symbolic ones included. */
export const suitesIn = memoize((file: SourceFile): Contract[] =>
  contractsIn(file).filter(
    (contract) =>
      isRunnable(contract) &&
      entryPointsOf(contract).some(({ name }) => RUN_BY_FORGE.test(name) || RUN_BY_PROVERS.test(name)),
  ),
);

export const testsOf = memoize((suite: Contract): TestFunction[] =>
  entryPointsOf(suite)
    .filter(({ name }) => RUN_BY_FORGE.test(name))
    .map((callable) => {
      const isFuzzed = callable.parameters.length > 0 && !callable.name.startsWith("table");
      const kind = INVARIANT.test(callable.name) ? "invariant" : isFuzzed ? "fuzz" : "unit";
      return { id: `${suite.file.path}:${suite.name}:${abiSignature(callable)}`, suite, callable, kind };
    }),
);

export function unitsNamed(contract: Contract, name: string): Unit[] {
  return linearize(contract)
    .flatMap(membersOf)
    .filter((unit) => unit.name === name);
}

/** What every test of a suite runs, or may be called back in. */
const surroundingsOf = memoize((suite: Contract) => {
  const others = interfaceOf(suite).filter(({ name = "" }) => !RUN_BY_FORGE.test(name));
  const isFixture = ({ name = "" }: Unit): boolean => FIXTURE.test(name);
  return {
    fixtures: [...constructionOf(suite), ...others.filter(isFixture)],
    callbacks: others.filter((unit) => !isFixture(unit)),
  };
});

export const reachOfSuite = memoize((suite: Contract): Reach => new Reach().fromWhole(suite));

/** With `callbacks`, also through the suite's public functions that the test does not name, which any callee may call. */
export function reachOfTest({ suite, callable }: TestFunction, callbacks: boolean): Reach {
  const around = surroundingsOf(suite);
  const roots = [
    ...unitsNamed(suite, callable.name),
    ...around.fixtures,
    ...(callbacks ? around.callbacks : []),
  ];
  return new Reach().from(roots, suite);
}
