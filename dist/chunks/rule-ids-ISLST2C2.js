import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  checkRuleIds,
  unknownRules
} from "./chunk-LXMQ5WRQ.js";
import "./chunk-BUTWU2ZX.js";
import "./chunk-OYR653PT.js";
import "./chunk-X7V43V2M.js";
import "./chunk-OMPBYLIK.js";
import "./chunk-KTPGXESV.js";
import "./chunk-GELFEVV6.js";
import "./chunk-DBHPYIBH.js";
import "./chunk-4PPIKAAR.js";
import "./chunk-37PJ3D55.js";
import "./chunk-G7BVIYFC.js";
import "./chunk-H6XGP7G7.js";
import "./chunk-XRF2MBYG.js";
import "./chunk-QXSSSKLU.js";
import "./chunk-X32UNDJ5.js";
import "./chunk-64SU7RJW.js";
import "./chunk-F6RWXEUR.js";
import "./chunk-7XWR2AYV.js";
import "./chunk-QH77N5Y2.js";
import "./chunk-NABCUXEM.js";
import "./chunk-FI5GOPUM.js";
import "./chunk-G44YK3UN.js";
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
import "./chunk-BFZUQ5DM.js";
import "./chunk-TQIT3JXW.js";
import "./chunk-MSACQPEM.js";
import "./chunk-35PUR3DK.js";
import "./chunk-MUTUMI4N.js";
import "./chunk-MBBPYVND.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";
export {
  checkRuleIds,
  unknownRules
};
