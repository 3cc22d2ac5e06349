import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  dominates,
  effectsOf,
  flowOf,
  stepsOf,
  whoMayCall
} from "./chunks/chunk-6LLQW3VT.js";
import {
  usesOf,
  writesOf
} from "./chunks/chunk-OMCJS3U5.js";
import {
  calleeOf,
  reachedFrom,
  typeOf
} from "./chunks/chunk-IS5T7ZAI.js";
import {
  defineRule,
  insertAfter,
  insertBefore,
  replace
} from "./chunks/chunk-FWSGBQ5Y.js";
import {
  abiSignature,
  constantValue,
  declaredType,
  entryPointsOf,
  functionsOf,
  heirsOf,
  linearize,
  referencesOf,
  stateVariablesOf,
  variableAt
} from "./chunks/chunk-VO3RDUUE.js";
import {
  callableAround,
  changesState,
  contractAround,
  isEntryPoint,
  textOf
} from "./chunks/chunk-R644BEK4.js";
import {
  childrenOf,
  enclosing,
  findAll,
  parentOf
} from "./chunks/chunk-5KWNWU3C.js";
import "./chunks/chunk-LZQXQOPJ.js";
export {
  abiSignature,
  callableAround,
  calleeOf,
  changesState,
  childrenOf,
  constantValue,
  contractAround,
  declaredType,
  defineRule,
  dominates,
  effectsOf,
  enclosing,
  entryPointsOf,
  findAll,
  flowOf,
  functionsOf,
  heirsOf,
  insertAfter,
  insertBefore,
  isEntryPoint,
  linearize,
  parentOf,
  reachedFrom,
  referencesOf,
  replace,
  stateVariablesOf,
  stepsOf,
  textOf,
  typeOf,
  usesOf,
  variableAt,
  whoMayCall,
  writesOf
};
