// The contracts and methods that names in a spec mean.
import type { MethodEntry, MethodPattern, Parameter, Type } from "../../../cvl/ast.js";
import { BOOL, UINT256, UINT32, builtinType, type CvlType } from "../../../cvl/meaning/types.js";
import { meaningless } from "../../../cvl/meaning/unsupported.js";
import { scalar, type Reference, type Value } from "../../../cvl/meaning/values.js";
import { memoize } from "../../../solidity/memo.js";
import { constant } from "../../../symbolic/terms/term.js";
import { selectorOf } from "../scene/output.js";
import {
  abiName,
  isView,
  pointerMark,
  typeNamed,
  type Contract,
  type Method,
  type Scene,
} from "../scene/scene.js";
import type { Target } from "./execution.js";

export interface Callee {
  contract: Contract;
  method: Method;
}

/** By an alias, by its own name, or as `currentContract`. */
export function contractNamed(
  { scene, declarations, verified }: Target,
  name: string | undefined,
): Contract | undefined {
  const own = declarations.contractNamed(name);
  return own === undefined ? verified : scene.contracts.find((contract) => contract.name === own);
}

export const contractOrFail = (target: Target, name: string | undefined): Contract =>
  contractNamed(target, name) ??
  meaningless(
    `the contract \`${target.declarations.contractNamed(name) ?? ""}\` is not among the conf's files`,
  );

/** As the ABI spells it. A type that the scene lacks matches none. */
function spelling(scene: Scene, type: Type): string {
  if (type.kind === "array-type")
    return `${spelling(scene, type.element)}[${type.length?.kind === "number" ? type.length.value : ""}]`;
  if (type.kind === "tuple-type") return `(${spellings(scene, type.parts)})`;
  if (type.kind === "mapping-type") return "mapping";
  const known = builtinType(type.name) ?? typeNamed(scene, type.name);
  return known ? abiName(known) : type.name;
}

const spellings = (scene: Scene, parameters: readonly Parameter[]): string =>
  parameters.map(({ type, location }) => spelling(scene, type) + pointerMark(location)).join();

export const signatureIn = (
  scene: Scene,
  { method, parameters = [] }: Pick<MethodPattern, "method" | "parameters">,
): string => `${method.name}(${spellings(scene, parameters)})`;

/** Whether a pattern's name and parameters fit, whatever its contract. */
export function namesMethod(
  scene: Scene,
  pattern: MethodPattern,
  { name, signature }: Pick<Method, "name" | "signature">,
): boolean {
  if (pattern.method.name === "_") return true;
  return pattern.method.name === name && (!pattern.parameters || signatureIn(scene, pattern) === signature);
}

export function patternMatches(
  target: Target,
  pattern: MethodPattern,
  { contract, method }: Callee,
): boolean {
  const owner = pattern.method.contract;
  return (
    (owner === "_" || contractNamed(target, owner) === contract) && namesMethod(target.scene, pattern, method)
  );
}

export const entriesFor = (target: Target, callee: Callee): MethodEntry[] =>
  target.declarations.entries.filter(
    (entry) =>
      !entry.unresolved && entry.visibility !== "internal" && patternMatches(target, entry.pattern, callee),
  );

/** Those of interfaces too. */
export const functionsBySelector = memoize(
  ({ functions }: Scene) =>
    new Map(
      functions.flatMap((each) => (each.selector === undefined ? [] : [[each.selector, each] as const])),
    ),
);

export const methodsOf = (contract: Contract): Method[] => [
  ...contract.methods,
  ...(contract.fallback ? [contract.fallback] : []),
];

export const typesOf = (variables: readonly { type: CvlType }[]): CvlType[] =>
  variables.map(({ type }) => type);

/** A `method` variable, or a `sig:`. */
export class MethodValue implements Reference {
  readonly kind = "reference";
  readonly label = "a method";

  constructor(
    readonly callee: Callee,
    private readonly address: Value,
  ) {}

  member(name: string): Value {
    const { method, contract } = this.callee;
    const flag = (holds: boolean): Value => scalar(constant(Number(holds)), BOOL);
    const members: Partial<Record<string, Value>> = {
      selector: scalar(constant(method.selector ?? selectorOf("certorafallback()")), UINT32),
      numberOfArguments: scalar(constant(method.inputs.length), UINT256),
      contract: this.address,
      isView: flag(isView(method)),
      isPure: flag(method.mutability === "pure"),
      isPayable: flag(method.mutability === "payable"),
      isFallback: flag(method === contract.fallback),
    };
    return (
      (Object.hasOwn(members, name) ? members[name] : undefined) ?? meaningless(`a method has no \`${name}\``)
    );
  }
}
