import type { Catalogue, CatalogueEntry } from "../../forge/catalogue.js";
import { mapInstructions, type MappedInstruction } from "../../forge/source-map.js";
import { endOf, startOf, type Node } from "../../solidity/ast.js";
import { compiledOffset, compiledText } from "../../solidity/compiled-text.js";
import { fileOf } from "../../solidity/source-file.js";
import { joinPaths } from "../../support/paths.js";

export interface SourceLine {
  file: string;
  line: number;
}

/** Relates the instructions of a contract's runtime code to its source. */
export class SourcePlaces {
  private readonly instructions: MappedInstruction[];
  private readonly paths: Map<number, string>;

  constructor(contract: CatalogueEntry, catalogue: Catalogue, project: string) {
    this.instructions = mapInstructions(Buffer.from(contract.runtime.hex, "hex"), contract.runtime.sourceMap);
    this.paths = new Map(
      [...catalogue.sourcesOf(contract)].map(([number, path]) => [number, joinPaths(project, path)]),
    );
  }

  within(node: Node): MappedInstruction[] {
    const file = fileOf(node);
    const [from, to] = [compiledOffset(file, startOf(node)), compiledOffset(file, endOf(node))];
    return this.instructions.filter(
      ({ source, start, end }) => start >= from && end <= to && this.paths.get(source) === file.path,
    );
  }

  /** The line of the first of these program counters that lies in one of the nodes. */
  firstIn(counters: readonly number[], nodes: readonly Node[]): SourceLine | undefined {
    const found = new Map(
      nodes.flatMap((node) =>
        this.within(node).map(({ pc, start }) => [pc, { file: fileOf(node), start }] as const),
      ),
    );
    const [first] = counters.flatMap((pc) => found.get(pc) ?? []);
    if (!first) return undefined;
    const line = compiledText(first.file).toString("latin1", 0, first.start).split("\n").length;
    return { file: first.file.path, line };
  }
}
