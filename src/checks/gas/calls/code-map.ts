import type { CatalogueEntry } from "../../../forge/catalogue.js";
import { mapInstructions, type MappedInstruction } from "../../../forge/source-map.js";
import { endOf, startOf } from "../../../solidity/ast.js";
import { compiledOffset, compiledText } from "../../../solidity/compiled-text.js";
import { callablesIn, type Callable } from "../../../solidity/declarations.js";
import { memoize } from "../../../solidity/memo.js";
import type { SourceFile } from "../../../solidity/source-file.js";
import { idOf } from "../../named-code.js";
import { hashOf } from "./history.js";

/** Whose an instruction is. The compiler's own helpers, and shared dependencies, work for whoever called them. */
export type Origin =
  { side: "test" | "neutral" } | { side: "production"; callable: Callable; id: string; line: () => string };

export interface Instruction {
  origin: Origin;
  jump: MappedInstruction["jump"];
  /** What it pushes, if that could be a place in the code. */
  pushed?: number;
}

const [PUSH1, PUSH3] = [0x60, 0x62];

export type SourceKind = SourceFile | "test" | "neutral";

/** Names a line by what it says, so that it keeps its name when others are added above it. */
export const lineKey = (code: string): string => hashOf(code.replaceAll(/\s+/g, "")).slice(0, 6);

const layoutOf = memoize((file: SourceFile) => {
  const bytes = compiledText(file).toString("latin1");
  const lines = file.code.split("\n");
  return {
    callables: callablesIn(file).map((callable) => ({
      ...{ callable, id: idOf(callable) },
      start: compiledOffset(file, startOf(callable.node)),
      end: compiledOffset(file, endOf(callable.node)),
    })),
    lineAt: (offset: number): string => lineKey(lines[bytes.slice(0, offset).split("\n").length - 1] ?? ""),
  };
});

function originIn(file: SourceFile, { start, end }: MappedInstruction): Origin {
  const { callables, lineAt } = layoutOf(file);
  const around = callables.find((each) => each.start <= start && end <= each.end);
  if (!around) return { side: "neutral" };
  let line: string | undefined;
  return {
    side: "production",
    callable: around.callable,
    id: around.id,
    line: () => (line ??= lineAt(start)),
  };
}

/** A contract's runtime code, by program counter. `sources` says what each numbered file is. */
export function codeMap(
  { runtime }: CatalogueEntry,
  sources: ReadonlyMap<number, SourceKind>,
): Map<number, Instruction> {
  const code = Buffer.from(runtime.hex, "hex");
  const instructions = mapInstructions(code, runtime.sourceMap);
  // Through IR, the compiler's helpers are mapped to the whole contract, as its first instruction is.
  const [whole] = instructions;
  const isHelper = ({ source, start, end }: MappedInstruction): boolean =>
    source === whole?.source && start === whole.start && end === whole.end;
  return new Map(
    instructions.map((instruction) => {
      const { pc, opcode, jump } = instruction;
      const source = isHelper(instruction) ? "neutral" : (sources.get(instruction.source) ?? "neutral");
      const origin = typeof source === "string" ? { side: source } : originIn(source, instruction);
      const pushed =
        opcode >= PUSH1 && opcode <= PUSH3 ? code.readUIntBE(pc + 1, opcode - PUSH1 + 1) : undefined;
      return [pc, { origin, jump, pushed }];
    }),
  );
}
