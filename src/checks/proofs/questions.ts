// What a job may need that only the process with the build and Forge can tell.
import { FunctionFragment } from "ethers/abi";
import type { Catalogue } from "../../forge/catalogue.js";
import { CHEATCODES } from "../../forge/probe/addresses.js";
import type { Step } from "../../forge/probe/played.js";
import { splitId } from "../ids.js";
import { cheatcodesIn } from "./explore/leftovers.js";
import type { SuiteJob, ContractQuery, Topics, Question } from "./jobs.js";
import { variableSteps } from "./variables.js";
import type { ProofSession } from "./session.js";

const CHANGES_ANSWERS = /^(setEnv|write|copyFile|remove|ffi|tryFfi)/;

function contractFor(query: ContractQuery, catalogue: Catalogue): Topics["contract"]["answer"] {
  if ("code" in query) {
    const found = catalogue.identify(query.code);
    return found
      ? { id: found.id, abi: found.abi }
      : { problem: "no built contract has the code at that address" };
  }
  const { name, file = "" } = query;
  const isMeant = (id: string): boolean =>
    (id === name || id.endsWith(`:${name}`)) && `/${splitId(id).file}`.endsWith(file && `/${file}`);
  const found = catalogue.all().filter(({ id }) => isMeant(id));
  if (!found[0]) return { problem: `no built contract is named \`${name}\`` };
  // Namesakes, such as the `IERC20` of two libraries, count as one with all their functions.
  const functions = found
    .flatMap(({ abi }) => abi)
    .map((fragment) => {
      const key = fragment.type === "function" ? FunctionFragment.from(fragment).format() : fragment.type;
      return [key, fragment] as const;
    });
  return { id: found[0].id, abi: [...new Map(functions).values()] };
}

/** Answers the jobs' questions, and runs Forge once for each that it has not seen. */
export function answerer(session: ProofSession): (question: Question, job: SuiteJob) => Promise<unknown> {
  const { catalogue, probe, budget } = session;
  const known = new Map<string, Promise<Topics["cheatcode"]["answer"]>>();
  const callCheatcode = async (before: Step[], data: string): Promise<Topics["cheatcode"]["answer"]> => {
    const script: Step[] = [...before, { kind: "call", target: CHEATCODES, data, onFailure: "continue" }];
    const [played] = await probe.play([script.map((step) => ({ ...step, onFailure: "continue" }))], {
      traces: true,
      signal: budget.signal,
    });
    const result = played?.outcome === "passed" ? played.results.at(-1) : undefined;
    if (!result) throw new Error("Forge could not answer a cheatcode");
    return result;
  };
  return async ({ topic, query }, job) => {
    if (topic === "contract") return contractFor(query, catalogue);
    const needsSetUp = cheatcodesIn(job.start.calls, job.cheatcodeNames).some(({ name }) =>
      CHANGES_ANSWERS.test(name),
    );
    const key = JSON.stringify([query, job.isSymbolic, needsSetUp && job.suite]);
    const before = [...(job.isSymbolic ? variableSteps(session) : []), ...(needsSetUp ? job.deployment : [])];
    const answer = known.get(key) ?? callCheatcode(before, query);
    known.set(key, answer);
    return answer;
  };
}
