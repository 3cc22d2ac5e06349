import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  isUnedited,
  selectChanged
} from "./chunk-ZPNUJFSR.js";
import "./chunk-YWT63XJA.js";
import "./chunk-PLFXWFAD.js";
import "./chunk-JJ47GWDY.js";
import "./chunk-XRF2MBYG.js";
import "./chunk-64SU7RJW.js";
import "./chunk-F6RWXEUR.js";
import "./chunk-LVWIOBPS.js";
import "./chunk-UR5EXI2H.js";
import "./chunk-BRDVKRA6.js";
import "./chunk-7MUDBAUJ.js";
import "./chunk-5QMHVTLX.js";
import "./chunk-YQQUCEWJ.js";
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
import "./chunk-LZ54E66U.js";
import "./chunk-FR5WF4TC.js";
import "./chunk-BFZUQ5DM.js";
import "./chunk-TQIT3JXW.js";
import "./chunk-MSACQPEM.js";
import "./chunk-35PUR3DK.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-MUTUMI4N.js";
import "./chunk-MBBPYVND.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";
export {
  isUnedited,
  selectChanged
};
