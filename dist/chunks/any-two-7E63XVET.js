import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  blockersOf,
  proofOf
} from "./chunk-VZSLSYLJ.js";
import {
  compileSubjects,
  judge
} from "./chunk-LBZCVBQ6.js";
import "./chunk-Z22MP7BW.js";
import "./chunk-TLRELXAP.js";
import {
  idOf,
  needsWrapper
} from "./chunk-2OAIUCQ4.js";
import "./chunk-WWVJSUSR.js";
import {
  headSide
} from "./chunk-EL472VP3.js";
import "./chunk-2UGKDILI.js";
import {
  profileOf
} from "./chunk-EEFROY3I.js";
import {
  Program
} from "./chunk-RXAMWUVX.js";
import {
  Workspace
} from "./chunk-ONLN3QOY.js";
import "./chunk-QOKXM6Z7.js";
import "./chunk-A2NENWWU.js";
import {
  onBothSides
} from "./chunk-JRRJV3RW.js";
import "./chunk-BMFZDE3B.js";
import "./chunk-WFWWGWDQ.js";
import "./chunk-VPWGRXLV.js";
import "./chunk-N6BWF33C.js";
import "./chunk-V4IVLPUQ.js";
import "./chunk-QH77N5Y2.js";
import "./chunk-7MLTYY76.js";
import {
  NEEDS_FOUNDRY
} from "./chunk-JW2QX7EO.js";
import "./chunk-2FNVU7NN.js";
import {
  isFoundryProject
} from "./chunk-QAG7AKRC.js";
import "./chunk-X2OZJ5YZ.js";
import {
  startBudget
} from "./chunk-4PRHNRLW.js";
import "./chunk-YIAD5JCJ.js";
import "./chunk-OH24K5ET.js";
import "./chunk-T4JO7VSU.js";
import {
  didYouMean
} from "./chunk-FI5GOPUM.js";
import "./chunk-LUUGQJDZ.js";
import "./chunk-AYIX7RI3.js";
import {
  relativePath
} from "./chunk-JXJ2CHSR.js";
import "./chunk-35PUR3DK.js";
import "./chunk-RNFZID4C.js";
import "./chunk-AIMSYHQJ.js";
import "./chunk-OMCJS3U5.js";
import "./chunk-IS5T7ZAI.js";
import {
  abiSignature,
  functionsOf,
  stateVariablesOf
} from "./chunk-VO3RDUUE.js";
import {
  callablesIn,
  contractAround,
  contractsIn
} from "./chunk-R644BEK4.js";
import "./chunk-DGHPDZ6R.js";
import {
  UserError
} from "./chunk-T33RERRH.js";
import "./chunk-5KWNWU3C.js";
import "./chunk-LZQXQOPJ.js";

// src/checks/equivalence/any-two.ts
import { existsSync } from "node:fs";
function entryNamed(entries, member, where) {
  const wanted = member.replaceAll(/\s/g, "").replaceAll(/\b(u?int)\b/g, "$1256");
  const [entry, ...others] = entries.filter((each) => each.name === wanted || abiSignature(each) === wanted);
  if (!entry) {
    const known = entries.map((each) => wanted.includes("(") ? abiSignature(each) : each.name);
    throw new UserError(`${where} has no function \`${member}\`. ${didYouMean(wanted, [...new Set(known)])}`);
  }
  if (others.length > 0)
    throw new UserError(
      `\`${member}\` is overloaded in ${where}. Name one of: ${[entry, ...others].map(abiSignature).join(", ")}.`
    );
  if (entry.visibility === "private")
    throw new UserError(
      `\`${member}\` is private in ${where}, so nothing can call it. Name a function that uses it.`
    );
  return entry;
}
function subjectNamed(file, name) {
  if (name.contract === void 0) {
    const free = callablesIn(file).filter(({ node }) => !contractAround(node));
    if (free.length === 0)
      throw new UserError(`${file.path} has no free functions. Write FILE:Contract:function.`);
    return { contract: void 0, entry: entryNamed(free, name.member, file.path) };
  }
  const contracts = contractsIn(file);
  const contract = contracts.find((each) => each.name === name.contract);
  if (!contract)
    throw new UserError(
      `${file.path} has no contract \`${name.contract}\`. ${didYouMean(
        name.contract,
        contracts.map((each) => each.name)
      )}`
    );
  const entries = [
    ...functionsOf(contract).filter(
      ({ body, form }) => body && form !== "modifier" && form !== "constructor"
    ),
    ...stateVariablesOf(contract).filter(({ visibility }) => visibility === "public")
  ];
  return { contract, entry: entryNamed(entries, name.member, `${file.path}:${contract.name}`) };
}
async function subjectsNamed({ change, config }, names) {
  const paths = onBothSides((side) => relativePath(change.repository, names[side].file));
  const program = await Program.load(new Workspace(change.head, { profile: profileOf(config) }), [
    paths.before,
    paths.after
  ]);
  return onBothSides((side) => {
    const path = paths[side];
    const [file, problem] = [program.files.get(path), program.problems.get(path)];
    if (!existsSync(names[side].file)) throw new UserError(`${path} does not exist.`);
    if (path.startsWith("../"))
      throw new UserError(`${names[side].file} lies outside the project. Name its project with --root.`);
    if (!file)
      throw new UserError(
        `${path}:${problem?.line ?? 1} cannot be read: ${problem?.cause ?? "it is no file"}.`
      );
    return subjectNamed(file, names[side]);
  });
}
async function compareNamed(context, names, seconds = context.config.equivalence.budget) {
  if (!isFoundryProject(context.change.head, context.project)) throw new UserError(NEEDS_FOUNDRY);
  const named = await subjectsNamed(context, names);
  const parameters = onBothSides((side) => abiSignature(named[side].entry).replace(/^[^(]*/, ""));
  if (parameters.before !== parameters.after) {
    throw new UserError(
      `The two functions must take the same types, but one takes ${parameters.before} and the other ${parameters.after}.`
    );
  }
  const isPlain = needsWrapper(named.before) !== needsWrapper(named.after);
  const subjects = onBothSides((side) => ({ ...named[side], isPlain }));
  const compiledOf = await compileSubjects(
    context,
    await context.shared(headSide),
    [subjects.before, subjects.after],
    startBudget(Infinity).signal
  );
  const compiled = onBothSides((side) => {
    const found = compiledOf(subjects[side]);
    if ("problem" in found)
      throw new UserError(`${idOf(subjects[side])} cannot be compared: ${found.problem}`);
    return found;
  });
  const judgements = await judge(context, [{ subjects, compiled }], startBudget(seconds));
  const proofs = judgements.map((judgement) => ({
    ...proofOf(subjects.after, judgement),
    against: idOf(subjects.before)
  }));
  return { proofs, blockers: blockersOf(proofs) };
}
export {
  compareNamed
};
