// Writes the table of keys in docs/configuration.md from the schema. With --check, fails if it is out of date.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { z } from "zod";
import { fromSource } from "./source.js";

const { configKeys } = await fromSource("src/config/problems.ts");
const { OVERRIDES } = await fromSource("src/config/overrides.ts");

const code = (text) => (text === undefined ? "" : `\`${text}\``);

const rows = configKeys().flatMap(([key, schema]) => {
  const description = z.globalRegistry.get(schema)?.description;
  if (description === undefined) return [];
  const fallback = JSON.stringify(schema.def.defaultValue)?.replaceAll('","', '", "');
  const flag = Object.keys(OVERRIDES).find((name) => OVERRIDES[name].key.join(".") === key);
  return `| ${code(key)} | ${code(fallback)} | ${code(flag)} | ${description} |`;
});
const table = ["| Key | Default | Flag or input | Meaning |", "| --- | --- | --- | --- |", ...rows].join(
  "\n",
);

const filepath = join(import.meta.dirname, "../docs/configuration.md");
const page = readFileSync(filepath, "utf8");
const filled = page.replace(
  /(<!-- Generated .*-->)[^]*(<!-- End )/,
  (_, start, end) => `${start}\n\n${table}\n\n${end}`,
);
const current = await format(filled, { ...(await resolveConfig(filepath)), filepath });

if (!process.argv.includes("--check")) writeFileSync(filepath, current);
else if (current !== page) {
  console.error("docs/configuration.md is out of date. Run `npm run docs`.");
  process.exitCode = 1;
}
