import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);

// src/symbolic/evm/interruption.ts
var Interruption = class extends Error {
  constructor(request) {
    super(request.kind);
    this.request = request;
  }
  request;
};
function cut(why) {
  throw new Interruption(why);
}
function unsupported(what) {
  cut({ kind: "unknown", reason: `${what} is not supported` });
}
function fault() {
  throw new Interruption({ kind: "fault" });
}

export {
  Interruption,
  cut,
  unsupported,
  fault
};
