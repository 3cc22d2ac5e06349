import { FunctionFragment, Interface, type JsonFragment } from "ethers/abi";
import type { CatalogueEntry } from "../../forge/catalogue.js";
import { deploymentSteps, hasFunction } from "../../forge/probe/deployment.js";
import type { Step } from "../../forge/probe/played.js";
import { startStates } from "../../forge/probe/start-state.js";
import { forksEveryTest } from "../../forge/test-settings.js";
import type { Contract } from "../../solidity/declarations.js";
import { below } from "../../solidity/project/workspace.js";
import { at } from "../../symbolic/terms/shape.js";
import { leavesChoices, makesTransactions, usesTransients } from "./explore/leftovers.js";
import type { HalmosOptions } from "./halmos.js";
import { CAMPAIGN_QUESTIONS } from "./invariants/settings.js";
import type { SuiteJob } from "./jobs.js";
import type { ProvableTest } from "./select/tests.js";
import { cheatcodeNames, halmosOptionsOf, settingsOf } from "./settings.js";
import { SourcePlaces } from "./source-places.js";
import type { ProofSession } from "./session.js";

/** A test contract, with the state that its tests start from. */
export interface Suite extends Pick<SuiteJob, "deployment" | "start" | "preparation"> {
  compiled: CatalogueEntry;
  /** Its code may use transient storage. */
  hasTransients: boolean;
  places: SourcePlaces;
}

export interface ReadyTest extends ProvableTest {
  ready: Suite;
  fragment: JsonFragment;
  halmos: HalmosOptions;
}

const hooks = new Interface(["function beforeTestSetup(bytes4) returns (bytes[])"]);

export function compiledOf(
  { file, name }: Contract,
  { catalogue, context }: ProofSession,
): CatalogueEntry | undefined {
  return catalogue.get(`${below(context.project, file.path)}:${name}`);
}

/** By its signature, or by its name where the sources do not spell the signature as the compiler does. */
export function fragmentOf({ abi }: CatalogueEntry, signature: string): JsonFragment | undefined {
  const namesakes = abi.filter(
    ({ type, name = "" }) => type === "function" && signature.startsWith(`${name}(`),
  );
  const exact = namesakes.find((fragment) => FunctionFragment.from(fragment).format() === signature);
  return exact ?? (namesakes.length === 1 ? namesakes[0] : undefined);
}

function asksForPreparation(answer: string | undefined): boolean {
  return answer !== undefined && answer !== hooks.encodeFunctionResult("beforeTestSetup", [[]]);
}

interface Request {
  contract: Contract;
  compiled: CatalogueEntry;
  members: { test: ProvableTest; fragment: JsonFragment }[];
  deployment: Step[];
  questions: string[];
  /** What halmos calls in place of `setUp`. */
  symbolicSetUp?: JsonFragment;
}

function requestsFor(contract: Contract, tests: readonly ProvableTest[], session: ProofSession): Request[] {
  const compiled = compiledOf(contract, session);
  if (!compiled) return [];
  const symbolicSetUp = compiled.abi
    .filter(({ type, name }) => type === "function" && name === "setUpSymbolic")
    .map((fragment) => ({ fragment, signature: FunctionFragment.from(fragment).format() }))
    .sort((a, b) => (a.signature < b.signature ? 1 : -1))[0]?.fragment;
  const deployment = deploymentSteps(compiled, session.catalogue);
  return [...new Set([undefined, symbolicSetUp])].flatMap((setUp) => {
    const members = tests.flatMap((test) => {
      const isHere = test.suite === contract && (test.isSymbolic ? symbolicSetUp : undefined) === setUp;
      const fragment = isHere && fragmentOf(compiled, test.signature);
      return fragment ? { test, fragment } : [];
    });
    const hookCalls = (hasFunction(compiled, "beforeTestSetup") ? members : []).map(({ fragment }) =>
      hooks.encodeFunctionData("beforeTestSetup", [FunctionFragment.from(fragment).selector]),
    );
    const questions = [...CAMPAIGN_QUESTIONS, ...hookCalls];
    return members.length > 0
      ? { contract, compiled, members, questions, deployment, symbolicSetUp: setUp }
      : [];
  });
}

type Started = Awaited<ReturnType<typeof startStates>>[number];

/** Whether what Forge's run of `setUp` left is not what the tests start from. */
function needsTheModel(
  { contract, symbolicSetUp }: Request,
  started: Started,
  session: ProofSession,
): boolean {
  if (symbolicSetUp || leavesChoices(started.calls, cheatcodeNames(session.catalogue))) return true;
  // The dump is taken before the end of the transaction, which is when a contract goes.
  if (started.calls.some(({ selfDestructs }) => selfDestructs)) return true;
  if (!settingsOf([contract], session).isolate) return false;
  if ("outcome" in started) return started.outcome === "failed";
  return makesTransactions(started.calls) || usesTransients(started.accounts);
}

/** Runs each constructor and `setUp` on Forge, and where the model must, gives it the state before them instead. */
async function suitesFor(requests: readonly Request[], session: ProofSession): Promise<(Suite | string)[]> {
  const { catalogue, context, probe, config, budget } = session;
  const states = await startStates(probe, config, requests, budget.signal);
  const modelled = requests.filter((request, index) => needsTheModel(request, at(states, index), session));
  const librariesOnly = modelled.map(({ deployment }) => ({
    deployment: deployment.filter(({ target }) => target !== undefined),
    questions: [],
  }));
  const before = await startStates(probe, config, librariesOnly, budget.signal);

  return requests.map((request, index) => {
    const { compiled, deployment, symbolicSetUp } = request;
    const [started, earlier] = [at(states, index), before[modelled.indexOf(request)]];
    const start = earlier ?? started;
    if ("outcome" in start) {
      const why = start.reason || "an assertion failed";
      return `its \`setUp\` ${start.outcome === "skipped" ? "skips it" : `fails on Forge: ${why}`}`;
    }
    return {
      compiled,
      deployment,
      start: { ...start, calls: started.calls },
      preparation: earlier && { setUp: symbolicSetUp },
      hasTransients: "outcome" in started || usesTransients(started.accounts),
      places: new SourcePlaces(compiled, catalogue, context.project),
    };
  });
}

/** Gets the tests ready. One that cannot start gets the reason in its place. */
export async function setUp(
  tests: readonly ProvableTest[],
  session: ProofSession,
): Promise<Map<ProvableTest, ReadyTest | string>> {
  if (forksEveryTest(session.config)) {
    return new Map(tests.map((test) => [test, "the tests run on a fork (`eth_rpc_url`)"]));
  }
  const requests = [...new Set(tests.map(({ suite }) => suite))].flatMap((contract) =>
    requestsFor(contract, tests, session),
  );
  const suites = await suitesFor(requests, session);
  const outcomes = new Map<ProvableTest, ReadyTest | string>(
    tests.map((test) => [test, "Forge did not build it"]),
  );
  for (const [index, { compiled, members }] of requests.entries()) {
    const ready = at(suites, index);
    for (const [position, { test, fragment }] of members.entries()) {
      if (typeof ready === "string") {
        outcomes.set(test, ready);
        continue;
      }
      const isPrepared = ready.preparation
        ? hasFunction(compiled, "beforeTestSetup")
        : asksForPreparation(ready.start.answers[CAMPAIGN_QUESTIONS.length + position]);
      const halmos = isPrepared ? "`beforeTestSetup` is not modelled" : halmosOptionsOf(test, session);
      outcomes.set(test, typeof halmos === "string" ? halmos : { ...test, ready, fragment, halmos });
    }
  }
  return outcomes;
}
