import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  context,
  getOctokit
} from "./chunk-XHWTJ24X.js";
import "./chunk-VEVG6IN4.js";
import "./chunk-H5PDFSB5.js";
import "./chunk-ANAIERVN.js";
import "./chunk-LZQXQOPJ.js";
export {
  context,
  getOctokit
};
