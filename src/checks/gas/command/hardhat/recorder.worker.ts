// Loaded into Hardhat 2's own process, where it notes the gas of the calls that the tests make.
import { appendFileSync } from "node:fs";

/** One line of the record. Code is given once, and is then known by its number. */
export type Recorded =
  | { code: string }
  | {
      /** The code at the address, then the code behind each proxy. */
      codes: number[];
      /** Undefined for a deployment. */
      selector?: string;
      gas: number;
      /** What the transaction and its calldata cost in themselves. */
      intrinsic: number;
    };

type Send = (method: string, params?: unknown[]) => Promise<unknown>;
interface Request {
  method: string;
  params?: unknown[];
}
interface Provider {
  send: Send;
  request: (request: Request) => Promise<unknown>;
  sendAsync: (request: Request, done: (error: unknown, response?: { result?: unknown }) => void) => void;
}
interface Call {
  to?: string | null;
  data?: string;
  input?: string;
}
interface Receipt {
  status: string;
  gasUsed: string;
  contractAddress: string | null;
}

const IMPLEMENTATION_SLOT = "0x360894a13ba1a3210667c828492db98dca3e2076cc3735a920a3ca505d382bbc";
const BEACON_SLOT = "0xa3f0ad74e5423aebfd80d3ef4346578335a9a72aeaee59ff6cb3582b35133d50";
const IMPLEMENTATION_CALL = "0x5c60da1b";
const CLONE = /^0x363d3d373d3d3d363d73([0-9a-f]{40})/;
const MAX_PROXIES = 3;
/** A call that is no transaction has to be run again to be measured, so only the first few of each function are. */
const READS_MEASURED = 20;
const NO_DETAIL = { disableMemory: true, disableStack: true, disableStorage: true };
const TRANSACTION_GAS = 21_000;

function intrinsicGas(data: string): number {
  const bytes = Buffer.from(data.slice(2), "hex");
  return bytes.reduce((gas, byte) => gas + (byte === 0 ? 4 : 16), TRANSACTION_GAS);
}

const addressIn = (word: unknown): string | undefined =>
  /[1-9a-f]/.test(String(word)) ? `0x${String(word).slice(-40)}` : undefined;

class Recorder {
  private readonly numbers = new Map<string, number>();
  private readonly reads = new Map<string, number>();

  constructor(
    private readonly send: Send,
    private readonly file: string,
  ) {}

  async observe({ method, params = [] }: Request, result: unknown): Promise<void> {
    try {
      if (method === "eth_call") await this.read(params[0] as Call, params[1]);
      else if (/^eth_send(Raw)?Transaction$/.test(method)) await this.transaction(result);
    } catch {
      // The tests go on, and the function is listed as not measured.
    }
  }

  private write(line: Recorded): void {
    appendFileSync(this.file, `${JSON.stringify(line)}\n`);
  }

  private async behind(address: string, code: string): Promise<string | undefined> {
    const stored = async (slot: string): Promise<string | undefined> =>
      addressIn(await this.send("eth_getStorageAt", [address, slot, "latest"]));
    const cloned = CLONE.exec(code)?.[1];
    if (cloned !== undefined) return `0x${cloned}`;
    const implementation = await stored(IMPLEMENTATION_SLOT);
    const beacon = implementation === undefined ? await stored(BEACON_SLOT) : undefined;
    if (beacon === undefined) return implementation;
    return addressIn(await this.send("eth_call", [{ to: beacon, data: IMPLEMENTATION_CALL }, "latest"]));
  }

  private async codesAt(address: string | undefined, depth = 0): Promise<number[]> {
    if (address === undefined || depth > MAX_PROXIES) return [];
    const code = String(await this.send("eth_getCode", [address, "latest"]));
    const number = this.numbers.get(code) ?? this.numbers.size;
    if (!this.numbers.has(code)) this.write({ code });
    this.numbers.set(code, number);
    return [number, ...(await this.codesAt(await this.behind(address, code), depth + 1))];
  }

  private async transaction(hash: unknown): Promise<void> {
    const receipt = (await this.send("eth_getTransactionReceipt", [hash])) as Receipt | null;
    if (receipt?.status !== "0x1") return;
    const { to, input = "0x" } = (await this.send("eth_getTransactionByHash", [hash])) as Call;
    const codes = await this.codesAt(to ?? receipt.contractAddress ?? undefined);
    const selector = to ? input.slice(0, 10) : undefined;
    this.write({ codes, selector, gas: Number(receipt.gasUsed), intrinsic: intrinsicGas(input) });
  }

  private async read(call: Call, block: unknown): Promise<void> {
    const { to, input = "0x", data = input } = call;
    if (!to || (block ?? "latest") !== "latest") return;
    const [codes, selector] = [await this.codesAt(to), data.slice(0, 10)];
    const key = `${codes.join()} ${selector}`;
    const count = (this.reads.get(key) ?? 0) + 1;
    this.reads.set(key, count);
    if (count > READS_MEASURED) return;
    const { gas } = (await this.send("debug_traceCall", [call, "latest", NO_DETAIL])) as { gas: number };
    this.write({ codes, selector, gas, intrinsic: intrinsicGas(data) });
  }
}

/** Each library uses one of the provider's three ways in. */
export function record(provider: Provider, file: string): void {
  const [send, request, sendAsync] = [
    provider.send.bind(provider),
    provider.request.bind(provider),
    provider.sendAsync.bind(provider),
  ];
  const recorder = new Recorder(send, file);
  const observed = async (made: Request, reply: Promise<unknown>): Promise<unknown> => {
    const result = await reply;
    await recorder.observe(made, result);
    return result;
  };
  provider.send = (method, params) => observed({ method, params }, send(method, params));
  provider.request = (made) => observed(made, request(made));
  provider.sendAsync = (made, done) => {
    sendAsync(made, (error, response) => {
      const noted =
        response?.result === undefined ? Promise.resolve() : recorder.observe(made, response.result);
      void noted.then(() => {
        done(error, response);
      });
    });
  };
}
