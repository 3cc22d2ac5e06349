import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  CANCEL,
  TIMED_OUT,
  commandsOf
} from "./chunks/chunk-JXUG7TLC.js";
import {
  messageOf
} from "./chunks/chunk-T33RERRH.js";
import "./chunks/chunk-LZQXQOPJ.js";

// src/symbolic/solver/z3.worker.ts
import { createRequire } from "node:module";
import { join } from "node:path";

// src/symbolic/solver/output.ts
function parse(text) {
  const open = [[]];
  for (const [token] of text.matchAll(/[()]|\|[^|]*\||[^\s()]+/g)) {
    if (token === "(") open.push([]);
    else {
      const finished = token === ")" ? open.pop() : token;
      if (finished !== void 0) open.at(-1)?.push(finished);
    }
  }
  const list = open[0]?.[0];
  if (!Array.isArray(list)) throw new Error(`unexpected output: ${text.slice(0, 200)}`);
  return list;
}
function numberOf(value) {
  if (Array.isArray(value) && value[0] === "-") return -numberOf(value[1]);
  if (value === "true" || value === "false") return BigInt(value === "true");
  if (typeof value === "string") return BigInt(value.replace(/^#/, "0"));
  throw new Error("a value of the model is not a number");
}
function readValues(output) {
  return parse(output).map((pair) => numberOf(pair[1]));
}
function readCore(output) {
  return parse(output).map(String);
}

// src/symbolic/solver/z3.worker.ts
var WATCH_MILLISECONDS = 10;
var GRACE_SECONDS = 0.5;
var [folder = "", megabytes = ""] = process.argv.slice(2);
var memoryLimit = Number(megabytes) * 2 ** 20;
var load = createRequire(join(folder, "build", "node.js"));
var lowLevel = load("./low-level");
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
async function run(wasm, context, script) {
  const text = Buffer.from(`${script}\0`);
  const pointer = wasm._malloc(text.length);
  wasm.HEAPU8.set(text, pointer);
  const output = await wasm.async_call(() => {
    wasm._async_Z3_eval_smtlib2_string(context, pointer);
  });
  wasm._free(pointer);
  return output.trim();
}
var started = lowLevel.init(load("./z3-built.js")).then(async ({ Z3, em: wasm }) => {
  const config = Z3.mk_config();
  const session = { Z3, wasm, config, context: Z3.mk_context(config) };
  await run(wasm, session.context, "(declare-const a Int)(assert (> (* a a) 3))(check-sat)");
  return session;
});
function processorSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}
async function ask(evaluate, question) {
  const { values = [], core = false } = question;
  const verdict = await evaluate(`(reset)${commandsOf(question)}`);
  if (verdict === "sat") {
    const found = values.length === 0 ? [] : readValues(await evaluate(`(get-value (${values.join(" ")}))`));
    return { status: "sat", values: found };
  }
  if (verdict === "unsat") {
    return { status: "unsat", core: core ? readCore(await evaluate("(get-unsat-core)")) : [] };
  }
  if (verdict !== "unknown") throw new Error(verdict.split("\n")[0]);
  return { status: "unknown", reason: "the solver gave up" };
}
var isCancelled = false;
async function serve(question, reply) {
  const session = await started;
  const { Z3, wasm, context } = session;
  let stopAt = processorSeconds() + question.seconds;
  const status = { interrupted: false, abandoned: false };
  const abandon = (reason) => {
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
  const evaluate = (script) => run(wasm, context, script);
  let answer = await ask(evaluate, question).catch((error) => ({
    status: "unknown",
    reason: `the solver failed: ${messageOf(error)}`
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
process.on("message", (question) => {
  isCancelled = question === CANCEL;
  if (question !== CANCEL) void serve(question, (message) => process.send?.(message));
});
