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
export { childrenOf, enclosing, findAll, parentOf } from "./solidity/ast.js";
export type { Node, NodeOf, NodeType } from "./solidity/ast.js";
export { calleeOf, type Callee } from "./solidity/callees.js";
export { constantValue } from "./solidity/constants.js";
export { callableAround, changesState, contractAround, isEntryPoint } from "./solidity/declarations.js";
export type { Callable, Contract, Declaration, Variable } from "./solidity/declarations.js";
export { typeOf } from "./solidity/expression-types.js";
export { entryPointsOf, functionsOf, heirsOf, linearize, stateVariablesOf } from "./solidity/inheritance.js";
export { referencesOf, variableAt } from "./solidity/names.js";
export type { Program } from "./solidity/program.js";
export { reachedFrom } from "./solidity/reach.js";
export { textOf, type SourceFile, type Span } from "./solidity/source-file.js";
export { declaredType, type Type } from "./solidity/types.js";
export { usesOf, writesOf, type Use } from "./solidity/uses.js";

export { effectsOf, type Effects } from "./solidity/effects.js";
export { flowOf } from "./solidity/flow/flow.js";
export { dominates, stepsOf, type Flow, type Step } from "./solidity/flow/steps.js";
export { whoMayCall } from "./solidity/guards/access.js";
