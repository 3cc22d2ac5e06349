import * as z from "zod";

export const gasReportSchema = z.object({
  /** Mean gas by `path:Contract:signature`. */
  functions: z.record(z.string(), z.number()),
  /** Deployment gas by `path:Contract`. */
  deployments: z.record(z.string(), z.number()),
});
export type GasFigures = z.infer<typeof gasReportSchema>;

const forgeReport = z.array(
  z.object({
    contract: z.string(),
    deployment: z.object({ gas: z.number() }),
    functions: z.record(z.string(), z.object({ mean: z.number() })),
  }),
);

/** Reads `forge test --gas-report --json`; undefined when the output holds no report. */
export function readGasReport(output: string): GasFigures | undefined {
  const line = output.split("\n").find((candidate) => /^\[[{\]]/.test(candidate));
  if (line === undefined) return undefined;
  const figures: GasFigures = { functions: {}, deployments: {} };
  for (const { contract, deployment, functions } of forgeReport.parse(JSON.parse(line))) {
    // Forge prints 0 for a deployment that it did not see as a transaction.
    if (deployment.gas > 0) figures.deployments[contract] = deployment.gas;
    for (const [signature, { mean }] of Object.entries(functions)) {
      figures.functions[`${contract}:${signature}`] = mean;
    }
  }
  return figures;
}
