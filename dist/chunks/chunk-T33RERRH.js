import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);

// src/support/errors.ts
var UserError = class extends Error {
};
function messageOf(error) {
  if (typeof error === "object" && error !== null && "message" in error) return String(error.message);
  return String(error);
}
function hasCode(error, ...codes) {
  return typeof error === "object" && error !== null && "code" in error && codes.includes(String(error.code));
}

export {
  UserError,
  messageOf,
  hasCode
};
