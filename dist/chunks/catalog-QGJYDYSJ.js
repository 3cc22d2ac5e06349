import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  detectors,
  listRules
} from "./chunk-YCTBJMQQ.js";
import "./chunk-C2WFLSRM.js";
import "./chunk-NCQ7TAKR.js";
import "./chunk-36ZDBNRF.js";
import "./chunk-TA7LFGS2.js";
import "./chunk-3KYAHD4M.js";
import "./chunk-QOKXM6Z7.js";
import "./chunk-A2NENWWU.js";
import "./chunk-QH77N5Y2.js";
import "./chunk-G44YK3UN.js";
import "./chunk-RNFZID4C.js";
import "./chunk-6LLQW3VT.js";
import "./chunk-OMCJS3U5.js";
import "./chunk-IS5T7ZAI.js";
import "./chunk-FWSGBQ5Y.js";
import "./chunk-VO3RDUUE.js";
import "./chunk-R644BEK4.js";
import "./chunk-T33RERRH.js";
import "./chunk-5KWNWU3C.js";
import "./chunk-LZQXQOPJ.js";
export {
  detectors,
  listRules
};
