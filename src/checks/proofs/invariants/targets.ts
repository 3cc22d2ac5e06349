// Chooses an invariant campaign's targets and senders by Forge's rules, quirks included.
import { FunctionFragment, type JsonFragment } from "ethers/abi";
import { CHEATCODES, CONSOLE, CREATE2_FACTORY, SVM } from "../../../forge/probe/addresses.js";
import type { Code } from "../../../symbolic/evm/code.js";
import { accountAt } from "../../../symbolic/evm/world.js";
import { Model } from "../../../symbolic/terms/model.js";
import type { TestState } from "../cheatcodes/state.js";
import type { PoolClient } from "../explore/pool-client.js";
import type { ContractQuery, KnownContract, Target } from "../jobs.js";
import type { CampaignSettings } from "./settings.js";

interface Targeted {
  /** One address may be called through several ABIs. */
  contracts: KnownContract[];
  /** If there are any, they are all that is called, whatever is excluded. */
  chosen: string[];
  excluded: string[];
}

const RESERVED = /^(test|invariant|statefulFuzz|fixture|table)|^(setUp|afterInvariant|beforeTestSetup)$/i;
const NEVER_SENDERS = [0n, CHEATCODES, CONSOLE, CREATE2_FACTORY];
const NEVER_TARGETS = [CHEATCODES, CONSOLE, CREATE2_FACTORY, SVM];

const selectorOf = (fragment: JsonFragment): string => FunctionFragment.from(fragment).selector;
const functionsOf = ({ abi }: KnownContract): JsonFragment[] => abi.filter(({ type }) => type === "function");
const changesState = ({ stateMutability = "" }: JsonFragment): boolean =>
  !/^(view|pure)$/.test(stateMutability);

function targetsAt(address: bigint, { contracts, chosen, excluded }: Targeted): Target[] {
  const isCalled = (fragment: JsonFragment): boolean =>
    chosen.length > 0
      ? chosen.includes(selectorOf(fragment))
      : changesState(fragment) && !excluded.includes(selectorOf(fragment));
  return contracts.flatMap((contract) =>
    functionsOf(contract)
      .filter(isCalled)
      .map((fragment) => ({ address, contract: contract.id, fragment })),
  );
}

export class Campaign {
  targets: Target[] = [];
  /** An address that the test names as a target, though its ABI is not known. */
  unidentified: bigint | undefined;
  /** A selector that the settings name and its contract lacks, for which Forge refuses the campaign. */
  straySelector: string | undefined;
  /** Contracts such as clones, which would be targets if their ABIs were known. Forge leaves them out too. */
  readonly unnamed: bigint[] = [];
  /** Empty when anyone who is not excluded may call. */
  readonly senders: bigint[];
  readonly excludedSenders: bigint[];
  /** The selectors of each artifact that is a target, by its id. */
  private readonly wanted = new Map<string, string[]>();
  private readonly unwanted = new Set<string>();
  private readonly identified = new WeakMap<Code, Promise<KnownContract | undefined>>();

  private constructor(
    private readonly settings: CampaignSettings,
    private readonly start: TestState,
    private readonly pool: PoolClient,
  ) {
    this.excludedSenders = [...settings.excludeSenders.map(BigInt), ...NEVER_SENDERS];
    this.senders = settings.targetSenders.map(BigInt).filter((each) => !this.excludedSenders.includes(each));
  }

  static async of(
    settings: CampaignSettings,
    start: TestState,
    tester: bigint,
    pool: PoolClient,
  ): Promise<Campaign> {
    const campaign = new Campaign(settings, start, pool);
    await campaign.readArtifacts();
    campaign.targets = [...(await campaign.targeted(tester))].flatMap(([address, each]) =>
      targetsAt(address, each),
    );
    return campaign;
  }

  private async find(query: ContractQuery): Promise<KnownContract | undefined> {
    const found = await this.pool.ask("contract", query);
    return "problem" in found ? undefined : found;
  }

  private contractAt({ world }: TestState, address: bigint): Promise<KnownContract | undefined> {
    const { code } = accountAt(world, address);
    const found = this.identified.get(code) ?? this.find({ code: new Model().hexOf(code.bytes) });
    this.identified.set(code, found);
    return found;
  }

  private async readArtifacts(): Promise<void> {
    const { targetArtifactSelectors, excludeArtifacts, targetArtifacts } = this.settings;
    const idOf = async (name: string): Promise<string> => (await this.find({ name }))?.id ?? name;
    for (const [name, selectors] of targetArtifactSelectors) {
      const id = await idOf(name);
      this.wanted.set(id, [...(this.wanted.get(id) ?? []), ...selectors]);
    }
    for (const name of excludeArtifacts) this.unwanted.add(await idOf(name));
    for (const name of targetArtifacts) {
      const contract = await this.find({ name });
      // With nothing left of the list, every artifact is wanted again.
      if (contract && functionsOf(contract).some(changesState) && !this.unwanted.has(contract.id))
        this.wanted.set(contract.id, this.wanted.get(contract.id) ?? []);
    }
  }

  private allows({ id }: KnownContract): boolean {
    return (this.wanted.size === 0 || this.wanted.has(id)) && !this.unwanted.has(id);
  }

  private async targeted(tester: bigint): Promise<Map<bigint, Targeted>> {
    const { settings, start } = this;
    const [selected, excluded] = [
      settings.targetContracts.map(BigInt),
      settings.excludeContracts.map(BigInt),
    ];
    const named = [
      ...selected,
      ...settings.targetSelectors.flatMap(([address, each]) => (each.length > 0 ? BigInt(address) : [])),
    ];
    const deployed = new Map<bigint, KnownContract>();
    for (const address of new Set([...start.extension.touched, ...named])) {
      const contract = NEVER_TARGETS.includes(address) ? undefined : await this.contractAt(start, address);
      const isLeftOut = selected.length > 0 || excluded.includes(address) || NEVER_TARGETS.includes(address);
      if (contract) deployed.set(address, contract);
      else if (!isLeftOut && accountAt(start.world, address).code.bytes.length > 0)
        this.unnamed.push(address);
    }

    const targeted = new Map<bigint, Targeted>();
    for (const [address, contract] of deployed) {
      const isSelected = selected.includes(address);
      const isOpen =
        (isSelected || selected.length === 0) && !excluded.includes(address) && this.allows(contract);
      if (address === tester ? isSelected : isOpen)
        targeted.set(address, { contracts: [contract], chosen: [], excluded: [] });
    }
    const interfaces = new Map<bigint, KnownContract[]>();
    for (const [address, names] of settings.targetInterfaces) {
      for (const name of names) {
        const contract = await this.find({ name });
        if (contract) interfaces.set(BigInt(address), [...(interfaces.get(BigInt(address)) ?? []), contract]);
      }
    }
    for (const [address, contracts] of interfaces)
      targeted.set(address, { contracts, chosen: [], excluded: [] });

    // Naming a selector makes its contract a target, even where it is named to be left out.
    const list = (as: "chosen" | "excluded", address: bigint, selectors: readonly string[]): void => {
      const contract = deployed.get(address);
      if (selectors.length > 0 && contract && !targeted.has(address))
        targeted.set(address, { contracts: [contract], chosen: [], excluded: [] });
      const declared = targeted.get(address)?.contracts.flatMap(functionsOf).map(selectorOf);
      this.straySelector ??= declared && selectors.find((selector) => !declared.includes(selector));
      targeted.get(address)?.[as].push(...selectors);
    };
    for (const [address, { id }] of deployed) list("chosen", address, this.wanted.get(id) ?? []);
    for (const [address, selectors] of settings.targetSelectors) list("chosen", BigInt(address), selectors);
    for (const [address, selectors] of settings.excludeSelectors)
      list("excluded", BigInt(address), selectors);
    const own = targeted.get(tester);
    const reserved = own?.contracts.flatMap(functionsOf).filter(({ name = "" }) => RESERVED.test(name));
    own?.excluded.push(...(reserved ?? []).map(selectorOf));
    this.unidentified = named.find((address) => !targeted.has(address) && !deployed.has(address));
    return targeted;
  }

  /** The contracts that calls have created or reached and `setUp` had not, unless the test lists its targets. */
  newcomersIn({ extension, world }: TestState): bigint[] {
    if (this.settings.targetContracts.length > 0) return [];
    const isNew = (address: bigint): boolean =>
      accountAt(world, address).code.bytes.length > 0 &&
      !NEVER_TARGETS.includes(address) &&
      !(
        this.start.extension.touched.includes(address) &&
        accountAt(this.start.world, address).code.bytes.length > 0
      );
    return extension.touched.filter(isNew).sort((a, b) => (a < b ? -1 : 1));
  }

  async targetsIn(state: TestState): Promise<Target[]> {
    const added: Target[] = [];
    for (const address of this.newcomersIn(state)) {
      const contract = await this.contractAt(state, address);
      const chosen = (contract && this.wanted.get(contract.id)) ?? [];
      if (contract && (chosen.length > 0 || this.allows(contract)))
        added.push(...targetsAt(address, { contracts: [contract], chosen, excluded: [] }));
    }
    return [...this.targets, ...added];
  }
}
