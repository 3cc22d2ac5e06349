import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  dumpQuery
} from "./chunk-WKBWBGKK.js";
import {
  workerFile
} from "./chunk-7XWR2AYV.js";
import {
  CANCEL,
  TIMED_OUT,
  commandsOf
} from "./chunk-JXUG7TLC.js";
import {
  deferCleanUp,
  untrustedEnvironment
} from "./chunk-MUTUMI4N.js";

// src/symbolic/child.ts
import { fork } from "node:child_process";
var KEPT_ERROR_CHARACTERS = 4e3;
var LONGEST_TIMER = 2 ** 31 - 1;
var Child = class {
  constructor(file, args = [], nodeFlags = []) {
    this.file = file;
    this.args = args;
    this.nodeFlags = nodeFlags;
  }
  file;
  args;
  nodeFlags;
  running;
  start() {
    const process = fork(this.file(), this.args, {
      env: untrustedEnvironment(),
      execArgv: [...this.nodeFlags],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"]
    });
    const running = { process, kill: deferCleanUp(() => process.kill("SIGKILL")), errors: "" };
    process.stderr?.on("data", (chunk) => {
      running.errors = (running.errors + chunk.toString()).slice(-KEPT_ERROR_CHARACTERS);
    });
    process.on("error", (error) => running.errors += `
Error: ${error.message}`);
    process.on("exit", () => {
      if (this.running === running) this.stop();
    });
    return running;
  }
  request(message, { seconds, signal }) {
    if (signal?.aborted) return Promise.resolve({ ended: "cancelled" });
    const running = this.running ??= this.start();
    return new Promise((resolve) => {
      const finish = (outcome) => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", onAbort);
        running.process.off("message", onReply).off("close", onClose);
        if ("ended" in outcome && this.running === running) this.stop();
        resolve(outcome);
      };
      const onReply = (reply) => {
        finish({ reply });
      };
      const onAbort = () => {
        finish({ ended: "cancelled" });
      };
      const onClose = (code, killer) => {
        const said = /^(?:\w*Error|FATAL ERROR)\b.{0,200}/m.exec(running.errors)?.[0];
        finish({ ended: "crashed", detail: said ?? `it ended with ${killer ?? `code ${String(code)}`}` });
      };
      const timer = setTimeout(finish, Math.min(seconds * 1e3, LONGEST_TIMER), {
        ended: "overran"
      });
      signal?.addEventListener("abort", onAbort);
      running.process.on("message", onReply).on("close", onClose).send(message);
    });
  }
  /** Sends a message that has no reply of its own. */
  tell(message) {
    this.running?.process.send(message);
  }
  stop() {
    this.running?.kill();
    this.running = void 0;
  }
};

// src/symbolic/solver/solver.ts
var MEMORY_MEGABYTES = 600;
var CANCELLED = { status: "unknown", reason: TIMED_OUT };
var NODE_FLAGS = ["--wasm-lazy-validation", "--wasm-tiering-budget=50000000"];
var patience = (seconds) => 30 + 10 * seconds;
var Solver = class {
  constructor(z3, megabytes = MEMORY_MEGABYTES) {
    this.z3 = z3;
    this.child = new Child(
      () => workerFile("z3"),
      ["folder" in z3 ? z3.folder : "", String(megabytes)],
      NODE_FLAGS
    );
  }
  z3;
  child;
  queue = Promise.resolve();
  isClosed = false;
  /** Questions are answered in turn, each on its own. `signal` ends the wait at once. */
  check(question, signal) {
    if (signal?.aborted) return Promise.resolve(CANCELLED);
    return new Promise((resolve, reject) => {
      let isRunning = false;
      const cancel = () => {
        if (isRunning) this.child.tell(CANCEL);
        resolve(CANCELLED);
      };
      signal?.addEventListener("abort", cancel);
      this.queue = this.queue.then(async () => {
        isRunning = !signal?.aborted && !this.isClosed;
        resolve(isRunning ? await this.askOnRecord(question) : CANCELLED);
      }).catch(reject).finally(() => signal?.removeEventListener("abort", cancel));
    });
  }
  async askOnRecord(question) {
    const [note, began] = [dumpQuery(() => commandsOf(question)), performance.now()];
    const answer = await this.ask(question);
    const why = answer.status === "unknown" ? ` (${answer.reason})` : "";
    note(`${answer.status}${why} after ${((performance.now() - began) / 1e3).toFixed(3)} s`);
    return answer;
  }
  async ask(question) {
    if ("problem" in this.z3) return { status: "unknown", reason: this.z3.problem };
    const outcome = await this.child.request(question, { seconds: patience(question.seconds) });
    if ("ended" in outcome) {
      const reason = outcome.ended === "crashed" ? `the solver crashed: ${outcome.detail}` : TIMED_OUT;
      return { status: "unknown", reason };
    }
    if (outcome.reply.last) this.child.stop();
    return outcome.reply.answer;
  }
  close() {
    this.isClosed = true;
    this.child.stop();
  }
};

export {
  Child,
  Solver
};
