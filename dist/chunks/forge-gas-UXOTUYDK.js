import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  forgeGas,
  settingsNotes
} from "./chunk-FBBBCRJE.js";
import "./chunk-5OBLOLH2.js";
import "./chunk-P6WSZK3E.js";
import "./chunk-KRNJ6CMA.js";
import "./chunk-Z4GFRHT2.js";
import "./chunk-YWT63XJA.js";
import "./chunk-UDU676I2.js";
import "./chunk-LRM7KG5U.js";
import "./chunk-CRBECOUE.js";
import "./chunk-JZJIG4QJ.js";
import "./chunk-JJ47GWDY.js";
import "./chunk-NNOJMKZJ.js";
import "./chunk-TTYQF7LL.js";
import "./chunk-63NPIBUM.js";
import "./chunk-IN733H6R.js";
import "./chunk-XRF2MBYG.js";
import "./chunk-64SU7RJW.js";
import "./chunk-F6RWXEUR.js";
import "./chunk-SB7T3APD.js";
import "./chunk-Y3RGWYYG.js";
import "./chunk-FU2PQOGE.js";
import "./chunk-DHZ3CPPT.js";
import "./chunk-NDE32RE3.js";
import "./chunk-CNQMKFYU.js";
import "./chunk-AAHJKJDR.js";
import "./chunk-IPVZEM6A.js";
import "./chunk-YIAD5JCJ.js";
import "./chunk-UR5EXI2H.js";
import "./chunk-BRDVKRA6.js";
import "./chunk-7MUDBAUJ.js";
import "./chunk-5QMHVTLX.js";
import "./chunk-YQQUCEWJ.js";
import "./chunk-MLTZ3MSW.js";
import "./chunk-DA4SYA37.js";
import "./chunk-W5AQI62S.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-PUA5DF3L.js";
import "./chunk-TBVNKEI6.js";
import "./chunk-MKGP45OQ.js";
import "./chunk-PBPW23UC.js";
import "./chunk-DJFC4Y46.js";
import "./chunk-LZ54E66U.js";
import "./chunk-FR5WF4TC.js";
import "./chunk-BFZUQ5DM.js";
import "./chunk-TQIT3JXW.js";
import "./chunk-MSACQPEM.js";
import "./chunk-35PUR3DK.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-MUTUMI4N.js";
import "./chunk-MBBPYVND.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";
export {
  forgeGas,
  settingsNotes
};
