import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  blockersOf,
  compareChanged,
  proofOf
} from "./chunk-VZSLSYLJ.js";
import "./chunk-LBZCVBQ6.js";
import "./chunk-Z22MP7BW.js";
import "./chunk-TLRELXAP.js";
import "./chunk-2OAIUCQ4.js";
import "./chunk-WWVJSUSR.js";
import "./chunk-EL472VP3.js";
import "./chunk-2UGKDILI.js";
import "./chunk-QOKXM6Z7.js";
import "./chunk-A2NENWWU.js";
import "./chunk-JRRJV3RW.js";
import "./chunk-BMFZDE3B.js";
import "./chunk-WFWWGWDQ.js";
import "./chunk-VPWGRXLV.js";
import "./chunk-N6BWF33C.js";
import "./chunk-V4IVLPUQ.js";
import "./chunk-QH77N5Y2.js";
import "./chunk-7MLTYY76.js";
import "./chunk-2FNVU7NN.js";
import "./chunk-QAG7AKRC.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-4PRHNRLW.js";
import "./chunk-YIAD5JCJ.js";
import "./chunk-OH24K5ET.js";
import "./chunk-T4JO7VSU.js";
import "./chunk-LUUGQJDZ.js";
import "./chunk-AYIX7RI3.js";
import "./chunk-JXJ2CHSR.js";
import "./chunk-35PUR3DK.js";
import "./chunk-RNFZID4C.js";
import "./chunk-AIMSYHQJ.js";
import "./chunk-OMCJS3U5.js";
import "./chunk-IS5T7ZAI.js";
import "./chunk-VO3RDUUE.js";
import "./chunk-R644BEK4.js";
import "./chunk-T33RERRH.js";
import "./chunk-5KWNWU3C.js";
import "./chunk-LZQXQOPJ.js";
export {
  blockersOf,
  compareChanged,
  proofOf
};
