// What a derived contract must add to a contract for it to compile.
import { abiSignature } from "../../../solidity/abi.js";
import type { Callable, Contract, Variable } from "../../../solidity/declarations.js";
import { functionsOf, linearize, sameSignature, stateVariablesOf } from "../../../solidity/inheritance.js";
import { DERIVED, UNIMPLEMENTED } from "../job.js";
import type { Namer } from "./namer.js";

/** A constructor with more parameters than this may not fit the stack. */
const MOST_PARAMETERS = 10;

/** The bases whose constructors get their arguments from nobody, each with its parameters. */
function unsupplied(contract: Contract): { base: Contract; parameters: Variable[] }[] {
  const bases = linearize(contract);
  const lastName = (path: string): string | undefined => path.split(".").at(-1);
  const given = bases.flatMap(({ node, callables }) => [
    ...node.baseContracts
      .filter((base) => base.arguments.length > 0)
      .map(({ baseName }) => lastName(baseName.namePath)),
    ...callables
      .filter(({ form }) => form === "constructor")
      .flatMap(({ modifiers }) => modifiers.map(({ name }) => lastName(name))),
  ]);
  return bases.flatMap((base) => {
    const parameters = base.callables.find(({ form }) => form === "constructor")?.parameters ?? [];
    return parameters.length === 0 || given.includes(base.name) ? [] : [{ base, parameters }];
  });
}

/** Whether the harness's constructor takes all that the bases need. If not, it is there only to compile. */
export const passesArguments = (contract: Contract): boolean =>
  contract.form !== "abstract" ||
  unsupplied(contract).flatMap(({ parameters }) => parameters).length <= MOST_PARAMETERS;

export function construction(contract: Contract, namer: Namer): string[] {
  const isPassed = passesArguments(contract);
  const declarations: string[] = [];
  const names = new Set<string>();
  const invocations = unsupplied(contract).map(({ base, parameters }) => {
    const values = parameters.map((parameter) => {
      const type = namer.typed(parameter, "memory");
      // The sides' arguments are matched by name, underscores aside.
      let name = isPassed ? `${parameter.name || "unnamed"}__` : `solassayDefault${declarations.length}`;
      while (names.has(name)) name += "_";
      names.add(name);
      declarations.push(
        isPassed ? `${type} ${name}` : `function ${name}() private pure returns (${type} value) {}`,
      );
      return isPassed ? name : `${name}()`;
    });
    return `${namer.name(base)}(${values.join(", ")})`;
  });
  const isPayable = functionsOf(contract).some(
    ({ form, mutability }) => form === "constructor" && mutability === "payable",
  );
  if (invocations.length === 0 && !isPayable) return [];
  const rest = `${isPayable ? "payable " : ""}${invocations.join(" ")} {}`;
  return isPassed
    ? [`constructor(${declarations.join(", ")}) ${rest}`]
    : [`constructor() ${rest}`, ...declarations];
}

const GIVE_UP = `assembly { mstore(0, ${UNIMPLEMENTED}) revert(0, 32) }`;

/** Asks an unknown contract, which answers both sides alike, where the types allow it. */
function stubBody(missing: Callable, namer: Namer): string {
  const { parameters, returns, mutability } = missing;
  const isPointer = ({ location }: Variable): boolean => location !== undefined;
  if (mutability === "pure" || [...parameters, ...returns].some(isPointer)) return GIVE_UP;
  const data = [
    JSON.stringify(abiSignature(missing)),
    ...parameters.map((_, index) => `solassay${index}`),
  ].join(", ");
  const call = `address(${DERIVED}).${mutability === "view" ? "staticcall" : "call"}(abi.encodeWithSignature(${data}))`;
  if (returns.length === 0) return `(bool solassayOk,) = ${call}; require(solassayOk);`;
  const types = returns.map((variable) => namer.typed(variable)).join(", ");
  return `(bool solassayOk, bytes memory solassayData) = ${call}; require(solassayOk); return abi.decode(solassayData, (${types}));`;
}

function stub(missing: Callable, contract: Contract, namer: Namer): string {
  const declarers = linearize(contract).filter(({ callables }) =>
    callables.some((each) => sameSignature(each, missing)),
  );
  const nearest = declarers.filter(
    (base) => !declarers.some((other) => other !== base && linearize(other).includes(base)),
  );
  const overrides = `override(${nearest.map((base) => namer.name(base)).join(", ")})`;
  const parameters = missing.parameters
    .map((variable, index) => `${namer.typed(variable)} solassay${index}`)
    .join(", ");
  if (missing.form === "modifier")
    return `modifier ${missing.name}(${parameters}) ${overrides} { ${GIVE_UP} _; }`;
  const mutability = missing.mutability === "nonpayable" ? "" : ` ${missing.mutability}`;
  const results = missing.returns.map((variable) => namer.typed(variable)).join(", ");
  const heading = `function ${missing.name}(${parameters}) ${missing.visibility}${mutability} ${overrides}`;
  return `${heading}${results && ` returns (${results})`} { ${stubBody(missing, namer)} }`;
}

export function stubs(contract: Contract, namer: Namer): string[] {
  const getters = stateVariablesOf(contract).map(({ name }) => name);
  return functionsOf(contract)
    .filter(({ body, name }) => !body && !getters.includes(name))
    .map((missing) => stub(missing, contract, namer));
}
