import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  review
} from "./chunk-XJZIMLXD.js";
import "./chunk-JW2QX7EO.js";
import "./chunk-4I6XLK3P.js";
import "./chunk-JS3MD6NO.js";
import "./chunk-YPLQCRLS.js";
import "./chunk-2FNVU7NN.js";
import "./chunk-QAG7AKRC.js";
import "./chunk-ZDEMP6MD.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-G44YK3UN.js";
import "./chunk-4PRHNRLW.js";
import "./chunk-2DBTBR3H.js";
import "./chunk-TLX2EZRU.js";
import "./chunk-MLTZ3MSW.js";
import "./chunk-T4JO7VSU.js";
import "./chunk-KAOMS7HQ.js";
import "./chunk-DJFC4Y46.js";
import "./chunk-FI5GOPUM.js";
import "./chunk-LUUGQJDZ.js";
import "./chunk-7OS3SMS2.js";
import "./chunk-TIQAINNR.js";
import "./chunk-AYIX7RI3.js";
import "./chunk-JXJ2CHSR.js";
import "./chunk-35PUR3DK.js";
import "./chunk-RNFZID4C.js";
import "./chunk-AIMSYHQJ.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";
export {
  review
};
