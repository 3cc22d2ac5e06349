import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  UserError
} from "./chunk-T33RERRH.js";

// src/config/shard.ts
function parseShard(text) {
  const [, index = 0, total = 0] = /^\s*(\d{1,4})\s*\/\s*(\d{1,4})\s*$/.exec(text)?.map(Number) ?? [];
  if (index < 1 || index > total) {
    throw new UserError(`The shard "${text}" is not valid. Write it as in 2/8: the second of eight jobs.`);
  }
  return { index, total };
}

export {
  parseShard
};
