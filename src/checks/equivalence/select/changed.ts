// The functions that exist on both sides and reach changed code.
import { abiSignature } from "../../../solidity/abi.js";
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
  heirsOf,
  linearize,
  stateVariablesOf,
} from "../../../solidity/inheritance.js";
import { canonicalText, type SourceFile } from "../../../solidity/source-file.js";
import { changedDeclarations, type ChangedDeclarations } from "../../changed-declarations.js";
import type { CheckContext } from "../../check.js";
import { pathFilter } from "../../findings/settings.js";
import type { Sides } from "../job.js";
import { fingerprintOf, footprintOf } from "./footprint.js";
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

const constructionOf = (contract: Contract): string[] => [
  ...functionsOf(contract).flatMap((entry) =>
    entry.form === "constructor" ? [fingerprintOf({ contract, entry })] : [],
  ),
  ...stateVariablesOf(contract).flatMap(({ initialValue, mutability }) =>
    initialValue && mutability !== "constant" ? [canonicalText(initialValue)] : [],
  ),
  ...linearize(contract).flatMap(({ node }) =>
    node.baseContracts.flatMap((base) => base.arguments.map(canonicalText)),
  ),
];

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
      return fingerprintOf(pair.before) === fingerprintOf(pair.after) ? [] : [pair];
    });
  }

  /** An abstract contract is listed for the changes that it makes, not for those that it passes on. */
  private isOwnChange({ after }: Sides<Subject>, contract: Contract): boolean {
    const owner = contractAround(after.entry.node);
    if (contract.form !== "abstract" || !owner || owner === contract) return true;
    const { workspace } = contract.file.program;
    const isListed = workspace.roleOf("", owner.file.path) === "production";
    return !isListed || fingerprintOf(after) !== fingerprintOf({ ...after, contract: owner });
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
    this.selection.pairs.push(...pairs.filter((pair) => this.isOwnChange(pair, after)));

    const file = after.file.path;
    const kept = new Set(entries.after.map(abiSignature));
    for (const entry of entries.before.filter((old) => !kept.has(abiSignature(old)))) {
      this.selection.gaps.push({
        subject: idOf({ contract: after, entry }),
        file,
        reason: "the function is gone",
      });
    }
    if (constructionOf(before).join() !== constructionOf(after).join()) {
      this.selection.gaps.push({
        subject: `${file}:${after.name}:constructor`,
        file,
        reason: "constructors and initial values are not compared",
      });
    }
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
  return pairs.filter(({ after: subject }) => {
    if (!isHelper(subject) || !subject.contract) return true;
    const heirs = heirsOf(subject.contract);
    const users = pairs.filter(
      ({ after }) => !isHelper(after) && heirs.some((heir) => heir === after.contract),
    );
    const isReached = users.some(({ after }) => footprintOf(after).has(subject.entry));
    // Nothing runs an unused internal function of a contract that can be deployed and has no heirs.
    return !isReached && (subject.contract.form === "abstract" || heirs.length > 1);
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
  const rank = ({ after }: Sides<Subject>): number =>
    Number(!isChanged(homeOf(after).path)) * 2 + Number(needsWrapper(after));
  return { pairs: withoutCoveredInternals(pairs).toSorted((a, b) => rank(a) - rank(b)), gaps };
}
