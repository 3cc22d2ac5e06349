import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  cutShortIn
} from "./chunks/chunk-VOYZ7OBN.js";
import {
  runRules
} from "./chunks/chunk-MEILT6NS.js";
import "./chunks/chunk-UI2IVORJ.js";
import "./chunks/chunk-YK2WGCRH.js";
import {
  detectors
} from "./chunks/chunk-4OTWO6EL.js";
import "./chunks/chunk-36ZDBNRF.js";
import "./chunks/chunk-OMPBYLIK.js";
import "./chunks/chunk-Q57X5VT4.js";
import "./chunks/chunk-GDV4HZBN.js";
import "./chunks/chunk-KA3MA4H6.js";
import "./chunks/chunk-KNKB6A4S.js";
import "./chunks/chunk-AQ5K2RKS.js";
import "./chunks/chunk-W4BIW6GT.js";
import "./chunks/chunk-WLYXCIIY.js";
import "./chunks/chunk-FXZX4PR5.js";
import "./chunks/chunk-T3P764VT.js";
import {
  Program
} from "./chunks/chunk-2JAULNR7.js";
import "./chunks/chunk-W4SBKDEW.js";
import "./chunks/chunk-J2BCGTCH.js";
import "./chunks/chunk-QH77N5Y2.js";
import "./chunks/chunk-I7OHYGL7.js";
import "./chunks/chunk-MLTZ3MSW.js";
import {
  isEnabled
} from "./chunks/chunk-FCSPNDQX.js";
import "./chunks/chunk-5ECWY37E.js";
import "./chunks/chunk-X2OZJ5YZ.js";
import "./chunks/chunk-WFY4TNPW.js";
import "./chunks/chunk-TIQAINNR.js";
import "./chunks/chunk-G44YK3UN.js";
import {
  diskTree
} from "./chunks/chunk-W5AQI62S.js";
import "./chunks/chunk-N4L33UQZ.js";
import "./chunks/chunk-FV6253CO.js";
import {
  Workspace
} from "./chunks/chunk-QI3U6BDY.js";
import "./chunks/chunk-SA4RYNZ3.js";
import "./chunks/chunk-JXJ2CHSR.js";
import "./chunks/chunk-35PUR3DK.js";
import "./chunks/chunk-LZ54E66U.js";
import "./chunks/chunk-RNFZID4C.js";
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
