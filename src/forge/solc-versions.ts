import satisfies from "semver/functions/satisfies.js";

/** The patch releases of each series that are on npm with standard JSON, up to the newest the pinned Forge knows. */
const SERIES = [
  { minor: 8, first: 0, last: 35 },
  { minor: 7, first: 0, last: 6 },
  { minor: 6, first: 0, last: 12 },
  { minor: 5, first: 0, last: 17 },
  { minor: 4, first: 11, last: 26 },
];

const NEWEST_FIRST = SERIES.flatMap(({ minor, first, last }) =>
  Array.from({ length: last - first + 1 }, (_, index) => `0.${minor}.${last - index}`),
);

/** Solidity allows `>=0.6.0<0.9.0` and Forge prints `>=0.6.0, <0.9.0`; semver takes neither. */
function toRange(requirement: string): string {
  return requirement.replaceAll(",", " ").replaceAll(/(\d)([<>^~=])/g, "$1 $2");
}

export function pragmasIn(source: string): string[] {
  const code = source.replaceAll(/"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\//g, "");
  return [...code.matchAll(/\bpragma\s+solidity\s+([^;]+);/g)].map(([, requirement = ""]) => requirement);
}

export const meets = (version: string, requirement: string): boolean =>
  satisfies(version, toRange(requirement));

/** Few versions, and recent ones, that between them meet every requirement that can be met. */
export function versionsFor(requirements: readonly string[]): string[] {
  let open = [...new Set((requirements.length > 0 ? requirements : ["*"]).map(toRange))];
  const named = open.flatMap((range) => range.match(/0\.8\.\d+/g) ?? []);
  const candidates = [...new Set([...NEWEST_FIRST, ...named])];
  const chosen: string[] = [];
  for (;;) {
    const met = candidates.map((version) => open.filter((range) => satisfies(version, range)).length);
    const most = Math.max(...met);
    const best = candidates[met.indexOf(most)];
    if (most === 0 || best === undefined) return chosen;
    chosen.push(best);
    open = open.filter((range) => !satisfies(best, range));
  }
}
