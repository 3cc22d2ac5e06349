import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  renderSarif
} from "./chunk-7E4GTHT2.js";
import "./chunk-GXVGXYNG.js";
import "./chunk-MLTZ3MSW.js";
import "./chunk-6633UUI7.js";
import "./chunk-RC4546HR.js";
import "./chunk-STU7RCJ3.js";
import "./chunk-RNFZID4C.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";
export {
  renderSarif
};
