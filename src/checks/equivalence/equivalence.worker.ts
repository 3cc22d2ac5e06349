import { serveJobs } from "../../symbolic/pool.js";
import { Oracle } from "../../symbolic/solver/oracle.js";
import { compareVersions } from "./compare/versions.js";
import type { Job } from "./job.js";

serveJobs((job: Job, solver, { signal, secondsLeft }) =>
  compareVersions(job, (seconds) => {
    const spared = Math.max(0, secondsLeft() - seconds) || 0;
    return new Oracle(solver, { signal, secondsLeft: () => Math.max(0, secondsLeft() - spared) });
  }),
);
