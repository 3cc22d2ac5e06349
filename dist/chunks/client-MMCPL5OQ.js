import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  runPlugins
} from "./chunk-DLN66L7S.js";
import "./chunk-4OTWO6EL.js";
import "./chunk-36ZDBNRF.js";
import "./chunk-OMPBYLIK.js";
import "./chunk-Q57X5VT4.js";
import "./chunk-GDV4HZBN.js";
import "./chunk-KA3MA4H6.js";
import "./chunk-KNKB6A4S.js";
import "./chunk-AQ5K2RKS.js";
import "./chunk-W4BIW6GT.js";
import "./chunk-WLYXCIIY.js";
import "./chunk-FXZX4PR5.js";
import "./chunk-T3P764VT.js";
import "./chunk-2JAULNR7.js";
import "./chunk-W4SBKDEW.js";
import "./chunk-J2BCGTCH.js";
import "./chunk-7XWR2AYV.js";
import "./chunk-QH77N5Y2.js";
import "./chunk-4FT7MFXY.js";
import "./chunk-FI5GOPUM.js";
import "./chunk-WFY4TNPW.js";
import "./chunk-TIQAINNR.js";
import "./chunk-G44YK3UN.js";
import "./chunk-W5AQI62S.js";
import "./chunk-N4L33UQZ.js";
import "./chunk-FV6253CO.js";
import "./chunk-QI3U6BDY.js";
import "./chunk-SA4RYNZ3.js";
import "./chunk-JXJ2CHSR.js";
import "./chunk-DJFC4Y46.js";
import "./chunk-35PUR3DK.js";
import "./chunk-LZ54E66U.js";
import "./chunk-MUTUMI4N.js";
import "./chunk-RNFZID4C.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";
export {
  runPlugins
};
