import { findAll, type Node } from "../../../solidity/ast.js";
import { calleeOf } from "../../../solidity/callees.js";
import type { Callable, Contract, Declaration } from "../../../solidity/declarations.js";
import { dependenciesOf } from "../../../solidity/dependencies.js";
import { entryPointsOf, functionsOf, stateVariablesOf } from "../../../solidity/inheritance.js";
import { memoize } from "../../../solidity/memo.js";
import { referencesOf } from "../../../solidity/names.js";
import { declarationOf } from "../../../solidity/types.js";
import type { ChangedDeclarations } from "../../changed-declarations.js";
import type { ProvableTest } from "./tests.js";

/** What a piece of code may deploy, and the names by which it may call what is deployed. */
interface Mentions {
  deploys: Contract[];
  names: string[];
  /** Words in its strings, such as those of `deployCode("Vault.sol")` or `encodeWithSignature("f()")`. */
  words: string[];
}

function deployedBy(node: Node): Declaration | undefined {
  if (node.type === "FunctionCall") {
    const callee = calleeOf(node);
    return callee.kind === "creation" ? declarationOf(callee.type, "contract") : undefined;
  }
  if (node.type !== "MemberAccess") return undefined;
  const { memberName, expression } = node;
  const named = expression.type === "FunctionCall" ? expression.arguments[0] : undefined;
  return named && /^(creation|runtime)Code$/.test(memberName) ? referencesOf(named)[0] : undefined;
}

const mentionsOf = memoize(({ node }: Declaration): Mentions => ({
  deploys: findAll(node, "FunctionCall", "MemberAccess")
    .map(deployedBy)
    .filter((declaration) => declaration?.kind === "contract"),
  names: findAll(node, "MemberAccess").map(({ memberName }) => memberName),
  words: findAll(node, "StringLiteral").flatMap(({ value }) => value.match(/[\w$]+/g) ?? []),
}));

const dependencies = memoize((contract: Contract) =>
  memoize((entry: Callable) => [...dependenciesOf([entry], contract)]),
);

function construction(contract: Contract): Declaration[] {
  const constructors = functionsOf(contract).filter(({ form }) => form === "constructor");
  const initialised = stateVariablesOf(contract).filter(
    ({ initialValue, mutability }) => initialValue && mutability !== "constant",
  );
  return [...constructors.flatMap(dependencies(contract)), ...initialised];
}

function preparation(suite: Contract): Declaration[] {
  const setUps = entryPointsOf(suite).filter(({ name }) => name === "setUp");
  return [...construction(suite), ...setUps.flatMap(dependencies(suite))];
}

/**
 * Follows external calls by name into the contracts that the code seen so far deploys, which also finds its way
 * through interfaces and proxies. It errs towards reaching too much.
 */
class Walk {
  private readonly seen = new Set<Declaration>();
  private readonly names = new Set<string>();

  constructor(
    private readonly changes: ChangedDeclarations,
    private readonly contractsNamed: ReadonlyMap<string, Contract>,
    readonly deployed: Set<Contract>,
    private readonly callsEverything = false,
  ) {}

  /** How many external calls lie between `start` and the nearest changed code. */
  distanceFrom(start: Declaration[]): number {
    let nearest = Infinity;
    for (let [distance, level] = [0, start]; level.length > 0; distance++) {
      if (level.some((declaration) => this.changes.isChanged(declaration)))
        nearest = Math.min(nearest, distance);
      level = this.visit(level).filter((declaration) => !this.seen.has(declaration));
    }
    return nearest;
  }

  private visit(level: Declaration[]): Declaration[] {
    const created: Contract[] = [];
    for (const declaration of new Set(level)) {
      this.seen.add(declaration);
      const { deploys, names, words } = mentionsOf(declaration);
      for (const name of [...names, ...words]) this.names.add(name);
      created.push(...deploys, ...words.flatMap((word) => this.contractsNamed.get(word) ?? []));
    }
    for (const contract of created) this.deployed.add(contract);
    return [
      ...created.flatMap(construction),
      ...[...this.deployed].flatMap((contract) => this.called(contract)),
    ];
  }

  private called(contract: Contract): Declaration[] {
    const isCalled = ({ name }: Declaration): boolean => this.callsEverything || this.names.has(name);
    const entries = entryPointsOf(contract).filter((entry) => entry.form !== "function" || isCalled(entry));
    const getters = stateVariablesOf(contract).filter(
      (each) => each.visibility === "public" && isCalled(each),
    );
    return [...entries.flatMap(dependencies(contract)), ...getters];
  }
}

/** A test that meets the change only while it is being set up comes after all that exercise it. */
const SET_UP_ONLY = 1000;

/** The tests that the change edits, then those that reach changed code, nearest first. */
export function relevantTests(tests: readonly ProvableTest[], changes: ChangedDeclarations): ProvableTest[] {
  const named = new Map(
    changes.head.contracts.filter(({ form }) => form === "contract").map((each) => [each.name, each]),
  );
  const prepared = memoize((suite: Contract) => {
    const walk = new Walk(changes, named, new Set());
    return { distance: walk.distanceFrom(preparation(suite)), deployed: walk.deployed };
  });
  const rank = ({ suite, callable, kind }: ProvableTest): number => {
    if (changes.isChanged(callable) || !changes.counterpart(suite)) return -1;
    const { distance, deployed } = prepared(suite);
    const walk = new Walk(changes, named, new Set(deployed), kind === "invariant");
    return Math.min(walk.distanceFrom(dependencies(suite)(callable)), distance + SET_UP_ONLY);
  };
  return tests
    .map((test) => ({ test, rank: rank(test) }))
    .filter((each) => each.rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .map(({ test }) => test);
}
