import type { Rule } from "../../rule.js";
import { cacheArrayLength } from "./cache-array-length.js";
import { calldataParameter } from "./calldata-parameter.js";
import { constableStates } from "./constable-states.js";
import { costlyLoop } from "./costly-loop.js";
import { customErrors } from "./custom-errors.js";
import { immutableStates } from "./immutable-states.js";
import { narrowLoopCounter } from "./narrow-loop-counter.js";
import { redundantDefaultInit } from "./redundant-default-init.js";
import { repeatedStorageRead } from "./repeated-storage-read.js";
import { storagePacking } from "./storage-packing.js";
import { storageReadInLoop } from "./storage-read-in-loop.js";
import { uncheckedIncrement } from "./unchecked-increment.js";

export const gasRules: Rule[] = [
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
  uncheckedIncrement,
];
