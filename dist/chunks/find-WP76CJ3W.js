import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  findForScan,
  findOnBothSides
} from "./chunk-E3SIZAEY.js";
import "./chunk-EEFROY3I.js";
import "./chunk-RXAMWUVX.js";
import "./chunk-ONLN3QOY.js";
import "./chunk-OCROTYAU.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-OH24K5ET.js";
import "./chunk-LUUGQJDZ.js";
import "./chunk-6633UUI7.js";
import "./chunk-RC4546HR.js";
import "./chunk-AYIX7RI3.js";
import "./chunk-JXJ2CHSR.js";
import "./chunk-STU7RCJ3.js";
import "./chunk-RNFZID4C.js";
import "./chunk-R644BEK4.js";
import "./chunk-DGHPDZ6R.js";
import "./chunk-T33RERRH.js";
import "./chunk-5KWNWU3C.js";
import "./chunk-LZQXQOPJ.js";
export {
  findForScan,
  findOnBothSides
};
