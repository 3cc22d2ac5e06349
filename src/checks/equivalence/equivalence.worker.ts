import { serveJobs } from "../../symbolic/pool.js";
import { compareVersions } from "./compare/versions.js";

serveJobs(compareVersions);
