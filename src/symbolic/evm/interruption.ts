import type { Term } from "../terms/shape.js";

/** Why a path ended before its transaction did. */
export type Cut =
  /** A stated bound was reached. */
  | { kind: "bound"; reason: string }
  | { kind: "unknown"; reason: string; timedOut?: boolean }
  /** A hook ended it. */
  | { kind: "stopped"; reason: string };

export type Request =
  /** `isJump` marks a JUMPI, which may be the test of a loop. */
  | { kind: "branch"; condition: Term; isJump: boolean }
  | { kind: "requirement"; condition: Term }
  | { kind: "value" | "length"; term: Term; what: string }
  /** The running frame halts abnormally, as on a bad jump. */
  | { kind: "fault" }
  /** A hook lacks something that only another process can tell. */
  | { kind: "wait"; until: Promise<unknown> }
  | Cut;

/**
 * Stops a step that cannot go on with what the path knows. The explorer forks the path, adds what was
 * asked to each fork, and runs the step again. So a step asks all its questions before it changes anything.
 */
export class Interruption extends Error {
  constructor(readonly request: Request) {
    super(request.kind);
  }
}

export function cut(why: Cut): never {
  throw new Interruption(why);
}

export function unsupported(what: string): never {
  cut({ kind: "unknown", reason: `${what} is not supported` });
}

export function fault(): never {
  throw new Interruption({ kind: "fault" });
}
