import { existsSync } from "node:fs";
import { join, relative, sep } from "node:path";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** The flow is one way: each folder of src/ may import only the folders listed for it. */
const MAY_IMPORT = {
  support: [],
  report: ["support"],
  config: ["support", "report"],
  change: ["support"],
  solidity: ["support"],
  forge: ["support"],
  symbolic: ["support"],
  cvl: ["support", "solidity", "symbolic"],
  mutants: ["support", "solidity"],
  slots: ["support", "report", "forge", "symbolic"],
  checks: [
    "support",
    "report",
    "config",
    "change",
    "solidity",
    "forge",
    "symbolic",
    "cvl",
    "mutants",
    "slots",
  ],
  review: ["support", "report", "config", "change", "solidity", "forge", "checks"],
  github: ["support", "report"],
  cli: ["support", "report", "config", "change", "forge", "checks", "review"],
  action: ["support", "report", "config", "change", "review", "github"],
};

const SOURCE = join(import.meta.dirname, "src");

/** A check is a folder of checks/ with a check.ts. */
const checkOf = ([folder, name = ""]) =>
  folder === "checks" && existsSync(join(SOURCE, folder, name, "check.ts")) ? name : undefined;

/** Both are paths below src/, as lists of names. */
function objectionTo(from, to) {
  const allowed = MAY_IMPORT[from[0]];
  // esbuild turns a file's `import()` of itself into a call that fails at run time.
  if (to.join("/") === from.join("/").replace(/\.ts$/, ".js")) return "A file must not import itself.";
  if (from.length === 1) return undefined;
  if (!allowed) return `Say in eslint.config.js what ${from[0]}/ may import.`;
  if (to[0] !== from[0] && !allowed.includes(to[0]))
    return `${from[0]}/ may import only: ${allowed.join(", ") || "itself"}.`;
  const check = checkOf(to);
  const listsRules = from.join("/") === "checks/described-rules.ts" && to[2] === "descriptions.js";
  if (from[0] === "checks" && check && check !== checkOf(from) && !listsRules)
    return `This belongs to the check "${check}". Move it below the checks, or offer it in \`Peers\`.`;
  return undefined;
}

/** Unlike no-restricted-imports, it resolves the path, and sees `import()` too. */
const layers = {
  create: (context) => ({
    "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration"({ source }) {
      if (!source?.value?.startsWith(".")) return;
      const [from, to] = [context.filename, join(context.filename, "..", source.value)].map((path) =>
        relative(SOURCE, path).split(sep),
      );
      const message = to[0] === ".." ? undefined : objectionTo(from, to);
      if (message) context.report({ node: source, message });
    },
  }),
};

export default defineConfig(
  { ignores: ["dist/", "coverage/", ".cache/"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    plugins: { local: { rules: { layers } } },
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "no-console": "error",
      "local/layers": "error",
    },
  },
  {
    files: ["__tests__/**/*.ts"],
    extends: [typescript.configs.recommended],
    languageOptions: { globals: globals.jest },
  },
);
