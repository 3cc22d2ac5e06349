import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  renderMarkdown
} from "./chunk-YRVBMBOF.js";
import "./chunk-LEQG3O2B.js";
import "./chunk-CKQ7YGKP.js";
import "./chunk-CTDJIU6R.js";
import "./chunk-CNQMKFYU.js";
import "./chunk-5UHZWB6T.js";
import "./chunk-GXVGXYNG.js";
import "./chunk-MLTZ3MSW.js";
import "./chunk-6633UUI7.js";
import "./chunk-RC4546HR.js";
import "./chunk-STU7RCJ3.js";
import "./chunk-RNFZID4C.js";
import "./chunk-T33RERRH.js";
import "./chunk-LZQXQOPJ.js";
export {
  renderMarkdown
};
