import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  renderSarif
} from "./chunk-VLH6NJFQ.js";
import "./chunk-D43WLK4V.js";
import "./chunk-MLTZ3MSW.js";
import "./chunk-HEZCW4EE.js";
import "./chunk-35PUR3DK.js";
import "./chunk-MBBPYVND.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";
export {
  renderSarif
};
