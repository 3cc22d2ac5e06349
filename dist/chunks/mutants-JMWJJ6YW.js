import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  compileSubjects,
  judge
} from "./chunk-LBZCVBQ6.js";
import "./chunk-Z22MP7BW.js";
import "./chunk-TLRELXAP.js";
import {
  fingerprintOf,
  footprintOf,
  needsWrapper,
  usesAssembly
} from "./chunk-2OAIUCQ4.js";
import "./chunk-WWVJSUSR.js";
import {
  headSide
} from "./chunk-EL472VP3.js";
import "./chunk-2UGKDILI.js";
import "./chunk-QOKXM6Z7.js";
import "./chunk-A2NENWWU.js";
import "./chunk-JRRJV3RW.js";
import "./chunk-BMFZDE3B.js";
import "./chunk-WFWWGWDQ.js";
import "./chunk-VPWGRXLV.js";
import "./chunk-N6BWF33C.js";
import "./chunk-V4IVLPUQ.js";
import "./chunk-QH77N5Y2.js";
import "./chunk-7MLTYY76.js";
import "./chunk-QAG7AKRC.js";
import "./chunk-X2OZJ5YZ.js";
import {
  BudgetSpent
} from "./chunk-4PRHNRLW.js";
import "./chunk-YIAD5JCJ.js";
import "./chunk-OH24K5ET.js";
import "./chunk-T4JO7VSU.js";
import "./chunk-LUUGQJDZ.js";
import "./chunk-AYIX7RI3.js";
import "./chunk-JXJ2CHSR.js";
import "./chunk-35PUR3DK.js";
import "./chunk-RNFZID4C.js";
import "./chunk-AIMSYHQJ.js";
import "./chunk-OMCJS3U5.js";
import {
  calleeOf
} from "./chunk-IS5T7ZAI.js";
import {
  functionsOf,
  heirsOf,
  linearize,
  stateVariablesOf
} from "./chunk-VO3RDUUE.js";
import {
  callableAround,
  contractAround,
  isEntryPoint
} from "./chunk-R644BEK4.js";
import "./chunk-T33RERRH.js";
import {
  findAll
} from "./chunk-5KWNWU3C.js";
import "./chunk-LZQXQOPJ.js";

// src/checks/equivalence/mutants.ts
var BATCH = 24;
var SECONDS_FOR_A_FUNCTION = 15;
function isUsedInConstruction(callable, contract) {
  const starts = functionsOf(contract).filter(({ form }) => form === "constructor");
  const callsInValues = [
    ...stateVariablesOf(contract),
    ...linearize(contract).flatMap(({ node }) => node.baseContracts.map((base) => ({ node: base })))
  ].flatMap(({ node }) => findAll(node, "FunctionCall")).some((call) => calleeOf(call).kind === "internal");
  return callsInValues || starts.some((entry) => footprintOf({ contract, entry }).has(callable));
}
function exposureOf(callable) {
  if (!callable || callable.form === "constructor") return { subjects: [], isExhaustive: false };
  const contract = contractAround(callable.node);
  const heirs = contract ? heirsOf(contract) : [];
  const isSealed = contract?.form === "contract" && heirs.length === 1;
  const users = contract ? functionsOf(contract).filter((entry) => footprintOf({ contract, entry }).has(callable)) : [];
  const isCallable = ({ form, visibility }) => form !== "modifier" && form !== "constructor" && visibility !== "private";
  const entries = isSealed ? users.filter(isEntryPoint) : isCallable(callable) ? [callable] : users.filter(isCallable);
  const subjects = entries.map((entry) => ({ contract, entry }));
  const runsInConstructor = (isSealed || !isCallable(callable)) && contract !== void 0 && isUsedInConstruction(callable, contract);
  const isOverridden = (subject) => heirs.some((heir) => fingerprintOf({ ...subject, contract: heir }) !== fingerprintOf(subject));
  const dependsOnCaller = (subject) => needsWrapper(subject) && usesAssembly(subject);
  const isInherited = callable.form === "modifier" && !isSealed;
  const hasOtherUses = runsInConstructor || isInherited || subjects.some((each) => isOverridden(each) || dependsOnCaller(each));
  return { subjects, isExhaustive: subjects.length > 0 && !hasOtherUses };
}
function answerFrom(judgements, isExhaustive) {
  const summary = judgements.find(({ counterexample }) => counterexample)?.counterexample?.summary;
  if (summary !== void 0)
    return { input: summary.replace(/ before and (.*) after\.$/, " as written, and $1 in the mutant.") };
  return isExhaustive && judgements.every(({ status, notes }) => status === "proved" && !notes) ? { equivalent: true } : void 0;
}
async function answerBatch(context, mutants, budget) {
  const exposures = mutants.map(({ node, text }) => {
    const { subjects: subjects2, isExhaustive } = exposureOf(callableAround(node));
    return {
      isExhaustive,
      pairs: subjects2.map((before) => ({ before, after: { ...before, variant: text } }))
    };
  });
  const pairs = exposures.flatMap((exposure) => exposure.pairs);
  const subjects = pairs.flatMap(({ before, after }) => [before, after]);
  const compiledOf = await compileSubjects(context, await context.shared(headSide), subjects, budget.signal);
  const candidates = pairs.map((pair) => ({
    subjects: pair,
    compiled: { before: compiledOf(pair.before), after: compiledOf(pair.after) }
  }));
  const judgements = await judge(context, candidates, budget, SECONDS_FOR_A_FUNCTION);
  return exposures.map(
    (exposure) => answerFrom(judgements.splice(0, exposure.pairs.length), exposure.isExhaustive)
  );
}
async function tellApart(context, mutants, budget) {
  const answers = [];
  try {
    while (answers.length < mutants.length && !budget.signal.aborted) {
      answers.push(
        ...await answerBatch(context, mutants.slice(answers.length, answers.length + BATCH), budget)
      );
    }
  } catch (error) {
    if (!(error instanceof BudgetSpent)) throw error;
  }
  return mutants.map((_, index) => answers[index]);
}
export {
  tellApart
};
