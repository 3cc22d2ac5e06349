import config from "./jest.config.js";

/** The tests that need no Forge, compiler or network, and take seconds each. */
export default {
  ...config,
  testMatch: [
    "**/__tests__/{config,cvl,github,report,solidity}/**/*.test.ts",
    "**/__tests__/change/{changed-lines,lockfiles,read-change}.test.ts",
    "**/__tests__/checks/detect/rules/**/!(real-code|savings).test.ts",
    "**/__tests__/checks/findings/*.test.ts",
    "**/__tests__/checks/{gas/limits,mutation/find,scope/scope}.test.ts",
  ],
};
