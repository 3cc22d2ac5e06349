import { abiSignature } from "../../../solidity/abi.js";
import { findAll, parentOf } from "../../../solidity/ast.js";
import { constantValue } from "../../../solidity/constants.js";
import type { Contract, Declaration, Variable } from "../../../solidity/declarations.js";
import { functionsOf, heirsOf, stateVariablesOf } from "../../../solidity/inheritance.js";
import { memoize } from "../../../solidity/memo.js";
import { reachedFrom } from "../../../solidity/reach.js";
import { canonicalText } from "../../../solidity/source-file.js";
import { writesOf } from "../../../solidity/uses.js";
import { erc7201 } from "../../layout/slot-values.js";
import type { SourceFacts } from "../job.js";
import { footprintOf } from "../select/footprint.js";
import { homeOf, type Subject } from "../select/subject.js";

const HASH_LITERAL = /\b0x[0-9a-f]{56,64}\b/gi;
const LONGEST_SLOT_NAME = 200;
/** Assembly calls these by their selectors. */
const TOKEN_SIGNATURES = [
  "transfer(address,uint256)",
  "transferFrom(address,address,uint256)",
  "approve(address,uint256)",
  "balanceOf(address)",
];

/** The text of all that can run in a contract, or in its heirs if it is there to be inherited. */
const runnableText = memoize((contract: Contract): string => {
  const deployed = contract.form === "abstract" ? heirsOf(contract) : [contract];
  const callables = deployed.flatMap((each) =>
    functionsOf(each).flatMap((callable) => [...reachedFrom(callable, each)]),
  );
  return [...new Set(callables)].map(({ node }) => canonicalText(node)).join("\n");
});

function neverWritten(contract: Contract): string[] {
  const isOpenToHeirs = (visibility: string): boolean =>
    contract.form === "abstract" && visibility !== "private";
  const writesAnywhere = /\b(sstore|delegatecall|callcode)\b|\. slot : =/.test(runnableText(contract));
  return stateVariablesOf(contract)
    .filter((variable) => {
      if (variable.mutability !== "mutable") return true;
      if (writesAnywhere || isOpenToHeirs(variable.visibility)) return false;
      return writesOf(variable).every(
        ({ callable, kind }) => kind === "write" && (callable?.form ?? "constructor") === "constructor",
      );
    })
    .map(({ name }) => name);
}

/** Constructors' parameters are often renamed, with an underscore at one end or the other. */
function sourcesOf(immutable: Variable): string {
  const assignments = writesOf(immutable).map(({ access }) => parentOf(access));
  const values = assignments.map((each) => (each?.type === "BinaryOperation" ? each.right : each));
  return [immutable.initialValue, ...values]
    .flatMap((value) => (value ? [canonicalText(value).replaceAll("_", "")] : []))
    .join();
}

function unlistedLayout(contract: Contract | undefined, footprint: Declaration[]): Map<string, string> {
  const transients = (contract ? stateVariablesOf(contract) : []).filter(
    ({ mutability }) => mutability === "transient",
  );
  const structs = footprint.filter(({ kind }) => kind === "struct");
  return new Map([
    ["the transient variables", transients.map(({ node }) => canonicalText(node)).join()],
    ...structs.map(({ name, node }) => [`\`${name}\``, canonicalText(node)] as const),
  ]);
}

export function factsOf(subject: Subject): SourceFacts {
  const { contract } = subject;
  const variables = contract ? stateVariablesOf(contract) : [];
  const missing = contract?.form === "abstract" ? functionsOf(contract).filter(({ body }) => !body) : [];
  const footprint = [...footprintOf(subject)];
  const strings = footprint
    .flatMap(({ node }) => findAll(node, "StringLiteral"))
    .flatMap(({ value }) => (value.length <= LONGEST_SLOT_NAME ? [value] : []));
  const literals = footprint.flatMap(({ node }) => canonicalText(node).match(HASH_LITERAL) ?? []);
  const text = contract ? runnableText(contract) : "";
  const members = footprint.flatMap(({ node }) =>
    findAll(node, "MemberAccess").map(({ memberName }) => memberName),
  );
  const known = homeOf(subject).program.contracts.flatMap(({ callables }) => callables);
  const callable = known.filter(
    ({ name, visibility }) => members.includes(name) && visibility !== "internal" && visibility !== "private",
  );
  return {
    constants: variables.filter(({ mutability }) => mutability === "constant").map(({ name }) => name),
    initialValues: new Map(
      variables.flatMap(({ name, initialValue }) => {
        const value = initialValue && constantValue(initialValue);
        return value === undefined ? [] : [[name, value] as const];
      }),
    ),
    immutableSources: new Map(
      variables
        .filter(({ mutability }) => mutability === "immutable")
        .map((each) => [each.name, sourcesOf(each)]),
    ),
    hasStubs: missing.length > 0,
    neverWritten: contract ? neverWritten(contract) : [],
    enumSizes: new Map(
      footprint.flatMap((each) => (each.kind === "enum" ? [[each.name, each.node.members.length]] : [])),
    ),
    writesRawSlots: /\bsstore\b/.test(text) && /\. slot\b(?! : =)|\bsstore \( \d/.test(text),
    unlistedLayout: unlistedLayout(contract, footprint),
    strings,
    slotLiterals: [...literals.map(BigInt), ...strings.map(erc7201)],
    calledSignatures: [
      ...new Set([...[...callable, ...missing].map(abiSignature), ...TOKEN_SIGNATURES]),
    ].filter((signature) => !signature.includes("?")),
  };
}
