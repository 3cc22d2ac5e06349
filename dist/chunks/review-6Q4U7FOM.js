import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  blockersOf,
  compareChanged,
  proofOf
} from "./chunk-P4IEU2HL.js";
import "./chunk-ZPNUJFSR.js";
import "./chunk-YWT63XJA.js";
import "./chunk-6S5ELQID.js";
import "./chunk-SPUUVRVQ.js";
import "./chunk-PRUWK6DB.js";
import "./chunk-H5VVDO6Q.js";
import "./chunk-J57NIRNN.js";
import "./chunk-PLFXWFAD.js";
import "./chunk-UDU676I2.js";
import "./chunk-LRM7KG5U.js";
import "./chunk-CRBECOUE.js";
import "./chunk-JZJIG4QJ.js";
import "./chunk-JJ47GWDY.js";
import "./chunk-NNOJMKZJ.js";
import "./chunk-TTYQF7LL.js";
import "./chunk-63NPIBUM.js";
import "./chunk-IN733H6R.js";
import "./chunk-H6XGP7G7.js";
import "./chunk-XRF2MBYG.js";
import "./chunk-64SU7RJW.js";
import "./chunk-F6RWXEUR.js";
import "./chunk-37AKTJER.js";
import "./chunk-LVWIOBPS.js";
import "./chunk-2G7FCT32.js";
import "./chunk-WKU32EVU.js";
import "./chunk-SB7T3APD.js";
import "./chunk-Y3RGWYYG.js";
import "./chunk-MQIBO2SH.js";
import "./chunk-S6MKJC5J.js";
import "./chunk-FU2PQOGE.js";
import "./chunk-DHZ3CPPT.js";
import "./chunk-XVQIWAUG.js";
import "./chunk-QNRY6KQ5.js";
import "./chunk-X24V5LAW.js";
import "./chunk-MRPVIFFD.js";
import "./chunk-4VN3KFAZ.js";
import "./chunk-WKBWBGKK.js";
import "./chunk-YORJK6NG.js";
import "./chunk-APLXZU43.js";
import "./chunk-NDE32RE3.js";
import "./chunk-7XWR2AYV.js";
import "./chunk-QH77N5Y2.js";
import "./chunk-JXUG7TLC.js";
import "./chunk-AAHJKJDR.js";
import "./chunk-H3BB23CJ.js";
import "./chunk-IPVZEM6A.js";
import "./chunk-YIAD5JCJ.js";
import "./chunk-UR5EXI2H.js";
import "./chunk-BRDVKRA6.js";
import "./chunk-7MUDBAUJ.js";
import "./chunk-5QMHVTLX.js";
import "./chunk-YQQUCEWJ.js";
import "./chunk-DSHOMGIA.js";
import "./chunk-DA4SYA37.js";
import "./chunk-W5AQI62S.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-HEZCW4EE.js";
import "./chunk-PUA5DF3L.js";
import "./chunk-TBVNKEI6.js";
import "./chunk-MKGP45OQ.js";
import "./chunk-PBPW23UC.js";
import "./chunk-DJFC4Y46.js";
import "./chunk-LZ54E66U.js";
import "./chunk-RWKUUIPX.js";
import "./chunk-FR5WF4TC.js";
import "./chunk-BFZUQ5DM.js";
import "./chunk-TQIT3JXW.js";
import "./chunk-MSACQPEM.js";
import "./chunk-35PUR3DK.js";
import "./chunk-GP4RFAN3.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-MUTUMI4N.js";
import "./chunk-MBBPYVND.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";
export {
  blockersOf,
  compareChanged,
  proofOf
};
