import { readFileSync, statSync } from "node:fs";
import * as z from "zod";
import { UserError, hasCode, messageOf } from "../../support/errors.js";
import { decodeText } from "../../support/text.js";

const artifactLocation = z.object({
  uri: z.string().optional(),
  uriBaseId: z.string().optional(),
  index: z.number().optional(),
});

const offset = z.number().int().optional();
const region = z.object({
  startLine: offset,
  endLine: offset,
  byteOffset: offset,
  byteLength: offset,
  charOffset: offset,
  charLength: offset,
});

const properties = z.object({ "security-severity": z.union([z.string(), z.number()]).nullish() });
const level = z.enum(["none", "note", "warning", "error"]);

const rule = z.object({
  id: z.string(),
  name: z.string().optional(),
  shortDescription: z.object({ text: z.string() }).optional(),
  messageStrings: z.record(z.string(), z.object({ text: z.string() })).optional(),
  defaultConfiguration: z.object({ level: level.optional() }).optional(),
  properties: properties.optional(),
});

const physicalLocation = z.object({
  artifactLocation: artifactLocation.optional(),
  region: region.optional(),
});

const result = z.object({
  ruleId: z.string().optional(),
  ruleIndex: z.number().optional(),
  rule: z.object({ id: z.string().optional() }).optional(),
  kind: z.string().optional(),
  level: level.optional(),
  baselineState: z.string().optional(),
  message: z.object({
    text: z.string().optional(),
    id: z.string().optional(),
    arguments: z.array(z.string()).optional(),
  }),
  locations: z.array(z.object({ physicalLocation: physicalLocation.optional() })).default([]),
  suppressions: z.array(z.object({ status: z.string().optional() })).default([]),
  properties: properties.optional(),
});

const component = z.object({ name: z.string(), rules: z.array(rule).default([]) });

const run = z.object({
  tool: z.object({ driver: component, extensions: z.array(component).default([]) }),
  invocations: z.array(z.object({ executionSuccessful: z.boolean().optional() })).default([]),
  originalUriBaseIds: z.record(z.string(), artifactLocation).default({}),
  artifacts: z.array(z.object({ location: artifactLocation.optional() })).default([]),
  /** Absent when the tool did not get as far as analysing. */
  results: z.array(result).optional(),
});

const log = z.object({ version: z.literal("2.1.0"), runs: z.array(run) });

export type SarifRun = z.infer<typeof run>;
export type SarifResult = z.infer<typeof result>;
export type SarifRule = z.infer<typeof rule>;
export type SarifRegion = z.infer<typeof region>;
export type ArtifactLocation = z.infer<typeof artifactLocation>;

const MAX_MEGABYTES = 64;

function readText(file: string): string {
  try {
    if (statSync(file).size > MAX_MEGABYTES * 2 ** 20) throw new Error(`it is over ${MAX_MEGABYTES} MB.`);
    return decodeText(readFileSync(file), file).text;
  } catch (error) {
    if (error instanceof UserError) throw error;
    const cause = hasCode(error, "ENOENT") ? "it does not exist. Did its tool run first?" : messageOf(error);
    throw new UserError(`Cannot read the SARIF file ${file}: ${cause}`);
  }
}

function parseJson(file: string, text: string): unknown {
  try {
    // Some writers give null for what they leave out.
    return JSON.parse(text, (_, value: unknown) => value ?? undefined);
  } catch (error) {
    throw new UserError(`The SARIF file ${file} is not JSON: ${messageOf(error)}`);
  }
}

/** The runs of a SARIF 2.1.0 file, with only the parts that a review uses. */
export function readSarif(file: string): SarifRun[] {
  const parsed = log.safeParse(parseJson(file, readText(file)));
  if (parsed.success) return parsed.data.runs;
  const [issue] = parsed.error.issues;
  const where = issue?.path.length ? ` at \`${issue.path.join(".")}\`` : "";
  throw new UserError(`${file} is not SARIF 2.1.0${where}: ${issue?.message ?? ""}`);
}
