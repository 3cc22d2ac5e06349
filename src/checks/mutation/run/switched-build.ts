import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { CompileError } from "../../../forge/compile-errors.js";
import { FOUNDRY_CONFIG } from "../../../forge/manifest.js";
import { buildWhatCompiles } from "../../../forge/partial-build.js";
import { withWritableFile } from "../../../forge/test-settings.js";
import { ALLOW_WARNINGS } from "../../../forge/trial.js";
import { callableAround } from "../../../solidity/declarations.js";
import { UserError } from "../../../support/errors.js";
import { joinPaths } from "../../../support/paths.js";
import { TimeoutError } from "../../../support/process.js";
import { decodeText, plural } from "../../../support/text.js";
import { groupBy } from "../../../support/group.js";
import { editableCopy } from "../../sides/side.js";
import { instrument, type Instrumented } from "../instrument/instrument.js";
import { markedAt } from "../instrument/printer.js";
import { SITES_FILE } from "../instrument/switch-library.js";
import type { Mutant } from "../../../mutants/mutant.js";
import { type ForgeCopy, type MutationSession } from "./session.js";
import { writeInto } from "./pool.js";

export interface SwitchedBuild extends Instrumented {
  template: ForgeCopy;
}

/** After this many builds have failed, the mutants that are left take a build each. */
const MAX_FAILED_BUILDS = 24;

async function errorsOf({ signal }: MutationSession, { forge }: ForgeCopy): Promise<CompileError[]> {
  try {
    const build = await forge.build({ signal, env: ALLOW_WARNINGS });
    return build.ok ? [] : build.errors;
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof TimeoutError) throw error;
    return [{ message: error.message, detail: error.message }];
  }
}

function blamed(
  { context }: MutationSession,
  { texts, numbers }: Instrumented,
  { file = "", line = 0 }: CompileError,
): Mutant[] {
  const suspects = new Set(markedAt(texts.get(joinPaths(context.project, file)) ?? "", line));
  return [...numbers].filter(([, number]) => suspects.has(number)).map(([mutant]) => mutant);
}

/** Splits between functions while there are several, since it is a function whose stack grows too deep. */
function halves({ sites }: Instrumented): Mutant[][] {
  const byFunction = [...groupBy(sites, ({ host }) => callableAround(host.node)).values()];
  const groups = byFunction.length > 1 ? byFunction : sites.map((site) => [site]);
  if (groups.length < 2) return [];
  const middle = Math.ceil(groups.length / 2);
  return [groups.slice(0, middle), groups.slice(middle)].map((half) =>
    half.flat().flatMap((site) => site.mutants),
  );
}

async function copyForMutants(session: MutationSession, source: ForgeCopy): Promise<ForgeCopy> {
  const copy = await editableCopy(session.context, source);
  const settings = decodeText(readFileSync(join(copy.root, FOUNDRY_CONFIG)), FOUNDRY_CONFIG).text;
  const widened = withWritableFile(settings, await source.forge.config(), SITES_FILE);
  writeInto(copy, joinPaths(session.context.project, FOUNDRY_CONFIG), widened);
  return copy;
}

/**
 * Builds the mutants behind the switch, as a rule all in one build.
 * `isSound` settles once the original is known to build, and rejects if it does not.
 */
export async function buildSwitched(
  session: MutationSession,
  source: ForgeCopy,
  mutants: readonly Mutant[],
  isSound: Promise<unknown>,
): Promise<SwitchedBuild[]> {
  const builds: SwitchedBuild[] = [];
  let copy: ForgeCopy | undefined;
  let latest: Instrumented | undefined;
  await buildWhatCompiles(mutants, {
    async build(part) {
      const instrumented = (latest = instrument(part, session.context.project, session.gasLimit));
      if (instrumented.numbers.size === 0) return [];
      copy ??= await copyForMutants(session, source);
      const originals = mutants.map(({ file }) => [file.path, file.text] as const);
      for (const [path, text] of new Map([...originals, ...instrumented.texts])) writeInto(copy, path, text);
      session.context.progress(`Building ${plural(instrumented.numbers.size, "mutant")} behind a switch`);
      const errors = await errorsOf(session, copy);
      if (errors.length === 0) {
        builds.push({ ...instrumented, template: copy });
        copy = undefined;
      } else {
        await isSound;
        session.context.progress(`That build failed: ${errors[0]?.message ?? ""}`);
      }
      return errors;
    },
    blame: (error) => (latest ? blamed(session, latest, error) : []),
    split: () => (latest ? halves(latest) : []),
    mostFailures: MAX_FAILED_BUILDS,
  });
  return builds;
}
