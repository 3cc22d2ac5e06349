import type { Call } from "../../../cvl/ast.js";
import { findAll } from "../../../solidity/ast.js";
import { calleeOf } from "../../../solidity/callees.js";
import {
  changesState,
  isEntryPoint,
  type Callable,
  type Contract,
  type Variable,
} from "../../../solidity/declarations.js";
import { functionsOf, hasAllBases, stateVariablesOf } from "../../../solidity/inheritance.js";
import { memoize } from "../../../solidity/memo.js";
import type { Program } from "../../../solidity/program.js";
import { reachedFrom } from "../../../solidity/reach.js";
import { textOf } from "../../../solidity/source-file.js";
import { contractIn } from "./contracts.js";
import type { Scope } from "./scope.js";
import { looksLikeGetter, usage } from "./usage.js";

/**
 * What a contract's function does. One that `reads` changes nothing and gives equal answers in equal states; one
 * that `varies` changes nothing, but the Prover may make up its answer. One `presumed` to read has no Solidity.
 */
export type Behaviour = "reads" | "presumed" | "varies" | "writes";

const WORST_FIRST: Behaviour[] = ["writes", "varies", "presumed", "reads"];

interface Member {
  contract: Contract;
  declaration: Callable | Variable;
}

const membersOf = memoize((contract: Contract): Member[] =>
  [
    ...functionsOf(contract).filter(isEntryPoint),
    ...stateVariablesOf(contract).filter(({ visibility }) => visibility === "public"),
  ].map((declaration) => ({ contract, declaration })),
);

const implementations = memoize((program: Program) =>
  program.contracts.filter(({ form }) => form !== "library"),
);

function isSelfContained(callable: Callable): boolean {
  const leaves = findAll(callable.node, "FunctionCall").some((call) =>
    ["external", "low-level", "pointer", "unknown"].includes(calleeOf(call).kind),
  );
  return !leaves && !/\b(gasleft|gas|staticcall)\s*\(/.test(textOf(callable.node));
}

function declaredBehaviour(scope: Scope, { contract, declaration }: Member): Behaviour {
  if (declaration.kind === "variable") return "reads";
  if (changesState(declaration)) return "writes";
  if (!declaration.body) return "presumed";
  const { summarised, replacedInside } = usage(scope);
  const reached = [...reachedFrom(declaration, contract)];
  const isSummarised = reached.some((each) =>
    (each === declaration ? replacedInside : summarised).has(each.name),
  );
  return !isSummarised && reached.every(isSelfContained) ? "reads" : "varies";
}

/** A call on an address can go through a summary. */
function isOnKnownContract({ aliases }: Scope, { receiver }: Call): boolean {
  return (
    !receiver ||
    (receiver.kind === "name" && (receiver.name === "currentContract" || aliases.has(receiver.name)))
  );
}

/** The contracts that a call may reach: those that the confs name, or failing that any. */
function receiversOf(scope: Scope, call: Call): Contract[] {
  const { receiver } = call;
  const { suite, program, file } = scope;
  const alias = receiver?.kind === "name" ? scope.aliases.get(receiver.name) : undefined;
  const runs = isOnKnownContract(scope, call) ? suite.runsOf(file) : [];
  const named = runs.flatMap(({ job, contract }) => contractIn(job, program, alias ?? contract) ?? []);
  return named.length > 0 && named.length === runs.length && named.every(hasAllBases)
    ? named
    : implementations(program);
}

const known = memoize<Scope, Map<string, Behaviour>>(() => new Map());

function classify(scope: Scope, call: Call): Behaviour {
  const members = receiversOf(scope, call)
    .flatMap(membersOf)
    .filter(({ declaration }) => declaration.name === call.name);
  const found = new Set(members.map((member) => declaredBehaviour(scope, member)));
  if (found.has("reads")) found.delete("presumed");
  if (members.length === 0) {
    if (!looksLikeGetter(scope, call)) return "writes";
    found.add(usage(scope).replacedInside.has(call.name) ? "varies" : "presumed");
  }
  // Overloads share a name, so equal numbers need not be equal calls.
  const arities = scope.entriesFor(call).map(({ pattern }) => pattern.parameters?.length);
  if (
    new Set(arities).size < arities.length ||
    (!isOnKnownContract(scope, call) && usage(scope).summarised.has(call.name))
  )
    found.add("varies");
  return WORST_FIRST.find((behaviour) => found.has(behaviour)) ?? "writes";
}

export function behaviourOf(scope: Scope, call: Call): Behaviour {
  const key = `${call.receiver?.kind === "name" ? call.receiver.name : (call.receiver?.kind ?? "")}.${call.name}`;
  const behaviour = known(scope).get(key) ?? classify(scope, call);
  known(scope).set(key, behaviour);
  return behaviour;
}
