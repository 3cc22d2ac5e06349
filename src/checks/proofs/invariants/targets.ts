import { FunctionFragment, Interface, type JsonFragment } from "ethers/abi";
import type { Bytecode, Catalogue, CatalogueEntry } from "../../../forge/catalogue.js";
import { CHEATCODES, CONSOLE, CREATE2_FACTORY } from "../../../forge/probe/addresses.js";
import type { StartState } from "../../../forge/probe/start-state.js";

/** A function that an invariant campaign may call. */
export interface Target {
  address: bigint;
  /** The id of the contract whose ABI it comes from. */
  contract: string;
  fragment: JsonFragment;
}

export interface Campaign {
  targets: Target[];
  /** An address that the test names as a target, though its ABI is not known. */
  unidentified?: bigint;
  /** Empty when anyone who is not excluded may call. */
  senders: bigint[];
  excludedSenders: bigint[];
  /** The contracts that become targets if a call creates one. */
  creatable: { contract: string; runtime: Bytecode; fragments: JsonFragment[] }[];
}

const settings = new Interface([
  "function targetContracts() returns (address[])",
  "function excludeContracts() returns (address[])",
  "function targetSenders() returns (address[])",
  "function excludeSenders() returns (address[])",
  "function targetArtifacts() returns (string[])",
  "function excludeArtifacts() returns (string[])",
  "function targetArtifactSelectors() returns ((string, bytes4[])[])",
  "function targetSelectors() returns ((address, bytes4[])[])",
  "function excludeSelectors() returns ((address, bytes4[])[])",
  "function targetInterfaces() returns ((address, string[])[])",
]);
const GETTERS = settings.fragments.map((fragment) => fragment.format("sighash"));

/** What to ask a test contract, in the order in which `campaignOf` reads the answers. */
export const CAMPAIGN_QUESTIONS = GETTERS.map((getter) => settings.encodeFunctionData(getter));

const RESERVED = /^(test|invariant|statefulFuzz|fixture|table)|^(setUp|afterInvariant|beforeTestSetup)$/;

/** As for Forge, a getter that is missing, reverts or returns something else sets nothing. */
function answerTo<Row>({ answers }: StartState, name: string): Row[] {
  try {
    const answer = answers[GETTERS.indexOf(`${name}()`)] ?? "0x";
    return [...(settings.decodeFunctionResult(name, answer)[0] as Row[])];
  } catch {
    return [];
  }
}

const selectorOf = (fragment: JsonFragment): string => FunctionFragment.from(fragment).selector;
const changesState = ({ stateMutability }: JsonFragment): boolean =>
  !/^(view|pure)$/.test(stateMutability ?? "");

interface ArtifactFilter {
  withSelectors: CatalogueEntry[];
  allows: (contract: CatalogueEntry) => boolean;
}

function artifactFilter(start: StartState, catalogue: Catalogue): ArtifactFilter {
  const artifacts = (names: string[]): CatalogueEntry[] =>
    names.flatMap((name) => catalogue.named(name) ?? []);
  const withSelectors = artifacts(answerTo<[string]>(start, "targetArtifactSelectors").map(([name]) => name));
  const wanted = [...artifacts(answerTo(start, "targetArtifacts")), ...withSelectors];
  const unwanted = artifacts(answerTo(start, "excludeArtifacts"));
  return {
    withSelectors,
    allows: (contract) => (wanted.length === 0 || wanted.includes(contract)) && !unwanted.includes(contract),
  };
}

/** Those whose init code lies within the code of a contract that the targets may call. */
function creatableBy(start: StartState, catalogue: Catalogue): Campaign["creatable"] {
  const { allows } = artifactFilter(start, catalogue);
  const others = [...start.accounts].flatMap(([address, { code }]) =>
    address === start.address ? [] : code,
  );
  return catalogue
    .all()
    .filter((contract) => contract.init.hex !== "" && allows(contract))
    .filter(({ init }) =>
      others.some((code) => code.includes(init.hex.slice(0, 2 * (init.variable[0]?.start ?? Infinity)))),
    )
    .map(({ id, runtime, abi }) => ({
      contract: id,
      runtime,
      fragments: abi.filter((fragment) => fragment.type === "function" && changesState(fragment)),
    }));
}

/** The contracts that Forge would call, by address. One address may be called through several ABIs. */
function targetedContracts(start: StartState, catalogue: Catalogue): Map<bigint, CatalogueEntry[]> {
  const addresses = (name: string): bigint[] => answerTo<string>(start, name).map(BigInt);
  const { withSelectors, allows } = artifactFilter(start, catalogue);
  const [selected, excluded] = [addresses("targetContracts"), addresses("excludeContracts")];
  const named = answerTo<[string, string[]]>(start, "targetSelectors").flatMap(([address, selectors]) =>
    selectors.length > 0 ? BigInt(address) : [],
  );
  const touched = new Set(start.calls.map(({ to }) => to));

  const isTarget = (address: bigint, contract: CatalogueEntry): boolean => {
    if (named.includes(address) || withSelectors.includes(contract)) return true;
    if (address === start.address) return selected.includes(address);
    return (
      (selected.length === 0 ? touched.has(address) : selected.includes(address)) &&
      !excluded.includes(address) &&
      allows(contract)
    );
  };
  const contracts = new Map<bigint, CatalogueEntry[]>();
  for (const [address, { code }] of start.accounts) {
    const contract = catalogue.identify(code);
    if (contract && isTarget(address, contract)) contracts.set(address, [contract]);
  }
  const interfaces = answerTo<[string, string[]]>(start, "targetInterfaces");
  for (const [address] of interfaces) {
    const names = interfaces.filter(([other]) => other === address).flatMap(([, each]) => [...each]);
    contracts.set(
      BigInt(address),
      names.flatMap((name) => catalogue.named(name) ?? []),
    );
  }
  return contracts;
}

/** Applies a test contract's target and exclude settings as Forge does. */
export function campaignOf(start: StartState, catalogue: Catalogue): Campaign {
  const selectors = (name: string, isFor: (key: string) => boolean): string[] =>
    answerTo<[string, string[]]>(start, name).flatMap(([key, listed]) => (isFor(key) ? [...listed] : []));

  const targeted = targetedContracts(start, catalogue);
  const named = [
    ...answerTo<string>(start, "targetContracts"),
    ...answerTo<[string]>(start, "targetSelectors").map(([address]) => address),
  ];
  const targets = [...targeted].flatMap(([address, contracts]) =>
    contracts.flatMap((contract) => {
      const isHere = (key: string): boolean => BigInt(key) === address;
      const chosen = [
        ...selectors("targetSelectors", isHere),
        ...selectors("targetArtifactSelectors", (name) => catalogue.named(name) === contract),
      ];
      const excluded = selectors("excludeSelectors", isHere);
      const isCalled = (fragment: JsonFragment): boolean =>
        chosen.length > 0
          ? chosen.includes(selectorOf(fragment))
          : changesState(fragment) && !(address === start.address && RESERVED.test(fragment.name ?? ""));
      return contract.abi
        .filter(
          (fragment) =>
            fragment.type === "function" && isCalled(fragment) && !excluded.includes(selectorOf(fragment)),
        )
        .map((fragment) => ({ address, contract: contract.id, fragment }));
    }),
  );
  const excludedSenders = [
    ...answerTo<string>(start, "excludeSenders").map(BigInt),
    CHEATCODES,
    CONSOLE,
    CREATE2_FACTORY,
  ];
  return {
    targets,
    unidentified: named
      .map(BigInt)
      .find(
        (address) => !targeted.has(address) && !catalogue.identify(start.accounts.get(address)?.code ?? ""),
      ),
    senders: answerTo<string>(start, "targetSenders")
      .map(BigInt)
      .filter((sender) => !excludedSenders.includes(sender)),
    excludedSenders,
    creatable: answerTo(start, "targetContracts").length === 0 ? creatableBy(start, catalogue) : [],
  };
}
