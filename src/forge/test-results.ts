import { JSONParser } from "@streamparser/json";
import * as z from "zod";

export const testResultSchema = z.object({
  /** `path:Contract:signature`, with the path relative to the Foundry project. */
  id: z.string(),
  kind: z.enum(["unit", "fuzz", "invariant"]),
  outcome: z.enum(["passed", "failed", "skipped"]),
  /** A fuzz test's median. Null unless the test passed and has a figure. */
  gas: z.number().nullable(),
  reason: z.string().optional(),
  /** `vm.snapshotGas*` figures by `Group:name`. */
  sections: z.record(z.string(), z.number()),
});
export type TestResult = z.infer<typeof testResultSchema>;

const gasByKind = z.object({
  Unit: z.object({ gas: z.number() }).optional(),
  Fuzz: z.object({ median_gas: z.number() }).optional(),
  Table: z.object({ median_gas: z.number() }).optional(),
  Invariant: z.unknown().optional(),
});

const forgeResult = z.object({
  status: z.enum(["Success", "Failure", "Skipped"]),
  reason: z.string().nullish(),
  kind: gasByKind,
  counterexample: z.object({ Single: z.object({ args: z.string().nullish() }).optional() }).nullish(),
  gas_snapshots: z.record(z.string(), z.record(z.string(), z.string())).default({}),
});

const OUTCOMES = { Success: "passed", Failure: "failed", Skipped: "skipped" } as const;

export function toTestResult(id: string, raw: unknown): TestResult {
  const { status, reason, kind, counterexample, gas_snapshots } = forgeResult.parse(raw);
  const passed = status === "Success";
  const gas = kind.Unit?.gas ?? kind.Fuzz?.median_gas ?? kind.Table?.median_gas ?? null;
  const input = counterexample?.Single?.args;
  const sections = Object.entries(passed ? gas_snapshots : {})
    .flatMap(([group, values]) =>
      Object.entries(values).map(([name, value]) => [`${group}:${name}`, Number(value)] as const),
    )
    .filter(([, value]) => Number.isFinite(value));
  return {
    id,
    kind: kind.Invariant ? "invariant" : kind.Fuzz ? "fuzz" : "unit",
    outcome: OUTCOMES[status],
    gas: passed ? gas : null,
    reason: [reason, input && `with the input (${input})`].filter(Boolean).join(", ") || undefined,
    sections: Object.fromEntries(sections),
  };
}

interface ResultStream {
  write: (chunk: Buffer) => void;
  /** Whether a whole JSON document went by. */
  isComplete: () => boolean;
  /** The start of what Forge printed before it. */
  preamble: () => string;
}

const [NEWLINE, OPENING_BRACE] = [0x0a, 0x7b];
const MAX_PREAMBLE = 4096;

/**
 * Reads `forge test --json` one test at a time. The results are a single line among other text, and
 * with their traces they can run to hundreds of megabytes.
 */
export function resultStream(onTest: (id: string, raw: unknown) => void): ResultStream {
  const parser = new JSONParser({
    paths: ["$.*.test_results.*"],
    keepStack: false,
    stringBufferSize: 65_536,
  });
  parser.onValue = ({ value, key, stack }) => {
    onTest(`${String(stack[1]?.key)}:${String(key)}`, value);
  };
  let preamble = "";
  let place: "line-start" | "text" | "results" | "after" = "line-start";

  function write(chunk: Buffer): void {
    for (let start = 0; start < chunk.length && place !== "after";) {
      const newline = chunk.indexOf(NEWLINE, start);
      const end = newline < 0 ? chunk.length : newline + 1;
      if (place === "line-start") place = chunk[start] === OPENING_BRACE ? "results" : "text";
      if (place === "results") parser.write(chunk.subarray(start, newline < 0 ? end : newline));
      else if (preamble.length < MAX_PREAMBLE) preamble += chunk.toString("utf8", start, end);
      if (newline >= 0) place = place === "results" ? "after" : "line-start";
      start = end;
    }
  }
  return { write, isComplete: () => parser.isEnded, preamble: () => preamble };
}

/**
 * The base's figures as a file for `forge snapshot --diff`. Forge's own file is not used, because
 * newer versions write rows that their own parser rejects.
 */
export function snapshotFile(results: readonly TestResult[]): string {
  const rows = results.flatMap(({ id, gas }) => {
    const name = /[\w$]+:\w+\(.*\)$/.exec(id)?.[0];
    return gas === null || name === undefined ? [] : [`${name} (gas: ${gas})\n`];
  });
  return rows.join("");
}
