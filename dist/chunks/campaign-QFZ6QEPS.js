import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  runCampaign
} from "./chunk-QEEZAXDY.js";
import "./chunk-AHHYFTDD.js";
import "./chunk-Z22MP7BW.js";
import "./chunk-JW2RXP6H.js";
import "./chunk-MXTDASXQ.js";
import "./chunk-YK2WGCRH.js";
import "./chunk-FGZWBSN2.js";
import "./chunk-EL472VP3.js";
import "./chunk-2UGKDILI.js";
import "./chunk-ONLN3QOY.js";
import "./chunk-C2WFLSRM.js";
import "./chunk-NCQ7TAKR.js";
import "./chunk-A2NENWWU.js";
import "./chunk-QH77N5Y2.js";
import "./chunk-YPLQCRLS.js";
import "./chunk-2FNVU7NN.js";
import "./chunk-QAG7AKRC.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-4PRHNRLW.js";
import "./chunk-YIAD5JCJ.js";
import "./chunk-OH24K5ET.js";
import "./chunk-S7XUEFJ3.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-T4JO7VSU.js";
import "./chunk-LUUGQJDZ.js";
import "./chunk-TIQAINNR.js";
import "./chunk-AYIX7RI3.js";
import "./chunk-JXJ2CHSR.js";
import "./chunk-35PUR3DK.js";
import "./chunk-RNFZID4C.js";
import "./chunk-AIMSYHQJ.js";
import "./chunk-IS5T7ZAI.js";
import "./chunk-VO3RDUUE.js";
import "./chunk-R644BEK4.js";
import "./chunk-T33RERRH.js";
import "./chunk-5KWNWU3C.js";
import "./chunk-LZQXQOPJ.js";
export {
  runCampaign
};
