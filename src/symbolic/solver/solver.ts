import { workerFile } from "../../support/workers.js";
import { Child } from "../child.js";
import type { Z3Install } from "./install.js";
import { TIMED_OUT, type Answer, type Question, type Reply } from "./protocol.js";

const MEMORY_MEGABYTES = 700;

/** The limit on the clock, for a process that has stopped using the processor or watching itself. */
const patience = (seconds: number): number => 30 + 10 * seconds;

/**
 * Z3 in a process of its own, started by the first question. A solver that hangs, crashes, outgrows its
 * memory or is not installed answers `unknown`, and the next question gets a new one. Call `close` when done.
 */
export class Solver {
  private readonly child: Child<Question, Reply>;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly z3: Z3Install,
    megabytes = MEMORY_MEGABYTES,
  ) {
    this.child = new Child(() => workerFile("z3"), ["folder" in z3 ? z3.folder : "", String(megabytes)]);
  }

  /** Questions are answered in turn, each on its own. `signal` ends the wait at once. */
  check(question: Question, signal?: AbortSignal): Promise<Answer> {
    const answer = this.queue.then(() => this.ask(question, signal));
    this.queue = answer.catch(() => undefined);
    return answer;
  }

  private async ask(question: Question, signal: AbortSignal | undefined): Promise<Answer> {
    if ("problem" in this.z3) return { status: "unknown", reason: this.z3.problem };
    const outcome = await this.child.request(question, { seconds: patience(question.seconds), signal });
    if ("ended" in outcome) {
      const reason = outcome.ended === "crashed" ? `the solver crashed: ${outcome.detail}` : TIMED_OUT;
      return { status: "unknown", reason };
    }
    if (outcome.reply.last) this.child.stop();
    return outcome.reply.answer;
  }

  close(): void {
    this.child.stop();
  }
}
