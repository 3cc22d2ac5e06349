import { contractAround, type Declaration } from "../../../solidity/declarations.js";
import { onBothSides, type Sides } from "../job.js";
import { childrenOf, footprintOf, textOf } from "./footprint.js";
import type { Subject } from "./subject.js";

const nameOf = (declaration: Declaration): string =>
  [contractAround(declaration.node)?.name, declaration.name].filter(Boolean).join(".");

/** What a difference comes from, as words that fit the function, such as "new in `Token`". Undefined where there is nothing to name. */
export function causeOf(pair: Sides<Subject>): string | undefined {
  const { before, after } = pair;
  if (before.isAbsent) return `new in \`${after.contract?.name ?? ""}\``;
  if (after.isAbsent) return `gone from \`${after.contract?.name ?? ""}\``;
  const reached = onBothSides((side) => [...footprintOf(pair[side])]);
  const texts = onBothSides((side) => new Set(reached[side].map(textOf)));
  const known = new Set(reached.before.map(nameOf));
  // What is newly reached comes from an edit to something that both sides reach.
  const edited = reached.after.filter((each) => known.has(nameOf(each)) && !texts.before.has(textOf(each)));
  const names = [...new Set(edited.map(nameOf))].sort().map((name) => `\`${name}\``);
  return names.length === 0 || childrenOf(after).length > 0
    ? undefined
    : `changed by the edit to ${new Intl.ListFormat("en-GB").format(names)}`;
}
