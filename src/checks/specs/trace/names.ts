import { keccak_256 } from "@noble/hashes/sha3";
import type { Ghost, Member, Name, Signature } from "../../../cvl/ast.js";
import { isElementary, spellType, typeName } from "../../../cvl/project/type-names.js";
import type { Run } from "./run.js";
import { whenOverwritten, withEntry, type State } from "./state.js";
import { fieldOf, rangeOf, typed, valueType, type Value, type ValueType } from "./values.js";

/** A ghost function is a mapping with a key for each parameter. */
function ghostType({ parameters = [], type }: Ghost): ValueType {
  return parameters.reduce<ValueType>((element) => ({ element }), valueType(type));
}

export function ghostValue(run: Run, ghost: Ghost, state: State): Value {
  const { name } = ghost;
  return (
    state.ghosts.get(name) ?? typed(run.terms.unknown(`ghost ${name}`, [state.ghostEra]), ghostType(ghost))
  );
}

/** Gives a variable or a ghost the value that `next` makes from its type. Any other name is part of the world. */
export function assign(run: Run, name: string, next: (type: ValueType | undefined) => Value): void {
  const { locals, ghosts } = run.state;
  const ghost = run.scope.ghosts.get(name)?.node;
  if (locals.has(name)) run.update({ locals: withEntry(locals, name, next(locals.get(name)?.type)) });
  // A summary can make a view function depend on a ghost.
  else if (ghost)
    run.update({ ghosts: withEntry(ghosts, name, next(ghostType(ghost))), world: run.terms.fresh() });
  else if (name !== "_") run.forgetWorld();
}

export function stateAt(run: Run, version: string | undefined): State {
  return version === "old" ? (run.frame.old ?? run.state) : run.state;
}

/** Where it is certainly false the fault is `cvl-stale-last-reverted`, and no other rule should repeat it. */
function lastReverted(run: Run, node: Name): Value {
  const { terms, state } = run;
  run.noteRevertRead(node);
  const overwritten = whenOverwritten(terms, state);
  if (overwritten === terms.true) return run.fresh("bool");
  return { term: terms.and(state.reverted, terms.not(overwritten)), type: "bool" };
}

function builtin(run: Run, node: Name): Value | undefined {
  const { terms, state, scope } = run;
  const { name } = node;
  if (name === "lastReverted") return lastReverted(run, node);
  if (name === "lastStorage")
    return scope.readsWriteGhosts ? run.fresh("storage") : { term: state.world, type: "storage" };
  if (name === "nativeBalances")
    return { term: terms.unknown(name, [state.world]), type: { element: "uint256" } };
  if (name === "currentContract" || scope.aliases.has(name))
    return typed(terms.unknown(`contract ${name}`), "contract");
  const limit = /^max_(uint\d*|address)$/.exec(name)?.[1];
  const range = limit === undefined ? undefined : rangeOf(typeName(limit));
  return range && { term: terms.constant(range[1]), type: "mathint" };
}

export function nameValue(run: Run, node: Name): Value {
  const state = stateAt(run, node.version);
  const ghost = run.scope.ghosts.get(node.name)?.node;
  return (
    state.locals.get(node.name) ??
    (ghost && ghostValue(run, ghost, state)) ??
    builtin(run, node) ??
    run.fresh()
  );
}

/** A method literal. Only a selector whose types are all elementary can be worked out without the Solidity. */
function signatureField(run: Run, { method, parameters }: Signature, field: string): Value {
  const types = parameters.map(({ type }) => spellType(type));
  const signature = `${method.name}(${types.join()})`;
  if (field === "selector" && types.every(isElementary)) {
    const selector = Buffer.from(keccak_256(signature)).readUInt32BE();
    return { term: run.terms.constant(BigInt(selector)), type: "uint32" };
  }
  const term = run.terms.unknown(`sig ${method.contract ?? ""}.${signature}`);
  return fieldOf(run.terms, { term, type: "method" }, field);
}

/** `Pool.Status.Open`. Which number it has is unknown, but no other member of the enum has the same. */
function enumMember(run: Run, { object, name }: Member): Value | undefined {
  const { terms, scope, state } = run;
  if (object.kind !== "member" || object.object.kind !== "name") return undefined;
  const owner = object.object.name;
  if (!/^[A-Z]/.test(owner) || state.locals.has(owner) || scope.mayDeclare(owner)) return undefined;
  const type = `${owner}.${object.name}`;
  if (!/^[A-Z]/.test(object.name)) return undefined;
  const term = terms.unknown(`enum ${type}.${name}`);
  const members = run.enumMembers.get(type) ?? new Set();
  if (!members.has(term)) run.facts.push(...[...members].map((other) => terms.not(terms.equal(other, term))));
  run.enumMembers.set(type, members.add(term));
  return { term, type };
}

/** `evaluate` gives the value before the dot, and is called only where there is one. */
export function memberValue(run: Run, node: Member, evaluate: () => Value): Value {
  if (node.object.kind === "signature") return signatureField(run, node.object, node.name);
  const member = enumMember(run, node);
  if (member) return member;
  const object = evaluate();
  const isStorage = object.type === "contract" || object.type === "address";
  if (isStorage) return { term: run.terms.unknown(`storage ${node.name}`, [run.state.world, object.term]) };
  return fieldOf(run.terms, object, node.name);
}
