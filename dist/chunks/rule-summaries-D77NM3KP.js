import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  ruleSummaries
} from "./chunk-IID7D42W.js";
import "./chunk-LZQXQOPJ.js";
export {
  ruleSummaries
};
