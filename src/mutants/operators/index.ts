import type { Operator } from "../mutant.js";
import { arithmetic, bitwise, logical, assignment } from "./binary.js";
import { cast } from "./cast.js";
import { comparison } from "./comparison.js";
import { condition } from "./condition.js";
import { delegatecall } from "./delegatecall.js";
import { emitRemoval, statementRemoval, modifierRemoval } from "./removals.js";
import { literal } from "./literal.js";
import { statementRevert } from "./statement-revert.js";
import { swapOperands } from "./swap-operands.js";
import { unary } from "./unary.js";
import { yul } from "./yul.js";

/** Those whose survivors tell a reviewer the most come first. */
export const OPERATORS: readonly Operator[] = [
  modifierRemoval,
  statementRemoval,
  emitRemoval,
  delegatecall,
  condition,
  logical,
  comparison,
  assignment,
  arithmetic,
  unary,
  bitwise,
  yul,
  swapOperands,
  literal,
  cast,
  statementRevert,
];
