import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  ruleSummaries
} from "./chunk-YHBK3O3N.js";
import "./chunk-LZQXQOPJ.js";
export {
  ruleSummaries
};
