import type { SideCopy } from "../../sides/side.js";
import type { Artifact } from "./artifacts.js";
import type { GasFile } from "./report-file.js";

export interface Output {
  /** Undefined when it wrote no report that can be read; `problem` then says why. */
  report: GasFile | undefined;
  problem: string;
  artifacts: Artifact[];
}

/** A way to run the tests in a scratch copy and learn their gas. */
export interface Tool {
  /** For messages. */
  name: string;
  command: string[];
  env?: NodeJS.ProcessEnv;
  prepare: (copy: SideCopy) => void;
  read: (copy: SideCopy) => Output;
  /** Where `prepare` alters how fuzz and invariant tests run, the same without that. */
  prepareUnaltered?: (copy: SideCopy) => void;
}
