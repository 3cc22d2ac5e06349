import { findAll } from "../../../solidity/ast.js";
import {
  callablesIn,
  changesState,
  type Callable,
  type Contract,
  type Declaration,
} from "../../../solidity/declarations.js";
import { dependenciesOf } from "../../../solidity/dependencies.js";
import { entryPointsOf } from "../../../solidity/inheritance.js";
import type { Role } from "../../../solidity/project/workspace.js";
import { fileOf } from "../../../solidity/source-file.js";
import type { UnmeasuredFunction } from "../../../report/schema.js";
import { groupBy } from "../../../support/group.js";
import { isUnder } from "../../../support/paths.js";
import type { ChangedDeclarations } from "../../changed-declarations.js";
import type { CheckContext } from "../../check.js";
import { pathFilter } from "../../findings/settings.js";
import { splitId } from "../../ids.js";
import { CONSTRUCTOR, callablesFor, contractNamed, idOf } from "../../named-code.js";

interface Entry {
  callable: Callable;
  contract: Contract;
}

/** Hardhat's reports have no traces, so what a call can run is read from the sources. */
export class CallGraph {
  private readonly known = new Map<string, Declaration[]>();
  private readonly entries: Map<string, Entry[]>;

  constructor(
    private readonly context: CheckContext,
    readonly changes: ChangedDeclarations,
  ) {
    const deployable = changes.head.contracts.filter(({ form }) => form === "contract");
    const entries = deployable.flatMap((contract) =>
      entryPointsOf(contract).map((callable) => ({ callable, contract })),
    );
    this.entries = groupBy(entries, ({ callable }) => callable.name);
  }

  roleOf(path: string): Role {
    return this.changes.head.workspace.roleOf(this.context.project, path);
  }

  /** The changed declarations that a row's function can reach. A call to another contract goes by its name. */
  changedOn(id: string): Declaration[] {
    const contract = contractNamed(this.changes.head, id);
    const known = this.known.get(id);
    if (known ?? !contract) return known ?? [];
    const reached = new Set<Declaration>();
    const visited = new Set(
      callablesFor(contract, splitId(id).signature).map((callable) => ({ callable, contract })),
    );
    for (const entry of visited) {
      for (const declaration of dependenciesOf([entry.callable], entry.contract)) {
        if (reached.has(declaration)) continue;
        reached.add(declaration);
        for (const { memberName } of findAll(declaration.node, "MemberAccess"))
          for (const other of this.entries.get(memberName) ?? []) visited.add(other);
      }
    }
    const changed = [...reached].filter((each) => this.changes.isChanged(each));
    this.known.set(id, changed);
    return changed;
  }

  changedIn(role: Role, id: string): Declaration[] {
    return this.changedOn(id).filter(({ node }) => this.roleOf(fileOf(node).path) === role);
  }

  /** The edited functions on the way; failing those the new ones, and failing those the variables and types. */
  blame(id: string): Declaration[] {
    const changed = this.changedIn("production", id);
    const functions = changed.filter(({ kind }) => kind === "callable");
    const edited = functions.filter((each) => this.changes.counterpart(each));
    return [edited, functions, changed].find((list) => list.length > 0) ?? [];
  }

  /** How many more functions the dispatcher of a row's contract has to pass. */
  addedSiblings(id: string): number {
    const contract = contractNamed(this.changes.head, id);
    const before = contract && this.changes.counterpart(contract);
    const size = (each: Contract): number => entryPointsOf(each).length + each.members.length;
    return before ? Math.max(0, size(contract) - size(before)) : 0;
  }

  /** The changed production functions that none of the `compared` rows can reach. */
  unmeasured(rows: { compared: string[]; called: string[]; deployed: string[] }): {
    left: UnmeasuredFunction[];
    isAll: boolean;
  } {
    const along = (ids: string[]): Set<Declaration> => new Set(ids.flatMap((id) => this.changedOn(id)));
    const measured = along([...rows.compared, ...rows.deployed.map((id) => `${id}:${CONSTRUCTOR}`)]);
    const called = along(rows.called);
    const isEdited = (each: Callable): boolean => this.changes.counterpart(each) !== undefined;
    const functions = this.context.change.files
      .filter(
        ({ path }) =>
          this.roleOf(path) === "production" && pathFilter(this.context.config, this.context.project)(path),
      )
      .filter(({ path }) => isUnder(this.context.project, path))
      .flatMap(({ path }) => this.changes.head.files.get(path) ?? [])
      .flatMap(callablesIn)
      .filter((each) => each.body !== undefined && this.changes.isChanged(each));
    const left = functions.filter((each) => !measured.has(each) && (isEdited(each) || !called.has(each)));
    return {
      left: left.map((each) => {
        const { file, line } = this.changes.changedLines(each);
        // A report may leave out the calls that are no transactions.
        return {
          id: idOf(each),
          name: each.name,
          file,
          line,
          reason: called.has(each) || !changesState(each) ? "not-compared" : "not-run",
        };
      }),
      isAll: left.some(isEdited) && !functions.some((each) => measured.has(each)),
    };
  }
}
