// The solver's process. Z3 works on a thread of its own, which leaves this one free to watch it.
import { createRequire } from "node:module";
import { join } from "node:path";
import { messageOf } from "../../support/errors.js";
import { readCore, readValues } from "./output.js";
import { CANCEL, TIMED_OUT, commandsOf, type Answer, type Question, type Reply } from "./protocol.js";

interface Z3Api {
  mk_config(): number;
  mk_context(config: number): number;
  del_context(context: number): void;
  interrupt(context: number): void;
}

interface WasmModule {
  HEAPU8: Uint8Array;
  _malloc(bytes: number): number;
  _free(pointer: number): void;
  _async_Z3_eval_smtlib2_string(context: number, script: number): void;
  async_call(start: () => void): Promise<string>;
}

const WATCH_MILLISECONDS = 10;
/** How long Z3 may go on after it was asked to stop. */
const GRACE_SECONDS = 0.5;

const [folder = "", megabytes = ""] = process.argv.slice(2);
const memoryLimit = Number(megabytes) * 2 ** 20;

// Only the low-level API is loaded, because it needs none of the package's own dependencies.
const load = createRequire(join(folder, "build", "node.js"));
const lowLevel = load("./low-level") as { init(module: unknown): Promise<{ Z3: Z3Api; em: WasmModule }> };

// An ordinary exit would wait for Z3's thread.
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));

/** The package's own wrapper puts the script on the stack, where it is overwritten while Z3 reads it. */
async function run(wasm: WasmModule, context: number, script: string): Promise<string> {
  const text = Buffer.from(`${script}\0`);
  const pointer = wasm._malloc(text.length);
  wasm.HEAPU8.set(text, pointer);
  const output = await wasm.async_call(() => {
    wasm._async_Z3_eval_smtlib2_string(context, pointer);
  });
  wasm._free(pointer);
  return output.trim();
}

const started = lowLevel.init(load("./z3-built.js")).then(async ({ Z3, em: wasm }) => {
  const config = Z3.mk_config();
  const session = { Z3, wasm, config, context: Z3.mk_context(config) };
  // The first question pays for compiling the solver, which should not count against its limit.
  await run(wasm, session.context, "(declare-const a Int)(assert (> (* a a) 3))(check-sat)");
  return session;
});

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

async function ask(evaluate: (script: string) => Promise<string>, question: Question): Promise<Answer> {
  const { values = [], core = false } = question;
  const verdict = await evaluate(`(reset)${commandsOf(question)}`);
  if (verdict === "sat") {
    const found = values.length === 0 ? [] : readValues(await evaluate(`(get-value (${values.join(" ")}))`));
    return { status: "sat", values: found };
  }
  if (verdict === "unsat") {
    return { status: "unsat", core: core ? readCore(await evaluate("(get-unsat-core)")) : [] };
  }
  // Z3 skips a command that it cannot read and answers all the same, so anything else is no answer.
  if (verdict !== "unknown") throw new Error(verdict.split("\n")[0]);
  return { status: "unknown", reason: "the solver gave up" };
}

let isCancelled = false;

async function serve(question: Question, reply: (message: Reply) => void): Promise<void> {
  const session = await started;
  const { Z3, wasm, context } = session;
  let stopAt = processorSeconds() + question.seconds;
  const status = { interrupted: false, abandoned: false };
  const abandon = (reason: string): void => {
    status.abandoned = true;
    clearInterval(watch);
    reply({ answer: { status: "unknown", reason }, last: true });
  };
  const watch = setInterval(() => {
    if (isCancelled) stopAt = Math.min(stopAt, processorSeconds());
    const overrun = processorSeconds() - stopAt;
    if (process.memoryUsage.rss() > memoryLimit) abandon(`the solver needed more than ${megabytes} MB`);
    else if (overrun > GRACE_SECONDS) abandon(TIMED_OUT);
    else if (overrun > 0) {
      status.interrupted = true;
      Z3.interrupt(context);
    }
  }, WATCH_MILLISECONDS);
  const evaluate = (script: string): Promise<string> => run(wasm, context, script);
  let answer = await ask(evaluate, question).catch((error: unknown): Answer => ({
    status: "unknown",
    reason: `the solver failed: ${messageOf(error)}`,
  }));
  clearInterval(watch);
  if (status.abandoned) return;
  if (status.interrupted) {
    if (answer.status === "unknown") answer = { status: "unknown", reason: TIMED_OUT };
    Z3.del_context(context);
    session.context = Z3.mk_context(session.config);
  }
  reply({ answer });
}

process.on("message", (question: Question | typeof CANCEL) => {
  isCancelled = question === CANCEL;
  if (question !== CANCEL) void serve(question, (message) => process.send?.(message));
});
