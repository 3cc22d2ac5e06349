import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Report } from "../../../src/report/schema.js";
import { DIST, startNode } from "../bundle.js";
import { temporaryFolder } from "../repository.js";
import { runtimeToken } from "./results.js";
import type { StandIn } from "./server.js";
import { PULL, REPOSITORY, TOKEN } from "./state.js";

export interface Step {
  event: string;
  payload: object;
  workspace: string;
  sha: string;
  run: number;
  inputs?: Record<string, string>;
  env?: NodeJS.ProcessEnv;
}

/** Every line that the runner would obey, in either of its two syntaxes. */
function commandsIn(output: string) {
  return output.split(/\r\n|\r|\n/).flatMap((line) => {
    const [, name, properties = "", message = ""] =
      /^\s*::([\w-]+) ?(.*?)::(.*)$/.exec(line) ?? /##\[([\w-]+)(.*?)\](.*)$/.exec(line) ?? [];
    if (name === undefined || name === "debug") return [];
    const pairs = properties.split(",").map((pair) => pair.split("=").map(decodeURIComponent));
    return [
      {
        ...(Object.fromEntries(pairs) as Record<string, string>),
        name,
        message: decodeURIComponent(message),
      },
    ];
  });
}

/** Starts dist/index.js with the environment that GitHub's runner gives a step. */
export function startAction(github: StandIn, { event, payload, workspace, sha, run, inputs, env }: Step) {
  const temp = temporaryFolder({
    "event.json": JSON.stringify(payload),
    output: "",
    summary: "",
    "tmp/.keep": "",
  });
  const given = Object.entries({ "github-token": TOKEN, ...inputs });
  const ref = "pull_request" in payload ? `refs/pull/${PULL}/merge` : "refs/heads/main";
  const { child, done } = startNode([join(DIST, "index.js")], workspace, {
    ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
    GITHUB_ACTIONS: "true",
    GITHUB_ACTOR: "author",
    GITHUB_API_URL: github.url,
    GITHUB_GRAPHQL_URL: `${github.url}/graphql`,
    GITHUB_SERVER_URL: "https://github.com",
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: join(temp, "event.json"),
    GITHUB_JOB: "solassay",
    GITHUB_OUTPUT: join(temp, "output"),
    GITHUB_REF: ref,
    GITHUB_REPOSITORY: REPOSITORY,
    GITHUB_RUN_ID: String(run),
    GITHUB_SHA: sha,
    GITHUB_STEP_SUMMARY: join(temp, "summary"),
    GITHUB_WORKSPACE: workspace,
    RUNNER_TEMP: temp,
    TMPDIR: join(temp, "tmp"),
    ACTIONS_RESULTS_URL: github.url,
    ACTIONS_RUNTIME_TOKEN: runtimeToken(run, ref),
    ACTIONS_CACHE_SERVICE_V2: "true",
    ...env,
  });
  const result = done.then((outcome) => {
    const read = (name: string) => readFileSync(join(temp, name), "utf8");
    const pairs = [...read("output").matchAll(/^(.+)<<(.+)\n([^]*?)\n\2$/gm)];
    const outputs: Record<string, string> = Object.fromEntries(
      pairs.map(([, name, , value]) => [name, value]),
    );
    return {
      ...outcome,
      run,
      temp,
      workspace,
      outputs,
      summary: read("summary"),
      commands: commandsIn(`${outcome.stdout}\n${outcome.stderr}`),
      get report(): Report {
        return JSON.parse(readFileSync(outputs["report-path"], "utf8"));
      },
    };
  });
  return { child, temp, result };
}
