import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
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
import {
  deploymentOf,
  fingerprintOf,
  footprintOf,
  withExposure
} from "./chunk-JEE45ZFY.js";
import "./chunk-MNBVRGRM.js";
import "./chunk-N2RLEUBN.js";
import "./chunk-W4BIW6GT.js";
import "./chunk-WLYXCIIY.js";
import {
  functionsOf,
  heirsOf
} from "./chunk-T3P764VT.js";
import {
  callableAround,
  contractAround,
  isEntryPoint
} from "./chunk-2JAULNR7.js";
import "./chunk-W4SBKDEW.js";
import "./chunk-J2BCGTCH.js";
import "./chunk-37AKTJER.js";
import "./chunk-JRRJV3RW.js";
import "./chunk-BNBN4RAG.js";
import "./chunk-35EVH4A4.js";
import "./chunk-V3YADQXM.js";
import "./chunk-WKBWBGKK.js";
import "./chunk-7XPCI3IB.js";
import "./chunk-NDE32RE3.js";
import "./chunk-7XWR2AYV.js";
import "./chunk-QH77N5Y2.js";
import "./chunk-JXUG7TLC.js";
import "./chunk-QTVKUWOE.js";
import "./chunk-FJIT3U32.js";
import "./chunk-WFFXRJHO.js";
import "./chunk-RFYD72GC.js";
import "./chunk-7MUDBAUJ.js";
import "./chunk-4I2BNUBJ.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-W5AQI62S.js";
import "./chunk-N4L33UQZ.js";
import "./chunk-FV6253CO.js";
import "./chunk-QI3U6BDY.js";
import "./chunk-SA4RYNZ3.js";
import "./chunk-JXJ2CHSR.js";
import "./chunk-DJFC4Y46.js";
import "./chunk-35PUR3DK.js";
import "./chunk-LZ54E66U.js";
import {
  BudgetSpent
} from "./chunk-GP4RFAN3.js";
import "./chunk-MUTUMI4N.js";
import "./chunk-RNFZID4C.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";

// src/checks/equivalence/mutants.ts
var BATCH = 24;
var SECONDS_FOR_A_FUNCTION = 15;
function reachOf(callable) {
  if (!callable || callable.form === "constructor") return { subjects: [], isExhaustive: false };
  const contract = contractAround(callable.node);
  const heirs = contract ? heirsOf(contract) : [];
  const isSealed = contract?.form === "contract" && heirs.length === 1;
  const users = contract ? functionsOf(contract).filter((entry) => footprintOf({ contract, entry }).has(callable)) : [];
  const isCallable = ({ form, visibility }) => form !== "modifier" && form !== "constructor" && visibility !== "private";
  const entries = isSealed ? users.filter(isEntryPoint) : isCallable(callable) ? [callable] : users.filter(isCallable);
  const subjects = entries.map((entry) => ({ contract, entry }));
  const runsInConstructor = (isSealed || !isCallable(callable)) && contract !== void 0 && footprintOf(deploymentOf(contract)).has(callable);
  const isOverridden = (subject) => heirs.some((heir) => fingerprintOf({ ...subject, contract: heir }) !== fingerprintOf(subject));
  const isInherited = callable.form === "modifier" && !isSealed;
  const hasOtherUses = runsInConstructor || isInherited || subjects.some(isOverridden);
  return { subjects, isExhaustive: subjects.length > 0 && !hasOtherUses };
}
function answerFrom(judgements, isExhaustive) {
  const summary = judgements.find(({ counterexample }) => counterexample)?.counterexample?.summary;
  if (summary !== void 0)
    return {
      input: summary.replace(/ before and (.*) after(?=\.$|, given )/, " as written, and $1 in the mutant")
    };
  return isExhaustive && judgements.every(({ status, notes }) => status === "proved" && !notes) ? { equivalent: true } : void 0;
}
async function answerBatch(context, mutants, budget) {
  const reaches = mutants.map(({ node, text }) => {
    const { subjects: subjects2, isExhaustive } = reachOf(callableAround(node));
    return {
      isExhaustive,
      pairs: subjects2.map((before) => withExposure({ before, after: { ...before, variant: text } }))
    };
  });
  const pairs = reaches.flatMap((reach) => reach.pairs);
  const subjects = pairs.flatMap(({ before, after }) => [before, after]);
  const compiledOf = await compileSubjects(context, await context.shared(headSide), subjects, budget.signal);
  const candidates = pairs.map((pair) => ({
    subjects: pair,
    compiled: { before: compiledOf(pair.before), after: compiledOf(pair.after) }
  }));
  const judgements = (await judge(context, candidates, budget, SECONDS_FOR_A_FUNCTION)).map(
    ({ judgement }) => judgement
  );
  return reaches.map((reach) => answerFrom(judgements.splice(0, reach.pairs.length), reach.isExhaustive));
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
