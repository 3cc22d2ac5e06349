import { formatMove } from "../../../report/numbers.js";
import type { GasCause, MeasuredRow } from "../../../report/schema.js";
import type { Declaration } from "../../../solidity/declarations.js";
import { changedDeclarations } from "../../changed-declarations.js";
import type { CheckContext } from "../../check.js";
import { changedOnTheWay, idOf } from "../causes.js";
import { splitId } from "../../ids.js";
import { contractNamed, entryPointNamed } from "../../named-code.js";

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
    for (const declaration of entry ? changedOnTheWay({ callables: [entry], contract }, changes) : []) {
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
