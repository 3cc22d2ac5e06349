import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  cutShortIn
} from "./chunks/chunk-KC3BX67O.js";
import {
  runRules
} from "./chunks/chunk-7NGY63BK.js";
import "./chunks/chunk-HIVFLSDO.js";
import "./chunks/chunk-YK2WGCRH.js";
import {
  detectors
} from "./chunks/chunk-OYR653PT.js";
import "./chunks/chunk-X7V43V2M.js";
import "./chunks/chunk-OMPBYLIK.js";
import "./chunks/chunk-KTPGXESV.js";
import "./chunks/chunk-GELFEVV6.js";
import "./chunks/chunk-DBHPYIBH.js";
import "./chunks/chunk-4PPIKAAR.js";
import "./chunks/chunk-37PJ3D55.js";
import "./chunks/chunk-G7BVIYFC.js";
import "./chunks/chunk-H6XGP7G7.js";
import "./chunks/chunk-XRF2MBYG.js";
import "./chunks/chunk-QXSSSKLU.js";
import "./chunks/chunk-X32UNDJ5.js";
import "./chunks/chunk-64SU7RJW.js";
import "./chunks/chunk-F6RWXEUR.js";
import "./chunks/chunk-QH77N5Y2.js";
import "./chunks/chunk-D43WLK4V.js";
import "./chunks/chunk-MLTZ3MSW.js";
import {
  isEnabled
} from "./chunks/chunk-DSHOMGIA.js";
import "./chunks/chunk-G44YK3UN.js";
import "./chunks/chunk-DA4SYA37.js";
import {
  diskTree
} from "./chunks/chunk-W5AQI62S.js";
import "./chunks/chunk-5ECWY37E.js";
import "./chunks/chunk-X2OZJ5YZ.js";
import "./chunks/chunk-HEZCW4EE.js";
import {
  Program
} from "./chunks/chunk-PUA5DF3L.js";
import {
  Workspace
} from "./chunks/chunk-TBVNKEI6.js";
import "./chunks/chunk-MKGP45OQ.js";
import "./chunks/chunk-PBPW23UC.js";
import "./chunks/chunk-LZ54E66U.js";
import "./chunks/chunk-BFZUQ5DM.js";
import "./chunks/chunk-TQIT3JXW.js";
import "./chunks/chunk-MSACQPEM.js";
import "./chunks/chunk-35PUR3DK.js";
import "./chunks/chunk-MBBPYVND.js";
import "./chunks/chunk-T33RERRH.js";
import "./chunks/chunk-LZQXQOPJ.js";

// src/checks/detect/scan-share.worker.ts
import { parentPort, workerData } from "node:worker_threads";
var { repository, options, rules, read, targets, share } = workerData;
var program = await Program.load(new Workspace(diskTree(repository), options), read);
var enabled = detectors.filter((rule) => isEnabled({ rules }, rule));
var outcome = runRules(enabled, { head: { program, targets, share } });
parentPort?.postMessage({
  ...outcome,
  cutShort: cutShortIn(program, targets.production)
});
