import { serveJobs } from "../../symbolic/pool.js";
import { Oracle } from "../../symbolic/solver/oracle.js";
import { compareVersions } from "./compare/comparer.js";
import type { Job } from "./job.js";

serveJobs((job: Job, solver, budget) => compareVersions(job, new Oracle(solver, budget)));
