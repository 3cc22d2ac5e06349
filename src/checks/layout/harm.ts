import type { Node } from "../../solidity/ast.js";

/** One unsafe change, in words. */
export interface Harm {
  /** What the change does, as a clause that follows a colon. */
  what: string;
  advice: string;
  /** The storage before and after. */
  table: string;
  /** The head's declarations that may be to blame, likeliest first. */
  suspects: (Node | undefined)[];
  /** The base's declaration, for something that the head no longer has. */
  origin?: Node;
  /** Equal where one edit harms several contracts. */
  cause: string;
  /** All that is harmed, so that accepting this finding does not accept a larger one. */
  victims: string[];
  /** Only a contract that inherits this one would lose data. */
  harmsDerivedOnly?: boolean;
}
