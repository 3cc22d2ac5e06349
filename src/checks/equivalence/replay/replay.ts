import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildWhatCompiles } from "../../../forge/partial-build.js";
import { ALLOW_WARNINGS } from "../../../forge/trial.js";
import type { ForgeProject } from "../../../forge/project.js";
import { messageOf } from "../../../support/errors.js";
import type { CheckContext } from "../../check.js";
import { splitId } from "../../ids.js";
import type { Witness } from "../job.js";
import type { Scenario } from "./scenario.js";
import { address, hex } from "./solidity.js";
import { testSource } from "./test-source.js";

/** Undefined where Forge saw on both builds what the model predicted; otherwise why not. */
export type Replayed = string | undefined;

export interface Referee {
  /** Lends its Forge and its compilers. */
  forge: ForgeProject;
  /** The compiler that built the code. */
  solc: string;
}

const SIDES = ["before", "after"] as const;
const SOLC_FOR_OLD_PROJECTS = "0.8.26";

const fileOf = (side: string, index: number): string => `test/${side}${index}.sol`;

function replaySource(scenario: Scenario): string {
  const deployment = [
    `vm.etch(TARGET, ${hex(scenario.code)});`,
    ...scenario.libraries.map((library) => `vm.etch(${address(library.address)}, ${hex(library.code)});`),
  ];
  return testSource(
    { ...scenario, slots: scenario.slots.filter(({ value }) => value !== 0n) },
    { name: "Replay", preamble: [], comment: "Generated.", deployment },
  );
}

/** The project's own settings, from the environment, would move folders or isolate calls. */
function plainEnvironment(): NodeJS.ProcessEnv {
  const own = Object.keys(process.env).filter((name) => /^(FOUNDRY|DAPP)_(?!OFFLINE$|SOLC$)/.test(name));
  return {
    ...Object.fromEntries(own.map((name) => [name, undefined])),
    ...ALLOW_WARNINGS,
    FOUNDRY_PROFILE: "default",
    FOUNDRY_OUT: "out",
    FOUNDRY_CACHE_PATH: "cache",
  };
}

async function failures(
  context: CheckContext,
  witnesses: readonly Witness[],
  referee: Referee,
  signal: AbortSignal,
): Promise<Map<string, Replayed>> {
  const root = context.temporaryFolder();
  const solc = /^0\.([0-7]\.|8\.[0-4]$)/.test(referee.solc) ? SOLC_FOR_OLD_PROJECTS : referee.solc;
  writeFileSync(
    join(root, "foundry.toml"),
    `[profile.default]\nsolc = "${solc}"\nisolate = false\ndynamic_test_linking = false\n`,
  );
  const forge = referee.forge.movedTo(root, context.temporaryFolder());
  const invocation = { signal, env: plainEnvironment() };
  const found = new Map<string, Replayed>();
  await buildWhatCompiles([...witnesses.entries()], {
    async build(some) {
      rmSync(join(root, "test"), { recursive: true, force: true });
      mkdirSync(join(root, "test"));
      for (const [index, { scenarios }] of some) {
        for (const side of SIDES)
          writeFileSync(join(root, fileOf(side, index)), replaySource(scenarios[side]));
      }
      const build = await forge.build(invocation);
      if (!build.ok) return build.errors;
      for (const { id, outcome, reason } of await forge.test(invocation))
        found.set(splitId(id).file, outcome === "passed" ? undefined : (reason ?? outcome));
      return [];
    },
    blame: ({ detail }, some) =>
      some.filter(([index]) => SIDES.some((side) => detail.includes(fileOf(side, index)))),
    onRefused([index], { message }) {
      for (const side of SIDES) found.set(fileOf(side, index), message);
    },
  });
  return found;
}

/** Runs each witness on the bytecode of both builds, as a rule in one run of Forge. */
export async function replayAll(
  context: CheckContext,
  witnesses: readonly Witness[],
  referee: Referee,
  signal: AbortSignal,
): Promise<Replayed[]> {
  if (witnesses.length === 0) return [];
  try {
    const found = await failures(context, witnesses, referee, signal);
    return witnesses.map((_, index) =>
      SIDES.map((side) =>
        found.has(fileOf(side, index)) ? found.get(fileOf(side, index)) : "it did not run",
      ).find((failure) => failure !== undefined),
    );
  } catch (error) {
    return witnesses.map(() => messageOf(error));
  }
}
