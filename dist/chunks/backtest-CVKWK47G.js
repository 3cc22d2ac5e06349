import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  backtestMarkdown,
  backtestText,
  whyOf
} from "./chunk-HZAQHV77.js";
import "./chunk-H4IWXEKS.js";
import "./chunk-SZL6QFPR.js";
import "./chunk-INQ2XPAC.js";
import "./chunk-MWOWSSER.js";
import "./chunk-CNQMKFYU.js";
import "./chunk-S7XUEFJ3.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-I7OHYGL7.js";
import "./chunk-MLTZ3MSW.js";
import "./chunk-WFY4TNPW.js";
import "./chunk-TIQAINNR.js";
import "./chunk-35PUR3DK.js";
import "./chunk-RNFZID4C.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";
export {
  backtestMarkdown,
  backtestText,
  whyOf
};
