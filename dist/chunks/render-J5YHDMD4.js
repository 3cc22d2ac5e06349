import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  renderMarkdown
} from "./chunk-XHV7ZRBM.js";
import "./chunk-3INV2B5D.js";
import "./chunk-S7XUEFJ3.js";
import "./chunk-CTDJIU6R.js";
import "./chunk-CNQMKFYU.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-TLX2EZRU.js";
import "./chunk-MLTZ3MSW.js";
import "./chunk-7OS3SMS2.js";
import "./chunk-TIQAINNR.js";
import "./chunk-35PUR3DK.js";
import "./chunk-RNFZID4C.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";
export {
  renderMarkdown
};
