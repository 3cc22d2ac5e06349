import { startBudget } from "../../../src/support/budget.js";
import { arbitraryCall, arbitraryState } from "../../../src/symbolic/deployment.js";
import { explore } from "../../../src/symbolic/evm/explore.js";
import { Oracle } from "../../../src/symbolic/solver/oracle.js";
import { Solver } from "../../../src/symbolic/solver/solver.js";
import { bytesOfWord } from "../../../src/symbolic/terms/bytes.js";
import { UNKNOWNS } from "../expressions.js";

/** With no solver, as when Z3 cannot be installed. */
async function endingsOf(code: string, seconds = 600): Promise<string[]> {
  const oracle = new Oracle(new Solver({ problem: "no Z3" }), startBudget(seconds));
  const start = arbitraryState({ code: code.replaceAll(" ", ""), immutables: [], libraries: [] }, undefined);
  const endings: string[] = [];
  for await (const ending of explore(start, arbitraryCall(bytesOfWord(UNKNOWNS[0])), {
    oracle,
    loopBound: 3,
  })) {
    endings.push("reason" in ending ? `${ending.kind}: ${ending.reason}` : ending.kind);
  }
  return endings;
}

/** `i = 0; while (i < limit) { body; i++ }`, where the body starts at pc 11. */
const loop = (limit: string, body = "") => `5f 5b ${limit} 81 10 600a 57 00 5b ${body} 6001 01 6001 56`;

test("a loop whose end is not known stops at the bound, and says so", async () => {
  const endings = await endingsOf(loop("5f35"));
  expect(endings.filter((each) => each === "success").length).toBeGreaterThanOrEqual(4);
  expect(endings.filter((each) => each !== "success")).toEqual(["bound: loops of up to 3 iterations"]);
});

test("a loop whose end is known runs in full, though it forks in each turn", async () => {
  const stopsAtArgument = "80 5f35 03 6013 57 00 5b";
  expect(await endingsOf(loop("6014", stopsAtArgument))).toEqual(Array(21).fill("success"));
});

test("an opcode that is not defined is unknown, not a revert", async () => {
  expect(await endingsOf("0c")).toEqual(["unknown: the opcode 0x0c is not supported"]);
});

test("a spent budget is unknown", async () => {
  expect(await endingsOf("00", 0)).toEqual(["unknown: the time budget ran out"]);
});

test("a branch that the solver cannot rule out is kept", async () => {
  const squareIsTwo = "5f35 80 02 6002 14";
  expect(await endingsOf(`${squareIsTwo} 600b 57 00 5b fe`)).toEqual(["success", "revert"]);
});
