/** One question for Z3. */
export interface Question {
  /** SMT-LIB declarations and assertions, without `(check-sat)`. */
  script: string;
  /** The solver's processor time, so that a busy machine gives the same answers as an idle one. */
  seconds: number;
  /** Integer, bit-vector or Boolean constants whose values are wanted if the script is satisfiable. */
  values?: readonly string[];
  /** Asks for the `:named` assertions that conflict. The set is not always the smallest. */
  core?: boolean;
  /** An argument for `check-sat-using`. */
  tactic?: string;
}

export type Answer =
  /** `values` are in the order asked for, with true as 1 and false as 0. */
  | { status: "sat"; values: bigint[] }
  | { status: "unsat"; core: string[] }
  | { status: "unknown"; reason: string };

/** `last` says that the process is stuck or too large, and must be replaced. */
export interface Reply {
  answer: Answer;
  last?: boolean;
}

/** The commands that put a question, as any solver of SMT-LIB takes them. */
export function commandsOf({ script, core = false, tactic }: Question): string {
  const check = tactic === undefined ? "(check-sat)" : `(check-sat-using ${tactic})`;
  return `(set-option :produce-unsat-cores ${String(core)})\n${script}\n${check}`;
}

/** Asks for the answer to the last question now. */
export const CANCEL = "cancel";

export const TIMED_OUT = "the solver timed out";
