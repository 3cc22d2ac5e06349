// The functions and constructors that reach changed code, and the functions that only one side has.
import { abiSignature, abiTypes } from "../../../solidity/abi.js";
import {
  callablesIn,
  contractAround,
  contractsIn,
  isEntryPoint,
  type Callable,
  type Contract,
  type Variable,
} from "../../../solidity/declarations.js";
import {
  entryPointsOf,
  functionsOf,
  derivedContractsOf,
  stateVariablesOf,
} from "../../../solidity/inheritance.js";
import type { SourceFile } from "../../../solidity/source-file.js";
import { changedDeclarations, type ChangedDeclarations } from "../../changed-declarations.js";
import type { CheckContext } from "../../check.js";
import { pathFilter } from "../../findings/settings.js";
import { onBothSides, type Sides } from "../job.js";
import { withExposure } from "./exposure.js";
import { constructionOf, deploymentOf, fingerprintOf, footprintOf, textOf } from "./footprint.js";
import { homeOf, idOf, needsWrapper, type Subject } from "./subject.js";

export interface Selection {
  pairs: Sides<Subject>[];
  /** What changed but cannot be compared, which matters only where equivalence is required. */
  gaps: { subject: string; file: string; reason: string }[];
}

const isInternal = (callable: Callable): boolean =>
  callable.form === "function" && callable.visibility === "internal" && callable.body !== undefined;

function externalsOf(contract: Contract): (Callable | Variable)[] {
  const getters = stateVariablesOf(contract).filter(({ visibility }) => visibility === "public");
  return [...entryPointsOf(contract), ...(contract.form === "library" ? [] : getters)];
}

const constructorTypes = (contract: Contract): string =>
  abiTypes(contract.callables.find(({ form }) => form === "constructor")?.parameters ?? []);

const readsImmutable = (subject: Subject): boolean =>
  [...footprintOf(subject)].some((each) => each.kind === "variable" && each.mutability === "immutable");

/** Such a pair is compared only because the constructor may leave it other immutables. */
export const isUnedited = ({ before, after }: Sides<Subject>): boolean =>
  !before.isAbsent &&
  !after.isAbsent &&
  after.variant === undefined &&
  fingerprintOf(before) === fingerprintOf(after);

/** What only one side's dispatcher has. */
function onlyOnOneSide(contracts: Sides<Contract>): Sides<Subject>[] {
  const entries = onBothSides((side) => externalsOf(contracts[side]));
  const signatures = onBothSides((side) => new Set(entries[side].map(abiSignature)));
  return [...entries.before, ...entries.after]
    .filter(
      (entry) => signatures.before.has(abiSignature(entry)) !== signatures.after.has(abiSignature(entry)),
    )
    .map((entry) =>
      onBothSides((side) => ({
        contract: contracts[side],
        entry,
        isAbsent: !signatures[side].has(abiSignature(entry)),
      })),
    );
}

class Selector {
  readonly selection: Selection = { pairs: [], gaps: [] };

  constructor(private readonly declarations: ChangedDeclarations) {}

  /** A contract that moved to another file is still the only one of its name. */
  private formerly(contract: Contract): Contract | undefined {
    const { base, head } = this.declarations;
    const isNamesake = ({ name }: Contract): boolean => name === contract.name;
    const vanished = base.contracts.filter(
      (old) =>
        isNamesake(old) && !head.contracts.some((now) => isNamesake(now) && now.file.path === old.file.path),
    );
    return this.declarations.counterpart(contract) ?? (vanished.length === 1 ? vanished[0] : undefined);
  }

  private changedPairs(
    entries: Sides<readonly (Callable | Variable)[]>,
    contracts: Partial<Sides<Contract>>,
  ): Sides<Subject>[] {
    return entries.after.flatMap((entry) => {
      const alike = entries.before.filter((old) => abiSignature(old) === abiSignature(entry));
      const old =
        alike.length === 1 ? alike[0] : alike.find((each) => each === this.declarations.counterpart(entry));
      if (!old) return [];
      const pair = {
        before: { contract: contracts.before, entry: old },
        after: { contract: contracts.after, entry },
      };
      const { before, after } = contracts;
      const isRebuilt = before && after && constructionOf(before) !== constructionOf(after);
      return !isUnedited(pair) || (isRebuilt && readsImmutable(pair.after)) ? [pair] : [];
    });
  }

  /** An abstract contract is listed for the changes that it makes, not for those that it passes on. */
  private isOwnChange(pair: Sides<Subject>): boolean {
    const subject = pair.after.isAbsent ? pair.before : pair.after;
    const { contract, entry } = subject;
    const owner = entry.kind === "contract" ? undefined : contractAround(entry.node);
    if (contract?.form !== "abstract" || !owner || owner === contract) return true;
    const { workspace } = contract.file.program;
    const isListed = workspace.roleOf("", owner.file.path) === "production";
    return !isListed || fingerprintOf(subject) !== fingerprintOf({ ...subject, contract: owner });
  }

  private addGap(subject: Subject, reason: string): void {
    this.selection.gaps.push({ subject: idOf(subject), file: homeOf(subject).path, reason });
  }

  addContract(after: Contract): void {
    const before = after.form === "interface" ? undefined : this.formerly(after);
    if (!before) return;
    const entries = { before: externalsOf(before), after: externalsOf(after) };
    const internals = {
      before: functionsOf(before).filter(isInternal),
      after: after.callables.filter(isInternal),
    };
    const pairs = [
      ...this.changedPairs(entries, { before, after }),
      ...this.changedPairs(internals, { before, after }),
    ];
    const lone = onlyOnOneSide({ before, after });
    // A library's function is called by name from source, so a new one changes nothing.
    if (after.form !== "library") pairs.push(...lone);
    else for (const pair of lone) if (pair.after.isAbsent) this.addGap(pair.after, "the function is gone");

    if (constructorTypes(before) !== constructorTypes(after))
      this.addGap(deploymentOf(after), "it takes other arguments");
    else if (constructionOf(before) !== constructionOf(after))
      pairs.push({ before: deploymentOf(before), after: deploymentOf(after) });
    this.selection.pairs.push(...pairs.filter((pair) => this.isOwnChange(pair)));
  }

  addFreeFunctions(file: SourceFile): void {
    const after = callablesIn(file).filter((callable) => !contractAround(callable.node));
    const before = after.flatMap((callable) => this.declarations.counterpart(callable) ?? []);
    this.selection.pairs.push(...this.changedPairs({ before, after }, {}));
  }
}

/** A contract's internal function is compared on its own only where nothing else that is compared runs it. */
function withoutCoveredInternals(pairs: Sides<Subject>[]): Sides<Subject>[] {
  const isHelper = ({ contract, entry }: Subject): boolean =>
    entry.kind === "callable" &&
    !isEntryPoint(entry) &&
    contract !== undefined &&
    contract.form !== "library";
  return pairs.filter(({ before, after: subject }) => {
    if (!isHelper(subject) || !subject.contract) return true;
    const derivedContracts = derivedContractsOf(subject.contract);
    // Derived contracts outside the project may call it in ways that its own contract does not.
    const isForOutsiders = derivedContracts.every(({ form }) => form === "abstract");
    if (isForOutsiders && textOf(before.entry) !== textOf(subject.entry)) return true;
    const users = pairs.filter(
      ({ after }) => !isHelper(after) && derivedContracts.some((derived) => derived === after.contract),
    );
    const isReached = users.some(({ after }) => footprintOf(after).has(subject.entry));
    // Nothing runs an unused internal function of a contract that can be deployed and has no derived contracts.
    return !isReached && (subject.contract.form === "abstract" || derivedContracts.length > 1);
  });
}

export async function selectChanged(context: CheckContext): Promise<Selection> {
  const { change, config, project } = context;
  const declarations = await context.shared(changedDeclarations);
  const { head } = declarations;
  const isAllowed = pathFilter(config, project);
  const own = new Set(
    head.workspace
      .filesIn(project)
      .filter((path) => head.workspace.roleOf(project, path) === "production" && isAllowed(path)),
  );
  const isChanged = (path: string): boolean =>
    change.files.some((file) => file.path === path || path.startsWith(`${file.path}/`));
  const selector = new Selector(declarations);
  for (const path of [...head.withImporters([...head.files.keys()].filter(isChanged))]
    .filter((each) => own.has(each))
    .sort()) {
    const file = head.files.get(path);
    for (const contract of file ? contractsIn(file) : []) selector.addContract(contract);
    if (file) selector.addFreeFunctions(file);
  }
  const { pairs, gaps } = selector.selection;
  for (const { path, cause } of [...head.problems.values(), ...declarations.base.problems.values()]) {
    if (isChanged(path) && own.has(path))
      gaps.push({ subject: path, file: path, reason: `it could not be read: ${cause}` });
  }
  // Those whose own file changed go first, in case the time runs out.
  const rank = ({ before, after }: Sides<Subject>): number =>
    Number(before.isAbsent ?? false) * 4 +
    Number(!isChanged(homeOf(after).path)) * 2 +
    Number(needsWrapper(after));
  const ranked = withoutCoveredInternals(pairs).toSorted((a, b) => rank(a) - rank(b));
  return { pairs: ranked.map(withExposure), gaps };
}
