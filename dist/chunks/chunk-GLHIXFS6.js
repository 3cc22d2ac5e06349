import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  getCreateAddress,
  id,
  toBeHex
} from "./chunk-VPWGRXLV.js";
import {
  UserError
} from "./chunk-T33RERRH.js";

// src/forge/probe/addresses.ts
var CHEATCODES = 0x7109709ecfa91a80626ff3989d68f67f5b1dd12dn;
var CONSOLE = 0x000000000000000000636f6e736f6c652e6c6f67n;
var DEFAULT_SENDER = 0x1804c8ab1f12e6bbf3894d4083f33e07309d1f38n;
var CREATE2_FACTORY = 0x4e59b44847b379578588920ca78fbf26c0b4956cn;
var LIBRARY_DEPLOYER = 0x1f95d37f27ea0dea9c252fc09d5a6eaa97647353n;
var TEST_ADDRESSES = [
  0x7fa9385be102ac3eac297483dd6233d62b3e1496n,
  0xb4c79dab8f259c7aee6e5b2aa729821864227e84n
];

// src/forge/probe/deployment.ts
function selectorOf(signature) {
  return id(signature).slice(0, 10);
}
function hasFunction({ abi }, name) {
  return abi.some((fragment) => fragment.type === "function" && fragment.name === name);
}
function deploymentSteps(suite, catalogue) {
  const onFailure = "fail";
  const addresses = /* @__PURE__ */ new Map();
  const steps = [];
  function addressOf(libraryId) {
    const known = addresses.get(libraryId);
    if (known !== void 0) return known;
    const library = catalogue.get(libraryId);
    if (!library)
      throw new UserError(`${suite.id} needs the library ${libraryId}, which Forge did not build.`);
    const target = BigInt(getCreateAddress({ from: toBeHex(LIBRARY_DEPLOYER, 20), nonce: addresses.size }));
    addresses.set(libraryId, target);
    const data2 = linked(library);
    steps.push({ kind: "deploy", onFailure, target, data: data2 });
    return target;
  }
  function linked({ init }) {
    const code = Buffer.from(init.hex, "hex");
    for (const [libraryId, offsets] of init.links) {
      const address = toBeHex(addressOf(libraryId), 20).slice(2);
      for (const offset of offsets) code.write(address, offset, "hex");
    }
    return `0x${code.toString("hex")}`;
  }
  const data = linked(suite);
  steps.push({ kind: "deploy", onFailure, data });
  if (hasFunction(suite, "setUp")) steps.push({ kind: "enter", onFailure, data: selectorOf("setUp()") });
  return steps;
}

export {
  CHEATCODES,
  CONSOLE,
  DEFAULT_SENDER,
  CREATE2_FACTORY,
  LIBRARY_DEPLOYER,
  TEST_ADDRESSES,
  selectorOf,
  hasFunction,
  deploymentSteps
};
