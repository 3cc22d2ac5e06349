import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  baseProgram,
  headProgram,
  profileOf
} from "./chunk-EEFROY3I.js";
import "./chunk-RXAMWUVX.js";
import "./chunk-ONLN3QOY.js";
import "./chunk-OH24K5ET.js";
import "./chunk-AYIX7RI3.js";
import "./chunk-JXJ2CHSR.js";
import "./chunk-RNFZID4C.js";
import "./chunk-R644BEK4.js";
import "./chunk-DGHPDZ6R.js";
import "./chunk-T33RERRH.js";
import "./chunk-5KWNWU3C.js";
import "./chunk-LZQXQOPJ.js";
export {
  baseProgram,
  headProgram,
  profileOf
};
