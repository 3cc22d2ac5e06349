import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  buildFailure,
  prove
} from "./chunk-WOV57XU4.js";
import "./chunk-V57EFE7R.js";
import "./chunk-TLRELXAP.js";
import "./chunk-YCRPAQUD.js";
import "./chunk-XMKNNSWE.js";
import "./chunk-MXTDASXQ.js";
import "./chunk-YK2WGCRH.js";
import "./chunk-FGZWBSN2.js";
import "./chunk-EL472VP3.js";
import "./chunk-2UGKDILI.js";
import "./chunk-EEFROY3I.js";
import "./chunk-RXAMWUVX.js";
import "./chunk-ONLN3QOY.js";
import "./chunk-NCQ7TAKR.js";
import "./chunk-36ZDBNRF.js";
import "./chunk-A2NENWWU.js";
import "./chunk-GLHIXFS6.js";
import "./chunk-BMFZDE3B.js";
import "./chunk-VPWGRXLV.js";
import "./chunk-N6BWF33C.js";
import "./chunk-V4IVLPUQ.js";
import "./chunk-7MLTYY76.js";
import "./chunk-2FNVU7NN.js";
import "./chunk-QAG7AKRC.js";
import "./chunk-IGRPVXBS.js";
import "./chunk-ZDEMP6MD.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-4PRHNRLW.js";
import "./chunk-YIAD5JCJ.js";
import "./chunk-OH24K5ET.js";
import "./chunk-CTDJIU6R.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-TLX2EZRU.js";
import "./chunk-MLTZ3MSW.js";
import "./chunk-T4JO7VSU.js";
import "./chunk-DJFC4Y46.js";
import "./chunk-LUUGQJDZ.js";
import "./chunk-7OS3SMS2.js";
import "./chunk-TIQAINNR.js";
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
  buildFailure,
  prove
};
