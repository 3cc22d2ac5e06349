import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  FALSE,
  Source,
  afterWrites,
  comesFrom,
  explore,
  flowOf,
  isSingle,
  overlaps,
  runsOnlyOnce,
  stepsOf,
  storedIn,
  transactionsOf,
  writesIn
} from "./chunk-G7BVIYFC.js";
import {
  writesOf
} from "./chunk-H6XGP7G7.js";
import {
  reachedFrom
} from "./chunk-XRF2MBYG.js";
import {
  constantValue,
  declaredType,
  dispatch,
  entryPointsOf,
  fold,
  functionsOf,
  isElementary,
  linearize,
  lookUp,
  referencesOf,
  stateVariablesOf,
  variableAt
} from "./chunk-F6RWXEUR.js";
import {
  keccak_256
} from "./chunk-QH77N5Y2.js";
import {
  canonicalText,
  fileOf,
  occupiesStorage
} from "./chunk-PUA5DF3L.js";
import {
  findAll,
  parentOf,
  startOf,
  withoutParentheses
} from "./chunk-PBPW23UC.js";
import {
  memoize
} from "./chunk-BFZUQ5DM.js";

// src/solidity/storage/slot-values.ts
var MAX_STEPS = 200;
var hash = (bytes) => BigInt(`0x${Buffer.from(keccak_256(bytes)).toString("hex")}`);
var word = (value) => Buffer.from(BigInt.asUintN(256, value).toString(16).padStart(64, "0"), "hex");
function erc7201(name) {
  return hash(word(hash(Buffer.from(name)) - 1n)) & ~0xffn;
}
function calleeName({ expression }) {
  if (expression.type === "Identifier" || expression.type === "ElementaryTypeName") return expression.name;
  const isAbi = expression.type === "MemberAccess" && calleeIsAbi(expression);
  return isAbi ? `abi.${expression.memberName}` : "";
}
function calleeIsAbi({ expression }) {
  return expression.type === "Identifier" && expression.name === "abi";
}
var SlotEvaluator = class {
  constructor(contract) {
    this.contract = contract;
  }
  contract;
  /** The constants and getters that were followed, outermost first. */
  through = [];
  number(expression) {
    const node = this.resolve(expression);
    if (!node) return void 0;
    switch (node.type) {
      case "HexNumber":
      case "DecimalNumber":
        return BigInt(node.value);
      case "UnaryOperation":
        return fold(node.operator, [this.number(node.subExpression)]);
      case "BinaryOperation":
        return fold(node.operator, [this.number(node.left), this.number(node.right)]);
      case "FunctionCall":
        return this.called(node);
      default:
        return constantValue(node);
    }
  }
  called(call) {
    const name = calleeName(call);
    if (/^(uint|uint256|bytes32)$/.test(name)) return this.number(call.arguments[0]);
    const bytes = name === "keccak256" || name === "erc7201" ? this.bytes(call.arguments[0]) : void 0;
    if (!bytes) return constantValue(call);
    return name === "keccak256" ? hash(bytes) : erc7201(bytes.toString());
  }
  bytes(expression) {
    const node = this.resolve(expression);
    if (node?.type === "StringLiteral") return Buffer.from(node.value);
    if (node?.type !== "FunctionCall" || node.arguments.length !== 1) return void 0;
    const [name, [argument]] = [calleeName(node), node.arguments];
    if (name === "bytes" || name === "abi.encodePacked") return this.bytes(argument);
    const value = name === "abi.encode" ? this.number(argument) : void 0;
    return value === void 0 ? void 0 : word(value);
  }
  /** Follows names and calls without arguments to the expression that they stand for. */
  resolve(expression) {
    if (!expression || this.through.length > MAX_STEPS) return void 0;
    const node = withoutParentheses(expression);
    const definition = this.definitionOf(node);
    if (!definition) return node;
    this.through.push(definition);
    return this.resolve(definition);
  }
  definitionOf(node) {
    if (node.type === "AssemblyCall") {
      const [named] = node.arguments.length === 0 ? lookUp(node.functionName, node) : [];
      return named?.kind === "variable" ? fixedValue(named) : void 0;
    }
    if (node.type !== "FunctionCall") {
      const variable = variableAt(node);
      return variable && fixedValue(variable);
    }
    const [getter] = node.arguments.length === 0 ? referencesOf(node.expression) : [];
    if (getter?.kind !== "callable") return void 0;
    const { body } = this.contract ? dispatch(this.contract, getter) : getter;
    const returns = findAll(body, "ReturnStatement");
    return returns.length === 1 ? returns[0]?.expression ?? void 0 : void 0;
  }
};
function fixedValue(variable) {
  const isFixed = variable.form === "local" ? writesOf(variable).every(({ kind }) => kind === "assembly") : variable.mutability === "constant" || variable.mutability === "immutable";
  return isFixed ? variable.initialValue : void 0;
}
function slotValue(expression, contract) {
  const evaluator = new SlotEvaluator(contract);
  const value = evaluator.number(expression);
  return { slot: value === void 0 ? void 0 : BigInt.asUintN(256, value), through: evaluator.through };
}

// src/solidity/analysis/initializers.ts
var INITIALIZER = /^_*((re)?init(iali[sz]e\w*|[A-Z_\d]\w*)?|set[uU]p|\w+_init)$/;
var INITIALIZED_FLAG = /initiali[sz]ed|inited/i;
function isNamedAsInitializer({ name }) {
  return INITIALIZER.test(name);
}
var constructorsOf = (contract) => functionsOf(contract).filter(({ form }) => form === "constructor");
var constructorWrites = memoize(
  (contract) => constructorsOf(contract).flatMap((constructor) => writesIn(flowOf(constructor, contract))).filter(({ place }) => !place.isTransient && place.variable?.mutability !== "immutable")
);
function saysSo({ callable, flow }) {
  return isNamedAsInitializer(callable) || writesIn(flow).some(({ place }) => INITIALIZED_FLAG.test(place.label));
}
function setsUpEmptyStorage({ callable, flow }) {
  const first = explore(flow, {
    suppose: (value) => value.kind === "stored" && value.at ? FALSE : void 0
  });
  const chosen = writesIn(flow).filter(
    (write) => isSingle(write.place) && comesFrom(write.value, Source.input | Source.sender)
  );
  return callable.mutability !== "payable" && chosen.some((write) => first.completes(write));
}
function hasGuardOfItsOwn({ flow }) {
  const tested = storedIn(...stepsOf(flow, "assume").map(({ condition }) => condition));
  return tested.some(
    ({ place }) => writesIn(flow).some((write) => overlaps(write.place, place)) && (place.label === place.variable?.name || INITIALIZED_FLAG.test(place.label))
  );
}
function isInitializer(entry) {
  const { contract, callable, flow } = entry;
  const constructed = constructorWrites(contract);
  if (constructed.length > 0) {
    const isLocked = !explore(flow, afterWrites(flow, constructed)).canSucceed;
    return isLocked && runsOnlyOnce(flow) && (saysSo(entry) || setsUpEmptyStorage(entry));
  }
  const hasConstructor = constructorsOf(contract).length > 0;
  const hasNoOtherWay = !hasConstructor && stateVariablesOf(contract).every((each) => !occupiesStorage(each) || !each.initialValue);
  if (!runsOnlyOnce(flow)) {
    return hasNoOtherWay && isNamedAsInitializer(callable) && writesIn(flow).some(({ place }) => isSingle(place));
  }
  if (!hasConstructor) return saysSo(entry) || hasNoOtherWay && setsUpEmptyStorage(entry);
  return saysSo(entry) && hasGuardOfItsOwn(entry);
}
function startsWithInitializer(contract) {
  return transactionsOf(contract).some(isInitializer);
}

// src/solidity/storage/tags.ts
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

// src/solidity/storage/upgradeable.ts
var INITIALIZER_MODIFIER = /^((re)?initiali[sz]er|onlyInitiali[sz]ing)$/;
var UUPS_FUNCTION = /^(proxiableUUID|_authorizeUpgrade)$/;
var UPGRADE_FUNCTION = /^upgradeTo(AndCall)?$/;
var UPGRADEABLE_PARENT = /(^|\.)(Initializable|UUPSUpgradeable)$/;
var SUCH_A_PARENT = /Upgrade?able$/;
var ERC1967_IMPLEMENTATION_SLOT = 0x360894a13ba1a3210667c828492db98dca3e2076cc3735a920a3ca505d382bbcn;
function forwardsCalls(contract) {
  return functionsOf(contract).filter(({ form }) => form === "fallback").flatMap((entry) => [...reachedFrom(entry, contract)]).some(({ body }) => body && /\bdelegatecall\b/.test(canonicalText(body)));
}
function namesImplementationSlot(variable) {
  const { mutability, initialValue } = variable;
  if (mutability !== "constant" || !isElementary(declaredType(variable), /^(bytes32|uint256)$/)) return false;
  return initialValue !== void 0 && slotValue(initialValue).slot === ERC1967_IMPLEMENTATION_SLOT;
}
function upgradesItself(contract) {
  const upgrades = entryPointsOf(contract).filter(({ name }) => UPGRADE_FUNCTION.test(name));
  if (upgrades.length > 0) return constructorWrites(contract).length === 0;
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
  return (startsWithInitializer(contract) || upgradesItself(contract)) && !forwardsCalls(contract);
});

export {
  isNamedAsInitializer,
  constructorWrites,
  erc7201,
  slotValue,
  customTag,
  isUpgradeable
};
