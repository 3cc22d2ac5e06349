import { formatMove } from "../../../report/numbers.js";
import type { GasCause, MeasuredRow } from "../../../report/schema.js";
import type { Callable, Contract, Declaration } from "../../../solidity/declarations.js";
import { changedDeclarations, dependenciesOf, type ChangedDeclarations } from "../../changed-declarations.js";
import type { CheckContext } from "../../check.js";
import { splitId } from "../../ids.js";
import { contractNamed, entryPointNamed, idOf } from "../../named-code.js";

/** The edited functions on the way; failing those the new ones, and failing those the variables and types. */
function changedOnTheWay(entry: Callable, contract: Contract, changes: ChangedDeclarations): Declaration[] {
  const changed = [...dependenciesOf(entry, contract)].filter((each) => changes.isChanged(each));
  const functions = changed.filter(({ kind }) => kind === "callable");
  const edited = functions.filter((each) => changes.counterpart(each));
  return [edited, functions, changed].find((list) => list.length > 0) ?? [];
}

/** Ties each function that moved to the changed code that it runs through, and keeps the largest move for each. */
export async function functionCauses(
  context: CheckContext,
  rows: readonly MeasuredRow[],
): Promise<GasCause[]> {
  const changes = await context.shared(changedDeclarations);
  const moved = rows
    .flatMap(({ id, base, head, blocking = false, edited }) =>
      base === null || head === null || edited
        ? []
        : { id, base, head, blocking, size: Math.abs(head - base) },
    )
    .filter(({ blocking, size }) => blocking || size > context.config.gas["min-delta"])
    .sort((a, b) => Number(b.blocking) - Number(a.blocking) || b.size - a.size);

  const causes = new Map<Declaration, GasCause>();
  for (const { id, base, head, blocking } of moved) {
    const contract = contractNamed(changes.head, id);
    const entry = contract && entryPointNamed(contract, splitId(id).signature);
    for (const declaration of entry ? changedOnTheWay(entry, contract, changes) : []) {
      if (causes.has(declaration)) continue;
      const through = declaration === entry ? "" : `, through \`${splitId(id).name}\``;
      causes.set(declaration, {
        id: idOf(declaration),
        ...changes.changedLines(declaration),
        message: `\`${declaration.name}\`${through}: ${formatMove(base, head)}`,
        tests: [],
        blocking,
        saving: head < base,
      });
    }
  }
  return [...causes.values()];
}
