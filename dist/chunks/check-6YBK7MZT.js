import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  scanSpecs,
  specs
} from "./chunk-JS3MD6NO.js";
import "./chunk-2FNVU7NN.js";
import "./chunk-LZQXQOPJ.js";
export {
  scanSpecs,
  specs
};
