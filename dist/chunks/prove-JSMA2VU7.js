import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  buildFailure,
  prove
} from "./chunk-5WE6A6SA.js";
import "./chunk-V57EFE7R.js";
import "./chunk-TLRELXAP.js";
import "./chunk-YCRPAQUD.js";
import "./chunk-GYW4UG2N.js";
import "./chunk-MXTDASXQ.js";
import "./chunk-YK2WGCRH.js";
import "./chunk-FGZWBSN2.js";
import "./chunk-6SWT3MEH.js";
import "./chunk-2UGKDILI.js";
import "./chunk-EEFROY3I.js";
import "./chunk-RXAMWUVX.js";
import "./chunk-ONLN3QOY.js";
import "./chunk-NCQ7TAKR.js";
import "./chunk-36ZDBNRF.js";
import "./chunk-A2NENWWU.js";
import "./chunk-GLHIXFS6.js";
import "./chunk-2KP5NWRV.js";
import "./chunk-VPWGRXLV.js";
import "./chunk-N6BWF33C.js";
import "./chunk-V4IVLPUQ.js";
import "./chunk-7MLTYY76.js";
import "./chunk-2FNVU7NN.js";
import "./chunk-P4G5ZXDH.js";
import "./chunk-IGRPVXBS.js";
import "./chunk-OCROTYAU.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-4PRHNRLW.js";
import "./chunk-YIAD5JCJ.js";
import "./chunk-OH24K5ET.js";
import "./chunk-CTDJIU6R.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-GXVGXYNG.js";
import "./chunk-MLTZ3MSW.js";
import "./chunk-T4JO7VSU.js";
import "./chunk-LUUGQJDZ.js";
import "./chunk-6633UUI7.js";
import "./chunk-RC4546HR.js";
import "./chunk-AYIX7RI3.js";
import "./chunk-JXJ2CHSR.js";
import "./chunk-STU7RCJ3.js";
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
