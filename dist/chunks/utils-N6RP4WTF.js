import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  GitHub,
  context,
  defaults,
  getOctokitOptions,
  getUserAgentWithOrchestrationId
} from "./chunk-VEVG6IN4.js";
import "./chunk-H5PDFSB5.js";
import "./chunk-ANAIERVN.js";
import "./chunk-LZQXQOPJ.js";
export {
  GitHub,
  context,
  defaults,
  getOctokitOptions,
  getUserAgentWithOrchestrationId
};
