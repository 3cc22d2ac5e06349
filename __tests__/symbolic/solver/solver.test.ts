import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { installZ3 } from "../../../src/symbolic/solver/install.js";
import { Solver } from "../../../src/symbolic/solver/solver.js";
import { temporaryFolder } from "../../support/repository.js";

const z3 = await installZ3(() => undefined);
const solver = new Solver(z3);
afterAll(() => solver.close());

const EASY = { script: "(declare-const a Int)(assert (= (+ a 7) 2))", values: ["a"], seconds: 20 };
const FACTORING = `(declare-const a (_ BitVec 512))(declare-const b (_ BitVec 512))
  (assert (= (bvmul a b) (_ bv${(2n ** 127n - 1n) * (2n ** 107n - 1n)} 512)))
  (assert (bvult (_ bv1 512) a))(assert (bvult a b))(assert (bvult b (_ bv${2n ** 200n} 512)))`;

test("gives the values of integers, bit-vectors and Booleans", async () => {
  const script = `${EASY.script}(declare-const |b (1)| (_ BitVec 8))(declare-const c Bool)
    (assert (= (bvnot |b (1)|) #x01))(assert c)`;
  const answer = await solver.check({ script, values: ["a", "|b (1)|", "c"], seconds: 20 });
  expect(answer).toEqual({ status: "sat", values: [-5n, 254n, 1n] });
});

test("names the assertions that conflict", async () => {
  const script = `(declare-const a Int)(declare-const b Int)
    (assert (! (> a 3) :named big))(assert (! (> b 0) :named other))(assert (! (< a 2) :named small))`;
  const answer = await solver.check({ script, core: true, seconds: 20 });
  expect(answer.status === "unsat" && [...answer.core].sort()).toEqual(["big", "small"]);
});

test("does not answer a script that Z3 could only partly read", async () => {
  const answer = await solver.check({ script: "(assert (> missing 1))", seconds: 20 });
  expect(answer).toEqual({ status: "unknown", reason: expect.stringContaining("missing") });
});

test("reads a script of several megabytes", async () => {
  const script = `${"; padding\n".repeat(400_000)}${EASY.script}`;
  expect(await solver.check({ ...EASY, script })).toEqual({ status: "sat", values: [-5n] });
});

test("a timeout is unknown, and the next question is answered", async () => {
  const [hard, easy] = await Promise.all([
    solver.check({ script: FACTORING, seconds: 0.2 }),
    solver.check(EASY),
  ]);
  expect(hard).toEqual({ status: "unknown", reason: "the solver timed out" });
  expect(easy.status).toBe("sat");
});

test("a cancelled question is unknown", async () => {
  const answer = await solver.check({ script: FACTORING, seconds: 600 }, AbortSignal.timeout(50));
  expect(answer.status).toBe("unknown");
});

test("a solver that outgrows its memory is stopped", async () => {
  const small = new Solver(z3, 100);
  const answer = await small.check({ script: FACTORING, seconds: 600 });
  small.close();
  expect(answer).toEqual({ status: "unknown", reason: "the solver needed more than 100 MB" });
});

test("a solver that crashes is unknown, with the cause", async () => {
  const folder = temporaryFolder();
  mkdirSync(join(folder, "build"));
  writeFileSync(join(folder, "build/low-level.js"), "throw new Error('damaged download')");
  const answer = await new Solver({ folder }).check(EASY);
  expect(answer).toEqual({ status: "unknown", reason: "the solver crashed: Error: damaged download" });
});

test("a solver that is not installed is unknown, with the cause", async () => {
  const answer = await new Solver({ problem: "no network" }).check(EASY);
  expect(answer).toEqual({ status: "unknown", reason: "no network" });
});
