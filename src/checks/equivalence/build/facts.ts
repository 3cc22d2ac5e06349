import { abiSignature } from "../../../solidity/abi.js";
import { findAll } from "../../../solidity/ast.js";
import { constantValue } from "../../../solidity/constants.js";
import type { Contract, Declaration } from "../../../solidity/declarations.js";
import {
  entryPointsOf,
  functionsOf,
  derivedContractsOf,
  stateVariablesOf,
} from "../../../solidity/inheritance.js";
import { memoize } from "../../../solidity/memo.js";
import { reachedFrom } from "../../../solidity/reach.js";
import { canonicalText } from "../../../solidity/source-file.js";
import { writesOf } from "../../../solidity/uses.js";
import { literalsFrom } from "../../literals.js";
import type { SourceFacts } from "../job.js";
import { measuresCalldata, readsCalldata } from "../select/exposure.js";
import { constructionOf, deploymentOf, footprintOf, nodesOf } from "../select/footprint.js";
import { homeOf, type Subject } from "../select/subject.js";
import { namedNumbers, numbersIn } from "./numbers.js";

/** Assembly calls these by their selectors. */
const TOKEN_SIGNATURES = [
  "transfer(address,uint256)",
  "transferFrom(address,address,uint256)",
  "approve(address,uint256)",
  "balanceOf(address)",
];

/** The text of all that can run in a contract, or in its derived contracts if it is there to be inherited. */
const runnableText = memoize((contract: Contract): string => {
  const deployed = contract.form === "abstract" ? derivedContractsOf(contract) : [contract];
  const callables = deployed.flatMap((each) =>
    functionsOf(each).flatMap((callable) => [...reachedFrom(callable, each)]),
  );
  return [...new Set(callables)].map(({ node }) => canonicalText(node)).join("\n");
});

const writesAnywhere = (contract: Contract): boolean =>
  /\b(sstore|delegatecall|callcode)\b|\. slot : =/.test(runnableText(contract));

function neverWritten(contract: Contract): string[] {
  const isInheritable = (visibility: string): boolean =>
    contract.form === "abstract" && visibility !== "private";
  const isUnsafe = writesAnywhere(contract);
  return stateVariablesOf(contract)
    .filter((variable) => {
      if (variable.mutability !== "mutable") return true;
      if (isUnsafe || isInheritable(variable.visibility)) return false;
      return writesOf(variable).every(
        ({ callable, kind }) => kind === "write" && (callable?.form ?? "constructor") === "constructor",
      );
    })
    .map(({ name }) => name);
}

const setAtDeployment = memoize((contract: Contract): Map<string, boolean> => {
  const starts = contract.form === "abstract" ? functionsOf(contract) : entryPointsOf(contract);
  const later = new Set(
    starts.filter(({ form }) => form !== "constructor").flatMap((each) => [...reachedFrom(each, contract)]),
  );
  const atStart = footprintOf(deploymentOf(contract));
  return new Map(
    stateVariablesOf(contract).flatMap((variable) => {
      const writers = writesOf(variable).flatMap(({ callable }) => callable ?? []);
      const isSet = variable.initialValue !== undefined || writers.some((each) => atStart.has(each));
      const isFixed = variable.mutability === "mutable" && !writers.some((each) => later.has(each));
      return isFixed ? [[variable.name, isSet] as const] : [];
    }),
  );
});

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
    construction: contract ? constructionOf(contract) : "",
    variablesUsed: variables.filter((each) => footprint.includes(each)).map(({ name }) => name),
    setAtDeployment: contract ? setAtDeployment(contract) : new Map<string, boolean>(),
    openImmutables: variables
      .filter(({ mutability, visibility }) => mutability === "immutable" && visibility !== "private")
      .flatMap(({ name }) => (contract?.form === "abstract" ? [name] : [])),
    readsCalldata: readsCalldata(subject),
    usesOwnAddress: nodesOf(subject).some((node) => /\bthis\b|\baddress \( \)/.test(canonicalText(node))),
    measuresCalldata: measuresCalldata(subject),
    constantsUsed: [...new Set(nodesOf(subject).flatMap(numbersIn))],
    numbers: namedNumbers(nodesOf(subject)),
    hasStubs: missing.length > 0,
    neverWritten: contract ? neverWritten(contract) : [],
    enumSizes: new Map(
      footprint.flatMap((each) => (each.kind === "enum" ? [[each.name, each.node.members.length]] : [])),
    ),
    writesRawSlots: /\bsstore\b/.test(text) && /\. slot\b(?! : =)|\bsstore \( \d/.test(text),
    writesAnywhere: contract !== undefined && writesAnywhere(contract),
    locations:
      subject.entry.kind === "callable"
        ? subject.entry.parameters.map(({ location }) => location).join()
        : "",
    unlistedLayout: unlistedLayout(contract, footprint),
    literals: literalsFrom(homeOf(subject)),
    calledSignatures: [
      ...new Set([...[...callable, ...missing].map(abiSignature), ...TOKEN_SIGNATURES]),
    ].filter((signature) => !signature.includes("?")),
  };
}
