import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  compileSubjects,
  judge
} from "./chunk-6S5ELQID.js";
import "./chunk-SPUUVRVQ.js";
import "./chunk-PRUWK6DB.js";
import "./chunk-H5VVDO6Q.js";
import "./chunk-J57NIRNN.js";
import {
  deploymentOf,
  fingerprintOf,
  footprintOf,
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
  derivedContractsOf,
  functionsOf
} from "./chunk-F6RWXEUR.js";
import "./chunk-37AKTJER.js";
import "./chunk-LVWIOBPS.js";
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
  withState
} from "./chunk-H3BB23CJ.js";
import "./chunk-IPVZEM6A.js";
import "./chunk-YIAD5JCJ.js";
import "./chunk-UR5EXI2H.js";
import "./chunk-BRDVKRA6.js";
import "./chunk-7MUDBAUJ.js";
import "./chunk-5QMHVTLX.js";
import "./chunk-DA4SYA37.js";
import "./chunk-W5AQI62S.js";
import "./chunk-X2OZJ5YZ.js";
import {
  callableAround,
  contractAround,
  isEntryPoint
} from "./chunk-PUA5DF3L.js";
import "./chunk-TBVNKEI6.js";
import "./chunk-MKGP45OQ.js";
import "./chunk-PBPW23UC.js";
import "./chunk-DJFC4Y46.js";
import "./chunk-LZ54E66U.js";
import "./chunk-FR5WF4TC.js";
import "./chunk-BFZUQ5DM.js";
import "./chunk-TQIT3JXW.js";
import "./chunk-MSACQPEM.js";
import "./chunk-35PUR3DK.js";
import {
  BudgetSpent
} from "./chunk-GP4RFAN3.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-MUTUMI4N.js";
import "./chunk-MBBPYVND.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";

// src/checks/equivalence/mutants.ts
var BATCH = 24;
var SECONDS_FOR_A_FUNCTION = 15;
function reachOf(callable) {
  if (!callable || callable.form === "constructor") return { subjects: [], isExhaustive: false };
  const contract = contractAround(callable.node);
  const derivedContracts = contract ? derivedContractsOf(contract) : [];
  const isSealed = contract?.form === "contract" && derivedContracts.length === 1;
  const users = contract ? functionsOf(contract).filter((entry) => footprintOf({ contract, entry }).has(callable)) : [];
  const isCallable = ({ form, visibility }) => form !== "modifier" && form !== "constructor" && visibility !== "private";
  const entries = isSealed ? users.filter(isEntryPoint) : isCallable(callable) ? [callable] : users.filter(isCallable);
  const subjects = entries.map((entry) => ({ contract, entry }));
  const runsInConstructor = (isSealed || !isCallable(callable)) && contract !== void 0 && footprintOf(deploymentOf(contract)).has(callable);
  const isOverridden = (subject) => derivedContracts.some(
    (derived) => fingerprintOf({ ...subject, contract: derived }) !== fingerprintOf(subject)
  );
  const isInherited = callable.form === "modifier" && !isSealed;
  const hasOtherUses = runsInConstructor || isInherited || subjects.some(isOverridden);
  return { subjects, isExhaustive: subjects.length > 0 && !hasOtherUses };
}
function answerFrom(judgements, isExhaustive) {
  const found = judgements.find(({ counterexample }) => counterexample)?.counterexample;
  if (found)
    return {
      input: withState(found).replace(
        / before and (.*) after(?=\.$|, given )/,
        " as written, and $1 in the mutant"
      )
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
