// `solassay equiv`: two functions of the working tree, named by the user.
import { existsSync } from "node:fs";
import { isFoundryProject } from "../../forge/manifest.js";
import { abiSignature } from "../../solidity/abi.js";
import {
  callablesIn,
  contractAround,
  contractsIn,
  type Callable,
  type Variable,
} from "../../solidity/declarations.js";
import { functionsOf, stateVariablesOf } from "../../solidity/inheritance.js";
import { Program } from "../../solidity/program.js";
import { Workspace } from "../../solidity/project/workspace.js";
import type { SourceFile } from "../../solidity/source-file.js";
import { startBudget } from "../../support/budget.js";
import { UserError } from "../../support/errors.js";
import { didYouMean } from "../../support/nearest.js";
import { relativePath } from "../../support/paths.js";
import type { CheckContext, CheckResult } from "../check.js";
import { profileOf } from "../programs.js";
import { headSide } from "../sides/side.js";
import { compileSubjects } from "./build/compile.js";
import { NEEDS_FOUNDRY } from "./check.js";
import { onBothSides, type Sides } from "./job.js";
import { judge } from "./judge.js";
import { blockersOf, proofOf } from "./review.js";
import { withExposure } from "./select/exposure.js";
import { idOf, needsWrapper, type Subject } from "./select/subject.js";

export interface FunctionName {
  /** Absolute. */
  file: string;
  /** Undefined for a free function. */
  contract: string | undefined;
  /** A name, or a whole signature. */
  member: string;
}

function entryNamed(entries: (Callable | Variable)[], member: string, where: string): Callable | Variable {
  const wanted = member.replaceAll(/\s/g, "").replaceAll(/\b(u?int)\b/g, "$1256");
  const [entry, ...others] = entries.filter((each) => each.name === wanted || abiSignature(each) === wanted);
  if (!entry) {
    const known = entries.map((each) => (wanted.includes("(") ? abiSignature(each) : each.name));
    throw new UserError(`${where} has no function \`${member}\`. ${didYouMean(wanted, [...new Set(known)])}`);
  }
  if (others.length > 0)
    throw new UserError(
      `\`${member}\` is overloaded in ${where}. Name one of: ${[entry, ...others].map(abiSignature).join(", ")}.`,
    );
  if (entry.visibility === "private")
    throw new UserError(
      `\`${member}\` is private in ${where}, so nothing can call it. Name a function that uses it.`,
    );
  return entry;
}

function subjectNamed(file: SourceFile, name: FunctionName): Subject {
  if (name.contract === undefined) {
    const free = callablesIn(file).filter(({ node }) => !contractAround(node));
    if (free.length === 0)
      throw new UserError(`${file.path} has no free functions. Write FILE:Contract:function.`);
    return { contract: undefined, entry: entryNamed(free, name.member, file.path) };
  }
  const contracts = contractsIn(file);
  const contract = contracts.find((each) => each.name === name.contract);
  if (!contract)
    throw new UserError(
      `${file.path} has no contract \`${name.contract}\`. ${didYouMean(
        name.contract,
        contracts.map((each) => each.name),
      )}`,
    );
  const entries = [
    ...functionsOf(contract).filter(
      ({ body, form }) => body && form !== "modifier" && form !== "constructor",
    ),
    ...stateVariablesOf(contract).filter(({ visibility }) => visibility === "public"),
  ];
  return { contract, entry: entryNamed(entries, name.member, `${file.path}:${contract.name}`) };
}

async function subjectsNamed(
  { change, config }: CheckContext,
  names: Sides<FunctionName>,
): Promise<Sides<Subject>> {
  const paths = onBothSides((side) => relativePath(change.repository, names[side].file));
  const program = await Program.load(new Workspace(change.head, { profile: profileOf(config) }), [
    paths.before,
    paths.after,
  ]);
  return onBothSides((side) => {
    const path = paths[side];
    const [file, problem] = [program.files.get(path), program.problems.get(path)];
    if (!existsSync(names[side].file)) throw new UserError(`${path} does not exist.`);
    if (path.startsWith("../"))
      throw new UserError(`${names[side].file} lies outside the project. Name its project with --root.`);
    if (!file)
      throw new UserError(
        `${path}:${problem?.line ?? 1} cannot be read: ${problem?.cause ?? "it is no file"}.`,
      );
    return subjectNamed(file, names[side]);
  });
}

/** Anything short of `proved` or `bounded` blocks. */
export async function compareNamed(
  context: CheckContext,
  names: Sides<FunctionName>,
  seconds = context.config.equivalence.budget,
): Promise<CheckResult> {
  if (!isFoundryProject(context.change.head, context.project)) throw new UserError(NEEDS_FOUNDRY);
  const named = await subjectsNamed(context, names);
  const parameters = onBothSides((side) => abiSignature(named[side].entry).replace(/^[^(]*/, ""));
  if (parameters.before !== parameters.after) {
    throw new UserError(
      `The two functions must take the same types, but one takes ${parameters.before} and the other ${parameters.after}.`,
    );
  }
  const isPlain = needsWrapper(named.before) !== needsWrapper(named.after);
  const subjects = withExposure(onBothSides((side) => ({ ...named[side], isPlain })));
  const compiledOf = await compileSubjects(
    context,
    await context.shared(headSide),
    [subjects.before, subjects.after],
    startBudget(Infinity).signal,
  );
  const compiled = onBothSides((side) => {
    const found = compiledOf(subjects[side]);
    if ("problem" in found)
      throw new UserError(`${idOf(subjects[side])} cannot be compared: ${found.problem}`);
    return found;
  });
  const judgements = await judge(context, [{ subjects, compiled }], startBudget(seconds));
  const proofs = judgements.map(({ judgement }) => ({
    ...proofOf(subjects.after, judgement),
    against: idOf(subjects.before),
  }));
  return { proofs, blockers: blockersOf(proofs) };
}
