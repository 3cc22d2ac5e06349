import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  review
} from "./chunk-CNYEEA5I.js";
import "./chunk-CKJYJUAQ.js";
import "./chunk-JAQU4SD3.js";
import "./chunk-SESOTHSK.js";
import "./chunk-INQ2XPAC.js";
import "./chunk-MWOWSSER.js";
import "./chunk-LYV3FLHZ.js";
import "./chunk-CNQMKFYU.js";
import "./chunk-S7XUEFJ3.js";
import "./chunk-2FNVU7NN.js";
import "./chunk-QTVKUWOE.js";
import "./chunk-4FT7MFXY.js";
import "./chunk-FI5GOPUM.js";
import "./chunk-RFYD72GC.js";
import "./chunk-7MUDBAUJ.js";
import "./chunk-4I2BNUBJ.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-I7OHYGL7.js";
import "./chunk-MLTZ3MSW.js";
import "./chunk-FCSPNDQX.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-WFY4TNPW.js";
import "./chunk-TIQAINNR.js";
import "./chunk-G44YK3UN.js";
import "./chunk-W5AQI62S.js";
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
  review
};
