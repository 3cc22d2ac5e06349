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

test("jobs that ran out go again with twice as much, however many they are", async () => {
  const jobs = Array.from({ length: 10 * availableParallelism() }, (_, index) => String(index));
  const outcomes = (await run(jobs, 10_000, ({ seconds }) => seconds < 9000)) as { result: Result }[];
  expect(Math.min(...outcomes.map(({ result }) => result.seconds))).toBeGreaterThan(9000);
});

test("with a lane for each job, each has all the time at once", async () => {
  const outcomes = (await run(Array(availableParallelism()).fill("a"), 10_000)) as { result: Result }[];
  expect(Math.min(...outcomes.map(({ result }) => result.seconds))).toBeGreaterThan(9900);
});
