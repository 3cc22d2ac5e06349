import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  renderSarif
} from "./chunk-6RM2SG5B.js";
import "./chunk-TLX2EZRU.js";
import "./chunk-MLTZ3MSW.js";
import "./chunk-7OS3SMS2.js";
import "./chunk-TIQAINNR.js";
import "./chunk-35PUR3DK.js";
import "./chunk-RNFZID4C.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";
export {
  renderSarif
};
