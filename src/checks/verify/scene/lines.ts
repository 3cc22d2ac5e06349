// The line of source that each instruction was compiled from.
import { mapInstructions } from "../../../forge/source-map.js";
import { memoize } from "../../../solidity/memo.js";
import { remembered } from "../../../cvl/meaning/values.js";
import { Lines } from "../../../solidity/parse/lines.js";
import type { Bytecode, Scene } from "./scene.js";

export interface SourceLine {
  path: string;
  line: number;
}

export const instructionsOf = memoize(({ hex, sourceMap }: Bytecode) =>
  mapInstructions(Buffer.from(hex, "hex"), sourceMap),
);

const instructionsByOffset = memoize(
  (code: Bytecode) => new Map(instructionsOf(code).map((each) => [each.pc, each])),
);

const pathsOf = (scene: Scene, code: Bytecode): (string | undefined)[] =>
  scene.contracts.find(({ runtime, creation }) => runtime === code || creation === code)?.sourcePaths ?? [];

const bytesIn = memoize((scene: Scene) =>
  remembered((path: string) => Buffer.from(scene.sources.get(path) ?? "")),
);

/** The Solidity that an instruction was compiled from. */
export function sourceAt(scene: Scene, code: Bytecode, offset: number): string {
  const found = instructionsByOffset(code).get(offset);
  const path = found && pathsOf(scene, code)[found.source];
  return path ? bytesIn(scene)(path).toString("utf8", found.start, found.end) : "";
}

/** For each piece of a scene's code, by offset. Code that the compiler made up has none. */
export const linesOf = memoize((scene: Scene) => {
  // Source maps count bytes.
  const linesIn = remembered((path: string) => new Lines(bytesIn(scene)(path).toString("latin1")));
  return memoize((code: Bytecode): Map<number, SourceLine> => {
    const paths = pathsOf(scene, code);
    return new Map(
      instructionsOf(code).flatMap(({ pc, source, start }) => {
        const path = paths[source];
        return path === undefined || start < 0
          ? []
          : [[pc, { path, line: linesIn(path).positionAt(start).line }] as const];
      }),
    );
  });
});
