// The contracts of a scene as accounts: each at an unknown address of its own, in any state.
import { ADDRESS, UINT256 } from "../../../cvl/meaning/types.js";
import { remembered, scalar, unknownTerm, type Scalar } from "../../../cvl/meaning/values.js";
import { runtimeCode } from "../../../symbolic/deployment.js";
import { Code } from "../../../symbolic/evm/code.js";
import { Store } from "../../../symbolic/evm/store.js";
import {
  ADDRESS_BITS,
  accountAt,
  withAccount,
  type Account,
  type World,
} from "../../../symbolic/evm/world.js";
import { atMost, differs, eq, lt } from "../../../symbolic/terms/compare.js";
import { wordOf } from "../../../symbolic/terms/integer.js";
import { all, ite } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { ZERO, constant, symbol } from "../../../symbolic/terms/term.js";
import type { Contract, Scene, Space } from "../scene/scene.js";
import type { Leaf } from "./layout.js";
import type { Link } from "./links.js";
import { Storage, type Meaning } from "./storage.js";

export const SPACES = ["storage", "transient"] as const;
/** Past the precompiles. */
const LOWEST_ADDRESS = constant(1 << 16);
export const CODE_SIZE_BITS = 16;
const BALANCE = "balance";

export const codeSizeIn = (world: World, address: Term): Term => world.outsideCodeSize?.(address) ?? ZERO;

export const withCodeSize = (world: World, owner: Term, size: Term): World => ({
  ...world,
  outsideCodeSize: (address) => ite(eq(address, owner), size, codeSizeIn(world, address)),
});

export class Accounts {
  /** True of the addresses in every run. */
  readonly facts: Term[] = [];
  /** Every address whose balance was looked at, on any path. */
  readonly payers = new Set<Term>();
  /** By `Contract.name`. A constructor replaces them. */
  readonly immutables = new Map<string, Term>();
  private readonly ownMeanings = new Map<string, Meaning>([
    [BALANCE, { label: "nativeBalances[]", keys: [ADDRESS], type: UINT256 }],
  ]);

  constructor(
    readonly contracts: Scene["contracts"],
    readonly links: readonly Link[],
  ) {
    const addresses = contracts.map(this.addressOf);
    for (const [index, contract] of contracts.entries()) {
      const address = this.addressOf(contract);
      this.facts.push(
        atMost(LOWEST_ADDRESS, address),
        ...addresses.slice(0, index).map((other) => differs(other, address)),
      );
      for (const { name, type } of contract.immutables) {
        const key = `${contract.name}.${name}`;
        this.ownMeanings.set(key, { label: key, keys: [], type });
        this.immutables.set(
          key,
          this.linked(contract, { path: name, keys: [] }, wordOf(unknownTerm(type, key, []))),
        );
      }
    }
  }

  readonly addressOf = ({ name, address, isLibrary }: Contract): Term =>
    isLibrary ? constant(address) : symbol(`address of ${name}`, ADDRESS_BITS);

  valueOf(contract: Contract): Scalar {
    return { ...scalar(this.addressOf(contract), ADDRESS), contract: contract.name };
  }

  /** The contract that the engine keeps at an address. */
  at(address: bigint): Contract {
    const contract = this.contracts.find((each) => each.address === address);
    if (!contract) throw new Error(`No contract is at ${address}.`);
    return contract;
  }

  readonly storageOf = remembered((contract: Contract): Record<Space, Storage> => ({
    storage: new Storage(contract, "storage", (leaf, otherwise) => this.linked(contract, leaf, otherwise)),
    transient: new Storage(contract, "transient", (_, otherwise) => otherwise),
  }));

  /** What a variable holds, given what it would without links. A link at one key comes before one at any. */
  linked(contract: Contract, { path, keys }: Pick<Leaf, "path" | "keys">, otherwise: Term): Term {
    const words = keys.map(({ word }) => word);
    const openness = (link: Link): number => link.keys.filter((key) => key === undefined).length;
    return this.links
      .filter((link) => link.owner === contract && link.path === path)
      .sort((a, b) => openness(b) - openness(a))
      .reduce((rest, link) => {
        const target = link.targets
          .map((each) => (typeof each === "bigint" ? constant(each) : this.addressOf(each)))
          .reduce((others, each, index) =>
            ite(symbol(`link ${index} of ${contract.name}.${path}`, 1, words), each, others),
          );
        return ite(
          all(
            link.keys.flatMap((key, index) =>
              key === undefined ? [] : eq(words[index] ?? ZERO, constant(key)),
            ),
          ),
          target,
          rest,
        );
      }, otherwise);
  }

  /** What an unknown of the starting state stands for. */
  meaningOf(name: string): (Meaning & { contract?: Contract }) | undefined {
    for (const contract of this.contracts) {
      const meaning = SPACES.map((space) => this.storageOf(contract)[space].meanings.get(name)).find(Boolean);
      if (meaning) return { ...meaning, contract };
    }
    return this.ownMeanings.get(name);
  }

  codeOf({ name, runtime, immutables }: Contract): Code {
    const values = immutables.map((each) => ({
      starts: each.starts,
      value: this.immutables.get(`${name}.${each.name}`) ?? ZERO,
    }));
    return new Code(runtimeCode({ code: runtime.hex, immutables: values }));
  }

  private balances(initial: (address: Term) => Term): Store {
    return new Store(remembered(initial), (address, balance) => (this.payers.add(address), balance));
  }

  private codeSizeAt(address: Term): Term {
    return this.contracts.reduce(
      (rest, contract) =>
        ite(eq(address, this.addressOf(contract)), constant(contract.runtime.hex.length / 2), rest),
      ite(eq(address, ZERO), ZERO, symbol("codesize", CODE_SIZE_BITS, [address])),
    );
  }

  anyWorld(): World {
    const accounts = this.contracts.map((contract): [bigint, Account] => {
      const { storage, transient } = this.storageOf(contract);
      return [
        contract.address,
        {
          ...{
            code: this.codeOf(contract),
            nonce: 1n,
            storage: storage.unknown(""),
            transient: transient.unknown(""),
          },
          ...{ alias: this.addressOf(contract), isArbitrary: true },
          isDeclared: (slot) =>
            SPACES.some((space) => this.storageOf(contract)[space].leavesAt(slot)?.length),
        },
      ];
    });
    return {
      accounts: new Map(accounts),
      balances: this.balances((address) => symbol(BALANCE, 256, [address])),
      outsideCodeSize: (address) => this.codeSizeAt(address),
    };
  }

  emptied(world: World, contracts: readonly Contract[], spaces: readonly Space[] = SPACES): World {
    return contracts.reduce(
      (next, contract) =>
        withAccount(
          next,
          contract.address,
          Object.fromEntries(spaces.map((space) => [space, this.storageOf(contract)[space].empty()])),
        ),
      world,
    );
  }

  /** Any storage and any balances, but that `spared` keeps its storage and loses no ether. */
  havocked(world: World, era: string, spared?: Contract): World {
    let next = world;
    for (const contract of this.contracts.filter((each) => each !== spared)) {
      const { storage, transient } = this.storageOf(contract);
      next = withAccount(next, contract.address, {
        storage: storage.unknown(era),
        transient: transient.unknown(era),
      });
    }
    const balances = this.balances((address) => symbol(`${era}${BALANCE}`, 256, [address]));
    if (!spared) return { ...next, balances };
    const address = this.addressOf(spared);
    const [before, after] = [world.balances.read(address), balances.read(address)];
    return { ...next, balances: balances.write(address, ite(lt(after, before), before, after)) };
  }

  readonly either = (condition: Term, a: World, b: World): World => {
    if (a === b) return a;
    const accounts = this.contracts.map((contract): [bigint, Account] => {
      const [first, second] = [accountAt(a, contract.address), accountAt(b, contract.address)];
      const merged = (space: Space): Store =>
        this.storageOf(contract)[space].either(condition, first[space], second[space]);
      return [
        contract.address,
        first === second ? first : { ...first, storage: merged("storage"), transient: merged("transient") },
      ];
    });
    const balances =
      a.balances === b.balances
        ? a.balances
        : this.balances((address) => ite(condition, a.balances.read(address), b.balances.read(address)));
    const outsideCodeSize =
      a.outsideCodeSize === b.outsideCodeSize
        ? a.outsideCodeSize
        : remembered((address: Term) => ite(condition, codeSizeIn(a, address), codeSizeIn(b, address)));
    return { ...a, accounts: new Map(accounts), balances, outsideCodeSize };
  };
}
