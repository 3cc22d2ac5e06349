import { endOf, startOf, type Node } from "../solidity/ast.js";
import type { SourceFile } from "../solidity/source-file.js";

/** One edit that an operator proposes. */
export interface Mutation {
  node: Node;
  /** The text that takes the node's place. */
  replacement: string;
  /** Completes "No test fails if …". Code is between backticks. */
  description: string;
  /** It takes the node's whole effect away, so any other edit of the node is subtler. */
  removes?: boolean;
}

export interface Operator {
  id: string;
  mutate: (node: Node) => Mutation[];
}

export interface Mutant extends Mutation {
  /** The same for the same edit at the same place. */
  id: string;
  operator: string;
  file: SourceFile;
  /** The line that it is reported on. */
  line: number;
  /** How much it would matter if no test noticed. Lower matters more. */
  rank: number;
  /** The removal of the statement that it is part of. */
  removal?: Mutant;
}

/** The text of `around`, or else of the whole file, with the mutant in it. */
export function applyMutant({ file, node, replacement }: Mutant, around: Node = file.tree): string {
  return (
    file.text.slice(startOf(around), startOf(node)) +
    replacement +
    file.text.slice(endOf(node), endOf(around))
  );
}
