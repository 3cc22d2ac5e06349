import * as z from "zod";

const optionalText = z.string().nullish();

/** The output of `forge config --json`: every setting after profiles and variables are applied. */
export const forgeConfigSchema = z.looseObject({
  src: z.string(),
  test: z.string(),
  script: z.string(),
  out: z.string(),
  extra_output: z.array(z.string()).default([]),
  cache_path: z.string(),
  libs: z.array(z.string()),
  skip: z.array(z.string()).default([]),
  solc: optionalText,
  code_size_limit: z.number().nullish(),
  no_match_test: optionalText,
  tracing: z.object({ trace_depth: z.number().nullish() }).optional(),
  fuzz: z.looseObject({ seed: optionalText }),
});
export type ForgeConfig = z.infer<typeof forgeConfigSchema>;

/** The settings that move gas figures without any change to the code. */
const COMPILER_SETTINGS = [
  "optimizer",
  "optimizer_runs",
  "optimizer_details",
  "via_ir",
  "evm_version",
  "bytecode_hash",
  "cbor_metadata",
  "revert_strings",
  "isolate",
  "dynamic_test_linking",
  "additional_compiler_profiles",
  "compilation_restrictions",
];

export function compilerSettings(config: ForgeConfig): Record<string, string> {
  const written = (value: unknown): string =>
    typeof value === "string" ? value : JSON.stringify(value ?? null);
  return Object.fromEntries(COMPILER_SETTINGS.map((name) => [name, written(config[name])]));
}
