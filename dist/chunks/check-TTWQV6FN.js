import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  scanSpecs,
  specs
} from "./chunk-LYV3FLHZ.js";
import "./chunk-2FNVU7NN.js";
import "./chunk-LZQXQOPJ.js";
export {
  scanSpecs,
  specs
};
