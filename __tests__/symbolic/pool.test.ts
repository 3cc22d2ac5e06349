import { availableParallelism } from "node:os";
import { startBudget } from "../../src/support/budget.js";
import { runJobs } from "../../src/symbolic/pool.js";
import { temporaryFolder } from "../support/repository.js";

/** Says how long it was given, unless the job asks it to die or to hang. */
const WORKER = `process.on("message", ({ job, seconds }) => {
  if (job === "die") throw new Error("out of order");
  if (job !== "hang") process.send({ outcome: { result: { job, seconds } } });
});`;

const usual = process.env.SOLASSAY_DIST;
beforeAll(() => void (process.env.SOLASSAY_DIST = temporaryFolder({ "probe.worker.js": WORKER })));
afterAll(
  () => void (usual === undefined ? delete process.env.SOLASSAY_DIST : (process.env.SOLASSAY_DIST = usual)),
);

type Result = { job: string; seconds: number };
const run = (jobs: string[], seconds: number, wantsMoreTime: (result: Result) => boolean = () => false) =>
  runJobs<string, Result>(jobs, {
    worker: "probe",
    z3: { problem: "" },
    budget: startBudget(seconds),
    wantsMoreTime,
  });

test("a crash costs only its own job", async () => {
  expect(await run(["a", "die", "b"], 600)).toMatchObject([
    { result: { job: "a" } },
    { problem: "the prover crashed: Error: out of order" },
    { result: { job: "b" } },
  ]);
});

test("a job that hangs is stopped when the budget ends", async () => {
  expect(await run(["hang"], 0.2)).toEqual([{ problem: "the time budget ran out" }]);
});

test("a job gets its share, and more if it needs more and the others leave it", async () => {
  const jobs = Array.from({ length: 10 * availableParallelism() }, (_, index) => String(index));
  const [first, second] = (await run(jobs, 10_000, ({ job }) => job === "0")) as { result: Result }[];
  expect(second.result.seconds).toBeLessThan(1100);
  expect(first.result.seconds).toBeGreaterThan(9000);
});
