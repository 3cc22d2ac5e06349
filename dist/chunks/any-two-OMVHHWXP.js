import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  blockersOf,
  proofOf
} from "./chunk-LWNBWLG4.js";
import {
  compileSubjects,
  judge
} from "./chunk-DNQVHHNX.js";
import "./chunk-L5IRMBZC.js";
import "./chunk-3DBVPPI4.js";
import "./chunk-SHRNS5JK.js";
import "./chunk-WF6FGNFO.js";
import "./chunk-YX3TGIW3.js";
import "./chunk-UWWUKDNS.js";
import {
  headSide
} from "./chunk-TWMJDV2X.js";
import "./chunk-YIAD5JCJ.js";
import "./chunk-BRKYT3EE.js";
import "./chunk-HCMFHRVL.js";
import {
  idOf,
  needsWrapper,
  withExposure
} from "./chunk-JEE45ZFY.js";
import {
  profileOf
} from "./chunk-MNBVRGRM.js";
import "./chunk-N2RLEUBN.js";
import "./chunk-W4BIW6GT.js";
import "./chunk-WLYXCIIY.js";
import {
  abiSignature,
  functionsOf,
  stateVariablesOf
} from "./chunk-T3P764VT.js";
import {
  Program,
  callablesIn,
  contractAround,
  contractsIn
} from "./chunk-2JAULNR7.js";
import "./chunk-W4SBKDEW.js";
import "./chunk-J2BCGTCH.js";
import "./chunk-37AKTJER.js";
import {
  onBothSides
} from "./chunk-JRRJV3RW.js";
import "./chunk-BNBN4RAG.js";
import "./chunk-35EVH4A4.js";
import "./chunk-V3YADQXM.js";
import "./chunk-WKBWBGKK.js";
import "./chunk-7XPCI3IB.js";
import "./chunk-NDE32RE3.js";
import "./chunk-7XWR2AYV.js";
import "./chunk-QH77N5Y2.js";
import "./chunk-JXUG7TLC.js";
import {
  NEEDS_FOUNDRY
} from "./chunk-JAQU4SD3.js";
import "./chunk-2FNVU7NN.js";
import "./chunk-QTVKUWOE.js";
import {
  didYouMean
} from "./chunk-FI5GOPUM.js";
import "./chunk-IGRPVXBS.js";
import "./chunk-FJIT3U32.js";
import "./chunk-WFFXRJHO.js";
import {
  isFoundryProject
} from "./chunk-RFYD72GC.js";
import "./chunk-7MUDBAUJ.js";
import "./chunk-4I2BNUBJ.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-FCSPNDQX.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-WFY4TNPW.js";
import "./chunk-TIQAINNR.js";
import "./chunk-W5AQI62S.js";
import "./chunk-N4L33UQZ.js";
import "./chunk-FV6253CO.js";
import {
  Workspace
} from "./chunk-QI3U6BDY.js";
import "./chunk-SA4RYNZ3.js";
import {
  relativePath
} from "./chunk-JXJ2CHSR.js";
import "./chunk-DJFC4Y46.js";
import "./chunk-35PUR3DK.js";
import "./chunk-LZ54E66U.js";
import {
  startBudget
} from "./chunk-GP4RFAN3.js";
import "./chunk-MUTUMI4N.js";
import "./chunk-RNFZID4C.js";
import {
  UserError
} from "./chunk-T33RERRH.js";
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
  const subjects = withExposure(onBothSides((side) => ({ ...named[side], isPlain })));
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
  const proofs = judgements.map(({ judgement }) => ({
    ...proofOf(subjects.after, judgement),
    against: idOf(subjects.before)
  }));
  return { proofs, blockers: blockersOf(proofs) };
}
export {
  compareNamed
};
