import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  forgeGas,
  settingsNotes
} from "./chunk-VEK54HM4.js";
import "./chunk-27Y2NHON.js";
import "./chunk-JW2RXP6H.js";
import "./chunk-6MMDXL5V.js";
import "./chunk-MXTDASXQ.js";
import "./chunk-FGZWBSN2.js";
import "./chunk-EL472VP3.js";
import "./chunk-2UGKDILI.js";
import "./chunk-EEFROY3I.js";
import "./chunk-RXAMWUVX.js";
import "./chunk-ONLN3QOY.js";
import "./chunk-A2NENWWU.js";
import "./chunk-YPLQCRLS.js";
import "./chunk-QAG7AKRC.js";
import "./chunk-IGRPVXBS.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-YIAD5JCJ.js";
import "./chunk-OH24K5ET.js";
import "./chunk-CNQMKFYU.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-MLTZ3MSW.js";
import "./chunk-T4JO7VSU.js";
import "./chunk-LUUGQJDZ.js";
import "./chunk-AYIX7RI3.js";
import "./chunk-JXJ2CHSR.js";
import "./chunk-35PUR3DK.js";
import "./chunk-RNFZID4C.js";
import "./chunk-AIMSYHQJ.js";
import "./chunk-IS5T7ZAI.js";
import "./chunk-VO3RDUUE.js";
import "./chunk-R644BEK4.js";
import "./chunk-DGHPDZ6R.js";
import "./chunk-T33RERRH.js";
import "./chunk-5KWNWU3C.js";
import "./chunk-LZQXQOPJ.js";
export {
  forgeGas,
  settingsNotes
};
