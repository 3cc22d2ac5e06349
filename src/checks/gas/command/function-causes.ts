import { formatMove } from "../../../report/numbers.js";
import type { GasCause } from "../../../report/schema.js";
import type { Declaration } from "../../../solidity/declarations.js";
import { splitId } from "../../ids.js";
import { idOf } from "../../named-code.js";
import type { GasLimits } from "../limits.js";
import type { Judged } from "./judge-functions.js";
import type { Ways } from "./ways.js";

/** Ties each function that moved to the changed code that it runs through, and keeps the largest move for each. */
export function functionCauses(judged: readonly Judged[], ways: Ways, limits: GasLimits): GasCause[] {
  const moved = judged
    .flatMap(({ row: { id, base, head, blocking = false }, isCompared, rise }) =>
      base === null || head === null || !isCompared || limits.isIgnored(id)
        ? []
        : { id, base, head, blocking, rise, size: Math.abs(head - base) },
    )
    .filter(({ blocking, size }) => blocking || size > limits.minDelta)
    .sort((a, b) => Number(b.blocking) - Number(a.blocking) || b.size - a.size);

  const causes = new Map<Declaration, GasCause>();
  for (const { id, base, head, blocking, rise } of moved) {
    const { name } = splitId(id);
    for (const declaration of ways.blame(id)) {
      const through = declaration.name === name ? "" : `, through \`${name}\``;
      const cause = causes.get(declaration) ?? {
        id: idOf(declaration),
        ...ways.changes.changedLines(declaration),
        message: `\`${declaration.name}\`${through}: ${rise ?? formatMove(base, head)}`,
        tests: [],
        blocking,
        saving: !blocking && head < base,
      };
      // The report's renderers let a cause stand for the blockers of the rows that it lists.
      if (blocking && id !== cause.id) cause.tests.push(id);
      causes.set(declaration, cause);
    }
  }
  return [...causes.values()];
}
