import { serveJobs } from "../../symbolic/pool.js";
import { doJob } from "./explore/work.js";

serveJobs(doJob);
