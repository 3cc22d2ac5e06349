import { fork, type ChildProcess, type Serializable } from "node:child_process";
import { deferCleanUp } from "../support/cleanup.js";
import { untrustedEnvironment } from "../support/environment.js";

/** How a request ended when the child did not reply. The child is dead by then. */
type Silence = { ended: "crashed"; detail: string } | { ended: "overran" } | { ended: "cancelled" };

interface RequestLimits {
  /** On the clock. */
  seconds: number;
  signal?: AbortSignal | undefined;
}

const KEPT_ERROR_CHARACTERS = 4000;
const LONGEST_TIMER = 2 ** 31 - 1;

/** A Node process that answers one message at a time, started on first use and again after it dies. */
export class Child<Request extends Serializable, Response> {
  private running: { process: ChildProcess; kill: () => void; errors: string } | undefined;

  constructor(
    private readonly file: () => string,
    private readonly args: readonly string[] = [],
    private readonly nodeFlags: readonly string[] = [],
  ) {}

  private start(): NonNullable<typeof this.running> {
    const process = fork(this.file(), this.args, {
      env: untrustedEnvironment(),
      execArgv: [...this.nodeFlags],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    const running = { process, kill: deferCleanUp(() => process.kill("SIGKILL")), errors: "" };
    process.stderr?.on("data", (chunk: Buffer) => {
      running.errors = (running.errors + chunk.toString()).slice(-KEPT_ERROR_CHARACTERS);
    });
    process.on("error", (error) => (running.errors += `\nError: ${error.message}`));
    process.on("exit", () => {
      if (this.running === running) this.stop();
    });
    return running;
  }

  request(message: Request, { seconds, signal }: RequestLimits): Promise<{ reply: Response } | Silence> {
    if (signal?.aborted) return Promise.resolve({ ended: "cancelled" });
    const running = (this.running ??= this.start());
    return new Promise((resolve) => {
      const finish = (outcome: { reply: Response } | Silence): void => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", onAbort);
        running.process.off("message", onReply).off("close", onClose);
        if ("ended" in outcome && this.running === running) this.stop();
        resolve(outcome);
      };
      const onReply = (reply: unknown): void => {
        finish({ reply: reply as Response });
      };
      const onAbort = (): void => {
        finish({ ended: "cancelled" });
      };
      const onClose = (code: number | null, killer: string | null): void => {
        const said = /^(?:\w*Error|FATAL ERROR)\b.{0,200}/m.exec(running.errors)?.[0];
        finish({ ended: "crashed", detail: said ?? `it ended with ${killer ?? `code ${String(code)}`}` });
      };
      const timer = setTimeout(finish, Math.min(seconds * 1000, LONGEST_TIMER), {
        ended: "overran",
      } as const);
      signal?.addEventListener("abort", onAbort);
      running.process.on("message", onReply).on("close", onClose).send(message);
    });
  }

  /** Sends a message that has no reply of its own. */
  tell(message: Request): void {
    this.running?.process.send(message);
  }

  stop(): void {
    this.running?.kill();
    this.running = undefined;
  }
}
