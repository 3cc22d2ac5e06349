import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  blockersOf,
  proofOf
} from "./chunk-P4IEU2HL.js";
import "./chunk-ZPNUJFSR.js";
import "./chunk-YWT63XJA.js";
import {
  compileSubjects,
  judge
} from "./chunk-6S5ELQID.js";
import "./chunk-SPUUVRVQ.js";
import "./chunk-PRUWK6DB.js";
import "./chunk-H5VVDO6Q.js";
import "./chunk-J57NIRNN.js";
import {
  idOf,
  needsWrapper,
  withExposure
} from "./chunk-PLFXWFAD.js";
import "./chunk-UDU676I2.js";
import "./chunk-LRM7KG5U.js";
import "./chunk-CRBECOUE.js";
import "./chunk-JZJIG4QJ.js";
import "./chunk-JJ47GWDY.js";
import {
  headSide
} from "./chunk-NNOJMKZJ.js";
import "./chunk-TTYQF7LL.js";
import "./chunk-63NPIBUM.js";
import "./chunk-IN733H6R.js";
import "./chunk-H6XGP7G7.js";
import "./chunk-XRF2MBYG.js";
import "./chunk-64SU7RJW.js";
import {
  abiSignature,
  functionsOf,
  stateVariablesOf
} from "./chunk-F6RWXEUR.js";
import "./chunk-37AKTJER.js";
import {
  onBothSides
} from "./chunk-LVWIOBPS.js";
import "./chunk-2G7FCT32.js";
import "./chunk-WKU32EVU.js";
import "./chunk-SB7T3APD.js";
import "./chunk-Y3RGWYYG.js";
import "./chunk-MQIBO2SH.js";
import "./chunk-S6MKJC5J.js";
import "./chunk-FU2PQOGE.js";
import "./chunk-DHZ3CPPT.js";
import "./chunk-XVQIWAUG.js";
import "./chunk-QNRY6KQ5.js";
import "./chunk-X24V5LAW.js";
import "./chunk-MRPVIFFD.js";
import "./chunk-4VN3KFAZ.js";
import "./chunk-WKBWBGKK.js";
import "./chunk-YORJK6NG.js";
import "./chunk-APLXZU43.js";
import "./chunk-NDE32RE3.js";
import "./chunk-7XWR2AYV.js";
import "./chunk-QH77N5Y2.js";
import "./chunk-JXUG7TLC.js";
import {
  NEEDS_FOUNDRY
} from "./chunk-ZZFFKN56.js";
import "./chunk-AAHJKJDR.js";
import "./chunk-H3BB23CJ.js";
import "./chunk-IPVZEM6A.js";
import "./chunk-YIAD5JCJ.js";
import {
  profileOf
} from "./chunk-UR5EXI2H.js";
import {
  isFoundryProject
} from "./chunk-BRDVKRA6.js";
import "./chunk-7MUDBAUJ.js";
import "./chunk-5QMHVTLX.js";
import "./chunk-YQQUCEWJ.js";
import {
  didYouMean
} from "./chunk-FI5GOPUM.js";
import "./chunk-DSHOMGIA.js";
import "./chunk-DA4SYA37.js";
import "./chunk-W5AQI62S.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-HEZCW4EE.js";
import {
  Program,
  callablesIn,
  contractAround,
  contractsIn
} from "./chunk-PUA5DF3L.js";
import {
  Workspace
} from "./chunk-TBVNKEI6.js";
import "./chunk-MKGP45OQ.js";
import "./chunk-PBPW23UC.js";
import "./chunk-DJFC4Y46.js";
import "./chunk-LZ54E66U.js";
import "./chunk-RWKUUIPX.js";
import "./chunk-FR5WF4TC.js";
import "./chunk-BFZUQ5DM.js";
import "./chunk-TQIT3JXW.js";
import {
  relativePath
} from "./chunk-MSACQPEM.js";
import "./chunk-35PUR3DK.js";
import {
  startBudget
} from "./chunk-GP4RFAN3.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-MUTUMI4N.js";
import "./chunk-MBBPYVND.js";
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
