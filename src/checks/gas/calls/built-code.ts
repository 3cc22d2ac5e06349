import type { Catalogue, CatalogueEntry } from "../../../forge/catalogue.js";
import type { Callable, Contract } from "../../../solidity/declarations.js";
import { linearize } from "../../../solidity/inheritance.js";
import { memoize } from "../../../solidity/memo.js";
import type { Program } from "../../../solidity/program.js";
import { reachedFrom } from "../../../solidity/reach.js";
import { fileOf } from "../../../solidity/source-file.js";
import { joinPaths } from "../../../support/paths.js";
import { inRepository, splitId } from "../../ids.js";
import { callablesFor, contractNamed, idOf, signatureFor } from "../../named-code.js";
import type { Impact } from "../../scope/impact.js";
import { codeMap, type Instruction, type Origin, type SourceKind } from "./code-map.js";

/** What a frame runs. Code that is neither side's counts when production code calls it, and not when a test does. */
export interface Target {
  side: Origin["side"];
  /** `path:Contract:signature`; empty for code that the build does not know. */
  id: string;
}

/** Where the two kinds of source in a build come from. They differ when the base's tests run on the head's code. */
export interface BuiltFrom {
  production: Program;
  tests: Program;
}

const UNKNOWN: Target = { side: "neutral", id: "" };

/** Tells production code from the tests' own in one build. */
export class BuiltCode {
  private reshaped: string[] | undefined;
  private readonly targets = new Map<string, Target>();

  constructor(
    readonly catalogue: Catalogue,
    private readonly from: BuiltFrom,
    private readonly impact: Impact,
    private readonly project: string,
  ) {}

  idOf({ id }: CatalogueEntry): string {
    return inRepository(this.project, id);
  }

  sideOf(contract: CatalogueEntry): Target["side"] {
    return this.sideOfFile(splitId(this.idOf(contract)).file);
  }

  targetOf(contract: CatalogueEntry | undefined, selector: string): Target {
    if (!contract) return UNKNOWN;
    const signature = signatureFor(contract, selector);
    const id = `${this.idOf(contract)}:${signature}`;
    const side = this.sideOf(contract);
    const target = this.targets.get(id) ?? (side === "test" ? this.inherited(id) : undefined) ?? { side, id };
    this.targets.set(id, target);
    return target;
  }

  readonly instructionsOf = memoize((contract: CatalogueEntry): Map<number, Instruction> => {
    const sources = [...this.catalogue.sourcesOf(contract)].map(([number, file]): [number, SourceKind] => {
      const path = joinPaths(this.project, file);
      const side = this.sideOfFile(path);
      return [number, side === "production" ? (this.from.production.files.get(path) ?? "neutral") : side];
    });
    return codeMap(contract, new Map(sources));
  });

  /** The production functions that are compiled into a contract, given by its id. */
  inlinedInto(contractId: string): Set<Callable> {
    const contract = this.catalogue.all().find((each) => this.idOf(each) === contractId);
    const origins = [...(contract ? this.instructionsOf(contract).values() : [])].map(({ origin }) => origin);
    return new Set(origins.flatMap((origin) => (origin.side === "production" ? origin.callable : [])));
  }

  isReshaped(contract: CatalogueEntry | undefined): boolean {
    return (
      contract !== undefined &&
      (this.reshaped ??= this.impact.reshapedConstructors).includes(this.idOf(contract))
    );
  }

  hasCodeOf(callable: Callable): boolean {
    return this.catalogue.all().some((contract) => this.inlinedInto(this.idOf(contract)).has(callable));
  }

  harnessNamed(id: string): Contract | undefined {
    return contractNamed(this.from.tests, id);
  }

  private sideOfFile(path: string): Target["side"] {
    const role = this.from.production.workspace.roleOf(this.project, path);
    if (role === "dependency") return this.impact.isProduction(path) ? "neutral" : "test";
    // Forge generates helpers of its own for `dynamic_test_linking`.
    return role === "production" && !path.includes("foundry-pp/") ? "production" : "test";
  }

  /** A mock's function is production code through and through when it is inherited and meets none of the mock's overrides. */
  private inherited(id: string): Target | undefined {
    const mock = this.harnessNamed(id);
    const [entry, ...others] = mock ? callablesFor(mock, splitId(id).signature) : [];
    if (!mock || !entry || others.length > 0) return undefined;
    const isOwn = linearize(mock).some(({ file }) => this.sideOfFile(file.path) === "production");
    const isPure = [...reachedFrom(entry, mock)].every(
      ({ node }) => this.sideOfFile(fileOf(node).path) !== "test",
    );
    return isOwn && isPure ? { side: "production", id: idOf(entry) } : undefined;
  }
}
