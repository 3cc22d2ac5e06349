// The API for custom rules, described in docs/custom-rules.md.

export { insertAfter, insertBefore, replace } from "./checks/detect/replacements.js";
export { defineRule } from "./checks/detect/rule.js";
export type {
  ComparisonContext,
  FileVersions,
  Replacement,
  Rule,
  RuleContext,
  RuleDefinition,
  Violation,
} from "./checks/detect/rule.js";
export type { RuleDescription, RuleExamples } from "./checks/findings/description.js";
export type { Severity } from "./report/schema.js";

export { abiSignature } from "./solidity/abi.js";
export { childrenOf, enclosing, findAll, parentOf, rootOf, withoutParentheses } from "./solidity/ast.js";
export type { Node, NodeOf, NodeType } from "./solidity/ast.js";
export { calleeOf, type Callee } from "./solidity/callees.js";
export { constantValue } from "./solidity/constants.js";
export { callableAround, changesState, contractAround, isEntryPoint } from "./solidity/declarations.js";
export type { Callable, Contract, Declaration, Variable } from "./solidity/declarations.js";
export { typeOf } from "./solidity/expression-types.js";
export {
  entryPointsOf,
  functionsOf,
  derivedContractsOf as heirsOf,
  linearize,
  stateVariablesOf,
} from "./solidity/inheritance.js";
export { referencesOf, variableAt } from "./solidity/names.js";
export type { Program } from "./solidity/program.js";
export { reachedFrom } from "./solidity/reach.js";
export { canonicalText, excerptOf, textOf, type SourceFile, type Span } from "./solidity/source-file.js";
export { declarationOf, declaredType, isElementary, type Type } from "./solidity/types.js";
export { usesOf, writesOf, type Use } from "./solidity/uses.js";

export { effectsOf, type Effects } from "./solidity/effects.js";
export { Trait, traitsOf } from "./solidity/traits.js";

export { entriesWith, entryOf, transactionsOf, type Entry } from "./solidity/flow/entries.js";
export { flowAcrossContracts, flowOf } from "./solidity/flow/flow.js";
export {
  STEP_KINDS,
  conditionsBefore,
  conditionsIn,
  dominates,
  isInLoop,
  loopsRepeating,
  sitesOf,
  sitesSharedWith,
  stepsLeadingTo,
  stepsOf,
  valuesIn,
} from "./solidity/flow/steps.js";
export type { CallStep, Flow, Frame, Loop, Site, Step, StepOf } from "./solidity/flow/steps.js";

export {
  FALSE,
  Source,
  TRUE,
  comesFrom,
  constant,
  isEnvironment,
  isOperation,
  numberIn,
} from "./solidity/flow/values.js";
export type { Value, ValueOf } from "./solidity/flow/values.js";
export {
  alternativesOf,
  influencesOn,
  mayBe,
  partsOf,
  quantitiesIn,
  samePlace,
  sameValue,
  shareQuantity,
  storedIn,
  wholeOf,
  withoutMasks,
} from "./solidity/flow/inspect.js";
export { isComparison } from "./solidity/flow/judge.js";
export { isSingle, nameOfPlace, overlaps, type Place } from "./solidity/flow/places.js";

export { explore, exploreFreely, type Exploration, type Scenario } from "./solidity/flow/explore.js";
export {
  exploreAsOutsider,
  exploreAsRelayer,
  isFullySeen,
  isOpenToAll,
  whoMayCall,
} from "./solidity/guards/access.js";
export {
  chooserOf,
  isAppointed,
  isChosenByAnyone,
  isNamedByCaller,
  type Chooser,
} from "./solidity/guards/choosers.js";
export { isLockWrite, locksIn } from "./solidity/guards/locks.js";
export { openRelayTo } from "./solidity/guards/relays.js";
export { afterWrites, runsOnlyOnce, writesIn } from "./solidity/guards/state.js";
export { effectsIn } from "./solidity/guards/switches.js";

export { implementationsOf } from "./solidity/analysis/callee.js";
export { controlOf, type Control } from "./solidity/analysis/control.js";
export {
  droppedResults,
  exploreFailure,
  exploreSuccess,
  isResultOf,
  toleratesFailure,
  usesResult,
} from "./solidity/analysis/failure.js";
export { isOwnBalance, sendsEther, tokenArguments } from "./solidity/analysis/payments.js";

export {
  entryFlowsIn,
  firstOwn,
  flowsIn,
  nameOf,
  nameOfCall,
  outermostFlowsIn,
  outermostNodeOf,
  ownNodeOf,
  transactionsIn,
} from "./checks/detect/rules/security/reporting.js";
export {
  findingsOf,
  testRule,
  type RuleCase,
  type RuleCases,
  type Sources,
} from "./checks/detect/rule-tester.js";
