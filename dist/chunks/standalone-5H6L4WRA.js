import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  buildFailure,
  prove
} from "./chunk-RXVY4UOI.js";
import "./chunk-AQB7HABG.js";
import {
  provableTests
} from "./chunk-BDMGVHN3.js";
import "./chunk-E6LUXLTF.js";
import "./chunk-A2PBJHYH.js";
import {
  testFilter
} from "./chunk-KRNJ6CMA.js";
import "./chunk-PRUWK6DB.js";
import "./chunk-H5VVDO6Q.js";
import "./chunk-J57NIRNN.js";
import "./chunk-CRBECOUE.js";
import "./chunk-JZJIG4QJ.js";
import {
  headSide
} from "./chunk-NNOJMKZJ.js";
import "./chunk-TTYQF7LL.js";
import "./chunk-63NPIBUM.js";
import "./chunk-IN733H6R.js";
import "./chunk-TPPJT6XU.js";
import "./chunk-YK2WGCRH.js";
import "./chunk-X7V43V2M.js";
import "./chunk-GELFEVV6.js";
import "./chunk-4PPIKAAR.js";
import "./chunk-XRF2MBYG.js";
import "./chunk-64SU7RJW.js";
import "./chunk-F6RWXEUR.js";
import "./chunk-2XT7RK46.js";
import "./chunk-SB7T3APD.js";
import "./chunk-Y3RGWYYG.js";
import "./chunk-J6X6HT3J.js";
import "./chunk-MQIBO2SH.js";
import "./chunk-S6MKJC5J.js";
import "./chunk-FU2PQOGE.js";
import "./chunk-DHZ3CPPT.js";
import "./chunk-7PUZVDFW.js";
import "./chunk-CA2J7RQ3.js";
import "./chunk-XVQIWAUG.js";
import "./chunk-QNRY6KQ5.js";
import "./chunk-MRPVIFFD.js";
import "./chunk-4VN3KFAZ.js";
import "./chunk-WKBWBGKK.js";
import "./chunk-YORJK6NG.js";
import "./chunk-APLXZU43.js";
import "./chunk-NDE32RE3.js";
import "./chunk-7XWR2AYV.js";
import "./chunk-QH77N5Y2.js";
import "./chunk-JXUG7TLC.js";
import "./chunk-Y2CBVCOJ.js";
import {
  testFilters
} from "./chunk-AAHJKJDR.js";
import "./chunk-IPVZEM6A.js";
import "./chunk-YIAD5JCJ.js";
import {
  headProgram
} from "./chunk-UR5EXI2H.js";
import {
  isFoundryProject
} from "./chunk-BRDVKRA6.js";
import "./chunk-7MUDBAUJ.js";
import "./chunk-5QMHVTLX.js";
import "./chunk-YQQUCEWJ.js";
import "./chunk-D43WLK4V.js";
import "./chunk-MLTZ3MSW.js";
import "./chunk-DSHOMGIA.js";
import "./chunk-DA4SYA37.js";
import "./chunk-W5AQI62S.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-HEZCW4EE.js";
import "./chunk-PUA5DF3L.js";
import "./chunk-TBVNKEI6.js";
import "./chunk-MKGP45OQ.js";
import "./chunk-PBPW23UC.js";
import "./chunk-DJFC4Y46.js";
import "./chunk-LZ54E66U.js";
import "./chunk-RWKUUIPX.js";
import "./chunk-FR5WF4TC.js";
import "./chunk-BFZUQ5DM.js";
import "./chunk-TQIT3JXW.js";
import "./chunk-MSACQPEM.js";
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
