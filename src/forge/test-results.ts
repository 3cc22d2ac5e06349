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

const gasByKind = z
  .object({
    Unit: z.object({ gas: z.number() }).optional(),
    Fuzz: z.object({ median_gas: z.number() }).optional(),
    Table: z.object({ median_gas: z.number() }).optional(),
    Invariant: z.unknown().optional(),
    Symbolic: z.unknown().optional(),
  })
  .refine((kind) => Object.keys(kind).length > 0, "This kind of test is not known.");

const forgeResult = z.object({
  status: z.enum(["Success", "Failure", "Skipped"]),
  reason: z.string().nullish(),
  kind: gasByKind,
  counterexample: z.object({ Single: z.object({ args: z.string().nullish() }).optional() }).nullish(),
  gas_snapshots: z.record(z.string(), z.record(z.string(), z.string())).default({}),
});

const OUTCOMES = { Success: "passed", Failure: "failed", Skipped: "skipped" } as const;

export function toTestResult(id: string, raw: unknown): TestResult {
  const parsed = forgeResult.safeParse(raw);
  if (!parsed.success)
    throw new Error(`the result of ${id} has an unknown form.\n${z.prettifyError(parsed.error)}`);
  const { status, reason, kind, counterexample, gas_snapshots } = parsed.data;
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
