// What an heir must add to a contract for it to compile.
import { abiSignature } from "../../../solidity/abi.js";
import type { Callable, Contract, Variable } from "../../../solidity/declarations.js";
import { functionsOf, linearize, sameSignature, stateVariablesOf } from "../../../solidity/inheritance.js";
import { HEIR, UNIMPLEMENTED } from "../job.js";
import type { Namer } from "./namer.js";

/** The harness is never deployed, so any arguments will do for the constructors that lack them. */
export function construction(contract: Contract, namer: Namer): string[] {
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
  const helpers: string[] = [];
  const invocations = bases.flatMap((base) => {
    const parameters = base.callables.find(({ form }) => form === "constructor")?.parameters ?? [];
    if (parameters.length === 0 || given.includes(base.name)) return [];
    const values = parameters.map((parameter) => {
      const name = `solassayDefault${helpers.length}`;
      helpers.push(`function ${name}() private pure returns (${namer.typed(parameter, "memory")} value) {}`);
      return `${name}()`;
    });
    return [`${namer.name(base)}(${values.join(", ")})`];
  });
  return invocations.length === 0 ? [] : [`constructor() ${invocations.join(" ")} {}`, ...helpers];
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
  const call = `address(${HEIR}).${mutability === "view" ? "staticcall" : "call"}(abi.encodeWithSignature(${data}))`;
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
