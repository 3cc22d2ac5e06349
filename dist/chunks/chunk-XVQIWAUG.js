import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  groupBy
} from "./chunk-5UHZWB6T.js";
import {
  plural
} from "./chunk-MBBPYVND.js";

// src/checks/costly-lines.ts
var MOST_LINES = 3;
var WEIGHTS = { product: 12, loop: 3, fork: 1 };
var FEW_FORKS = 4;
var WORDS = {
  product: (count) => `multiplies or divides unknowns (${plural(count, "time")})`,
  loop: (count) => `loops an unknown number of times (${plural(count, "fork")})`,
  fork: (count) => `splits the paths (${plural(count, "fork")})`
};
var isAboutTime = (reason) => /time(d out| budget)/.test(reason);
function costlyLines(costs, lineAt, remedies) {
  const placed = costs.flatMap(({ kind, code, pcs, count }) => {
    const line = pcs.map((pc) => lineAt(code, pc)).find((each) => each !== void 0);
    return line === void 0 ? [] : { kind, line, count };
  });
  return [...groupBy(placed, ({ kind, line }) => `${kind} ${line}`).values()].flatMap(
    ([first, ...rest]) => first ? { ...first, count: rest.reduce((total, { count }) => total + count, first.count) } : []
  ).filter(({ kind, count }) => kind !== "fork" || count >= FEW_FORKS).sort((a, b) => b.count * WEIGHTS[b.kind] - a.count * WEIGHTS[a.kind]).slice(0, MOST_LINES).map(({ kind, line, count }, index, shown) => {
    const isFirstOfKind = shown.findIndex((each) => each.kind === kind) === index;
    return `\`${line}\` ${WORDS[kind](count)}.${isFirstOfKind ? ` ${remedies[kind]}` : ""}`;
  });
}

export {
  isAboutTime,
  costlyLines
};
