import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import addFormats from "ajv-formats";

interface Schema {
  $ref?: string;
  type?: string;
  format?: string;
  nullable?: boolean;
  enum?: unknown[];
  required?: string[];
  properties?: Record<string, Schema>;
  items?: Schema;
  oneOf?: Schema[];
  anyOf?: Schema[];
  allOf?: Schema[];
}

interface Operation {
  method: string;
  path: string;
  query: string[];
  request?: Schema;
  status: number;
  reply?: Schema;
}

const description: { operations: Record<string, Operation>; schemas: Record<string, Schema> } = JSON.parse(
  readFileSync("__tests__/support/github/openapi.json", "utf8"),
);

const ajv = new Ajv({ strict: false, logger: false, code: { optimize: false } });
addFormats(ajv);
ajv.addSchema({ $id: "github", $defs: description.schemas });

/** The operation of GitHub's OpenAPI description that a request calls. */
export function findOperation(method: string, path: string) {
  for (const [id, operation] of Object.entries(description.operations)) {
    const match = new RegExp(`^${operation.path.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`).exec(path);
    if (match && operation.method === method) return { id, ...operation, parameters: { ...match.groups } };
  }
  return undefined;
}

export function breachOf(schema: Schema | undefined, value: unknown) {
  return schema === undefined || ajv.validate(schema, value) ? undefined : ajv.errorsText();
}

/** The description lets a request carry any other key, which GitHub would silently ignore. */
export function unknownKeys(schema: Schema | undefined, value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => unknownKeys(schema?.items, item));
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    schema?.properties?.[key] ? unknownKeys(schema.properties[key], inner) : [key],
  );
}

const FORMATS: Record<string, string> = {
  uri: "https://github.invalid/",
  "date-time": "2026-01-01T00:00:00Z",
  email: "test@example.invalid",
};

/** `given`, with a dull value for everything else that the schema requires. */
export function completed(schema: Schema, given?: unknown): unknown {
  const inner = schema.$ref
    ? description.schemas[schema.$ref.split("/").at(-1)!]
    : !schema.properties && (schema.oneOf ?? schema.anyOf ?? schema.allOf)?.[0];
  if (inner) return completed(inner, given);
  if (given === null || (given === undefined && schema.nullable && !schema.enum)) return null;
  if (schema.type === "array")
    return ((given ?? []) as unknown[]).map((item) => completed(schema.items!, item));
  if (schema.type === "object") {
    const known = (given ?? {}) as Record<string, unknown>;
    const keys = [
      ...(schema.required ?? []),
      ...Object.keys(known).filter((key) => known[key] !== undefined && schema.properties?.[key]),
    ];
    const { properties = {} } = schema;
    return Object.fromEntries(
      keys.map((key) => [key, properties[key] ? completed(properties[key], known[key]) : null]),
    );
  }
  const dull = { string: FORMATS[schema.format ?? ""] ?? "", boolean: false }[schema.type ?? ""] ?? 1;
  return given ?? schema.enum?.[0] ?? dull;
}
