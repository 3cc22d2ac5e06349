import { formatNumber } from "../../report/numbers.js";
import type { Blocker, ContractRow, Note } from "../../report/schema.js";
import { splitId } from "../ids.js";

export interface Sizes {
  runtime: number;
  init: number;
}

export interface ContractFigures {
  /** The runtime limit. Init code may be twice as long (EIP-3860). */
  sizeLimit: number;
  sizes: Record<string, Sizes>;
  deployments: Record<string, number>;
}

export interface ContractScope {
  /** Code that is meant to be deployed, as opposed to mocks and dependencies. */
  isProduction: (id: string) => boolean;
  isIgnored: (id: string) => boolean;
  locate: (id: string) => { file?: string; line?: number };
}

const NEAR = 0.95;
const PARTS = [
  { part: "runtime", noun: "runtime code", factor: 1 },
  { part: "init", noun: "init code", factor: 2 },
] as const;

interface Breach {
  limit: "near" | "over";
  blocks: boolean;
  grew: boolean;
  message: string;
  size: number;
}

function worstBreach(
  id: string,
  base: ContractFigures | undefined,
  head: ContractFigures,
): Breach | undefined {
  const breaches = PARTS.flatMap(({ part, noun, factor }): Breach[] => {
    const [before, size] = [base?.sizes[id]?.[part], head.sizes[id]?.[part]];
    const allowed = head.sizeLimit * factor;
    if (size === undefined || size < allowed * NEAR) return [];
    const isOver = size > allowed;
    const wasOver = before !== undefined && base !== undefined && before > base.sizeLimit * factor;
    const margin = `${formatNumber(Math.abs(allowed - size))} ${isOver ? "over" : "short of"}`;
    const message = `\`${splitId(id).contract}\` has ${formatNumber(size)} bytes of ${noun}, ${margin} the limit of ${formatNumber(allowed)}.`;
    // Without a base there is no telling whether it is newly over.
    const blocks = isOver && !wasOver && base !== undefined;
    return [{ limit: isOver ? "over" : "near", blocks, grew: size > (before ?? 0), message, size }];
  });
  return (
    breaches.find(({ blocks }) => blocks) ?? breaches.find(({ limit }) => limit === "over") ?? breaches[0]
  );
}

export function compareContracts(
  base: ContractFigures | undefined,
  head: ContractFigures,
  scope: ContractScope,
): { rows: ContractRow[]; blockers: Blocker[]; notes: Note[] } {
  const isMeasured = (id: string): boolean => id in head.deployments || id in (base?.deployments ?? {});
  const ids = Object.keys({ ...base?.sizes, ...head.sizes }).filter(
    (id) => scope.isProduction(id) || isMeasured(id),
  );
  const blockers: Blocker[] = [];
  const notes: Note[] = [];

  const rows = ids.sort().map((id): ContractRow => {
    const breach = scope.isProduction(id) && !scope.isIgnored(id) ? worstBreach(id, base, head) : undefined;
    if (breach?.blocks) {
      const { message, size } = breach;
      blockers.push({
        id: `size:${id}`,
        check: "gas",
        kind: "size",
        message,
        figure: size,
        ...scope.locate(id),
      });
    } else if (breach?.grew) {
      notes.push({ level: "warning", message: breach.message, ...scope.locate(id) });
    }
    return {
      id,
      baseSize: base?.sizes[id]?.runtime ?? null,
      headSize: head.sizes[id]?.runtime ?? null,
      baseInitSize: base?.sizes[id]?.init ?? null,
      headInitSize: head.sizes[id]?.init ?? null,
      baseDeployGas: base?.deployments[id] ?? null,
      headDeployGas: head.deployments[id] ?? null,
      limit: breach?.limit,
      blocking: breach?.blocks ?? false,
    };
  });
  return { rows, blockers, notes };
}
