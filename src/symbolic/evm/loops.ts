import type { Term } from "../terms/shape.js";
import { sub } from "../terms/sum.js";
import { centred, magnitude } from "../terms/word.js";
import type { Code } from "./code.js";

/** A counter this near to its limit, and closing in, will end its loop soon. */
const NEAR = 1n << 16n;

type Distances = ReadonlyMap<number, bigint>;

function closesIn(before: Distances, now: Distances): boolean {
  for (const [pc, distance] of now) {
    const earlier = before.get(pc) ?? 0n;
    if (distance < earlier && (earlier <= NEAR || distance <= earlier / 2n)) return true;
  }
  return false;
}

/**
 * Counts how often a frame has forked at each branch. A count starts again when some comparison of known
 * values has come nearer to turning since the last fork, so a loop with a concrete bound runs in full,
 * whatever it forks on inside.
 */
export class LoopCounter {
  private distances = new Map<number, bigint>();
  private forks = new Map<string, { count: number; distances: Distances }>();

  fork(): LoopCounter {
    return Object.assign(new LoopCounter(), {
      distances: new Map(this.distances),
      forks: new Map(this.forks),
    });
  }

  noteComparison(pc: number, a: Term, b: Term): void {
    if (a.kind === "constant" && b.kind === "constant") {
      this.distances.set(pc, magnitude(centred(a.value) - centred(b.value)));
    } else if (a.kind !== "constant" && b.kind !== "constant") {
      const distance = sub(a, b);
      if (distance.kind === "constant") this.distances.set(pc, magnitude(centred(distance.value)));
    }
  }

  /** The return addresses on the stack tell apart the calls of one internal function. */
  countFork(code: Code, pc: number, stack: readonly Term[]): number {
    const returns = stack.filter((item) => item.kind === "constant" && code.isJumpTarget(Number(item.value)));
    const site = [pc, ...new Set(returns.map(({ min }) => min))].join();
    const last = this.forks.get(site);
    const count = last && !closesIn(last.distances, this.distances) ? last.count + 1 : 1;
    this.forks.set(site, { count, distances: new Map(this.distances) });
    return count;
  }
}
