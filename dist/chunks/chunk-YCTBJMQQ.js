import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  compilesOnlyFrom,
  mayCompileFrom
} from "./chunk-C2WFLSRM.js";
import {
  proofRules
} from "./chunk-36ZDBNRF.js";
import {
  specRules
} from "./chunk-TA7LFGS2.js";
import {
  isUpgradeable
} from "./chunk-3KYAHD4M.js";
import {
  layoutRules
} from "./chunk-G44YK3UN.js";
import {
  plural
} from "./chunk-RNFZID4C.js";
import {
  FALSE,
  NON_ZERO,
  PRICE_QUERIES,
  Source,
  TRUE,
  Trait,
  afterWrites,
  alternativesOf,
  comesFrom,
  conditionsBefore,
  constant,
  containerOf,
  dominates,
  effectsOf,
  entriesWith,
  entryOf,
  explore,
  exploreAsOutsider,
  exploreAsRelayer,
  exploreFreely,
  fieldPlace,
  flowOf,
  influencesOn,
  isChosenByAnyone,
  isComparison,
  isEnvironment,
  isInLoop,
  isOpenToAll,
  isOperation,
  isOwnAddress,
  isSelection,
  isSingle,
  loopsRepeating,
  mayBe,
  nameOfPlace,
  numberIn,
  openWritesIn,
  outsiderScenario,
  overlaps,
  ownTraitsOf,
  partsOf,
  quantitiesIn,
  runsOnlyOnce,
  samePlace,
  sameValue,
  shareQuantity,
  sitesOf,
  sitesSharedWith,
  stepsLeadingTo,
  stepsOf,
  storedIn,
  traitsOf,
  transactionsOf,
  valuesIn,
  whoMayCall,
  wholeOf,
  withBranchesBehind,
  withoutMasks,
  writesIn
} from "./chunk-6LLQW3VT.js";
import {
  isAssigned,
  usesOf,
  writesOf
} from "./chunk-OMCJS3U5.js";
import {
  argumentsFor,
  calleeOf,
  directCallees,
  isBuiltinCall,
  modifierOf,
  reachedFrom,
  typeOf,
  variableType
} from "./chunk-IS5T7ZAI.js";
import {
  defineRule,
  insertAfter,
  insertBefore,
  replace
} from "./chunk-FWSGBQ5Y.js";
import {
  UNKNOWN,
  abiSignature,
  abiType,
  abiTypes,
  constantValue,
  declarationOf,
  declaredType,
  dispatch,
  entryPointsOf,
  fieldsOf,
  fold,
  functionsOf,
  getterShape,
  hasAllBases,
  hasDynamicLength,
  heirsOf,
  isComplete,
  isElementary,
  isReferenceType,
  linearize,
  lookUp,
  namedType,
  numberValue,
  packedSize,
  referencesOf,
  sameSignature,
  stateVariablesOf,
  takesPartInOverriding,
  typeKey,
  variableAt
} from "./chunk-VO3RDUUE.js";
import {
  callableAround,
  callablesIn,
  canonicalText,
  changesState,
  contractAround,
  contractsIn,
  excerptOf,
  fileOf,
  isEntryPoint,
  memoize,
  occupiesStorage,
  spanOf,
  textOf,
  tokensOf,
  variableOf
} from "./chunk-R644BEK4.js";
import {
  LOOPS,
  asNode,
  childrenOf,
  conditionOf,
  enclosing,
  endOf,
  findAll,
  isAssignment,
  isWithin,
  parentOf,
  rootOf,
  startOf,
  withoutParentheses
} from "./chunk-5KWNWU3C.js";

// src/solidity/storage/accesses.ts
function isValueType(type) {
  return (type.kind === "elementary" || type.kind === "declared") && !isReferenceType(type);
}
function pointsToStorage(variable) {
  const isImplicit = variable.form === "local" && variable.location === void 0;
  return variable.location === "storage" || isImplicit && isReferenceType(variableType(variable));
}
var usesByNode = memoize((variable) => new Map(usesOf(variable).map((use) => [use.node, use])));
var storageAccessesIn = memoize(
  (callable) => findAll(callable.node, "Identifier", "MemberAccess").flatMap((mention) => {
    const root = variableAt(mention);
    const use = root && (occupiesStorage(root) || pointsToStorage(root)) && usesByNode(root).get(mention);
    if (!use || use.kind === "assembly") return [];
    return [{ root, node: use.access, kind: use.kind, isValue: isValueType(typeOf(use.access)) }];
  }).sort((a, b) => startOf(a.node) - startOf(b.node))
);
var locationText = memoize(canonicalText);
function isSameLocation(a, b) {
  if (a.root !== b.root || locationText(a.node) !== locationText(b.node)) return false;
  const keys = keyVariablesOf(b);
  return keyVariablesOf(a).every((key, index) => key === keys[index]);
}
function lastStep({ node }) {
  if (node.type === "MemberAccess" && !variableAt(node)) return node.memberName;
  return node.type === "IndexAccess" ? "[]" : "";
}
function mayOverlap(a, b) {
  const isPlain = (access) => access.isValue && lastStep(access) === "";
  if (a.root !== b.root) {
    const hasPointer = a.root.form !== "state" || b.root.form !== "state";
    if (!hasPointer || isPlain(a) || isPlain(b)) return false;
  }
  return !a.isValue || !b.isValue || lastStep(a) === lastStep(b);
}
function keyVariablesOf({ node }) {
  return findAll(node, "Identifier").flatMap((mention) => variableAt(mention) ?? []).filter(({ form }) => form === "local" || form === "parameter");
}
function isPlainKey(key) {
  const node = withoutParentheses(key);
  if (node.type.endsWith("Literal")) return true;
  if (node.type === "FunctionCall") {
    const callee = calleeOf(node);
    const isCast = callee.kind === "conversion" && callee.type.kind === "elementary";
    return isCast && node.arguments.every(isPlainKey);
  }
  const variable = variableAt(node);
  if (variable)
    return isValueType(variableType(variable)) && (variable.form !== "state" || !occupiesStorage(variable) && variable.mutability !== "transient");
  if (node.type === "MemberAccess" && referencesOf(node.expression)[0]?.kind === "enum") return true;
  return /^(msg \. sender|this)$/.test(canonicalText(node));
}
function stepsOf2(node) {
  const inner = node.type === "IndexAccess" ? node.base : node.type === "MemberAccess" ? node.expression : void 0;
  return inner && !variableAt(node) ? [node, ...stepsOf2(inner)] : [node];
}
function isSimpleValue({ node, isValue }) {
  return isValue && stepsOf2(node).every(
    (step) => step.type === "IndexAccess" ? isPlainKey(step.index) : step.type !== "Conditional"
  );
}
function mayRevert({ node }) {
  return stepsOf2(node).some((step) => step.type === "IndexAccess" && typeOf(step.base).kind !== "mapping");
}
function isOnRevertPath({ node }) {
  for (let at = node; at; at = parentOf(at)) {
    const last = at.type === "Block" ? at.statements.at(-1) : at;
    if (last?.type === "RevertStatement") return true;
    if (at.type === "FunctionCall" && at.expression.type === "Identifier" && at.expression.name === "revert")
      return true;
  }
  return false;
}

// src/checks/detect/rules/gas/caching.ts
var SAFE_STACK_WORDS = 9;
var namesGiven = memoize(() => /* @__PURE__ */ new Map());
function stackWords(variable) {
  const mayBeCalldata = variable.location === "calldata" || variable.form === "parameter";
  return mayBeCalldata && hasDynamicLength(declaredType(variable)) ? 2 : 1;
}
function hasStackRoom(callable) {
  const modifiers = callable.modifiers.map((each) => modifierOf(each, void 0));
  const code = [callable, ...modifiers.filter((each) => each?.kind === "callable")].map(({ node }) => node);
  const locals = code.flatMap((node) => findAll(node, "VariableDeclaration", "AssemblyLocalDefinition"));
  const words = locals.map(
    (node) => node.type === "VariableDeclaration" ? stackWords(variableOf(node)) : node.names.length
  );
  const widestCall = Math.max(
    0,
    ...findAll(callable.node, "FunctionCall").map((call) => call.arguments.length)
  );
  const used = words.reduce((sum, count) => sum + count, namesGiven(callable).size);
  return callable.form !== "modifier" && used < SAFE_STACK_WORDS && used + widestCall < SAFE_STACK_WORDS + 3;
}
function typeNameOf(node) {
  const variable = variableAt(node);
  if (variable) return variable.node.typeName ?? void 0;
  if (node.type === "MemberAccess") {
    const struct = declarationOf(typeOf(node.expression), "struct");
    return (struct && fieldsOf(struct).find(({ name }) => name === node.memberName)?.node.typeName) ?? void 0;
  }
  const outer = node.type === "IndexAccess" ? typeNameOf(node.base) : void 0;
  return outer?.type === "Mapping" ? outer.valueType : void 0;
}
function isLength({ node }) {
  return node.type === "MemberAccess" && node.memberName === "length" && hasDynamicLength(typeOf(node.expression));
}
function typeText(access) {
  if (isLength(access)) return "uint256";
  const name = typeNameOf(access.node);
  if (name?.type === "ElementaryTypeName") return textOf(name);
  const isInScope = name && enclosing(name, "ContractDefinition") === enclosing(access.node, "ContractDefinition");
  return isInScope && fileOf(name) === fileOf(access.node) ? textOf(name) : void 0;
}
function localName(access, callable, statement) {
  const capital = (word) => word.replace(/^_*(?:s_)?(.?)/, (_, first) => first.toUpperCase());
  const field = access.node.type === "MemberAccess" && !variableAt(access.node) ? access.node.memberName : "";
  const stem = `cached${field && !isLength(access) ? capital(field) : capital(access.root.name) + capital(field)}`;
  const purpose = `${startOf(statement)} ${canonicalText(access.node)}`;
  const [given, words] = [namesGiven(callable), tokensOf(spanOf(callable.node))];
  const isFree = (name2) => (given.get(name2) ?? purpose) === purpose && !words.includes(name2) && lookUp(name2, access.node).length === 0;
  let name = stem;
  for (let number = 2; !isFree(name); number++) name = `${stem}${number}`;
  given.set(name, purpose);
  return name;
}
function separatorAt(statement) {
  const { text, lines } = fileOf(statement);
  const before = text.slice(lines.startOf(lines.positionAt(startOf(statement)).line), startOf(statement));
  return before.trim() === "" ? `
${before}` : " ";
}
function withLeadingComments(statement) {
  const span = spanOf(statement);
  const { code, comments, lines } = span.file;
  const isAlone = (start) => code.slice(lines.startOf(lines.positionAt(start).line), start).trim() === "";
  const first = comments.find(
    ({ start }) => start < span.start && code.slice(start, span.start).trim() === "" && isAlone(start)
  );
  return { ...span, start: first?.start ?? span.start };
}
function cachingFix(statement, accesses, storeAfter = false) {
  const [first] = accesses;
  const callable = callableAround(statement);
  const type = first && typeText(first);
  if (!type || !callable || parentOf(statement)?.type !== "Block") return void 0;
  if (mayRevert(first) || !hasStackRoom(callable)) return void 0;
  const [name, gap, location] = [
    localName(first, callable, statement),
    separatorAt(statement),
    textOf(first.node)
  ];
  return [
    insertBefore(withLeadingComments(statement), `${type} ${name} = ${location};${gap}`),
    ...accesses.map(({ node }) => replace(node, name)),
    ...storeAfter ? [insertAfter(statement, `${gap}${location} = ${name};`)] : []
  ];
}

// src/solidity/storage/interference.ts
var YUL_CHANGES = /^(sstore|call|callcode|delegatecall|create2?)$/;
var YUL_SEES = /^(sload|staticcall|return|stop|selfdestruct)$/;
function isOpaqueCall(call, concern) {
  const callee = calleeOf(call);
  switch (callee.kind) {
    case "external": {
      const { declaration } = callee;
      const isView = declaration && (declaration.kind === "variable" || !changesState(declaration));
      return concern === "see" || !isView || !compilesOnlyFrom(fileOf(call), "0.5.0");
    }
    case "low-level":
      return concern === "see" || !["staticcall", "transfer", "send"].includes(callee.method);
    case "builtin":
      return concern === "see" && /^(selfdestruct|suicide)$/.test(callee.name);
    case "internal":
      return mayBeReplaced(callee.callable, concern);
    default:
      return ["creation", "pointer", "unknown"].includes(callee.kind);
  }
}
function mayBeReplaced(callable, concern) {
  const matters = changesState(callable) || concern === "see" && callable.mutability === "view";
  return matters && (!callable.body || takesPartInOverriding(callable));
}
function isUnnamedStorage(node) {
  const inner = node.type === "IndexAccess" ? node.base : node.type === "MemberAccess" ? node.expression : void 0;
  if (inner?.type !== "FunctionCall") return inner !== void 0 && isUnnamedStorage(inner);
  const callee = calleeOf(inner);
  return callee.kind === "internal" && callee.callable.returns.some(({ location }) => location === "storage");
}
function isOpaque(node, concern) {
  switch (node.type) {
    case "FunctionCall":
      return isOpaqueCall(node, concern);
    case "AssemblyCall":
      return YUL_CHANGES.test(node.functionName) || concern === "see" && YUL_SEES.test(node.functionName);
    case "ModifierInvocation": {
      const modifier = modifierOf(node, void 0);
      return modifier?.kind !== "callable" || mayBeReplaced(modifier, concern);
    }
    default: {
      const resizes = node.type === "MemberAccess" && /^(push|pop)$/.test(node.memberName);
      return isUnnamedStorage(node) && (concern === "see" || resizes || isAssigned(node));
    }
  }
}
function opaqueNodes(region, concern) {
  return findAll(
    region,
    "FunctionCall",
    "AssemblyCall",
    "ModifierInvocation",
    "IndexAccess",
    "MemberAccess"
  ).filter((node) => isOpaque(node, concern));
}
var isOpaqueCode = {
  change: memoize(({ node }) => opaqueNodes(node, "change").length > 0),
  see: memoize(({ node }) => opaqueNodes(node, "see").length > 0)
};
var codeRunBy = memoize((callable) => [...reachedFrom(callable, contractAround(callable.node))]);
function interferenceIn(region, access, concern) {
  const callable = callableAround(access.node);
  if (!callable) return [region];
  const matters = (other) => (other.kind === "write" || concern === "see" && other.kind === "read") && mayOverlap(access, other);
  const accesses = storageAccessesIn(callable).filter(
    (other) => matters(other) && !(concern === "see" && isSameLocation(access, other))
  );
  const keyChanges = keyVariablesOf(access).flatMap((key) => [
    key.node,
    ...usesOf(key).flatMap(({ kind, node }) => kind === "assembly" || isAssigned(node) ? node : [])
  ]);
  const calls = findAll(region, "FunctionCall").filter((call) => {
    const callee = calleeOf(call);
    if (callee.kind !== "internal") return false;
    const { mutability } = callee.callable;
    if (mutability === "pure" || mutability === "view" && concern === "change") return false;
    return codeRunBy(callee.callable).some(
      (each) => isOpaqueCode[concern](each) || storageAccessesIn(each).some(matters)
    );
  });
  const placeholders = callable.form === "modifier" ? findAll(region, "Identifier").filter(({ name }) => name === "_") : [];
  const named = [...accesses.map(({ node }) => node), ...keyChanges].filter((node) => isWithin(node, region));
  return [...named, ...calls, ...placeholders, ...opaqueNodes(region, concern)];
}

// src/checks/detect/rules/gas/loops.ts
function repeatsIn(loop, node) {
  if (loop.type === "ForStatement" && isWithin(node, loop.initExpression)) return false;
  for (let at = parentOf(node); at && at !== loop; at = parentOf(at)) {
    const last = at.type === "Block" ? at.statements.at(-1) : at;
    if (last?.type === "ReturnStatement") return false;
    if (last?.type === "BreakStatement" && enclosing(at, ...LOOPS) === loop) return false;
  }
  return true;
}
function isUnconditionalIn(loop, node) {
  for (let at = node, parent = parentOf(at); parent && at !== loop; at = parent, parent = parentOf(at)) {
    const isBranch = (parent.type === "IfStatement" || parent.type === "Conditional") && parent.condition !== at;
    if (isBranch || parent.type === "CatchClause") return false;
  }
  return true;
}
function isOnEveryTurn({ loop, accesses }) {
  return accesses.some(({ node }) => repeatsIn(loop, node) && isUnconditionalIn(loop, node));
}
function slotsIn(callable, kind, concern) {
  const slots = [];
  for (const loop of findAll(callable.body, ...LOOPS)) {
    const inLoop = storageAccessesIn(callable).filter(
      (each) => isWithin(each.node, loop) && isSimpleValue(each)
    );
    const judged = new Set(slots.flatMap(({ accesses }) => accesses));
    for (const first of inLoop) {
      if (first.kind !== kind || judged.has(first) || !repeatsIn(loop, first.node) || isOnRevertPath(first))
        continue;
      const accesses = inLoop.filter((each) => isSameLocation(first, each));
      for (const each of accesses) judged.add(each);
      if (interferenceIn(loop, first, concern).length === 0) slots.push({ loop, first, accesses });
    }
  }
  return slots;
}
function callablesWithLoops(file) {
  const loops = LOOPS.flatMap((type) => file.nodes(type));
  return [...new Set(loops.flatMap((loop) => callableAround(loop) ?? []))].filter(
    ({ mutability }) => mutability !== "pure"
  );
}
var invariantReads = memoize(
  (file) => callablesWithLoops(file).flatMap((each) => slotsIn(each, "read", "change")).filter(isOnEveryTurn)
);
function repeatedWrites(file) {
  return callablesWithLoops(file).flatMap((each) => slotsIn(each, "write", "see"));
}
function lengthInCondition({ loop, accesses }) {
  return accesses.find((each) => isLength(each) && isWithin(each.node, conditionOf(loop)));
}
function counterOf({
  initExpression,
  conditionExpression,
  loopExpression
}) {
  const [declared, ...others] = findAll(initExpression, "VariableDeclaration");
  const step = loopExpression.expression;
  if (!declared || others.length > 0 || !step) return void 0;
  const variable = variableOf(declared);
  const addsOne = step.type === "BinaryOperation" ? step.operator === "+=" && variableAt(step.left) === variable && step.right.type === "NumberLiteral" && step.right.number === "1" : step.type === "UnaryOperation" && step.operator === "++" && variableAt(step.subExpression) === variable;
  const isBelow = conditionExpression?.type === "BinaryOperation" && conditionExpression.operator === "<" && variableAt(conditionExpression.left) === variable;
  return addsOne ? { variable, step, bound: isBelow ? conditionExpression.right : void 0 } : void 0;
}
function cannotOverflow({ variable, step, bound }) {
  const bits = (type) => isElementary(type, /^uint\d+$/) ? (packedSize(type) ?? 32) * 8 : void 0;
  const own = bits(declaredType(variable));
  if (!bound || own === void 0 || !writesOf(variable).every(({ node }) => isWithin(node, step)))
    return false;
  const value = constantValue(bound);
  return value === void 0 ? (bits(typeOf(bound)) ?? 256) <= own : value < 1n << BigInt(own);
}

// src/checks/detect/rules/gas/cache-array-length.ts
var cacheArrayLength = defineRule({
  id: "cache-array-length",
  group: "Gas waste",
  severity: "gas",
  summary: "A loop's condition reads the length of a storage array on every turn.",
  scenario: "Each turn pays 100 gas to load a length that has not changed.",
  remedy: "Read the length into a local before the loop.",
  exclusions: "Arrays in memory or calldata, whose length is cheap, and a loop that may resize the array, itself or through a call.",
  examples: {
    bad: `
      contract Scores {
          uint256[] public scores;

          function sum() external view returns (uint256 total) {
              for (uint256 i; i < scores.length; ++i) total += scores[i];
          }
      }`,
    good: `
      contract Scores {
          uint256[] public scores;

          function sum() external view returns (uint256 total) {
              uint256 cachedScoresLength = scores.length;
              for (uint256 i; i < cachedScoresLength; ++i) total += scores[i];
          }
      }`
  },
  check({ file, report }) {
    for (const slot of invariantReads(file)) {
      const length = lengthInCondition(slot);
      if (!length) continue;
      report({
        at: length.node,
        message: `\`${excerptOf(length.node)}\` is loaded from storage on every turn of this loop, which never resizes the array. Read it into a local first.`,
        fix: cachingFix(slot.loop, slot.accesses)
      });
    }
  }
});

// src/checks/detect/rules/test-files.ts
var isTestFile = memoize(({ program: { workspace }, path }) => {
  const root = workspace.layoutsAround(path).find(({ isProject }) => isProject)?.root ?? "";
  return workspace.roleOf(root.startsWith("..") && !path.startsWith("..") ? "" : root, path) === "test";
});

// src/checks/detect/rules/state-variables.ts
function isFinished(contract) {
  const expectsHeirs = contract.callables.some(({ node }) => node.isVirtual && !node.override);
  return contract.form === "contract" && !expectsHeirs && (isComplete(contract) || !hasAllBases(contract));
}
function hasAllUsesInSight({ node, visibility }) {
  const owner = contractAround(node);
  if (!owner) return false;
  if (visibility === "private") return true;
  return heirsOf(owner).some((heir) => isFinished(heir) && (heir === owner || !isTestFile(heir.file)));
}
var namesSlots = memoize(
  ({ node }) => findAll(node, "AssemblyCall", "FunctionCall").some((call) => {
    if (call.type === "AssemblyCall") return /^(sload|sstore|delegatecall|callcode)$/.test(call.functionName);
    const callee = calleeOf(call);
    return callee.kind === "low-level" && /^(delegatecall|callcode)$/.test(callee.method);
  })
);
var runsBehindProxy = memoize((contract) => heirsOf(contract).some(isUpgradeable));
function holdsSlotsInPlace(contract) {
  return runsBehindProxy(contract) || heirsOf(contract).flatMap(linearize).some(namesSlots);
}
var mayMoveSlots = memoize(
  (contract) => contract.file.program.problems.size === 0 && !holdsSlotsInPlace(contract) && heirsOf(contract).every(hasAllBases)
);
var constructionCode = memoize(
  (contract) => new Set(
    heirsOf(contract).flatMap(
      (heir) => functionsOf(heir).flatMap(
        (each) => each.form === "constructor" ? [...reachedFrom(each, heir)] : []
      )
    )
  )
);
function initialValuesRunCode(contract) {
  return heirsOf(contract).flatMap(linearize).flatMap(({ variables, node }) => [
    ...variables.map(({ initialValue }) => initialValue),
    ...node.baseContracts
  ]).flatMap((value) => findAll(value, "FunctionCall")).some((call) => ["internal", "pointer", "unknown"].includes(calleeOf(call).kind));
}

// src/checks/detect/rules/gas/calldata-parameter.ts
function suitsCalldata({ access }) {
  const type = typeOf(access);
  if (findAll(access, "Conditional").length > 0) return false;
  if (isValueType(type)) return true;
  const parent = parentOf(access);
  const isFlat = isElementary(type, /^(bytes|string)$/) || type.kind === "array" && isValueType(type.element);
  if (parent?.type === "BinaryOperation") return isFlat && parent.operator === "=";
  return isFlat && parent?.type === "FunctionCall" && /^(builtin|event|error|external|low-level|conversion)$/.test(calleeOf(parent).kind);
}
function onlyReads({ kind, access, callable }) {
  const parent = parentOf(access);
  if (kind !== "alias" || !callable || parent?.type !== "BinaryOperation") return kind === "read";
  return storageAccessesIn(callable).some(({ node }) => node === parent.left);
}
function isCopiedRepeatedly({ access }) {
  return !isValueType(typeOf(access)) && enclosing(access, ...LOOPS) !== void 0;
}
function isCalledInternally(callable) {
  const owner = contractAround(callable.node);
  if (owner?.form === "library") return true;
  return (owner ? heirsOf(owner) : []).some(
    ({ node }) => findAll(node, "Identifier", "MemberAccess").some(
      (mention) => mention.type === "Identifier" ? mention.name === callable.name : mention.memberName === callable.name && (canonicalText(mention.expression) === "super" || referencesOf(mention).length > 0)
    )
  );
}
function mayTakeCalldata(callable) {
  const { form, visibility, body, node } = callable;
  if (form !== "function" || !body || node.isVirtual) return false;
  if (visibility === "external") return true;
  return visibility === "public" && hasAllUsesInSight(callable) && !takesPartInOverriding(callable) && !isCalledInternally(callable);
}
var calldataParameter = defineRule({
  id: "calldata-parameter",
  group: "Gas waste",
  severity: "gas",
  summary: "A function that is only called from outside copies a parameter to memory and only reads it.",
  scenario: "Every call copies the whole argument out of calldata before the function starts.",
  remedy: "Declare the parameter `calldata`.",
  exclusions: "A parameter that is changed or passed on as memory, a function that is virtual or also called internally, and compilers before 0.6.9.",
  examples: {
    bad: `
      contract Sums {
          function sum(uint256[] memory values) external pure returns (uint256 total) {
              for (uint256 i; i < values.length; ++i) total += values[i];
          }
      }`,
    good: `
      contract Sums {
          function sum(uint256[] calldata values) external pure returns (uint256 total) {
              for (uint256 i; i < values.length; ++i) total += values[i];
          }
      }`
  },
  check({ file, callables, report }) {
    if (!mayCompileFrom(file, "0.6.9")) return;
    for (const callable of callables) {
      for (const parameter of callable.parameters) {
        if (parameter.location !== "memory" || parameter.name === "" || !mayTakeCalldata(callable)) continue;
        const uses = usesOf(parameter);
        if (uses.some((use) => !onlyReads(use) || isCopiedRepeatedly(use))) continue;
        const span = spanOf(parameter.node);
        const start = file.code.lastIndexOf("memory", span.end - parameter.name.length - 1);
        const isSafe = compilesOnlyFrom(file, "0.6.9") && uses.every(suitsCalldata) && hasStackRoom(callable);
        report({
          at: parameter.node,
          message: `\`${callable.name}\` copies \`${parameter.name}\` to memory on every call and only reads it. Declare it \`calldata\`.`,
          fix: isSafe ? [replace({ file, start, end: start + "memory".length }, "calldata")] : void 0
        });
      }
    }
  }
});

// src/checks/detect/rules/gas/constant-expressions.ts
function isCompileTimeConstant(node) {
  switch (node.type) {
    case "BinaryOperation":
      return isCompileTimeConstant(node.left) && isCompileTimeConstant(node.right);
    case "UnaryOperation":
      return isCompileTimeConstant(node.subExpression);
    case "TupleExpression":
      return !node.isArray && node.components.every((part) => part && isCompileTimeConstant(asNode(part)));
    case "FunctionCall": {
      const callee = calleeOf(node);
      const isPure = callee.kind === "builtin" && /^(keccak256|abi\.encode(Packed)?)$/.test(callee.name);
      return (isPure || callee.kind === "conversion") && node.arguments.every(isCompileTimeConstant);
    }
    case "MemberAccess":
      if (/^(min|max)$/.test(node.memberName) && node.expression.type === "FunctionCall")
        return isBuiltinCall(node.expression, "type");
      return referencesOf(node.expression)[0]?.kind === "enum" || variableAt(node)?.mutability === "constant";
    default:
      return node.type.endsWith("Literal") || variableAt(node)?.mutability === "constant";
  }
}
function addKeyword({ node, name, initialValue }, keyword) {
  const span = spanOf(node);
  const head = span.file.code.slice(span.start, initialValue ? spanOf(initialValue).start : span.end);
  const word = [...head.matchAll(/[\w$]+/g)].findLast(([each]) => each === name);
  return word && [insertBefore({ ...span, start: span.start + word.index }, `${keyword} `)];
}

// src/checks/detect/rules/gas/constable-states.ts
var constableStates = defineRule({
  id: "constable-states",
  group: "Gas waste",
  severity: "gas",
  summary: "A state variable has a fixed value and could be `constant`.",
  scenario: "It takes a storage slot: about 22,000 gas to deploy, and 2,100 for the first read in every transaction.",
  remedy: "Declare it `constant`.",
  exclusions: "Upgradeable contracts, whose slots must not move, and a variable that an heir outside the project could set.",
  examples: {
    bad: `
      contract Pool {
          uint256 public fee = 30;
      }`,
    good: `
      contract Pool {
          uint256 public constant fee = 30;
      }`
  },
  check({ contracts, report }) {
    for (const contract of contracts) {
      for (const variable of contract.variables.filter(occupiesStorage)) {
        const { initialValue, name, visibility } = variable;
        const type = declaredType(variable);
        if (!initialValue || !isCompileTimeConstant(initialValue)) continue;
        if (!isValueType(type) && !isElementary(type, /^(string|bytes)$/)) continue;
        if (writesOf(variable).length > 0 || visibility !== "public" && usesOf(variable).length === 0)
          continue;
        if (!hasAllUsesInSight(variable) || runsBehindProxy(contract)) continue;
        const isSafe = mayMoveSlots(contract) && !initialValuesRunCode(contract) && !isReadBeforeItIsSet(variable);
        report({
          at: variable.node,
          message: `\`${name}\` never changes, yet it is kept in storage. Declare it \`constant\`.`,
          fix: isSafe ? addKeyword(variable, "constant") : void 0
        });
      }
    }
  }
});
function isReadBeforeItIsSet(variable) {
  return usesOf(variable).some(
    ({ node, callable }) => enclosing(node, "InheritanceSpecifier", "ModifierInvocation") !== void 0 && (!callable || callable.form === "constructor") || !callable && fileOf(node) === fileOf(variable.node) && startOf(node) < startOf(variable.node)
  );
}

// src/checks/detect/rules/gas/costly-loop.ts
var costlyLoop = defineRule({
  id: "costly-loop",
  group: "Gas waste",
  severity: "gas",
  summary: "A loop writes to the same storage slot on every turn.",
  scenario: "Each turn pays at least 100 gas for the write, and as much again to read the value back, where a local costs 3.",
  remedy: "Work on a local and store it once, after the loop.",
  exclusions: "A write to a different slot on each turn, one that ends the loop, and one that a call made in the loop could see.",
  examples: {
    bad: `
      contract Tally {
          uint256 public total;

          function add(uint256[] calldata amounts) external {
              for (uint256 i; i < amounts.length; ++i) total += amounts[i];
          }
      }`,
    good: `
      contract Tally {
          uint256 public total;

          function add(uint256[] calldata amounts) external {
              uint256 cachedTotal = total;
              for (uint256 i; i < amounts.length; ++i) cachedTotal += amounts[i];
              total = cachedTotal;
          }
      }`
  },
  check({ file, report }) {
    for (const slot of repeatedWrites(file)) {
      const { loop, first, accesses } = slot;
      const leavesEarly = findAll(loop, "ReturnStatement").length > 0;
      report({
        at: first.node,
        message: `\`${excerptOf(first.node)}\` ${isOnEveryTurn(slot) ? "is" : "can be"} written to storage on every turn of this loop. Work on a local and store it once, after the loop.`,
        fix: leavesEarly || !isOnEveryTurn(slot) ? void 0 : cachingFix(loop, accesses, true)
      });
    }
  }
});

// src/checks/detect/rules/gas/custom-errors.ts
function hasReasonString(call) {
  const reason = call.arguments.at(-1);
  const isText = reason?.type === "StringLiteral" && reason.value !== "";
  return isText && isBuiltinCall(call, "require", "revert");
}
var customErrors = defineRule({
  id: "custom-errors",
  group: "Gas waste",
  severity: "gas",
  summary: "A function reverts with a string where a custom error would be smaller.",
  scenario: "Each string and the code that encodes it add bytes to the contract, at 200 gas a byte to deploy. A call that succeeds costs the same either way.",
  remedy: "Declare an error and revert with it. Callers and tests that match the string must change too, so there is no automatic fix.",
  exclusions: "Compilers before 0.8.4. A function is reported once, however many strings it has.",
  examples: {
    bad: `
      contract Gate {
          function enter(uint256 age) external pure {
              require(age >= 18, "Gate: the visitor is too young");
          }
      }`,
    good: `
      contract Gate {
          error TooYoung();

          function enter(uint256 age) external pure {
              if (age < 18) revert TooYoung();
          }
      }`
  },
  check({ file, report }) {
    if (!mayCompileFrom(file, "0.8.4")) return;
    const reverts = file.nodes("FunctionCall").filter(hasReasonString);
    for (const { name, node } of new Set(reverts.flatMap((call) => callableAround(call) ?? []))) {
      const calls = findAll(node, "FunctionCall").filter(hasReasonString);
      if (!calls[0]) continue;
      const strings = calls.length === 1 ? "a string" : `${calls.length} strings`;
      report({
        at: calls[0],
        about: node,
        message: `\`${name}\` reverts with ${strings}, which makes the contract larger and dearer to deploy. Use ${calls.length === 1 ? "a custom error" : "custom errors"}.`
      });
    }
  }
});

// src/checks/detect/rules/gas/immutable-states.ts
function suitsOlderCompilers(variable, contract) {
  const writes = writesOf(variable);
  const isPlain = ({ node, callable }) => {
    const assignment = parentOf(node);
    const statement = assignment?.type === "BinaryOperation" && assignment.operator === "=" && parentOf(assignment);
    return !!statement && parentOf(statement) === callable?.body && findAll(callable?.body, "ReturnStatement").length === 0;
  };
  const isReadEarly = usesOf(variable).some(
    ({ kind, callable }) => kind === "read" && (!callable || constructionCode(contract).has(callable))
  );
  const assignments = writes.length + (variable.initialValue ? 1 : 0);
  return assignments === 1 && writes.every(isPlain) && !isReadEarly && !initialValuesRunCode(contract);
}
var copiesCode = memoize(
  (program) => [...program.files.values()].some(
    ({ code, path }) => program.workspace.roleOf("", path) !== "dependency" && /\.\s*(runtimeCode|clone\w*|etch)\b/.test(code)
  )
);
var immutableStates = defineRule({
  id: "immutable-states",
  group: "Gas waste",
  severity: "gas",
  summary: "A state variable is set only at deployment and could be `immutable`.",
  scenario: "It takes a storage slot: about 22,000 gas to deploy, and 2,100 for the first read in every transaction.",
  remedy: "Declare it `immutable`.",
  exclusions: "Upgradeable contracts, strings and other types that cannot be immutable, compilers before 0.6.5, and a variable that an heir outside the project could set.",
  examples: {
    bad: `
      contract Vault {
          address public asset;

          constructor(address token) {
              asset = token;
          }
      }`,
    good: `
      contract Vault {
          address public immutable asset;

          constructor(address token) {
              asset = token;
          }
      }`
  },
  check({ file, program, contracts, report }) {
    if (!mayCompileFrom(file, "0.6.5")) return;
    for (const contract of contracts) {
      const inConstructor = ({ kind, callable }) => kind === "write" && callable?.form === "constructor" && contract.callables.includes(callable);
      for (const variable of contract.variables.filter(occupiesStorage)) {
        const { initialValue, name, visibility } = variable;
        const writes = writesOf(variable);
        if (!isValueType(declaredType(variable)) || !writes.every(inConstructor)) continue;
        if (writes.length === 0 && (!initialValue || isCompileTimeConstant(initialValue))) continue;
        if (visibility !== "public" && usesOf(variable).length === writes.length) continue;
        if (!hasAllUsesInSight(variable) || runsBehindProxy(contract)) continue;
        const isInLoop2 = writes.some(({ node }) => enclosing(node, ...LOOPS));
        const compiles = compilesOnlyFrom(file, "0.8.21") && !isInLoop2 || compilesOnlyFrom(file, "0.6.5") && suitsOlderCompilers(variable, contract);
        report({
          at: variable.node,
          message: `\`${name}\` is set only when \`${contract.name}\` is deployed, yet it is kept in storage. Declare it \`immutable\`.`,
          fix: compiles && mayMoveSlots(contract) && !copiesCode(program) ? addKeyword(variable, "immutable") : void 0
        });
      }
    }
  }
});

// src/checks/detect/rules/gas/narrow-loop-counter.ts
var COMPARISON = /^([<>]=?|[=!]=)$/;
function ignoresWidth({ node }) {
  const parent = parentOf(node);
  if (parent?.type === "IndexAccess") return typeOf(parent.base).kind === "array";
  return parent?.type === "BinaryOperation" && COMPARISON.test(parent.operator);
}
var narrowLoopCounter = defineRule({
  id: "narrow-loop-counter",
  group: "Gas waste",
  severity: "gas",
  summary: "A loop counts in a type narrower than 256 bits.",
  scenario: "The EVM works on whole words, so the counter is masked at every use. If the loop outgrows the type, it also reverts or never ends.",
  remedy: "Count in `uint256`.",
  exclusions: "A counter that the loop passes on, stores or adds to another narrow value, and so needs in its narrow type.",
  examples: {
    bad: `
      contract Sums {
          function sum(uint256[10] calldata values) external pure returns (uint256 total) {
              for (uint8 i; i < 10; ++i) total += values[i];
          }
      }`,
    good: `
      contract Sums {
          function sum(uint256[10] calldata values) external pure returns (uint256 total) {
              for (uint256 i; i < 10; ++i) total += values[i];
          }
      }`
  },
  check({ file, report }) {
    for (const counter of file.nodes("ForStatement").flatMap((loop) => counterOf(loop) ?? [])) {
      const { variable, step } = counter;
      const { typeName } = variable.node;
      if (!typeName || !isElementary(declaredType(variable), /^uint(?!256)\d+$/)) continue;
      const uses = usesOf(variable).filter(({ node }) => !isWithin(node, step));
      if (uses.some(needsNarrowType)) continue;
      report({
        at: variable.node,
        message: `The counter \`${variable.name}\` is a \`${textOf(typeName)}\`, which is masked at every use. Make it a \`uint256\`.`,
        fix: cannotOverflow(counter) && uses.every(ignoresWidth) ? [replace(typeName, "uint256")] : void 0
      });
    }
  }
});
function needsNarrowType({ node }) {
  const parent = parentOf(node);
  const isNarrow = (type) => !isElementary(type, /^uint256$/);
  if (parent?.type === "IndexAccess") {
    const base = typeOf(parent.base);
    return base.kind === "mapping" && isNarrow(base.key);
  }
  if (parent?.type === "BinaryOperation") {
    const other = typeOf(parent.left === node ? parent.right : parent.left);
    return !COMPARISON.test(parent.operator) && other.kind !== "literal" && isNarrow(other);
  }
  if (parent?.type !== "FunctionCall") return parent?.type === "ReturnStatement";
  const callee = calleeOf(parent);
  const parameter = callee.kind === "internal" ? callee.callable.parameters[parent.arguments.indexOf(node)] : void 0;
  return parameter ? isNarrow(declaredType(parameter)) : callee.kind !== "conversion";
}

// src/checks/detect/rules/gas/redundant-default-init.ts
function isDefault(value) {
  return value.type === "StringLiteral" ? value.value === "" : constantValue(value) === 0n;
}
var redundantDefaultInit = defineRule({
  id: "redundant-default-init",
  group: "Gas waste",
  severity: "gas",
  summary: "A state variable is set to the zero that it already holds.",
  scenario: "The compiler emits the write, which costs about 2,200 gas at deployment.",
  remedy: "Drop the initial value.",
  exclusions: "Locals, constants and immutables, where it costs nothing.",
  examples: {
    bad: `
      contract Counter {
          uint256 public count = 0;

          function increment() external {
              count += 1;
          }
      }`,
    good: `
      contract Counter {
          uint256 public count;

          function increment() external {
              count += 1;
          }
      }`
  },
  check({ file, contracts, report }) {
    for (const contract of contracts) {
      for (const variable of contract.variables.filter(occupiesStorage)) {
        const { initialValue, name, node } = variable;
        if (!initialValue || !isDefault(initialValue)) continue;
        const writes = writesOf(variable);
        const mayReset = initialValuesRunCode(contract) || writes.some(
          ({ callable }) => !callable || callable.form !== "constructor" && constructionCode(contract).has(callable)
        );
        const start = file.code.slice(0, file.code.lastIndexOf("=", startOf(initialValue))).trimEnd().length;
        report({
          at: node,
          message: `\`${name}\` already starts as \`${excerptOf(initialValue)}\`, so setting it only adds a storage write to the deployment. Drop the initial value.`,
          // One that is never written should keep its value and become a constant.
          fix: writes.length === 0 || mayReset ? void 0 : [replace({ file, start, end: endOf(initialValue) }, "")]
        });
      }
    }
  }
});

// src/checks/detect/rules/gas/read-runs.ts
function statementAlwaysRunning(node) {
  const parent = parentOf(node);
  if (!parent || parent.type === "Block") return parent && node;
  if (parent.type === "IfStatement" || parent.type === "Conditional") {
    return parent.condition === node ? statementAlwaysRunning(parent) : void 0;
  }
  const isShortCircuited = parent.type === "BinaryOperation" && /&&|\|\|/.test(parent.operator) && parent.right === node;
  return isShortCircuited || /^(For|While|DoWhile)Statement$/.test(parent.type) ? void 0 : statementAlwaysRunning(parent);
}
function comesAfter(effect, read) {
  const whole = isAssigned(effect) ? parentOf(effect) ?? effect : effect;
  if (isWithin(read, whole)) return true;
  const statement = enclosing(
    read,
    "ExpressionStatement",
    "VariableDeclarationStatement",
    "ReturnStatement",
    "EmitStatement"
  );
  return startOf(effect) > startOf(read) && !isWithin(effect, statement);
}
function readRunsIn(callable) {
  const reads = storageAccessesIn(callable).filter(
    (each) => each.kind === "read" && isSimpleValue(each) && !enclosing(each.node, ...LOOPS)
  );
  const runs = [];
  const taken = /* @__PURE__ */ new Set();
  for (const [index, first] of reads.entries()) {
    const statement = taken.has(first) ? void 0 : statementAlwaysRunning(first.node);
    const block = statement && parentOf(statement);
    if (!block) continue;
    const later = reads.slice(index).filter((each) => isSameLocation(first, each) && isWithin(each.node, block));
    if (later.length < 2) continue;
    const effects = interferenceIn(block, first, "change").filter(
      (node) => startOf(node) >= startOf(statement)
    );
    const run = later.filter(({ node }) => effects.every((effect) => comesAfter(effect, node)));
    if (run[0] !== first) continue;
    for (const each of run) taken.add(each);
    runs.push({ statement, reads: run });
  }
  return runs;
}

// src/checks/detect/rules/gas/repeated-storage-read.ts
var repeatedStorageRead = defineRule({
  id: "repeated-storage-read",
  group: "Gas waste",
  severity: "gas",
  summary: "A function reads one storage slot several times although its value cannot have changed.",
  scenario: "The optimizer seldom keeps a loaded value past a branch or a checked operation, so each further read costs 100 gas.",
  remedy: "Read it into a local once.",
  exclusions: "Reads with a write or a call between them, reads that only describe a revert, and two operands of one operator, which the optimizer merges.",
  examples: {
    bad: `
      contract Sale {
          uint256 public price;

          function cost(uint256 count) external view returns (uint256) {
              require(price > 0);
              return count * price + price / 100;
          }
      }`,
    good: `
      contract Sale {
          uint256 public price;

          function cost(uint256 count) external view returns (uint256) {
              uint256 cachedPrice = price;
              require(cachedPrice > 0);
              return count * cachedPrice + cachedPrice / 100;
          }
      }`
  },
  check({ callables, report }) {
    for (const callable of callables.filter(({ mutability }) => mutability !== "pure")) {
      for (const { statement, reads } of readRunsIn(callable)) {
        const paid = reads.filter((each) => !isOnRevertPath(each));
        const [first] = paid;
        if (!first || new Set(paid.map(({ node }) => parentOf(node))).size < 2) continue;
        report({
          at: first.node,
          message: `\`${callable.name}\` loads \`${excerptOf(first.node)}\` from storage up to ${paid.length} times, and it cannot change in between. Read it into a local once.`,
          fix: cachingFix(statement, reads)
        });
      }
    }
  }
});

// src/checks/detect/rules/gas/slots.ts
var WORD = 32;
function sizeOf(variable) {
  const type = declaredType(variable);
  return isReferenceType(type) ? WORD : packedSize(type);
}
function slotsFor(variables) {
  let [slots, free] = [0, 0];
  for (const size of variables.map((each) => sizeOf(each) ?? WORD)) {
    if (size > free) [slots, free] = [slots + 1, WORD];
    free -= size;
  }
  return slots;
}
function bestOrder(own, inherited = []) {
  if ([...inherited, ...own].some((each) => sizeOf(each) === void 0)) return void 0;
  const slots = [];
  for (const variable of own.toSorted((a, b) => (sizeOf(b) ?? 0) - (sizeOf(a) ?? 0))) {
    const slot = slots.find((members) => slotsFor([...members, variable]) === 1);
    if (slot) slot.push(variable);
    else slots.push([variable]);
  }
  const place = (variable) => variable ? own.indexOf(variable) : 0;
  const order = slots.map((members) => members.sort((a, b) => place(a) - place(b))).sort((a, b) => place(a[0]) - place(b[0])).flat();
  return slotsFor([...inherited, ...order]) < slotsFor([...inherited, ...own]) ? order : void 0;
}

// src/checks/detect/rules/gas/storage-packing.ts
var LISTED = 8;
function typesHeldBy(variables) {
  const held = new Set(variables.map(({ node }) => node));
  for (const holder of held) {
    for (const name of findAll(holder, "UserDefinedTypeName")) {
      const [named] = referencesOf(name);
      if (named?.kind === "struct") held.add(named.node);
    }
  }
  return held;
}
var structUses = memoize((program) => {
  const variables = [...program.files.values()].flatMap((file) => file.nodes("UserDefinedTypeName")).flatMap((name) => enclosing(name, "VariableDeclaration") ?? []).map(variableOf);
  const stored = variables.filter(
    ({ form, location, node }) => (form === "state" || location === "storage") && !isTestFile(fileOf(node))
  );
  const frozen = stored.filter(({ node }) => {
    const owner = contractAround(node);
    return owner !== void 0 && runsBehindProxy(owner);
  });
  return { named: typesHeldBy(variables), stored: typesHeldBy(stored), frozen: typesHeldBy(frozen) };
});
function advice(name, own, order, inherited = []) {
  const saved = slotsFor([...inherited, ...own]) - slotsFor([...inherited, ...order]);
  const names = order.slice(0, LISTED).map((each) => each.name).join(", ") + (order.length > LISTED ? ", \u2026" : "");
  return `\`${name}\` takes ${plural(saved, "storage slot")} more than it needs. Put its small values side by side: \`${names}\`.`;
}
function reordering(contract, own, order) {
  const moves = own.flatMap(
    (variable, index) => order[index] && order[index] !== variable ? { variable, incoming: order[index] } : []
  );
  const { lines, comments } = contract.file;
  const commented = new Set(
    comments.flatMap(({ start, end }) => [lines.positionAt(start).line, lines.positionAt(end).line + 1])
  );
  const isFree = ({ node }) => !commented.has(lines.positionAt(startOf(node)).line);
  const isSafe = mayMoveSlots(contract) && own.every(({ initialValue }) => !initialValue || isCompileTimeConstant(initialValue));
  if (!isSafe || !moves.every(({ variable }) => isFree(variable))) return void 0;
  return moves.map(({ variable, incoming }) => replace(variable.node, textOf(incoming.node)));
}
var storagePacking = defineRule({
  id: "storage-packing",
  group: "Gas waste",
  severity: "gas",
  summary: "State variables or a stored struct's fields would take fewer slots in another order.",
  scenario: "Each extra slot costs about 22,000 gas when it is first written, and 2,100 to read.",
  remedy: "Declare small values next to each other, above all those that are used together.",
  exclusions: "Upgradeable contracts, whose slots must not move, and structs that are only used in memory or calldata.",
  examples: {
    bad: `
      contract Auction {
          uint64 public endsAt;
          uint256 public bid;
          address public bidder;
      }`,
    good: `
      contract Auction {
          uint64 public endsAt;
          address public bidder;
          uint256 public bid;
      }`
  },
  check({ file, program, contracts, report }) {
    for (const contract of contracts) {
      const own = contract.variables.filter(occupiesStorage);
      const inherited = stateVariablesOf(contract).filter(
        (each) => occupiesStorage(each) && !own.includes(each)
      );
      const order = bestOrder(own, inherited);
      if (!order || runsBehindProxy(contract)) continue;
      const moved = order.find((each, index) => each !== own[index]) ?? contract;
      report({
        at: moved.node,
        about: contract.node,
        message: advice(contract.name, own, order, inherited),
        fix: reordering(contract, own, order)
      });
    }
    for (const struct of file.nodes("StructDefinition")) {
      const [fields, owner] = [struct.members.map(variableOf), contractAround(struct)];
      const order = bestOrder(fields);
      if (!order || owner && runsBehindProxy(owner)) continue;
      const { named, stored, frozen } = structUses(program);
      if (frozen.has(struct) || named.has(struct) && !stored.has(struct)) continue;
      report({ at: struct, message: advice(struct.name, fields, order) });
    }
  }
});

// src/checks/detect/rules/gas/storage-read-in-loop.ts
var storageReadInLoop = defineRule({
  id: "storage-read-in-loop",
  group: "Gas waste",
  severity: "gas",
  summary: "A loop reads a storage slot on every turn although nothing in it can change the value.",
  scenario: "Each turn pays 100 gas to load a value that it already had.",
  remedy: "Read it into a local before the loop.",
  exclusions: "A read in a branch that may never be taken, and a loop that writes the slot, changes its key, or makes a call that could do either.",
  examples: {
    bad: `
      contract Shop {
          uint256 public price;

          function quote(uint256[] calldata counts) external view returns (uint256 sum) {
              for (uint256 i; i < counts.length; ++i) sum += counts[i] * price;
          }
      }`,
    good: `
      contract Shop {
          uint256 public price;

          function quote(uint256[] calldata counts) external view returns (uint256 sum) {
              uint256 cachedPrice = price;
              for (uint256 i; i < counts.length; ++i) sum += counts[i] * cachedPrice;
          }
      }`
  },
  check({ file, report }) {
    for (const slot of invariantReads(file)) {
      if (lengthInCondition(slot)) continue;
      report({
        at: slot.first.node,
        message: `\`${excerptOf(slot.first.node)}\` is loaded from storage on every turn of this loop, and nothing in the loop changes it. Read it into a local first.`,
        fix: cachingFix(slot.loop, slot.accesses)
      });
    }
  }
});

// src/checks/detect/rules/gas/unchecked-increment.ts
function moveStep(loop, { variable, step }) {
  const last = loop.body.type === "Block" ? loop.body.statements.at(-1) : void 0;
  const isSkipped = findAll(loop.body, "ContinueStatement").some(
    (each) => enclosing(each, ...LOOPS) === loop
  );
  const isShadowed = findAll(loop.body, "VariableDeclaration").some(({ name }) => name === variable.name);
  if (!last || isSkipped || isShadowed) return void 0;
  const { file, end } = spanOf(loop.body);
  const afterComments = file.text.slice(0, end - 1).trimEnd().length;
  const text = `${separatorAt(asNode(last))}unchecked { ++${variable.name}; }`;
  const endsInComment = afterComments > endOf(asNode(last));
  if (endsInComment && !text.startsWith("\n")) return void 0;
  return [replace(step, ""), replace({ file, start: afterComments, end: afterComments }, text)];
}
var uncheckedIncrement = defineRule({
  id: "unchecked-increment",
  group: "Gas waste",
  severity: "gas",
  summary: "A loop's counter is checked for an overflow that its condition rules out.",
  scenario: "From 0.8.0 to 0.8.21 the compiler checks the increment on every turn. Later versions drop the check by themselves.",
  remedy: "Move to 0.8.22 or later, or increment in an `unchecked` block at the end of the body.",
  exclusions: "A file that its pragma and `foundry.toml` allow to be built with 0.8.22 or later.",
  examples: {
    bad: `
      pragma solidity >=0.8.0 <0.8.22;

      contract Sums {
          function sum(uint256[] calldata values) external pure returns (uint256 total) {
              for (uint256 i; i < values.length; ++i) {
                  total += values[i];
              }
          }
      }`,
    good: `
      pragma solidity >=0.8.0 <0.8.22;

      contract Sums {
          function sum(uint256[] calldata values) external pure returns (uint256 total) {
              for (uint256 i; i < values.length; ) {
                  total += values[i];
                  unchecked { ++i; }
              }
          }
      }`
  },
  check({ file, report }) {
    if (!compilesOnlyFrom(file, "0.8.0") || mayCompileFrom(file, "0.8.22")) return;
    for (const loop of file.nodes("ForStatement")) {
      const counter = counterOf(loop);
      if (!counter || !cannotOverflow(counter) || enclosing(loop, "UncheckedStatement")) continue;
      report({
        at: counter.step,
        message: `This compiler checks \`${excerptOf(counter.step)}\` for overflow on every turn, although the loop's condition rules it out. Increment in an \`unchecked\` block, or move to 0.8.22.`,
        fix: moveStep(loop, counter)
      });
    }
  }
});

// src/checks/detect/rules/gas/index.ts
var gasRules = [
  constableStates,
  immutableStates,
  costlyLoop,
  storageReadInLoop,
  cacheArrayLength,
  repeatedStorageRead,
  calldataParameter,
  customErrors,
  storagePacking,
  redundantDefaultInit,
  narrowLoopCounter,
  uncheckedIncrement
];

// src/checks/detect/rules/quality/dead-code.ts
var mentionsIn = memoize((contract) => {
  const mentions = /* @__PURE__ */ new Map();
  for (const node of findAll(contract.node, "Identifier", "MemberAccess", "ModifierInvocation")) {
    const name = node.type === "MemberAccess" ? node.memberName : node.name.slice(node.name.lastIndexOf(".") + 1);
    if (mentions.get(name)?.push(node) === void 0) mentions.set(name, [node]);
  }
  return mentions;
});
function isThereForOthers(contract) {
  const hasHeirs = heirsOf(contract).some((heir) => heir !== contract && !isTestFile(heir.file));
  const awaitsInitializer = runsBehindProxy(contract) && !contract.callables.some(isEntryPoint);
  return contract.form !== "contract" || hasHeirs || awaitsInitializer || !mayCompileFrom(contract.file, "0.6.0");
}
function couldBeDead(callable, owner) {
  const { form, visibility, body } = callable;
  if (!body || form !== "function" && form !== "modifier" || isEntryPoint(callable)) return false;
  if (visibility !== "private" && isThereForOthers(owner)) return false;
  return hasAllUsesInSight(callable) && !takesPartInOverriding(callable);
}
var deadCode = defineRule({
  id: "dead-code",
  group: "Quality",
  severity: "info",
  summary: "A private or internal function, or a modifier, is never used.",
  scenario: "It misleads readers, and it may be a check that somebody meant to apply.",
  remedy: "Call it or delete it.",
  exclusions: "Virtual functions, overrides, and what a library or a base contract offers to other code.",
  examples: {
    bad: `
      contract Fees {
          function fee(uint256 amount) external pure returns (uint256) {
              return amount / 100;
          }

          function roundUp(uint256 amount) private pure returns (uint256) {
              return (amount + 99) / 100;
          }
      }`,
    good: `
      contract Fees {
          function fee(uint256 amount) external pure returns (uint256) {
              return amount / 100;
          }
      }`
  },
  check({ contracts, report }) {
    for (const contract of contracts) {
      const dead = new Set(contract.callables.filter((callable) => couldBeDead(callable, contract)));
      const isUsed = ({ name }) => heirsOf(contract).some(
        (heir) => mentionsIn(heir).get(name)?.some((mention) => {
          const user = callableAround(mention);
          return !user || !dead.has(user);
        })
      );
      for (let used = [...dead].filter(isUsed); used.length > 0; used = [...dead].filter(isUsed)) {
        for (const callable of used) dead.delete(callable);
      }
      for (const { node, name, form } of dead) {
        const advice2 = form === "modifier" ? "Apply it" : "Call it";
        report({
          at: node,
          message: `No code that can run uses the ${form} \`${name}\`. ${advice2} or delete it.`
        });
      }
    }
  }
});

// src/checks/detect/rules/quality/missing-natspec.ts
function documentedOffsets({ code, comments }) {
  const next = /\S/g;
  return new Set(
    comments.filter(({ text }) => /^(\/\/\/|\/\*\*(?!\/))/.test(text)).map(({ end }) => {
      next.lastIndex = end;
      return next.exec(code)?.index;
    })
  );
}
var missingNatspec = defineRule({
  id: "missing-natspec",
  group: "Quality",
  severity: "info",
  offByDefault: true,
  summary: "A public or external function has no NatSpec comment.",
  scenario: "Wallets, block explorers and auditors have nothing but its name to go by.",
  remedy: "Write a `///` comment that says what it does.",
  exclusions: "A function that overrides or implements another, and so inherits its comment.",
  examples: {
    bad: `
      contract Bell {
          event Rung();

          function ring() external {
              emit Rung();
          }
      }`,
    good: `
      contract Bell {
          event Rung();

          /// @notice Tells every listener that the bell has rung.
          function ring() external {
              emit Rung();
          }
      }`
  },
  check({ file, contracts, report }) {
    const documented = documentedOffsets(file);
    for (const contract of contracts) {
      const inherited = linearize(contract).flatMap((base) => base === contract ? [] : base.callables);
      for (const callable of contract.callables.filter(isEntryPoint)) {
        const { form, name, node } = callable;
        if (form !== "function" || node.override || documented.has(startOf(node))) continue;
        if (inherited.some((other) => sameSignature(other, callable))) continue;
        report({
          at: node,
          message: `\`${name}\` has no NatSpec comment. Say what it does in a \`///\` comment.`
        });
      }
    }
  }
});

// src/checks/detect/rules/quality/missing-view.ts
var YUL_EFFECTS = /^([st]store|log\d|create2?|call|callcode|delegatecall|selfdestruct|callvalue)$/;
function isViewCall(call) {
  const callee = calleeOf(call);
  switch (callee.kind) {
    case "internal":
      return !changesState(callee.callable);
    case "external":
      return callee.declaration !== void 0 && (callee.declaration.kind === "variable" || !changesState(callee.declaration));
    case "low-level":
      return callee.method === "staticcall";
    case "builtin":
      return !/^(push|pop|selfdestruct|suicide)$/.test(callee.name);
    default:
      return ["conversion", "construction", "error"].includes(callee.kind);
  }
}
function isLocalTarget(node, isPart = false) {
  if (node.type === "IndexAccess") return isLocalTarget(node.base, true);
  const variable = variableAt(node);
  if (node.type === "MemberAccess" && !variable) return isLocalTarget(node.expression, true);
  return variable !== void 0 && variable.form !== "state" && (!isPart || variable.location === "memory");
}
function passesForView({ node, body }) {
  return body !== void 0 && findAll(node, "FunctionCall").every(isViewCall) && !findAll(body, "AssemblyCall").some(({ functionName }) => YUL_EFFECTS.test(functionName)) && !findAll(body, "MemberAccess").some(
    (member) => member.memberName === "value" && canonicalText(member.expression) === "msg"
  ) && findAll(body, "Identifier", "IndexAccess", "MemberAccess").every(
    (each) => !isAssigned(each) || isLocalTarget(each)
  );
}
var missingView = defineRule({
  id: "missing-view",
  group: "Quality",
  severity: "info",
  summary: "A function returns a value and changes nothing, but is not declared `view`.",
  scenario: "Wallets and scripts send a transaction to call it, and no `view` function can use it.",
  remedy: "Declare it `view`, or add the write that it was meant to make.",
  exclusions: "Virtual functions, overrides and payable functions, whose signature is not theirs alone to choose.",
  examples: {
    bad: `
      contract Bank {
          mapping(address => uint256) public deposits;

          function isFunded(address user) external returns (bool) {
              return deposits[user] > 0;
          }
      }`,
    good: `
      contract Bank {
          mapping(address => uint256) public deposits;

          function isFunded(address user) external view returns (bool) {
              return deposits[user] > 0;
          }
      }`
  },
  check({ file, callables, report }) {
    for (const callable of callables) {
      const { form, mutability, returns, name, node, modifiers } = callable;
      if (form !== "function" || mutability !== "nonpayable" || !returns[0] || !passesForView(callable))
        continue;
      const applied = modifiers.map((each) => modifierOf(each, void 0));
      if (!applied.every(
        (each) => each?.kind === "callable" && !takesPartInOverriding(each) && passesForView(each)
      ))
        continue;
      if (takesPartInOverriding(callable)) continue;
      const start = modifiers[0] ? startOf(modifiers[0]) : file.code.lastIndexOf("returns", startOf(returns[0].node) - 1);
      report({
        at: node,
        message: `\`${name}\` changes no state but is not declared \`view\`. Declare it so, or add the write that it was meant to make.`,
        fix: compilesOnlyFrom(file, "0.5.0") ? [insertBefore({ file, start, end: start }, "view ")] : void 0
      });
    }
  }
});

// src/checks/detect/rules/quality/unused-state.ts
var unusedState = defineRule({
  id: "unused-state",
  group: "Quality",
  severity: "info",
  summary: "A state variable is never read or written.",
  scenario: "It misleads readers, and it may stand for a feature or a check that was never wired in.",
  remedy: "Use it or delete it.",
  exclusions: "Public variables, constants, storage gaps, slots that an upgradeable contract or inline assembly keeps in place, and what an abstract contract offers to its heirs.",
  examples: {
    bad: `
      contract Counter {
          uint256 public count;
          uint256 private lastCount;

          function increment() external {
              count += 1;
          }
      }`,
    good: `
      contract Counter {
          uint256 public count;

          function increment() external {
              count += 1;
          }
      }`
  },
  check({ contracts, report }) {
    for (const contract of contracts) {
      if (contract.callables.length === 0 && heirsOf(contract).length > 1) continue;
      for (const variable of contract.variables) {
        const { name, node, visibility, mutability } = variable;
        if (visibility === "public" || mutability === "constant" || usesOf(variable).length > 0) continue;
        const type = declaredType(variable);
        const isGap = type.kind === "array" && type.length !== void 0 && /gap/i.test(name);
        if (isGap || !hasAllUsesInSight(variable) || holdsSlotsInPlace(contract)) continue;
        report({ at: node, message: `\`${name}\` is never read or written. Use it or delete it.` });
      }
    }
  }
});

// src/checks/detect/rules/quality/index.ts
var qualityRules = [deadCode, unusedState, missingView, missingNatspec];

// src/solidity/guards/locks.ts
function heldAndReleased(flow, taken) {
  const { place } = taken;
  const released = writesIn(flow).findLast((write) => write.place.cell === place.cell);
  if (!released || released === taken) return void 0;
  const shutsOut = (write) => !explore(flow, afterWrites(flow, [write])).canSucceed;
  return shutsOut(taken) && !shutsOut(released) ? { place, taken, until: released.index } : void 0;
}
function counted(flow, taken) {
  const { place } = taken;
  if (!isOperation(taken.value, "+")) return void 0;
  const check = stepsOf(flow, "assume").find(({ condition, index }) => {
    if (index < taken.index || !isOperation(condition, "==", "!=")) return false;
    return condition.operands.every((side) => storedIn(side).some((each) => each.place.cell === place.cell));
  });
  return check && { place, taken, until: check.index };
}
var locksIn = memoize((flow) => {
  const tested = new Set(
    storedIn(...stepsOf(flow, "assume").map(({ condition }) => condition)).map(({ place }) => place.cell)
  );
  return writesIn(flow).filter(({ place }) => tested.delete(place.cell)).flatMap((taken) => heldAndReleased(flow, taken) ?? counted(flow, taken) ?? []);
});
function isLockWrite(flow, { place }) {
  return locksIn(flow).some((lock) => lock.place.cell === place.cell);
}

// src/solidity/analysis/payments.ts
function sendsEther({ ether }) {
  return ether !== void 0 && numberIn(ether) !== 0n;
}
function exploreWithEther(flow) {
  return explore(flow, { suppose: (value) => isEnvironment(value, "msg.value") ? NON_ZERO : void 0 });
}
var SELECTORS = { transfer: 0xa9059cbbn, transferFrom: 0x23b872ddn };
function namesMethod(value, method) {
  if (value.kind === "literal") return value.text === method || value.text.startsWith(`${method}(`);
  return value.kind === "constant" && new RegExp(`^${SELECTORS[method].toString(16)}(00)*$`).test(value.value.toString(16));
}
function tokenArguments(call, method) {
  if (call.method !== "call") return void 0;
  if (call.syntax === "typed") {
    const isAttached = !call.declaration && call.name?.toLowerCase() === `safe${method.toLowerCase()}`;
    const arity = method === "transfer" ? 2 : 3;
    return (call.name === method || isAttached) && call.arguments.length === arity ? call.arguments : void 0;
  }
  const [payload] = call.arguments;
  const words = payload?.kind === "operation" && payload.operator.startsWith("abi.") ? payload.operands : call.arguments;
  const start = words.findIndex(
    (word) => word.sources === 0 && partsOf(word).some((part) => namesMethod(part, method))
  );
  const rest = words.slice(start + 1).flatMap((word) => isOperation(word, "tuple") ? word.operands : word);
  return start < 0 ? void 0 : rest.map(withoutMasks);
}
function spendsAnothersBalance(flow, call) {
  const keys = flow.steps.flatMap((step) => step.kind === "read" ? step.place.keys : []);
  const isThirdParty = (key) => key.kind === "input" && key !== call.target && isElementary(declaredType(key.variable), /^address$/);
  const asksAnyone = flow.steps.some(
    (step) => step.kind === "assume" && comesFrom(step.condition, Source.sender | Source.returned | Source.signer | Source.unknown)
  );
  return keys.length > 0 && keys.every(isThirdParty) && !asksAnyone;
}
function isEarned({ flow }, call, amount) {
  const conditions = stepsOf(flow, "assume").map(({ condition }) => condition);
  if (comesFrom(amount, Source.msgValue | Source.returned | Source.unknown)) return true;
  if (conditions.some((condition) => comesFrom(condition, Source.msgValue))) return true;
  if (spendsAnothersBalance(flow, call)) return false;
  if (storedIn(amount).some(({ place }) => !isSingle(place))) return true;
  const records = storedIn(...conditions).filter(({ place }) => !isSingle(place));
  const isAmount = (value) => sameValue(amount, value) || shareQuantity(amount, value);
  const isBooked = writesIn(flow).some((write) => {
    if (isSingle(write.place) || isLockWrite(flow, write)) return false;
    return isAmount(write.value) && comesFrom(write.value, Source.storage) || records.some(({ place }) => overlaps(place, write.place));
  });
  const isExchanged = flow.steps.some((step) => {
    const takes = step.kind === "opaque" || step.kind === "call" && step !== call && step.method === "call";
    return takes && step.arguments.some((each) => comesFrom(each, Source.sender) || isAmount(each));
  });
  return isBooked || isExchanged;
}

// src/checks/detect/rules/security/reporting.ts
function transactionsIn({ contracts }, traits) {
  return contracts.flatMap((contract) => transactionsOf(contract, traits));
}
function callablesWith({ callables }, traits) {
  return callables.filter((callable) => traitsOf(callable, contractAround(callable.node)) & traits);
}
function flowsIn(context, traits) {
  return callablesWith(context, traits).map((callable) => flowOf(callable));
}
function flowsNear(context, traits) {
  const mayDropResult = (callable) => findAll(callable.node, "FunctionCall").some((call) => {
    const callee = calleeOf(call);
    if (callee.kind !== "internal" || callee.callable.returns.length === 0) return false;
    const isKeptOrDropped = /^(Expression|VariableDeclaration)Statement$|^BinaryOperation$/.test(
      parentOf(call)?.type ?? ""
    );
    const mayBeResult = callee.callable.returns.some((each) => isElementary(declaredType(each), /^bool$/));
    return isKeptOrDropped && mayBeResult && (traitsOf(callee.callable, contractAround(call)) & traits) !== 0;
  });
  return callablesWith(context, traits).filter((callable) => ownTraitsOf(callable) & traits || mayDropResult(callable)).map((callable) => flowOf(callable));
}
var helpersIn = memoize(
  (program) => memoize((isReported) => {
    const users = [...program.files.values()].filter(({ tree }) => isReported(tree)).flatMap(callablesIn);
    return new Set(users.flatMap((user) => directCallees(user, contractAround(user.node))));
  })
);
function outermostFlowsIn(context, traits) {
  const callables = callablesWith(context, traits);
  if (callables.length === 0) return [];
  const called = helpersIn(context.program)(context.isReported);
  return callables.filter((callable) => !called.has(callable) || isEntryPoint(callable) && changesState(callable)).map((callable) => flowOf(callable));
}
function firstOwn({ isReported }, sites) {
  return sites.find(({ node }) => isReported(node))?.node;
}
function ownNodeOf(context, step) {
  const sites = sitesOf(step);
  const inContracts = sites.filter(({ node }) => (contractAround(node)?.form ?? "library") !== "library");
  return firstOwn(context, inContracts) ?? firstOwn(context, sites);
}
function outermostNodeOf(context, step) {
  return firstOwn(context, sitesOf(step).reverse());
}
function nameOf({ name }) {
  return `\`${name}\``;
}
function nameOfCall({ node, method }) {
  if (node.type !== "FunctionCall") return `\`${method}\``;
  return `\`${excerptOf(node.expression).replace(/\s*\{.*|\.(value|gas)\(.*/, "")}\``;
}

// src/checks/detect/rules/security/arbitrary-send-erc20.ts
function isArgument(from) {
  return mayBe(from, "msg.sender") ? partsOf(from).some(({ kind }) => kind === "input") : comesFrom(from, Source.input);
}
function hasConsent(entry, call, from) {
  const isAllowance = ({ place: { keys } }) => keys.some((key) => sameValue(key, from)) && keys.some((key) => comesFrom(key, Source.sender));
  const isAsked = stepsOf(entry.flow, "call").some(
    (each) => each.index < call.index && sameValue(each.target, from)
  );
  if (isAsked || stepsOf(entry.flow, "read").some(isAllowance)) return true;
  const asAnother = exploreAsOutsider(entry, { actsForAnother: true, lacksProofs: true });
  return !asAnother.completes(call) || !comesFrom(asAnother.resolve(from), Source.input);
}
var arbitrarySendErc20 = defineRule({
  id: "arbitrary-send-erc20",
  group: "Security",
  severity: "high",
  summary: "Anyone can choose whose tokens `transferFrom` takes.",
  scenario: "Users approve the contract. An attacker names one of them as `from` and spends their allowance.",
  remedy: "Take tokens from `msg.sender`, or check that `from` has agreed.",
  exclusions: "A `from` that is compared with the caller, has made the caller its operator, has signed, or is called first as a flash borrower is; a function that only privileged accounts can call.",
  slitherIds: ["arbitrary-send-erc20-permit"],
  examples: {
    bad: `interface IERC20 {
    function transferFrom(address from, address to, uint256 amount) external returns (bool);
}

contract Router {
    function pay(IERC20 token, address from, address to, uint256 amount) external {
        require(token.transferFrom(from, to, amount));
    }
}
`,
    good: `interface IERC20 {
    function transferFrom(address from, address to, uint256 amount) external returns (bool);
}

contract Router {
    function pay(IERC20 token, address to, uint256 amount) external {
        require(token.transferFrom(msg.sender, to, amount));
    }
}
`
  },
  check(context) {
    for (const entry of transactionsIn(context, Trait.calls)) {
      for (const call of stepsOf(entry.flow, "call")) {
        const [from] = tokenArguments(call, "transferFrom") ?? [];
        if (!from || !isArgument(from) || !isOpenToAll(entry, call, from) || hasConsent(entry, call, from))
          continue;
        const at = outermostNodeOf(context, call);
        if (!at) continue;
        context.report({
          at,
          message: `Anyone can call ${nameOf(entry.callable)} with another account as the source of \`transferFrom\`, and spend what it has approved. Take the tokens from \`msg.sender\`, or check that the account has agreed.`
        });
      }
    }
  }
});

// src/checks/detect/rules/security/arbitrary-send-eth.ts
var arbitrarySendEth = defineRule({
  id: "arbitrary-send-eth",
  group: "Security",
  severity: "high",
  summary: "Anyone can send the contract's Ether to an address of their choice.",
  scenario: "An attacker calls the function with their own address and takes the balance.",
  remedy: "Restrict who may call, or pay only what the recipient is recorded as being owed.",
  exclusions: "A payment that is set against `msg.value`, a recorded balance, a one-time claim or tokens taken in exchange, and one that needs a signature or a proof.",
  examples: {
    bad: `contract Wallet {
    address immutable owner = msg.sender;

    function sweep(address to) external {
        (bool ok, ) = to.call{value: address(this).balance}("");
        require(ok);
    }
}
`,
    good: `contract Wallet {
    address immutable owner = msg.sender;

    function sweep(address to) external {
        require(msg.sender == owner);
        (bool ok, ) = to.call{value: address(this).balance}("");
        require(ok);
    }
}
`
  },
  check(context) {
    for (const entry of transactionsIn(context, Trait.pays)) {
      for (const call of stepsOf(entry.flow, "call").filter(sendsEther)) {
        if (!call.ether || isEarned(entry, call, call.ether) || !isChosenByAnyone(entry.contract, call.target))
          continue;
        const at = outermostNodeOf(context, call);
        if (!at || !isOpenToAll(entry, call, call.target)) continue;
        context.report({
          at,
          message: `Anyone can call ${nameOf(entry.callable)} and have the contract's Ether sent to an address of their choice. Restrict who may call, or pay only what the recipient is owed.`
        });
      }
    }
  }
});

// src/checks/detect/rules/security/controlled-delegatecall.ts
var controlledDelegatecall = defineRule({
  id: "controlled-delegatecall",
  group: "Security",
  severity: "high",
  summary: "Anyone can choose the target of a `delegatecall`.",
  scenario: "The target's code runs with this contract's storage and balance. An attacker names their own contract and takes both.",
  remedy: "Delegate only to fixed or listed addresses, or restrict who may call.",
  exclusions: "A target that only privileged accounts can set or list, a signed request, an initializer that runs only once, and a simulation that always reverts.",
  examples: {
    bad: `contract Wallet {
    address immutable owner = msg.sender;

    function run(address target, bytes calldata data) external {
        (bool ok, ) = target.delegatecall(data);
        require(ok);
    }
}
`,
    good: `contract Wallet {
    address immutable owner = msg.sender;

    function run(address target, bytes calldata data) external {
        require(msg.sender == owner);
        (bool ok, ) = target.delegatecall(data);
        require(ok);
    }
}
`
  },
  check(context) {
    for (const entry of transactionsIn(context, Trait.delegates)) {
      for (const call of stepsOf(entry.flow, "call")) {
        if (call.method !== "delegatecall" || !isChosenByAnyone(entry.contract, call.target)) continue;
        const at = outermostNodeOf(context, call);
        if (!at || runsOnlyOnce(entry.flow) || !isOpenToAll(entry, call, call.target)) continue;
        context.report({
          at,
          message: `Anyone can make ${nameOf(entry.callable)} \`delegatecall\` code of their choice, which then controls the storage and Ether of \`${entry.contract.name}\`. Allow only trusted targets, or restrict who may call.`
        });
      }
    }
  }
});

// src/checks/detect/rules/security/delegatecall-loop.ts
var delegatecallLoop = defineRule({
  id: "delegatecall-loop",
  group: "Security",
  severity: "high",
  summary: "A payable function makes a `delegatecall` in a loop.",
  scenario: "Every delegated call sees the same `msg.value`. A caller batches ten deposits and pays for one.",
  remedy: "Make the function non-payable, or reject a non-zero `msg.value`.",
  exclusions: "A function that reverts when Ether is sent. It is medium when only privileged accounts can call.",
  examples: {
    bad: `contract Batch {
    function batch(bytes[] calldata calls) external payable {
        for (uint256 i; i < calls.length; i++) {
            (bool ok, ) = address(this).delegatecall(calls[i]);
            require(ok);
        }
    }
}
`,
    good: `contract Batch {
    function batch(bytes[] calldata calls) external {
        for (uint256 i; i < calls.length; i++) {
            (bool ok, ) = address(this).delegatecall(calls[i]);
            require(ok);
        }
    }
}
`
  },
  check(context) {
    for (const entry of transactionsIn(context, Trait.delegates)) {
      if (entry.callable.mutability !== "payable") continue;
      for (const call of stepsOf(entry.flow, "call")) {
        const [loop] = call.method === "delegatecall" ? loopsRepeating(call) : [];
        const at = loop && firstOwn(context, sitesSharedWith(call, loop));
        if (!at || !exploreWithEther(entry.flow).completes(call)) continue;
        context.report({
          at,
          severity: exploreAsRelayer(entry).completes(call) ? "high" : "medium",
          message: `${nameOf(entry.callable)} is payable and delegates in a loop, so every call in the batch sees the same \`msg.value\` though it was paid once. Make it non-payable, or reject a non-zero \`msg.value\`.`
        });
      }
    }
  }
});

// src/checks/detect/rules/security/divide-before-multiply.ts
var SMALLEST_SCALE = 10n ** 8n;
function isWrittenHere({ node, frame, value }) {
  if (node.type !== "BinaryOperation" || value.kind !== "operation") return false;
  const sites = sitesOf({ node, frame }).slice(0, -1);
  return sites.every(
    (site) => value.operands.every((operand, index) => site.frame.arguments[index] === operand)
  );
}
function losesPrecision({ value: quotient }, { value: product }, all) {
  if (!isOperation(quotient, "/") || !isOperation(product, "*")) return false;
  const [dividend, divisor] = quotient.operands;
  if (!dividend || !divisor || !product.operands.some((operand) => alternativesOf(operand, "merge").includes(quotient)))
    return false;
  const roundsUp = isOperation(dividend, "+", "-") && partsOf(dividend).some((part) => part === divisor || numberIn(part) === (numberIn(divisor) ?? -1n) - 1n);
  const accountsForRemainder = all.some(({ value }) => {
    if (!isOperation(value, "*", "%") || !value.operands.some((operand) => sameValue(divisor, operand)))
      return false;
    return value.operands.some((operand) => sameValue(value.operator === "*" ? quotient : dividend, operand));
  });
  return !roundsUp && !accountsForRemainder && !isOperation(dividend, "~");
}
function isRescaling(quotient) {
  const [dividend, divisor] = isOperation(quotient, "/") ? quotient.operands : [];
  return isOperation(dividend, "*") && (numberIn(divisor) ?? 0n) >= SMALLEST_SCALE;
}
function isUsedAsItIs(flow, quotient) {
  const used = flow.steps.flatMap(valuesIn);
  return used.includes(quotient) || partsOf(...used).some(
    (part) => part.kind === "operation" && part.operator !== "*" && part.operands.includes(quotient)
  );
}
var divideBeforeMultiply = defineRule({
  id: "divide-before-multiply",
  group: "Security",
  severity: "medium",
  summary: "The result of a division is multiplied.",
  scenario: "Integer division drops the remainder, and the multiplication scales up what was lost. `amount / 10_000 * rate` is zero for any amount under 10,000.",
  remedy: "Multiply first, with a `mulDiv` if the product can overflow.",
  exclusions: "Rounding to a multiple, as in `x / step * step`, and rounding up; a quotient whose remainder is also taken; constants; assembly. It is low in fixed-point arithmetic, and when the quotient is kept in a variable that is used for something else too.",
  examples: {
    bad: `contract Fees {
    function fee(uint256 amount, uint256 rate) external pure returns (uint256) {
        return amount / 10_000 * rate;
    }
}
`,
    good: `contract Fees {
    function fee(uint256 amount, uint256 rate) external pure returns (uint256) {
        return amount * rate / 10_000;
    }
}
`
  },
  check({ callables, report }) {
    for (const callable of callables) {
      if (!(ownTraitsOf(callable) & Trait.divides)) continue;
      const flow = flowOf(callable);
      const steps = stepsOf(flow, "compute").filter(isWrittenHere);
      for (const product of steps.filter(({ value }) => isOperation(value, "*"))) {
        const division = steps.find((each) => losesPrecision(each, product, steps));
        const [at, quotient] = [product, division].map((step) => step && sitesOf(step).at(-1)?.node);
        if (!at || !quotient || !division) continue;
        report({
          at,
          severity: isRescaling(division.value) || !isWithin(quotient, at) && isUsedAsItIs(flow, division.value) ? "low" : "medium",
          message: `\`${excerptOf(quotient)}\` drops its remainder before it is multiplied, which scales up the loss. Multiply first.`
        });
      }
    }
  }
});

// src/checks/detect/rules/security/encode-packed-collision.ts
function canVary(value) {
  return alternativesOf(value).map(wholeOf).some(
    (whole) => whole.kind === "stored" ? !isSingle(whole.place) : whole.kind === "input" || isEnvironment(whole, "msg.data")
  );
}
function looseArguments({ node, value }) {
  if (node.type !== "FunctionCall" || !isOperation(value, "packed", "hash")) return [];
  const measured = partsOf(...value.operands).flatMap(
    (part) => isOperation(part, ".length") ? part.operands : []
  );
  return node.arguments.filter((argument, index) => {
    const operand = value.operands[index];
    if (!operand || !hasDynamicLength(typeOf(argument)) || !canVary(operand)) return false;
    return !measured.some((each) => sameValue(each, operand));
  });
}
function isDelimited(call, first, second) {
  return childrenOf(call).some(
    (each) => each.type === "StringLiteral" && startOf(first) < startOf(each) && startOf(each) < startOf(second)
  );
}
var encodePackedCollision = defineRule({
  id: "encode-packed-collision",
  group: "Security",
  severity: "high",
  summary: "Two values of variable length are packed together and hashed.",
  scenario: 'Packing drops the lengths, so `("ab", "c")` and `("a", "bc")` hash alike. A signature or an id for one pair is good for the other, and array elements can be moved from one list to the next.',
  remedy: "Use `abi.encode`, or hash each value by itself first.",
  exclusions: "Packing that is not hashed, that includes the lengths, or in which at most one value of variable length can vary. It is low when a fixed string stands between them.",
  examples: {
    bad: `contract Names {
    function idOf(string calldata first, string calldata last) external pure returns (bytes32) {
        return keccak256(abi.encodePacked(first, last));
    }
}
`,
    good: `contract Names {
    function idOf(string calldata first, string calldata last) external pure returns (bytes32) {
        return keccak256(abi.encode(first, last));
    }
}
`
  },
  check(context) {
    for (const flow of outermostFlowsIn(context, Trait.packs)) {
      const computed = stepsOf(flow, "compute");
      const hashed = new Set(
        partsOf(...computed.flatMap(({ value }) => isOperation(value, "hash") ? value : []))
      );
      for (const step of computed) {
        const [first, second] = hashed.has(step.value) ? looseArguments(step) : [];
        if (!first || !second) continue;
        context.report({
          at: step.node,
          severity: isDelimited(step.node, first, second) ? "low" : "high",
          message: `\`${excerptOf(first)}\` and \`${excerptOf(second)}\` are packed without their lengths and hashed, so moving bytes from one to the other gives the same hash. Use \`abi.encode\`.`
        });
      }
    }
  }
});

// src/solidity/analysis/callee.ts
var STIPEND = 2300n;
var LAST_PRECOMPILE = 0x1ffn;
function isAtMostStipend(gas) {
  return gas !== void 0 && gas <= STIPEND;
}
function isPrecompile({ target }) {
  const address = numberIn(target);
  return address !== void 0 && address <= LAST_PRECOMPILE;
}
function targetTypeOf({ node }) {
  const callee = node.type === "FunctionCall" ? calleeOf(node) : void 0;
  return callee?.kind === "external" ? typeOf(callee.target) : UNKNOWN;
}
function implementationsOf(call) {
  const { declaration, target } = call;
  const contract = declarationOf(targetTypeOf(call), "contract");
  if (!contract || declaration?.kind !== "callable" || !isComplete(contract)) return void 0;
  if (target.kind !== "stored" || !isSingle(target.place)) return void 0;
  return heirsOf(contract).map((heir) => entryOf(dispatch(heir, declaration), heir));
}

// src/checks/detect/rules/security/fixed-gas-transfer.ts
function literalIn(node) {
  return node?.type === "DecimalNumber" || node?.type === "HexNumber" ? numberValue(node.value) : void 0;
}
var fixedGasTransfer = defineRule({
  id: "fixed-gas-transfer",
  group: "Gas attacks",
  severity: "medium",
  summary: "Ether is sent with only 2,300 gas.",
  scenario: "`transfer` and `send` give the recipient 2,300 gas. That is too little for a multisig, a smart wallet or anything behind a proxy, and what it buys changes with each repricing, so such a recipient can never be paid.",
  remedy: 'Use `call{value: amount}("")`, check its result, and update state before it or hold a lock.',
  exclusions: "A token's `transfer`.",
  examples: {
    bad: `contract Vault {
    mapping(address => uint256) public owed;

    function withdraw() external {
        uint256 amount = owed[msg.sender];
        owed[msg.sender] = 0;
        payable(msg.sender).transfer(amount);
    }
}
`,
    good: `contract Vault {
    mapping(address => uint256) public owed;

    function withdraw() external {
        uint256 amount = owed[msg.sender];
        owed[msg.sender] = 0;
        (bool ok, ) = msg.sender.call{value: amount}("");
        require(ok);
    }
}
`
  },
  check({ file, report }) {
    const found = (at, how, target) => {
      report({
        at,
        message: `${how} gives \`${excerptOf(target)}\` a fixed stipend of gas, so a multisig or smart wallet there cannot be paid. Use \`call{value: \u2026}("")\` and check its result.`
      });
    };
    for (const call of file.nodes("FunctionCall")) {
      const callee = calleeOf(call);
      if (callee.kind !== "low-level" || parentOf(call)?.type === "MemberAccess") continue;
      const isStipend = callee.value && callee.gas && isAtMostStipend(constantValue(callee.gas));
      if (callee.method === "transfer" || callee.method === "send" || isStipend)
        found(call, `\`${callee.method}\``, callee.target);
    }
    for (const call of file.nodes("AssemblyCall")) {
      const [gas, target, ether] = call.functionName === "call" ? call.arguments : [];
      if (target && isAtMostStipend(literalIn(gas)) && literalIn(ether) !== 0n) found(call, "`call`", target);
    }
  }
});

// src/solidity/analysis/failure.ts
function isResultOf(call, kind, value) {
  return value?.kind === kind && value.call === call;
}
function supposeStarved(call, value) {
  const isSize = isOperation(value, ".length") && isResultOf(call, "returned", value.operands[0]);
  const isOutput = call.syntax === "assembly" && isResultOf(call, "returned", value);
  return isSize || isOutput || isResultOf(call, "outcome", value) ? FALSE : void 0;
}
function exploreFailure(flow, call) {
  const passes = (step) => step.kind === "opaque" && step.arguments.some((each) => isResultOf(call, "outcome", each)) ? false : void 0;
  return explore(flow, { through: call, passes, suppose: (value) => supposeStarved(call, value) });
}
function exploreSuccess(flow, call) {
  return explore(flow, {
    through: call,
    suppose: (value) => isResultOf(call, "outcome", value) ? TRUE : void 0
  });
}
function toleratesFailure(flow, call) {
  return call.canFail && exploreFailure(flow, call).canSucceed;
}
var resultsUsedIn = memoize(
  (flow) => partsOf(
    ...flow.steps.flatMap(valuesIn).filter((value) => comesFrom(value, Source.outcome | Source.returned | Source.loop))
  )
);
function usesResult(flow, call, kind) {
  return resultsUsedIn(flow).some((value) => isResultOf(call, kind, value));
}
function droppedResults(flow, kind, accepts) {
  return stepsOf(flow, "call").flatMap((call) => {
    if (!accepts(call, flow) || usesResult(flow, call, kind) || !exploreFreely(flow).completes(call))
      return [];
    const [outermost, inner] = sitesOf(call).reverse();
    if (!outermost || !inner) return { call, at: call.node };
    const helper = flowOf(inner.frame.callable);
    const returned = partsOf(...stepsOf(helper, "end").flatMap(valuesIn));
    const isHandedBack = returned.some((value) => value.kind === kind && value.call.node === call.node);
    return isHandedBack ? { call, at: outermost.node } : [];
  });
}

// src/solidity/analysis/lasting-changes.ts
function isTestedBefore(flow, call, { place }) {
  const conditions = conditionsBefore(call).map(({ condition }) => condition);
  return storedIn(...withBranchesBehind(flow, conditions)).some((read) => overlaps(read.place, place));
}
function undoes(flow, call, first, last) {
  const restores = storedIn(last.value).some(
    ({ at, place }) => at && at.index < first.index && overlaps(place, first.place)
  );
  const moves = (write, operator) => isOperation(write.value, operator);
  if (moves(first, "+") && moves(last, "+")) return false;
  if (restores || moves(first, "+") && moves(last, "-") || moves(first, "-") && moves(last, "+"))
    return true;
  if (last.value.kind !== "constant" || sameValue(first.value, last.value)) return false;
  if (isTestedBefore(flow, call, first)) return explore(flow, afterWrites(flow, [last])).reaches(call);
  return last.value.value === 0n || isSingle(first.place) && first.value.kind !== "constant";
}
function makesUpFor(call, step) {
  const payment = call.arguments.every(({ sources }) => sources === 0) ? call.ether : void 0;
  const isAmount = (value) => payment !== void 0 && (sameValue(payment, value) || shareQuantity(payment, value));
  if (step.kind === "call") return step.ether !== void 0 && isAmount(step.ether);
  if (step.kind !== "write") return false;
  const added = isOperation(step.value, "+") ? step.value.operands : [];
  const isArgument2 = (value) => value.sources !== 0 && call.arguments.some((each) => shareQuantity(each, value));
  return isAmount(step.value) || added.some((each) => isAmount(each) || isArgument2(each));
}
function enablesRetry({ contract, callable }, write) {
  return transactionsOf(contract, Trait.calls).some(
    (other) => other.callable !== callable && stepsOf(other.flow, "call").some((call) => isTestedBefore(other.flow, call, write))
  );
}
function dependsOnOutcome(write, failure, success) {
  return !success.completes(write) || !sameValue(failure.resolve(write.value), success.resolve(write.value));
}
function lastingChanges(entry, call) {
  const { flow } = entry;
  const failure = exploreFailure(flow, call);
  const writes = writesIn(flow).filter(
    (write) => failure.completes(write) && !write.place.isTransient && !isLockWrite(flow, write)
  );
  if (writes.length === 0) return [];
  const asLeft = (write) => ({ ...write, value: failure.resolve(write.value) });
  const recordsNothing = (write) => write.value.kind === "outcome" && numberIn(asLeft(write).value) === 0n;
  const success = exploreSuccess(flow, call);
  if (call.method === "staticcall") {
    return writes.filter((write) => write.index > call.index && dependsOnOutcome(write, failure, success));
  }
  const later = writes.filter(({ index }) => index > call.index);
  const firsts = [...new Map(writes.toReversed().map((write) => [write.place.cell, write])).values()];
  const undone = firsts.filter(
    (first) => first.index < call.index && later.some((last) => overlaps(first.place, last.place) && undoes(flow, call, first, asLeft(last)))
  );
  const lasting = writes.filter(
    (write) => !recordsNothing(write) && !undone.some(({ place }) => overlaps(place, write.place))
  );
  const onFailure = flow.steps.filter((step) => failure.completes(step) && !success.completes(step));
  const isRemedy = (step) => step.kind === "opaque" || makesUpFor(call, step) || step.kind === "write" && lasting.includes(step) && enablesRetry(entry, step);
  return onFailure.some(isRemedy) ? [] : lasting;
}

// src/solidity/analysis/starvation.ts
var LARGE_LIMIT = 10n ** 9n;
var LITTLE_GAS = 10000n;
function isVouchedFor(entry, call, value) {
  const conditions = stepsOf(entry.flow, "assume").flatMap(
    (step) => step.index < call.index ? step.condition : []
  );
  const hashes = influencesOn(...conditions).filter((part) => isOperation(part, "hash"));
  const covers = (whole, part) => part !== void 0 && (sameValue(whole, part) || covers(whole, containerOf(part)));
  if (!quantitiesIn(...hashes).some((hashed) => covers(hashed, value))) return false;
  const isSigned = influencesOn(...conditions).some((part) => comesFrom(part, Source.signer));
  return isSigned || !exploreAsOutsider(entry, { lacksProofs: true, actsForAnother: true }).reaches(call);
}
function attempt({ flow }, call, { sizeOf: sizeOf2, gasBefore, gasAfter, ignores }) {
  return explore(flow, {
    through: call,
    passes: (step) => ignores?.(step) ? true : void 0,
    suppose(value) {
      if (value.kind === "gas") return constant(value.at.index < call.index ? gasBefore : gasAfter);
      return supposeStarved(call, value) ?? sizeOf2(value);
    }
  });
}
function mentions63or64(node, depth = 0) {
  return findAll(node, "NumberLiteral", "DecimalNumber", "Identifier").some((each) => {
    if (each.type !== "Identifier")
      return [63n, 64n].includes(numberValue(each.type === "NumberLiteral" ? each.number : each.value) ?? 0n);
    const initial = depth < 4 ? variableAt(each)?.initialValue : void 0;
    return initial !== void 0 && mentions63or64(initial, depth + 1);
  });
}
function weaknessOf(entry, call) {
  const limit = comesFrom(call.gas, Source.gas) && !comesFrom(call.gas, Source.path) ? void 0 : call.gas;
  if (isAtMostStipend(numberIn(limit))) return void 0;
  const checks = stepsOf(entry.flow, "assume").filter(({ condition }) => comesFrom(condition, Source.gas));
  const limits = quantitiesIn(...checks.map(({ condition }) => condition), ...limit ? [limit] : []).filter(
    ({ kind }) => kind !== "gas" && kind !== "outcome"
  );
  const chosen = limits.filter(
    (each) => comesFrom(each, Source.input) && !isOperation(each, ".length") && !isVouchedFor(entry, call, each)
  );
  const isIn = (list, value) => list.some((each) => sameValue(each, value));
  const large = (value) => isIn(limits, value) ? constant(LARGE_LIMIT) : void 0;
  const isOtherCheck = (step) => step.kind === "assume" && !comesFrom(step.condition, Source.gas) && dominates(step, call) && !partsOf(step.condition).some((part) => isIn(chosen, part));
  const namesLimit = limit !== void 0 && quantitiesIn(limit).some((each) => isIn(chosen, each));
  const gasBefore = namesLimit ? LARGE_LIMIT * 100n : LITTLE_GAS;
  const tiny = attempt(entry, call, {
    sizeOf: (value) => isIn(chosen, value) ? TRUE : large(value),
    gasBefore,
    gasAfter: namesLimit ? gasBefore : gasBefore / 64n,
    ignores: isOtherCheck
  });
  if (tiny.canSucceed)
    return namesLimit || checks.length > 0 && chosen.length > 0 ? "chosen-limit" : "no-check";
  const needed = numberIn(limit && explore(entry.flow, { suppose: large }).resolve(limit)) ?? LARGE_LIMIT;
  const short = attempt(entry, call, {
    sizeOf: large,
    gasBefore: needed + needed / 100n,
    gasAfter: needed / 65n,
    ignores: (step) => step.kind === "assume" && !comesFrom(step.condition, Source.gas) && dominates(step, call)
  });
  if (!short.canSucceed) return void 0;
  if (limit || limits.length > 0 || tiny.reaches(call))
    return checks.length > 0 ? "no-allowance" : "no-check";
  return checks.some(({ frame }) => mentions63or64(frame.callable.node)) ? void 0 : "fixed-floor";
}

// src/checks/detect/rules/security/gas-griefing.ts
var ADVICE = {
  "no-check": "Revert when the call fails, or first require `gasleft() >= limit * 64 / 63` for a limit that the caller cannot choose.",
  "chosen-limit": "The caller chooses the gas limit: use one that is constant, stored or signed.",
  "no-allowance": "The `gasleft()` check does not allow for a call getting only 63/64 of what is left: require `limit * 64 / 63` and a margin.",
  "fixed-floor": "The call gets only 63/64 of the gas that is checked for: require `needed * 64 / 63` and a margin."
};
function entriesToStarve(contract) {
  const probes = (callable) => (ownTraitsOf(callable) & Trait.probes) !== 0;
  const probing = entryPointsOf(contract).filter(
    (callable) => changesState(callable) && (probes(callable) || directCallees(callable, contract).some(probes))
  );
  return [
    .../* @__PURE__ */ new Set([
      ...transactionsOf(contract, Trait.catches),
      ...probing.map((each) => entryOf(each, contract))
    ])
  ];
}
function isWorthStarving(call) {
  if (call.method === "staticcall" && sitesOf(call).length > 2) return false;
  if (!call.canFail || call.method === "send" || call.name === "permit") return false;
  if (call.method === "create" && call.syntax === "assembly") return false;
  return !isPrecompile(call) && !mayBe(call.target, "msg.sender");
}
var gasGriefing = defineRule({
  id: "gas-griefing",
  group: "Gas attacks",
  severity: "high",
  summary: "A caller can starve a sub-call of gas while the state change around it stands.",
  scenario: "A call gets at most 63/64 of the gas that is left. The caller picks a gas limit at which the sub-call runs out and the last 1/64 finishes the function, so the nonce is spent or the job is marked done and the work never happens.",
  remedy: "Revert when the call fails. If failure must be tolerated, require `gasleft() >= limit * 64 / 63` plus a margin, with a limit that is constant, stored or signed, or check afterwards that more than `limit / 63` is left.",
  exclusions: "A failure that is rolled back, credited or left open to a retry; a call to the caller; a `permit`, whose lack makes the transfer after it revert. It is medium when only privileged accounts can call or a fixed floor of gas is required, and low when the call only reads.",
  examples: {
    bad: `contract Relayer {
    mapping(bytes32 => bool) public done;

    function relay(address target, bytes calldata data) external returns (bool ok) {
        done[keccak256(data)] = true;
        (ok, ) = target.call(data);
    }
}
`,
    good: `contract Relayer {
    mapping(bytes32 => bool) public done;

    function relay(address target, bytes calldata data) external {
        done[keccak256(data)] = true;
        (bool ok, ) = target.call(data);
        require(ok);
    }
}
`
  },
  check(context) {
    for (const entry of context.contracts.flatMap(entriesToStarve)) {
      for (const call of stepsOf(entry.flow, "call").filter(isWorthStarving)) {
        const [write] = lastingChanges(entry, call);
        const weakness = write && weaknessOf(entry, call);
        const at = write && firstOwn(context, sitesSharedWith(call, write));
        if (!weakness || !at) continue;
        const isOpen = exploreAsRelayer(entry).completes(call);
        context.report({
          at,
          severity: call.method === "staticcall" ? "low" : isOpen && weakness !== "fixed-floor" ? "high" : "medium",
          message: `${isOpen ? "Anyone calling" : "The caller of"} ${nameOf(entry.callable)} can make ${nameOfCall(call)} run out of gas while the change to ${nameOfPlace(write.place)} stands. ${ADVICE[weakness]}`
        });
      }
    }
  }
});

// src/solidity/guards/switches.ts
function effectsIn(flow) {
  return flow.steps.filter((step) => {
    if (step.kind === "write") return !isLockWrite(flow, step);
    if (step.kind === "call") return step.method !== "staticcall";
    return step.kind === "selfdestruct" || step.kind === "opaque" && step.node.type !== "ModifierInvocation";
  });
}
function isShutOut(exploration) {
  const effects = effectsIn(exploration.flow);
  return effects.length > 0 ? !effects.some((step) => exploration.completes(step)) : !exploration.canSucceed;
}
function settingsOf(contract, value) {
  const isFlag = (step) => isElementary(typeOf(step.node), /^bool$/);
  if (value.kind === "returned") {
    const { call } = value;
    const isQuery = call.method === "staticcall" && call.arguments.every(({ sources }) => sources === 0);
    return isQuery && isFlag(call) ? [FALSE, TRUE] : [];
  }
  if (value.kind !== "stored" || !value.at) return [];
  if (!isSingle(value.place)) return [];
  if (isFlag(value.at)) return [FALSE, TRUE];
  const written = transactionsOf(contract).flatMap(({ flow }) => writesIn(flow)).flatMap((write) => write.place.cell === value.place.cell ? write.value : []);
  return written.every(({ kind }) => kind === "constant") ? [FALSE, ...written] : [];
}
function switchesOn({ contract, flow }) {
  const locks = new Set(locksIn(flow).map(({ place }) => place.cell));
  const tested = quantitiesIn(...stepsOf(flow, "assume").map(({ condition }) => condition));
  const names = tested.flatMap((value) => {
    if (value.kind === "stored" && locks.has(value.place.cell)) return [];
    const isOff = settingsOf(contract, value).map(
      (setting) => isShutOut(
        explore(flow, {
          suppose: (other) => other === value || sameValue(value, other) ? setting : void 0
        })
      )
    );
    if (!isOff.includes(true) || !isOff.includes(false)) return [];
    if (value.kind === "returned") return `\`${value.call.name ?? ""}()\``;
    return value.kind === "stored" ? nameOfPlace(value.place) : [];
  });
  return new Set(names);
}

// src/solidity/guards/compare.ts
function unknownGuards({ steps }) {
  return steps.flatMap((step) => {
    if (step.kind !== "opaque" || !step.mayGuard) return [];
    const { node } = step;
    return node.type === "ModifierInvocation" ? { name: node.name, isModifier: true } : { name: canonicalText(node), isModifier: false };
  });
}
function checksContext({ steps }) {
  const parts = partsOf(...steps.flatMap((step) => step.kind === "assume" ? step.condition : []));
  return parts.some(
    (part) => isOperation(part, "==", "!=") && part.operands.some((each) => isEnvironment(each, "this")) && part.operands.some(isOwnAddress)
  );
}
function exploreAsThirdParty({ flow }) {
  const flags = new Set(
    flow.steps.flatMap(
      (step) => step.kind === "read" && isElementary(typeOf(step.node), /^bool$/) ? step.place.cell : []
    )
  );
  return explore(
    flow,
    outsiderScenario({
      isReserved: ({ cell }) => flags.has(cell),
      lacksProofs: true,
      actsForAnother: true,
      ignoresGaps: true
    })
  );
}
function labelOf(step) {
  return step.kind === "write" ? nameOfPlace(step.place) : `another contract through \`${step.kind === "call" ? step.name ?? step.method : step.kind}\``;
}
function lostAccess(before, after) {
  if (isShutOut(after) || isShutOut(exploreFreely(before.flow))) return void 0;
  if (isShutOut(before)) return { kind: "access" };
  const openIn = (exploration) => effectsIn(exploration.flow).filter((step) => exploration.completes(step)).map(labelOf);
  const [possible, wasOpen] = [openIn(exploreFreely(before.flow)), openIn(before)];
  const effect = openIn(after).find((label) => possible.includes(label) && !wasOpen.includes(label));
  return effect === void 0 ? void 0 : { kind: "access", effect };
}
function testersOfCaller({ steps, root }) {
  const tests = steps.filter(
    (step) => step.kind === "assume" && influencesOn(step.condition).some((part) => isEnvironment(part, "msg.sender"))
  );
  return new Set(tests.map((step) => sitesOf(step).at(-2)?.frame.callable ?? root));
}
function lostCallerTest(before, after) {
  const kept = testersOfCaller(after);
  const tester = [...testersOfCaller(before)].find(({ form }) => form === "modifier");
  return tester && kept.size === 0 ? { kind: "modifier", name: tester.name } : void 0;
}
function firstLost(before, after) {
  const [old, kept] = [[...before], [...after]];
  return old.length > kept.length ? old.find((name) => !kept.includes(name)) : void 0;
}
function lostGuards(before, after) {
  const [wasUnknown, isUnknown] = [unknownGuards(before.flow), unknownGuards(after.flow)];
  if (isUnknown.some(({ name: name2 }) => !wasUnknown.some((old) => old.name === name2))) return [];
  const asOutsider = (entry) => exploreAsOutsider(entry, { lacksProofs: true, ignoresGaps: true });
  const isRestricted = isShutOut(exploreAsOutsider(after, { ignoresGaps: true }));
  const modifier = wasUnknown.find(
    ({ name: name2, isModifier }) => isModifier && !isUnknown.some((kept) => kept.name === name2)
  );
  const isReplaced = isRestricted && !isShutOut(asOutsider(before));
  if (modifier && !isReplaced) return [{ kind: "modifier", name: modifier.name }];
  const lost = [];
  const isNowOnce = runsOnlyOnce(after.flow) && !runsOnlyOnce(before.flow);
  if (!isNowOnce)
    lost.push(
      lostAccess(asOutsider(before), asOutsider(after)) ?? (isRestricted ? void 0 : lostAccess(exploreAsThirdParty(before), exploreAsThirdParty(after)) ?? lostCallerTest(before.flow, after.flow))
    );
  const wasOnce = runsOnlyOnce(before.flow) && !runsOnlyOnce(after.flow);
  if (wasOnce) lost.push({ kind: "once" });
  else if (locksIn(before.flow).length > 0 && locksIn(after.flow).length === 0) lost.push({ kind: "lock" });
  const name = wasOnce ? void 0 : firstLost(switchesOn(before), switchesOn(after));
  if (name !== void 0) lost.push({ kind: "switch", name });
  if (checksContext(before.flow) && !checksContext(after.flow)) lost.push({ kind: "context" });
  return lost.filter((each) => each !== void 0);
}

// src/checks/detect/rules/security/contract-pairs.ts
function likeness(a, b) {
  const shared = a.members.filter(({ name }) => b.members.some((other) => other.name === name));
  return shared.length / Math.max(1, a.members.length);
}
function contractPairs({ files }) {
  const inFile = (file) => file ? contractsIn(file) : [];
  const named = (contracts, { name }) => contracts.find((each) => each.name === name);
  const arrivals = files.flatMap(
    ({ before, after }) => inFile(after).filter((each) => !named(inFile(before), each))
  );
  return files.flatMap(
    ({ before: old, after: file }) => inFile(old).map((before) => {
      const renamed = () => arrivals.find((each) => each.form === before.form && likeness(before, each) > 0.5);
      return { before, after: named(inFile(file), before) ?? named(arrivals, before) ?? renamed(), file };
    })
  );
}

// src/checks/detect/rules/security/guard-removed.ts
function counterpartOf(callable, before, after) {
  const old = functionsOf(before).filter(({ body, form }) => body && form === callable.form);
  const bare = ({ name }) => name.replace(/^_+/, "");
  const gone = old.filter((each) => !functionsOf(after).some((kept) => sameSignature(kept, each)));
  const namesakes = gone.filter((each) => bare(each) === bare(callable));
  return old.find((each) => sameSignature(each, callable)) ?? namesakes.find(isEntryPoint) ?? namesakes[0];
}
function describe(lost) {
  switch (lost.kind) {
    case "access":
      return lost.effect ? `no longer checks who is calling before it changes ${lost.effect}` : "no longer checks who is calling";
    case "lock":
      return "no longer holds a reentrancy lock";
    case "once":
      return "could be called only once and can now be called again";
    case "context":
      return "no longer checks whether it is reached through `delegatecall`";
    case "switch":
      return `is no longer stopped by ${lost.name}`;
    case "modifier":
      return `has lost the modifier \`${lost.name}\``;
  }
}
function compareEntry({ report, isReported }, callable, before, after) {
  const old = counterpartOf(callable, before, after);
  if (!old) return;
  const oldTexts = new Set([...reachedFrom(old, before)].map(({ node }) => textOf(node)));
  const reached = [...reachedFrom(callable, after)];
  const edited = reached.filter(({ node }) => !oldTexts.has(textOf(node)));
  if (edited.length === 0 && reached.length === oldTexts.size) return;
  const at = [callable, ...edited, after].find(({ node }) => isReported(node))?.node ?? after.node;
  if (!isEntryPoint(old)) {
    const isOpen = changesState(callable) && whoMayCall(callable, after) === "anyone";
    report({
      at,
      severity: isOpen ? "high" : changesState(callable) ? "medium" : "low",
      message: `${nameOf(old)} was ${old.visibility} and can now be called from outside${isOpen ? " by anyone" : ""}. Make it ${old.visibility} again, or make sure that it is safe to expose.`
    });
    return;
  }
  const lost = lostGuards(entryOf(old, before), entryOf(callable, after));
  if (lost.length === 0) return;
  report({
    at,
    severity: changesState(callable) && lost.some(({ kind }) => kind !== "modifier") ? "high" : "medium",
    message: `${nameOf(callable)} ${lost.map(describe).join(", and ")}. Put the guard back unless that is meant.`
  });
}
var guardRemoved = defineRule({
  id: "guard-removed",
  group: "Changes",
  severity: "high",
  summary: "The change takes a guard off an entry point, or exposes an internal function.",
  scenario: "A modifier is dropped in a refactoring, or a helper stops checking. The tests, which call as the owner, still pass, and anyone can call the function.",
  remedy: "Put the guard back. If the change is meant, say why in a suppression comment.",
  exclusions: "A guard that is renamed, moved into a helper or replaced by another of its kind. It is medium for a function that only reads, for one that is exposed behind an access check, and for a modifier whose source is missing or too involved to settle.",
  examples: {
    before: `contract Settings {
    address immutable owner = msg.sender;
    uint256 public fee;

    function setFee(uint256 newFee) external {
        require(msg.sender == owner);
        fee = newFee;
    }
}
`,
    bad: `contract Settings {
    address immutable owner = msg.sender;
    uint256 public fee;

    function setFee(uint256 newFee) external {
        fee = newFee;
    }
}
`,
    good: `contract Settings {
    address immutable owner = msg.sender;
    uint256 public fee;

    function setFee(uint256 newFee) external {
        if (msg.sender != owner) revert();
        fee = newFee;
    }
}
`
  },
  compare(context) {
    for (const { before, after } of contractPairs(context)) {
      if (after && after.form !== "library")
        for (const callable of entryPointsOf(after)) compareEntry(context, callable, before, after);
    }
  }
});

// src/solidity/interface.ts
function exposed(kind, declaration, signature, returns = "", mutability = "nonpayable") {
  const result = returns === "" ? "" : ` returns (${returns})`;
  const qualifier = mutability === "nonpayable" ? "" : ` ${mutability}`;
  return { kind, declaration, shape: signature + result, mutability, text: signature + qualifier + result };
}
function getterResult(variable) {
  const { value } = getterShape(variable);
  const struct = declarationOf(value, "struct");
  if (!struct) return abiType(value);
  return abiTypes(
    fieldsOf(struct).filter((field) => !["array", "mapping"].includes(declaredType(field).kind))
  );
}
function entriesFor(declaration) {
  switch (declaration.kind) {
    case "callable": {
      if (!isEntryPoint(declaration)) return [];
      const mutability = declaration.mutability === "pure" ? "view" : declaration.mutability;
      return [
        exposed(
          "function",
          declaration,
          abiSignature(declaration),
          abiTypes(declaration.returns),
          mutability
        )
      ];
    }
    case "variable":
      return declaration.visibility === "public" ? [exposed("function", declaration, abiSignature(declaration), getterResult(declaration), "view")] : [];
    case "event": {
      const types = declaration.node.parameters.map(
        (each) => abiTypes([variableOf(each)]) + (each.isIndexed ? " indexed" : "")
      );
      return [
        exposed(
          "event",
          declaration,
          `${declaration.name}(${types.join(",")})${declaration.node.isAnonymous ? " anonymous" : ""}`
        )
      ];
    }
    case "error":
      return [exposed("error", declaration, abiSignature(declaration))];
    default:
      return [];
  }
}
var interfaceOf = memoize((contract) => {
  const isSignal = ({ kind }) => kind === "event" || kind === "error";
  const bases = linearize(contract);
  const raised = bases.flatMap(({ node }) => findAll(node, "FunctionCall")).flatMap((call) => referencesOf(call.expression).filter(isSignal));
  const members = bases.flatMap((base) => base.members).filter(({ kind }) => kind !== "callable");
  const all = [...members, ...functionsOf(contract), ...raised].flatMap(entriesFor);
  return all.filter(
    (each) => all.find(({ kind, shape }) => kind === each.kind && shape === each.shape) === each
  );
});
function serves(entry, old) {
  if (entry.kind !== old.kind || entry.shape !== old.shape) return false;
  return old.mutability === "nonpayable" || entry.mutability === old.mutability;
}

// src/checks/detect/rules/security/interface-changed.ts
var ADVICE2 = "Whatever uses it will break: keep the old one too, or tell those who depend on it.";
function lostFrom(before, after) {
  if (hasAllBases(before) && !hasAllBases(after)) return [];
  const kept = interfaceOf(after);
  return interfaceOf(before).filter((old) => !kept.some((each) => serves(each, old)));
}
function successorOf(old, before, after) {
  const added = interfaceOf(after).filter(
    ({ text }) => !interfaceOf(before).some((each) => each.text === text)
  );
  return added.find(
    ({ kind, declaration }) => kind === old.kind && declaration.name === old.declaration.name
  );
}
var interfaceChanged = defineRule({
  id: "interface-changed",
  group: "Changes",
  severity: "low",
  summary: "The change removes a public function, event or error, or alters its signature.",
  scenario: "Deployed contracts, front ends and indexers still use the old selector, topic or return types. Their calls revert, or they misread or miss what comes back.",
  remedy: "Keep the old signature beside the new one, or tell those who depend on it.",
  exclusions: "Additions, renamed parameters, changes that leave the ABI types as they were, and declarations that only move to a base, another file or a getter.",
  examples: {
    before: `contract Token {
    mapping(address => uint256) public balanceOf;

    function burn(uint256 amount) external {
        balanceOf[msg.sender] -= amount;
    }
}
`,
    bad: `contract Token {
    mapping(address => uint256) public balanceOf;

    function burn(uint128 amount) external {
        balanceOf[msg.sender] -= amount;
    }
}
`,
    good: `contract Token {
    mapping(address => uint256) public balanceOf;

    function burn(uint256 amount) external {
        balanceOf[msg.sender] -= amount;
    }

    function burn(uint128 amount) external {
        balanceOf[msg.sender] -= amount;
    }
}
`
  },
  compare(context) {
    const pairs = contractPairs(context);
    const lostBy = new Map(pairs.map(({ before, after }) => [before, after ? lostFrom(before, after) : []]));
    for (const { before, after, file } of pairs) {
      if (!after) {
        if (before.form === "abstract" || interfaceOf(before).length === 0) continue;
        const at = file ? { file, start: 0, end: file.lines.endOf(1) } : before.node;
        context.report({
          at,
          key: before.name,
          message: `\`${before.name}\` was removed with its whole interface. ${ADVICE2}`
        });
        continue;
      }
      const lostByBases = linearize(before).flatMap(
        (base) => base === before ? [] : lostBy.get(base) ?? []
      );
      for (const old of lostBy.get(before) ?? []) {
        if (lostByBases.some(({ text }) => text === old.text)) continue;
        const successor = successorOf(old, before, after);
        const node = successor?.declaration.node;
        context.report({
          at: node && context.isReported(node) ? node : after.node,
          key: old.text,
          message: `The ${old.kind} \`${old.text}\` of \`${after.name}\` ${successor ? `is now \`${successor.text}\`` : "was removed"}. ${ADVICE2}`
        });
      }
    }
  }
});

// src/checks/detect/rules/security/locked-ether.ts
function takesEther(callable, contract) {
  const entry = entryOf(callable, contract);
  if (!exploreWithEther(entry.flow).canSucceed) return false;
  if (callable.form !== "function" || traitsOf(callable, contract) & Trait.usesMsgValue) return true;
  return contractAround(callable.node)?.form === "contract" && !callable.node.override && exploreAsRelayer(entry).canSucceed;
}
function canSendEther(contract) {
  return transactionsOf(contract).some(
    ({ flow }) => flow.steps.some(
      (step) => step.kind === "call" ? sendsEther(step) || step.method === "delegatecall" : step.kind === "selfdestruct" || step.kind === "opaque"
    )
  );
}
var lockedEther = defineRule({
  id: "locked-ether",
  group: "Security",
  severity: "medium",
  summary: "A contract accepts Ether and has no way to send it out.",
  scenario: "Whatever is sent stays there for ever.",
  remedy: "Add a way to withdraw, or remove `payable`.",
  exclusions: "Abstract contracts and those that others inherit; functions that revert on Ether; functions that are `payable` only to save gas, being restricted or inherited and never reading `msg.value`.",
  examples: {
    bad: `contract Jar {
    address immutable owner = msg.sender;

    receive() external payable {}
}
`,
    good: `contract Jar {
    address immutable owner = msg.sender;

    receive() external payable {}

    function withdraw() external {
        (bool ok, ) = owner.call{value: address(this).balance}("");
        require(ok);
    }
}
`
  },
  check({ contracts, report }) {
    for (const contract of contracts) {
      const payable = contract.form === "contract" ? entryPointsOf(contract).filter(({ mutability }) => mutability === "payable") : [];
      if (payable.length === 0 || heirsOf(contract).length > 1 || !isComplete(contract) || canSendEther(contract))
        continue;
      const inlet = payable.find((callable) => takesEther(callable, contract));
      if (!inlet) continue;
      report({
        at: contract.node,
        message: `\`${contract.name}\` accepts Ether through ${nameOf(inlet)} and has no way to send it out, so it is locked for ever. Add a way to withdraw, or remove \`payable\`.`
      });
    }
  }
});

// src/solidity/analysis/lost-edits.ts
function pathOf(node) {
  if (node.type === "MemberAccess") return `${pathOf(node.expression)}${node.memberName}/`;
  return node.type === "IndexAccess" ? `${pathOf(node.base)}[]/` : "";
}
function isOnlyLookedAt(node) {
  const statement = enclosing(
    node,
    "IfStatement",
    "ForStatement",
    "WhileStatement",
    "EmitStatement",
    "ExpressionStatement",
    "RevertStatement",
    "VariableDeclarationStatement",
    "ReturnStatement"
  );
  const expression = statement?.type === "ExpressionStatement" ? statement.expression : void 0;
  if (expression?.type === "FunctionCall" && calleeOf(expression).kind === "event") return true;
  const callable = statement?.type === "ReturnStatement" && node.type !== "Identifier" ? callableAround(node) : void 0;
  if (callable)
    return isEntryPoint(callable) && effectsOf(callable).writes.length === 0 && changesState(callable);
  return statement?.type === "EmitStatement" || statement?.type === "IfStatement" || isBuiltinCall(expression, "require", "assert");
}
function givesAnotherName({ kind, access }) {
  const parent = parentOf(access);
  if (kind !== "alias" || parent?.type === "FunctionCall" || parent?.type === "MemberAccess") return false;
  return parent?.type !== "BinaryOperation" || variableAt(rootOf(parent.left))?.location === "memory";
}
function isUsedAfter(variable, change, path, frame) {
  if (frame.callable.returns.includes(variable)) return true;
  const statement = enclosing(change, "ExpressionStatement");
  const operation = parentOf(change);
  if (!statement || change.type !== "FunctionCall" && operation !== statement.expression && operation?.type !== "TupleExpression")
    return true;
  const loops = findAll(frame.callable.node, ...LOOPS).filter(
    (loop) => isWithin(change, loop) && !isWithin(variable.node, loop.body)
  );
  const isLater = ({ node }) => startOf(node) >= endOf(statement) || loops.some((loop) => isWithin(node, loop));
  const keeps = ({ kind, access }) => {
    if (kind === "assembly") return true;
    const used = pathOf(access);
    if (isAssigned(access) || !(used.startsWith(path) || path.startsWith(used))) return false;
    return variable.location !== "memory" || !isOnlyLookedAt(access);
  };
  const uses = usesOf(variable);
  return uses.some(givesAnotherName) || uses.some((use) => isLater(use) && keeps(use)) || isUsedByCaller(variable, path, frame);
}
function isUsedByCaller(variable, path, { callable, call, parent }) {
  const position = callable.parameters.indexOf(variable);
  if (position < 0 || variable.location !== "memory") return false;
  const callee = call?.type === "FunctionCall" ? calleeOf(call) : void 0;
  if (call?.type !== "FunctionCall" || callee?.kind !== "internal" || !parent) return true;
  const argument = argumentsFor(call, callable, callee.receiver)[position];
  const passed = argument && variableAt(rootOf(argument));
  return argument !== void 0 && passed?.location === "memory" && isUsedAfter(passed, call, pathOf(argument) + path, parent);
}
var updatesLocal = memoize(
  (callable) => findAll(callable.node, "VariableDeclaration").map(variableOf).some(
    (variable) => variable.location !== "storage" && usesOf(variable).some(({ kind, access, node }) => {
      const operation = parentOf(access);
      return kind === "write" && (access !== node || variable.initialValue !== void 0 && operation?.type !== "TupleExpression" && !(operation?.type === "BinaryOperation" && operation.operator === "="));
    })
  )
);
function mayEditCopy(callable) {
  if (!changesState(callable)) return false;
  const takesMemory = ({ parameters }) => parameters.some(({ location }) => location === "memory");
  return updatesLocal(callable) || directCallees(callable, void 0).filter(takesMemory).some(updatesLocal);
}
function lostEdits(flow) {
  const lost = stepsOf(flow, "edit").filter((edit) => {
    const { variable, original, node, frame } = edit;
    const path = pathOf(node);
    const part = { ...original, cell: original.cell + path };
    const isMirrored = ({ place, index }) => (index > edit.index ? overlaps(place, part) : place.cell === part.cell) && place.keys.every((key, at) => at >= part.keys.length || sameValue(key, part.keys[at]));
    if (!exploreFreely(flow).completes(edit) || writesIn(flow).some(isMirrored)) return false;
    return !isUsedAfter(variable, node, path, frame);
  });
  return lost.filter((edit) => lost.find(({ variable }) => variable === edit.variable) === edit);
}

// src/checks/detect/rules/security/lost-storage-write.ts
var lostStorageWrite = defineRule({
  id: "lost-storage-write",
  group: "Security",
  severity: "high",
  summary: "A copy of storage is changed and then dropped.",
  scenario: "Assigning storage to a `memory` variable copies it. The change is made to the copy, so the stake stays active or the debt stays unpaid.",
  remedy: "Declare the variable `storage`, or write the copy back.",
  exclusions: "A copy that is written back, returned, passed on or calculated with after the change, and one whose original is updated as well. A copied number is medium.",
  examples: {
    bad: `contract Staking {
    struct Stake {
        uint256 amount;
        bool active;
    }

    mapping(address => Stake) public stakes;

    function leave() external {
        Stake memory stake = stakes[msg.sender];
        stake.active = false;
    }
}
`,
    good: `contract Staking {
    struct Stake {
        uint256 amount;
        bool active;
    }

    mapping(address => Stake) public stakes;

    function leave() external {
        Stake storage stake = stakes[msg.sender];
        stake.active = false;
    }
}
`
  },
  check(context) {
    for (const callable of context.callables.filter(mayEditCopy)) {
      for (const edit of lostEdits(flowOf(callable))) {
        const { variable, original } = edit;
        const at = ownNodeOf(context, edit);
        if (!at) continue;
        const isInMemory = variable.location === "memory";
        context.report({
          at,
          severity: isInMemory ? "high" : "medium",
          message: `\`${variable.name}\` is a copy of ${nameOfPlace(original)}, so the change to \`${excerptOf(edit.node)}\` never reaches storage. ${isInMemory ? `Declare \`${variable.name}\` as \`storage\`, or write it back.` : "Write it back."}`
        });
      }
    }
  }
});

// src/checks/detect/rules/security/msg-value-loop.ts
var isRunningTotal = (value) => value.kind === "varying" || isOperation(value, "+", "-") && value.operands.some(isRunningTotal);
function holdsAllOfIt(value) {
  const found = /* @__PURE__ */ new Set([value]);
  for (const each of found) {
    if (isEnvironment(each, "msg.value")) return true;
    if (!comesFrom(each, Source.msgValue) || each.kind !== "operation" && each.kind !== "merge") continue;
    const isShare = isOperation(each, "/", "%") || each.kind === "operation" && each.operator.endsWith("()");
    const isHarmlessTest = isComparison(each) && each.operands.some((side) => numberIn(side) === 0n || isRunningTotal(side));
    const isRemainder = isOperation(each, "-") && each.operands.some(isRunningTotal);
    if (!isShare && !isHarmlessTest && !isRemainder) for (const operand of each.operands) found.add(operand);
  }
  return false;
}
function countsIt(step) {
  return step.kind !== "emit" && valuesIn(step).some(holdsAllOfIt);
}
function addsItUp(local) {
  const next = local.kind === "varying" ? local.operands[1] : void 0;
  return isOperation(next, "+") && holdsAllOfIt(next);
}
var msgValueLoop = defineRule({
  id: "msg-value-loop",
  group: "Security",
  severity: "high",
  summary: "`msg.value` is counted once for each turn of a loop.",
  scenario: "The Ether arrives once, but every turn credits it, spends it or accepts it as payment. A caller pays for one item and gets many.",
  remedy: "Split `msg.value` between the turns, or add up what is due and compare the total with it once.",
  exclusions: "A share of `msg.value`, a running remainder or total, and a turn after which the loop always ends.",
  examples: {
    bad: `contract Sale {
    mapping(address => uint256) public credit;

    function fund(address[] calldata accounts) external payable {
        for (uint256 i; i < accounts.length; i++) {
            credit[accounts[i]] += msg.value;
        }
    }
}
`,
    good: `contract Sale {
    mapping(address => uint256) public credit;

    function fund(address[] calldata accounts) external payable {
        for (uint256 i; i < accounts.length; i++) {
            credit[accounts[i]] += msg.value / accounts.length;
        }
    }
}
`
  },
  check(context) {
    for (const { callable, flow } of transactionsIn(context, Trait.usesMsgValue)) {
      if (callable.mutability !== "payable") continue;
      for (const loop of flow.loops) {
        const step = flow.steps.find(
          (each) => each.loop && countsIt(each) && loopsRepeating(each)[0] === loop
        );
        const site = step ?? (loop.locals.some(addsItUp) ? loop : void 0);
        const at = site && ownNodeOf(context, site);
        if (!at) continue;
        context.report({
          at,
          message: `${nameOf(callable)} uses the whole of \`msg.value\` in every turn of a loop, though it was paid only once. Split it between the turns, or compare it once with the total due.`
        });
      }
    }
  }
});

// src/solidity/analysis/idle.ts
function isIdle(statement, expression, callable) {
  if (expression.type === "Identifier" || expression.type === "FunctionCall") return false;
  const isChange = expression.type === "BinaryOperation" ? isAssignment(expression) : expression.type === "UnaryOperation";
  if (!isChange) return findAll(expression, "FunctionCall").length === 0;
  if (expression.type !== "BinaryOperation") return false;
  const variable = variableAt(rootOf(expression.left));
  if (canonicalText(expression.left) === canonicalText(expression.right)) {
    return expression.operator === "=" && variable !== void 0 && lookUp(variable.name, callable.node)[0]?.kind === "variable";
  }
  if (enclosing(statement, ...LOOPS)) return false;
  if (!variable || variable.form === "state" || variable.location === "storage" || callable.returns.includes(variable))
    return false;
  const isShared = variable.form === "parameter" && variable.location === "memory" && rootOf(expression.left) !== expression.left;
  return !isShared && usesOf(variable).every(({ node }) => startOf(node) < endOf(statement));
}
function hasIdleStatement(callable) {
  return findAll(callable.body, "ExpressionStatement").some(
    (statement) => statement.expression && isIdle(statement, withoutParentheses(statement.expression), callable)
  );
}
function plainlyActs(callable) {
  return (ownTraitsOf(callable) & Trait.calls) !== 0 || callable.body?.statements.some(({ type }) => type === "EmitStatement") === true;
}
function runsHook({ body }) {
  return findAll(body, "FunctionCall").some((call) => {
    const callee = calleeOf(call);
    return callee.kind === "internal" && changesState(callee.callable) && (callee.callable.node.isVirtual || callee.callable.body?.statements.length === 0);
  });
}

// src/checks/detect/rules/security/no-op-function.ts
function isMeantToAct(callable) {
  const { form, mutability, body, returns, node } = callable;
  if (form !== "function" || mutability !== "nonpayable" || !body?.statements.length) return false;
  if (plainlyActs(callable) || runsHook(callable)) return false;
  const isCommand = isEntryPoint(callable) && returns.length === 0 && !node.isVirtual && !node.override;
  return isCommand || hasIdleStatement(callable);
}
function hasEffect(flow, step) {
  if (step.kind === "call") return step.method !== "staticcall";
  if (step.kind !== "write")
    return step.kind === "emit" || step.kind === "opaque" || step.kind === "selfdestruct";
  const { value, place } = step;
  return !(value.kind === "stored" && samePlace(value.place, place)) && !isLockWrite(flow, step);
}
var noOpFunction = defineRule({
  id: "no-op-function",
  group: "Security",
  severity: "medium",
  summary: "A state-changing function has no effect on any path.",
  scenario: "The assignment is the wrong way round, is a comparison, or goes to a parameter that hides the state variable. The call succeeds and nothing changes.",
  remedy: "Make the change that was meant. If there is none, declare the function `view` or remove it.",
  exclusions: "Empty bodies, payable functions, functions that always revert, and hooks or helpers that only check or return something.",
  examples: {
    bad: `contract Settings {
    uint256 public fee;

    function setFee(uint256 newFee) external {
        newFee = fee;
    }
}
`,
    good: `contract Settings {
    uint256 public fee;

    function setFee(uint256 newFee) external {
        fee = newFee;
    }
}
`
  },
  check({ callables, report }) {
    for (const callable of callables.filter(isMeantToAct)) {
      const flow = flowOf(callable);
      const free = exploreFreely(flow);
      if (!free.canSucceed || flow.steps.some((step) => free.completes(step) && hasEffect(flow, step)))
        continue;
      report({
        at: callable.node,
        message: `${nameOf(callable)} changes no storage, makes no call and emits no event on any path, so calling it does nothing. Make the change that was meant, or declare it \`view\`.`
      });
    }
  }
});

// src/solidity/analysis/loop-bounds.ts
var HUGE = 1n << 40n;
var MODEST = 1000n;
function isSameSize(a, b) {
  return a.kind === "stored" && b.kind === "stored" ? a.place.cell === b.place.cell : sameValue(a, b);
}
function isChangedIn(flow, loop, { cell }) {
  return writesIn(flow).some((write) => isInLoop(write, loop) && write.place.cell === cell);
}
function localsIn(condition, loop) {
  const found = /* @__PURE__ */ new Set([condition]);
  for (const each of found) {
    if (each.kind === "operation" && !isSelection(each))
      for (const operand of each.operands) found.add(operand);
  }
  return [...found].filter((each) => each.kind === "varying" && each.loop === loop);
}
function isCounter(value) {
  if (value.kind !== "varying") return false;
  const next = value.operands.slice(1).flatMap((each) => alternativesOf(each, "merge"));
  return next.every(
    (each) => each === value || isOperation(each, "+", "-") && each.operands.every((operand) => operand === value || operand.sources === 0)
  );
}
function runsWhenHuge(flow, step, size, loop) {
  const conditions = [...loop ? stepsLeadingTo(step) : flow.steps].flatMap(
    (each) => each.kind === "assume" ? each.condition : []
  );
  const limiting = conditions.filter(
    (condition) => quantitiesIn(condition).some((each) => isSameSize(each, size)) || loop && localsIn(condition, loop).some(isCounter)
  );
  const limits = quantitiesIn(...limiting).filter(
    (each) => !comesFrom(each, loop ? Source.loop : Source.input | Source.msgValue)
  );
  const suppose = (value) => {
    if (isSameSize(value, size)) return constant(HUGE);
    if (value.kind === "gas") return loop && isInLoop(value.at, loop) ? FALSE : void 0;
    if (value.kind === "varying")
      return value.loop === loop && isCounter(value) ? constant(HUGE / 2n) : void 0;
    return limits.some((each) => sameValue(each, value)) ? constant(MODEST) : void 0;
  };
  const exploration = explore(flow, { suppose });
  return loop ? exploration.reaches(step) : exploration.completes(step);
}
function unlimitedSizes(flow, loop) {
  const { repeatsAfter } = loop;
  if (!repeatsAfter) return [];
  const bounds = [repeatsAfter, ...conditionsBefore(repeatsAfter)].flatMap((step) => step.kind === "assume" && isInLoop(step, loop) ? step.condition : []).filter((condition) => {
    const locals = localsIn(condition, loop);
    if (locals.length > 0) return locals.every(isCounter);
    return !comesFrom(condition, Source.loop) && storedIn(condition).some(({ place }) => isChangedIn(flow, loop, place));
  });
  const cancelsOut = (size) => bounds.some(
    (bound) => isComparison(bound) && bound.operands.every((side) => quantitiesIn(side).includes(size))
  );
  return quantitiesIn(...bounds).filter((size) => (size.kind === "stored" || isOperation(size, ".length")) && !cancelsOut(size)).filter((size) => runsWhenHuge(flow, repeatsAfter, size, loop));
}
function uncappedGrowth(contract, { cell }) {
  return openWritesIn(contract).filter(({ entry, write }) => {
    if (write.place.cell !== cell || !isOperation(write.value, "+")) return false;
    const isFreshId = storedIn(...write.place.keys).some(
      ({ place }) => writesIn(entry.flow).some((other) => other.place.cell === place.cell)
    );
    if (isFreshId) return false;
    const counters = writesIn(entry.flow).filter(
      ({ place, value }) => isSingle(place) && isOperation(value, "+") && numberIn(value.operands[1]) === 1n
    );
    const sizes = [write, ...counters].flatMap(
      (each) => storedIn(each.value).filter(({ place }) => place.cell === each.place.cell)
    );
    return sizes.some(({ place }) => place.cell === cell) && sizes.every((size) => runsWhenHuge(entry.flow, write, size));
  });
}
function isKeyedByCaller({ keys }) {
  return keys.some((key) => mayBe(key, "msg.sender"));
}
function arraysClearedIn(flow) {
  return writesIn(flow).filter(({ node, value }) => value === FALSE && typeOf(node).kind === "array");
}
function differsEachTurn(flow, loop, value) {
  if (comesFrom(value, Source.loop)) return true;
  const keys = storedIn(value).flatMap(({ place }) => place.keys);
  return storedIn(...keys).some(({ place }) => isChangedIn(flow, loop, place));
}

// src/checks/detect/rules/security/push-payment-loop.ts
var pushPaymentLoop = defineRule({
  id: "push-payment-loop",
  group: "Gas attacks",
  severity: "medium",
  summary: "A loop pays many recipients, and one that refuses blocks them all.",
  scenario: "One recipient is a contract that reverts on receiving Ether, or is on a token's block list. Its payment fails, the loop reverts, and nobody is paid.",
  remedy: "Record what each is owed and let them withdraw it.",
  exclusions: "A loop that goes on after a failed payment. It is low for a stored list paid in tokens, and for Ether sent to a list that the caller supplies and so can amend.",
  slitherIds: ["calls-loop"],
  examples: {
    bad: `contract Refunds {
    address[] bidders;
    mapping(address => uint256) bids;

    function refundAll() external {
        for (uint256 i; i < bidders.length; i++) {
            payable(bidders[i]).transfer(bids[bidders[i]]);
        }
    }
}
`,
    good: `contract Refunds {
    mapping(address => uint256) bids;

    function refund() external {
        uint256 amount = bids[msg.sender];
        bids[msg.sender] = 0;
        (bool ok, ) = msg.sender.call{value: amount}("");
        require(ok);
    }
}
`
  },
  check(context) {
    for (const { callable, flow } of transactionsIn(context, Trait.calls)) {
      for (const call of stepsOf(flow, "call")) {
        const [loop] = loopsRepeating(call);
        if (!loop) continue;
        const isEther = sendsEther(call) && call.arguments.every(({ sources }) => sources === 0);
        const recipient = isEther ? call.target : tokenArguments(call, "transfer")?.[0];
        if (!recipient || !differsEachTurn(flow, loop, recipient) || toleratesFailure(flow, call)) continue;
        const isStored = comesFrom(recipient, Source.storage | Source.returned);
        const at = firstOwn(context, sitesSharedWith(call, loop));
        if (!at || !(isEther || isStored)) continue;
        context.report({
          at,
          severity: isEther && isStored ? "medium" : "low",
          message: `${nameOf(callable)} pays each recipient in a loop and reverts if one payment fails, so a single recipient can block all the others. Record what each is owed and let them withdraw it.`
        });
      }
    }
  }
});

// src/solidity/analysis/reentry.ts
function handsOverControl(call) {
  const { method, target, gas } = call;
  if (method !== "call" || isEnvironment(target, "this") || isPrecompile(call) || isAtMostStipend(numberIn(gas)))
    return false;
  const mayOnlyRead = call.syntax === "typed" && !call.declaration && parentOf(call.node)?.type !== "ExpressionStatement";
  if (mayOnlyRead && !sendsEther(call) && !call.name?.startsWith("transfer")) return false;
  const isInert = implementationsOf(call)?.every(
    ({ callable, contract }) => !(traitsOf(callable, contract) & Trait.calls)
  );
  const isJustCreated = (target.kind === "returned" || target.kind === "outcome") && target.call.method === "create";
  return !isJustCreated && !isInert;
}
function asksForPresence({ condition, holds }, { value }) {
  if (value.kind === "constant" || isOperation(value, "-") || !isOperation(condition, "==", "!=", ">"))
    return false;
  return numberIn(condition.operands[1]) === 0n && holds !== (condition.operator === "==");
}
function groundsFor(flow, call, write) {
  const tested = conditionsBefore(call).flatMap(
    (step) => asksForPresence(step, write) ? [] : step.condition
  );
  const conditions = withBranchesBehind(flow, tested);
  if (isEnvironment(tokenArguments(call, "transferFrom")?.[1], "this")) {
    const terms = isOperation(write.value, "+") ? write.value.operands : [];
    return [...conditions, ...terms.filter(({ kind }) => kind === "stored")];
  }
  return [...conditions, ...call.arguments, ...call.ether ? [call.ether] : [], write.value];
}
function isRechecked(flow, write, call) {
  if (isOperation(write.value, "-")) return false;
  const readsIn = (...values) => storedIn(...values).flatMap(({ at, place }) => at && place.cell === write.place.cell ? at.index : []);
  const isFresh = (index) => index > call.index;
  const usesOldValue = !readsIn(write.value).every(isFresh);
  return flow.steps.slice(call.index, write.index).some((step) => {
    const reads = step.kind === "assume" ? readsIn(...withBranchesBehind(flow, [step.condition])) : [];
    return reads.some(isFresh) && (usesOldValue ? !reads.every(isFresh) : dominates(step, write));
  });
}
function lateWrites(flow, call) {
  const later = writesIn(flow).filter((write) => write.index > call.index && !isLockWrite(flow, write));
  if (later.length === 0) return [];
  const before = stepsLeadingTo(call);
  const earlier = flow.steps.filter((step) => before.has(step));
  const read = [
    ...new Map(
      earlier.flatMap((step) => step.kind === "read" ? [[step.place.cell, step.place]] : [])
    ).values()
  ];
  const settled = earlier.filter((step) => step.kind === "write");
  const suspects = later.filter(
    ({ place }) => read.some((each) => overlaps(each, place)) && !settled.some((each) => samePlace(each.place, place))
  );
  if (suspects.length === 0) return [];
  const success = exploreSuccess(flow, call);
  const found = /* @__PURE__ */ new Map();
  for (const write of suspects) {
    if (found.has(write.place.cell) || !success.completes(write)) continue;
    const isReliedOn = storedIn(...groundsFor(flow, call, write)).some(
      ({ at, place }) => at && before.has(at) && overlaps(place, write.place)
    );
    if (isReliedOn && !isRechecked(flow, write, call)) found.set(write.place.cell, write);
  }
  return [...found.values()];
}
function exploreAsCallee(entry, call) {
  const { target } = call;
  const mayBeCaller = mayBe(target, "msg.sender") || target.kind === "stored" && !isSingle(target.place);
  return mayBeCaller ? exploreAsOutsider(entry, { isMember: true }) : exploreAsRelayer(entry);
}
function isEnterable(target, step, from, call) {
  const held = locksIn(from.flow).filter(
    ({ taken, until }) => taken.index < call.index && call.index < until
  );
  if (held.some(({ place }) => locksIn(target.flow).some((lock) => lock.place.cell === place.cell)))
    return false;
  const before = stepsLeadingTo(call);
  const done = writesIn(from.flow).filter(
    (write) => before.has(write) && (target === from || isSingle(write.place))
  );
  return explore(target.flow, afterWrites(target.flow, done)).completes(step) && exploreAsCallee(target, call).completes(step);
}
function otherWayIn(entry, call, late) {
  return transactionsOf(entry.contract).find(
    (other) => other !== entry && writesIn(other.flow).some((write) => {
      if (!overlaps(write.place, late.place)) return false;
      const conditions = conditionsBefore(write).map(({ condition }) => condition);
      const spends = isOperation(write.value, "-") || storedIn(...conditions).some(({ place }) => overlaps(place, late.place));
      return spends && isEnterable(other, write, entry, call);
    })
  );
}
var reentriesIn = memoize((entry) => {
  const { flow } = entry;
  const mayBeLocked = flow.steps.some(
    (step) => step.kind === "opaque" && step.node.type === "ModifierInvocation"
  );
  return stepsOf(flow, "call").flatMap((call) => {
    const writes = !mayBeLocked && handsOverControl(call) ? lateWrites(flow, call) : [];
    const [first] = writes;
    if (!first) return [];
    if (isEnterable(entry, call, entry, call)) return { entry, call, write: first, through: entry };
    if (!comesFrom(call.target, Source.input | Source.sender)) return [];
    for (const write of writes.filter(({ place }) => !isSingle(place))) {
      const through = otherWayIn(entry, call, write);
      if (through) return { entry, call, write, through };
    }
    return [];
  });
});

// src/checks/detect/rules/security/reentrancy.ts
function severityOf({ contract }, call) {
  const { target } = call;
  const isAppointed = target.kind === "stored" && !isChosenByAnyone(contract, target);
  if (sendsEther(call)) return isAppointed && isSingle(target.place) ? "medium" : "high";
  return isAppointed && !isSingle(target.place) ? "low" : "medium";
}
function reportReentries(context, { withEther }) {
  for (const { entry, call, write, through } of transactionsIn(context, Trait.calls).flatMap(reentriesIn)) {
    const at = sendsEther(call) === withEther && firstOwn(context, sitesSharedWith(call, write));
    if (!at) continue;
    const remedy = through === entry ? "hold a lock" : `lock ${nameOf(through.callable)} too`;
    context.report({
      at,
      severity: severityOf(entry, call),
      message: `${nameOf(entry.callable)} updates ${nameOfPlace(write.place)} only after ${nameOfCall(call)}, so the callee can re-enter ${nameOf(through.callable)} and use the old value. Update it before the call, or ${remedy}.`
    });
  }
}

// src/checks/detect/rules/security/reentrancy-eth.ts
var reentrancyEth = defineRule({
  id: "reentrancy-eth",
  group: "Security",
  severity: "high",
  summary: "Ether is sent before the storage that allows it is updated.",
  scenario: "The recipient calls back in from its `receive` function while its balance still stands, and is paid again until the contract is empty.",
  remedy: "Update storage before the call, or hold a lock in every function that uses that storage.",
  exclusions: "A function whose lock, flag or access check shuts the callee out, unless another function lets it spend the same entry; `transfer` and `send`; storage that nothing relied on before the call. It is medium when the recipient is one that only privileged accounts can set.",
  examples: {
    bad: `contract Vault {
    mapping(address => uint256) public balances;

    function withdraw() external {
        (bool ok, ) = msg.sender.call{value: balances[msg.sender]}("");
        require(ok);
        balances[msg.sender] = 0;
    }
}
`,
    good: `contract Vault {
    mapping(address => uint256) public balances;

    function withdraw() external {
        uint256 amount = balances[msg.sender];
        balances[msg.sender] = 0;
        (bool ok, ) = msg.sender.call{value: amount}("");
        require(ok);
    }
}
`
  },
  check(context) {
    reportReentries(context, { withEther: true });
  }
});

// src/checks/detect/rules/security/reentrancy-no-eth.ts
var reentrancyNoEth = defineRule({
  id: "reentrancy-no-eth",
  group: "Security",
  severity: "medium",
  summary: "An external call is made before the storage that allows it is updated.",
  scenario: "The callee, or a token's hook, calls back in and passes the same check a second time, because the write that would stop it has not happened yet.",
  remedy: "Update storage before the call, or hold a lock in every function that uses that storage.",
  exclusions: "As for `reentrancy-eth`; also read-only calls, and calls to a contract of the project that calls nothing itself. It is low when the callee comes from a registry that only privileged accounts fill.",
  examples: {
    bad: `interface IReceiver {
    function onClaim() external;
}

contract Drop {
    mapping(address => bool) public claimed;

    function claim() external {
        require(!claimed[msg.sender]);
        IReceiver(msg.sender).onClaim();
        claimed[msg.sender] = true;
    }
}
`,
    good: `interface IReceiver {
    function onClaim() external;
}

contract Drop {
    mapping(address => bool) public claimed;

    function claim() external {
        require(!claimed[msg.sender]);
        claimed[msg.sender] = true;
        IReceiver(msg.sender).onClaim();
    }
}
`
  },
  check(context) {
    reportReentries(context, { withEther: false });
  }
});

// src/checks/detect/rules/security/return-bomb.ts
function mayBeHostile({ target, method }) {
  if (method !== "call" && method !== "staticcall") return false;
  const isFixed = target.kind === "stored" && !target.at;
  return !isFixed && comesFrom(target, Source.input | Source.storage | Source.returned);
}
function namesData({ node }) {
  const parent = parentOf(node);
  if (parent?.type === "VariableDeclarationStatement") return Boolean(parent.variables[1]);
  const left = parent?.type === "BinaryOperation" ? parent.left : void 0;
  return left?.type === "TupleExpression" ? Boolean(left.components[1]) : parent?.type === "ReturnStatement";
}
function isExposed(flow, call) {
  const statement = parentOf(call.node);
  if (statement?.type === "TryStatement") {
    const taken = [statement.returnParameters, ...statement.catchClauses.map(({ parameters }) => parameters)];
    const isUnbounded = taken.flatMap((each) => each ?? []).some(({ typeName }) => hasDynamicLength(namedType(typeName)));
    return isUnbounded && toleratesFailure(flow, call);
  }
  const isCapped = call.gas !== void 0;
  if (call.syntax === "low-level")
    return mayCompileFrom(fileOf(call.node), "0.5.0") && (isCapped || namesData(call) && toleratesFailure(flow, call));
  const failure = exploreFailure(flow, call);
  return stepsOf(flow, "compute").some((step) => {
    const size = isOperation(step.value, "returndatacopy") ? step.value.operands[1] : void 0;
    const isWhole = isOperation(size, ".length") && isResultOf(call, "returned", size.operands[0]);
    return isWhole && (isCapped ? exploreFreely(flow) : failure).completes(step);
  });
}
var returnBomb = defineRule({
  id: "return-bomb",
  group: "Gas attacks",
  severity: "low",
  summary: "An untrusted callee can return so much data that copying it uses up the caller's gas.",
  scenario: "Solidity copies all that a low-level call returns into memory, even when the result is not named, and memory costs grow with the square of its size. A callee that was given limited gas, or whose failure was to be survived, can still make the whole transaction fail.",
  remedy: "Make the call in assembly and copy a bounded number of bytes. In a `try`, use a bare `catch`.",
  exclusions: "A call with all the gas whose failure reverts anyway, and a call to the contract itself, to the caller, or to an address fixed at deployment.",
  examples: {
    bad: `contract Notifier {
    function notify(address listener) external returns (bool ok) {
        (ok, ) = listener.call{gas: 50_000}("");
    }
}
`,
    good: `contract Notifier {
    function notify(address listener) external returns (bool ok) {
        assembly {
            ok := call(50000, listener, 0, 0, 0, 0, 0)
        }
    }
}
`
  },
  check(context) {
    for (const callable of context.callables) {
      if (!(ownTraitsOf(callable) & (Trait.catches | Trait.probes))) continue;
      const flow = flowOf(callable);
      for (const call of stepsOf(flow, "call")) {
        if (call.frame.callable !== callable || !call.canFail || !mayBeHostile(call) || !isExposed(flow, call))
          continue;
        context.report({
          at: call.node,
          message: `The target of ${nameOfCall(call)} can return so much data that copying it uses up the gas kept back for the rest of the function. ${call.syntax === "typed" ? "Use a bare `catch`, and take no data of unbounded size." : "Call in assembly and copy a bounded number of bytes."}`
        });
      }
    }
  }
});

// src/checks/detect/rules/security/rtlo.ts
var CLOSED_AT_ONCE = /^(?:[\u202A\u202B][^\n"'*\u202A-\u202E]*\u202C|[\u2066-\u2068][^\n"'*\u2066-\u2068]*\u2069)/;
var rtlo = defineRule({
  id: "rtlo",
  group: "Security",
  severity: "high",
  summary: "An invisible character changes the order in which the source is shown.",
  scenario: "A right-to-left override in a comment or a string makes an editor show arguments or statements in another order than the compiler reads them, so reviewers approve code that does something else.",
  remedy: "Remove the character. In a string, write it as an escape such as `\\u202E`.",
  exclusions: "Right-to-left text itself, and embeddings or isolates that are closed before any code follows.",
  examples: {
    bad: `contract Note {
    // Pays the owner \u202E first
}
`,
    good: `contract Note {
    // Pays the owner first
}
`
  },
  check({ file, report }) {
    for (const { 0: mark, index: start } of file.text.matchAll(/[\u202A\u202B\u202D\u202E\u2066-\u2068]/g)) {
      if (!/[\u202D\u202E]/.test(mark) && CLOSED_AT_ONCE.test(file.text.slice(start, start + 1e3)))
        continue;
      const code = `U+${mark.charCodeAt(0).toString(16).toUpperCase()}`;
      report({
        at: { file, start, end: start + 1 },
        key: code,
        message: `The invisible character ${code} reorders how this line is shown, so it may not do what it appears to. Remove it.`
      });
    }
  }
});

// src/checks/detect/rules/security/stale-oracle-price.ts
function ignoresAge(flow, call) {
  const times = PRICE_QUERIES.get(call.name ?? "") ?? [];
  const isTime = (value) => isOperation(value, ...times) && isResultOf(call, "returned", value.operands[0]) || value.kind === "returned" && value.call.name === "latestTimestamp";
  const holdsTime = (value) => partsOf(value).some(isTime);
  const used = flow.steps.flatMap(valuesIn);
  if (!partsOf(...used).some((part) => isResultOf(call, "returned", part))) return false;
  const isCompared = partsOf(...used).some(
    (part) => isComparison(part) && holdsTime(part) && comesFrom(part, Source.block | Source.input | Source.storage)
  );
  const handedOn = flow.steps.flatMap(
    (step) => step.kind === "assume" || step.kind === "emit" ? [] : valuesIn(step)
  );
  const isHandedOn = handedOn.some(
    (value) => holdsTime(value) || times.length > 0 && isResultOf(call, "returned", value)
  );
  return !isCompared && !isHandedOn;
}
var staleOraclePrice = defineRule({
  id: "stale-oracle-price",
  group: "Security",
  severity: "medium",
  summary: "An oracle's price is used without checking its age.",
  scenario: "A feed that has stopped updating keeps returning its last price. Loans and trades go on at a price that the market has left.",
  remedy: "Compare the time of the update with `block.timestamp`, and revert when it is older than the feed's heartbeat.",
  exclusions: "A function that hands the time of the update on with the price. Testing only that the time is not zero, or only the round, does not count.",
  examples: {
    bad: `interface IFeed {
    function latestRoundData() external view returns (uint80, int256, uint256, uint256, uint80);
}

contract Pricer {
    function price(IFeed feed) external view returns (int256) {
        (, int256 answer, , , ) = feed.latestRoundData();
        return answer;
    }
}
`,
    good: `interface IFeed {
    function latestRoundData() external view returns (uint80, int256, uint256, uint256, uint80);
}

contract Pricer {
    function price(IFeed feed) external view returns (int256) {
        (, int256 answer, , uint256 updatedAt, ) = feed.latestRoundData();
        require(block.timestamp - updatedAt <= 1 hours);
        return answer;
    }
}
`
  },
  check(context) {
    for (const flow of outermostFlowsIn(context, Trait.readsPrice)) {
      for (const call of stepsOf(flow, "call")) {
        const at = PRICE_QUERIES.has(call.name ?? "") && ignoresAge(flow, call) && ownNodeOf(context, call);
        if (!at) continue;
        const source = call.name === "latestAnswer" ? "Use `latestRoundData`, and compare" : "Compare";
        context.report({
          at,
          message: `${nameOf(flow.root)} uses the price from ${nameOfCall(call)} however old it is. ${source} the time of the update with \`block.timestamp\`.`
        });
      }
    }
  }
});

// src/checks/detect/rules/security/suicidal.ts
var suicidal = defineRule({
  id: "suicidal",
  group: "Security",
  severity: "high",
  summary: "Anyone can make the contract `selfdestruct`.",
  scenario: "An attacker calls the function. All the Ether leaves, and on a chain without EIP-6780 the code and storage are erased too.",
  remedy: "Remove `selfdestruct`, or restrict who may reach it.",
  examples: {
    bad: `contract Wallet {
    address immutable owner = msg.sender;

    function close() external {
        selfdestruct(payable(owner));
    }
}
`,
    good: `contract Wallet {
    address immutable owner = msg.sender;

    function close() external {
        require(msg.sender == owner);
        selfdestruct(payable(owner));
    }
}
`
  },
  check(context) {
    for (const entry of transactionsIn(context, Trait.destructs)) {
      for (const step of stepsOf(entry.flow, "selfdestruct")) {
        const at = outermostNodeOf(context, step);
        if (!at || !isOpenToAll(entry, step)) continue;
        context.report({
          at,
          message: `Anyone can call ${nameOf(entry.callable)} and make \`${entry.contract.name}\` self-destruct, sending away all its Ether. Remove \`selfdestruct\`, or restrict who may call.`
        });
      }
    }
  }
});

// src/checks/detect/rules/security/tx-origin.ts
var LAST_PLACEHOLDER = 0xffffn;
function isAccount(value) {
  return !comesFrom(value, Source.sender) && (numberIn(value) ?? LAST_PLACEHOLDER + 1n) > LAST_PLACEHOLDER;
}
function authorises(flow, origin) {
  const isOrigin = (value) => withoutMasks(value) === origin;
  const isLookup = (value) => {
    if (value.kind === "stored") return value.place.keys.some(isOrigin);
    return value.kind === "returned" ? value.call.arguments.some(isOrigin) : isOperation(value, "unknown") && value.operands.some(isOrigin);
  };
  const tested = flow.steps.flatMap(
    (step) => step.kind === "assume" || step.kind === "end" ? valuesIn(step) : []
  );
  const parts = partsOf(...tested);
  const grants = parts.filter(isComparison).some(({ operator, operands }) => {
    if (operands.some(isOrigin)) return /^[=!]=$/.test(operator) && operands.every(isAccount);
    return operands.some(isLookup) && operands.some((each) => comesFrom(each, Source.input));
  });
  return grants || parts.some(isLookup) && isShutOut(explore(flow, { suppose: (value) => isLookup(value) ? FALSE : void 0 }));
}
var txOrigin = defineRule({
  id: "tx-origin",
  group: "Security",
  severity: "medium",
  summary: "`tx.origin` decides who is allowed.",
  scenario: "The owner is lured into calling an attacker's contract, which calls this one. `tx.origin` is still the owner, so the check passes.",
  remedy: "Check `msg.sender`.",
  exclusions: "A comparison with `msg.sender` or with a placeholder address used to estimate gas, and a block list or rate limit keyed by `tx.origin`.",
  examples: {
    bad: `contract Wallet {
    address immutable owner = msg.sender;

    function sweep(address payable to) external {
        require(tx.origin == owner);
        to.transfer(address(this).balance);
    }
}
`,
    good: `contract Wallet {
    address immutable owner = msg.sender;

    function sweep(address payable to) external {
        require(msg.sender == owner);
        to.transfer(address(this).balance);
    }
}
`
  },
  check(context) {
    for (const flow of flowsIn(context, Trait.usesOrigin)) {
      for (const { node, value } of stepsOf(flow, "compute")) {
        if (!isEnvironment(value, "tx.origin") || !authorises(flow, value)) continue;
        context.report({
          at: node,
          message: "`tx.origin` decides who is allowed here, so any contract that the allowed account is lured into calling passes too. Check `msg.sender` instead."
        });
      }
    }
  }
});

// src/checks/detect/rules/security/unbounded-loop.ts
function overStorage({ contract, callable }, size) {
  const growth = uncappedGrowth(contract, size);
  const byOthers = growth.find(({ write }) => !isKeyedByCaller(write.place) || !isKeyedByCaller(size));
  const grower = (byOthers ?? growth[0])?.entry.callable;
  if (!grower) return void 0;
  const name = nameOfPlace({ ...size, label: size.label.replace(/\.length$/, "") });
  return {
    severity: !byOthers ? "info" : changesState(callable) ? "medium" : "low",
    message: `${nameOf(callable)} loops over ${name}, which ${byOthers ? "anyone" : "the caller"} can grow without limit through ${nameOf(grower)}, until it no longer fits in a block. Cap the size or work in pages.`
  };
}
function overArgument({ callable }, loop, size) {
  const array = wholeOf(size);
  if (array.kind !== "input" || !changesState(callable) || loop.frame.callable !== callable) return void 0;
  return {
    severity: "info",
    message: `${nameOf(callable)} loops over the caller's own \`${array.variable.name}\`, so too long an array makes only that call run out of gas. Cap its length if another contract relies on the call.`
  };
}
var unboundedLoop = defineRule({
  id: "unbounded-loop",
  group: "Gas attacks",
  severity: "medium",
  summary: "A loop runs over storage that others can grow without limit.",
  scenario: "An attacker adds entries until the loop needs more gas than a block holds. From then on the function always fails, and whatever depends on it is stuck.",
  remedy: "Cap the size where it grows, work through it in pages, or let each account do its own part.",
  exclusions: "Storage that only privileged accounts grow, or that has a cap; a loop that stops at a page size or on low gas. A caller's own array is only info, and a loop in a view function is low.",
  examples: {
    bad: `contract Club {
    address[] members;
    mapping(address => uint256) public points;

    function join() external {
        members.push(msg.sender);
    }

    function reward() external {
        for (uint256 i; i < members.length; i++) points[members[i]]++;
    }
}
`,
    good: `contract Club {
    address[] members;
    mapping(address => uint256) public points;

    function join() external {
        require(members.length < 100);
        members.push(msg.sender);
    }

    function reward() external {
        for (uint256 i; i < members.length; i++) points[members[i]]++;
    }
}
`
  },
  check(context) {
    const views = context.contracts.flatMap((contract) => entriesWith(contract, Trait.loopsOverState));
    for (const entry of /* @__PURE__ */ new Set([...transactionsIn(context, Trait.loops | Trait.deletesArray), ...views])) {
      const report = (site, found) => {
        const at = found && ownNodeOf(context, site);
        if (at) context.report({ at, ...found });
      };
      for (const loop of entry.flow.loops) {
        for (const size of unlimitedSizes(entry.flow, loop)) {
          report(
            loop,
            size.kind === "stored" ? overStorage(entry, size.place) : overArgument(entry, loop, size)
          );
        }
      }
      for (const write of arraysClearedIn(entry.flow))
        report(write, overStorage(entry, fieldPlace(write.place, "length")));
    }
  }
});

// src/solidity/analysis/signatures.ts
function isNeverZero(value) {
  if (value.kind === "constant") return value.value !== 0n;
  if (mayBe(value, "msg.sender") || isEnvironment(value, "this")) return true;
  const variable = value.kind === "stored" && isSingle(value.place) ? value.place.variable : void 0;
  if (!variable || !contractAround(variable.node)) return false;
  const setters = writesOf(variable).flatMap(({ callable }) => callable ?? []);
  const isSetAtOnce = variable.initialValue !== void 0 || setters.some(({ form }) => form === "constructor");
  return isSetAtOnce && setters.map((setter) => flowOf(setter)).every(
    (flow) => writesIn(flow).every((write) => {
      if (write.place.variable !== variable || isEnvironment(write.value, "msg.sender")) return true;
      return !explore(flow, { suppose: (each) => each === write.value ? FALSE : void 0 }).completes(
        write
      ) || Boolean(numberIn(write.value));
    })
  );
}
function zeroSignerRisk(flow, recovery) {
  const signer = recovery.value;
  const comparisons = partsOf(...flow.steps.flatMap(valuesIn)).filter(isComparison);
  const otherSidesOf = (value, ...operators) => comparisons.flatMap((each) => {
    const side = each.operands.findIndex(
      (operand) => alternativesOf(operand).some((option) => sameValue(option, value))
    );
    return (side >= 0 && isOperation(each, ...operators) ? each.operands[1 - side] : void 0) ?? [];
  });
  const isTestedForZero = (value) => otherSidesOf(value, "<", ">", "<=", ">=").length > 0 || otherSidesOf(value, "==", "!=").some((other) => numberIn(other) === 0n);
  if (isTestedForZero(signer)) return void 0;
  const expected = otherSidesOf(signer, "==", "!=");
  const doubtful = expected.filter((each) => !isNeverZero(each) && !isTestedForZero(each));
  if (expected.length > 0 && doubtful.length === 0) return void 0;
  if (expected.length > 0)
    return doubtful.every((each) => each.kind === "stored" && !each.at) ? "remote" : "real";
  const unlisted = explore(flow, {
    through: recovery,
    suppose: (each) => each.kind === "stored" && each.place.keys.includes(signer) ? FALSE : void 0
  });
  return unlisted.canSucceed ? "real" : "remote";
}

// src/checks/detect/rules/security/unchecked-ecrecover.ts
var uncheckedEcrecover = defineRule({
  id: "unchecked-ecrecover",
  group: "Security",
  severity: "medium",
  summary: "The result of `ecrecover` is not checked against zero.",
  scenario: "`ecrecover` returns the zero address for an invalid signature. Wherever the expected signer is zero too, because it is unset, burnt or chosen by the caller, any bytes pass as its signature.",
  remedy: "Require the result to be non-zero, or use a library that does.",
  exclusions: "A result that is compared with an address known not to be zero. It is low when the expected signer is fixed at deployment or looked up in a list.",
  examples: {
    bad: `contract Permits {
    function check(address owner, bytes32 digest, uint8 v, bytes32 r, bytes32 s) external pure {
        address signer = ecrecover(digest, v, r, s);
        require(signer == owner);
    }
}
`,
    good: `contract Permits {
    function check(address owner, bytes32 digest, uint8 v, bytes32 r, bytes32 s) external pure {
        address signer = ecrecover(digest, v, r, s);
        require(signer != address(0) && signer == owner);
    }
}
`
  },
  check(context) {
    for (const flow of outermostFlowsIn(context, Trait.recovers)) {
      for (const step of stepsOf(flow, "compute")) {
        const risk = isOperation(step.value, "ecrecover") ? zeroSignerRisk(flow, step) : void 0;
        const at = risk && ownNodeOf(context, step);
        if (!at) continue;
        context.report({
          at,
          severity: risk === "remote" ? "low" : "medium",
          message: `\`ecrecover\` returns the zero address for an invalid signature, and ${nameOf(flow.root)} does not rule that out, so any bytes pass where the expected signer is zero. Require the result to be non-zero.`
        });
      }
    }
  }
});

// src/checks/detect/rules/security/unchecked-lowlevel.ts
function isJudgedByItsEffect(call, flow) {
  return flow.steps.slice(call.index + 1).some((step) => {
    if (step.kind === "assume")
      return sendsEther(call) && partsOf(step.condition).some((part) => isOperation(part, ".balance"));
    return step.kind === "call" && !sendsEther(call) && sameValue(step.target, call.target) && usesResult(flow, step, "outcome");
  });
}
function isLowLevel(call, flow) {
  if (call.syntax === "low-level") return call.method !== "send" && call.method !== "transfer";
  if (call.syntax === "typed" || call.method === "staticcall" || call.method === "create") return false;
  return !isPrecompile(call) && !usesResult(flow, call, "returned") && !isJudgedByItsEffect(call, flow);
}
var uncheckedLowlevel = defineRule({
  id: "unchecked-lowlevel",
  group: "Security",
  severity: "medium",
  summary: "The result of a low-level call is ignored.",
  scenario: "`call`, `delegatecall` and `staticcall` return `false` instead of reverting. The function carries on as though the call had worked, and the Ether or the action is lost.",
  remedy: "Require the result, or handle the failure.",
  exclusions: "A result that is tested, stored, logged or returned. In assembly, a `staticcall` or a call that is judged by what it returned or did.",
  examples: {
    bad: `contract Payer {
    function pay(address to) external payable {
        to.call{value: msg.value}("");
    }
}
`,
    good: `contract Payer {
    function pay(address to) external payable {
        (bool ok, ) = to.call{value: msg.value}("");
        require(ok);
    }
}
`
  },
  check(context) {
    for (const flow of flowsNear(context, Trait.catches | Trait.probes)) {
      for (const { call, at } of droppedResults(flow, "outcome", isLowLevel)) {
        context.report({
          at,
          message: `${nameOfCall(call)} returns \`false\` when it fails, and ${nameOf(flow.root)} carries on without looking. Require the result, or handle the failure.`
        });
      }
    }
  }
});

// src/checks/detect/rules/security/unchecked-send.ts
var isSend = ({ method }) => method === "send";
var uncheckedSend = defineRule({
  id: "unchecked-send",
  group: "Security",
  severity: "medium",
  summary: "The result of `send` is ignored.",
  scenario: "`send` returns `false` instead of reverting. The books say that the recipient was paid, and the Ether stays in the contract.",
  remedy: "Require the result, or record the amount as still owed.",
  examples: {
    bad: `contract Payer {
    function pay(address payable to) external payable {
        to.send(msg.value);
    }
}
`,
    good: `contract Payer {
    function pay(address payable to) external payable {
        (bool ok, ) = to.call{value: msg.value}("");
        require(ok);
    }
}
`
  },
  check(context) {
    for (const flow of flowsNear(context, Trait.pays)) {
      for (const { call, at } of droppedResults(flow, "outcome", isSend)) {
        context.report({
          at,
          message: `${nameOfCall(call)} returns \`false\` when the payment fails, and ${nameOf(flow.root)} carries on as if it had been made. Require the result, or record the amount as still owed.`
        });
      }
    }
  }
});

// src/checks/detect/rules/security/unchecked-transfer.ts
function alwaysReturnsTrue({ flow }) {
  return stepsOf(flow, "end").every(({ values }) => numberIn(values[0]) === 1n);
}
function isTokenTransfer(call, flow) {
  if (call.syntax === "low-level") {
    return usesResult(flow, call, "outcome") && (tokenArguments(call, "transfer") ?? tokenArguments(call, "transferFrom")) !== void 0;
  }
  const { name = "", declaration } = call;
  if (call.syntax !== "typed" || !/^transfer(From)?$/.test(name)) return false;
  if (declaration?.kind !== "callable")
    return call.arguments.length > 1 && !/721|1155|NFT/i.test(typeKey(targetTypeOf(call)));
  return abiTypes(declaration.returns) === "bool" && !implementationsOf(call)?.every(alwaysReturnsTrue);
}
var uncheckedTransfer = defineRule({
  id: "unchecked-transfer",
  group: "Security",
  severity: "high",
  summary: "The result of a token's `transfer` or `transferFrom` is ignored.",
  scenario: "Some ERC-20 tokens return `false` instead of reverting. A deposit is then credited though no tokens arrived.",
  remedy: "Use a `safeTransfer` wrapper, which also copes with tokens that return nothing, or require the result.",
  exclusions: "A function that is declared to return nothing, as in ERC-721, and a stored token whose code is in the project and can only return `true`.",
  examples: {
    bad: `interface IERC20 {
    function transferFrom(address from, address to, uint256 amount) external returns (bool);
}

contract Bank {
    mapping(address => uint256) public deposits;

    function deposit(IERC20 token, uint256 amount) external {
        deposits[msg.sender] += amount;
        token.transferFrom(msg.sender, address(this), amount);
    }
}
`,
    good: `interface IERC20 {
    function transferFrom(address from, address to, uint256 amount) external returns (bool);
}

contract Bank {
    mapping(address => uint256) public deposits;

    function deposit(IERC20 token, uint256 amount) external {
        deposits[msg.sender] += amount;
        require(token.transferFrom(msg.sender, address(this), amount));
    }
}
`
  },
  check(context) {
    for (const flow of flowsNear(context, Trait.calls)) {
      for (const { call, at } of droppedResults(flow, "returned", isTokenTransfer)) {
        context.report({
          at,
          message: `${nameOfCall(call)} may return \`false\` instead of reverting, and ${nameOf(flow.root)} carries on as if the tokens had moved. Use a \`safeTransfer\` wrapper, or require the result.`
        });
      }
    }
  }
});

// src/checks/detect/rules/security/uninitialized-state.ts
function mayBeSetElsewhere(contract, { visibility }) {
  const heirs = heirsOf(contract);
  if (visibility !== "private" && !heirs.some(isComplete))
    return !(contract.form === "contract" && !hasAllBases(contract));
  return heirs.some(
    (heir) => functionsOf(heir).some((callable) => ownTraitsOf(callable) & (Trait.delegates | Trait.writesFixedSlot))
  );
}
var uninitializedState = defineRule({
  id: "uninitialized-state",
  group: "Security",
  severity: "high",
  summary: "A state variable is read but never set.",
  scenario: "It is always zero or empty: Ether goes to the zero address, a check never passes, or a rate wipes out every amount.",
  remedy: "Set it in the constructor or an initializer. If zero is meant, make it a constant.",
  exclusions: "A variable that an heir could still set, and any in a contract that writes slots in assembly or runs other code by `delegatecall`. It is medium in an abstract contract that nothing inherits.",
  examples: {
    bad: `contract Tips {
    address payable treasury;

    function tip() external payable {
        treasury.transfer(msg.value);
    }
}
`,
    good: `contract Tips {
    address payable treasury = payable(msg.sender);

    function tip() external payable {
        treasury.transfer(msg.value);
    }
}
`
  },
  check({ contracts, report }) {
    for (const contract of contracts) {
      for (const variable of contract.variables) {
        if (!occupiesStorage(variable) || variable.initialValue) continue;
        const uses = usesOf(variable);
        const reader = uses.find(({ callable }) => callable)?.callable;
        if (!reader || uses.some(({ kind }) => kind !== "read") || mayBeSetElsewhere(contract, variable))
          continue;
        report({
          at: variable.node,
          severity: heirsOf(contract).some(({ form }) => form === "contract") ? "high" : "medium",
          message: `\`${variable.name}\` is never set, so ${nameOf(reader)} always reads it as zero or empty. Set it, or make it a constant if that is meant.`
        });
      }
    }
  }
});

// src/solidity/analysis/takeover.ts
var INITIALIZER = /^_*((re)?init(iali[sz]e\w*|[A-Z_\d]\w*)?|set[uU]p|\w+_init)$/;
function conditionsIn(flow) {
  return stepsOf(flow, "assume").map(({ condition }) => condition);
}
function guardedBy(contract, { place }) {
  const isHolder = (value) => {
    const bare = withoutMasks(value);
    return bare.kind === "stored" && overlaps(bare.place, place);
  };
  const isCheck = (part) => isOperation(part, "==", "!=") && part.operands.some(isHolder) && part.operands.some((each) => mayBe(each, "msg.sender"));
  return transactionsOf(contract).find(({ flow }) => partsOf(...conditionsIn(flow)).some(isCheck))?.callable;
}
function asksNothing(flow) {
  const price = ~(Source.input | Source.sender | Source.origin | Source.path | Source.loop);
  const isPaid = flow.steps.some(
    (step) => step.kind === "call" || step.kind === "write" && comesFrom(step.value, Source.msgValue)
  );
  return !isPaid && !conditionsIn(flow).some((condition) => comesFrom(condition, price));
}
function isSetting({ place, value }) {
  if (place.isTransient || comesFrom(value, Source.storage)) return false;
  return isSingle(place) || numberIn(value) === 1n && place.keys.some((key) => !comesFrom(key, Source.hash));
}
function takeoverThrough(entry) {
  const { contract, callable, flow } = entry;
  const isInitializer = INITIALIZER.test(callable.name);
  if (!isInitializer && !asksNothing(flow)) return [];
  const all = writesIn(flow);
  const candidates = all.filter(
    (write) => all.findLast(({ place }) => place.cell === write.place.cell) === write && isSetting(write)
  ).filter(
    (write) => isInitializer || isSingle(write.place) && comesFrom(write.value, Source.input | Source.sender)
  ).filter((write) => !isLockWrite(flow, write) && explore(flow, afterWrites(flow, all)).completes(write)).filter((write) => isOpenToAll(entry, write)).map((write) => ({ entry, write, guarded: guardedBy(contract, write) }));
  const found = candidates.find(({ guarded }) => guarded) ?? (isInitializer ? candidates[0] : void 0);
  return found ? [found] : [];
}
function takeoversIn(contract) {
  const initializers = entryPointsOf(contract).filter(
    ({ name }) => contract.form !== "library" && INITIALIZER.test(name)
  );
  const entries = [
    ...initializers.map((callable) => entryOf(callable, contract)),
    ...transactionsOf(contract, Trait.storesAccount)
  ];
  return [...new Set(entries)].flatMap(takeoverThrough);
}

// src/checks/detect/rules/security/unprotected-initializer.ts
var unprotectedInitializer = defineRule({
  id: "unprotected-initializer",
  group: "Security",
  severity: "high",
  summary: "Anyone can run an initializer again, or make themselves the owner.",
  scenario: "The function that sets a contract up has neither an access check nor a flag that lets it run only once. An attacker calls it after deployment and becomes the owner.",
  remedy: "Let it run only once, as an `initializer` modifier does, or restrict who may call it.",
  exclusions: "A function that shuts out a second call by any means, and one that sets up an entry of a mapping, such as a pool.",
  slitherIds: ["unprotected-upgrade"],
  examples: {
    bad: `contract Vault {
    address public owner;

    function initialize(address first) external {
        owner = first;
    }
}
`,
    good: `contract Vault {
    address public owner;

    function initialize(address first) external {
        require(owner == address(0));
        owner = first;
    }
}
`
  },
  check({ contracts, isReported, report }) {
    for (const contract of contracts) {
      for (const { entry, write, guarded } of takeoversIn(contract)) {
        const consequence = guarded ? `, which decides who may call ${nameOf(guarded)}` : "";
        report({
          at: isReported(entry.callable.node) ? entry.callable.node : contract.node,
          message: `Anyone can call ${nameOf(entry.callable)} at any time and set ${nameOfPlace(write.place)}${consequence}. Let it run only once, or restrict who may call it.`
        });
      }
    }
  }
});

// src/solidity/analysis/randomness.ts
var CALENDAR = /* @__PURE__ */ new Set([7n, 12n, 24n, 60n, 365n]);
var LARGEST_DIE = 1000n;
var isClock = (value) => isEnvironment(value, "block.timestamp") || isEnvironment(value, "block.number");
function isNoise(value) {
  return comesFrom(value, Source.block) && partsOf(value).some(
    (part) => isOperation(part, "blockhash") || isEnvironment(part, "block.prevrandao") || isEnvironment(part, "block.difficulty")
  );
}
function isScrambled(value) {
  return isNoise(value) || partsOf(value).some((part) => isOperation(part, "hash") && comesFrom(part, Source.block));
}
function isUsedAsKey(flow, value) {
  return flow.steps.some((step) => "place" in step && step.place.keys.includes(value));
}
function isCount(value) {
  if (value.kind !== "stored") return comesFrom(value, Source.input) || isOperation(value, ".length");
  const { label, variable } = value.place;
  const isCounted = ({ access }) => {
    const change = parentOf(access);
    return (change?.type === "UnaryOperation" || change?.type === "BinaryOperation") && /^\+[+=]$/.test(change.operator);
  };
  return label.endsWith(".length") || variable !== void 0 && writesOf(variable).some(isCounted);
}
function isDieRoll(flow, value) {
  const [dividend, divisor] = isOperation(value, "%") ? value.operands : [];
  if (!dividend || !divisor || !comesFrom(dividend, Source.block)) return false;
  if (isScrambled(dividend)) return true;
  const isRawClock = isClock(dividend) || isOperation(dividend, "+", "^", "*") && dividend.operands.some(isClock);
  const sides = numberIn(divisor);
  if (!isRawClock) return false;
  if (sides !== void 0)
    return sides <= LARGEST_DIE && !CALENDAR.has(sides) && sides % 60n !== 0n && !isRounding(flow, value);
  return !isRounding(flow, value) && (isCount(divisor) || isUsedAsKey(flow, value));
}
function isRounding(flow, remainder) {
  return partsOf(...flow.steps.flatMap(valuesIn)).some(
    (part) => isOperation(part, "-") && part.operands[1] === remainder
  );
}
function isTakenAsNumber({ node }) {
  const parent = parentOf(node);
  return parent?.type === "FunctionCall" && isElementary(typeOf(parent), /^u?int/);
}
function isDrawn(flow, step) {
  const { value } = step;
  const isHash = isOperation(value, "hash") && comesFrom(value, Source.block) && isTakenAsNumber(step);
  if (!isHash && !(isOperation(value, "/") && isNoise(value))) return false;
  const conditions = partsOf(...stepsOf(flow, "assume").map(({ condition }) => condition));
  const settles = conditions.some(
    (part) => isComparison(part) && !comesFrom(part, Source.signer) && partsOf(part).includes(value)
  );
  const isId = influencesOn(
    ...flow.steps.flatMap((each) => "place" in each ? each.place.keys : [])
  ).includes(value);
  return !isId && (settles || isNoise(value) && partsOf(...flow.steps.flatMap(valuesIn)).includes(value));
}
function drawsIn(flow) {
  const steps = stepsOf(flow, "compute").filter(({ value }) => comesFrom(value, Source.block));
  const all = steps.filter(({ value }) => isDieRoll(flow, value));
  const rolls = all.filter(
    (roll) => !all.some((other) => other !== roll && partsOf(roll.value).includes(other.value))
  );
  const rolled = new Set(partsOf(...all.map(({ value }) => value)));
  return [...rolls, ...steps.filter((step) => !rolled.has(step.value) && isDrawn(flow, step))];
}

// src/checks/detect/rules/security/weak-prng.ts
var weakPrng = defineRule({
  id: "weak-prng",
  group: "Security",
  severity: "high",
  summary: "A random number is drawn from block data.",
  scenario: "A contract in the same block computes the same number and plays only when it wins. The block's proposer can also steer it.",
  remedy: "Use a verifiable random function, or a commit and reveal scheme.",
  exclusions: "Calendar arithmetic and truncation, such as `block.timestamp % 1 days` or `% 2**32`, and a hash used only as an id.",
  examples: {
    bad: `contract Raffle {
    function winner(uint256 tickets) external view returns (uint256) {
        return uint256(keccak256(abi.encode(block.timestamp, block.prevrandao))) % tickets;
    }
}
`,
    good: `interface IRandomness {
    function wordFor(uint256 request) external view returns (uint256);
}

contract Raffle {
    function winner(IRandomness source, uint256 request, uint256 tickets) external view returns (uint256) {
        return source.wordFor(request) % tickets;
    }
}
`
  },
  check(context) {
    for (const step of outermostFlowsIn(context, Trait.usesBlock).flatMap(drawsIn)) {
      const at = ownNodeOf(context, step);
      if (!at) continue;
      context.report({
        at,
        message: `\`${excerptOf(at)}\` draws a random number from block data, which any contract in the same block can work out and the proposer can steer. Use a verifiable random function, or commit and reveal.`
      });
    }
  }
});

// src/checks/detect/rules/security/index.ts
var securityRules = [
  gasGriefing,
  returnBomb,
  fixedGasTransfer,
  unboundedLoop,
  pushPaymentLoop,
  reentrancyEth,
  reentrancyNoEth,
  uncheckedLowlevel,
  uncheckedSend,
  uncheckedTransfer,
  txOrigin,
  controlledDelegatecall,
  arbitrarySendEth,
  arbitrarySendErc20,
  suicidal,
  unprotectedInitializer,
  msgValueLoop,
  delegatecallLoop,
  encodePackedCollision,
  weakPrng,
  uncheckedEcrecover,
  staleOraclePrice,
  divideBeforeMultiply,
  uninitializedState,
  lockedEther,
  rtlo,
  lostStorageWrite,
  noOpFunction,
  guardRemoved,
  interfaceChanged
];

// src/checks/detect/rules/tests/test-functions.ts
function isTestFunction(callable) {
  const isInContract = /^(contract|abstract)$/.test(contractAround(callable.node)?.form ?? "");
  return isInContract && isEntryPoint(callable) && !!callable.body && /^(test|invariant|statefulFuzz)/.test(callable.name);
}
function calledName({ expression }) {
  const callee = expression.type === "NameValueExpression" ? expression.expression : expression;
  if (callee.type === "Identifier") return callee.name;
  return callee.type === "MemberAccess" ? callee.memberName : "";
}
function isCheatcode({ expression }) {
  if (expression.type !== "MemberAccess") return false;
  const typeName = variableAt(expression.expression)?.node.typeName;
  const names = [expression.expression, ...typeName ? [typeName] : []].map(canonicalText);
  return names.some((name) => /^(vm|vmsafe|hevm|cheats|cheatcodes|console2?)$/i.test(name));
}

// src/checks/detect/rules/tests/dangling-expect-revert.ts
var isExpectRevert = (call) => isCheatcode(call) && /^expect(Partial)?Revert$/.test(calledName(call));
function mayRevert2(node) {
  return findAll(node, "FunctionCall", "InlineAssemblyStatement").some((each) => {
    if (each.type !== "FunctionCall" || isBuiltinCall(each, "require", "revert", "assert")) return true;
    if (/^(deployCode|assert\w*Call$)/.test(calledName(each))) return true;
    if (isCheatcode(each)) return false;
    return !/^assert[A-Z]/.test(calledName(each)) && !/^(builtin|conversion|construction|event)$/.test(calleeOf(each).kind);
  });
}
function followers(node) {
  const parent = parentOf(node);
  if (!parent || parent.type === "FunctionDefinition") return [];
  const siblings = parent.type === "Block" ? parent.statements.map(asNode) : [];
  const later = siblings.slice(siblings.indexOf(node) + 1);
  const end = later.findIndex(({ type }) => type === "ReturnStatement");
  if (end >= 0) return later.slice(0, end + 1);
  return [...later, ...LOOPS.some((type) => type === parent.type) ? [parent] : [], ...followers(parent)];
}
function problemWith(call) {
  for (const next of followers(call)) {
    if (mayRevert2(next)) return void 0;
    const expression = next.type === "ExpressionStatement" ? next.expression : void 0;
    if (expression?.type === "FunctionCall" && isExpectRevert(expression))
      return "Another `expectRevert` comes before any call";
  }
  return "No call follows";
}
var danglingExpectRevert = defineRule({
  id: "dangling-expect-revert",
  group: "Tests",
  severity: "medium",
  appliesTo: "test",
  summary: "`vm.expectRevert` is not followed by a call that could revert.",
  scenario: "It applies to the next call only. Written after the call, it does not test the revert that it describes.",
  remedy: "Put it directly before the call that should revert.",
  exclusions: "A helper or a modifier that sets the expectation for its caller.",
  examples: {
    bad: `
      contract VaultTest is Test {
          Vault vault = new Vault();

          function test_rejectsZero() public {
              vault.deposit(0);
              vm.expectRevert();
          }
      }`,
    good: `
      contract VaultTest is Test {
          Vault vault = new Vault();

          function test_rejectsZero() public {
              vm.expectRevert();
              vault.deposit(0);
          }
      }`
  },
  check({ callables, report }) {
    for (const { body, name } of callables.filter(isTestFunction)) {
      for (const call of findAll(body, "FunctionCall").filter(isExpectRevert)) {
        const problem = problemWith(call);
        if (problem === void 0) continue;
        report({
          at: call,
          message: `${problem}, so this expectation in \`${name}\` tests nothing. Put it directly before the call that should revert.`
        });
      }
    }
  }
});

// src/checks/detect/rules/tests/tautological-assertion.ts
var OPERATORS = {
  assertEq: "==",
  assertEqDecimal: "==",
  assertApproxEqAbs: "==",
  assertApproxEqRel: "==",
  assertNotEq: "!=",
  assertGe: ">=",
  assertLe: "<=",
  assertGt: ">",
  assertLt: "<"
};
function literalValue(node) {
  const isLiteral = findAll(node, "Identifier").every(({ name }) => name === "address");
  return isLiteral ? constantValue(node) : void 0;
}
function isRepeatable(node) {
  const hasStep = findAll(node, "UnaryOperation").some(
    ({ operator }) => operator === "++" || operator === "--"
  );
  return !hasStep && findAll(node, "FunctionCall").every((call) => {
    const callee = calleeOf(call);
    if (callee.kind === "builtin") return callee.name !== "gasleft" && callee.receiver === void 0;
    const declared = callee.kind === "internal" ? callee.callable : callee.kind === "external" ? callee.declaration : void 0;
    return declared ? declared.kind === "variable" || !changesState(declared) : callee.kind === "conversion";
  });
}
function whyItHolds(operator, left, right) {
  const [a, b] = [literalValue(left), literalValue(right)];
  if (a !== void 0 && b !== void 0)
    return fold(operator, [a, b]) === 1n ? "it compares two literals" : void 0;
  const isReflexive = ["==", ">=", "<="].includes(operator);
  if (isReflexive && canonicalText(left) === canonicalText(right) && isRepeatable(left)) {
    return `it compares \`${excerptOf(left)}\` with itself`;
  }
  const above = operator === ">=" && b === 0n ? left : operator === "<=" && a === 0n ? right : void 0;
  return above && isElementary(typeOf(above), /^uint/) ? `\`${excerptOf(above)}\` is unsigned and never below zero` : void 0;
}
function whyItPasses(call) {
  const name = calledName(call);
  const [first, second] = call.arguments.map(withoutParentheses);
  if (!first || !/^(assert|require$)/.test(name)) return void 0;
  const operator = OPERATORS[name];
  if (operator) return second && whyItHolds(operator, first, second);
  if (name === "assertFalse") return literalValue(first) === 0n ? "its condition is always false" : void 0;
  if (!/^(assert|assertTrue|require)$/.test(name)) return void 0;
  if (literalValue(first) === 1n)
    return enclosing(call, "TryStatement") ? void 0 : "its condition is always true";
  return first.type === "BinaryOperation" ? whyItHolds(first.operator, first.left, first.right) : void 0;
}
var tautologicalAssertion = defineRule({
  id: "tautological-assertion",
  group: "Tests",
  severity: "medium",
  appliesTo: "test",
  summary: "An assertion holds whatever the code under test does.",
  scenario: "The test looks as if it checks something and cannot fail. It is usually a slip of copy and paste.",
  remedy: "Compare what the code did with what it should have done.",
  exclusions: "A comparison with a named constant or of two calls that may change state, and `assertTrue(true)` marking a branch of a `try`.",
  examples: {
    bad: `
      contract VaultTest is Test {
          function test_deposit() public {
              uint256 shares = new Vault().deposit(100);
              assertEq(shares, shares);
          }
      }`,
    good: `
      contract VaultTest is Test {
          function test_deposit() public {
              uint256 shares = new Vault().deposit(100);
              assertEq(shares, 100);
          }
      }`
  },
  check({ file, report }) {
    for (const call of file.nodes("FunctionCall")) {
      const reason = whyItPasses(call);
      if (reason === void 0) continue;
      report({
        at: call,
        message: `This \`${calledName(call)}\` cannot fail: ${reason}. Compare what the code did with what it should have done.`
      });
    }
  }
});

// src/checks/detect/rules/tests/test-fail-prefix.ts
var testFailPrefix = defineRule({
  id: "test-fail-prefix",
  group: "Tests",
  severity: "low",
  appliesTo: "test",
  summary: "A test is named `testFail\u2026`, which passes on any revert.",
  scenario: "A revert for the wrong reason, even in the test's own arrangements, makes it pass. Forge 1.0 and later refuse to run it.",
  remedy: "Rename it, and put `vm.expectRevert` with the expected error before the call.",
  examples: {
    bad: `
      contract VaultTest is Test {
          Vault vault = new Vault();

          function testFail_zero() public {
              vault.deposit(0);
          }
      }`,
    good: `
      contract VaultTest is Test {
          Vault vault = new Vault();

          function test_RevertWhen_zero() public {
              vm.expectRevert(Vault.ZeroAmount.selector);
              vault.deposit(0);
          }
      }`
  },
  check({ callables, report }) {
    for (const { name, node } of callables.filter(isTestFunction)) {
      if (!name.startsWith("testFail")) continue;
      report({
        at: node,
        message: `\`${name}\` passes on any revert, and current Forge refuses to run it. Rename it and use \`vm.expectRevert\` with the expected error.`
      });
    }
  }
});

// src/checks/detect/rules/tests/test-without-assertion.ts
var ASSERTS = /^_*(assert|expect|fail$)/;
var MEASURES = /^(snap|gasleft$)|GasSnapshot|SnapshotGas|MeasuringGas|GasMetering/;
var MEANT_TO_PASS = /not?_?revert|smoke|succe(ed|ss)/i;
var BENCHMARK = /(^|_|test)(gas|bench)(?!less)|Gas(?!less)|Bench/;
var ARRANGES = /^(deal\w*|hoax|startHoax|changePrank|skip|rewind|bound|makeAddr\w*|makeAccount|assume\w*|deployCode\w*|log\w*)$/;
function isTestCode(callable, file) {
  const own = fileOf(callable.node);
  return own === file || isTestFile(own);
}
function checksSomething(callable, file) {
  const reverts = findAll(callable.body, "RevertStatement", "AssemblyCall").some(
    (node) => node.type === "RevertStatement" || /^(revert|invalid)$/.test(node.functionName)
  );
  if (!callable.body || reverts) return true;
  return findAll(callable.body, "FunctionCall").some((call) => {
    const [callee, name] = [calleeOf(call), calledName(call)];
    if (ASSERTS.test(name) || MEASURES.test(name) || isBuiltinCall(call, "require", "revert")) return true;
    if (callee.kind === "unknown")
      return call.expression.type === "Identifier" && !ARRANGES.test(name) && !/^[A-Z]/.test(name);
    if (callee.kind === "pointer") return true;
    const helper = callee.kind === "external" && callee.declaration?.kind === "callable" ? callee.declaration : void 0;
    return helper !== void 0 && belongsToHelper(helper, file);
  });
}
function belongsToHelper({ node }, file) {
  const owner = contractAround(node);
  return owner !== void 0 && (owner.file === file || isTestFile(owner.file)) && makesAssertions(owner);
}
var makesAssertions = memoize(
  (contract) => findAll(contract.node, "FunctionCall").some((call) => /^(assert[A-Z]|expect)/.test(calledName(call)))
);
function runsCheck(entry, file) {
  const owner = contractAround(entry.node);
  return (owner ? heirsOf(owner) : [void 0]).flatMap((heir) => [...reachedFrom(entry, heir)]).some((callable) => isTestCode(callable, file) && checksSomething(callable, file));
}
var testWithoutAssertion = defineRule({
  id: "test-without-assertion",
  group: "Tests",
  severity: "low",
  appliesTo: "test",
  summary: "A test checks nothing, so it passes whatever the code returns or stores.",
  scenario: "It counts towards coverage and fails only on a revert, so a wrong result goes unnoticed.",
  remedy: "Assert the result or the new state. If not reverting is the whole point, say so in its name, as in `test_deposit_succeeds`.",
  exclusions: "A test that asserts, expects or requires something through a helper or a modifier, a gas benchmark, a skipped test, and one that calls a helper from a missing import.",
  examples: {
    bad: `
      contract CounterTest is Test {
          Counter counter = new Counter();

          function test_increment() public {
              counter.increment();
          }
      }`,
    good: `
      contract CounterTest is Test {
          Counter counter = new Counter();

          function test_increment() public {
              counter.increment();
              assertEq(counter.count(), 1);
          }
      }`
  },
  check({ file, callables, report }) {
    for (const test of callables.filter(isTestFunction)) {
      const { name, node, body, returns, modifiers } = test;
      if (name.startsWith("testFail") || returns.length > 0 || /^invariant_?(call_?summary|log)/i.test(name))
        continue;
      if (MEANT_TO_PASS.test(name) || BENCHMARK.test(`${contractAround(node)?.name ?? ""}_${name}`)) continue;
      const isSkipped = findAll(body, "FunctionCall").some(
        (call) => isCheatcode(call) && calledName(call) === "skip"
      );
      if (isSkipped || modifiers.some((each) => !modifierOf(each, void 0)) || runsCheck(test, file))
        continue;
      report({
        at: node,
        message: `\`${name}\` asserts and expects nothing, so it passes unless a call reverts. Assert the result or the new state.`
      });
    }
  }
});

// src/checks/detect/rules/tests/index.ts
var testRules = [
  testWithoutAssertion,
  tautologicalAssertion,
  danglingExpectRevert,
  testFailPrefix
];

// src/checks/detect/catalog.ts
var detectors = [...securityRules, ...gasRules, ...qualityRules, ...testRules];
function listRules() {
  return [...detectors, ...layoutRules, ...proofRules, ...specRules];
}

export {
  constableStates,
  immutableStates,
  detectors,
  listRules
};
