import { findAll, parentOf, type Node } from "../../solidity/ast.js";
import {
  changesState,
  occupiesStorage,
  type Callable,
  type Contract,
  type Variable,
} from "../../solidity/declarations.js";
import { entryPointsOf, functionsOf, linearize, stateVariablesOf } from "../../solidity/inheritance.js";
import { memoize } from "../../solidity/memo.js";
import { referencesOf, variableAt } from "../../solidity/names.js";
import { reachedFrom } from "../../solidity/reach.js";
import { canonicalText } from "../../solidity/source-file.js";
import { declaredType, isElementary, isReferenceType } from "../../solidity/types.js";
import { writesOf } from "../../solidity/uses.js";
import { slotValue } from "./slot-values.js";
import { hasUpgradesTag } from "./tags.js";

const INITIALIZER_MODIFIER = /^((re)?initiali[sz]er|onlyInitiali[sz]ing)$/;
const INITIALIZER_NAME = /^_*((re)?initiali[sz]e(V?\d+)?|init|set[uU]p)$/;
const INITIALIZED_FLAG = /initiali[sz]ed|inited/i;
const UUPS_FUNCTION = /^(proxiableUUID|_authorizeUpgrade)$/;
const UPGRADE_FUNCTION = /^upgradeTo(AndCall)?$/;
const UPGRADEABLE_PARENT = /(^|\.)(Initializable|UUPSUpgradeable)$/;
/** Taken at its word only when its code is in a package that is not installed. */
const SUCH_A_PARENT = /Upgrade?able$/;
const ERC1967_IMPLEMENTATION_SLOT = 0x360894a13ba1a3210667c828492db98dca3e2076cc3735a920a3ca505d382bbcn;

type Code = ReadonlySet<Callable>;

function codeFrom(entries: readonly Callable[], contract: Contract): Code {
  return new Set(entries.flatMap((entry) => [...reachedFrom(entry, contract)]));
}

function codeOfForm(contract: Contract, wanted: Callable["form"]): Code {
  return codeFrom(
    functionsOf(contract).filter(({ form }) => form === wanted),
    contract,
  );
}

/** A proxy or a diamond: it is what stays, while the code behind it is replaced. */
function forwardsCalls(contract: Contract): boolean {
  return [...codeOfForm(contract, "fallback")].some(
    ({ body }) => body && /\bdelegatecall\b/.test(canonicalText(body)),
  );
}

function writesIn(code: Code, variable: Variable): number {
  return writesOf(variable).filter(({ callable }) => callable && code.has(callable)).length;
}

function writtenBy(code: Code, contract: Contract): Variable[] {
  return stateVariablesOf(contract).filter((each) => occupiesStorage(each) && writesIn(code, each) > 0);
}

function conditionsIn({ body }: Callable): Node[] {
  return findAll(body, "IfStatement", "FunctionCall").flatMap((node) => {
    if (node.type === "IfStatement") return [node.condition];
    const isCheck = node.expression.type === "Identifier" && /^(require|assert)$/.test(node.expression.name);
    return isCheck ? node.arguments.slice(0, 1) : [];
  });
}

function isComparedWithCaller(mention: Node): boolean {
  const parent = parentOf(mention);
  const isComparison = parent?.type === "BinaryOperation" && ["==", "!="].includes(parent.operator);
  return isComparison && /sender/i.test(canonicalText(parent));
}

/** The variables that the code tests and sets for good. An access check or a reentrancy lock is not one. */
function latchesOf(code: Code, contract: Contract): Variable[] {
  const tested = [...code]
    .flatMap(conditionsIn)
    .flatMap((condition) => findAll(condition, "Identifier"))
    .filter((mention) => !isComparedWithCaller(mention))
    .map(variableAt);
  return writtenBy(code, contract).filter(
    (each) => tested.includes(each) && !isReferenceType(declaredType(each)) && writesIn(code, each) === 1,
  );
}

/** Behind a proxy no constructor runs, so a contract that needs one to fill its storage is not meant for one. */
function hasOwnInitializer(contract: Contract): boolean {
  const stored = stateVariablesOf(contract).filter(occupiesStorage);
  const hasFlag = stored.some(({ name }) => INITIALIZED_FLAG.test(name));
  const entries = entryPointsOf(contract).filter(
    (entry) => changesState(entry) && (hasFlag || INITIALIZER_NAME.test(entry.name)),
  );
  return entries.some((entry) => {
    const [code, construction] = [reachedFrom(entry, contract), codeOfForm(contract, "constructor")];
    const latches = latchesOf(code, contract).filter(
      ({ name }) => INITIALIZER_NAME.test(entry.name) || INITIALIZED_FLAG.test(name),
    );
    const constructed = writtenBy(construction, contract);
    // A constructor that sets the latch is there to lock the implementation.
    if (latches.length > 0)
      return constructed.length === 0 || latches.some((latch) => constructed.includes(latch));
    const hasNoOtherWay = construction.size === 0 && stored.every(({ initialValue }) => !initialValue);
    return /^initiali[sz]e$/.test(entry.name) && hasNoOtherWay && writtenBy(code, contract).length > 0;
  });
}

function namesImplementationSlot(variable: Variable): boolean {
  const { mutability, initialValue } = variable;
  if (mutability !== "constant" || !isElementary(declaredType(variable), /^(bytes32|uint256)$/)) return false;
  return initialValue !== undefined && slotValue(initialValue).slot === ERC1967_IMPLEMENTATION_SLOT;
}

/** A beacon also has `upgradeTo`, but its constructor stores the first implementation. */
function upgradesItself(contract: Contract): boolean {
  const upgrades = entryPointsOf(contract).filter(({ name }) => UPGRADE_FUNCTION.test(name));
  if (upgrades.length > 0) return writtenBy(codeOfForm(contract, "constructor"), contract).length === 0;
  return stateVariablesOf(contract).some(
    (variable) => namesImplementationSlot(variable) && isStoredTo(variable, contract),
  );
}

function isStoredTo({ name }: Variable, contract: Contract): boolean {
  return functionsOf(contract).some(({ body }) => {
    const tokens = body ? canonicalText(body).split(" ") : [];
    return tokens.includes(name) && tokens.includes("sstore");
  });
}

function namesUpgradeableParent({ node }: Contract): boolean {
  return node.baseContracts.some(
    ({ baseName }) =>
      UPGRADEABLE_PARENT.test(baseName.namePath) ||
      (SUCH_A_PARENT.test(baseName.namePath) && referencesOf(baseName).length === 0),
  );
}

function usesUpgradeApi({ name, form, body, modifiers }: Callable): boolean {
  if (form === "modifier") return INITIALIZER_MODIFIER.test(name);
  if (UUPS_FUNCTION.test(name) && body) return true;
  return modifiers.some((modifier) => INITIALIZER_MODIFIER.test(modifier.name));
}

const declaresIt = memoize(
  (contract: Contract): boolean =>
    namesUpgradeableParent(contract) ||
    hasUpgradesTag(contract.node) ||
    contract.callables.some(usesUpgradeApi),
);

/** Whether the contract is meant to run behind a proxy, on storage that an earlier version wrote. */
export const isUpgradeable = memoize((contract: Contract): boolean => {
  if (contract.form === "interface" || contract.form === "library") return false;
  if (linearize(contract).some(declaresIt)) return true;
  return (hasOwnInitializer(contract) || upgradesItself(contract)) && !forwardsCalls(contract);
});
