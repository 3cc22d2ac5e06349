import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  checkRuleIds,
  unknownRules
} from "./chunk-GAAVPQH2.js";
import "./chunk-FFAXQQ6Z.js";
import "./chunk-YCTBJMQQ.js";
import "./chunk-C2WFLSRM.js";
import "./chunk-NCQ7TAKR.js";
import "./chunk-36ZDBNRF.js";
import "./chunk-TA7LFGS2.js";
import "./chunk-3KYAHD4M.js";
import "./chunk-QOKXM6Z7.js";
import "./chunk-A2NENWWU.js";
import "./chunk-V4IVLPUQ.js";
import "./chunk-QH77N5Y2.js";
import "./chunk-G44YK3UN.js";
import "./chunk-OH24K5ET.js";
import "./chunk-KAOMS7HQ.js";
import "./chunk-DJFC4Y46.js";
import "./chunk-FI5GOPUM.js";
import "./chunk-LUUGQJDZ.js";
import "./chunk-7OS3SMS2.js";
import "./chunk-TIQAINNR.js";
import "./chunk-AYIX7RI3.js";
import "./chunk-JXJ2CHSR.js";
import "./chunk-35PUR3DK.js";
import "./chunk-RNFZID4C.js";
import "./chunk-AIMSYHQJ.js";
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
  checkRuleIds,
  unknownRules
};
