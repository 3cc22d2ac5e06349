import type { Contract } from "../../solidity/declarations.js";
import { derivedContractsOf } from "../../solidity/inheritance.js";
import type { Program } from "../../solidity/program.js";
import { isUnder } from "../../support/paths.js";
import type { CheckContext } from "../check.js";
import { pathFilter } from "../findings/settings.js";
import { idMatcher } from "../ids.js";
import type { SideName } from "../sides/side.js";
import { annotatedStructs } from "./namespaces.js";
import { contractsNamed, declaredPredecessor, pairContracts, type Upgrade } from "./pair-contracts.js";
import { isUpgradeable } from "../../solidity/storage/upgradeable.js";
import type { Sides } from "./versions.js";

export interface GuardedUpgrade extends Upgrade {
  /** The head, where one change adds both a contract and the one that replaces it. */
  fromSide: SideName;
  /** False where only its namespaces are meant to outlive it, as with a library. */
  hasLastingVariables: boolean;
}

const idOf = ({ file, name }: Contract): string => `${file.path}:${name}`;

/** Decides which contracts the check guards. */
export class GuardedContracts {
  private readonly isListed: (id: string) => boolean;
  private readonly isIgnored: (id: string) => boolean;
  private readonly isAllowed: (path: string) => boolean;
  private readonly contracts: Sides<Contract[]>;
  private readonly upgrades: Upgrade[];

  constructor(
    private readonly context: CheckContext,
    readonly programs: Sides<Program>,
  ) {
    const { change, config, project } = context;
    this.isListed = idMatcher(project, config.layout.upgradeable);
    this.isIgnored = idMatcher(project, config.layout.ignore);
    this.isAllowed = pathFilter(config, project);
    const own = ({ contracts }: Program): Contract[] =>
      contracts.filter(
        (each) => each.form !== "interface" && (this.isOwn(each) || this.isListed(idOf(each))),
      );
    this.contracts = { base: own(programs.base), head: own(programs.head) };
    this.upgrades = pairContracts(change, this.contracts);
  }

  private isOwn({ file }: Contract): boolean {
    const { project } = this.context;
    return isUnder(project, file.path) && file.program.workspace.roleOf(project, file.path) === "production";
  }

  private isExcluded(contract: Contract): boolean {
    return this.isIgnored(idOf(contract)) || !this.isAllowed(contract.file.path);
  }

  private isProxied(contract: Contract): boolean {
    return contract.form !== "library" && (this.isListed(idOf(contract)) || isUpgradeable(contract));
  }

  private isGuarded(contract: Contract): boolean {
    return !this.isExcluded(contract) && (this.isProxied(contract) || annotatedStructs(contract).length > 0);
  }

  /** The guarded contracts of one side. */
  on(side: SideName): Contract[] {
    return this.contracts[side].filter((contract) => this.isGuarded(contract));
  }

  /** Those with no counterpart on the other side. */
  unpaired(side: SideName): Contract[] {
    const paired = new Set(this.upgrades.flatMap(({ from, to }) => [from, to]));
    return this.on(side).filter((contract) => !paired.has(contract));
  }

  /** The same contract on both sides. An abstract one is left to its derived contracts, where it has any. */
  private continued(): Upgrade[] {
    const guarded = this.upgrades.filter(
      ({ from, to }) => !this.isExcluded(to) && (this.isGuarded(from) || this.isGuarded(to)),
    );
    const predecessors = new Map(guarded.map(({ from, to }) => [to, from]));
    const isCovered = ({ from, to }: Upgrade): boolean =>
      derivedContractsOf(to).some(
        (derived) =>
          derived !== to && derivedContractsOf(from).some((old) => old === predecessors.get(derived)),
      );
    return guarded.filter((upgrade) => upgrade.to.form !== "abstract" || !isCovered(upgrade));
  }

  /** Contracts that newly name another as the version that they replace. `from` is missing if it was not found. */
  declared(): { from: Contract | undefined; to: Contract; reference: string }[] {
    return this.on("head").flatMap((to) => {
      const reference = declaredPredecessor(to);
      const before = this.upgrades.find((upgrade) => upgrade.to === to)?.from;
      if (reference === undefined || (before && declaredPredecessor(before) === reference)) return [];
      const [from] = [this.programs.base, this.programs.head].flatMap(({ contracts }) =>
        contractsNamed(reference, contracts).filter((each) => each !== to),
      );
      return from && from === before ? [] : { from, to, reference };
    });
  }

  all(): GuardedUpgrade[] {
    const declared = this.declared().flatMap(({ from, to }) => (from ? { from, to } : []));
    return [...this.continued(), ...declared].map(({ from, to }) => ({
      from,
      to,
      fromSide: from.file.program === this.programs.base ? "base" : "head",
      hasLastingVariables: this.isProxied(from) || this.isProxied(to),
    }));
  }

  /** The globs of `layout.upgradeable` that guard nothing. */
  idleGlobs(): string[] {
    const { config, project } = this.context;
    const ids = [...this.contracts.base, ...this.contracts.head].map(idOf);
    return config.layout.upgradeable.filter((glob) => !ids.some(idMatcher(project, [glob])));
  }
}
