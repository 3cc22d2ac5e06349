import * as z from "zod";
import { groupBy } from "../../../../support/group.js";
import { functionsIn, nameOf, type Artifact } from "../artifacts.js";
import type { ReporterOutput } from "../reporter-json.js";
import type { Recorded } from "./recorder.worker.js";

const lineSchema: z.ZodType<Recorded> = z.union([
  z.object({ code: z.string() }),
  z.object({
    codes: z.array(z.number()),
    selector: z.string().optional(),
    gas: z.number(),
    intrinsic: z.number(),
  }),
]);

/** An artifact has zeros for its immutables, and a placeholder for each library's address. */
function isBuiltFrom(code: string, { deployedBytecode }: Artifact): boolean {
  if (code.length !== deployedBytecode.length || code === "0x") return false;
  const pattern = deployedBytecode.replaceAll(/__.{36}__/g, "0".repeat(40));
  for (let at = 2; at < code.length; at++) if (pattern[at] !== "0" && pattern[at] !== code[at]) return false;
  return true;
}

/** The recorder's lines as figures by contract and function. A call through a proxy is its implementation's. */
export function readRecord(text: string, artifacts: readonly Artifact[]): ReporterOutput {
  // The last line is empty, or was cut short when the tests were stopped.
  const lines = text
    .split("\n")
    .slice(0, -1)
    .map((line) => lineSchema.parse(JSON.parse(line)));
  const contracts = lines
    .filter((line) => "code" in line)
    .map(({ code }) => {
      const artifact =
        artifacts.find(({ deployedBytecode }) => code !== "0x" && deployedBytecode === code) ??
        artifacts.find((each) => isBuiltFrom(code, each));
      const signatures =
        artifact && functionsIn(artifact).map((each) => [each.selector, each.format()] as const);
      return artifact && { name: nameOf(artifact), signatures: new Map(signatures) };
    });
  const calls = lines.flatMap((line) => {
    if ("code" in line) return [];
    const { selector, gas, intrinsic } = line;
    const chain = line.codes.map((number) => contracts[number]);
    const target =
      selector === undefined
        ? chain[0]
        : (chain.find((each) => each?.signatures.has(selector)) ?? chain.at(-1));
    const signature = selector === undefined ? undefined : (target?.signatures.get(selector) ?? "fallback()");
    return target ? { contract: target.name, signature, gas, own: Math.max(0, gas - intrinsic) } : [];
  });
  const groups = [
    ...groupBy(calls, ({ contract, signature }) => `${contract} ${signature ?? ""}`).values(),
  ].map((group) => ({
    contract: group[0]?.contract ?? "",
    signature: group[0]?.signature,
    calls: group.map(({ gas }) => gas),
    own: group.map(({ own }) => own),
  }));
  return {
    format: "reporter",
    methods: groups.flatMap(({ signature, ...rest }) =>
      signature === undefined ? [] : { signature, ...rest },
    ),
    deployments: groups.flatMap(({ contract, signature, calls }) =>
      signature === undefined ? { name: contract, gasData: calls } : [],
    ),
    solc: [],
    settings: {},
  };
}
