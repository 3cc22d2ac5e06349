import * as z from "zod";
import { readArtifact, type Artifact, type CompiledContract } from "./artifacts.js";

const frame = z.object({
  kind: z.string(),
  address: z.string(),
  data: z.string(),
  depth: z.number(),
  success: z.boolean(),
  status: z.string().nullish(),
  gas_limit: z.number(),
});
const tracedTest = z.object({
  traces: z.array(z.tuple([z.string(), z.object({ arena: z.array(z.object({ trace: frame })) })])),
});

/** A call that a test made, directly or not. */
interface TracedCall {
  /** `path:Contract`, with the path relative to the Foundry project. */
  contract: string;
  /** "constructor" for a deployment, and "" for a call that matches no function. */
  signature: string;
  inSetUp: boolean;
}

const LIBRARY_PLACEHOLDER = /__\$\w{34}\$__/;
const ADDRESS_DIGITS = 40;

function startsWithCode(data: string, initCode: string): boolean {
  let offset = "0x".length;
  return initCode.split(LIBRARY_PLACEHOLDER).every((part) => {
    const matches = data.startsWith(part, offset);
    offset += part.length + ADDRESS_DIGITS;
    return matches;
  });
}

/** Names the calls in a test's traces, which Forge's JSON gives only as addresses and bytes. */
export function callReader(contracts: readonly CompiledContract[]): (rawResult: unknown) => TracedCall[] {
  const built = contracts
    .map((contract): [string, Artifact] => [contract.id, readArtifact(contract)])
    .filter(([, { initCode }]) => initCode !== "");
  const signatureIn = ({ selectors }: Artifact, selector: string): string | undefined =>
    Object.keys(selectors).find((signature) => selectors[signature] === selector);

  return (rawResult) => {
    const deployed = new Map<string, typeof built>();
    const calls = new Map<string, TracedCall>();
    for (const [phase, { arena }] of tracedTest.parse(rawResult).traces) {
      const record = (contract: string, signature: string): void => {
        const inSetUp = phase !== "Execution";
        calls.set(`${contract} ${signature} ${String(inSetUp)}`, { contract, signature, inSetUp });
      };
      for (const { kind, address, data } of arena.map(({ trace }) => trace)) {
        if (kind.startsWith("CREATE")) {
          const matching = built.filter(([, { initCode }]) => startsWithCode(data, initCode));
          deployed.set(address, matching);
          for (const [id] of matching) record(id, "constructor");
          continue;
        }
        // Code that was etched or linked has no deployment in the trace; its selector is all there is.
        const known = deployed.get(address);
        for (const [id, artifact] of known ?? built) {
          const signature = signatureIn(artifact, data.slice(2, 10));
          if (signature !== undefined || known) record(id, signature ?? "");
        }
      }
    }
    return [...calls.values()];
  };
}

export interface Frame {
  address: string;
  depth: number;
  gasLimit: number;
  success: boolean;
  ranOutOfGas: boolean;
}

/** The calls that a test made after `setUp`, in the order in which they began. */
export function framesOf(rawResult: unknown): Frame[] {
  return tracedTest
    .parse(rawResult)
    .traces.flatMap(([phase, { arena }]) => (phase === "Execution" ? arena : []))
    .map(({ trace: { address, depth, success, status, gas_limit } }) => ({
      address,
      depth,
      gasLimit: gas_limit,
      success,
      ranOutOfGas: /OutOfGas|OOG/.test(status ?? ""),
    }));
}

export interface Log {
  topic: string | undefined;
  words: bigint[];
}

const loggedTest = z.object({ logs: z.array(z.object({ topics: z.array(z.string()), data: z.string() })) });

/** Every log of a test, those of calls that reverted included. */
export function logsOf(rawResult: unknown): Log[] {
  return loggedTest.parse(rawResult).logs.map(({ topics, data }) => ({
    topic: topics[0],
    words: (data.slice(2).match(/.{64}/g) ?? []).map((word) => BigInt(`0x${word}`)),
  }));
}
