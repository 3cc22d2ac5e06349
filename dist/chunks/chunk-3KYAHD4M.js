import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  slotValue
} from "./chunk-QOKXM6Z7.js";
import {
  writesOf
} from "./chunk-OMCJS3U5.js";
import {
  reachedFrom
} from "./chunk-IS5T7ZAI.js";
import {
  declaredType,
  entryPointsOf,
  functionsOf,
  isElementary,
  isReferenceType,
  linearize,
  referencesOf,
  stateVariablesOf,
  variableAt
} from "./chunk-VO3RDUUE.js";
import {
  canonicalText,
  changesState,
  fileOf,
  memoize,
  occupiesStorage
} from "./chunk-R644BEK4.js";
import {
  findAll,
  parentOf,
  startOf
} from "./chunk-5KWNWU3C.js";

// src/checks/layout/tags.ts
function commentsAbove(node) {
  const parent = parentOf(node);
  const start = startOf(parent?.type === "StateVariableDeclaration" ? parent : node);
  const { code, text } = fileOf(node);
  return text.slice(code.slice(0, start).trimEnd().length, start);
}
function customTag(node, name) {
  return new RegExp(`@custom:${name}[ \\t]+((?:(?!\\*/)\\S)+)`).exec(commentsAbove(node))?.[1];
}
function hasUpgradesTag(node) {
  return /@custom:oz-upgrades(-from)?(?![\w-])/.test(commentsAbove(node));
}

// src/checks/layout/upgradeable.ts
var INITIALIZER_MODIFIER = /^((re)?initiali[sz]er|onlyInitiali[sz]ing)$/;
var INITIALIZER_NAME = /^_*((re)?initiali[sz]e(V?\d+)?|init|set[uU]p)$/;
var INITIALIZED_FLAG = /initiali[sz]ed|inited/i;
var UUPS_FUNCTION = /^(proxiableUUID|_authorizeUpgrade)$/;
var UPGRADE_FUNCTION = /^upgradeTo(AndCall)?$/;
var UPGRADEABLE_PARENT = /(^|\.)(Initializable|UUPSUpgradeable)$/;
var SUCH_A_PARENT = /Upgrade?able$/;
var ERC1967_IMPLEMENTATION_SLOT = 0x360894a13ba1a3210667c828492db98dca3e2076cc3735a920a3ca505d382bbcn;
function codeFrom(entries, contract) {
  return new Set(entries.flatMap((entry) => [...reachedFrom(entry, contract)]));
}
function codeOfForm(contract, wanted) {
  return codeFrom(
    functionsOf(contract).filter(({ form }) => form === wanted),
    contract
  );
}
function forwardsCalls(contract) {
  return [...codeOfForm(contract, "fallback")].some(
    ({ body }) => body && /\bdelegatecall\b/.test(canonicalText(body))
  );
}
function writesIn(code, variable) {
  return writesOf(variable).filter(({ callable }) => callable && code.has(callable)).length;
}
function writtenBy(code, contract) {
  return stateVariablesOf(contract).filter((each) => occupiesStorage(each) && writesIn(code, each) > 0);
}
function conditionsIn({ body }) {
  return findAll(body, "IfStatement", "FunctionCall").flatMap((node) => {
    if (node.type === "IfStatement") return [node.condition];
    const isCheck = node.expression.type === "Identifier" && /^(require|assert)$/.test(node.expression.name);
    return isCheck ? node.arguments.slice(0, 1) : [];
  });
}
function isComparedWithCaller(mention) {
  const parent = parentOf(mention);
  const isComparison = parent?.type === "BinaryOperation" && ["==", "!="].includes(parent.operator);
  return isComparison && /sender/i.test(canonicalText(parent));
}
function latchesOf(code, contract) {
  const tested = [...code].flatMap(conditionsIn).flatMap((condition) => findAll(condition, "Identifier")).filter((mention) => !isComparedWithCaller(mention)).map(variableAt);
  return writtenBy(code, contract).filter(
    (each) => tested.includes(each) && !isReferenceType(declaredType(each)) && writesIn(code, each) === 1
  );
}
function hasOwnInitializer(contract) {
  const stored = stateVariablesOf(contract).filter(occupiesStorage);
  const hasFlag = stored.some(({ name }) => INITIALIZED_FLAG.test(name));
  const entries = entryPointsOf(contract).filter(
    (entry) => changesState(entry) && (hasFlag || INITIALIZER_NAME.test(entry.name))
  );
  return entries.some((entry) => {
    const [code, construction] = [reachedFrom(entry, contract), codeOfForm(contract, "constructor")];
    const latches = latchesOf(code, contract).filter(
      ({ name }) => INITIALIZER_NAME.test(entry.name) || INITIALIZED_FLAG.test(name)
    );
    const constructed = writtenBy(construction, contract);
    if (latches.length > 0)
      return constructed.length === 0 || latches.some((latch) => constructed.includes(latch));
    const hasNoOtherWay = construction.size === 0 && stored.every(({ initialValue }) => !initialValue);
    return /^initiali[sz]e$/.test(entry.name) && hasNoOtherWay && writtenBy(code, contract).length > 0;
  });
}
function namesImplementationSlot(variable) {
  const { mutability, initialValue } = variable;
  if (mutability !== "constant" || !isElementary(declaredType(variable), /^(bytes32|uint256)$/)) return false;
  return initialValue !== void 0 && slotValue(initialValue).slot === ERC1967_IMPLEMENTATION_SLOT;
}
function upgradesItself(contract) {
  const upgrades = entryPointsOf(contract).filter(({ name }) => UPGRADE_FUNCTION.test(name));
  if (upgrades.length > 0) return writtenBy(codeOfForm(contract, "constructor"), contract).length === 0;
  return stateVariablesOf(contract).some(
    (variable) => namesImplementationSlot(variable) && isStoredTo(variable, contract)
  );
}
function isStoredTo({ name }, contract) {
  return functionsOf(contract).some(({ body }) => {
    const tokens = body ? canonicalText(body).split(" ") : [];
    return tokens.includes(name) && tokens.includes("sstore");
  });
}
function namesUpgradeableParent({ node }) {
  return node.baseContracts.some(
    ({ baseName }) => UPGRADEABLE_PARENT.test(baseName.namePath) || SUCH_A_PARENT.test(baseName.namePath) && referencesOf(baseName).length === 0
  );
}
function usesUpgradeApi({ name, form, body, modifiers }) {
  if (form === "modifier") return INITIALIZER_MODIFIER.test(name);
  if (UUPS_FUNCTION.test(name) && body) return true;
  return modifiers.some((modifier) => INITIALIZER_MODIFIER.test(modifier.name));
}
var declaresIt = memoize(
  (contract) => namesUpgradeableParent(contract) || hasUpgradesTag(contract.node) || contract.callables.some(usesUpgradeApi)
);
var isUpgradeable = memoize((contract) => {
  if (contract.form === "interface" || contract.form === "library") return false;
  if (linearize(contract).some(declaresIt)) return true;
  return (hasOwnInitializer(contract) || upgradesItself(contract)) && !forwardsCalls(contract);
});

export {
  customTag,
  isUpgradeable
};
