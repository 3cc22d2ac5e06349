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
  cvl: ["support"],
  mutants: ["support", "solidity"],
  checks: ["support", "report", "config", "change", "solidity", "forge", "symbolic", "cvl", "mutants"],
  review: ["support", "report", "config", "change", "solidity", "forge", "checks"],
  github: ["support", "report"],
  cli: ["support", "report", "config", "change", "forge", "checks", "review"],
  action: ["support", "report", "config", "change", "review", "github"],
};

const importDirection = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const forbidden = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  return {
    files: [`src/${folder}/**`],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: `^(\\.\\./)+(${forbidden.join("|")})/`,
              message: `${folder}/ may import only: ${allowed.join(", ") || "itself"}.`,
            },
          ],
        },
      ],
    },
  };
});

export default defineConfig(
  { ignores: ["dist/", "coverage/", ".cache/"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "no-console": "error",
    },
  },
  ...importDirection,
  {
    files: ["__tests__/**/*.ts"],
    extends: [typescript.configs.recommended],
    languageOptions: { globals: globals.jest },
  },
);
