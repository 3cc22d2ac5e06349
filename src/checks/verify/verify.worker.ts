import { serveJobs } from "../../symbolic/pool.js";
import { Oracle } from "../../symbolic/solver/oracle.js";
import { offerLiterals } from "../../symbolic/terms/preimages.js";
import type { Target } from "./chain/execution.js";
import { proveRow } from "./rule/prove-row.js";
import { targetOf, type RowJob, type TargetData } from "./target.js";

let latest: { number: number; target: Target } | undefined;

serveJobs(async ({ target: number, row, wanted }: RowJob, solver, budget, ask) => {
  if (latest?.number !== number) latest = { number, target: targetOf((await ask(number)) as TargetData) };
  offerLiterals(latest.target.scene.literals);
  return proveRow(latest.target, row, new Oracle(solver, budget), wanted);
});
