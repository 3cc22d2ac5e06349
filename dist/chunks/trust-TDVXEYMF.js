import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  profileOf
} from "./chunk-MNBVRGRM.js";
import "./chunk-N2RLEUBN.js";
import "./chunk-2JAULNR7.js";
import "./chunk-W4SBKDEW.js";
import "./chunk-J2BCGTCH.js";
import "./chunk-FJIT3U32.js";
import "./chunk-WFFXRJHO.js";
import {
  FOUNDRY_CONFIG
} from "./chunk-RFYD72GC.js";
import "./chunk-7MUDBAUJ.js";
import "./chunk-4I2BNUBJ.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-W5AQI62S.js";
import "./chunk-N4L33UQZ.js";
import "./chunk-FV6253CO.js";
import {
  Workspace
} from "./chunk-QI3U6BDY.js";
import "./chunk-SA4RYNZ3.js";
import {
  joinPaths
} from "./chunk-JXJ2CHSR.js";
import "./chunk-35PUR3DK.js";
import "./chunk-LZ54E66U.js";
import {
  variable
} from "./chunk-MUTUMI4N.js";
import "./chunk-RNFZID4C.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";

// src/checks/sides/trust.ts
function trustedByBase(context) {
  const { change, config, project } = context;
  const isBrought = (name) => change.files.some(
    ({ path: path2, status, isUntracked }) => path2 === joinPaths(project, name) && status !== "deleted" && !isUntracked
  );
  const compilerIn = (side) => {
    try {
      return new Workspace(change[side], { profile: profileOf(config) }).layoutAt(project).compiler;
    } catch {
      return void 0;
    }
  };
  const chosen = compilerIn("head");
  const path = chosen === void 0 || /^v?\d+\.\d+\.\d+/.test(chosen) ? void 0 : chosen;
  const isAsBefore = !isBrought(FOUNDRY_CONFIG) || chosen === compilerIn("base");
  return {
    environmentFile: !isBrought(".env"),
    compiler: variable("FOUNDRY_SOLC") !== void 0 || path !== void 0 && isAsBefore && !isBrought(path)
  };
}
export {
  trustedByBase
};
