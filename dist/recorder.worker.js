import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import "./chunks/chunk-LZQXQOPJ.js";

// src/checks/gas/command/hardhat/recorder.worker.ts
import { appendFileSync } from "node:fs";
var IMPLEMENTATION_SLOT = "0x360894a13ba1a3210667c828492db98dca3e2076cc3735a920a3ca505d382bbc";
var BEACON_SLOT = "0xa3f0ad74e5423aebfd80d3ef4346578335a9a72aeaee59ff6cb3582b35133d50";
var IMPLEMENTATION_CALL = "0x5c60da1b";
var CLONE = /^0x363d3d373d3d3d363d73([0-9a-f]{40})/;
var MAX_PROXIES = 3;
var READS_MEASURED = 20;
var NO_DETAIL = { disableMemory: true, disableStack: true, disableStorage: true };
var TRANSACTION_GAS = 21e3;
function intrinsicGas(data) {
  const bytes = Buffer.from(data.slice(2), "hex");
  return bytes.reduce((gas, byte) => gas + (byte === 0 ? 4 : 16), TRANSACTION_GAS);
}
var addressIn = (word) => /[1-9a-f]/.test(String(word)) ? `0x${String(word).slice(-40)}` : void 0;
var Recorder = class {
  constructor(send, file) {
    this.send = send;
    this.file = file;
  }
  send;
  file;
  numbers = /* @__PURE__ */ new Map();
  reads = /* @__PURE__ */ new Map();
  async observe({ method, params = [] }, result) {
    try {
      if (method === "eth_call") await this.read(params[0], params[1]);
      else if (/^eth_send(Raw)?Transaction$/.test(method)) await this.transaction(result);
    } catch {
    }
  }
  write(line) {
    appendFileSync(this.file, `${JSON.stringify(line)}
`);
  }
  async behind(address, code) {
    const stored = async (slot) => addressIn(await this.send("eth_getStorageAt", [address, slot, "latest"]));
    const cloned = CLONE.exec(code)?.[1];
    if (cloned !== void 0) return `0x${cloned}`;
    const implementation = await stored(IMPLEMENTATION_SLOT);
    const beacon = implementation === void 0 ? await stored(BEACON_SLOT) : void 0;
    if (beacon === void 0) return implementation;
    return addressIn(await this.send("eth_call", [{ to: beacon, data: IMPLEMENTATION_CALL }, "latest"]));
  }
  async codesAt(address, depth = 0) {
    if (address === void 0 || depth > MAX_PROXIES) return [];
    const code = String(await this.send("eth_getCode", [address, "latest"]));
    const number = this.numbers.get(code) ?? this.numbers.size;
    if (!this.numbers.has(code)) this.write({ code });
    this.numbers.set(code, number);
    return [number, ...await this.codesAt(await this.behind(address, code), depth + 1)];
  }
  async transaction(hash) {
    const receipt = await this.send("eth_getTransactionReceipt", [hash]);
    if (receipt?.status !== "0x1") return;
    const { to, input = "0x" } = await this.send("eth_getTransactionByHash", [hash]);
    const codes = await this.codesAt(to ?? receipt.contractAddress ?? void 0);
    const selector = to ? input.slice(0, 10) : void 0;
    this.write({ codes, selector, gas: Number(receipt.gasUsed), intrinsic: intrinsicGas(input) });
  }
  async read(call, block) {
    const { to, input = "0x", data = input } = call;
    if (!to || (block ?? "latest") !== "latest") return;
    const [codes, selector] = [await this.codesAt(to), data.slice(0, 10)];
    const key = `${codes.join()} ${selector}`;
    const count = (this.reads.get(key) ?? 0) + 1;
    this.reads.set(key, count);
    if (count > READS_MEASURED) return;
    const { gas } = await this.send("debug_traceCall", [call, "latest", NO_DETAIL]);
    this.write({ codes, selector, gas, intrinsic: intrinsicGas(data) });
  }
};
function record(provider, file) {
  const [send, request, sendAsync] = [
    provider.send.bind(provider),
    provider.request.bind(provider),
    provider.sendAsync.bind(provider)
  ];
  const recorder = new Recorder(send, file);
  const observed = async (made, reply) => {
    const result = await reply;
    await recorder.observe(made, result);
    return result;
  };
  provider.send = (method, params) => observed({ method, params }, send(method, params));
  provider.request = (made) => observed(made, request(made));
  provider.sendAsync = (made, done) => {
    sendAsync(made, (error, response) => {
      const noted = response?.result === void 0 ? Promise.resolve() : recorder.observe(made, response.result);
      void noted.then(() => {
        done(error, response);
      });
    });
  };
}
export {
  record
};
