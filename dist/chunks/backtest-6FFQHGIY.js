import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  backtestMarkdown,
  backtestText,
  whyOf
} from "./chunk-US4DTJFX.js";
import "./chunk-H4IWXEKS.js";
import "./chunk-OZVJSVRD.js";
import "./chunk-QHJCJNDV.js";
import "./chunk-HEX23Q4J.js";
import "./chunk-Y2CBVCOJ.js";
import "./chunk-CNQMKFYU.js";
import "./chunk-D43WLK4V.js";
import "./chunk-MLTZ3MSW.js";
import "./chunk-HEZCW4EE.js";
import "./chunk-R7DP4RNI.js";
import "./chunk-RWKUUIPX.js";
import "./chunk-35PUR3DK.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-MBBPYVND.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";
export {
  backtestMarkdown,
  backtestText,
  whyOf
};
