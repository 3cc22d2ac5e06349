import * as z from "zod";
import { UserError, messageOf } from "../../../support/errors.js";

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

export interface ReporterOutput {
  format: "reporter";
  /** Those that were called. A contract's name has its path in front where two contracts share it. */
  methods: { contract: string; signature: string; calls: number[] }[];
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

export function readReporterJson(text: string, name: string): ReporterOutput {
  const json = parseJson(text, name);
  const isLegacy = typeof json === "object" && json !== null && "info" in json;
  const { data, error } = (isLegacy ? legacy : current).safeParse(json);
  if (!data) {
    const [issue] = error.issues;
    const place = issue?.path.length ? ` at \`${issue.path.join(".")}\`` : "";
    throw new UserError(`${name} is not hardhat-gas-reporter's JSON${place}: ${issue?.message ?? ""}.`);
  }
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
