import { abiSignature, typeKey } from "./abi.js";
import type { Node } from "./ast.js";
import { calleeOf } from "./callees.js";
import { isEntryPoint, type Callable, type Contract, type Variable } from "./declarations.js";
import { typeOf } from "./expression-types.js";
import { functionsOf, derivedContractsOf } from "./inheritance.js";
import { memoize } from "./memo.js";
import { membersNamed } from "./names.js";
import { Program } from "./program.js";
import { SourceFile } from "./source-file.js";
import { declarationOf, type Type } from "./types.js";

/** A contract that a call may run, with the function or public variable that answers. */
export interface Implementer {
  contract: Contract;
  member: Callable | Variable;
}

/** Whatever the project holds, an interface with no more than these stands for anybody's token. */
const TOKEN_STANDARDS =
  /^(name|symbol|decimals|totalSupply|balanceOf(Batch)?|allowance|approve|(safe(Batch)?)?[tT]ransfer(From)?|permit|nonces|DOMAIN_SEPARATOR|ownerOf|getApproved|(is|set)Approv(ed|al)ForAll|supportsInterface|tokenURI|uri)$/;

/** Fewer functions than this may be shared by chance. */
const TELLING_SIZE = 3;

export const roleOfFile = memoize(({ program, path }: SourceFile) => program.workspace.roleOf("", path));

/** The contracts that the project itself can deploy: no test, mock or dependency. */
export const deployablesIn = memoize((program: Program): Contract[] =>
  program.contracts.filter(({ form, file }) => form === "contract" && roleOfFile(file) === "production"),
);

function memberFor(contract: Contract, wanted: Callable | Variable): Callable | Variable | undefined {
  return membersNamed(contract, wanted.name).find(
    (each): each is Callable | Variable =>
      (each.kind === "callable"
        ? each.body !== undefined
        : each.kind === "variable" && each.visibility === "public") &&
      abiSignature(each) === abiSignature(wanted),
  );
}

const contractsBehind = memoize((type: Contract): Contract[] => {
  if (type.form === "contract")
    return derivedContractsOf(type).filter(
      (derived) => derived === type || roleOfFile(derived.file) !== "test",
    );
  const functions = functionsOf(type).filter(isEntryPoint);
  if (roleOfFile(type.file) !== "production" || functions.every(({ name }) => TOKEN_STANDARDS.test(name)))
    return [];
  const deployables = deployablesIn(type.file.program);
  const derivedContracts = derivedContractsOf(type).filter((derived) => deployables.includes(derived));
  if (derivedContracts.length > 0 || type.form !== "interface") return derivedContracts;
  // An interface is often written for a contract that does not inherit it.
  const isTelling = (contract: Contract): boolean =>
    functions.length >= TELLING_SIZE || type.name === `I${contract.name}`;
  return deployables.filter(
    (each) => isTelling(each) && functions.every((wanted) => memberFor(each, wanted)),
  );
});

/** The type of a call's target, before any cast that makes it less specific. */
export function targetTypesOf(node: Node): Type[] {
  const callee = node.type === "FunctionCall" ? calleeOf(node) : undefined;
  const uncast = (each: Node): Node[] =>
    each.type === "FunctionCall" && calleeOf(each).kind === "conversion" && each.arguments[0]
      ? [each, ...uncast(each.arguments[0])]
      : [each];
  return callee?.kind === "external" ? uncast(callee.target).map(typeOf) : [];
}

/** What a typed call runs if its target is one of the project's own contracts. Empty when the project holds none. */
export const implementersOf = memoize((node: Node): Implementer[] => {
  const callee = node.type === "FunctionCall" ? calleeOf(node) : undefined;
  const wanted = callee?.kind === "external" ? callee.declaration : undefined;
  if (!wanted) return [];
  const candidates = targetTypesOf(node).flatMap((type) => declarationOf(type, "contract") ?? []);
  const contracts = candidates.map(contractsBehind).find(({ length }) => length > 0) ?? [];
  const found = contracts.flatMap((contract) => {
    const member = memberFor(contract, wanted);
    return member ? { contract, member } : [];
  });
  return found.length === contracts.length ? found : [];
});

/** The only one, or among several the one that the interface is named after. */
export function likeliestImplementerOf(node: Node): Implementer | undefined {
  const found = implementersOf(node);
  const names = targetTypesOf(node).map(typeKey);
  const likely =
    found.length > 1 ? found.filter(({ contract }) => names.includes(`I${contract.name}`)) : found;
  return likely.length === 1 ? likely[0] : undefined;
}
