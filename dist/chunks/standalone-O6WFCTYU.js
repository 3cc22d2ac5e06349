import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  provableTests
} from "./chunk-ZJ2VXYNO.js";
import {
  buildFailure,
  prove
} from "./chunk-XPQ4XZUW.js";
import "./chunk-A7TYOSZ2.js";
import "./chunk-YCRPAQUD.js";
import {
  testFilter
} from "./chunk-Y3ZKS7EN.js";
import "./chunk-L5IRMBZC.js";
import "./chunk-3DBVPPI4.js";
import "./chunk-SHRNS5JK.js";
import "./chunk-UWWUKDNS.js";
import {
  testFilters
} from "./chunk-FGZWBSN2.js";
import {
  headSide
} from "./chunk-TWMJDV2X.js";
import "./chunk-YIAD5JCJ.js";
import "./chunk-6KBRPLWO.js";
import {
  headProgram
} from "./chunk-MNBVRGRM.js";
import "./chunk-N2RLEUBN.js";
import "./chunk-YK2WGCRH.js";
import "./chunk-36ZDBNRF.js";
import "./chunk-KA3MA4H6.js";
import "./chunk-WLYXCIIY.js";
import "./chunk-T3P764VT.js";
import "./chunk-2JAULNR7.js";
import "./chunk-W4SBKDEW.js";
import "./chunk-J2BCGTCH.js";
import "./chunk-WSU7EKOG.js";
import "./chunk-OIY6Y7JP.js";
import "./chunk-35EVH4A4.js";
import "./chunk-V3YADQXM.js";
import "./chunk-WKBWBGKK.js";
import "./chunk-7XPCI3IB.js";
import "./chunk-NDE32RE3.js";
import "./chunk-7XWR2AYV.js";
import "./chunk-QH77N5Y2.js";
import "./chunk-JXUG7TLC.js";
import "./chunk-MWOWSSER.js";
import "./chunk-2FNVU7NN.js";
import "./chunk-QTVKUWOE.js";
import "./chunk-IGRPVXBS.js";
import "./chunk-FJIT3U32.js";
import "./chunk-WFFXRJHO.js";
import {
  isFoundryProject
} from "./chunk-RFYD72GC.js";
import "./chunk-7MUDBAUJ.js";
import "./chunk-4I2BNUBJ.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-I7OHYGL7.js";
import "./chunk-MLTZ3MSW.js";
import "./chunk-FCSPNDQX.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-WFY4TNPW.js";
import "./chunk-TIQAINNR.js";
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
  startBudget
} from "./chunk-GP4RFAN3.js";
import "./chunk-MUTUMI4N.js";
import "./chunk-RNFZID4C.js";
import {
  UserError
} from "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";

// src/checks/proofs/standalone.ts
async function proveProject(context, options) {
  const { change, config, project } = context;
  if (!isFoundryProject(change.head, project)) {
    throw new UserError(
      "No Foundry project was found. Run this where foundry.toml is, or give its folder with --root."
    );
  }
  testFilter(testFilters(context));
  const build = await (await context.shared(headSide)).build();
  if (!build.ok) throw new UserError(buildFailure(build));
  const program = await context.shared(headProgram);
  const tests = provableTests(program, project);
  const notes = [...program.problems.values()].map(({ path, line, cause }) => ({
    level: "warning",
    message: `Any tests in this file were left out, since it could not be read: ${cause}.`,
    file: path,
    line
  }));
  const limits = { budget: startBudget(options.budget ?? Infinity), secondsEach: options.testTimeout };
  const result = await prove(
    context,
    { tests, functions: [] },
    limits,
    config.proofs["fail-on"] ?? ["refuted"]
  );
  if (result.state?.status !== "skipped" || result.state.incomplete) return { ...result, notes };
  const reason = tests.length === 0 ? "The project has no fuzz test or invariant." : result.state.reason;
  return { state: { status: "skipped", reason, incomplete: true }, proofs: [], notes };
}
export {
  proveProject
};
