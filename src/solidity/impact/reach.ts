import { groupBy } from "../../support/group.js";
import { contractsIn, isEntryPoint, type Contract } from "../declarations.js";
import { linearize } from "../inheritance.js";
import { memoize } from "../memo.js";
import type { Program } from "../program.js";
import type { SourceFile } from "../source-file.js";
import { mayLookOutside, mentionsOf, type Mentions } from "./mentions.js";
import { fileHeaderOf, freeUnitsOf, headerOf, membersOf, type Unit } from "./units.js";

const aliasesOf = memoize((file: SourceFile) =>
  file.imports.flatMap(({ node }) =>
    (node.symbolAliases ?? []).flatMap(([name, alias]) => (alias === null ? [] : [{ alias, name }])),
  ),
);

/** The names that code in a file can use, directly or through what it imports. */
const scopeOf = memoize((file: SourceFile) => {
  const { program } = file;
  const files = [...program.withImports([file.path])].map((path) => program.files.get(path));
  const known = files.filter((each) => each !== undefined);
  return {
    contracts: groupBy(known.flatMap(contractsIn), ({ name }) => name),
    free: groupBy(known.flatMap(freeUnitsOf), ({ name }) => name),
    aliases: groupBy(known.flatMap(aliasesOf), ({ alias }) => alias),
    isWhole:
      known.length === files.length &&
      known.every(({ imports }) => imports.every(({ path }) => path !== undefined)),
  };
});

const contractsByName = memoize((program: Program) => groupBy(program.contracts, ({ name }) => name));

/** What creating a contract runs. */
export function constructionOf(contract: Contract): Unit[] {
  return linearize(contract)
    .flatMap(membersOf)
    .filter(({ declarations }) =>
      declarations.some((each) =>
        each.kind === "callable"
          ? each.form === "constructor"
          : each.kind === "variable" && each.mutability !== "constant",
      ),
    );
}

/** What can be called on a contract from outside. */
export function interfaceOf(contract: Contract): Unit[] {
  return linearize(contract)
    .flatMap(membersOf)
    .filter(({ declarations }) =>
      declarations.some((each) =>
        each.kind === "callable"
          ? isEntryPoint(each)
          : each.kind === "variable" && each.visibility === "public",
      ),
    );
}

/**
 * All that some code can run or depend on. A member counts once its contract and its name have both been
 * mentioned, whatever on; and a contract that is deployed may be called in any way, so all of it counts.
 */
export class Reach {
  readonly units = new Set<Unit>();
  /** Contracts that are loaded by name, and so need not be imported. */
  readonly loaded = new Set<Contract>();
  /** It goes where the sources cannot be followed: a missing import, or compiled code that it does not name. */
  losesTrack = false;
  private readonly names = new Set<string>();
  private readonly contracts = new Set<Contract>();
  private readonly deployed = new Set<Contract>();
  /** The members of those contracts that nothing has named yet. */
  private readonly waiting = new Map<string, Unit[]>();
  private readonly pending: Unit[] = [];

  /** Without `followsDeployments`, it stays in the code of one contract. */
  constructor(private readonly followsDeployments = true) {}

  /** Adds what these units reach when they run in `contract`. */
  from(units: readonly Unit[], contract?: Contract): this {
    if (contract) this.useContract(contract);
    for (const unit of units) this.add(unit);
    for (let unit = this.pending.pop(); unit; unit = this.pending.pop()) this.follow(unit);
    return this;
  }

  /** Adds everything in a contract's code. */
  fromWhole(contract: Contract): this {
    return this.from([...constructionOf(contract), ...interfaceOf(contract)], contract);
  }

  private add(unit: Unit): void {
    if (this.units.has(unit)) return;
    this.units.add(unit);
    this.pending.push(unit);
  }

  private follow(unit: Unit): void {
    const { names, deployed, loaded, loadsAnything } = mentionsOf(unit);
    const scope = scopeOf(unit.file);
    this.add(fileHeaderOf(unit.file));
    this.losesTrack ||= loadsAnything || !scope.isWhole;
    const withOriginals = (written: Iterable<string>): Set<string> => {
      const all = new Set(written);
      if (scope.aliases.size > 0)
        for (const each of all) for (const { name } of scope.aliases.get(each) ?? []) all.add(name);
      return all;
    };
    for (const name of withOriginals(names)) {
      for (const contract of scope.contracts.get(name) ?? []) this.useContract(contract);
      for (const free of scope.free.get(name) ?? []) this.add(free);
      this.useName(name);
    }
    if (!this.followsDeployments) return;
    for (const name of withOriginals(deployed))
      for (const contract of scope.contracts.get(name) ?? []) this.deploy(contract);
    for (const artifact of loaded) this.load(unit.file.program, artifact);
  }

  private useName(name: string): void {
    if (this.names.has(name)) return;
    this.names.add(name);
    for (const member of this.waiting.get(name) ?? []) this.add(member);
  }

  private useContract(contract: Contract): void {
    if (this.contracts.has(contract)) return;
    this.contracts.add(contract);
    this.add(headerOf(contract));
    for (const member of membersOf(contract)) {
      const name = member.name ?? "";
      if (this.names.has(name)) this.add(member);
      else if (this.waiting.get(name)?.push(member) === undefined) this.waiting.set(name, [member]);
    }
  }

  private deploy(contract: Contract): void {
    if (this.deployed.has(contract)) return;
    this.deployed.add(contract);
    this.useContract(contract);
    for (const unit of [...constructionOf(contract), ...interfaceOf(contract)]) this.add(unit);
  }

  /** Forge takes `File.sol`, `File.sol:Name`, `Name` or an artifact's path, any of them with a version. */
  private load(program: Program, artifact: string): void {
    const words = artifact.split(/[^\w$]+/);
    const found = words.flatMap((word) => contractsByName(program).get(word) ?? []);
    this.losesTrack ||= found.length === 0;
    for (const contract of found) {
      this.loaded.add(contract);
      this.deploy(contract);
    }
  }
}

/** A quick test: whether code in `file` can depend on any of `paths` at all. */
export function mayDependOn({ program, path }: SourceFile, paths: ReadonlySet<string>): boolean {
  return [...program.withImports([path])].some((imported) => {
    const file = program.files.get(imported);
    return (
      !file ||
      paths.has(imported) ||
      mayLookOutside(file) ||
      file.imports.some((each) => each.path === undefined)
    );
  });
}

export function says({ units }: Reach, flag: keyof Mentions): boolean {
  for (const unit of units) if (mentionsOf(unit)[flag] === true) return true;
  return false;
}

/** Whether code can get at contracts that the analysis does not see. `allowsPrograms` is Forge's `ffi`. */
export function isOpaque(reach: Reach, allowsPrograms: boolean): boolean {
  return (
    reach.losesTrack ||
    (allowsPrograms && says(reach, "runsPrograms")) ||
    (says(reach, "readsFiles") && says(reach, "namesArtifacts"))
  );
}
