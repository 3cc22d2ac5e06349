import * as z from "zod";

const gas = z.number().nonnegative();
const statistics = z.object({
  min: gas,
  median: gas,
  max: gas,
  avg: gas,
  count: z.number().int().positive(),
});

/** What Hardhat 3 writes for `--gas-stats-json`. A contract has an entry for each chain of proxies that led to it. */
export const gasStats = z
  .object({
    contracts: z.record(
      z.string(),
      z.object({
        sourceName: z.string(),
        contractName: z.string(),
        deployment: z.object({ avg: gas }).nullish(),
        functions: z.record(z.string(), statistics).nullish(),
      }),
    ),
  })
  .transform(({ contracts }) => {
    const entries = Object.values(contracts).map((entry) => ({
      ...entry,
      name: `${entry.sourceName}:${entry.contractName}`,
    }));
    return {
      methods: entries.flatMap(({ name, functions }) =>
        Object.entries(functions ?? {}).map(([signature, { min, median, max, avg, count }]) => ({
          contract: name,
          signature,
          calls: [min, median, max],
          summary: { average: avg, count },
        })),
      ),
      deployments: entries.map(({ name, deployment }) => ({
        name,
        gasData: deployment ? [deployment.avg] : [],
      })),
    };
  });
