import { abiSignature } from "../../../solidity/abi.js";
import {
  callablesIn,
  type Callable,
  type Contract,
  type Declaration,
} from "../../../solidity/declarations.js";
import { dependenciesOf } from "../../../solidity/dependencies.js";
import { functionsOf } from "../../../solidity/inheritance.js";
import { fileOf } from "../../../solidity/source-file.js";
import { changedDeclarations, type ChangedDeclarations } from "../../changed-declarations.js";
import type { CheckContext } from "../../check.js";
import { splitId } from "../../ids.js";
import { CONSTRUCTOR, callablesFor, contractNamed } from "../../named-code.js";
import { impactOf, type Impact } from "../../scope/impact.js";
import { lineKey } from "./code-map.js";

interface Named {
  callables: Callable[];
  contract: Contract | undefined;
}

/** Says which changed production code lies on the way of a function that a trace names. */
export class ChangedCode {
  /** On the head. */
  readonly declarations: Set<Declaration>;
  /** The lines that only one side has. */
  readonly lines = new Set<string>();
  private readonly functions = new Map<string, Named>();
  private readonly ways = new Map<string, Declaration[]>();

  constructor(
    readonly impact: Impact,
    readonly changes: ChangedDeclarations,
    changedFiles: ReadonlySet<string>,
  ) {
    const units = [...impact.production].filter(({ name }) => name !== undefined);
    const declared = units
      .filter(({ file }) => file.program === changes.head)
      .flatMap(({ declarations }) => declarations);
    // A bumped dependency's files are not listed one by one.
    this.declarations = new Set(
      declared.filter((each) => changes.isChanged(each) || !changedFiles.has(fileOf(each.node).path)),
    );
    const linesOf = (isHead: boolean): Set<string> => {
      const files = new Set(units.map(({ file }) => file.path));
      const program = isHead ? changes.head : changes.base;
      return new Set(
        [...files].flatMap((path) => program.files.get(path)?.code.split("\n").map(lineKey) ?? []),
      );
    };
    const [before, after] = [linesOf(false), linesOf(true)];
    for (const line of [...before, ...after]) if (before.has(line) !== after.has(line)) this.lines.add(line);
  }

  /** The function on the head that an id names, internal ones included, and the contract that it runs in. */
  named(id: string): Named {
    const known = this.functions.get(id) ?? this.find(id);
    this.functions.set(id, known);
    return known;
  }

  private find(id: string): Named {
    const { file, signature } = splitId(id);
    const contract = contractNamed(this.changes.head, id);
    const source = this.changes.head.files.get(file);
    const candidates = contract ? functionsOf(contract) : source ? callablesIn(source) : [];
    const exact = candidates.filter((each) => abiSignature(each) === signature).slice(0, 1);
    const isSpecial = exact.length === 0 || signature === CONSTRUCTOR || exact[0]?.form === "fallback";
    return { contract, callables: contract && isSpecial ? callablesFor(contract, signature) : exact };
  }

  /** The changed functions, variables and types that a function can run or name. */
  onTheWayOf(id: string): Declaration[] {
    const known = this.ways.get(id);
    if (known) return known;
    const { callables, contract } = this.named(id);
    const used = dependenciesOf(callables, contract);
    const found = [...used].filter((each) => this.declarations.has(each));
    this.ways.set(id, found);
    return found;
  }

  /** The same for all that a call ran. */
  inParts(parts: Record<string, number>): Declaration[] {
    return [...new Set(Object.keys(parts).flatMap((id) => this.onTheWayOf(id)))];
  }
}

export async function changedCode(context: CheckContext): Promise<ChangedCode> {
  const files = new Set(context.change.files.map(({ path }) => path));
  return new ChangedCode(await context.shared(impactOf), await context.shared(changedDeclarations), files);
}
