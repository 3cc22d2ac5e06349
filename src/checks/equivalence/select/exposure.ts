// What a function can see that well-typed Solidity does not show.
import { findAll } from "../../../solidity/ast.js";
import { canonicalText } from "../../../solidity/source-file.js";
import { onBothSides, type Sides } from "../job.js";
import { nodesOf } from "./footprint.js";
import type { Subject } from "./subject.js";

const USES_MEMORY =
  /\b(mload|mstore8?|mcopy|msize|returndatasize|keccak256|\w+copy|log\d|create2?|\w*call(code)?|return|stop|selfdestruct) \(/;
const MEASURES_CALLDATA = /\bcalldatasize \(|\bmsg \. data\b/;
const READS_CALLDATA = /\bcalldata(load|size|copy) \(|\bmsg \. data\b/;

function exposureOf(subjects: readonly Subject[]): Subject["exposure"] {
  const blocks = subjects.flatMap(nodesOf).flatMap((node) => findAll(node, "InlineAssemblyStatement"));
  // Assembly can also make a pointer of a number, which Solidity then follows.
  const hasPointers = subjects.flatMap(nodesOf).some((node) => /\bmemory\b/.test(canonicalText(node)));
  if (blocks.length === 0) return undefined;
  return hasPointers || blocks.some((block) => USES_MEMORY.test(canonicalText(block))) ? "memory" : "bits";
}

/** Both sides must be called in the same way, so each is given what either can see. */
export function withExposure(pair: Sides<Subject>): Sides<Subject> {
  const exposure = exposureOf([pair.before, pair.after]);
  const text = [pair.before, pair.after].flatMap(nodesOf).map(canonicalText).join("\n");
  const sees = { answer: /\breturndata(size|copy) \(/.test(text), selector: /\bmsg \. sig\b/.test(text) };
  return onBothSides((side) => ({ ...pair[side], exposure, sees }));
}

export const readsCalldata = (subject: Subject): boolean =>
  nodesOf(subject).some((node) => READS_CALLDATA.test(canonicalText(node)));

export const measuresCalldata = (subject: Subject): boolean =>
  nodesOf(subject).some((node) => MEASURES_CALLDATA.test(canonicalText(node)));
