export default {
  roots: ["<rootDir>/__tests__"],
  testMatch: ["**/*.test.ts"],
  extensionsToTreatAsEsm: [".ts"],
  moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": "$1" },
  transform: { "\\.ts$": ["@swc/jest", { jsc: { target: "es2023" } }] },
  globalSetup: "<rootDir>/__tests__/support/build-bundle.js",
  setupFiles: ["<rootDir>/__tests__/support/environment.ts"],
  testTimeout: 240_000,
  maxWorkers: "100%",
};
