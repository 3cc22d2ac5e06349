import { dumpQuery } from "../../support/query-dump.js";
import { workerFile } from "../../support/workers.js";
import { Child } from "../child.js";
import type { Z3Install } from "./install.js";
import { CANCEL, TIMED_OUT, commandsOf, type Answer, type Question, type Reply } from "./protocol.js";

const MEMORY_MEGABYTES = 600;
const CANCELLED: Answer = { status: "unknown", reason: TIMED_OUT };
/** Most of Z3 never runs, and most of the rest too briefly to repay V8's optimiser. */
const NODE_FLAGS = ["--wasm-lazy-validation", "--wasm-tiering-budget=50000000"];

/** The limit on the clock, for a process that has stopped using the processor or watching itself. */
const patience = (seconds: number): number => 30 + 10 * seconds;

/**
 * Z3 in a process of its own, started by the first question. A solver that hangs, crashes, outgrows its
 * memory or is not installed answers `unknown`, and the next question gets a new one. Call `close` when done.
 */
export class Solver {
  private readonly child: Child<Question | typeof CANCEL, Reply>;
  private queue: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  constructor(
    private readonly z3: Z3Install,
    megabytes = MEMORY_MEGABYTES,
  ) {
    this.child = new Child(
      () => workerFile("z3"),
      ["folder" in z3 ? z3.folder : "", String(megabytes)],
      NODE_FLAGS,
    );
  }

  /** Questions are answered in turn, each on its own. `signal` ends the wait at once. */
  check(question: Question, signal?: AbortSignal): Promise<Answer> {
    if (signal?.aborted) return Promise.resolve(CANCELLED);
    return new Promise((resolve, reject) => {
      let isRunning = false;
      // The process is told to stop and is kept, because starting another takes long.
      const cancel = (): void => {
        if (isRunning) this.child.tell(CANCEL);
        resolve(CANCELLED);
      };
      signal?.addEventListener("abort", cancel);
      this.queue = this.queue
        .then(async () => {
          isRunning = !signal?.aborted && !this.isClosed;
          resolve(isRunning ? await this.askOnRecord(question) : CANCELLED);
        })
        .catch(reject)
        .finally(() => signal?.removeEventListener("abort", cancel));
    });
  }

  private async askOnRecord(question: Question): Promise<Answer> {
    const [note, began] = [dumpQuery(() => commandsOf(question)), performance.now()];
    const answer = await this.ask(question);
    const why = answer.status === "unknown" ? ` (${answer.reason})` : "";
    note(`${answer.status}${why} after ${((performance.now() - began) / 1000).toFixed(3)} s`);
    return answer;
  }

  private async ask(question: Question): Promise<Answer> {
    if ("problem" in this.z3) return { status: "unknown", reason: this.z3.problem };
    const outcome = await this.child.request(question, { seconds: patience(question.seconds) });
    if ("ended" in outcome) {
      const reason = outcome.ended === "crashed" ? `the solver crashed: ${outcome.detail}` : TIMED_OUT;
      return { status: "unknown", reason };
    }
    if (outcome.reply.last) this.child.stop();
    return outcome.reply.answer;
  }

  close(): void {
    this.isClosed = true;
    this.child.stop();
  }
}
