import type { Change } from "../../change/change.js";
import type { Contract } from "../../solidity/declarations.js";
import { customTag } from "../../solidity/storage/tags.js";
import type { Sides } from "./versions.js";

/** The code that a proxy runs today, and the code that would replace it. */
export interface Upgrade {
  from: Contract;
  to: Contract;
}

/** The share of member names that two contracts must have in common to be one contract under two names. */
const ALIKE = 0.5;
const BOILERPLATE = /^(constructor|initialize|_authorizeUpgrade|__gap|receive|fallback|owner|onlyOwner)$/;

function likeness(a: Contract, b: Contract): number {
  const names = ({ members }: Contract): Set<string> =>
    new Set(members.map(({ name }) => name).filter((name) => !BOILERPLATE.test(name)));
  const [left, right] = [names(a), names(b)];
  const common = [...left].filter((name) => right.has(name)).length;
  return (2 * common) / (left.size + right.size || 1);
}

/** Follows each contract of the base to the head, through moved files and new names. */
export function pairContracts({ files }: Change, contracts: Sides<readonly Contract[]>): Upgrade[] {
  const headPaths = new Map(files.map(({ basePath, path }) => [basePath, path]));
  const sameFile = ({ from, to }: Upgrade): boolean =>
    (headPaths.get(from.file.path) ?? from.file.path) === to.file.path;
  const [departed, arrived] = [new Set(contracts.base), new Set(contracts.head)];
  const upgrades: Upgrade[] = [];
  const take = (candidates: Upgrade[]): void => {
    for (const { from, to } of candidates) {
      if (departed.has(from) && arrived.delete(to) && departed.delete(from)) upgrades.push({ from, to });
    }
  };
  const open = (accepts: (upgrade: Upgrade) => boolean): Upgrade[] =>
    [...departed]
      .flatMap((from) => [...arrived].map((to) => ({ from, to })).filter(accepts))
      .map((upgrade) => ({ upgrade, score: likeness(upgrade.from, upgrade.to) }))
      .sort((a, b) => b.score - a.score)
      .map(({ upgrade }) => upgrade);

  const byId = new Map(contracts.head.map((to) => [`${to.file.path}:${to.name}`, to]));
  take(
    contracts.base.flatMap((from) => {
      const to = byId.get(`${headPaths.get(from.file.path) ?? from.file.path}:${from.name}`);
      return to ? { from, to } : [];
    }),
  );
  take(open(({ from, to }) => from.name === to.name));
  take(open(({ from, to }) => from.form === to.form && likeness(from, to) >= ALIKE));
  take(open(({ from, to }) => from.form === to.form && stem(from) === stem(to)));
  take(open((upgrade) => upgrade.from.form === upgrade.to.form && sameFile(upgrade)));
  return upgrades;
}

/** A name without its version: `VaultV2` and `Vault` have one stem. */
function stem({ name }: Contract): string {
  return name.replace(/_?[vV]?\d+(_\d+)*$/, "");
}

/** What `@custom:oz-upgrades-from` names: `Name` or `path:Name`. */
export function declaredPredecessor(contract: Contract): string | undefined {
  return customTag(contract.node, "oz-upgrades-from");
}

export function contractsNamed(reference: string, contracts: readonly Contract[]): Contract[] {
  return contracts.filter(
    ({ name, file }) => name === reference || `/${file.path}:${name}`.endsWith(`/${reference}`),
  );
}
