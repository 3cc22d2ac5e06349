import * as z from "zod";
import { UserError, messageOf } from "../../../support/errors.js";
import { gasStats } from "./stats-json.js";

const calls = z.array(z.number().nonnegative());
const code = z.string().optional();

const measurements = z.object({
  methods: z.record(
    z.string(),
    z
      .object({ contract: z.string(), method: z.string(), fnSig: z.string().optional(), gasData: calls })
      .nullable(),
  ),
  deployments: z
    .array(z.object({ name: z.string(), gasData: calls, bytecode: code, deployedBytecode: code }))
    .default([]),
});

const setting = z.union([z.string(), z.number(), z.boolean()]).transform(String).catch("");
const optimizer = z.object({ enabled: setting, runs: setting });

/** hardhat-gas-reporter 2. */
const current = z
  .object({
    data: measurements,
    options: z
      .object({ solcInfo: z.object({ version: setting, optimizer: setting, runs: setting, viaIR: setting }) })
      .optional()
      .catch(undefined),
  })
  .transform(({ data, options }) => ({ ...data, compiler: options?.solcInfo }));

/** hardhat-gas-reporter 1, whose file eth-gas-reporter writes. */
const legacy = z
  .object({
    info: measurements,
    config: z
      .object({
        metadata: z.object({ compiler: z.object({ version: setting }), settings: z.object({ optimizer }) }),
      })
      .optional()
      .catch(undefined),
  })
  .transform(({ info, config }) => {
    const { enabled, runs } = config?.metadata.settings.optimizer ?? {};
    return {
      ...info,
      compiler: config && { version: config.metadata.compiler.version, optimizer: enabled, runs },
    };
  });

export interface Method {
  contract: string;
  /** Hardhat 3 gives the name alone, unless two functions that were called share it. */
  signature: string;
  /** The gas of each call; with a `summary`, of the cheapest, the median and the dearest. */
  calls: number[];
  summary?: { average: number; count: number };
  /** The same calls without what their transactions cost in themselves, where that is known exactly. */
  own?: number[];
}

export interface ReporterOutput {
  format: "reporter";
  /** Those that were called. A contract's name has its path in front where two contracts share it. */
  methods: Method[];
  deployments: z.infer<typeof measurements>["deployments"];
  solc: string[];
  settings: Record<string, string>;
}

function parseJson(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new UserError(`${name} is not valid JSON: ${messageOf(error).replace(/\s+/g, " ")}`);
  }
}

function parsed<T>(schema: z.ZodType<T>, json: unknown, complaint: string): T {
  const { data, error } = schema.safeParse(json);
  if (!error) return data;
  const [issue] = error.issues;
  const place = issue?.path.length ? ` at \`${issue.path.join(".")}\`` : "";
  throw new UserError(`${complaint}${place}: ${issue?.message ?? ""}.`);
}

export function readReporterJson(text: string, name: string): ReporterOutput {
  const json = parseJson(text, name);
  const has = (key: string): boolean => typeof json === "object" && json !== null && key in json;
  if (has("contracts")) {
    const stats = parsed(gasStats, json, `${name} is not Hardhat's gas statistics`);
    return { format: "reporter", ...stats, solc: [], settings: {} };
  }
  const complaint = `${name} is not hardhat-gas-reporter's JSON`;
  const data = has("info") ? parsed(legacy, json, complaint) : parsed(current, json, complaint);
  const methods = Object.values(data.methods).flatMap((entry) =>
    entry && entry.gasData.length > 0
      ? { contract: entry.contract, signature: entry.fnSig ?? `${entry.method}()`, calls: entry.gasData }
      : [],
  );
  const { version, ...others } = data.compiler ?? {};
  const settings = Object.fromEntries(Object.entries(others).map(([key, value]) => [key, String(value)]));
  return {
    format: "reporter",
    methods,
    deployments: data.deployments,
    solc: version ? [version] : [],
    settings,
  };
}
