import { Catalogue } from "../../forge/catalogue.js";
import type { CompileError } from "../../forge/compile-errors.js";
import type { ForgeConfig } from "../../forge/config.js";
import { Probe, STATIC_LINKING } from "../../forge/probe/probe.js";
import type { ForgeProject } from "../../forge/project.js";
import type { Program } from "../../solidity/program.js";
import type { Z3Install } from "../../symbolic/solver/install.js";
import { installZ3 } from "../../symbolic/solver/install.js";
import type { Budget } from "../../support/budget.js";
import type { CheckContext } from "../check.js";
import { baseProgram, headProgram } from "../programs.js";
import { baseSide, editableCopy, headSide, toolchain, type SideName } from "../sides/side.js";

export interface Limits {
  budget: Budget;
  /** The most that one test may take, however much of the budget is left. */
  secondsEach?: number;
  /** What is found is then tried on the base, which takes some of the budget. */
  hasBase?: boolean;
}

/** A built copy of one side that may be written to, and the tools that proving needs. */
export interface ProofSession extends Limits {
  context: CheckContext;
  program: Program;
  /** The copy of the repository's root. */
  folder: string;
  forge: ForgeProject;
  forgeVersion: string;
  config: ForgeConfig;
  catalogue: Catalogue;
  probe: Probe;
  z3: Z3Install;
}

export type Unbuilt = { errors: CompileError[] };

/** Builds the copy again, after an edit. */
export async function rebuilt(session: ProofSession): Promise<ProofSession | Unbuilt> {
  const { forge, budget } = session;
  const build = await forge.build({ signal: budget.signal, env: STATIC_LINKING });
  return build.ok ? { ...session, catalogue: new Catalogue(build.contracts) } : build;
}

export async function openSession(
  context: CheckContext,
  limits: Limits,
  name: SideName = "head",
): Promise<ProofSession | Unbuilt> {
  const side = await context.shared(name === "head" ? headSide : baseSide);
  const [build, z3] = await Promise.all([side.build(limits.budget.signal), installZ3(context.progress)]);
  if (!build.ok) return build;
  const { folder, forge } = await editableCopy(context, side);
  const config = await side.forge.config();
  const session = {
    ...limits,
    context,
    program: await context.shared(name === "head" ? headProgram : baseProgram),
    folder,
    forge,
    forgeVersion: (await context.shared(toolchain)).version,
    config,
    catalogue: new Catalogue(build.contracts),
    probe: new Probe(forge),
    z3,
  };
  return config.dynamic_test_linking === true ? rebuilt(session) : session;
}
