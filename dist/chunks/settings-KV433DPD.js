import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  configured,
  includedHelpers,
  isEnabled,
  pathFilter,
  severityOf
} from "./chunk-OCROTYAU.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-6633UUI7.js";
import "./chunk-RC4546HR.js";
import "./chunk-JXJ2CHSR.js";
import "./chunk-STU7RCJ3.js";
import "./chunk-RNFZID4C.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";
export {
  configured,
  includedHelpers,
  isEnabled,
  pathFilter,
  severityOf
};
