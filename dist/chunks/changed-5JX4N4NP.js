import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  isUnedited,
  selectChanged
} from "./chunk-BRKYT3EE.js";
import "./chunk-HCMFHRVL.js";
import "./chunk-JEE45ZFY.js";
import "./chunk-MNBVRGRM.js";
import "./chunk-N2RLEUBN.js";
import "./chunk-WLYXCIIY.js";
import "./chunk-T3P764VT.js";
import "./chunk-2JAULNR7.js";
import "./chunk-W4SBKDEW.js";
import "./chunk-J2BCGTCH.js";
import "./chunk-JRRJV3RW.js";
import "./chunk-IGRPVXBS.js";
import "./chunk-FJIT3U32.js";
import "./chunk-WFFXRJHO.js";
import "./chunk-RFYD72GC.js";
import "./chunk-7MUDBAUJ.js";
import "./chunk-4I2BNUBJ.js";
import "./chunk-5UHZWB6T.js";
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
import "./chunk-35PUR3DK.js";
import "./chunk-LZ54E66U.js";
import "./chunk-MUTUMI4N.js";
import "./chunk-RNFZID4C.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";
export {
  isUnedited,
  selectChanged
};
