// For a comparison that ran out of time: which lines made it slow.
import { runsCodeOf } from "../../forge/catalogue.js";
import { joinPaths } from "../../support/paths.js";
import type { Cost } from "../../symbolic/evm/costs.js";
import { costlyLines } from "../costly-lines.js";
import { builtText, lineOfInstruction, type InstructionLine } from "../instruction-lines.js";
import type { Built } from "./build/compile.js";
import { withoutSourceHash } from "./build/version.js";
import { onBothSides, type Sides } from "./job.js";

const REMEDIES = {
  product: "Leaving that expression as it was, or changing it in a small function of its own, would help.",
  loop: "A lower `loop-bound` or `array-length` would help.",
  fork: "A smaller function would help.",
};

function placed(costs: readonly Cost<string>[], { codes }: Built): Cost<InstructionLine>[] {
  const identified = new Map(
    [...new Set(costs.map(({ code }) => code))].map((hex) => [
      hex,
      codes.find(({ bytecode }) => runsCodeOf({ ...bytecode, hex: withoutSourceHash(bytecode.hex) }, hex)),
    ]),
  );
  return costs.flatMap((cost) => {
    const code = identified.get(cost.code);
    const [line] = cost.pcs.flatMap((pc) => (code && lineOfInstruction(code, pc)) ?? []);
    return line ? { ...cost, code: line } : [];
  });
}

/** The nearest line after the change that says what the old one did. */
function successorOf({ path, line }: InstructionLine, sides: Sides<Built>): number | undefined {
  const { before, after } = onBothSides((side) =>
    builtText(sides[side].referee.forge.root, path)
      .split("\n")
      .map((text) => text.trim()),
  );
  return after
    .flatMap((text, index) => (text === before[line - 1] ? index + 1 : []))
    .sort((a, b) => Math.abs(a - line) - Math.abs(b - line))[0];
}

/** The old code runs first and so takes the forks that both have. Its lines go by their new numbers if they can. */
export function costNotes(costs: Sides<Cost<string>[]>, sides: Sides<Built>, project: string): string[] {
  const nameOf = ({ path, line }: InstructionLine): string => `${joinPaths(project, path)}:${line}`;
  const oldNames = new Map<string, string>();
  const nameOfOld = (old: InstructionLine): string => {
    const known = oldNames.get(nameOf(old));
    if (known !== undefined) return known;
    const line = successorOf(old, sides);
    const name = line === undefined ? `${nameOf(old)} (before the change)` : nameOf({ ...old, line });
    oldNames.set(nameOf(old), name);
    return name;
  };
  const named = [
    ...placed(costs.after, sides.after).map((cost) => ({ ...cost, code: nameOf(cost.code) })),
    ...placed(costs.before, sides.before).map((cost) => ({ ...cost, code: nameOfOld(cost.code) })),
  ];
  return costlyLines(named, (name) => name, REMEDIES);
}
