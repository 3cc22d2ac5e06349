import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  review
} from "./chunk-OQG7DABM.js";
import "./chunk-EKAHNFO5.js";
import "./chunk-FEZB2Z76.js";
import "./chunk-N4JOSSBC.js";
import "./chunk-UKY6I7JF.js";
import "./chunk-2FNVU7NN.js";
import "./chunk-P4G5ZXDH.js";
import "./chunk-OCROTYAU.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-G44YK3UN.js";
import "./chunk-4PRHNRLW.js";
import "./chunk-PVBZNFJN.js";
import "./chunk-GXVGXYNG.js";
import "./chunk-MLTZ3MSW.js";
import "./chunk-T4JO7VSU.js";
import "./chunk-47JMOKMH.js";
import "./chunk-FI5GOPUM.js";
import "./chunk-LUUGQJDZ.js";
import "./chunk-6633UUI7.js";
import "./chunk-RC4546HR.js";
import "./chunk-AYIX7RI3.js";
import "./chunk-JXJ2CHSR.js";
import "./chunk-STU7RCJ3.js";
import "./chunk-RNFZID4C.js";
import "./chunk-AIMSYHQJ.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";
export {
  review
};
