import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  provableTests
} from "./chunk-6ZRPVWSS.js";
import {
  buildFailure,
  prove,
  testFilter
} from "./chunk-WOV57XU4.js";
import "./chunk-V57EFE7R.js";
import "./chunk-TLRELXAP.js";
import "./chunk-YCRPAQUD.js";
import "./chunk-XMKNNSWE.js";
import "./chunk-MXTDASXQ.js";
import "./chunk-YK2WGCRH.js";
import {
  testFilters
} from "./chunk-FGZWBSN2.js";
import {
  headSide
} from "./chunk-EL472VP3.js";
import "./chunk-2UGKDILI.js";
import {
  headProgram
} from "./chunk-EEFROY3I.js";
import "./chunk-RXAMWUVX.js";
import "./chunk-ONLN3QOY.js";
import "./chunk-NCQ7TAKR.js";
import "./chunk-36ZDBNRF.js";
import "./chunk-A2NENWWU.js";
import "./chunk-GLHIXFS6.js";
import "./chunk-BMFZDE3B.js";
import "./chunk-VPWGRXLV.js";
import "./chunk-N6BWF33C.js";
import "./chunk-V4IVLPUQ.js";
import "./chunk-7MLTYY76.js";
import "./chunk-2FNVU7NN.js";
import {
  isFoundryProject
} from "./chunk-QAG7AKRC.js";
import "./chunk-IGRPVXBS.js";
import "./chunk-ZDEMP6MD.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import {
  startBudget
} from "./chunk-4PRHNRLW.js";
import "./chunk-YIAD5JCJ.js";
import "./chunk-OH24K5ET.js";
import "./chunk-CTDJIU6R.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-TLX2EZRU.js";
import "./chunk-MLTZ3MSW.js";
import "./chunk-T4JO7VSU.js";
import "./chunk-DJFC4Y46.js";
import "./chunk-LUUGQJDZ.js";
import "./chunk-7OS3SMS2.js";
import "./chunk-TIQAINNR.js";
import "./chunk-AYIX7RI3.js";
import "./chunk-JXJ2CHSR.js";
import "./chunk-35PUR3DK.js";
import "./chunk-RNFZID4C.js";
import "./chunk-AIMSYHQJ.js";
import "./chunk-IS5T7ZAI.js";
import "./chunk-VO3RDUUE.js";
import "./chunk-R644BEK4.js";
import "./chunk-DGHPDZ6R.js";
import {
  UserError
} from "./chunk-T33RERRH.js";
import "./chunk-5KWNWU3C.js";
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
