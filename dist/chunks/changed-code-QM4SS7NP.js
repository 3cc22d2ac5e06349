import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  changedCode,
  linesOf
} from "./chunk-JSGCP5D7.js";
import "./chunk-WJA7XQLK.js";
import "./chunk-EEFROY3I.js";
import "./chunk-RXAMWUVX.js";
import "./chunk-ONLN3QOY.js";
import "./chunk-IGRPVXBS.js";
import "./chunk-ZDEMP6MD.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-OH24K5ET.js";
import "./chunk-7OS3SMS2.js";
import "./chunk-TIQAINNR.js";
import "./chunk-AYIX7RI3.js";
import "./chunk-JXJ2CHSR.js";
import "./chunk-35PUR3DK.js";
import "./chunk-RNFZID4C.js";
import "./chunk-R644BEK4.js";
import "./chunk-DGHPDZ6R.js";
import "./chunk-T33RERRH.js";
import "./chunk-5KWNWU3C.js";
import "./chunk-LZQXQOPJ.js";
export {
  changedCode,
  linesOf
};
