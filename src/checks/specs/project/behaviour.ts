import type { Call, Node } from "../../../cvl/ast.js";
import { nodesIn } from "../../../cvl/walk.js";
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

/**
 * What a contract's function does. One that `reads` changes nothing and gives equal answers in equal states; one
 * that `varies` changes nothing, but the Prover may make up its answer. One `presumed` to read has no Solidity.
 */
export type Behaviour = "reads" | "presumed" | "varies" | "writes";

const WORST_FIRST: Behaviour[] = ["writes", "varies", "presumed", "reads"];

const ACTIONS = new Set(
  `accept accrue add advance allocate append apply approve bid borrow bump burn buy call cancel change claim clear
  close collect commit compound consume create dec decrease decrement delegate delete deploy deposit dequeue disable
  distribute do donate draw enable enqueue enter execute exit fill finalize flash flip fund generate grant harvest inc
  increase increment init initialize insert issue join liquidate lock make migrate mint move next open pause pay permit
  place poke pop process propose pull push put queue rand random rebalance record redeem refresh refund register release
  remove renounce repay request reset revoke roll run schedule sell send set settle skim spend stake start step stop
  store submit supply swap sweep sync take tick toggle transfer trigger try unlock unpause unstake unwrap update use
  vote withdraw wrap write`.split(/\s+/),
);
const GETTER =
  /^(get|is|has|can|total|max|min|preview|convertTo|balance|allowance|owner|decimals)(?![a-z])|[a-z]Of$/;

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

/** The names of the functions called in some places of the specs. */
const usage = memoize((scope: Scope) => {
  const declarations = scope.merged.flatMap((file) => file.declarations);
  const all = <Kind extends Node["kind"]>(...kinds: Kind[]): ReturnType<typeof nodesIn<Kind>> =>
    declarations.flatMap((declaration) => nodesIn(declaration, ...kinds));
  const conditions = [
    ...all("require", "assert", "satisfy", "invariant").map(({ condition }) => condition),
    ...all("definition"),
  ];
  return {
    inConditions: new Set(conditions.flatMap((node) => nodesIn(node, "call")).map(({ name }) => name)),
    asStatements: new Set(
      all("call-statement").flatMap(({ call }) => (call.tag === "withrevert" ? [] : call.name)),
    ),
    summarised: new Set(
      scope.entries.flatMap(({ pattern, summary }) =>
        summary && !(summary.kind === "named-summary" && summary.name === "DISPATCHER")
          ? pattern.method.name
          : [],
      ),
    ),
    replacedInside: new Set(
      scope.entries.flatMap(({ pattern, summary, visibility }) =>
        summary && visibility !== "external" ? pattern.method.name : [],
      ),
    ),
  };
});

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

/** With no Solidity to read, the spec's own use of a function and its name are all there is to go by. */
function apparentBehaviour(scope: Scope, call: Call): Behaviour {
  const { inConditions, asStatements, replacedInside } = usage(scope);
  const words = call.name
    .replace(/([a-z\d])([A-Z])/g, "$1_$2")
    .toLowerCase()
    .split(/[_\d]+/)
    .filter(Boolean);
  const verbs = words.filter(
    (_, index) => index === 0 || ["and", "safe", "unsafe"].includes(words[index - 1] ?? ""),
  );
  if (asStatements.has(call.name) || verbs.some((word) => ACTIONS.has(word))) return "writes";
  const entries = scope.entriesFor(call);
  if (!GETTER.test(call.name) && !inConditions.has(call.name) && !entries.some(({ envfree }) => envfree))
    return "writes";
  return replacedInside.has(call.name) ? "varies" : "presumed";
}

/** The contracts that a call may reach: those that the confs name, or failing that any. */
function receiversOf(scope: Scope, { receiver }: Call): Contract[] {
  const { suite, program, file } = scope;
  const alias = receiver?.kind === "name" ? scope.aliases.get(receiver.name) : undefined;
  const isCurrent = !receiver || (receiver.kind === "name" && receiver.name === "currentContract");
  const runs = isCurrent || alias !== undefined ? suite.runsOf(file) : [];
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
  if (members.length === 0) found.add(apparentBehaviour(scope, call));
  // Overloads share a name, so equal numbers need not be equal calls.
  const arities = scope.entriesFor(call).map(({ pattern }) => pattern.parameters?.length);
  const isOnAddress =
    call.receiver !== undefined &&
    !(
      call.receiver.kind === "name" &&
      (scope.aliases.has(call.receiver.name) || call.receiver.name === "currentContract")
    );
  if (new Set(arities).size < arities.length || (isOnAddress && usage(scope).summarised.has(call.name)))
    found.add("varies");
  return WORST_FIRST.find((behaviour) => found.has(behaviour)) ?? "writes";
}

export function behaviourOf(scope: Scope, call: Call): Behaviour {
  const key = `${call.receiver?.kind === "name" ? call.receiver.name : (call.receiver?.kind ?? "")}.${call.name}`;
  const behaviour = known(scope).get(key) ?? classify(scope, call);
  known(scope).set(key, behaviour);
  return behaviour;
}
