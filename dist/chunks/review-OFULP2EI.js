import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  blockersOf,
  compareChanged,
  proofOf
} from "./chunk-LWNBWLG4.js";
import "./chunk-DNQVHHNX.js";
import "./chunk-L5IRMBZC.js";
import "./chunk-3DBVPPI4.js";
import "./chunk-SHRNS5JK.js";
import "./chunk-WF6FGNFO.js";
import "./chunk-YX3TGIW3.js";
import "./chunk-UWWUKDNS.js";
import "./chunk-TWMJDV2X.js";
import "./chunk-YIAD5JCJ.js";
import "./chunk-BRKYT3EE.js";
import "./chunk-HCMFHRVL.js";
import "./chunk-JEE45ZFY.js";
import "./chunk-MNBVRGRM.js";
import "./chunk-N2RLEUBN.js";
import "./chunk-W4BIW6GT.js";
import "./chunk-WLYXCIIY.js";
import "./chunk-T3P764VT.js";
import "./chunk-2JAULNR7.js";
import "./chunk-W4SBKDEW.js";
import "./chunk-J2BCGTCH.js";
import "./chunk-37AKTJER.js";
import "./chunk-JRRJV3RW.js";
import "./chunk-BNBN4RAG.js";
import "./chunk-35EVH4A4.js";
import "./chunk-V3YADQXM.js";
import "./chunk-WKBWBGKK.js";
import "./chunk-7XPCI3IB.js";
import "./chunk-NDE32RE3.js";
import "./chunk-7XWR2AYV.js";
import "./chunk-QH77N5Y2.js";
import "./chunk-JXUG7TLC.js";
import "./chunk-2FNVU7NN.js";
import "./chunk-QTVKUWOE.js";
import "./chunk-IGRPVXBS.js";
import "./chunk-FJIT3U32.js";
import "./chunk-WFFXRJHO.js";
import "./chunk-RFYD72GC.js";
import "./chunk-7MUDBAUJ.js";
import "./chunk-4I2BNUBJ.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-FCSPNDQX.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-WFY4TNPW.js";
import "./chunk-TIQAINNR.js";
import "./chunk-W5AQI62S.js";
import "./chunk-N4L33UQZ.js";
import "./chunk-FV6253CO.js";
import "./chunk-QI3U6BDY.js";
import "./chunk-SA4RYNZ3.js";
import "./chunk-JXJ2CHSR.js";
import "./chunk-DJFC4Y46.js";
import "./chunk-35PUR3DK.js";
import "./chunk-LZ54E66U.js";
import "./chunk-GP4RFAN3.js";
import "./chunk-MUTUMI4N.js";
import "./chunk-RNFZID4C.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";
export {
  blockersOf,
  compareChanged,
  proofOf
};
