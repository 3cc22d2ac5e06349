import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  baseProgram,
  headProgram,
  profileOf
} from "./chunk-MNBVRGRM.js";
import "./chunk-N2RLEUBN.js";
import "./chunk-2JAULNR7.js";
import "./chunk-W4SBKDEW.js";
import "./chunk-J2BCGTCH.js";
import "./chunk-FJIT3U32.js";
import "./chunk-WFFXRJHO.js";
import "./chunk-RFYD72GC.js";
import "./chunk-7MUDBAUJ.js";
import "./chunk-4I2BNUBJ.js";
import "./chunk-5UHZWB6T.js";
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
  baseProgram,
  headProgram,
  profileOf
};
