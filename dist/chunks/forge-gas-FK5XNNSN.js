import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  forgeGas,
  settingsNotes
} from "./chunk-B7GBNJIB.js";
import "./chunk-JMPUNNLO.js";
import "./chunk-Y3ZKS7EN.js";
import "./chunk-SHRNS5JK.js";
import "./chunk-P4RVQNVF.js";
import "./chunk-YX3TGIW3.js";
import "./chunk-UWWUKDNS.js";
import "./chunk-FGZWBSN2.js";
import "./chunk-TWMJDV2X.js";
import "./chunk-YIAD5JCJ.js";
import "./chunk-HCMFHRVL.js";
import "./chunk-MNBVRGRM.js";
import "./chunk-N2RLEUBN.js";
import "./chunk-WLYXCIIY.js";
import "./chunk-T3P764VT.js";
import "./chunk-2JAULNR7.js";
import "./chunk-W4SBKDEW.js";
import "./chunk-J2BCGTCH.js";
import "./chunk-NDE32RE3.js";
import "./chunk-CNQMKFYU.js";
import "./chunk-QTVKUWOE.js";
import "./chunk-IGRPVXBS.js";
import "./chunk-FJIT3U32.js";
import "./chunk-WFFXRJHO.js";
import "./chunk-RFYD72GC.js";
import "./chunk-7MUDBAUJ.js";
import "./chunk-4I2BNUBJ.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-MLTZ3MSW.js";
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
import "./chunk-MUTUMI4N.js";
import "./chunk-RNFZID4C.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";
export {
  forgeGas,
  settingsNotes
};
