// Writes docs/rules.md from the rules' own descriptions. With --check, fails if it is out of date.
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { format, resolveConfig } from "prettier";
import { fromSource } from "./source.js";

const page = resolve(import.meta.dirname, "../docs/rules.md");
const INTRODUCTION = `<!-- Written by \`npm run docs\` from the descriptions beside each rule. -->

\`solassay rules ID\` prints the same in a terminal. [Detectors](detectors.md) explains how to change a severity, turn a
rule off or suppress one finding.`;

const { listRules } = await fromSource("src/checks/detect/catalog.ts");
const { markdownList } = await fromSource("src/cli/rule-pages.ts");
const rules = listRules().map((rule) => ({ ...rule, enabled: !rule.offByDefault }));
const markdown = markdownList(rules).replace("# Rules", `# Rules\n\n${INTRODUCTION}`);
const options = { ...(await resolveConfig(page)), filepath: page, embeddedLanguageFormatting: "off" };
const text = await format(markdown, options);

if (!process.argv.includes("--check")) writeFileSync(page, text);
else if (readFileSync(page, "utf8") !== text) {
  console.error("docs/rules.md is out of date. Run `npm run docs`.");
  process.exitCode = 1;
}
